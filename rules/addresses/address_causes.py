"""What is to blame when a point and the ranges disagree: the street's ranges, one road, or the house."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np

from ...addressing.far_points import far_points
from ...addressing.house_rows import in_a_row
from ...addressing.identity import identities
from ...addressing.misplacement import MANY, misordered, nearer_sides, sites_of, whole_sites
from ...addressing.points import addresses_of
from ...addressing.positions import positions_of
from ...addressing.reasons import Reason
from ...addressing.repeats import within_zones
from ...addressing.sides import sides_of
from ...addressing.streets import streets_of
from ...addressing.surrounding_roads import off_the_roads, roads_cover_only_a_part
from ...addressing.unmatched import unmatched_points
from ...addressing.wrong_sides import wrong_sides
from ...model.arrays import Array, group_by, mask_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.vocabulary import Role
from ...repairs.streets import Repair, repair_of_point, road_cause
from ...standards.conventions import SETBACK
from .point_groups import PointGroup

_NO_ROADS_THERE = "no roads around the points"
_NO_RANGES_THERE = "streets without ranges"
_FRONTING_M = (45.0, 75.0)  # where roads are missing, the usual setback comes out too long
_JUST_BEYOND = 100
_MISFIT_SHARE = 1 / 3  # of a street's addresses; beyond it, mending one range at a time would not do


def street_cause(points: Layer, row: int) -> str:
    return f"street {streets_of(points).key[row]}"


def point_cause(points: Layer, row: int) -> str:
    return f"point {identities(points, np.array([row]))[0]}"


def blame(data: Dataset, group: PointGroup) -> dict[str, Any]:
    """The cause of a fault of those points, and the fixes that would mend the road that is to blame."""
    row = next((row for row in group.shown if _repair(data, row)), group.first)
    return {"cause": misfit_cause(data, row), "fixes": _repair(data, row).fixes}


def misfit_cause(data: Dataset, row: int) -> str:
    """For a point that no range holds, or that does not stand where its range says; empty for any other."""
    points, road, repair = data[Role.ADDRESSES], int(_roads_of_misfits(data)[row]), _repair(data, row)
    if not _misfits(data)[row]:
        return repair.cause
    if road >= 0 and not _has_ranges(data)[road]:
        return _NO_RANGES_THERE
    if not repair.is_clear and (_on_misnumbered_streets(data)[row] or road < 0):
        return street_cause(points, row)
    if repair:
        return repair.cause
    return road_cause(data, road) if _agree_with_neighbors(data)[row] else point_cause(points, row)


@derived
def _repair(data: Dataset, row: int) -> Repair:
    return Repair() if _are_exceptions(data)[row] else repair_of_point(data, row)


@derived
def _are_exceptions(data: Dataset) -> Array:
    """The misfits whose road holds its other houses well, so that the slow search for a slip in it would be in vain.

    That leaves out a number just beyond a range, and a house on another block: a range may be too short for one.
    """
    points, sides, at, unmatched = data[Role.ADDRESSES], sides_of(data), positions_of(data), unmatched_points(data)
    rows = np.flatnonzero(_misfits(data) & ~_agree_with_neighbors(data) & (nearer_sides(data) < 0))
    side = at.side.copy()
    side[unmatched.rows] = unmatched.beside
    rows = rows[side[rows] >= 0]
    number, low, high = (
        addresses_of(points).ranges.low[rows],
        sides.ranges.low[side[rows]],
        sides.ranges.high[side[rows]],
    )
    is_far_off = np.maximum(low - number, number - high) > np.maximum(_JUST_BEYOND, high - low)
    houses = sites_of(data).point
    sound = np.bincount(at.side[houses[~_misfits(data)[houses]]], minlength=len(sides))
    return mask_of(rows[((at.side[rows] >= 0) | is_far_off) & (sound[side[rows]] > 0)], len(points))


def commonest_cause(data: Dataset, group: PointGroup) -> str:
    """Of those that most of the points have, or none."""
    votes = Counter(misfit_cause(data, row) for row in group.shown)
    return max(sorted(votes, reverse=True), key=votes.__getitem__)


def roadless_cause(data: Dataset, group: PointGroup) -> str:
    """Where the roads cover only a part of the points' area, one cause for the points in the rest of it."""
    if not roads_cover_only_a_part(data):
        return ""
    reach = float(np.clip(1.5 * (SETBACK.of(data) or 0), *_FRONTING_M))
    return _NO_ROADS_THERE if off_the_roads(data, reach)[group.shown].mean() >= 0.5 else ""


@derived
def _has_ranges(data: Dataset) -> Array:
    """By road: whether any side of its street has one."""
    sides = sides_of(data)
    street = sides.ranges.street
    return np.asarray(mask_of(street.codes[sides.has_range], len(street.distinct))[street.codes])


@derived
def _misfits(data: Dataset) -> Array:
    unmatched = unmatched_points(data)
    misfits = _elsewhere(data) | wrong_sides(data).any | whole_sites(data, misordered(data) >= 0)
    misfits[unmatched.rows[unmatched.why.has(Reason.NUMBER, Reason.PARITY)]] = True
    return np.asarray(misfits)


def _elsewhere(data: Dataset) -> Array:
    return np.asarray((nearer_sides(data) >= 0) | far_points(data, SETBACK.of(data)))


@derived
def _roads_of_misfits(data: Dataset) -> Array:
    """The road that holds each point, or else the road of its street that it stands by."""
    road, unmatched = positions_of(data).road.copy(), unmatched_points(data)
    road[unmatched.rows] = np.append(sides_of(data).row, -1)[unmatched.beside]
    return np.asarray(road)


@derived
def _agree_with_neighbors(data: Dataset) -> Array:
    """The misfits that share their fault with others on their road, or stand in line with the houses next to them."""
    points, rows, across = data[Role.ADDRESSES], np.flatnonzero(_misfits(data)), wrong_sides(data)
    agree = _addresses_among(points, rows, _roads_of_misfits(data)[rows]) >= MANY
    agree |= (across.with_their_side | across.swapped)[rows]
    unsure = ~agree & (_elsewhere(data) | (positions_of(data).side < 0))[rows]
    agree[unsure] = in_a_row(points, rows[unsure])
    return mask_of(rows[agree], len(points))


@derived
def _on_misnumbered_streets(data: Dataset) -> Array:
    """The points of the streets whose ranges miss many addresses, on several roads or beyond them."""
    points, misfits = data[Role.ADDRESSES], _misfits(data)
    street = streets_of(points).key
    rows = np.flatnonzero(mask_of(street.codes[misfits], len(street.distinct))[street.codes])
    streets, wrong = within_zones(points, rows, street.codes[rows]), misfits[rows]
    missed = _addresses_among(points, rows[wrong], streets[wrong])
    is_many = missed >= np.maximum(MANY, _MISFIT_SHARE * _addresses_among(points, rows, streets)[wrong])
    roads = group_by(streets[wrong], _roads_of_misfits(data)[rows[wrong]]).first_row
    is_spread = np.bincount(streets[wrong][roads])[streets[wrong]] > 1
    return mask_of(rows[wrong][is_many & is_spread], len(points))


def _addresses_among(points: Layer, rows: Array, keys: Array) -> Array:
    """For each of those points, how many house numbers the ones with its key have."""
    groups = group_by(keys).of_row
    return np.asarray(np.bincount(groups[group_by(groups, addresses_of(points).ranges.low[rows]).first_row])[groups])
