import sqlite3
from contextlib import closing
from datetime import date

import numpy as np
import pytest
from osgeo import ogr

from ng911_qa.layers.exception_store import TABLE, change_exceptions, read_exceptions, stored_exceptions
from ng911_qa.model.errors import InputError
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.exceptions import Acceptance, accept, apply_exceptions
from support.sketch import county, road

MAIN = road("Main St", (0, 0), (100, 0), left=(1, 99), id="main")
RULES = "range.overlap,network.near-miss"


def side_street(gap=2, left=(51, 151), **values):
    return road("Main St", (100 + gap, 0), (300, 0), left=left, id="side", **values)


def checked(*features, **options):
    return run_rules(county(*features, **options), select_rules(RULES))


def accepted(result, expires=None):
    return [accept(result.data, finding, "Checked on site", "editor", expires) for finding in result.findings]


def open_rules(result, exceptions):
    return {one.rule for one in apply_exceptions(result, exceptions).findings if one.status == "open"}


def test_an_accepted_error_is_counted_and_no_longer_fails_the_data():
    result = checked(MAIN, side_street())
    excepted = apply_exceptions(result, accepted(result))
    assert (result.passed, excepted.passed) == (False, True)
    assert excepted.counts["excepted"] == len(result.findings) == 2
    assert apply_exceptions(excepted, ()).counts == result.counts


def test_exceptions_outlast_new_row_numbers_another_crs_and_unrelated_edits():
    exceptions = accepted(checked(MAIN, side_street()))
    later = checked(road("Elm St"), side_street(speed_limit=30), MAIN, crs="EPSG:4326")
    assert open_rules(later, exceptions) == set()


@pytest.mark.parametrize(
    ("edited", "returns"), [(side_street(left=(41, 151)), "range.overlap"), (side_street(gap=1), "network.near-miss")]
)
def test_a_finding_returns_when_what_it_was_about_changes(edited, returns):
    assert open_rules(checked(MAIN, edited), accepted(checked(MAIN, side_street()))) == {returns}


@pytest.mark.parametrize(("now", "expected"), [("2030-06-30T23:00", 0), ("2030-07-01T01:00", 2)])
def test_an_exception_holds_through_its_last_day(now, expected):
    exceptions = accepted(checked(MAIN, side_street()), expires=date(2030, 6, 30))
    assert len(open_rules(checked(MAIN, side_street(), now=np.datetime64(now, "ms")), exceptions)) == expected


def test_wyomings_mark_accepts_only_the_rules_that_it_names():
    roads = [
        road("MAIN ST", *line, left=(1, 99), id=name, exception="EXCEPTION DANGLES")
        for name, line in (("main", [(0, 0), (100, 0)]), ("side", [(102, 0), (300, 0)]))
    ]
    assert open_rules(checked(*roads, profile="wyoming"), ()) == {"range.overlap"}


def exception(finding_id, reason="It's fine'); DROP TABLE x; -- é"):
    return Acceptance(finding_id, "range.gap", "abc", reason, "editor", date(2026, 1, 2), None, "Roads", "r1", "A gap")


def test_stored_exceptions_come_back_whole(tmp_path):
    path = tmp_path / "données" / "exceptions.gpkg"
    assert stored_exceptions(path) == []
    change_exceptions(path, add=[exception("a"), exception("b"), exception("c")])
    change_exceptions(path, add=[exception("b", "Reworded")], remove=["c"])
    assert read_exceptions(f"{path}|layername={TABLE}") == [exception("a"), exception("b", "Reworded")]


def test_the_table_goes_beside_the_users_layers(tmp_path):
    path = tmp_path / "county.gpkg"
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    source.CreateLayer("roads")
    del source
    with pytest.raises(InputError, match=TABLE):
        read_exceptions(path)
    change_exceptions(path, add=[exception("a")])
    assert {layer.GetName() for layer in ogr.Open(str(path))} == {"roads", TABLE}


def test_a_newer_format_is_neither_read_nor_changed(tmp_path):
    path = tmp_path / "exceptions.gpkg"
    change_exceptions(path, add=[exception("a")])
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE ng911_exceptions SET format = 2")
    with pytest.raises(InputError, match="format 2"):
        change_exceptions(path, remove=["a"])


def test_another_kind_of_file_is_left_alone(tmp_path):
    path = tmp_path / "notes.gpkg"
    path.write_text("my notes")
    with pytest.raises(InputError, match="Cannot read"):
        change_exceptions(path, add=[exception("a")])
    assert path.read_text() == "my notes"


def test_a_save_that_fails_changes_nothing_and_leaves_no_lock(tmp_path):
    path = tmp_path / "exceptions.gpkg"
    change_exceptions(path, add=[exception("a")])
    with closing(sqlite3.connect(path)) as database:
        database.execute(f"CREATE TRIGGER full BEFORE INSERT ON {TABLE} BEGIN SELECT RAISE(ABORT, 'full'); END")
    with pytest.raises(InputError, match=r"Cannot save exceptions .*full") as refusal:
        change_exceptions(path, add=[exception("b")], remove=["a"])
    assert refusal.traceback  # which keeps the frames that had the file open
    with closing(sqlite3.connect(path, timeout=0)) as database:
        database.execute("BEGIN EXCLUSIVE")
    assert read_exceptions(path) == [exception("a")]
