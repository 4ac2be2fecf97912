"""The two sides of every road, with their address ranges."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from operator import methodcaller

import numpy as np

from ..model.arrays import Array, group_by
from ..model.column import Column, concatenate
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.geocomm_codes import IGNORE_LEFT, IGNORE_RIGHT, codes_in
from ..model.language import tr
from ..model.layer import Layer
from ..model.profile import Profile
from ..model.settings import Setting
from ..model.text import as_number, as_text
from ..model.vocabulary import RANGE_ENDS, Meaning, Role, Side
from .names.address_parser import suffix_key
from .number_readings import with_prefix
from .numbers import (
    HYPHENATED,
    LEADING_ZERO,
    Numbers,
    are_in_blocks,
    has_leading_zero,
    hyphenated,
    leading_zeros_count,
    spans_blocks,
    through_blocks,
    written_like,
)
from .ranges import Ranges, is_address_number, parities_held, parity_flags
from .streets import road_name, streets_of
from .zones import Zones, is_local

NO_ADDRESS_MARKER: Setting[tuple[str, ...]] = Setting(
    "no_address_marker", (), "Range values, beside 0, that mean a side has no addresses, such as -1."
)
_Flags = tuple[tuple[str, str], ...]  # a profile's own words, each with the parity that it means
_EXPORTED_DECIMALS = re.compile(r"\.0{10,}$")  # shorter ones stay, since exceptions rest on them
_MOST_COPIES_PAIRED = 8
_FEWEST_SIDES_FOR_A_HABIT = 2
_SIDES_THAT_SURELY_MAKE_A_HABIT = 25


@dataclass(frozen=True, eq=False)
class RoadSides:
    """Arrays by side: the left sides of all the roads, then the right sides."""

    roads: Layer
    start: Array  # the FROM number as a float; NaN for none
    end: Array
    flag: Column  # O, E, B, Z or null
    authoritative: Array
    has_range: Array  # both ends are address numbers
    ranges: Ranges  # a side that is not authoritative holds nothing

    def __len__(self) -> int:
        return len(self.start)

    @cached_property
    def row(self) -> Array:
        """Each side's road."""
        return np.tile(np.arange(len(self.roads), dtype=np.int64), 2)

    @cached_property
    def is_left(self) -> Array:
        return np.arange(len(self), dtype=np.int64) < len(self.roads)

    @property
    def is_empty(self) -> Array:
        """Both ends say "no addresses"."""
        return np.asarray(np.all(self._blank_ends, axis=0))

    @property
    def is_incomplete(self) -> Array:
        """An end is negative, or only one is filled. Text that is no number is another fault."""
        no_start, no_end = self._blank_ends
        return np.asarray((no_start & (self.end > 0)) | (no_end & (self.start > 0)) | (self.start < 0) | (self.end < 0))

    @cached_property
    def _blank_ends(self) -> list[Array]:
        ends = {Meaning.FROM_NUMBER: self.start, Meaning.TO_NUMBER: self.end}
        return [(numbers == 0) | _is_blank(self.roads, meaning, numbers) for meaning, numbers in ends.items()]

    @cached_property
    def original(self) -> Array:
        """Each side itself, except that one side stands for very many that have the same street, range and zone.

        Their pairs would be far too many to list.
        """
        ranges = self.ranges
        keys = ranges.street.codes, ranges.prefix.codes, ranges.low, ranges.high, ranges.odd, ranges.even
        same = group_by(*keys, ranges.zones.kinds())
        copied = (same.sizes[same.of_row] > _MOST_COPIES_PAIRED) & ranges.holds_any & ranges.street.filled
        return np.where(copied, same.first_row[same.of_row], np.arange(len(self), dtype=np.int64))

    @cached_property
    def precedence(self) -> Array:
        """Decides between copies of a road, by their IDs and not by the order of the rows."""
        ranks = np.argsort(np.lexsort((self.roads.table.fids, self.roads.text(Meaning.ID).ranks)))
        return np.tile(ranks, 2)

    def index(self, rows: Array, side: Side) -> Array:
        return rows if side is Side.LEFT else rows + len(self.roads)

    def opposite(self, sides: Array) -> Array:
        return (sides + len(self.roads)) % max(len(self), 1)

    def __getitem__(self, index: int) -> RoadSide:
        return RoadSide(self, index)

    def where(self, mask: Array) -> list[RoadSide]:
        """The chosen sides, leaving out those that belong to another authority."""
        return [RoadSide(self, index) for index in np.flatnonzero(mask & self.authoritative).tolist()]


@dataclass(frozen=True)
class RoadSide:
    """One side, for writing a message or a fix."""

    sides: RoadSides
    index: int

    @property
    def row(self) -> int:
        return int(self.index % len(self.sides.roads))

    @property
    def side(self) -> Side:
        return Side.LEFT if self.index < len(self.sides.roads) else Side.RIGHT

    @property
    def side_name(self) -> str:
        return tr("left") if self.side is Side.LEFT else tr("right")

    @property
    def street(self) -> str:
        return road_name(self.sides.roads, self.row)

    @property
    def span(self) -> str:
        """The range as it is stored: 100–198."""
        ends = (_EXPORTED_DECIMALS.sub("", as_text(self.value(meaning)).strip()) for meaning in RANGE_ENDS)
        return "–".join(end or "∅" for end in ends)

    @property
    def range_fields(self) -> str:
        return f"{self.field(Meaning.FROM_NUMBER)},{self.field(Meaning.TO_NUMBER)}"

    def field(self, meaning: Meaning) -> str:
        return self.sides.roads.field_name(meaning, self.side) or ""

    def value(self, meaning: Meaning) -> object:
        return self.sides.roads.column(meaning, self.side)[self.row]

    @property
    def is_in_blocks(self) -> bool:
        """Whether its numbers count 34-01 as 3401."""
        return bool(self.sides.ranges.prefix[self.index] == HYPHENATED)

    def shown(self, number: int) -> str:
        return hyphenated(number) if self.is_in_blocks else str(number)

    def written(self, meaning: Meaning, number: int) -> object:
        """What to store for that number, at that end."""
        return written_like(self.value(meaning), number, self.is_in_blocks)


def by_side(roads: Layer, meaning: Meaning) -> Column:
    """A left and a right field as one column of text, by side."""
    return concatenate([roads.text(meaning, side) for side in Side])


def on_either_side(of_sides: Array) -> Array:
    """By road, from a mask of the sides."""
    return np.asarray(of_sides.reshape(2, -1).any(axis=0))


def _is_blank(roads: Layer, meaning: Meaning, numbers: Array) -> Array:
    unread = np.isnan(numbers)
    return np.asarray(unread & ~by_side(roads, meaning).filled if unread.any() else unread)


def sides_of(data: Dataset, roads: Layer | None = None) -> RoadSides:
    """The sides of the data set's roads, or of a neighbor's."""
    roads = data[Role.ROADS] if roads is None else roads
    return _sides(roads, *_marks_for_no_range(data), _given_flags(data.profile))


def flags_of(roads: Layer, profile: Profile) -> Column:
    """By side: O, E, B, Z or null."""
    return _flags(roads, _given_flags(profile))


def _given_flags(profile: Profile) -> _Flags:
    words = profile.convention("parity_words", Role.ROADS) or {}
    return tuple((word.casefold(), parity) for parity, word in words.items())


def _flags(roads: Layer, given: _Flags) -> Column:
    return parity_flags(by_side(roads, Meaning.PARITY).map(lambda word: dict(given).get(word.casefold(), word)))


def _marks_for_no_range(data: Dataset) -> tuple[tuple[str, ...], bool]:
    """Those that the profile gives, and whether to add those that the layer shows."""
    given = data.profile.convention("no_range", Role.ROADS) or ()
    return (*data.setting(NO_ADDRESS_MARKER), *given), "no_range" not in data.profile.conventions


@derived
def _sides(roads: Layer, markers: tuple[str, ...], with_learned: bool, given_flags: _Flags) -> RoadSides:
    meaning_none = [*map(as_number, markers), *(habitual_markers(roads.whole) if with_learned else ())]
    in_blocks = _are_counted_through(roads)
    start, end = (np.where(np.isin(numbers, meaning_none), 0, numbers) for numbers in range_ends(roads))
    has_range = is_address_number(start) & is_address_number(end)
    low, high = (np.where(has_range, extreme(start, end), 0).astype(np.int64) for extreme in (np.fmin, np.fmax))
    flag = _flags(roads, given_flags)
    authoritative = ~by_side(roads, Meaning.AUTHORITATIVE).test(is_no) & ~ignored_sides(roads)
    odd, even = (held & has_range & authoritative for held in parities_held(low, high, flag))
    street = streets_of(roads).key
    prefix = by_side(roads, Meaning.NUMBER_PREFIX).otherwise(_ends(roads, Meaning.FROM_NUMBER).prefix).map(suffix_key)
    prefix = with_prefix(prefix, in_blocks, HYPHENATED)
    prefix = with_prefix(prefix, sides_below_zero(roads) & ~prefix.filled, LEADING_ZERO)
    zones = Zones.of(lambda meaning: by_side(roads, meaning), is_local(roads))
    ranges = Ranges(Column(np.tile(street.codes, 2), street.distinct), prefix, low, high, odd, even, zones)
    return RoadSides(roads, start, end, flag, authoritative, has_range, ranges)


def ignored_sides(roads: Layer) -> Array:
    """The left sides and then the right ones: whether an exception code says to ignore the range."""
    codes = roads.text(Meaning.GEOCOMM_CODES).map(lambda text: tuple(codes_in(text)))
    return np.concatenate([codes.test(methodcaller("__contains__", code)) for code in (IGNORE_LEFT, IGNORE_RIGHT)])


def is_no(text: str) -> bool:
    return text.upper() in ("N", "NO")


@derived
def habitual_markers(roads: Layer) -> dict[float, int]:
    """Negative numbers that the layer uses at both ends to say "no addresses", and on how many sides."""
    start, end = _ends(roads, Meaning.FROM_NUMBER).whole, _ends(roads, Meaning.TO_NUMBER).whole
    values, counts = np.unique(start[(start < 0) & (start == end)], return_counts=True)
    plainly_empty = int((~(np.abs(start) > 0) & ~(np.abs(end) > 0)).sum())
    enough = min(max(_FEWEST_SIDES_FOR_A_HABIT, plainly_empty), _SIDES_THAT_SURELY_MAKE_A_HABIT)
    return {value: count for value, count in zip(values.tolist(), counts.tolist()) if count >= enough}


@derived
def descending_count(roads: Layer) -> tuple[int, int]:
    """How many sides run from high to low, and how many have a range. Far cheaper than `sides_of`."""
    start, end = range_ends(roads)
    has_range = is_address_number(start) & is_address_number(end)
    return int((has_range & (start > end)).sum()), int(has_range.sum())


def range_ends(roads: Layer) -> tuple[Array, Array]:
    """The FROM and the TO numbers by side, with the marks for "no addresses" as they are stored."""
    start, end = (through_blocks(_ends(roads, meaning), _are_counted_through(roads)) for meaning in RANGE_ENDS)
    return start, end


@derived
def streets_across_blocks(roads: Layer) -> frozenset[str]:
    """Those with a range such as 34-01 to 36-99."""
    starts, ends = (_ends(roads, meaning) for meaning in RANGE_ENDS)
    rows = (
        np.flatnonzero(on_either_side(spans_blocks(starts, ends)))
        if starts.prefix.codes.any()
        else np.empty(0, np.int64)
    )
    return frozenset(filter(None, streets_of(roads).key.values_at(rows))) if len(rows) else frozenset()


@derived
def _are_counted_through(roads: Layer) -> Array:
    streets = streets_across_blocks(roads.whole)
    if not streets:
        return np.zeros(2 * len(roads), bool)
    in_blocks = are_in_blocks(*(_ends(roads, meaning) for meaning in RANGE_ENDS))
    return np.asarray(in_blocks & np.tile(streets_of(roads).key.is_among(streets), 2))


def sides_below_zero(roads: Layer) -> Array:
    """Those whose range, such as 0101 to 0199, is another than 101 to 199."""
    if not zeros_count_in_ranges(roads.whole):
        return np.zeros(2 * len(roads), bool)
    return np.asarray(np.all([has_leading_zero(by_side(roads, meaning)) for meaning in RANGE_ENDS], axis=0))


@derived
def zeros_count_in_ranges(roads: Layer) -> bool:
    if not any(has_leading_zero(roads.column(Meaning.TO_NUMBER, side)).any() for side in Side):
        return False
    return leading_zeros_count(by_side(roads, Meaning.TO_NUMBER), concatenate([streets_of(roads).key] * 2))


@derived
def _ends(roads: Layer, meaning: Meaning) -> Numbers:
    return Numbers.of(concatenate([roads.column(meaning, side) for side in Side]))


def both_sides(sides: RoadSides, row: int) -> tuple[RoadSide, RoadSide]:
    return sides[row], sides[row + len(sides.roads)]


def ends_of(side: RoadSide) -> tuple[int, int]:
    """Its low and its high number."""
    return int(side.sides.ranges.low[side.index]), int(side.sides.ranges.high[side.index])
