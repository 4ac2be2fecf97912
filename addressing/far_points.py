"""Points that stand much farther from the side that holds them than a driveway explains."""

from __future__ import annotations

import numpy as np

from ..geometry.lines import lines_of
from ..model.arrays import Array, mask_of
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.settings import Setting
from ..model.vocabulary import Role
from .misplacement import nearer_sides, sites_of, whole_sites
from .positions import positions_of
from .subaddresses import is_primary

FAR = Setting("far_m", 150.0, "A point nearer than this to its side is never too far from it.")
FAR_RATIO = Setting("far_ratio", 8.0, "How many times the usual setback a point must be from its side to be too far.")
LONGEST_DRIVE = Setting("longest_drive_m", 2000.0, "On a rural road, a point up to this far away is up a driveway.")

_TOWN_BLOCK_M = 250.0
_TOWN_FRONTAGE_M = 50.0  # of road, for each address on either side


def far_limit(data: Dataset, setback: float | None) -> float:
    return max(data.setting(FAR), data.setting(FAR_RATIO) * (setback or 0))


@derived
def far_points(data: Dataset, setback: float | None) -> Array:
    """A mask of the points. An address is judged by its nearest point, since a campus has many."""
    at, sites, limit = positions_of(data), sites_of(data), far_limit(data, setback)
    rows = np.flatnonzero((at.distance > limit) & is_primary(data[Role.ADDRESSES]) & (nearer_sides(data) < 0))
    if not len(rows):
        return np.zeros(len(at.side), bool)
    near = mask_of(sites.of_point[at.distance <= limit], len(sites.point))
    rows = rows[~(near[sites.of_point[rows]] | whole_sites(data, nearer_sides(data) >= 0)[rows])]
    length = lines_of(data[Role.ROADS]).length[at.road[rows]]
    neighbors = np.bincount(at.road[sites.point[near]], minlength=len(data[Role.ROADS]))[at.road[rows]]
    in_town = ((length <= _TOWN_BLOCK_M) | (length <= _TOWN_FRONTAGE_M * neighbors)) & (setback is not None)
    return mask_of(rows[in_town | (at.distance[rows] > data.setting(LONGEST_DRIVE))], len(at.side))
