"""How an edit to a polygon or to a zone's spelling can change findings far from it.

Each answer is a dictionary, with entries by zone. A zone that comes or goes is only where the edited polygon is, so
only the entries that both versions have are compared.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from ...addressing.zoning.zone_maps import UNINCORPORATED, ZoneMap, zone_map
from ...addressing.zoning.zone_values import values_for
from ...geometry.boundaries.covers import BOUNDARY_ROLES, covers_of
from ...geometry.boundaries.crossings import division_of
from ...geometry.containment import service_areas
from ...model.dataset import Dataset
from ...model.layer import Layer
from ...model.vocabulary import SERVICE_ROLES, GeometryKind, Role, Side
from ..topology.boundary_attributes import JUDGED_ZONES


class ByZone(dict[Hashable, object]):
    def differs_from(self, other: ByZone) -> bool:
        return any(self[key] != other[key] for key in self.keys() & other.keys())


def how_zones_are_spelled(data: Dataset, edited: Layer) -> ByZone:
    """In the messages and the fixes of points and roads that disagree with their polygons."""
    is_polygon = edited.spec.geometry is GeometryKind.POLYGON
    layers = [one for one in data.with_roles(Role.ROADS, Role.ADDRESSES) if is_polygon or one is edited]
    answer = ByZone()
    for meaning in JUDGED_ZONES if layers else ():
        zones = zone_map(data, meaning)
        # In open country, a name is a fault only if some polygon has it.
        answer[meaning] = zones and (zones.layer.key, zones.has_open_country and set(zones.keys.tolist()))
        for layer in layers:
            answer.update(_spellings(layer, zones) if zones else ())
    return answer


def _spellings(layer: Layer, zones: ZoneMap) -> Iterator[tuple[Hashable, object]]:
    sides = tuple(Side) if layer.role is Role.ROADS else (None,)
    stored = [values_for(layer, zones, side) for side in sides if layer.field_name(zones.meaning, side)]
    for key, code in {**zones.keys.numbering, None: UNINCORPORATED}.items() if stored else ():
        yield (layer.key, zones.meaning, key), (zones.texts.get(code), [one[code] for one in stored if code in one])


def how_crossed_zones_are_named(_: Dataset, edited: Layer) -> ByZone:
    """A combined layer is also divided by service, or not, as a whole."""
    covers = covers_of([edited] if edited.role in BOUNDARY_ROLES else [])
    answer = ByZone(covers=[cover.service for cover in covers])
    for cover in covers:
        answer.update(((cover.service, name.casefold()), name) for name in division_of(*cover).names.values())
    return answer


def how_agencies_are_named(data: Dataset, edited: Layer) -> ByZone:
    answer = ByZone()
    for role in SERVICE_ROLES if edited.spec.geometry is GeometryKind.POLYGON else ():
        areas = service_areas(data, role)
        answer[role] = areas and areas.layer.key
        answer.update(((role, name.casefold()), name) for name in (areas.name.values[1:] if areas else ()))
    return answer
