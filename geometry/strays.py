"""Places that lie far from all the other data, as at 0,0 or after a lost minus sign."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ..model.arrays import Array, group_by
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.graphs import components
from ..model.layer import Layer
from ..model.placement import Placement
from ..model.settings import Setting
from ..model.vocabulary import GeometryKind, Role
from .lines import as_complex, as_xy
from .network import road_vertices

STRAY_BEYOND = Setting(
    "stray_beyond_km", 50.0, "A feature must lie farther than this from the other data to be a stray."
)
STRAY_FEATURES = Setting(
    "stray_features", 10, "More features than this that lie together, as on an island, are no strays on this continent."
)
_ANOTHER_CONTINENT_M = 3e6
_SMALLEST_CELL_M = 1000.0


class Strays(NamedTuple):
    """Each feature once, with its farthest place on the plane."""

    rows: Array
    places: Array
    is_whole: Array  # no vertex of it is with the other data


class _Cells(NamedTuple):
    """The squares of a coarse grid in which a layer has something."""

    at: Array  # complex, in whole cells
    features: Array  # those on one spot count as one


class _Land(NamedTuple):
    astray: Array  # cells of the roads or points
    center: complex
    radius: float


def stray_rows(data: Dataset, layer: Layer) -> Array:
    return strays_of(data, layer).rows


@derived
def strays_of(data: Dataset, layer: Layer) -> Strays:
    """Roads and points are judged by the clusters that they form, and other layers by their distance from those."""
    land, size = _land(data), _cell_size(data)
    is_clustered = layer.role in (Role.ROADS, Role.ADDRESSES)
    if land is None or not layer.crs or (is_clustered and not len(land.astray)):
        return Strays(np.empty(0, np.intp), np.empty(0, complex), np.empty(0, bool))
    if is_clustered:
        places, rows = _places(layer)
        is_far = np.isin(_cell_of(places, size), land.astray)
    else:
        places, rows = _places_beyond(layer, land.center)
        is_far = np.abs(places - land.center) > land.radius + _ANOTHER_CONTINENT_M
    far = np.flatnonzero(is_far)
    far = far[np.argsort(-np.abs(places[far] - land.center), kind="stable")]
    strays, first = np.unique(rows[far], return_index=True)
    return Strays(strays, places[far[first]], ~np.isin(strays, rows[~is_far]))


def center_of_data(data: Dataset) -> complex:
    land = _land(data)
    return land.center if land else 0j


@derived
def _land(data: Dataset) -> _Land | None:
    size = _cell_size(data)
    layers = [layer.whole for layer in map(data.get, (Role.ROADS, Role.ADDRESSES)) if layer is not None]
    occupied = np.concatenate([np.empty(0, complex), *(_occupied(layer, size) for layer in layers)])
    if not len(occupied):
        return None
    if not np.ptp(_clusters(occupied)):  # as nearly always, and it must be quick after each edit
        center = complex(np.unique(occupied).mean()) * size
        return _Land(occupied[:0], center, float(np.abs(occupied * size - center).max()))
    by_layer = [one for one in (_cells(layer, size) for layer in layers) if len(one.at)]
    at, features = (np.concatenate(values) for values in zip(*by_layer))
    source = np.repeat(np.arange(len(by_layer), dtype=np.int64), [len(cells.at) for cells in by_layer])
    cluster = _clusters(at)
    # The roads say where the data belongs. Of equal clusters, the one that the plane is centered on.
    weight = np.bincount(cluster, features * (source == 0))[cluster]
    home = cluster == cluster[np.lexsort((at.imag, at.real, np.abs(at), -weight))[0]]
    xy = as_xy(at)
    low, high = xy[home].min(axis=0), xy[home].max(axis=0)
    gap = np.full(len(at), np.inf)
    np.minimum.at(gap, cluster, np.hypot(*(xy - np.clip(xy, low, high)).T))
    cells = np.zeros((len(at), len(by_layer)))
    np.add.at(cells, (cluster, source), 1)
    is_few = np.bincount(cluster, features, len(at)) <= data.setting(STRAY_FEATURES)
    is_one_layer = (cells > 0).sum(axis=1) == 1
    is_misplaced = is_one_layer & ((cells == cells.sum(axis=0)).any(axis=1) | (gap * size > _ANOTHER_CONTINENT_M))
    is_astray = ((gap > np.hypot(*(high - low))) & (is_few | is_misplaced))[cluster]
    center = complex(np.average(at[home], weights=features[home])) * size
    return _Land(at[is_astray], center, float(np.abs(at[~is_astray] * size - center).max()))


def _clusters(cells: Array) -> Array:
    """Cells that touch, even at a corner, have the same number."""
    distinct, of_cell = np.unique(cells, return_inverse=True)
    beside = distinct[:, None] + np.array([1j, 1 - 1j, 1, 1 + 1j])
    found = np.minimum(np.searchsorted(distinct, beside), len(distinct) - 1)
    touches = distinct[found] == beside
    return np.asarray(components(len(distinct), np.nonzero(touches)[0], found[touches])[of_cell])


def _occupied(layer: Layer, size: float) -> Array:
    return _occupied_by(layer.placed, size, layer.spec.geometry is GeometryKind.POINT)


@derived
def _occupied_by(placed: Placement, size: float, are_points: bool) -> Array:
    """Kept on the placement, which outlasts an edit to values."""
    cells = _cell_of(as_complex(placed.xy if are_points else shapely.get_coordinates(placed.geometry)), size)
    cells = cells[np.diff(cells, prepend=np.nan) != 0]
    return np.unique(cells[~np.isnan(cells)])


@derived
def _cells(layer: Layer, size: float) -> _Cells:
    places, rows = _places(layer)
    cells = _cell_of(places, size)
    # Most vertices follow one of the same feature in the same cell.
    kept = (np.diff(rows, prepend=-1) != 0) | (np.diff(cells, prepend=0) != 0)
    places, cells = places[kept], cells[kept]
    if not len(cells):
        return _Cells(cells, np.empty(0, np.intp))
    groups = group_by(*((axis - axis.min()).astype(np.int64) for axis in (cells.real, cells.imag)))
    is_spread = np.bincount(groups.of_row, places != places[groups.first_row][groups.of_row]) > 0
    return _Cells(cells[groups.first_row], np.where(is_spread, groups.sizes, 1))


def _places(layer: Layer) -> tuple[Array, Array]:
    if layer.spec.geometry is not GeometryKind.POINT:
        xy, rows = road_vertices(layer)
        return as_complex(xy), rows
    rows = np.flatnonzero(~np.isnan(layer.placed.xy[:, 0]))
    return as_complex(layer.placed.xy)[rows], rows


def _places_beyond(layer: Layer, center: complex) -> tuple[Array, Array]:
    """The vertices of the features that reach far enough to be worth a look."""
    if layer.spec.geometry is GeometryKind.POINT:
        return _places(layer)
    corners = np.abs(shapely.bounds(layer.placed.as_drawn) - [center.real, center.imag] * 2)
    reaching = np.flatnonzero((corners > _ANOTHER_CONTINENT_M / 2).any(axis=1))
    xy, owner = shapely.get_coordinates(layer.placed.as_drawn[reaching], return_index=True)
    return as_complex(xy), reaching[owner]


def _cell_size(data: Dataset) -> float:
    return max(1000 * data.setting(STRAY_BEYOND), _SMALLEST_CELL_M)


def _cell_of(places: Array, size: float) -> Array:
    return np.asarray(np.rint(np.ascontiguousarray(places).view(float) / size).view(complex))
