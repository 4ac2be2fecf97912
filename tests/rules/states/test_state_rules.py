"""The rules that only a state asks for: what fires, what only looks alike, and the fixes."""

import pytest
import shapely

from ng911_qa.model.vocabulary import Role, Severity
from ng911_qa.operations.conversion.converter import convert
from ng911_qa.standards.profiles import load_profile
from support.sketch import box, county, feature, findings, point, road, subjects
from support.value_fixes import changes


def fixes(data, rules):
    return [changes(one) if one.fixes else None for one in findings(data, rules)]


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"BUILDING": "BLDG A"}, [{"BUILDING": "A"}]),
        ({"FLOOR": "FLR2"}, [{"FLOOR": "2"}]),
        ({"STNUMSUF": "APT 2"}, [{"STNUMSUF": None, "UNIT_TYPE": "APT", "UNIT_NUM": "2"}]),
        ({"STNUMSUF": "GARAGE"}, [{"STNUMSUF": None, "UNIT_TYPE": "GAR", "UNIT_NUM": None}]),
        ({"STNUMSUF": "REAR", "UNIT_NUM": "2"}, [None]),
        ({"UNIT_TYPE": "STE", "UNIT_NUM": "SUITE 2"}, [{"UNIT_TYPE": "STE", "UNIT_NUM": "2"}]),
        ({"BUILDING": "MORGAN BUILDING", "FLOOR": "BSMT", "STNUMSUF": "A", "UNIT_NUM": "PH2"}, []),
        ({"BUILDING": "OFFICE PARK", "UNIT_TYPE": "APT", "UNIT_NUM": "REAR 2"}, []),
    ],
)
def test_tennessees_unit_words(values, expected):
    assert fixes(county(point("1", "Elm St", **values), profile="tennessee"), "attribute.unit-word") == expected


def test_wyomings_unit_abbreviations():
    units = ("APARTMENT 2", "STE. 3", "Apt 2C", "APT#4", "LOT 6", "2C", "SPRUCE", "REAR")
    data = county(*(point(1, "Elm St", Unit=unit) for unit in units), profile="wyoming")
    assert sorted(fix["Unit"] for fix in fixes(data, "attribute.unit-word")) == ["APT 2", "STE 3"]


def test_only_a_ramp_must_be_called_one():
    kinds = (("RAMP", "RAMP"), ("RAMP", None), ("RAMP", "SPUR"), ("LOCAL", "SPUR"))
    data = county(*(road("A St", RoadClass=kind, St_PosMod=word) for kind, word in kinds), profile="wyoming")
    assert (subjects(data, "attribute.prescribed"), fixes(data, "attribute.prescribed")) == (
        ["roads-3"],
        [{"St_PosMod": "RAMP"}],
    )


@pytest.mark.parametrize(
    ("name", "aliases", "wanted"),
    [
        ("US HIGHWAY 87", ["US 87"], []),
        ("US HIGHWAY 87", ["US 30", "YELLOWSTONE"], ["US 87"]),
        ("US HIGHWAY 85 BUSINESS", [], ["US 85 BUS"]),
        ("WYOMING HIGHWAY 31", [], ["WY 31"]),
        ("GRAND", ["I-80"], ["I80"]),
        ("GRAND", ["INTERSTATE 80", "I 80"], []),
        ("GRAND", ["OLD DEPOT"], []),
    ],
)
def test_wyomings_alias_form(name, aliases, wanted):
    rows = (feature("aliases", road_link="roads-1", street_name=alias) for alias in aliases)
    data = county(road("", street_name=name), feature("aliases"), *rows, profile="wyoming")
    assert [fix["ASt_Name"] for fix in fixes(data, "id.alias-missing")] == wanted


def test_a_primary_road_with_only_a_local_name_is_a_notice():
    data = county(road("Grand Ave", RoadClass="PRIMARY"), road("Elm St"), feature("aliases"), profile="wyoming")
    assert [one.severity for one in findings(data, "id.alias-missing")] == [Severity.NOTICE]


def test_conversion_to_wyoming_adds_aliases_and_abbreviates_units():
    source = county(road("US Highway 87"), road("Elm St"), point(1, "Elm St", unit="Apartment 2"))
    tables = {spec.role: table.columns for table, spec in convert([source], load_profile("wyoming")).layers}
    assert tables[Role.ALIASES]["ASt_Name"].tolist() == ["US 87"]
    assert tables[Role.ALIASES]["RCL_NGUID"].tolist() == tables[Role.ROADS]["NGUID"].tolist()[:1]
    assert tables[Role.ADDRESSES]["Unit"].tolist() == ["APT 2"]


@pytest.mark.parametrize(
    ("profile", "units", "count"), [("wyoming", "AB", 1), ("wyoming", "A", 0), ("nena-2", "AB", 0)]
)
def test_stacked_units(profile, units, count):
    points = (point(1, "Elm St", (0, 0), unit=unit) for unit in (None, *units))
    assert len(findings(county(*points, profile=profile), "address.stacked")) == count


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"From_Add": 1200, "To_Add": 1399, "Block": 1300}, []),
        *(({"From_Add": 0, "Block": block}, []) for block in (1000, 12, 1)),
        ({"From_Add": 1201}, [{"From_Add": 1200}]),
        ({"Block": 1400}, [{"Block": 1200}]),
    ],
)
def test_idahos_summary_of_the_ranges(values, expected):
    roads = road("Elm St", left=(1201, 1399), right=(1398, 1200), **values), road("Oak St", From_Add=5)
    assert fixes(county(*roads, profile="idaho"), "range.summary") == expected


@pytest.mark.parametrize(
    ("profile", "name", "expected"),
    [("idaho", "Peña\u2019s", [{"St_Name": "Pena's"}]), ("idaho", "d'Alene", []), ("nena-2", "Peña", [])],
)
def test_idahos_text_is_ascii(profile, name, expected):
    assert fixes(county(road("", street_name=name), profile=profile), "attribute.characters") == expected


def test_arizonas_nulls_become_empty_text():
    data = county(box("msag_community", 0, 0, 9, 9, id=1, MSAG_NAME=None), profile="arizona")
    assert fixes(data, "attribute.null-text") == [{"MSAG_NAME": ""}]


def test_a_hole_in_a_service_is_a_gap_and_not_another_outline():
    holed = shapely.box(0, 0, 100, 100) - shapely.box(40, 40, 60, 60)
    data = county(box("esz", 0, 0, 100, 100), feature("fire", holed), profile="tennessee")
    assert [one.rule for one in findings(data, "boundary.outline,boundary.gap")] == ["boundary.gap"]


@pytest.mark.parametrize(("east", "count"), [(1000, 0), (980, 1), (1020, 1), (600, 0), (1400, 0)])
def test_only_a_narrow_strip_by_the_county_line_is_a_fault(east, count):
    counties = box("county", 0, 0, 1000, 1000), box("county", 1000, 0, 2000, 1000)
    data = county(*counties, box("esz", 0, 0, east, 1000), profile="arizona")
    assert len(findings(data, "boundary.outline")) == count


@pytest.mark.parametrize(
    ("profile", "rules", "found_by"),
    [
        ("nena-2", "attribute.required,range.incomplete", "attribute.required"),
        ("nena-2", "attribute.required", "attribute.required"),
        ("nena-2", "range.incomplete", "range.incomplete"),
        ("arizona", "attribute.required,range.incomplete", "range.incomplete"),
    ],
)
def test_a_nameless_road_with_a_range_is_one_finding(profile, rules, found_by):
    data = county(road(None, left=(1, 99)), profile=profile)
    assert [one.rule for one in findings(data, rules) if one.field == "St_Name"] == [found_by]
