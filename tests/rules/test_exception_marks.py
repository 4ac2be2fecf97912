"""Exception fields: read by the checks, and written on export."""

from dataclasses import replace

import pytest

from ng911_qa.model.column import Column
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.table import Field
from ng911_qa.model.vocabulary import FieldType, Role
from ng911_qa.operations.conversion.submission import submission
from ng911_qa.repairs.road_edits import flip_road
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.exceptions import apply_exceptions
from ng911_qa.standards.recognition import Offered, recognize
from support.sketch import box, county, findings, point, road

GEOCOMM = "extends: nena-2\nsettings: {geocomm_field: GC_Exception}"
RULES = "range.overlap,address.duplicate,boundary.outside,network.near-miss"


def loaded(tables, profile_text=GEOCOMM):
    found = recognize([Offered(table) for table in tables], profile_text=profile_text)
    return Dataset.build(found.profile, found.bindings)


def coded(features, *codes, profile_text=GEOCOMM):
    table = county(*features).layers[0].table
    fields, columns = (*table.fields, Field("gc_exception", FieldType.TEXT)), {"gc_exception": Column.of(list(codes))}
    return loaded([replace(table, fields=fields, columns={**table.columns, **columns})], profile_text)


def still_open(data):
    return [one.rule for one in apply_exceptions(run_rules(data, select_rules(RULES))).findings if one.status == "open"]


OVERLAPPING = road("Main St", (0, 0), (100, 0), left=(1, 99)), road("Main St", (100, 0), (200, 0), left=(51, 151))


@pytest.mark.parametrize("code", ["103", "003, 103", "701", "601,999"])
def test_a_code_on_either_road_settles_an_overlap(code):
    assert still_open(coded(OVERLAPPING, code, None)) == still_open(coded(OVERLAPPING, None, code)) == []


@pytest.mark.parametrize("code", [None, "1030", "702", "601", "9999"])
def test_other_codes_do_not(code):
    assert still_open(coded(OVERLAPPING, code, code)) == ["range.overlap"]


def test_codes_count_only_where_the_profile_switches_them_on():
    assert still_open(coded(OVERLAPPING, "103", "999", profile_text="extends: nena-2")) == ["range.overlap"]


def test_one_code_does_not_accept_three_duplicates():
    points = [point(1, "Main St", (x, 10)) for x in (0, 30, 60)]
    assert "address.duplicate" in still_open(coded(points, "112", None, None))
    assert still_open(coded(points, "112", "112", "112")) == []


def test_a_flip_takes_an_ignored_range_to_the_other_side():
    edits = flip_road(coded(OVERLAPPING, "3,701", None), 0).edits
    assert edits[-1].values["gc_exception"] == "3,702"


def test_an_export_adds_the_codes_of_accepted_findings_and_leaves_out_999():
    data = coded([*OVERLAPPING, road("Oak St"), road("Elm St")], "3", None, "999", None)
    ((table, _),) = submission(data, accepted=findings(data, "range.overlap")).layers
    assert table.columns["GC_Exception"].tolist() == ["003,103", "103", None]
    assert still_open(loaded([table])) == []


@pytest.mark.parametrize(
    ("standard", "field", "none", "dangle", "inside", "both"),
    [
        ("oklahoma", "TopoExcept", "NO_EXCEPTION", "DANGLE_EXCEPTION", "INSIDE_EXCEPTION", "BOTH_EXCEPTION"),
        ("kansas", "EXCEPTION", "NOT EXCEPTION", "EXCEPTION DANGLES", "EXCEPTION INSIDE", "EXCEPTION BOTH"),
    ],
)
def test_a_states_own_marks_are_read_and_written(standard, field, none, dangle, inside, both):
    def leaving(*marks):
        roads = (
            road(f"{row} St", (50, 50 * row), (300, 50 * row), exception=mark) for row, mark in enumerate(marks, 1)
        )
        return county(*roads, box("provisioning", 0, 0, 100, 400), profile=standard)

    assert still_open(leaving(none, dangle)) == ["boundary.outside"] * 2
    assert still_open(leaving(inside, both)) == []
    data = leaving(none, dangle, inside)
    layers = submission(data, accepted=findings(data, "boundary.outside")).layers
    roads = next(table for table, spec in layers if spec.role is Role.ROADS)
    assert roads.columns[field].tolist() == [inside, both, inside]


@pytest.mark.parametrize(("note", "expected"), [(None, ["address.duplicate"]), ("Two houses", [])])
def test_any_anomaly_note_accepts_a_nad_duplicate(note, expected):
    points = [point(1, "Main St", (x, 10), exception=note) for x in (0, 30)]
    assert still_open(county(*points, profile="nad")) == expected
