"""Address numbers as fields really hold them: as numbers, or as text with a prefix or a suffix."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..model.arrays import Array
from ..model.column import Column
from ..model.text import as_number, as_text, tidy
from .names.address_parser import HouseNumber, parse_number

# Two keys of number prefixes. Where ranges run from block to block, as 34-01 to 36-99 does, 34-01 counts as 3401.
HYPHENATED = "-"
LEADING_ZERO = "0"
BLOCK = 100

_MOST_BLOCKS_IN_A_RANGE = 30
_WIDEST_DOUBLE_NUMBER = 40
_RARE = 0.1
_PADDED = re.compile(r"0+[1-9]")
_PLAIN_REAL = re.compile(r"\s*[0-9]+(\.0+)\s*")
_LAST_NUMBER = re.compile(r"[0-9]+(?=[^0-9]*$)")


@dataclass(frozen=True)
class Numbers:
    prefix: Column
    whole: Array  # floats: NaN where there is none
    suffix: Column

    @classmethod
    def of(cls, stored: Column) -> Numbers:
        if stored.distinct.dtype.kind == "i":
            return cls(Column.nulls(len(stored)), stored.numbers, Column.nulls(len(stored)))
        numbers = cls.of_parsed(stored.text.map(parse_number))
        # A negative number is no house number, but the rules need to see it.
        negative = stored.text.map(lambda text: text if as_number(text) < 0 else None).numbers
        return cls(numbers.prefix, np.where(np.isnan(negative), numbers.whole, negative), numbers.suffix)

    @classmethod
    def of_parsed(cls, parsed: Column) -> Numbers:
        """From a column of `HouseNumber`."""
        return cls(parsed.map(_prefix), parsed.map(_whole).numbers, parsed.map(_suffix))


def _prefix(number: HouseNumber) -> str:
    return number.prefix


def _whole(number: HouseNumber) -> int:
    return number.number


def _suffix(number: HouseNumber) -> str:
    return number.suffix


def block_of(prefix: str) -> int:
    """The 34 of 34-01, from the prefix or its key; 0 for any other prefix."""
    digits = prefix.rstrip("-")
    return int(digits) if digits.isdecimal() and len(digits) < 9 else 0


def spans_blocks(start: Numbers, end: Numbers) -> Array:
    """Which ranges run from one block into another."""
    first, last = _blocks(start), _blocks(end)
    return np.asarray(are_in_blocks(start, end) & (first != last) & (abs(first - last) <= _MOST_BLOCKS_IN_A_RANGE))


def are_in_blocks(start: Numbers, end: Numbers) -> Array:
    return np.asarray((_blocks(start) > 0) & (_blocks(end) > 0) & (start.whole < BLOCK) & (end.whole < BLOCK))


def through_blocks(numbers: Numbers, chosen: Array) -> Array:
    """The whole numbers, with 3401 for 34-01 in the chosen rows."""
    return np.where(chosen, _blocks(numbers) * BLOCK + numbers.whole, numbers.whole) if chosen.any() else numbers.whole


def _blocks(numbers: Numbers) -> Array:
    return np.nan_to_num(numbers.prefix.map(block_of).numbers)


def hyphenated(number: int) -> str:
    return f"{number // BLOCK}-{number % BLOCK:02d}"


def is_double_number(first: Array, second: Array) -> Array:
    """Whether they may be the numbers of one building, written in full or not: 912-914, 920-22, 920-2."""
    unit = 10 ** (np.floor(np.log10(np.maximum(second, 1))).astype(np.int64) + 1)
    step = first // unit * unit + second - first
    return np.asarray((first > 0) & (step > 0) & (step <= _WIDEST_DOUBLE_NUMBER))


def has_leading_zero(stored: Column) -> Array:
    return np.zeros(len(stored), bool) if stored.distinct.dtype != object else stored.text.test(_PADDED.match)


def leading_zeros_count(stored: Column, owners: Column) -> bool:
    """Whether 0151 is another address than 151: it is where the layer does not pad its numbers.

    All the padded numbers of one owner, such as a street, count as one instance.
    """
    padded = has_leading_zero(stored)
    if not padded.any():
        return False
    width = max(map(len, stored.text.take(np.flatnonzero(padded)).values[1:]))
    plain = int((stored.text.test(lambda text: len(text) < width and as_number(text) > 0) & ~padded).sum())
    count = int(padded.sum())
    return count <= (plain if len(np.unique(owners.codes[padded])) == 1 else _RARE * plain)


def written_like(stored: object, number: int, in_blocks: bool = False) -> object:
    """Another number for a range's end. Text keeps its prefix, its leading zeros and its empty decimals."""
    if in_blocks:
        return hyphenated(number)
    if not isinstance(stored, str):
        return number
    if real := _PLAIN_REAL.fullmatch(stored):
        return f"{number}{real[1]}"
    parsed = parse_number(tidy(as_text(stored)))
    if parsed and (parsed.prefix or _PADDED.match(stored.strip())):
        return _LAST_NUMBER.sub(lambda old: str(number).zfill(len(old[0]) if old[0][0] == "0" else 0), stored)
    return number
