"""Roads that cannot be reached from the others."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...addressing.meetings.naming import by_identity
from ...addressing.road_classes import is_path
from ...addressing.streets import road_name
from ...geometry.lines import as_xy
from ...geometry.network import JOINED_WITHIN
from ...geometry.road_graph.strands import strands_of
from ...geometry.road_graph.tolerances import NEAR_MISS
from ...model.arrays import Array, group_by, mask_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.graphs import components
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.shapes import despite_repeated_vertices
from ...model.vocabulary import Meaning, Role, Severity
from ..declaration import Reach, rule

MOST_ISLANDS = Setting(
    "most_islands", 25, "With more islands than this, a network that is mostly islands is one finding."
)
MAIN_NETWORK = Setting(
    "main_network_percent",
    80.0,
    "The share of the roads' length that the largest connected group has in a whole network.",
)


@rule(
    "network.island",
    Severity.NOTICE,
    title="Roads connect to nothing else",
    why="No route leads to their addresses.",
    how="Draw the missing road. If they are reached by ferry or from outside the data, mark an exception.",
    needs=[Role.ROADS],
    reads=[Role.ROADS, Role.PROVISIONING],
    reach=Reach.LAYER,
    watches=[Meaning.ROAD_CLASS],
    spatial=True,
)
def island(data: Dataset) -> Iterator[Fault]:
    """A group of roads neither joins, crosses nor just misses the largest group. One finding for each group.

    Paths are no fault, nor is a group that reaches the provisioning boundary, where a neighbor's roads go on. If
    there are over `most_islands` and the largest group has under `main_network_percent` of the length, the layer is
    only part of a network, and that is one finding.
    """
    roads = data[Role.ROADS]
    lengths = np.nan_to_num(roads.placed.lengths)
    groups = group_by(_connected(data))
    sizes = np.bincount(groups.of_row, lengths).round(2)
    if (sizes > 0).sum() < 2:
        return
    largest = np.flatnonzero(sizes[groups.of_row] == sizes.max())
    main = groups.of_row[largest[0] if (sizes == sizes.max()).sum() == 1 else by_identity(roads, largest.tolist())[0]]
    is_island = mask_of(groups.of_row[(lengths > 0) & ~is_path(data)], len(sizes))
    is_island[main] = False
    is_island[groups.of_row[_leaving(data, np.flatnonzero(is_island[groups.of_row]))]] = False

    count, share = int(is_island.sum()), 100 * sizes[main] / sizes.sum()
    if count > data.setting(MOST_ISLANDS) and share < data.setting(MAIN_NETWORK):
        message = tr(
            "{count} groups of roads connect to nothing else, and the largest group has only {share:.0f}% of the "
            "length. The layer may hold only some of the roads, such as those with addresses."
        )
        yield Fault(roads, None, message.format(count=count, share=share))
        return
    for members in groups.members(is_island):
        row, *others = by_identity(roads, members.tolist())
        if others:
            message = tr("{street} is in a group of {count} segments that connects to no other road.")
        else:
            message = tr("{street} connects to no other road.")
        message = message.format(street=road_name(roads, row), count=len(members))
        yield Fault(roads, row, message, related=[(roads, other) for other in others])


@despite_repeated_vertices
def _connected(data: Dataset) -> Array:
    """A number for each road's group. What other rules report as a bad joint counts as a joint."""
    strands, roads = strands_of(data), data[Role.ROADS]
    rows = np.tile(strands.row, 2)
    row_at_node = np.zeros(len(rows), np.intp)
    row_at_node[strands.node] = rows
    group = components(len(roads), rows, row_at_node[strands.node])
    if not len(rows) or (group[rows] == group[rows[0]]).all():
        return group
    minor, lines = np.flatnonzero(group != np.bincount(group).argmax()), roads.placed.geometry
    beside_minor = mask_of(_boxes_within(roads, lines[minor], data.setting(NEAR_MISS))[1], len(roads))
    ends = strands.loose_ends[beside_minor[rows[strands.loose_ends]]]
    for geometry, owners, distance in (
        (lines[minor], minor, data.setting(JOINED_WITHIN)),
        (shapely.points(as_xy(strands.end_place[ends])), rows[ends], data.setting(NEAR_MISS)),
    ):
        one, other = _boxes_within(roads, geometry, distance)
        apart = group[owners[one]] != group[other]
        one, other = one[apart], other[apart]
        near = shapely.distance(geometry[one], lines[other]) <= distance
        group = components(len(roads), group[owners[one[near]]], group[other[near]])[group]
    return group


def _boxes_within(roads: Layer, geometry: Array, distance: float) -> Array:
    """Pairs of a geometry and a road whose bounding boxes are at most that far apart."""
    west, south, east, north = shapely.bounds(geometry).T
    boxes = shapely.box(west - distance, south - distance, east + distance, north + distance)
    return np.asarray(roads.placed.tree.query(boxes))


def _leaving(data: Dataset, rows: Array) -> Array:
    """Those of the rows that reach the edge of the provisioning boundary."""
    if Role.PROVISIONING not in data or not len(rows):
        return rows[:0]
    edge = shapely.boundary(shapely.union_all(data[Role.PROVISIONING].placed.geometry))
    if edge is None:
        return rows[:0]
    shapely.prepare(edge)
    return np.asarray(
        rows[shapely.intersects(edge, shapely.buffer(data[Role.ROADS].placed.geometry[rows], data.setting(NEAR_MISS)))]
    )
