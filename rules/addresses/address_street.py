"""Address points on a street that the roads do not have."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...addressing.geocoder import road_geocoder
from ...addressing.names.street_parser import parse_street, street_key
from ...addressing.points import addresses_of
from ...addressing.reasons import STREET_REASONS, Reason, similar_streets
from ...addressing.sides import sides_of
from ...addressing.streets import streets_of
from ...addressing.unmatched import NEARBY_M, unmatched_points
from ...geometry.lines import as_complex, lines_of, roads_near
from ...model.arrays import Array, mask_of
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning, Role, Severity
from ..attributes.links import have_no_road
from ..declaration import Reach, rule
from .needs import ROADS_AND_POINTS, require_names
from .point_groups import PointGroup, point_groups


class _Cause(NamedTuple):
    sentence: str
    road: int | None = None  # the one that it names
    suggestion: str | None = None  # that road's street, if the points probably mean it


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
    is left out.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points, roads, unmatched = data[Role.ADDRESSES], data[Role.ROADS], unmatched_points(data)
    rows = unmatched.rows[unmatched.why.has(*STREET_REASONS) & ~have_no_road(points, unmatched.rows)]
    if not len(rows):
        return
    addresses = addresses_of(points).ranges.take(rows)
    groups = list(point_groups(points, rows, addresses.street.codes, addresses.zones.kinds()))
    fields = ",".join(name for name in map(points.field_name, STREET_PARTS) if name)
    causes = [
        _likely_cause(data, group, nearby)
        for group, nearby in zip(groups, _nearby_roads(data, [group.first for group in groups]))
    ]
    would_match = _would_match(data, groups, causes)
    for group, cause in zip(groups, causes):
        name = streets_of(points).name[group.first]
        message = tr("No road is called {street} (house numbers: {numbers}).").format(street=name, numbers=group.span)
        also = [] if cause.road is None else [(roads, cause.road)]
        fixes = _renaming(group, roads, cause, would_match)
        yield group.fault(f"{message} {cause.sentence}".strip(), also, field=fields, value=name, fixes=fixes)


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


def _likely_cause(data: Dataset, group: PointGroup, nearby: list[int]) -> _Cause:
    if not nearby:
        return _Cause("")
    streets = streets_of(data[Role.ROADS])
    nearest_of = {key: row for row in reversed(nearby) if (key := streets.key[row])}
    similar = similar_streets(streets_of(group.points).key[group.first], sorted(nearest_of))
    if not similar:
        name = streets.name[nearby[0]]
        text = (
            tr("The nearest road is {street}; a road may be missing.") if name else tr("The nearest road has no name.")
        )
        return _Cause(text.format(street=name), nearby[0])
    reason, key = min(similar, key=lambda one: nearby.index(nearest_of[one[1]]))
    text = {
        Reason.DIRECTIONAL: tr("{street} is nearby, and differs in its directional."),
        Reason.TYPE: tr("{street} is nearby, and differs in its type."),
        Reason.STREET: tr("{street} is nearby, and may be the same street."),
    }[reason]
    return _Cause(text.format(street=streets.name[nearest_of[key]]), nearest_of[key], key)


def _would_match(data: Dataset, groups: Sequence[PointGroup], causes: Sequence[_Cause]) -> Array:
    """Which points a side would hold under the suggested name."""
    points = data[Role.ADDRESSES]
    rows = np.concatenate([group.rows for group in groups])
    suggested = Column.of(cause.suggestion for group, cause in zip(groups, causes) for _ in group.rows)
    held = road_geocoder(data).match(addresses_of(points).ranges.take(rows, suggested)).count > 0
    return mask_of(rows[held], len(points))


def _renaming(group: PointGroup, roads: Layer, cause: _Cause, would_match: Array) -> list[Fix]:
    """Renames only the points that would then match: the rest may be on another street."""
    rows = [row for row in group.rows if would_match[row]]
    if not rows or cause.road is None:
        return []
    values = _name_values(group, roads, cause.road)
    title = tr("Change the street to {street}").format(street=streets_of(roads).name[cause.road])
    return [replace(group, rows=rows).fix(title, values)] if values else []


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
