"""Address points on a street that the roads do not have."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...addressing.points import addresses_of
from ...addressing.reasons import STREET_REASONS, Reason, similar_streets
from ...addressing.sides import sides_of
from ...addressing.streets import streets_of
from ...addressing.surrounding_roads import roads_around
from ...addressing.unmatched import unmatched_points
from ...model.arrays import best_in_group, group_by
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.vocabulary import STREET_PARTS, Role, Severity
from ...repairs.renames import Misnamed, renamings
from ..attributes.links import have_no_road
from ..declaration import Reach, rule
from .address_causes import roadless_cause, street_cause
from .needs import ROADS_AND_POINTS, require_names
from .point_groups import MANY, PointGroup, point_groups

_LINING_SHARE = 2 / 3
_CORNER_LOT_M = 15.0  # a house may be this much, and half again, nearer to a cross street than to its own


@rule(
    "address.street-unknown",
    Severity.WARNING,
    title="No road has this street name",
    why="The address cannot be placed or validated on the roads, which are the fallback when its point is not found.",
    how="Correct the name on the points or on the road, add an alias, or draw the missing road.",
    reach=Reach.NEIGHBORHOOD,
    needs=[Role.ROADS, Role.ADDRESSES],
    reads=ROADS_AND_POINTS,
)
def street_unknown(data: Dataset) -> Iterator[Fault]:
    """No road, alias or legacy name is the point's street. There is one finding for a name in a zone.

    It names the nearby road that is most alike, or else the nearest road. A point whose stored segment is NO_MATCH
    is left out. The points are renamed only if they line that road, fit its ranges and repeat none of its addresses.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, roads, unmatched = data[Role.ADDRESSES], data[Role.ROADS], unmatched_points(data)
    rows = unmatched.rows[unmatched.why.has(*STREET_REASONS) & ~have_no_road(points, unmatched.rows)]
    if not len(rows):
        return
    addresses, streets, road_keys = addresses_of(points).ranges.take(rows), streets_of(points), streets_of(roads).key
    groups = list(point_groups(points, rows, addresses.street.codes, addresses.zones.kinds()))
    roadless = [roadless_cause(data, group) for group in groups]
    lined = _lined_streets(data, [[] if cause else group.shown for group, cause in zip(groups, roadless)])
    nearby = _nearby_roads(data, [group.first for group in groups])
    alike = [_most_alike(data, streets.key[group.first], near) for group, near in zip(groups, nearby)]
    meant = [road if reason and road_keys[road] in fronts else None for (reason, road), fronts in zip(alike, lined)]
    fixes = renamings(data, [Misnamed(group.rows, road) for group, road in zip(groups, meant)])
    fields = ",".join(name for name in map(points.field_name, STREET_PARTS) if name)
    for at, group in enumerate(groups):
        name, (reason, road), fix = streets.name[group.first], alike[at], fixes[at]
        text = tr("No road is called {street} (house numbers: {numbers}).").format(street=name, numbers=group.span)
        if roadless[at]:
            hint = tr("No roads are drawn around these points.")
        elif meant[at] is None:
            hint = _whereabouts(data, group, lined[at], nearby[at])
        else:
            hint = _likeness(data, reason, road)
        yield group.fault(
            f"{text} {hint}".strip(),
            [(roads, road)] if nearby[at] else [],
            field=fields,
            value=name,
            fixes=[fix] if fix else [],
            cause=roadless[at] or street_cause(points, group.first),
        )


def _nearby_roads(data: Dataset, rows: Sequence[int]) -> list[list[int]]:
    """For each of those points, the roads around it, the nearest first."""
    point, road, distance = roads_around(data, rows)
    names = [key or "" for key in streets_of(data[Role.ROADS]).key.take(road).tolist()]
    low = sides_of(data).ranges.low.reshape(2, -1).max(axis=0)[road]
    nearby: list[list[int]] = [[] for _ in rows]
    for *_, position, row in sorted(zip(distance.tolist(), names, low.tolist(), point.tolist(), road.tolist())):
        nearby[position].append(row)
    return nearby


def _most_alike(data: Dataset, key: str, nearby: list[int]) -> tuple[Reason | None, int]:
    """The nearest road with a similar name, and how it differs; or else the nearest road, if there is one."""
    keys = streets_of(data[Role.ROADS]).key
    nearest_of = {other: row for row in reversed(nearby) if (other := keys[row])}
    similar = (
        [(reason, nearest_of[other]) for reason, other in similar_streets(key, sorted(nearest_of))] if nearby else []
    )
    return min(similar, key=lambda one: nearby.index(one[1]), default=(None, nearby[0] if nearby else -1))


def _lined_streets(data: Dataset, groups: Sequence[Sequence[int]]) -> list[dict[str | None, int]]:
    """For each group, the streets that most of its points could front, the nearest first, each with a road."""
    rows, sizes = [row for group in groups for row in group], np.array(list(map(len, groups)))
    point, road, distance = roads_around(data, rows)
    nearest = np.full(len(rows), np.inf)
    np.minimum.at(nearest, point, distance)
    could_front = distance <= 1.5 * nearest[point] + _CORNER_LOT_M
    point, road, distance = point[could_front], road[could_front], distance[could_front]
    group, key = (
        np.repeat(np.arange(len(groups), dtype=np.int64), sizes)[point],
        streets_of(data[Role.ROADS]).key.take(road),
    )
    street = group_by(group, key.codes).of_row
    count = np.bincount(street[group_by(street, point).first_row])
    best = best_in_group(street, distance, sides_of(data).precedence[road])
    best = best[count >= _LINING_SHARE * sizes[group[best]]]
    lined: list[dict[str | None, int]] = [{} for _ in groups]
    for pair in best[np.lexsort((key.ranks[best], distance[best], -count[street[best]]))].tolist():
        lined[group[pair]][key[pair]] = int(road[pair])
    return lined


def _likeness(data: Dataset, reason: Reason | None, road: int) -> str:
    if reason is Reason.DIRECTIONAL:
        text = tr("{street} is nearby, and differs in its directional.")
    elif reason is Reason.TYPE:
        text = tr("{street} is nearby, and differs in its type.")
    else:
        text = tr("{street} is nearby, and may be the same street.")
    return text.format(street=streets_of(data[Role.ROADS]).name[road])


def _whereabouts(data: Dataset, group: PointGroup, lined: dict[str | None, int], nearby: list[int]) -> str:
    road = next(iter([*lined.values(), *nearby]), None)
    if road is None:
        return ""
    name = streets_of(data[Role.ROADS]).name[road]
    if not name:
        return tr("The nearest road has no name.")
    if lined and len(group.numbers) >= MANY:
        return tr("The nearest road is {street}; a road may be missing or misnamed.").format(street=name)
    return tr("The nearest road is {street}; a road may be missing.").format(street=name)
