"""What the points' positions say: that a point is misplaced, or that its side's range is the wrong way round."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.lines import lines_of
from ..model.arrays import Array, best_in_group, group_by
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.settings import Setting
from ..model.vocabulary import Role
from .house_rows import in_a_row
from .names.address_parser import suffix_key
from .ordering import out_of_order
from .points import addresses_of, geocoded_points, matched_numbers
from .positions import nearest_on_street, positions_of
from .ranges import NUMBER_LIMIT
from .repeats import mixed, repeated, spots
from .sides import sides_of
from .subaddresses import has_subaddress, is_primary

SIDE_TOLERANCE = Setting("side_tolerance_m", 2.0, "A point this close to the centerline is on neither side.")
ORDER_TOLERANCE = Setting("order_tolerance_m", 8.0, "Neighbors out of order by less than this are level.")
DEEP_LOT = Setting("deep_lot_m", 30.0, "The farther a point is set back beyond this, the less its order is judged.")
WRONG_BLOCK = Setting("wrong_block_m", 40.0, "How much nearer another segment of its street must be to a point.")
WRONG_BLOCK_RATIO = Setting("wrong_block_ratio", 3.0, "How many times nearer that other segment must be.")

MANY = 3  # this many addresses with one fault on one side point to the road

_WIDEST_DIVIDED_ROAD_M = 100.0
_LEVEL_M = 2.0
_HARDLY_FARTHER = 1.1


@dataclass(frozen=True, eq=False)
class Sites:
    """Street addresses on sides. One point speaks for each, so that a building's units count once."""

    of_point: Array  # -1 for an unmatched point
    point: Array  # by site; the sites are sorted by side, parity and number


@dataclass(frozen=True, eq=False)
class Votes:
    """By side: how many of its addresses agree with its range, and how many go against it."""

    agreeing: Array
    opposed: Array

    @property
    def borne_out(self) -> Array:
        return np.asarray(self.agreeing > self.opposed)

    @property
    def refuted(self) -> Array:
        """At least two addresses and three in four are opposed: on the side, or with its help on the whole road."""
        agreeing, opposed = (np.tile(counts.reshape(2, -1).sum(axis=0), 2) for counts in (self.agreeing, self.opposed))
        on_side = (self.opposed >= 2) & (self.opposed >= 3 * self.agreeing)
        on_road = (opposed >= 2) & (opposed >= 3 * agreeing) & (self.opposed > self.agreeing)
        return np.asarray(on_side | on_road)


@dataclass(frozen=True, eq=False)
class OtherBlocks:
    side: Array  # by point: the side that it stands by, on another segment than the one that holds it; else -1
    clearest: Array  # rows: those that show it on their own, or the whole row of houses where none does


@derived
def sites_of(data: Dataset) -> Sites:
    points, at = data[Role.ADDRESSES], positions_of(data)
    addresses = addresses_of(points)
    rows = np.flatnonzero(at.side >= 0)
    number, suffix = matched_numbers(data), addresses.suffix.map(suffix_key)
    groups = group_by(at.side[rows], number[rows], suffix.codes[rows])
    representatives = rows[groups.first_row]
    shared = np.flatnonzero(groups.sizes[groups.of_row] > 1)
    among = rows[shared]
    distance = at.distance[among].round(2)
    costs = ~is_primary(points)[among], has_subaddress(points)[among], distance, at.along[among], -at.depth[among]
    best = best_in_group(groups.of_row[shared], *costs)
    representatives[groups.of_row[shared[best]]] = among[best]
    order = np.lexsort(
        (suffix.ranks[representatives], _sequences(data, representatives) * NUMBER_LIMIT + number[representatives])
    )
    site_of_group = np.empty(len(order), np.intp)
    site_of_group[order] = np.arange(len(order), dtype=np.int64)
    of_point = np.full(len(points), -1, np.int64)
    of_point[rows] = site_of_group[groups.of_row]
    return Sites(of_point, representatives[order])


def whole_sites(data: Dataset, representatives: Array) -> Array:
    """Spreads a mask of the points that represent their addresses to all the points of those addresses."""
    sites = sites_of(data)
    return np.asarray(np.append(representatives[sites.point], False)[sites.of_point])


def nearer_sides(data: Dataset) -> Array:
    """For each point that stands on another block than the one that holds it, the side that it stands by; else -1."""
    return other_blocks(data).side


@derived
def other_blocks(data: Dataset) -> OtherBlocks:
    """Houses that line another segment together need only half the margin that one house needs."""
    at, sides = positions_of(data), sides_of(data)
    margin, ratio = data.setting(WRONG_BLOCK), data.setting(WRONG_BLOCK_RATIO)
    # Beside the other carriageway of a divided road, a point is on the wrong side and not on the wrong block.
    just_across = (at.depth < 0) & (at.overshoot == 0) & (at.distance < _WIDEST_DIVIDED_ROAD_M)
    rows = np.flatnonzero((at.distance > margin) & ~just_across & is_primary(data[Role.ADDRESSES]))
    radius = np.minimum(at.distance[rows] - margin / 2, at.distance[rows] / ((1 + ratio) / 2))
    beside, distance = nearest_on_street(data, at.place[rows], sides.ranges.street.codes[at.side[rows]], radius)
    rows, beside, distance = (values[beside >= 0] for values in (rows, beside, distance))
    is_plain = distance <= np.minimum(at.distance[rows] - margin, at.distance[rows] / ratio)
    blocks = group_by(at.side[rows], sides.row[beside]).of_row
    houses = group_by(blocks, addresses_of(data[Role.ADDRESSES]).ranges.low[rows]).first_row
    kept = is_plain | (np.bincount(blocks[houses])[blocks] >= MANY)
    nearer = np.full(len(at.side), -1, np.int64)
    nearer[rows[kept]] = beside[kept]
    return OtherBlocks(nearer, rows[is_plain | (kept & ~np.isin(blocks, blocks[is_plain]))])


@derived
def _reliable_points(data: Dataset) -> Array:
    """The points whose positions can be held against their side, sorted by side, parity and number."""
    at, rows = positions_of(data), sites_of(data).point
    sound = ~np.isnan(at.distance) & is_primary(data[Role.ADDRESSES]) & (nearer_sides(data) < 0)
    return np.asarray(rows[sound[rows]])


@derived
def across_the_road(data: Dataset) -> tuple[Array, Votes]:
    """Which points stand across the road from their side. Around a road's end, as on a bulb, there are no sides."""
    at, rows = positions_of(data), _reliable_points(data)
    rows = rows[np.abs(at.depth[rows]) > data.setting(SIDE_TOLERANCE) + 2 * at.overshoot[rows]]
    # One point for a parcel or a complex that has numbers on both sides cannot be on the side of each.
    stacked = _stacked(data, rows)
    rows = np.delete(rows, stacked[mixed(_spots_on_roads(data, rows[stacked]), at.side[rows[stacked]])])
    across = np.zeros(len(at.side), bool)
    across[rows] = at.depth[rows] < 0
    # Another side that holds the number may be the right one: the overlap is the fault.
    across &= geocoded_points(data).count == 1
    return across, _votes(data, at.side[rows], at.depth[rows] > 0, across[rows])


@derived
def running_order(data: Dataset) -> Votes:
    """Whether each address stands beyond the one before it, in the direction that its side's range runs."""
    at, rows = positions_of(data), _one_for_each_number(data, _reliable_points(data))
    earliest, latest = _leeway(data, rows, _LEVEL_M)
    side, follows = at.side[rows], np.diff(_sequences(data, rows)) == 0
    return _votes(data, side[1:], follows & (earliest[1:] > latest[:-1]), follows & (latest[1:] < earliest[:-1]))


@derived
def misordered(data: Dataset) -> Array:
    """For each point that breaks its side's order, the nearest in number that it is out of order with; else -1."""
    at, rows = positions_of(data), _reliable_points(data)
    across, sides = across_the_road(data)
    # Where many houses are across the road and many are not, the numbers run up one side and down the other.
    is_one_row = sides.refuted | (sides.opposed < MANY)
    rows = rows[
        (~across[rows] | sides.refuted[at.side[rows]]) & (is_one_row & ~running_order(data).refuted)[at.side[rows]]
    ]
    rows = _one_for_each_number(data, rows)
    rows = np.delete(rows, _stacked(data, rows))  # a parcel's one point says nothing of the order of its numbers
    earliest, latest = _leeway(data, rows, data.setting(ORDER_TOLERANCE))
    sequence, misfit = _sequences(data, rows), np.abs(at.along - at.expected_along)[rows].round(1)
    aside = out_of_order(sequence, earliest, latest, misfit)

    passed = np.full(len(at.side), -1, np.int64)
    for house in np.flatnonzero(aside).tolist():
        others = np.arange(*np.searchsorted(sequence, [sequence[house], sequence[house] + 1]), dtype=np.int64)
        clashes = np.where(others < house, earliest[others] > latest[house], latest[others] < earliest[house])
        others = others[clashes & ~aside[others]]
        passed[rows[house]] = rows[others[np.abs(others - house).argmin()]]
    houses = np.flatnonzero(passed >= 0)
    passed[houses[_only_seem_misordered(data, houses, passed[houses])]] = -1
    return passed


def _only_seem_misordered(data: Dataset, rows: Array, others: Array) -> Array:
    """Inside a bend, neighbors face different parts of the line. A row of houses away from it follows another way."""
    at = positions_of(data)
    in_a_bend = np.abs(at.along[rows] - at.along[others]) > 2 * np.abs(at.place[rows] - at.place[others])
    is_set_back = at.distance[rows] > 2 * data.setting(DEEP_LOT)
    return np.asarray(in_a_bend | (is_set_back & in_a_row(data[Role.ADDRESSES], rows)))


def _stacked(data: Dataset, rows: Array) -> Array:
    """The positions in `rows` of the points that share their spot with another of those on their road."""
    sharing = repeated(spots(data[Role.ADDRESSES])[rows])
    return np.asarray(sharing[repeated(_spots_on_roads(data, rows[sharing]))])


def _spots_on_roads(data: Dataset, rows: Array) -> Array:
    return group_by(spots(data[Role.ADDRESSES])[rows], positions_of(data).road[rows]).of_row


def _one_for_each_number(data: Dataset, rows: Array) -> Array:
    """12A and 12B have no order. Nor has a number that two sides hold."""
    rows = rows[geocoded_points(data).count[rows] == 1]
    side, number = positions_of(data).side[rows], matched_numbers(data)[rows]
    return np.asarray(rows[(np.diff(side, prepend=-1) != 0) | (np.diff(number, prepend=-1) != 0)])


def _sequences(data: Dataset, rows: Array) -> Array:
    """On a side that holds both, the odd and the even numbers each have their own order."""
    return np.asarray(positions_of(data).side[rows] * 2 + (addresses_of(data[Role.ADDRESSES]).ranges.low[rows] & 1))


def _ascent(data: Dataset, rows: Array) -> Array:
    sides = sides_of(data)
    return np.asarray(np.where(sides.start > sides.end, -1, 1).astype(np.int64)[positions_of(data).side[rows]])


def _leeway(data: Dataset, rows: Array, tolerance: float) -> tuple[Array, Array]:
    """From where to where each point's driveway may meet the road, measured the way that the numbers rise."""
    at = positions_of(data)
    length = lines_of(data[Role.ROADS]).length[at.road[rows]]
    slack = np.minimum(tolerance / 2 + np.maximum(at.distance[rows] - data.setting(DEEP_LOT), 0), length)
    along, expected = np.array([at.along[rows], at.expected_along[rows]]) * _ascent(data, rows)
    # Inside a bend or a loop, a house that is hardly farther from its expected place may well face that place.
    fits = np.abs(at.place[rows] - at.expected_place[rows]) <= _HARDLY_FARTHER * at.distance[rows]
    faced = np.where(fits, expected, along)
    return np.minimum(along - slack, faced), np.maximum(along + slack, faced)


def _votes(data: Dataset, sides: Array, agreeing: Array, opposed: Array) -> Votes:
    return Votes(*(np.bincount(sides[counted], minlength=len(sides_of(data))) for counted in (agreeing, opposed)))
