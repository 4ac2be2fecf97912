"""Places along and beside roads."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from ...addressing.network import road_vertices
from ...model.arrays import Array, expand
from ...model.derived import derived
from ...model.layer import Layer

# A road's heading is taken over this much of it, so that a place on a vertex has one heading.
_HEADING_M = 1.0
_MOST_STATIONS_ON_A_ROAD = 5000


class Stations(NamedTuple):
    """In order along each road."""

    row: Array
    along: Array  # meters from the road's start
    xy: Array


@dataclass(frozen=True, eq=False)
class Ruler:
    """Measures all the roads as if they were laid end to end."""

    xy: Array  # by vertex
    row: Array
    measure: Array
    runs_on: Array  # the vertices that begin a segment
    start: Array  # by road
    length: Array  # 0 for a road with no line

    def at(self, rows: Array, along: Array) -> Array:
        measures = self.start[rows] + np.clip(along, 0, self.length[rows])
        if not len(measures):
            return np.empty((0, 2))
        return np.column_stack([np.interp(measures, self.measure, axis) for axis in self.xy.T])

    def beside(self, rows: Array, fractions: Array | float, to_the_left: Array) -> Array:
        """Places at right angles to the roads; a negative distance is to the right."""
        along = self.length[rows] * fractions
        behind, ahead = (self.at(rows, along + step) for step in (-_HEADING_M / 2, _HEADING_M / 2))
        heading = ahead - behind
        with np.errstate(invalid="ignore", divide="ignore"):
            normal = heading[:, ::-1] * (-1, 1) / np.hypot(*heading.T)[:, None]
        return np.asarray((behind + ahead) / 2 + normal * to_the_left[:, None])

    def stations(self, rows: Array, spacing: float) -> Stations:
        """Both ends of each road, and places between them that are at most that far apart."""
        # The small allowance keeps noise from adding a station to a road of a round length.
        steps = np.clip(np.ceil(self.length[rows] / spacing - 0.001), 1, _MOST_STATIONS_ON_A_ROAD).astype(np.intp)
        road, step = expand(np.zeros(len(rows), np.intp), steps + 1)
        along = self.length[rows[road]] * step / steps[road]
        return Stations(rows[road], along, self.at(rows[road], along))


@derived
def ruler_of(roads: Layer) -> Ruler:
    xy, row = road_vertices(roads)
    continues = row[1:] == row[:-1]
    for road in np.flatnonzero(shapely.get_num_geometries(roads.placed.geometry) > 1):
        sizes = shapely.get_num_coordinates(shapely.get_parts(roads.placed.geometry[road]))
        continues[np.searchsorted(row, road) + np.cumsum(sizes[:-1]) - 1] = False
    # From one road or part to the next is a tiny step, which keeps the measures rising.
    steps = np.where(continues, np.hypot(*np.diff(xy, axis=0).T), 1e-4)
    measure = np.concatenate([np.zeros(min(len(xy), 1)), np.cumsum(steps)])
    start, end = np.zeros(len(roads)), np.zeros(len(roads))
    end[row] = measure
    start[row[::-1]] = measure[::-1]
    return Ruler(xy, row, measure, np.flatnonzero(continues), start, end - start)
