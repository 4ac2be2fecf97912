"""Ranges with far too many numbers for their length."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.density import MAX_ADDRESSES_PER_MILE, side_densities
from ...addressing.identity import identities, name_in_findings
from ...addressing.sides import RoadSide, both_sides, ends_of, on_either_side, sides_of
from ...model.arrays import Array, group_by, rows_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.settings import Setting
from ...model.units import length_text
from ...model.vocabulary import Severity
from ...repairs.streets import (
    POTENTIAL_LEEWAY,
    Repair,
    Symptom,
    has_copies,
    repair_of_road,
    repair_of_side,
)
from ...standards.conventions import RANGE_KIND, RangeKind
from ..declaration import Reach, rule
from .needs import RANGES, ROADS_AND_POINTS
from .range_faults import about, repaired, road_fault, side_fault

DENSITY_RATIO = Setting(
    "density_ratio", 10.0, "A side with this many times the density of the other side, or of its street, stands out."
)
_HUNDRED_BLOCK = 100
_FEWEST_SIDES_FOR_A_USUAL_DENSITY = 6


@rule(
    "range.density",
    Severity.WARNING,
    title="Too many addresses for the length",
    why="A mistyped end squeezes the real addresses into one end of the block, and takes numbers from other blocks.",
    how="Look for an extra or a missing digit, or for a short piece that kept the range of the whole block.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
    spatial=True,
    affects_addresses=True,
)
def range_too_dense(data: Dataset) -> Iterator[Fault]:
    """A side has more than `max_addresses_per_mile`, counted as (high - low + 1) ÷ length. One finding a segment.

    It is only a notice for a short segment with up to a hundred numbers. Where the ranges are potential ones, up to
    two and a half times the limit is a notice too, and no fault if the range is whole hundred blocks, as one or two
    such blocks never are. A clear slip is always a warning.
    """
    sides, densities, limit = sides_of(data), side_densities(data), data.setting(MAX_ADDRESSES_PER_MILE)
    is_potential = RANGE_KIND.of(data) is RangeKind.POTENTIAL
    rows = np.flatnonzero(_too_dense(data))
    for row, identity in zip(rows.tolist(), identities(sides.roads, rows)):
        dense = [side for side in both_sides(sides, row) if densities[side.index] > limit]
        density, width = (
            max(densities[side.index] for side in dense),
            max(high - low for low, high in map(ends_of, dense)),
        )
        is_slight = is_potential and density <= POTENTIAL_LEEWAY * limit
        is_usual = is_potential and all(map(_fills_blocks, dense)) and (is_slight or width < 2 * _HUNDRED_BLOCK)
        repair = repair_of_road(data, row, Symptom.TOO_DENSE, Symptom.UNEVEN) if width > _HUNDRED_BLOCK else Repair()
        # The findings of roads whose ID is 0 are numbered in turn, so to drop one would change the others' IDs.
        if is_usual and not (repair.is_clear or has_copies(data, row) or name_in_findings(identity) == "0"):
            continue
        text = tr("{street}: {spans} on {length} makes {density:,.0f} addresses a mile.")
        fault = road_fault(
            sides, row, text, {"length": length_text(sides.roads, sides.roads.placed.lengths[row]), "density": density}
        )
        if width <= _HUNDRED_BLOCK:
            fault.message += " " + tr("The segment is short for its numbers.")
        if width <= _HUNDRED_BLOCK or ((is_slight or is_usual) and not repair.is_clear):
            fault.severity = Severity.NOTICE
        yield repaired(data, fault, repair)


def _fills_blocks(side: RoadSide) -> bool:
    low, high = ends_of(side)
    return low % _HUNDRED_BLOCK <= 2 and (high + 2) % _HUNDRED_BLOCK <= 2


def _too_dense(data: Dataset) -> Array:
    return on_either_side(side_densities(data) > data.setting(MAX_ADDRESSES_PER_MILE))


@rule(
    "range.density-sides",
    Severity.NOTICE,
    title="One side has far more numbers than expected",
    why="Both sides of a block, and the blocks of a street, usually have about as many numbers a mile.",
    how="Check the wider range for a mistyped end.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
    spatial=True,
)
def uneven_density(data: Dataset) -> Iterator[Fault]:
    """A side of over 100 numbers has `density_ratio` times the density of the opposite side, or of its street's median.

    A side for a single address is not compared, and a segment that `range.density` reports is left to it.
    """
    sides, densities, ratio = sides_of(data), side_densities(data), data.setting(DENSITY_RATIO)
    width, opposite = sides.ranges.high - sides.ranges.low, sides.opposite(np.arange(len(sides), dtype=np.int64))
    comparable = np.where(width > 0, densities, np.nan)
    judged = (width > _HUNDRED_BLOCK) & ~np.tile(_too_dense(data), 2)
    lopsided = judged & (densities >= ratio * comparable[opposite])
    for side in sides.where(lopsided):
        text = tr("{street}: the {side} range {span} has {times:,.0f} times the numbers of the other side, {other}.")
        other = opposite[side.index]
        times = densities[side.index] / densities[other]
        yield _uneven(data, side, about(side, text, times=times, other=sides[other].span))

    usual = street_medians(data, comparable)
    unusual = on_either_side(judged & (densities >= ratio * usual)) & ~on_either_side(lopsided)
    for row in rows_of(unusual):
        side = max(both_sides(sides, row), key=lambda one: np.nan_to_num(densities[one.index] / usual[one.index]))
        text = tr(
            "{street}: the {side} range {span} has {density:,.0f} addresses a mile; the street's usual is {usual:,.0f}."
        )
        yield _uneven(data, side, about(side, text, density=densities[side.index], usual=usual[side.index]))


def _uneven(data: Dataset, side: RoadSide, message: str) -> Fault:
    return repaired(data, side_fault(data, side, message), repair_of_side(data, side, Symptom.UNEVEN))


def street_medians(data: Dataset, densities: Array) -> Array:
    """By side: the median of its street in its zone, or NaN where there are too few sides to tell."""
    ranges = sides_of(data).ranges
    rows = np.flatnonzero(~np.isnan(densities) & ranges.street.filled)
    streets = group_by(ranges.street.codes[rows], ranges.zones.kinds()[rows])
    ordered, sizes = densities[rows][np.lexsort((densities[rows], streets.of_row))], streets.sizes
    medians = np.where(
        sizes >= _FEWEST_SIDES_FOR_A_USUAL_DENSITY, ordered[np.cumsum(sizes, dtype=np.int64) - (sizes + 1) // 2], np.nan
    )
    usual = np.full(len(densities), np.nan)
    usual[rows] = medians[streets.of_row]
    return usual
