"""Outer edges that a standard wants to be the same in two layers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
import shapely

from ...geometry.boundaries.bends import drawn_pieces
from ...geometry.boundaries.coverage import Cover, compared, covered
from ...geometry.boundaries.covers import BOUNDARY_ROLES, cover_name, covers_of, provisioning_covers
from ...geometry.boundaries.pieces import NOISE_M, Limits, is_wider, place_key, polygon_parts, size_text, spot_in
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import SERVICE_ROLES, Role, Severity
from ...repairs.areas import take_area
from ..declaration import Reach, SkipError, rule

SERVICES_FOLLOW_ZONES = Setting(
    "services_follow_zones", False, "Whether each service's outer edge must be that of the emergency service zones."
)
COUNTY_LINE = Setting(
    "county_line_m", 0.0, "An outer edge that runs within this distance of a county line should lie on it; 0 for never."
)


@rule(
    "boundary.outline",
    Severity.WARNING,
    title="An outer edge is not on the line that it should follow",
    why="When the state joins the authorities' data, the strip between the two lines has two responders or none.",
    how="Snap the outer edge to the other layer's, with tracing on.",
    reach=Reach.LAYER,
    watches=[],
    reads=BOUNDARY_ROLES,
    spatial=True,
)
def outline(data: Dataset) -> Iterator[Fault]:
    """A service's outer edge is not the zones', or the authority's runs beside a county line and not on it.

    The first needs `services_follow_zones`, and is left to `boundary.gap` and `boundary.outside` where there is a
    provisioning boundary. The second needs `county_line_m`; an area wider than that is taken to be meant.
    """
    zones, counties = (covers_of(data.with_roles(role)) for role in (Role.ESZ, Role.COUNTY))
    services = covers_of(data.with_roles(*SERVICE_ROLES, Role.COMBINED_SERVICES))
    territory = provisioning_covers(data)
    authority = [*territory, *zones, *covers_of(data.with_roles(Role.PSAP))]
    by_zones = data.setting(SERVICES_FOLLOW_ZONES) and zones and services and not territory
    by_counties = data.setting(COUNTY_LINE) and counties and authority
    if not by_zones and not by_counties:
        raise SkipError(tr("no two layers whose outer edges the standard compares"))
    for service in services if by_zones else ():
        yield from _off_the_zones(service, zones[0], Limits.of(data))
    if by_counties:
        yield from _off_the_county_line(authority[0], counties[0], data.setting(COUNTY_LINE), Limits.of(data))


def _off_the_zones(service: Cover, zones: Cover, limits: Limits) -> Iterator[Fault]:
    names = {"layer": cover_name(service), "other": cover_name(zones)}
    for area in _beyond(zones, service, limits):
        yield _fault(service.layer, area, tr("{layer} stops {size} short of the outer edge of {other}."), None, **names)
    for area in _beyond(service, zones, limits):
        message = tr("{layer} reaches {size} past the outer edge of {other}.")
        rows = service.layer.placed.tree.query(shapely.Point(spot_in(area)), predicate="intersects")
        rows = rows[service.rows[rows]]
        yield _fault(service.layer, area, message, int(rows[0]) if len(rows) == 1 else None, **names)


def _beyond(cover: Cover, other: Cover, limits: Limits) -> Array:
    """The areas of one that the other lacks, except in its holes, which are gaps."""
    areas = drawn_pieces([cover, other], partial(compared, [cover], shapely.difference, [other]), limits).real
    filled = shapely.union_all(shapely.polygons(shapely.get_exterior_ring(polygon_parts(covered(*other)))))
    return np.asarray(areas[~shapely.intersects(filled, shapely.point_on_surface(areas))])


def _off_the_county_line(authority: Cover, counties: Cover, width: float, limits: Limits) -> Iterator[Fault]:
    """What reaches past the county layer altogether is a gap in that layer."""
    whole, names = covered(*authority), {"layer": cover_name(authority), "other": cover_name(counties)}
    for row in counties.layer.placed.tree.query(whole, predicate="intersects").tolist():
        county = Cover(counties.layer.take(np.array([row])))
        line = shapely.boundary(counties.layer.placed.geometry[row])
        for overlay, message in (
            (shapely.difference, tr("{layer} stops short of a county line in {other}, by a strip of {size}.")),
            (shapely.intersection, tr("{layer} crosses a county line in {other}, by a strip of {size}.")),
        ):
            areas = drawn_pieces([county, authority], partial(compared, [county], overlay, [authority]), limits).real
            for area in areas[~is_wider(areas, width) & (shapely.distance(areas, line) < NOISE_M)]:
                yield _fault(authority.layer, area, message, None, **names)


def _fault(at_fault: Layer, area: shapely.Geometry, message: str, row: int | None, **names: str) -> Fault:
    text = message.format(size=size_text(area, at_fault), **names)
    fixes = [] if row is None else take_area(at_fault, row, area)
    key = f"{names['layer']} {place_key(area, at_fault.plane)}"
    return Fault(at_fault, row, text, at=spot_in(area), area=area, fixes=fixes, key=key)
