"""Address numbers as fields really hold them: as numbers, or as text with a prefix or a suffix."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.arrays import Array
from ..model.column import Column
from ..model.text import as_number
from .names.address_parser import HouseNumber, parse_number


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
