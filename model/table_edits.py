"""Patches a few rows of a large table, without reading or hashing the others again."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from .arrays import Array, objects
from .column import Column
from .shapes import Shapes
from .table import Table


def with_rows(table: Table, changed: Table, deleted: Iterable[int] = ()) -> Table:
    """The table with the rows of `changed` in place of those with the same fids, or else at the end.

    `changed` has the table's fields. A column that stays the same is shared, with all that it has cached.
    """
    gone = np.isin(table.fids, np.setdiff1d(np.fromiter(deleted, np.int64), changed.fids))
    found = np.flatnonzero(np.isin(table.fids, changed.fids))
    known = dict(zip(table.fids[found].tolist(), found.tolist()))
    rows = np.array([known.get(fid, -1) for fid in changed.fids.tolist()], np.intp)
    added = rows < 0
    size = len(table) + int(added.sum())
    rows[added] = np.arange(len(table), size)
    patch = _Patch(rows, size, np.flatnonzero(gone))
    columns = {name: patch.column(column, changed.columns[name]) for name, column in table.columns.items()}
    shapes = table.shapes
    if shapes is not None:
        shapes = patch.shapes(shapes, Shapes.of([None] * len(changed)) if changed.shapes is None else changed.shapes)
    return replace(table, columns=columns, fids=patch.array(table.fids, changed.fids), shapes=shapes)


class _Patch:
    def __init__(self, rows: Array, size: int, deleted_rows: Array) -> None:
        self.rows = rows
        self.size = size
        self.deleted_rows = deleted_rows

    def keeps_rows(self, length: int) -> bool:
        return self.size == length and not len(self.deleted_rows)

    def array(self, old: Array, new: Array) -> Array:
        patched = np.empty(self.size, old.dtype)
        patched[: len(old)] = old
        patched[self.rows] = new
        return np.delete(patched, self.deleted_rows) if len(self.deleted_rows) else patched

    def shapes(self, old: Shapes, new: Shapes) -> Shapes:
        if self.keeps_rows(len(old)) and old.take(self.rows).tolist() == new.tolist():
            return old
        both = old.followed_by(new)
        count = len(old)
        return Shapes(
            both.buffer, self.array(old.starts, both.starts[count:]), self.array(old.stops, both.stops[count:])
        )

    def column(self, old: Column, new: Column) -> Column:
        present = old.codes[self.rows[self.rows < len(old)]]
        codes_of: dict[Any, int] = {old.distinct.item(code): code for code in present.tolist() if code}
        codes_of[None] = 0
        codes_of.update(_codes_of(old, [value for value in new.values if value not in codes_of]))
        fresh = [value for value in new.values if value not in codes_of]
        codes_of.update(zip(fresh, range(len(old.distinct), len(old.distinct) + len(fresh))))
        codes = np.array([codes_of[value] for value in new.values], np.int32)[new.codes]
        if self.keeps_rows(len(old)) and np.array_equal(codes, present):
            return old
        distinct = old.distinct
        if fresh:
            more = objects(fresh) if distinct.dtype == object else np.array(fresh, distinct.dtype)
            distinct = np.concatenate([distinct, more])
        return Column(self.array(old.codes, codes), distinct)


def _codes_of(column: Column, values: list[Any]) -> dict[Any, int]:
    """The codes of those values that the column has."""
    if not values:
        return {}
    stored = column.distinct[1:]
    if stored.dtype != object:
        matches = np.isin(stored, np.array(values, stored.dtype))
    else:
        # Strings keep their hashes, so this only looks them up.
        matches = np.fromiter(map(set(values).__contains__, stored), bool, len(stored))
    codes = np.flatnonzero(matches) + 1
    return dict(zip(column.distinct[codes].tolist(), codes.tolist()))


def differing_rows(old: Table, new: Table) -> Array:
    """The rows of the new table that the old one lacks, or has with other values or geometry."""
    _, theirs, ours = np.intersect1d(old.fids, new.fids, return_indices=True)
    same = np.ones(len(ours), bool)
    for name, column in new.columns.items():
        same &= column.codes_in(old.columns[name])[ours] == old.columns[name].codes[theirs]
    if old.shapes is not None and new.shapes is not None:
        same &= objects(old.shapes.take(theirs).tolist()) == objects(new.shapes.take(ours).tolist())
    return np.setdiff1d(np.arange(len(new)), ours[same])
