import json
import zipfile

import pytest
from qgis.core import QgsProcessingException

from support.algorithms import Log, rows, run
from support.paths import shared_data
from support.samples import sample_files
from support.sketch import box, point, road
from support.versions import saved


def compare(folder, **parameters):
    outputs = dict.fromkeys(("ADDED", "REMOVED", "CHANGED", "FINDINGS"), "memory:")
    files = {"REPORT": folder / "r.html", "WORKBOOK": folder / "w.xlsx", "SUMMARY": folder / "s.json"}
    results = run("compareversions", **{**outputs, **files, **parameters})
    return results, json.loads(files["SUMMARY"].read_text()), files["REPORT"].read_text(encoding="utf-8")


def changes(results):
    return sorted((row["name"], row["field"], row["before"], row["after"]) for row in rows(results["CHANGED"]))


def oak(*xs, **values):
    return road("Oak St", *((x, 0) for x in xs), **{"left": (1, 99), "right": (2, 98), **values})


@pytest.fixture
def versions(tmp_path):
    earlier = [
        oak(0, 200, id="r", date_updated="2020-01-01"),
        point(1, "Oak St", (10, 9), id="a", OwnerName="Ann Alder", Remark="gate"),
        point(3, "Oak St", (30, 9), id="b", Remark=" "),
        point(501, "Oak St", (500, 9), id="gone"),
    ]
    current = [
        oak(200, 0, id="r", left=(1, 97), date_updated="2021-01-01"),
        point(3, "Oak St", (35, 9), id="b2"),
        point(1, "Oak St", (10, 9), id="a", OwnerName="Bo Birch", Remark="<b>call</b> 785-555-0142"),
        point(8, "Oak St", (80, -9), id="new"),
    ]
    return {"EARLIER": saved(tmp_path / "old.gpkg", *earlier), "DATASET": saved(tmp_path / "new.gpkg", *current)}


def test_lists_what_was_added_removed_and_changed(versions, tmp_path):
    results, summary, _ = compare(tmp_path, **versions)
    assert [(row["name"], row["feature_id"]) for row in rows(results["ADDED"])] == [("8 Oak Street", "new")]
    assert [row["feature_id"] for row in rows(results["REMOVED"])] == ["gone"]
    assert changes(results) == [
        ("1 Oak Street", "OwnerName", "(withheld)", "(withheld)"),
        ("1 Oak Street", "Remark", "gate", "<b>call</b> (withheld)"),
        ("3 Oak Street", "(geometry)", None, "moved by 5.0 m"),
        ("3 Oak Street", "NGUID", "b", "b2"),
        ("Oak Street", "(geometry)", None, "reversed"),
        ("Oak Street", "ToAddr_L", "99", "97"),
    ]
    assert [(row["rule"], row["feature_id"]) for row in rows(results["FINDINGS"])] == [("id.changed", "b2")]
    assert (summary["format"], summary["counts"]) == (1, {"added": 1, "removed": 1, "changed": 3})
    rates = summary["match_rates"]["addresses.roads"]
    assert (rates["earlier"]["unmatched"], rates["current"]["unmatched"]) == (1, 0)


def test_private_values_reach_no_output_and_text_stays_text(versions, tmp_path):
    log = Log()
    _, summary, page = compare(tmp_path, feedback=log, **versions)
    with zipfile.ZipFile(tmp_path / "w.xlsx") as workbook:
        sheets = "".join(workbook.read(name).decode() for name in workbook.namelist())
    assert "OwnerName" in sheets
    for secret in ("Alder", "Birch", "555-0142"):
        assert secret not in page + sheets + json.dumps(summary) + log.text
    assert "&lt;b&gt;call" in page


def test_a_telephone_number_in_a_features_name_is_withheld(tmp_path):
    def version(name, nguid):
        house = point(1, "Oak St", id=nguid, additional_location="call 785-555-0142")
        return saved(tmp_path / name, house, box("fire", 0, 0, 9, 9, id=nguid, display_name="FD 785-555-0143"))

    results, _, page = compare(tmp_path, EARLIER=version("old.gpkg", "a"), DATASET=version("new.gpkg", "b"), RULES="id")
    assert [name for name, *_ in changes(results)] == ["1 Oak Street call (withheld)", "FD (withheld)"]
    assert "555-014" not in page + str(rows(results["FINDINGS"]))


def test_a_fault_that_stands_is_not_new_when_its_features_get_new_ids(tmp_path):
    def version(name, ids, *more):
        return saved(tmp_path / name, oak(0, 200, id=ids[0]), oak(200, 400, id=ids[1]), *more)

    earlier = version("old.gpkg", "ab", road("Elm St", (0, 50), (90, 50), left=(99, 1), id="e"))
    current = version("new.gpkg", "yx", road("Ash St", (0, 900), (90, 900), left=(99, 1), id="f"))
    _, summary, _ = compare(tmp_path, DATASET=current, EARLIER=earlier, RULES="range.overlap,range.descending")
    assert summary["findings"]["rules"] == {
        "range.descending": {"earlier": 1, "current": 1, "new": 1, "resolved": 1},
        "range.overlap": {"earlier": 2, "current": 2, "new": 0, "resolved": 0},
    }


def test_another_format_and_crs_change_nothing(tmp_path):
    features = [oak(0, 200, id="r"), point(1, "Oak St", (10, 9), id="a")]
    earlier = saved(tmp_path / "old.gdb", *features, crs="EPSG:32614")
    results, summary, page = compare(tmp_path, DATASET=saved(tmp_path / "new.gpkg", *features), EARLIER=earlier)
    assert summary["counts"] == {"added": 0, "removed": 0, "changed": 0}
    assert [code for code, one in summary["findings"]["rules"].items() if one["new"] or one["resolved"]] == [
        "schema.crs"
    ]
    assert results["PASSED"]
    assert "Every feature kept its ID" in page


def test_match_rates_of_the_telephone_files(tmp_path):
    files = sample_files(False)
    half = f"{files.dataset}|layername=RoadCenterLine|subset=fid > 150"
    inputs = {"DATASET": files.dataset, "EARLIER_ROADS": half, "MSAG": files.msag, "ALI": files.ali}
    _, summary, page = compare(tmp_path, RULES="range.gap", **inputs)
    for name in ("ali.roads.esn", "msag.rows"):
        rates = summary["match_rates"][name]
        assert rates["earlier"]["unmatched"] > rates["current"]["unmatched"] == 0
    assert "Only in the current version, so not compared" in page
    assert "ALI on the roads, by ESN" in page


def test_a_conversion_to_another_standard_keeps_every_feature(tmp_path):
    earlier, current = sample_files(False).dataset, tmp_path / "converted.gpkg"
    run("convert", DATASET=earlier, TARGET="tennessee", OUTPUT=current)
    _, summary, page = compare(tmp_path, DATASET=current, EARLIER=earlier, RULES="range")
    for layer in (summary["layers"]["roads"], summary["layers"]["addresses"]):
        assert (layer["added"], layer["removed"]) == (0, 0)
        assert not {"PREDIR", "NAME", "TYPE", "(geometry)"} & set(layer["fields"])
    assert "The earlier version is under nena-2" in page
    assert summary["passed"], "IDs in the new standard's form are only notices"


@pytest.mark.parametrize("algorithm", ["validate", "checkattributes"])
def test_the_checks_take_an_earlier_version(algorithm, versions):
    found = rows(run(algorithm, RULES="id.changed,id.reused", FINDINGS="memory:", **versions)["FINDINGS"])
    assert [row["feature_id"] for row in found] == ["b2"]


def test_applyfixes_restores_an_id(versions, tmp_path):
    run("applyfixes", RULES="id.changed", LEVEL="review", OUTPUT=tmp_path / "fixed.gpkg", **versions)
    fixed = rows(f"{tmp_path / 'fixed.gpkg'}|layername=SiteStructureAddressPoint")
    assert [row["NGUID"] for row in fixed] == ["b", "a", "new"]


def test_clear_errors(versions, tmp_path):
    current, before = versions["DATASET"], versions["EARLIER"].read_bytes()
    roads, points = saved(tmp_path / "r.gpkg", oak(0, 9)), saved(tmp_path / "p.gpkg", point(1, "Oak St"))
    for parameters, message in (
        ({"DATASET": current}, "Give the earlier version"),
        ({**versions, "ID_FIELD": "Nope"}, "No layer has the ID field Nope"),
        ({**versions, "ID_FIELD": "OwnerName"}, "people's names"),
        ({"DATASET": roads, "EARLIER": points}, "no layer that the current one has"),
        ({**versions, "ADDED": versions["EARLIER"]}, "old.gpkg"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("compareversions", **parameters)
    assert versions["EARLIER"].read_bytes() == before


@pytest.fixture
def cambridge():
    folder = shared_data("cambridge")
    return {"ROADS": folder / "centerlines_2026.geojson", "EARLIER_ROADS": folder / "centerlines_2015.geojson"}


def test_cambridge_kept_its_ids_and_regenerated_its_global_ids(cambridge, tmp_path):
    results, summary, page = compare(tmp_path, RULES="id", **cambridge)
    identifiers = summary["layers"]["roads"]["identifiers"]
    assert {name: (one["values_in_both"], one["regenerated"]) for name, one in identifiers.items()} == {
        "ID": (2572, False),
        "GlobalID": (0, True),
    }
    assert page.index("Every GlobalID in centerlines_2026 was regenerated") < page.index('class="tiles"')
    assert "GlobalID" not in summary["layers"]["roads"]["fields"]
    # The city numbers a street's segments in order, and renumbered these three streets.
    assert {row["street"] for row in rows(results["FINDINGS"])} == {"Green St", "Main St", "Pilgrim St"}


def test_cambridge_by_global_id_is_one_finding(cambridge):
    results = run("compareversions", ID_FIELD="globalid", FINDINGS="memory:", **cambridge)
    (finding,) = rows(results["FINDINGS"])
    assert (finding["rule"], finding["fix"]) == ("id.changed", "Restore GlobalID throughout the layer")
    assert not results["PASSED"]
