"""Parity flags that do not fit their side's range."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...addressing.sides import RoadSide, by_side, ends_of, flags_of, is_no, on_either_side, range_ends, sides_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Edit, Fix
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import Meaning, Role, Severity, Side
from ...repairs.ranges import flag_for
from ...repairs.streets import Repair, Symptom, repair_of_side
from ...repairs.value_edits import LateEdits
from ...standards.conventions import NO_RANGE, PARITY_WORDS, parity_word
from ..attributes.habits import HABIT_FEATURES
from ..attributes.layer_fields import field_called
from ..declaration import Reach, rule
from .needs import RANGES, ROADS_AND_POINTS
from .range_faults import about, side_fault

_EMPTY_SIDES = "range.parity roads"


@rule(
    "range.parity",
    Severity.ERROR,
    title="Parity flag disagrees with the range",
    why="A call-routing system that trusts the flag looks for the side's addresses among the wrong numbers.",
    how="Set the flag to O, E, B or Z to match the range, or correct the end that has the wrong parity.",
    reach=Reach.STREET,
    needs=(*RANGES, (Role.ROADS, Meaning.PARITY)),
    reads=ROADS_AND_POINTS,
)
def parity_against_range(data: Dataset) -> Iterator[Fault]:
    """A side is flagged odd or even but an end is not, is flagged Z but has a range, or has no range and another flag.

    B fits any range. The fix needs review where the range may be the mistake: its ends differ in parity, or the other
    side has the same parity or a wrong flag too. A local field that has no word for Z, or keeps a parity on
    `habit_features` sides with no range, gets one notice for all of those.
    """
    sides = sides_of(data)
    low, high = sides.ranges.low, sides.ranges.high
    odd, even, both, zero = (sides.flag.test(flag.__eq__) for flag in "OEBZ")
    misfits = sides.has_range & (zero | (odd & (low & high & 1 == 0)) | (even & ((low | high) & 1 == 1)))
    empties = sides.is_empty & (odd | even | both)
    if habit := _kept_on_empty_sides(data):
        yield habit
        empties[:] = False
    for side in sides.where(misfits | empties):
        low_end, high_end = ends_of(side)
        stored, right = side.value(Meaning.PARITY), flag_for(low_end, high_end)
        opposite = sides[int(sides.opposite(np.array(side.index)))]
        is_plain = zero[side.index] or right == "Z"
        is_plain = is_plain or not (right == "B" or misfits[opposite.index] or flag_for(*ends_of(opposite)) == right)
        fixes = _new_flag(data, side, right, bool(is_plain))
        repair = Repair()
        if right == "B" and not zero[side.index]:
            repair = repair_of_side(data, side, Symptom.MIXED_ENDS)
            fixes = [*repair.fixes, *(replace(fix, doubtful=True) for fix in fixes)]
        text = {
            "O": tr("{street}: the {side} range {span} is odd, but its parity is {flag}."),
            "E": tr("{street}: the {side} range {span} is even, but its parity is {flag}."),
            "B": tr("{street}: the {side} range {span} has an odd and an even end, but its parity is {flag}."),
            "Z": tr("{street}: the {side} side has no range, but its parity is {flag}."),
        }[right]
        details = {"field": side.field(Meaning.PARITY), "value": f"{stored}, {side.span}"}
        cause = _EMPTY_SIDES if right == "Z" else repair.cause
        yield side_fault(data, side, about(side, text, flag=stored), *fixes, cause=cause, **details)


def _new_flag(data: Dataset, side: RoadSide, flag: str, is_plain: bool) -> list[Fix]:
    word = parity_word(data, flag)
    if word is None:
        return []
    edit = side.sides.roads.set_values(side.row, {side.field(Meaning.PARITY): word})
    safe = is_plain and (not _is_local(data) or _is_in_use(data, word))
    return [Fix(tr("Set the parity to {flag}").format(flag=word), (edit,), safe)]


def _is_local(data: Dataset) -> bool:
    roads = data[Role.ROADS]
    fields = (field_called(data, roads, roads.field_name(Meaning.PARITY, side)) for side in Side)
    return all(values.norm.is_guessed for values in fields if values)


def _is_in_use(data: Dataset, word: str | None) -> bool:
    return word in (PARITY_WORDS.of(data) or {}).values()


def _kept_on_empty_sides(data: Dataset) -> Fault | None:
    """No standard asks a local field for Z, and the flag may say which numbers the side will get."""
    if not _is_local(data):
        return None
    roads, word = data[Role.ROADS].whole, parity_word(data, "Z")
    flagged = _flagged_without_a_range(data, roads)
    count = int(flagged.sum())
    if not count or (count < data.setting(HABIT_FEATURES) and _is_in_use(data, word)):
        return None
    names = [roads.field_name(Meaning.PARITY, side) or "" for side in Side]

    def remedy(row: int) -> Edit:
        return roads.set_values(row, {name: word for name, rows in zip(names, flagged.reshape(2, -1)) if rows[row]})

    fixes = []
    if _is_in_use(data, word):
        edits = LateEdits(np.flatnonzero(on_either_side(flagged)), remedy)
        fixes = [Fix(tr("Set the parity to {flag}").format(flag=word), edits, doubtful=True)]
    message = tr("Sides that have no range but keep a parity: {count:,}. The standards mark such a side with Z.")
    return Fault(
        data[Role.ROADS],
        None,
        message.format(count=count),
        ",".join(filter(None, names)),
        fixes=fixes,
        key="habit",
        severity=Severity.NOTICE,
        cause=_EMPTY_SIDES,
    )


def _flagged_without_a_range(data: Dataset, roads: Layer) -> Array:
    """By side. Far cheaper than `sides_of` on the whole layer."""
    marks = [0, *(int(mark) for mark in NO_RANGE.of(data) or () if not mark.isalpha())]
    is_empty = np.all([np.isnan(numbers) | np.isin(numbers, marks) for numbers in range_ends(roads)], axis=0)
    flagged = flags_of(roads, data.profile).test("OEB".__contains__)
    return np.asarray(is_empty & flagged & ~by_side(roads, Meaning.AUTHORITATIVE).test(is_no))
