"""Geometry that is missing, broken or in several parts, in any layer."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np
import shapely

from ...addressing.streets import road_name
from ...model.arrays import Array, rows_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.fix import Fix, SetGeometry
from ...model.language import tr
from ...model.layer import Layer
from ...model.reshape import KeepPart, MakeValid, MergeParts, Reshape
from ...model.shapes import POINT, has_open_ring
from ...model.vocabulary import GeometryKind, Role, Severity
from ...repairs.road_edits import separate_parts
from ..declaration import Reach, rule

_REASON = re.compile(r"(.*)\[(\S+) (\S+).*\]")


@rule(
    "geometry.empty",
    Severity.ERROR,
    title="Feature has no geometry",
    why="A feature that is nowhere cannot locate a caller or route a call.",
    how="Draw the feature again, or delete the record if it is left over from an edit.",
    reach=Reach.STREET,
    spatial=True,
    affects_addresses=True,
)
def empty_geometry(data: Dataset) -> Iterator[Fault]:
    """A feature's geometry is null or empty, a line has no length, or a polygon has no area."""
    for layer in _drawn_layers(data):
        for row in rows_of(layer.placed.shapes.type_codes == 0):
            yield Fault(layer, row, tr("The feature has no geometry."))
        for row, shape in _unusable(layer).items():
            if shape is not None and shape.is_empty:
                yield Fault(layer, row, tr("The feature's geometry is empty."))
            elif _has_collapsed(layer, row) and layer.spec.geometry is GeometryKind.LINE:
                yield Fault(layer, row, tr("The line has no length: all its vertices are in one place."))
            elif _has_collapsed(layer, row):
                yield Fault(layer, row, tr("The polygon has no area: its outline has collapsed."))


@rule(
    "geometry.invalid",
    Severity.ERROR,
    title="Geometry is not valid",
    why="Call routing software rejects such a feature, or disagrees about what lies inside it.",
    how="Move or delete the vertices at the marked place. A repair can change the area, so look at its result.",
    reach=Reach.ROW,
    spatial=True,
)
def invalid_geometry(data: Dataset) -> Iterator[Fault]:
    """A polygon breaks the simple-feature rules, a geometry cannot be read, or a coordinate is no place on earth.

    The other checks use a repaired copy of a polygon, and pass over a feature that cannot be placed.
    """
    for layer in _drawn_layers(data):
        for row, shape in _unusable(layer).items():
            if shape is None:
                yield Fault(layer, row, tr("The geometry cannot be read: it is damaged, or has too few vertices."))
            elif not np.isfinite(shapely.get_coordinates(shape)).all():
                yield Fault(layer, row, tr("The geometry has a coordinate that is not a number."))
            elif layer.crs and not shape.is_empty and not _has_collapsed(layer, row):
                yield Fault(layer, row, tr("The geometry has a coordinate that its coordinate system cannot have."))
        for row in _unclosed_polygons(layer):
            if row not in _invalid_polygons(layer):
                reason = tr("a ring does not end where it starts")
                yield Fault(layer, row, tr("The polygon is not valid: {reason}.").format(reason=reason))
        for row, reason in _invalid_polygons(layer).items():
            found = _REASON.fullmatch(reason)
            stored = np.array([found.group(2, 3)], float) if found and layer.crs else None
            yield Fault(
                layer,
                row,
                tr("The polygon is not valid: {reason}.").format(reason=_explained(found[1] if found else reason)),
                at=None if stored is None else layer.plane.from_crs(stored, layer.crs)[0],
                fixes=[_reshape(tr("Repair the polygon"), layer, row, MakeValid())],
            )


@rule(
    "geometry.multipart",
    Severity.ERROR,
    title="Road or point has several parts",
    why="An address is placed along one line or at one point. With several parts it can land on the wrong one.",
    how="Join parts that meet. Make separate features of the others, and share out a road's ranges among them.",
    reach=Reach.STREET,
    spatial=True,
    affects_addresses=True,
)
def multipart_geometry(data: Dataset) -> Iterator[Fault]:
    """A road or a point has more than one part. A multi-line or multi-point type with one part is no fault."""
    for layer in _drawn_layers(data):
        if layer.role is Role.ROADS or layer.spec.geometry is GeometryKind.POINT:
            shapes = layer.placed.shapes
            rows = np.flatnonzero(shapes.is_kind(layer.spec.geometry) & (shapes.type_codes != POINT))
            parts = shapely.get_num_geometries(_flat(layer, rows))
            for row, count in zip(rows[parts > 1].tolist(), parts[parts > 1].tolist()):
                if row not in _unusable(layer):
                    yield (
                        _road_in_parts(data, layer, row, count)
                        if layer.role is Role.ROADS
                        else _points(layer, row, count)
                    )


def _points(layer: Layer, row: int, count: int) -> Fault:
    message = tr("The feature has {count} points. The other checks use the first.").format(count=count)
    return Fault(layer, row, message, fixes=[_reshape(tr("Keep only the first point"), layer, row, KeepPart(0))])


def _road_in_parts(data: Dataset, roads: Layer, row: int, count: int) -> Fault:
    line = roads.placed.as_drawn[row]
    if line is not None and shapely.get_num_geometries(shapely.line_merge(line)) == 1:
        message = tr("{street} is stored in {count} parts that meet end to end.")
        fixes = [_reshape(tr("Join the parts"), roads, row, MergeParts())]
    else:
        message = tr("{street} is one feature in {count} parts that do not make one line.")
        fixes = [separate_parts(data, row)] if line is not None and roads is data[Role.ROADS] else []
    return Fault(roads, row, message.format(street=road_name(roads, row), count=count), fixes=fixes)


def _reshape(title: str, layer: Layer, row: int, change: Reshape) -> Fix:
    return Fix(title, (SetGeometry(layer.ref(row), change),))


def _drawn_layers(data: Dataset) -> list[Layer]:
    """A layer with no geometry at all is one fault of its schema."""
    return [one for one in data.layers if one.spec.geometry is not GeometryKind.NONE and one.table.shapes is not None]


def _flat(layer: Layer, rows: Array) -> Array:
    """Spares building the geometry of every point."""
    shapes = layer.placed.shapes
    return shapes.take(rows).flat if layer.spec.geometry is GeometryKind.POINT else shapes.flat[rows]


@derived
def _unusable(layer: Layer) -> dict[int, shapely.Geometry | None]:
    """The stored geometry of the features that have one of the right kind, but cannot be placed."""
    placed, is_point = layer.placed, layer.spec.geometry is GeometryKind.POINT
    is_lost = np.isnan(placed.xy[:, 0]) if is_point else shapely.is_missing(placed.geometry)
    rows = np.flatnonzero(is_lost & placed.shapes.is_kind(layer.spec.geometry))
    return dict(zip(rows.tolist(), placed.shapes.take(rows).flat))


def _has_collapsed(layer: Layer, row: int) -> bool:
    return layer.spec.geometry is not GeometryKind.POINT and layer.placed.as_drawn[row] is not None


@derived
def _invalid_polygons(layer: Layer) -> dict[int, str]:
    if layer.spec.geometry is not GeometryKind.POLYGON:
        return {}
    rows = np.flatnonzero(~shapely.is_missing(layer.placed.geometry) & ~layer.placed.shapes.is_valid)
    return dict(zip(rows.tolist(), shapely.is_valid_reason(layer.placed.shapes.flat[rows])))


@derived
def _unclosed_polygons(layer: Layer) -> list[int]:
    if layer.spec.geometry is not GeometryKind.POLYGON:
        return []
    shapes = layer.placed.shapes
    return [row for row in rows_of(~shapely.is_missing(layer.placed.geometry)) if has_open_ring(shapes[row])]


def _explained(reason: str) -> str:
    return {
        # Rounding in a projection turns one of these into the other.
        **dict.fromkeys(("Self-intersection", "Ring Self-intersection"), tr("its outline crosses or touches itself")),
        "Hole lies outside shell": tr("a hole lies outside it"),
        "Holes are nested": tr("a hole lies inside another"),
        "Interior is disconnected": tr("its holes cut it in two"),
        "Nested shells": tr("one part lies inside another"),
        "Too few points in geometry component": tr("a ring has too few vertices"),
    }.get(reason, reason)
