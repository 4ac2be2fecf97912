"""The roads around some points, whatever their names."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ..geometry.lines import as_complex, lines_of, roads_near
from ..model.arrays import Array, best_in_group, mask_of
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.vocabulary import Role
from .one_layer_parts import parts_on_one_layer
from .streets import street_keys, streets_of
from .unmatched import NEARBY_M, unmatched_points

_AROUND_A_BULB_M = 30.0
_UNMAPPED_M = 150.0
_FEWEST_UNMAPPED_STREETS = 3
_UNMAPPED_SHARE = 0.05


class Surroundings(NamedTuple):
    """Pairs of a point, by its position among those asked about, and a road."""

    point: Array
    road: Array
    distance: Array


def roads_around(data: Dataset, rows: Sequence[int]) -> Surroundings:
    roads, places = data[Role.ROADS], as_complex(data[Role.ADDRESSES].placed.xy[rows])
    point, road = roads_near(roads, places, NEARBY_M)
    distance = lines_of(roads).project(road, places[point]).distance.round(2)
    near = distance <= NEARBY_M
    return Surroundings(point[near], road[near], distance[near])


@derived
def off_the_roads(data: Dataset, reach: float) -> Array:
    """A mask of the unmatched points that front no road at all: none is within reach, or they lie beyond its end."""
    roads, points, rows = data[Role.ROADS], data[Role.ADDRESSES], unmatched_points(data).rows
    places = as_complex(points.placed.xy)[rows]
    point, road = roads_near(roads, places, reach)
    seen = lines_of(roads).project(road, places[point])
    fronting = point[(seen.distance <= reach) & (seen.overshoot <= _AROUND_A_BULB_M)]
    return mask_of(rows[~mask_of(fronting, len(rows)) & ~np.isnan(places)], len(points))


@derived
def roads_cover_only_a_part(data: Dataset) -> bool:
    """Whether many streets of the whole address layer are unknown to the roads, and lie where there are none."""
    if Role.ROADS not in data or Role.ADDRESSES not in data or not data[Role.ROADS].crs:
        return False
    roads, points, omitted = data[Role.ROADS].whole, data[Role.ADDRESSES].whole, parts_on_one_layer(data)
    streets = street_keys(points)
    unknown = streets - street_keys(roads) - {name for name, _ in (omitted.pairs if omitted else ())}
    fewest = max(_FEWEST_UNMAPPED_STREETS, _UNMAPPED_SHARE * len(streets))
    if len(unknown) < fewest:
        return False
    key = streets_of(points).key
    rows = np.flatnonzero(key.test(unknown.__contains__))
    xy = points.placed.xy[rows]
    xy = xy[best_in_group(key.codes[rows], *xy.T)]
    places = shapely.points(xy[~np.isnan(xy[:, 0])])
    near, _ = roads.placed.tree.query_nearest(places, _UNMAPPED_M, all_matches=False)
    return bool(len(places) - len(near) >= fewest)
