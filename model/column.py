"""One field of a layer, stored so that each distinct value is judged once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from .arrays import Array, compact, group_by, mask_of, objects
from .text import LONGEST_PLACEHOLDER, as_number, as_text, is_placeholder, tidy

K = TypeVar("K")

_FEW = 32


class Column:
    """Row i holds `distinct[codes[i]]`. Code 0 is null, and `distinct[0]` only fills its place.

    `distinct` is int64, float64, datetime64 (UTC) or object (text, or whatever `map` returned). It has no value
    twice, but may have values that no row uses. A column is never changed.
    """

    def __init__(self, codes: Array, distinct: Array) -> None:
        self.codes = codes
        self.distinct = distinct

    @classmethod
    def of(cls, values: Iterable[Any]) -> Column:
        """A column of hashable Python values, with None for null."""
        numbering: dict[Any, int] = {None: 0}
        codes = [numbering.setdefault(value, len(numbering)) for value in values]
        return cls(np.array(codes, np.int32), objects(list(numbering)))

    @classmethod
    def of_array(cls, values: Array, null: Array | None = None) -> Column:
        """A column of int64, float64 or datetime64 values. NaN and NaT are null."""
        is_null = values != values if null is None else null | (values != values)
        filled = np.flatnonzero(~is_null)
        present = values[filled] + 0.0 if values.dtype.kind == "f" else values[filled]  # -0.0 becomes 0.0
        groups = group_by(present.view(np.int64))
        codes = np.zeros(len(values), np.int32)
        codes[filled] = groups.of_row + 1
        return cls(compact(codes), np.concatenate([np.zeros(1, values.dtype), present[groups.first_row]]))

    @classmethod
    def nulls(cls, length: int) -> Column:
        return cls(np.broadcast_to(np.int32(0), length), objects([None]))

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, row: int) -> Any:
        code = self.codes.item(row)
        return self.distinct.item(code) if code else None

    @cached_property
    def values(self) -> list[Any]:
        """The distinct values as Python objects, by code."""
        return [None, *self.distinct[1:].tolist()]

    def tolist(self) -> list[Any]:
        return list(objects(self.values)[self.codes].tolist())

    def values_at(self, rows: Array) -> list[Any]:
        """The values of those rows, at a cost that does not grow with the column."""
        codes = self.codes[rows]
        values = self.distinct[codes].astype(object)
        values[codes == 0] = None
        return list(values.tolist())

    @property
    def filled(self) -> Array:
        """Which rows are not null. Ask `text.filled` to leave out blanks and placeholders too."""
        return np.asarray(self.codes != 0)

    def test(self, predicate: Callable[[Any], object]) -> Array:
        """Which rows have a value that passes. Null never does."""
        passes = np.zeros(len(self.distinct), bool)
        passes[1:] = np.fromiter(map(bool, map(predicate, self.values[1:])), bool, len(passes) - 1)
        return np.asarray(passes[self.codes])

    def map(self, function: Callable[[Any], Any]) -> Column:
        """The function of each value. Null stays null, and a result of None or "" is null."""
        mapped = Column.of([None] + [None if result == "" else result for result in map(function, self.values[1:])])
        if len(mapped.distinct) == len(self.distinct):  # no two values became one, so the codes can be shared
            return Column(self.codes, mapped.distinct)
        return Column(compact(mapped.codes[self.codes]), mapped.distinct)

    def take(self, rows: Array) -> Column:
        """Those rows, without the values that only other rows have."""
        codes = self.codes[rows]
        if len(codes) * _FEW < len(self.distinct):  # a few IDs must not cost a pass over all of them
            kept, renumbered = np.unique(np.append(0, codes), return_inverse=True)
            return Column(renumbered[1:].astype(np.int32), self.distinct[kept])
        used = mask_of(codes, len(self.distinct))
        used[0] = True
        if used.all():
            return Column(codes, self.distinct)
        return Column((np.cumsum(used, dtype=np.int32) - 1)[codes], self.distinct[used])

    def is_among(self, values: Iterable[Any]) -> Array:
        """Which rows have one of those values, at a cost in Python that does not grow with the column."""
        codes = np.array([self.numbering[value] for value in values if value in self.numbering], np.intp)
        return np.asarray(mask_of(codes, len(self.distinct)).take(self.codes))

    def first_in_groups(self, groups: Array) -> dict[int, str]:
        """For a number on each row: each group's text that comes first in the alphabet."""
        pairs = ((text, group) for text, group in zip(self.tolist(), groups.tolist()) if text)
        return {group: text for text, group in sorted(pairs, reverse=True)}

    @property
    def ranks(self) -> Array:
        """Each row's rank in the order of the alphabet; nulls come first."""
        order = sorted(range(len(self.values)), key=lambda code: self.values[code] or "")
        return np.asarray(np.argsort(order)[self.codes])

    def codes_in(self, other: Column) -> Array:
        """Each row's code in the other column: 0 for null, and negative (one for each value) where it has none."""
        numbering = other.numbering
        codes = [numbering.get(value, -code) for code, value in enumerate(self.values)]
        return np.asarray(np.array(codes, np.int32)[self.codes])

    @cached_property
    def numbering(self) -> dict[Any, int]:
        """The code of each distinct value."""
        return dict(zip(self.values, range(len(self.values))))

    def otherwise(self, fallback: Column) -> Column:
        """This column, with the fallback's value wherever it is null."""
        if self.codes.all() or not fallback.codes.any():
            return self
        both = concatenate([self, fallback])
        return Column(np.where(self.codes, both.codes[: len(self)], both.codes[len(self) :]), both.distinct)

    @cached_property
    def is_tidy_text(self) -> bool:
        """True only if every value is text that needs no tidying. One pass in C, for a field of unique IDs."""
        if self.distinct.dtype != object:
            return False
        try:
            joined = " ".join(["|", *self.values[1:], "|"])
        except TypeError:
            return False
        return "  " not in joined and joined.isprintable()

    @cached_property
    def text(self) -> Column:
        """The values as tidy text, with blanks and placeholders such as `N/A` made null."""
        if self.is_tidy_text:
            values = self.values[1:]
            if min(map(len, values), default=99) > LONGEST_PLACEHOLDER or not any(map(is_placeholder, values)):
                return self
        return self.map(_meant_text)

    @cached_property
    def folded(self) -> Column:
        """`text` in one letter case, for comparing."""
        return self.text.map(str.casefold)

    @cached_property
    def numbers(self) -> Array:
        """Each row as a float: NaN for null, and for text that is not plainly a number."""
        if self.distinct.dtype.kind in "if":
            numbers = self.distinct.astype(float)
            numbers[0] = np.nan
        else:
            numbers = np.array([as_number(value) for value in self.values], float)
        return np.asarray(numbers[self.codes])


class TakenLate(Mapping[K, Column]):
    """Some rows of several columns, each of which is taken at its first use."""

    def __init__(self, whole: Mapping[K, Column], rows: Array) -> None:
        self._whole = whole
        self._rows = rows
        self._taken: dict[K, Column] = {}

    def __getitem__(self, name: K) -> Column:
        if name not in self._taken:
            self._taken.setdefault(name, self._whole[name].take(self._rows))
        return self._taken[name]

    def __iter__(self) -> Iterator[K]:
        return iter(self._whole)

    def __len__(self) -> int:
        return len(self._whole)


def _meant_text(value: Any) -> str:
    text = tidy(as_text(value))
    return "" if is_placeholder(text) else text


def concatenate(columns: Sequence[Column]) -> Column:
    """The rows of the columns, one after another."""
    dtypes = {column.distinct.dtype for column in columns}
    if len(dtypes) == 1 and dtypes != {np.dtype(object)}:
        values = np.concatenate([column.distinct[column.codes] for column in columns])
        return Column.of_array(values, np.concatenate([column.codes == 0 for column in columns]))
    numbering = dict(columns[0].numbering)
    codes = [columns[0].codes]
    for column in columns[1:]:
        renumbered = [numbering.setdefault(value, len(numbering)) for value in column.values]
        codes.append(np.array(renumbered, np.int32)[column.codes])
    return Column(np.concatenate(codes), objects(list(numbering)))


def combine(columns: Sequence[Column], function: Callable[..., Any]) -> Column:
    """The function of each row's values (nulls as None), called once for each distinct combination."""
    groups = group_by(*(column.codes for column in columns))
    arguments = [column.take(groups.first_row).tolist() for column in columns]
    combined = Column.of(None if result == "" else result for result in map(function, *arguments))
    return Column(combined.codes[groups.of_row], combined.distinct)


def joined_with_spaces(columns: Sequence[Column]) -> Column:
    """The filled values of text columns, as one text."""
    used = [column for column in columns if column.codes.any()] or [columns[0]]
    return used[0] if len(used) == 1 else combine(used, lambda *parts: " ".join(filter(None, parts)))
