"""Makes a column of text from packed bytes, building one Python string for each distinct value."""

from __future__ import annotations

from itertools import count

import numpy as np

from ...model.arrays import Array, compact, group_by, objects
from ...model.column import Column
from ..gdal_errors import readable

_WORD = 8
_WIDEST_HASHED = 128  # bytes; longer values go through a dictionary, so that one of them cannot widen every row
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class TextCoder:
    """Takes a field's values a batch at a time."""

    def __init__(self, encoding: str = "utf-8") -> None:
        self.encoding = encoding
        self.has_stray_bytes = False
        self._numbering: dict[str, int] = {}
        self._tickets = count(1)  # one for each value offered; a value keeps its first
        self._batches: list[Array] = []

    def add(self, data: bytes, offsets: Array, present: Array) -> None:
        """Row i is `data[offsets[i]:offsets[i + 1]]`, if it is present."""
        tickets = np.zeros(len(present), np.int32)
        rows = slice(None) if present.all() else np.flatnonzero(present)
        starts, sizes = offsets[:-1][rows], np.diff(offsets)[rows]
        if len(starts):
            numbers, values = _distinct(data, starts, sizes)
            issued = map(self._numbering.setdefault, self._decoded(values), self._tickets)
            tickets[rows] = np.fromiter(issued, np.int32, len(values))[numbers]
        self._batches.append(compact(tickets))

    def column(self) -> Column:
        numbering = self._numbering
        codes = np.zeros(next(self._tickets), np.int32)
        codes[np.fromiter(numbering.values(), np.intp, len(numbering))] = np.arange(
            1, len(numbering) + 1, dtype=np.int64
        )
        tickets = np.concatenate([np.empty(0, np.int32), *self._batches])
        return Column(compact(codes[tickets]), objects([None, *numbering]))

    def _decoded(self, values: list[bytes]) -> list[str]:
        try:
            texts = b"\0".join(values).decode(self.encoding).split("\0")
            return texts if len(texts) == len(values) else [value.decode(self.encoding) for value in values]
        except UnicodeDecodeError:
            self.has_stray_bytes = True
            return [readable(value) for value in values]


def _distinct(data: bytes, starts: Array, sizes: Array) -> tuple[Array, list[bytes]]:
    """Each row's number in a list of the distinct values."""
    widest = int(sizes.max())
    if len(data) == widest * len(sizes) == sizes.sum() and data == data[:widest] * len(sizes):
        return np.zeros(len(sizes), np.intp), [data[:widest]]
    if widest <= _WIDEST_HASHED:
        words = _padded_words(data, starts, sizes, widest // _WORD + 1)
        numbers, first_rows = group_by(_hashes(words))
        firsts = words.take(first_rows, axis=0)
        if len(firsts) == len(words) or words.shape[1] == 1 or np.array_equal(firsts.take(numbers, axis=0), words):
            return numbers, firsts.view(f"S{firsts.shape[1] * _WORD}").ravel().tolist()
    column = Column.of(data[start : start + size] for start, size in zip(starts.tolist(), sizes.tolist()))
    return column.codes - 1, column.values[1:]


def _padded_words(data: bytes, starts: Array, sizes: Array, length: int) -> Array:
    """Each value as a row of 64-bit words, filled up with zeros. GDAL's text ends at a zero, so it holds none."""
    width = length * _WORD
    windows: Array = np.ndarray((len(data) + 1,), f"V{width}", data + bytes(width), strides=(1,))
    words = windows[starts].view(np.uint64).reshape(-1, length)
    masks = (np.tri(width + 1, width, -1, np.uint8) * np.uint8(255)).view(np.uint64)
    words &= masks.take(sizes, axis=0)
    return np.asarray(words)


def _hashes(words: Array) -> Array:
    hashes = words[:, 0].copy()
    for position in range(1, words.shape[1]):
        hashes *= _MIXER
        hashes ^= hashes >> np.uint64(29)
        hashes += words[:, position]
    return hashes.view(np.int64)
