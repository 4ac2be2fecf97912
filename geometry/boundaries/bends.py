"""Tells the cracks that reprojection opens from those that were drawn.

A corner that lies on a neighbor's long edge in one CRS lies beside it in another: 2 cm off an edge of a kilometer,
and 2 m off one of ten.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
import shapely

from ...model.derived import derived
from ...model.layer import Layer
from ...model.plane import WGS84
from .coverage import Cover, crs_names
from .pieces import Limits, Pieces, grown, mean_widths, sorted_pieces

_EARTH_RADIUS_M = 6.371e6
# A crack has closed when less than this share of its area is left near it.
_CLOSED = 0.25
# A crack is at most two thirds as wide on average as at its middle.
_MEAN_OF_A_BEND = 0.7


def drawn_pieces(covers: Sequence[Cover], overlay: Callable[[str], shapely.Geometry], limits: Limits) -> Pieces:
    """The pieces of an overlay, less the cracks that close when edges run straight in degrees or on the ground.

    `overlay` takes that CRS, or "" for the layers as they are. A crack too large for a sliver still counts as one,
    because whoever receives the data will see it.
    """
    pieces = sorted_pieces(overlay(""), limits)
    parts, is_real = np.concatenate(pieces), np.arange(sum(map(len, pieces)), dtype=np.int64) < len(pieces.real)
    if not len(parts):
        return pieces
    bend, plane = max(_greatest_bend(cover.layer) for cover in covers), covers[0].layer.plane
    on_the_ground = f"+proj=sterea +lon_0={plane.longitude} +lat_0={plane.latitude} +datum=WGS84 +type=crs"
    may_close, closes = mean_widths(parts) < _MEAN_OF_A_BEND * bend, np.zeros(len(parts), bool)
    # Among slivers that were drawn, a few more change only a count, which is not worth two more overlays.
    if not may_close[~is_real].all():
        may_close &= is_real
    for crs in (on_the_ground, WGS84):
        thin = np.flatnonzero(may_close & ~closes)
        if len(thin) and crs_names(covers) != [crs]:
            others, near = np.concatenate(sorted_pieces(overlay(crs), limits)), grown(parts[thin], 2 * bend)
            crack, other = shapely.STRtree(others).query(near)
            left = np.bincount(crack, shapely.area(shapely.intersection(near[crack], others[other])), len(thin))
            closes[thin] = left < _CLOSED * shapely.area(parts[thin])
    return Pieces(parts[is_real & ~closes], parts[is_real == closes])


@derived
def _greatest_bend(layer: Layer) -> float:
    """How far the layer's longest edge can move at its middle, in meters."""
    xy, ring = shapely.get_coordinates(
        shapely.get_rings(shapely.get_parts(layer.placed.shapes.flat)), return_index=True
    )
    lengths = np.hypot(*np.diff(layer.plane.from_crs(xy, layer.crs), axis=0).T)[ring[1:] == ring[:-1]]
    steepness = max(abs(np.tan(np.radians(layer.plane.latitude))), 1)
    return float(np.fmax.reduce(lengths, initial=0) ** 2 * steepness / (8 * _EARTH_RADIUS_M))
