"""Address points that match a side but do not stand where it says."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...addressing.far_points import far_limit, far_points
from ...addressing.house_rows import in_a_row
from ...addressing.misplacement import (
    DEEP_LOT,
    ORDER_TOLERANCE,
    misordered,
    other_blocks,
    running_order,
    sites_of,
    whole_sites,
)
from ...addressing.points import addresses_of
from ...addressing.positions import positions_of
from ...addressing.repeats import mixed, spots
from ...addressing.sides import sides_of
from ...addressing.wrong_sides import wrong_sides
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.units import length_text
from ...model.vocabulary import Role, Severity
from ...standards.conventions import RANGES_RISE, SETBACK
from ..declaration import Reach, rule
from .address_causes import blame
from .needs import RANGES_AND_POINTS, ROADS_AND_POINTS, require_names
from .point_groups import MANY, PointGroup, groups_by_cause, point_groups
from .range_faults import about, road_fault, side_fault
from .range_sequence import runs_backward


@rule(
    "address.wrong-side",
    Severity.WARNING,
    title="Address is on the wrong side of the road",
    why="The sides of a road can be in different zones, and responders look for a house on the side of its range.",
    how="Move or renumber the point, or swap the road's ranges. For a true exception, give it a segment of its own.",
    reach=Reach.STREET,
    needs=RANGES_AND_POINTS,
    reads=ROADS_AND_POINTS,
    spatial=True,
)
def wrong_side(data: Dataset) -> Iterator[Fault]:
    """A point lies across the road from the side that holds its number.

    Where three addresses of a side do, or three in four, the finding is on the road, unless `range.direction` reports
    that its line is reversed. There are no sides off a road's end, on a court that is numbered around, or outside a
    loop that has all its houses there. One position that has numbers of both sides is not judged.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, sides, at, across = data[Role.ADDRESSES], sides_of(data), positions_of(data), wrong_sides(data)

    for group in _groups(points, across.alone, sites_of(data).of_point):
        side = sides[at.side[group.first]]
        text = tr("{address} stands across the road from the {side} range {span}, which holds it.")
        message = group.with_units(about(side, text, address=group.label))
        yield group.fault(message, [(sides.roads, side.row)], **blame(data, group))

    for group in _groups(points, across.with_their_side, at.side):
        side = sides[at.side[group.first]]
        text = tr("{street}: the addresses {numbers} stand across the road from the {side} range {span}.")
        yield side_fault(data, side, about(side, text, numbers=group.span), **_on_the_road(data, group))

    for group in _groups(points, across.swapped, at.road):
        row = int(at.road[group.first])
        if not runs_backward(data)[row]:
            text = tr("{street}: the addresses {numbers} stand across the road from {spans}. The sides may be swapped.")
            yield road_fault(sides, row, text, {"numbers": group.span}, **_on_the_road(data, group))


def _groups(points: Layer, chosen: Array, keys: Array) -> Iterator[PointGroup]:
    return point_groups(points, np.flatnonzero(chosen), keys[chosen])


def _on_the_road(data: Dataset, group: PointGroup, *also: tuple[Layer, int]) -> dict[str, Any]:
    """The details of a fault that is on the road and stands for those points."""
    return {"related": [*also, *group.related], "addresses": len(group.rows), **blame(data, group)}


@rule(
    "address.out-of-order",
    Severity.WARNING,
    title="Address is out of order",
    why="A house that breaks the order of its street is hard to find. Its number or its point is often a mistake.",
    how="Check the number and the position of the point, and of the neighbor that the message names.",
    reach=Reach.STREET,
    needs=RANGES_AND_POINTS,
    reads=ROADS_AND_POINTS,
    spatial=True,
)
def out_of_order(data: Dataset) -> Iterator[Fault]:
    """The point is one of the fewest that must be set aside for the rest of its side to be in order.

    Neighbors that are about level, houses around a bulb or inside a loop, and houses on deep lots have leeway.
    Numbers that share one position are not judged, nor is a road that `range.direction` reports. It is a notice
    unless both houses stand close beside the road, well apart: a back lot or a shared drive often has its own order.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, at, passed = data[Role.ADDRESSES], positions_of(data), misordered(data)
    sites, number = sites_of(data), addresses_of(points).ranges.low
    rows = np.flatnonzero(whole_sites(data, passed >= 0))
    rows = rows[~_may_run_backward(data)[at.side[rows]]] if len(rows) else rows
    for group in point_groups(points, rows, sites.of_point[rows]):
        row = sites.point[sites.of_point[group.first]]
        other = int(passed[row])
        if number[other] < number[row]:
            text = tr("{address} stands {distance} before number {other}, but should come after it.")
        else:
            text = tr("{address} stands {distance} past number {other}, but should come before it.")
        pair, apart = [row, other], abs(at.along[row] - at.along[other])
        message = text.format(address=group.label, other=number[other], distance=length_text(points, apart))
        is_beside = at.distance[pair].max() <= _beside_the_road(data) and not at.overshoot[pair].any()
        is_plain = is_beside and apart >= 1.5 * data.setting(ORDER_TOLERANCE)
        details = {"severity": None if is_plain else Severity.NOTICE, **blame(data, group)}
        yield group.fault(group.with_units(message), [(points, other)], **details)


def _may_run_backward(data: Dataset) -> Array:
    """By side: a range rule says that its direction is wrong, and its houses do not say otherwise."""
    sides = sides_of(data)
    descends = (sides.start > sides.end) & (RANGES_RISE.of(data) is not False) & (running_order(data).agreeing == 0)
    return np.asarray(runs_backward(data)[sides.row] | descends)


def _beside_the_road(data: Dataset) -> float:
    return float(np.clip(1.5 * (SETBACK.of(data) or 0), data.setting(DEEP_LOT), 1.5 * data.setting(DEEP_LOT)))


@rule(
    "address.wrong-block",
    Severity.WARNING,
    title="Address is on another block than its range",
    why="A call placed by the range sends responders to another part of the street than the point does.",
    how="Move or renumber the point, or correct the ranges of the two segments.",
    reach=Reach.STREET,
    needs=RANGES_AND_POINTS,
    reads=ROADS_AND_POINTS,
    spatial=True,
)
def wrong_block(data: Dataset) -> Iterator[Fault]:
    """Another segment of its street is nearer than the one that holds it, by `wrong_block_m` and `wrong_block_ratio`.

    Three or more addresses of one side that stand by one segment are a finding on the road, and half that margin
    is enough for them.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, sides, at = data[Role.ADDRESSES], sides_of(data), positions_of(data)
    nearer, rows = other_blocks(data).side, other_blocks(data).clearest
    for group in groups_by_cause(points, rows, at.side[rows], sides.row[nearer[rows]]):
        holder, beside = sides[at.side[group.first]], sides[nearer[group.first]]
        where = tr("the range {span}") if sides.has_range[beside.index] else tr("a side with no range")
        values = {"beside": where.format(span=beside.span), "distance": length_text(points, at.distance[group.first])}
        other = (sides.roads, beside.row)
        if len(group.numbers) >= MANY:
            text = tr("{street}: the {side} range {span} holds {numbers}, which stand by {beside} on another segment.")
            message = about(holder, text, numbers=group.span, **values)
            yield side_fault(data, holder, message, **_on_the_road(data, group, other))
        else:
            text = tr("{address} is {distance} from the range {span} that holds it, and stands by {beside}.")
            message = group.with_units(about(holder, text, address=group.label, **values))
            yield group.fault(message, [(sides.roads, holder.row), other], **blame(data, group))


@rule(
    "address.far",
    Severity.WARNING,
    title="Address is far from its road",
    why="A call placed by the point and one placed by the range send responders to places that are far apart.",
    how="Move the point or correct its address. If it is right, its road may be drawn too short or be misnamed.",
    reach=Reach.STREET,
    needs=RANGES_AND_POINTS,
    reads=ROADS_AND_POINTS,
    spatial=True,
)
def far_from_its_road(data: Dataset) -> Iterator[Fault]:
    """An address is farther from the side that holds it than `far_m`, and than `far_ratio` times the usual setback.

    That is the setback of the whole layer, and of the other houses on its road.
    On a long road with few houses, or where the usual setback is not known, it must be beyond `longest_drive_m`.
    Houses in line with their neighbors are a finding on the road. Less than twice too far, a point may be on a large
    lot or a private lane, and it is a notice. One by another segment of its street is left to
    `address.wrong-block`, and one far from all the data to `geometry.stray`.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, sides, at, setback = data[Role.ADDRESSES], sides_of(data), positions_of(data), SETBACK.of(data)
    rows = np.flatnonzero(far_points(data, setback))
    if not len(rows):
        return
    in_line = in_a_row(points, rows)
    usual = tr("Most points are about {distance} from a road.") if setback else ""
    usual = usual.format(distance=length_text(points, setback or 0))

    def severity_of(group: PointGroup) -> Severity | None:
        return Severity.NOTICE if at.distance[group.rows].max() < 2 * far_limit(data, setback) else None

    for group in point_groups(points, rows[in_line], at.side[rows[in_line]]):
        holder = sides[at.side[group.first]]
        text = tr(
            "{street}: the {side} range {span} holds {numbers}, in a row of houses {distance} away. "
            "Their road may be missing, misnamed or without a range."
        )
        message = about(holder, text, numbers=group.span, distance=length_text(points, at.distance[group.rows].min()))
        yield side_fault(data, holder, message, severity=severity_of(group), **_on_the_road(data, group))

    rows = rows[~in_line]
    spot, site = spots(points)[rows], sites_of(data).of_point[rows]
    # One finding for the units of an address, and one for the addresses that share a spot.
    for group in point_groups(points, rows, at.side[rows], np.where(mixed(site, spot), -1 - site, spot)):
        row, holder = group.first, sides[at.side[group.first]]
        if len(group.numbers) == 1:
            text = tr("{address} is {distance} from the {side} range {span} that holds it.")
        else:
            text = tr("{street}: {numbers} are {distance} from the {side} range {span} that holds them.")
        message = about(
            holder, text, address=group.label, numbers=group.span, distance=length_text(points, at.distance[row])
        )
        details = {"severity": severity_of(group), **blame(data, group)}
        yield group.fault(f"{message} {usual}".strip(), [(sides.roads, holder.row)], **details)
