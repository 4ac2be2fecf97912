import pytest

from support.applied_fixes import applied
from support.samples import cambridge
from support.sketch import county, findings, point, road

OAK = road("Oak St", (0, 0), (200, 0), left=(1, 99), right=(2, 98))


def house(number, street, north=None, **values):
    return point(number, street, (2 * number, north or (15 if number % 2 else -15)), **values)


def renames(*features, **options):
    return [one.fix for one in findings(county(*features, **options), "address.street-unknown")]


def written(fix):
    return [{field: value for field, value in edit.values.items() if value} for edit in fix.edits]


@pytest.mark.parametrize(
    "points",
    [
        [house(11, "Oaak St"), house(31, "Oaak St"), house(31, "Oak St")],
        [house(31, "Oaak St", unit="2"), point(31, "Oak St", (150, 15))],
        [house(n, "Oaak St", 110) for n in (11, 31, 51)],
        [point(n, "Oak Ct", (100 + n % 2 * 20, 15 + 4 * n)) for n in (1, 2, 3, 4)],
        [house(11, "Oaak St"), *(point(n, "Oaak St", (n / 10, 15)) for n in (501, 601, 701))],
    ],
    ids=["duplicate", "another building", "a road of their own", "a court off the road", "other numbers"],
)
def test_no_rename_where_the_points_are_on_another_street(points):
    assert renames(OAK, *points) == [None]


def test_no_rename_where_the_points_front_another_road():
    assert renames(OAK, road("Elm St", (0, 55), (200, 55)), *(house(n, "Oaak St", 48) for n in (11, 31))) == [None]


def test_a_unit_may_join_its_building():
    assert all(renames(OAK, house(31, "Oaak St", unit="2"), house(31, "Oak St", unit="1")))


def test_one_fix_renames_all_the_points_in_every_zone():
    points = [house(n, "Oaak St", postal_code="67001" if n < 50 else "67002") for n in (11, 31, 51, 71, 101)]
    data = county(OAK, *points)
    one, other = findings(data, "address.street-unknown")
    assert (one.fix, one.cause, len(one.fix.edits)) == (other.fix, other.cause, 5)
    assert [left.rule for left in findings(applied(data, one.fix), "address")] == ["address.out-of-range"]


def test_a_rename_keeps_the_layers_case_and_the_rest_of_a_full_address():
    def local(number, name, unit=""):
        full = f"{number} {name.title()} Street{unit}, Salina"
        return house(number, None, street_name=name, post_type="ST", full_address=full)

    (fix,) = renames(OAK, local(11, "OAAK", " Apt 2"), local(31, "OAK"), local(51, "OAK"), profile="local")
    assert [sorted(values.values()) for values in written(fix)] == [["11 Oak Street Apt 2, Salina", "OAK", "ST"]]


def test_a_layer_with_only_full_addresses_is_renamed_in_them():
    (fix,) = renames(OAK, house(11, None, full_address="11 OAAK ST #4"), profile="local")
    assert [list(values.values()) for values in written(fix)] == [["11 OAK ST #4"]]


@pytest.mark.parametrize(("legacy", "expected"), [("OAAK", "OAK"), ("MILL", None)])
def test_a_legacy_name_changes_only_if_it_repeats_the_mistake(legacy, expected):
    (fix,) = renames(OAK, house(11, "Oaak St", legacy_street_name=legacy, legacy_type="ST"))
    assert written(fix)[0].get("LSt_Name") == expected


def test_a_quadrant_that_only_the_roads_record_is_not_written_into_the_points():
    names = "Oak St", "Elm St", "Ash St", "Yew St"
    roads = [road(f"{name} SW", (0, 300 * n), (200, 300 * n), left=(1, 99)) for n, name in enumerate(names)]
    points = [house(11, name, 300 * n + 15) for n, name in enumerate(names)]
    (fix,) = renames(*roads, *points, house(31, "Oaak St"))
    assert written(fix) == [{"St_Name": "Oak", "St_PosTyp": "Street"}]


@pytest.mark.parametrize(("others", "doubtful"), [([], True), ([house(51, "Oak St")], False)])
def test_another_type_is_a_sure_slip_only_if_other_points_have_the_roads(others, doubtful):
    assert [fix.doubtful for fix in renames(OAK, house(11, "Oak Ave"), *others)] == [doubtful]


def test_cambridges_squares_and_places_are_not_renamed_onto_their_streets():
    found = {one.value: one.fixes for one in findings(cambridge("roads", "addresses"), "address.street-unknown")}
    assert found["CEDAR SQ"] == found["LINWOOD PL"] == ()
