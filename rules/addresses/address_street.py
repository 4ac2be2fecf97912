"""Address points on a street that the roads do not have."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...addressing.geocoder import Geocoder, Names
from ...addressing.lines import as_complex, lines_of, roads_near
from ...addressing.points import addresses_of
from ...addressing.reasons import STREET_REASONS, Reason, similar_streets
from ...addressing.sides import sides_of
from ...addressing.street_parser import parse_street, street_key
from ...addressing.streets import streets_of
from ...addressing.unmatched import NEARBY_M, unmatched_points
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning, Role, Severity
from ..declaration import Reach, rule
from .needs import ROADS_AND_POINTS, require_names
from .point_groups import PointGroup, point_groups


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

    It names the nearby road that is most alike, or else the nearest road.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, roads, unmatched = data[Role.ADDRESSES], data[Role.ROADS], unmatched_points(data)
    rows = unmatched.rows[unmatched.why.has(*STREET_REASONS)]
    if not len(rows):
        return
    addresses = addresses_of(points).ranges.take(rows)
    groups = list(point_groups(points, rows, addresses.street.codes, addresses.zones.kinds()))
    fields = ",".join(name for name in map(points.field_name, STREET_PARTS) if name)
    for group, nearby in zip(groups, _nearby_roads(data, [group.first for group in groups])):
        name = streets_of(points).name[group.first]
        text = tr("No road is called {street}, the street of {numbers}.")
        message = text.format(street=name, numbers=group.span)
        cause, road, fixes = _likely_cause(data, group, nearby)
        also = [] if road is None else [(roads, road)]
        yield group.fault(f"{message} {cause}".strip(), also, field=fields, value=name, fixes=fixes)


def _nearby_roads(data: Dataset, rows: Sequence[int]) -> list[list[int]]:
    """For each of those points, the roads around it, the nearest first."""
    roads, places = data[Role.ROADS], as_complex(data[Role.ADDRESSES].placed.xy[rows])
    place, road = roads_near(roads, places, NEARBY_M)
    distance = lines_of(roads).project(road, places[place]).distance.round(2)
    names = [key or "" for key in streets_of(roads).key.take(road).tolist()]
    low = sides_of(data).ranges.low.reshape(2, -1).max(axis=0)[road]
    nearby: list[list[int]] = [[] for _ in rows]
    for meters, _, _, position, row in sorted(
        zip(distance.tolist(), names, low.tolist(), place.tolist(), road.tolist())
    ):
        if meters <= NEARBY_M:
            nearby[position].append(row)
    return nearby


def _likely_cause(data: Dataset, group: PointGroup, nearby: list[int]) -> tuple[str, int | None, list[Fix]]:
    """A sentence, the road that it names, and a fix."""
    if not nearby:
        return "", None, []
    streets = streets_of(data[Role.ROADS])
    nearest_of = {key: row for row in reversed(nearby) if (key := streets.key[row])}
    similar = similar_streets(streets_of(group.points).key[group.first], list(nearest_of))
    if not similar:
        name = streets.name[nearby[0]]
        text = (
            tr("The nearest road is {street}; a road may be missing.") if name else tr("The nearest road has no name.")
        )
        return text.format(street=name), nearby[0], []
    reason, key = min(similar, key=lambda one: nearby.index(nearest_of[one[1]]))
    road = nearest_of[key]
    text = {
        Reason.DIRECTIONAL: tr("{street} is nearby, and differs in its directional."),
        Reason.TYPE: tr("{street} is nearby, and differs in its type."),
        Reason.STREET: tr("{street} is nearby, and may be the same street."),
    }[reason]
    return text.format(street=streets.name[road]), road, _renaming(data, group, road)


def _renaming(data: Dataset, group: PointGroup, road: int) -> list[Fix]:
    """Renames the first point, and those that the road's street would then hold: the rest may be on another street."""
    sides, streets = sides_of(data), streets_of(data[Role.ROADS])
    values = _name_values(group, sides.roads, road)
    if not values:
        return []
    on_street = np.flatnonzero(sides.ranges.street.codes == sides.ranges.street.codes[road])
    renamed = addresses_of(group.points).ranges.take(
        np.array(group.rows), Column.of([streets.key[road]] * len(group.rows))
    )
    held = Geocoder([Names(on_street, sides.ranges.take(on_street))]).match(renamed).count > 0
    rows = [row for row, is_held in zip(group.rows, held.tolist()) if is_held or row == group.first]
    return [
        replace(group, rows=rows).fix(tr("Change the street to {street}").format(street=streets.name[road]), values)
    ]


def _name_values(group: PointGroup, roads: Layer, road: int) -> dict[str, Any]:
    """The points' name fields with the road's name; nothing if they cannot hold it."""
    points, name = group.points, streets_of(roads).name[road]
    parsed = parse_street(name)
    copied = [roads.text(part)[road] for part in STREET_PARTS]
    legacy = [roads.text(part)[road] for part in LEGACY_STREET_PARTS]
    in_name = {Meaning.STREET_NAME: " ".join(filter(None, parsed[:5])), Meaning.POST_TYPE: " ".join(parsed[5:]).strip()}
    for parts in (
        dict(zip(STREET_PARTS, copied)),
        dict(zip(STREET_PARTS, parsed)),
        in_name,
        {Meaning.STREET_NAME: name},
    ):
        kept = {part: parts.get(part) or None for part in STREET_PARTS if points.has(part)}
        if street_key(" ".join(filter(None, kept.values()))) == street_key(name):
            break
    else:
        kept = {}
    others = {
        Meaning.FULL_STREET_NAME: name,
        **dict(zip(LEGACY_STREET_PARTS, legacy if any(legacy) else parsed.legacy())),
    }
    in_use = {Meaning.FULL_STREET_NAME, *(LEGACY_STREET_PARTS if streets_of(points).legacy_key[group.first] else ())}
    values = {**kept, **{part: value or None for part, value in others.items() if part in in_use}}
    return {field: value for part, value in values.items() if (field := points.field_name(part))}
