"""Places for a fix, in the layer's own coordinates."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ...model.arrays import Array
from ...model.derived import derived
from ...model.layer import Layer
from ...model.reshape import XY

_SAME_PLACE_M = 0.001


def stored_place(roads: Layer, xy: Sequence[float] | Array) -> XY:
    """Where a road has a vertex there, its very coordinates: projecting there and back changes the last digits."""
    x, y = xy
    return _stored_place(roads, float(x), float(y))


@derived
def _stored_place(roads: Layer, x: float, y: float) -> XY:
    """Each road of a junction asks for the same place."""
    placed = roads.placed
    rows = placed.tree.query(shapely.box(x - _SAME_PLACE_M, y - _SAME_PLACE_M, x + _SAME_PLACE_M, y + _SAME_PLACE_M))
    is_there = np.hypot(*(shapely.get_coordinates(placed.as_drawn[rows]) - (x, y)).T) <= _SAME_PLACE_M
    if not is_there.any():
        return roads.stored_xy((x, y))
    x, y = min(shapely.get_coordinates(placed.shapes.flat[rows])[is_there].tolist())
    return x, y


def is_one_line(roads: Layer, row: int) -> bool:
    """Whether the road is a single usable line, which is what a change along it needs."""
    line = roads.placed.geometry[row]
    return isinstance(line, shapely.LineString) or bool(shapely.get_num_geometries(line) == 1)
