"""The house numbers that stand by each road, whichever range holds them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.lines import lines_of
from ..model.arrays import Array
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.vocabulary import Role
from .misplacement import SIDE_TOLERANCE, nearer_sides
from .points import addresses_of, matched_numbers
from .positions import positions_of
from .reasons import Reason
from .sides import sides_of
from .subaddresses import is_primary
from .unmatched import unmatched_points

_PAST_THE_END_M = 100.0  # an unmatched house that is farther on may be on a segment that is missing


@dataclass(frozen=True, eq=False)
class Frontage:
    """Arrays by address point."""

    road: Array  # the segment of its street that it stands by; -1 for none
    number: Array
    along: Array  # meters from the road's start
    on_left: Array  # 1, or -1 on the right, or 0 on the line or around its end
    by_road: Array  # the points, sorted by road
    bounds: Array  # by road: where its points begin in `by_road`

    def houses(self, road: int) -> list[tuple[int, float, int]]:
        """The number, `along` and `on_left` of each of the road's points, in that order."""
        rows = self.by_road[self.bounds[road] : self.bounds[road + 1]]
        return sorted(zip(self.number[rows].tolist(), self.along[rows].tolist(), self.on_left[rows].tolist()))


@derived
def frontage_of(data: Dataset) -> Frontage:
    points, sides, at = data[Role.ADDRESSES], sides_of(data), positions_of(data)
    addresses, unmatched = addresses_of(points).ranges, unmatched_points(data)
    elsewhere = nearer_sides(data).copy()
    beside = np.flatnonzero(unmatched.why.has(Reason.NUMBER, Reason.PARITY) & (unmatched.beside >= 0))
    prefixes = addresses.prefix.take(unmatched.rows[beside]).codes_in(sides.ranges.prefix)
    beside = beside[prefixes == sides.ranges.prefix.codes[unmatched.beside[beside]]]
    elsewhere[unmatched.rows[beside]] = unmatched.beside[beside]

    road, along, overshoot = at.road.copy(), at.along.copy(), at.overshoot.copy()
    offset = np.where(at.side < len(sides.roads), at.depth, -at.depth)
    moved = np.flatnonzero(elsewhere >= 0)
    road[moved] = sides.row[elsewhere[moved]]
    seen = lines_of(sides.roads).project(road[moved], at.place[moved])
    along[moved], offset[moved], overshoot[moved] = seen.along, seen.offset, seen.overshoot
    road[np.isnan(along) | ~is_primary(points) | ((at.side < 0) & (overshoot > _PAST_THE_END_M))] = -1
    on_left = np.where(np.abs(offset) > data.setting(SIDE_TOLERANCE) + 2 * overshoot, np.sign(offset), 0).astype(
        np.int64
    )
    by_road = np.argsort(road, kind="stable")
    bounds = np.searchsorted(road[by_road], np.arange(len(sides.roads) + 1, dtype=np.int64))
    return Frontage(road, matched_numbers(data), along.round(1), on_left, by_road, bounds)
