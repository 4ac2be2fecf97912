"""The slow way to read, which works for every layer: one QGIS feature at a time."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date, datetime
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsField, QgsFields
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from ...model.column import Column
from ...model.dates import parse_moment
from ...model.progress import Progress
from ...model.shapes import Shapes
from ...model.table import Field, Table
from ...model.text import as_number, as_text
from ...model.vocabulary import FieldType
from .read_values import column_of, distinct_fids, refuse_long_value, structure_as_text

_TYPE = QMetaType.Type
_FIELD_TYPES = {
    int(getattr(qt_type, "value", qt_type)): field_type
    for field_type, qt_types in {
        FieldType.TEXT: (_TYPE.QString,),
        FieldType.INTEGER: (_TYPE.Bool, _TYPE.Int, _TYPE.UInt, _TYPE.LongLong, _TYPE.ULongLong),
        FieldType.REAL: (_TYPE.Double,),
        FieldType.DATE: (_TYPE.QDate,),
        FieldType.DATETIME: (_TYPE.QDateTime,),
    }.items()
    for qt_type in qt_types
}
_PLAIN = frozenset((str, int, float, type(None)))
_FEATURES_BETWEEN_REPORTS = 512


def is_plain_type(field: QgsField) -> bool:
    """Whether it is text, a number or a date. Any other is turned into text."""
    return _type_of(field) is not None


def _type_of(field: QgsField) -> FieldType | None:
    return _FIELD_TYPES.get(int(getattr(field.type(), "value", field.type())))


def field_of(field: QgsField) -> Field:
    field_type = _type_of(field)
    width = field.length() if field_type is FieldType.TEXT and field.length() > 0 else None
    return Field(field.name(), field_type or FieldType.TEXT, width)


class _EmptyFields:
    """Those that have been null so far, as half of a standard's are. It costs QGIS far more to hand over a null than
    to look for a value in all of them."""

    def __init__(self, indexes: Sequence[int]) -> None:
        self._indexes = dict(enumerate(indexes))
        self._context = QgsExpressionContext()
        self._are_null: QgsExpression | None = None

    def first_filled_in(self, feature: QgsFeature) -> Sequence[int]:
        """The positions of the fields that this feature is the first to fill."""
        if not self._indexes:
            return ()
        self._context.setFeature(feature)
        if self._are_null is not None and self._are_null.evaluate(self._context) == 1:
            return ()
        fields = feature.fields()
        filled = [
            position
            for position, index in self._indexes.items()
            if not isinstance(feature[index], (QVariant, type(None))) or not _has_own_name(fields, index)
        ]
        self._indexes = {position: index for position, index in self._indexes.items() if position not in filled}
        names = ", ".join(QgsExpression.quotedColumnRef(fields.at(index).name()) for index in self._indexes.values())
        self._are_null = QgsExpression(f"coalesce({names}) IS NULL")
        self._context.setFields(fields)
        self._are_null.prepare(self._context)
        return filled


def _has_own_name(fields: QgsFields, index: int) -> bool:
    return bool(index < fields.count() and fields.lookupField(fields.at(index).name()) == index)


def read_features(
    features: Iterable[QgsFeature],
    header: Table,
    indexes: Sequence[int],
    progress: Progress,
    expected: int = 0,
    are_instants: bool = False,
) -> Table:
    """Fills the header. `indexes` are its fields' positions in a feature.

    `are_instants` is for a provider that shows times, which it has in UTC, as this computer's clock would.
    """
    fids, wkbs = [], []
    # Holding on to QGIS's own objects, even its nulls, makes the garbage collector the main cost.
    numberings: list[dict[Any, int]] = [{None: 0} for _ in indexes]
    codes: list[list[int]] = [[] for _ in indexes]
    collectors: list[tuple[int, dict[Any, int], Callable[[int], None]]] = []
    empty = _EmptyFields(indexes)
    for row, feature in enumerate(features):
        if not row % _FEATURES_BETWEEN_REPORTS:
            progress.advance(row / max(expected, row + _FEATURES_BETWEEN_REPORTS))
        fids.append(feature.id())
        if header.shapes is not None:
            wkbs.append(feature.geometry().asWkb().data())
        for position in empty.first_filled_in(feature):
            codes[position] = [0] * row
            collectors.append((indexes[position], numberings[position], codes[position].append))
        for index, numbering, collect in collectors:
            kind = type(value := feature[index])
            if kind is QVariant:  # only a null stays one
                collect(0)
            else:
                collect(numbering.setdefault(value if kind in _PLAIN else _plain(value, are_instants), len(numbering)))
    columns = {
        field.name: _column(list(numbering), column or [0] * len(fids), field, header.name)
        for field, numbering, column in zip(header.fields, numberings, codes)
    }
    shapes = None if header.shapes is None else Shapes.of(wkbs)
    return replace(header, columns=columns, fids=distinct_fids(np.array(fids, np.int64)), shapes=shapes)


def _column(values: list[Any], codes: list[int], field: Field, layer: str) -> Column:
    """An unsaved edit can hold any type of value, such as `Autogenerate` in a key."""
    convert = _CONVERTERS[field.type]
    typed = column_of([None if value is None else convert(value) for value in values], field.type)
    if field.type is FieldType.TEXT:
        refuse_long_value(max(map(len, typed.values[1:]), default=0), layer, field.name)
    return Column(typed.codes[np.array(codes, np.intp)], typed.distinct)


def _plain(value: Any, is_instant: bool = False) -> Any:
    if hasattr(value, "isNull") and value.isNull():
        return None
    if isinstance(value, QDateTime):
        # A time without a zone is taken as it reads, so that the result is the same on every computer.
        moment = value if value.timeSpec() == Qt.TimeSpec.LocalTime and not is_instant else value.toUTC()
        day = _plain(moment.date())
        return datetime.combine(day, moment.time().toPyTime()) if day and moment.time().isValid() else None
    if isinstance(value, QDate):
        return value.toPyDate() if value.isValid() and date.min.year <= value.year() <= date.max.year else None
    if isinstance(value, QTime):
        return value.toString("HH:mm:ss.zzz").removesuffix(".000")
    if isinstance(value, bool):
        return int(value)
    if isinstance(value, (QByteArray, list, dict)):
        return structure_as_text(bytes(value) if isinstance(value, QByteArray) else value)
    return None if type(value).__name__ == "QgsUnsetAttributeValue" else str(value)


def _integer(value: Any) -> int | None:
    number = value if isinstance(value, int) else as_number(value)
    return round(number) if math.isfinite(number) and -(2**63) <= number < 2**63 else None


def _day(value: Any) -> date | None:
    moment = parse_moment(value)
    return moment.date() if moment else None


_CONVERTERS: dict[FieldType, Callable[[Any], Any]] = {
    FieldType.TEXT: as_text,
    FieldType.INTEGER: _integer,
    FieldType.REAL: as_number,
    FieldType.DATE: _day,
    FieldType.DATETIME: parse_moment,
}
