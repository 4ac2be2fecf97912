"""Which numbers address ranges hold, worked out from their ends and never by listing them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.arrays import Array, best_in_group, expand, group_by, join_between, mask_of
from ..model.column import Column
from .zones import USUAL, Tiers, Zones

# Far above any address, and small enough to share a sort key with a street's number.
NUMBER_LIMIT = 10**9


@dataclass(frozen=True, eq=False)
class Ranges:
    """Road sides, MSAG rows or single addresses. One that holds neither odd nor even numbers holds nothing."""

    street: Column  # keys
    prefix: Column  # keys of the number prefix
    low: Array
    high: Array
    odd: Array
    even: Array
    zones: Zones

    @classmethod
    def of_numbers(cls, street: Column, prefix: Column, numbers: Array, zones: Zones) -> Ranges:
        """Single addresses. A number that is NaN, or no possible address, holds nothing."""
        possible = is_address_number(numbers)
        whole = np.where(possible, numbers, 0).astype(np.int64)
        return cls(street, prefix, whole, whole, possible & (whole & 1 == 1), possible & (whole & 1 == 0), zones)

    def __len__(self) -> int:
        return len(self.low)

    @property
    def holds_any(self) -> Array:
        return np.asarray(self.odd | self.even)

    def take(self, rows: Array, street: Column | None = None) -> Ranges:
        """Those rows, under other street names if given."""
        street = self.street.take(rows) if street is None else street
        ends = self.low[rows], self.high[rows]
        return Ranges(street, self.prefix.take(rows), *ends, self.odd[rows], self.even[rows], self.zones.take(rows))


@dataclass(frozen=True)
class Shared:
    """Pairs of ranges, and the numbers that both hold: from `low` to `high` in steps of 1 or 2."""

    first: Array
    second: Array
    low: Array
    high: Array
    step: Array

    def where(self, kept: Array) -> Shared:
        return Shared(self.first[kept], self.second[kept], self.low[kept], self.high[kept], self.step[kept])


def is_address_number(numbers: Array) -> Array:
    return np.asarray((numbers >= 1) & (numbers < NUMBER_LIMIT) & (numbers == np.floor(numbers)))


def shared_numbers(ours: Ranges, theirs: Ranges, tiers: Tiers = USUAL) -> Shared:
    """Every pair of one of ours and one of theirs, on one street and in one zone, that hold a number in common."""
    our_rows, our_blocks, their_rows, their_blocks = _blocks_in_common(ours, theirs, tiers)
    our_low, our_high = (our_blocks * NUMBER_LIMIT + end[our_rows] for end in (ours.low, ours.high))
    their_low, their_high = (their_blocks * NUMBER_LIMIT + end[their_rows] for end in (theirs.low, theirs.high))
    # Two intervals meet when one starts inside the other.
    first, second = join_between(our_low, our_high, their_low)
    long = np.flatnonzero(their_high > their_low)
    around, inside = join_between(their_low[long] + 1, their_high[long], our_low)
    return _in_common(ours, our_rows[np.append(first, inside)], theirs, their_rows[np.append(second, long[around])])


def overlaps(ranges: Ranges, tiers: Tiers = USUAL) -> Shared:
    """Every pair of different ranges, once, that hold a number in common."""
    shared = shared_numbers(ranges, ranges, tiers)
    return shared.where(shared.first < shared.second)


def nearest_ranges(addresses: Ranges, ranges: Ranges, tiers: Tiers = USUAL) -> Array:
    """For each address, the range of its street and zone with an end nearest to its number, or -1."""
    nearest = np.full(len(addresses), -1, np.int64)
    rows, blocks, range_rows, range_blocks = _blocks_in_common(addresses, ranges, tiers)
    if not len(rows):
        return nearest
    owners = np.tile(range_rows, 2)
    ends = np.tile(range_blocks, 2) * NUMBER_LIMIT + np.append(ranges.low[range_rows], ranges.high[range_rows])
    order = np.lexsort((ranges.high[owners], ranges.low[owners], ends))
    wanted = blocks * NUMBER_LIMIT + addresses.low[rows]
    above = np.searchsorted(ends[order], wanted)
    around = order[np.clip(np.append(above - 1, above), 0, len(order) - 1)]
    in_block = ends[around] // NUMBER_LIMIT == np.tile(blocks, 2)
    rows, found, gaps = (one[in_block] for one in (np.tile(rows, 2), owners[around], ends[around] - np.tile(wanted, 2)))
    best = best_in_group(rows, np.abs(gaps), ranges.low[found], ranges.high[found])
    nearest[rows[best]] = found[best]
    return nearest


def _blocks_in_common(ours: Ranges, theirs: Ranges, tiers: Tiers) -> tuple[Array, Array, Array, Array]:
    """Numbers their ranges by street and zone, and repeats each of ours for every such block that it could be in.

    Zones are settled first, so that the Main Streets of a whole state are never compared range by range.
    """
    their_street, their_prefix = theirs.street.codes_in(ours.street), theirs.prefix.codes_in(ours.prefix)
    their_rows = np.flatnonzero(theirs.holds_any & (their_street > 0) & (their_prefix >= 0))
    is_their_street = mask_of(their_street[their_rows], len(ours.street.distinct))
    our_rows = np.flatnonzero(ours.holds_any & is_their_street[ours.street.codes])
    prefixes = len(ours.prefix.distinct)
    our_names = (ours.street.codes.astype(np.int64) * prefixes + ours.prefix.codes)[our_rows]
    their_names = (their_street.astype(np.int64) * prefixes + their_prefix)[their_rows]
    our_blocks = group_by(our_names, ours.zones.kinds(tiers)[our_rows])
    their_blocks = group_by(their_names, theirs.zones.kinds(tiers)[their_rows])

    our_examples, their_examples = our_rows[our_blocks.first_row], their_rows[their_blocks.first_row]
    our_zones, their_zones = ours.zones.take(our_examples), theirs.zones.take(their_examples)
    mine, other = our_zones.pairs(
        our_names[our_blocks.first_row], their_zones, their_names[their_blocks.first_row], tiers
    )
    bounds = np.searchsorted(mine, np.arange(len(our_examples) + 1, dtype=np.int64))
    repeated, pair = expand(bounds[our_blocks.of_row], bounds[our_blocks.of_row + 1])
    return our_rows[repeated], other[pair].astype(np.int64), their_rows, their_blocks.of_row.astype(np.int64)


def _in_common(ours: Ranges, first: Array, theirs: Ranges, second: Array) -> Shared:
    odd, even = ours.odd[first] & theirs.odd[second], ours.even[first] & theirs.even[second]
    kept = odd | even
    first, second, odd, even = first[kept], second[kept], odd[kept], even[kept]
    low, high = np.maximum(ours.low[first], theirs.low[second]), np.minimum(ours.high[first], theirs.high[second])
    low, high = low + ~_has_parity(low, odd, even), high - ~_has_parity(high, odd, even)
    return Shared(first, second, low, high, np.where(odd & even, 1, 2).astype(np.int64)).where(low <= high)


def _has_parity(numbers: Array, odd: Array, even: Array) -> Array:
    return np.where(numbers & 1, odd, even)


def parities_held(low: Array, high: Array, flags: Column) -> tuple[Array, Array]:
    """Whether each range holds odd numbers, and even ones: by its flag (O, E or B), or else by its ends.

    A flag that fits neither end is the likelier mistake, so there too the ends decide.
    """
    odd_end, even_end = ((low | high) & 1) == 1, ((low & high) & 1) == 0
    is_odd, is_even, is_both = (flags.test(flag.__eq__) for flag in "OEB")
    return is_both | (odd_end & ~(is_even & even_end)), is_both | (even_end & ~(is_odd & odd_end))


def parity_flags(text: Column) -> Column:
    """O, E, B or Z, from those letters or their words in any case; null for anything else."""
    return text.map(lambda value: _PARITY_FLAGS.get(value.upper()))


_PARITY_FLAGS = {name: word[0] for word in ("ODD", "EVEN", "BOTH", "ZERO") for name in (word, word[0])}
