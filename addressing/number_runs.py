"""Sums and differences of sets of house numbers, worked out from their ends and never by listing them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..model.arrays import Array, expand
from ..model.language import tr, translatable
from ..model.wording import listed
from .ranges import NUMBER_LIMIT


@dataclass(frozen=True)
class Runs:
    """Every other number from `low` to `high`, of an MSAG row, of a target on the map, or of both. -1 is neither."""

    row: Array
    target: Array
    low: Array
    high: Array

    @classmethod
    def of(cls, row: Array, target: Array, low: Array, high: Array, odd: Array, even: Array) -> Runs:
        """One run for each parity that a range holds."""
        odds = cls(row, target, low | 1, (high - 1) | 1).where(odd)
        evens = cls(row, target, low + (low & 1), high - (high & 1)).where(even)
        both = cls.joined([odds, evens])
        return both.where(both.low <= both.high)

    @classmethod
    def joined(cls, parts: Sequence[Runs]) -> Runs:
        arrays = zip(*((part.row, part.target, part.low, part.high) for part in parts))
        return cls(*(np.concatenate(one).astype(np.int64) for one in arrays))

    def __len__(self) -> int:
        return len(self.low)

    @property
    def sizes(self) -> Array:
        return np.asarray((self.high - self.low) // 2 + 1)

    def where(self, kept: Array) -> Runs:
        return Runs(self.row[kept], self.target[kept], self.low[kept], self.high[kept])

    def less_by_row(self, covers: Runs) -> Runs:
        """What is left when each run loses the numbers of the covers that have its row."""
        return self._less(self.row, covers, covers.row)

    def less_by_target(self, covers: Runs) -> Runs:
        return self._less(self.target, covers, covers.target)

    def _less(self, owners: Array, covers: Runs, cover_owners: Array) -> Runs:
        starts, ends = self._on_one_line(owners)
        cover_starts, cover_ends = covers._on_one_line(cover_owners)
        order = np.argsort(cover_starts)
        hole_starts = np.append(-1, np.maximum.accumulate(cover_ends[order]) + 1)
        hole_ends = np.append(cover_starts[order] - 1, np.iinfo(np.int64).max)
        hole_starts, hole_ends = (one[hole_starts <= hole_ends] for one in (hole_starts, hole_ends))
        run, hole = expand(np.searchsorted(hole_ends, starts), np.searchsorted(hole_starts, ends, "right"))
        low = self.low[run] + 2 * (np.maximum(starts[run], hole_starts[hole]) - starts[run])
        high = self.high[run] - 2 * (ends[run] - np.minimum(ends[run], hole_ends[hole]))
        return Runs(self.row[run], self.target[run], low, high)

    def _on_one_line(self, owners: Array) -> tuple[Array, Array]:
        """Lays the runs out so that those of each owner and parity have a stretch to themselves."""
        origins = (owners.astype(np.int64) * 2 + (self.low & 1)) * NUMBER_LIMIT
        return origins + self.low // 2, origins + self.high // 2


def described(
    ends: Iterable[tuple[int, int]], translate: Callable[[str], str] = tr, written: Callable[[int], str] = str
) -> str:
    """Runs as a person would write them: 100–199, 301–399 odd, 512."""
    merged: list[list[int]] = []
    for low, high in sorted(ends, key=lambda run: (run[0] & 1, run)):
        if merged and merged[-1][0] & 1 == low & 1 and low <= merged[-1][1] + 2:
            merged[-1][1] = max(merged[-1][1], high)
        else:
            merged.append([low, high])
    merged.sort()
    texts = []
    while merged:
        low, high = merged.pop(0)
        if merged and merged[0][0] == low + 1 and abs(merged[0][1] - high) == 1:
            texts.append(f"{written(low)}–{written(max(high, merged.pop(0)[1]))}")
        elif low == high:
            texts.append(written(low))
        else:
            text = translatable("{low}–{high} odd") if low & 1 else translatable("{low}–{high} even")
            texts.append(translate(text).format(low=written(low), high=written(high)))
    return listed(texts)
