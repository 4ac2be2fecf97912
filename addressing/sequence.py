"""How the numbers of a street run on from one segment to the next."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.network import Connections, network_of
from ..model.arrays import Array
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.graphs import components
from .connections import ends_across_breaks, street_connections
from .ranges import NUMBER_LIMIT
from .sides import sides_of

_SAME_M = 0.1


@dataclass(frozen=True, eq=False)
class RoadNumbers:
    """Arrays by road, of both its sides together."""

    low: Array
    high: Array  # 0 for a road with no range
    ascent: Array  # 1 where the numbers rise along the line, -1 where they fall, 0 where that cannot be told
    odd_on_left: Array  # 1, or -1 for odd on the right, or 0 where that cannot be told
    side: Array  # one of its sides that has a range


@dataclass(frozen=True, eq=False)
class Sequels:
    """Pairs of connected segments of one street and zone, the upper's numbers beyond the lower's."""

    lower: Array  # rows
    upper: Array
    lower_at_start: Array  # whether it is the start of its line that meets the other
    upper_at_start: Array
    xy: Array
    touch: Array  # false where a break, or segments without a range, lie between them


@derived
def road_numbers(data: Dataset) -> RoadNumbers:
    sides = sides_of(data)
    ranges, held = sides.ranges, sides.ranges.holds_any
    low = np.where(held, ranges.low, NUMBER_LIMIT).reshape(2, -1).min(axis=0)
    high = np.where(held, ranges.high, 0).reshape(2, -1).max(axis=0)
    ascent = np.where(held, np.sign(sides.end - sides.start), 0).reshape(2, -1).sum(axis=0)
    # A side for a single address is how a house on the wrong side is modeled, so it says nothing of the street.
    left, right = ((ranges.odd.astype(np.int64) - ranges.even) * (ranges.low < ranges.high)).reshape(2, -1)
    rows = np.arange(len(low), dtype=np.int64)
    side = np.where(held[rows], rows, sides.opposite(rows))
    return RoadNumbers(low, high, np.sign(ascent).astype(np.int64), np.sign(left - right), side)


@derived
def numbered_around(data: Dataset) -> Array:
    """By road: the numbers run up one side and go on down the other, as in a court."""
    sides = sides_of(data)
    ranges = sides.ranges
    rise, low, high, odd, even = (
        one.reshape(2, -1) for one in (sides.end - sides.start, ranges.low, ranges.high, ranges.odd, ranges.even)
    )
    apart = high.min(axis=0) < low.max(axis=0)
    return np.asarray((rise[0] * rise[1] < 0) & apart & (odd.all(axis=0) | even.all(axis=0)))


@derived
def sequels(data: Dataset) -> Sequels:
    """Forks are left out: there, as where a divided road begins, no segment follows the other."""
    numbers, ranges = road_numbers(data), sides_of(data).ranges
    met, touch = _next_with_numbers(data)
    first_leads = numbers.low[met.first] < numbers.low[met.second]
    lower, upper = np.where(first_leads, (met.first, met.second), (met.second, met.first))
    starts = met.first_at_start, met.second_at_start
    lower_at_start, upper_at_start = np.where(first_leads, starts, starts[::-1])

    # The two sides seldom change at the same number, so the segments' numbers may interleave a little.
    middle = (numbers.low + numbers.high) / 2
    follows = (numbers.high[lower] < middle[upper]) & (middle[lower] < numbers.low[upper])
    ours, theirs = numbers.side[lower], numbers.side[upper]
    follows |= _each_side_follows(data, lower, upper)
    kept = follows & (ranges.prefix.codes[ours] == ranges.prefix.codes[theirs])
    in_one_zone = np.zeros(len(kept), bool)
    for one in (ours, sides_of(data).opposite(ours)):
        for other in (theirs, sides_of(data).opposite(theirs)):
            both_held = ranges.holds_any[one] & ranges.holds_any[other]
            in_one_zone |= both_held & ranges.zones.agree(one, ranges.zones, other)
    kept &= in_one_zone & ~_lie_on_each_other(data, met)
    return Sequels(lower[kept], upper[kept], lower_at_start[kept], upper_at_start[kept], met.xy[kept], touch[kept])


def _next_with_numbers(data: Dataset) -> tuple[Connections, Array]:
    """The pairs of roads with a range that meet, at a node or across breaks and roads without one, and which touch."""
    met, network, ranged = street_connections(data), network_of(data), road_numbers(data).high > 0
    count = len(ranged)
    first, second = met.first + count * ~met.first_at_start, met.second + count * ~met.second_at_start
    bare = np.flatnonzero(~ranged)
    across = ends_across_breaks(data)
    loose = np.flatnonzero(across >= 0)
    links = np.concatenate([first, bare, loose]), np.concatenate([second, bare + count, across[loose]])
    passage = components(2 * count, *links)
    ends = np.flatnonzero(np.tile(ranged, 2))
    ends = ends[np.bincount(passage[ends])[passage[ends]] == 2]
    one, other = ends[np.argsort(passage[ends], kind="stable")].reshape(-1, 2).T
    rows, xy = (network.row[one], network.row[other]), (network.xy[one] + network.xy[other]) / 2
    bridged = Connections(*rows, one < count, other < count, network.node[one], xy, np.full(len(one), 2, np.int64))
    kept = (network.node[one] != network.node[other]) & (rows[0] != rows[1])
    met = met.where((met.branches == 2) & ranged[met.first] & ranged[met.second])
    both = (np.concatenate(parts) for parts in zip(vars(met).values(), vars(bridged.where(kept)).values()))
    return Connections(*both), np.arange(len(met) + kept.sum(), dtype=np.int64) < len(met)


def _each_side_follows(data: Dataset, lower: Array, upper: Array) -> Array:
    """The odd numbers run on and so do the even ones, though one side is far ahead of the other, as on a bend."""
    sides = sides_of(data)
    ranges = sides.ranges
    compared, behind = np.zeros((2, len(lower)), np.int64)
    for ours in (lower, sides.opposite(lower)):
        for theirs in (upper, sides.opposite(upper)):
            alike = (ranges.odd[ours] & ranges.odd[theirs]) | (ranges.even[ours] & ranges.even[theirs])
            compared += alike
            behind += alike & (ranges.low[theirs] <= ranges.high[ours])
    return np.asarray((compared > 0) & (behind == 0))


def _lie_on_each_other(data: Dataset, met: Connections) -> Array:
    """Census files repeat a line for each further range that it has. Such lines meet, but neither follows the other."""
    network, lengths = network_of(data), sides_of(data).roads.placed.lengths
    other_end = np.where(met.first_at_start, network.end_node[met.first], network.start_node[met.first])
    their_other_end = np.where(met.second_at_start, network.end_node[met.second], network.start_node[met.second])
    return np.asarray((other_end == their_other_end) & (np.abs(lengths[met.first] - lengths[met.second]) < _SAME_M))


def skipped_numbers(data: Dataset) -> Array:
    """For each of the sequels, how many numbers lie between the two segments."""
    numbers, pairs = road_numbers(data), sequels(data)
    return np.asarray(numbers.low[pairs.upper] - numbers.high[pairs.lower] - 1)
