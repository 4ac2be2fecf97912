"""Points made from a table's columns of coordinates."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .arrays import Array
from .column import Column
from .shapes import POINT, Shapes
from .text import tidy

_NUMBER = r"(\d+(?:\.\d*)?)"
_ANGLE = re.compile(rf"([NSEW+-]?) ?{_NUMBER}(?:[° ]+{_NUMBER}(?:['′ ]+{_NUMBER})?)?[°'′\" ]*([NSEW]?)")
_THOUSANDS = re.compile(r"-?\d{1,3}((,\d{3})+\.\d*|(,\d{3}){2,})")
_ACCOUNTING = re.compile(r"^\(([\d.]+)\)$|^([\d.]+)-$")  # a spreadsheet's ways to show a negative
_POINT_WKB = np.dtype([("order", "u1"), ("type", "<u4"), ("xy", "<f8", 2)])


def coordinates_of(column: Column) -> Array:
    """Each row's coordinate, or NaN."""
    try:
        numbers = np.array([math.nan, *map(float, column.values[1:])])
    except (TypeError, ValueError):
        numbers = np.array(list(map(_coordinate, column.values)))
    return np.asarray(np.where(np.isfinite(numbers), numbers, np.nan)[column.codes])


def points_of(columns: Mapping[str, Column], names: Sequence[str]) -> Shapes:
    """`names` are those of X and Y. A row that lacks either has no geometry."""
    xy = np.column_stack([coordinates_of(columns[name]) for name in names])
    wkbs = np.empty(len(xy), _POINT_WKB)
    wkbs["order"], wkbs["type"], wkbs["xy"] = 1, POINT, xy
    starts = np.arange(len(xy), dtype=np.int64) * _POINT_WKB.itemsize
    return Shapes(wkbs.tobytes(), starts, starts + _POINT_WKB.itemsize * ~np.isnan(xy).any(axis=1))


def _coordinate(value: Any) -> float:
    """Also with a decimal comma, a hemisphere, or minutes and seconds."""
    text = unicodedata.normalize("NFKC", str(value).replace("º", "°"))
    text = tidy(text).upper().replace("\N{MINUS SIGN}", "-").replace("\N{EN DASH}", "-").lstrip("'")
    text = text.replace(",", "" if _THOUSANDS.fullmatch(text) else ".")
    text = _ACCOUNTING.sub(r"-\1\2", text)
    try:
        return float(text)
    except ValueError:
        angle = _ANGLE.fullmatch(text)
    if not angle:
        return math.nan
    sign, degrees, minutes, seconds, side = angle.groups()
    if max(float(minutes or 0), float(seconds or 0)) >= 60:
        return math.nan
    size = float(degrees) + float(minutes or 0) / 60 + float(seconds or 0) / 3600
    return -size if {sign, side} & {"-", "S", "W"} else size
