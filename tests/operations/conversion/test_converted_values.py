"""What conversion does to names, numbers and codes."""

import pytest

from ng911_qa.model.errors import InputError
from ng911_qa.operations.conversion.losses import losses_table
from ng911_qa.standards.profiles import parse_profile
from support.conversions import AGENCY, Converted
from support.sketch import box, county, feature, point, road

NENA_NAME = ("St_PreDir", "St_PreTyp", "St_Name", "St_PosTyp", "St_PosDir")
LINE, SPOT = "LINESTRING (0 0, 100 0)", "POINT (5 5)"


def local(*features):
    return county(*features, profile="local")


@pytest.mark.parametrize(
    ("name", "parts", "legacy"),
    [
        ("N Main St", ("North", None, "Main", "Street", None), ("N", "MAIN", "ST")),
        ("North St", (None, None, "North", "Street", None), (None, "NORTH", "ST")),
        ("CR 12 W", (None, "County Road", "12", None, "West"), (None, "COUNTY ROAD 12", None)),
        ("St Louis Ave", (None, None, "St Louis", "Avenue", None), (None, "ST LOUIS", "AVE")),
    ],
)
@pytest.mark.parametrize("meaning", ["full_street_name", "street_name"])
def test_a_whole_name_is_parsed_and_spelled_out(meaning, name, parts, legacy):
    done = Converted(local(feature("roads", LINE, **{meaning: name})), "nena-2")
    assert done.values("roads", *NENA_NAME) == [parts]
    assert done.values("roads", "LSt_PreDir", "LSt_Name", "LSt_Typ") == [legacy]
    assert done.losses("field") == set()


def test_a_directional_in_the_type_field_moves_and_an_unknown_type_stays():
    roads = [feature("roads", LINE, street_name="Elm", post_type=kind) for kind in ("St N", "Complex")]
    done = Converted(local(*roads), "nena-2")
    assert done.values("roads", "St_PosTyp", "St_PosDir", "LSt_Name") == [
        ("Street", "North", "ELM"),
        ("Complex", None, "ELM COMPLEX"),
    ]
    assert done.losses("illegal") == {("post_type", "Complex")}


def test_a_part_that_tennessee_has_no_place_for_joins_the_name_and_comes_back():
    names = ["North Main Street", "State Highway 9", "Old North Mill Road", "Avenue of the Americas"]
    source = county(*map(road, names))
    there = Converted(source, "tennessee")
    assert there.values("roads", "PREDIR", "PRETYPE", "NAME", "TYPE")[:2] == [
        ("N", None, "MAIN", "ST"),
        (None, None, "STATE HIGHWAY 9", None),
    ]
    assert there.values("roads", "LABEL")[2:] == ["OLD N MILL RD", "AVE OF THE AMERICAS"]
    back = Converted(there.data, "nena-2")
    assert back.values("roads", "St_PreMod", "St_PreTyp", "St_PreSep", "St_Name") == [
        (None, None, None, "MAIN"),
        (None, "State Highway", None, "9"),
        ("OLD", None, None, "MILL"),
        (None, "Avenue", "of the", "AMERICAS"),
    ]


def test_a_stored_legacy_name_is_never_replaced():
    done = Converted(county(road("First Street", legacy_street_name="1ST", legacy_type="ST")), "nena-3")
    assert done.values("roads", "LSt_Name") == ["1ST"]


@pytest.mark.parametrize(("width", "expected"), [("none", ("OAK", "AVE")), (3, ("OAK", "AVE")), (2, ("OAK AVE", None))])
def test_a_legacy_type_joins_the_name_only_where_its_field_is_too_narrow(width, expected):
    done = Converted(local(road("Oak Avenue")), "nena-2", f"field_changes: {{LSt_Typ: {{width: {width}}}}}")
    assert done.values("roads", "LSt_Name", "LSt_Typ") == [expected]


def test_a_whole_address_is_parsed():
    done = Converted(local(feature("addresses", SPOT, full_address="123B N Main St Apt 4")), "nena-2")
    assert done.values("addresses", "Add_Number", "AddNum_Suf", "St_PreDir", "St_Name", "Unit") == [
        (123, "B", "North", "Main", "Apartment 4")
    ]


@pytest.mark.parametrize(
    ("written", "parts"),
    [
        ("194-03", ("194-", 3, None)),
        ("12-14", ("12-", 14, None)),
        ("456B", (None, 456, "B")),
        ("7 1/2", (None, 7, "1/2")),
    ],
)
def test_an_odd_number_keeps_its_information(written, parts):
    done = Converted(local(point(written, "Main St")), "nena-3")
    assert done.values("addresses", "AddNum_Pre", "Add_Number", "AddNum_Suf", "AddNum_Cmp") == [(*parts, written)]
    number, suffix = Converted(done.data, "tennessee").values("addresses", "STNUM", "STNUMSUF")[0]
    assert number + (suffix or "") == written.replace(" ", "")


def test_a_number_that_loses_something_is_listed_as_written():
    done = Converted(local(point("194-03", "Main St"), point("12 & 14", "Main St")), "nena-2")
    assert done.values("addresses", "Add_Number") == [3, None]
    assert ("number", "194-03") in done.losses("changed")
    assert done.losses("value") == {("number", "12 & 14")}


def test_minus_one_becomes_zero_and_parity_follows_the_ends():
    roads = road("A St", left=(-1, -1), right=(2, 98)), road("B St", left=(1, 99), right=(1, 50))
    done = Converted(local(*roads, road("C St", left=(None, None), right=(None, 8))), "nena-2")
    assert done.values("roads", "FromAddr_L", "ToAddr_L", "Parity_L", "FromAddr_R", "Parity_R") == [
        (0, 0, "Z", 2, "E"),
        (1, 99, "O", 1, "B"),
        (0, 0, "Z", None, "E"),
    ]


def test_a_ranges_prefix_moves_to_its_field_and_back():
    done = Converted(local(road("A St", left=("W10N101", "W10N199"), right=("12-2", "13-98"))), "nena-2")
    assert done.values("roads", "AdNumPre_L", "FromAddr_L", "ToAddr_L", "FromAddr_R") == [("W10N", 101, 199, None)]
    assert {value for _, value in done.losses("value")} == {"12-2", "13-98"}
    assert Converted(done.data, "tennessee").values("roads", "L_F_ADD") == ["W10N101"]


def test_units_are_split_and_joined():
    source = county(point(1, "A St", unit="Apartment 3"), point(1, "A St", unit="#4"))
    there = Converted(source, "tennessee")
    assert there.values("addresses", "UNIT_TYPE", "UNIT_NUM") == [("APT", "3"), (None, "4")]
    assert Converted(there.data, "nena-2").values("addresses", "Unit") == ["Apartment 3", "4"]
    assert Converted(source, "nena-3").values("addresses", "Unit", "UnitPreTyp")[0] == (None, "Apartment")


@pytest.mark.parametrize(
    ("standard", "field", "expected"),
    [
        ("tennessee", "CFCC", ["A41", "A63", "A71", "A64"]),
        ("wyoming", "RoadClass", ["LOCAL", "RAMP", "WALKWAY", "SERVICE"]),
        ("nena-1", "RoadClass", ["Local", "Ramp", "Walkway", "Service Drive"]),
    ],
)
def test_road_classes_go_there_and_back(standard, field, expected):
    classes = ["Local", "Ramp", "Walkway/Pedestrian Trail", "Service Drive"]
    there = Converted(county(*(road("A St", road_class=one) for one in classes)), standard)
    assert there.values("roads", field) == expected
    assert Converted(there.data, "nena-2").values("roads", "RoadClass") == classes


def test_the_user_says_what_local_codes_mean():
    source = local(*(road("A St", one_way=code) for code in ("1", "-1", "0", "7")))
    done = Converted(source, "nena-2", "domains: {OneWay: {same_as: {FT: 1, TF: -1, B: 0}}}")
    assert done.values("roads", "OneWay") == ["FT", "TF", "B", "7"]
    assert done.losses("illegal") == {("one_way", "7")}


@pytest.mark.parametrize(
    "text", ["domains: {one_way: {same_as: {XX: 1}}}", "field_changes: {ESN: {fallback: '{cty}'}}"]
)
def test_a_mistake_in_a_value_map_or_a_fallback_is_refused(text):
    with pytest.raises(InputError, match="line 1"):
        parse_profile(text, "nena-2")


def test_a_legal_value_with_no_counterpart_is_left_out_and_not_replaced_by_the_default():
    source = county(point(1, "A St", state="KS", placement="Geocoding"))
    done = Converted(source, "tennessee")
    assert done.values("addresses", "STATE", "SOURCE") == [(None, None)]
    assert done.losses("value") == {("State", "KS"), ("Placement", "Geocoding")}


def test_a_constant_fills_blanks_and_replaces_only_illegal_values():
    source = county(*(point(1, "A St", state=state) for state in ("KS", "KY", None)))
    done = Converted(source, "tennessee", "constants: {state: TN}")
    assert done.values("addresses", "STATE") == ["TN", "KY", "TN"]
    assert ("State", "KS") in done.losses("changed")
    with pytest.raises(InputError, match="“Tenn” does not fit STATE"):
        Converted(source, "tennessee", "constants: {state: Tenn}")


def test_a_blank_that_is_the_sources_fault_is_not_papered_over():
    done = Converted(county(point(1, "A St", county="Knox County"), point(3, "A St")), "nena-1")
    assert done.values("addresses", "County", "DateUpdate") == [("Knox County", None), (None, None)]


def test_codes_get_the_zeros_that_the_target_wants():
    source = local(point(1, "A St", esn=7, postal_code="2138"), point(3, "A St", esn=12, postal_code="02139-4307"))
    done = Converted(source, "nena-2")
    assert done.values("addresses", "ESN", "Post_Code", "PostCodeEx") == [
        ("007", "02138", None),
        ("012", "02139", "4307"),
    ]
    assert Converted(local(box("esz", 0, 0, 9, 9, esn="007")), "arizona").values("esz", "ESN") == ["7"]


def test_a_long_value_is_listed_whole_and_never_cut():
    done = Converted(county(point(1, "A St", landmark="x" * 51)), "tennessee")
    assert done.values("addresses", "VANITY") == [None]
    assert done.losses("value") == {("LandmkName", "x" * 51)}


def test_fields_go_by_equal_names_and_the_rest_are_listed_without_private_values():
    source = local(point(1, "A St", GISLINK="P-7", ROOF="tin", OWNER="Ann Example", notes="call 555-010-0199"))
    done = Converted(source, "tennessee", AGENCY + "layers: {addresses: {fields: {OWNER: {type: text}}}}")
    assert done.values("addresses", "GISLINK", "OWNER") == [("P-7", None)]
    assert done.losses("field") == {("ROOF", ""), ("OWNER", ""), ("notes", "")}
    narrow = Converted(source, "wyoming", "field_changes: {NOTES: {width: 5}}")
    assert "call …" in losses_table(narrow.result.losses).columns["value"].tolist()


def test_what_nothing_gives_is_listed_as_missing():
    done = Converted(local(box("fire", 0, 0, 9, 9, display_name="Engine 1")), "nena-3", "")
    assert done.values("fire", "ServiceURN", "ServiceURI") == [("urn:emergency:service:responder.fire", None)]
    assert {("ServiceURI", ""), ("DiscrpAgID", ""), ("PsapPolygon", ""), ("id", "unknown.invalid")} <= done.losses(
        "missing"
    )
