"""Slips that leave several segments with the same ranges: a split, or a copy from the segment before."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate

import numpy as np

from ...addressing.range_sharing import Site, share_range
from ...model.arrays import Array, is_compact
from ...model.derived import derived
from ...model.layer import Layer
from ...model.vocabulary import RANGE_ENDS, Side
from .readings import BOTH, END, START, Reading, Span, Spans, Turn, goes_around, rise_of
from .segments import Joint, Segment
from .slips import Kind, Slip
from .style import BLOCK

_SPLIT, _PIECE_TURNED, _SIDE_EMPTIED = 5.0, 3.5, 4.0
_COPY, _FROM_THE_NEXT, _AGAINST_SOURCE = 5.0, 3.5, 3.5
_SURPLUS = 4.0
_TWINS = 5.0  # how much rarer a copy is where the other fields are copies too

# A piece, and whether it is drawn the way that the chain runs.
Chain = Sequence[tuple[Segment, bool]]


def splits(copies: Sequence[Segment]) -> Iterator[Slip]:
    """The ranges are shared out among the pieces, running either way. Pieces that fork have no one order."""
    chain = _chain(copies)
    if not chain or any(goes_around(piece.spans) or not piece.length > 0 for piece in copies):
        return
    likeness, has_other_houses = _likeness(copies), any(_houses_outside(piece) > 2 for piece in copies)
    # With no next range to bound them, the last of two may as well be a copy whose numbers are lost.
    is_open = len(copies) == 2 and likeness <= 0 and not any(piece.houses for piece in copies) and _is_last(copies)
    cost = _SPLIT - likeness * _TWINS / 2
    for way in (chain, [(piece, not forward) for piece, forward in reversed(chain)]):
        turned = [(rise_of(piece.spans) >= 0) != forward for piece, forward in way]
        lengths = list(accumulate(piece.length for piece, _ in way))
        for cuts in (None, *_block_cuts(way)):
            shares = {
                numbers: _shares(way, numbers, cuts or [length / lengths[-1] for length in lengths[:-1]])
                for numbers in copies[0].numbers
            }
            readings = {
                piece: _piece(piece, forward, turned[at], {numbers: spans[at] for numbers, spans in shares.items()})
                for at, (piece, forward) in enumerate(way)
            }
            emptied = sum(span is None for spans in shares.values() for span in spans)
            is_guess = likeness < 1 and (
                has_other_houses or is_open or (emptied > 0 and not any(one.houses for one in copies))
            )
            yield Slip(Kind.SPLIT, cost + _PIECE_TURNED * sum(turned) + _SIDE_EMPTIED * emptied, readings, is_guess)


def _is_last(copies: Sequence[Segment]) -> bool:
    numbers, rises = copies[0].numbers, copies[0].all.style.way > 0
    others = (other.numbers for piece in copies for other in piece.neighbors)
    return all(other <= numbers if rises else other >= numbers for other in others)


def _houses_outside(segment: Segment) -> int:
    """Many would mean that it has numbers of its own, which no sharing gives it."""
    numbers = (number for houses in segment.houses for number in houses.numbers)
    return sum(not any(span and span.holds(number) for span in segment.spans) for number in numbers)


def _chain(copies: Sequence[Segment]) -> Chain:
    members = set(copies)
    links = {one: [[joint for joint in joints if joint.segment in members] for joints in one.joints] for one in copies}
    outer = [(one, end) for one in copies for end in (START, END) if not links[one][end]]
    if len(outer) != 2 or any(len(joints) > 1 for ends in links.values() for joints in ends):
        return []
    chain: list[tuple[Segment, bool]] = []
    ahead = [Joint(*outer[0])]
    while ahead and len(chain) < len(copies):
        piece, entered = ahead[0]
        chain.append((piece, entered == START))
        ahead = links[piece][1 - entered]
    return chain if {piece for piece, _ in chain} == members else []


def _likeness(copies: Sequence[Segment]) -> float:
    """From 1 where all their fields are copies, as after a split, to below 0 where many differ.

    The pieces of a split may have been given IDs and lengths of their own since.
    """
    among = _differences(copies)
    others = [_differences([one, other]) for one in copies for other in one.neighbors if other not in copies]
    if not among or min(others, default=0) >= among + 2:
        # Among many fields that differ, a few less may be chance.
        return 1 if among <= 3 else 0.5 if min(others) >= 1.5 * among else 0
    return 0.5 if among == 1 and not others else -0.5 if among > 3 else 0


def _differences(segments: Sequence[Segment]) -> int:
    first, *others = map(_field_codes, segments)
    return int(np.count_nonzero(np.any([other != first for other in others], axis=0)))


@derived
def _field_codes(segment: Segment) -> Array:
    return np.array([codes.item(segment.row) for codes in _varied_fields(segment.all.sides.roads)], np.int64)


@derived
def _varied_fields(roads: Layer) -> list[Array]:
    """The codes of the fields, other than the ranges, in which two roads could differ."""
    ranges = {roads.field_name(end, side) for end in RANGE_ENDS for side in Side}
    return [one.codes for name, one in roads.table.columns.items() if name not in ranges and not is_compact(one.codes)]


def _block_cuts(chain: Chain) -> list[list[float]]:
    """As many whole hundred blocks as there are pieces may be one for each."""
    if all(low % BLOCK <= 2 and round((high - low) / BLOCK) == len(chain) for low, high in chain[0][0].numbers):
        return [[at / len(chain) for at in range(1, len(chain))]]
    return []


def _shares(chain: Chain, numbers: tuple[int, int], cuts: list[float]) -> list[tuple[int, int] | None]:
    span = next(span for span in chain[0][0].spans if span and (span.low, span.high) == numbers)
    bounds = [0, *cuts, 1]
    sites = [
        Site(number, (bounds[at] + bounds[at + 1]) / 2)
        for at, (piece, _) in enumerate(chain)
        for houses in piece.houses
        for number in houses.numbers
        if span.holds(number)
    ]
    return share_range(*numbers, span.flag, cuts, sites)


def _piece(
    piece: Segment, forward: bool, turned: bool, shares: dict[tuple[int, int], tuple[int, int] | None]
) -> Reading:
    """A piece whose numbers ran against the chain was drawn backward, and any is drawn the layer's way after it."""
    turn = Turn(not forward if piece.all.style.rises else turned, turned, turned, turned)

    def share(span: Span | None) -> Span | None:
        ends = span and shares[span.low, span.high]
        return Span.of(*(ends if forward else ends[::-1]), span.flag) if span and ends else None

    left, right = turn.of(piece.spans)
    return Reading((share(left), share(right)), turn)


def copied_from_neighbor(segment: Segment) -> Iterator[Slip]:
    """Its own numbers lie between the neighbor that it repeats and the one at its other end, or it has none."""
    for end, joints in enumerate(segment.joints):
        for source, its_end in joints:
            copied = {side: span for side, span in enumerate(segment.spans) if span and span[2:4] in source.numbers}
            if not copied or len(segment.copies) > 2:
                continue
            likeness = _likeness([segment, source])
            if likeness == 1 and len(segment.copies) == 2 and not _houses_outside(segment):
                continue
            cost = _COPY + max(likeness, 0) * _TWINS
            facing = rise_of(source.spans) * (1 if its_end == END else -1)
            for outward in (1, -1):
                rarity = _FROM_THE_NEXT * (outward != segment.all.style.way) + _AGAINST_SOURCE * (outward == -facing)
                for new_block in (False, True) if segment.all.style.odds.go_by_blocks else (False,):
                    own = {
                        side: _own_span(segment, source, span, end, outward, new_block, likeness < 0)
                        for side, span in copied.items()
                    }
                    if all(span for span, _ in own.values()):
                        is_guess = not all(is_shown for _, is_shown in own.values())
                        reading = _with_spans(segment, {side: span for side, (span, _) in own.items()})
                        if _is_a_sliver(source, source.spans) or _is_a_sliver(segment, reading.spans):
                            continue
                        yield Slip(Kind.COPY, cost + rarity, {segment: reading}, is_guess)
            spans = copied.values()
            if all(_has_houses(source, span) and not _has_houses(segment, span) for span in spans):
                is_guess = any(span.rise for span in spans)
                yield Slip(
                    Kind.SURPLUS, cost + _SURPLUS, {segment: _with_spans(segment, dict.fromkeys(copied))}, is_guess
                )


def _is_a_sliver(segment: Segment, spans: Spans) -> bool:
    """Far too short for those numbers, as is the piece that a split leaves beside a junction."""
    return not segment.houses and any(span and span.high - span.low > _most_numbers(segment) for span in spans)


def _most_numbers(segment: Segment) -> float:
    return 2 * segment.all.style.densest * segment.length


def _with_spans(segment: Segment, spans: Mapping[int, Span | None]) -> Reading:
    left, right = (spans.get(side, span) for side, span in enumerate(segment.spans))
    return Reading((left, right))


def _has_houses(segment: Segment, span: Span) -> bool:
    return any(houses.parity & span.parities for houses in segment.houses)


def _own_span(
    segment: Segment, source: Segment, copied: Span, end: int, outward: int, new_block: bool, is_no_piece: bool
) -> tuple[Span | None, bool]:
    """The range if the numbers rise (1) or fall (-1) away from that end, and whether anything shows its extent."""
    style, step = segment.all.style, outward * (1 if copied.parities == BOTH else 2)
    first = (copied.high if outward > 0 else copied.low) + step
    if new_block:
        first = _block_end(first - step + outward * BLOCK, -outward, step)
    ahead = [
        (span.low if outward > 0 else span.high) - step
        for joint in segment.joints[1 - end]
        for span in joint.segment.spans
        if span and span.parities & copied.parities
    ]
    last = min(ahead, key=lambda number: number * outward, default=None)
    last = last and last - outward * ((last - first) % abs(step))
    own = [
        number
        for houses in segment.houses
        for number in houses.numbers[::outward]
        if houses.parity & copied.parities and (number - first) * outward >= 0
        if last is None or (last - number) * outward >= 0
    ]
    width, is_block = copied.high - copied.low, copied.low % BLOCK <= 2 and copied.high - copied.low in range(96, BLOCK)
    if not is_block and source.length > 0 and segment.length > 0:
        width = round(width * segment.length / source.length / 2) * 2
    room = max(3 * width, BLOCK, style.densest * segment.length if style.odds.runs_on > 2 else 0)
    if not own:
        room = min(room, _most_numbers(segment))
    is_bounded = last is not None and abs(last - first) <= room
    if new_block and last is not None and abs(last - first) <= abs(step):
        return None, False
    # Potential ranges fill their hundred block, so what the source leaves of it is this one's.
    leaves_some = style.is_potential and style.odds.go_by_blocks and (first - step) // BLOCK == first // BLOCK
    if leaves_some and is_no_piece and not is_bounded:
        edge = _block_end(first, outward, step)
        if all((edge - number) * outward >= 0 for number in own):
            last, is_bounded = edge if edge > 0 else abs(step), True
    if own and not style.is_potential:
        first, last = own[0], own[-1]
    elif last is None or not is_bounded:
        last = max([first + outward * width, *own], key=lambda number: number * outward)
    if min(first, last) < 1 or (last - first) * outward < 0:
        return None, False
    # Whichever of the numbers between its neighbors are really this one's, it then holds them.
    # But where ranges list only the houses, a single number may be a corner house that was given to both segments.
    may_be_surplus = not (style.is_potential or style.odds.runs_on > 0 or rise_of(segment.spans))
    is_shown = bool(own) or (is_bounded and outward == style.way and not may_be_surplus)
    return Span.of(first, last, copied.flag) if end == START else Span.of(last, first, copied.flag), is_shown


def _block_end(number: int, way: int, step: int) -> int:
    """The last (1) or first (-1) number of its hundred block that can be reached in such steps."""
    edge = number // BLOCK * BLOCK + (BLOCK - 1 if way > 0 else 0)
    return edge - way * ((edge - number) % abs(step))
