"""Edits to a data set as the dock hands them over, and a comparison of the live result with a full run."""

from dataclasses import fields, is_dataclass, replace

import numpy as np
import shapely

from ng911_qa.layers.editing.changes import changes_of
from ng911_qa.layers.editing.fixed_copy import fixed_table
from ng911_qa.model.column import Column
from ng911_qa.model.dataset import scoped
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.table_edits import differing_rows
from ng911_qa.repairs.value_edits import LateEdits
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.live import Edited, recheck


def changed(data, key, fid, values=(), shape=None, new_fid=None):
    """One feature with other values, or with `new_fid` a copy of it. The shape is in the layer's CRS."""
    table = data.layer(key).binding.table
    one = table.take(np.array([table.row_of(fid)]))
    columns = {name: _column(one.columns[name], value) for name, value in dict(values).items()}
    shapes = one.shapes if shape is None else Shapes.of([None if shape.is_empty else shape.wkb])
    fid = fid if new_fid is None else new_fid
    rows = replace(one, columns={**one.columns, **columns}, shapes=shapes, fids=np.array([fid]))
    return {key: Edited(frozenset([fid]), rows)}


def deleted(data, key, *fids):
    return {key: Edited(frozenset(fids), data.layer(key).binding.table.take(np.empty(0, int)))}


def undone(data, edits):
    """The edits that lead back to `data`."""
    tables = {key: data.layer(key).binding.table for key in edits}
    rows = {key: np.flatnonzero(np.isin(tables[key].fids, list(edit.fids))) for key, edit in edits.items()}
    return {key: Edited(edit.fids, tables[key].take(rows[key])) for key, edit in edits.items()}


def fixed(data, fixes):
    """Without added fields, after which the dock runs everything again."""
    edits = {}
    for key, changes in changes_of(data, fixes).layers.items():
        old, new = changes.layer.binding.table, fixed_table(replace(changes, fields=[]))
        rows = new.take(differing_rows(old, new))
        edits[key] = Edited(frozenset([*rows.fids.tolist(), *np.setdiff1d(old.fids, new.fids).tolist()]), rows)
    return edits


def checked_again(result, edits):
    """The live result, which must be that of a full run."""
    live = recheck(result, edits)
    full = run_rules(_read_again(result.data, edits), [outcome.rule for outcome in result.outcomes.values()])
    assert [
        outcome.traceback for outcome in (*live.outcomes.values(), *full.outcomes.values()) if outcome.crashed
    ] == []
    assert _skipped(live) == _skipped(full)
    ours, theirs = ({finding.id: finding for finding in one.findings} for one in (live, full))
    differing = [
        key
        for key in {*ours, *theirs}
        if ours.get(key) != theirs.get(key) and not _same(ours.get(key), theirs.get(key))
    ]
    assert not differing, "\n".join(f"live: {ours.get(key)}\nfull: {theirs.get(key)}" for key in differing[:3])
    assert len(live.findings) == len(full.findings)
    return live


def there_and_back(data, rules, edits):
    """The findings before and after the edits, each time the same as those of a full run."""
    before = run_rules(data, select_rules(rules))
    after = checked_again(before, edits)
    checked_again(after, undone(data, edits))
    return before.findings, after.findings


def _column(like, value):
    if like.distinct.dtype == object:
        return Column.of([value])
    return Column.of_array(np.array([value or 0], like.distinct.dtype), np.array([value is None]))


def _read_again(data, edits):
    """An edited layer is built value by value, and shares no cache and no code for patching with the live one."""
    layers = []
    for layer in data.layers:
        if layer.key not in edits:
            layers.append(layer)
            continue
        table, edit = layer.binding.table, edits[layer.key]
        parts = table.take(np.flatnonzero(~np.isin(table.fids, list(edit.fids)))), edit.rows
        columns = {name: _joined([part.columns[name] for part in parts]) for name in table.columns}
        shapes = None if table.shapes is None else Shapes.of([wkb for part in parts for wkb in part.shapes.tolist()])
        table = replace(table, columns=columns, shapes=shapes, fids=np.concatenate([part.fids for part in parts]))
        layers.append(scoped(layer.key, replace(layer.binding, table=table), layer.crs, data.plane, data.now))
    return replace(data, layers=tuple(layers))


def _joined(columns):
    if columns[0].distinct.dtype == object:
        return Column.of([value for column in columns for value in column.tolist()])
    values = np.concatenate([column.distinct[column.codes] for column in columns])
    return Column.of_array(values, np.concatenate([~column.filled for column in columns]))


def _skipped(result):
    return {code: outcome.skipped for code, outcome in result.outcomes.items()}


def _same(one, other):
    """Equal, but for float noise and the order of a fix's edits."""
    if isinstance(one, float) and isinstance(other, float):
        return abs(one - other) <= 1e-9 * max(1, abs(one))
    if isinstance(one, shapely.Geometry) and isinstance(other, shapely.Geometry):
        return shapely.equals_exact(shapely.normalize(one), shapely.normalize(other), 1e-8)
    if isinstance(one, bytes) and isinstance(other, bytes):
        return one == other or _same(shapely.from_wkb(one), shapely.from_wkb(other))
    if is_dataclass(one) and type(one) is type(other):
        return all(_same(_part(one, field.name), _part(other, field.name)) for field in fields(one))
    if isinstance(one, dict) and isinstance(other, dict):
        return _same(sorted(one.items()), sorted(other.items()))
    if isinstance(one, (tuple, list, LateEdits)) and isinstance(other, (tuple, list, LateEdits)):
        return len(one) == len(other) and all(map(_same, one, other))
    return one == other


def _part(owner, name):
    value = getattr(owner, name)
    return sorted(value, key=lambda edit: repr(edit)[:120]) if name == "edits" else value
