"""Where the features of two versions lie against each other. Methods take pairs of rows: ours, then theirs."""

from __future__ import annotations

import numpy as np
import shapely

from ...model.arrays import Array, group_by, join_between
from ...model.layer import Layer
from ...model.shapes import despite_repeated_vertices
from ...model.vocabulary import GeometryKind

SAME_SPOT_M = 2.0  # more than NAD 83 and WGS 84 differ by
_IDENTICAL_M = 0.01
_SHARE_OF_A_TWIN = 0.75
_SHARE_OF_A_PART = 0.25
_BAND = 2**31


class Places:
    """Points. A gap is NaN where either feature has no place."""

    def __init__(self, ours: Layer, theirs: Layer) -> None:
        self.ours, self.theirs = ours, theirs

    def centers(self, layer: Layer) -> Array:
        return layer.placed.xy

    def gaps(self, ours: Array, theirs: Array) -> Array:
        return np.asarray(np.hypot(*(self.centers(self.ours)[ours] - self.centers(self.theirs)[theirs]).T))

    def distances(self, ours: Array, theirs: Array) -> Array:
        """Between the nearest parts, where a gap is between the farthest."""
        return self.gaps(ours, theirs)

    def overlap(self, ours: Array, theirs: Array) -> Array:
        """Whether one is the other, or a piece of it."""
        return np.asarray(self.gaps(ours, theirs) <= SAME_SPOT_M)

    def twins(self, ours: Array, theirs: Array, names: tuple[Array, Array], within: float) -> tuple[Array, Array]:
        """Of those rows, with those names, the pairs that have one name and about one shape."""
        one, other = _nearby(self.centers(self.ours)[ours], self.centers(self.theirs)[theirs], names, within)
        close = self.gaps(ours[one], theirs[other]) <= within
        return ours[one[close]], theirs[other[close]]


class _Nowhere(Places):
    """Rows of a table, which only their values tell apart."""

    def centers(self, layer: Layer) -> Array:
        return np.zeros((len(layer), 2))


class _Lines(Places):
    def centers(self, layer: Layer) -> Array:
        bounds = shapely.bounds(layer.placed.geometry)
        return np.asarray((bounds[:, :2] + bounds[:, 2:]) / 2)

    def shapes(self, ours: Array, theirs: Array) -> tuple[Array, Array]:
        return self.ours.placed.geometry[ours], self.theirs.placed.geometry[theirs]

    @despite_repeated_vertices
    def gaps(self, ours: Array, theirs: Array) -> Array:
        one, other = self.shapes(ours, theirs)
        gaps = np.where(shapely.equals_exact(one, other, _IDENTICAL_M), 0.0, np.nan)
        differing = np.flatnonzero(np.isnan(gaps) & ~shapely.is_missing(one) & ~shapely.is_missing(other))
        gaps[differing] = self.measure(one[differing], other[differing])
        return gaps

    def measure(self, one: Array, other: Array) -> Array:
        return np.asarray(shapely.hausdorff_distance(one, other))

    @despite_repeated_vertices
    def distances(self, ours: Array, theirs: Array) -> Array:
        return np.asarray(shapely.distance(*self.shapes(ours, theirs)))

    @despite_repeated_vertices
    def overlap(self, ours: Array, theirs: Array) -> Array:
        one, other = self.shapes(ours, theirs)
        gaps = np.fmin(shapely.distance(_middles(one), other), shapely.distance(_middles(other), one))
        return np.asarray(gaps <= SAME_SPOT_M)

    def twins(self, ours: Array, theirs: Array, names: tuple[Array, Array], within: float) -> tuple[Array, Array]:
        one, other = super().twins(ours, theirs, names, within)
        gaps = self.gaps(one, other)
        # A short segment is near its neighbor too, and the long piece of a split road is nearly the whole.
        kept = gaps <= np.minimum(*map(shapely.length, self.shapes(one, other))) / 2
        unsure = np.flatnonzero(kept & (gaps > SAME_SPOT_M))
        kept[unsure] &= ~_in_pieces(self.theirs, other[unsure], self.ours, one[unsure], ours)
        kept[unsure] &= ~_in_pieces(self.ours, one[unsure], self.theirs, other[unsure], theirs)
        return one[kept], other[kept]


class _Polygons(_Lines):
    def measure(self, one: Array, other: Array) -> Array:
        """About the width of the widest piece that only one has. Hausdorff's distance is too slow for outlines."""
        pieces, owners = shapely.get_parts(shapely.symmetric_difference(one, other), return_index=True)
        widths = np.zeros(len(one))
        np.fmax.at(widths, owners, 2 * shapely.area(pieces) / shapely.length(pieces))
        return widths

    def overlap(self, ours: Array, theirs: Array) -> Array:
        one, other = self.shapes(ours, theirs)
        smaller = np.minimum(shapely.area(one), shapely.area(other))
        return np.asarray(shapely.area(shapely.intersection(one, other)) > _SHARE_OF_A_PART * smaller)

    def twins(self, ours: Array, theirs: Array, names: tuple[Array, Array], within: float) -> tuple[Array, Array]:
        our_shapes, their_shapes = self.shapes(ours, theirs)
        one, other = shapely.STRtree(their_shapes).query(our_shapes)
        one, other = (rows[names[0][one] == names[1][other]] for rows in (one, other))
        common = shapely.area(shapely.intersection(our_shapes[one], their_shapes[other]))
        larger = np.maximum(shapely.area(our_shapes[one]), shapely.area(their_shapes[other]))
        kept = common > _SHARE_OF_A_TWIN * larger
        if within <= SAME_SPOT_M:
            kept[kept] = self.gaps(ours[one[kept]], theirs[other[kept]]) <= within
        return ours[one[kept]], theirs[other[kept]]


def places_between(ours: Layer, theirs: Layer) -> Places:
    kinds = {GeometryKind.NONE: _Nowhere, GeometryKind.LINE: _Lines, GeometryKind.POLYGON: _Polygons}
    kind = ours.spec.geometry if ours.spec.geometry is theirs.spec.geometry else GeometryKind.POINT
    return kinds.get(kind, Places)(ours, theirs)


def _middles(lines: Array) -> Array:
    return np.asarray(shapely.line_interpolate_point(lines, 0.5, normalized=True))


def _in_pieces(layer: Layer, rows: Array, version: Layer, twins: Array, spare: Array) -> Array:
    """Whether, beside its twin, another of the other version's spare lines lies along each of those rows."""
    if not len(rows):
        return np.zeros(0, bool)
    middles = shapely.buffer(_middles(version.placed.geometry[spare]), SAME_SPOT_M / 2, quad_segs=2)
    whole, piece = shapely.STRtree(middles).query(layer.placed.geometry[rows], predicate="intersects")
    return np.isin(np.arange(len(rows), dtype=np.int64), whole[spare[piece] != twins[whole]])


def _nearby(ours: Array, theirs: Array, names: tuple[Array, Array], within: float) -> tuple[Array, Array]:
    """Pairs of positions with one name, in the same or adjoining cells of a grid."""
    one, other = (np.flatnonzero(~np.isnan(xy[:, 0])) for xy in (ours, theirs))
    our_cells, their_cells = (np.floor(xy / max(within, 1)).astype(np.int64) for xy in (ours[one], theirs[other]))
    bands = np.concatenate([their_cells[:, 1], *(our_cells[:, 1] + step for step in (-1, 0, 1))])
    groups = group_by(np.concatenate([names[1][other], np.tile(names[0][one], 3)]), bands).of_row
    keys = groups.astype(np.int64) * _BAND + np.concatenate([their_cells[:, 0], np.tile(our_cells[:, 0], 3)])
    asking, found = join_between(keys[len(other) :] - 1, keys[len(other) :] + 1, keys[: len(other)])
    return np.tile(one, 3)[asking], other[found]
