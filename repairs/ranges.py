"""Fixes that change a side's range."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any

from ..addressing.ranges import parity_flags
from ..addressing.side_overlaps import SideOverlap
from ..addressing.sides import RoadSide, RoadSides, both_sides, by_side, ends_of
from ..model.column import Column
from ..model.derived import derived
from ..model.fix import Fix
from ..model.language import tr
from ..model.layer import Layer
from ..model.vocabulary import Meaning, Side

_LAST_NUMBER = re.compile(r"\d+(?=\D*$)")
_RANGE_MEANINGS = (Meaning.FROM_NUMBER, Meaning.TO_NUMBER, Meaning.PARITY, Meaning.NUMBER_PREFIX)


def new_range(side: RoadSide, low: int, high: int) -> Fix:
    """Keeps the way that the range runs, and the prefix of a number that is stored as text."""
    descends = side.sides.start[side.index] > side.sides.end[side.index] > 0
    start, end = (high, low) if descends else (low, high)
    values = {
        side.field(Meaning.FROM_NUMBER): _written_like(side.value(Meaning.FROM_NUMBER), start),
        side.field(Meaning.TO_NUMBER): _written_like(side.value(Meaning.TO_NUMBER), end),
    }
    if side.sides.flag[side.index] == "Z":
        values.update(parity_value(side, flag_for(low, high)))
    text = tr("Change the range {old} to {start}–{end}")
    if not (side.sides.start[side.index] > 0 or side.sides.end[side.index] > 0):
        text = tr("Give the {side} side the range {start}–{end}")
    title = text.format(old=side.span, side=side.side_name, start=start, end=end)
    return Fix(title, (side.sides.roads.set_values(side.row, values),))


def overlap_trims(overlap: SideOverlap) -> list[Fix]:
    """Ends the lower range before the shared numbers, or starts the upper one after them."""
    if overlap.lower.row == overlap.upper.row:
        return []
    (low, high), (upper_low, upper_high) = ends_of(overlap.lower), ends_of(overlap.upper)
    new_high, new_low = overlap.low - 1, overlap.high + 1
    new_high -= (high - new_high) % 2
    new_low += (new_low - upper_low) % 2
    trims = ((overlap.lower, low, new_high), (overlap.upper, new_low, upper_high))
    fixes = [new_range(side, start, end) for side, start, end in trims if start <= end]
    return fixes[::-1] if overlap.points_by_lower > overlap.points_by_upper else fixes


def without_ranges(sides: RoadSides, row: int) -> Fix:
    values: dict[str, Any] = {}
    for side in both_sides(sides, row):
        values.update(dict.fromkeys(filter(None, side.range_fields.split(",")), 0))
        values.update(parity_value(side, "Z") if sides.flag[side.index] else {})
    return Fix(tr("Set the ranges to 0"), (sides.roads.set_values(row, values),))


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
        edits.append(roads.set_values(row, values))
    return Fix(tr("Swap the left and right ranges"), tuple(edits))


def flag_for(low: int, high: int) -> str:
    return "Z" if not high else "B" if (high - low) % 2 else "O" if low % 2 else "E"


def parity_value(side: RoadSide, flag: str) -> dict[str, Any]:
    """The parity field with that flag, spelled as the standard or else the layer spells it."""
    name = side.field(Meaning.PARITY)
    return {name: flag_spellings(side.sides.roads.whole).get(flag, flag)} if name else {}


@derived
def flag_spellings(roads: Layer) -> Mapping[str, str]:
    spec = roads.spec.field(Meaning.PARITY, Side.LEFT)
    legal = list(spec.domain.values) if spec and spec.domain else []
    spellings = Column.of([*sorted(by_side(roads, Meaning.PARITY).values[1:], reverse=True), *legal])
    return dict(zip(parity_flags(spellings).tolist(), spellings.tolist()))


def _written_like(stored: object, number: int) -> object:
    if isinstance(stored, str) and re.search(r"[A-Za-z]\W*\d|\d-\d", stored):
        return _LAST_NUMBER.sub(lambda old: str(number).zfill(len(old[0]) if old[0][0] == "0" else 0), stored)
    return number
