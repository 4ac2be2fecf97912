"""Writes a table to a Processing sink, so that a failure leaves the earlier file whole."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Protocol

from qgis.core import (
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from ..layers.features import add_features, qgis_crs, qgis_fields, wkb_type
from ..layers.writing.destinations import Destination
from ..layers.writing.layer_files import write_layer_file
from ..model.errors import InputError
from ..model.progress import Progress
from ..model.table import Table

Style = Callable[[QgsVectorLayer], object]


class Run(Protocol):
    """What a sink needs to know of an algorithm's run."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext

    def destination_text(self, name: str) -> str: ...


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self.style = style

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if isinstance(layer, QgsVectorLayer):
            self.style(layer)
            layer.triggerRepaint()


# QGIS calls a post-processor after the algorithm is gone, and by then Python would have collected it.
_STYLERS: list[_Styler] = []


def write_sink(job: Run, name: str, table: Table, style: Style | None, progress: Progress) -> str:
    """Returns what QGIS knows the new layer by."""
    value = job.parameters.get(name)
    definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
    text = job.destination_text(name)
    appends = definition is not None and definition.useRemapping()
    destination = None if appends or text == "TEMPORARY_OUTPUT" else Destination.of_sink(text)
    if destination is None:
        layer = _write_through_processing(job, name, table, progress)
    else:
        layer = write_layer_file(destination, table, job.context.transformContext(), progress)
        if definition is not None and definition.destinationProject is not None:
            title = definition.destinationName or job.algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(title, definition.destinationProject, name)
            job.context.addLayerToLoadOnCompletion(layer, details)
    if style and job.context.willLoadLayerOnCompletion(layer):
        _STYLERS.append(_Styler(style))
        job.context.layerToLoadOnCompletionDetails(layer).setPostProcessor(_STYLERS[-1])
    return layer


def _write_through_processing(job: Run, name: str, table: Table, progress: Progress) -> str:
    fields, geometry_type = qgis_fields(table), wkb_type(table)
    sink, layer = job.algorithm.parameterAsSink(
        job.parameters,
        name,
        job.context,
        fields,
        geometry_type,
        qgis_crs(table.crs),
        QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
    )
    if sink is None:
        raise InputError(job.algorithm.invalidSinkError(job.parameters, name))
    add_features(sink, table, fields, geometry_type, progress)
    return str(layer)
