"""Service boundaries: one layer for each service, or one for all."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from ...geometry.containment import SERVICE_NAMES, role_of_urn, service_areas, service_urns, specialty_of_urn
from ...model.arrays import Array, group_by
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.language import tr
from ...model.layer import Binding, Layer
from ...model.profile import LayerSpec, Profile
from ...model.shapes import Shapes
from ...model.vocabulary import SERVICE_ROLES, Meaning, Role
from .losses import Kind
from .piece import Piece, constant, replaced
from .template import table_of

_KIND_FIELD, _COMBINED = "ESB_TYPE", "COMBINED"
_SLIVER_M = 0.001  # edges that agree in one coordinate system differ by less in another


def rows_by_service(combined: Layer) -> Iterator[tuple[Role, Array]]:
    """By row of the whole table. A polygon that names several responders is in several."""
    layer = replace(combined, table=combined.binding.table)
    roles = service_urns(layer).map(role_of_urn)
    rest = np.ones(len(layer), bool)
    for role in SERVICE_ROLES:
        rows = layer.text(SERVICE_NAMES[role]).filled | roles.test(role.__eq__)
        rest &= ~rows
        if rows.any():
            yield role, rows
    if rest.any():
        yield Role.OTHER_SERVICE, rest


def name_the_service(piece: Piece) -> None:
    name = SERVICE_NAMES.get(piece.spec.role)
    if name and piece.source.role is Role.COMBINED_SERVICES:
        piece.put(Meaning.DISPLAY_NAME, piece.text(name).otherwise(piece.text(Meaning.DISPLAY_NAME)))


def translate_urns(piece: Piece) -> None:
    spec = piece.spec.field(Meaning.SERVICE_URN)
    if spec is None:
        return
    urns = piece.column(spec).text
    moved = urns.map(lambda urn: _urn_in(piece.target, urn))
    piece.values[spec.name] = replaced(urns, moved.filled, moved)
    piece.note_values(Kind.CHANGED, spec, urns, moved.filled, tr("Written as the target's URN for the same service."))


def _urn_in(target: Profile, urn: str) -> str | None:
    """None where it can stay."""
    role = role_of_urn(urn.casefold())
    legal = target.layers[role].service_urns if role and role in target.layers else ()
    if not legal or urn.casefold().startswith(legal):
        return None
    return ".".join(filter(None, (legal[0], specialty_of_urn(urn.casefold()))))


def names_its_responders(spec: LayerSpec) -> bool:
    """Whether a combined layer has one polygon for all services, as against one for each."""
    return spec.field(Meaning.LAW_NAME) is not None


def overlaid(data: Dataset, spec: LayerSpec) -> Layer | None:
    """A polygon for each set of responders that serve a place together."""
    found = [areas for role in SERVICE_ROLES if (areas := service_areas(data, role))]
    if not found:
        return None
    edges = np.concatenate([shapely.boundary(shapely.make_valid(one.layer.placed.geometry)) for one in found])
    noded = shapely.union_all(edges[~shapely.is_missing(edges)], grid_size=_SLIVER_M)
    faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(noded)))
    faces = faces[shapely.area(faces) > shapely.length(faces) * _SLIVER_M]
    spots = shapely.get_coordinates(shapely.point_on_surface(faces))
    codes = np.array([areas.at(spots) for areas in found], np.int32)
    is_served = codes.any(axis=0)
    # Where a service's own polygons overlap, its name stays blank for the checks to report.
    faces, spots, codes = faces[is_served], spots[is_served], np.maximum(codes[:, is_served], 0)
    groups = group_by(*codes)
    shapes = [shapely.union_all(faces[groups.of_row == group]) for group in range(len(groups.first_row))]
    names = {
        SERVICE_NAMES[one.role]: Column(own[groups.first_row], one.name.distinct) for one, own in zip(found, codes)
    }
    names[Meaning.DISPLAY_NAME] = next(iter(names.values()))
    columns = {field.name: names[field.meaning] for field in spec.fields if field.meaning in names}
    columns[_KIND_FIELD] = constant(_COMBINED, len(shapes))
    crs = found[0].layer.crs
    wkbs = shapely.to_wkb(data.plane.geometry_to_crs(np.array(shapes, object), crs)).tolist()
    own_spec = replace(spec, fields=tuple(field for field in spec.fields if field.name in columns), out_of_scope=())
    table = table_of(own_spec, columns, len(wkbs), Shapes.of(wkbs), crs)
    return Layer("overlay", Binding.by_name(table, own_spec), table, crs, data.plane)
