"""Which roads, points and telephone records belong with some others: those of their streets, and those nearby."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np
import shapely

from ..addressing.geocoder import linked_roads
from ..addressing.streets import streets_of
from ..model.arrays import Array, mask_of
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.layer import Layer
from ..model.vocabulary import TELEPHONE_ROLES, GeometryKind, Role

CUT_ROLES = (Role.ROADS, Role.ADDRESSES, *TELEPHONE_ROLES)
NEIGHBORHOOD_M = 250.0
_SMALLEST_CELL_M = 50.0
_MOST_CELLS_ACROSS = 700

Rows = Mapping[str, Array]  # by layer key: a mask over the rows of each layer of CUT_ROLES


def either(*selections: Rows) -> Rows:
    return {key: np.any([rows[key] for rows in selections], axis=0) for key in selections[0]}


def with_fids(data: Dataset, fids: Mapping[str, Iterable[int]]) -> Rows:
    return {one.key: np.isin(one.table.fids, list(fids.get(one.key, ()))) for one in data.with_roles(*CUT_ROLES)}


def street_names(layer: Layer, rows: Array) -> set[str]:
    """The keys of those rows' streets, under their own and their legacy names."""
    streets = streets_of(layer)
    return {name for key in (streets.key, streets.legacy_key) for name in key.take(rows).values[1:]}


def whole_streets(data: Dataset, rows: Rows, more_names: Iterable[str] = ()) -> Rows:
    """Those rows and all that share a name with them, however many legacy names and aliases lie between."""
    layers = data.with_roles(*CUT_ROLES)
    names = set(more_names)
    while True:
        known = len(names)
        rows = {layer.key: rows[layer.key] | _named(layer, names) for layer in layers}
        for layer in layers:
            names |= street_names(layer, np.flatnonzero(rows[layer.key]))
        names |= {name for pair in _alias_names(data) if names.intersection(pair) for name in pair}
        if len(names) == known:
            return rows


def boxes_of(data: Dataset, rows: Rows) -> Array:
    return np.concatenate([np.empty((0, 4)), *(bounds(data.layer(key))[mask] for key, mask in rows.items())])


def near(data: Dataset, boxes: Array) -> Rows:
    """The rows within a neighborhood of those boxes on the plane, and a few beyond."""
    grown = boxes[~np.isnan(boxes).any(axis=1)] + np.array([-1, -1, 1, 1]) * NEIGHBORHOOD_M
    if not len(grown):
        return with_fids(data, {})
    grid = _Grid(grown)
    return {layer.key: grid.touches(bounds(layer)) for layer in data.with_roles(*CUT_ROLES)}


@derived
def bounds(layer: Layer) -> Array:
    """West, south, east and north of each row; NaN for a row that has no place."""
    if layer.spec.geometry is GeometryKind.NONE:
        return np.full((len(layer), 4), np.nan)
    if layer.spec.geometry is GeometryKind.POINT:
        return np.tile(layer.placed.xy, 2)
    return np.asarray(shapely.bounds(layer.placed.as_drawn))


def _named(layer: Layer, names: set[str]) -> Array:
    streets = streets_of(layer)
    return np.asarray(_is_one_of(streets.key, names) | _is_one_of(streets.legacy_key, names))


def _is_one_of(column: Column, values: set[str]) -> Array:
    codes = np.array([column.numbering[value] for value in values if value in column.numbering], np.intp)
    return np.asarray(mask_of(codes, len(column.distinct))[column.codes])


@derived
def _alias_names(data: Dataset) -> set[tuple[str, str]]:
    pairs: set[tuple[str, str]] = set()
    for aliases in data.with_roles(Role.ALIASES) if Role.ROADS in data else ():
        alias, road = linked_roads(aliases, data[Role.ROADS])
        keys = streets_of(aliases).key.take(alias).tolist(), streets_of(data[Role.ROADS]).key.take(road).tolist()
        pairs.update(pair for pair in zip(*keys) if all(pair))
    return pairs


class _Grid:
    """Marks the cells that some boxes cover. Running totals then tell in one step whether a box touches any."""

    def __init__(self, boxes: Array) -> None:
        self._low, self._high = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
        self._cell = max(_SMALLEST_CELL_M, float((self._high - self._low).max()) / _MOST_CELLS_ACROSS)
        west, south, east, north = self._cells(boxes)
        corners = np.zeros((east.max() + 1, north.max() + 1), np.int32)
        for x, y, sign in ((west, south, 1), (east, south, -1), (west, north, -1), (east, north, 1)):
            np.add.at(corners, (x, y), sign)
        covered = corners.cumsum(axis=0).cumsum(axis=1) > 0
        self._totals = np.pad(covered.cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))

    def touches(self, boxes: Array) -> Array:
        touches = ((boxes[:, 2:] >= self._low) & (boxes[:, :2] <= self._high)).all(axis=1)
        west, south, east, north = self._cells(boxes[touches])
        totals = self._totals
        touches[touches] = totals[east, north] - totals[west, north] - totals[east, south] + totals[west, south] > 0
        return np.asarray(touches)

    def _cells(self, boxes: Array) -> Array:
        """The first cells that the boxes cover, and those after their last."""
        low, high = np.tile(self._low, 2), np.tile(self._high, 2)
        return np.asarray((((np.clip(boxes, low, high) - low) // self._cell).astype(np.intp) + np.array([0, 0, 1, 1])).T)
