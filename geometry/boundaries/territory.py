"""The provisioning area, and how exactly features are held to boundaries."""

from __future__ import annotations

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.settings import Setting
from ..containment import polygons_at
from .covers import provisioning_covers
from .edges import Edges, edges_of

TOLERANCE = Setting("boundary_tolerance_m", 1.0, "A point or a zone may be this far on the wrong side of a boundary.")
OVERRUN = Setting("boundary_overrun_m", 10.0, "A road may run this far past a boundary, measured from the boundary.")
OFFSET = Setting("boundary_offset_m", 0.0, "Boundaries are drawn up to this far from the centerline, off the pavement.")


def road_allowance(data: Dataset) -> float:
    return data.setting(OVERRUN) + data.setting(OFFSET)


def in_territory(data: Dataset, xy: Array) -> Array:
    """Which places are in the provisioning area. Without one, all are."""
    covers = provisioning_covers(data)
    if not covers:
        return np.ones(len(xy), bool)
    return np.asarray(np.any([polygons_at(cover.layer, xy).count > 0 for cover in covers], axis=0))


def beyond_territory(data: Dataset, xy: Array, allowance: float) -> Array:
    """The positions of the places that are farther than that outside the provisioning area."""
    outside = np.flatnonzero(~in_territory(data, xy))
    outside = outside[~np.isnan(xy[outside, 0])]
    for cover in provisioning_covers(data):
        outside = outside[~outline(cover.layer).within(xy[outside], allowance)]
    return outside


@derived
def outline(layer: Layer) -> Edges:
    return edges_of(layer.placed).around(np.ones(len(layer), np.int64))
