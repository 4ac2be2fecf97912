"""Weighs every slip that a segment could have against what undoing it would set right."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from math import exp, log

from ...model.derived import derived
from .copies import copied_from_neighbor, splits
from .misfit import Misfit, Sign, Symptom
from .segments import Segment
from .slips import Kind, Slip, swapped_stretch, turns
from .typed_numbers import short_ranges, wrong_numbers

_OF_DIRECTION = {
    Symptom.DESCENDING,
    Symptom.AGAINST_NEIGHBOR,
    Symptom.SIDES_CHANGE,
    Symptom.HOUSES_ACROSS,
    Symptom.HOUSES_BACKWARD,
}
_OF_NUMBERS = {
    Symptom.OVERLAP,
    Symptom.DESCENDING,
    Symptom.MIXED_ENDS,
    Symptom.TOO_DENSE,
    Symptom.UNEVEN,
    Symptom.GAP,
    Symptom.HOUSE_NOT_HELD,
}
_NEVER_ADDED = (Symptom.OVERLAP, Symptom.HOUSE_NOT_HELD, Symptom.MIXED_ENDS)
_LEAST_GAIN = -1.5


@dataclass(frozen=True, eq=False)
class Explanation:
    slip: Slip
    gain: float  # log odds of the slip against the data being right as it stands
    cleared: frozenset[Sign]


@derived
def stored_misfit(segment: Segment) -> Misfit:
    return Misfit({segment: segment.stored})


@derived
def explanations(segment: Segment) -> list[Explanation]:
    """The slips of that segment, alone or with others, that would clear a symptom and do no harm."""
    found = _weighed(_slips(segment))
    return [*found, *_of_copies(segment.copies[0])] if len(segment.copies) > 1 else found


@derived
def _of_copies(first: Segment) -> list[Explanation]:
    return _weighed(splits(first.copies))


def _slips(segment: Segment) -> Iterator[Slip]:
    symptoms = {symptom for symptom, _, _ in stored_misfit(segment).signs}
    if symptoms & _OF_DIRECTION:
        yield from turns(segment)
    if Symptom.SIDES_CHANGE in symptoms:
        yield from swapped_stretch(segment)
    if Symptom.OVERLAP in symptoms:
        yield from copied_from_neighbor(segment)
    if symptoms & _OF_NUMBERS and len(segment.copies) == 1:
        yield from wrong_numbers(segment)
        yield from short_ranges(segment)


def _weighed(slips: Iterator[Slip]) -> list[Explanation]:
    found = []
    stored: dict[frozenset[Segment], Misfit] = {}
    for slip in _merged(slips):
        segments = frozenset(slip.readings)
        if segments not in stored:
            is_one = len(segments) == 1
            stored[segments] = stored_misfit(*segments) if is_one else Misfit({one: one.stored for one in segments})
        before, after = stored[segments], Misfit(slip.readings)
        gain = round(before.cost - after.cost - slip.cost, 2)
        if gain < _LEAST_GAIN or before.signs <= after.signs:
            continue
        # Pieces share out what they held together, so a house at a cut that ends up next door is still held.
        added = after.signs - before.signs if slip.kind is not Kind.SPLIT else ()
        if not any(symptom in _NEVER_ADDED for symptom, _, _ in added):
            found.append(Explanation(slip, gain, frozenset(before.signs - after.signs)))
    return found


def _merged(slips: Iterator[Slip]) -> list[Slip]:
    """A reading that several slips lead to is as likely as all of them together."""
    by_reading: dict[object, Slip] = {}
    for slip in slips:
        key = frozenset(slip.readings.items())
        if same := by_reading.get(key):
            likelier = min(same, slip, key=lambda one: one.cost)
            slip = likelier._replace(cost=-log(exp(-min(same.cost, 50)) + exp(-min(slip.cost, 50))))  # noqa: PLW2901
        by_reading[key] = slip
    return list(by_reading.values())
