"""Slips in one number of a range: a digit added, dropped or mistyped, or an end that was put in the wrong place."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from math import log

from ...addressing.ranges import NUMBER_LIMIT
from .houses import Houses
from .readings import BOTH, END, LEFT, RIGHT, START, Span, rise_of
from .segments import Segment
from .slips import Kind, Slip
from .style import BLOCK

_DIGIT_DROPPED, _DIGIT_ADDED, _DIGIT_MISTYPED, _DIGITS_SWAPPED = 6.0, 8.0, 8.0, 8.0
_SHARED_END = 6.5  # two ranges were given the number at which they meet
_OFF_BY_ONE = 4.0
_ANY_NUMBER = 9.5  # and more, the farther off it is
_TOO_SHORT, _NO_RANGE = 5.0, 4.5
_FARTHEST_EXTENSION = 100  # or the range's own width; one house beyond that is more likely mistyped
_LEVEL_M = 10.0
_SINGLE_NUMBER = 2.0


def wrong_numbers(segment: Segment, side: int) -> Iterator[Slip]:
    if span := segment.spans[side]:
        for end in (START, END):
            for number, cost in _numbers_meant(segment, side, span, end):
                yield Slip(Kind.NUMBER, cost, {segment: segment.stored.with_span(side, span.with_end(end, number))})


def _numbers_meant(segment: Segment, side: int, span: Span, end: int) -> Iterator[tuple[int, float]]:
    """For one end, if the other is right."""
    typed, kept = span.at(end), span.at(1 - end)
    parities = BOTH if span.flag == "B" or not segment.all.style.keeps_parity else 1 << kept % 2
    if not parities & span.parities:
        return
    lowest, highest = _room(segment, side, kept, parities & span.parities)
    opposite = segment.spans[1 - side]
    rise = (opposite and opposite.rise) or (1 if segment.all.style.rises and span.rise >= 0 else 0)
    if rise:
        lowest, highest = (max(kept, lowest), highest) if (rise > 0) == (end == END) else (lowest, min(kept, highest))
    if not lowest <= kept <= highest:
        return
    landmarks = _landmarks(segment, side, end, kept)
    meant = [
        *_retyped(typed),
        *((number, _misplaced(abs(number - typed))) for number in landmarks),
    ]
    if (typed - kept) % 2 and not landmarks:
        # Nothing shows where it should be, and this keeps the numbers of its own parity just as they are.
        # Only the first or the last number of a hundred block is likelier.
        inward = 1 if kept > typed else -1
        is_block_end = typed % BLOCK == (1 if inward > 0 else BLOCK - 2) and typed > 1
        meant.append((typed - inward if is_block_end else typed + inward, _OFF_BY_ONE))
    widest = int(max(2 * BLOCK, 3 * segment.all.style.densest * segment.length))
    lowest, highest = max(lowest, kept - widest), min(highest, kept + widest)
    for number, cost in meant:
        if lowest <= number <= highest and parities & 1 << number % 2 and number != typed:
            yield number, cost + _SINGLE_NUMBER * (number == kept and not segment.houses)


def _misplaced(distance: int) -> float:
    return _SHARED_END if distance <= 2 else _ANY_NUMBER + log(distance)


@lru_cache(maxsize=1 << 12)
def _retyped(typed: int) -> list[tuple[int, float]]:
    """The numbers that one slip of the finger turns into this one."""
    text, meant = str(typed), []
    for at in range(len(text) + 1):
        head, tail = text[:at], text[at:]
        meant += [(head + digit + tail, _DIGIT_DROPPED) for digit in "0123456789"]
        if tail:
            meant += [(head + digit + tail[1:], _DIGIT_MISTYPED) for digit in "0123456789"]
            meant += [(head + tail[1:], _DIGIT_ADDED), (head + tail[1::-1] + tail[2:], _DIGITS_SWAPPED)]
    return [(int(digits), cost) for digits, cost in meant if digits and digits[0] != "0"]


def _room(segment: Segment, side: int, number: int, parities: int) -> tuple[int, int]:
    """How far a range can reach from that number without taking another segment's. Empty if the number is taken."""
    lowest, highest = 1, NUMBER_LIMIT - 1
    reach = int(min(10 * segment.all.style.densest * segment.length, 10**5)) if segment.length > 0 else 0
    for held in segment.numberings[side].sharing(number - reach - BLOCK, number + reach + BLOCK, parities):
        if held.row == segment.row:
            continue
        if held.high < number:
            lowest = max(lowest, held.high + 1)
        elif held.low > number:
            highest = min(highest, held.low - 1)
        elif not segment.is_far_from(segment.all[held.row]):
            return 1, 0
    return lowest, highest


def _landmarks(segment: Segment, side: int, end: int, kept: int) -> set[int]:
    """Numbers of its parity at which that end would meet the next range, the opposite end or the outermost house."""
    opposite = segment.spans[1 - side]
    landmarks = {opposite.at(end) - 1, opposite.at(end) + 1} if opposite else set()
    for joint in segment.joints[end]:
        landmarks.update(span.low - 2 if span.low > kept else span.high + 2 for span in joint.segment.spans if span)
    landmarks.update(houses.numbers[at] for houses in segment.houses for at in (0, -1))
    stored = segment.spans[side]
    for other in segment.overlapped:
        if stored and not segment.is_far_from(other):
            spans = (span for span in other.spans if span and span.parities & 1 << kept % 2)
            landmarks.update(
                span.low - 2 if span.low > kept else span.high + 2 for span in spans if not span.holds(kept)
            )
    return {number for number in landmarks if number > 0 and (number - kept) % 2 == 0}


def short_ranges(segment: Segment) -> Iterator[Slip]:
    """A range was not extended when houses were added, or the side was never given one."""
    for houses in segment.houses:
        holders = [side for side, span in enumerate(segment.spans) if span and span.parities & houses.parity]
        for side in holders:
            yield from _extensions(segment, side, houses)
        side = LEFT if houses.on_left > 0 else RIGHT
        if not holders and houses.on_left and not segment.spans[side] and _is_open(segment, side):
            own = [number for number, at in zip(houses.numbers, houses.sides) if at * houses.on_left >= 0]
            span = Span.of(own[0], own[-1])
            span = span.turned() if (rise_of(segment.spans) or houses.rising) < 0 else span
            yield Slip(Kind.TOO_SHORT, _NO_RANGE, {segment: segment.stored.with_span(side, span)})


def _is_open(segment: Segment, side: int) -> bool:
    sides, index = segment.all.sides, segment.row + side * segment.all.count
    return bool(sides.authoritative[index] and not (sides.start[index] > 0 or sides.end[index] > 0))


def _extensions(segment: Segment, side: int, houses: Houses) -> Iterator[Slip]:
    span = segment.spans[side]
    if not span or (span.low <= houses.numbers[0] and houses.numbers[-1] <= span.high):
        return
    rise = span.rise or rise_of(segment.spans) or (-1 if houses.rising < 0 else 1)
    lows, highs = (_new_ends(segment, side, span, houses, rise, outward) for outward in (-1, 1))
    for low in lows:
        for high in highs:
            if (low, high) != (span.low, span.high):
                longer = Span.of(low, high, span.flag)
                reading = segment.stored.with_span(side, longer if rise > 0 else longer.turned())
                added = (high - low - span.high + span.low) / 2
                yield Slip(Kind.TOO_SHORT, _TOO_SHORT + log(1 + added / 10), {segment: reading})


def _new_ends(segment: Segment, side: int, span: Span, houses: Houses, rise: int, outward: int) -> set[int]:
    """Where the low or the high end could be, to hold the houses that carry on its side's order beyond it."""
    old, way = span.high if outward > 0 else span.low, rise * outward
    lowest, highest = _room(segment, side, old, houses.parity)
    held = [way * along for number, along in zip(houses.numbers, houses.along) if span.low <= number <= span.high]
    middle = sorted(held)[len(held) // 2] if held else -segment.length
    beyond = [
        number
        for number, along, at in zip(houses.numbers, houses.along, houses.sides)
        if (number - old) * outward > 0 and lowest <= number <= highest
        if way * along > middle - _LEVEL_M and at != (1 if side == RIGHT else -1)
    ]
    last = old
    for number in beyond[::outward]:
        if abs(number - last) <= max(_FARTHEST_EXTENSION, span.high - span.low) or len(beyond) > 2:
            last = number
    if last == old:
        return {old}
    ends = _landmarks(segment, side, END if way > 0 else START, old) | {number for number, _ in _retyped(old)}
    fitting = (end for end in ends if lowest <= end <= highest and (end - last) % 2 == 0)
    return {last, *(end for end in fitting if 0 < (end - last) * outward < BLOCK)}
