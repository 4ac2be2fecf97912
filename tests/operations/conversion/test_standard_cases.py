"""Each case that shows a requirement, from its file and through the algorithms."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from ng911_qa.layers.reading.loading import read_tables
from support.algorithms import rows, run
from support.standard_cases import PROFILES, case_file

SOUND = "dr_same_id_layers dr_alias_same_id dr_case dr_examples wy_dup_other_muni id_roads_only az_esz_text"
ERRORS = {
    **{name: set() for name in (*SOUND.split(), "az_fhwa_class", "az_streetname", "az_names_ok")},
    "wy_two_primary": {"address.duplicate"},
    "wy_dup_two_msag": {"address.duplicate"},
    "wy_overlap_2counties": {"range.overlap"},
}


@pytest.fixture
def on_case(tmp_path):
    def on_case(algorithm, name, **parameters):
        parameters = {"PROFILE": PROFILES[name[:2]], "DATASET": case_file(name, tmp_path), **parameters}
        return run(algorithm, **parameters)

    return on_case


@pytest.fixture
def exported(on_case, tmp_path):
    def exported(name, **parameters):
        assert on_case("exportsubmission", name, OUTPUT=tmp_path / "out.zip", **parameters)["PASSED"]
        return {table.name: table for table in read_tables(tmp_path / "out.zip")}

    return exported


@pytest.mark.parametrize("name", ERRORS)
def test_a_cases_errors(name, on_case):
    found = rows(on_case("validate", name, FINDINGS="memory:")["FINDINGS"])
    assert {one["rule"] for one in found if one["severity"] == "error"} == ERRORS[name]
    assert "attribute.name-parsing" not in {one["rule"] for one in found}


def test_a_faulty_successor_stops_the_export_which_leaves_its_findings(on_case, tmp_path, monkeypatch):
    monkeypatch.setattr("ng911_qa.model.dates.now", lambda: np.datetime64("2026-12-01", "ms"))
    outputs = {"OUTPUT": tmp_path / "out.zip", "FINDINGS": tmp_path / "found.gpkg", "REPORT": tmp_path / "report.html"}
    with pytest.raises(QgsProcessingException, match=r"Nothing was exported.*report\.html"):
        on_case("exportsubmission", "dr_future_bad", **outputs)
    assert not outputs["OUTPUT"].exists()
    assert "Avnue" in outputs["REPORT"].read_text()
    assert {"attribute.domain", "attribute.required"} <= {one["rule"] for one in rows(outputs["FINDINGS"])}
    assert not on_case("validate", "dr_future_bad", WORKBOOK=tmp_path / "all.xlsx", SUMMARY=tmp_path / "s.json")[
        "PASSED"
    ]


def test_a_changed_id_stops_the_export(on_case, tmp_path):
    earlier = case_file("tn_early", tmp_path)
    with pytest.raises(QgsProcessingException, match="FAILED"):
        on_case(
            "exportsubmission", "tn_idchanged", EARLIER=earlier, OUTPUT=tmp_path / "out.zip", REPORT=tmp_path / "r.html"
        )
    assert "id.changed" in (tmp_path / "r.html").read_text()
    assert on_case("exportsubmission", "tn_ok", EARLIER=earlier, OUTPUT=tmp_path / "out.zip")["PASSED"]


def test_the_drafts_services_are_sent_apart(exported):
    sizes = {name: len(table) for name, table in exported("dr_combined").items() if name.endswith("Boundary")}
    assert sizes == dict.fromkeys(("PSAPBoundary", "LawBoundary", "FireBoundary", "EMSBoundary"), 1)


def test_the_metadata_names_the_new_system_and_the_way_there(exported):
    items = exported("dr_nad83_meta")["RoadCenterlines"].metadata
    assert items["crs"] == "WGS 84 (EPSG:4326)"
    assert items["history"].startswith("digitized Reprojected from NAD83 / Arizona Central (ft) to WGS 84")


def test_a_road_with_equal_dates_is_sent_and_outlives_a_conversion(exported, on_case, tmp_path):
    assert len(exported("az_eff_eq_exp_one")["RoadCenterlines"]) == 3
    on_case("convert", "az_eff_eq_exp_one", TARGET="nena-2", OUTPUT=tmp_path / "nena.gpkg")
    assert [one["Expire"] for one in rows(f"{tmp_path}/nena.gpkg|layername=RoadCenterLine")] == [None] * 3


def test_arizonas_parity_follows_from_one_end(tmp_path):
    source = case_file("az_parity_table", tmp_path)
    roads = rows(run("populateparity", INPUT=source, PROFILE="arizona", OUTPUT="memory:")["OUTPUT"])
    for one in roads:
        odd = {number % 2 for number in (one["FromAddr_L"], one["ToAddr_L"]) if number}
        assert one["Parity_L"] == ("B" if len(odd) == 2 else "EO"[odd.pop()] if odd else "Z")
    assert {one["Parity_L"] for one in roads} == set("OEBZ")
