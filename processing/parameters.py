"""The kinds of parameter that the algorithms declare. Descriptions and help arrive translated."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsProcessing,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..model.language import tr
from ..model.vocabulary import GeometryKind

DATASET_WIDGET = "ng911_dataset"
# QGIS 4.4 finds a widget only by its type. Earlier ones know types too, but crash on one that is written in Python.
HAS_WIDGET_TYPES = Qgis.QGIS_VERSION_INT >= 40400
SOURCE_TYPES = {
    GeometryKind.POINT: QgsProcessing.SourceType.TypeVectorPoint,
    GeometryKind.LINE: QgsProcessing.SourceType.TypeVectorLine,
    GeometryKind.POLYGON: QgsProcessing.SourceType.TypeVectorPolygon,
    GeometryKind.NONE: QgsProcessing.SourceType.TypeVector,
}


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def text(name: str, description: str, default: str | None = None, optional: bool = True) -> Parameter:
    return QgsProcessingParameterString(name, description, defaultValue=default, optional=optional)


def choice(name: str, description: str, options: Sequence[str], default: str | None = None) -> Parameter:
    """One of some words, given by name: `LEVEL=safe`. The default is the first."""
    words = [str(option) for option in options]
    return QgsProcessingParameterEnum(
        name, description, words, defaultValue=str(default or words[0]), usesStaticStrings=True
    )


def file(name: str, description: str, optional: bool = True) -> Parameter:
    """A file to read. QGIS refuses what the filter does not match, and its own, `*.*`, leaves out folders."""
    return QgsProcessingParameterFile(name, description, optional=optional, fileFilter=tr("All files") + " (*)")


def file_or_folder(name: str, description: str, optional: bool = True) -> Parameter:
    """A data set to read: a file geodatabase is a folder."""
    parameter = file(name, description, optional)
    # Named, not imported: only a dialog may load widgets.
    by_class = {"class": f"{__package__}.dataset_widget.DatasetWrapper"}
    parameter.setMetadata({"widget_wrapper": {"widget_type": DATASET_WIDGET} if HAS_WIDGET_TYPES else by_class})
    return parameter


def layer(name: str, description: str, kind: GeometryKind = GeometryKind.NONE, optional: bool = True) -> Parameter:
    """A layer to read with `Job.snapshot`. `GeometryKind.NONE` admits any layer or table."""
    return QgsProcessingParameterFeatureSource(name, description, [SOURCE_TYPES[kind]], optional=optional)


def sink(
    name: str, description: str, kind: GeometryKind | None = None, optional: bool = False, by_default: bool = True
) -> Parameter:
    """A layer to write with `Job.write`."""
    source_type = SOURCE_TYPES[kind] if kind else QgsProcessing.SourceType.TypeVectorAnyGeometry
    return QgsProcessingParameterFeatureSink(
        name, description, source_type, optional=optional, createByDefault=by_default
    )


def output_file(
    name: str, description: str, formats: str, optional: bool = True, by_default: bool = False
) -> Parameter:
    """A file to write to `Job.output_path`. `formats` is a file dialog's filter."""
    return QgsProcessingParameterFileDestination(
        name, description, formats, optional=optional, createByDefault=by_default or not optional
    )


def report() -> Parameter:
    return output_file("REPORT", tr("Report"), tr("HTML files (*.html)"), by_default=True)


def workbook() -> Parameter:
    return output_file("WORKBOOK", tr("Workbook"), tr("Excel workbooks (*.xlsx)"))


def summary() -> Parameter:
    return output_file("SUMMARY", tr("Summary"), tr("JSON files (*.json)"))
