"""The added, removed and changed features of all layers, each as a point, as the findings are."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array, objects
from ...model.column import Column, concatenate
from ...model.layer import Layer
from ...model.plane import WGS84
from ...model.shapes import POINT, Shapes
from ...model.table import Field, Table
from ...model.vocabulary import FieldType, GeometryKind, Meaning
from ...rules.versions.naming import labels
from .differences import Differences

_FEATURE_FIELDS = ("change", "role", "layer", "source_fid", "feature_id", "name")
_VALUE_FIELDS = ("field", "before", "after")
_POINT_WKB = np.dtype([("order", "u1"), ("type", "<u4"), ("xy", "<f8", 2)])


class _Block(NamedTuple):
    layer: Layer
    rows: Array
    values: Mapping[str, Column]


def added_table(layers: Sequence[Differences]) -> Table:
    return _table("added", [_Block(one.pairing.ours, one.pairing.added, {}) for one in layers], ())


def removed_table(layers: Sequence[Differences]) -> Table:
    return _table("removed", [_Block(one.pairing.theirs, one.pairing.removed, {}) for one in layers], ())


def changed_table(layers: Sequence[Differences], most: int | None = None) -> Table:
    """A row for each value that changed; of each field at most so many."""
    blocks = []
    for one in layers:
        for change in one.changes:
            rows = change.rows[:most]
            values = (_repeated(change.field, len(rows)), *change.values(rows))
            blocks.append(_Block(one.pairing.ours, rows, dict(zip(_VALUE_FIELDS, values))))
    return _table("changed", blocks, _VALUE_FIELDS)


def _table(change: str, blocks: Sequence[_Block], more: Sequence[str]) -> Table:
    blocks = [block for block in blocks if len(block.rows)]
    parts = [_columns(change, block) for block in blocks]
    names = (*_FEATURE_FIELDS, *more)
    columns = {name: concatenate([part[name] for part in parts] or [Column.nulls(0)]) for name in names}
    fields = tuple(Field(name, FieldType.INTEGER if name == "source_fid" else FieldType.TEXT) for name in names)
    places = [block.layer.plane.to_crs(block.layer.placed.anchors(block.rows)) for block in blocks]
    lonlat = np.concatenate([np.empty((0, 2)), *places])
    return Table(
        change,
        fields,
        columns,
        np.arange(1, len(lonlat) + 1, dtype=np.int64),
        GeometryKind.POINT,
        _points(lonlat),
        WGS84,
    )


def _columns(change: str, block: _Block) -> dict[str, Column]:
    layer, rows, values = block
    same = [_repeated(text, len(rows)) for text in (change, str(layer.role), layer.name)]
    own = [Column.of_array(layer.table.fids[rows].astype(np.int64)), layer.text(Meaning.ID).take(rows)]
    return {**dict(zip(_FEATURE_FIELDS, (*same, *own, labels(layer, rows)))), **values}


def _repeated(text: str, count: int) -> Column:
    return Column(np.ones(count, np.int32), objects([None, text]))


def _points(lonlat: Array) -> Shapes:
    wkb = np.zeros(len(lonlat), _POINT_WKB)
    wkb["order"], wkb["type"], wkb["xy"] = 1, POINT, lonlat
    starts = np.arange(len(lonlat), dtype=np.int64) * _POINT_WKB.itemsize
    return Shapes(wkb.tobytes(), starts, starts + _POINT_WKB.itemsize * ~np.isnan(lonlat[:, 0]))
