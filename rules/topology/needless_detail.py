"""Nodes and vertices that say nothing."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np
import shapely

from ...addressing.sides import on_either_side, sides_of
from ...addressing.streets import road_name, streets_of
from ...geometry.boundaries.covers import BOUNDARY_ROLES, has_polygons
from ...geometry.containment import polygons_at
from ...geometry.network import network_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import DeleteFeature, Edit, Fix, SetGeometry
from ...model.language import tr
from ...model.layer import Layer
from ...model.reshape import AppendLine
from ...model.settings import Setting
from ...model.vocabulary import FieldType, Meaning, Role, Severity
from ...repairs.road_edits.fields import road_fields
from ..attributes.links import key_fields
from ..declaration import Reach, rule

COMPLEX_VERTICES = Setting("complex_vertices", 100, "A road with fewer vertices than this is never too complex.")
COMPLEX_RATIO = Setting("complex_ratio", 10.0, "A road with this many times the vertices that it needs is too complex.")
COMPLEX_WITHIN = Setting("complex_within_m", 0.1, "A vertex that moves the line by less than this is not needed.")
_STRAIGHT_LINE_TYPES = (2, 5)  # of WKB; an arc is given many vertices when it is read
_OF_THE_RECORD = (
    Meaning.ID,
    Meaning.SEGMENT_ID,
    Meaning.EDITOR,
    Meaning.FROM_NODE,
    Meaning.TO_NODE,
    Meaning.DATE_CREATED,
    Meaning.DATE_UPDATED,
    Meaning.GEOMETRY_UPDATED,
)
_ROW_NUMBER = re.compile(r"(ogc_)?fid|oid|objectid(_\d+)?|globalid", re.IGNORECASE)


@rule(
    "geometry.complex",
    Severity.NOTICE,
    title="Road has far more vertices than its shape needs",
    why="Needless vertices slow down drawing and routing, and some receiving systems refuse very complex features.",
    how="Simplify the line with a small tolerance. Keep the vertices at which other roads and boundaries meet it.",
    reach=Reach.ROW,
    needs=[Role.ROADS],
    reads=[Role.ROADS],
    spatial=True,
)
def too_complex(data: Dataset) -> Iterator[Fault]:
    """A road has `complex_vertices` or more, and `complex_ratio` times as many as keep it within `complex_within_m`.

    Roads with true curves are left out.
    """
    roads = data[Role.ROADS]
    counts = shapely.get_num_coordinates(roads.placed.geometry)
    is_plain = np.isin(roads.placed.shapes.type_codes, _STRAIGHT_LINE_TYPES)
    rows = np.flatnonzero(is_plain & (counts >= max(data.setting(COMPLEX_VERTICES), 1)))
    simple = shapely.simplify(roads.placed.geometry[rows], data.setting(COMPLEX_WITHIN), preserve_topology=False)
    for row, needed in zip(rows.tolist(), shapely.get_num_coordinates(simple).tolist()):
        if counts[row] >= data.setting(COMPLEX_RATIO) * needed:
            message = tr("{street} has {count:,} vertices, and {needed:,} would draw the same line.")
            message = message.format(street=road_name(roads, row), count=counts[row], needed=needed)
            yield Fault(roads, row, message, cause=f"geometry.complex {roads.key}")


@rule(
    "network.pseudo-node",
    Severity.NOTICE,
    title="Road is split for no reason",
    why="Each needless segment is one more record to keep, and one more step in a route's directions.",
    how="Merge the two segments, unless the node marks something that the data does not hold.",
    reach=Reach.NEIGHBORHOOD,
    needs=[Role.ROADS],
    reads=(Role.ROADS, Role.ALIASES, *BOUNDARY_ROLES),
    spatial=True,
    on_request=True,
)
def pseudo_node(data: Dataset) -> Iterator[Fault]:
    """One segment of a street ends where the next starts, no other road is there, and nothing differs between them.

    IDs, dates of editing and lengths do not count. A node is needed where either segment has a range, since it fixes a
    number to a place; where the two lie in different polygons; and where either has a row in the alias table.
    """
    roads, network = data[Role.ROADS], network_of(data)
    is_plain = ~on_either_side(sides_of(data).has_range) & ~_has_alias_rows(data, roads)
    joins = network.connections(streets_of(roads).key.codes * is_plain)
    joins = joins.where(joins.same_direction)
    first = np.where(joins.first_at_start, joins.second, joins.first)
    second = joins.first + joins.second - first
    alike = (network.degree[second] == 2) & (network.start_node[first] != network.end_node[second])
    for name in _telling_fields(roads) if alike.any() else ():
        codes = roads.table.columns[name].codes
        alike &= codes[first] == codes[second]
    first, second = first[alike], second[alike]
    together = _lie_together(data, first, second)
    for row, following in zip(first[together].tolist(), second[together].tolist()):
        xy = network.xy[following]
        if len(roads.placed.tree.query(shapely.Point(xy).buffer(1), predicate="intersects")) == 2:
            message = tr("{street} is split here, and nothing differs between the two segments.")
            yield Fault(
                roads,
                row,
                message.format(street=road_name(roads, row)),
                related=[(roads, following)],
                at=xy,
                fixes=list(_merged(roads, row, following)),
            )


def _has_alias_rows(data: Dataset, roads: Layer) -> Array:
    linked = np.zeros(len(roads), bool)
    for aliases in data.with_roles(Role.ALIASES):
        for name in key_fields(roads):
            linked |= roads.table.columns[name].text.codes_in(aliases.text(Meaning.ROAD_LINK)) > 0
    return linked


def _telling_fields(roads: Layer) -> list[str]:
    ignored = {*map(roads.field_name, _OF_THE_RECORD), *road_fields(roads).by_length}
    return [one.name for one in roads.table.fields if one.name not in ignored and not _ROW_NUMBER.fullmatch(one.name)]


def _lie_together(data: Dataset, first: Array, second: Array) -> Array:
    together = np.ones(len(first), bool)
    middles = [data[Role.ROADS].placed.anchors(rows) for rows in (first, second)]
    for polygons in filter(has_polygons, data.with_roles(*BOUNDARY_ROLES) if len(first) else ()):
        one, other = (polygons_at(polygons, xy) for xy in middles)
        together &= (one.only == other.only) & (one.count == other.count)
    return together


def _merged(roads: Layer, row: int, following: int) -> Iterator[Fix]:
    """Doubtful, since one of the two IDs is lost to whoever links to it."""
    shapes, columns = roads.placed.shapes, roads.table.columns
    if (shapely.get_num_geometries(shapes.flat[[row, following]]) > 1).any():
        return
    values = {name: columns[name][following] for name in filter(None, [roads.field_name(Meaning.TO_NODE)])}
    numeric = {one.name for one in roads.table.fields if one.type in (FieldType.INTEGER, FieldType.REAL)}
    for name in numeric.intersection(road_fields(roads).by_length):
        parts = columns[name][row], columns[name][following]
        if None not in parts and min(parts) >= 0:  # a negative cost bars the way
            values[name] = sum(parts)
    edits: list[Edit] = [SetGeometry(roads.ref(row), AppendLine(shapes[following] or b""))]
    edits += [roads.set_values(row, dict(sorted(values.items())))] if values else []
    yield Fix(tr("Merge the two segments"), (*edits, DeleteFeature(roads.ref(following))), doubtful=True)
