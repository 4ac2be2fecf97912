"""Sorts what is left of an overlay into real areas, slivers and numerical noise, and measures it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ...model.arrays import Array, mask_of, objects
from ...model.dataset import Dataset
from ...model.language import tr
from ...model.layer import Layer
from ...model.plane import METERS_PER_MILE, Plane
from ...model.reshape import XY
from ...model.settings import Setting
from ...model.units import area_text, uses_feet
from ...model.vocabulary import Role
from ..polygon_index import PolygonIndex

SLIVER_AREA = Setting("sliver_area_m2", 1.0, "A gap or overlap up to this size is a sliver.")
SLIVER_WIDTH = Setting("sliver_width_m", 0.1, "A gap or overlap up to this mean width is a sliver.")

# Projecting and rounding move an edge by less than this.
NOISE_M = 0.002
# An area that is this many times wider than a sliver somewhere is real, however long its thin tail.
_BULGE = 10
_HAIRLINE = 0.3  # of a sliver's width


class Limits(NamedTuple):
    area: float
    width: float

    @classmethod
    def of(cls, data: Dataset) -> Limits:
        return cls(data.setting(SLIVER_AREA), data.setting(SLIVER_WIDTH))


class Pieces(NamedTuple):
    """Single polygons."""

    real: Array
    slivers: Array


def sorted_pieces(shape: shapely.Geometry, limits: Limits) -> Pieces:
    parts = polygon_parts(shape)
    is_large = shapely.area(parts) > limits.area
    # Hairlines of noise would tie together areas that have nothing to do with each other.
    trimmed = grown(grown(parts[is_large], -NOISE_M / 2), NOISE_M / 2)
    parts = np.concatenate([parts[~is_large], polygon_parts(trimmed)])
    is_large, widths = shapely.area(parts) > limits.area, mean_widths(parts)
    real = is_large & (widths > limits.width)
    thin = parts[is_large & ~real]
    real[is_large & ~real] = is_wider(thin, _BULGE * limits.width) | _has_real_body(thin, limits)
    return Pieces(parts[real], parts[~real & (widths > NOISE_M)])


def _has_real_body(shapes: Array, limits: Limits) -> Array:
    """Hairlines that run on along the outer edge add much outline and no area, and so lower the mean width."""
    bodies = grown(grown(shapes, -_HAIRLINE * limits.width / 2), _HAIRLINE * limits.width / 2)
    parts, owners = shapely.get_parts(bodies, return_index=True)
    large = shapely.area(parts) > limits.area
    return mask_of(owners[large][mean_widths(parts[large]) > (1 + _HAIRLINE) * limits.width], len(shapes))


def polygon_parts(shapes: Array | shapely.Geometry) -> Array:
    parts = shapely.get_parts(shapely.get_parts(shapes))
    return np.asarray(parts[shapely.area(parts) > 0])


def as_one(parts: Array) -> shapely.Geometry:
    """Polygons that do not overlap, as one geometry."""
    return parts[0] if len(parts) == 1 else shapely.MultiPolygon(list(parts))


def grown(shapes: Array | shapely.Geometry, distance: float) -> Array | shapely.Geometry:
    """Corners stay corners, so that shrinking undoes growing."""
    return shapely.buffer(shapes, distance, join_style="mitre")


def mean_widths(shapes: Array) -> Array:
    return np.asarray(2 * shapely.area(shapes) / shapely.length(shapes))


def is_wider(shapes: Array, width: float) -> Array:
    """Whether each is wider than that anywhere."""
    return np.asarray(shapely.area(shapely.buffer(shapes, -width / 2)) > 0)


def ground_area(shape: shapely.Geometry, plane: Plane) -> float:
    parts = polygon_parts(shape)
    return float((shapely.area(parts) / plane.scale_at(shapely.get_coordinates(shapely.centroid(parts))) ** 2).sum())


def size_text(shape: shapely.Geometry, layer: Layer) -> str:
    """The area on the ground, roughly, in the layer's units."""
    area = float(f"{ground_area(shape, layer.plane):.3g}")
    if uses_feet(layer):
        miles = float(f"{area / METERS_PER_MILE**2:.3g}")
        return tr("{area:,g} sq mi").format(area=miles) if miles >= 0.1 else area_text(layer, area)
    if area >= 1e6:
        return tr("{area:,g} km²").format(area=area / 1e6)
    return tr("{area:,g} m²").format(area=area)


def spot_in(shape: shapely.Geometry) -> XY:
    """A place in the largest part: its center if possible, which does not depend on the vertices."""
    parts = polygon_parts(shape)
    centers = shapely.get_coordinates(shapely.centroid(parts))
    largest = np.lexsort((*centers.round(1).T, shapely.area(parts).round(1)))[-1]
    if shapely.contains_xy(parts[largest], *centers[largest]):
        return centers[largest, 0], centers[largest, 1]
    spot = shapely.point_on_surface(parts[largest])
    return spot.x, spot.y


def place_key(shape: shapely.Geometry, plane: Plane) -> str:
    """Tells one area from the next, in any CRS."""
    longitude, latitude = plane.to_crs(shapely.get_coordinates(shapely.centroid(shape)))[0]
    return f"{longitude:.4f},{latitude:.4f}"


def addresses_in(data: Dataset, areas: Sequence[shapely.Geometry]) -> list[int | None]:
    """How many address points lie in each area; None without such a layer."""
    points = data.get(Role.ADDRESSES)
    if points is None or not areas:
        return [None] * len(areas)
    holders = PolygonIndex(objects(list(areas))).holders(points.whole.placed.xy)
    points_at_spot = np.bincount(holders.spot_of_point, minlength=holders.spots)
    return [int(count) for count in np.bincount(holders.polygon, points_at_spot[holders.spot], len(areas))]


def with_addresses(message: str, count: int | None) -> str:
    return message if count is None else message + " " + tr("Address points in it: {count:,}.").format(count=count)
