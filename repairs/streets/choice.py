"""Chooses among the explanations of a fault, and says whether the choice is clear."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from math import exp

import numpy as np

from ...addressing.identity import descriptions, identities
from ...addressing.sides import RoadSide
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.fix import Fix
from ...model.vocabulary import Meaning, Role, Side
from ...standards.conventions import NO_ID
from .fixes import fix_of
from .misfit import Sign, Symptom
from .readings import END, START
from .search import Explanation, explanations, stored_misfit
from .segments import Segment, segments_of
from .slips import Kind

_CLEAR_ODDS = 5.0  # against all the other readings together
_SAME_END = 0.4
_MOST_OFFERED = 3
_NEAR = 100  # house numbers


@dataclass(frozen=True)
class Repair:
    """False where no slip explains the fault."""

    cause: str = ""
    fixes: tuple[Fix, ...] = ()  # the likeliest first; all are doubtful unless that one is clearly right

    def __bool__(self) -> bool:
        return bool(self.fixes)

    @property
    def is_clear(self) -> bool:
        return bool(self.fixes) and not self.fixes[0].doubtful


def repair_of_road(data: Dataset, row: int, *symptoms: Symptom, other: int | None = None) -> Repair:
    """For those symptoms of a road, or with `other` for those that the two roads share."""
    return _repair(data, row, lambda sign: sign[0] in symptoms and (other is None or {row, other} == set(sign[1:])))


def repair_of_side(data: Dataset, side: RoadSide, symptom: Symptom) -> Repair:
    return _repair(data, side.row, (symptom, side.row, int(side.side is Side.RIGHT)).__eq__)


def repair_of_overlap(data: Dataset, one: RoadSide, other: RoadSide) -> Repair:
    return repair_of_road(data, one.row, Symptom.OVERLAP, other=other.row)


def repair_of_point(data: Dataset, point: int) -> Repair:
    """For the slip on a road that leaves this address point without its range, across the road or out of order."""
    frontage = segments_of(data).frontage
    if not frontage or frontage.road[point] < 0:
        return Repair()
    row, number = int(frontage.road[point]), int(frontage.number[point])
    if not _may_be_the_roads_fault(segments_of(data)[row], number):
        return Repair()
    signs = {(symptom, row, 1 << number % 2) for symptom in (Symptom.HOUSES_ACROSS, Symptom.HOUSES_BACKWARD)}
    return _repair(data, row, {*signs, (Symptom.HOUSE_NOT_HELD, row, number)}.__contains__)


def _may_be_the_roads_fault(segment: Segment, number: int) -> bool:
    """Spares the search where one house is at odds with a range that its neighbors bear out."""
    houses = next(houses for houses in segment.houses if houses.parity == 1 << number % 2)
    for side, span in enumerate(segment.spans):
        if span and span.parities & houses.parity:
            held = sum(map(span.holds, houses.numbers))
            is_near = span.low - _NEAR <= number <= span.high + _NEAR
            if not span.holds(number) and (is_near or held != len(houses.numbers) - 1 or not held):
                return True
            return houses.rising * span.rise < 0 or houses.on_left * (1 if side else -1) > 0
    return True


def has_copies(data: Dataset, row: int) -> bool:
    return len(segments_of(data)[row].copies) > 1


def road_cause(data: Dataset, *rows: int) -> str:
    """For a fault of those roads that no slip explains. Copies of one range count as one road, and take the blame."""
    copies = [segments_of(data)[row].copies for row in rows]
    return min(_cause_of_copies(data, one[0]) for one in [one for one in copies if len(one) > 1] or copies[:1])


@derived
def _cause_of_copies(data: Dataset, first: Segment) -> str:
    return _cause(data, first.copies)


def _cause(data: Dataset, segments: Iterable[Segment]) -> str:
    roads, rows = data[Role.ROADS], np.array([segment.row for segment in segments], np.int64)
    have_ids = set(NO_ID.of(data, roads) or ()).isdisjoint(roads.text(Meaning.ID).values_at(rows))
    return f"road {min(identities(roads, rows) if have_ids else descriptions(roads, rows))}"


def _repair(data: Dataset, row: int, is_wanted: Callable[[Sign], bool]) -> Repair:
    segment = segments_of(data)[row]
    found = explanations(segment, set(filter(is_wanted, stored_misfit(segment).signs)))
    if not found:
        return Repair()
    # An overlap must be mended somehow, and to extend a range takes nothing from any address, so an editor is
    # offered those even where no slip is likely.
    best = found[0]
    is_needed = best.slip.kind is Kind.TOO_SHORT or any(sign[0] is Symptom.OVERLAP for sign in best.cleared)
    return _verdict(data, best) if best.gain > 0 or is_needed else Repair()


@derived
def _verdict(data: Dataset, best: Explanation) -> Repair:
    blamed = best.slip.readings
    first = min(blamed, key=lambda segment: (segment.numbers, segment.precedence))
    rivals = [one for one in explanations(first, best.cleared) if not _is_as_good(best, one) and _excludes(best, one)]
    against = exp(-best.gain) + sum(_weight(best, one) * exp(min(one.gain - best.gain, 10)) for one in rivals)
    is_clear = against * _CLEAR_ODDS <= 1 and not best.slip.is_guess
    offered = [best, *rivals][:_MOST_OFFERED]
    fixes = tuple(fix_of(data, one.slip, doubtful=one is not best or not is_clear) for one in offered)
    is_of_copies = len(first.copies) > 1 and best.slip.kind not in (Kind.COPY, Kind.SURPLUS)
    return Repair(road_cause(data, first.row) if is_of_copies else _cause(data, blamed), fixes)


def _weight(best: Explanation, rival: Explanation) -> float:
    """A rival that would mend the same number counts for less, in a layer whose ends mostly match across the road."""
    ends, style = _changed_ends(best), next(iter(best.slip.readings)).all.style
    return _SAME_END if style.odds.paired > 0 and len(ends) == 1 and ends == _changed_ends(rival) else 1


def _changed_ends(one: Explanation) -> set[tuple[Segment, int, int]]:
    return {
        (segment, side, end)
        for segment, reading in one.slip.readings.items()
        for side, (old, new) in enumerate(zip(segment.spans, reading.spans))
        for end in (START, END)
        if (old and old.at(end)) != (new and new.at(end))
    }


def _is_as_good(best: Explanation, other: Explanation) -> bool:
    """Whether the two differ in nothing that an address would feel."""
    ours, theirs = best.slip.readings, other.slip.readings
    if ours.keys() != theirs.keys() or other.gain > best.gain:
        return False
    needed = {sign for sign in best.cleared if sign[0] is not Symptom.GAP}
    if needed and needed <= other.cleared and all(sign[0] is Symptom.HOUSE_NOT_HELD for sign in needed):
        return True
    if best.slip.kind is other.slip.kind is Kind.SPLIT:
        return all(reading.turn == theirs[segment].turn for segment, reading in ours.items())
    return all(reading.spans == theirs[segment].spans for segment, reading in ours.items())


def _excludes(best: Explanation, other: Explanation) -> bool:
    """A likelier slip on another segment, which leaves some of these signs unexplained, may have been made as well."""
    if other.gain <= best.gain or not best.slip.readings.keys().isdisjoint(other.slip.readings):
        return True
    return all(sign[0] is Symptom.GAP for sign in best.cleared - other.cleared)
