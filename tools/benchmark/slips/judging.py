"""Compares a street after the fixes with the truth."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from .making import COPIED, SPLIT, TOO_SHORT, Slip
from .roads import Road, Span, numbers_of

RESTORED, WRONG, REPORTED, UNSEEN = OUTCOMES = "restored", "made wrong", "only reported", "not found"


def outcome(slip: Slip, truth: Sequence[Road], fixed: Mapping[int, Road], houses: set[int], was_reported: bool) -> str:
    """Any change to the street that does not restore it makes it wrong."""
    others = [road for road in truth if road.fid != slip.truth.fid]
    if any(road.fid not in fixed for road in (*others, *slip.made)):
        return WRONG
    if not all(road.is_same(fixed[road.fid]) for road in others):
        return WRONG
    pieces = [fixed[road.fid] for road in slip.made]
    if all(map(Road.is_same, pieces, slip.made)):
        return REPORTED if was_reported else UNSEEN
    if slip.kind == SPLIT:
        is_right = all(map(Road.is_drawn_like, pieces, slip.made)) and all(
            _is_shared_out(span, [piece.spans[side] for piece in pieces]) for side, span in enumerate(slip.truth.spans)
        )
    elif slip.kind in (COPIED, TOO_SHORT):
        taken = set().union(*(numbers_of(span) for road in others for span in road.spans))
        is_right = pieces[0].is_drawn_like(slip.truth) and all(
            _serves_as(new, true, houses, taken) for new, true in zip(pieces[0].spans, slip.truth.spans)
        )
    else:
        is_right = pieces[0].is_same(slip.truth)
    return RESTORED if is_right else WRONG


def _is_shared_out(true: Span, pieces: Sequence[Span]) -> bool:
    """The pieces hold the true numbers, each once and in their order."""
    ends = [number for span in pieces for number in span or ()]
    held = sorted(number for span in pieces for number in numbers_of(span))
    return held == sorted(numbers_of(true)) and ends == sorted(ends, reverse=bool(true and true[0] > true[1]))


def _serves_as(new: Span, true: Span, houses: set[int], taken: set[int]) -> bool:
    """Where the true numbers were wiped out: it runs the same way, holds their houses and takes no other road's."""
    if not new or not true:
        return new == true
    wanted = numbers_of(true) & houses if houses else numbers_of(true)
    runs_alike = (new[1] - new[0]) * (true[1] - true[0]) >= 0 and new[0] % 2 == true[0] % 2
    return runs_alike and wanted <= numbers_of(new) and taken.isdisjoint(numbers_of(new) - numbers_of(true))
