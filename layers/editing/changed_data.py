"""The data as it would be after some changes, in memory."""

from __future__ import annotations

from dataclasses import replace
from itertools import count
from typing import Any

import numpy as np

from ...model.arrays import objects
from ...model.dataset import Dataset
from ...model.fix import AddField
from ...model.layer import Binding
from ...model.shapes import Shapes
from ...model.storing import stored_value
from ...model.table import Field, Table
from ...model.table_edits import with_rows
from ...rules.live import Edited
from ..reading.read_values import column_of
from .change_sets import Changes, LayerChanges


def with_changes(data: Dataset, changes: Changes) -> Dataset:
    return data.with_bindings({key: _changed_binding(one) for key, one in changes.layers.items()})


def _changed_binding(changes: LayerChanges) -> Binding:
    binding = changes.layer.binding
    table = fixed_table(changes)
    added = {new.name: new.name for _, new in changes.fields if binding.spec.field_named(new.name)}
    return replace(binding, table=table, names={**binding.names, **added})


def fixed_table(changes: LayerChanges) -> Table:
    """All of the layer's rows, in scope or not, after the changes."""
    edited = edited_rows(changes)
    table = with_rows(changes.layer.binding.table, edited.rows, edited.fids)
    for _, added in changes.fields:
        table = _with_field(table, added)
    return table


def fids_after(changes: LayerChanges) -> list[int]:
    """For each changed row. A new feature gets the next that is free."""
    free = count(int(changes.layer.binding.table.fids.max(initial=0)) + 1)
    return [next(free) if row.old is None else row.feature.fid for row in changes.rows]


def edited_rows(changes: LayerChanges) -> Edited:
    """The changes as a live check takes them, without added fields."""
    fids = fids_after(changes)
    values: dict[int, dict[str, Any]] = {}
    shapes: dict[int, bytes | None] = {}
    for fid, row in zip(fids, changes.rows):
        if row.new is not None:
            values.setdefault(fid, {}).update(row.values)
            if row.new_shape:
                shapes[fid] = row.new_shape
    return Edited(frozenset(fids), _rows(changes.layer.binding.table, values, shapes))


def _rows(table: Table, values: dict[int, dict[str, Any]], shapes: dict[int, bytes | None]) -> Table:
    """Those features in full: as they were, with the new values over them."""
    fids = np.array(list(values), np.int64)
    exists = np.isin(fids, table.fids)
    before = table.take(np.array([table.row_of(fid) for fid in fids[exists].tolist()], np.intp))

    def spread(old: list[Any]) -> list[Any]:
        whole = np.full(len(fids), None, object)
        whole[exists] = objects(old)
        return list(whole.tolist())

    columns = {}
    for one in table.fields:
        old = spread(before.columns[one.name].tolist())
        columns[one.name] = column_of([new.get(one.name, kept) for new, kept in zip(values.values(), old)], one.type)
    if before.shapes is None:
        return replace(table, columns=columns, fids=fids)
    wkbs = [shapes.get(fid, kept) for fid, kept in zip(values, spread(before.shapes.tolist()))]
    return replace(table, columns=columns, fids=fids, shapes=Shapes.of(wkbs))


def _with_field(table: Table, added: AddField) -> Table:
    new = Field(added.name, added.type, added.width)
    values = table.columns[added.copy_from].tolist() if added.copy_from else [None] * len(table)
    column = column_of([stored_value(new, value) for value in values], new.type)
    return replace(table, fields=(*table.fields, new), columns={**table.columns, new.name: column})
