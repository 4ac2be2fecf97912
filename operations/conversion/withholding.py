"""Features that are in scope, and yet stay out of a submission."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.repeats import repeated, street_addresses, within_zones
from ...addressing.road_classes import is_path, is_ramp
from ...addressing.sides import sides_of
from ...addressing.streets import streets_of
from ...addressing.subaddresses import is_access_point, subaddress_key, subaddress_parts
from ...addressing.zones import address_tiers
from ...model.arrays import Array, group_by
from ...model.dataset import Dataset
from ...model.language import tr
from ...model.layer import Layer
from ...model.scope import stamps
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Role, Side

ONE_POINT = Setting(
    "submit_one_point_per_address", False, "Whether an access point is left out where its address has another point."
)


def withheld(data: Dataset, unnamed_roads: bool) -> Iterator[tuple[Layer, Array, str]]:
    """Each layer with the fids that stay out, and the reason."""
    points, roads = data.get(Role.ADDRESSES), data.get(Role.ROADS)
    if points is not None and data.setting(ONE_POINT):
        message = tr("It marks the access to an address that has another point, and only one is sent.")
        yield points, points.table.fids[_spare_access_points(data, points)], message
    if roads is not None and unnamed_roads:
        has_range = [
            sides_of(data).has_range[sides_of(data).index(np.arange(len(roads), dtype=np.int64), side)] for side in Side
        ]
        is_minor = (~streets_of(roads).name.filled & ~is_ramp(data)) | is_path(data)
        message = tr("It has no addresses, and is a trail or has no name.")
        yield roads, roads.table.fids[is_minor & ~np.any(has_range, axis=0)], message


def _spare_access_points(data: Dataset, points: Layer) -> Array:
    """Only a point that is in force today, and does not expire, can stand for another."""
    is_access = is_access_point(points)
    if not is_access.any():
        return np.empty(0, np.intp)
    rows = repeated(street_addresses(points))
    keys = [part.map(subaddress_key).codes for part in subaddress_parts(points, rows)]
    same = group_by(street_addresses(points)[rows], *keys).of_row
    same = within_zones(points, rows, same, address_tiers(data.profile))
    scoped = np.isin(points.binding.table.fids, points.table.fids)
    start, end = (stamps(points.binding, one)[scoped] for one in (Meaning.EFFECTIVE, Meaning.EXPIRES))
    lasts = ~(start > data.now) & (~(end > data.now) | (end == start))
    return rows[is_access[rows] & np.isin(same, same[(~is_access & lasts)[rows]])]
