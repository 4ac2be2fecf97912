"""Sides that hold the same numbers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...addressing.points import ties
from ...addressing.positions import positions_of
from ...addressing.ranges import overlaps
from ...addressing.sides import RoadSide, by_side, is_no, sides_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.vocabulary import Meaning, Role, Severity
from ..declaration import Reach, rule
from ..identity import identities, in_identity_order
from .needs import RANGES, ROADS_AND_POINTS, require_names
from .point_groups import MOST_RELATED
from .range_faults import about, ends_of, side_fault
from .range_fixes import new_range


@rule(
    "range.overlap",
    Severity.ERROR,
    title="Address ranges overlap",
    why="An address that two sides hold can be placed on either, so its call may go to the wrong block or agency.",
    how="Shorten one range. If they are different streets of one name, fill in the community or postal code of both.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
)
def overlapping_ranges(data: Dataset) -> Iterator[Fault]:
    """Two sides of one street, number prefix and zone hold the same number. There is one finding for each pair.

    More than eight sides with the very same range are one finding, and count as one side. It is only a notice where
    either side is marked as not meant for the MSAG.
    """
    require_names(data, Role.ROADS)
    sides = sides_of(data)
    original, speaker = sides.original, np.arange(len(sides))
    for index in np.unique(original[original != speaker]).tolist():
        speaker[index], fault = _copied_range(data, np.flatnonzero(original == index))
        yield fault
    kept = original == np.arange(len(sides))
    shared = overlaps(replace(sides.ranges, odd=sides.ranges.odd & kept, even=sides.ranges.even & kept))
    first, second = speaker[shared.first], speaker[shared.second]
    if not len(first):
        return
    low, high, row = sides.ranges.low, sides.ranges.high, sides.row
    leads = np.where(low[first] == low[second], high[first] <= high[second], low[first] < low[second])
    twins = (low[first] == low[second]) & (high[first] == high[second]) & (row[first] != row[second])
    leads[twins] = in_identity_order(sides.roads, row[first[twins]], row[second[twins]])
    lower, upper = np.where(leads, first, second), np.where(leads, second, first)
    nearer = _points_by_nearer_side(data)
    not_for_msag = by_side(sides.roads, Meaning.IN_MSAG).test(is_no)

    for one, other, start, end, step in zip(
        *(a.tolist() for a in (lower, upper, shared.low, shared.high, shared.step))
    ):
        ours, theirs = sides[one], sides[other]
        fixes, pair = _trims(ours, theirs, start, end), (original[one], original[other])
        yield Fault(
            sides.roads,
            ours.row,
            _message(ours, theirs, _numbers(start, end, step)),
            field=ours.range_fields,
            value=f"{ours.span}, {theirs.span}",
            related=[] if ours.row == theirs.row else [(sides.roads, theirs.row)],
            fixes=fixes[::-1] if nearer[(*pair, one)] > nearer[(*pair, other)] else fixes,
            addresses=nearer[(*pair, None)] if Role.ADDRESSES in data else None,
            key=str(theirs.side),
            severity=Severity.NOTICE if not_for_msag[one] or not_for_msag[other] else None,
        )


def _copied_range(data: Dataset, copies: Array) -> tuple[int, Fault]:
    """The side that speaks for them all, and their fault."""
    sides = sides_of(data)
    ordered = [sides[index] for _, index in sorted(zip(identities(sides.roads, sides.row[copies]), copies.tolist()))]
    text = tr("{street}: {count:,} sides all have the range {span}. A road may have been split without new ranges.")
    related = [(sides.roads, side.row) for side in ordered[1 : MOST_RELATED + 1]]
    return ordered[0].index, side_fault(data, ordered[0], about(ordered[0], text, count=len(copies)), related=related)


def _points_by_nearer_side(data: Dataset) -> Counter[tuple[int, int, int | None]]:
    """For two sides and one of them: the points that both hold and that stand by that one. With None: all of those."""
    counts: Counter[tuple[int, int, int | None]] = Counter()
    if Role.ADDRESSES in data and len(ties(data)[0]):
        points, first, second = ties(data)
        for pair in ((first.tolist(), second.tolist()), (second.tolist(), first.tolist())):
            counts.update(zip(*pair, positions_of(data).side[points].tolist()))
            counts.update(zip(*pair, [None] * len(points)))
    return counts


def _numbers(low: int, high: int, step: int) -> str:
    if low == high:
        return str(low)
    if step == 1:
        return f"{low}–{high}"
    text = tr("the odd numbers {low}–{high}") if low % 2 else tr("the even numbers {low}–{high}")
    return text.format(low=low, high=high)


def _message(ours: RoadSide, theirs: RoadSide, numbers: str) -> str:
    if ours.row == theirs.row:
        text = tr("{street}: the {side} range {span} and the {other_side} range {other_span} both hold {numbers}.")
    else:
        text = tr(
            "{street}: the {side} range {span} and another segment's {other_side} range {other_span} "
            "both hold {numbers}."
        )
    sentences = [
        text.format(
            street=ours.street,
            side=ours.side_name,
            span=ours.span,
            other_side=theirs.side_name,
            other_span=theirs.span,
            numbers=numbers,
        )
    ]
    ranges = ours.sides.ranges
    mixed = [side for side in (ours, theirs) if ranges.odd[side.index] and ranges.even[side.index]]
    if len(mixed) == 1:
        sentences.append(tr("{span} holds both odd and even numbers.").format(span=mixed[0].span))
    elif ours.row != theirs.row and ends_of(ours) == ends_of(theirs):
        sentences.append(tr("The segment may have been split or copied without a change to its range."))
    return " ".join(sentences)


def _trims(lower: RoadSide, upper: RoadSide, first_shared: int, last_shared: int) -> list[Fix]:
    """Ends the lower range before the shared numbers, or starts the upper one after them."""
    if lower.row == upper.row:
        return []
    (low, high), (upper_low, upper_high) = ends_of(lower), ends_of(upper)
    new_high, new_low = first_shared - 1, last_shared + 1
    new_high -= (high - new_high) % 2
    new_low += (new_low - upper_low) % 2
    return [
        new_range(side, start, end)
        for side, start, end in ((lower, low, new_high), (upper, new_low, upper_high))
        if start <= end
    ]
