"""Vertices that are doubled, and vertices at which a line turns back."""

from __future__ import annotations

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.settings import Setting
from .strands import strands_of

VERTEX_SPACING = Setting("vertex_spacing_m", 0.16, "Vertices of a road that are closer than this are repeated.")
CUTBACK_ANGLE = Setting("cutback_degrees", 15.0, "A road that turns back at a sharper angle than this is a cutback.")


@derived
def crowded_vertices(data: Dataset) -> Array:
    """Those that are too close to the one before."""
    strands = strands_of(data)
    vertices = np.flatnonzero(strands.steps[:-1] < data.setting(VERTEX_SPACING))
    return np.asarray(vertices[strands.owner[vertices] == strands.owner[vertices + 1]] + 1)


@derived
def cutbacks(data: Dataset) -> tuple[Array, Array]:
    """The vertices and their angles in degrees. The step to a repeated vertex points anywhere, so it is passed over."""
    strands = strands_of(data)
    edges = np.flatnonzero((strands.steps >= data.setting(VERTEX_SPACING)) & (strands.steps > 0))
    runs = strands.vertices[edges + 1] - strands.vertices[edges]
    turns = -runs[1:] * runs[:-1].conj()
    back = np.flatnonzero(turns.real > 0)
    angles = abs(np.angle(turns[back], deg=True))
    before, after = edges[back], edges[back + 1]
    # A hairpin of many short steps is a curve.
    is_corner = strands.along[after] - strands.along[before + 1] < 2 * data.setting(VERTEX_SPACING)
    kept = (angles < data.setting(CUTBACK_ANGLE)) & (strands.owner[before] == strands.owner[after]) & is_corner
    return after[kept], angles[kept]
