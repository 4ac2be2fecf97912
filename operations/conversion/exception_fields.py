"""Accepted findings, written into a submission's exception fields for the receiver's own checks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...model.column import Column
from ...model.dataset import Dataset
from ...model.finding import Finding
from ...model.geocomm_codes import CODE_OF_RULE, GEOCOMM_FIELD, codes_in
from ...model.language import tr
from ...model.layer import Layer
from ...model.table import Field, Table
from ...model.text import as_text
from ...model.vocabulary import FieldType, Meaning
from ...rules.exception_marks import ANY_MARK, features_to_code, rules_of_marks
from .losses import Kind, Loss

_CODES_WIDTH = 100  # room for every code at once


def with_exceptions(
    data: Dataset, layer: Layer, table: Table, accepted: Sequence[Finding], losses: list[Loss]
) -> Table:
    """`table` has the layer's rows, under the standard's field names."""
    own = [finding for finding in accepted if finding.layer_key == layer.key]
    spec = layer.spec.field(Meaning.EXCEPTION)
    if spec and spec.name in table.columns:
        old = table.columns[spec.name].text
        marks = _own_marks(data, table, old, own)
        if marks:
            table = replace(table, columns={**table.columns, spec.name: _with_values(old, marks)})
            losses.append(_filled(layer, spec.name, list(marks)))
    if name := data.setting(GEOCOMM_FIELD):
        old = layer.text(Meaning.GEOCOMM_CODES)
        codes = _geocomm_codes(table, old, own)
        others = [field for field in table.fields if field.name.casefold() != name.casefold()]
        columns = {field.name: table.columns[field.name] for field in others}
        columns[name] = _with_values(old.map(lambda text: ",".join(codes_in(text))), codes)
        width = max([_CODES_WIDTH, *map(len, columns[name].values[1:])])
        table = replace(table, fields=(*others, Field(name, FieldType.TEXT, width)), columns=columns)
        losses += [_filled(layer, name, list(codes))] if codes else []
    return table


def _own_marks(data: Dataset, table: Table, old: Column, accepted: Sequence[Finding]) -> dict[int, str]:
    """By row, the narrowest mark that covers what the row's mark did, and what was accepted."""
    marks = {mark: rules for mark, rules in rules_of_marks(data).items() if mark != ANY_MARK}
    folded = {mark.casefold(): rules for mark, rules in marks.items()}
    wanted: dict[int, set[str]] = defaultdict(set)
    for finding in accepted:
        row = table.row_of(finding.feature.fid) if finding.feature else None
        if row is not None and any(finding.rule in rules for rules in marks.values()):
            wanted[row].add(finding.rule)
    written = {}
    for row, rules in wanted.items():
        had = folded.get(as_text(old[row]).casefold(), set())
        covering = [mark for mark in marks if rules | had <= marks[mark]]
        if covering and not rules <= had:
            written[row] = min(covering, key=lambda mark: len(marks[mark]))
    return written


def _geocomm_codes(table: Table, old: Column, accepted: Sequence[Finding]) -> dict[int, str]:
    wanted: dict[int, set[str]] = defaultdict(set)
    for finding in (one for one in accepted if one.rule in CODE_OF_RULE):
        for row in (table.row_of(fid) for _, fid in features_to_code(finding)):
            if row is not None:
                wanted[row].add(CODE_OF_RULE[finding.rule])
    had = {row: set(codes_in(old[row] or "")) for row in wanted}
    return {row: ",".join(sorted(codes | had[row])) for row, codes in wanted.items() if not codes <= had[row]}


def _with_values(column: Column, values: dict[int, str]) -> Column:
    texts = column.tolist()
    for row, value in values.items():
        texts[row] = value
    return Column.of(texts)


def _filled(layer: Layer, field: str, rows: list[int]) -> Loss:
    fids = layer.table.fids[np.array(sorted(rows), np.int64)]
    return Loss(Kind.FILLED, layer.name, tr("Marked for an accepted finding."), len(fids), "", field, fids=fids)
