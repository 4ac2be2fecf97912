"""A few points, each with the point next to it. Neighbors mostly share their street, and seldom a cross street."""

from __future__ import annotations

import numpy as np

from ...model.arrays import Array
from ...model.table import Table
from .samples import some_rows

_PLACES = 6
_POINTS_AT_A_PLACE = 50
_MOST_POINTS = 100_000


def neighboring_points(table: Table) -> tuple[Array, Array]:
    """Two arrays of rows. Points in one spot are not each other's neighbors."""
    rows = some_rows(table, _MOST_POINTS if table.shapes is not None else 0)
    xy = np.empty((0, 2)) if table.shapes is None else table.shapes.take(rows).first_xy
    is_placed = (np.abs(xy) < 1e9).all(axis=1)
    rows, places = rows[is_placed], xy[is_placed] @ np.array([1, 1j])
    if len(rows) > _PLACES * _POINTS_AT_A_PLACE:
        centers = places[np.searchsorted(rows, some_rows(table, _PLACES, rows))]
        near = [np.argpartition(np.abs(places - center), _POINTS_AT_A_PLACE)[:_POINTS_AT_A_PLACE] for center in centers]
        kept = np.unique(np.concatenate(near))
        rows, places = rows[kept], places[kept]
    distances = np.abs(places[:, None] - places)
    distances[distances == 0] = np.inf
    return rows, rows[distances.argmin(axis=1)] if len(rows) else rows
