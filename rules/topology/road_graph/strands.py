"""The roads as unbroken lines. Nearly every road is one strand; a multipart road is several."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ....addressing.lines import as_complex
from ....addressing.network import JOINED_WITHIN, network_of, road_vertices
from ....model.arrays import Array
from ....model.dataset import Dataset
from ....model.derived import derived
from ....model.graphs import clusters
from ....model.layer import Layer
from ....model.vocabulary import Role


@dataclass(frozen=True, eq=False)
class Strands:
    """Places are complex numbers. Ends are numbered as the starts of all the strands, then their ends."""

    roads: Layer
    row: Array  # by strand
    lines: Array
    vertices: Array
    owner: Array  # by vertex: its strand
    node: Array  # by end

    def __len__(self) -> int:
        return len(self.row)

    @cached_property
    def end_vertex(self) -> Array:
        return _end_vertices(self.owner)

    @cached_property
    def end_place(self) -> Array:
        return np.asarray(self.vertices[self.end_vertex])

    @cached_property
    def steps(self) -> Array:
        """By vertex: the distance to the next one, or 0 for a strand's last."""
        steps = np.abs(np.diff(self.vertices, append=0))
        steps[self.end_vertex[len(self) :]] = 0
        return np.asarray(steps)

    @cached_property
    def along(self) -> Array:
        """By vertex: the distance from its strand's start."""
        total = np.cumsum(self.steps) - self.steps
        return np.asarray(total - total[self.end_vertex[self.owner]])

    @cached_property
    def length(self) -> Array:
        return np.asarray(self.along[self.end_vertex[len(self) :]])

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
        return Strands(
            roads, rows, geometry[rows], as_complex(xy), (np.cumsum(parts) - 1)[vertex_rows], node[node >= 0]
        )
    whole, broken = np.flatnonzero(parts == 1), np.flatnonzero(parts > 1)
    pieces, owners = shapely.get_parts(geometry[broken], return_index=True)
    lines = np.concatenate([geometry[whole], pieces])
    xy, owner = shapely.get_coordinates(lines, return_index=True)
    node = clusters(xy[_end_vertices(owner)], data.setting(JOINED_WITHIN))
    return Strands(roads, np.concatenate([whole, broken[owners]]), lines, as_complex(xy), owner, node)


def _end_vertices(owner: Array) -> Array:
    return np.concatenate([np.flatnonzero(np.diff(owner, prepend=-1)), np.flatnonzero(np.diff(owner, append=-1))])
