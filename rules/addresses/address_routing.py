"""Addresses whose calls would reach the wrong agency, or none."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.impact import Routes, routes_of
from ...addressing.positions import positions_of
from ...addressing.repeats import within_zones
from ...addressing.streets import streets_of
from ...addressing.subaddresses import is_primary
from ...geometry.containment import NOWHERE, SERVICE_SOURCES, in_any_language
from ...geometry.strays import stray_rows
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.vocabulary import Role, Severity
from ...repairs.streets import road_cause
from ..declaration import Reach, SkipError, rule
from .address_causes import commonest_cause, point_cause
from .needs import ROADS_AND_POINTS
from .point_groups import PointGroup, point_groups


@rule(
    "address.misroute",
    Severity.WARNING,
    title="Calls would route wrongly or not at all",
    why="The agency that answers a call should not depend on whether the point or the road's range placed it.",
    how="Check the point and the boundary. Split the road where it crosses the boundary, sharing out its ranges.",
    reach=Reach.STREET,
    needs=[Role.ADDRESSES],
    reads=(*ROADS_AND_POINTS, *SERVICE_SOURCES),
    spatial=True,
)
def misrouted_address(data: Dataset) -> Iterator[Fault]:
    """A primary point is in no PSAP, law, fire or EMS polygon, or in another agency's than its place on its range.

    The range agrees if the point's agency is within `roadside_m` of that place, on the same side and segment. There is
    one finding for the points of a street, in one zone, that have the same outcome.
    """
    points, routes = data[Role.ADDRESSES], routes_of(data)
    if not routes:
        raise SkipError(tr("no PSAP, law, fire or EMS boundaries"))
    faulty = [one.unrouted | one.misrouted for one in routes]
    rows = np.flatnonzero(np.any(faulty, axis=0) & is_primary(points) & ~np.isnan(points.placed.xy[:, 0]))
    outcomes = [
        np.where(wrong[rows], agencies[rows], -1)
        for one, wrong in zip(routes, faulty)
        for agencies in (one.by_point, one.by_range)
    ]
    streets = within_zones(points, rows, streets_of(points).key.codes[rows])
    is_stray = np.isin(rows, stray_rows(data, points))
    for group in point_groups(points, rows, streets, is_stray, *outcomes):
        row = group.first
        causes = " ".join(_outcome(one, row) for one, wrong in zip(routes, faulty) if wrong[row])
        text = tr("{address}: {causes}") if len(group.numbers) == 1 else tr("{numbers} {street}: {causes}")
        street = streets_of(points).name[row] or tr("with no street")
        message = text.format(address=group.label or tr("A point"), numbers=group.span, street=street, causes=causes)
        by_range = any(one.misrouted[row] for one in routes)
        also = [(data[Role.ROADS], int(positions_of(data).road[row]))] if by_range else []
        agencies = (one.areas.name.values[max(code[row], 0)] for one in routes for code in (one.by_point, one.by_range))
        value = ", ".join(in_any_language(name or "∅") for name in agencies)
        left_to = "geometry.stray" if is_stray[group.position] else ""
        yield group.fault(message, also, field="", value=value, cause=_cause(data, group, by_range), left_to=left_to)


def _cause(data: Dataset, group: PointGroup, by_range: bool) -> str:
    """That of the finding on the points' position if they have one; or else the road that the boundary cuts."""
    if not by_range:
        return point_cause(group.points, group.first)
    return commonest_cause(data, group) or road_cause(data, int(positions_of(data).road[group.first]))


def _outcome(routes: Routes, row: int) -> str:
    service = {Role.PSAP: tr("PSAP"), Role.LAW: tr("Law"), Role.FIRE: tr("Fire"), Role.EMS: tr("EMS")}[
        routes.areas.role
    ]
    if routes.by_point[row] == NOWHERE:
        text = tr("{service} has no polygon at the point.")
    elif routes.by_range[row] == NOWHERE:
        text = tr("{service} is {by_point} at the point, but has no polygon at the range.")
    else:
        text = tr("{service} is {by_point} at the point, but {by_range} at the range.")
    names = routes.areas.name.values
    return text.format(service=service, by_point=names[routes.by_point[row]], by_range=names[routes.by_range[row]])
