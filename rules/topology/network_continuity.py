"""Levels and one-way traffic that do not carry on through a node."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...addressing.meetings.naming import by_identity, road_names
from ...addressing.streets import road_name, streets_of
from ...geometry.network import network_of
from ...model.arrays import Array, Groups, group_by
from ...model.column import concatenate
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.text import as_text
from ...model.vocabulary import Meaning, Role, Severity
from ...repairs.road_edits.one_ways import Way, turned_ways, way_words
from ..declaration import Reach, rule

_LEVELS = (Meaning.FROM_LEVEL, Meaning.TO_LEVEL)
_ONE_WAYS = (Way.FORWARD, Way.BACKWARD)
_TOUCHING_M = 1.0


@rule(
    "network.level",
    Severity.WARNING,
    title="A street changes level at a node",
    why="Routing joins only the ends that are on one level, so it finds no way along the street here.",
    how="Give both ends the same level. A bridge's approach starts on one level and ends on the other.",
    reach=Reach.NEIGHBORHOOD,
    needs=[(Role.ROADS, meaning) for meaning in _LEVELS],
    reads=[Role.ROADS],
    spatial=True,
)
def level(data: Dataset) -> Iterator[Fault]:
    """Two segments of a street join on different levels, and one of them meets no other road on its own level there.

    Blank levels are not judged, nor are two decks between the same nodes.
    """
    roads, network = data[Role.ROADS], network_of(data)
    levels = concatenate([roads.column(meaning).folded for meaning in _LEVELS]).codes  # Oklahoma's are words
    joins = network.connections(streets_of(roads).key.codes)
    one, other = joins.first + len(roads) * ~joins.first_at_start, joins.second + len(roads) * ~joins.second_at_start
    are_known = (levels[one] > 0) & (levels[other] > 0)
    are_decks = network.node[network.opposite(one)] == network.node[network.opposite(other)]
    steps = np.flatnonzero((joins.branches == 2) & ~are_decks & are_known & (levels[one] != levels[other]))
    if not len(steps):
        return
    decks = group_by(network.node, levels)
    is_alone = decks.sizes[decks.of_row] == 1
    for step in steps[is_alone[one[steps]] | is_alone[other[steps]]].tolist():
        end_of = {int(network.row[end]): end for end in (one[step], other[step])}
        rows = sorted(by_identity(roads, end_of), key=lambda row: not is_alone[end_of[row]])
        fields = [roads.field_name(_LEVELS[int(end_of[row] >= len(roads))]) or "" for row in rows]
        values = [roads.table.columns[field][row] for field, row in zip(fields, rows)]
        fixes = [
            Fix(
                tr("Set {field} to {value}").format(field=field, value=as_text(value)),
                (roads.set_values(row, {field: value}),),
                doubtful=bool(is_alone[end_of[rows[1]]]),
            )
            for row, field, value in zip(rows, fields, values[::-1])
            if is_alone[end_of[row]]
        ]
        message = tr("{street} is on level {one} on one side of this node, and on level {other} on the other.")
        message = message.format(street=road_name(roads, rows[0]), one=as_text(values[0]), other=as_text(values[1]))
        value = ",".join(map(as_text, values))
        yield Fault(roads, rows[0], message, fields[0], value, [(roads, rows[1])], joins.xy[step], fixes=fixes)


@rule(
    "network.one-way",
    Severity.WARNING,
    title="One-way roads leave no way through",
    why="A route cannot pass this node, so responders are sent the long way round, or no route is found.",
    how="Correct the one-way value of the segment that runs against the others, or draw the missing road.",
    reach=Reach.NEIGHBORHOOD,
    needs=[(Role.ROADS, Meaning.ONE_WAY)],
    reads=[Role.ROADS],
    spatial=True,
)
def one_way(data: Dataset) -> Iterator[Fault]:
    """Two or more roads meet, all are one-way, and all lead to the node or all lead away from it.

    Roads that all come from one place, as copies do, are left out, and so is a node that another road passes.
    """
    roads, network = data[Role.ROADS], network_of(data)
    field = roads.field_name(Meaning.ONE_WAY) or ""
    words, stored = way_words(data, field), roads.table.columns[field]
    forward, backward = (stored.is_among(w for w in words if w is not None and words[w] is way) for way in _ONE_WAYS)
    arrives, leaves = np.append(backward, forward), np.append(forward, backward)
    if not arrives.any():
        return
    nodes = group_by(network.node)
    for ends in nodes.members((_all(nodes, arrives) | _all(nodes, leaves)) & (network.degree[nodes.first_row] > 1)):
        row, *others = rows = by_identity(roads, network.row[ends].tolist())
        xy = min(network.xy[ends].tolist())
        near = roads.placed.tree.query(shapely.Point(xy).buffer(_TOUCHING_M), predicate="intersects")
        if len(set(network.node[network.opposite(ends)].tolist())) < 2 or len(near) > len(rows):
            continue
        if arrives[ends[0]]:
            message = tr("{streets}: every road here is one-way toward this node, so there is no way out.")
        else:
            message = tr("{streets}: every road here is one-way away from this node, so there is no way in.")
        yield Fault(
            roads,
            row,
            message.format(streets=road_names(roads, rows)),
            field,
            ",".join(as_text(stored[one]) for one in rows),
            [(roads, other) for other in others],
            xy,
            fixes=[fix for one in rows for fix in _turned(data, one)],
        )


def _all(nodes: Groups, of_ends: Array) -> Array:
    return np.asarray(np.bincount(nodes.of_row[~of_ends], minlength=len(nodes.first_row)) == 0)


def _turned(data: Dataset, row: int) -> Iterator[Fix]:
    """Only the street's signs say which of the roads is wrong."""
    roads, values = data[Role.ROADS], turned_ways(data, row)
    if None not in values.values():
        title = tr("Turn the traffic on {road} around").format(road=roads.ref(row).feature_id or road_name(roads, row))
        yield Fix(title, (roads.set_values(row, values),), doubtful=True)
