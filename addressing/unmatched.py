"""The address points that no side holds: why, and which side of their street they stand by."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..model.arrays import Array
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.vocabulary import Role
from .geocoder import road_geocoder
from .lines import as_complex, lines_of
from .points import addresses_of, geocoded_points
from .positions import nearest_on_street
from .reasons import Explanations, Reason, explain
from .sides import sides_of
from .streets import streets_of

NEARBY_M = 250.0  # as far as the dock looks around an edit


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
    why = explain(road_geocoder(data), addresses, legacy_street=streets_of(points).legacy_key.take(rows))
    known = np.flatnonzero(why.has(Reason.NUMBER, Reason.PARITY, Reason.ZONE))
    streets = addresses.street.codes_in(sides.ranges.street)
    # Under an alias or a legacy name, its street is that of the side that comes nearest.
    streets = np.where(streets > 0, streets, np.append(sides.ranges.street.codes, -1)[why.target])
    beside = np.full(len(rows), -1)
    if len(known):
        beside[known], _ = nearest_on_street(data, as_complex(points.placed.xy[rows[known]]), streets[known], NEARBY_M)

    # Beside its own zone's street of that name, it is no matter that another town's street holds the number.
    held_elsewhere = np.flatnonzero(why.has(Reason.ZONE) & (beside >= 0))
    holder, nearest = why.target[held_elsewhere], beside[held_elsewhere]
    at_home = addresses.zones.agree(held_elsewhere, sides.ranges.zones, nearest)
    place = as_complex(points.placed.xy[rows[held_elsewhere]])
    far = ~(lines_of(sides.roads).project(sides.row[holder], place).distance <= NEARBY_M)
    return Unmatched(rows, _as_out_of_range(why, held_elsewhere[at_home & far], beside), beside)


def _as_out_of_range(why: Explanations, positions: Array, beside: Array) -> Explanations:
    reasons, target = why.reason.tolist(), why.target.copy()
    for position in positions.tolist():
        reasons[position] = Reason.NUMBER
    target[positions] = beside[positions]
    return replace(why, reason=Column.of(reasons), target=target)
