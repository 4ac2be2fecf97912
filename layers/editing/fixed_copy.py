"""Makes fixes on a copy of the data, in memory."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...model.arrays import objects
from ...model.dataset import Dataset
from ...model.finding import Finding, Status
from ...model.fix import AddField
from ...model.layer import Binding
from ...model.progress import Progress
from ...model.shapes import Shapes
from ...model.storing import stored_value
from ...model.table import Field, Table
from ...model.table_edits import with_rows
from ...rules.declaration import Rule
from ...rules.engine import run_rules
from ...rules.exceptions import Acceptance, apply_exceptions
from ...rules.result import Result
from ..reading.read_values import column_of
from .change_lines import ChangeLine, change_lines
from .changes import Changes, LayerChanges, changes_of

_MOST_ROUNDS = 12


@dataclass
class FixedCopy:
    result: Result  # of checking the copy, which is its `data`
    lines: list[tuple[Finding, ChangeLine]] = field(default_factory=list)
    fixed: list[Finding] = field(default_factory=list)
    refused: list[tuple[Finding, str]] = field(default_factory=list)  # with the reason


def fixed_copy(
    data: Dataset,
    rules: Sequence[Rule],
    review: bool = False,
    exceptions: Iterable[Acceptance] = (),
    progress: Progress | None = None,
) -> FixedCopy:
    """Checks and fixes in rounds, since two fixes of one feature cannot be made from one check.

    A fix for review is not chased into the findings that it causes: after the first round, only those of rules that
    had to wait are made.
    """
    progress, exceptions = progress or Progress(), list(exceptions)

    def checked(data: Dataset, number: int) -> Result:
        part = progress.part(1 - 0.5**number, 1 - 0.5 ** (number + 1))
        return apply_exceptions(run_rules(data, rules, part), exceptions)

    copy = FixedCopy(checked(data, 0))
    for_review = {rule.code for rule in rules} if review else set()
    tried: set[str] = set()
    for number in range(1, _MOST_ROUNDS + 1):
        due = [one for one in copy.result.findings if one.status is Status.OPEN and one.id not in tried]
        # Safe fixes go first, so that the others are worked out from tidy values.
        safe = [one for one in due if one.fix and one.fix.safe]
        chosen = safe or [one for one in due if one.fix and one.rule in for_review]
        if not chosen:
            break
        finding_of = {id(one.fix): one for one in chosen}
        changes = changes_of(copy.result.data, [one.fix for one in chosen if one.fix])
        if not safe:
            for_review = {finding_of[id(fix)].rule for fix in changes.deferred}
        copy.fixed += [finding_of[id(fix)] for fix in changes.made]
        copy.refused += [(finding_of[id(fix)], reason) for fix, reason in changes.refused]
        copy.lines += [(finding_of[id(line.fix)], line) for line in change_lines(changes)]
        tried |= {one.id for one in chosen} - {finding_of[id(fix)].id for fix in changes.deferred}
        copy.result = checked(with_changes(copy.result.data, changes), number)
    return copy


def with_changes(data: Dataset, changes: Changes) -> Dataset:
    return data.with_bindings({key: _changed_binding(one) for key, one in changes.layers.items()})


def _changed_binding(changes: LayerChanges) -> Binding:
    binding = changes.layer.binding
    table = fixed_table(changes)
    added = {new.name: new.name for _, new in changes.fields if binding.spec.field_named(new.name)}
    return replace(binding, table=table, names={**binding.names, **added})


def fixed_table(changes: LayerChanges) -> Table:
    """All of the layer's rows, in scope or not, after the changes."""
    table = changes.layer.binding.table
    next_fid = int(table.fids.max(initial=0)) + 1
    values: dict[int, dict[str, Any]] = {}
    shapes: dict[int, bytes | None] = {}
    for row in changes.rows:
        fid, next_fid = (next_fid, next_fid + 1) if row.old is None else (row.feature.fid, next_fid)
        if row.new is not None:
            values.setdefault(fid, {}).update(row.values)
            if row.new_shape:
                shapes[fid] = row.new_shape
    deleted = [row.feature.fid for row in changes.rows if row.new is None]
    table = with_rows(table, _rows(table, values, shapes), deleted)
    for _, added in changes.fields:
        table = _with_field(table, added)
    return table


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
