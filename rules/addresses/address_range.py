"""Address points whose number no side of their street holds."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.points import addresses_of
from ...addressing.reasons import Reason
from ...addressing.sides import RoadSide, sides_of
from ...addressing.unmatched import unmatched_points
from ...geometry.lines import as_complex, lines_of
from ...model.arrays import Array, group_by
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.language import tr
from ...model.vocabulary import Role, Severity
from ..attributes.links import have_no_road
from ..declaration import Reach, rule
from .address_causes import blame, roadless_cause
from .needs import RANGES_AND_POINTS, ROADS_AND_POINTS, require_names
from .point_groups import MANY, PointGroup, groups_by_cause
from .range_faults import about, side_fault

_AROUND_THE_END_M = 40.0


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
        roadless = roadless_cause(data, group)
        blamed = {"cause": roadless} if roadless else blame(data, group)
        if len(group.numbers) < MANY:
            target = unmatched.why.target[kept[group.position]]
            elsewhere = side is not None and side.index != target
            message = _message(data, group, None if target < 0 else sides[target], around[group.position])
            if side and not sides.has_range[side.index]:
                message += " " + tr("The side that it stands by has no range.")
            elif side and elsewhere:
                message += " " + about(side, tr("It stands by the {side} range {span}."))
            yield group.fault(group.with_units(message), [(sides.roads, side.row)] if side else [], **blamed)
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
            yield side_fault(data, side, message, related=group.related, addresses=len(group.rows), **blamed)
        else:
            text = tr(
                "No range holds {address} and the rest of {numbers}, far from any road of that very name. "
                "A segment may be missing or misnamed."
            )
            yield group.fault(text.format(address=group.label, numbers=group.span), **blamed)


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
