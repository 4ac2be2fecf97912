"""The roads as unbroken lines. Nearly every road is one strand; a multipart road is several."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.graphs import clusters
from ...model.layer import Layer
from ...model.vocabulary import Role
from ..lines import Lines, as_complex, same_as_next
from ..network import JOINED_WITHIN, network_of, road_vertices


@dataclass(frozen=True, eq=False)
class Strands(Lines):
    """Ends are numbered as the starts of all the strands, then their ends."""

    roads: Layer
    row: Array  # by strand
    lines: Array
    node: Array  # by end

    @cached_property
    def end_vertex(self) -> Array:
        return _end_vertices(self.owner)

    @cached_property
    def end_place(self) -> Array:
        return np.asarray(self.vertices[self.end_vertex])

    @cached_property
    def loose_ends(self) -> Array:
        """The ends where every strand at the node leads to one other node, as a lone strand and its copies do."""
        node, far = self.node, np.roll(self.node, len(self))
        any_far = np.zeros(int(node.max(initial=0)) + 1, np.intp)
        any_far[node] = far
        return np.flatnonzero(np.bincount(node, far != any_far[node], len(any_far))[node] == 0)

    def of_end(self, ends: Array) -> Array:
        return ends % max(len(self), 1)

    def nearer_end(self, strands: Array, along: Array) -> tuple[Array, Array]:
        """For places on strands: the nearer end, and how far along the strand it is."""
        rest = self.length[strands] - along
        return np.where(rest < along, strands + len(self), strands), np.minimum(along, rest)


@derived
def strands_of(data: Dataset) -> Strands:
    roads = data[Role.ROADS]
    geometry = roads.placed.geometry
    parts = shapely.get_num_geometries(geometry)
    if parts.max(initial=0) <= 1:
        rows, (xy, vertex_rows), node = np.flatnonzero(parts), road_vertices(roads), network_of(data).node
        lines, owner, node = geometry[rows], (np.cumsum(parts, dtype=np.int64) - 1)[vertex_rows], node[node >= 0]
    else:
        whole, broken = np.flatnonzero(parts == 1), np.flatnonzero(parts > 1)
        pieces, owners = shapely.get_parts(geometry[broken], return_index=True)
        rows, lines = np.concatenate([whole, broken[owners]]), np.concatenate([geometry[whole], pieces])
        xy, owner = shapely.get_coordinates(lines, return_index=True)
        node = clusters(xy[_end_vertices(owner)], data.setting(JOINED_WITHIN))
    return Strands(as_complex(xy), owner, same_as_next(owner), len(rows), roads, rows, lines, node)


def _end_vertices(owner: Array) -> Array:
    return np.concatenate([np.flatnonzero(np.diff(owner, prepend=-1)), np.flatnonzero(np.diff(owner, append=-1))])
