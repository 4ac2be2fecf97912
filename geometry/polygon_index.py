"""Point-in-polygon for many points at once, without making a Shapely object for any of them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from threading import Lock

import numpy as np
import shapely

from ..model.arrays import Array, expand, group_by, join_between

_CELLS_ACROSS = 1024
_CELLS_IN_A_BAND = 16
_FEWEST_POINTS_FOR_THE_GRID = 3000
_FEWEST_POINTS_FOR_A_TABLE = 50_000
_CROSSED = -1


@dataclass(frozen=True, eq=False)
class Holders:
    """Which polygons hold each point; one on an edge is in both. Points known to have one answer share a spot."""

    spot_of_point: Array
    spot: Array  # pairs of a spot and a polygon that holds it, in the order of the spots
    polygon: Array
    spots: int

    @cached_property
    def count(self) -> Array:
        """For each point: 0 in a gap or outside, more than 1 in an overlap or on a shared edge."""
        return np.asarray(np.bincount(self.spot, minlength=self.spots)[self.spot_of_point])

    @cached_property
    def only(self) -> Array:
        """Each point's polygon, or -1 where there is not exactly one."""
        return self.agreed(np.arange(self.polygon.max(initial=0) + 1, dtype=np.int64), none=-1, several=-1)

    def agreed(self, codes: Array, none: int = 0, several: int = -1) -> Array:
        """For each point, the code that all of its polygons have. `codes` has one for each polygon."""
        answers = np.full(self.spots, none, codes.dtype)
        answers[self.spot] = codes[self.polygon]
        answers[self.spot[answers[self.spot] != codes[self.polygon]]] = several
        return np.asarray(answers[self.spot_of_point])

    def pairs(self, points: Array) -> tuple[Array, Array]:
        """Every position in `points`, with each polygon that holds that point."""
        spots = self.spot_of_point[points]
        positions, pairs = expand(np.searchsorted(self.spot, spots), np.searchsorted(self.spot, spots, "right"))
        return positions, self.polygon[pairs]

    def among(self, wanted: Array) -> Holders:
        """The same, counting only the polygons for which `wanted` is true."""
        kept = wanted[self.polygon]
        return Holders(self.spot_of_point, self.spot[kept], self.polygon[kept], self.spots)


class PolygonIndex:
    """Lays a grid over polygons. In a run of cells that no edge crosses, one point is tested for all."""

    def __init__(self, polygons: Array) -> None:
        parts, owners = shapely.get_parts(polygons, return_index=True)
        has_area = shapely.area(parts) > 0
        self._parts, self._owners = parts[has_area], owners[has_area]
        shapely.prepare(self._parts)
        # GEOS indexes a prepared polygon at its first use, which two threads must not do at once.
        self._testing = Lock()
        self._bounds = shapely.bounds(self._parts)
        corners = self._bounds.reshape(-1, 2) if len(self._parts) else np.array([[0.0, 0.0], [1.0, 1.0]])
        # Two cells of margin, so that the outermost cells hold nothing and can stand for everything beyond them.
        self._cell = np.ptp(corners, axis=0) / (_CELLS_ACROSS - 4)
        self._origin = corners.min(axis=0) - 2 * self._cell

    def holders(self, xy: Array) -> Holders:
        """Points with NaN coordinates are in no polygon."""
        if len(xy) < _FEWEST_POINTS_FOR_THE_GRID:
            return Holders(np.arange(len(xy), dtype=np.int64), *self._test(xy), len(xy))
        keys = self._runs(self._cells(xy[:, 1], 1) * _CELLS_ACROSS + self._cells(xy[:, 0], 0))
        run_count = len(self._crossed_cells) + 1
        near_an_edge = np.flatnonzero(keys == _CROSSED)
        keys[near_an_edge] = run_count + np.arange(len(near_an_edge), dtype=np.int64)
        example = np.full(run_count + len(near_an_edge), -1, np.int64)
        example[keys] = np.arange(len(xy), dtype=np.int64)
        used = np.flatnonzero(example >= 0)
        tested, polygon = self._test(xy.take(example[used], axis=0))
        return Holders(keys.astype(np.int32), used[tested], polygon, len(example))

    def _cells(self, values: Array, axis: int) -> Array:
        cells = (values - self._origin[axis]) / self._cell[axis]
        return np.asarray(np.fmin(np.fmax(cells, 0, out=cells), _CELLS_ACROSS - 1, out=cells).astype(np.int32))

    def _runs(self, cells: Array) -> Array:
        """The number of each of those cells' run, counting row by row. A table of all cells is too large to keep."""
        crossed = self._crossed_cells
        if len(cells) < _FEWEST_POINTS_FOR_A_TABLE and len(crossed):
            runs = np.searchsorted(crossed, cells)
            return np.where(crossed.take(runs, mode="clip") == cells, _CROSSED, runs)
        table = np.zeros(_CELLS_ACROSS**2, np.int32)
        table[crossed] = 1
        np.cumsum(table, dtype=np.int32, out=table)
        table[crossed] = _CROSSED
        return np.asarray(table.take(cells).astype(np.intp))

    @cached_property
    def _crossed_cells(self) -> Array:
        xy, ring = shapely.get_coordinates(shapely.get_rings(self._parts), return_index=True)
        edges = np.flatnonzero(ring[1:] == ring[:-1])
        start = xy.take(edges, axis=0)
        step = xy.take(edges + 1, axis=0) - start
        # A piece shorter than a cell stays in the cells at the corners of its bounding box.
        pieces = np.maximum(*(np.abs(step) / self._cell).T).astype(np.intp) + 1
        edge, piece = expand(np.zeros(len(edges), np.intp), pieces)
        step = (step / pieces[:, None]).take(edge, axis=0)
        start = start.take(edge, axis=0) + step * piece[:, None]
        crossed = np.zeros(_CELLS_ACROSS**2, bool)
        columns, rows = ([self._cells(end[:, axis], axis) for end in (start, start + step)] for axis in (0, 1))
        for row in rows:
            for column in columns:
                crossed[row * _CELLS_ACROSS + column] = True
        return np.flatnonzero(crossed)

    @cached_property
    def _strips(self) -> tuple[Array, Array, Array]:
        """Each part once for every band of rows that its box reaches, with its first and last cell in the band."""
        west, south, east, north = self._bounds.T
        part, band = expand(self._bands(south), self._bands(north) + 1)
        lows, highs = (band * _CELLS_ACROSS + self._cells(side, 0)[part] for side in (west, east))
        return part, lows, highs

    def _bands(self, y: Array) -> Array:
        return self._cells(y, 1) // _CELLS_IN_A_BAND

    def _test(self, xy: Array) -> tuple[Array, Array]:
        """Every pair of a point and a polygon that holds it, in the order of the points."""
        x, y = xy.T
        _, south, _, north = self._bounds.T
        part, lows, highs = self._strips
        strip, point = join_between(lows, highs, self._bands(y) * _CELLS_ACROSS + self._cells(x, 0))
        in_box = (y[point] >= south[part[strip]]) & (y[point] <= north[part[strip]])
        part, point = part[strip[in_box]], point[in_box]
        with self._testing:
            inside = shapely.intersects_xy(self._parts[part], x[point], y[point])
        point, polygon = point[inside], self._owners[part[inside]]
        once = group_by(point, polygon).first_row
        once = once[np.argsort(point[once], kind="stable")]
        return point[once], polygon[once]
