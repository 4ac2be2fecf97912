"""A table as QGIS's fields, features and memory layers."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date, datetime
from itertools import islice, repeat
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from ..model.arrays import objects
from ..model.coded_tables import with_codes
from ..model.column import Column
from ..model.errors import InputError
from ..model.language import tr
from ..model.progress import Progress
from ..model.table import Field, Table
from ..model.text import as_text
from ..model.vocabulary import FieldType, GeometryKind

_BATCH = 2000
_FIRST_WITH_META_TYPES = 33800
_TYPE_NAMES = {  # in QMetaType, and in QVariant
    FieldType.TEXT: ("QString", "String"),
    FieldType.INTEGER: ("Int", "Int"),
    FieldType.REAL: ("Double", "Double"),
    FieldType.DATE: ("QDate", "Date"),
    FieldType.DATETIME: ("QDateTime", "DateTime"),
}
_PLAIN_TYPES = {
    GeometryKind.POINT: QgsWkbTypes.Type.Point,
    GeometryKind.LINE: QgsWkbTypes.Type.LineString,
    GeometryKind.POLYGON: QgsWkbTypes.Type.MultiPolygon,
    GeometryKind.NONE: QgsWkbTypes.Type.NoGeometry,
}


def qgis_field(field: Field, is_64_bit: bool = False) -> QgsField:
    new, old = ("LongLong", "LongLong") if is_64_bit else _TYPE_NAMES[field.type]
    has_meta_types = Qgis.QGIS_VERSION_INT >= _FIRST_WITH_META_TYPES
    kind = getattr(QMetaType.Type, new) if has_meta_types else getattr(QVariant, old)
    return QgsField(field.name, kind, len=field.width or 0 if field.type is FieldType.TEXT else 0)


def qgis_fields(table: Table) -> QgsFields:
    """The table's fields, each wide enough for its values."""
    fields, codings = QgsFields(), {field.name: field.coding for field in table.fields}
    table = with_codes(table)
    for field in table.fields:
        values = table.columns[field.name].values[1:]
        if field.type is FieldType.TEXT and field.width:
            field = Field(field.name, field.type, max([field.width, *map(len, map(as_text, values))]))  # noqa: PLW2901
        is_integer = field.type is FieldType.INTEGER
        made = qgis_field(field, is_integer and any(isinstance(v, int) and abs(v) >= 2**31 for v in values))
        if (coding := codings[field.name]) and not coding.by_subtype:
            entries = [{text: code} for code, text in coding.descriptions.items()]
            made.setEditorWidgetSetup(QgsEditorWidgetSetup("ValueMap", {"map": entries}))
        fields.append(made)
    return fields


def qgis_crs(crs: str) -> QgsCoordinateReferenceSystem:
    is_wkt = "[" in crs
    return QgsCoordinateReferenceSystem.fromWkt(crs) if is_wkt else QgsCoordinateReferenceSystem(crs)


def qgis_geometry(wkb: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry


def wkb_type(table: Table) -> QgsWkbTypes.Type:
    """The narrowest geometry type that holds all of the table's shapes."""
    examples = {wkb[:5]: wkb for wkb in table.shapes.tolist() if wkb} if table.shapes is not None else {}
    types = [qgis_geometry(wkb).wkbType() for wkb in examples.values()]
    if not types:
        return _PLAIN_TYPES[table.geometry_kind]
    if len({QgsWkbTypes.geometryType(each) for each in types}) > 1:
        return QgsWkbTypes.Type.Unknown
    widest = QgsWkbTypes.flatType(types[0])
    if any(map(QgsWkbTypes.isCurvedType, types)):
        widest = QgsWkbTypes.curveType(QgsWkbTypes.linearType(widest))
    for has, add in (
        (QgsWkbTypes.isMultiType, QgsWkbTypes.multiType),
        (QgsWkbTypes.hasZ, QgsWkbTypes.addZ),
        (QgsWkbTypes.hasM, QgsWkbTypes.addM),
    ):
        widest = add(widest) if any(map(has, types)) else widest
    return widest


def qgis_value(value: Any, field_type: FieldType) -> Any:
    """A table's value as QGIS wants it in a field of that type. Times are UTC."""
    if value is None:
        return None
    if field_type is FieldType.TEXT:
        return str(value) if isinstance(value, str) else as_text(value)
    if isinstance(value, date):
        day = QDate(value.year, value.month, value.day)
        if field_type is FieldType.DATE:
            return day
        clock = (
            (value.hour, value.minute, value.second, value.microsecond // 1000) if type(value) is datetime else (0, 0)
        )
        return QDateTime(day, QTime(*clock), Qt.TimeSpec.UTC)
    return value.item() if hasattr(value, "item") else value


def features(table: Table, fields: QgsFields, geometry_type: QgsWkbTypes.Type) -> Iterator[QgsFeature]:
    table = with_codes(table)
    columns = [_qgis_values(table.columns[field.name], field.type) for field in table.fields]
    rows = zip(*columns) if columns else repeat((), len(table))
    is_multi = QgsWkbTypes.isMultiType(geometry_type)
    for row, wkb in zip(rows, repeat(None) if table.shapes is None else table.shapes.tolist()):
        feature = QgsFeature(fields)
        feature.setAttributes(list(row))
        if wkb:
            geometry = qgis_geometry(wkb)
            if is_multi:
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
        yield feature


def add_features(
    sink: QgsFeatureSink, table: Table, fields: QgsFields, geometry_type: QgsWkbTypes.Type, progress: Progress
) -> None:
    remaining = features(table, fields, geometry_type)
    for done in range(0, len(table), _BATCH):
        progress.advance(done / len(table))
        added = sink.addFeatures(list(islice(remaining, _BATCH)), QgsFeatureSink.Flag.FastInsert)
        if not (added[0] if isinstance(added, tuple) else added):
            raise InputError(tr("Cannot write {path}: {cause}.").format(path=table.name, cause=sink.lastError()))


def memory_layer(table: Table, name: str = "") -> QgsVectorLayer:
    fields, geometry_type = qgis_fields(table), wkb_type(table)
    layer = QgsMemoryProviderUtils.createMemoryLayer(name or table.name, fields, geometry_type, qgis_crs(table.crs))
    add_features(layer.dataProvider(), table, fields, geometry_type, Progress())
    layer.updateExtents()
    return layer


def _qgis_values(column: Column, field_type: FieldType) -> list[Any]:
    return list(objects([qgis_value(value, field_type) for value in column.values])[column.codes].tolist())
