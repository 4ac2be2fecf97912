"""Ranges with far too few numbers for their length."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.density import side_densities
from ...addressing.sides import on_either_side, sides_of
from ...model.arrays import rows_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.settings import Setting
from ...model.units import length_text
from ...model.vocabulary import Severity
from ..declaration import Reach, rule
from .needs import RANGES, ROADS_AND_POINTS
from .range_density import street_medians
from .range_faults import road_fault

SPARSE_RATIO = Setting("sparse_ratio", 10.0, "A segment is sparse if its street has this many times its density.")


@rule(
    "range.sparse",
    Severity.NOTICE,
    title="Too few addresses for the length",
    why="An end that lost a digit leaves most of the block's addresses without a range.",
    how="Look for a missing digit, or for a long piece that got the range of a short one.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
    spatial=True,
    affects_addresses=True,
    on_request=True,
)
def sparse(data: Dataset) -> Iterator[Fault]:
    """The street's median density is `sparse_ratio` times that of each side of a segment that has a range.

    A side for a single address is not compared. One sparse side opposite a full one is left to `range.density-sides`.
    """
    sides, densities = sides_of(data), side_densities(data)
    comparable = np.where(sides.ranges.high > sides.ranges.low, densities, np.nan)
    usual = street_medians(data, comparable)
    is_sparse = comparable * data.setting(SPARSE_RATIO) <= usual
    for row in rows_of(on_either_side(is_sparse) & ~on_either_side(~is_sparse & ~np.isnan(comparable))):
        side = row if is_sparse[row] else row + len(sides.roads)
        text = tr("{street}: {spans} on {length} makes {density:,.0f} addresses a mile; the street has {usual:,.0f}.")
        length = length_text(sides.roads, sides.roads.placed.lengths[row])
        yield road_fault(sides, row, text, {"length": length, "density": densities[side], "usual": usual[side]})
