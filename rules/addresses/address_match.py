"""Address points whose match is in doubt: in another zone, on several sides, or not the one that they store."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...addressing.geocoder import road_ids
from ...addressing.points import addresses_of, geocoded_points, ties
from ...addressing.positions import positions_of
from ...addressing.reasons import Reason
from ...addressing.sides import RoadSide, sides_of
from ...addressing.streets import streets_of
from ...addressing.unmatched import unmatched_points
from ...addressing.zones import BY_ESN, USUAL, ZONE_MEANINGS
from ...model.arrays import mask_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.vocabulary import Meaning, Role, Severity
from ..attributes.links import says_no_match
from ..declaration import Reach, require, rule
from .needs import RANGES_AND_POINTS, ROADS_AND_POINTS, require_names
from .point_groups import MANY, PointGroup, groups_by_cause
from .range_faults import about, side_fault


@rule(
    "address.zone-mismatch",
    Severity.WARNING,
    title="Address and road are in different zones",
    why="The address fails to match, or gets other responders by its range than by its point.",
    how="Correct the zone on the point or on the road's side. Split the road if the zone changes along it.",
    reach=Reach.STREET,
    needs=RANGES_AND_POINTS,
    reads=ROADS_AND_POINTS,
)
def zone_mismatch(data: Dataset) -> Iterator[Fault]:
    """Only a side in another zone holds the number, or the side that holds it has another ESN.

    Where three or more addresses differ alike from a side, and none agrees with it, the finding is on the road.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, sides, matches, unmatched = (
        data[Role.ADDRESSES],
        sides_of(data),
        geocoded_points(data),
        unmatched_points(data),
    )
    zones = addresses_of(points).ranges.zones
    same_esn = zones.agree(matches.address, sides.ranges.zones, matches.target, BY_ESN)
    other_esn = np.flatnonzero((matches.count > 0) & ~mask_of(matches.address[same_esn], len(points)))
    elsewhere = unmatched.why.has(Reason.ZONE)
    rows = np.append(other_esn, unmatched.rows[elsewhere])
    if not len(rows):
        return
    holder = np.append(positions_of(data).side[other_esn], unmatched.why.target[elsewhere])
    agreeing = np.bincount(matches.target[same_esn], minlength=len(sides))
    for group in groups_by_cause(points, rows, holder, zones.take(rows).kinds((*USUAL, *BY_ESN))):
        side = sides[holder[group.position]]
        differing = [meaning for meaning in ZONE_MEANINGS if _differs(group, side, meaning)]
        ours = {points.field_name(meaning) or "": points.text(meaning)[group.first] for meaning in differing}
        theirs = {side.field(meaning): sides.ranges.zones.text[meaning][side.index] for meaning in differing}
        values = {"ours": _listed(ours), "theirs": _listed(theirs)}
        on_road = not agreeing[side.index] and len(group.numbers) >= MANY
        # Houses that agree with each other outweigh a side, or show that the zone changes along it.
        is_outvoted = len(group.numbers) < (MANY if agreeing[side.index] else 2)
        to_points = group.fix(tr("Give the point the zone of the road"), dict(zip(ours, theirs.values())))
        fixes = [replace(to_points, doubtful=not is_outvoted)]
        if not agreeing[side.index]:
            edit = sides.roads.set_values(side.row, dict(zip(theirs, ours.values())))
            title = tr("Give the road's side the zone of the point")
            fixes.insert(0 if on_road else 1, Fix(title, (edit,), doubtful=not on_road and not is_outvoted))
        if len(group.numbers) < MANY:
            text = tr("{address} has {ours}, but the {side} range {span} that holds it has {theirs}.")
        else:
            text = tr("{street}: {numbers} have {ours}, but the {side} range {span} that holds them has {theirs}.")
        message = about(side, text, address=group.label, numbers=group.span, **values)
        value = f"{values['ours']}; {values['theirs']}"
        details: dict[str, Any] = {"value": value, "cause": _zone_cause(group, side, differing)}
        if on_road:
            details |= {"field": ",".join(theirs), "addresses": len(group.rows), "related": group.related}
            yield side_fault(data, side, message, *fixes, **details)
        else:
            yield group.fault(message, [(sides.roads, side.row)], field=",".join(ours), fixes=fixes, **details)


def _zone_cause(group: PointGroup, side: RoadSide, differing: list[Meaning]) -> str:
    """The same two zones, confused all along a street, are one mistake."""
    ours, theirs = addresses_of(group.points).ranges, side.sides.ranges
    zones = [f"{ours.zones.keys[one][group.first]}/{theirs.zones.keys[one][side.index]}" for one in differing]
    return " ".join(["zone", theirs.street[side.index] or "", *zones])


def _differs(group: PointGroup, side: RoadSide, meaning: Meaning) -> bool:
    ours = addresses_of(group.points).ranges.zones.keys[meaning][group.first]
    theirs = side.sides.ranges.zones.keys[meaning][side.index]
    return bool(ours and theirs and ours != theirs)


def _listed(values: dict[str, str]) -> str:
    return ", ".join(f"{field} = {value}" for field, value in values.items())


@rule(
    "address.ambiguous",
    Severity.WARNING,
    title="Address matches several roads",
    why="A call from this address can be placed on any of them.",
    how="Fill in the point's community, or remove the alias or legacy name that two streets share.",
    reach=Reach.STREET,
    needs=RANGES_AND_POINTS,
    reads=ROADS_AND_POINTS,
)
def ambiguous_address(data: Dataset) -> Iterator[Fault]:
    """Sides of different streets or zones hold the address, so that no `range.overlap` explains the tie.

    Stacked segments with one segment ID count as one road.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, sides = data[Role.ADDRESSES], sides_of(data)
    tied, one, other = ties(data)
    if not len(tied):
        return
    ranges, segment = sides.ranges, sides.roads.text(Meaning.SEGMENT_ID).codes[sides.row]
    same_street = ranges.street.codes[one] == ranges.street.codes[other]
    overlap = same_street & ranges.zones.agree(one, ranges.zones, other)
    stacked = (segment[one] == segment[other]) & (segment[one] > 0)
    rows = np.unique(tied[~overlap & ~stacked])
    for group in groups_by_cause(points, rows, positions_of(data).side[rows]):
        holders = sorted((sides[side] for side in geocoded_points(data).targets_of(group.first)), key=_described)
        if len({ranges.street.codes[side.index] for side in holders}) > 1:
            text = tr("{address} fits {count} sides: {sides}. They share an alias or a legacy name.")
        else:
            text = tr("{address} fits {count} sides: {sides}. The point has no zone that tells them apart.")
        listed = "; ".join(map(_described, holders[:MANY]))
        message = text.format(address=group.label, count=len(holders), sides=listed)
        if len(group.rows) > 1:
            message += " " + tr("{count:,} points on its side do.").format(count=len(group.rows))
        yield group.fault(message, [(sides.roads, row) for row in dict.fromkeys(side.row for side in holders[:MANY])])


def _described(side: RoadSide) -> str:
    zones = side.sides.ranges.zones.text
    named = (zones[meaning][side.index] for meaning in (*USUAL[1], *USUAL[0]))
    return ", ".join(filter(None, (f"{side.span} {side.street}", next(filter(None, named), None))))


@rule(
    "address.link",
    Severity.WARNING,
    title="Stored segment or side is not the matching one",
    why="Systems that follow the stored link place the address on another segment or side than its number does.",
    how="Store the segment and the side that hold the number. Links go stale when a road is split or flipped.",
    reach=Reach.STREET,
    needs=RANGES_AND_POINTS,
    reads=ROADS_AND_POINTS,
)
def stale_link(data: Dataset) -> Iterator[Fault]:
    """A point stores a segment ID or a side, and no side that holds its number has them.

    NO_MATCH is right for a point that matches only under an alias. An ID that no road has is left to `id.orphan`.
    """
    points = data[Role.ADDRESSES]
    if not points.has(Meaning.ROAD_SIDE):
        require(data, (Role.ADDRESSES, Meaning.ROAD_LINK))
    require_names(data, Role.ROADS, Role.ADDRESSES)
    sides, matches, at = sides_of(data), geocoded_points(data), positions_of(data)
    ids, link = road_ids(sides.roads), points.text(Meaning.ROAD_LINK)
    stored_side = points.text(Meaning.ROAD_SIDE).map(lambda text: text[0].upper())
    point, side, road = matches.address, matches.target, sides.row[matches.target]

    says_none = link.test(says_no_match)
    by_own_name = streets_of(points).key.codes_in(sides.ranges.street)[point] == sides.ranges.street.codes[side]
    names_a_road = link.codes_in(road_ids(sides.roads.whole)) > 0
    other_road = (names_a_road[point] & (link.codes_in(ids)[point] != ids.codes[road])) | (
        says_none[point] & by_own_name
    )
    other_side = np.where(sides.is_left[side], stored_side.test("R".__eq__)[point], stored_side.test("L".__eq__)[point])
    rows = np.flatnonzero((matches.count > 0) & ~mask_of(point[~other_road & ~other_side], len(points)))

    link_field, side_field = points.field_name(Meaning.ROAD_LINK), points.field_name(Meaning.ROAD_SIDE)
    for group in groups_by_cause(points, rows, at.side[rows], link.codes[rows], stored_side.codes[rows]):
        holder = sides[at.side[group.first]]
        pairs = ((link_field, ids[holder.row]), (side_field, holder.side.name[0]))
        right = {field: value for field, value in pairs if field and value}
        stored = _listed({field: points.table.columns[field].text[group.first] or "∅" for field in right})
        if len(group.numbers) < MANY:
            text = tr("{address} stores {stored}, but the {side} range {span} holds it: {right}.")
        else:
            text = tr("{street}: {numbers} store {stored}, but the {side} range {span} holds them: {right}.")
        message = about(holder, text, address=group.label, numbers=group.span, stored=stored, right=_listed(right))
        fixes = [group.fix(tr("Store the matching segment and side"), right)]
        yield group.fault(message, [(sides.roads, holder.row)], field=",".join(right), value=stored, fixes=fixes)
