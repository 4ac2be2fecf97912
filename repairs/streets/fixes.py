"""Writes the undoing of a slip as a fix."""

from __future__ import annotations

from typing import Any

from ...addressing.sides import both_sides, sides_of
from ...model.dataset import Dataset
from ...model.fix import Edit, Fix, SetValues
from ...model.language import tr
from ...model.units import length_text
from ...model.vocabulary import Role, Side
from ..ranges import range_values, swapped_ranges
from ..road_edits import flip_road, swap_range_ends
from .readings import NO_TURN, Reading, Spans, Turn
from .segments import Segment
from .slips import Kind, Slip


def fix_of(data: Dataset, slip: Slip, doubtful: bool) -> Fix:
    precedence = sides_of(data).precedence
    changes = sorted(slip.readings.items(), key=lambda one: (_lowest(one[1].spans), precedence[one[0].row]))
    turns = [_turned(data, segment.row, reading.turn) for segment, reading in changes]
    edits = [edit for change, turn in zip(changes, turns) for edit in _edits(data, *change, turn)]
    return Fix(_title(data, slip, doubtful) or turns[0].title, tuple(edits), doubtful=doubtful)


def _title(data: Dataset, slip: Slip, doubtful: bool) -> str:
    """Empty for a plain flip or swap, which has its own."""
    segment, reading = next(iter(slip.readings.items()))
    turn = reading.turn
    if slip.kind is Kind.SPLIT:
        text = tr("Share the ranges out among the {count:,} pieces")
        if doubtful:
            text = tr("Share the ranges out among the {count:,} pieces, beginning with the one of {length}")
        return text.format(count=len(slip.readings), length=length_text(data[Role.ROADS], segment.length))
    sides = both_sides(sides_of(data), segment.row)
    if slip.kind is Kind.SURPLUS:
        gone = ", ".join(side.span for side, old, new in zip(sides, segment.spans, reading.spans) if old and not new)
        return tr("Remove the range {span} from the segment that has none of its addresses").format(span=gone)
    if slip.kind is not Kind.TURN:
        return _new_numbers(data, segment, reading)
    if reading.spans != turn.of(segment.spans):
        return tr("Flip the line, with both sides rising along it")
    if turn.left_ends != turn.right_ends:
        return tr("Swap FROM and TO of {span}").format(span=sides[turn.right_ends].span)
    return ""


def _lowest(spans: Spans) -> int:
    return min((span.low for span in spans if span), default=0)


def _turned(data: Dataset, row: int, turn: Turn) -> Fix:
    if turn == NO_TURN:
        return Fix("", ())
    if turn.line:
        return flip_road(data, row, swap_sides=not turn.across, swap_ends=not turn.left_ends)
    ends = swap_range_ends(data, row, [side for side, swapped in zip(Side, turn[2:]) if swapped])
    if not turn.across:
        return ends
    return swapped_ranges(data[Role.ROADS], [row])


def _edits(data: Dataset, segment: Segment, reading: Reading, turned: Fix) -> list[Edit]:
    """The turn's edits, with the numbers that differ from what it leaves."""
    turn, sides = reading.turn, both_sides(sides_of(data), segment.row)
    values: dict[str, Any] = {}
    for ground, (old, new) in enumerate(zip(turn.of(segment.spans), reading.spans)):
        if old != new:
            ends = new and ((new.end, new.start) if turn.line else (new.start, new.end))
            values.update(range_values(data, sides[ground ^ turn.line], ends, like=sides[ground ^ turn.across]))
    if not values:
        return list(turned.edits)
    for edit in turned.edits:
        if isinstance(edit, SetValues):
            values = {**edit.values, **values}
    others = [edit for edit in turned.edits if not isinstance(edit, SetValues)]
    return [*others, data[Role.ROADS].set_values(segment.row, values)]


def _new_numbers(data: Dataset, segment: Segment, reading: Reading) -> str:
    sides = both_sides(sides_of(data), segment.row)
    changed = [(side, old, new) for side, old, new in zip(sides, segment.spans, reading.spans) if new and new != old]
    side, old, new = changed[0]
    if len(changed) > 1:
        spans = {name: "–".join(map(one.shown, span[:2])) for name, (one, _, span) in zip(("left", "right"), changed)}
        return tr("Change the ranges to {left} and {right}").format(**spans)
    text = tr("Change the range {old} to {start}–{end}") if old else tr("Give the {side} side the range {start}–{end}")
    return text.format(old=side.span, side=side.side_name, start=side.shown(new.start), end=side.shown(new.end))
