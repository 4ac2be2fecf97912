"""Fixes that change a side's range."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..addressing.sides import RoadSide, both_sides, sides_of
from ..model.dataset import Dataset
from ..model.fix import Fix
from ..model.language import tr
from ..model.layer import Layer
from ..model.vocabulary import RANGE_ENDS, Meaning, Role, Side
from ..standards.conventions import no_range_value, parity_word
from .road_edits.fields import Pair, road_fields

_RANGE_MEANINGS = (Meaning.FROM_NUMBER, Meaning.TO_NUMBER, Meaning.PARITY, Meaning.NUMBER_PREFIX)


def new_range(data: Dataset, side: RoadSide, low: int, high: int) -> Fix:
    """Keeps the way that the range runs, and the prefix of a number that is stored as text."""
    descends = side.sides.start[side.index] > side.sides.end[side.index] > 0
    start, end = (high, low) if descends else (low, high)
    values = {
        side.field(Meaning.FROM_NUMBER): side.written(Meaning.FROM_NUMBER, start),
        side.field(Meaning.TO_NUMBER): side.written(Meaning.TO_NUMBER, end),
    }
    if side.sides.flag[side.index] == "Z" and (word := parity_word(data, flag_for(low, high))):
        values[side.field(Meaning.PARITY)] = word
    text = tr("Change the range {old} to {start}–{end}")
    if not (side.sides.start[side.index] > 0 or side.sides.end[side.index] > 0):
        text = tr("Give the {side} side the range {start}–{end}")
    title = text.format(old=side.span, side=side.side_name, start=side.shown(start), end=side.shown(end))
    return Fix(title, (side.sides.roads.set_values(side.row, values),))


def range_values(data: Dataset, side: RoadSide, ends: tuple[int, int] | None, like: RoadSide) -> dict[str, Any]:
    """The side's fields for that FROM and TO, or for no range. The numbers are written as `like` has them."""
    names = [side.field(end) for end in RANGE_ENDS]
    if ends is None:
        values: dict[str, Any] = dict.fromkeys(filter(None, names), no_range_value(data))
    else:
        values = {name: like.written(end, number) for name, end, number in zip(names, RANGE_ENDS, ends)}
    flag, fitting = like.sides.flag[like.index], flag_for(*ends or (0, 0))
    if flag and flag != fitting and not (ends and flag == "B") and (word := parity_word(data, fitting)):
        values[side.field(Meaning.PARITY)] = word
    return values


def without_ranges(data: Dataset, row: int) -> Fix:
    sides = both_sides(sides_of(data), row)
    values = {name: value for side in sides for name, value in range_values(data, side, None, side).items()}
    return Fix(tr("Remove the ranges"), (data[Role.ROADS].set_values(row, values),))


def swapped_ranges(roads: Layer, rows: Iterable[int]) -> Fix:
    """Zones stay where they are: they describe the ground on each side."""
    edits = []
    for row in rows:
        values = {
            name: roads.column(meaning, side.opposite)[row]
            for meaning in _RANGE_MEANINGS
            for side in Side
            if (name := roads.field_name(meaning, side)) and roads.field_name(meaning, side.opposite)
        }
        for left, right in _further_ranges(roads):
            values.update({left: roads.table.columns[right][row], right: roads.table.columns[left][row]})
        edits.append(roads.set_values(row, values))
    return Fix(tr("Swap the left and right ranges"), tuple(edits))


def _further_ranges(roads: Layer) -> list[Pair]:
    """The left and right ends of a second set of ranges, such as the actual ones beside the potential."""
    fields = road_fields(roads)
    ends = {name for pair in fields.ranges for name in pair}
    ends -= {roads.field_name(end, side) for end in RANGE_ENDS for side in Side}
    return [pair for pair in fields.sides if ends.issuperset(pair)]


def flag_for(low: int, high: int) -> str:
    return "Z" if not high else "B" if (high - low) % 2 else "O" if low % 2 else "E"
