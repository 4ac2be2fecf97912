"""Sets one field in many rows of a table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .arrays import Array
from .column import Column, concatenate
from .storing import date_stamp
from .table import Table


def with_values(table: Table, name: str, rows: Array, values: Column) -> Table:
    if not len(rows):
        return table
    old = table.columns[name]
    if old.distinct.dtype != object:
        typed = np.array(values.values[1:], old.distinct.dtype)
        values = Column(values.codes, np.concatenate([old.distinct[:1], typed]))
    source = np.arange(len(table), dtype=np.int64)
    source[rows] = len(table) + np.arange(len(rows), dtype=np.int64)
    return replace(table, columns={**table.columns, name: concatenate([old, values]).take(source)})


def stamped(table: Table, name: str | None, rows: Array, now: np.datetime64) -> Table:
    """With the moment in those rows of a date field, if there is one that can hold it."""
    field = table.field_named(name or "")
    stamp = date_stamp(field, now.astype("datetime64[s]").item()) if field else None
    if field is None or stamp is None:
        return table
    return with_values(table, field.name, rows, Column.of([stamp]).take(np.zeros(len(rows), np.intp)))
