"""How far from the road an agency puts its address points."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import shapely

from ...model.dataset import Dataset
from ...model.language import tr, translatable
from ...model.layer import Layer
from ...model.vocabulary import Role
from .declaration import Convention

if TYPE_CHECKING:
    from ..profiles.entry import Entry

# Coarse steps, so that one edit seldom changes the answer.
_STEPS_M = np.array([1, 5, 10, 15, 20, 30, 50, 75, 100, 150, 200, 300])
_FARTHEST_M = 400.0  # beyond this, the point's road is probably not in the layer
_FEWEST_POINTS = 10
_SAMPLE_SIZE = 256
_LARGEST_SET_M = 10_000


def _setback(data: Dataset, points: Layer) -> float | None:
    if Role.ROADS not in data or len(points) < _FEWEST_POINTS:
        return None
    xy = points.placed.xy
    xy = xy[np.isfinite(xy).all(axis=1)]
    # Chosen by place, so that neither the order of the rows nor an edit elsewhere changes the sample.
    cells = np.floor(xy / 10).astype(np.int64)
    lots = (cells[:, 0] * 73_856_093 ^ cells[:, 1] * 19_349_663) % 65_521
    sample = shapely.points(xy[lots % 2 ** (len(xy) // (2 * _SAMPLE_SIZE)).bit_length() == 0])
    tree = data[Role.ROADS].whole.placed.tree
    _, distances = tree.query_nearest(sample, _FARTHEST_M, return_distance=True, all_matches=False)
    if len(distances) < _FEWEST_POINTS:
        return None
    return float(_STEPS_M[np.abs(_STEPS_M - np.median(distances).round(1) - 0.01).argmin()])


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
