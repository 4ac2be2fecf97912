"""Writes `stored/`, all but its profiles and script. It was run once, by the release: see docs/compatibility.md."""

import inspect
import json
import re
import shutil
import tempfile
import typing
import zipfile
from datetime import date
from importlib import import_module
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QDialog

from ng911_qa.layers.exception_store import change_exceptions
from ng911_qa.layers.loading import Inputs, load_dataset
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.exceptions import accept
from ng911_qa.rules.profiles import load_profile_file
from release import describing, python_names
from release.describing import EXCEPTION_FILES, PLUGIN, STORED
from release.open_dock import open_dock, press
from support.algorithms import register_provider
from support.window import wait_until

NAMED_IN_THE_DOCS = {
    "": "classFactory",
    ".addressing.sides": "sides_of",
    ".layers.changes": "changes_of",
    ".layers.loading": "load_dataset",
    ".layers.snapshot": "LayerSnapshot",
    ".model.column": "Column",
    ".model.dataset": "Dataset",
    ".model.derived": "carried derived derived_by_row",
    ".model.finding": "Fault Finding",
    ".model.fix": "Fix SetGeometry SetValues",
    ".model.language": "figure labeled tr translatable",
    ".model.layer": "Layer",
    ".model.progress": "Progress",
    ".model.settings": "Setting",
    ".model.table": "Table",
    ".model.vocabulary": "Meaning Role Severity Side",
    ".rules.addresses.needs": "RANGES",
    ".rules.declaration": "Reach SkipError rule",
    ".rules.engine": "run_rules",
    ".ui": "NAME",
}


def save(name, content, depth=2):
    (STORED / name).write_text(_json(content, depth) + "\n", encoding="utf-8")


def _json(value, depth, indent=""):
    """Only the outer levels get a line for each member, to keep the files short."""
    if not depth or not value or not isinstance(value, (dict, list)):
        return json.dumps(value, ensure_ascii=False)
    inner, is_map = indent + " ", isinstance(value, dict)
    labeled = [(f'"{key}": ', one) for key, one in value.items()] if is_map else [("", one) for one in value]
    lines = ",\n".join(inner + label + _json(one, depth - 1, inner) for label, one in labeled)
    return f"{{\n{lines}\n{indent}}}" if is_map else f"[\n{lines}\n{indent}]"


def freeze_sample():
    with zipfile.ZipFile(STORED / "sample.zip", "w") as archive:
        for name in ("county.gpkg", "msag.csv", "ali.csv"):
            archive.writestr(zipfile.ZipInfo(name), (PLUGIN / "sample" / name).read_bytes(), zipfile.ZIP_DEFLATED)


def record_interface():
    algorithms = sorted(register_provider().algorithms(), key=lambda one: one.name())
    described = {one.name(): describing.algorithm_interface(one) for one in algorithms}
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(PLUGIN / describing.SHIPPED_MODEL))
    save("algorithms.json", {**described, describing.SHIPPED_MODEL: describing.algorithm_interface(model)}, 3)
    save("names.json", describing.offered_names())


def record_exceptions(folder):
    paths = {name.lower(): str(path) for name, path in describing.sample_inputs(folder).items()}
    for name, profile in EXCEPTION_FILES.items():
        data = load_dataset(Inputs(**paths, profile_file=str(folder / profile) if profile else ""))
        accepted = [
            accept(data, finding, "Checked on site", "Editor", date(2999, 12, 31) if number % 2 else None)
            for number, finding in enumerate(run_rules(data).findings)
        ]
        (folder / name).unlink(missing_ok=True)
        change_exceptions(folder / name, accepted)
        shutil.copy(folder / name, STORED)
        findings = describing.sample_findings(folder, profile, EXCEPTIONS=folder / name)
        assert {one.pop("status") for one in findings} == {"excepted"}
        save(name.replace("exceptions", "findings").replace(".gpkg", ".json"), findings, 1)


def record_outputs(folder):
    layers = {}
    for name in sorted(one.name() for one in register_provider().algorithms()):
        if name != "createtemplate" and not name.startswith("check"):  # no layer; the same layers as `validate`
            layers[name], summary = describing.write_outputs(name, folder)
            if summary.exists():
                shutil.copy(summary, STORED / f"summary_{name}.json")
    save("output_layers.json", layers)


def record_project(folder):
    project = QgsProject.instance()
    with open_dock() as dock:
        titles = {"RoadCenterLine": "Streets", "SiteStructureAddressPoint": "Structures", "FirePolygon": "Districts"}
        layers = {
            title: QgsVectorLayer(f"{folder / 'county.gpkg'}|layername={table}", title)
            for table, title in {**titles, "PsapPolygon": "PsapPolygon"}.items()
        }
        project.addMapLayers(list(layers.values()))
        project.setFileName(str(folder / "project.qgs"))
        press(dock, dock.commands.set_up)
        (form,) = [one for one in dock.findChildren(QDialog) if one.isVisible()]
        form.standard.setCurrentText("nena-3")
        for title, role in (("Districts", "ems"), ("PsapPolygon", "none")):
            chooser = form.roles[layers[title].id()]
            chooser.setCurrentIndex(chooser.findData(role))
        wait_until(lambda: not form.recognizer.is_busy)
        form.fields.choosers["msag_community.left"].setCurrentText("PostComm_L")
        form.fields.choosers["speed_limit"].setCurrentIndex(0)
        form.export(str(STORED / "exported.yaml"))
        files = {"profile_file": "without_ids.yaml", "exceptions": "exceptions_without_ids.gpkg"}
        files.update(msag="msag.csv", ali="ali.csv", neighbors="county.gpkg", earlier="county.gpkg")
        for name, file in files.items():
            form.findChild(QgsFileWidget, name).setFilePath(str(folder / file))
        wait_until(lambda: not form.recognizer.is_busy)
        form.accept()
        press(dock, dock.commands.check)
        assert dock.session.result.counts["excepted"]
        assert project.write()
    # QGIS signs a project with the login of whoever saves it.
    text = (folder / "project.qgs").read_text(encoding="utf-8")
    text = re.sub(r'(saveUser(?:Full)?=")[^"]*|(<author>)[^<]*', r"\1\2", text)
    (STORED / "project.qgs").write_text(text, encoding="utf-8")


def record_model():
    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("Repair and check", "NG9-1-1")
    for parameter in (QgsProcessingParameterFile("DATASET"), QgsProcessingParameterFeatureSource("ROADS")):
        model.addModelParameter(parameter, QgsProcessingModelParameter(parameter.name()))
    dataset, roads = map(source.fromModelParameter, ("DATASET", "ROADS"))
    steps = {
        "populateparity": ({"INPUT": roads, "MODE": source.fromStaticValue("overwrite")}, []),
        "splitroads": ({"DATASET": dataset, "ROADS": source.fromChildOutput("populateparity", "OUTPUT")}, ["OUTPUT"]),
        "validate": (
            {
                "DATASET": dataset,
                "ROADS": source.fromChildOutput("splitroads", "OUTPUT"),
                "RULES": source.fromStaticValue("network.unsplit,range.overlap"),
            },
            ["FINDINGS", "SUMMARY"],
        ),
    }
    for name, (inputs, outputs) in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"ng911:{name}")
        child.setChildId(name)
        child.setDescription(name)
        for key, value in inputs.items():
            child.addParameterSources(key, [value])
        kept = {key.lower(): QgsProcessingModelOutput(key.lower(), key.lower()) for key in outputs}
        for key, output in kept.items():
            output.setChildId(name)
            output.setChildOutputName(key.upper())
        child.setModelOutputs(kept)
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    assert model.toFile(str(STORED / "repair_and_check.model3"))


def record_python_names():
    files = [path.relative_to(PLUGIN) for path in sorted(PLUGIN.rglob("*.py"))]
    files = [path for path in files if path.parts[0] not in (".dev", "tests", "tools")]
    names = sorted(".".join(("ng911_qa", *path.with_suffix("").parts)).removesuffix(".__init__") for path in files)
    modules = [import_module(name) for name in names]
    public = {f"ng911_qa{module}.{name}" for module, named in NAMED_IN_THE_DOCS.items() for name in named.split()}
    public |= {f"{module.__name__}.{name}" for module in modules for name in getattr(module, "__all__", ())}
    public |= {_path(one) for one in _defined_in(import_module("ng911_qa.model.arrays"))}  # offered as a whole
    classes = [one for module in modules for one in _defined_in(module) if inspect.isclass(one)]
    waiting = [python_names.find(path) for path in public]
    while waiting:
        for cls in _types_of(waiting.pop(), classes):
            if _path(cls) not in public:
                public.add(_path(cls))
                waiting.append(cls)
    described = {path: python_names.describe(python_names.find(path)) for path in sorted(public)}
    del described["ng911_qa.layers.snapshot.LayerSnapshot"]["__init__"]  # All its parameters are private.
    save("python.json", {"modules": names, "public": described})


def _path(thing):
    return f"{thing.__module__}.{thing.__name__}"


def _defined_in(module):
    public = [one for name, one in vars(module).items() if not name.startswith("_")]
    return [one for one in public if callable(one) and getattr(one, "__module__", "") == module.__name__]


def _types_of(thing, classes):
    """The plugin's classes that its annotations name, or those of its members."""
    annotations = {name: text for name, text in getattr(thing, "__annotations__", {}).items() if name[0] != "_"}
    if inspect.isclass(thing):
        for name in python_names.members(thing):
            member = getattr(thing, name, None)
            function = getattr(member, "fget", None) or getattr(member, "func", member)
            if inspect.isroutine(function) and (getattr(function, "__module__", "") or "").startswith("ng911_qa"):
                yield from _types_of(function, classes)
    for word in re.findall(r"\w+", " ".join(map(str, annotations.values()))):
        known = vars(import_module(thing.__module__))
        # A name that the module lacks is imported for type checking only.
        meant = _within(known[word]) if word in known else [one for one in classes if one.__name__ == word]
        yield from (one for one in meant if any(one is cls for cls in classes))


def _within(alias):
    parts = alias if isinstance(alias, list) else typing.get_args(alias)
    return [alias, *(one for part in parts for one in _within(part))]


def main():
    freeze_sample()
    record_interface()
    record_python_names()
    record_model()
    with tempfile.TemporaryDirectory() as name:
        folder = describing.unpack(Path(name))
        save("every_key.json", describing.profile_effects(load_profile_file(folder / "every_key.yaml")))
        record_exceptions(folder)
        record_outputs(folder)
        record_project(folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as settings:
        application = QgsApplication([], True, settings)
        application.initQgis()
        main()
