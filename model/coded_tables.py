"""Turns a table's codes into their descriptions for the checks, and back into codes for writing."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from .arrays import group_by
from .coding import Coding
from .column import Column
from .errors import InputError
from .storing import stored_code
from .table import Field, Table
from .vocabulary import FieldType

_DTYPES = {FieldType.INTEGER: np.int64, FieldType.REAL: np.float64}


def with_descriptions(table: Table, codings: Mapping[str, Coding]) -> Table:
    """`codings` are by field name."""
    fields, columns = {field.name: field for field in table.fields}, dict(table.columns)
    for name in sorted(codings.keys() & fields.keys(), key=lambda name: bool(codings[name].subtype_field)):
        field, codes = fields[name], columns[name]
        coding = replace(codings[name], type=field.type, width=field.width)
        subtypes = _subtypes(coding, columns, len(table))
        groups = group_by(codes.codes, subtypes.codes)
        pairs = list(zip(codes.values_at(groups.first_row), subtypes.values_at(groups.first_row)))
        texts = [coding.description(*pair) for pair in pairs]
        described = replace(field, type=FieldType.TEXT, width=None, coding=coding)
        is_twin = [not _leads_back(described, text, *pair) for text, pair in zip(texts, pairs)]
        rows = np.flatnonzero(np.array(is_twin, bool)[groups.of_row])
        readings = [(code, text) for (code, _), text in zip(pairs, texts)]
        twins = dict(zip(table.fids[rows].tolist(), map(readings.__getitem__, groups.of_row[rows].tolist())))
        fields[name] = replace(described, coding=replace(coding, twins=twins))
        by_group = Column.of(texts)
        columns[name] = Column(by_group.codes[groups.of_row], by_group.distinct)
    return replace(table, fields=tuple(fields.values()), columns=columns) if codings else table


def with_codes(table: Table, names: Collection[str] | None = None) -> Table:
    """As the table is stored, in those fields or in all. Raises `InputError` for a value that has no code."""
    coded = [(one, one.coding) for one in table.fields if one.coding and (names is None or one.name in names)]
    if not coded:
        return table
    fields = {one.name: replace(one, type=coding.type, width=coding.width, coding=None) for one, coding in coded}
    columns = {**table.columns, **{one.name: _codes(table, one, coding) for one, coding in coded}}
    return replace(table, fields=tuple(fields.get(one.name, one) for one in table.fields), columns=columns)


def coded_like(table: Table, model: Table) -> Table:
    """Rows that were read afresh, with codes in the fields where the checked table has kept them."""
    return with_codes(table, {field.name for field in model.fields if not field.coding})


def _subtypes(coding: Coding, columns: Mapping[str, Column], length: int) -> Column:
    return columns[coding.subtype_field] if coding.subtype_field in columns else Column.nulls(length)


def _leads_back(field: Field, text: str | None, code: Any, subtype: Any) -> bool:
    try:
        return bool(stored_code(field, text, subtype) == code)
    except InputError:
        return False


def _codes(table: Table, field: Field, coding: Coding) -> Column:
    texts, subtypes = table.columns[field.name], _subtypes(coding, table.columns, len(table))
    kept: dict[Any, int] = {}
    twin_of_row = np.zeros(len(table), np.int32)
    for row in np.flatnonzero(np.isin(table.fids, list(coding.twins))).tolist():
        code, text = coding.twins[table.fids.item(row)]
        if texts[row] == text:
            twin_of_row[row] = kept.setdefault(code, len(kept) + 1)
    groups, twins = group_by(texts.codes, subtypes.codes, twin_of_row), list(kept)
    codes = [
        twins[twin_of_row[row] - 1] if twin_of_row[row] else stored_code(field, texts[row], subtypes[row])
        for row in groups.first_row.tolist()
    ]
    column = Column.of(codes)
    distinct = np.array([0, *column.values[1:]], _DTYPES[coding.type]) if coding.type in _DTYPES else column.distinct
    return Column(column.codes[groups.of_row], distinct)
