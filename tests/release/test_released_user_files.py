"""A profile, a project, a script and a model from the release's time work today."""

import json
import re
import runpy
import sys

from qgis import processing
from qgis.core import QgsProcessingModelAlgorithm, QgsProject

from ng911_qa.model.vocabulary import Meaning, Role, Side
from ng911_qa.rules.profiles import load_profile_file, read_overlay
from plugin_zip import shipped_files
from release.describing import PLUGIN, SHIPPED_MODEL, STORED, lost, profile_effects, sample_inputs, stored, unpack
from release.open_dock import open_dock, press
from support.algorithms import register_provider, rows, run


def test_every_key_of_a_profile_has_the_same_effect(folder):
    assert lost(stored("every_key.json"), profile_effects(load_profile_file(folder / "every_key.yaml"))) == []


def test_the_profile_steers_a_validation(folder):
    options = {"PROFILE_FILE": folder / "every_key.yaml", "RULES": "range.gap,network.near-miss"}
    results = run("validate", **sample_inputs(folder), **options, FINDINGS="memory:")
    assert {(one["rule"], one["severity"]) for one in rows(results["FINDINGS"])} == {("network.near-miss", "notice")}


def test_a_profile_that_the_dock_exported_opens(folder):
    overlay = read_overlay(folder / "exported.yaml")
    assert overlay.extends == "nena-3"
    assert overlay.layer_map == {"roads": "Streets", "addresses": "Structures", "ems": "Districts"}
    assert overlay.field_map == {"roads": {"msag_community.left": "PostComm_L", "speed_limit": None}}


def test_the_dock_follows_the_choices_in_a_project(folder, monkeypatch):
    errors = []  # Qt passes an exception in a slot to the hook, and goes on.
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, traceback: errors.append(error))
    with open_dock() as dock:
        assert QgsProject.instance().read(str(folder / "project.qgs"))
        press(dock, dock.commands.check)
        result, exceptions = dock.session.result, dock.session.exceptions
        assert result is not None, dock.status.message.text()
    data, roads = result.data, result.data[Role.ROADS]
    assert errors == []
    assert data.profile.standard == "nena-3"
    assert {str(layer.role): layer.name for layer in data.layers} == {
        "roads": "Streets",
        "addresses": "Structures",
        "ems": "Districts",  # and the PSAP layer is not checked
        "msag": "msag.csv",
        "ali": "ali.csv",
    }
    assert roads.field_name(Meaning.MSAG_COMMUNITY, Side.LEFT) == "PostComm_L"
    assert not roads.has(Meaning.SPEED_LIMIT)
    assert not roads.has(Meaning.ID)  # by the profile file
    assert data.neighbors
    assert data.earlier is not None
    assert len(exceptions) == len(stored("findings_without_ids.json"))
    assert result.counts["excepted"]


def test_a_script_runs(folder, monkeypatch):
    register_provider()
    monkeypatch.chdir(folder)
    script = runpy.run_path("script.py")
    assert script["before"]["PASSED"] is False
    assert script["rules_before"] == {"attribute.whitespace", "id.duplicate"}
    assert script["rules_after"] == {"id.duplicate"}
    assert script["ids_from_python"] == script["ids_from_processing"]
    assert len(script["errors"]) == script["before"]["ERRORS"] > 0
    assert len(script["changes"].made) == script["fixing"]["FIXED"] > 0
    assert len(script["has_esn"]) == len(script["roads"]) == 338
    assert "Abbott Lane" in script["streets"]
    assert len(script["msag"].table) == 160
    assert "wyoming" in script["standards"]


def test_a_model_runs(folder):
    register_provider()
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(folder / "repair_and_check.model3"))
    county, summary = folder / "county.gpkg", folder / "model.json"
    inputs = {"DATASET": str(county), "ROADS": f"{county}|layername=RoadCenterLine"}
    layers = {name: str(folder / f"model_{name[0]}.gpkg") for name in ("splitroads:output", "validate:findings")}
    results = processing.run(model, {**inputs, **layers, "validate:summary": str(summary)})
    checked = json.loads(summary.read_text(encoding="utf-8"))["layers"]["roads"]["features"]
    assert len(rows(results["splitroads:output"])) == checked > len(rows(inputs["ROADS"]))
    assert {one["rule"] for one in rows(results["validate:findings"])} == {"range.overlap"}


def test_the_stored_files_name_no_folder_and_no_user(tmp_path):
    names = rb"/(tmp|home|root|work|usr|var|Users)/|saveUser(Full)?=\"[^\"]|<author>[^<]"
    assert [path.name for path in unpack(tmp_path).glob("*.*") if re.search(names, path.read_bytes())] == []


def test_the_stored_files_stay_out_of_the_plugins_zip():
    shipped = [PLUGIN / name for name in shipped_files(PLUGIN)]
    assert PLUGIN / SHIPPED_MODEL in shipped
    assert [path for path in shipped if STORED.resolve().parent in path.parents] == []
