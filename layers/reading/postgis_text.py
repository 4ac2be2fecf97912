"""Columns from the text that PostgreSQL makes of them, each value as QGIS would take it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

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

    def add(self, text: str, filled: int, rows: int) -> None:
        data = text.encode() + bytes([_SEPARATOR])
        characters = np.frombuffer(data, np.uint8)
        stops = np.flatnonzero(characters == _SEPARATOR)
        sizes = np.diff(stops, prepend=-1) - 1
        present = (sizes != 1) | (characters[stops - 1] != _NULL)
        if len(stops) != rows or present.sum() != filled:
            raise AmbiguousTextError
        refuse_long_value(int(sizes.max()), self._layer, self._field.name)
        self._coder.add(data.replace(bytes([_SEPARATOR]), b""), np.append(0, np.cumsum(sizes, dtype=np.int64)), present)

    def column(self) -> Column:
        texts, field_type = self._coder.column(), self._field.type
        if field_type is FieldType.TEXT:
            return texts
        values, null = _PARSERS[field_type](texts.values[1:])
        typed = Column.of_array(values.astype(DTYPES[field_type]), null)
        return Column(compact(np.append(np.int32(0), typed.codes)[texts.codes]), typed.distinct)


def _integers(texts: Sequence[str]) -> tuple[Array, Array | None]:
    is_boolean = bool(texts) and texts[0] in ("true", "false")
    return np.fromiter(map("true".__eq__ if is_boolean else int, texts), np.int64, len(texts)), None


def _reals(texts: Sequence[str]) -> tuple[Array, Array | None]:
    values = np.fromiter(map(float, texts), np.float64, len(texts))
    return values, ~np.isfinite(values)


def _days(texts: Sequence[str]) -> tuple[Array, Array | None]:
    parsed = (QDate.fromString(text, Qt.DateFormat.ISODate) for text in texts)
    days = np.array(
        [one.toJulianDay() - _JULIAN_1970 if one.isValid() else _DAY_AFTER_LAST for one in parsed], np.int64
    )
    return days, (days < _FIRST_DAY) | (days >= _DAY_AFTER_LAST)


def _moments(texts: Sequence[str]) -> tuple[Array, Array | None]:
    """By Qt, whose versions round microseconds differently. A fix takes a row that differs at all for a stale one."""
    parsed = (
        QDateTime.fromString(text if _ZONED.search(text) else f"{text}Z", Qt.DateFormat.ISODate) for text in texts
    )
    never = _DAY_AFTER_LAST * _DAY_MS
    moments = np.array([one.toMSecsSinceEpoch() if one.isValid() else never for one in parsed], np.int64)
    return moments, (moments < _FIRST_DAY * _DAY_MS) | (moments >= never)


_PARSERS: dict[FieldType, Callable[[Sequence[str]], tuple[Array, Array | None]]] = {
    FieldType.INTEGER: _integers,
    FieldType.REAL: _reals,
    FieldType.DATE: _days,
    FieldType.DATETIME: _moments,
}
