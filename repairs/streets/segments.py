"""A segment with all that bears on its ranges. Each is put together only when a search reaches it."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ...addressing.connections import ends_across_breaks
from ...addressing.frontage import frontage_of
from ...addressing.sequence import road_numbers
from ...addressing.sides import sides_of
from ...geometry.network import network_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.vocabulary import Role
from .houses import Houses, houses_by_parity
from .readings import END, LEFT, RIGHT, START, Reading, Span, Spans, rise_of
from .style import style_of

NAMESAKE_M = 1000.0  # two segments farther apart than this may be of different streets
_MOST_CONNECTORS = 8
_MOST_WITNESSES = 3


class Joint(NamedTuple):
    """The next segment with a range, beyond one end."""

    segment: Segment
    end: int  # which of its ends faces ours


class Held(NamedTuple):
    """A side of the street."""

    low: int
    high: int
    parities: int
    row: int
    side: int


class Numbering:
    """The sides that an address of one street, number prefix and zone could be on, by their low numbers."""

    def __init__(self, held: list[Held]) -> None:
        self._held = sorted(held)
        self._lows = [one.low for one in self._held]
        self._reach = list(accumulate([one.high for one in self._held], max))

    def sharing(self, low: int, high: int, parities: int) -> Iterator[Held]:
        position = bisect_right(self._lows, high) - 1
        while position >= 0 and self._reach[position] >= low:
            one = self._held[position]
            if one.high >= low and (common := one.parities & parities):
                first = max(low, one.low)
                if first < min(high, one.high) or common & 1 << first % 2:
                    yield one
            position -= 1

    def gap(self, low: int, high: int, row: int) -> int:
        """From those numbers to the nearest that another road has; 0 where there is no other."""
        position = bisect_right(self._lows, high)
        near = self._held[max(position - 3, 0) : position + 3]
        return min((max(one.low - high, low - one.high, 0) for one in near if one.row != row), default=0)


class Segments:
    """The segments of one data set."""

    def __init__(self, data: Dataset) -> None:
        self.sides, self.style, self.network = sides_of(data), style_of(data), network_of(data)
        self.frontage = frontage_of(data) if Role.ADDRESSES in data and data[Role.ADDRESSES].crs else None
        self.count = len(self.sides.roads)
        self.street = self.sides.ranges.street.codes[: self.count]
        self._by_street = np.argsort(self.street, kind="stable")
        self._street_bounds = np.append(0, np.cumsum(np.bincount(self.street), dtype=np.int64))
        self._by_node = np.argsort(self.network.node, kind="stable")
        self._node_bounds = np.cumsum(np.bincount(self.network.node + 1), dtype=np.int64)
        self._across_breaks = ends_across_breaks(data)
        numbers = road_numbers(data)
        self._even_left = -numbers.odd_on_left * numbers.ascent
        self._kinds = self.sides.ranges.zones.kinds()
        self._segments: dict[int, Segment] = {}
        self._numberings: dict[tuple[int, int, int], Numbering] = {}

    def __getitem__(self, row: int) -> Segment:
        if row not in self._segments:
            self._segments[row] = Segment(self, row)
        return self._segments[row]

    def meeting(self, row: int, end: int) -> list[tuple[int, int]]:
        """The other roads of its street at that end, each with its own end there."""
        node, street = self.network.node.item(row + end * self.count), self.street.item(row)
        if node < 0 or not street:
            return []
        if (across := self._across_breaks.item(row + end * self.count)) >= 0:
            return [(across % self.count, across // self.count)]
        ends = self._by_node[self._node_bounds[node] : self._node_bounds[node + 1]].tolist()
        met = ((one % self.count, one // self.count) for one in ends)
        return [(other, its_end) for other, its_end in met if other != row and self.street.item(other) == street]

    def even_left_votes(self, row: int, without: set[int]) -> list[int]:
        """Of the other roads of its street: 1 for even numbers on the left, facing the higher ones, or else -1."""
        rows = self._rows_of(self.street.item(row))
        return [vote for one, vote in zip(rows.tolist(), self._even_left[rows].tolist()) if vote and one not in without]

    def _rows_of(self, street: int) -> Array:
        return self._by_street[self._street_bounds[street] : self._street_bounds[street + 1] if street else 0]

    def numbering(self, row: int, side: int) -> Numbering:
        index, ranges = row + side * self.count, self.sides.ranges
        key = street, prefix, _ = self.street.item(row), ranges.prefix.codes.item(index), self._kinds.item(index)
        if key not in self._numberings:
            rows = self._rows_of(street)
            sides = np.concatenate([rows, rows + self.count])
            sides = sides[(ranges.odd[sides] | ranges.even[sides]) & (ranges.prefix.codes[sides] == prefix)]
            if (self._kinds[sides] != self._kinds[index]).any():
                sides = sides[ranges.zones.agree(sides, ranges.zones, np.full(len(sides), index))]
            parities = ranges.even[sides] + 2 * ranges.odd[sides]
            columns = ranges.low[sides], ranges.high[sides], parities, sides % self.count, sides // self.count
            self._numberings[key] = Numbering(list(map(Held, *(column.tolist() for column in columns))))
        return self._numberings[key]


@derived
def segments_of(data: Dataset) -> Segments:
    return Segments(data)


class Segment:
    def __init__(self, segments: Segments, row: int) -> None:
        self.all, self.row = segments, row
        self.spans: Spans = self._span(LEFT), self._span(RIGHT)
        self.stored = Reading(self.spans)
        self.length: float = segments.sides.roads.placed.lengths.item(row)  # NaN without a line

    def _span(self, side: int) -> Span | None:
        sides, index = self.all.sides, self.row + side * self.all.count
        if not (sides.ranges.odd.item(index) or sides.ranges.even.item(index)):
            return None
        return Span.of(int(sides.start.item(index)), int(sides.end.item(index)), sides.flag[index])

    @property
    def precedence(self) -> int:
        return int(self.all.sides.precedence[self.row])

    @cached_property
    def prefixes(self) -> set[int]:
        codes = self.all.sides.ranges.prefix.codes
        return {codes.item(self.row + side * self.all.count) for side in (LEFT, RIGHT) if self.spans[side]}

    @cached_property
    def joints(self) -> tuple[list[Joint], list[Joint]]:
        """By end. Segments without a range, as within a junction, are passed over."""
        return self._joints(START), self._joints(END)

    def _joints(self, end: int) -> list[Joint]:
        found, passed, ahead = [], {self.row}, self.all.meeting(self.row, end)
        for _ in range(_MOST_CONNECTORS + 1):
            met = [Joint(self.all[row], its_end) for row, its_end in ahead if row not in passed]
            found = [joint for joint in met if joint.segment.prefixes & (self.prefixes or joint.segment.prefixes)]
            if found or not met:
                break
            passed.update(joint.segment.row for joint in met)
            ahead = sorted({one for joint in met for one in self.all.meeting(joint.segment.row, 1 - joint.end)})
        return found

    @cached_property
    def continuations(self) -> list[tuple[Segment, bool]]:
        """The segments that carry its line on, with a range or without, and whether each is drawn the same way.

        One whose own numbers fall is no guide to how a line should be drawn.
        """
        met = ((end, self.all.meeting(self.row, end)) for end in (START, END))
        found = [(self.all[others[0][0]], others[0][1] != end) for end, others in met if len(others) == 1]
        return [(other, alike) for other, alike in found if rise_of(other.spans) >= 0 or not self.all.style.rises]

    @cached_property
    def neighbors(self) -> list[Segment]:
        return list(dict.fromkeys(joint.segment for joints in self.joints for joint in joints))

    @cached_property
    def even_left(self) -> float:
        """As in `Odds`, with what the rest of its street shows. Its neighbors have their say at the joints."""
        votes = self.all.even_left_votes(self.row, {self.row, *(one.row for one in self.neighbors)})
        return self.all.style.odds.even_left + sum(votes) * _MOST_WITNESSES / max(len(votes), _MOST_WITNESSES)

    @cached_property
    def numberings(self) -> tuple[Numbering, Numbering]:
        return self.all.numbering(self.row, LEFT), self.all.numbering(self.row, RIGHT)

    @cached_property
    def houses(self) -> list[Houses]:
        return houses_by_parity(self.all.frontage.houses(self.row)) if self.all.frontage else []

    @cached_property
    def _ends(self) -> list[complex]:
        return [complex(*self.all.network.xy[self.row + end * self.all.count]) for end in (START, END)]

    def distance_to(self, other: Segment) -> float:
        """Between their nearest ends."""
        return min(abs(ours - theirs) for ours in self._ends for theirs in other._ends)

    def is_far_from(self, other: Segment) -> bool:
        return self.distance_to(other) > NAMESAKE_M

    @cached_property
    def overlapped(self) -> list[Segment]:
        """The other segments that hold any of its numbers."""
        spans = [(numbering, span) for numbering, span in zip(self.numberings, self.spans) if span]
        rows = {held.row for numbering, span in spans for held in numbering.sharing(*span[2:5])}
        return [self.all[row] for row in rows - {self.row}]

    @cached_property
    def numbers(self) -> list[tuple[int, int]]:
        """Its ranges, whichever side each is on and whichever way it runs."""
        return sorted((span.low, span.high) for span in self.spans if span)

    @cached_property
    def copies(self) -> list[Segment]:
        """Itself and the segments nearby that have the very same ranges."""
        same = [other for other in self.overlapped if other.numbers == self.numbers]
        copies = [self]
        for one in copies:
            copies += [other for other in same if not one.is_far_from(other)]
            same = [other for other in same if one.is_far_from(other)]
        for one in copies:
            vars(one)["copies"] = copies
        return copies

    @cached_property
    def usual_rate(self) -> float | None:
        """Numbers a meter on a side of the segments around it, copies aside."""
        near = dict.fromkeys(two for one in self.neighbors for two in (one, *one.neighbors))
        rates = sorted(
            (high - low + 2) / one.length
            for one in near
            if one.numbers != self.numbers and one.length > 0
            for low, high in one.numbers
        )
        return (rates[len(rates) // 2] + rates[~(len(rates) // 2)]) / 2 if rates else None
