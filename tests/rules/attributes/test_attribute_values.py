"""Single values: what fires, what only looks as if it should, and what the fix writes."""

import numpy as np
import pytest

from ng911_qa.model.fix import AssignId
from ng911_qa.model.vocabulary import FieldType, Severity
from ng911_qa.standards.profiles import parse_profile
from support.sketch import box, county, feature, findings, point, road
from support.value_fixes import changes, with_field

NOW = np.datetime64("2026-06-01T12:00:00", "ms")


def about(data, field):
    """Every attribute or ID finding that names the field."""
    return [one for one in findings(data, "attribute,id") if field in one.field.split(",")]


def house(field, value, profile="nena-2", **options):
    return county(point(12, "Main St", **{field: value}), profile=profile, now=NOW, **options)


@pytest.mark.parametrize(
    ("field", "value", "rule", "written", "safe"),
    [
        ("State", None, "required", None, None),
        ("State", " ", "required", None, None),
        ("State", "N/A", "required", None, None),
        ("State", "ks", "domain", "KS", True),
        ("St_PosTyp", "Street ", "whitespace", "Street", True),
        ("St_PosTyp", "ST.", "domain", "Street", True),
        ("St_PosTyp", "STREET", "domain", "Street", True),
        ("St_PosTyp", "Stret", "domain", "Street", False),
        ("St_PreDir", "NW", "domain", "Northwest", True),
        ("St_PreTyp", "St", "domain", "Street", False),
        ("LSt_PreDir", "n", "letter-case", "N", True),
        ("LSt_PreDir", "North", "domain", "N", True),
        ("Floor", "2\r\n", "whitespace", "2", True),
        ("Floor", "Upper\u00a0level", "whitespace", "Upper level", True),
        ("Floor", "Upper  level", "whitespace", "Upper level", True),
        ("Floor", "x" * 75 + " ", "whitespace", "x" * 75, True),
        ("Floor", "x" * 76, "too-long", None, None),
        ("Building", "Pe\ufffda Hall", "characters", None, None),
        ("MSAGComm", "Salina", "letter-case", "SALINA", True),
        ("ESN", "7", "format", "007", True),
        ("ESN", "7.0", "format", "007", True),
        ("ESN", "123456", "format", None, None),
        ("Post_Code", "2139", "format", "02139", True),
        ("AddDataURI", "www.example.org/a", "format", None, None),
        ("DiscrpAgID", "Saline County", "format", None, None),
        ("Add_Number", 1_000_000, "domain", None, None),
        ("Add_Number", -4, "domain", None, None),
        ("Add_Number", "twelve", "number", None, None),
        ("Add_Number", "2300.25.1", "number", None, None),
        ("AddNum_Suf", "2-Jan", "number", "1/2", False),
        ("Elevation", "high", "domain", None, None),
        ("DateUpdate", "yesterday", "date", None, None),
        ("DateUpdate", "2026-02-30", "date", None, None),
        ("DateUpdate", "2026-06-03T00:00:00Z", "date", None, None),
        ("DateUpdate", "1899-12-30", "placeholder", None, None),
    ],
)
def test_one_cause_is_one_finding(field, value, rule, written, safe):
    (found,) = about(house(field, value), field)
    assert found.rule == f"attribute.{rule}"
    assert changes(found) == (None if written is None else {field: written})
    assert (found.fix.safe if found.fix else None) == safe


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("St_PosTyp", "Bypass Highway"),
        ("St_Name", "Nan"),
        ("St_Name", "Peña"),
        ("Floor", ""),
        ("AddNum_Suf", "1/2"),
        ("AddNum_Suf", "½"),
        ("Add_Number", "1263"),
        ("Add_Number", 1263.0),
        ("ESN", "007"),
        ("Post_Code", "K1A 0B1"),
        ("DateUpdate", "2026-06-01T12:00:00Z"),
        ("DateUpdate", "2026-06-01 22:00:00"),
        ("DateUpdate", "2019/04/02 10:55:15.295"),
        ("Effective", "2030-01-01"),
    ],
)
def test_look_alikes_are_no_fault(field, value):
    assert about(house(field, value), field) == []


@pytest.mark.parametrize(("value", "rule", "safe"), [(" ", "whitespace", True), ("<Null>", "placeholder", False)])
def test_an_optional_field_is_cleared(value, rule, safe):
    (found,) = about(house("Place_Type", value), "Place_Type")
    assert (found.rule, changes(found), found.fix.safe) == (f"attribute.{rule}", {"Place_Type": None}, safe)


def test_every_safe_fix_of_a_value_writes_the_final_one():
    found = about(house("St_PosTyp", " ave"), "St_PosTyp")
    assert {one.rule: changes(one) for one in found} == {
        "attribute.whitespace": {"St_PosTyp": "Avenue"},
        "attribute.domain": {"St_PosTyp": "Avenue"},
    }


def test_a_value_is_not_spelled_out_in_a_field_too_narrow_for_it():
    (found,) = about(with_field(house("St_PosTyp", "Blvd"), "St_PosTyp", width=4), "St_PosTyp")
    assert "too narrow" in found.message
    assert found.fix is None


def test_a_new_street_type_is_accepted_the_way_the_message_says():
    (found,) = about(house("St_PosTyp", "Hoverway"), "St_PosTyp")
    profile = parse_profile("extends: nena-2\n" + found.message.partition("with: ")[2])
    assert about(house("St_PosTyp", "Hoverway", profile), "St_PosTyp") == []


def test_the_walkway_class_is_legal():
    assert about(county(road("Elm St", RoadClass="Walkway/Pedestrian Trail")), "RoadClass") == []


def test_0_null_is_two_placeholders():
    data = county(point(0, "", street_name="NULL"))
    assert [one.rule for one in about(data, "Add_Number") + about(data, "St_Name")] == ["attribute.placeholder"] * 2


def test_a_number_needs_a_street_unless_a_landmark_stands_in():
    assert [one.rule for one in about(county(point(12, "")), "St_Name")] == ["attribute.required"]
    assert about(county(point(12, "", landmark="Town Hall")), "St_Name") == []


@pytest.mark.parametrize(
    ("number", "moved"),
    [
        ("456B", {"Add_Number": "456", "AddNum_Suf": "B"}),
        ("789-C", {"Add_Number": "789", "AddNum_Suf": "C"}),
        ("2300.5", {"Add_Number": "2300", "AddNum_Suf": "1/2"}),
        (2300.5, {"Add_Number": 2300, "AddNum_Suf": "1/2"}),
        ("W10N123", {"Add_Number": "123", "AddNum_Pre": "W10N"}),
    ],
)
def test_a_number_is_never_cut_silently(number, moved):
    (found,) = about(house("Add_Number", number), "Add_Number")
    assert (found.rule, changes(found), found.fix.safe) == ("attribute.number", moved, False)


def test_a_suffix_is_not_written_over_another():
    (found,) = findings(county(point("456B", "Main St", number_suffix="1/2")), "attribute.number")
    assert found.fix is None


@pytest.mark.parametrize(("number", "rules"), [("456B", []), ("789-C", []), ("2300.5", ["attribute.number"])])
def test_tennessee_allows_letters_but_not_decimals(number, rules):
    assert [one.rule for one in about(house("STNUM", number, "tennessee"), "STNUM")] == rules


@pytest.mark.parametrize(("name", "written"), [("O'BRIEN", {"NAME": "OBRIEN"}), ("MILE 2.5", None)])
def test_barred_characters(name, written):
    (found,) = about(house("NAME", name, "tennessee"), "NAME")
    assert (found.rule, changes(found)) == ("attribute.characters", written)


def test_tennessee_wants_the_abbreviation():
    (found,) = about(house("TYPE", "Street", "tennessee"), "TYPE")
    assert (changes(found), found.fix.safe) == ({"TYPE": "ST"}, True)


@pytest.mark.parametrize(("ends", "flag"), [((1, 99), "O"), ((2, 98), "E"), ((1, 100), "B"), ((0, 0), "Z")])
def test_a_blank_parity_comes_from_the_ends(ends, flag):
    (found,) = about(county(road("Elm St", left=ends)), "Parity_L")
    assert (found.rule, changes(found), found.fix.safe) == ("attribute.required", {"Parity_L": flag}, True)


def test_half_a_range_gives_no_parity_and_is_left_to_the_range_rules():
    data = county(road("Elm St", left=(None, 99), right=(-1, 8)))
    assert about(data, "Parity_L")[0].fix is None
    assert about(data, "FromAddr_L") + about(data, "FromAddr_R") == []


@pytest.mark.parametrize(("flag", "safe"), [("Z", True), ("O", False)])
def test_a_side_with_no_ends_is_one_finding(flag, safe):
    (found,) = about(county(road("Elm St", left=(None, None), parity_left=flag)), "ToAddr_L")
    assert (changes(found), found.fix.safe) == ({"FromAddr_L": 0, "ToAddr_L": 0}, safe)


def test_a_neighbors_side_needs_no_values():
    data = county(road("Elm St", right=(None, None), AUTH_R="N"), profile="wyoming")
    assert about(data, "County_R") + about(data, "FromAddr_R") == []
    assert changes(about(data, "State_L")[0]) == {"State_L": "WY"}


def test_an_empty_id_is_assigned_but_an_existing_one_is_never_changed_safely():
    (empty,) = about(house("NGUID", " "), "NGUID")
    assert (type(empty.fix.edits[0]), empty.fix.safe) == (AssignId, True)
    (spaced,) = about(house("NGUID", "urn:emergency:uid:gis:SSAP:1:example.org "), "NGUID")
    assert (spaced.rule, spaced.fix.safe) == ("attribute.whitespace", False)


def test_a_short_zip_code_gets_no_zero_where_none_starts_with_one():
    data = county(*(point(1, "Main St", postal_code=code) for code in ("37211", "37211", "3721")))
    (found,) = findings(data, "attribute.format")
    assert found.fix is None


def test_zip_plus_four_is_split():
    (found,) = about(house("Post_Code", "67401-1234"), "Post_Code")
    assert changes(found) == {"Post_Code": "67401", "PostCodeEx": "1234"}


@pytest.mark.parametrize(
    ("urn", "count"),
    [
        ("urn:emergency:service:responder.fire", 0),
        ("urn:emergency:service:responder.fire.forest", 0),
        ("urn:emergency:service:responder.police", 1),
        ("urn:emergency:service:responder.fireworks", 1),
        ("fire", 1),
    ],
)
def test_a_service_urn_is_the_layers(urn, count):
    assert len(about(county(box("fire", 0, 0, 9, 9, service_urn=urn)), "ServiceURN")) == count


def test_expiring_before_taking_effect():
    dates = [("2027-01-01", "2025-01-01"), ("2025-01-01", "2028-01-01"), ("2025-01-01", "1899-12-30")]
    data = county(*(point(1, "Main St", effective=start, expires=end) for start, end in dates), now=NOW)
    (found,) = findings(data, "attribute.date")
    assert found.feature.fid == 1


def test_features_out_of_scope_are_not_checked():
    expired = point(1, "Main St", Floor="N/A", expires="2020-01-01")
    assert findings(county(expired, now=NOW), "attribute") == []
    assert findings(county(point(1, "Main St", SUBMIT="N"), profile="wyoming"), "attribute") == []


def test_telephone_files_are_not_checked():
    data = county(feature("ali", street_name=" N/A", number="12B", esn="x"), feature("msag", street_name="A  B"))
    assert findings(data, "attribute,id") == []


def test_local_fields_are_held_only_to_what_is_surely_wrong():
    (lettered,) = findings(county(point("12B", "Main St", label="12\nMain"), profile="local"), "attribute")
    assert (lettered.rule, str(lettered.severity)) == ("attribute.number", "notice")
    (found,) = findings(county(point("12.5", "Main St"), profile="local"), "attribute")
    assert found.severity is Severity.WARNING


@pytest.mark.parametrize(("field", "value"), [("DateUpdate", 1554202515), ("ESN", 7)])
def test_what_a_number_field_cannot_hold_is_left_to_the_schema(field, value):
    assert about(with_field(house(field, value), field, type=FieldType.INTEGER), field) == []
