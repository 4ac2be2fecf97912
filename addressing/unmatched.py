"""The address points that no side holds: why, and which side of their street they stand by."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geometry.lines import as_complex, lines_of
from ..model.arrays import Array, best_in_group, join, objects
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.vocabulary import Role
from .geocoder import road_geocoder
from .one_layer_parts import parts_on_one_layer
from .points import addresses_of, geocoded_points
from .positions import nearest_on_street
from .reasons import Explanations, Reason, explain
from .sides import sides_of
from .streets import streets_of
from .zones import ANYWHERE

NEARBY_M = 250.0  # as far as the dock looks around an edit
_ANOTHER_TOWN_M = 1000.0


@dataclass(frozen=True, eq=False)
class Unmatched:
    """Arrays by position in `rows`."""

    rows: Array
    why: Explanations
    beside: Array  # the nearest side of its street; -1 where none is near


@derived
def unmatched_points(data: Dataset) -> Unmatched:
    points, sides = data[Role.ADDRESSES], sides_of(data)
    rows = np.flatnonzero(geocoded_points(data).count == 0)
    addresses = addresses_of(points).ranges.take(rows)
    why = explain(road_geocoder(data), addresses, legacy_street=streets_of(points).legacy_key.take(rows), spell=False)
    known = np.flatnonzero(why.has(Reason.NUMBER, Reason.PARITY, Reason.ZONE))
    own_streets = addresses.street.codes_in(sides.ranges.street)
    # Under an alias or a legacy name, its street is that of the side that comes nearest.
    streets = np.where(own_streets > 0, own_streets, np.append(sides.ranges.street.codes, -1)[why.target])
    beside = np.full(len(rows), -1, np.int64)
    if len(known):
        beside[known], _ = nearest_on_street(data, as_complex(points.placed.xy[rows[known]]), streets[known], NEARBY_M)
        lost = known[(beside[known] < 0) & (own_streets[known] <= 0)]
        beside[lost] = _beside_fuller_names(data, rows[lost])

    return Unmatched(rows, _by_distance(data, rows, why, beside), beside)


def _beside_fuller_names(data: Dataset, rows: Array) -> Array:
    """Where only one layer records a part of the names, such as a quadrant, a point's street may be several."""
    points, omitted, beside = data[Role.ADDRESSES], parts_on_one_layer(data), np.full(len(rows), -1, np.int64)
    if omitted is None or not len(rows):
        return beside
    on_points, on_roads = (Column.of(keys) for keys in zip(*sorted(omitted.pairs)))
    point, pair = join(streets_of(points).key.take(rows).codes_in(on_points), on_points.codes)
    streets = on_roads.codes_in(sides_of(data).ranges.street)[pair]
    side, distance = nearest_on_street(data, as_complex(points.placed.xy[rows[point]]), streets, NEARBY_M)
    best = best_in_group(point, distance.round(2), pair)
    beside[point[best]] = side[best]
    return beside


def _by_distance(data: Dataset, rows: Array, why: Explanations, beside: Array) -> Explanations:
    """Of the sides in other zones that hold a number, names the nearest, unless that is in another town altogether."""
    elsewhere = np.flatnonzero(why.has(Reason.ZONE))
    if not len(elsewhere):
        return why
    points, sides = data[Role.ADDRESSES], sides_of(data)
    addresses, legacy = addresses_of(points).ranges.take(rows[elsewhere]), streets_of(points).legacy_key
    holders = road_geocoder(data).match(addresses, ANYWHERE, legacy.take(rows[elsewhere]))
    places = as_complex(points.placed.xy[rows[elsewhere]])[holders.address]
    distance = lines_of(sides.roads).project(sides.row[holders.target], places).distance
    ends = sides.ranges.low[holders.target], sides.ranges.high[holders.target]
    best = best_in_group(holders.address, distance.round(2), *ends, sides.precedence[holders.target])
    target, nearest = why.target.copy(), beside[elsewhere]
    target[elsewhere] = holders.target[best]

    at_home = (nearest >= 0) & addresses.zones.agree(
        np.arange(len(elsewhere), dtype=np.int64), sides.ranges.zones, nearest
    )
    out_of_range = elsewhere[np.where(at_home, ~(distance[best] <= NEARBY_M), distance[best] > _ANOTHER_TOWN_M)]
    reasons = objects(why.reason.tolist())
    reasons[out_of_range], target[out_of_range] = objects([Reason.NUMBER]), beside[out_of_range]
    return replace(why, reason=Column.of(reasons.tolist()), target=target)
