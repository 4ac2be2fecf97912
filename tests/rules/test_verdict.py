"""What was not seen does not pass."""

import json
import zipfile
from dataclasses import replace

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from ng911_qa.model.dataset import UnreadFile
from ng911_qa.rules.catalog import select_check, select_rules
from ng911_qa.rules.causes import causes_of
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.exceptions import accept, apply_exceptions
from support.algorithms import Log, rows, run
from support.data_files import write_plain_layer
from support.paths import REPO
from support.sketch import box, county, findings, point, road

ELM = road("Elm St", (0, 0), (200, 0), left=(1, 99), right=(2, 98))
RANGES = {"L_F_ADD": [1], "L_T_ADD": [99], "R_F_ADD": [2], "R_T_ADD": [98]}


def roads_file(folder, **columns):
    write_plain_layer(folder / "roads.gpkg", ["LINESTRING (-98 39, -97.998 39)"], FULLNAME=["Elm St"], **columns)
    return folder / "roads.gpkg"


def points_file(folder, **columns):
    write_plain_layer(folder / "points.gpkg", ["POINT (-97.9998 39.0001)", "POINT (-97.9996 39.0001)"], **columns)
    return folder / "points.gpkg"


def checked(tmp_path, algorithm="validate", **parameters):
    results = run(algorithm, FINDINGS="memory:", SUMMARY=tmp_path / "summary.json", **parameters)
    summary = json.loads((tmp_path / "summary.json").read_text())
    assert results["VERDICT"] == summary["verdict"]
    assert results["PASSED"] == summary["passed"] == (summary["verdict"] == "passed")
    return summary, rows(results["FINDINGS"])


def test_sound_data_passes(tmp_path):
    points = points_file(tmp_path, ADD_NUM=[11, 21], FULLNAME=["Elm St"] * 2)
    summary, _ = checked(tmp_path, ROADS=roads_file(tmp_path, **RANGES), ADDRESSES=points)
    assert (summary["verdict"], summary["unchecked"]) == ("passed", [])


@pytest.mark.parametrize("columns", [{}, {name: [None] for name in RANGES}], ids=["no fields", "no values"])
def test_roads_without_ranges_are_incomplete_everywhere(tmp_path, columns):
    roads, log, report = roads_file(tmp_path, **columns), Log(), tmp_path / "report.html"
    summary, (finding,) = checked(tmp_path, ROADS=roads, REPORT=report, feedback=log)
    assert (summary["verdict"], finding["rule"]) == ("incomplete", "input.unrecognized")
    assert summary["rules"]["range.overlap"]["status"] == "skipped"
    for text in (summary["unchecked"][0], finding["message"], log.text, report.read_text(encoding="utf-8")):
        assert "No address ranges were found in roads" in text
    with pytest.raises(QgsProcessingException, match="INCOMPLETE"):
        run("validate", ROADS=roads, FAIL_ON="error")


@pytest.mark.parametrize(
    ("algorithm", "rules", "verdict"),
    [("checktopology", "", "passed"), ("validate", "network", "passed"), ("validate", "range.overlap", "incomplete")],
)
def test_only_the_chosen_rules_need_their_fields(tmp_path, algorithm, rules, verdict):
    summary, found = checked(tmp_path, algorithm, ROADS=roads_file(tmp_path), RULES=rules)
    assert (summary["verdict"], len(found)) == (verdict, int(verdict != "passed"))


def test_leaving_out_the_input_rule_hides_its_finding_and_not_the_gap(tmp_path):
    summary, found = checked(tmp_path, ROADS=roads_file(tmp_path), RULES="-input")
    assert (summary["verdict"], found) == ("incomplete", [])


@pytest.mark.parametrize(
    "profile",
    [
        "field_map: {roads: {from_number.left: null, from_number.right: null}}",
        "rules: {range: off, address: off, msag: off, ali: off}",
    ],
)
def test_the_user_can_say_that_there_are_no_ranges(tmp_path, profile):
    (tmp_path / "own.yaml").write_text(profile)
    summary, _ = checked(tmp_path, ROADS=roads_file(tmp_path), PROFILE_FILE=tmp_path / "own.yaml")
    assert summary["verdict"] == "passed"


@pytest.mark.parametrize(("roads", "verdict"), [(2, "passed"), (12, "incomplete")])
def test_zeros_in_every_range_are_believed_only_of_a_few_roads(roads, verdict):
    assert run_rules(county(*[road("Elm St")] * roads), select_check("range,network.unsplit")).verdict == verdict


def test_a_misroute_in_a_gap_has_the_gap_for_its_cause():
    zones = [
        box("fire", *bounds, display_name=name)
        for name, bounds in (("A", (-99, -99, 40, 99)), ("B", (60, -99, 299, 99)))
    ]
    data = county(ELM, point(21, "Elm St", (50, 15)), *zones, box("provisioning", -99, -99, 299, 99))
    (cause,) = causes_of(run_rules(data, select_rules("boundary.gap,address.misroute"))).shared.values()
    assert [one.rule for one in cause] == ["boundary.gap", "address.misroute"]


def test_points_without_numbers_or_streets(tmp_path):
    summary, _ = checked(tmp_path, ADDRESSES=points_file(tmp_path, KIND=["x", "x"]))
    assert [line[:16] for line in summary["unchecked"]] == ["No street names ", "No house numbers"]


def test_boundaries_alone_can_pass(tmp_path):
    write_plain_layer(tmp_path / "fire.gpkg", ["POLYGON ((-98 39, -97 39, -97 40, -98 39))"], NAME=["North"])
    assert checked(tmp_path, FIRE=tmp_path / "fire.gpkg")[0]["verdict"] == "passed"


def test_a_filter_is_said_and_an_empty_layer_does_not_pass(tmp_path):
    points = QgsVectorLayer(str(points_file(tmp_path, ADD_NUM=[11, 21], FULLNAME=["Elm St"] * 2)), "points")
    roads = roads_file(tmp_path, **RANGES)
    points.setSubsetString("ADD_NUM = 11")
    summary, (finding,) = checked(tmp_path, ROADS=roads, ADDRESSES=points)
    assert (summary["verdict"], finding["message"]) == ("passed", "Only a part of points was checked: ADD_NUM = 11")
    points.setSubsetString("ADD_NUM = 12")
    summary, found = checked(tmp_path, ROADS=roads, ADDRESSES=points)
    assert (summary["verdict"], found[0]["rule"]) == ("incomplete", "input.unread")
    assert summary["rules"]["address.duplicate"] == {"status": "skipped", "reason": "points has no features"}


def test_an_unread_file_can_be_accepted():
    data = replace(county(ELM, profile="local"), unread=(UnreadFile("old.shp", "old.shp is damaged."),))
    result = run_rules(data, select_check("network"))
    assert (result.verdict, run_rules(data, select_rules("network")).verdict) == ("incomplete", "incomplete")
    assert apply_exceptions(result, [accept(data, result.findings[0], "not ours", "GIS")]).verdict == "passed"


def test_a_run_in_which_every_rule_is_skipped_is_incomplete():
    assert run_rules(county(ELM), select_check("msag")).verdict == "incomplete"


def test_an_incomplete_check_is_not_exported_or_else_says_so_in_the_zip(tmp_path):
    folder = tmp_path / "data"
    folder.mkdir()
    (folder / "county.gpkg").write_bytes((REPO / "sample" / "county.gpkg").read_bytes())
    (folder / "RailroadCenterLine.dwg").write_bytes(b"AC1032")
    with pytest.raises(QgsProcessingException, match=r"INCOMPLETE.*RailroadCenterLine"):
        run("exportsubmission", DATASET=folder, OUTPUT=tmp_path / "out.zip")
    assert (
        run("exportsubmission", DATASET=folder, OUTPUT=tmp_path / "out.zip", ALLOW_ERRORS=True)["VERDICT"]
        == "incomplete"
    )
    assert json.loads(zipfile.ZipFile(tmp_path / "out.zip").read("summary.json"))["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("street", "first", "north", "reason"),
    [
        ("Oak St", 1, 5000, "No road is near most of them"),
        ("Oak St", 1, 10, "a street that the roads lack, such as Oak Street"),
        ("Elm Ave", 1, 10, "another street type"),
        ("Elm St", 501, 10, "the ranges do not hold their numbers"),
    ],
)
def test_a_town_that_does_not_match_is_one_cause_with_its_reason(street, first, north, reason):
    houses = [point(first + 2 * n, street, (10 * n, north), postal_code=f"6740{n % 2}") for n in range(12)]
    result = run_rules(county(ELM, point(2, "Elm St", (5, -10)), *houses, profile="local"), select_check("address"))
    lead, *others = causes_of(result).findings_with(result.outcomes["input.mismatch"].findings[0])
    assert lead.message.startswith("92% of the points")
    assert reason in lead.message
    assert others
    assert (result.verdict, causes_of(result).counts["error"]) == ("failed", 1)


def test_positions_are_not_passed_where_no_point_matches():
    result = run_rules(county(ELM, *(point(n, "Oak St", (n, 10)) for n in (1, 3, 5))))
    assert (result.outcomes["input.mismatch"].status, result.outcomes["address.wrong-side"].status) == (
        "failed",
        "skipped",
    )


def test_one_missing_road_is_no_mismatch():
    houses = [point(n, street, (n, 10)) for street in ("Elm St", "Oak St") for n in range(1, 25, 2)]
    assert findings(county(ELM, *houses), "input.mismatch") == []


def test_points_without_an_address_are_one_cause_for_each_lack():
    lacking = [point(None, "Elm St"), point(0, "Elm St"), point(7, None), point(None, None)]
    sound = [point(1, "Elm St"), point(None, None, landmark="Fairgrounds"), point(None, "Elm St", milepost="12")]
    found = findings(county(*lacking, *sound), "address.incomplete")
    assert sorted(one.feature.fid for one in found) == [1, 2, 3, 4]
    assert len({one.cause for one in found}) == 3


def test_a_street_that_the_standard_requires_is_reported_once():
    found = findings(county(point(7, None)), "address.incomplete,attribute.required")
    assert [one.rule for one in found if one.field == "St_Name"] == ["attribute.required"]


def test_causes_in_the_outputs(tmp_path):
    spots = [f"POINT (-97.999{n} 39.0001)" for n in range(6)]
    write_plain_layer(
        tmp_path / "points.gpkg", spots, ADD_NUM=[1, 3, 5, None, None, 7], FULLNAME=["Elm St"] * 5 + [None]
    )
    summary, found = checked(tmp_path, ADDRESSES=tmp_path / "points.gpkg", REPORT=tmp_path / "report.html")
    assert (summary["counts"]["error"], summary["causes"]["error"]) == (3, 2)
    cause = {one["source_fid"]: one["cause"] for one in found}
    assert cause[4] == cause[5] != cause[6] == next(one["id"] for one in found if one["source_fid"] == 6)
    assert "Other findings with this cause: 1" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("streets", "causes"), [(3, 3), (30, 1)])
def test_junctions_that_are_never_split_are_one_habit(streets, causes):
    blocks = [
        (road("Elm St", (200 * n, 0), (200 * n + 100, 0)), road("Oak St", (200 * n + 50, 0), (200 * n + 50, 90)))
        for n in range(streets)
    ]
    result = run_rules(county(*(one for block in blocks for one in block)), select_rules("network.unsplit"))
    assert (len(result.findings), sum(causes_of(result).counts.values())) == (streets, causes)


@pytest.mark.parametrize(("mark", "is_doubtful"), [(0, False), (-1, True)])
def test_a_zero_that_may_be_a_house_is_not_taken_away_unasked(mark, is_doubtful):
    others = [road("Oak St", left=(mark, mark), right=(mark, mark))] * 30
    data = county(
        road("Elm St", (0, 0), (90, 0), left=(0, 28), right=(1, 29)),
        *others,
        point(0, "Elm St", (2, 9)),
        profile="local",
    )
    found = [one for one in findings(data, "range.incomplete,attribute.placeholder") if one.feature]
    assert [one.fix.doubtful for one in found] == [is_doubtful] * 2
