"""The replay tool, on a street of two blocks."""

import copy
import csv
import subprocess
import uuid
from dataclasses import replace

import pytest
from osgeo import ogr, osr
from qgis.PyQt.QtGui import QColor, QImage

from plugin_zip import shipped_files
from replay.__main__ import main
from replay.algorithms import read_rows, run
from replay.check_comparison import compare_checks
from replay.data_sets import DataSet, ReplayError, find_data_sets
from replay.fix_comparison import caused_findings, compare_fixes
from replay.labels import Label, score
from replay.repeatable_ids import repeatable_ids
from replay.report import Report
from replay.sampling import Pick, candidates, sample
from replay.sheet import write_sheet
from replay.versions import RELEASE, Task, Version
from replay.worker import perform
from support.algorithms import register_provider
from support.paths import REPO

ROAD_FIELDS = ("NGUID", "St_Name", "St_PosTyp", "FromAddr_L", "ToAddr_L", "FromAddr_R", "ToAddr_R")


def write_town(path, second_block=(91, 199, 102, 198), name="Main", second_id="road-2"):
    """By default, the blocks' left ranges overlap."""
    roads = [
        ("LINESTRING (0 0, 200 0)", "road-1", "Main", "Street", 1, 99, 2, 98),
        ("LINESTRING (200 0, 400 0)", second_id, name, "Street", *second_block),
    ]
    points = [(f"POINT ({2 * number} 15)", f"point-{number}", "Main", "Street", number) for number in (15, 95, 151)]
    crs = osr.SpatialReference()
    crs.ImportFromProj4("+proj=tmerc +lat_0=39 +lon_0=-98 +datum=WGS84 +units=m")
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    for title, kind, fields, rows in (
        ("roads", ogr.wkbLineString, ROAD_FIELDS, roads),
        ("address_points", ogr.wkbPoint, (*ROAD_FIELDS[:3], "Add_Number"), points),
    ):
        layer = file.CreateLayer(title, crs, kind)
        for field, value in zip(fields, rows[0][1:]):
            layer.CreateField(ogr.FieldDefn(field, ogr.OFTInteger if isinstance(value, int) else ogr.OFTString))
        for wkt, *values in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
            for field, value in zip(fields, values):
                feature[field] = value
            layer.CreateFeature(feature)
    return {"DATASET": str(path)}


@pytest.fixture(scope="module")
def faulty(tmp_path_factory):
    register_provider()
    return write_town(tmp_path_factory.mktemp("replay") / "town.gpkg", name="Main ")


@pytest.fixture(scope="module")
def faulty_check(faulty):
    return perform("check", faulty)


@pytest.fixture(scope="module")
def mended(faulty, tmp_path_factory):
    return write_town(tmp_path_factory.mktemp("replay") / "town.gpkg", (101, 199, 102, 198))


@pytest.fixture(scope="module")
def mended_check(mended):
    return perform("check", mended)


def finding_of(check, rule):
    (finding,) = (one for one in check["findings"] if one["rule"] == rule)
    return finding


def compared(old, new):
    report = Report()
    compare_checks(report, old, new)
    return report


def differing(report):
    return [" ".join(line.split()[1:]) for line in report.lines if line.startswith("!")]


def test_findings_that_came_and_went_are_listed(faulty_check, mended_check):
    overlap = finding_of(faulty_check, "range.overlap")
    went, came = compared(faulty_check, mended_check), compared(mended_check, faulty_check)
    assert "range.overlap 1 0 . 1 . . . . ." in differing(went)
    assert f"        + {overlap['id']} {overlap['message']}" in came.lines
    assert any(line.startswith("points: 66.67% matched") and "=> 100.00%" in line for line in differing(went))


@pytest.mark.parametrize(
    ("field", "counts"), [("message", "1 . . ."), ("severity", ". 1 . ."), ("fix", ". . 1 ."), ("place", ". . . 1")]
)
def test_a_finding_that_changed_is_one_difference(faulty_check, field, counts):
    changed = copy.deepcopy(faulty_check)
    finding_of(changed, "range.overlap")[field] = "another"
    report = compared(faulty_check, changed)
    assert report.differences == 1
    assert differing(report)[0].startswith(f"range.overlap 1 1 . . {counts}")


def test_a_field_that_is_no_longer_recognized_is_a_difference(faulty_check):
    changed = copy.deepcopy(faulty_check)
    del changed["fields"]["roads"]["ToAddr_L"]
    assert differing(compared(faulty_check, changed)) == ["field of roads ToAddr_L: to_number:left => none"]


def test_added_outputs_are_shown_and_are_no_difference(faulty_check):
    old, new = copy.deepcopy(faulty_check), copy.deepcopy(faulty_check)
    added = {"verdict": "failed", "causes": {"error": 1}, "conventions": {"even_side": "right"}}
    old["summary"] = {key: value for key, value in old["summary"].items() if key not in added}
    new["summary"] |= added
    for before, now in zip(old["findings"], new["findings"]):
        before.pop("cause", None)
        now["cause"] = now["id"]
    report = compared(old, new)
    assert report.differences == 0
    assert {'  causes: {"error": 1}', '  conventions: {"even_side": "right"}'} <= set(report.lines)
    new["summary"]["verdict"] = "incomplete"
    assert compared(old, new).differences == 1


def test_a_refusal_on_one_side_and_any_crash_are_differences(faulty_check, tmp_path):
    (tmp_path / "bad.gpkg").write_text("not a GeoPackage")
    refused, crashed = perform("check", {"DATASET": str(tmp_path / "bad.gpkg")}), {"crashed": "KeyError: 1"}
    assert "bad.gpkg" in refused["refused"]
    pairs = [(refused, refused), (refused, faulty_check), (faulty_check, refused), (crashed, crashed)]
    assert [compared(*pair).differences for pair in pairs] == [0, 1, 1, 1]


def test_fixes_are_compared_with_their_effects(faulty, faulty_check):
    fixes = perform("fixes", faulty)
    assert ["attribute.whitespace", "change roads#2 St_Name: 'Main ' -> 'Main'"] in fixes["safe"]["changes"]
    harmful = copy.deepcopy(fixes)
    harmful["safe"]["changes"].append(["range.overlap", "change roads#1 ToAddr_L: '99' -> '9'"])
    harmful["safe"]["after"]["matching"]["matched"] -= 1
    harmful["safe"]["after"]["findings"].append({**finding_of(faulty_check, "range.overlap"), "id": "new"})
    harmful["safe"]["second_run"] = {"range.overlap": 1}
    report = Report()
    compare_fixes(report, faulty_check, fixes, faulty_check, harmful)
    changes, caused, points, again = differing(report)
    assert changes == "changes of range.overlap: 1 came, 0 went"
    assert caused == "new findings: none => range.overlap (error) 1"
    assert points.endswith("FELL")
    assert again == "a second run changes: none => range.overlap 1"


def test_new_ids_are_the_same_in_every_replay(faulty, tmp_path):
    inputs, new_ids = write_town(tmp_path / "town.gpkg", second_id="road-1"), []
    for attempt in "ab":
        outputs = {name: tmp_path / f"{name}-{attempt}.gpkg" for name in ("OUTPUT", "CHANGES")}
        with repeatable_ids():
            run("applyfixes", inputs, LEVEL="review", RULES="id.duplicate", **outputs)
            (change,) = read_rows(outputs["CHANGES"])
            new_ids.append((change["after"], uuid.uuid4()))
    assert new_ids[0] == new_ids[1]


def test_a_finding_under_a_new_id_was_not_caused_by_a_fix(faulty_check, mended_check):
    renamed = {"findings": [{**one, "id": one["id"][::-1]} for one in faulty_check["findings"]]}
    assert caused_findings(faulty_check, renamed) == []
    assert finding_of(faulty_check, "range.overlap") in caused_findings(mended_check, faulty_check)


def test_labels_score_findings_by_id_and_fixes_by_their_edits(faulty, faulty_check, mended_check):
    key = finding_of(faulty_check, "attribute.whitespace")["id"]
    good = Label("town", "attribute.whitespace", key, "true", "good", "")
    labels, judged = [good, replace(good, label="false", fix_label="bad")], perform("check", faulty, [key])

    def met(check):
        return [aim for aim, by_label in score(labels, check, judged).items() if all(by_label.values())]

    assert met(judged) == ["true kept", "good fixes kept"]
    assert met({**judged, "fix_edits": {key: ["another edit"]}}) == ["true kept", "bad fixes gone"]
    assert met(mended_check) == ["false gone", "bad fixes gone"]


def test_a_sample_is_seeded_and_gives_each_rule_a_turn(faulty_check, mended_check):
    picks = [Pick("town", "came", {"id": str(n), "rule": "common" if n else "rare"}) for n in range(100)]
    assert [pick.finding["rule"] for pick in sample(picks, 3, seed=1)] == ["common", "common", "rare"]
    assert sample(picks, 9, seed=1) == sample(picks[::-1], 9, seed=1) != sample(picks, 9, seed=2)
    changed = candidates("town", faulty_check, mended_check, "changed", ["range"])
    assert list(changed) == [Pick("town", "went", finding_of(faulty_check, "range.overlap"))]


def test_a_sheet_shows_a_finding_before_and_after_its_fix(faulty, faulty_check, tmp_path):
    finding = finding_of(faulty_check, "attribute.whitespace")
    scene = perform("scenes", faulty, [finding["id"]])["scenes"][finding["id"]]
    (road,) = (one for one in scene["after"] if one["part"] == "subject")
    assert (road["left"], road["right"]) == (["91", "199"], ["102", "198"])
    assert "151" in [one.get("number") for one in scene["before"]]
    assert "“Main ”→“Main”" in scene["edits"]

    pick = Pick("town", "stayed", finding)
    pages = write_sheet([(pick, scene), *[(pick, {})] * 12], tmp_path)
    assert [page.name for page in pages] == ["page-01.png", "page-02.png"]
    image, red = QImage(str(pages[0])), QColor("#d7191c").rgb()
    for x in (image.width() // 12, image.width() // 4):  # the middles of the first panel's two maps
        assert any(image.pixel(x, y) == red for y in range(image.height() // 4))
    with (tmp_path / "panels.csv").open(encoding="utf-8") as file:
        assert [row["finding_id"] for row in csv.DictReader(file)] == [finding["id"]] * 13


def test_data_sets_are_found_by_place_and_name(tmp_path):
    for name in ("ames.gpkg", "boone.csv", "labels.csv", "notes.txt"):
        (tmp_path / name).write_text(name)
    assert [(one.name, *one.inputs) for one in find_data_sets([tmp_path])] == [
        ("ames", "DATASET"),
        ("boone", "ADDRESSES"),
    ]
    assert find_data_sets([tmp_path], ["am"]) == find_data_sets([tmp_path / "ames.gpkg"])
    with pytest.raises(ReplayError, match="No data set is called cass"):
        find_data_sets([tmp_path], ["cass"])


def test_other_data_has_another_place_in_the_cache(faulty, mended):
    assert Task("check", DataSet("town", faulty)).file_name() != Task("check", DataSet("town", mended)).file_name()


def test_an_unknown_commit_is_named(faulty, tmp_path):
    with pytest.raises(SystemExit, match="no-such-commit"):
        main([faulty["DATASET"], "--against", "no-such-commit", "--cache", str(tmp_path)])


def test_a_replay_runs_the_other_commit_once_and_from_its_own_files(faulty, tmp_path, capfd):
    if subprocess.run(["git", "-C", REPO, "cat-file", "-e", RELEASE], capture_output=True, check=False).returncode:
        pytest.skip("the release is not in this checkout's history")
    release = Version.of_commit(RELEASE, tmp_path)
    tables = release.plugins / "ng911_qa" / "rules" / "finding_tables.py"
    tables.write_text(tables.read_text("utf-8").replace("finding.message,", "'Exported',"), "utf-8")
    main([faulty["DATASET"], "--no-fixes", "--cache", str(tmp_path), "--examples", "9"])
    printed = capfd.readouterr()
    assert f"{RELEASE}: town, check" in printed.err
    assert "message: Exported => Main" in printed.out
    assert f"differences from {RELEASE}: town" in printed.out.splitlines()[-1]

    (cached,) = release.records([Task("check", DataSet("town", faulty))])
    assert cached["findings"][0]["message"] == "Exported"
    assert capfd.readouterr().err == ""


def test_it_stays_out_of_the_zip():
    assert not [name for name in shipped_files(REPO) if name.startswith(("tools/", "build/"))]
