"""Places along roads, worked out on coordinate arrays, which is several times faster than Shapely objects."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from ..model.arrays import Array
from ..model.derived import derived
from ..model.layer import Layer
from .network import road_vertices

_BATCH = 16_384  # small enough for the processor's cache


class Projection(NamedTuple):
    """Where places lie in relation to their roads, in meters. NaN where either has no geometry."""

    along: Array  # from the road's start to its nearest spot
    distance: Array
    offset: Array  # at right angles to the road: positive on its left
    overshoot: Array  # past the road's start or end; 0 beside it


@dataclass(frozen=True, eq=False)
class Lines:
    """The straight edges of all the roads, in order. Places and directions are complex numbers, x + iy."""

    origin: Array  # by edge
    direction: Array
    edge_length: Array
    measure: Array  # the length of all the edges before it
    first_edge: Array  # by road
    edge_count: Array
    length: Array  # by road, on the plane; NaN with no usable line

    def at(self, rows: Array, along: Array) -> tuple[Array, Array]:
        """The spots that far along those roads, and the direction to their left."""
        spot, leftward = np.full((2, len(rows)), complex(np.nan, np.nan))
        usable = np.flatnonzero((self.edge_count[rows] > 0) & ~np.isnan(along))
        first, count = self.first_edge[rows[usable]], self.edge_count[rows[usable]]
        wanted = self.measure[first] + along[usable]
        edge, bent = first.copy(), np.flatnonzero(count > 1)
        found = np.searchsorted(self.measure, wanted[bent], "right") - 1
        edge[bent] = np.clip(found, first[bent], (first + count - 1)[bent])
        spot[usable] = self.origin[edge] + self.direction[edge] * (wanted - self.measure[edge])
        leftward[usable] = self.direction[edge] * 1j
        return spot, leftward

    def project(self, rows: Array, places: Array) -> Projection:
        results = np.full((4, len(rows)), np.nan)
        usable = np.flatnonzero((self.edge_count[rows] > 0) & ~np.isnan(places))
        usable = usable[np.argsort(-self.edge_count[rows[usable]], kind="stable")]
        for start in range(0, len(usable), _BATCH):
            batch = usable[start : start + _BATCH]
            results[:, batch] = self._projected(rows[batch], places[batch])
        return Projection(*results)

    def _projected(self, rows: Array, places: Array) -> Projection:
        first, count = self.first_edge[rows], self.edge_count[rows]
        edge = self._nearest_edges(first, count, places)
        local = (places - self.origin[edge]) * self.direction[edge].conj()
        on_edge = np.clip(local.real, 0, self.edge_length[edge])
        distance, beyond = np.abs(local - on_edge), local.real - on_edge
        next_edge = edge + np.sign(beyond).astype(np.intp)
        past_an_end = (next_edge < first) | (next_edge >= first + count)
        # Outside a sharp bend one edge alone can give the wrong side, so the two edges at the vertex decide together.
        heading = self.direction[edge] + self.direction[np.where(past_an_end, edge, next_edge)]
        side = ((local - on_edge) * self.direction[edge] * heading.conj()).imag
        offset = np.where(past_an_end, local.imag, np.copysign(distance, side))
        along = self.measure[edge] - self.measure[first] + on_edge
        return Projection(along, distance, offset, np.abs(beyond) * past_an_end)

    def _nearest_edges(self, first: Array, count: Array, places: Array) -> Array:
        """Tries every road's first edge, then its second, and so on. The roads with most edges come first."""
        nearest, least = first.copy(), np.full(len(first), np.inf)
        if count[0] > 1:
            for step, active in enumerate(np.searchsorted(-count, -np.arange(count[0])).tolist()):
                edge = first[:active] + step
                local = (places[:active] - self.origin[edge]) * self.direction[edge].conj()
                beyond = local.real - np.minimum(np.maximum(local.real, 0), self.edge_length[edge])
                squared = beyond * beyond + local.imag * local.imag
                np.copyto(nearest[:active], edge, where=squared < least[:active])
                np.minimum(least[:active], squared, out=least[:active])
        return nearest


def as_complex(xy: Array) -> Array:
    return np.ascontiguousarray(xy).view(complex)[:, 0]


def as_xy(places: Array) -> Array:
    return np.column_stack([places.real, places.imag])


@derived
def lines_of(roads: Layer) -> Lines:
    """A road in several parts is taken as one line that jumps its gaps."""
    xy, rows = road_vertices(roads)
    vertices = as_complex(xy)
    starts = np.flatnonzero((rows[1:] == rows[:-1]) & (vertices[1:] != vertices[:-1]))
    steps = vertices[starts + 1] - vertices[starts]
    edge_length = np.abs(steps)
    count = np.bincount(rows[starts], minlength=len(roads))
    length = np.where(count > 0, np.bincount(rows[starts], edge_length, len(roads)), np.nan)
    measure = np.cumsum(edge_length) - edge_length
    return Lines(vertices[starts], steps / edge_length, edge_length, measure, np.cumsum(count) - count, count, length)


def roads_near(roads: Layer, places: Array, radius: Array | float) -> tuple[Array, Array]:
    """Pairs of a place and a road whose bounding box comes within that distance of it."""
    if not len(places):
        return np.empty(0, np.intp), np.empty(0, np.intp)
    x, y = places.real, places.imag
    with np.errstate(invalid="ignore"):
        place, row = roads.placed.tree.query(shapely.box(x - radius, y - radius, x + radius, y + radius))
    return place, row
