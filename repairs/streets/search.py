"""Weighs every slip that a segment could have against what undoing it would set right."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from collections.abc import Set as AbstractSet
from dataclasses import dataclass, replace
from math import exp, log

from ...model.derived import derived
from .copies import copied_from_neighbor, splits
from .misfit import Misfit, Sign, Symptom, least_misfit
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
_OF_TWO_ROADS = (Symptom.OVERLAP, Symptom.GAP, Symptom.SIDES_CHANGE, Symptom.AGAINST_NEIGHBOR)
_LEAST_GAIN = -1.5
_WINDOW = 3.0  # a slip that is this much rarer than the likeliest does not matter
_MOST_SUSPECTS = 12


@dataclass(frozen=True, eq=False)
class Explanation:
    slip: Slip
    gain: float  # log odds of the slip against the data being right as it stands
    cleared: frozenset[Sign]


@derived
def stored_misfit(segment: Segment) -> Misfit:
    return Misfit({segment: segment.stored})


def explanations(segment: Segment, signs: AbstractSet[Sign]) -> list[Explanation]:
    """The slips that would clear any of a segment's signs and do no harm, the likeliest first.

    A slip is not weighed if it would be far behind the likeliest even with nothing else left wrong.
    """
    rows = {row for sign in signs for row in sign[1 : 3 if sign[0] in _OF_TWO_ROADS else 2]}
    suspects = [segment.all[row] for row in rows]
    if len(suspects) > _MOST_SUSPECTS:
        suspects = [segment, *(one for one in segment.neighbors if one.row in rows)]
    found, floor = {}, _LEAST_GAIN
    for suspect in sorted(suspects, key=lambda one: -stored_misfit(one).cost):
        for most, slip in _candidates(suspect):
            if most < floor:
                break
            one = _weighed(suspect.copies[0] if slip.kind is Kind.SPLIT else suspect, slip)
            if one and not signs.isdisjoint(one.cleared):
                found[frozenset(slip.readings.items())] = one
                floor = max(floor, one.gain - _WINDOW)
    return sorted((one for one in found.values() if one.gain >= floor), key=_rank)


def _rank(one: Explanation) -> tuple[object, ...]:
    """Ties are settled by the numbers and then the IDs, never by the order of the rows."""
    changes = sorted(
        (segment.numbers, [span[:2] if span else () for span in spans], turn, segment.precedence)
        for segment, (spans, turn) in one.slip.readings.items()
    )
    return -one.gain, changes


@derived
def _candidates(segment: Segment) -> list[tuple[float, Slip]]:
    """Each slip after the most that it could gain, from the highest down."""
    slips = [*_merged(_slips(segment)), *(_splits(segment.copies[0]) if len(segment.copies) > 1 else ())]
    bounded = [(_before(slip).cost - slip.cost - least_misfit(slip.readings) + 0.01, slip) for slip in slips]
    return sorted(bounded, key=lambda one: -one[0])


@derived
def _splits(first: Segment) -> list[Slip]:
    return _merged(splits(first.copies))


def _slips(segment: Segment) -> Iterator[Slip]:
    misfit = stored_misfit(segment)
    symptoms = {symptom for symptom, _, _ in misfit.signs}
    if symptoms & _OF_DIRECTION:
        yield from turns(segment)
    if Symptom.SIDES_CHANGE in symptoms:
        yield from swapped_stretch(segment)
    if Symptom.OVERLAP in symptoms:
        yield from copied_from_neighbor(segment)
    if len(segment.copies) == 1:
        for side in sorted(misfit.sides_in_doubt):
            yield from wrong_numbers(segment, side)
        if Symptom.HOUSE_NOT_HELD in symptoms:
            yield from short_ranges(segment)


def _before(slip: Slip) -> Misfit:
    first, *others = sorted(slip.readings, key=lambda segment: segment.row)
    return _stored_misfit_with(first, *others) if others else stored_misfit(first)


@derived
def _stored_misfit_with(*segments: Segment) -> Misfit:
    return Misfit({one: one.stored for one in segments})


@derived
def _weighed(_: Segment, slip: Slip) -> Explanation | None:
    before, after = _before(slip), Misfit(slip.readings)
    if any(_does_harm(slip, sign) for sign in after.signs - before.signs):
        return None
    return Explanation(slip, round(before.cost - after.cost - slip.cost, 2), frozenset(before.signs - after.signs))


def _does_harm(slip: Slip, added: Sign) -> bool:
    symptom, row, number = added
    if symptom is not Symptom.HOUSE_NOT_HELD:
        return symptom in (Symptom.OVERLAP, Symptom.MIXED_ENDS) and slip.kind is not Kind.SPLIT
    # A house at a corner may be left to the segment next door.
    segment = next(one for one in slip.readings if one.row == row)
    holders = (held.row for one in segment.numberings for held in one.sharing(number, number, 1 << number % 2))
    return all(holder == row for holder in holders)


def _merged(slips: Iterable[Slip]) -> list[Slip]:
    """A reading that several slips lead to is as likely as all of them together."""
    by_reading: dict[object, Slip] = {}
    for slip in slips:
        same = by_reading.setdefault(key := frozenset(slip.readings.items()), slip)
        if same is not slip:
            likelier, other = sorted((same, slip), key=lambda one: one.cost)
            by_reading[key] = replace(likelier, cost=likelier.cost - log(1 + exp(likelier.cost - other.cost)))
    return list(by_reading.values())
