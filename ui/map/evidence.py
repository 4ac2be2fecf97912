"""What an editor needs to see to judge a finding, taken from the checked data. Places are complex, on the plane."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

import numpy as np
import shapely

from ...addressing.impact import routes_of
from ...addressing.points import addresses_of, geocoded_points
from ...addressing.positions import positions_of
from ...addressing.streets import streets_of
from ...geometry.containment import polygon_names
from ...geometry.lines import as_complex, as_xy
from ...layers.editing.changes import Changes
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Finding
from ...model.fix import feature_of
from ...model.language import tr
from ...model.layer import Layer
from ...model.placement import Placement
from ...model.plane import WGS84
from ...model.shapes import Shapes
from ...model.text import as_text
from ...model.vocabulary import RANGE_ENDS, ZONE_OF_ROLE, GeometryKind, Meaning, Role, Side
from ...model.wording import shown
from ...rules.declaration import RULES

WITH_RANGES = ("range", "address", "msag", "ali")
_ABOUT_WHOLE_ROADS = ("network.island", "network.bifurcation", "network.one-way", "network.pseudo-node")
_ON_THE_EDGE_M = 5.0
_MOST_ROADS, _MOST_HOUSES, _MOST_EDITS = 300, 500, 200
_FARTHEST_FRAMED_M = 3000.0
_MARGIN_M = {"geometry": 20.0, "network": 20.0, "range": 30.0}
_USUAL_MARGIN_M = 50.0
_LEAST_REACH_M = 250.0
_CALL_SETBACK_M = 10.0

Ends = Mapping[tuple[Meaning, Side], str]


class Part(IntEnum):
    """What a mark has to do with the finding. The closer, the higher."""

    OTHER = 0
    SAME_STREET = 1
    RELATED = 2
    SUBJECT = 3


class RoadMark(NamedTuple):
    fid: int
    lines: list[Array]
    name: str
    street: str  # its key
    ends: Ends  # empty for a layer without ranges
    part: Part


class HouseMark(NamedTuple):
    """All the points on one spot."""

    place: complex
    number: str
    name: str
    points: int
    part: Part
    fishbones: list[complex]  # where the ranges put their numbers


class AreaMark(NamedTuple):
    shape: shapely.Geometry  # cut to the surroundings
    outline: shapely.Geometry
    name: str


class CallMark(NamedTuple):
    place: complex
    text: str


@dataclass(frozen=True, eq=False)
class Evidence:
    data: Dataset
    fault: complex
    frame: tuple[float, float, float, float]  # what the map should show
    shows_ranges: bool
    roads: list[RoadMark] = field(default_factory=list)
    houses: list[HouseMark] = field(default_factory=list)
    areas: list[AreaMark] = field(default_factory=list)
    calls: list[CallMark] = field(default_factory=list)
    area: shapely.Geometry | None = None  # a gap or an overlap
    gap: float = 0.0  # the width of what is wrong, in meters, where it may be too small to see


def evidence_of(data: Dataset, finding: Finding) -> Evidence | None:
    """Worked out on the surroundings alone, so that it costs the same in a village and a state."""
    if finding.lonlat is None:
        return None
    family = RULES[finding.rule].family
    fault = complex(as_complex(data.plane.from_crs(np.array([finding.lonlat]), WGS84))[0])
    if np.isnan(fault):
        return None
    area = None if finding.area is None else shapely.transform(finding.area, lambda xy: data.plane.from_crs(xy, WGS84))
    parts = _parts(finding)
    shapes = list(_shapes(data, finding))
    framed = [np.array([fault]), *([] if area is None else [_vertices(area)])]
    if family in WITH_RANGES or finding.rule in _ABOUT_WHOLE_ROADS:
        framed += [one for one in map(_vertices, shapes) if np.abs(one - fault).max(initial=0) < _FARTHEST_FRAMED_M]
    near = _surroundings(
        data, parts, fault, max(_LEAST_REACH_M, 3 * float(np.abs(np.concatenate(framed) - fault).max()))
    )
    streets = _streets(near, parts)
    houses = _houses(near, parts, streets, family)
    calls, services = _calls(near, finding)
    framed += [np.array([one.place for one in calls], complex)]
    if family == "address":
        framed += [np.array(one.fishbones, complex) for one in houses if one.part is Part.SUBJECT]
    frame = _frame(np.concatenate(framed), fault, _MARGIN_M.get(family, _USUAL_MARGIN_M))
    areas = [mark for layer in (*_boundaries(data, finding, fault), *services) for mark in _areas(layer, frame)]
    gap = _gap(area, fault, shapes[1:]) if family in ("network", "boundary") else 0.0
    roads = _roads(near, parts, streets)
    return Evidence(data, fault, frame, family in WITH_RANGES, roads, houses, areas, calls, area, gap)


def previewed_roads(changes: Changes | None) -> list[RoadMark]:
    """The roads as a fix would leave them. A new piece has its original's fid."""
    marks = []
    for one in changes.layers.values() if changes else ():
        roads = one.layer
        for change in one.rows if roads.role is Role.ROADS and roads.crs else ():
            row = roads.table.row_of(change.feature.fid)
            if row is None or change.new is None:
                continue
            road = roads.take(np.array([row]))
            shape = road.placed.geometry[0]
            if change.new_shape:
                shape = Placement(Shapes.of([change.new_shape]), GeometryKind.LINE, roads.crs, roads.plane).geometry[0]
            marks.append(RoadMark(change.feature.fid, _lines(shape), "", "", _ends(road, 0, change.new), Part.SUBJECT))
    return marks


def _parts(finding: Finding) -> dict[tuple[str, int], Part]:
    """A finding names only the first few of its features, and its fix may know the rest."""
    edited = map(feature_of, finding.fix.edits[:_MOST_EDITS]) if finding.fix else ()
    parts = {(one.layer, one.fid): Part.RELATED for one in (*edited, *finding.related) if one}
    return {**parts, **({finding.feature[:2]: Part.SUBJECT} if finding.feature else {})}


def _shapes(data: Dataset, finding: Finding) -> Iterator[shapely.Geometry]:
    for feature in filter(None, (finding.feature, *finding.related)):
        layer = data.layer(feature.layer)
        row = layer.table.row_of(feature.fid)
        if row is not None and layer.spec.geometry in (GeometryKind.POINT, GeometryKind.LINE):
            yield layer.take(np.array([row])).placed.geometry[0]


def _surroundings(data: Dataset, parts: Mapping[tuple[str, int], Part], fault: complex, reach: float) -> Dataset:
    kept = {}
    for layer in filter(None, map(data.get, (Role.ROADS, Role.ADDRESSES))):
        if layer.role is Role.ROADS:
            west, south, east, north = _road_bounds(layer).T
            distance = np.abs(np.clip(fault.real, west, east) + 1j * np.clip(fault.imag, south, north) - fault)
        else:
            distance = np.abs(as_complex(layer.placed.xy) - fault)
        named = _rows(layer, parts)
        rows = np.flatnonzero(distance <= reach)
        names = streets_of(layer).key.codes
        # Its own street is worth seeing farther out, and before the others.
        order = distance[rows] / np.where(np.isin(names[rows], names[named]), 4, 1).astype(np.int64)
        most = _MOST_ROADS if layer.role is Role.ROADS else _MOST_HOUSES
        kept[layer.key] = np.union1d(rows[np.argsort(order, kind="stable")[:most]], named)
    return data.take(kept)


@derived
def _road_bounds(roads: Layer) -> Array:
    return np.asarray(shapely.bounds(roads.placed.geometry))


def _rows(layer: Layer, parts: Mapping[tuple[str, int], Part]) -> Array:
    rows = (layer.table.row_of(fid) for key, fid in parts if key == layer.key)
    return np.array([row for row in rows if row is not None], np.intp)


def _streets(near: Dataset, parts: Mapping[tuple[str, int], Part]) -> set[str]:
    """The keys of the finding's streets, as the roads have them and as the points that they hold do."""
    layers = filter(None, map(near.get, (Role.ROADS, Role.ADDRESSES)))
    keys = {key for layer in layers for key in streets_of(layer).key.values_at(_rows(layer, parts)) if key}
    if _can_match(near):
        at = positions_of(near)
        rows = np.flatnonzero(at.road >= 0)
        pairs = zip(
            streets_of(near[Role.ADDRESSES]).key.values_at(rows),
            streets_of(near[Role.ROADS]).key.values_at(at.road[rows]),
        )
        keys |= {key for pair in set(pairs) if not keys.isdisjoint(pair) for key in pair}
    return keys


def _can_match(near: Dataset) -> bool:
    roads, points = near.get(Role.ROADS), near.get(Role.ADDRESSES)
    return bool(roads and points and roads.has(Meaning.FROM_NUMBER))


def _roads(near: Dataset, parts: Mapping[tuple[str, int], Part], streets: set[str]) -> list[RoadMark]:
    roads = near.get(Role.ROADS)
    if not roads:
        return []
    names, marks = streets_of(roads), []
    for row, fid in enumerate(roads.table.fids.tolist()):
        part = parts.get((roads.key, fid), Part.SAME_STREET if names.key[row] in streets else Part.OTHER)
        if lines := _lines(roads.placed.geometry[row]):
            ends = _ends(roads, row, {}) if part else {}
            marks.append(RoadMark(fid, lines, shown(names.name[row]), names.key[row] or "", ends, part))
    return marks


def _ends(roads: Layer, row: int, changed: Mapping[str, object]) -> Ends:
    names = {(end, side): roads.field_name(end, side) for end in RANGE_ENDS for side in Side}
    values = {slot: changed.get(name, roads.column(*slot)[row]) for slot, name in names.items() if name}
    return {slot: shown(as_text(value).strip()) or "∅" for slot, value in values.items()}


def _houses(near: Dataset, parts: Mapping[tuple[str, int], Part], streets: set[str], family: str) -> list[HouseMark]:
    points = near.get(Role.ADDRESSES)
    if not points:
        return []
    places, addresses, names = as_complex(points.placed.xy), addresses_of(points), streets_of(points)
    expected = positions_of(near).expected_place if _can_match(near) else np.full(len(points), np.nan)
    is_tied = geocoded_points(near).count > 1 if _can_match(near) else np.zeros(len(points), bool)
    spots: dict[complex, list[tuple[Part, float, int]]] = {}
    for row, fid in enumerate(points.table.fids.tolist()):
        part = Part.SAME_STREET if names.key[row] in streets else Part.OTHER
        part = parts.get((points.key, fid), Part.RELATED if part and family == "range" and is_tied[row] else part)
        if not np.isnan(places[row]):
            spots.setdefault(complex(places[row].round(1)), []).append(
                (part, -np.nan_to_num(addresses.number[row]), row)
            )
    marks = []
    for stacked in spots.values():
        part, _, row = max(stacked)
        name = names.name[row] or ""
        number = addresses.label(row).removesuffix(name).strip() or "?"
        bones = {complex(expected[one]) for kind, _, one in stacked if kind == part != Part.OTHER}
        bones = {bone for bone in bones if not np.isnan(bone)}
        marks.append(HouseMark(complex(places[row]), shown(number), shown(name), len(stacked), part, list(bones)))
    return marks


def _calls(near: Dataset, finding: Finding) -> tuple[list[CallMark], list[Layer]]:
    """For a misroute: who answers at the point and at its place in the range, and the boundaries that say so."""
    points = near.get(Role.ADDRESSES)
    if finding.rule != "address.misroute" or not points:
        return [], []
    rows = _rows(points, {one[:2]: Part.RELATED for one in (finding.feature, *finding.related) if one})
    wrong = [(row, one) for row in rows.tolist() for one in routes_of(near) if one.misrouted[row] or one.unrouted[row]]
    if not wrong:
        return [], []
    row = wrong[0][0]
    routes = [one for other, one in wrong if other == row]

    def agencies(codes: list[int]) -> str:
        names = (one.areas.name.values[code] if code > 0 else tr("nobody") for one, code in zip(routes, codes))
        return shown(", ".join(dict.fromkeys(names)))

    by_point = tr("By its point: {agencies}").format(agencies=agencies([one.by_point[row] for one in routes]))
    calls = [CallMark(complex(as_complex(points.placed.xy)[row]), by_point)]
    if any(one.misrouted[row] for one in routes):
        at = positions_of(near)
        by_range = tr("By the range: {agencies}").format(agencies=agencies([one.by_range[row] for one in routes]))
        calls.append(CallMark(complex(at.expected_place[row] + at.outward[row] * _CALL_SETBACK_M), by_range))
    return calls, [routes[0].areas.layer]


def _boundaries(data: Dataset, finding: Finding, fault: complex) -> list[Layer]:
    """The polygon layers that the finding is about."""
    keys = [finding.layer_key, *(one.layer for one in finding.related)]
    layers = [data.layer(key) for key in dict.fromkeys(keys) if key]
    polygons = [layer for layer in layers if layer.spec.geometry is GeometryKind.POLYGON]
    if finding.rule in ("boundary.outside", "boundary.gap"):
        polygons += data.with_roles(Role.PROVISIONING)
    elif not polygons and finding.rule == "network.boundary-unsplit":
        drawn = (layer for layer in data.layers if layer.spec.geometry is GeometryKind.POLYGON)
        polygons = [layer for layer in drawn if layer.name in finding.message and _has_edge_at(layer, fault)]
    elif not polygons and finding.rule.endswith("-attribute"):
        meanings = {spec.meaning for spec, name, _ in layers[0].fields() if name in finding.field.split(",")}
        polygons = data.with_roles(*(role for role, meaning in ZONE_OF_ROLE.items() if meaning in meanings))
    return [] if finding.rule == "address.misroute" else list(dict.fromkeys(polygons))[:2]


def _has_edge_at(layer: Layer, place: complex) -> bool:
    around = shapely.Point(place.real, place.imag).buffer(_ON_THE_EDGE_M)
    return bool(
        shapely.intersects(shapely.boundary(layer.placed.geometry[layer.placed.tree.query(around)]), around).any()
    )


def _areas(layer: Layer, frame: tuple[float, float, float, float]) -> Iterator[AreaMark]:
    west, south, east, north = frame
    reach = 2 * max(east - west, north - south)
    window = west - reach, south - reach, east + reach, north + reach
    for row in sorted(layer.placed.tree.query(shapely.box(*window)).tolist()):
        whole = layer.placed.geometry[row]
        shape = shapely.make_valid(shapely.clip_by_rect(whole, *window))
        if not shape.is_empty:
            yield AreaMark(shape, shapely.clip_by_rect(whole.boundary, *window), shown(polygon_names(layer)[row]))


def _gap(area: shapely.Geometry | None, fault: complex, others: list[shapely.Geometry]) -> float:
    if area is not None:
        return float(2 * area.area / area.length) if area.length else 0.0
    distances = shapely.distance(shapely.Point(fault.real, fault.imag), others) if others else np.empty(0)
    to_ends = [np.abs(vertices[[0, -1]] - fault).min() for vertices in map(_vertices, others) if len(vertices)]
    return min((float(one) for one in (*distances, *to_ends) if one > 1e-3), default=0.0)


def _frame(places: Array, fault: complex, margin: float) -> tuple[float, float, float, float]:
    xy = as_xy(np.append(places[~np.isnan(places)], fault))
    margin = max(margin, 0.15 * float(np.ptp(xy, axis=0).max()))
    (west, south), (east, north) = (xy.min(axis=0) - margin).tolist(), (xy.max(axis=0) + margin).tolist()
    return west, south, east, north


def _vertices(shape: shapely.Geometry | None) -> Array:
    return as_complex(shapely.get_coordinates(shape))


def _lines(shape: shapely.Geometry | None) -> list[Array]:
    return [line for line in map(_vertices, shapely.get_parts(shape)) if len(line) > 1 and np.isfinite(line).all()]
