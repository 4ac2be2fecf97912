"""Which polygons a boundary rule looks at, under the profile."""

from __future__ import annotations

from collections.abc import Collection, Iterable

import numpy as np
import shapely

from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import SERVICE_ROLES, GeometryKind, Role
from ..containment import SERVICE_NAMES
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
    return [cover for layer in layers if has_polygons(layer) for cover in _covers_in(layer)]


def _covers_in(layer: Layer) -> list[Cover]:
    """A combined layer is one set of polygons for each service, unless each polygon names all its responders."""
    if layer.role is not Role.COMBINED_SERVICES or _every_polygon_names_responders(layer):
        return [Cover(layer)]
    return [Cover(layer, role) for role in SERVICE_ROLES if Cover(layer, role).rows.any()] or [Cover(layer)]


def _every_polygon_names_responders(layer: Layer) -> bool:
    named = np.sum([layer.text(meaning).filled for meaning in SERVICE_NAMES.values()], axis=0)
    return bool((named > 1).all())


def provisioning_covers(data: Dataset) -> tuple[Cover, ...]:
    return tuple(covers_of(data.with_roles(Role.PROVISIONING)))


@derived
def has_polygons(layer: Layer) -> bool:
    return layer.spec.geometry is GeometryKind.POLYGON and not shapely.is_missing(layer.placed.geometry).all()


def mixes_services(cover: Cover) -> bool:
    """Whether it is a combined layer that does not say which polygon is for which service."""
    return cover.role is Role.COMBINED_SERVICES and not _every_polygon_names_responders(cover.layer)


def cover_name(cover: Cover) -> str:
    if cover.service is None:
        return cover.layer.name
    return tr("{layer} ({service})").format(layer=cover.layer.name, service=service_name(cover.service))


def service_name(role: Role) -> str:
    return {Role.PSAP: tr("PSAP"), Role.LAW: tr("law"), Role.FIRE: tr("fire"), Role.EMS: tr("EMS")}[role]
