"""Gaps and overlaps as faults, but for their count of addresses, which changes with each edit to a point."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
import shapely

from ...addressing.identity import identities, in_identity_order
from ...geometry.boundaries.bends import drawn_pieces
from ...geometry.boundaries.coverage import Cover, compared, covered, overlapping_pairs
from ...geometry.boundaries.covers import (
    MUST_COVER,
    MUST_NOT_OVERLAP,
    cover_name,
    judged_covers,
    mixes_services,
    provisioning_covers,
)
from ...geometry.boundaries.pieces import (
    NOISE_M,
    Limits,
    addresses_in,
    as_one,
    grown,
    place_key,
    polygon_parts,
    size_text,
    spot_in,
    with_addresses,
)
from ...geometry.containment import polygon_names, service_urns, specialty_of_urn
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import Role
from ...model.wording import listed_once
from ...repairs.areas import give_area, take_area

_MOST_FIXES = 3
_RIM_M = 5 * NOISE_M
# A polygon that only touches a gap at a corner does not border it.
_SHORTEST_BORDER_M = 0.1


class Seams(NamedTuple):
    """The gaps, or the overlaps, of one set of polygons."""

    cover: Cover
    are_gaps: bool
    faults: list[Fault]
    slivers: list[shapely.Geometry]


def gaps_of(data: Dataset) -> list[Seams]:
    """Layers of one role fill the provisioning area together."""
    covers = judged_covers(data, "boundary.gap", MUST_COVER)
    roles = dict.fromkeys(cover.role for cover in covers)
    teams = [tuple(cover for cover in covers if cover.role is role) for role in roles]
    return [_gaps(team[0].layer, team, provisioning_covers(data), Limits.of(data)) for team in teams]


def overlaps_of(data: Dataset) -> list[Seams]:
    covers = judged_covers(data, "boundary.overlap", MUST_NOT_OVERLAP)
    return [_overlaps(*cover, Limits.of(data)) for cover in covers if not mixes_services(cover)]


def counting_addresses(data: Dataset, faults: Sequence[Fault]) -> Iterator[Fault]:
    for fault, count in zip(faults, addresses_in(data, [fault.area for fault in faults])):
        yield replace(fault, message=with_addresses(fault.message, count), addresses=count)


@derived
def _gaps(layer: Layer, team: tuple[Cover, ...], provisioning: tuple[Cover, ...], limits: Limits) -> Seams:
    if provisioning and layer.role is not Role.PROVISIONING:
        pieces = drawn_pieces([*team, *provisioning], partial(compared, provisioning, shapely.difference, team), limits)
    else:
        pieces = drawn_pieces(team, partial(_holes, team), limits)
    return Seams(team[0], True, [_gap(team[0], area) for area in pieces.real], list(pieces.slivers))


def _holes(team: Sequence[Cover], crs: str) -> shapely.Geometry:
    filled = shapely.union_all([covered(*cover.drawn_in(crs)) for cover in team])
    outlines = shapely.polygons(shapely.get_exterior_ring(polygon_parts(filled)))
    return shapely.difference(shapely.union_all(outlines), filled)


def _gap(cover: Cover, area: shapely.Geometry) -> Fault:
    layer = cover.layer
    touching, bordering = around(cover, area)
    names = {polygon_names(layer)[row] for row in bordering}
    if len(names) > 1:
        message = tr("{layer} has a gap of {size} between {names}.")
    elif bordering:
        message = tr("{layer} has a gap of {size} in or beside {names}.")
    else:
        message = tr("{layer} has no polygon for {size} of the provisioning area.")
    return Fault(
        layer,
        None,
        message.format(layer=cover_name(cover), size=size_text(area, layer), names=listed_once(names)),
        related=[(layer, row) for row in bordering],
        at=spot_in(area),
        area=area,
        fixes=[give_area(layer, row, area, touching) for row in bordering[:_MOST_FIXES]],
        key=f"{cover.role} {place_key(area, layer.plane)}",
    )


def around(cover: Cover, area: shapely.Geometry) -> tuple[list[int], list[int]]:
    """The polygons that touch an area, and those that border it, with the longest border first."""
    placed, rim = cover.layer.placed, grown(area, _RIM_M)
    rows = placed.tree.query(rim, predicate="intersects")
    rows = rows[cover.rows[rows]]
    lengths = (shapely.area(shapely.intersection(placed.geometry[rows], rim)) / _RIM_M).tolist()
    ranked = sorted(zip(lengths, identities(cover.layer, rows), rows.tolist()), key=_longest_first)
    return [row for _, _, row in ranked], [row for length, _, row in ranked if length > _SHORTEST_BORDER_M]


def _longest_first(border: tuple[float, str, int]) -> tuple[float, str]:
    # Rounded, so that noise does not choose between equal borders.
    return -float(f"{border[0]:.2g}"), border[1]


@derived
def _overlaps(layer: Layer, service: Role | None, limits: Limits) -> Seams:
    seams = Seams(Cover(layer, service), False, [], [])
    pairs = overlapping_pairs(seams.cover)
    specialty = _specialties(layer)
    pairs = pairs[specialty[pairs[:, 0]] == specialty[pairs[:, 1]]]
    pairs = np.where(in_identity_order(layer, *pairs.T)[:, None], pairs, pairs[:, ::-1])
    for first, second in pairs.tolist():
        pieces = drawn_pieces([seams.cover], partial(_shared, seams.cover, first, second), limits)
        seams.slivers.extend(pieces.slivers)
        if len(pieces.real):
            seams.faults.append(_overlap(seams.cover, first, second, pieces.real))
    return seams


def _shared(cover: Cover, first: int, second: int, crs: str) -> shapely.Geometry:
    return shapely.intersection(*cover.drawn_in(crs).layer.placed.geometry[[first, second]])


def _specialties(layer: Layer) -> Array:
    """Polygons compete only where these are equal: an air ambulance rightly flies over ground ambulances."""
    urns = service_urns(layer)
    return (urns if layer.role is Role.OTHER_SERVICE else urns.map(specialty_of_urn)).codes


def _overlap(cover: Cover, first: int, second: int, parts: Array) -> Fault:
    layer, area, names = cover.layer, as_one(parts), polygon_names(cover.layer)
    # The larger polygon is the likelier to have been drawn over the smaller.
    larger, smaller = sorted((first, second), key=lambda row: -float(f"{shapely.area(layer.placed.geometry[row]):.3g}"))
    fixes = [*take_area(layer, larger, area, keeper=smaller), *take_area(layer, smaller, area, keeper=larger)]
    if not fixes:
        message = tr("In {layer}, {first} and {second} cover the same {size}. One is probably a copy.")
    elif len(parts) > 1:
        message = tr("In {layer}, {first} and {second} overlap by {size}, in {count:,} places.")
    else:
        message = tr("In {layer}, {first} and {second} overlap by {size}.")
    size = size_text(area, layer)
    text = message.format(
        layer=cover_name(cover), first=names[first], second=names[second], size=size, count=len(parts)
    )
    return Fault(layer, first, text, related=[(layer, second)], at=spot_in(area), area=area, fixes=fixes)
