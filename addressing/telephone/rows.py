"""How a row of an MSAG or ALI file is named to the user, and why some rows are not counted."""

from __future__ import annotations

from enum import auto

import numpy as np

from ...model.arrays import Array
from ...model.column import Column
from ...model.language import tr
from ...model.layer import Layer
from ...model.table import Field, Table
from ...model.vocabulary import FieldType, Word

SHEET_FIELD = "sheet"  # only in a table that was read from several sheets
SHEET_STRIDE = 10**8  # a row's fid is its number, plus this for each sheet before its own


class SetAside(Word):
    HEADING = auto()
    NO_ADDRESS = auto()
    UNREADABLE = auto()
    TEXT = auto()
    NO_RANGE = auto()
    NO_STREET = auto()

    @property
    def description(self) -> str:
        return {
            SetAside.HEADING: tr("repeated headers"),
            SetAside.NO_ADDRESS: tr("VoIP, wireless, foreign exchange and dashed rows"),
            SetAside.UNREADABLE: tr("rows whose cells do not fit the columns"),
            SetAside.TEXT: tr("titles, totals and other rows without an address"),
            SetAside.NO_RANGE: tr("rows with no range"),
            SetAside.NO_STREET: tr("rows with no street"),
        }[self]


def set_aside_counts(layer: Layer) -> dict[SetAside, int]:
    counts = {reason: int(layer.table.metadata.get(f"set_aside.{reason}", 0)) for reason in SetAside}
    return {reason: count for reason, count in counts.items() if count}


def row_name(layer: Layer, row: int) -> str:
    """12, or North!12 in a workbook of several sheets."""
    number = int(layer.table.fids[row]) % SHEET_STRIDE
    sheets = layer.table.columns.get(SHEET_FIELD)
    return str(number) if sheets is None else f"{sheets[row]}!{number}"


def row_columns(layer: Layer) -> dict[str, Column | Array]:
    """The fields by which an output points at a row of the file."""
    sheets = layer.table.columns.get(SHEET_FIELD)
    return {**({} if sheets is None else {SHEET_FIELD: sheets}), "row": layer.table.fids % SHEET_STRIDE}


def plain_table(name: str, /, **values: Column | Array) -> Table:
    """A table without geometry, from columns of text and arrays of integers."""
    columns = {
        key: one if isinstance(one, Column) else Column.of_array(one.astype(np.int64)) for key, one in values.items()
    }
    fields = [
        Field(key, FieldType.TEXT if isinstance(one, Column) else FieldType.INTEGER) for key, one in values.items()
    ]
    return Table(name, tuple(fields), columns, np.arange(1, len(columns[fields[0].name]) + 1, dtype=np.int64))
