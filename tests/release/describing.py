"""Describes what the plugin offers and writes. The same code recorded the release, and describes this checkout."""

import json
import re
import shutil
import zipfile
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from pathlib import Path

from qgis.core import QgsProcessingParameterDefinition, QgsWkbTypes
from qgis.PyQt.QtCore import QMetaType

import ng911_qa
from ng911_qa.model.settings import SETTINGS
from ng911_qa.rules.catalog import all_rules
from ng911_qa.rules.profiles import PROFILE_NAMES, parse_profile
from support.algorithms import register_provider, rows, run

STORED = Path(__file__).parent / "stored"
PLUGIN = Path(ng911_qa.__file__).resolve().parent
SHIPPED_MODEL = "models/convert_and_check.model3"
# Features are named by their IDs, or else by their places and names: an exception must last either way.
EXCEPTION_FILES = {"exceptions.gpkg": "", "exceptions_without_ids.gpkg": "without_ids.yaml"}
_OPTIONS = {
    "applyfixes": {"RULES": "attribute.whitespace"},
    "assignids": {"AGENCY": "example.org"},
    "compareversions": {"RULES": "id.duplicate"},
    "convert": {"TARGET": "nena-3"},
    "dissolvezones": {"PROFILE_FILE": Path("zones.yaml")},
    "exportsubmission": {"ALLOW_ERRORS": True},
    "parsestreetnames": {"FIELD": "St_Name"},
    "validate": {"EXCEPTIONS": Path("exceptions.gpkg")},
}


def stored(name):
    return json.loads((STORED / name).read_text(encoding="utf-8"))


def unpack(folder):
    """A user's folder: the sample and all that was stored beside it. QGIS writes to files that it only opens."""
    shutil.copytree(STORED, folder, dirs_exist_ok=True)
    with zipfile.ZipFile(STORED / "sample.zip") as archive:
        archive.extractall(folder)
    return folder


def sample_inputs(folder):
    return {"DATASET": folder / "county.gpkg", "MSAG": folder / "msag.csv", "ALI": folder / "ali.csv"}


def algorithm_interface(algorithm):
    return {
        "parameters": {one.name(): _parameter(one) for one in algorithm.parameterDefinitions()},
        "outputs": {one.name(): one.type() for one in algorithm.outputDefinitions()},
    }


def _parameter(parameter):
    default = parameter.defaultValue()
    described = {
        "type": parameter.type(),
        "optional": bool(parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional),
        "default": default if isinstance(default, (str, int, float, list)) else None,
    }
    return {**described, "options": parameter.options()} if parameter.type() == "enum" else described


def offered_names():
    parse_profile("settings: {match_rate_percent: 99}")  # A setting is declared when the code that reads it is loaded.
    targets = re.findall(r"^([a-z][\w.-]*):(?!=)", (PLUGIN / "Makefile").read_text(encoding="utf-8"), re.MULTILINE)
    return {
        "rules": {rule.code: str(rule.group) for rule in all_rules()},
        "settings": {name: type(SETTINGS[name].default).__name__ for name in sorted(SETTINGS)},
        "profiles": list(PROFILE_NAMES),
        "make_targets": targets,
    }


def write_outputs(name, folder):
    """Runs an algorithm on the sample. Gives its output layers' geometry and fields, and the path of its summary."""
    algorithm = register_provider().algorithm(name)
    summary = folder / f"written_{name}.json"
    offered = {**sample_inputs(folder), "INPUT": f"{folder / 'county.gpkg'}|layername=RoadCenterLine"}
    parameters = {key: value for key, value in offered.items() if algorithm.parameterDefinition(key)}
    parameters.update(
        {key: folder / one if isinstance(one, Path) else one for key, one in _OPTIONS.get(name, {}).items()}
    )
    if name == "compareversions":
        parameters["EARLIER"] = parameters["DATASET"]
    destinations = algorithm.destinationParameterDefinitions()
    sinks = [one.name() for one in destinations if one.type() == "sink"]
    parameters.update(dict.fromkeys(sinks, "memory:"))
    for one in destinations:
        if one.name() == "SUMMARY":
            parameters["SUMMARY"] = summary
        elif one.name() == "OUTPUT" and one.name() not in sinks:
            parameters["OUTPUT"] = folder / f"written_{name}.{one.defaultFileExtension()}"
    results = run(name, **parameters)
    return {sink: _layer(results[sink]) for sink in sinks if results.get(sink) is not None}, summary


def _layer(layer):
    return {
        "geometry": QgsWkbTypes.displayString(layer.wkbType()),
        "crs": layer.crs().authid(),
        "fields": {field.name(): QMetaType.typeName(int(field.type())) for field in layer.fields()},
    }


def sample_findings(folder, profile="", **more):
    """The FINDINGS of the sample, each with only what tells which fault it is and whether it is accepted."""
    profile_file = folder / profile if profile else None
    results = run("validate", **sample_inputs(folder), PROFILE_FILE=profile_file, FINDINGS="memory:", **more)
    kept = ("id", "rule", "role", "source_fid", "feature_id", "related", "status")
    return [{name: row[name] for name in kept} for row in rows(results["FINDINGS"])]


def profile_effects(profile):
    """What `every_key.yaml` sets. What it inherits is left out, since a built-in profile may be corrected."""
    roads = profile.layers["roads"]
    own = ("name", "title", "standard", "crs", "submission_format", "metadata_items", "layer_map", "field_map")
    return _plain(
        {
            **{name: getattr(profile, name) for name in (*own, "constants")},
            "layers": {role: profile.layers.get(role) for role in ("hydrants", "gates", "railroads")},
            "rules": {code: profile.policy(code) for code in ("range.gap", "range.descending", "network.island")},
            "boundary.gap": {role: profile.policy("boundary.gap").by_role[role] for role in ("ems", "county")},
            "settings": {name: profile.settings[name] for name in ("match_rate_percent", "exception_codes")},
            "id_width": roads.field_named("NGUID").width,
            "road_fields": {name: bool(roads.field_named(name)) for name in ("Valid_L", "SpeedLimit", "Speed")},
            "added_values": [
                "Skyway Loop" in roads.field_named("St_PosTyp").domain.values,
                "Logging Road" in roads.field_named("RoadClass").domain.values,
            ],
        }
    )


def _plain(value):
    if is_dataclass(value):
        return {one.name: _plain(getattr(value, one.name)) for one in fields(value)}
    if isinstance(value, Mapping):
        return {str(key): _plain(one) for key, one in value.items()}
    if isinstance(value, (list, tuple)):
        return [_plain(one) for one in value]
    return value.value if isinstance(value, Enum) else value


def lost(then, now, path=""):
    """What `now` lacks of `then`, or has otherwise. It may have more keys, at any depth."""
    if isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        then, now = dict(enumerate(then)), dict(enumerate(now))
    if not (isinstance(then, dict) and isinstance(now, dict)):
        return [] if then == now else [f"{path}: {then!r} became {now!r}"]
    gone = [f"{path}/{key} is gone" for key in then if key not in now]
    return gone + [one for key in then if key in now for one in lost(then[key], now[key], f"{path}/{key}")]
