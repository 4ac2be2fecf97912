"""Faults in boundaries, and features that disagree with them."""

from __future__ import annotations

import numpy as np
import shapely

from .. import schema
from ..schema import ADDRESSES, ROADS
from .sites import Planted, Sites, plants


def _patch(sites: Sites, layer: str, width: float, height: float) -> tuple[shapely.Polygon, int, int]:
    """A rectangle in an empty field, the polygon that holds it, and the nearest other polygon."""
    x, y = sites.field()
    patch = shapely.box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)
    holder, neighbor = np.argsort(shapely.distance(sites.tables[layer]["shape"], patch), kind="stable")[:2]
    return patch, int(holder), int(neighbor)


@plants("geometry.invalid")
def spike_in_a_town_limit(sites: Sites) -> Planted:
    towns = sites.tables[schema.MUNICIPALITY]
    ring = shapely.get_coordinates(towns["shape"][0])
    corner = int(np.argmax(ring[1:].sum(axis=1))) + 1
    towns["shape"][0] = shapely.Polygon(np.insert(ring, corner, [ring[corner], ring[corner] - 40], axis=0))
    return schema.MUNICIPALITY, 0, f"The town limit of {towns['Inc_Muni'][0]} has a spike without width"


@plants("boundary.gap")
def field_without_a_fire_district(sites: Sites) -> Planted:
    patch, holder, _ = _patch(sites, schema.FIRE, 160, 120)
    districts = sites.tables[schema.FIRE]
    districts["shape"][holder] -= patch
    return schema.FIRE, None, f"{districts['DsplayName'][holder]} has a hole of 160 by 120 m"


@plants("boundary.overlap", also="boundary.zone-straddles")
def field_with_two_ambulances(sites: Sites) -> Planted:
    patch, _, neighbor = _patch(sites, schema.EMS, 160, 120)
    areas = sites.tables[schema.EMS]
    areas["shape"][neighbor] |= patch
    return schema.EMS, neighbor, f"{areas['DsplayName'][neighbor]} also claims 160 by 120 m of its neighbor"


@plants("boundary.sliver")
def hairline_gap(sites: Sites) -> Planted:
    patch, holder, _ = _patch(sites, schema.POLICE, 12, 0.04)
    areas = sites.tables[schema.POLICE]
    areas["shape"][holder] -= patch
    return schema.POLICE, None, f"{areas['DsplayName'][holder]} has a hole of 12 m by 4 cm"


@plants("boundary.zone-straddles")
def zone_with_two_psaps(sites: Sites) -> Planted:
    patch, holder, neighbor = _patch(sites, schema.PSAP, 280, 280)
    areas, zones = sites.tables[schema.PSAP], sites.tables[schema.ESZ]
    areas["shape"][holder] -= patch
    areas["shape"][neighbor] |= patch
    zone = int(np.argmax(shapely.contains(zones["shape"], patch)))
    return schema.ESZ, zone, f"A field in zone {zones['ESN'][zone]} belongs to {areas['DsplayName'][neighbor]}"


@plants("boundary.outside", also="boundary.road-attribute")
def road_in_the_next_county(sites: Sites) -> Planted:
    last_in_county = sites.road("rural", shapely.bounds(sites.roads["shape"])[:, 0] == 0)
    vertices = shapely.get_coordinates(sites.roads["shape"][last_in_county])
    spur = sites.spur_from(vertices[np.argmin(vertices[:, 0])], np.array([-1.0, 0.0]), last_in_county)
    return ROADS, spur.segment([(0, 0), (180, 0)]), f"{spur} lies west of the county line"


@plants("boundary.point-attribute")
def town_house_called_unincorporated(sites: Sites) -> Planted:
    house = sites.house()
    sites.points["Inc_Muni"][house] = "Unincorporated"
    return ADDRESSES, house, f"{sites.address_of(house)} is in town but says Unincorporated"


@plants("boundary.road-attribute")
def country_road_said_to_be_in_town(sites: Sites) -> Planted:
    road = sites.road("rural", sites.has_previous() & sites.roads["has_homes"].astype(bool))
    town = sites.roads["IncMuni_L"][road] = sites.roads["PostComm_L"][road].title()
    return ROADS, road, f"The left side of {sites.street_of(road)} is in the country but says {town}"
