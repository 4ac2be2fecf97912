"""Address points whose number no side of their street holds."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.points import addresses_of
from ...addressing.reasons import Reason
from ...addressing.sides import RoadSide, ends_of, sides_of
from ...addressing.unmatched import unmatched_points
from ...geometry.lines import as_complex, lines_of
from ...model.arrays import Array, group_by
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.vocabulary import Role, Severity
from ...repairs.ranges import new_range
from ..attributes.links import have_no_road
from ..declaration import Reach, rule
from .address_causes import misfit_cause, roadless_cause
from .needs import RANGES_AND_POINTS, ROADS_AND_POINTS, require_names
from .point_groups import MANY, PointGroup, groups_by_cause
from .range_faults import about, side_fault

_AROUND_THE_END_M = 40.0
_FARTHEST_EXTENSION = 100  # or the range's own width; a number beyond that is more likely mistyped


@rule(
    "address.out-of-range",
    Severity.WARNING,
    title="No range holds this number",
    why="The address cannot be placed or validated on the roads, which are the fallback when its point is not found.",
    how="Extend the range of the side that it stands by, or correct the point's number.",
    reach=Reach.NEIGHBORHOOD,
    needs=RANGES_AND_POINTS,
    reads=ROADS_AND_POINTS,
)
def out_of_range(data: Dataset) -> Iterator[Fault]:
    """The street exists, but none of its sides holds the number.

    Three or more such numbers beside one side are one finding on the road. Points beside a side that
    `range.incomplete` reports, or beside another authority's side, are left out, and so are those that store NO_MATCH.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, sides, unmatched = data[Role.ADDRESSES], sides_of(data), unmatched_points(data)
    excused = np.append(sides.is_incomplete | ~sides.authoritative, False)[unmatched.beside]
    excused |= have_no_road(points, unmatched.rows)
    kept = np.flatnonzero(unmatched.why.has(Reason.NUMBER, Reason.PARITY) & ~excused)
    rows, beside, around = unmatched.rows[kept], unmatched.beside[kept], unmatched.why.has(Reason.PARITY)[kept]
    addresses = addresses_of(points).ranges
    for group in groups_by_cause(points, rows, addresses.street.codes[rows], addresses.prefix.codes[rows], beside):
        side = None if beside[group.position] < 0 else sides[beside[group.position]]
        fixes = _extension(data, side, group) if side else []
        cause = roadless_cause(data, group) or misfit_cause(data, group.first)
        if len(group.numbers) < MANY:
            target = unmatched.why.target[kept[group.position]]
            elsewhere = side is not None and side.index != target
            message = _message(data, group, None if target < 0 else sides[target], around[group.position])
            if side and not sides.has_range[side.index]:
                message += " " + tr("The side that it stands by has no range.")
            elif side and elsewhere:
                message += " " + about(side, tr("It stands by the {side} range {span}."))
            yield group.fault(
                group.with_units(message), [(sides.roads, side.row)] if side else [], fixes=fixes, cause=cause
            )
        elif side:
            if _lie_beyond(side, group):
                text = tr(
                    "{street}: no range holds {numbers}, past the street's end. A segment may be missing or misnamed."
                )
            elif sides.has_range[side.index]:
                text = tr("{street}: {numbers} stand by the {side} range {span}, but no range holds them.")
            else:
                text = tr("{street}: {numbers} stand by a {side} side that has no range, and no range holds them.")
            message = about(side, text, numbers=group.span)
            yield side_fault(data, side, message, *fixes, related=group.related, addresses=len(group.rows), cause=cause)
        else:
            text = tr(
                "No range holds {address} and the rest of {numbers}, far from the street. A segment may be missing."
            )
            yield group.fault(text.format(address=group.label, numbers=group.span), cause=cause)


def _lie_beyond(side: RoadSide, group: PointGroup) -> bool:
    places = as_complex(group.points.placed.xy[group.rows])
    seen = lines_of(side.sides.roads).project(np.full(len(places), side.row), places)
    return bool(np.median(seen.overshoot) > _AROUND_THE_END_M)


def _message(data: Dataset, group: PointGroup, nearest: RoadSide | None, is_around: bool) -> str:
    addresses, number = addresses_of(group.points), group.numbers[0]
    if nearest is None:
        if addresses.prefix[group.first]:
            return tr("{address}: no range of the street has that number prefix.").format(address=group.label)
        return tr("{address}: the street has no range for it.").format(address=group.label)
    lowest, highest = (extreme[nearest.index] for extreme in _street_extremes(data))
    if is_around:
        odd = tr("{address} is odd, but the range around it, {span}, holds only even numbers.")
        text = odd if number % 2 else tr("{address} is even, but the range around it, {span}, holds only odd numbers.")
    elif number > highest:
        text = tr("{number} is past {street}'s last range, {span}.")
    elif number < lowest:
        text = tr("{number} is before {street}'s first range, {span}.")
    else:
        text = tr("{address} is in none of the street's ranges. The nearest is {span}.")
    return about(nearest, text, address=group.label, number=number)


@derived
def _street_extremes(data: Dataset) -> tuple[Array, Array]:
    """By side: the lowest and the highest number of its street in its zone."""
    ranges = sides_of(data).ranges
    streets = group_by(ranges.street.codes, ranges.prefix.codes, ranges.zones.kinds()).of_row
    held = np.flatnonzero(ranges.holds_any)
    lowest, highest = np.zeros((2, len(ranges)), np.int64)
    falling, rising = held[np.argsort(-ranges.low[held])], held[np.argsort(ranges.high[held])]
    lowest[streets[falling]], highest[streets[rising]] = ranges.low[falling], ranges.high[rising]
    return lowest[streets], highest[streets]


def _extension(data: Dataset, side: RoadSide, group: PointGroup) -> list[Fix]:
    """Stretches the side's range over the numbers, unless that changes its parity or makes an overlap."""
    ranges, numbers = side.sides.ranges, group.numbers
    if ranges.prefix[side.index] != addresses_of(group.points).ranges.prefix[group.first]:
        return []
    has_range = side.sides.has_range[side.index]
    old = ends_of(side) if has_range else (numbers[0], numbers[-1])
    parities = {number % 2 for number in numbers}
    held = {one for one, holds in enumerate((ranges.even, ranges.odd)) if holds[side.index]} or {numbers[0] % 2}
    low, high = min(old[0], numbers[0]), max(old[1], numbers[-1])
    width = old[1] - old[0]
    if not parities <= held or high - low - width > max(width, _FARTHEST_EXTENSION):
        return []
    street = _sides_by_street(data)[ranges.street.codes[side.index]]
    others = street[street != side.index]
    taken = (ranges.odd[others] & (1 in held)) | (ranges.even[others] & (0 in held))
    for start, end in ((low, old[0] - 1), (old[1] + 1, high)) if has_range else ((low, high),):
        clashing = others[taken & (ranges.low[others] <= end) & (ranges.high[others] >= start) & (start <= end)]
        if ranges.zones.agree(clashing, ranges.zones, np.full(len(clashing), side.index)).any():
            return []
    return [new_range(side, low, high)]


@derived
def _sides_by_street(data: Dataset) -> list[Array]:
    street = sides_of(data).ranges.street
    return np.split(np.argsort(street.codes, kind="stable"), np.cumsum(np.bincount(street.codes)))
