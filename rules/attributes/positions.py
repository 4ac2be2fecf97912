"""Coordinates that a point layer keeps in fields, against where its points are."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.plane import WGS84, describe_crs, is_in_degrees, transform
from ...model.settings import Setting
from ...model.shapes import Shapes
from ...model.vocabulary import FieldType, GeometryKind, Meaning
from .field_values import FieldValues
from .layer_fields import field_called

TOLERANCE = Setting("coordinate_tolerance_m", 3.0, "Stored coordinates may be this far from their point.")
_SAME_SYSTEM_M = 1000.0  # a field that is typically farther off is in some other coordinate system
_SAMPLE_SIZE = 500
# The decimals that a stored value may have been rounded to, finest first, and those that a fix writes.
_DEGREE_DECIMALS, _WRITTEN_DEGREE_DECIMALS = (6, 5, 4), 7
_PROJECTED_DECIMALS, _WRITTEN_PROJECTED_DECIMALS = (0,), 3


@dataclass(frozen=True, eq=False)
class StoredPosition:
    axes: tuple[FieldValues, FieldValues]  # east first
    shapes: Shapes
    layer_crs: str
    crs: str  # of the stored values
    tolerance: float

    @property
    def names(self) -> list[str]:
        return [axis.name for axis in self.axes]

    @cached_property
    def stored(self) -> Array:
        return np.column_stack([axis.column.numbers for axis in self.axes])

    @cached_property
    def actual(self) -> Array:
        return _first_xy_in(self.shapes, self.layer_crs, self.crs)

    @cached_property
    def distances(self) -> Array:
        """Meters by row; 0 where there is nothing to compare."""
        return _meters(self.stored - self.actual, self.actual, self.crs)

    @cached_property
    def astray(self) -> Array:
        rows = np.flatnonzero(self.distances > self.tolerance)
        stored, actual = self.stored[rows], self.actual[rows]
        rounding = np.zeros((len(rows), 1))
        for decimals in _DEGREE_DECIMALS if is_in_degrees(self.crs) else _PROJECTED_DECIMALS:
            with np.errstate(invalid="ignore", over="ignore"):
                rounding[~(np.abs(stored - stored.round(decimals)) > 1e-9).any(axis=1)] = 0.5 * 10.0**-decimals
        unexplained = np.maximum(np.abs(stored - actual) - rounding, 0)
        return np.asarray(rows[_meters(unexplained, actual, self.crs) > self.tolerance])

    @cached_property
    def can_be_written(self) -> bool:
        return not is_in_degrees(self.crs) or all(axis.norm.stored.type is not FieldType.INTEGER for axis in self.axes)

    def right_values(self, row: int) -> dict[str, object]:
        decimals = _WRITTEN_DEGREE_DECIMALS if is_in_degrees(self.crs) else _WRITTEN_PROJECTED_DECIMALS
        values: dict[str, object] = {}
        for axis, number in zip(self.axes, self.actual[row].tolist()):
            if axis.is_text:
                values[axis.name] = f"{number:.{decimals}f}"[: axis.norm.stored.width or axis.spec.width]
            else:
                values[axis.name] = round(number, None if axis.norm.stored.type is FieldType.INTEGER else decimals)
        return values


@derived
def stored_positions(data: Dataset, layer: Layer) -> list[StoredPosition]:
    if layer.spec.geometry is not GeometryKind.POINT or not layer.crs or layer.table.shapes is None:
        return []
    positions = []
    for meanings in ((Meaning.LONGITUDE, Meaning.LATITUDE), (Meaning.X, Meaning.Y)):
        east, north = (field_called(data, layer, layer.field_name(meaning)) for meaning in meanings)
        crs = east and north and _system(data, layer.whole, meanings, east.norm.is_guessed)
        if east and north and crs:
            positions.append(StoredPosition((east, north), layer.table.shapes, layer.crs, crs, data.setting(TOLERANCE)))
    return positions


def _system(data: Dataset, layer: Layer, meanings: tuple[Meaning, Meaning], is_guessed: bool) -> str | None:
    """The coordinate system that the fields are in. None for local fields that are in none that is known."""
    is_lonlat = meanings[0] is Meaning.LONGITUDE
    if is_lonlat and not is_guessed:
        return WGS84
    known = [crs for crs in (*data.profile.crs, layer.crs) if describe_crs(crs)]
    projected = [crs for crs in known if not is_in_degrees(crs)]
    systems = [WGS84, *projected] if is_lonlat else [*projected, WGS84]
    stored = np.column_stack([layer.column(meaning).numbers for meaning in meanings])
    rows = np.flatnonzero((np.abs(stored) > 0).all(axis=1))
    rows = rows[:: len(rows) // _SAMPLE_SIZE + 1]
    if len(rows) and layer.table.shapes is not None:
        xy = layer.table.shapes.take(rows).first_xy
        typical = {}
        for crs in systems:
            actual = transform(xy, layer.crs, crs)
            typical[crs] = (
                np.median(_meters(stored[rows] - actual, actual, crs)) if np.isfinite(actual).any() else np.inf
            )
        best = min(systems, key=typical.__getitem__)
        if typical[best] < _SAME_SYSTEM_M:
            return best
    if is_guessed:
        return WGS84 if is_lonlat and (np.abs(stored[rows]) <= 180).all() else None
    return systems[0]


@derived
def _first_xy_in(shapes: Shapes, source: str, target: str) -> Array:
    return transform(shapes.first_xy, source, target)


def _meters(offsets: Array, at: Array, crs: str) -> Array:
    facts = describe_crs(crs)
    east, north = (np.fmax(np.abs(offsets[:, axis]), 0) for axis in (0, 1))  # fmax makes NaN 0
    if is_in_degrees(crs):
        east = np.fmin(east, np.abs(east - 360)) * np.cos(np.radians(np.fmax(at[:, 1], -90)))
    with np.errstate(over="ignore"):
        return np.asarray(np.sqrt(east**2 + north**2) * (facts.meters_per_unit if facts else 1))
