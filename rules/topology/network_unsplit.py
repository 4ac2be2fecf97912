"""Junctions without a node."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from ...addressing.identity import identities
from ...addressing.meetings.junctions import Junction, unsplit_junctions
from ...addressing.meetings.naming import by_identity, road_names
from ...addressing.streets import road_name
from ...geometry.network import JOINED_WITHIN
from ...geometry.road_graph.bends import cutbacks
from ...geometry.road_graph.strands import strands_of
from ...geometry.road_graph.tolerances import NEAR_MISS
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Edit, Fix, SetGeometry
from ...model.language import tr
from ...model.reshape import MoveEnd
from ...model.vocabulary import Role, Severity
from ...repairs.road_edits import split_road, stored_place
from ...repairs.road_edits.stored_places import is_one_line
from ..declaration import Reach, rule


@rule(
    "network.unsplit",
    Severity.WARNING,
    title="Roads meet without a node",
    why="No route can turn there, and one range covers two blocks, so its addresses are placed less well.",
    how="Split the roads at the junction. If one passes over the other, give them levels or mark an exception.",
    needs=[Role.ROADS],
    reach=Reach.NEIGHBORHOOD,
    reads=[Role.ROADS, Role.ADDRESSES, Role.ALIASES],
    spatial=True,
)
def unsplit_junction(data: Dataset) -> Iterator[Fault]:
    """Roads cross, or one ends on another, where one of them has no node. One finding for each junction.

    It is an overpass, and no fault, where their from and to levels differ, or their Z values do by
    `overpass_height_m`. NENA's layers have no levels, and every freeway bridge would be reported. So where the roads
    have none, a crossing is also passed over if either road is a ramp, is in `overpass_classes`, or has a name
    that fits `overpass_name_pattern`. A road that ends on such a road is still reported, since no bridge explains
    that. A street needs no node for a path, nor one railroad for another.
    """
    roads, junctions = data[Role.ROADS], list(unsplit_junctions(data))
    passing = [by_identity(roads, junction.passing) for junction in junctions]
    subjects = identities(roads, np.array([rows[0] for rows in passing], np.intp))
    on_the_same_roads = defaultdict(list)
    for junction in junctions:
        on_the_same_roads[tuple(junction.passing)].append(junction)
    for junction, (row, *others), identity in zip(junctions, passing, subjects):
        if junction.ending:
            message = tr("{street} is not split where {others} joins it.")
        else:
            message = tr("{street} crosses {others} without a node, and nothing shows an overpass.")
        edits = tuple(edit for one in (row, *others) for edit in split_road(data, one, [junction.xy]).edits)
        # A road that doubles back at the junction was probably meant to end there.
        is_hook = _turns_back_at(data, row, junction)
        fixes = [Fix(tr("Split at the junction and share out the ranges"), edits, doubtful=is_hook)]
        if edits and (snaps := _snaps(data, junction, on_the_same_roads[tuple(junction.passing)])):
            title = tr("Split at the junction, and snap the road that ends beside it")
            fixes.append(Fix(title, (*edits, *snaps), doubtful=is_hook))
        yield Fault(
            roads,
            row,
            message.format(street=road_name(roads, row), others=road_names(roads, junction.ending or others)),
            related=[(roads, other) for other in (*others, *junction.ending)],
            at=junction.xy,
            fixes=fixes,
            cause=f"geometry.cutback {identity}" if is_hook else f"network.unsplit {identity}",
        )


def _snaps(data: Dataset, junction: Junction, others: Sequence[Junction]) -> list[Edit]:
    """Moves to the junction the ends that would just miss its new node, as where a cross street's halves are offset."""
    strands, roads, here = strands_of(data), data[Role.ROADS], complex(*junction.xy)
    edits: list[Edit] = []
    for other in others:
        there = complex(*other.xy)
        if other is not junction and abs(there - here) <= data.setting(NEAR_MISS):
            for row in by_identity(roads, set(other.ending) - set(junction.ending)):
                if is_one_line(roads, row):
                    start, end = strands.end_place[np.flatnonzero(strands.row == row)[0] :: len(strands)]
                    move = MoveEnd(bool(abs(start - there) <= abs(end - there)), stored_place(roads, junction.xy))
                    edits.append(SetGeometry(roads.ref(row), move))
    return edits


def _turns_back_at(data: Dataset, row: int, junction: Junction) -> bool:
    strands, corners = strands_of(data), cutbacks(data)[0]
    turns = strands.vertices[corners[strands.row[strands.owner[corners]] == row]]
    return bool((abs(turns - complex(*junction.xy)) <= data.setting(JOINED_WITHIN)).any())
