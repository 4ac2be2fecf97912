"""Ranges with far too many numbers for their length."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.density import MAX_ADDRESSES_PER_MILE, side_densities
from ...addressing.sides import RoadSide, both_sides, ends_of, on_either_side, sides_of
from ...model.arrays import Array, group_by, rows_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.plane import METERS_PER_MILE
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Role, Severity, Side
from ...repairs.ranges import new_range
from ..declaration import Reach, rule
from .needs import RANGES, ROADS_AND_POINTS
from .range_faults import about, road_fault, side_fault

DENSITY_RATIO = Setting(
    "density_ratio", 10.0, "A side with this many times the density of the other side, or of its street, stands out."
)
_HUNDRED_BLOCK = 100
_FEWEST_SHORT_BLOCKS_FOR_A_HABIT = 10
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

    Where many short segments have one hundred block's numbers, as in a layer of potential ranges, those are notices.
    """
    sides, densities, limit = sides_of(data), side_densities(data), data.setting(MAX_ADDRESSES_PER_MILE)
    for row in rows_of(_too_dense(data)):
        dense = [side for side in both_sides(sides, row) if densities[side.index] > limit]
        text = tr("{street}: {spans} on {length:,.0f} m makes {density:,.0f} addresses a mile.")
        values = {"length": sides.roads.placed.lengths[row], "density": max(densities[side.index] for side in dense)}
        fault = road_fault(sides, row, text, values)
        low, high = ends_of(dense[0])
        if all(last - first <= _HUNDRED_BLOCK for first, last in map(ends_of, dense)):
            fault.message += " " + tr("The segment is short for its numbers.")
            fault.severity = Severity.NOTICE if short_blocks_are_the_habit(data) else None
        elif len(dense) == 1 and (likely := _without_a_digit(dense[0], limit / densities[dense[0].index])):
            hint = tr("{high} may have an extra digit: {likely} would fit.")
            fault.message += " " + hint.format(high=high, likely=likely)
            fault.fixes = [new_range(dense[0], low, likely)]
        yield fault


def short_blocks_are_the_habit(data: Dataset) -> bool:
    count = _short_block_count(data[Role.ROADS].whole, data.setting(MAX_ADDRESSES_PER_MILE))
    return count >= _FEWEST_SHORT_BLOCKS_FOR_A_HABIT


@derived
def _short_block_count(roads: Layer, limit: float) -> int:
    """Roads that are too dense with no more than a hundred block. Far cheaper than `sides_of`."""
    ends = Meaning.FROM_NUMBER, Meaning.TO_NUMBER
    start, end = np.array([[roads.column(meaning, side).numbers for side in Side] for meaning in ends])
    width = np.where((start > 0) & (end > 0), np.abs(end - start), np.nan)
    is_dense = width + 1 > limit * roads.placed.lengths / METERS_PER_MILE
    return int((is_dense & (width <= _HUNDRED_BLOCK)).any(axis=0).sum())


def _too_dense(data: Dataset) -> Array:
    return on_either_side(side_densities(data) > data.setting(MAX_ADDRESSES_PER_MILE))


def _without_a_digit(side: RoadSide, share_allowed: float) -> int | None:
    """The high end less one digit, if that fits. Of several, the one nearest to the opposite side's high end."""
    low, high = ends_of(side)
    digits, highest = str(high), low + (high - low + 1) * share_allowed - 1
    shorter = {int(digits[:at] + digits[at + 1 :] or 0) for at in range(len(digits))}
    _, opposite = ends_of(side.sides[int(side.sides.opposite(np.array(side.index)))])
    # 1–199 with nothing opposite is a plain range, though 1–19 would fit.
    if len(digits) <= (len(str(opposite)) if opposite else max(len(str(low)), 3)):
        return None
    fitting = [number for number in shorter if low <= number <= highest]
    return min(fitting, key=lambda number: ((number - low) % 2, abs(number - opposite), -number), default=None)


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
    width, opposite = sides.ranges.high - sides.ranges.low, sides.opposite(np.arange(len(sides)))
    comparable = np.where(width > 0, densities, np.nan)
    judged = (width > _HUNDRED_BLOCK) & ~np.tile(_too_dense(data), 2)
    lopsided = judged & (densities >= ratio * comparable[opposite])
    for side in sides.where(lopsided):
        text = tr("{street}: the {side} range {span} has {times:,.0f} times the numbers of the other side, {other}.")
        other = opposite[side.index]
        times = densities[side.index] / densities[other]
        yield side_fault(data, side, about(side, text, times=times, other=sides[other].span))

    usual = _street_medians(data, comparable)
    unusual = on_either_side(judged & (densities >= ratio * usual)) & ~on_either_side(lopsided)
    for row in rows_of(unusual):
        side = max(both_sides(sides, row), key=lambda one: np.nan_to_num(densities[one.index] / usual[one.index]))
        text = tr(
            "{street}: the {side} range {span} has {density:,.0f} addresses a mile; the street's usual is {usual:,.0f}."
        )
        yield side_fault(data, side, about(side, text, density=densities[side.index], usual=usual[side.index]))


def _street_medians(data: Dataset, densities: Array) -> Array:
    """By side: the median of its street in its zone, or NaN where there are too few sides to tell."""
    ranges = sides_of(data).ranges
    rows = np.flatnonzero(~np.isnan(densities) & ranges.street.filled)
    streets = group_by(ranges.street.codes[rows], ranges.zones.kinds()[rows])
    ordered, sizes = densities[rows][np.lexsort((densities[rows], streets.of_row))], streets.sizes
    medians = np.where(sizes >= _FEWEST_SIDES_FOR_A_USUAL_DENSITY, ordered[np.cumsum(sizes) - (sizes + 1) // 2], np.nan)
    usual = np.full(len(densities), np.nan)
    usual[rows] = medians[streets.of_row]
    return usual
