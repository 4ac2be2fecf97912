"""Runs any algorithm on a county's files, with every one of its outputs, so that a test can cover them all."""

import re
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsProcessingException

from .algorithms import Log, register_provider, run

# These run the same code as `validate`, on fewer rules.
_PARTS_OF_VALIDATE = ("checkschema", "checkattributes", "checktopology", "checkaddresses")
_CHOICES = {
    "applyfixes": {"LEVEL": "review"},
    "assignids": {"AGENCY": "example.org"},
    "convert": {"TARGET": "nena-3"},
    "exportsubmission": {"ALLOW_ERRORS": True},
    "parsestreetnames": {"FIELD": "St_Name", "MODE": "overwrite"},
    "populatefromboundaries": {"MODE": "overwrite"},
    "populateparity": {"MODE": "overwrite"},
}


@dataclass
class Run:
    name: str
    log: Log
    outputs: dict[str, Path]
    refusal: str = ""

    @property
    def crash(self):
        """What a user would be shown of a fault of ours, or else nothing."""
        text = f"{self.log.text}\n{self.refusal}"
        return text if re.search(r"Traceback|[a-z]Error: |Exception: ", text) else ""


def algorithm_names():
    return sorted(one.name() for one in register_provider().algorithms() if one.name() not in _PARTS_OF_VALIDATE)


def parameters_for(name, files, folder, sinks=".gpkg"):
    """The inputs and the outputs. `files` has a `dataset`, an `msag` and an `ali`."""
    algorithm = register_provider().algorithm(name)
    offered = {
        "DATASET": files.dataset,
        "TEMPLATE": files.dataset,
        "MSAG": files.msag,
        "ALI": files.ali,
        "INPUT": f"{files.dataset}|layername=RoadCenterLine",
    }
    inputs = {key: value for key, value in offered.items() if algorithm.parameterDefinition(key)}
    if name == "compareversions":
        inputs["EARLIER"] = files.dataset
    outputs = {
        one.name(): folder / f"{name} {one.name()}{sinks if one.type() == 'sink' else '.' + one.defaultFileExtension()}"
        for one in algorithm.destinationParameterDefinitions()
    }
    return {**inputs, **_CHOICES.get(name, {})}, outputs


def run_whole(name, files, folder, sinks=".gpkg", **more):
    """Those of `more` that the algorithm does not have are left out."""
    inputs, outputs = parameters_for(name, files, folder, sinks)
    known = register_provider().algorithm(name).parameterDefinition
    done = Run(name, Log(), outputs)
    try:
        run(name, done.log, **{**inputs, **outputs, **{key: value for key, value in more.items() if known(key)}})
    except QgsProcessingException as error:
        done.refusal = str(error)
    return done
