"""`validate` and the four checks, from the inputs to the verdict."""

import json
import zipfile
from collections import Counter
from dataclasses import replace

import pytest
from qgis.core import QgsProcessingException, QgsRenderContext, QgsVectorLayer

from ng911_qa.layers.exception_store import change_exceptions
from ng911_qa.rules.catalog import all_rules, select_rules
from ng911_qa.rules.declaration import RULES
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.exceptions import accept
from support.algorithms import Log, qgis_process, rows, run, run_and_load
from support.paths import shared_data
from support.samples import sample_dataset, sample_files

FILES = {"REPORT": "report.html", "WORKBOOK": "findings.xlsx", "SUMMARY": "summary.json", "FINDINGS": "findings.gpkg"}


def outputs_in(folder):
    return {name: folder / file for name, file in FILES.items()}


def summary_in(folder):
    return json.loads((folder / "summary.json").read_text())


def faulty():
    return sample_files(faults=True).dataset


@pytest.fixture(scope="module")
def full_run(tmp_path_factory):
    folder, files, log = tmp_path_factory.mktemp("full"), sample_files(faults=True), Log()
    results = run(
        "validate", log, DATASET=files.dataset, MSAG=files.msag, ALI=files.ali, AREAS="memory:", **outputs_in(folder)
    )
    return results, summary_in(folder), log


def test_every_output_tells_the_same_story(full_run):
    results, summary, log = full_run
    findings = rows(results["FINDINGS"])
    counts = Counter(finding["severity"] for finding in findings)
    assert summary["counts"] == {**counts, "excepted": 0}
    assert (results["ERRORS"], results["WARNINGS"], results["PASSED"]) == (counts["error"], counts["warning"], False)
    by_rule = {code: rule["count"] for code, rule in summary["rules"].items() if rule["status"] == "failed"}
    assert by_rule == Counter(finding["rule"] for finding in findings)
    assert [row["id"] for row in rows(f"{results['WORKBOOK']}|layername=Findings")] == [one["id"] for one in findings]
    assert f"FAILED against nena-2 (errors: {counts['error']}," in log.text
    assert "error     range.overlap" in log.text
    assert log.errors == []


def test_findings_are_points_at_the_faults_with_the_public_fields(full_run):
    layer = QgsVectorLayer(full_run[0]["FINDINGS"])
    public = "id rule severity role layer source_fid feature_id related field value message addresses fix status"
    assert set(public.split()) <= set(layer.fields().names())
    assert layer.crs().authid() == "EPSG:4326"
    by_rule = {feature["rule"]: feature for feature in layer.getFeatures()}
    assert not by_rule["schema.layer-missing"].hasGeometry()
    overlap = by_rule["range.overlap"]
    road = QgsVectorLayer(f"{faulty()}|layername={overlap['layer']}").getFeature(overlap["source_fid"])
    assert road["NGUID"] == overlap["feature_id"] != overlap["related"]
    [finding] = run_rules(sample_dataset(faults=True), select_rules("range.overlap")).findings
    assert tuple(overlap.geometry().asPoint()) == pytest.approx(finding.lonlat)


def test_areas_hold_the_gaps_and_overlaps(full_run):
    areas = list(full_run[0]["AREAS"].getFeatures())
    assert {"boundary.gap", "boundary.overlap"} <= {area["rule"] for area in areas}
    assert all(area.geometry().area() > 0 for area in areas)


def test_summary_has_the_public_keys(full_run):
    summary = full_run[1]
    assert (summary["format"], summary["profile"], summary["passed"]) == (1, "nena-2", False)
    assert list(summary["rules"]) == [rule.code for rule in all_rules()]
    assert summary["rules"]["range.overlap"] == {"status": "failed", "count": 1}
    rates = summary["ali"]["roads"]["esn"]
    assert rates["records"] == rates["matched"] + rates["tied"] + rates["unmatched"] > 0
    assert summary["routing"]["affected"] > 0


def test_four_checks_share_out_the_rules(tmp_path):
    ran = []
    for check in ("checkschema", "checkattributes", "checktopology", "checkaddresses"):
        results = run(check, DATASET=sample_files().dataset, SUMMARY=tmp_path / "summary.json", FAIL_ON="warning")
        assert (results["PASSED"], results["ERRORS"], results["WARNINGS"]) == (True, 0, 0)
        ran += summary_in(tmp_path)["rules"]
    joining_each = ["input.filtered", "input.unread", "input.unrecognized"]
    assert sorted(ran) == sorted([*RULES, *joining_each * 3])
    assert summary_in(tmp_path)["rules"]["msag.zone"] == {"status": "skipped", "reason": "no MSAG given"}


@pytest.mark.parametrize(
    ("rules", "fail_on", "fails"),
    [
        ("range.overlap", "never", False),
        ("range.overlap", "error", True),
        ("range.overlap", "warning", True),
        ("range.descending", "error", False),
        ("range.descending", "warning", True),
        ("geometry.short", "warning", False),
    ],
)
def test_fail_on_fails_after_writing_everything(tmp_path, rules, fail_on, fails):
    parameters = {"DATASET": faulty(), "RULES": rules, "FAIL_ON": fail_on, **outputs_in(tmp_path)}
    if fails:
        with pytest.raises(QgsProcessingException, match="FAIL_ON"):
            run("validate", **parameters)
    else:
        run("validate", **parameters)
    assert all(path.exists() for path in outputs_in(tmp_path).values())
    assert {row["rule"] for row in rows(tmp_path / "findings.gpkg")} == {rules}


def test_excepted_error_is_counted_and_passes(tmp_path):
    data = sample_dataset(faults=True)
    [finding] = run_rules(data, select_rules("range.overlap")).findings
    change_exceptions(tmp_path / "exceptions.gpkg", [accept(data, finding, "Posted so", "editor")])
    options = {"RULES": "range.overlap", "EXCEPTIONS": tmp_path / "exceptions.gpkg", "FAIL_ON": "error"}
    results = run("validate", DATASET=faulty(), **options, **outputs_in(tmp_path))
    assert [row["status"] for row in rows(results["FINDINGS"])] == ["excepted"]
    assert (results["PASSED"], summary_in(tmp_path)["counts"]["excepted"]) == (True, 1)


def test_crashed_rule_fails_the_run_and_is_named_everywhere(tmp_path, monkeypatch):
    monkeypatch.setitem(RULES, "range.parity", replace(RULES["range.parity"], check=lambda data: 1 / 0))
    log = Log()
    results = run("validate", log, DATASET=sample_files().dataset, RULES="range.parity", **outputs_in(tmp_path))
    assert (results["PASSED"], results["ERRORS"]) == (False, 0)
    assert "range.parity crashed" in log.errors[0]
    assert summary_in(tmp_path)["rules"]["range.parity"]["status"] == "crashed"
    assert "ZeroDivisionError" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_run_in_which_every_rule_was_skipped_says_that_nothing_was_checked(tmp_path):
    log = Log()
    results = run("validate", log, DATASET=sample_files().dataset, RULES="msag", **outputs_in(tmp_path))
    assert "Nothing was checked: every rule was skipped." in log.lines
    with zipfile.ZipFile(results["WORKBOOK"]) as workbook:
        about = workbook.read("xl/worksheets/sheet3.xml").decode()
    for text in (log.text, about, (tmp_path / "report.html").read_text(encoding="utf-8")):
        assert "Nothing was checked" in text
        assert "PASSED against" not in text


@pytest.mark.parametrize("in_file", [False, True])
def test_findings_load_with_a_shape_and_a_color_for_each_severity(tmp_path, in_file):
    destination = tmp_path / "findings.gpkg" if in_file else "TEMPORARY_OUTPUT"
    layer = run_and_load("validate", "FINDINGS", destination, DATASET=faulty(), RULES="geometry")
    renderer, context, looks = layer.renderer(), QgsRenderContext(), set()
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        marker = renderer.symbolForFeature(feature, context).symbolLayer(0)
        looks.add((feature["severity"], int(marker.shape()), marker.color().name()))
    renderer.stopRender(context)
    assert [len(set(values)) for values in zip(*looks)] == [len(looks)] * 3 == [3, 3, 3]


def test_headless_run_on_cambridge_needs_no_configuration(tmp_path):
    city = shared_data("cambridge")
    layers = {"ROADS": city / "centerlines_2015.geojson", "ADDRESSES": city / "address_points_2015.gpkg"}
    process = qgis_process("validate", **layers, FAIL_ON="error", **outputs_in(tmp_path))
    assert process.returncode != 0
    assert "FAILED against local" in process.stdout
    assert "Traceback" not in process.stdout + process.stderr
    rules = summary_in(tmp_path)["rules"]
    # Of 47 sides that run from high to low, five are on courts or agree with their houses: Chauncy Ln, King Pl,
    # Mercer Cir, Rindge Ter and Sibley Ct.
    assert (rules["range.overlap"]["count"], rules["range.descending"]["count"]) == (70, 42)


def test_headless_run_on_census_ranges_prints_the_verdict_with_no_output_named():
    process = qgis_process("validate", DATASET=shared_data("tiger"))
    assert process.returncode == 0, process.stderr
    assert "against local (errors:" in process.stdout
    assert "crashed: 0." in process.stdout
