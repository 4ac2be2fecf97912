"""How roads connect: their ends, the nodes where ends meet, and the segments that follow each other."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..model.arrays import Array, join
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.graphs import clusters
from ..model.layer import Layer
from ..model.settings import Setting
from ..model.vocabulary import Role

JOINED_WITHIN = Setting("joined_within_m", 0.01, "Road ends this close to each other are one node.")


@dataclass(frozen=True, eq=False)
class Connections:
    """Pairs of different roads that meet end to end. A pair is there once for each node that it shares."""

    first: Array  # rows; which of the two is first depends on the order of the rows
    second: Array
    first_at_start: Array  # whether it is the first road's start that lies at the node
    second_at_start: Array
    node: Array
    xy: Array
    branches: Array  # how many ends of this street lie at the node: 2 where it simply runs on

    def __len__(self) -> int:
        return len(self.first)

    @property
    def same_direction(self) -> Array:
        """One ends where the other starts, so left continues as left."""
        return np.asarray(self.first_at_start != self.second_at_start)

    def where(self, kept: Array) -> Connections:
        return Connections(*(values[kept] for values in vars(self).values()))


@dataclass(frozen=True, eq=False)
class Network:
    """Arrays by end: the starts of all the roads, then their ends. A road in several parts has only its outer two."""

    roads: Layer
    xy: Array  # NaN for a road with no usable line
    node: Array  # numbered from 0; -1 for a road with no usable line

    @cached_property
    def row(self) -> Array:
        """Each end's road."""
        return np.tile(np.arange(len(self.roads), dtype=np.int64), 2)

    @cached_property
    def at_start(self) -> Array:
        return np.arange(len(self.node), dtype=np.int64) < len(self.roads)

    @property
    def start_node(self) -> Array:
        """By road."""
        return self.node[: len(self.roads)]

    @property
    def end_node(self) -> Array:
        return self.node[len(self.roads) :]

    @cached_property
    def degree(self) -> Array:
        """How many ends lie at each end's node, itself included: 1 at a dead end, 0 with no line."""
        return np.where(self.node < 0, 0, np.bincount(self.node + 1)[self.node + 1])

    def opposite(self, ends: Array) -> Array:
        return (ends + len(self.roads)) % max(len(self.node), 1)

    def connections(self, keys: Array) -> Connections:
        """The roads that meet and have the same key. Keys are integers by road; a road with key 0 meets none."""
        ends = np.flatnonzero((self.node >= 0) & (keys[self.row] != 0))
        meeting = self.node[ends].astype(np.int64) * (int(keys.max(initial=0)) + 1) + keys[self.row[ends]]
        order = np.argsort(meeting, kind="stable")
        ends, meeting = ends[order], meeting[order]
        one, other = join(meeting, meeting)
        branches = np.bincount(one)[one]
        kept = np.flatnonzero(self.row[ends[one]] < self.row[ends[other]])
        first, second, branches = ends[one[kept]], ends[other[kept]], branches[kept]
        starts = self.at_start[first], self.at_start[second]
        return Connections(self.row[first], self.row[second], *starts, self.node[first], self.xy[first], branches)


def network_of(data: Dataset, roads: Layer | None = None) -> Network:
    """The network of the data set's roads, or of a neighbor's."""
    return _network(data[Role.ROADS] if roads is None else roads, data.setting(JOINED_WITHIN))


@derived
def road_vertices(roads: Layer) -> tuple[Array, Array]:
    """Every vertex on the plane, in order, and its road."""
    xy, rows = shapely.get_coordinates(roads.placed.geometry, return_index=True)
    return xy, rows


@derived
def _network(roads: Layer, tolerance: float) -> Network:
    vertices, rows = road_vertices(roads)
    firsts, lasts = np.flatnonzero(np.diff(rows, prepend=-1)), np.flatnonzero(np.diff(rows, append=-1))
    ends = np.concatenate([rows[firsts], rows[lasts] + len(roads)])
    xy, node = np.full((2 * len(roads), 2), np.nan), np.full(2 * len(roads), -1, np.int64)
    xy[ends] = vertices[np.concatenate([firsts, lasts])]
    node[ends] = clusters(xy[ends], tolerance)
    return Network(roads, xy, node)
