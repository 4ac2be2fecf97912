"""What the release offered is still offered. More may be."""

import json

import pytest
from qgis.core import QgsProcessingModelAlgorithm

from ng911_qa.rules.profiles import load_profile, parse_profile
from release.describing import PLUGIN, SHIPPED_MODEL, algorithm_interface, lost, offered_names, stored, write_outputs
from support.algorithms import register_provider

ALGORITHMS = stored("algorithms.json")
OUTPUT_LAYERS = stored("output_layers.json")
NAMES = stored("names.json")
# Maps whose keys come and go with what is found. Their members are held to one shape.
TALLIES = ("rules", "differences", "statuses", "reasons")


def todays(name):
    provider = register_provider()
    if name != SHIPPED_MODEL:
        return provider.algorithm(name)
    model = QgsProcessingModelAlgorithm()
    return model if model.fromFile(str(PLUGIN / name)) else None


@pytest.mark.parametrize("name", ALGORITHMS)
def test_an_algorithm_keeps_its_parameters_and_outputs(name):
    algorithm = todays(name)
    assert algorithm is not None
    then, now = ALGORITHMS[name], algorithm_interface(algorithm)
    added = now["parameters"].keys() - then["parameters"].keys()
    assert [key for key in added if not algorithm.parameterDefinition(key).checkValueIsAcceptable(None)] == []
    for key in now["parameters"].keys() - added:
        old, new = then["parameters"][key], now["parameters"][key]
        new["optional"] = new["optional"] and old["optional"]  # a required one may become optional
        if "options" in old and "options" in new:
            del new["options"][len(old["options"]) :]
    assert lost(then, now) == []


def shape(value):
    """The types in a summary, with a tally's members merged under `*` and a list's under `[]`."""
    if isinstance(value, list):
        return {"[]": merged(value)} if value else {}
    if not isinstance(value, dict):
        return type(value).__name__
    return {
        key: {"*": merged(one.values())} if key in TALLIES and one and isinstance(one, dict) else shape(one)
        for key, one in value.items()
    }


def merged(members):
    shapes = [shape(one) for one in members]
    if all(isinstance(one, dict) for one in shapes):
        return {key: inner for one in shapes for key, inner in one.items()}
    return "|".join(sorted(set(map(str, shapes))))


@pytest.mark.parametrize("name", OUTPUT_LAYERS)
def test_output_layers_keep_their_fields_and_summaries_their_keys(name, folder):
    layers, summary = write_outputs(name, folder)
    assert lost(OUTPUT_LAYERS[name], layers) == []
    if "SUMMARY" in ALGORITHMS[name]["parameters"]:
        then, now = stored(f"summary_{name}.json"), json.loads(summary.read_text(encoding="utf-8"))
        assert lost(shape(then), shape(now)) == []
        assert now["format"] == then["format"]
        if name == "validate":
            assert then["rules"].keys() - now["rules"].keys() == set()


@pytest.mark.parametrize("kind", ["rules", "settings"])
def test_rules_keep_their_codes_and_groups_and_settings_their_types(kind):
    assert lost(NAMES[kind], offered_names()[kind]) == []


@pytest.mark.parametrize("kind", ["profiles", "make_targets"])
def test_profiles_and_make_targets_keep_their_names(kind):
    assert set(NAMES[kind]) - set(offered_names()[kind]) == set()


def test_every_built_in_profile_loads():
    names = [name for name in NAMES["profiles"] if name != "auto"]
    assert [load_profile(name).name for name in names] == names


def test_a_profile_can_turn_off_every_rule():
    profile = parse_profile(json.dumps({"rules": dict.fromkeys(NAMES["rules"], "off")}))
    assert [code for code in NAMES["rules"] if profile.policy(code).enabled] == []


def test_a_removal_or_a_new_type_is_noticed_and_an_addition_is_not():
    then = shape({"counts": {"error": 1}, "rules": {"a": {"count": 1}, "b": {"reason": ""}}})
    assert lost(then, shape({"counts": {"error": 0, "new": 0}, "rules": {"c": {"count": 0, "reason": ""}}})) == []
    assert lost(then, shape({"counts": {"error": "1"}, "rules": {"a": {"count": 1}}})) == [
        "/counts/error: 'int' became 'str'",
        "/rules/*/reason is gone",
    ]
