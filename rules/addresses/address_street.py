"""Address points on a street that the roads do not have."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from ...addressing.points import addresses_of
from ...addressing.positions import nearest_on_street
from ...addressing.reasons import STREET_REASONS, Reason, similar_streets
from ...addressing.sides import sides_of
from ...addressing.streets import streets_of
from ...addressing.surrounding_roads import roads_around
from ...addressing.unmatched import NEARBY_M, unmatched_points
from ...geometry.lines import as_complex
from ...model.arrays import best_in_group
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.vocabulary import STREET_PARTS, Role, Severity
from ...repairs.renames import renaming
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
    addresses, streets = addresses_of(points).ranges.take(rows), streets_of(points)
    groups = list(point_groups(points, rows, addresses.street.codes, addresses.zones.kinds()))
    namesakes = defaultdict(list)
    for group in groups:
        namesakes[streets.key[group.first]].append(group)
    fields = ",".join(name for name in map(points.field_name, STREET_PARTS) if name)
    for group, nearby in zip(groups, _nearby_roads(data, [group.first for group in groups])):
        name, key = streets.name[group.first], streets.key[group.first]
        roadless = roadless_cause(data, group)
        reason, road = _most_alike(data, key, nearby)
        lined = {} if roadless else _lined_streets(data, group)
        is_meant = reason is not None and streets_of(roads).key[road] in lined
        fixes = _renaming(data, group, namesakes[key], road) if is_meant else []
        text = tr("No road is called {street} (house numbers: {numbers}).").format(street=name, numbers=group.span)
        if roadless:
            hint = tr("No roads are drawn around these points.")
        else:
            hint = _likeness(data, reason, road) if is_meant else _whereabouts(data, group, lined, nearby)
        yield group.fault(
            f"{text} {hint}".strip(),
            [(roads, road)] if nearby else [],
            field=fields,
            value=name,
            fixes=fixes,
            cause=roadless or street_cause(points, group.first),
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


def _lined_streets(data: Dataset, group: PointGroup) -> dict[str | None, int]:
    """The streets that most of the points could front, the nearest first, each with one of its roads."""
    point, road, distance = roads_around(data, group.shown)
    nearest = np.full(len(group.shown), np.inf)
    np.minimum.at(nearest, point, distance)
    key = streets_of(data[Role.ROADS]).key.take(road)
    fronts = best_in_group(point * len(key.distinct) + key.codes, distance, sides_of(data).precedence[road])
    fronts = fronts[distance[fronts] <= 1.5 * nearest[point[fronts]] + _CORNER_LOT_M]
    fronts = fronts[np.lexsort((key.ranks[fronts], point[fronts], distance[fronts]))]
    keys = key.take(fronts).tolist()
    roads = dict(zip(keys[::-1], road[fronts[::-1]].tolist()))
    return {one: roads[one] for one, count in Counter(keys).most_common() if count >= _LINING_SHARE * len(group.shown)}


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


def _renaming(data: Dataset, group: PointGroup, namesakes: Sequence[PointGroup], road: int) -> list[Fix]:
    """With the points of that name in other zones, where the street runs on into them."""
    street, rows = sides_of(data).ranges.street.codes[road], []
    for other in namesakes:
        places = as_complex(group.points.placed.xy[other.rows])
        beside, _ = nearest_on_street(data, places, np.full(len(places), street), NEARBY_M)
        rows += other.rows if other is group or (beside >= 0).all() else []
    return renaming(data, sorted(rows, key=group.points.table.fids.__getitem__), road)
