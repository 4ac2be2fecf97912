import pytest

from ng911_qa.model.vocabulary import Severity
from support.sketch import county, feature, findings, point, road, subjects
from support.value_fixes import values_of


def oak(**values):
    return road("Oak St", (0, 0), (200, 0), left=(1301, 1399), right=(1300, 1398), **values)


def house(number, street="Oak St", **values):
    return point(number, street, (2 * (number - 1300), 15 if number % 2 else -15), **values)


def test_spellings_that_are_one_address_match():
    data = county(
        oak(esn="007", pre_directional=None),
        house(1311, esn=7.0, pre_directional=""),
        house(1321, None, street_name=" OAK ", post_type="ST"),
        point("1356B", "Oak St", (112, -15)),
        point("1389-C", "Oak St", (178, 15)),
    )
    assert findings(data, "address") == []


def test_aliases_and_legacy_names_match():
    data = county(
        oak(legacy_street_name="OLD OAK"),
        feature("aliases", road_link="roads-1", street_name="Acorn", post_type="Way"),
        house(1311, "Acorn Way"),
        house(1321, None, street_name="Old Oak"),
        house(1331, "Renamed St", legacy_street_name="OAK", legacy_type="ST"),
    )
    assert findings(data, "address") == []


@pytest.mark.parametrize(
    ("street", "cause"),
    [("N Oak St", "its directional"), ("Oak Ave", "its type"), ("Oaak St", "the same street"), ("Oak", "its type")],
)
def test_an_unknown_street_is_one_finding_that_names_the_road_most_alike(street, cause):
    other = road("Elm St", (0, 20), (200, 20), left=(1, 99))
    (found,) = findings(county(oak(), other, *(house(n, street) for n in (1311, 1321, 1331))), "address")
    assert (found.rule, found.addresses, len(found.fix.edits)) == ("address.street-unknown", 3, 3)
    assert "Oak Street is nearby" in found.message
    assert cause in found.message
    assert {name: value for name, value in values_of(found.fix).items() if value} == {
        "St_Name": "Oak",
        "St_PosTyp": "Street",
    }


def test_a_missing_street_gets_no_renaming():
    (found,) = findings(county(oak(), *(point(n, "Zebra Ct", (50, 20 + n)) for n in range(1, 60))), "address")
    assert (found.addresses, found.fixes) == (59, ())
    assert "The nearest road is Oak Street" in found.message


def test_a_number_past_the_last_range_extends_it():
    (found,) = findings(county(oak(), *map(house, (1300, 1350, 1396, 1400))), "address")
    assert found.message == "1400 is past Oak Street's last range, 1300–1398."
    assert values_of(found.fix) == {"FromAddr_R": 1300, "ToAddr_R": 1400}


@pytest.mark.parametrize(
    "features",
    [
        [point(13120, "Oak St", (24, -15))],
        [point(1412, "Oak St", (190, 15))],
        [house(1412), road("Oak St", right=(1400, 1410))],
    ],
    ids=["mistyped", "other parity", "would overlap"],
)
def test_no_extension_that_would_do_harm(features):
    assert [one.fixes for one in findings(county(oak(), *features), "address.out-of-range")] == [()]


def test_many_numbers_by_a_side_without_a_range_are_one_finding_on_the_road():
    data = county(oak(), road("Oak St", (200, 0), (400, 0)), *(house(n) for n in (1411, 1431, 1451, 1471)))
    (found,) = findings(data, "address")
    assert (found.rule, found.feature.feature_id, found.addresses) == ("address.out-of-range", "roads-2", 4)
    assert values_of(found.fix) == {"FromAddr_L": 1411, "ToAddr_L": 1471}


def test_a_number_that_only_a_far_town_holds_is_out_of_range_at_home():
    far = road("Oak St", right=(1400, 1498), community="B")
    assert [one.rule for one in findings(county(oak(community="A"), far, house(1412, community="A")), "address")] == [
        "address.out-of-range"
    ]


@pytest.mark.parametrize(("values", "fixed"), [({"community": "B"}, {"MSAGComm": "A"}), ({"esn": "2"}, {"ESN": "001"})])
def test_a_point_in_another_zone_than_its_side(values, fixed):
    (found,) = findings(county(oak(community="A", esn="001"), house(1311, **values), house(1321)), "address")
    assert (found.rule, [values_of(fix) for fix in found.fixes]) == ("address.zone-mismatch", [fixed])


def test_a_side_that_all_its_points_contradict():
    (found,) = findings(county(oak(esn="001"), *(house(n, esn="002") for n in (1311, 1321, 1331))), "address")
    assert (found.feature.feature_id, found.addresses, values_of(found.fix)) == ("roads-1", 3, {"ESN_L": "002"})


def test_a_point_without_a_community_between_two_towns_is_ambiguous():
    roads = oak(community="A"), road("Oak St", left=(1301, 1399), community="B")
    assert subjects(county(*roads, house(1311), house(1321, community="A")), "address.ambiguous") == ["addresses-1"]
    assert findings(county(*roads, house(1321, community="A")), "range,address") == []


@pytest.mark.parametrize(
    ("link", "side", "count"),
    [
        ("roads-1", "L", 0),
        (None, None, 0),
        ("gone", "L", 0),
        ("roads-2", "L", 1),
        ("roads-1", "R", 1),
        ("NO_MATCH", "N", 1),
    ],
)
def test_wyomings_stored_match(link, side, count):
    data = county(oak(), road("Elm St"), house(1311, road_link=link, road_side=side), profile="wyoming")
    assert [values_of(one.fix) for one in findings(data, "address.link")] == [
        {"RCLMATCH": "roads-1", "RCLSIDE": "L"}
    ] * count


def test_no_match_is_right_under_an_alias():
    alias = feature("aliases", road_link="roads-1", street_name="Acorn", post_type="Way")
    data = county(oak(), alias, house(1311, "Acorn Way", road_link="NO_MATCH", road_side="N"), profile="wyoming")
    assert findings(data, "address.link") == []


@pytest.mark.parametrize(
    ("first", "second", "count"),
    [
        ({}, {}, 1),
        ({}, {"number_suffix": "1/2"}, 0),
        ({"number_suffix": "½"}, {"number_suffix": "1/2"}, 1),
        ({"unit": "Apt 2"}, {"unit": "APARTMENT #2"}, 1),
        ({"unit": "Apt 2"}, {"unit": "Apt 3"}, 0),
        ({"unit": "2"}, {"floor": "2"}, 0),
        ({"unit": " "}, {"unit": "N/A"}, 1),
        ({"community": "A"}, {"community": "B"}, 0),
        ({"community": "A"}, {}, 1),
        ({"number_prefix": "W10N"}, {"number_prefix": "W11N"}, 0),
        ({"location_type": "PRIMARY"}, {"location_type": "SECONDARY-ACCESS"}, 0),
        ({"placement": "Structure"}, {"placement": "Property Access"}, 0),
        ({"placement": "Structure"}, {"placement": "Parcel"}, 1),
    ],
)
def test_duplicates(first, second, count):
    data = county(point(1263, "Oak St", **first), point(1263, "OAK STREET", **second))
    assert [one.addresses for one in findings(data, "address.duplicate")] == [2] * count


def test_placeholders_are_neither_duplicates_nor_stacked_nor_unknown():
    data = county(oak(), *[point(0, None, (5, 5), street_name="NULL")] * 2, point(None, "Oak St", (5, 5)))
    assert {one.rule for one in findings(data, "address")} == {"address.incomplete"}


@pytest.mark.parametrize(("mark", "start", "severity"), [(-1, 0, "notice"), (-1, 2, "error"), (0, 0, "error")])
def test_number_0_may_be_real_where_some_range_starts_at_0(mark, start, severity):
    empty = [road("Elm St", left=(mark, mark), right=(mark, mark))] * 3
    data = county(road("Oak St", left=(1, 9), right=(start, 8)), *empty, point(0, "Elm St"), profile="local")
    assert [one.severity for one in findings(data, "address.incomplete")] == [severity]


@pytest.mark.parametrize(("count", "severity"), [(3, "error"), (30, "notice"), (90, "error")])
def test_many_points_without_any_address_are_other_structures(count, severity):
    data = county(*[point(1, "Oak St")] * 60, *[point(None, None)] * count, profile="local")
    assert {one.severity for one in findings(data, "address.incomplete")} == {severity}


def test_named_buildings_at_one_address_are_a_warning():
    data = county(point(1, "Oak St", landmark="Library"), point(1, "Oak St", landmark="Gym"))
    assert [one.severity for one in findings(data, "address.duplicate")] == [Severity.WARNING]


def test_units_that_only_the_full_address_holds():
    lines = ("12 Oak St Apt 1", "12 Oak St Apt 2", "12 OAK STREET APARTMENT 2")
    data = county(*(feature("addresses", ..., full_address=line) for line in lines), profile="local")
    assert subjects(data, "address.duplicate") == ["addresses-2"]


def test_tennessees_units_need_a_point_for_their_base_address():
    units = [point(n, "Oak St", unit_type="APT", unit_number=unit, community="A") for n in (10, 20) for unit in "12"]
    others = point(20, "Oak St", community="A"), point(10, "Oak St", community="B"), point(30, "Oak St", building="2")
    (found,) = findings(county(*units, *others, profile="tennessee"), "address.no-primary")
    assert (found.feature.feature_id, found.addresses) == ("addresses-1", 2)
    assert {"UNIT_TYPE": None, "UNIT_NUM": None}.items() <= values_of(found.fix).items()


def test_stacked_addresses_but_not_the_units_of_one():
    units = [point(5, "Oak St", (0, 0), unit=unit) for unit in "AB"]
    halves = point(7, "Oak St", (9, 0)), point(7, "Oak St", (9, 0), number_suffix="1/2")
    assert subjects(county(*units, *halves, point(9, "Oak St", (9.5, 0))), "address.stacked") == ["addresses-3"]


def test_stacking_as_a_habit_is_one_finding():
    points = [point(n, "Oak St", (n // 2, 0)) for n in range(2, 122)]
    assert subjects(county(*points), "address.stacked") == [""]
    assert len(findings(county(*points, settings={"stacking_habit_percent": 100}), "address.stacked")) == 60


@pytest.mark.parametrize(
    ("street", "road_name", "alike"),
    [("Seventhh Ave", "Seventh Ave", True), ("Acorn Park Dr", "Acorn Park", True), ("121st Ave", "122nd Ave", False)],
)
def test_loosely_alike_names_are_suggested_when_the_road_is_near(street, road_name, alike):
    data = county(road(road_name, (0, 0), (200, 0), left=(1301, 1399)), house(1311, street))
    assert [bool(one.fixes) for one in findings(data, "address")] == [alike]
