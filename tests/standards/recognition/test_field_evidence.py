"""The reading that wins is the one under which the data agrees with itself."""

from dataclasses import replace

import pytest

from ng911_qa.model.layer import Tie
from ng911_qa.model.vocabulary import Meaning, Role, Side
from support.local_town import dataset, faults, only_last, plain_roads, points, read, roads
from support.recognition_tables import table

RANGES = ("from_number.left", "to_number.left", "from_number.right", "to_number.right")


def ranges_of(*tables):
    found = read(*tables)
    return [found.get(key) for key in RANGES]


@pytest.mark.parametrize("number", ["ADDRESS_NU", "HOUSE_NUMB", "PREMISE", "address_id", "MUNICIPAL", "F7"])
def test_house_number_is_found_under_any_name(number):
    layer = points(again=1, OBJECTID="row", BUILT=[1950, 1987, 2004], **{number: "number"}, STREET_NAM="whole")
    assert read(layer, plain_roads())["number"] == read(layer)["number"] == number
    assert faults(layer, plain_roads()) == {"address.duplicate"}


@pytest.mark.parametrize("values", [list(range(101, 125)), [101, 104, 101, 125], [1950, 1987, 2004]], ids=str)
def test_serial_number_code_or_year_is_no_house_number(values):
    layer = points(F1=values, STREET="whole")
    assert "number" not in read(layer, plain_roads())
    assert "input.unrecognized" in faults(layer, plain_roads())


def test_number_that_leads_the_address_overrules_a_name():
    found = read(points(NUMBER="row", F2="number", STREET="whole", ADDRESS="{number} {whole}"))
    assert found["number"] == "F2"


@pytest.mark.parametrize(
    "names",
    ["L_LADD L_HADD R_LADD R_HADD", "LLO LHI RLO RHI", "NUMA_L NUMB_L NUMA_R NUMB_R", "F1 F2 F3 F4"],
)
def test_ranges_are_found_under_any_names(names):
    layer = roads(FULLNAME="whole", SPEED=[25, 35], **dict(zip(names.split(), ("lf", "lt", "rf", "rt"))))
    assert ranges_of(layer) == names.split()


def test_points_show_which_side_is_the_left_and_without_them_it_is_a_tie():
    layer = roads(F1="rt", F2="rf", F3="lt", F4="lf", F5="whole")
    sites = points(F1="whole", F2="number")
    assert ranges_of(layer, sites) == ["F4", "F3", "F2", "F1"]
    assert faults(layer, sites) == set()
    assert dataset(layer, sites)[Role.ROADS].binding.ties == ()
    alone = dataset(layer)
    assert Tie(Meaning.FROM_NUMBER, Side.LEFT, ("F2", "F4")) in alone[Role.ROADS].binding.ties
    assert sum("F4 / F3 / F2 / F1 as well as F2 / F1 / F4 / F3" in note for note in alone.notes) == 1


def test_node_numbers_and_years_are_no_ranges():
    layer = roads(STREET="whole", F1=[1, 2, 4, 5, 7, 8], F2=[2, 3, 5, 6, 8, 9], F3=[1990, 1994], F4=[2010, 2012])
    assert ranges_of(layer) == [None] * 4


def test_set_of_ranges_that_runs_on_or_holds_the_points_wins():
    stale = {"L_FROM": [901], "L_TO": [999], "R_FROM": [900], "R_TO": [998]}
    layer = roads(STREET="whole", **stale, NEW_L_FROM="lf", NEW_L_TO="lt", NEW_R_FROM="rf", NEW_R_TO="rt")
    assert ranges_of(layer)[0] == "NEW_L_FROM"
    assert ranges_of(layer, points(HOUSENUM="number", STREET="whole"))[0] == "NEW_L_FROM"


def test_range_ends_may_be_written_as_reals():
    ends = {name: f"{{{end}}}.00000000000" for name, end in (("LF", "lf"), ("LT", "lt"), ("RF", "rf"), ("RT", "rt"))}
    assert ranges_of(roads(STREET="whole", **ends)) == list(ends)


def test_streets_may_be_numbers():
    layer = plain_roads(PREDIR=["E"], NAME="grid", POSTDIR=["N"])
    sites = points(again=1, AddNum="number", PrefixDir=["E"], StreetName="grid", SuffixDir=["N"])
    assert read(layer)["street_name"] == "NAME"
    assert faults(layer, sites) == {"address.duplicate"}


def test_code_of_a_street_is_not_its_name():
    assert read(roads(STREETNAME="grid", F2="name", TYPE="type"))["street_name"] == "F2"


@pytest.mark.parametrize("classes", [["ROAD"], ["Street", "Alley", "Highway"]], ids=str)
def test_class_is_not_added_to_a_name_that_has_its_type(classes):
    layer = plain_roads(STREET_NAME="whole", STREET_TYPE=classes)
    assert "post_type" not in read(layer)
    assert faults(layer, points(HOUSE_NUM="number", STREET_NAME="whole")) == set()


def test_of_two_type_fields_the_one_that_matches_is_read():
    layer = plain_roads(NAME="name", ROADTYPE=["Street"], USPS="type")
    assert read(layer, points(HOUSE_NUM="number", STREET="whole"))["post_type"] == "USPS"


@pytest.mark.parametrize("joined", [{}, {"ADDRESS": "{number} {whole} {dir}"}], ids=["by the roads", "by the address"])
def test_bare_direction_may_trail(joined):
    sites = points(CIVIC_NUM="number", STREET_NAME="name", STREET_TYPE="type", STREET_DIR="dir", **joined)
    others = [] if joined else [plain_roads(STREET="{whole} {dir}")]
    assert read(sites, *others)["post_directional"] == "STREET_DIR"
    assert faults(sites, *others) == set()


def test_type_may_lead():
    sites = points(NO="number", NAME="name", TYPE=["Rue"])
    assert read(sites, plain_roads(STREET="Rue {name}"))["pre_type"] == "TYPE"


def test_true_disagreement_of_the_layers_is_not_read_away():
    sites = points(NO="number", PREDIR="dir", STREET="whole")
    assert read(sites, plain_roads(STREET="{whole} {dir}"))["pre_directional"] == "PREDIR"
    layer = plain_roads(NAME="name", TYPE="type", QUAD=["SW"])
    assert read(layer, points(NO="number", STREET="whole"))["post_directional"] == "QUAD"


def test_street_copied_from_the_road_does_not_hide_a_misspelled_one():
    streets = ["Aldr St", *points(X="whole").columns["X"].tolist()[1:]]
    assert read(points(NO="number", F1="whole", STREET=streets), plain_roads())["full_street_name"] == "STREET"


def test_nameless_parts_are_found_by_the_field_that_they_make():
    layer = points(F1="type", F2="{number} {dir} {whole}", F3=["Ashby"], F4="name", F5="number", F6="dir")
    assert read(layer) == {
        "post_type": "F1",
        "full_address": "F2",
        "street_name": "F4",
        "number": "F5",
        "pre_directional": "F6",
    }


def test_nameless_full_address_serves_alone():
    assert read(points(F1=["2 STORY FRAME", "1 STORY BRICK"], F2="{number} {whole}")) == {"full_address": "F2"}
    assert read(points(F1=["2 STORY FRAME", "1 STORY BRICK"])) == {}


def test_nameless_id_is_distinct_in_many_rows_and_no_telephone_number():
    columns = {"F1": [4065550100 + row for row in range(100)], "F2": [f"AP-{7 * row}" for row in range(100)]}
    assert read(table("addresses", "point", **columns)) == {"id": "F2"}


def test_cross_street_matches_the_roads_too_but_not_the_neighbors():
    layer = points(F1=["Birch Ave", "Birch Ave", "Cedar Rd", "Alder St", "Alder St"], F2="whole", F3="number")
    assert read(layer, plain_roads())["full_street_name"] == "F2"


def test_two_nameless_streets_on_a_road_are_a_tie():
    data = dataset(plain_roads(F1="whole", F2="Old {whole}"))
    assert data[Role.ROADS].binding.ties == (Tie(Meaning.FULL_STREET_NAME, None, ("F1", "F2")),)


def test_people_and_mailing_addresses_are_no_street():
    people = [
        f"{first} {last}" for first in ("Ann", "Bo", "Cy", "Di") for last in ("Doe", "Roe", "Poe", "Hill", "Li", "Ng")
    ]
    layer = points(NO="number", F2=people, F3="type", MAIL_STREET="whole", MAIL_ADDR="{number} {whole}")
    assert read(layer, plain_roads()) == read(layer) == {"number": "NO"}


@pytest.mark.parametrize(
    ("fields", "meaning"),
    [
        ({"ADDR_N_SFX": only_last("A", "B")}, "number_suffix"),
        ({"F9": only_last("A", "1/2")}, "number_suffix"),
        ({"SPACE": only_last("12", "14")}, "unit"),
        (
            {"ADST_FULL": [*points(X="{number} {whole}").columns["X"].tolist(), "111A Alder St", "111 1/2 Alder St"]},
            "full_address",
        ),
    ],
    ids=lambda value: next(iter(value)) if isinstance(value, dict) else "",
)
def test_field_that_tells_points_apart_is_found(fields, meaning):
    layer = points(again=2, NO="number", STREET="whole", **fields)
    assert read(layer)[meaning] == next(iter(fields))
    assert faults(layer) == set()


@pytest.mark.parametrize(
    "fields",
    [{"F9": "row"}, {"F9": ["R", "C", "V"]}, {"DUP": only_last("1", "2")}, {"CHECKED": only_last("Y", "N")}],
    ids=str,
)
def test_other_differences_do_not_excuse_a_duplicate(fields):
    assert faults(points(again=2, NO="number", STREET="whole", **fields)) == {"address.duplicate"}


REPEATING, DISTINCT = [0, 0, 7003, 7004, 7004, 7006], [51, 52, 53, 54, 55, 56]


def test_id_is_the_field_that_tells_the_features_apart():
    assert read(roads(STREET="whole", SHAUID=REPEATING, CLINE_ID=DISTINCT))["id"] == "CLINE_ID"
    keys = [f"ADD-{row}" for row in (*range(23), 0)]
    assert read(points(addptkey=keys, siteaddid="SID-{row}"))["id"] == "siteaddid"


@pytest.mark.parametrize("other", ["OBJECTID", "GlobalID", "ORIG_FID", "PARCEL_ID"])
def test_id_of_the_software_or_of_another_thing_hides_no_repeat(other):
    layer = plain_roads(STREET="whole", UNIQUE_ID=[71, 72, 73, 74, 74, 76], **{other: DISTINCT})
    assert faults(layer) == {"id.duplicate"}


@pytest.mark.parametrize(
    ("field", "values"),
    [
        ("FlowDirect", ["Two-Way", "FromTo"]),
        ("FLOW_DIRECTION", ["TwoWay", "ToFrom"]),
        ("TRAFFIC_FL", ["NO RESTRICTION", "ONE-WAY FORWARD"]),
        ("ONE_WAY", ["Y", "N"]),
        ("F8", ["B", "FT", "TF"]),
    ],
)
def test_one_way_field(field, values):
    assert read(roads(STREET="whole", **{field: values}))["one_way"] == field


def test_stored_coordinates_are_those_of_the_point():
    x, y = points(F1="row").shapes.first_xy.T.tolist()
    found = read(points(F1=y, F2=x, F3=[value + 500 for value in x]))
    assert found == {"x": "F2", "y": "F1"}


@pytest.mark.parametrize(
    "prefix", ["sde.DBO.Roads.", "county.GISOWNER.Roads.", "owner_roads_", "GISOWNER_Centerlines_", "gis_base_trans_"]
)
def test_names_qualified_by_a_database_or_a_join(prefix):
    fields = {"ST_NAME": "name", "ST_TYPE": "type", "L_F_ADD": "lf", "L_T_ADD": "lt", "R_F_ADD": "rf", "R_T_ADD": "rt"}
    layer = roads(**{prefix + name: values for name, values in reversed(fields.items())})
    assert read(layer) == {key: prefix + name for key, name in read(roads(**fields)).items()}


@pytest.mark.parametrize("field", ["db.dbo.Owners.STREET", "db.dbo.Sites.OWNER_STREET", "owner_mail_STREET"])
def test_qualified_private_field_stays_private(field):
    assert read(points(NO="number", **{field: "whole"}), plain_roads()) == {"number": "NO"}


@pytest.mark.parametrize("prefix", ["sde.DBO.", "parcels.GISOWNER.", "gisowner_", "county.gdb — "])
def test_layer_names_qualified_by_a_database(prefix):
    layers = [replace(one, name=prefix + one.name) for one in (roads(F1="whole"), points(F1="whole"))]
    assert [layer.role for layer in dataset(*layers).layers] == [Role.ROADS, Role.ADDRESSES]
