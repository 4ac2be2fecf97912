"""Address points that match a side but do not stand where it says."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.misplacement import across_the_road, misordered, nearer_sides, sites_of, whole_sites
from ...addressing.points import addresses_of
from ...addressing.positions import positions_of
from ...addressing.sides import on_either_side, sides_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.vocabulary import Role, Severity
from ...repairs.ranges import swapped_ranges
from ..declaration import Reach, rule
from .needs import RANGES_AND_POINTS, ROADS_AND_POINTS, require_names
from .point_groups import MANY, groups_by_cause, point_groups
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
    """A point lies across the road from the side that holds its number. Around a road's end there are no sides.

    Where three addresses of a side do, or three in four, the finding is on the road, unless `range.direction` reports
    that its line is reversed. One position that has numbers of both sides is not judged.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, sides, at = data[Role.ADDRESSES], sides_of(data), positions_of(data)
    across, votes = across_the_road(data)
    rows = np.flatnonzero(whole_sites(data, across) & (at.depth < 0))
    on_road = (votes.refuted | (votes.opposed >= MANY))[at.side[rows]]
    swapped = (on_either_side(votes.refuted) & ~on_either_side(votes.borne_out))[at.road[rows]]

    strays = rows[~on_road & ~swapped]
    for group in point_groups(points, strays, sites_of(data).of_point[strays]):
        side = sides[at.side[group.first]]
        text = tr("{address} stands across the road from the {side} range {span}, which holds it.")
        yield group.fault(group.with_units(about(side, text, address=group.label)), [(sides.roads, side.row)])

    for group in point_groups(points, rows[on_road & ~swapped], at.side[rows[on_road & ~swapped]]):
        side = sides[at.side[group.first]]
        text = tr("{street}: the addresses {numbers} stand across the road from the {side} range {span}.")
        message = about(side, text, numbers=group.span)
        yield side_fault(data, side, message, related=group.related, addresses=len(group.rows))

    for group in point_groups(points, rows[swapped], at.road[rows[swapped]]):
        row = int(at.road[group.first])
        if not runs_backward(data)[row]:
            text = tr("{street}: the addresses {numbers} stand across the road from {spans}. The sides may be swapped.")
            details = {"related": group.related, "addresses": len(group.rows)}
            fixes = [swapped_ranges(sides.roads, [row])]
            yield road_fault(sides, row, text, {"numbers": group.span}, fixes=fixes, **details)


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
    Numbers that share one position are not judged, nor is a road that `range.direction` reports.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, at, passed = data[Role.ADDRESSES], positions_of(data), misordered(data)
    sites, number = sites_of(data), addresses_of(points).ranges.low
    rows = np.flatnonzero(whole_sites(data, passed >= 0))
    rows = rows[~runs_backward(data)[at.road[rows]]] if len(rows) else rows
    for group in point_groups(points, rows, sites.of_point[rows]):
        row = sites.point[sites.of_point[group.first]]
        other = int(passed[row])
        if number[other] < number[row]:
            text = tr("{address} stands {distance:,.0f} m before number {other}, but should come after it.")
        else:
            text = tr("{address} stands {distance:,.0f} m past number {other}, but should come before it.")
        message = text.format(address=group.label, other=number[other], distance=abs(at.along[row] - at.along[other]))
        yield group.fault(group.with_units(message), [(points, other)])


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

    Distance alone is no fault. Three or more addresses of one side that stand by one segment are a finding on the road.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, sides, at, nearer = data[Role.ADDRESSES], sides_of(data), positions_of(data), nearer_sides(data)
    rows = np.flatnonzero(nearer >= 0)
    for group in groups_by_cause(points, rows, at.side[rows], sides.row[nearer[rows]]):
        holder, beside = sides[at.side[group.first]], sides[nearer[group.first]]
        where = tr("the range {span}") if sides.has_range[beside.index] else tr("a side with no range")
        values = {"beside": where.format(span=beside.span), "distance": at.distance[group.first]}
        other = (sides.roads, beside.row)
        if len(group.numbers) >= MANY:
            text = tr("{street}: the {side} range {span} holds {numbers}, which stand by {beside} on another segment.")
            message = about(holder, text, numbers=group.span, **values)
            yield side_fault(data, holder, message, related=[other, *group.related], addresses=len(group.rows))
        else:
            text = tr("{address} is {distance:,.0f} m from the range {span} that holds it, and stands by {beside}.")
            message = group.with_units(about(holder, text, address=group.label, **values))
            yield group.fault(message, [(sides.roads, holder.row), other])
