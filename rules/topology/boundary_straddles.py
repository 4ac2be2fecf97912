"""An emergency service zone has one PSAP and one responder of each kind."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import shapely

from ...geometry.boundaries.coverage import Cover, crs_names
from ...geometry.boundaries.covers import has_polygons, service_name
from ...geometry.boundaries.crossings import Division, division_of
from ...geometry.boundaries.edges import edges_of
from ...geometry.boundaries.pieces import is_wider, polygon_parts, size_text, spot_in
from ...geometry.boundaries.territory import TOLERANCE
from ...geometry.containment import SERVICE_SOURCES, polygon_names, service_areas
from ...model.arrays import Array, first_equal_rows
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.language import labeled, tr
from ...model.layer import Layer
from ...model.vocabulary import SERVICE_ROLES, Role, Severity
from ...model.wording import listed_once
from ..declaration import Reach, SkipError, rule
from .seams import counting_addresses


@rule(
    "boundary.zone-straddles",
    Severity.WARNING,
    title="Emergency service zone has two agencies of one kind",
    why="An ESN stands for one set of agencies, so some calls from the zone go one way by ESN and another by location.",
    how="Make the two boundaries agree, or give the smaller part an ESN of its own.",
    reach=Reach.LAYER,
    needs=[Role.ESZ],
    reads=(*SERVICE_SOURCES, Role.ADDRESSES),
    spatial=True,
)
def zone_straddles(data: Dataset) -> Iterator[Fault]:
    """Part of an ESZ is served by another PSAP, law, fire or EMS agency than most of it.

    The part is wider than `boundary_tolerance_m`, and is not in an overlap of the two agencies. One finding a zone.
    """
    zones = data[Role.ESZ]
    found = [service_areas(data, role) for role in SERVICE_ROLES]
    others = [areas for areas in found if areas and areas.layer is not zones]
    covers = tuple(Cover(one.layer, None if one.layer.role is one.role else one.role) for one in others)
    if not covers or not has_polygons(zones):
        raise SkipError(tr("no PSAP, law, fire or EMS layer"))
    return counting_addresses(data, _faults(zones, covers, data.setting(TOLERANCE)))


@derived
def _faults(zones: Layer, covers: tuple[Cover, ...], tolerance: float) -> list[Fault]:
    by_zone = defaultdict(list)
    for cover in covers:
        for row, straddle in _straddles(zones, cover, tolerance).items():
            by_zone[row].append((cover.role, *straddle))
    faults = []
    for row, straddles in by_zone.items():
        sentence = tr("For {service}, most of it has {main}, but {size} has {others}.")
        sentences = [
            sentence.format(
                service=service_name(role), main=main, size=size_text(area, zones), others=listed_once(others)
            )
            for role, main, others, area in straddles
        ]
        area = shapely.union_all([area for *_, area in straddles])
        message = labeled(polygon_names(zones)[row], " ".join(sentences))
        faults.append(Fault(zones, row, message, at=spot_in(area), area=area))
    return faults


@derived
def _straddles(zones: Layer, cover: Cover, tolerance: float) -> dict[int, tuple[str, list[str], shapely.Geometry]]:
    """By zone: its main agency, the others, and their part of it. As in `compared`, it must show in each CRS."""
    readings = [
        _straddles_as_drawn(Cover(zones).drawn_in(crs).layer, division_of(*cover.drawn_in(crs)), tolerance)
        for crs in crs_names([Cover(zones), cover])
    ]
    return {row: found for row, found in readings[0].items() if all(row in reading for reading in readings)}


def _straddles_as_drawn(
    zones: Layer, agencies: Division, tolerance: float
) -> dict[int, tuple[str, list[str], shapely.Geometry]]:
    placed, found = agencies.cover.layer.placed, {}
    for row in _suspects(zones, agencies).tolist():
        zone = zones.placed.geometry[row]
        rows = placed.tree.query(zone, predicate="intersects")
        rows = rows[agencies.codes[rows] > 0]
        parts = shapely.intersection(placed.geometry[rows], zone)
        shares = {
            agencies.name_of(code): shapely.union_all(polygon_parts(parts[agencies.codes[rows] == code]))
            for code in np.unique(agencies.codes[rows[shapely.area(parts) > 0]]).tolist()
        }
        if len(shares) < 2:
            continue
        main = min(shares, key=lambda name: (-float(f"{shares[name].area:.3g}"), name))
        strays = {name: polygon_parts(shapely.difference(share, shares[main])) for name, share in shares.items()}
        strays = {name: pieces[is_wider(pieces, tolerance)] for name, pieces in strays.items()}
        others = [name for name, pieces in strays.items() if len(pieces)]
        if others:
            found[row] = main, others, shapely.union_all(np.concatenate(list(strays.values())))
    return found


def _suspects(zones: Layer, agencies: Division) -> Array:
    """The zones that a border other than a zone's own touches, and those in several parts."""
    known, borders = edges_of(zones.placed).key, agencies.borders
    is_new = first_equal_rows(np.concatenate([known, borders.key]))[len(known) :] >= len(known)
    touched = zones.placed.tree.query(borders.take(np.flatnonzero(is_new)).lines(), predicate="intersects")[1]
    return np.union1d(touched, np.flatnonzero(shapely.get_num_geometries(zones.placed.geometry) > 1))
