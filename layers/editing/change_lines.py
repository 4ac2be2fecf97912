"""Changes as lines of before and after, for a preview and for the table of changes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...model.column import Column
from ...model.finding import Finding
from ...model.fix import FeatureRef, Fix
from ...model.table import Field, Table
from ...model.text import as_text
from ...model.vocabulary import FieldType, Meaning
from ...model.wording import without_telephone_numbers
from ..features import qgis_geometry
from .changes import Changes, LayerChanges
from .row_changes import NO_ORIGINAL, RowChange

GEOMETRY = "(geometry)"  # in place of a field's name
_WKT_DECIMALS = 8


class ChangeLine(NamedTuple):
    fix: Fix
    layer: str  # its name
    feature: FeatureRef | None  # for a new feature, its own ID with the fid of the feature that it is a copy of
    action: str  # change, add, delete or add field
    field: str
    before: str
    after: str
    shapes: tuple[bytes | None, bytes | None] = (None, None)  # before and after, where the geometry changes
    trial: str = ""  # what trying the fix showed


def change_lines(changes: Changes) -> Iterator[ChangeLine]:
    """Date stamps are left out, and so is what a new feature has in common with its original."""
    for one in changes.layers.values():
        for fix, added in one.fields:
            yield ChangeLine(fix, one.layer.name, None, "add field", added.name, "", added.copy_from or "")
        for row in one.rows:
            yield from _lines(one, row)


def _lines(changes: LayerChanges, row: RowChange) -> Iterator[ChangeLine]:
    layer, feature, old = changes.layer, row.feature, row.old
    if row.new is None:
        yield _geometry_line(row, layer.name, feature, "delete")
        return
    if old is None:
        table = layer.binding.table
        original = None if feature.fid == NO_ORIGINAL else table.row_of(feature.fid)
        old = {name: None if original is None else table.columns[name][original] for name in row.new}
        feature = feature._replace(feature_id=as_text(row.new.get(layer.field_name(Meaning.ID) or "")))
    action = "add" if row.old is None else "change"
    for name, value in row.new.items():
        if value != old[name]:
            yield ChangeLine(row.fix, layer.name, feature, action, name, as_text(old[name]), as_text(value))
    if row.new_shape:
        yield _geometry_line(row, layer.name, feature, action)


def _geometry_line(row: RowChange, layer: str, feature: FeatureRef, action: str) -> ChangeLine:
    shapes = row.old_shape, row.new_shape
    before, after = (str(qgis_geometry(wkb).asWkt(_WKT_DECIMALS)) for wkb in shapes)
    return ChangeLine(row.fix, layer, feature, action, GEOMETRY, before, after, shapes)


def changes_table(lines: Sequence[tuple[Finding, ChangeLine]]) -> Table:
    texts: dict[str, list[Any]] = {
        "finding": [finding.id for finding, _ in lines],
        "rule": [finding.rule for finding, _ in lines],
        "level": ["safe" if line.fix.safe else "review" for _, line in lines],
        "fix": [line.fix.title for _, line in lines],
        "layer": [line.layer for _, line in lines],
        "feature_id": [line.feature.feature_id if line.feature else None for _, line in lines],
        "action": [line.action for _, line in lines],
        "field": [line.field for _, line in lines],
        "before": [_written(line, line.before) for _, line in lines],
        "after": [_written(line, line.after) for _, line in lines],
    }
    fids = [line.feature.fid if line.feature and line.action != "add" else None for _, line in lines]
    return _table("changes", {**texts, "source_fid": fids, "trial": [line.trial for _, line in lines]})


def left_table(left: Sequence[tuple[Finding, str, str]]) -> Table:
    """Findings whose fixes were not made, each with a word and a sentence for the reason."""
    values: dict[str, list[Any]] = {
        "finding": [finding.id for finding, _, _ in left],
        "rule": [finding.rule for finding, _, _ in left],
        "layer": [finding.layer for finding, _, _ in left],
        "feature_id": [finding.feature and finding.feature.feature_id for finding, _, _ in left],
        "source_fid": [finding.feature and finding.feature.fid for finding, _, _ in left],
        "message": [finding.message for finding, _, _ in left],
        "obstacle": [word for _, word, _ in left],
        "reason": [without_telephone_numbers(reason) for _, _, reason in left],
    }
    return _table("not_fixed", values)


def _table(title: str, values: dict[str, list[Any]]) -> Table:
    fields = tuple(Field(name, FieldType.INTEGER if name == "source_fid" else FieldType.TEXT) for name in values)
    columns = {name: Column.of(column) for name, column in values.items()}
    return Table(title, fields, columns, np.arange(1, len(values["finding"]) + 1, dtype=np.int64))


def _written(line: ChangeLine, text: str) -> str:
    return text if line.field == GEOMETRY else without_telephone_numbers(text)
