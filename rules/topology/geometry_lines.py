"""Faults in the line of a single road."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np
import shapely

from ...addressing.identity import identities
from ...addressing.meetings.contacts import contacts_of
from ...addressing.meetings.grades import at_end, need_no_node
from ...addressing.meetings.misses import misses_of
from ...addressing.streets import road_name
from ...geometry.lines import as_complex, as_xy
from ...geometry.network import JOINED_WITHIN
from ...geometry.road_graph.bends import VERTEX_SPACING, crowded_vertices, cutbacks
from ...geometry.road_graph.strands import Strands, strands_of
from ...model.arrays import Array, group_by, rows_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix, SetGeometry
from ...model.language import tr
from ...model.reshape import DropVertices, KeepStretch
from ...model.settings import Setting
from ...model.shapes import despite_repeated_vertices
from ...model.units import length_text
from ...model.vocabulary import Role, Severity
from ...repairs.road_edits.stored_places import is_one_line, stored_place
from ..declaration import Reach, rule

if TYPE_CHECKING:
    from osgeo import ogr

SHORTEST_ROAD = Setting("shortest_road_m", 1.0, "A road segment shorter than this is reported.")
_PLAIN_LINE_TYPES = (2, 5)
_REACHING_M = 10.0  # a dead end this near to a road was probably drawn to meet it
_LONGEST_HOOK_M = 20.0  # a longer one may be a road with addresses of its own


@rule(
    "geometry.short",
    Severity.NOTICE,
    title="Road segment is very short",
    why="It is usually left over from a split, and hides a junction that is drawn as two.",
    how="Merge it into the next segment, or delete it and join the roads at one node.",
    needs=[Role.ROADS],
    reach=Reach.ROW,
    spatial=True,
)
def short_road(data: Dataset) -> Iterator[Fault]:
    """A road is shorter than `shortest_road_m`."""
    roads = data[Role.ROADS]
    for row in rows_of(_is_short(data)):
        message = tr("This segment of {street} is only {length} long.")
        yield Fault(
            roads,
            row,
            message.format(
                street=road_name(roads, row), length=length_text(data[Role.ROADS], roads.placed.lengths[row])
            ),
        )


@rule(
    "geometry.repeated-vertex",
    Severity.NOTICE,
    title="Road has repeated vertices",
    why="Linear referencing systems reject vertices that are too close to have different measures.",
    how="Delete one of each pair.",
    needs=[Role.ROADS],
    reach=Reach.ROW,
    spatial=True,
)
def repeated_vertex(data: Dataset) -> Iterator[Fault]:
    """Vertices that follow each other are closer than `vertex_spacing_m`. One finding for each road."""
    strands, is_short, spacing = strands_of(data), _is_short(data), data.setting(VERTEX_SPACING)
    for row, vertices in _by_road(strands, crowded_vertices(data)):
        repeated = vertices[_are_stored(data, row, vertices) & _are_stored(data, row, vertices - 1)]
        if len(repeated) and not is_short[row]:
            message = tr("{street} has vertices only {gap} apart. Places on this segment: {count}.")
            gap, street = (
                length_text(data[Role.ROADS], strands.steps[repeated - 1].min()),
                road_name(strands.roads, row),
            )
            yield Fault(
                strands.roads,
                row,
                message.format(street=street, gap=gap, count=len(repeated)),
                at=as_xy(strands.vertices[repeated])[0],
                fixes=[_drop(tr("Delete the repeated vertices"), strands, row, _surplus(strands, repeated, spacing))],
            )


@rule(
    "geometry.cutback",
    Severity.WARNING,
    title="Road doubles back",
    why="Left and right change places along the spike, and its extra length shifts every address on the segment.",
    how="Delete the stray vertex. If it is a real hairpin, draw the turn with more vertices.",
    needs=[Role.ROADS],
    reach=Reach.NEIGHBORHOOD,
    reads=[Role.ROADS],
    spatial=True,
)
def cutback(data: Dataset) -> Iterator[Fault]:
    """A road turns back at a vertex, at an angle under `cutback_degrees`. One finding for each road."""
    strands = strands_of(data)
    corners, angles = cutbacks(data)
    for row, vertices in _by_road(strands, corners):
        angle = angles[np.searchsorted(corners, vertices[0])]
        message = tr("{street} doubles back at an angle of {angle:.0f}°.")
        yield Fault(
            strands.roads,
            row,
            message.format(street=road_name(strands.roads, row), angle=angle),
            at=as_xy(strands.vertices[vertices])[0],
            fixes=_cutback_fixes(data, row, vertices),
            cause=f"geometry.cutback {identities(strands.roads, np.array([row]))[0]}",
        )


@rule(
    "geometry.self-crossing",
    Severity.WARNING,
    title="Road crosses itself",
    why="There is no node at the crossing, so no route can turn there, and the sides of the loop are unclear.",
    how="Untangle the vertices, or split the road where it really meets itself.",
    needs=[Role.ROADS],
    reach=Reach.NEIGHBORHOOD,
    reads=[Role.ROADS, Role.ADDRESSES, Role.ALIASES],
    spatial=True,
)
def self_crossing(data: Dataset) -> Iterator[Fault]:
    """A road crosses or runs over itself. One finding for each road.

    A loop that closes on its own line is no fault, nor is a ramp that passes over itself. A cutback, a repeated vertex
    and an end that overshoots are reported by their own rules.
    """
    strands = strands_of(data)
    found = contacts_of(data).where(~misses_of(data).explained)
    found = found.where((found.strand == found.other) & (found.other_along - found.along > data.setting(SHORTEST_ROAD)))
    closes = at_end(data, found.strand, found.along) | at_end(data, found.other, found.other_along)
    found = found.where(~closes & ~need_no_node(data, found))
    corners, reported = cutbacks(data)[0], set()
    for at in np.argsort(found.along).tolist():
        row = int(strands.row[found.strand[at]])
        turns = strands.along[corners[strands.owner[corners] == found.strand[at]]]
        if row not in reported and not ((turns >= found.along[at]) & (turns <= found.other_along[at])).any():
            reported.add(row)
            message = tr("{street} crosses itself, making a loop of {length}.")
            street, length = (
                road_name(strands.roads, row),
                length_text(data[Role.ROADS], found.other_along[at] - found.along[at]),
            )
            yield Fault(
                strands.roads, row, message.format(street=street, length=length), at=as_xy(found.place[[at]])[0]
            )


def _cutback_fixes(data: Dataset, row: int, corners: Array) -> list[Fix]:
    """A turn at another road is no stray vertex. The hook beyond it is stray, if it leads nowhere."""
    strands = strands_of(data)
    if not any(_is_junction(data, row, strands.vertices[at]) or _reaches_a_road(data, row, at) for at in corners):
        # A step backward makes two corners, and is gone with either.
        stray = corners[np.diff(corners, prepend=-2) > 1].tolist()
        return [_drop(tr("Delete the vertex at the turn"), strands, row, stray)]
    if len(corners) > 1 or not is_one_line(strands.roads, row):
        return []
    (end,), (hook,) = strands.nearer_end(strands.owner[corners], strands.along[corners])
    if hook > _LONGEST_HOOK_M or _is_junction(data, row, strands.end_place[end]):
        return []
    turn = stored_place(strands.roads, as_xy(strands.vertices[corners])[0])
    kept = KeepStretch(turn, None) if end < len(strands) else KeepStretch(None, turn)
    return [Fix(tr("End the road at the turn"), (SetGeometry(strands.roads.ref(row), kept),))]


@despite_repeated_vertices
def _reaches_a_road(data: Dataset, row: int, corner: int) -> bool:
    """Whether the line touches another road only by that vertex, or ends just after coming nearest to one there."""
    strands, placed, joined = strands_of(data), data[Role.ROADS].placed, data.setting(JOINED_WITHIN)
    spots = shapely.points(as_xy(strands.vertices[corner - 1 : corner + 2]))
    reach = _REACHING_M if (abs(strands.end_vertex - corner) == 1).any() else joined
    near = placed.tree.query(shapely.buffer(spots[1], reach))
    gaps = shapely.distance(spots[:, None], placed.geometry[near[near != row]])
    before, at, after = gaps.min(axis=1, initial=np.inf)
    return bool(at <= reach and at + joined < min(before, after))


def _is_junction(data: Dataset, row: int, place: complex) -> bool:
    strands = strands_of(data)
    ends = np.flatnonzero(abs(strands.end_place - place) <= data.setting(JOINED_WITHIN))
    return bool((strands.row[strands.of_end(ends)] != row).any())


def _is_short(data: Dataset) -> Array:
    return np.asarray(data[Role.ROADS].placed.lengths.round(3) < data.setting(SHORTEST_ROAD))


def _by_road(strands: Strands, vertices: Array) -> Iterator[tuple[int, Array]]:
    rows = strands.row[strands.owner[vertices]]
    for members in group_by(rows).members(np.ones(len(rows), bool)):
        yield int(rows[members[0]]), vertices[members]


def _are_stored(data: Dataset, row: int, vertices: Array) -> Array:
    """An arc is checked as many short chords, whose vertices are not in the data."""
    roads = data[Role.ROADS]
    if roads.placed.shapes.type_codes[row] in _PLAIN_LINE_TYPES:
        return np.ones(len(vertices), bool)
    from osgeo import ogr

    stored = np.array(_control_points(ogr.CreateGeometryFromWkb(roads.placed.shapes[row])))
    places = as_complex(roads.plane.from_crs(stored, roads.crs))
    gaps = abs(strands_of(data).vertices[vertices, None] - places).min(axis=1)
    return np.asarray(gaps < data.setting(JOINED_WITHIN) / 10)


def _control_points(geometry: ogr.Geometry) -> list[tuple[float, float]]:
    if geometry.GetGeometryCount():
        return [point for part in geometry for point in _control_points(part)]
    return [point[:2] for point in geometry.GetPoints() or ()]


def _surplus(strands: Strands, repeated: Array, spacing: float) -> list[int]:
    """The vertices to drop so that the rest are far enough apart. An end always stays."""
    dropped: set[int] = set()
    for vertex in repeated.tolist():
        start, end = strands.end_vertex[strands.owner[vertex] :: len(strands)]
        before = vertex - 1
        while before in dropped:
            before -= 1
        if abs(strands.vertices[vertex] - strands.vertices[before]) < spacing and (vertex, before) != (end, start):
            dropped.add(before if vertex == end else vertex)
    return sorted(dropped)


def _drop(title: str, strands: Strands, row: int, vertices: Sequence[int]) -> Fix:
    roads = strands.roads
    stored = roads.plane.to_crs(as_xy(strands.vertices[list(vertices)]), roads.crs).tolist()
    return Fix(title, (SetGeometry(roads.ref(row), DropVertices(tuple(map(tuple, stored)))),) if stored else ())
