"""Fields that sum up a road's two ranges."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.sides import sides_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.text import as_text
from ...model.vocabulary import Meaning, Role, Severity
from ..attributes.habits import Flaw, report
from ..declaration import Reach, SkipError, rule
from .needs import RANGES

_SUMMARIES = (Meaning.LOWEST_NUMBER, Meaning.HIGHEST_NUMBER, Meaning.BLOCK)
_BLOCK_SIZES = (100, 1000)


@rule(
    "range.summary",
    Severity.WARNING,
    title="A road's lowest number, highest number or block disagrees with its ranges",
    why="A dispatch system that searches by these fields finds the wrong segment, or none.",
    how="Work them out again from the left and right ranges. They go stale when a road is split or renumbered.",
    reach=Reach.ROW,
    needs=RANGES,
    reads=[Role.ROADS],
)
def stale_summary(data: Dataset) -> Iterator[Fault]:
    """The field for a road's lowest or highest number is not that of its sides, or its block is none that they touch.

    A block is counted in hundreds or thousands, with or without the zeros. Null and 0 say nothing, and a road with
    an incomplete range is left to `range.incomplete`.
    """
    if not any(map(data[Role.ROADS].has, _SUMMARIES)):
        raise SkipError(tr("no field sums up a road's ranges"))
    return report(data, _survey)


def _survey(data: Dataset, roads: Layer) -> Iterator[Flaw]:
    if roads.role is not Role.ROADS:
        return
    sides = sides_of(data, roads)
    ends = np.where(sides.has_range, [sides.start, sides.end], np.nan).reshape(4, -1)
    low, high = np.fmin.reduce(ends), np.fmax.reduce(ends)
    # The neighbor's side may or may not have been counted.
    judged = ~np.isnan(low) & (sides.authoritative & ~sides.is_incomplete).reshape(2, -1).all(axis=0)
    lowest, highest, block = (roads.column(meaning).numbers for meaning in _SUMMARIES)
    in_block = [
        (low // size * size <= start) & (start <= high) for size in _BLOCK_SIZES for start in (block, block * size)
    ]
    for meaning, agrees, right in (
        (Meaning.LOWEST_NUMBER, lowest == low, low),
        (Meaning.HIGHEST_NUMBER, highest == high, high),
        (Meaning.BLOCK, np.any(in_block, axis=0), low // _BLOCK_SIZES[0] * _BLOCK_SIZES[0]),
    ):
        name, stated = roads.field_name(meaning), judged & (roads.column(meaning).numbers > 0)
        if name:
            yield _flaw(roads, name, stated, agrees, right, (low, high))


def _flaw(roads: Layer, name: str, stated: Array, agrees: Array, right: Array, span: tuple[Array, Array]) -> Flaw:
    def describe(row: int) -> str:
        low, high = (int(end[row]) for end in span)
        message = tr("{field} is {value}, but the road's ranges run from {low} to {high}.")
        return message.format(field=name, value=as_text(roads.table.columns[name][row]), low=low, high=high)

    rows = np.flatnonzero(stated & ~agrees)
    return Flaw(name, rows, int(stated.sum()), describe, lambda row: roads.set_values(row, {name: int(right[row])}))
