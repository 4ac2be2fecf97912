"""Counting what a layer holds, and deciding whether that is enough to call a convention."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

import numpy as np

from ...model.column import Column

T = TypeVar("T")


def uses(columns: Iterable[Column]) -> Counter[Any]:
    """How many rows hold each value."""
    counts: Counter[Any] = Counter()
    for column in columns:
        rows = np.bincount(column.codes, minlength=len(column.distinct)).tolist()
        counts.update({value: count for value, count in zip(column.values[1:], rows[1:]) if count})
    return counts


def prevailing(votes: Mapping[T, int], fewest: int, share: float = 0.8) -> T | None:
    """The choice that has at least that many votes, and that share of them."""
    winner = max(votes, key=lambda choice: (votes[choice], str(choice)), default=None)
    if winner is None or votes[winner] < max(fewest, share * sum(votes.values())):
        return None
    return winner
