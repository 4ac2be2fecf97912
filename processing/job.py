"""One run of an algorithm: its parameters' values, its log and its outputs."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameters,
    QgsProject,
    QgsVectorLayer,
)

from ..layers.writing.destinations import Destination, files_of, refuse_collisions, refuse_overwriting
from ..layers.writing.existing_geodatabases import refuse_loaded, refuse_locked
from ..model.errors import InputError
from ..model.language import tr
from ..model.progress import Progress

if TYPE_CHECKING:
    from ..layers.reading.snapshot import LayerSnapshot
    from ..model.dataset import Dataset
    from ..model.table import Table
    from .sinks import Style

# A password or a token in a layer's source, after what introduces it.
_SECRET = re.compile(
    r"""((?:password|pwd|token)=|://[^:/@\s]*:(?=[^@\s]*@))(?:'(?:\\.|[^'\\])*'|[^@\s]*(?=@)|\S+)""", re.IGNORECASE
)


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = QgsProcessingFeedback() if feedback is None else feedback
        self.progress = Progress(self.feedback.setProgress, self.feedback.pushInfo, self.feedback.isCanceled)
        self.results: dict[str, Any] = {}  # what the algorithm returns; `write` and `output_path` add to it
        self.sources: list[str] = []  # the files that are read, and so may not be written

    def given(self, name: str) -> bool:
        """Whether the algorithm has that parameter, and the user gave it a value."""
        value = self.parameters.get(name)
        return self.algorithm.parameterDefinition(name) is not None and not _is_null(value) and value != ""

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context) or "").strip()

    def choice(self, name: str) -> str:
        return str(self.algorithm.parameterAsEnumString(self.parameters, name, self.context))

    def number(self, name: str) -> float:
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def flag(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def path(self, name: str) -> str:
        """An input file; empty if none is given."""
        return str(self.algorithm.parameterAsFile(self.parameters, name, self.context)) if self.given(name) else ""

    def snapshot(self, name: str) -> LayerSnapshot | None:
        """An input layer with all its features, valid or not. Only for `Algorithm.gather`, on the main thread."""
        if not self.given(name):
            return None
        value = self.parameters[name]
        chosen = value if isinstance(value, QgsProcessingFeatureSourceDefinition) else None
        layer = self.algorithm.parameterAsVectorLayer({name: chosen.source if chosen else value}, name, self.context)
        if layer is None or not layer.isValid():
            problem = tr("{name} is not a layer that QGIS can open: {value}")
            raise InputError(problem.format(name=name, value=without_secrets(str(value))))
        snapshot = self.snapshot_of(layer, bool(chosen and chosen.selectedFeaturesOnly))
        expression = getattr(chosen, "filterExpression", "")
        if chosen and (chosen.featureLimit >= 0 or expression):
            return snapshot.part(chosen.featureLimit, expression, layer.createExpressionContext())
        return snapshot

    def snapshot_of(self, layer: QgsVectorLayer, selected_only: bool = False) -> LayerSnapshot:
        from ..layers.reading.saved_layer import file_of
        from ..layers.reading.snapshot import LayerSnapshot

        self.sources += [layer.source(), file_of(layer)]
        return LayerSnapshot.of(layer, selected_only).with_source_fids()

    def wants(self, name: str) -> bool:
        """Whether that output is to be written. Ask before working out one that is costly."""
        return bool(self.destination_text(name))

    def output_path(self, name: str) -> Path | None:
        """Where a file output is to go, if it is wanted. It becomes one of the results."""
        if name not in self.results and self.wants(name):
            self.results[name] = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
        return Path(self.results[name]) if self.results.get(name) else None

    def write(self, name: str, table: Table, style: Style | None = None, progress: Progress | None = None) -> None:
        """Writes a table to a sink, if it is wanted. The style is applied when QGIS loads the layer."""
        from .sinks import write_sink

        if self.wants(name):
            self.results[name] = write_sink(self, name, table, style, progress or self.progress.part(1, 1))

    def destination_text(self, name: str) -> str:
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return ""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        value = str(value) if isinstance(value, Path) else value
        return str(QgsProcessingParameters.parameterAsString(definition, value, self.context) or "")

    def protect_read(self, datasets: Iterable[Dataset], other_tables: Iterable[Table] = ()) -> None:
        """Only after reading is it known which of a folder's files are inputs."""
        versions = [version for data in datasets for version in (data, data.earlier) if version]
        tables = [layer.table for version in versions for layer in (*version.layers, *version.neighbors)]
        read = [table.source.partition("|")[0] for table in (*tables, *other_tables)]
        self.sources += [source for source in read if Path(source).suffix]
        self.protect_inputs()

    def protect_inputs(self) -> None:
        """Refuses to go on if an output would be written over an input, or over another output."""
        in_files = self._output_files()
        definitions = self.algorithm.parameterDefinitions()
        files = [self.path(each.name()) for each in definitions if isinstance(each, QgsProcessingParameterFile)]
        inputs = [path for source in {*files, *self.sources} if source for path in files_of(source)]
        for destination in in_files.values():
            refuse_overwriting(destination.path, inputs)
        refuse_collisions(in_files)

    def protect_open_geodatabases(self) -> None:
        """Refuses to go on if an output's geodatabase is in use. Only on the main thread."""
        project = self.context.project() or QgsProject.instance()
        loaded = [path for layer in project.mapLayers().values() for path in files_of(layer.source())]
        for destination in self._output_files().values():
            refuse_loaded(destination.path, loaded)
            refuse_locked(destination.path)

    def _output_files(self) -> dict[str, Destination]:
        outputs = {}
        for definition in self.algorithm.destinationParameterDefinitions():
            text = self.destination_text(definition.name())
            if text and text != "TEMPORARY_OUTPUT":
                is_sink = isinstance(definition, QgsProcessingParameterFeatureSink)
                outputs[definition.name()] = Destination.of_sink(text) if is_sink else Destination(Path(text))
        return {name: destination for name, destination in outputs.items() if destination}


def without_secrets(source: str) -> str:
    return _SECRET.sub(r"\1…", source)


def _is_null(value: Any) -> bool:
    return value is None or (type(value).__name__ == "QVariant" and value.isNull())
