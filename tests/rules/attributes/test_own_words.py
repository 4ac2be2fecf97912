"""Fixes write what the layer's editors would, and one habit is one cause."""

import json
from dataclasses import replace

import numpy as np
import pytest

from ng911_qa.model.fix import AssignId
from ng911_qa.model.vocabulary import Severity
from support.algorithms import run
from support.sketch import box, county, findings, point, road, subjects
from support.value_fixes import changes, values_of, with_fixes, with_table

GUIDS = [f"{{{digit}B29FC40-CA47-1067-B31D-00DD010662DA}}" for digit in range(6)]


def named(name, street_type="RD", **values):
    return point(1, "", street_name=name, post_type=street_type, **values)


@pytest.mark.parametrize("code", ["A40", "A75", "Z41", "AAA"])
def test_a_code_is_not_replaced_by_one_that_only_looks_like_it(code):
    (found,) = findings(county(road("", road_class=code), profile="tennessee"), "attribute.domain")
    assert found.fixes == ()
    assert "nearest" not in found.message


@pytest.mark.parametrize(("typed", "meant"), [("Stret", "Street"), ("Avenu", "Avenue"), ("Boulevrd", "Boulevard")])
def test_a_misspelled_word_is(typed, meant):
    (found,) = findings(county(road("Elm St", post_type=typed)), "attribute.domain")
    assert changes(found) == {"St_PosTyp": meant}


@pytest.mark.parametrize(("name", "fixed"), [("K & W", "K AND W"), ("A&M", "A AND M"), ("HILL/DALE", "HILL DALE")])
def test_a_barred_sign_that_is_spoken_becomes_its_word(name, fixed):
    (found,) = findings(county(road("", street_name=name), profile="tennessee"), "attribute.characters")
    assert changes(found) == {"NAME": fixed}


@pytest.mark.parametrize(
    ("name", "others", "moved"),
    [
        ("WEST HAVERLY", [("E", "REED"), ("W", "REED")], None),
        ("NORTHEAST HAVERLY", [("E", "REED"), ("W", "REED")], None),
        ("W HAVERLY", [("E", "REED"), ("W", "REED")], "W"),
        ("WEST HAVERLY", [("E", "REED"), ("W", "HAVERLY")], "W"),
        ("WEST HAVERLY", [("EAST", "REED"), ("WEST", "REED")], "WEST"),
        ("S HAVERLY", [("EAST", "REED"), ("WEST", "REED")], "SOUTH"),
    ],
)
def test_a_direction_word_is_a_name_where_directionals_are_abbreviated(name, others, moved):
    points = [named(name), *(named(other, pre_directional=direction) for direction, other in others)]
    found = findings(county(*points, profile="local"), "attribute.name-parsing")
    assert [set(changes(one).values()) for one in found] == ([{moved, "HAVERLY"}] if moved else [])


@pytest.mark.parametrize(("usual", "written"), [("Av", "Av"), ("AVE", "AVE"), ("St", "Ave"), ("Street", "Avenue")])
def test_a_type_is_moved_in_the_fields_own_spelling(usual, written):
    data = county(named("Elm Avenue", None), named("Oak", usual), named("Ash", usual), profile="local")
    (found,) = findings(data, "attribute.name-parsing")
    assert set(changes(found).values()) == {"Elm", written}


def test_a_label_on_a_road_with_no_addresses_is_no_name_to_parse():
    roads = [road("", street_name="Access Road", left=ends) for ends in ((0, 0), (1, 9))]
    assert subjects(county(*roads), "attribute.name-parsing") == ["roads-2"]


def test_streets_named_for_opposite_directions_are_two_streets():
    pair = road("Northfields Cir", (0, 0), (50, 0)), road("Southfields Cir", (50, 0), (99, 0))
    assert findings(county(*pair), "attribute.name-variant") == []


def test_fractions_turned_into_dates_are_one_cause_whose_rows_name_the_address():
    points = [
        point(number, "Elm St", number_suffix=suffix) for number, suffix in ((3, "2-Jan"), (5, "2-Jan"), (7, "4-Mar"))
    ]
    found = findings(county(*points), "attribute.number")
    assert len({one.cause for one in found}) == 1
    assert sorted(one.message.partition(":")[0] for one in found) == [
        "3 2-Jan Elm Street",
        "5 2-Jan Elm Street",
        "7 4-Mar Elm Street",
    ]


def test_one_wrong_value_is_one_cause_and_another_is_another():
    found = findings(
        county(*(road("Elm St", road_class=one) for one in ("Paved", "Paved", "Gravel"))), "attribute.domain"
    )
    assert (len(found), len({one.cause for one in found})) == (3, 2)


def test_stray_spaces_are_one_cause_in_any_field():
    found = findings(county(road("Elm St", county="Ford "), road("", street_name=" Oak")), "attribute.whitespace")
    assert (len(found), len({one.cause for one in found})) == (3, 1)


@pytest.mark.parametrize(("profile", "safe"), [("local", False), ("nena-2", True)])
def test_a_local_fields_habit_is_not_rewritten_unasked(profile, safe):
    data = county(*[road("Elm St", pre_directional=" ")] * 30, profile=profile)
    (found,) = findings(data, "attribute.whitespace")
    assert (len(found.fix.edits), found.fix.safe) == (30, safe)


@pytest.mark.parametrize(("name", "safe"), [("ENGINE  6", False), ("ENGINE 6 ", True)])
def test_spaces_inside_a_local_agencys_name_may_be_meant(name, safe):
    (found,) = findings(county(box("fire", 0, 0, 9, 9, display_name=name), profile="local"), "attribute.whitespace")
    assert found.fix.safe is safe


@pytest.mark.parametrize("mark", [0, -1, "0", "99999", "NEW", "{00000000-0000-0000-0000-000000000000}"])
def test_a_mark_for_no_id_is_one_finding_and_no_duplicate(mark):
    own = [type(mark)(number) for number in (7, 8, 8)]
    data = county(*(road("Elm St", id=one) for one in (mark, mark, mark, *own)), profile="local")
    assert subjects(data, "id.duplicate") == ["8"]
    (found,) = findings(data, "attribute.placeholder")
    assert (found.feature, len(found.fix.edits), found.fix.doubtful) == (None, 3, True)


def test_a_lone_zero_is_an_id():
    assert findings(county(road("Elm St", id=0), road("Oak St", id=1), profile="local"), "attribute.placeholder") == []


@pytest.mark.parametrize("fids", [[4, -2], [-2, 4]])
def test_after_a_split_the_unsaved_piece_gets_the_new_ids(fids):
    pieces = [road("Elm St", id="Elm_1", GlobalID=GUIDS[0], date_updated=day) for day in ("2020-01-01", "2024-01-01")]
    data = with_table(county(*pieces, profile="local"), fids=np.array(fids))
    copied, global_id = sorted(findings(data, "id.duplicate"), key=lambda one: one.severity.rank)
    assert copied.fix.edits == (AssignId(copied.feature),)
    assert (copied.feature.fid, global_id.feature.fid, global_id.cause) == (-2, -2, copied.cause)
    assert (global_id.severity, global_id.fix.safe) == (Severity.WARNING, False)


def test_a_copied_global_id_gets_a_new_one_written_like_it():
    data = county(*(road("Elm St", GlobalID=guid) for guid in (*GUIDS, GUIDS[0], GUIDS[0])))
    (found,) = findings(data, "id.duplicate")
    new = values_of(replace(found.fix, edits=found.fix.edits[:1]))["GlobalID"]
    assert (len(new), new[0], new.upper()) == (38, "{", new)
    assert findings(with_fixes(data, [found.fix]), "id.duplicate") == []


def test_a_global_id_joined_from_another_table_may_repeat():
    assert findings(county(*(point(1, "Elm St", GlobalID=guid) for guid in GUIDS * 2)), "id.duplicate") == []


@pytest.mark.parametrize("name", ["S & W", "N AND W"])
def test_initials_joined_by_and_are_no_directionals(name):
    assert findings(county(named(name)), "attribute.name-parsing") == []


@pytest.mark.parametrize(("profile", "severity"), [("local", Severity.NOTICE), ("nena-2", Severity.WARNING)])
def test_only_a_standard_wants_a_route_split(profile, severity):
    (found,) = findings(
        county(named("State Highway 7", None, pre_type=None), profile=profile), "attribute.name-parsing"
    )
    assert (found.severity, found.fix.doubtful) == (severity, profile == "local")


@pytest.mark.parametrize(
    ("joined", "severity", "doubtful"),
    [
        ("Elm St Off-Ramp", Severity.NOTICE, True),
        ("Elm St Ramp", Severity.NOTICE, True),
        ("N Elm St", Severity.WARNING, True),
        ("Oak St", Severity.WARNING, False),
    ],
)
def test_words_that_only_a_local_joined_field_has_are_not_dropped_unasked(joined, severity, doubtful):
    data = county(*(road("Elm St", full_street_name=name) for name in (joined, "Elm St")), profile="local")
    (found,) = findings(data, "attribute.full-name")
    assert (found.severity, found.fix.doubtful) == (severity, doubtful)


def test_a_street_does_not_lose_its_type_to_segments_that_lack_it():
    names = ("Chestnut Ave", "Chestnut", "Chestnut")
    data = county(*(road(name, (50 * at, 0), (50 * at + 50, 0)) for at, name in enumerate(names)))
    (found,) = findings(data, "attribute.name-variant")
    assert found.fix.doubtful


def test_a_missing_field_does_not_keep_applyfixes_from_mending_a_value(tmp_path):
    values = {"OIRID": "FORD_1", "SEGID": "1", "NAME": "B & O", "TYPE": "RD"}
    values |= {"L_F_ADD": "1", "L_T_ADD": "9", "R_F_ADD": "2", "R_T_ADD": "8"}
    line = {"type": "LineString", "coordinates": [[-86, 36], [-86.001, 36]]}
    path = tmp_path / "roads.geojson"
    path.write_text(
        json.dumps(
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": values, "geometry": line}]}
        )
    )
    options = {"PROFILE": "tennessee", "LEVEL": "review", "OUTPUT": str(tmp_path / "fixed.gpkg"), "CHANGES": "memory:"}
    made = run("applyfixes", ROADS=str(path), **options)["CHANGES"].getFeatures()
    assert [one["after"] for one in made if one["field"] == "NAME"] == ["B AND O"]


@pytest.mark.parametrize(
    ("profile", "number", "east", "severity"),
    [("local", 3, 0.3, "notice"), ("local", 3, 20, "error"), ("local", 1, 0.3, "error"), ("nena-2", 3, 0.3, "error")],
)
def test_a_local_id_may_number_a_building_with_two_addresses(profile, number, east, severity):
    points = point(1, "Elm St", (0, 0), id="7"), point(number, "Elm St", (east, 0), id="7")
    (found,) = findings(county(*points, profile=profile), "id.duplicate")
    assert (found.severity, found.fix.doubtful) == (severity, severity == "notice")


@pytest.mark.parametrize(
    ("name", "kind", "stored", "expected"),
    [("DIANE", "DR", "Dianne Dr", "Diane Dr"), ("6TH", "DR", "5th Dr", "6th Dr"), ("Elm", "Dr", "ASH DR", "ELM DR")],
)
def test_a_local_joined_field_keeps_its_letter_case(name, kind, stored, expected):
    right = road("", street_name="OAK", post_type="ST", full_street_name="Oak St")
    stale = road("", street_name=name, post_type=kind, full_street_name=stored)
    (found,) = findings(county(right, right, stale, profile="local"), "attribute.full-name")
    assert list(changes(found).values()) == [expected]


@pytest.mark.parametrize(("form", "has_fix"), [("TOWN | {0} W {0}00 N", False), ("AP{0}", True)])
def test_an_id_made_from_the_address_is_not_replaced_by_a_number(form, has_fix):
    points = [point(number, "Elm St", id=form.format(number)) for number in (1, 1, 2, 3, 4, 5, 6, 7)]
    (found,) = findings(county(*points, profile="local"), "id.duplicate")
    assert bool(found.fixes) is has_fix


@pytest.mark.parametrize(("nulls", "severity"), [(0, Severity.NOTICE), (40, Severity.WARNING)])
def test_a_space_that_is_the_usual_empty_value_is_a_notice(nulls, severity):
    roads = [road("Elm St", pre_directional=one) for one in [" "] * 30 + ["N"] * 40 + [None] * nulls]
    assert {one.severity for one in findings(county(*roads, profile="local"), "attribute.whitespace")} == {severity}
