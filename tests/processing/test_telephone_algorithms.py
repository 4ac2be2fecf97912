"""The three algorithms and the rules, on the sample county's files."""

import csv
import json
import re
import zipfile

import pytest
from qgis.core import QgsProcessingException

from support.algorithms import Log, run
from support.samples import sample_county, sample_dataset, sample_files
from support.sketch import findings
from support.telephone import write_text

PRIVATE = re.compile(r"SAMPLE CUSTOMER|555-?01\d\d")


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def records_of(path):
    header, *rows = rows_of(path)
    return [dict(zip(header, row)) for row in rows]


def reports_in(folder):
    return {"REPORT": folder / "report.html", "WORKBOOK": folder / "book.xlsx", "SUMMARY": folder / "summary.json"}


def text_of(path):
    if path.suffix != ".xlsx":
        return path.read_text(encoding="utf-8")
    with zipfile.ZipFile(path) as archive:
        return "".join(archive.read(name).decode() for name in archive.namelist())


def test_clean_county_has_no_findings_and_each_planted_fault_is_found():
    assert findings(sample_dataset(), "msag,ali") == []
    planted = {fault.rule for fault in sample_county(True).faults if fault.rule.startswith(("msag", "ali"))}
    assert planted
    assert planted <= {finding.rule for finding in findings(sample_dataset(True), "msag,ali")}


def test_matchali(tmp_path):
    files = sample_files(True)
    results = run("matchali", DATASET=files.dataset, ALI=files.ali, OUTPUT=tmp_path / "o.csv", **reports_in(tmp_path))
    records, summary = records_of(tmp_path / "o.csv"), json.loads(text_of(tmp_path / "summary.json"))
    assert len(records) == len(rows_of(files.ali)) - 1 == summary["ali"]["roads"]["esn"]["records"]
    assert [records[0][name] for name in ("row", "address", "status", "reason")] == [
        *("2", "412 TANNERY RD", "unmatched", "street")
    ]
    assert sum(zone["records"] for zone in summary["zones"]["addresses"]["community"].values()) == len(records)
    assert results["PASSED"] is summary["passed"] is True
    assert all("Add TANNERY RD to the map" in text_of(tmp_path / name) for name in ("report.html", "book.xlsx"))


@pytest.mark.parametrize("algorithm", ["matchali", "validate"])
@pytest.mark.parametrize("first_row", [0, 1])
def test_no_output_has_a_telephone_number_or_a_name_and_text_stays_text(tmp_path, algorithm, first_row):
    files, log = sample_files(True), Log()
    rows = rows_of(files.ali)
    rows[2][5] = "<script>alert(1)</script>"
    for row in rows[3::5]:
        row[2] = "99999"
    outputs = {"OUTPUT" if algorithm == "matchali" else "FINDINGS": tmp_path / "o.csv", **reports_in(tmp_path)}
    extra = {"RULES": "ali"} if algorithm == "validate" else {}
    run(
        algorithm, log, DATASET=files.dataset, ALI=write_text(tmp_path / "in.csv", rows[first_row:]), **outputs, **extra
    )
    assert "street_name = column 6" in log.text
    assert "99999" in text_of(outputs["REPORT"])
    assert "<script>alert" not in text_of(outputs["REPORT"]).lower()
    assert not PRIVATE.search("".join([log.text, *map(text_of, outputs.values())]))


def test_comparemsag_in_both_directions(tmp_path):
    files = sample_files(True)
    tables = {"OUTPUT": tmp_path / "rows.csv", "MAP_RANGES": tmp_path / "map.csv"}
    results = run("comparemsag", DATASET=files.dataset, MSAG=files.msag, **tables, **reports_in(tmp_path))
    summary = json.loads(text_of(tmp_path / "summary.json"))
    for path, direction in zip(tables.values(), ("msag", "map")):
        records = records_of(path)
        unmatched = [record for record in records if record["status"] == "unmatched"]
        assert (len(records), len(unmatched)) == (summary[direction]["records"], summary[direction]["unmatched"])
        assert {record["reason"] for record in unmatched} >= {"street", "zone"}
        assert all(record["detail"] for record in unmatched)
    assert results["PASSED"] is False
    assert "RURAL ROUTE 1" in text_of(tmp_path / "report.html")


@pytest.mark.parametrize(("source", "name"), [("roads", "a.csv"), ("addresses", "a.xlsx"), ("roads", "a.gpkg")])
def test_built_msag_read_back_matches_its_source(tmp_path, source, name):
    inputs = {"DATASET": sample_files(True).dataset, "SOURCE": source}
    run("buildmsag", **inputs, OUTPUT=tmp_path / name)
    run("comparemsag", **inputs, MSAG=tmp_path / name, SUMMARY=tmp_path / "summary.json")
    summary = json.loads(text_of(tmp_path / "summary.json"))
    assert summary["source"] == source
    assert summary["msag"]["matched"] > 100
    assert (summary["msag"]["unmatched"], summary["map"]["unmatched"], summary["set_aside"]) == (0, 0, {})


def test_source_is_the_profiles_unless_given(tmp_path):
    profile = tmp_path / "county.yaml"
    profile.write_text("format: 1\nextends: nena-2\nsettings: {msag_source: addresses}\n")
    log = Log()
    run("buildmsag", log, DATASET=sample_files().dataset, PROFILE_FILE=profile, OUTPUT="memory:")
    assert "rows from SiteStructureAddressPoint" in log.text


def test_refusals(tmp_path):
    files = sample_files()
    with pytest.raises(QgsProcessingException, match="as ADDRESSES"):
        run("buildmsag", ROADS=f"{files.dataset}|layername=RoadCenterLine", SOURCE="addresses", OUTPUT="memory:")
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("matchali", DATASET=files.dataset, ALI=files.ali, OUTPUT=files.ali)
