"""Which polygon holds a place, and so which PSAP and which responders serve it.

Work on polygons alone is kept on their layer, so it outlasts edits to roads and points. Work on their shapes alone is
kept on their placement, so it outlasts edits to their values too.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..model.arrays import Array
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.language import tr
from ..model.layer import Layer
from ..model.placement import Placement
from ..model.vocabulary import ZONE_OF_ROLE, Meaning, Role
from .polygon_index import Holders, PolygonIndex

NOWHERE = 0
SEVERAL = -1
SERVICE_NAMES = {
    Role.PSAP: Meaning.PSAP_NAME,
    Role.LAW: Meaning.LAW_NAME,
    Role.FIRE: Meaning.FIRE_NAME,
    Role.EMS: Meaning.EMS_NAME,
}
# Every layer that `service_areas` may use.
SERVICE_SOURCES = (*SERVICE_NAMES, Role.COMBINED_SERVICES, Role.ESZ)

_NAMED_BY = {**SERVICE_NAMES, **ZONE_OF_ROLE}
_SERVICE_URN = re.compile(r"urn:(?:[a-z]+:)+(?:sos|responder)(?:\.([a-z_-]+)(\..+)?)?")
_KINDS_OF_POLICE = ("sheriff", "local_police", "state_police")
_ROLE_OF_SERVICE: dict[str | None, Role] = {
    None: Role.PSAP,
    "psap": Role.PSAP,
    "police": Role.LAW,
    "sheriff": Role.LAW,
    "local_police": Role.LAW,
    "state_police": Role.LAW,
    "fire": Role.FIRE,
    "ems": Role.EMS,
    "ambulance": Role.EMS,
}


@derived
def polygon_index(polygons: Placement) -> PolygonIndex:
    return PolygonIndex(polygons.geometry)


def polygons_at(polygons: Layer, xy: Array) -> Holders:
    """The rows of the layer that hold each place on the plane."""
    return polygon_index(polygons.placed).holders(xy)


@derived
def polygons_of_points(data: Dataset, polygons: Layer) -> Holders:
    """The rows of the layer that hold each address point."""
    return polygons_at(polygons, data[Role.ADDRESSES].placed.xy)


@dataclass(frozen=True, eq=False)
class ServiceAreas:
    """The polygons that say who provides one service."""

    role: Role
    layer: Layer
    name: Column  # by row of the layer: the agency, or null for a polygon of another service

    def at(self, xy: Array) -> Array:
        """For each place, its agency's code in `name.values`, or else NOWHERE or SEVERAL."""
        return self._agencies(polygons_at(self.layer, xy))

    def of_points(self, data: Dataset) -> Array:
        """`at` for the address points."""
        return self._agencies(polygons_of_points(data, self.layer))

    def _agencies(self, holders: Holders) -> Array:
        return holders.among(self.name.filled).agreed(self.name.codes, NOWHERE, SEVERAL)


def service_areas(data: Dataset, role: Role) -> ServiceAreas | None:
    """From the service's own layer, or else a combined layer, or else zones that name their responders."""
    for source in (role, Role.COMBINED_SERVICES, Role.ESZ):
        for layer in data.with_roles(source):
            areas = service_areas_in(layer, role)
            if layer.crs and areas.name.filled.any():
                return areas
    return None


@derived
def service_areas_in(layer: Layer, role: Role) -> ServiceAreas:
    names = polygon_names(layer)
    if layer.role is not role:
        serves = service_urns(layer).test(lambda urn: role_of_urn(urn) is role)
        names = layer.text(SERVICE_NAMES[role]).otherwise(Column(names.codes * serves, names.distinct))
    return ServiceAreas(role, layer, _spelled_one_way(names))


def service_urns(layer: Layer) -> Column:
    return layer.column(Meaning.SERVICE_URN).folded


def role_of_urn(urn: str) -> Role | None:
    """Which of the four services a URN in lower case stands for, under any edition's registry."""
    match = _SERVICE_URN.fullmatch(urn)
    return _ROLE_OF_SERVICE.get(match[1]) if match else None


def specialty_of_urn(urn: str) -> str:
    """What sets a service apart from others of its role, such as `air`. Empty for the ordinary service."""
    match = _SERVICE_URN.fullmatch(urn)
    if match is None or match[1] not in _ROLE_OF_SERVICE:
        return ""
    return (match[2] or "").lstrip(".") or (match[1] if match[1] in _KINDS_OF_POLICE else "")


@derived
def polygon_names(layer: Layer) -> Column:
    """What to call each polygon. Never null: one with no name and no ID is called by its place."""
    names = _as_names(layer, _NAMED_BY.get(layer.role, Meaning.DISPLAY_NAME))
    for meaning in (Meaning.DISPLAY_NAME, Meaning.AGENCY_ID, Meaning.LABEL, Meaning.ID):
        names = names if names.filled.all() else names.otherwise(_as_names(layer, meaning))
    if names.filled.all():
        return names
    places = layer.plane.to_crs(layer.placed.anchors(np.arange(len(layer), dtype=np.int64))).tolist()
    unnamed = tr("the polygon at {place}")
    return names.otherwise(Column.of(unnamed.format(place=f"{y:.4f}, {x:.4f}") for x, y in places))


def in_any_language(polygon_name: str) -> str:
    """Without the translated words that a polygon with no name is given, for an exception to rest on."""
    before, _, after = tr("the polygon at {place}").partition("{place}")
    return polygon_name.removeprefix(before).removesuffix(after)


def _as_names(layer: Layer, meaning: Meaning) -> Column:
    """A bare number reads better after its field's name: SECTOR 5."""
    if meaning is Meaning.POSTAL_CODE:
        return layer.text(meaning)
    title = "ESN" if meaning is Meaning.ESN else layer.field_name(meaning)
    return layer.text(meaning).map(lambda text: f"{title} {text}" if text.isdigit() else text)


def _spelled_one_way(names: Column) -> Column:
    spellings = {name.casefold(): name for name in sorted(names.values[1:])}
    return names.map(lambda name: spellings[name.casefold()])
