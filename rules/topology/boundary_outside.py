"""What an authority provisions lies inside its provisioning boundary."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
import shapely

from ...addressing.identity import identities
from ...addressing.points import addresses_of
from ...addressing.sides import on_either_side, sides_of
from ...geometry.boundaries.bends import drawn_pieces
from ...geometry.boundaries.contacts import contacts
from ...geometry.boundaries.coverage import Cover, compared
from ...geometry.boundaries.covers import ROUTING_ROLES, judged_roles, provisioning_covers
from ...geometry.boundaries.pieces import Limits, as_one, size_text, sorted_pieces, spot_in
from ...geometry.boundaries.territory import TOLERANCE, beyond_territory, in_territory, outline, road_allowance
from ...geometry.containment import polygon_names
from ...geometry.lines import drawn_lines_of
from ...model.arrays import Array, best_in_group
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.units import length_text
from ...model.vocabulary import GeometryKind, Meaning, Role, Severity
from ...repairs.areas import take_area
from ..declaration import Reach, SkipError, rule

_PROVISIONED = (Role.ROADS, Role.ADDRESSES, Role.ADDRESS_POLYGONS, Role.OTHER_SERVICE, *ROUTING_ROLES)
_FEATURES_THAT_MAKE_ONE_FAULT = 25
_SAMPLE_SIZE = 200
_SAMPLE_SPACING_M = 10.0


@rule(
    "boundary.outside",
    Severity.ERROR,
    title="Outside the provisioning boundary",
    why="An authority provisions only its own area. What lies outside is rejected, or clashes with a neighbor's data.",
    how="Move or cut back the feature, leave it out of the submission, or mend the provisioning boundary.",
    reach=Reach.ROW,
    needs=[Role.PROVISIONING],
    spatial=True,
)
def outside(data: Dataset) -> Iterator[Fault]:
    """A road, an address, a service boundary, an ESZ or an MSAG community lies outside the provisioning boundary.

    A point may be `boundary_tolerance_m` outside, a road `boundary_overrun_m` plus `boundary_offset_m`, and a polygon
    by a sliver. A profile adds other layers by giving them a severity under `roles`. A layer with many features and
    none inside is one finding, and so are the many polygons outside of a statewide layer. Without a standard,
    a road that has no range is a notice.
    """
    territory = provisioning_covers(data)
    if not territory:
        raise SkipError(tr("{layer} has no polygon").format(layer=data[Role.PROVISIONING].name))
    for layer in data.with_roles(*judged_roles(data, "boundary.outside", _PROVISIONED) - {Role.PROVISIONING}):
        if layer.spec.geometry is GeometryKind.POLYGON:
            yield from _polygons_outside(layer, territory, Limits.of(data))
        elif _is_elsewhere(data, layer.whole):
            message = tr("All of {layer} is outside the provisioning boundary. One of the two may have the wrong CRS.")
            yield Fault(layer, None, message.format(layer=layer.name))
        elif layer.spec.geometry is GeometryKind.LINE:
            yield from _lines_outside(data, layer)
        elif layer.spec.geometry is GeometryKind.POINT:
            yield from _points_outside(data, layer)


def _is_elsewhere(data: Dataset, layer: Layer) -> bool:
    if len(layer) < _FEATURES_THAT_MAKE_ONE_FAULT or not layer.crs or layer.table.shapes is None:
        return False
    sample = layer.table.shapes.take(np.arange(0, len(layer), len(layer) // _SAMPLE_SIZE + 1, dtype=np.int64))
    if in_territory(data, data.plane.from_crs(sample.first_xy, layer.crs)).any():
        return False
    xy = layer.placed.anchors(np.arange(len(layer), dtype=np.int64))
    return not np.isnan(xy).all() and not in_territory(data, xy).any()


def _points_outside(data: Dataset, points: Layer) -> Iterator[Fault]:
    rows = beyond_territory(data, points.placed.xy, data.setting(TOLERANCE))
    is_address = points.role is Role.ADDRESSES
    distances = _distances(data, points.placed.xy[rows]).tolist()
    for row, identity, distance in zip(rows.tolist(), identities(points, rows), distances):
        name = addresses_of(points).label(row) if is_address else ""
        message = tr("{feature} is {distance} outside the provisioning boundary.")
        text = message.format(feature=name or tr("The point"), distance=length_text(points, distance))
        cause = f"point {identity}" if is_address else ""
        yield Fault(points, row, text, addresses=1 if is_address else None, cause=cause)


def _lines_outside(data: Dataset, lines: Layer) -> Iterator[Fault]:
    drawn_lines, allowance, sides = drawn_lines_of(lines), road_allowance(data), sides_of(data, lines)
    # Its middle too: a road can cut across a bay with both ends on the boundary.
    drawn = np.flatnonzero(drawn_lines.edge_count)
    places = np.concatenate([drawn_lines.xy, drawn_lines.xy_at(drawn, drawn_lines.length[drawn] / 2)])
    suspects = [np.append(drawn_lines.owner, drawn)[beyond_territory(data, places, allowance / 2)]]
    suspects += [contacts(lines, outline(cover.layer), allowance).row for cover in provisioning_covers(data)]
    rows = np.unique(np.concatenate(suspects))
    samples = drawn_lines.samples(rows[on_either_side(sides.authoritative)[rows]], _SAMPLE_SPACING_M)
    beyond = beyond_territory(data, samples.xy, allowance)
    distances = _distances(data, samples.xy[beyond])
    may_be_context = lines.role is Role.ROADS and lines.has(Meaning.FROM_NUMBER) and not data.profile.standard
    has_numbers = on_either_side(~sides.is_empty)
    for farthest in best_in_group(samples.row[beyond], -distances.round(1)):
        row = int(samples.row[beyond[farthest]])
        message = tr("{feature} runs {distance} outside the provisioning boundary.")
        name = sides[row].street if lines.role is Role.ROADS else tr("The line")
        yield Fault(
            lines,
            row,
            message.format(feature=name, distance=length_text(lines, distances[farthest])),
            at=samples.xy[beyond[farthest]],
            severity=Severity.NOTICE if may_be_context and not has_numbers[row] else None,
        )


def _distances(data: Dataset, xy: Array) -> Array:
    """On the ground, to the nearest edge of the provisioning area."""
    distances = np.full(len(xy), np.inf)
    for cover in provisioning_covers(data) if len(xy) else ():
        found = outline(cover.layer).tree.query_nearest(shapely.points(xy), return_distance=True, all_matches=False)
        distances[found[0][0]] = np.minimum(distances[found[0][0]], found[1])
    return np.asarray(distances / data.plane.scale_at(xy / 2))


@derived
def _polygons_outside(layer: Layer, territory: tuple[Cover, ...], limits: Limits) -> list[Fault]:
    if not layer.crs:
        return []
    overlay = partial(compared, [Cover(layer)], shapely.difference, territory)
    areas = drawn_pieces([Cover(layer), *territory], overlay, limits).real
    beyond = as_one(areas)
    rows = layer.placed.tree.query(beyond, predicate="intersects") if len(areas) else np.empty(0, np.intp)
    polygons = layer.placed.geometry[rows]
    shapely.prepare(beyond)
    count = int(shapely.intersects(beyond, shapely.point_on_surface(polygons)).sum())
    if count >= _FEATURES_THAT_MAKE_ONE_FAULT:
        message = tr(
            "{layer} covers {size} outside the provisioning boundary, with {count:,} polygons. "
            "If it is a statewide or regional layer, clip it."
        )
        text = message.format(layer=layer.name, size=size_text(beyond, layer), count=count)
        return [Fault(layer, None, text, at=spot_in(beyond), key="many")]
    faults = []
    for row, part in zip(rows.tolist(), shapely.intersection(polygons, beyond)):
        real = sorted_pieces(part, limits).real
        if len(real):
            area = as_one(real)
            message = tr("{size} of {name} in {layer} is outside the provisioning boundary.")
            text = message.format(size=size_text(area, layer), name=polygon_names(layer)[row], layer=layer.name)
            faults.append(Fault(layer, row, text, at=spot_in(area), area=area, fixes=take_area(layer, row, area)))
    return faults
