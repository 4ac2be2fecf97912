"""The edges of a polygon layer. Most are shared by two polygons and cancel out, which leaves few to look at."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ...model.arrays import Array, group_by
from ...model.derived import derived
from ...model.placement import Placement

# Corners closer than a tenth of a millimeter are one corner.
_STEPS_A_METER = 1e4
_SCRAMBLERS = np.array([0x9E3779B97F4A7C15, 0xBF58476D1CE4E5B9, 0x94D049BB133111EB], np.uint64)


@dataclass(frozen=True, eq=False)
class Edges:
    """Arrays by edge, in order along the rings."""

    start: Array
    end: Array
    polygon: Array
    key: Array  # equal for edges with the same two ends, in any layer
    facing: Array  # 1 or -1: opposite for two polygons on either side of one edge

    def __len__(self) -> int:
        return len(self.key)

    def take(self, rows: Array) -> Edges:
        return Edges(self.start[rows], self.end[rows], self.polygon[rows], self.key[rows], self.facing[rows])

    def around(self, groups: Array) -> Edges:
        """The edges that bound each group of polygons, each once. Polygons of group 0 are left out."""
        rows = np.flatnonzero(groups[self.polygon])
        same = group_by(self.key[rows] + groups[self.polygon[rows]])
        rows = rows[same.first_row[np.bincount(same.of_row, self.facing[rows]) != 0]]
        return self.take(rows[group_by(self.key[rows]).first_row])

    def lines(self) -> Array:
        """The edges, joined where one follows another."""
        begins = np.ones(len(self), bool)
        begins[1:] = (self.start[1:] != self.end[:-1]).any(axis=1)
        used = np.column_stack([begins, np.ones(len(self), bool)]).ravel()
        vertices = np.stack([self.start, self.end], axis=1).reshape(-1, 2)
        line = np.repeat(np.cumsum(begins, dtype=np.int64) - 1, 2)
        return np.asarray(shapely.linestrings(vertices[used], indices=line[used]) if len(self) else [], object)

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.linestrings(np.stack([self.start, self.end], axis=1)))

    def within(self, xy: Array, distance: float) -> Array:
        """Which places are at most that far from an edge."""
        near = np.zeros(len(xy), bool)
        if len(xy) and len(self) and distance > 0:
            near[self.tree.query_nearest(shapely.points(xy), distance, all_matches=False)[0]] = True
        return near


@derived
def edges_of(polygons: Placement) -> Edges:
    parts, polygon_of_part = shapely.get_parts(polygons.geometry, return_index=True)
    rings, part_of_ring = shapely.get_rings(parts, return_index=True)
    is_shell = np.diff(part_of_ring, prepend=-1) != 0
    inside_is_left = shapely.is_ccw(rings) == is_shell
    xy, ring = shapely.get_coordinates(rings, return_index=True)
    steps = np.rint(xy * _STEPS_A_METER)
    corner = _hashed(steps.astype(np.int64).view(np.uint64))
    first = np.flatnonzero((ring[1:] == ring[:-1]) & (corner[1:] != corner[:-1]))
    facing = np.where((corner[first] < corner[first + 1]) == inside_is_left[ring[first]], 1, -1).astype(np.int64)
    key = (corner[first] + corner[first + 1]).view(np.int64)
    xy = steps / _STEPS_A_METER
    return Edges(xy[first], xy[first + 1], polygon_of_part[part_of_ring][ring[first]], key, facing)


def _hashed(xy: Array) -> Array:
    bits = xy[:, 0] * _SCRAMBLERS[0] + xy[:, 1]
    for scrambler in _SCRAMBLERS[1:]:
        bits = (bits ^ (bits >> np.uint64(30))) * scrambler
    return np.asarray(bits ^ (bits >> np.uint64(31)))
