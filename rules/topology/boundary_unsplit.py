"""Roads are split where they pass from one zone into another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import shapely

from ...addressing.identity import identities
from ...addressing.sides import on_either_side, sides_of
from ...addressing.zones import ZONE_MEANINGS
from ...addressing.zoning.zone_maps import zone_map
from ...geometry.boundaries.coverage import Cover
from ...geometry.boundaries.covers import BOUNDARY_ROLES, INFORMAL_ROLES, MUST_COVER, cover_name, covers_of
from ...geometry.boundaries.crossings import Crossing, crossings_of
from ...geometry.boundaries.territory import OVERRUN
from ...geometry.lines import drawn_lines_of
from ...geometry.network import network_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Role, Severity, Side
from ...model.wording import listed_once
from ...repairs.road_edits import split_road
from ..declaration import Reach, SkipError, rule
from .boundary_attributes import MAIN_ZONES

SPLIT_AT: Setting[tuple[str, ...]] = Setting(
    "split_at_roles",
    tuple(map(str, (*MUST_COVER, Role.MUNICIPALITY, Role.POSTAL))),
    "Roles of the boundary layers at which roads must be split.",
)


@rule(
    "network.boundary-unsplit",
    Severity.WARNING,
    title="Road is not split at a boundary",
    why="A side has one ESN, community and county, so part of its range is given to the wrong zone or responder.",
    how="Split the road at the boundary, then set each piece's zone values.",
    reach=Reach.NEIGHBORHOOD,
    needs=[Role.ROADS],
    reads=(Role.ROADS, Role.ADDRESSES, Role.ALIASES, *BOUNDARY_ROLES),
    spatial=True,
    affects_addresses=True,
)
def boundary_unsplit(data: Dataset) -> Iterator[Fault]:
    """A road reaches more than `boundary_overrun_m` plus `boundary_offset_m` into each of two zones of a layer.

    The distance is from the boundary, so a road along it does not count. The layers are those of `split_at_roles`,
    and polygons with one name are one zone. One finding for the road; a notice if it crosses only postal areas.
    A crossing within `right_of_way_m` of the intersection at which the road ends does not count, and a road with
    neither ranges nor zones among roads that have them, such as a bridge, is not judged.
    """
    covers = covers_of(layer for layer in data.layers if layer.role in set(BOUNDARY_ROLES) & {*data.setting(SPLIT_AT)})
    if not covers:
        raise SkipError(tr("no boundary layer that it applies to"))
    crossed: dict[int, dict[Cover, list[Crossing]]] = defaultdict(dict)
    for cover in sorted(covers, key=_most_telling_first):
        for row, crossings in crossings_of(data, cover).items():
            if kept := [crossing for crossing in crossings if not _reaches_a_cross_street(data, row, crossing)]:
                crossed[row][cover] = kept
    judged = _judged_roads(data) if crossed else ()
    return (_fault(data, row, crossings) for row, crossings in crossed.items() if judged[row])


def _most_telling_first(cover: Cover) -> tuple[int, str]:
    return [Role.ESZ, Role.MUNICIPALITY, *BOUNDARY_ROLES].index(cover.role), cover.layer.key


def _reaches_a_cross_street(data: Dataset, row: int, crossing: Crossing) -> bool:
    """Where one agency has all of a main road, each side street ends a little way inside that agency's area."""
    if not (crossing.near_start or crossing.near_end):
        return False
    at_start, at_end = network_of(data).degree.reshape(2, -1)[:, row] > 2
    return bool((crossing.near_start and at_start) or (crossing.near_end and at_end))


def _judged_roads(data: Dataset) -> Array:
    roads, sides = data[Role.ROADS], sides_of(data)
    is_ours = on_either_side(sides.authoritative)
    is_bare = ~on_either_side(sides.has_range) & ~has_zones(roads) & has_zones(roads.whole).any()
    return np.asarray(is_ours & ~is_bare & (shapely.get_num_geometries(roads.placed.geometry) == 1))


def has_zones(roads: Layer) -> Array:
    return np.asarray(np.any([roads.text(zone, side).filled for zone in ZONE_MEANINGS for side in Side], axis=0))


def _fault(data: Dataset, row: int, crossings: dict[Cover, list[Crossing]]) -> Fault:
    roads = data[Role.ROADS]
    along: list[float] = []
    for place in (place for found in crossings.values() for crossing in found for place in crossing.along):
        # Boundaries that nearly coincide get one split, not a stub between two.
        if all(abs(place - chosen) > data.setting(OVERRUN) for chosen in along):
            along.append(place)
    places = drawn_lines_of(roads).xy_at(np.full(len(along), row), np.array(along))
    named = {
        cover: listed_once(zone for crossing in found for zone in crossing.zones) for cover, found in crossings.items()
    }
    crossed = [f"{cover_name(cover)} ({names})" for cover, names in named.items()]
    message = tr("{street} crosses a boundary without a split: {boundaries}.")
    fix = split_road(data, row, places, [zones for meaning in MAIN_ZONES if (zones := zone_map(data, meaning))])
    return Fault(
        roads,
        row,
        message.format(street=sides_of(data)[row].street, boundaries="; ".join(crossed)),
        at=places[0],
        fixes=[fix] if fix.edits else (),
        severity=Severity.NOTICE if all(cover.role in INFORMAL_ROLES for cover in crossings) else None,
        cause=f"road {identities(roads, np.array([row]))[0]}",
    )
