"""Where each address point stands beside the side that holds it, and where its number says that it should."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.lines import as_complex, lines_of, roads_near
from ..geometry.strays import stray_rows
from ..model.arrays import Array, best_in_group
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.vocabulary import Role
from .points import geocoded_points, matched_numbers
from .sides import sides_of


@dataclass(frozen=True, eq=False)
class Positions:
    """Arrays by address point, in meters. An unmatched point has the side -1; what cannot be measured is NaN."""

    side: Array  # of several that hold it, the nearest
    road: Array
    place: Array  # the point itself, as x + iy; a stray has no place
    along: Array  # from the road's start to the spot nearest to the point
    distance: Array
    depth: Array  # at right angles to the road: negative across the road from its side
    overshoot: Array  # past the road's start or end
    expected_along: Array  # interpolated from its number
    expected_place: Array
    outward: Array  # the direction from the expected place to its side of the road


@derived
def positions_of(data: Dataset) -> Positions:
    points, sides, matches = data[Role.ADDRESSES], sides_of(data), geocoded_points(data)
    lines, place = lines_of(sides.roads), as_complex(points.placed.xy).copy()
    place[stray_rows(data, points)] = np.nan
    address, side = matches.address, matches.target
    road, to_left = sides.row[side], np.where(sides.is_left[side], 1, -1).astype(np.int64)
    seen = lines.project(road, place[address])
    depth = seen.offset * to_left

    chosen = matches.count[address] == 1
    tied = np.flatnonzero(~chosen)
    ends = sides.ranges.low[side[tied]], sides.ranges.high[side[tied]]
    distance = seen.distance[tied].round(2)
    chosen[
        tied[
            best_in_group(address[tied], distance, depth[tied] < 0, *ends, -to_left[tied], sides.precedence[side[tied]])
        ]
    ] = True

    start, span = sides.start[side], (sides.end - sides.start)[side]
    share = np.divide(matched_numbers(data)[address] - start, span, np.full(len(side), 0.5), where=span != 0)
    expected_along = share * lines.length[road]
    expected_place, leftward = lines.at(road, expected_along)

    pair = np.full(len(points), -1, np.int64)
    pair[address[chosen]] = np.flatnonzero(chosen)
    measures = seen.along, seen.distance, depth, seen.overshoot, expected_along, expected_place, leftward * to_left
    return Positions(
        np.append(side, -1)[pair],
        np.append(road, -1)[pair],
        place,
        *(np.append(values, np.nan)[pair] for values in measures),
    )


def nearest_on_street(data: Dataset, places: Array, streets: Array, radius: Array | float) -> tuple[Array, Array]:
    """For each place, the side of its street that it stands nearest to, and how far away. -1 beyond the radius.

    Streets are given by their codes in `sides_of(data).ranges.street`.
    """
    sides = sides_of(data)
    place, road = roads_near(sides.roads, places, radius)
    on_street = sides.ranges.street.codes[road] == streets[place]
    place, road = place[on_street], road[on_street]
    seen = lines_of(sides.roads).project(road, places[place])
    side = np.where(seen.offset >= 0, road, sides.opposite(road))
    ranges = sides.ranges
    ties = seen.overshoot.round(2), ranges.low[side], ranges.high[side], seen.along.round(2), sides.precedence[side]
    best = best_in_group(place, seen.distance.round(2), *ties)
    nearest, distance = np.full(len(places), -1, np.int64), np.full(len(places), np.inf)
    nearest[place[best]], distance[place[best]] = side[best], seen.distance[best]
    return np.where(distance <= radius, nearest, -1), distance
