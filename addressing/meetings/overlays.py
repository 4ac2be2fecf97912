"""Strands that lie on each other, and the network as it would be without the copies."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ...geometry.network import JOINED_WITHIN
from ...geometry.road_graph.edges import close_edges, place_on, seen_from
from ...geometry.road_graph.strands import Strands, strands_of
from ...geometry.road_graph.tolerances import DUPLICATE_WITHIN, NEAR_MISS
from ...model.arrays import Array, best_in_group, group_by
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.graphs import components
from ...model.settings import Setting
from ..identity import in_identity_order

DUPLICATE_STRETCH = Setting(
    "duplicate_stretch_m", 20.0, "Roads that run together for less than this, as a ramp does where it merges, may."
)


@dataclass(frozen=True, eq=False)
class Overlays:
    """Arrays by pair of strands of different roads."""

    strands: Strands
    upper: Array  # the one that the other covers; or else, the later by identity
    lower: Array
    shared: Array  # meters
    place: Array
    is_covered: Array  # all of the upper one lies on the lower
    is_copy: Array  # and all of the lower on the upper

    @cached_property
    def original(self) -> Array:
        """By strand: the one that stands for it and all its copies."""
        groups = components(len(self.strands), self.upper[self.is_copy], self.lower[self.is_copy])
        leaders = np.setdiff1d(self.lower[self.is_copy], self.upper[self.is_copy])
        leader_of_group = np.arange(len(groups), dtype=np.int64)
        leader_of_group[groups[leaders]] = leaders
        return np.asarray(leader_of_group[groups])

    @cached_property
    def is_original(self) -> Array:
        return np.asarray(self.original == np.arange(len(self.strands), dtype=np.int64))

    @cached_property
    def node(self) -> Array:
        """By end. A copy's ends are at its original's nodes, even where they lie a little off."""
        strands, count = self.strands, len(self.strands)
        copies = np.flatnonzero(~self.is_original)
        ends, starts = np.concatenate([copies, copies + count]), np.tile(self.original[copies], 2)
        to_start, to_end = (abs(strands.end_place[ends] - strands.end_place[starts + shift]) for shift in (0, count))
        matching = np.where(to_start <= to_end, starts, starts + count)
        return np.asarray(components(2 * count, strands.node[ends], strands.node[matching])[strands.node])

    @cached_property
    def degree(self) -> Array:
        """By end: how many originals end at its node."""
        return np.bincount(self.node[np.tile(self.is_original, 2)], minlength=len(self.node))[self.node]

    def ends_beside(self, end: int) -> list[int]:
        """The ends of originals at that end's node."""
        ends, nodes = self._ends_by_node
        node = self.node[end]
        return list(ends[np.searchsorted(nodes, node) : np.searchsorted(nodes, node, "right")].tolist())

    @cached_property
    def _ends_by_node(self) -> tuple[Array, Array]:
        ends = np.flatnonzero(np.tile(self.is_original, 2))
        ends = ends[np.argsort(self.node[ends])]
        return ends, self.node[ends]

    def with_copies(self, strand: int) -> list[int]:
        return [strand, *self._copies.get(strand, ())]

    @cached_property
    def _copies(self) -> dict[int, list[int]]:
        copies: dict[int, list[int]] = {}
        for copy in np.flatnonzero(~self.is_original).tolist():
            copies.setdefault(int(self.original[copy]), []).append(copy)
        return copies

    def include(self, first: Array, second: Array) -> Array:
        """Whether each pair of strands is one of these."""
        count = len(self.strands)
        known = np.concatenate([self.upper * count + self.lower, self.lower * count + self.upper])
        return np.isin(first * count + second, known)


@derived
def overlays_of(data: Dataset) -> Overlays:
    strands, tolerance = strands_of(data), data.setting(DUPLICATE_WITHIN)
    edges, others, lengths, offsets, middles = _common_stretches(data)
    one, other = strands.owner[edges], strands.owner[others]
    pairs = group_by(np.minimum(one, other), np.maximum(one, other))
    shared = np.bincount(pairs.of_row, lengths).astype(float)
    exact = np.bincount(pairs.of_row, lengths * (offsets <= data.setting(JOINED_WITHIN)))
    longest = best_in_group(pairs.of_row, -lengths.round(2), middles.real.round(2), middles.imag)
    one, other = one[longest], other[longest]

    one_covered, other_covered = (_covered(strands, *pair, shared, tolerance) for pair in ((one, other), (other, one)))
    # A shorter stretch where two ends run past each other is a near miss.
    kept = one_covered | other_covered | (shared > data.setting(DUPLICATE_STRETCH)) | (exact > data.setting(NEAR_MISS))
    one, other, one_covered, other_covered = one[kept], other[kept], one_covered[kept], other_covered[kept]
    is_later = ~in_identity_order(strands.roads, strands.row[one], strands.row[other])
    is_upper = np.where(one_covered == other_covered, is_later, one_covered)
    return Overlays(
        strands,
        upper=np.where(is_upper, one, other),
        lower=np.where(is_upper, other, one),
        shared=shared[kept],
        place=middles[longest][kept],
        is_covered=one_covered | other_covered,
        is_copy=one_covered & other_covered,
    )


def _common_stretches(data: Dataset) -> tuple[Array, Array, Array, Array, Array]:
    """Pairs of edges that run together: the edges, for how far, how far apart at most, and the stretch's middle."""
    strands, close = strands_of(data), close_edges(data)
    start, stop = (seen_from(strands, close.longer, strands.vertices[close.shorter + step]) for step in (0, 1))
    low = np.maximum(np.minimum(start.real, stop.real), 0)
    high = np.minimum(np.maximum(start.real, stop.real), strands.steps[close.longer])
    run = stop - start
    beside = np.flatnonzero((high - low > data.setting(JOINED_WITHIN)) & (abs(run.imag) < abs(run.real)))
    start, run, low, high = start[beside], run[beside], low[beside], high[beside]
    offsets = np.maximum(*(abs(start.imag + (at - start.real) * run.imag / run.real) for at in (low, high)))
    edges, others = close.longer[beside], close.shorter[beside]
    is_another_road = strands.row[strands.owner[edges]] != strands.row[strands.owner[others]]
    kept = (offsets <= data.setting(DUPLICATE_WITHIN)) & is_another_road
    middles = place_on(strands, edges, strands.along[edges] + (low + high) / 2)
    return edges[kept], others[kept], (high - low)[kept], offsets[kept], middles[kept]


def _covered(strands: Strands, upper: Array, lower: Array, shared: Array, tolerance: float) -> Array:
    covered = shared > np.maximum(strands.length[upper] / 2, 2 * tolerance)
    corridors = shapely.buffer(strands.lines[lower[covered]], tolerance)
    covered[covered] = shapely.covers(corridors, strands.lines[upper[covered]])
    return np.asarray(covered)
