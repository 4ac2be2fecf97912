"""All the values of a GDAL layer: through its Arrow stream, which is fast, or else feature by feature."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

import numpy as np
from osgeo import ogr

from ...model.arrays import Array
from ...model.column import Column
from ...model.language import tr
from ...model.progress import Progress
from ...model.shapes import Shapes
from ...model.table import Field, Table
from ...model.threads import one_behind
from ...model.vocabulary import FieldType
from ..gdal_errors import readable
from ..ogr_types import FIELD_TYPES, GDAL_VERSION, UTC_FLAG
from .arrow_stream import Vector, batches
from .file_domains import geodatabase_document
from .read_values import DTYPES, column_of, refuse_long_value, structure_as_text
from .text_coding import TextCoder

_GEOPACKAGE_STREAM_KEEPS_ZONES = GDAL_VERSION >= 3_10_00_00
_STREAM_KEEPS_BOOLEANS = GDAL_VERSION >= 3_08_03_00
_STREAM_KEEPS_DAYS_BEFORE_1970 = GDAL_VERSION >= 3_10_00_00
_WITH_OFFSETS = "esriFieldTypeTimestampOffset"


class _NumberCoder:
    def __init__(self, field_type: FieldType) -> None:
        self._dtype = DTYPES[field_type]
        self._values = [np.empty(0, self._dtype)]
        self._present = [np.empty(0, bool)]

    def add(self, vector: Vector) -> None:
        self._values.append(vector.numbers().astype(self._dtype))
        self._present.append(vector.present())

    def column(self) -> Column:
        return Column.of_array(np.concatenate(self._values), ~np.concatenate(self._present))


def read_columns(
    driver: str, layer: ogr.Layer, header: Table, progress: Progress, encoding: str = "utf-8", where: str = ""
) -> Table:
    """Fills the header, whose last fields are the layer's, in order. A field before those is the key.

    `where` is a filter in the file's own SQL.
    """
    definition = layer.GetLayerDefn()
    stored = [definition.GetFieldDefn(index) for index in range(definition.GetFieldCount())]
    fields = header.fields[len(header.fields) - len(stored) :]
    loses_zones = _stream_loses_zones(driver, layer, stored)
    set_filter(layer, where)
    doubtful = [index for index, one in enumerate(stored) if _stream_may_spoil(one, loses_zones)]
    streamed = {index: field for index, field in enumerate(fields) if index not in doubtful}
    table = _streamed(layer, header, streamed, progress, encoding)
    doubtful += [index for index, field in streamed.items() if _may_be_a_day_late(field, table.columns[field.name])]
    columns = _one_by_one(layer, {index: fields[index] for index in doubtful}, progress)
    return _with_key(table, {**table.columns, **columns})


def read_features(layer: ogr.Layer, header: Table, progress: Progress, encoding: str = "utf-8") -> Table:
    """The same table as `read_columns` gives, without the stream."""
    fields = header.fields[len(header.fields) - layer.GetLayerDefn().GetFieldCount() :]
    fids, wkbs = [], []
    layer.ResetReading()
    while (feature := layer.GetNextFeature()) is not None:
        progress.check()
        geometry = feature.GetGeometryRef()
        fids.append(feature.GetFID())
        wkbs.append(None if geometry is None else bytes(geometry.ExportToIsoWkb(ogr.wkbNDR)))
    columns = _one_by_one(layer, dict(enumerate(fields)), progress, encoding)
    for field in fields:
        if field.type is FieldType.TEXT:
            refuse_long_value(max(map(len, columns[field.name].values[1:]), default=0), header.name, field.name)
    shapes = None if header.shapes is None else Shapes.of(wkbs)
    return _with_key(replace(header, fids=np.array(fids, np.int64), shapes=shapes), columns)


def set_filter(layer: ogr.Layer, where: str) -> None:
    if layer.SetAttributeFilter(where or None):
        raise RuntimeError("SetAttributeFilter")
    layer.ResetReading()


def _with_key(table: Table, columns: dict[str, Column]) -> Table:
    names = (field.name for field in table.fields)
    return replace(
        table, columns={one: columns[one] if one in columns else Column.of_array(table.fids) for one in names}
    )


def _streamed(layer: ogr.Layer, header: Table, fields: dict[int, Field], progress: Progress, encoding: str) -> Table:
    texts = {index: TextCoder(encoding) for index, field in fields.items() if field.type is FieldType.TEXT}
    numbers = {index: _NumberCoder(field.type) for index, field in fields.items() if index not in texts}
    first_geometry = 1 + layer.GetLayerDefn().GetFieldCount()
    fids, shapes = [np.empty(0, np.int64)], []
    expected = max(layer.GetFeatureCount(force=False), 1)

    def code_texts(values: dict[int, tuple[bytes, Array, Array]]) -> None:
        for index, (data, offsets, present) in values.items():
            refuse_long_value(int(np.diff(offsets).max()), header.name, fields[index].name)
            texts[index].add(data, offsets, present)

    # GDAL stays on this thread, where its errors are heard, and reads the next batch while the last one is coded.
    with closing(batches(layer, ["TIMEZONE=UTC"])) as stream, one_behind(code_texts) as code_later:
        for vectors in stream:
            fids.append(vectors[0].numbers())
            code_later({index: (*vectors[1 + index].packed(), vectors[1 + index].present()) for index in texts})
            for index, number_coder in numbers.items():
                number_coder.add(vectors[1 + index])
            if header.shapes is not None:
                shapes.append(vectors[first_geometry].packed())
            progress.advance(min(sum(map(len, fids)) / expected, 1.0))
    columns = {field.name: (texts.get(index) or numbers[index]).column() for index, field in fields.items()}
    notes = header.notes
    stray = ", ".join(fields[index].name for index, coder in texts.items() if coder.has_stray_bytes)
    if stray:
        note = tr("Some text in {layer} is not in the declared encoding, and was read as Windows-1252: {fields}.")
        notes += (note.format(layer=header.name, fields=stray),)
    joined = None if header.shapes is None else _joined(shapes)
    return replace(header, columns=columns, fids=np.concatenate(fids), shapes=joined, notes=notes)


def _joined(parts: Sequence[tuple[bytes, Array]]) -> Shapes:
    sizes = np.concatenate([np.empty(0, np.int64), *(np.diff(offsets) for _, offsets in parts)])
    stops = np.cumsum(sizes, dtype=np.int64)
    return Shapes(b"".join(data for data, _ in parts), stops - sizes, stops)


def _stream_may_spoil(field: ogr.FieldDefn, loses_zones: bool) -> bool:
    if field.GetSubType() == ogr.OFSTBoolean:
        return not _STREAM_KEEPS_BOOLEANS
    return loses_zones if field.GetType() == ogr.OFTDateTime else field.GetType() not in FIELD_TYPES


def _may_be_a_day_late(field: Field, column: Column) -> bool:
    if field.type is not FieldType.DATE or _STREAM_KEEPS_DAYS_BEFORE_1970:
        return False
    return bool((column.distinct[1:] <= np.datetime64("1970-01-01")).any())


def _stream_loses_zones(driver: str, layer: ogr.Layer, fields: Sequence[ogr.FieldDefn]) -> bool:
    names = [field.GetName().replace('"', '""') for field in fields if field.GetType() == ogr.OFTDateTime]
    if driver == "OpenFileGDB":
        # Only its definition tells such a field from others. A GDAL without the method cannot read one.
        dataset = layer.GetDataset() if names and hasattr(layer, "GetDataset") else None
        return dataset is not None and _WITH_OFFSETS in geodatabase_document(dataset, "GetLayerDefinition", layer)
    if not names or driver != "GPKG":
        return bool(names)
    if _GEOPACKAGE_STREAM_KEEPS_ZONES:
        return False
    # A GeoPackage should hold UTC only, and this search costs far less than reading its features.
    layer.SetAttributeFilter(
        " OR ".join(f"""("{name}" NOT GLOB '*Z' AND "{name}" GLOB '*:*[+-]*')""" for name in names)
    )
    found = layer.GetNextFeature() is not None
    layer.SetAttributeFilter(None)
    return found


def _one_by_one(
    layer: ogr.Layer, fields: dict[int, Field], progress: Progress, encoding: str = "utf-8"
) -> dict[str, Column]:
    if not fields:
        return {}
    values: dict[int, list[Any]] = {index: [] for index in fields}
    layer.ResetReading()
    while (feature := layer.GetNextFeature()) is not None:
        progress.check()
        for index, collected in values.items():
            collected.append(_value(feature, index, encoding) if feature.IsFieldSetAndNotNull(index) else None)
    return {field.name: column_of(values[index], field.type) for index, field in fields.items()}


def _value(feature: ogr.Feature, index: int, encoding: str) -> Any:
    stored_type = feature.GetFieldType(index)
    if stored_type == ogr.OFTString:
        return readable(bytes(feature.GetFieldAsBinary(index)), encoding)
    if stored_type in (ogr.OFTInteger64, ogr.OFTReal):
        return feature.GetField(index)
    if stored_type in (ogr.OFTDate, ogr.OFTDateTime):
        return _moment(*feature.GetFieldAsDateTime(index))
    if stored_type == ogr.OFTInteger:
        return feature.GetFieldAsInteger(index)
    if stored_type == ogr.OFTTime:
        return readable(feature.GetFieldAsString(index))
    if stored_type == ogr.OFTBinary:
        return structure_as_text(feature.GetFieldAsBinary(index))
    return structure_as_text(feature.GetField(index))


def _moment(year: int, month: int, day: int, hour: int, minute: int, second: float, zone: int) -> datetime | None:
    offset = 15 * (zone - UTC_FLAG) if zone > 1 else 0
    try:
        return datetime(year, month, day, hour) + timedelta(minutes=minute - offset, milliseconds=round(second * 1000))
    except (ValueError, OverflowError):
        return None
