"""What lies near some features."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import shapely

from ...model.arrays import Array, mask_of, objects
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.derived import derived_by_row
from ...model.layer import Layer
from ...model.layer_edits import LayerEdit
from ...model.vocabulary import GeometryKind, Meaning, Role
from .cut import Cut

NEIGHBORHOOD_M = 250.0
_SMALLEST_CELL_M = 25.0
_MOST_CELLS_ACROSS = 700
_LAST_BITS = 0xFFFF
_NO_BOXES = np.empty((0, 4))
_STAMPS = (Meaning.DATE_UPDATED, Meaning.GEOMETRY_UPDATED)


def near(data: Dataset, boxes: Array, *roles: Role) -> Cut:
    """The features of those roles that are within a neighborhood of the boxes on the plane, and a few beyond."""
    grown = boxes[~np.isnan(boxes).any(axis=1)] + np.array([-1, -1, 1, 1], np.int64) * NEIGHBORHOOD_M
    if not len(grown):
        return Cut.of(data, {})
    grid = _Grid(grown)
    return Cut.of(data, {layer.key: grid.touches(_bounds(layer)) for layer in data.with_roles(*roles)})


def on_spots(data: Dataset, boxes: Array) -> Cut:
    """The address points on those points, and any due north or south of them."""
    layers = data.with_roles(Role.ADDRESSES) if len(boxes) else []
    return Cut.of(data, {layer.key: _is_in(layer.placed.xy[:, 0], boxes[:, 0]) for layer in layers})


def _is_in(values: Array, few: Array) -> Array:
    """As `np.isin`, which would sort all the values. The last bits of a coordinate rule out nearly all of them."""
    found = mask_of(few.view(np.int64) & _LAST_BITS, _LAST_BITS + 1)[values.view(np.int64) & _LAST_BITS]
    found[found] = np.isin(values[found], few)
    return np.asarray(found)


def around(features: Cut) -> Cut:
    """The features, the roads near them, and the points on the spot of a point among them."""
    points = [(layer, rows) for layer, rows in features.rows if layer.role is Role.ADDRESSES]
    roads = near(features.whole, boxes_of(features.rows), Role.ROADS)
    return features | roads | on_spots(features.whole, boxes_of(points))


def boxes_of(features: Iterable[tuple[Layer, Array]]) -> Array:
    return np.concatenate([_NO_BOXES, *(_bounds(layer)[rows] for layer, rows in features if len(rows))])


def changed_areas(edits: Iterable[LayerEdit]) -> Array:
    """Boxes around where the edited polygons were or are; only around the difference, if one was just reshaped."""
    areas = []
    for edit in edits:
        for fid in edit.fids:
            rows = [(layer, row) for layer in (edit.before, edit.after) if (row := layer.table.row_of(fid)) is not None]
            shapes = [layer.placed.geometry[row] for layer, row in rows]
            values = [[column[row] for column in _telling_columns(layer)] for layer, row in rows]
            is_reshaped = len(values) == 2 and values[0] == values[1] and None not in shapes
            areas += list(shapely.get_parts(shapely.symmetric_difference(*shapes))) if is_reshaped else shapes
    return np.asarray(shapely.bounds(objects(areas))).reshape(-1, 4)


def _telling_columns(layer: Layer) -> list[Column]:
    """Every edit may stamp a date."""
    return [column for spec, _, column in layer.fields() if spec.meaning not in _STAMPS]


@derived_by_row
def _bounds(layer: Layer) -> Array:
    """West, south, east and north of each row; NaN for a row that has no place."""
    if layer.spec.geometry is GeometryKind.NONE:
        return np.full((len(layer), 4), np.nan)
    if layer.spec.geometry is GeometryKind.POINT:
        return np.tile(layer.placed.xy, 2)
    return np.asarray(shapely.bounds(layer.placed.as_drawn))


class _Grid:
    """Marks the cells that some boxes cover. Running totals then tell in one step whether a box touches any."""

    def __init__(self, boxes: Array) -> None:
        self._low, self._high = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
        self._cell = max(_SMALLEST_CELL_M, float((self._high - self._low).max()) / _MOST_CELLS_ACROSS)
        west, south, east, north = self._cells(boxes)
        corners = np.zeros((east.max() + 1, north.max() + 1), np.int32)
        for x, y, sign in ((west, south, 1), (east, south, -1), (west, north, -1), (east, north, 1)):
            np.add.at(corners, (x, y), sign)
        covered = corners.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32) > 0
        self._totals = np.pad(covered.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32), ((1, 0), (1, 0)))

    def touches(self, boxes: Array) -> Array:
        (left, bottom), (right, top) = self._low, self._high
        touches = (boxes[:, 2] >= left) & (boxes[:, 0] <= right) & (boxes[:, 3] >= bottom) & (boxes[:, 1] <= top)
        west, south, east, north = self._cells(boxes[touches])
        totals = self._totals
        touches[touches] = totals[east, north] - totals[west, north] - totals[east, south] + totals[west, south] > 0
        return np.asarray(touches)

    def _cells(self, boxes: Array) -> Array:
        """The first cells that the boxes cover, and those after their last."""
        low, high = np.tile(self._low, 2), np.tile(self._high, 2)
        cells = ((np.clip(boxes, low, high) - low) / self._cell).astype(np.intp)
        return np.asarray((cells + np.array([0, 0, 1, 1], np.int64)).T)
