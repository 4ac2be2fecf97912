"""How badly a reading of some segments fits their street, their houses and the layer's style.

A cost is the logarithm of how much rarer an oddity is than its absence, so costs add up: 2.3 is ten times rarer.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from enum import IntEnum, auto
from math import log

from ...model.derived import derived
from .houses import Houses
from .readings import BOTH, END, EVEN, LEFT, ODD, RIGHT, START, Reading, Span, Spans, goes_around, rise_of
from .segments import Joint, Segment
from .style import BLOCK, POTENTIAL_LEEWAY, Odds


class Symptom(IntEnum):
    OVERLAP = auto()
    DESCENDING = auto()
    MIXED_ENDS = auto()
    TOO_DENSE = auto()
    UNEVEN = auto()  # far more numbers than across the road or along the street
    GAP = auto()
    AGAINST_NEIGHBOR = auto()
    SIDES_CHANGE = auto()
    HOUSES_ACROSS = auto()
    HOUSES_BACKWARD = auto()
    HOUSE_NOT_HELD = auto()


# A symptom, its road, and the other road, the side, the parity or the house number that it is about.
Sign = tuple[Symptom, int, int]
Readings = Mapping[Segment, Reading]

_OVERLAP, _FURTHER_OVERLAP, _NAMESAKE = 14.0, 2.0, 0.5
_SIDES_OPPOSED = 5.0
_MIXED_ENDS = 6.0
_TOO_DENSE = 4.0
_AGAINST_NEIGHBOR = 3.5  # for each side
_SIDES_CHANGE = 3.5
_FIRST_HOUSE_NOT_HELD, _FURTHER_HOUSE_NOT_HELD, _MOST_HOUSES = 8.0, 2.5, 5
_HOUSE_VOTE, _MOST_VOTES = 1.25, 4
_END_WITHOUT_A_HOUSE = 5.0  # where every other end has one
_DRAWN_AGAINST = 1.0
_UNUSUAL_RATE = 0.7
_NEAR_MISS = 1.5
_RESTART = 100  # beyond so many steps, one jump is as likely as another
_WIDE_GAP = 10
_UNEVEN = 5
_ROUND_BY_CHANCE = -2.5
_ALONE = 1.0


class Misfit:
    """Of those segments under those readings, with the rest of the street as it is stored."""

    def __init__(self, readings: Readings) -> None:
        self._readings = readings
        self._rows = {segment.row for segment in readings}
        self.cost = 0.0
        self.signs: set[Sign] = set()
        self.sides_in_doubt: set[int] = set()  # where one wrong number could be to blame
        for segment, reading in readings.items():
            self._style = segment.all.style
            self._add_drawing(segment, reading)
            self._add_overlaps(segment, reading.spans)
            self._add_numbers(segment, reading.spans)
            for houses in segment.houses:
                self._add_houses(segment, reading.spans, houses)
            self._add_joints(segment, reading.spans)

    def _add(self, cost: float, symptom: Symptom, segment: Segment, about: int) -> None:
        self.cost += cost
        self.signs.add((symptom, segment.row, about))

    def _spans(self, segment: Segment) -> Spans:
        return self._readings.get(segment, segment.stored).spans

    def _add_drawing(self, segment: Segment, reading: Reading) -> None:
        style, (left, right) = self._style, reading.spans
        falling, rise = (1 if reading.turn.line else -1), rise_of(reading.spans)
        if left and right and left.rise * right.rise < 0:
            if abs(left.low - right.low) > 1 or abs(left.high - right.high) > 1:
                self.sides_in_doubt.update((LEFT, RIGHT))
            if all(_is_borne_out(segment, span) for span in (left, right)):
                self.cost += _SIDES_OPPOSED / 2
            elif not goes_around(reading.spans):
                self._add(_SIDES_OPPOSED + max(style.odds.rising * style.way, 0), Symptom.DESCENDING, segment, 0)
        elif rise == falling and style.rises:
            self._add(max(style.odds.rising, 1) + 2.5, Symptom.DESCENDING, segment, 0)
            if not (left and left.rise and right and right.rise):
                self.sides_in_doubt.update((LEFT, RIGHT))
        elif rise == -falling and style.way < 0:
            self.cost -= style.odds.rising
        for next_one, is_drawn_alike in segment.continuations:
            if is_drawn_alike == (reading.turn.line != self._readings.get(next_one, next_one.stored).turn.line):
                self.cost += _DRAWN_AGAINST
        if rise and (odds := segment.even_left):
            usual, other = (left, right) if odds * rise > 0 else (right, left)
            if (not usual or usual.parities == ODD) and (not other or other.parities == EVEN):
                self.cost += max(abs(odds) - 0.4, 0)

    def _add_overlaps(self, segment: Segment, spans: Spans) -> None:
        changed = [(other.row, span) for other, reading in self._readings.items() for span in reading.spans if span]
        for side, span in enumerate(spans):
            if not span:
                continue
            held = segment.numberings[side].sharing(span.low, span.high, span.parities)
            rows = {one.row for one in held if one.row not in self._rows}
            if rows:
                near = sum(not segment.is_far_from(segment.all[row]) for row in rows)
                self.cost += _NAMESAKE * (len(rows) > near) + (near and _OVERLAP + _FURTHER_OVERLAP * min(near - 1, 3))
            if among := {row for row, other in changed if other is not span and _share(span, other)}:
                self.cost += _OVERLAP / 2  # the other side adds the other half
            for row in rows | among:
                self.signs.add(pair_sign(Symptom.OVERLAP, segment.row, row))
                self.sides_in_doubt.add(side)

    def _add_numbers(self, segment: Segment, spans: Spans) -> None:
        style = self._style
        for side, span in enumerate(spans):
            if not span:
                continue
            width, signs = span.high - span.low, len(self.signs)
            may_mix = span.flag == "B" or (span.parities == BOTH and not style.keeps_parity)
            if width % 2 and not may_mix and not goes_around(spans):
                self._add(_MIXED_ENDS, Symptom.MIXED_ENDS, segment, side)
            if segment.length > 0:
                crowding = (width + 1) / segment.length / style.densest
                if crowding > 1 and width > BLOCK:
                    crowding /= POTENTIAL_LEEWAY if style.is_potential else 1
                    cost = _TOO_DENSE + 2 * log(crowding) if crowding > 1 else 1
                    self._add(cost, Symptom.TOO_DENSE, segment, side)
                if segment.usual_rate:
                    self.cost += _UNUSUAL_RATE * abs(log((width + 12) / (segment.usual_rate * segment.length + 10)))
            if width > BLOCK and _is_uneven(segment, width, spans[1 - side]):
                self._add(0, Symptom.UNEVEN, segment, side)
            if len(self.signs) > signs:
                self.sides_in_doubt.add(side)
        self.cost += _unusual_ends(style.odds, spans)

    def _add_houses(self, segment: Segment, spans: Spans, houses: Houses) -> None:
        numbers = houses.numbers
        holders = [(side, span) for side, span in enumerate(spans) if span and span.parities & houses.parity]
        unheld = list(numbers)
        for _, span in holders:
            del unheld[bisect_left(unheld, span.low) : bisect_right(unheld, span.high)]
            self.cost += _end_without_a_house(segment) * ((span.low not in numbers) + (span.high not in numbers))
        if unheld:
            self.cost += _FIRST_HOUSE_NOT_HELD + _FURTHER_HOUSE_NOT_HELD * min(len(unheld) - 1, _MOST_HOUSES)
            self.signs.update((Symptom.HOUSE_NOT_HELD, segment.row, number) for number in unheld)
            self.sides_in_doubt.update(side for side, _ in holders)
        if len(holders) == 1:
            side, span = holders[0]
            across = houses.on_left * (1 if side == RIGHT else -1) if span.parities != BOTH else 0
            for symptom, votes in (
                (Symptom.HOUSES_ACROSS, across),
                (Symptom.HOUSES_BACKWARD, -houses.rising * span.rise),
            ):
                if votes > 0:
                    self._add(2 * _HOUSE_VOTE * min(votes, _MOST_VOTES), symptom, segment, houses.parity)

    def _add_joints(self, segment: Segment, spans: Spans) -> None:
        if goes_around(spans):
            return
        for side, span in enumerate(spans):
            is_alone = True
            for end, joints in enumerate(segment.joints if span else ()):
                fits = [fit for joint in joints if span and (fit := self._fit(segment, span, side, end, joint))]
                if fits:
                    cost, signs = min(fits)
                    self.cost += cost
                    self.signs.update(signs)
                    is_alone = False
                    if signs and signs[0][0] is Symptom.GAP:
                        self.sides_in_doubt.add(side)
            if span and is_alone:
                self.cost += _ALONE * log(1 + segment.numberings[side].gap(span.low, span.high, segment.row) / BLOCK)

    def _fit(self, segment: Segment, span: Span, side: int, end: int, joint: Joint) -> tuple[float, list[Sign]] | None:
        """How well the numbers of one side run on into that segment, if it has any of their parity."""
        other, their_spans = joint.segment, self._spans(joint.segment)
        their_side = straight_on = side if joint.end != end else 1 - side
        theirs = their_spans[their_side]
        if not (theirs and theirs.parities & span.parities):
            their_side = 1 - their_side
            theirs = their_spans[their_side]
            if not (theirs and theirs.parities & span.parities):
                return None
        odds, share = self._style.odds.runs_on, 0.5 if other in self._readings else 1
        leads = theirs.low + theirs.high - span.low - span.high  # positive where their numbers are the higher
        gap = theirs.low - span.high if leads > 0 else span.low - theirs.high
        faces_away = span.rise * leads * (1 if end == END else -1) < 0
        if gap <= 0:
            return share * _miss(odds, 3) + _AGAINST_NEIGHBOR / 2 * faces_away, []
        cost, signs = share * _skip(self._style.odds, min(span.high, theirs.high), gap), []
        if gap > _WIDE_GAP:
            signs.append(pair_sign(Symptom.GAP, segment.row, other.row))
        trust = 1 if gap <= 2 * _RESTART else 0.25
        if faces_away:
            cost += trust * _AGAINST_NEIGHBOR
            signs.append((Symptom.AGAINST_NEIGHBOR, segment.row, other.row))
        # A neighbor that is the wrong way round says nothing of the sides, nor does a fork.
        is_sound = theirs.rise * leads * (1 if joint.end == START else -1) >= 0
        if their_side != straight_on and is_sound and len(segment.joints[end]) == 1 and span.rise:
            cost += trust * share * _SIDES_CHANGE
            signs.append(pair_sign(Symptom.SIDES_CHANGE, segment.row, other.row))
        return cost, signs


def pair_sign(symptom: Symptom, one: int, other: int) -> Sign:
    return (symptom, one, other) if one < other else (symptom, other, one)


@derived
def _end_without_a_house(segment: Segment) -> float:
    """Actual ranges end at their outermost houses, and the ends nearby show how faithfully they do."""
    has_house = [
        end in houses.numbers
        for one in (segment, *segment.neighbors)
        for houses in one.houses
        for span in one.spans
        if span and span.parities & houses.parity
        for end in (span.low, span.high)
    ]
    usual = 0 if segment.all.style.is_potential else 1
    return _END_WITHOUT_A_HOUSE * ((sum(has_house) + 3 * usual) / (len(has_house) + 3)) ** 2


def _is_borne_out(segment: Segment, span: Span) -> bool:
    return any(houses.parity & span.parities and houses.rising * span.rise > 0 for houses in segment.houses)


def _is_uneven(segment: Segment, width: int, opposite: Span | None) -> bool:
    usual = [opposite.high - opposite.low if opposite else 0, (segment.usual_rate or 0) * segment.length]
    return any(0 < _UNEVEN * one < width for one in usual)


def least_misfit(readings: Readings) -> float:
    """The part of it that is quickest to work out."""
    return sum(_unusual_ends(segment.all.style.odds, reading.spans) for segment, reading in readings.items())


def _unusual_ends(odds: Odds, spans: Spans) -> float:
    left, right = spans
    cost = (_unlike_blocks(odds, left) if left else 0) + (_unlike_blocks(odds, right) if right else 0)
    if left and right and not left.parities & right.parities:
        cost += _unpaired(odds.paired, odds.odd_first, left.low, right.low)
        cost += _unpaired(odds.paired, odds.odd_first_high, left.high, right.high)
    return cost


def _unlike_blocks(odds: Odds, span: Span) -> float:
    cost = max(odds.round_low - _ROUND_BY_CHANCE, 0) * (span.low % BLOCK > 2)
    cost += max(odds.round_high - _ROUND_BY_CHANCE, 0) * (span.high % BLOCK < BLOCK - 2)
    crossed = (span.high - 1) // BLOCK - (span.low + 1) // BLOCK
    return cost / 2 + (odds.in_block * odds.go_by_blocks + log(crossed) if crossed > 0 else 0)


def _unpaired(odds: int, odd_first: int, one: int, other: int) -> float:
    if abs(one - other) > 1:
        return _miss(odds, (abs(one - other) + 1) // 2)
    return min(abs(odd_first), _miss(odds, 2)) if (min(one, other) % 2 == 1) != (odd_first > 0) else 0


def _skip(odds: Odds, last: int, gap: int) -> float:
    """For the numbers that are skipped after that one."""
    cost, blocks = _miss(odds.runs_on, (gap + 1) // 2), (last + gap) // BLOCK - (last - 1) // BLOCK
    if blocks > 0 and odds.go_by_blocks and (last + gap) % BLOCK < BLOCK / 4:
        # Where numbers go by the block, any gap up to the next one is as usual as any other.
        return min(cost, max(-odds.block_change, 0) * 2 + (3 + log(blocks - 1) if blocks > 1 else 0))
    return cost


def _miss(odds: int, steps: int) -> float:
    """For a number that is so many steps from another, where one step has those odds."""
    return 0.0 if steps <= 1 else max(odds + _NEAR_MISS, 0) + log(min(steps, _RESTART) - 1)


def _share(one: Span, other: Span) -> bool:
    common, low, high = one.parities & other.parities, max(one.low, other.low), min(one.high, other.high)
    return bool(common) and (low < high or (low == high and bool(common & 1 << low % 2)))
