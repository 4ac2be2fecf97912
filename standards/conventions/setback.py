"""How far from the road an agency puts its address points."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import shapely

from ...addressing.streets import streets_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.language import tr, translatable
from ...model.layer import Layer
from ...model.placement import Placement
from ...model.vocabulary import Role
from .declaration import Convention

if TYPE_CHECKING:
    from ..profiles.entry import Entry

# Coarse steps, so that one edit seldom changes the answer.
_STEPS_M = np.array([1, 5, 10, 15, 20, 30, 50, 75, 100, 150, 200, 300], np.int64)
_FARTHEST_M = 400.0  # beyond this, the point's own segment is probably not in the layer
_FEWEST_POINTS = 10
_LARGEST_SAMPLE = 400
_LARGEST_SET_M = 10_000


def _setback(data: Dataset, points: Layer) -> float | None:
    if Role.ROADS not in data or len(points) < _FEWEST_POINTS:
        return None
    roads, rows = data[Role.ROADS].whole, _sample(points.placed)
    spots = shapely.points(points.placed.xy[rows])
    (spot, road), distances = roads.placed.tree.query_nearest(spots, return_distance=True)
    # A point that is nearest to another street stands at a corner, or its own road is not in the layer.
    ours, theirs = (streets_of(layer).key.values_at(at) for layer, at in ((points, rows[spot]), (roads, road)))
    on_own_street = np.array(list(map(_is_one_street, ours, theirs)), bool)
    _, first = np.unique(spot[on_own_street], return_index=True)
    distances = distances[on_own_street][first]
    distances = distances[distances <= _FARTHEST_M]
    if len(distances) < _FEWEST_POINTS:
        return None
    return float(_STEPS_M[np.abs(_STEPS_M - np.median(distances).round(1) - 0.01).argmin()])


@derived
def _sample(points: Placement) -> Array:
    """Rows chosen by place, so that neither the order of the rows nor an edit elsewhere changes them."""
    xy = points.xy
    with np.errstate(invalid="ignore"):
        cells = (xy * 0.1).astype(np.int32)
    lots = (cells[:, 0] * np.int32(73_856_093) ^ cells[:, 1] * np.int32(19_349_663)) >> 8
    rows = np.flatnonzero(lots & (2 ** (len(xy) // _LARGEST_SAMPLE).bit_length() - 1) == 0)
    rows = rows[np.isfinite(xy[rows]).all(axis=1)]
    return np.asarray(rows[np.argsort(lots[rows], kind="stable")[: 2 * _LARGEST_SAMPLE]])  # points may be piled up


def _is_one_street(one: str | None, other: str | None) -> bool:
    """Loosely: one layer may lack a part, such as the quadrant."""
    return bool(one and other and (one in other or other in one))


def _read(entry: Entry) -> float:
    if not 0 <= entry.number() <= _LARGEST_SET_M:
        raise entry.error(tr("A distance from 0 to {most:,} meters is expected here.").format(most=_LARGEST_SET_M))
    return entry.number()


SETBACK: Convention[float] = Convention(
    "setback_m",
    translatable("Usual setback"),
    (Role.ADDRESSES,),
    _setback,
    lambda meters: tr("Address points usually stand about {meters:,.0f} m from the road.").format(meters=meters),
    _read,
    against=Role.ROADS,
)
