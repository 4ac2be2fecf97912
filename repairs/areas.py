"""Fixes that give an area to a polygon or take one from it.

They are cut from the stored polygons, so that a mended edge is exactly the neighbor's.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ..geometry.boundaries.pieces import NOISE_M, as_one, grown, polygon_parts
from ..geometry.containment import polygon_names
from ..model.arrays import Array
from ..model.derived import derived
from ..model.fix import Fix, SetGeometry
from ..model.language import tr
from ..model.layer import Layer
from ..model.reshape import AddArea, RemoveArea


def give_area(layer: Layer, row: int, area: shapely.Geometry, neighbors: Sequence[int]) -> Fix:
    stored = _stored_window(layer, area)
    for other in neighbors:
        if other != row:
            stored = as_one(polygon_parts(shapely.difference(stored, stored_polygons(layer)[other])))
    title = tr("Give the area to {name}").format(name=polygon_names(layer)[row])
    return Fix(title, (SetGeometry(layer.ref(row), AddArea(shapely.to_wkb(stored))),))


def take_area(layer: Layer, row: int, area: shapely.Geometry, keeper: int | None = None) -> list[Fix]:
    """No fix where nothing would be left of the polygon."""
    if shapely.area(area) > 0.999 * shapely.area(layer.placed.geometry[row]):
        return []
    stored = _stored_window(layer, area)
    if keeper is not None:
        stored = as_one(polygon_parts(shapely.intersection(stored, stored_polygons(layer)[keeper])))
    title = tr("Take the area from {name}").format(name=polygon_names(layer)[row])
    return [Fix(title, (SetGeometry(layer.ref(row), RemoveArea(shapely.to_wkb(stored))),))]


def _stored_window(layer: Layer, area: shapely.Geometry) -> shapely.Geometry:
    """A hair larger than the area, so that no crack is left along its edge."""
    return _in_own_crs(layer, grown(area, NOISE_M / 2))


@derived
def stored_polygons(layer: Layer) -> Array:
    """Valid polygons in the layer's own CRS, with their very coordinates unless they had to be repaired."""
    stored = layer.placed.shapes.flat.copy()
    for row in np.flatnonzero(~layer.placed.shapes.is_valid & ~shapely.is_missing(layer.placed.geometry)):
        stored[row] = _in_own_crs(layer, layer.placed.geometry[row])
    return np.asarray(stored)


def _in_own_crs(layer: Layer, shape: shapely.Geometry) -> shapely.Geometry:
    return as_one(polygon_parts(shapely.make_valid(layer.plane.geometry_to_crs(shape, layer.crs))))
