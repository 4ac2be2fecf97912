"""The slips that an editor makes, each with the reading that would undo it. Costs are as in `misfit`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from .misfit import Readings
from .readings import BOTH, LEFT, RIGHT, Reading, Turn, rise_of
from .segments import Segment


class Kind(Enum):
    TURN = auto()  # no number changes
    NUMBER = auto()
    TOO_SHORT = auto()
    SPLIT = auto()
    COPY = auto()
    SURPLUS = auto()  # the side should have no range


@dataclass(eq=False)
class Slip:
    kind: Kind
    cost: float  # how rare it is
    readings: Readings
    is_guess: bool = False  # nothing shows the numbers that it writes


_SWAP_SIDES = Turn(across=True)
_TURNS = {
    Turn(line=True, across=True, left_ends=True, right_ends=True): 3.0,  # the line was drawn backward
    Turn(left_ends=True, right_ends=True): 3.0,  # FROM and TO were swapped
    _SWAP_SIDES: 3.0,
    Turn(line=True): 3.0,  # drawn from high to low, with its fields to match
    Turn(line=True, left_ends=True, right_ends=True): 5.0,
    Turn(line=True, across=True): 6.0,
}
_ONE_SIDES_ENDS = 3.5
_FURTHER_SEGMENT = 0.5
_LONGEST_STRETCH = 20


def turns(segment: Segment) -> Iterator[Slip]:
    """A line drawn backward, FROM and TO swapped, or sides swapped."""
    spans, style = segment.spans, segment.all.style
    # Where lines are often drawn from high to low, that is by far the likeliest reading of one more.
    discount = 2.5 * (style.rises and style.odds.rising < 3)
    for turn, cost in _TURNS.items():
        yield Slip(Kind.TURN, cost - discount * (turn == Turn(line=True)), {segment: Reading(turn.of(spans), turn)})
    if spans[LEFT] and spans[RIGHT]:
        for turn in (Turn(left_ends=True), Turn(right_ends=True)):
            turned = turn.of(spans)
            # If that leaves both sides falling, the line must be turned as well.
            is_falling = style.rises and rise_of(turned) < 0
            reading = Reading(turned, Turn(line=True) if is_falling else turn)
            yield Slip(
                Kind.TURN, _ONE_SIDES_ENDS + is_falling * (_TURNS[Turn(line=True)] - discount), {segment: reading}
            )


def swapped_stretch(segment: Segment) -> Iterator[Slip]:
    """The sides were swapped on several segments in a row."""
    stretch = [segment]
    for one in stretch:
        for end, joints in enumerate(one.joints):
            for other, its_end in joints if len(joints) == 1 else ():
                if other not in stretch and _odd_side(one) * _odd_side(other) * (1 if its_end != end else -1) > 0:
                    stretch.append(other)
        if len(stretch) > _LONGEST_STRETCH:
            return
    if len(stretch) > 1:
        readings = {one: Reading(_SWAP_SIDES.of(one.spans), _SWAP_SIDES) for one in stretch}
        yield Slip(Kind.TURN, _TURNS[_SWAP_SIDES] + 2 + _FURTHER_SEGMENT * len(stretch), readings)


def _odd_side(segment: Segment) -> int:
    """Positive for the left, negative for the right, 0 where that cannot be told."""
    left, right = (2 * (span.low % 2) - 1 if span and span.parities != BOTH else 0 for span in segment.spans)
    return left - right
