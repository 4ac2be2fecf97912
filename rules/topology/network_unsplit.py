"""Junctions without a node."""

from __future__ import annotations

from collections.abc import Iterator

from ...addressing.meetings.junctions import unsplit_junctions
from ...addressing.meetings.naming import by_identity, road_names
from ...addressing.streets import road_name
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.vocabulary import Role, Severity
from ...repairs.road_edits import split_road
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
    that. A street needs no node for a path.
    """
    roads = data[Role.ROADS]
    for junction in unsplit_junctions(data):
        row, *others = by_identity(roads, junction.passing)
        if junction.ending:
            message = tr("{street} is not split where {others} joins it.")
        else:
            message = tr("{street} crosses {others} without a node, and nothing shows an overpass.")
        edits = tuple(edit for one in (row, *others) for edit in split_road(data, one, [junction.xy]).edits)
        yield Fault(
            roads,
            row,
            message.format(street=road_name(roads, row), others=road_names(roads, junction.ending or others)),
            related=[(roads, other) for other in (*others, *junction.ending)],
            at=junction.xy,
            fixes=[Fix(tr("Split at the junction and share out the ranges"), edits)],
        )
