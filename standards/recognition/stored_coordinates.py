"""Finds the fields in which points keep their own coordinates, by comparing them with the geometry."""

from __future__ import annotations

import numpy as np

from ...model.arrays import Array
from ...model.placement import working_crs
from ...model.plane import to_lonlat
from ...model.text import as_number
from ...model.vocabulary import Meaning
from .reading import Reading, share

_NEAR_DEGREES = 2e-5
_NEAR_UNITS = 2.0  # meters or feet
_MOST = 0.8


def find_stored_coordinates(points: Reading) -> None:
    """Changes the reading."""
    table = points.table
    spare = [name for name in points.open_fields if points.is_spare(name)]
    numbers = {
        name: np.array([*map(as_number, points.texts(name))]) for name in spare if _may_be_a_coordinate(points, name)
    }
    if table.shapes is None or points.follows_standard or len(numbers) < 2 or not working_crs(table):
        return
    xy = table.shapes.take(points.rows).first_xy
    lonlat = to_lonlat(xy, working_crs(table))
    systems = [((Meaning.LONGITUDE, Meaning.LATITUDE), lonlat, _NEAR_DEGREES)]
    if (np.abs(xy - lonlat) > 1).any():
        systems.append(((Meaning.X, Meaning.Y), xy, _NEAR_UNITS))
    for meanings, actual, tolerance in systems:
        names = [_field_holding(axis, numbers, tolerance) for axis in actual.T]
        if (
            all(names)
            and len(set(names)) == 2
            and all(points.is_open(one) and not points.field_for(one) for one in meanings)
        ):
            for name, meaning in zip(names, meanings):
                points.choose(name, meaning)


def _may_be_a_coordinate(points: Reading, name: str) -> bool:
    first = next(filter(None, points.texts(name)), "")
    return bool(np.isfinite(as_number(first)))


def _field_holding(axis: Array, numbers: dict[str, Array], tolerance: float) -> str:
    near = (
        name
        for name, stored in numbers.items()
        if share((np.abs(stored - axis) <= tolerance)[np.abs(stored) > 0]) >= _MOST
    )
    return next(near, "")
