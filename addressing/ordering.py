"""The fewest houses that explain why the houses on a side are out of order.

A house may stand anywhere from its `earliest` to its `latest` place along the side. Houses come sorted by number.
"""

from __future__ import annotations

import numpy as np

from ..model.arrays import Array, group_by


def out_of_order(sides: Array, earliest: Array, latest: Array, misfit: Array) -> Array:
    """Which houses to set aside. Each side's houses are together. Of equally few, those that fit worst go."""
    aside = np.zeros(len(sides), bool)
    if not len(sides):
        return aside
    groups = group_by(sides)
    shift = groups.of_row * (latest.max() - earliest.min() + 1)
    behind = latest + shift < np.maximum.accumulate(earliest + shift)
    for houses in groups.members(np.bincount(groups.of_row, behind) > 0):
        worth = 1 - misfit[houses] / (misfit[houses].sum() + 1) / 2
        aside[houses] = ~_best_ordered_choice(earliest[houses], latest[houses], worth)
    return aside


def _best_ordered_choice(earliest: Array, latest: Array, worth: Array) -> Array:
    """The longest monotone subsequence, of intervals. A choice is known by its house with the furthest `earliest`."""
    order = np.argsort(earliest, kind="stable")
    rank = np.argsort(order)
    reach = np.searchsorted(earliest[order], latest, "right")
    total, before = np.full(len(worth), -np.inf), np.full(len(worth), -1, np.int64)
    for house, (own, last, value) in enumerate(zip(rank.tolist(), reach.tolist(), worth.tolist())):
        best = int(total[: own + 1].argmax())
        if total[best] > 0:
            before[house] = best
        total[own] = max(total[best], 0) + value
        total[own + 1 : last] += value
    kept, choice = np.zeros(len(worth), bool), int(total.argmax())
    for house in reversed(range(len(worth))):
        kept[house] = rank[house] <= choice < reach[house]
        if rank[house] == choice:
            choice = before[house]
    return kept
