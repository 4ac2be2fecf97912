"""Columns from the text that PostgreSQL makes of them, each value as QGIS would take it."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...model.arrays import Array, compact
from ...model.column import Column
from ...model.table import Field
from ...model.vocabulary import FieldType
from .read_values import DTYPES, refuse_long_value
from .text_coding import TextCoder

_SEPARATOR, _NULL = 31, 30  # control characters
_ZONED = re.compile(r":\d\d(\.\d+)?[-+]")
_JULIAN_1970 = 2_440_588
_FIRST_DAY, _DAY_AFTER_LAST = -719_162, 2_932_897  # of Python's years, since 1970
_DAY_MS = 86_400_000


class AmbiguousTextError(Exception):
    """A value holds one of the characters that mark the others."""


def gathered(expression: str) -> str:
    """SQL for two results: all the values as one text, and how many are not null."""
    return f"string_agg(coalesce({expression}::text, chr({_NULL})), chr({_SEPARATOR})), count({expression})"


class GatheredColumn:
    """Takes what `gathered` gave, a batch at a time."""

    def __init__(self, field: Field, layer: str) -> None:
        self._field = field
        self._layer = layer
        self._coder = TextCoder()
        self._numbers: list[tuple[Array, Array]] = []  # each batch's values, and which of them are not null

    def add(self, text: str, filled: int, rows: int) -> None:
        data = text.encode() + bytes([_SEPARATOR])
        characters = np.frombuffer(data, np.uint8)
        stops = np.flatnonzero(characters == _SEPARATOR)
        sizes = np.diff(stops, prepend=-1) - 1
        present = (sizes != 1) | (characters[stops - 1] != _NULL)
        if len(stops) != rows or present.sum() != filled:
            raise AmbiguousTextError
        if self._field.type in (FieldType.INTEGER, FieldType.REAL):
            self._numbers.append((_numbers(data, self._field.type, rows), present))
            return
        refuse_long_value(int(sizes.max()), self._layer, self._field.name)
        offsets = np.append(0, np.cumsum(sizes, dtype=np.int64))
        self._coder.add(data.replace(bytes([_SEPARATOR]), b""), offsets, present)

    def column(self) -> Column:
        field_type = self._field.type
        if field_type in (FieldType.INTEGER, FieldType.REAL):
            none = np.empty(0, DTYPES[field_type]), np.empty(0, bool)
            values, present = map(np.concatenate, zip(none, *self._numbers))
            return Column.of_array(values, ~(present & np.isfinite(values)))
        texts = self._coder.column()
        if field_type is FieldType.TEXT:
            return texts
        values, null = (_days if field_type is FieldType.DATE else _moments)(texts.values[1:])
        typed = Column.of_array(values.astype(DTYPES[field_type]), null)
        return Column(compact(np.append(np.int32(0), typed.codes)[texts.codes]), typed.distinct)


def _numbers(data: bytes, field_type: FieldType, rows: int) -> Array:
    digits = data.replace(bytes([_NULL]), b"0").replace(b"false", b"0").replace(b"true", b"1")
    parse = int if field_type is FieldType.INTEGER else float
    return np.fromiter(map(parse, digits.split(bytes([_SEPARATOR]))), DTYPES[field_type], rows)


def _days(texts: Sequence[str]) -> tuple[Array, Array]:
    parsed = (QDate.fromString(text, Qt.DateFormat.ISODate) for text in texts)
    days = np.array(
        [one.toJulianDay() - _JULIAN_1970 if one.isValid() else _DAY_AFTER_LAST for one in parsed], np.int64
    )
    return days, (days < _FIRST_DAY) | (days >= _DAY_AFTER_LAST)


def _moments(texts: Sequence[str]) -> tuple[Array, Array]:
    """By Qt, whose versions round microseconds differently. A fix takes a row that differs at all for a stale one."""
    parsed = (
        QDateTime.fromString(text if _ZONED.search(text) else f"{text}Z", Qt.DateFormat.ISODate) for text in texts
    )
    never = _DAY_AFTER_LAST * _DAY_MS
    moments = np.array([one.toMSecsSinceEpoch() if one.isValid() else never for one in parsed], np.int64)
    return moments, (moments < _FIRST_DAY * _DAY_MS) | (moments >= never)
