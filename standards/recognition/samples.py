"""A bounded look at a field's values. Up to 10,000 distinct ones, it is the same in any order of the rows."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import compress
from zlib import crc32

import numpy as np

from ...model.arrays import Array, mask_of
from ...model.column import Column
from ...model.table import Table
from ...model.text import as_text, is_placeholder, tidy

SAMPLE_SIZE = 200  # distinct values
_LONGEST_TEXT = 500  # more says nothing more about a field, and may take minutes to compare
_FEW_ROWS = 10
_MOST_HASHED = 10_000  # of more distinct values than this, every so many are passed over


class Sample:
    def __init__(self, column: Column) -> None:
        self.column = column

    @cached_property
    def _rows_by_code(self) -> Array:
        return np.bincount(self.column.codes, minlength=len(self.column.distinct))

    @cached_property
    def _used_codes(self) -> Array:
        return np.flatnonzero(self._rows_by_code[1:]) + 1

    @cached_property
    def _sampled_codes(self) -> Array:
        codes = self._used_codes
        if len(codes) <= SAMPLE_SIZE:
            return codes
        codes = codes[:: len(codes) // _MOST_HASHED + 1]
        values = self.column.distinct[codes]
        if values.dtype != object:
            return np.asarray(codes[np.argsort(values)[np.linspace(0, len(codes) - 1, SAMPLE_SIZE).astype(np.int64)]])
        hashes = np.array([crc32(str(value).encode(errors="replace")) for value in values.tolist()], np.int64)
        return np.asarray(codes[hashes <= np.partition(hashes, SAMPLE_SIZE)[SAMPLE_SIZE]])

    @cached_property
    def texts(self) -> dict[int, str]:
        """The sampled values that say something, by code."""
        texts = {code: sampled_text(self.column.distinct.item(code)) for code in self._sampled_codes.tolist()}
        return {code: text for code, text in texts.items() if text and not is_placeholder(text)}

    @property
    def has_values(self) -> bool:
        return len(self._used_codes) > SAMPLE_SIZE or bool(self.texts)

    @cached_property
    def filled(self) -> int:
        """How many rows have a value. Among many distinct values, blanks may go uncounted."""
        blanks = [code for code in self._sampled_codes.tolist() if code not in self.texts]
        return int(self._rows_by_code[1:].sum() - self._rows_by_code[blanks].sum())

    def rows_passing(self, test: Callable[[str], object]) -> int:
        return sum(compress(self._rows_by_text, map(test, self.texts.values())))

    @cached_property
    def _rows_by_text(self) -> list[int]:
        return list(self._rows_by_code[list(self.texts)].tolist())

    def share(self, test: Callable[[str], object]) -> float:
        """Of the rows that hold a sampled value, the part whose value passes."""
        return self.rows_passing(test) / max(sum(self._rows_by_text), 1)

    @property
    def variety(self) -> int:
        """How many distinct values the rows hold."""
        return len(self._used_codes)

    def less_one_row(self) -> Iterator[Sample]:
        """Of a few rows, one faulty value is a large share. These are the samples without each value that is alone."""
        for code in self.texts if len(self.texts) > 1 and self.filled <= _FEW_ROWS else ():
            if self._rows_by_code[code] == 1:
                yield Sample(Column(self.column.codes * (self.column.codes != code), self.column.distinct))

    def repeats(self) -> tuple[int, int]:
        """How many filled rows repeat an earlier value, and how many are filled. Exact, however many values."""
        repeated = np.flatnonzero(self._rows_by_code[1:] > 1) + 1
        commonest = repeated[np.argsort(-self._rows_by_code[repeated], kind="stable")[:SAMPLE_SIZE]]
        texts = {code: sampled_text(self.column.distinct.item(code)) for code in commonest.tolist()}
        blanks = [code for code, text in texts.items() if text in ("", "0") or is_placeholder(text)]
        filled = int(self._rows_by_code[1:].sum() - self._rows_by_code[blanks].sum())
        return filled - (len(self._used_codes) - len(blanks)), filled

    @property
    def sampled_rows(self) -> Array:
        """Which rows hold a sampled value."""
        return np.asarray(mask_of(np.array(list(self.texts), np.intp), len(self.column.distinct))[self.column.codes])

    def share_beside(self, other: Sample, test: Callable[[str, str], object]) -> float:
        """Of the distinct pairs of a sampled value and the other field's value, the part that passes."""
        rows = self.sampled_rows & other.column.filled
        width = len(other.column.distinct)
        pairs = np.unique(self.column.codes[rows].astype(np.int64) * width + other.column.codes[rows]).tolist()
        texts = [(self.texts[pair // width], sampled_text(other.column.distinct.item(pair % width))) for pair in pairs]
        results = [bool(test(own, beside)) for own, beside in texts if beside and not is_placeholder(beside)]
        return sum(results) / max(len(results), 1)


class Samples(dict[str, Sample]):
    """A table's samples by field name, each taken when first needed."""

    def __init__(self, columns: Callable[[str], Column]) -> None:
        super().__init__()
        self._column_named = columns

    def __missing__(self, name: str) -> Sample:
        return self.setdefault(name, Sample(self._column_named(name)))


def texts_at(column: Column, rows: Array) -> list[str]:
    """The tidy text of those rows, empty where they say nothing."""
    codes = column.codes[rows].tolist()
    texts = {code: sampled_text(column.distinct.item(code)) if code else "" for code in set(codes)}
    texts = {code: "" if is_placeholder(text) else text for code, text in texts.items()}
    return [texts[code] for code in codes]


def some_rows(table: Table, count: int, among: Array | None = None) -> Array:
    """At most so many rows. They are chosen by their geometry, so that the order of the rows does not matter."""
    rows = np.arange(len(table), dtype=np.int64) if among is None else among
    if len(rows) <= count:
        return rows
    if table.shapes is not None and count:
        hashes = table.shapes.take(rows).hashes
        rows = rows[hashes <= np.partition(hashes, count - 1)[count - 1]]
    return np.asarray(rows[np.linspace(0, len(rows) - 1, count).astype(np.int64)])


def sampled_text(value: object) -> str:
    return tidy(as_text(value)[:_LONGEST_TEXT])
