"""Road ends that were meant to join another road."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from ...addressing.meetings.misses import Approach, misses_of
from ...addressing.meetings.naming import by_identity
from ...addressing.meetings.overlays import overlays_of
from ...addressing.streets import road_name
from ...geometry.lines import as_xy
from ...geometry.network import JOINED_WITHIN
from ...geometry.road_graph.strands import strands_of
from ...geometry.road_graph.tolerances import NEAR_MISS
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Edit, Fix, SetGeometry
from ...model.graphs import clusters
from ...model.language import tr
from ...model.reshape import KeepStretch, MoveEnd
from ...model.shapes import despite_repeated_vertices
from ...model.units import length_text
from ...model.vocabulary import Role, Severity
from ...repairs.road_edits import split_road, stored_place
from ...repairs.road_edits.stored_places import is_one_line
from ..declaration import Reach, rule

_UNSEEN_M = 0.3  # no one draws a gap so small on purpose, or sees it at the scale of a street


@rule(
    "network.near-miss",
    Severity.ERROR,
    title="Road just misses another",
    why="The roads look joined but are not, so a responder is routed the long way round, or not at all.",
    how="Snap the end to the other road and split that road there. If it really is a dead end, mark an exception.",
    needs=[Role.ROADS],
    reach=Reach.NEIGHBORHOOD,
    reads=[Role.ROADS, Role.ADDRESSES, Role.ALIASES],
    spatial=True,
)
def near_miss(data: Dataset) -> Iterator[Fault]:
    """An end that joins no road is within `near_miss_m` of one on its level, short of it or past it.

    Ends within `joined_within_m` are joined. Ends that miss the same junction are one finding. A stub is not reported
    for the road that it leaves, and an end that lies right on a road, with no node in reach, is
    `network.unsplit`.
    """
    targets = {end: _target(data, end) for end in misses_of(data).approaches}
    junctions = defaultdict(list)
    for end, junction in zip(
        targets, clusters(as_xy(np.array([*targets.values()], complex)), data.setting(JOINED_WITHIN))
    ):
        junctions[junction].append(end)
    for ends in junctions.values():
        yield _fault(data, ends, targets[ends[0]])


def _target(data: Dataset, end: int) -> complex:
    """A junction that is in reach; else the crossing that it overshoots; else the nearest road or free end."""
    strands, reach, tolerance = strands_of(data), data.setting(NEAR_MISS), data.setting(JOINED_WITHIN)
    approaches, here = misses_of(data).approaches[end], complex(strands.end_place[end])
    ends = {one.strand + shift for one in approaches for shift in (0, len(strands))} - {end}
    in_reach = [other for other in ends if abs(strands.end_place[other] - here) <= reach]
    nodes = [complex(strands.end_place[other]) for other in in_reach if other not in misses_of(data).approaches]
    crossings = [one.crossing for one in approaches if one.crossing is not None and one.gap > tolerance]
    sides = [one.place for one in approaches if not {one.strand, one.strand + len(strands)}.intersection(in_reach)]
    for places in (nodes, crossings, sides):
        if places:
            return min(places, key=lambda place: (round(abs(place - here), 3), place.real, place.imag))
    # Only free ends are near: all go to that of the first road.
    free = {int(strands.row[other % len(strands)]): other for other in sorted([end, *in_reach], reverse=True)}
    return complex(strands.end_place[free[by_identity(strands.roads, free)[0]]])


def _fault(data: Dataset, ends: Sequence[int], target: complex) -> Fault:
    strands, roads, tolerance = strands_of(data), data[Role.ROADS], data.setting(JOINED_WITHIN)
    moving = [end for end in sorted(ends) if abs(strands.end_place[end] - target) > tolerance]
    end_of = {int(strands.row[end % len(strands)]): end for end in moving or ends}
    row = by_identity(roads, end_of)[0]
    approaches = misses_of(data).approaches[end_of[row]]
    missed = {int(strands.row[one.strand]): one for one in approaches if one.gap <= approaches[0].gap + tolerance}
    other = by_identity(roads, missed)[0]
    here, crossing = strands.end_place[end_of[row]], missed[other].crossing
    if missed[other].gap <= tolerance:
        message, gap = tr("{street} ends on {other}, {gap} from that road's node."), abs(here - target)
    elif crossing is None:
        message, gap = tr("{street} stops {gap} short of {other}."), missed[other].gap
    else:
        message, gap = tr("{street} runs {gap} past {other} without joining it."), abs(here - crossing)
    return Fault(
        roads,
        row,
        message.format(street=road_name(roads, row), gap=length_text(roads, gap), other=road_name(roads, other)),
        related=[(roads, one) for one in {other, *end_of} - {row}],
        at=as_xy(strands.end_place[[end_of[row]]])[0],
        key="start" if end_of[row] < len(strands) else "end",
        fixes=[Fix(tr("Snap the end to the road"), _snaps(data, moving, approaches, target))],
        cause=f"network.near-miss {roads.key}" if gap <= _UNSEEN_M else "",
    )


def _would_collapse(data: Dataset, end: int, moving: Sequence[int], target: complex) -> bool:
    """Whether both ends of a stub would come to lie on the target."""
    strands = strands_of(data)
    far = (end + len(strands)) % (2 * len(strands))
    comes_too = far in moving or abs(strands.end_place[far] - target) <= data.setting(JOINED_WITHIN)
    return bool(comes_too and strands.length[end % len(strands)] <= 3 * data.setting(NEAR_MISS))


@despite_repeated_vertices
def _snaps(data: Dataset, ends: Sequence[int], approaches: Sequence[Approach], target: complex) -> tuple[Edit, ...]:
    """Moves the ends, those of stacked roads too, and splits a road that they join between its ends."""
    strands, overlays, roads = strands_of(data), overlays_of(data), data[Role.ROADS]
    tolerance, spot = data.setting(JOINED_WITHIN), shapely.Point(target.real, target.imag)
    stored = stored_place(roads, (target.real, target.imag))
    edits: list[Edit] = []
    moved = set()
    for end in ends:
        for strand in overlays.with_copies(end % len(strands)):
            row, line = int(strands.row[strand]), strands.lines[strand]
            if not is_one_line(roads, row) or _would_collapse(data, end, ends, target):
                return ()
            at_start = bool(overlays.node[strand] == overlays.node[end])
            along = line.project(spot)
            # Moving the end alone would leave the vertices of an overshoot behind as a spike.
            if (
                tolerance
                < (along if at_start else line.length - along)
                < min(line.length / 2, 3 * data.setting(NEAR_MISS))
            ):
                edits.append(
                    SetGeometry(roads.ref(row), KeepStretch(*((stored, None) if at_start else (None, stored))))
                )
            else:
                edits.append(SetGeometry(roads.ref(row), MoveEnd(at_start, stored)))
            moved.add(strand)
    for approach in approaches:
        if approach.strand not in moved and strands.lines[approach.strand].distance(spot) <= tolerance:
            for strand in overlays.with_copies(approach.strand):
                edits += split_road(data, int(strands.row[strand]), [(target.real, target.imag)]).edits
    return tuple(edits)
