"""The one form that a value has in a table, whichever way it was read."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...model.arrays import Array
from ...model.column import Column
from ...model.errors import InputError
from ...model.language import tr
from ...model.shapes import Shapes
from ...model.table import Field, Table
from ...model.vocabulary import FieldType, GeometryKind

LONGEST_VALUE = 10_000_000  # characters
DTYPES = {
    FieldType.INTEGER: "int64",
    FieldType.REAL: "float64",
    FieldType.DATE: "datetime64[D]",
    FieldType.DATETIME: "datetime64[ms]",
}
_ROW_NUMBER_NAMES = ("", "fid", "ogc_fid", "objectid", "objectid_1", "oid")


def is_row_number(key_name: str) -> bool:
    """Whether a file's key column only numbers the rows. One with a name of its own is read as a field too."""
    return key_name.casefold() in _ROW_NUMBER_NAMES


def column_of(values: Sequence[Any], field_type: FieldType) -> Column:
    """From Python values of that type, with None for null."""
    if field_type is FieldType.TEXT:
        return Column.of(values)
    null = np.array([value is None for value in values], bool)
    return Column.of_array(np.array([0 if value is None else value for value in values], DTYPES[field_type]), null)


def structure_as_text(value: Any) -> str:
    """Bytes, a list or a map."""
    if isinstance(value, (bytes, bytearray)):
        return value.hex()
    return json.dumps(value, ensure_ascii=False, default=str)


def refuse_long_value(length: int, layer: str, field: str) -> None:
    if length > LONGEST_VALUE:
        problem = tr("The field {field} of {layer} has a value of {length:,} characters. The limit is {limit:,}.")
        raise InputError(problem.format(field=field, layer=layer, length=length, limit=LONGEST_VALUE))


def empty_table(name: str, fields: Sequence[Field], kind: GeometryKind) -> Table:
    columns = {field.name: column_of([], field.type) for field in fields}
    shapes = None if kind is GeometryKind.NONE else Shapes.of([])
    return Table(name, tuple(fields), columns, np.empty(0, np.int64), kind, shapes)


def distinct_fids(fids: Array) -> Array:
    """GeoJSON features may share an `id`. These are the numbers that GDAL gives them once the file is edited."""
    if len(np.unique(fids)) == len(fids):
        return fids
    taken: dict[int, None] = {}
    spare = 0
    for row, fid in enumerate(fids.tolist()):
        spare = max(spare, row)
        while spare in taken:
            spare += 1
        taken[spare if fid in taken else fid] = None
    return np.array(list(taken), np.int64)


def commonest_kind(shapes: Shapes) -> GeometryKind:
    """The kind of a layer that does not declare one."""
    counts = {kind: int(shapes.is_kind(kind).sum()) for kind in GeometryKind if kind is not GeometryKind.NONE}
    return max(counts, key=counts.__getitem__) if any(counts.values()) else GeometryKind.NONE
