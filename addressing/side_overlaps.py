"""The sides of roads that hold the same numbers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..model.arrays import Array
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.vocabulary import Meaning, Role
from .identity import identities, in_identity_order
from .points import ties
from .ranges import overlaps
from .sides import RoadSide, RoadSides, by_side, is_no, sides_of
from .zones import range_tiers


@dataclass(frozen=True)
class SideOverlap:
    """Two sides, and the numbers that both hold: from `low` to `high` in steps of 1 or 2."""

    lower: RoadSide
    upper: RoadSide
    low: int
    high: int
    step: int
    points: int | None  # the address points that both hold; None with no address layer
    is_for_msag: bool


@derived
def copied_ranges(data: Dataset) -> list[list[RoadSide]]:
    """Each set of very many sides with the very same range, in the order of their IDs."""
    sides = sides_of(data)
    originals = np.unique(sides.original[sides.original != np.arange(len(sides), dtype=np.int64)])
    sets = (np.flatnonzero(sides.original == original) for original in originals)
    named = (zip(identities(sides.roads, sides.row[copies]), copies.tolist()) for copies in sets)
    return [[sides[index] for _, index in sorted(copies)] for copies in named]


def side_overlaps(data: Dataset) -> Iterator[SideOverlap]:
    """Every pair once. The first of a set of copied ranges stands for them all."""
    sides = sides_of(data)
    representative = np.arange(len(sides), dtype=np.int64)
    is_original = sides.original == representative
    for first, *_ in copied_ranges(data):
        representative[sides.original[first.index]] = first.index
    ranges = replace(sides.ranges, odd=sides.ranges.odd & is_original, even=sides.ranges.even & is_original)
    shared = overlaps(ranges, range_tiers(data.profile))
    if not len(shared.first):
        return
    pairs = _lower_first(sides, representative[shared.first], representative[shared.second])
    points, not_for_msag = _points_held_by_both(data), by_side(sides.roads, Meaning.IN_MSAG).test(is_no)
    for lower, upper, low, high, step in zip(*(a.tolist() for a in (*pairs, shared.low, shared.high, shared.step))):
        pair = sides.original[lower], sides.original[upper]
        yield SideOverlap(
            sides[lower],
            sides[upper],
            low,
            high,
            step,
            points=points[pair] if Role.ADDRESSES in data else None,
            is_for_msag=not (not_for_msag[lower] or not_for_msag[upper]),
        )


def _lower_first(sides: RoadSides, first: Array, second: Array) -> tuple[Array, Array]:
    """Puts each pair in the order of its numbers, or else of its IDs."""
    low, high, row = sides.ranges.low, sides.ranges.high, sides.row
    in_order = np.where(low[first] == low[second], high[first] <= high[second], low[first] < low[second])
    same = (low[first] == low[second]) & (high[first] == high[second]) & (row[first] != row[second])
    in_order[same] = in_identity_order(sides.roads, row[first[same]], row[second[same]])
    return np.where(in_order, first, second), np.where(in_order, second, first)


def _points_held_by_both(data: Dataset) -> Counter[tuple[int, int]]:
    """For two sides, in either order."""
    if Role.ADDRESSES not in data:
        return Counter()
    _, first, second = ties(data)
    return Counter([*zip(first.tolist(), second.tolist()), *zip(second.tolist(), first.tolist())])
