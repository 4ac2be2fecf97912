"""House numbers that mean more than their digits: 34-01 in Queens, 912-914 on a double house, 0151 in Portland."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from ..model.arrays import Array, expand
from ..model.column import Column
from .numbers import BLOCK, HYPHENATED, LEADING_ZERO, block_of, is_double_number
from .ranges import Ranges
from .zones import Tiers


def hyphenated_streets(ranges: Ranges) -> set[str]:
    """The streets on which a range runs from one block into another."""
    return set(filter(None, ranges.street.values_at(np.flatnonzero(ranges.prefix.is_among([HYPHENATED])))))


def counted_through(ranges: Ranges, streets: Collection[str]) -> Ranges:
    """On those streets, 35-11 becomes 3511, so that ranges of different blocks can be compared."""
    if not streets:
        return ranges
    blocks = _blocks(ranges)
    chosen = ranges.street.is_among(streets) & (blocks > 0) & (ranges.high < BLOCK)
    shift = np.where(chosen, blocks * BLOCK, 0)
    prefix = with_prefix(ranges.prefix, chosen, HYPHENATED)
    return replace(ranges, prefix=prefix, low=ranges.low + shift, high=ranges.high + shift)


def by_block(ranges: Ranges) -> tuple[Array, Ranges]:
    """The reverse of `counted_through`: a range for each block, with the rows that they come from."""
    chosen = ranges.prefix.is_among([HYPHENATED])
    if not chosen.any():
        return np.arange(len(ranges), dtype=np.int64), ranges
    rows, blocks = expand(ranges.low // BLOCK * chosen, ranges.high // BLOCK * chosen + 1)
    ranges, chosen = ranges.take(rows), chosen[rows]
    low, high = (
        np.where(chosen, np.clip(end - blocks * BLOCK, 1, BLOCK - 1), end) for end in (ranges.low, ranges.high)
    )
    prefix = Column.of_array(blocks.astype(np.int64), ~chosen).map(str).otherwise(ranges.prefix)
    return rows, replace(ranges, prefix=prefix, low=low, high=high)


def with_prefix(prefixes: Column, chosen: Array, prefix: str | None) -> Column:
    if not chosen.any():
        return prefixes
    return Column(prefixes.codes * ~chosen, prefixes.distinct).otherwise(Column.of([None, prefix]).take(chosen * 1))


def other_readings(addresses: Ranges, targets: Ranges, tiers: Tiers) -> Iterator[tuple[Array, Ranges]]:
    """For addresses that no target holds as they stand: some of their rows, and what those may mean."""
    blocks = _blocks(addresses)
    through = counted_through(addresses, hyphenated_streets(targets))
    rows = np.flatnonzero(through.low != addresses.low)
    yield rows, through.take(rows)

    rows = np.flatnonzero(is_double_number(blocks, addresses.low))
    rows = np.delete(rows, _among_prefixed(addresses.take(rows), targets, tiers))
    doubles = addresses.take(rows)
    yield rows, Ranges.of_numbers(doubles.street, Column.nulls(len(rows)), blocks[rows], doubles.zones)

    # A zero that only one of the layers writes tells nothing apart.
    rows = np.flatnonzero(addresses.prefix.is_among([LEADING_ZERO]))
    yield rows, replace(addresses.take(rows), prefix=Column.nulls(len(rows)))
    if LEADING_ZERO in targets.prefix.numbering:
        rows = np.flatnonzero(~addresses.prefix.filled)
        yield rows, replace(addresses.take(rows), prefix=Column.of([LEADING_ZERO]).take(np.zeros(len(rows), np.int64)))


def _among_prefixed(addresses: Ranges, targets: Ranges, tiers: Tiers) -> Array:
    """The addresses on whose street, in their zone, some target has a block before its numbers."""
    prefixed = targets.take(np.flatnonzero((_blocks(targets) > 0) | targets.prefix.is_among([HYPHENATED])))
    streets = addresses.street.codes_in(prefixed.street)
    known = np.flatnonzero(streets > 0)
    return known[addresses.zones.take(known).pairs(streets[known], prefixed.zones, prefixed.street.codes, tiers)[0]]


def numbers_in(addresses: Ranges, rows: Array, holders: Ranges, held_by: Array) -> Array:
    """The numbers of those addresses, as the ranges that hold them count."""
    numbers = addresses.low[rows]
    if not addresses.prefix.codes.any():
        return np.asarray(numbers)
    blocks = _blocks(addresses)[rows]
    is_through, is_plain = holders.prefix.is_among([HYPHENATED])[held_by], ~holders.prefix.filled[held_by]
    return np.select([is_through, is_plain & (blocks > 0)], [blocks * BLOCK + numbers, blocks], numbers)


def _blocks(ranges: Ranges) -> Array:
    return np.asarray(
        np.array([block_of(prefix or "") for prefix in ranges.prefix.values], np.int64)[ranges.prefix.codes]
    )
