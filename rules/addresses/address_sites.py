"""Address points against the parcels or buildings that they stand for."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...addressing.points import addresses_of
from ...geometry.boundaries.covers import has_polygons
from ...geometry.containment import polygons_of_points
from ...model.arrays import Array, join, mask_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Role, Severity
from ..attributes.habits import about_feature
from ..declaration import Reach, SkipError, rule

OFF_SITE = Setting("off_site_m", 5.0, "A point this close to a parcel or a building counts as on it.")
_SITE_ROLES = (Role.PARCELS, Role.ADDRESS_POLYGONS)
# Farther off, the layer does not cover the place, or the address is another town's. Within a live check's reach.
_NEAR_M = 100.0


@rule(
    "address.off-site",
    Severity.NOTICE,
    title="Address point is not on its parcel or building",
    why="Responders are sent to the road or to a neighbor, and not to the property.",
    how="Move the point onto its property, or correct the address on the point or on the polygon.",
    reach=Reach.ROW,
    needs=[Role.ADDRESSES],
    reads=(Role.ADDRESSES, *_SITE_ROLES),
    spatial=True,
    affects_addresses=True,
)
def off_site(data: Dataset) -> Iterator[Fault]:
    """A point is over `off_site_m` from every parcel, or its parcel has another address and one nearby has the point's.

    Without parcels, address polygons serve. A point with no polygon within 100 m is outside what the layer covers. A
    parcel may hold several addresses, so one that merely has another address is no fault.
    """
    sites = next((one for role in _SITE_ROLES for one in data.with_roles(role) if has_polygons(one)), None)
    if sites is None:
        raise SkipError(tr("no parcels or address polygons"))
    points, holders, slack = data[Role.ADDRESSES], polygons_of_points(data, sites), data.setting(OFF_SITE)
    outside = np.flatnonzero((holders.count == 0) & ~np.isnan(points.placed.xy[:, 0]))
    spots = shapely.points(points.placed.xy[outside])
    (found, _), distances = sites.placed.tree.query_nearest(spots, _NEAR_M, return_distance=True, all_matches=False)
    for row in outside[found[distances > slack]].tolist():
        message = tr("The point is in no polygon of {layer}.").format(layer=sites.name)
        yield Fault(points, row, about_feature(points, row, message))
    for row in _on_a_neighbors_site(points, sites, holders.only, slack).tolist():
        message = tr("The point is on {other} in {layer}, and a polygon nearby has the point's address.")
        message = message.format(other=addresses_of(sites).label(int(holders.only[row])), layer=sites.name)
        yield Fault(points, row, about_feature(points, row, message), key="neighbor")


def _on_a_neighbors_site(points: Layer, sites: Layer, holder: Array, slack: float) -> Array:
    ours, theirs = addresses_of(points), addresses_of(sites)
    streets = theirs.ranges.street
    our_keys, their_keys = _keys(ours.ranges.street.codes_in(streets), ours.number), _keys(streets.codes, theirs.number)
    held_by = np.append(their_keys, 0)[holder]
    rows = np.flatnonzero((our_keys > 0) & (held_by > 0) & (held_by != our_keys))
    point, site = join(our_keys[rows], their_keys)
    distances = shapely.distance(shapely.points(points.placed.xy[rows[point]]), sites.placed.geometry[site])
    is_near, is_on = (mask_of(point[distances <= limit], len(rows)) for limit in (_NEAR_M, slack))
    return np.asarray(rows[is_near & ~is_on])


def _keys(streets: Array, numbers: Array) -> Array:
    """0 for no address."""
    known = (streets > 0) & (numbers > 0) & (numbers < 2**32)
    return np.asarray((streets.astype(np.int64) * 2**32 + np.where(known, numbers, 0).astype(np.int64)) * known)
