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
    road, distance = at.road[rows], at.distance[rows]
    neighbors, usual = _setbacks_by_road(data, sites.point[near])
    length = lines_of(data[Role.ROADS]).length[road]
    in_town = (length <= np.maximum(_TOWN_BLOCK_M, _TOWN_FRONTAGE_M * neighbors[road])) & (setback is not None)
    stands_out = distance > data.setting(FAR_RATIO) * usual[road]
    return mask_of(rows[(in_town & stands_out) | (distance > data.setting(LONGEST_DRIVE))], len(at.side))


def _setbacks_by_road(data: Dataset, houses: Array) -> tuple[Array, Array]:
    """How many of those houses each road has, and their mean distance, which a shared private lane draws out."""
    at, size = positions_of(data), len(data[Role.ROADS])
    count = np.bincount(at.road[houses], minlength=size)
    return count, np.bincount(at.road[houses], at.distance[houses].round(1), size) / np.maximum(count, 1)
