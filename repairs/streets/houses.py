"""What the houses that stand by a segment say of its ranges."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

_LEVEL_M = 2.0


class Houses(NamedTuple):
    """The odd or the even houses of a segment, by rising number."""

    parity: int  # as a bit
    numbers: tuple[int, ...]
    along: tuple[float, ...]  # meters from the line's start
    sides: tuple[int, ...]  # 1 on the left, -1 on the right, 0 on neither
    on_left: int  # how many more stand on the left than on the right
    rising: int  # how many more stand beyond the one before than behind it


def houses_by_parity(points: Sequence[tuple[int, float, int]]) -> list[Houses]:
    """From sorted points, each a number, how far along it stands and on which side. A building's units count once."""
    houses = {point[0]: point for point in points}
    groups = []
    for parity in (0, 1):
        if own := [house for number, house in houses.items() if number % 2 == parity]:
            numbers, along, sides = zip(*own)
            rising = sum((to > at + _LEVEL_M) - (to < at - _LEVEL_M) for at, to in zip(along, along[1:]))
            groups.append(Houses(1 << parity, numbers, along, sides, sum(sides), rising))
    return groups
