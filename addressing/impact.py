"""Where a call from each address would go: placed by its point, and placed by its road's range."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.containment import NOWHERE, SEVERAL, ServiceAreas, service_areas
from ..geometry.lines import as_xy, lines_of
from ..model.arrays import Array
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.settings import Setting
from ..model.vocabulary import SERVICE_ROLES, Meaning, Role
from .positions import positions_of
from .sides import sides_of
from .subaddresses import is_primary

ROADSIDE = Setting(
    "roadside_m", 30.0, "A range routes rightly if its point's agency is this near to its place, on its side."
)
_USUAL_SETBACK_M = 10.0
_CLEAR_OF_THE_LINE_M = 2.0


@dataclass(frozen=True)
class RoutingImpact:
    """Counts of primary address points. None is in more than one of `misrouted`, `unrouted` and `unmatched`."""

    addresses: int
    services: tuple[Role, ...]  # those that have boundaries
    unrouted: int  # the point has no place, or no polygon of one of the services holds it
    misrouted: int | None  # the range leads to another agency than the point, or to none; None without ranges
    unmatched: int | None  # the point routes, but no range backs it up; None without ranges

    @property
    def affected(self) -> int:
        """How many would route wrongly or not at all."""
        return self.unrouted + (self.misrouted or 0)


@dataclass(frozen=True, eq=False)
class Routes:
    """For one service, by address point: agencies as `ServiceAreas.at` gives them."""

    areas: ServiceAreas
    by_point: Array
    by_range: Array  # the same as `by_point` where the range agrees, or where there is no range to ask

    @property
    def unrouted(self) -> Array:
        return np.asarray(self.by_point == NOWHERE)

    @cached_property
    def misrouted(self) -> Array:
        return np.asarray(self.by_point != self.by_range)


def routing_impact(data: Dataset) -> RoutingImpact | None:
    """None without address points or without any service boundary."""
    routes = routes_of(data)
    if not routes:
        return None
    primary = is_primary(data[Role.ADDRESSES])
    unrouted = primary & np.any([one.unrouted for one in routes], axis=0)
    counts = int(primary.sum()), tuple(one.areas.role for one in routes), int(unrouted.sum())
    if not _has_ranges(data):
        return RoutingImpact(*counts, None, None)
    routed = primary & ~unrouted
    misrouted = routed & np.any([one.misrouted for one in routes], axis=0)
    return RoutingImpact(*counts, int(misrouted.sum()), int((routed & (positions_of(data).side < 0)).sum()))


@derived
def routes_of(data: Dataset) -> list[Routes]:
    if Role.ADDRESSES not in data or not data[Role.ADDRESSES].crs:
        return []
    services = filter(None, (service_areas(data, role) for role in SERVICE_ROLES))
    return [_routes(data, areas) for areas in services]


def _has_ranges(data: Dataset) -> bool:
    roads = data.get(Role.ROADS)
    usable = roads is not None and roads.crs and roads.has(Meaning.FROM_NUMBER) and roads.has(Meaning.TO_NUMBER)
    return bool(usable)


def _routes(data: Dataset, areas: ServiceAreas) -> Routes:
    by_point = areas.of_points(data)
    if not _has_ranges(data):
        return Routes(areas, by_point, by_point)
    by_range = areas.at(_usual_places(data))
    # Where polygons overlap the agency cannot be told, and the overlap is the fault.
    doubtful = (by_point > 0) & (by_range != by_point) & ~np.isnan(positions_of(data).expected_along)
    rows = np.flatnonzero(doubtful)
    nearby = areas.at(as_xy(_roadside(data, rows).ravel())).reshape(-1, len(rows) or 1)
    doubtful[rows] = ~((nearby == by_point[rows]) | (nearby == SEVERAL)).any(axis=0)
    return Routes(areas, by_point, np.where(doubtful & (by_range != SEVERAL), by_range, by_point))


@derived
def _usual_places(data: Dataset) -> Array:
    at = positions_of(data)
    return as_xy(at.expected_place + at.outward * _USUAL_SETBACK_M)


def _roadside(data: Dataset, rows: Array) -> Array:
    """Places around each interpolated one, on its side and segment, as boundaries are often drawn off the pavement."""
    at, lines = positions_of(data), lines_of(data[Role.ROADS])
    reach = data.setting(ROADSIDE) + data.profile.settings.get("boundary_offset_m", 0)
    length = lines.length[at.road[rows]]
    inset = np.minimum(_CLEAR_OF_THE_LINE_M, length / 2)
    to_left = np.where(sides_of(data).is_left[at.side[rows]], 1, -1).astype(np.int64)
    places = []
    for shift in (-reach, 0, reach):
        spot, leftward = lines.at(at.road[rows], np.clip(at.expected_along[rows] + shift, inset, length - inset))
        places += [spot + leftward * to_left * setback for setback in (_CLEAR_OF_THE_LINE_M, reach / 2, reach)]
    return np.array(places)
