"""Addresses per mile, as Arizona's guidelines (chapter 5.1) measure them to find mistyped ranges."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..model.arrays import Array
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.plane import METERS_PER_MILE
from ..model.settings import Setting
from ..model.table import Field, Table
from ..model.vocabulary import FieldType, Role
from .sides import sides_of

MAX_ADDRESSES_PER_MILE = Setting("max_addresses_per_mile", 2000.0, "More numbers a mile on a side are suspect.")

# The classes of the histogram and of the map, as shares of the threshold.
_CLASS_SHARES = (0, 0.05, 0.125, 0.25, 0.5, 0.75, 1, 2.5)


class DensityClass(NamedTuple):
    low: float  # above this
    high: float | None  # up to this; None for the last class
    sides: int


class DenseSegment(NamedTuple):
    fid: int
    feature_id: str
    street: str
    left: str  # the range, as stored
    right: str
    length_mi: float
    density: float  # of the denser side


@dataclass(frozen=True)
class DensitySummary:
    threshold: float
    sides: int  # that have a range and a length
    median: float | None
    histogram: tuple[DensityClass, ...]
    segments_over: int
    worst: tuple[DenseSegment, ...]  # the densest of those over the threshold


@derived
def side_densities(data: Dataset) -> Array:
    """By side: (high - low + 1) ÷ miles. NaN with no range or no length, and for another authority's side."""
    sides = sides_of(data)
    miles = np.tile(sides.roads.placed.lengths, 2) / METERS_PER_MILE
    return np.where(sides.ranges.holds_any, sides.ranges.high - sides.ranges.low + 1, np.nan) / miles


def class_limits(threshold: float) -> list[float]:
    return [share * threshold for share in _CLASS_SHARES]


def density_table(data: Dataset, with_road_fields: bool = True) -> Table:
    """The roads, with their fids, and Arizona's fields. These replace fields of the same names from an earlier run."""
    sides = sides_of(data)
    roads, empty = sides.roads, ~sides.ranges.holds_any.reshape(2, -1)
    low, high, density = (one.reshape(2, -1) for one in (sides.ranges.low, sides.ranges.high, side_densities(data)))
    whole_numbers = {
        f"{name}_{letter}": Column.of_array(ends[side], empty[side])
        for side, letter in enumerate("LR")
        for name, ends in (("ADDMIN", low), ("ADDMAX", high))
    }
    reals = {
        "ADDDENS_L": Column.of_array(density[0].round(1)),
        "ADDDENS_R": Column.of_array(density[1].round(1)),
        "LEN_MI": Column.of_array((roads.placed.lengths / METERS_PER_MILE).round(6)),
        "LRDensDiff": Column.of_array(np.abs(density[0] - density[1]).round(1)),
    }
    added = [Field(name, FieldType.INTEGER) for name in whole_numbers] + [Field(name, FieldType.REAL) for name in reals]
    taken = {field.name.casefold() for field in added}
    kept = [field for field in roads.table.fields if with_road_fields and field.name.casefold() not in taken]
    columns = {**{field.name: roads.table.columns[field.name] for field in kept}, **whole_numbers, **reals}
    return replace(roads.table, name="address_density", fields=(*kept, *added), columns=columns, crs=roads.crs)


def density_summary(data: Dataset, threshold: float | None = None, worst: int = 25) -> DensitySummary | None:
    """None where no side has both a range and a length."""
    if Role.ROADS not in data:
        return None
    threshold = data.setting(MAX_ADDRESSES_PER_MILE) if threshold is None else threshold
    densities = side_densities(data)
    measured = densities[~np.isnan(densities)]
    if not len(measured):
        return None
    limits = class_limits(threshold)
    counts = np.bincount(np.searchsorted(limits[1:], measured), minlength=len(limits)).tolist()
    histogram = tuple(map(DensityClass, limits, [*limits[1:], None], counts))
    denser = np.fmax(*densities.reshape(2, -1))
    over = np.flatnonzero(denser > threshold)
    listed = tuple(_segment(data, row, denser[row]) for row in over[np.argsort(-denser[over])][:worst].tolist())
    return DensitySummary(threshold, len(measured), float(np.median(measured)), histogram, len(over), listed)


def _segment(data: Dataset, row: int, density: float) -> DenseSegment:
    sides = sides_of(data)
    left, right, road = sides[row], sides[row + len(sides.roads)], sides.roads.ref(row)
    miles = float(sides.roads.placed.lengths[row]) / METERS_PER_MILE
    return DenseSegment(road.fid, road.feature_id, left.street, left.span, right.span, miles, float(density))
