"""What a set of polygons covers, and what it covers twice."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np
import shapely

from ...model.arrays import Array, join
from ...model.derived import derived
from ...model.layer import Layer
from ...model.placement import Placement
from ...model.plane import describe_crs, transform
from ...model.shapes import Shapes
from ...model.vocabulary import Role
from ..containment import polygon_index, service_areas_in
from .edges import edges_of
from .pieces import NOISE_M, as_one, mean_widths, polygon_parts

_OFF_THE_EARTH = 1e30
_LARGEST_AREA_OF_NOISE_M2 = 1.0


class Cover(NamedTuple):
    """A layer's polygons, or in a combined layer those of one service."""

    layer: Layer
    service: Role | None = None

    @property
    def role(self) -> Role:
        return self.service or self.layer.role

    @property
    def rows(self) -> Array:
        """Which rows of the layer take part."""
        if self.service is None:
            return np.ones(len(self.layer), bool)
        return service_areas_in(self.layer, self.service).name.filled

    def drawn_in(self, crs: str) -> Cover:
        """The same corners, with edges that run straight in that CRS, if one is given."""
        return self if crs in ("", _crs_name(self.layer)) else Cover(_redrawn(self.layer, crs), self.service)


def compared(
    first: Sequence[Cover], overlay: Callable[..., shapely.Geometry], second: Sequence[Cover], drawn_in: str = ""
) -> shapely.Geometry:
    """An overlay of what two sets of polygons cover.

    Between the same two corners, a line that is straight in degrees lies meters from one that is straight in feet.
    Nobody drew that difference, so only what shows in each of the layers' CRSs counts.
    """
    results = []
    for crs in [drawn_in] if drawn_in else crs_names([*first, *second]):
        one, other = (
            reduce(shapely.union, [covered(*cover.drawn_in(crs)) for cover in covers]) for covers in (first, second)
        )
        if overlay is shapely.difference and shapely.equals_exact(one, other):
            return shapely.Polygon()
        results.append(as_one(polygon_parts(overlay(one, other))))
    return reduce(shapely.intersection, results)


def crs_names(covers: Sequence[Cover]) -> list[str]:
    return sorted({_crs_name(cover.layer) for cover in covers})


def covered(layer: Layer, service: Role | None) -> shapely.Geometry:
    return _covered(layer.placed, Cover(layer, service).rows.tobytes())


@derived
def _covered(polygons: Placement, mask: bytes) -> shapely.Geometry:
    faces, depths = _faces(polygons, mask)
    faces = faces[depths > 0]
    if len(faces) < 2:
        return shapely.normalize(as_one(faces))
    # Much faster than a union, as faces never overlap; but older GEOS gives up on some that are very thin.
    try:
        merged = shapely.coverage_union_all(faces)
    except shapely.GEOSException:
        merged = None
    return shapely.normalize(merged if shapely.is_valid(merged) else shapely.union_all(faces))


def overlapping_pairs(cover: Cover) -> Array:
    """Pairs of rows, among which are all that overlap."""
    faces, depths = _faces(cover.layer.placed, cover.rows.tobytes())
    if not (depths > 1).any():
        return np.empty((0, 2), np.intp)
    face, row = cover.layer.placed.tree.query(faces[depths > 1], predicate="intersects")
    face, row = face[cover.rows[row]], row[cover.rows[row]]
    pairs = row[np.column_stack(join(face, face))]
    first, second = cover.layer.placed.tree.query(cover.layer.placed.geometry)
    size = len(cover.layer)
    close = np.intersect1d(pairs[:, 0] * size + pairs[:, 1], (first * size + second)[first < second])
    return np.column_stack(np.divmod(close, size))


@derived
def _faces(polygons: Placement, mask: bytes) -> tuple[Array, Array]:
    """The areas between the edges that are not shared, and how many polygons lie on each. Noise counts as one."""
    rows = np.frombuffer(mask, bool)
    lines = edges_of(polygons).around(rows.astype(np.int64)).lines()
    faces = polygon_parts(shapely.polygonize([shapely.union_all(lines)]))
    depths = np.ones(len(faces), np.intp)
    judged = np.flatnonzero((mean_widths(faces) > NOISE_M) | (shapely.area(faces) > _LARGEST_AREA_OF_NOISE_M2))
    spots = shapely.point_on_surface(faces[judged])
    # A spot in a hairline tail could be on either side of the edges, which were rounded.
    cramped = shapely.distance(spots, shapely.boundary(faces[judged])) < NOISE_M / 8
    spots[cramped] = shapely.point_on_surface(shapely.buffer(faces[judged[cramped]], -NOISE_M / 4))
    judged = judged[~shapely.is_empty(spots)]
    depths[judged] = polygon_index(polygons).holders(shapely.get_coordinates(spots)).among(rows).count
    return faces, depths


def _crs_name(layer: Layer) -> str:
    facts = describe_crs(layer.crs)
    return facts.code if facts and facts.code else layer.crs


@derived
def _redrawn(layer: Layer, crs: str) -> Layer:
    def moved(xy: Array) -> Array:
        return np.nan_to_num(transform(xy, layer.crs, crs), nan=_OFF_THE_EARTH)

    shapes = Shapes.of(shapely.to_wkb(shapely.transform(layer.placed.shapes.flat, moved)).tolist())
    return replace(layer, table=replace(layer.table, shapes=shapes, crs=crs), crs=crs)
