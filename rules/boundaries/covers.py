"""Which polygons a boundary rule looks at, under the profile."""

from __future__ import annotations

from collections.abc import Collection, Iterable

import shapely

from ...addressing.containment import SERVICE_NAMES, role_of_urn, service_urns
from ...model.dataset import Dataset
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import SERVICE_ROLES, GeometryKind, Role
from .coverage import Cover

# The areas that route calls, which end where the authority's responsibility ends.
ROUTING_ROLES = (*SERVICE_ROLES, Role.COMBINED_SERVICES, Role.ESZ, Role.MSAG_COMMUNITY)
MUST_COVER = (*ROUTING_ROLES, Role.STATE, Role.COUNTY)
INFORMAL_ROLES = (Role.UNINCORPORATED_COMMUNITY, Role.NEIGHBORHOOD, Role.POSTAL)
MUST_NOT_OVERLAP = (*MUST_COVER, Role.PROVISIONING, Role.MUNICIPALITY, *INFORMAL_ROLES)
BOUNDARY_ROLES = (*MUST_NOT_OVERLAP, Role.OTHER_SERVICE)


def judged_roles(data: Dataset, code: str, usual: Collection[Role]) -> set[Role]:
    """The usual roles, with those that the profile gives a severity and without those that it turns off."""
    by_role = data.profile.policy(code).by_role
    return {role for role in (*usual, *by_role) if by_role.get(role, True)}


def judged_covers(data: Dataset, code: str, usual: Collection[Role]) -> list[Cover]:
    roles = judged_roles(data, code, usual) & set(BOUNDARY_ROLES)
    return [cover for cover in covers_of(data.with_roles(*roles)) if cover.role in roles]


def covers_of(layers: Iterable[Layer]) -> list[Cover]:
    covers = []
    for layer in filter(has_polygons, layers):
        if layer.role is Role.COMBINED_SERVICES and service_urns(layer).test(role_of_urn).any():
            covers += [Cover(layer, role) for role in SERVICE_ROLES if Cover(layer, role).rows.any()]
        else:
            covers.append(Cover(layer))
    return covers


def provisioning_covers(data: Dataset) -> tuple[Cover, ...]:
    return tuple(covers_of(data.with_roles(Role.PROVISIONING)))


def has_polygons(layer: Layer) -> bool:
    return layer.spec.geometry is GeometryKind.POLYGON and not shapely.is_missing(layer.placed.geometry).all()


def mixes_services(cover: Cover) -> bool:
    """Whether it is a combined layer that does not say which polygon is for which service."""
    names_them = any(cover.layer.text(meaning).filled.any() for meaning in SERVICE_NAMES.values())
    return cover.role is Role.COMBINED_SERVICES and not names_them


def cover_name(cover: Cover) -> str:
    if cover.service is None:
        return cover.layer.name
    return tr("{layer} ({service})").format(layer=cover.layer.name, service=service_name(cover.service))


def service_name(role: Role) -> str:
    return {Role.PSAP: tr("PSAP"), Role.LAW: tr("law"), Role.FIRE: tr("fire"), Role.EMS: tr("EMS")}[role]


def listed(names: Iterable[str], most: int = 4) -> str:
    """Each name once, in alphabetical order."""
    distinct = sorted(set(names))
    if len(distinct) <= most:
        return ", ".join(distinct)
    return tr("{names} and {count:,} more").format(names=", ".join(distinct[:most]), count=len(distinct) - most)
