"""Patches a few rows of a large table, without reading or hashing the others again."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from .arrays import Array, is_compact, mask_of, objects
from .coded_tables import coded_like
from .column import Column
from .coordinates import points_of
from .shapes import Shapes
from .table import Table

# A column with fewer values is judged again faster than what is known about it can be patched.
_MANY_VALUES = 1000
_FEW_SUSPECTS = 8  # a search for each of so few is faster than marking every code in use


def with_rows(table: Table, changed: Table, deleted: Iterable[int] = ()) -> Table:
    """The table with the rows of `changed` in place of those with the same fids, or else at the end.

    `changed` has the table's fields. A column that stays the same is shared, with all that it has cached.
    """
    changed = coded_like(changed, table)
    if table.coordinate_fields:
        changed = replace(changed, shapes=points_of(changed.columns, table.coordinate_fields))
    return Patch(table.fids, changed.fids, deleted).table(table, changed)


class Patch:
    """Where some changed rows go among the old ones. It patches anything that has a value for each row."""

    def __init__(self, fids: Array, changed_fids: Array, deleted: Iterable[int] = ()) -> None:
        gone = np.setdiff1d(np.fromiter(deleted, np.int64), changed_fids)
        found = np.flatnonzero(np.isin(fids, changed_fids))
        known = dict(zip(fids[found].tolist(), found.tolist()))
        self.rows = np.array([known.get(fid, -1) for fid in changed_fids.tolist()], np.intp)
        added = self.rows < 0
        self.size = len(fids) + int(added.sum())  # before the deletions
        self.rows[added] = np.arange(len(fids), self.size, dtype=np.int64)
        self.deleted_rows = np.flatnonzero(np.isin(fids, gone))
        self.keeps_rows = not added.any() and not len(self.deleted_rows)
        self.old_rows = np.append(self.rows[~added], self.deleted_rows)  # those that are replaced or deleted

    def table(self, old: Table, new: Table) -> Table:
        columns = {name: self._column(column, new.columns[name]) for name, column in old.columns.items()}
        shapes = old.shapes
        if shapes is not None:
            shapes = self._shapes(shapes, Shapes.of([None] * len(new)) if new.shapes is None else new.shapes)
        return replace(old, columns=columns, fids=self._array(old.fids, new.fids), shapes=shapes)

    def applied(self, old: Any, new: Any) -> Any:
        """For an array, a column, or a dataclass of those."""
        if isinstance(old, np.ndarray):
            return self._array(old, new)
        if isinstance(old, Column):
            return self._column(old, new)
        return replace(old, **{name: self.applied(part, getattr(new, name)) for name, part in vars(old).items()})

    def carry(self, names: Iterable[str], old: object, new: object, patched: object) -> None:
        """Patches those cached properties that have been worked out, each of which judges every row alone."""
        for name in names:
            if name in vars(old):
                vars(patched)[name] = self.applied(getattr(old, name), getattr(new, name))

    def _array(self, old: Array, new: Array) -> Array:
        if is_compact(old) and (new == old[0]).all():
            return np.broadcast_to(old[0], self.size - len(self.deleted_rows))
        if not len(self.rows) and len(self.deleted_rows):
            return np.delete(old, self.deleted_rows, axis=0)
        patched = np.empty((self.size, *old.shape[1:]), old.dtype)
        patched[: len(old)] = old
        patched[self.rows] = new
        return np.delete(patched, self.deleted_rows, axis=0) if len(self.deleted_rows) else patched

    def _shapes(self, old: Shapes, new: Shapes) -> Shapes:
        if self.keeps_rows and old.take(self.rows).tolist() == new.tolist():
            return old
        both, count = old.followed_by(new), len(old)
        starts, stops = self._array(old.starts, both.starts[count:]), self._array(old.stops, both.stops[count:])
        patched = Shapes(both.buffer, starts, stops)
        self.carry(("type_codes", "flat", "is_valid", "first_xy"), old, new, patched)
        return patched

    def _column(self, old: Column, new: Column) -> Column:
        present = old.codes[self.old_rows]
        codes_of: dict[Any, int] = {old.distinct.item(code): code for code in present.tolist() if code}
        codes_of[None] = 0
        used = new.take(np.arange(len(new), dtype=np.int64))
        codes_of.update(_codes_of(old, [value for value in used.values if value not in codes_of]))
        fresh = [value for value in used.values if value not in codes_of]
        codes_of.update(zip(fresh, range(len(old.distinct), len(old.distinct) + len(fresh))))
        codes = np.array([codes_of[value] for value in used.values], np.int32)[used.codes]
        if self.keeps_rows and np.array_equal(codes, present):
            return old
        distinct = old.distinct
        if fresh:
            more = objects(fresh) if distinct.dtype == object else np.array(fresh, distinct.dtype)
            distinct = np.concatenate([distinct, more])
        suspects = np.array(sorted({*present.tolist()} - {0, *codes.tolist()}), np.intp)
        patched = _without_unused(Column(self._array(old.codes, codes), distinct), suspects)
        if len(distinct) > _MANY_VALUES:
            self._carry_text(old, new, patched)
            _carry_numbering(old, patched, present, fresh)
        return patched

    def _carry_text(self, old: Column, new: Column, patched: Column) -> None:
        if vars(old).get("is_tidy_text") and new.is_tidy_text:
            vars(patched)["is_tidy_text"] = True
        if vars(old).get("text") is not old:
            self.carry(("text",), old, new, patched)
        elif new.text.tolist() == new.tolist():
            vars(patched)["text"] = patched


def _without_unused(column: Column, suspects: Array) -> Column:
    """Rules take a column's values for those in use. The last values fill the gaps, so that few codes change."""
    if len(suspects) > _FEW_SUSPECTS:
        unused = suspects[~mask_of(column.codes, len(column.distinct))[suspects]]
    else:
        unused = np.array([code for code in suspects.tolist() if code not in column.codes], np.intp)
    if not len(unused):
        return column
    size = len(column.distinct) - len(unused)
    gaps, last = unused[unused < size], np.setdiff1d(np.arange(size, len(column.distinct), dtype=np.int64), unused)
    distinct, renumbered = column.distinct[:size].copy(), np.arange(len(column.distinct), dtype=np.int32)
    distinct[gaps], renumbered[last] = column.distinct[last], gaps
    return Column(renumbered[column.codes], distinct)


def _carry_numbering(old: Column, patched: Column, suspects: Array, fresh: list[Any]) -> None:
    """Only the codes of the values that may have been dropped, and those at the end, can differ."""
    if "numbering" not in vars(old):
        return
    numbering, size = old.numbering.copy(), len(patched.distinct)
    suspects = np.unique(suspects[suspects > 0])
    for value in old.distinct[suspects].tolist():
        del numbering[value]
    codes = np.append(suspects[suspects < size], np.arange(max(size - len(fresh), 1), size, dtype=np.int64))
    numbering.update(zip(patched.distinct[codes].tolist(), codes.tolist()))
    vars(patched)["numbering"] = numbering


def _codes_of(column: Column, values: list[Any]) -> dict[Any, int]:
    """The codes of those values that the column has."""
    if not values:
        return {}
    if "numbering" in vars(column):
        return {value: column.numbering[value] for value in values if value in column.numbering}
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
    return np.setdiff1d(np.arange(len(new), dtype=np.int64), ours[same])
