"""Names that are parsed wrongly, have another legacy name, or are spelled two ways."""

import pytest

from support.sketch import county, findings, road, subjects
from support.value_fixes import changes


@pytest.mark.parametrize(
    ("name", "post_type", "moved"),
    [
        ("Main St", None, {"St_Name": "Main", "St_PosTyp": "Street"}),
        ("Main Street", "Street", {"St_Name": "Main", "St_PosTyp": "Street"}),
        ("N Main", "Street", {"St_PreDir": "North", "St_Name": "Main"}),
        ("North Main", "Street", {"St_PreDir": "North", "St_Name": "Main"}),
        ("Main Ave NW", None, {"St_Name": "Main", "St_PosTyp": "Avenue", "St_PosDir": "Northwest"}),
        ("Main NW", "Street", {"St_Name": "Main", "St_PosDir": "Northwest"}),
        ("County Road 12", None, {"St_PreTyp": "County Road", "St_Name": "12"}),
        ("Avenue B", None, {"St_PreTyp": "Avenue", "St_Name": "B"}),
    ],
)
def test_a_part_inside_the_name_is_moved(name, post_type, moved):
    (found,) = findings(county(road("", street_name=name, post_type=post_type)), "attribute.name-parsing")
    assert (changes(found), found.fix.safe) == (moved, False)


@pytest.mark.parametrize(
    ("name", "post_type"),
    [
        ("North", "Street"),
        ("Park", "Avenue"),
        ("Court", "Street"),
        ("Broadway", None),
        ("Avenue of the Americas", None),
        ("West End", "Avenue"),
        ("North Shore", "Drive"),
        ("Key West", "Drive"),
        ("Harbor View", None),
        ("Ash Street", "Place"),
        ("Old Post Road", "Extension"),
        ("W C Handy", "Place"),
        ("Malcolm X", "Boulevard"),
        ("The Circle", None),
        ("St James", "Place"),
        ("Ramp E", None),
    ],
)
def test_names_that_only_look_unparsed(name, post_type):
    assert findings(county(road("", street_name=name, post_type=post_type)), "attribute.name-parsing") == []


def test_wyomings_highway_form_stays_whole():
    assert findings(county(road("", street_name="US 87"), profile="wyoming"), "attribute.name-parsing") == []


@pytest.mark.parametrize(
    ("street", "legacy", "count"),
    [
        ("North Main Street", ("N", "MAIN", "ST"), 0),
        ("North Main Street", (None, "MAIN", None), 0),
        ("First Avenue", (None, "1ST", "AV"), 0),
        ("O'Brien Road", (None, "OBRIEN", "RD"), 0),
        ("Saint John Street", (None, "ST JOHN", "ST"), 0),
        ("County Road 12", (None, "CO RD 12", None), 0),
        ("State Highway 54", (None, "HWY 54", None), 0),
        ("North Main Street", ("S", "MAIN", "ST"), 1),
        ("Main Street", (None, "MAIN", "AVE"), 1),
        ("Main Street", (None, "OAK", "ST"), 1),
        ("County Road 12", (None, "CO RD 21", None), 1),
    ],
)
def test_a_legacy_name_is_a_form_of_the_name(street, legacy, count):
    values = dict(zip(("LSt_PreDir", "LSt_Name", "LSt_Typ"), legacy))
    assert len(findings(county(road(street, **values)), "attribute.legacy-name")) == count


def in_line(*names):
    return [road(name, (100 * at, 0), (100 * at + 100, 0)) for at, name in enumerate(names)]


@pytest.mark.parametrize(
    ("usual", "rare"),
    [
        ("McAllister Ln", "Mc Allister Ln"),
        ("O'Brien Rd", "OBrien Rd"),
        ("1st St", "First St"),
        ("Sycamore St", "Sycamor St"),
        ("Sycamore St", "Cycamore St"),
        ("N Sycamore St", "N Sycamroe St"),
        ("Sycamore St", "Sycamore"),
    ],
)
def test_the_rarer_spelling_is_reported(usual, rare):
    assert subjects(county(*in_line(usual, usual, rare)), "attribute.name-variant") == ["roads-3"]


@pytest.mark.parametrize(
    "names",
    [
        ("Elm St", "Elm Ct"),
        ("N Main St", "S Main St"),
        ("N Main St", "Main St"),
        ("1st St", "2nd St"),
        ("21st St", "31st St"),
        ("Pine St", "Vine St"),
        ("Parking Aisle A", "Parking Aisle B"),
        ("Saint John St", "St John St"),
        ("County Road 1-12", "County Road 11-2"),
    ],
)
def test_real_neighbors_are_two_streets(names):
    assert findings(county(*in_line(*names)), "attribute.name-variant") == []


def test_a_side_street_with_a_like_name_is_another_street():
    data = county(*in_line("Marion St", "Marion St"), road("Marlon St", (100, 0), (100, 90)))
    assert findings(data, "attribute.name-variant") == []


def test_a_misspelled_stretch_is_one_finding_with_one_fix():
    data = county(*in_line("Sycamore St", "Sycamore St", "Sycamor St", "Sycamor St", "Sycamore St"))
    (found,) = findings(data, "attribute.name-variant")
    assert {edit.feature.fid: edit.values for edit in found.fix.edits} == {
        fid: {"St_Name": "Sycamore"} for fid in (3, 4)
    }
