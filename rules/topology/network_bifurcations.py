"""Streets that fork."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np
import shapely

from ...addressing.meetings.naming import by_identity
from ...addressing.meetings.overlays import overlays_of
from ...addressing.road_classes import is_path, is_ramp
from ...addressing.streets import road_name, streets_of
from ...geometry.lines import as_xy
from ...geometry.road_graph.strands import strands_of
from ...model.arrays import Array, group_by
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.graphs import components
from ...model.language import tr
from ...model.settings import Setting
from ...model.shapes import despite_repeated_vertices
from ...model.vocabulary import Role, Severity
from ...repairs.road_edits.one_ways import is_one_way
from ..declaration import Reach, rule

WIDEST_MEDIAN = Setting("widest_median_m", 40.0, "The carriageways of a divided road are at most this far apart.")
GENERIC_NAME = Setting(
    "generic_name_pattern",
    r"(Unnamed|Unknown|No ?Name|Private|Pvt|Driveway|Alley|Parking( Lot)?|Ramp|Crossover)"
    r"( (Road|Rd|Street|St|Drive|Dr))?",
    "Whole names that many unrelated roads have.",
)
BRANCH_FIELD = Setting("branch_field", "", "A field of roads whose value tells apart the branches of one street.")
_WIDEST_FORK_DEGREES = 80
_NARROW_FORK_DEGREES = 20
# Farther than this, what a branch leads to is outside the neighborhood that is checked again after an edit.
_NEAR_M = 200


@rule(
    "network.bifurcation",
    Severity.NOTICE,
    title="Street forks and keeps its name",
    why="A responder cannot tell from the name which branch to take, and the street cannot be made into one route.",
    how="Check the names: one branch is often another street. Otherwise give the branch a name of its own.",
    needs=[Role.ROADS],
    reach=Reach.NEIGHBORHOOD,
    reads=[Role.ROADS],
    spatial=True,
)
def bifurcation(data: Dataset) -> Iterator[Fault]:
    """Three or more branches of one street meet at a node.

    Two segments count as one branch if the street joins them again, as a loop or a roundabout does, or if they are the
    carriageways of a divided road: both one-way, or leading on at a narrow angle or within `widest_median_m`. Ramps,
    paths, copies and names that fit `generic_name_pattern` are left out. A branch that has another value in
    `branch_field` counts as another street.
    """
    strands, overlays, roads = strands_of(data), overlays_of(data), data[Role.ROADS]
    street = np.tile(_routes(data)[strands.row], 2)
    counts = overlays.is_original & ~(is_ramp(data) | is_path(data))[strands.row]
    counts[overlays.upper[street[overlays.upper] == street[overlays.lower]]] = False
    street[~np.tile(counts, 2)] = 0
    ends = np.flatnonzero(street)
    meetings = group_by(overlays.node[ends], street[ends])
    # Most loops are one or two segments, which lead to one node.
    ways = group_by(meetings.of_row, np.roll(overlays.node, len(strands))[ends])
    for members in meetings.members(np.bincount(meetings.of_row[ways.first_row]) > 2):
        fork = ends[members].tolist()
        rows = strands.row[strands.of_end(ends[members])].tolist()
        if re.fullmatch(data.setting(GENERIC_NAME), road_name(roads, rows[0]), re.IGNORECASE):
            continue
        branches = _count_branches(data, fork, street)
        if branches > 2:
            row, *others = by_identity(roads, rows)
            message = tr("{count} branches of {street} meet here.").format(count=branches, street=road_name(roads, row))
            at = as_xy(strands.end_place[fork])[0]
            yield Fault(roads, row, message, related=[(roads, other) for other in others], at=at)


def _routes(data: Dataset) -> Array:
    """By road: a number for its street and branch, or 0 with no name."""
    roads = data[Role.ROADS]
    streets, field = streets_of(roads).key.codes, roads.table.field_named(data.setting(BRANCH_FIELD))
    if field is None:
        return streets
    return np.asarray((group_by(streets, roads.table.columns[field.name].folded.codes).of_row + 1) * (streets > 0))


def _count_branches(data: Dataset, fork: Sequence[int], street: Array) -> int:
    pairs = [
        (one, other)
        for one, other in combinations(range(len(fork)), 2)
        if _are_carriageways(data, fork[one], fork[other])
    ]
    pairs += [(one, fork.index(other)) for one, end in enumerate(fork) for other in _leads_back(data, end, street)]
    return len(set(components(len(fork), *np.array(pairs, np.intp).reshape(-1, 2).T).tolist()))


def _leads_back(data: Dataset, start: int, street: Array) -> list[int]:
    """The end by which the street comes back to the node, if it does. Nearest first, as most loops are small."""
    overlays, count = overlays_of(data), len(strands_of(data))
    waiting, seen = deque([start]), set()
    while waiting:
        far = (waiting.popleft() + count) % (2 * count)
        node = overlays.node[far]
        if node == overlays.node[start]:
            return [far]
        if node not in seen:
            seen.add(node)
            waiting += [end for end in overlays.ends_beside(far) if end != far and street[end] == street[start]]
    return []


@despite_repeated_vertices
def _are_carriageways(data: Dataset, one: int, other: int) -> bool:
    strands, count = strands_of(data), len(strands_of(data))
    far_ends = [(end + count) % (2 * count) for end in (one, other)]
    reaches = strands.end_place[far_ends] - strands.end_place[one]
    angle = abs(np.angle(reaches[0] * reaches[1].conjugate(), deg=True))
    if angle > _WIDEST_FORK_DEGREES:
        return False
    if all(is_one_way(data, int(strands.row[end % count])) for end in (one, other)):
        return True
    if (overlays_of(data).degree[far_ends] == 1)[abs(reaches) < _NEAR_M].any():
        return False
    far_points = shapely.points(as_xy(strands.end_place[far_ends]))
    apart = shapely.distance(far_points, strands.lines[[other % count, one % count]]).min()
    return bool(angle <= _NARROW_FORK_DEGREES or apart <= data.setting(WIDEST_MEDIAN))
