"""Every boundary layer. All are unions of the emergency service zones, so they share their vertices exactly."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np
import shapely

from . import schema
from .layout import Layout
from .table import Table

TOWNSHIPS_ACROSS_A_PSAP = 4
_SERVICES = {
    schema.PSAP: "sos.psap",
    schema.POLICE: "responder.police",
    schema.FIRE: "responder.fire",
    schema.EMS: "responder.ems",
}
_IN_STATE = {"Country": "US", "State": schema.STATE_CODE}
_IN_COUNTY = {**_IN_STATE, "County": schema.COUNTY_NAME}


def service_zones(layout: Layout) -> Table:
    """Three zones a township: the town's west side, its east side, and the country around them."""
    across = min(TOWNSHIPS_ACROSS_A_PSAP, layout.columns // 2)
    psap_seats: dict[tuple[int, int], str] = {}
    ems_seats: dict[tuple[int, int], str] = {}
    zones: list[dict[str, Any]] = []
    for number, township in enumerate(layout.townships):
        town = township.town
        psap = psap_seats.setdefault((township.column // across, township.row // TOWNSHIPS_ACROSS_A_PSAP), town)
        ems = ems_seats.setdefault((township.column // TOWNSHIPS_ACROSS_A_PSAP, township.row), town)
        west, east = shapely.Polygon(township.west_side), shapely.Polygon(township.east_side)
        country = shapely.Polygon(township.border, [shapely.union(west, east).exterior])
        for shape, fire in ((west, "Fire Station 1"), (east, "Fire Station 2"), (country, "Rural Fire District")):
            in_town = shape is not country
            zones.append(
                {
                    **_IN_COUNTY,
                    "shape": shape,
                    "ESN": f"{len(zones) + 1:03d}",
                    "MSAGComm": town.upper() if in_town else f"{town.upper()} TWP",
                    "Inc_Muni": town if in_town else "Unincorporated",
                    "Post_Code": f"{number + 101:05d}",
                    "Post_Comm": town.upper(),
                    schema.PSAP: f"{psap} Dispatch",
                    schema.POLICE: f"{town} Police" if in_town else f"{psap} Sheriff District",
                    schema.FIRE: f"{town} {fire}",
                    schema.EMS: f"{ems} Ambulance",
                }
            )
    return Table.of_rows(zones)


def boundary_layers(zones: Table) -> dict[str, Table]:
    layers = {}
    for layer, service in _SERVICES.items():
        areas = _dissolve(zones, layer).items()
        layers[layer] = Table.of_rows([{"shape": shape, **_agency(name, service)} for name, shape in areas])
    county = shapely.union_all(layers[schema.PSAP]["shape"])
    layers[schema.PROVISIONING] = Table.of_rows([{"shape": county}])
    # The state is clipped to the county, because nothing may lie outside the provisioning boundary.
    layers[schema.STATE] = Table.of_rows([{"shape": county, **_IN_STATE}])
    layers[schema.COUNTY] = Table.of_rows([{"shape": county, **_IN_COUNTY}])
    towns = _dissolve(zones, "Inc_Muni", leave_out="Unincorporated")
    layers[schema.MUNICIPALITY] = Table.of_rows(
        [{"shape": shape, "Inc_Muni": town, **_IN_COUNTY} for town, shape in towns.items()]
    )
    layers[schema.ESZ] = Table(len(zones), **{name: zones[name].copy() for name in ("shape", "ESN", "MSAGComm")})
    post_offices = dict(zip(zones["Post_Code"], zones["Post_Comm"]))
    layers[schema.POSTAL] = Table.of_rows(
        [
            {"shape": shape, "Post_Code": code, "Post_Comm": post_offices[code]}
            for code, shape in _dissolve(zones, "Post_Code").items()
        ]
    )
    return layers


def zone_at(zones: Table, points: np.ndarray) -> np.ndarray:
    zone, point = shapely.STRtree(points).query(zones["shape"], predicate="contains")
    found = np.full(len(points), -1)
    found[point] = zone
    return found


def _dissolve(zones: Table, column: str, leave_out: str | None = None) -> dict[str, shapely.Geometry]:
    groups = defaultdict(list)
    for value, shape in zip(zones[column], zones["shape"]):
        groups[value].append(shape)
    return {value: shapely.union_all(shapes) for value, shapes in groups.items() if value != leave_out}


def _agency(name: str, service: str) -> dict[str, str]:
    domain = f"{name.lower().replace(' ', '-')}.example.org"
    return {
        **_IN_STATE,
        "Agency_ID": domain,
        "ServiceURI": f"sip:dispatch@{domain}",
        "ServiceURN": f"urn:emergency:service:{service}",
        "ServiceNum": "911",
        "AVcard_URI": f"https://{domain}/vcard",
        "DsplayName": name,
    }
