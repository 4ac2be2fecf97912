"""Runs the algorithms as users do: through `processing.run`, and through `qgis_process`."""

import subprocess
from functools import cache
from pathlib import Path

from qgis import processing
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from ng911_qa.processing.provider import Provider

from .paths import REPO

_PROVIDERS = []  # Python must not collect one that QGIS still uses.


class Log(QgsProcessingFeedback):
    """Pass it to `run` as `feedback`, and then read `text` and `errors`."""

    def __init__(self):
        super().__init__()
        self.lines = []
        self.errors = []

    def pushInfo(self, info):
        self.lines.append(info)

    def pushWarning(self, warning):
        self.lines.append(warning)

    def pushDebugInfo(self, info):
        self.lines.append(info)

    def reportError(self, error, fatalError=False):
        self.lines.append(error)
        self.errors.append(error)

    @property
    def text(self):
        return "\n".join(self.lines)


@cache
def _start_processing():
    from processing.core.Processing import Processing

    Processing.initialize()


def register_provider():
    _start_processing()
    registry = QgsApplication.processingRegistry()
    if registry.providerById("ng911") is None:
        _PROVIDERS.append(Provider())
        registry.addProvider(_PROVIDERS[-1])
    return registry.providerById("ng911")


def run(algorithm, feedback=None, context=None, **parameters):
    """`run("validate", DATASET=path, FINDINGS="memory:")`. A refusal raises QgsProcessingException."""
    register_provider()
    return processing.run(f"ng911:{algorithm}", _plain(parameters), feedback=feedback, context=context)


def run_and_load(algorithm, output, destination="TEMPORARY_OUTPUT", **parameters):
    """That output as the dialog would load it: with its style."""
    register_provider()
    context, feedback = QgsProcessingContext(), Log()
    context.setProject(QgsProject.instance())
    parameters[output] = QgsProcessingOutputLayerDefinition(str(destination), QgsProject.instance())
    results = processing.run(
        f"ng911:{algorithm}", _plain(parameters), feedback=feedback, context=context, is_child_algorithm=True
    )
    layer = QgsProcessingUtils.mapLayerFromString(results[output], context)
    context.layerToLoadOnCompletionDetails(results[output]).postProcessor().postProcessLayer(layer, context, feedback)
    return context.takeResultLayer(layer.id())


def rows(output):
    """The features of an output, a layer or a path, as dictionaries with None for null."""
    layer = output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output))
    assert layer.isValid(), output
    names = layer.fields().names()
    return [dict(zip(names, map(_none_for_null, feature.attributes()))) for feature in layer.getFeatures()]


def qgis_process(algorithm, **parameters):
    """The finished process, with its `returncode`, `stdout` and `stderr`."""
    arguments = [f"{name}={value}" for name, value in parameters.items()]
    command = [REPO / "tools" / "qgis-process", "run", f"ng911:{algorithm}", "--", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def _plain(parameters):
    return {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}


def _none_for_null(value):
    return None if hasattr(value, "isNull") and value.isNull() else value
