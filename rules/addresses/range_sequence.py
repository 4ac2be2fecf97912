"""Ranges that do not fit in with the next segments of their street."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...addressing.misplacement import Votes, across_the_road, running_order
from ...addressing.points import addresses_on_roads
from ...addressing.ranges import shared_numbers
from ...addressing.sequence import road_numbers, sequels, skipped_numbers
from ...addressing.sides import both_sides, on_either_side, sides_of
from ...model.arrays import Array, best_in_group, mask_of, rows_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.graphs import components
from ...model.language import tr
from ...model.settings import Setting
from ...model.vocabulary import Role, Severity
from ...repairs.streets import Symptom, repair_of_road
from ..declaration import Reach, rule
from .needs import RANGES, ROADS_AND_POINTS, require_names
from .range_ends import descending_is_the_habit
from .range_faults import repaired, road_fault

SMALLEST_GAP = Setting("smallest_range_gap", 100, "Fewer numbers than this may be skipped between two segments.")
_CLOSE = 20  # skipped numbers


@rule(
    "range.direction",
    Severity.WARNING,
    title="Numbers run the wrong way",
    why="Addresses on the segment are placed at the wrong end of the block.",
    how="Flip the line, so that it starts at its lowest number.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
    spatial=True,
    affects_addresses=True,
)
def numbers_run_backward(data: Dataset) -> Iterator[Fault]:
    """A side's address points run against its range, or a segment's numbers run against those of all its neighbors.

    Points that bear the range out overrule the neighbors. A range that `range.descending` reports is left to it.
    """
    require_names(data, Role.ROADS)
    sides, order = sides_of(data), _order_of_points(data)
    by_points = order.refuted & ~_left_to_descending(data)
    for row in rows_of(runs_backward(data)):
        left, right = both_sides(sides, row)
        pair = [left.index, right.index]
        values: dict[str, str] = {}
        if not by_points[pair].any():
            text = tr("{street}: the numbers {spans} run against those of the connected segments.")
        elif order.borne_out[pair].any():
            backward = left if by_points[left.index] else right
            text = tr("{street}: the address points run against the {side} range {span}.")
            values = {"side": backward.side_name, "span": backward.span}
        else:
            text = tr("{street}: the address points run against {spans}. The line may be drawn backward.")
        repair = repair_of_road(data, row, Symptom.HOUSES_BACKWARD, Symptom.AGAINST_NEIGHBOR)
        yield repaired(data, road_fault(sides, row, text, values), repair)


@derived
def runs_backward(data: Dataset) -> Array:
    """By road."""
    order, left_to_descending = _order_of_points(data), _left_to_descending(data)
    by_points = on_either_side(order.refuted & ~left_to_descending)
    return np.asarray(by_points | (_against_neighbors(data) & ~on_either_side(left_to_descending | order.borne_out)))


def _left_to_descending(data: Dataset) -> Array:
    sides = sides_of(data)
    return np.asarray((sides.start > sides.end) & (not descending_is_the_habit(data)))


@derived
def _against_neighbors(data: Dataset) -> Array:
    numbers, pairs = road_numbers(data), sequels(data)
    roads, runs_on = np.append(pairs.lower, pairs.upper), np.tile(_runs_on(data), 2)
    is_close = np.tile(skipped_numbers(data) <= _CLOSE, 2)
    votes = _facing(data)
    against, closely_against, borne_out, loosely_borne_out = (
        mask_of(roads[chosen], len(numbers.low))
        for chosen in (runs_on & (votes < 0), is_close & (votes < 0), runs_on & (votes > 0), votes > 0)
    )
    # Two branches of a loop may both count away from where they part, so a loose fit outweighs a loose misfit.
    return np.asarray((against & ~loosely_borne_out) | (closely_against & ~borne_out))


def _facing(data: Dataset) -> Array:
    """For the lower and then the upper roads of the sequels: 1 where its numbers run toward the other's, -1 if away."""
    pairs = sequels(data)
    ascent = road_numbers(data).ascent[np.append(pairs.lower, pairs.upper)]
    return np.asarray(ascent * np.where(np.append(~pairs.lower_at_start, pairs.upper_at_start), 1, -1).astype(np.int64))


def _runs_on(data: Dataset) -> Array:
    """For each of the sequels. After a long jump the numbering may be another one, which counts from elsewhere."""
    numbers, pairs = road_numbers(data), sequels(data)
    widths = (numbers.high - numbers.low)[[pairs.lower, pairs.upper]].sum(axis=0)
    return np.asarray(skipped_numbers(data) <= np.maximum(widths, data.setting(SMALLEST_GAP)))


@rule(
    "range.parity-flip",
    Severity.NOTICE,
    title="Odd and even change sides",
    why="If the left and right ranges are swapped, addresses are placed across the road, maybe in another zone.",
    how="Swap the left and right ranges. If the numbers really change sides, add the address points that show it.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
    spatial=True,
)
def parity_changes_sides(data: Dataset) -> Iterator[Fault]:
    """The odd side changes between connected segments, and the address points do not bear that out.

    The finding is on the stretch that its points contradict, or else on the shorter one. A segment for one address,
    a line that `range.direction` reports, and a jump in the numbering are left out.
    """
    require_names(data, Role.ROADS)
    sides, numbers, pairs, points = sides_of(data), road_numbers(data), sequels(data), _sides_of_points(data)
    sound = ~runs_backward(data)[pairs.lower] & ~runs_backward(data)[pairs.upper]
    sound &= (_facing(data) >= 0).reshape(2, -1).all(axis=0)
    flips, continues = (_parity_agreement(data) < 0) & _runs_on(data) & sound, _parity_agreement(data) > 0
    stretch = components(len(sides.roads), pairs.lower[continues], pairs.upper[continues])
    size = np.bincount(stretch, minlength=len(stretch))
    support = np.sign(np.bincount(np.tile(stretch, 2), points.agreeing - points.opposed, len(stretch)))

    lower, upper, xy = pairs.lower[flips], pairs.upper[flips], pairs.xy[flips]
    changes = np.bincount(stretch[np.append(lower, upper)], minlength=len(stretch))
    # The lower it is, the likelier the stretch is the faulty one.
    standing = np.where(support < 0, 0, 3 * size - changes)
    blamed, other = np.where(standing[stretch[lower]] < standing[stretch[upper]], (lower, upper), (upper, lower))
    open_cases = np.flatnonzero(support[stretch[blamed]] <= 0)
    costs = numbers.low[blamed[open_cases]], numbers.low[other[open_cases]]
    for case in open_cases[best_in_group(stretch[blamed[open_cases]], *costs)].tolist():
        row, neighbor = int(blamed[case]), int(other[case])
        members = np.flatnonzero(stretch == stretch[row])
        text = tr("{street}: odd and even change sides between {spans} and the next segment, {low}–{high}.")
        fault = road_fault(
            sides,
            row,
            text,
            {"low": numbers.low[neighbor], "high": numbers.high[neighbor]},
            related=[(sides.roads, neighbor)],
            at=xy[case],
            addresses=int(addresses_on_roads(data)[members].sum()) if Role.ADDRESSES in data else None,
        )
        yield repaired(data, fault, repair_of_road(data, row, Symptom.SIDES_CHANGE, other=neighbor))


def _parity_agreement(data: Dataset) -> Array:
    """For each of the sequels: 1 where the odd side runs on, -1 where it changes, 0 where that cannot be told."""
    odd_on_left, pairs = road_numbers(data).odd_on_left, sequels(data)
    drawn_alike = np.where(pairs.lower_at_start != pairs.upper_at_start, 1, -1).astype(np.int64)
    return np.asarray(odd_on_left[pairs.lower] * odd_on_left[pairs.upper] * drawn_alike)


@rule(
    "range.gap",
    Severity.NOTICE,
    title="Numbers are skipped between segments",
    why="A new address in the gap would match no road. A gap can also come from a mistyped end.",
    how="Extend one of the ranges if the numbers could ever be assigned there.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
    spatial=True,
)
def numbers_skipped(data: Dataset) -> Iterator[Fault]:
    """At least `smallest_range_gap` numbers lie between two connected segments, and no other segment holds any.

    Ranges that list only the houses skip a few numbers at every corner. Those that fill their hundred block do not,
    so after such a range a tenth as many are a gap. Across segments without a range, it is one only where a slip
    clearly explains it. A jump at which odd and even change sides begins another numbering.
    """
    require_names(data, Role.ROADS)
    sides, numbers, pairs = sides_of(data), road_numbers(data), sequels(data)
    low, high = numbers.low[pairs.lower], numbers.high[pairs.lower]
    fills_its_block = (low % 100 <= 2) & ((high + 2) % 100 <= 2) & (high > low + 2)
    smallest = data.setting(SMALLEST_GAP) / np.where(fills_its_block, 10, 1).astype(np.int64)
    starts_afresh = ~_runs_on(data) & (_parity_agreement(data) < 0)
    wide = np.flatnonzero((skipped_numbers(data) >= np.maximum(smallest, 1)) & ~starts_afresh)
    if not len(wide):
        return
    lower, upper, any_parity = pairs.lower[wide], pairs.upper[wide], np.ones(len(wide), bool)
    ends = {"low": numbers.high[lower] + 1, "high": numbers.low[upper] - 1}
    gaps = replace(sides.ranges.take(numbers.side[lower]), **ends, odd=any_parity, even=any_parity)
    filled = mask_of(shared_numbers(gaps, sides.ranges).first, len(wide))
    # Two segments that make a loop meet twice.
    once = best_in_group(lower * len(sides) + upper, pairs.lower_at_start[wide])
    for gap in once[~filled[once]].tolist():
        text = tr("{street}: no segment holds {low}–{high}, between {spans} and the next segment.")
        values = {name: end[gap] for name, end in ends.items()}
        related = [(sides.roads, int(upper[gap]))]
        fault = road_fault(sides, int(lower[gap]), text, values, related=related, at=pairs.xy[wide[gap]])
        repair = repair_of_road(data, int(lower[gap]), Symptom.GAP, other=int(upper[gap]))
        if pairs.touch[wide[gap]] or repair.is_clear:
            yield repaired(data, fault, repair)


def _no_points(data: Dataset) -> Votes:
    return Votes(*np.zeros((2, len(sides_of(data))), np.int64))


def _order_of_points(data: Dataset) -> Votes:
    return running_order(data) if Role.ADDRESSES in data else _no_points(data)


def _sides_of_points(data: Dataset) -> Votes:
    return across_the_road(data)[1] if Role.ADDRESSES in data else _no_points(data)
