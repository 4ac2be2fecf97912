"""One source layer on its way to one layer of the target."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...model.arrays import Array
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.layer import Binding, Layer
from ...model.profile import FieldSpec, LayerSpec, Profile
from ...model.text import as_text
from ...model.vocabulary import Meaning, Side
from ...rules.attributes.obligations import needs_value
from ...standards.recognition.words import is_private
from .losses import Kind, Loss
from .reprojection import ChosenOperation, none_chosen
from .template import table_of


@dataclass(eq=False)
class Piece:
    data: Dataset
    source: Layer  # with the features that are out of scope too
    target: Profile
    spec: LayerSpec
    is_out_of_scope: Array
    values: dict[str, Column] = field(default_factory=dict)  # by the target's field
    origins: dict[str, str] = field(default_factory=dict)  # the target's field -> the source's
    used: set[str] = field(default_factory=set)  # the source's fields that went somewhere
    losses: list[Loss] = field(default_factory=list)
    chosen_operation: ChosenOperation = none_chosen

    def __len__(self) -> int:
        return len(self.source)

    def wants(self, meaning: Meaning, side: Side | None = None) -> bool:
        return self.spec.field(meaning, side) is not None

    def column(self, spec: FieldSpec | None) -> Column:
        return self.values[spec.name] if spec and spec.name in self.values else Column.nulls(len(self))

    def text(self, meaning: Meaning, side: Side | None = None) -> Column:
        """What the target holds so far, or else the source, whose field then counts as converted."""
        spec = self.spec.field(meaning, side)
        if spec and spec.name in self.values:
            return self.values[spec.name].text
        name = self.source.field_name(meaning, side)
        if name is None or is_private(name):
            return Column.nulls(len(self))
        self.used.add(name)
        return self.source.text(meaning, side)

    def put(self, meaning: Meaning, column: Column, side: Side | None = None) -> None:
        spec = self.spec.field(meaning, side)
        if spec:
            self.values[spec.name] = column

    def fill(self, spec: FieldSpec | None, column: Column, message: str, where: Array | None = None) -> None:
        """Writes the column into the field's blanks, and says so."""
        if spec is None:
            return
        rows = ~self.column(spec).filled & column.filled
        rows = rows if where is None else rows & where
        if rows.any():
            self.values[spec.name] = replaced(self.column(spec), rows, column)
            codes = np.unique(column.codes[rows])
            self.note(Kind.FILLED, spec, rows, message, as_text(column.values[codes[0]]) if len(codes) == 1 else "")

    def needs(self, spec: FieldSpec) -> Array:
        """The rows that the target demands a value in, and that have none."""
        table = table_of(self.spec, self.values, len(self), None, "")
        layer = Layer("", Binding.by_name(table, self.spec), table, "", self.source.plane)
        return np.asarray(needs_value(layer, spec) & ~self.column(spec).filled)

    def source_spec(self, spec: FieldSpec) -> FieldSpec | None:
        origin = self.origins.get(spec.name)
        return next((one for one, name, _ in self.source.fields() if name == origin), None)

    def note(self, kind: Kind, spec: FieldSpec | None, rows: Array, message: str, value: str = "") -> None:
        """`rows` is a mask, or row numbers."""
        fids = self.source.table.fids[rows]
        if len(fids):
            name = spec.name if spec else ""
            origin = self.origins.get(name, "")
            value = "" if is_private(origin) or is_private(name) else value
            self.losses.append(Loss(kind, self.source.name, message, len(fids), origin, name, value, fids))

    def note_values(self, kind: Kind, spec: FieldSpec | None, column: Column, rows: Array, message: str) -> None:
        """One line for each value that the column has in the masked rows."""
        chosen = np.flatnonzero(rows & column.filled)
        chosen = chosen[np.argsort(column.codes[chosen], kind="stable")]
        for group in np.split(chosen, np.flatnonzero(np.diff(column.codes[chosen])) + 1) if len(chosen) else ():
            self.note(kind, spec, group, message, as_text(column[group[0]]))


def constant(value: object, length: int) -> Column:
    one = Column.of([value or None if isinstance(value, str) else value])
    return Column(np.repeat(one.codes, length), one.distinct)


def only(column: Column, rows: Array) -> Column:
    """Null outside the masked rows."""
    return Column(column.codes * rows, column.distinct).take(np.arange(len(column), dtype=np.int64))


def replaced(column: Column, rows: Array, other: Column) -> Column:
    kept, taken = only(column, ~rows), only(other, rows)
    return kept.otherwise(taken) if kept.codes.any() else taken
