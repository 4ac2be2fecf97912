"""What forms and parameters call the layers of each role."""

from __future__ import annotations

from .language import tr, translatable
from .vocabulary import Role

_ROLES = {
    Role.ROADS: translatable("Road centerlines"),
    Role.ADDRESSES: translatable("Address points"),
    Role.ADDRESS_POLYGONS: translatable("Address polygons"),
    Role.ALIASES: translatable("Street name aliases"),
    Role.LANDMARK_PARTS: translatable("Landmark name parts"),
    Role.LANDMARK_ALIASES: translatable("Landmark aliases"),
    Role.PSAP: translatable("PSAP boundaries"),
    Role.LAW: translatable("Law boundaries"),
    Role.FIRE: translatable("Fire boundaries"),
    Role.EMS: translatable("EMS boundaries"),
    Role.COMBINED_SERVICES: translatable("Combined service boundaries"),
    Role.OTHER_SERVICE: translatable("Other service boundaries"),
    Role.PROVISIONING: translatable("Provisioning boundary"),
    Role.ESZ: translatable("Emergency service zones"),
    Role.MSAG_COMMUNITY: translatable("MSAG communities"),
    Role.STATE: translatable("State boundaries"),
    Role.COUNTY: translatable("County boundaries"),
    Role.MUNICIPALITY: translatable("Municipal boundaries"),
    Role.UNINCORPORATED_COMMUNITY: translatable("Unincorporated communities"),
    Role.NEIGHBORHOOD: translatable("Neighborhoods"),
    Role.POSTAL: translatable("Postal code boundaries"),
    Role.RAILROADS: translatable("Railroads"),
    Role.HYDROLOGY_LINES: translatable("Streams"),
    Role.HYDROLOGY_POLYGONS: translatable("Water bodies"),
    Role.CELL_SITES: translatable("Cell sites"),
    Role.CELL_SECTORS: translatable("Cell sectors"),
    Role.MILE_MARKERS: translatable("Mile markers"),
    Role.LOCATION_MARKERS: translatable("Location markers"),
    Role.HYDRANTS: translatable("Hydrants"),
    Role.GATES: translatable("Gates"),
    Role.PARCELS: translatable("Parcels"),
    Role.UTILITIES: translatable("Utility service areas"),
    Role.BRIDGES: translatable("Bridges"),
}
LAYER_ROLES = tuple(_ROLES)


def role_name(role: Role) -> str:
    return tr(_ROLES.get(role, role.upper()))
