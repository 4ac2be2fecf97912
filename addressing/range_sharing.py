"""Shares a side's numbers among the pieces of a road that is split."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple, Optional

Span = Optional[tuple[int, int]]  # FROM and TO; None for a piece that gets no numbers


class Site(NamedTuple):
    """A number whose place is known."""

    number: int
    along: float  # the fraction of the road's length


def share_range(start: int, end: int, flag: str | None, cuts: Sequence[float], sites: Sequence[Site]) -> list[Span]:
    """Each piece's range. Together they hold exactly the numbers that the side held, each once.

    Cuts are rising fractions of the length. The numbers are shared by length, and then moved as little as is needed
    to leave the most sites on the piece that they lie beside.
    """
    direction = 1 if end >= start else -1
    is_mixed = (start - end) % 2 == 1
    if is_mixed and flag in ("O", "E"):
        start, end = (start, end - direction) if start % 2 == (flag == "O") else (start + direction, end)
    step = 1 if flag == "B" else 2
    # Without a flag, only ends of unlike parity say that a piece holds both, so its numbers go in twos.
    partner = direction if is_mixed and flag not in ("O", "E", "B") else 0
    count = abs(end - start) // step + 1
    slots = sorted(((site.number - start) * direction // step, site.along) for site in sites)
    slots = [(slot, along) for slot, along in slots if 0 <= slot < count]
    firsts = [0]
    for cut in cuts:
        firsts.append(max(firsts[-1], _slots_before(cut, count, slots)))
    stride = step * direction
    return [
        (start + first * stride, start + (stop - 1) * stride + partner) if stop > first else None
        for first, stop in zip(firsts, [*firsts[1:], count])
    ]


def _slots_before(cut: float, count: int, slots: Sequence[tuple[int, float]]) -> int:
    # Rounded first, so that a cut at the very middle gives one answer in every coordinate system.
    by_length = int(round(cut * count, 3) + 0.5)
    lowest = [0, *(slot + 1 for slot, _ in slots)]
    highest = [*(slot for slot, _ in slots), count]
    misplaced = accumulate((1 if along > cut else -1 for _, along in slots), initial=0)
    choices = [
        (wrong, min(max(by_length, low), high)) for wrong, low, high in zip(misplaced, lowest, highest) if low <= high
    ]
    return min(choices, key=lambda choice: (choice[0], abs(choice[1] - by_length)))[1]
