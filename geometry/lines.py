"""Places along roads, worked out on coordinate arrays, which is several times faster than Shapely objects."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from ..model.arrays import Array, expand
from ..model.derived import derived
from ..model.layer import Layer
from .network import road_vertices

_BATCH = 16_384  # small enough for the processor's cache
# A line's heading is taken over this much of it, so that a place on a vertex has one heading.
_HEADING_M = 1.0
_MOST_SAMPLES_ON_A_LINE = 5000


class Samples(NamedTuple):
    """Places at even steps, in order along each line."""

    row: Array
    along: Array  # meters from the line's start
    xy: Array


class Projection(NamedTuple):
    """Where places lie in relation to their roads, in meters. NaN where either has no geometry."""

    along: Array  # from the road's start to its nearest spot
    distance: Array
    offset: Array  # at right angles to the road: positive on its left
    overshoot: Array  # past the road's start or end; 0 beside it


@dataclass(frozen=True, eq=False)
class Lines:
    """Measures along lines, laid end to end. Places and directions are complex numbers, x + iy."""

    vertices: Array
    owner: Array  # by vertex: its line, in rising order
    runs_on: Array  # by vertex: a line is drawn from it to the next
    count: int

    def __len__(self) -> int:
        return self.count

    @cached_property
    def xy(self) -> Array:
        return as_xy(self.vertices)

    @cached_property
    def steps(self) -> Array:
        """By vertex: the distance drawn to the next one."""
        return np.where(self.runs_on, np.abs(np.diff(self.vertices, append=0)), 0)

    @cached_property
    def before(self) -> Array:
        """By vertex: the length of all the lines up to it."""
        return np.asarray(np.cumsum(self.steps, dtype=float) - self.steps)

    @cached_property
    def start(self) -> Array:
        """By line: the length of all the lines before it."""
        return np.asarray(np.append(self.before, 0)[np.searchsorted(self.owner, np.arange(self.count, dtype=np.int64))])

    @cached_property
    def along(self) -> Array:
        """By vertex: the distance from its line's start."""
        return np.asarray(self.before - self.start[self.owner])

    @cached_property
    def length(self) -> Array:
        """By line, on the plane; NaN for one that is not drawn."""
        return np.where(self.edge_count > 0, np.bincount(self.owner, self.steps, self.count), np.nan)

    @cached_property
    def _edge_vertex(self) -> Array:
        """An edge is a step that has a length. This is the vertex at which each begins."""
        return np.flatnonzero(self.steps)

    @cached_property
    def origin(self) -> Array:
        return np.asarray(self.vertices[self._edge_vertex])

    @cached_property
    def edge_length(self) -> Array:
        return np.asarray(self.steps[self._edge_vertex])

    @cached_property
    def direction(self) -> Array:
        return np.asarray((self.vertices[self._edge_vertex + 1] - self.origin) / self.edge_length)

    @cached_property
    def measure(self) -> Array:
        """By edge: the length of all the edges before it."""
        return np.asarray(self.before[self._edge_vertex])

    @cached_property
    def edge_count(self) -> Array:
        """By line."""
        return np.bincount(self.owner[self._edge_vertex], minlength=self.count)

    @cached_property
    def first_edge(self) -> Array:
        return np.asarray(np.cumsum(self.edge_count, dtype=np.int64) - self.edge_count)

    def xy_at(self, rows: Array, along: Array) -> Array:
        """The spots that far along those lines, and never past an end."""
        return as_xy(self.at(rows, np.clip(along, 0, self.length[rows]))[0])

    def beside(self, rows: Array, fractions: Array | float, to_the_left: Array) -> Array:
        """Places at right angles to the lines; a negative distance is to the right."""
        along = self.length[rows] * fractions
        behind, ahead = (self.xy_at(rows, along + step) for step in (-_HEADING_M / 2, _HEADING_M / 2))
        heading = ahead - behind
        with np.errstate(invalid="ignore", divide="ignore"):
            normal = heading[:, ::-1] * (-1, 1) / np.hypot(*heading.T)[:, None]
        return np.asarray((behind + ahead) / 2 + normal * to_the_left[:, None])

    def samples(self, rows: Array, spacing: float) -> Samples:
        """Both ends of each line, and places between them that are at most that far apart."""
        # The small allowance keeps noise from adding a sample to a line of a round length.
        steps = np.fmin(np.fmax(np.ceil(self.length[rows] / spacing - 0.001), 1), _MOST_SAMPLES_ON_A_LINE)
        line, step = expand(np.zeros(len(rows), np.intp), steps.astype(np.intp) + 1)
        along = self.length[rows[line]] * step / steps[line]
        return Samples(rows[line], along, self.xy_at(rows[line], along))

    def at(self, rows: Array, along: Array) -> tuple[Array, Array]:
        """The spots that far along those roads, and the direction to their left."""
        spot, leftward = np.full((2, len(rows)), complex(np.nan, np.nan))
        usable = np.flatnonzero((self.edge_count[rows] > 0) & ~np.isnan(along))
        first, count = self.first_edge[rows[usable]], self.edge_count[rows[usable]]
        wanted = self.measure[first] + along[usable]
        edge, bent = first.copy(), np.flatnonzero(count > 1)
        found = np.searchsorted(self.measure, wanted[bent], "right") - 1
        edge[bent] = np.clip(found, first[bent], (first + count - 1)[bent])
        direction = self.direction[edge]
        spot[usable] = self.origin[edge] + direction * (wanted - self.measure[edge])
        leftward[usable] = direction * 1j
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
            for step, active in enumerate(np.searchsorted(-count, -np.arange(count[0], dtype=np.int64)).tolist()):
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
    return Lines(as_complex(xy), rows, same_as_next(rows), len(roads))


@derived
def drawn_lines_of(roads: Layer) -> Lines:
    """Like `lines_of`, but the gap between two parts of a road has no length."""
    lines, geometry = lines_of(roads), roads.placed.geometry
    multipart = np.flatnonzero(shapely.get_num_geometries(geometry) > 1)
    if not len(multipart):
        return lines
    runs_on = lines.runs_on.copy()
    for road in multipart:
        sizes = shapely.get_num_coordinates(shapely.get_parts(geometry[road]))
        runs_on[np.searchsorted(lines.owner, road) + np.cumsum(sizes[:-1], dtype=np.int64) - 1] = False
    return replace(lines, runs_on=runs_on)


def same_as_next(owners: Array) -> Array:
    return np.asarray(np.diff(owners, append=-1) == 0)


def roads_near(roads: Layer, places: Array, radius: Array | float) -> tuple[Array, Array]:
    """Pairs of a place and a road whose bounding box comes within that distance of it."""
    if not len(places):
        return np.empty(0, np.intp), np.empty(0, np.intp)
    x, y = places.real, places.imag
    with np.errstate(invalid="ignore"):
        place, row = roads.placed.tree.query(shapely.box(x - radius, y - radius, x + radius, y + radius))
    return place, row
