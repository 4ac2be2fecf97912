"""What a segment's ranges say on the ground, as stored or as a repair would have them."""

from __future__ import annotations

from typing import NamedTuple, Optional

EVEN, ODD, BOTH = 1, 2, 3  # bits, so that `a & b` tells whether two ranges can share a number
LEFT, RIGHT = START, END = 0, 1
_FLAGGED = {"E": EVEN, "O": ODD}


class Span(NamedTuple):
    """One side's range."""

    start: int  # at the start of the line as it is stored
    end: int
    low: int
    high: int
    parities: int
    flag: str | None
    rise: int  # 1 where the numbers rise along the line as it is stored, -1 where they fall, 0 for a single number

    @classmethod
    def of(cls, start: int, end: int, flag: str | None = None) -> Span:
        parities = BOTH if flag == "B" else 1 << start % 2 | 1 << end % 2
        if parities == BOTH and flag:
            parities = _FLAGGED.get(flag, BOTH)
        if start < end:
            return cls(start, end, start, end, parities, flag, 1)
        return cls(start, end, end, start, parities, flag, -1 if end < start else 0)

    def at(self, end: int) -> int:
        return self.end if end else self.start

    def turned(self) -> Span:
        return Span(self.end, self.start, self.low, self.high, self.parities, self.flag, -self.rise)

    def with_end(self, end: int, number: int) -> Span:
        return Span.of(self.start, number, self.flag) if end else Span.of(number, self.end, self.flag)

    def holds(self, number: int) -> bool:
        return self.low <= number <= self.high and bool(self.parities & 1 << number % 2)


Spans = tuple[Optional[Span], Optional[Span]]


class Turn(NamedTuple):
    """An edit that changes no number, by what it does on the ground."""

    line: bool = False  # the line is drawn the other way
    across: bool = False  # each range moves across the road
    left_ends: bool = False  # the numbers of the range now on the left run the other way
    right_ends: bool = False

    def of(self, spans: Spans) -> Spans:
        left, right = spans
        left = left.turned() if left and self.left_ends else left
        right = right.turned() if right and self.right_ends else right
        return (right, left) if self.across else (left, right)


NO_TURN = Turn()


class Reading(NamedTuple):
    spans: Spans  # left and right of the line as it is stored, whichever way the turn draws it
    turn: Turn = NO_TURN

    def with_span(self, side: int, span: Span | None) -> Reading:
        return Reading((self.spans[LEFT], span) if side else (span, self.spans[RIGHT]), self.turn)


def rise_of(spans: Spans) -> int:
    """As `Span.rise`; 0 where the two sides disagree."""
    left, right = spans
    total = (left.rise if left else 0) + (right.rise if right else 0)
    return (total > 0) - (total < 0)


def goes_around(spans: Spans) -> bool:
    """The numbers run up one side and go on down the other, as in a court."""
    left, right = spans
    if not left or not right or left.rise * right.rise >= 0:
        return False
    return bool(left.parities & right.parities) and (left.high < right.low or right.high < left.low)
