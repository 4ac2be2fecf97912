"""Under `local`, values decide what names leave open."""

import random
from dataclasses import replace

import pytest
import shapely

from ng911_qa.model.profile import Format, Obligation
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.vocabulary import FieldType, Meaning, Role
from ng911_qa.standards.recognition import Offered, recognize
from ng911_qa.standards.recognition.samples import SAMPLE_SIZE, Sample
from support.paths import shared_data
from support.recognition_tables import meanings, table, tables_in

NAMES = ["Alder", "Birch", "Cedar"]
TYPES = ["St", "Ave", "Rd"]
WHOLE = ["Alder St", "Birch Ave", "Cedar Rd"]


def bound(role, geometry, columns):
    return recognize([Offered(table("layer", geometry, **columns), role)], "local").bindings[0]


def roads(**columns):
    return meanings(bound(Role.ROADS, "line", columns))


def points(**columns):
    return meanings(bound(Role.ADDRESSES, "point", columns))


def ranges(names, values):
    return dict.fromkeys(names.split(), values)


@pytest.mark.parametrize(("values", "meaning"), [(TYPES, "post_type"), (["N", "S", None], "post_directional")])
def test_suffix_is_what_it_holds(values, meaning):
    assert roads(street_name=NAMES, street_suffix=values) == {"street_name": "street_name", meaning: "street_suffix"}


@pytest.mark.parametrize(("values", "meaning"), [(TYPES, "post_type"), (["Major", "Local", "Alley"], "road_class")])
def test_type_is_what_it_holds(values, meaning):
    assert roads(NAME=NAMES, TYPE=values) == {"street_name": "NAME", meaning: "TYPE"}


@pytest.mark.parametrize("field", ["FULLNAME", "STREET", "ST_NAME", "NAME"])
def test_whole_names_are_the_full_name_and_their_type_is_not_doubled(field):
    assert roads(**{field: WHOLE}) == {"full_street_name": field}
    assert roads(**{field: WHOLE}, ST_TYPE=["STREET", "AVENUE", "ROAD"]) == {"full_street_name": field}


@pytest.mark.parametrize("field", ["FULLNAME", "STREET", "ST_NAME"])
def test_directional_that_the_whole_name_lacks_is_kept(field):
    found = roads(**{field: WHOLE}, PREDIR=["N", "S", None], ST_TYPE=TYPES)
    assert found == {"street_name": field, "pre_directional": "PREDIR"}


def test_names_that_look_like_types_keep_their_type_field():
    found = roads(ST_NAME=["Mill Creek", "Oak Ridge", "Fox Run"], ST_TYPE=TYPES)
    assert found == {"street_name": "ST_NAME", "post_type": "ST_TYPE"}


def test_full_name_wins_when_the_type_has_no_field():
    assert roads(ST_NAME=NAMES, FULLNAME=WHOLE) == {"full_street_name": "FULLNAME"}


@pytest.mark.parametrize(
    ("full", "meaning"), [("N {}", "pre_directional"), ("{} N", "post_directional"), ("{}", None)], ids=str
)
def test_full_name_shows_where_a_bare_direction_goes(full, meaning):
    found = roads(NAME=NAMES, TYPE=TYPES, DIRECTION=["N"], FULLNAME=[full.format(name) for name in WHOLE])
    assert {name: key for key, name in found.items()}.get("DIRECTION") == meaning


def test_only_a_full_address():
    assert points(ADDRESS=["12 Alder St", "7 Birch Ave"], ST_NAME=[None]) == {"full_address": "ADDRESS"}
    assert points(ADDRESS=["12", "7B"], STREET=WHOLE) == {"number": "ADDRESS", "full_street_name": "STREET"}


def test_empty_standard_fields_lose_to_filled_older_ones():
    found = roads(
        **ranges("FromAddr_L ToAddr_L FromAddr_R ToAddr_R", [0]),
        **ranges("LEFT_LOW LEFT_HIGH RIGHT_LOW RIGHT_HIGH", [1, 101, 201]),
        St_Name=[" "],
        St_PosTyp=[None],
        STREET=NAMES,
        TYPE=TYPES,
    )
    assert (found["street_name"], found["post_type"], found["to_number.right"]) == ("STREET", "TYPE", "RIGHT_HIGH")


def test_legacy_fields_serve_when_they_alone_are_filled():
    found = roads(St_Name=[None], LSt_Name=NAMES, LSt_Typ=TYPES)
    assert found == {"street_name": "LSt_Name", "post_type": "LSt_Typ"}


def test_plain_ranges_beat_qualified_ones_which_serve_alone():
    potential = ranges("Potential_L_From Potential_L_To Potential_R_From Potential_R_To", [1, 3, 5])
    assert set(roads(**potential, **ranges("L_From L_To R_From R_To", [1, 3, -1])).values()) == {
        "L_From",
        "L_To",
        "R_From",
        "R_To",
    }
    assert set(roads(**potential).values()) == set(potential)


@pytest.mark.parametrize(
    "columns",
    [
        {"L_From": [1]},
        {"ZIP_L": ["59001"]},
        {"F_LEVEL": [0]},
        {"PARITY_L": [1, 2], "PARITY_R": [2, 1]},
        {"ESN": ["Ashby Fire"]},
        {"EditDate": ["2014"]},
        {"STATUS": ["Paved"]},
        {"ONEWAY": ["Ashby", "Brant"]},
        {"CITY": ["Y", "N"]},
        {"OBJECTID": [1, 2, 3]},
        {"Street_ID": [7, 8, 9]},
        {"LINEARID": [7, 8, 9]},
        {"ID": [7, 7, 7, 8, 8, 8]},
        {"ID": [0, 0, 0]},
        {"ID": ["406-555-0101", "406-555-0102"]},
    ],
    ids=" ".join,
)
def test_doubtful_road_field_is_left_alone(columns):
    assert roads(**columns) == {}


def test_projected_coordinates_are_not_degrees():
    assert points(LAT=[5151000.5], LONG=[512000.5]) == {}


def test_id_with_a_few_duplicates_is_still_the_id():
    assert roads(ID=[f"R{row}" for row in (*range(98), 3, 4)], GlobalID=[f"g{row}" for row in range(100)])["id"] == "ID"


def test_row_number_is_the_id_only_for_want_of_another():
    assert roads(ID=[1, 2, 3], GlobalID=["a", "b", "c"]) == {"id": "GlobalID"}
    assert roads(ID=[1, 2, 3]) == {"id": "ID"}


def test_link_to_the_road_is_not_a_points_id():
    assert "id" not in points(RCL_NGUID=["a", "b", "c"], SEGID=[5, 6, 7])


@pytest.mark.parametrize(("second_line", "expected"), [(0, {}), (1, {"id": "SEGID"})])
def test_segment_id_shared_by_stacked_lines_is_no_id(second_line, expected):
    lines = [shapely.LineString([(0, y), (1, y)]).wkb for y in (0, second_line, 2, 3)]
    layer = replace(table("roads", "line", SEGID=[50, 50, 60, 70]), shapes=Shapes.of(lines))
    assert meanings(recognize([Offered(layer)]).bindings[0]) == expected


def test_private_fields_are_neither_read_nor_named():
    private = ("OWNER_ADDRESS", "Customer_Street_Name", "PHONE_NUMBER", "TN", "LAST_NAME")
    layer = table("sites", "point", HOUSENUM=[1, 2], STREET=WHOLE, **dict.fromkeys(private, ("x",)))
    unreadable = replace(layer, columns={name: layer.columns[name] for name in ("HOUSENUM", "STREET")})
    notes = " ".join(recognize([Offered(unreadable)]).notes)
    assert "HOUSENUM" in notes
    assert not any(name in notes for name in private)


def test_name_of_a_resident_is_no_street():
    assert points(NAME=["Jane Doe", "Richard Roe"], NUMBER=["406-555-0101", "406-555-0102"]) == {}


@pytest.mark.parametrize(
    ("role", "columns", "expected"),
    [
        (Role.FIRE, {"DISTRICT": [4, 5]}, {"display_name": "DISTRICT"}),
        (Role.LAW, {"BEAT": [4, 5], "AGENCY_NAME": NAMES}, {"display_name": "AGENCY_NAME"}),
        (Role.POSTAL, {"ZCTA5CE20": ["59001"], "NAME": NAMES}, {"postal_code": "ZCTA5CE20"}),
        (Role.POSTAL, {"NAME": ["59001"]}, {"postal_code": "NAME"}),
        (Role.MUNICIPALITY, {"NAME": NAMES, "MUNI_CODE": [1]}, {"municipality": "NAME"}),
        (Role.COUNTY, {"NAME": NAMES, "NAMELSAD": ["Alder County"]}, {"county": "NAME"}),
        (Role.ESZ, {"ESN": [7.0], "NAME": NAMES}, {"esn": "ESN"}),
    ],
)
def test_name_of_an_area(role, columns, expected):
    assert meanings(bound(role, "polygon", columns)) == expected


def test_zone_that_is_a_code_in_one_layer_and_a_name_in_another_is_compared_by_neither():
    lines = table("roads", "line", STREET=WHOLE, MUN_L=[1, 2], MUN_R=[1, 2])
    sites = table("addresses", "point", STREET=WHOLE, CITY=["Ashby"])
    assert "municipality.left" in meanings(recognize([Offered(lines)]).bindings[0])
    found = recognize([Offered(lines), Offered(sites)])
    assert meanings(found.bindings[0]) == {"full_street_name": "STREET"}
    assert meanings(found.bindings[1])["municipality"] == "CITY"


def test_local_fields_ask_nothing_of_the_data_but_a_sure_format():
    spec = bound(Role.ADDRESSES, "point", {"HOUSENUM": ["12"], "ESN": [7]}).spec
    assert (spec.field(Meaning.NUMBER).type, spec.field(Meaning.NUMBER).format) == (FieldType.TEXT, None)
    assert (spec.field(Meaning.ESN).type, spec.field(Meaning.ESN).format) == (FieldType.INTEGER, Format.ESN)
    assert {(one.width, one.must_exist, one.obligation) for one in spec.fields} == {(None, False, Obligation.OPTIONAL)}


def test_sample_is_bounded_and_the_same_in_any_row_order():
    values = [f"Street {number}" for number in range(3000)]
    samples = []
    for seed in range(3):
        random.Random(seed).shuffle(values)
        samples.append(sorted(Sample(table("t", "none", NAME=values).columns["NAME"]).texts.values()))
    assert samples[0] == samples[1] == samples[2]
    assert len(samples[0]) <= SAMPLE_SIZE + 1


def test_cambridge_needs_no_configuration():
    files = sorted(shared_data("cambridge").glob("*.g*"))
    found = recognize([Offered(layer) for path in files for layer in tables_in(path)])
    by_role = {binding.spec.role: meanings(binding) for binding in found.bindings}
    assert (found.profile.name, found.ignored) == ("local", ("centerlines_2015",))
    assert by_role[Role.ROADS] == {
        "id": "ID",
        "date_updated": "last_edited_date",
        "street_name": "Street_Name",
        "post_type": "Street_Type",
        "full_street_name": "Street",
        "from_number.left": "L_From",
        "to_number.left": "L_To",
        "from_number.right": "R_From",
        "to_number.right": "R_To",
        "postal_code.left": "ZIP_Left",
        "postal_code.right": "ZIP_Right",
    }
    assert by_role[Role.ADDRESSES] == {
        "id": "address_id",
        "street_name": "street_name",
        "post_type": "street_suffix",
        "post_directional": "dir_suffix",
        "number": "street_number",
        "number_suffix": "street_number_suffix",
        "full_address": "full_address",
    }
    assert by_role[Role.FIRE] == {"display_name": "ENGINE"}
    assert by_role[Role.LAW]["display_name"] == "SECTOR"
    assert by_role[Role.POSTAL]["postal_code"] == "ZIP_CODE"
    assert Role.MUNICIPALITY in by_role


def test_census_ranges_need_no_configuration():
    (layer,) = tables_in(shared_data("tiger/tl_2021_30059_addrfeat.shp"))
    found = meanings(recognize([Offered(layer)]).bindings[0])
    assert "id" not in found
    assert (found["full_street_name"], found["from_number.left"], found["to_number.right"]) == (
        "FULLNAME",
        "LFROMHN",
        "RTOHN",
    )
    assert (found["parity.left"], found["postal_code.right"]) == ("PARITYL", "ZIPR")
