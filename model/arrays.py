"""The index arithmetic that lets the rest of the code group and join without a loop over rows."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

_GOLDEN_RATIO = 0x9E3779B97F4A7C15
_LARGEST_KEY = 2**62
_SLOTS_PER_ROW = 4
_MANY_ROWS = 1000


class Groups(NamedTuple):
    """Rows grouped by equal keys. Groups are numbered in the order they first appear."""

    of_row: Array
    first_row: Array

    @property
    def sizes(self) -> Array:
        return np.bincount(self.of_row, minlength=len(self.first_row))

    def members(self, wanted: Array) -> Iterator[Array]:
        """The rows of each group for which `wanted` is true."""
        rows = np.flatnonzero(wanted[self.of_row])
        if len(rows):
            rows = rows[np.argsort(self.of_row[rows], kind="stable")]
            yield from np.split(rows, np.flatnonzero(np.diff(self.of_row[rows])) + 1)


def first_equal_rows(keys: Array) -> Array:
    """For each row, the first row with the same integer key. Hashing is several times faster than a sort."""
    keys = keys.astype(np.int64, copy=False)
    differs = keys[1:] != keys[:-1]
    if len(keys) > _MANY_ROWS and 2 * np.count_nonzero(differs) < len(keys):
        # The rows of a street tend to follow each other, and the first of a run can stand for it.
        starts = np.append(0, np.flatnonzero(differs) + 1)
        return np.repeat(starts[first_equal_rows(keys[starts])], np.diff(starts, append=len(keys)))
    # Backward, because the last write to a slot wins.
    pending = np.arange(len(keys) - 1, -1, -1, dtype=np.int64)
    if _are_slots(keys, len(keys)):
        table = np.empty(keys.max() + 1, np.intp)
        table[keys[::-1]] = pending
        return np.asarray(table[keys])
    bits = keys.view(np.uint64)
    first = np.empty(len(bits), np.intp)
    pending_bits = bits[::-1].copy()
    multiplier = _GOLDEN_RATIO
    while len(pending):
        width = len(pending).bit_length() + 1
        slots = ((pending_bits * np.uint64(multiplier)) >> np.uint64(64 - width)).view(np.int64)
        table = np.empty(1 << width, np.int32)  # more of it fits the processor's cache
        table[slots] = pending.astype(np.int32)
        candidates = table.take(slots).astype(np.intp)
        first[pending] = candidates
        collided = np.flatnonzero(bits.take(candidates) != pending_bits)
        pending, pending_bits = pending[collided], pending_bits[collided]
        multiplier = (multiplier * _GOLDEN_RATIO) % 2**64
    return first


def _are_slots(keys: Array, rows: int) -> bool:
    """Whether the keys are small enough to index a table, as the codes of a column are."""
    return keys.dtype.kind == "i" and len(keys) > 0 and keys.min() >= 0 and keys.max() < _SLOTS_PER_ROW * rows


def group_by(*keys: Array) -> Groups:
    """Groups rows that are equal in all of the integer (or boolean) keys."""
    first = first_equal_rows(keys[0] if len(keys) == 1 else _packed(keys))
    first_row = np.flatnonzero(first == np.arange(len(first), dtype=np.int64))
    numbers = np.empty(len(first), np.intp)
    numbers[first_row] = np.arange(len(first_row), dtype=np.int64)
    return Groups(numbers[first], first_row)


def _packed(keys: tuple[Array, ...]) -> Array:
    packed, size = np.zeros(len(keys[0]), np.int64), 1
    if not len(packed):
        return packed
    for key in keys:
        low = int(key.min())
        span = int(key.max()) - low + 1
        if span == 1:
            continue
        if size * span < _LARGEST_KEY:
            packed *= span
            packed += key.astype(np.int64, copy=False) - low
            size *= span
        else:
            packed, size = first_equal_rows(packed) * len(key) + first_equal_rows(key), len(key) ** 2
    return packed


def expand(starts: Array, stops: Array) -> tuple[Array, Array]:
    """Every (i, j) with starts[i] <= j < stops[i]."""
    counts = np.maximum(stops - starts, 0)
    owners = np.repeat(np.arange(len(counts), dtype=np.int64), counts)
    shifts = starts - (np.cumsum(counts, dtype=np.int64) - counts)
    return owners, np.arange(len(owners), dtype=np.int64) + shifts[owners]


def join_between(lows: Array, highs: Array, keys: Array) -> tuple[Array, Array]:
    """Every (i, j) with lows[i] <= keys[j] <= highs[i], in the order of i."""
    if not len(lows) or not len(keys):
        return np.empty(0, np.intp), np.empty(0, np.intp)
    order = np.argsort(keys, kind="stable")
    ordered = keys[order]
    starts = np.searchsorted(ordered, lows, "left")
    met = np.flatnonzero(ordered.take(starts, mode="clip") <= highs)  # often few, which spares most of a search
    owners, positions = expand(starts[met], np.searchsorted(ordered, highs[met], "right"))
    return met[owners], order[positions]


def join(left: Array, right: Array) -> tuple[Array, Array]:
    """Every (i, j) with left[i] == right[j], in the order of i."""
    if not all(_are_slots(keys, len(left) + len(right)) for keys in (left, right)):
        return join_between(left, left, right)
    counts = np.bincount(right, minlength=int(left.max()) + 1)
    stops = np.cumsum(counts, dtype=np.int64)[left]
    owners, positions = expand(stops - counts[left], stops)
    return owners, np.argsort(right, kind="stable")[positions]


def best_in_group(groups: Array, *costs: Array) -> Array:
    """The position of each group's lowest cost, in the order of the groups. Later costs break ties."""
    order = np.argsort(groups, kind="stable")
    leads = np.ones(len(order) + 1, bool)
    leads[1:-1] = groups[order[1:]] != groups[order[:-1]]
    has_rivals = ~(leads[:-1] & leads[1:])
    rivals = order[has_rivals]
    order[has_rivals] = rivals[np.lexsort([key[rivals] for key in (*costs[::-1], groups)])]
    return order[leads[:-1]]


def compact(values: Array) -> Array:
    """The same values, read-only and in no memory if they are all equal, as in half of a standard's fields."""
    if len(values) and values[0] == values[-1] and (values == values[0]).all():
        return np.broadcast_to(values[0], len(values))
    return values


def is_compact(values: Array) -> bool:
    return len(values) > 0 and values.strides == (0,)


def mask_of(rows: Array, size: int) -> Array:
    mask = np.zeros(size, bool)
    mask[rows] = True
    return mask


def rows_of(mask: Array) -> list[int]:
    """The true positions as Python integers, to loop over the few rows that have a fault."""
    return list(np.flatnonzero(mask).tolist())


def objects(values: list[Any]) -> Array:
    """A flat object array, even of tuples, which NumPy would unpack."""
    return np.fromiter(values, object, len(values))
