"""A layer's geometry on the metric plane."""

from __future__ import annotations

from functools import cached_property

import numpy as np
import shapely

from .arrays import Array, mask_of
from .plane import WGS84, Plane, describe_crs, to_lonlat
from .shapes import Shapes
from .table import Table
from .vocabulary import GeometryKind

_SAMPLE_SIZE = 500
# A straight edge bends when projected. Cut this short, it stays within a millimeter of a neighbor's corner on it.
_LONGEST_EDGE_M = 200.0
_LONGEST_OUTLINE_M = 2e7


def sample_lonlat(table: Table, crs: str) -> Array:
    """Where some of the layer's features would be, if it had that CRS."""
    if table.shapes is None:
        return np.empty((0, 2))
    rows = np.flatnonzero(table.shapes.type_codes)
    xy = table.shapes.take(rows[:: len(rows) // _SAMPLE_SIZE + 1]).first_xy
    return to_lonlat(xy[~np.isnan(xy).any(axis=1)], crs)


def working_crs(table: Table) -> str:
    """The CRS to check a layer in: its own, or degrees if it has none and they fit. Empty if neither can be right."""
    crs = table.crs if describe_crs(table.crs) else WGS84
    impossible = np.isnan(sample_lonlat(table, crs)).any(axis=1)
    return "" if len(impossible) and impossible.mean() > 0.5 else crs


class Placement:
    """Arrays by row, in plane meters. A row with no usable geometry is None or NaN in all of them."""

    BY_ROW = ("xy", "as_drawn", "geometry", "lengths")

    def __init__(self, shapes: Shapes, kind: GeometryKind, crs: str, plane: Plane) -> None:
        self.shapes = shapes
        self.kind = kind
        self.crs = crs
        self.plane = plane

    def lend(self, rows: Array, part: Placement) -> None:
        """Gives the placement of some of the rows what has been worked out for all of them."""
        vars(part).update({name: getattr(self, name)[rows] for name in self.BY_ROW if name in vars(self)})

    @cached_property
    def xy(self) -> Array:
        """Each point, or the first vertex of a line or polygon."""
        if not self.crs:
            return np.full((len(self.shapes), 2), np.nan)
        return self.plane.from_crs(self.shapes.first_xy, self.crs)

    @cached_property
    def as_drawn(self) -> Array:
        """The geometry with its faults, flattened. Use `geometry` for anything but finding those faults."""
        facts = describe_crs(self.crs)
        if facts is None:
            return np.full(len(self.shapes), None, object)
        flat = self.shapes.flat.copy()
        with np.errstate(invalid="ignore", over="ignore"):
            if self.kind is GeometryKind.POLYGON:
                sound = self.shapes.is_valid & (shapely.length(flat) * facts.meters_per_unit < _LONGEST_OUTLINE_M)
                flat[sound] = shapely.segmentize(flat[sound], _LONGEST_EDGE_M / facts.meters_per_unit)
            coordinates, owners = shapely.get_coordinates(flat, return_index=True)
        projected = self.plane.from_crs(coordinates, self.crs)
        lost = mask_of(owners[np.isnan(projected[:, 0])], len(flat)) | shapely.is_empty(flat)
        flat[lost] = None
        return np.asarray(shapely.set_coordinates(flat, projected.compress(~lost[owners], axis=0)))

    @cached_property
    def geometry(self) -> Array:
        """Valid geometry of the layer's kind: polygons repaired, and a line's parts joined where they meet."""
        if self.kind is GeometryKind.POINT:
            placed = ~np.isnan(self.xy[:, 0])
            points = np.full(len(placed), None, object)
            points[placed] = shapely.points(self.xy[placed])
            return points
        geometry = np.where(self.shapes.is_kind(self.kind), self.as_drawn, np.array(None))
        return _single_lines(geometry) if self.kind is GeometryKind.LINE else _valid_polygons(geometry)

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.geometry)

    @cached_property
    def lengths(self) -> Array:
        """Each line's length on the ground, in meters."""
        bounds = shapely.bounds(self.geometry)
        return np.asarray(shapely.length(self.geometry) / self.plane.scale_at((bounds[:, :2] + bounds[:, 2:]) / 2))

    def anchors(self, rows: Array) -> Array:
        """A spot on each of those features: the point, the middle of the line, a place inside the polygon."""
        if self.kind in (GeometryKind.POINT, GeometryKind.NONE):
            return np.asarray(self.xy[rows])
        geometry = self.geometry[rows]
        if self.kind is GeometryKind.LINE:
            spots = shapely.line_interpolate_point(geometry, 0.5, normalized=True)
        else:
            spots = shapely.point_on_surface(geometry)
        anchors = np.asarray(shapely.bounds(spots)[:, :2])
        unusable = np.isnan(anchors[:, 0])
        if self.crs and unusable.any():
            anchors[unusable] = self.plane.from_crs(self.shapes.take(rows[unusable]).first_xy, self.crs)
        return anchors


def _single_lines(lines: Array) -> Array:
    is_multi = shapely.get_type_id(lines) == shapely.GeometryType.MULTILINESTRING
    has_one_part = shapely.get_num_geometries(lines) == 1
    lines[is_multi & has_one_part] = shapely.get_geometry(lines[is_multi & has_one_part], 0)
    lines[is_multi & ~has_one_part] = shapely.line_merge(lines[is_multi & ~has_one_part], directed=True)
    lines[shapely.length(lines) == 0] = None
    return lines


def _valid_polygons(polygons: Array) -> Array:
    for row in np.flatnonzero(~shapely.is_valid(polygons) & ~shapely.is_missing(polygons)):
        # Part by part: repaired together, two parts that overlap would cancel each other out.
        pieces = shapely.get_parts(shapely.get_parts(shapely.make_valid(shapely.get_parts(polygons[row]))))
        pieces = pieces[shapely.area(pieces) > 0]
        polygons[row] = shapely.union_all(pieces) if len(pieces) else None
    return polygons
