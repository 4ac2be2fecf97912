"""Slips that leave several segments with the same ranges: a split, or a copy from the segment before."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate

from ...addressing.range_sharing import Site, share_range
from .readings import BOTH, END, START, Reading, Span, Turn, goes_around, rise_of
from .segments import Joint, Segment
from .slips import Kind, Slip

_SPLIT, _SPLIT_OF_TWINS, _PIECE_TURNED = 5.0, 1.0, 2.5
_COPY, _GUESS = 5.0, 2.0
_BLOCK = 100

# A piece, and whether it is drawn the way that the chain runs.
Chain = Sequence[tuple[Segment, bool]]


def splits(copies: Sequence[Segment]) -> Iterator[Slip]:
    """The ranges are shared out among the pieces, running either way. Pieces that fork have no one order."""
    chain = _chain(copies)
    if not chain or any(goes_around(piece.spans) or not piece.length > 0 for piece in copies):
        return
    cost = _SPLIT_OF_TWINS if _are_twins(copies) else _SPLIT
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
            yield Slip(Kind.SPLIT, cost + _PIECE_TURNED * sum(turned), readings)


def _chain(copies: Sequence[Segment]) -> Chain:
    members = set(copies)
    links = {one: [[joint for joint in joints if joint.segment in members] for joints in one.joints] for one in copies}
    outer = [(one, end) for one in copies for end in (START, END) if not links[one][end]]
    if len(outer) != 2 or any(len(joints) > 1 for ends in links.values() for joints in ends):
        return []
    chain, ahead = [], [Joint(*outer[0])]
    while ahead and len(chain) < len(copies):
        piece, entered = ahead[0]
        chain.append((piece, entered == START))
        ahead = links[piece][1 - entered]
    return chain if {piece for piece, _ in chain} == members else []


def _are_twins(copies: Sequence[Segment]) -> bool:
    """A split copies every field, though the pieces may have been given IDs since."""
    columns = copies[0].all.sides.roads.table.columns.values()
    return sum(len({column.codes.item(piece.row) for piece in copies}) > 1 for column in columns) <= 1


def _block_cuts(chain: Chain) -> list[list[float]]:
    """As many whole hundred blocks as there are pieces may be one for each."""
    if all(low % _BLOCK <= 2 and round((high - low) / _BLOCK) == len(chain) for low, high in chain[0][0].numbers):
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
        return Span.of(*(ends if forward else ends[::-1]), span.flag) if span and ends else None  # type: ignore[call-arg]

    left, right = turn.of(piece.spans)
    return Reading((share(left), share(right)), turn)


def copied_from_neighbor(segment: Segment) -> Iterator[Slip]:
    """Its own numbers are those between the neighbor that it repeats and the one at its other end."""
    for end, joints in enumerate(segment.joints):
        for joint in joints:
            sides = [side for side, span in enumerate(segment.spans) if span and span[2:4] in joint.segment.numbers]
            if not sides or len(segment.copies) > 2:
                continue
            for outward in (1, -1):
                reading, is_guess = segment.stored, False
                for side in sides:
                    span, is_shown = _own_span(segment, side, end, outward, joint.segment)
                    reading, is_guess = reading.with_span(side, span), is_guess or not is_shown
                if all(reading.spans[side] for side in sides):
                    yield Slip(Kind.COPY, _COPY + _GUESS * is_guess, {segment: reading}, is_guess)


def _own_span(segment: Segment, side: int, end: int, outward: int, source: Segment) -> tuple[Span | None, bool]:
    """The range if the numbers rise (1) or fall (-1) away from that end, and whether anything shows its far end."""
    copied = segment.spans[side]
    if not copied:
        return None, False
    step = outward * (1 if copied.parities == BOTH else 2)
    first = (copied.high if outward > 0 else copied.low) + step
    ahead = [
        (span.low if outward > 0 else span.high) - step
        for joint in segment.joints[1 - end]
        for span in joint.segment.spans
        if span and span.parities & copied.parities and joint.segment is not source
    ]
    ahead = [number - outward * ((number - first) % 2 if abs(step) == 2 else 0) for number in ahead]
    last = min(ahead, key=lambda number: number * outward, default=None)
    own = [
        number
        for houses in segment.houses
        for number in houses.numbers[::outward]
        if houses.parity & copied.parities and (number - first) * outward >= 0
        if last is None or (last - number) * outward >= 0
    ]
    is_shown = bool(own) or (last is not None and abs(last - first) <= max(3 * (copied.high - copied.low), 2 * _BLOCK))
    if own and not segment.all.style.is_potential:
        first, last = own[0], own[-1]
    elif last is None or not is_shown:
        last = max(first + outward * (copied.high - copied.low), *own, first, key=lambda number: number * outward)
        last = max(last, 2 - last % 2)
    if first < 1 or (last - first) * outward < 0:
        return None, False
    return Span.of(first, last, copied.flag) if end == START else Span.of(last, first, copied.flag), is_shown
