"""What there is to see around a finding, before and after its fix. Shapes are WKT, in meters on the plugin's plane."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import shapely

from . import inspection
from .inspection import released
from .versions import Record

Feature = tuple[str, int]  # the layer's key, and the fid

_NARROWEST_VIEW_M = 90.0
_REACH_M = 350.0  # A longer feature is shown in part.
_FARTHEST_SHOWN_M = 1500.0
_MOST_EDITS_KEPT = 20
_ABOUT_POLYGONS = ("boundary", "address.misroute", "address.zone-mismatch", "network.boundary-unsplit")
_DIRECTIONAL = re.compile(r"[ns]?[ew]?|(north|south)?(east|west)?")
_CLOSE_UP_FAMILIES = ("geometry", "network")
_SMALLEST_DETAIL_M, _LARGEST_DETAIL_M = 0.001, 5.0


def record_scenes(inputs: Mapping[str, str], finding_ids: Sequence[str]) -> Record:
    data = inspection.load(inputs)
    return {"scenes": {one.id: _scene(data, one) for one in inspection.findings_among(data, finding_ids)}}


def _scene(data: Any, finding: Any) -> Record:
    changes = inspection.changes_of_fix(data, finding)
    scene: Record = {"edits": _edits_text(changes)}
    if not finding.lonlat:
        return scene
    place = shapely.Point(_on_plane(data, np.array([finding.lonlat]))[0])
    area = finding.area and shapely.transform(finding.area, lambda lonlat: _on_plane(data, lonlat))
    changed = {(key, row.feature.fid) for key, layer in changes.layers.items() for row in layer.rows}
    parts = dict.fromkeys([*changed, *((one.layer, one.fid) for one in finding.related)], "related")
    if finding.feature:
        parts[finding.feature.layer, finding.feature.fid] = "subject"
    streets = {_street_key(layer, row) for layer, row in _rows(data, list(parts)) if _kind(layer) != "polygon"}
    fixed = released("layers.fixed_copy").with_changes(data, changes) if changes.made else None

    shapes = [layer.placed.geometry[row] for layer, row in _rows(data, list(parts))]
    distances = [place.distance(shape) for shape in shapes if shape]
    view = _view(
        place, [area, *(one for one in shapes if shapely.get_dimensions(one) < 2), _road_of(data, finding, place)]
    )
    if finding.rule.startswith("range"):  # A range is judged by the blocks before and after it.
        view = list(shapely.box(*view).buffer(0.12 * max(view[2] - view[0], view[3] - view[1])).bounds)
    reach = max(view[2] - view[0], view[3] - view[1])
    window = shapely.box(*view).buffer(reach, join_style="mitre")
    keys = _layers_shown(data, finding, parts)
    scene |= {
        "place": [place.x, place.y],
        "view": view,
        "area": area and area.wkt,
        "far_m": [distance for distance in distances if distance > _FARTHEST_SHOWN_M],
        "detail_m": _detail(data, fixed, finding, list(changed), place, area),
        "before": list(_features(data, data, keys, window, parts, streets)),
    }
    if fixed:
        scene["after"] = list(_features(fixed, data, keys, window, parts, streets))
    return scene


def _edits_text(changes: Any) -> str:
    by_feature: dict[str, list[str]] = {}
    for line in inspection.lines_of(changes):
        feature = "new" if line.action == "add" else f"#{line.feature.fid}" if line.feature else line.layer
        if any(line.shapes):
            edit = "deleted" if line.action == "delete" else "reshaped"
        else:
            edit = f"{line.field} “{line.before}”→“{line.after}”"
        by_feature.setdefault(feature, []).append(edit)
    texts = [f"{feature}: {', '.join(edits)}." for feature, edits in by_feature.items()]
    count = [f"{len(texts):,} features."] if len(texts) > 2 else []
    return " ".join([*count, *texts[:_MOST_EDITS_KEPT], *(f"Refused: {reason}" for _, reason in changes.refused)])


def _on_plane(data: Any, lonlat: Any) -> Any:
    return data.plane.from_crs(lonlat, released("model.plane").WGS84)


def _kind(layer: Any) -> str:
    return str(layer.spec.geometry)


def _rows(data: Any, features: Sequence[Feature]) -> Iterator[tuple[Any, int]]:
    for key, fid in features:
        layer = data.layer(key)
        if _kind(layer) != "none" and (row := layer.table.row_of(fid)) is not None:
            yield layer, row


def _street_key(layer: Any, row: int) -> Any:
    """Without directionals, which often only one of the layers has."""
    key = released("addressing.streets").streets_of(layer).key[row] or ""
    words = re.findall(r"\w+", str(key).casefold())
    return tuple([word for word in words if not _DIRECTIONAL.fullmatch(word)] or words)


def _road_of(data: Any, finding: Any, place: shapely.Point) -> shapely.Geometry | None:
    """An address is judged beside the nearest road of its street, or else the nearest road."""
    roads = data.get(released("model.vocabulary").Role.ROADS)
    if roads is None or str(finding.role) != "addresses" or not finding.feature:
        return None
    streets = [_street_key(layer, row) for layer, row in _rows(data, [finding.feature[:2]])]
    near = roads.placed.tree.query(place.buffer(_REACH_M), predicate="intersects").tolist()
    shapes = roads.placed.geometry[[row for row in near if _street_key(roads, row) in streets] or near]
    return min(shapes, key=place.distance, default=None)


def _view(place: shapely.Point, shapes: Sequence[shapely.Geometry | None]) -> list[float]:
    shown = [place.buffer(_NARROWEST_VIEW_M / 2)]
    for shape in filter(None, shapes):
        if place.distance(shape) <= _FARTHEST_SHOWN_M:
            shown.append(shapely.make_valid(shape).intersection(place.buffer(place.distance(shape) + _REACH_M)))
    return list(shapely.total_bounds(shown).tolist())


def _detail(
    data: Any, fixed: Any, finding: Any, changed: Sequence[Feature], place: shapely.Point, area: shapely.Geometry | None
) -> float | None:
    """The size of a fault that is too small to see without a close-up."""
    sizes = [4 * area.area / area.length] if area and area.length else []
    for feature in changed if fixed and not sizes else ():
        shapes = [layer.placed.geometry[row] for one in (data, fixed) for layer, row in _rows(one, [feature])]
        sizes += [shapely.hausdorff_distance(*shapes)] if len(shapes) == 2 else []
    sizes = [size for size in sizes if _SMALLEST_DETAIL_M < size < _LARGEST_DETAIL_M]
    if finding.rule.startswith(_CLOSE_UP_FAMILIES) and finding.feature:
        layer = data.layer(finding.feature.layer)
        near = layer.placed.geometry[layer.placed.tree.query(place.buffer(_LARGEST_DETAIL_M))]
        vertices = shapely.points(shapely.get_coordinates(near)) if finding.rule.startswith("geometry") else []
        gaps = shapely.distance(place, [*near, *vertices])
        sizes += sorted(gap for gap in gaps.tolist() if _SMALLEST_DETAIL_M < gap < _LARGEST_DETAIL_M)[:1]
    return float(max(sizes)) if sizes else None


def _layers_shown(data: Any, finding: Any, parts: Mapping[Feature, str]) -> set[str]:
    """One that is about polygons, and has none of its own, gets the layers that it names, or else all."""
    keys = {"roads", "addresses", finding.layer_key, *(key for key, _ in parts)}
    polygons = {layer.key for layer in data.layers if _kind(layer) == "polygon"}
    if keys & polygons or not finding.rule.startswith(_ABOUT_POLYGONS):
        return keys
    return keys | ({key for key in polygons if data.layer(key).name in finding.message} or polygons)


def _features(
    data: Any, original: Any, keys: set[str], window: shapely.Polygon, parts: Mapping[Feature, str], streets: set[Any]
) -> Iterator[Record]:
    for layer in data.layers:
        if _kind(layer) == "none" or layer.key not in keys:
            continue
        for row in sorted(layer.placed.tree.query(window, predicate="intersects").tolist()):
            fid, shape = int(layer.table.fids[row]), layer.placed.geometry[row]
            is_new = original.layer(layer.key).table.row_of(fid) is None
            part = parts.get((layer.key, fid), "new" if is_new else "other")
            if _kind(layer) == "polygon":
                shape = shapely.make_valid(shape).intersection(window)
            elif part == "other" and _street_key(layer, row) in streets:
                part = "street"
            yield {"kind": _kind(layer), "fid": fid, "part": part, "shape": shape.wkt, **_labels(layer, row)}


def _labels(layer: Any, row: int) -> Record:
    vocabulary, as_text = released("model.vocabulary"), released("model.text").as_text
    meaning = vocabulary.Meaning
    if _kind(layer) == "polygon":
        names = (meaning.ESN, meaning.POSTAL_CODE, meaning.DISPLAY_NAME, meaning.MSAG_COMMUNITY, meaning.MUNICIPALITY)
        return {"name": f"{layer.key} {next(filter(None, (layer.text(name)[row] for name in names)), '')}".strip()}
    name = released("addressing.streets").streets_of(layer).name[row] or ""
    if _kind(layer) == "point":
        number = released("addressing.points").addresses_of(layer).label(row).removesuffix(name).strip()
        return {"name": name, "number": number}
    ends = (meaning.FROM_NUMBER, meaning.TO_NUMBER)
    ranges = {str(side): [as_text(layer.column(end, side)[row]) for end in ends] for side in vocabulary.Side}
    return {"name": name, **ranges}
