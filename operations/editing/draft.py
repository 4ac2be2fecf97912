"""A copy of one layer, with the fields that a tool needs and the values that it sets."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...model.arrays import Array
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.field_edits import stamped, with_values
from ...model.layer import Layer
from ...model.profile import FieldSpec, LayerSpec
from ...model.table import Field, Table
from ...model.vocabulary import Meaning, Side
from ...standards.profiles import load_profile

STANDARD_FOR_LOCAL_DATA = "nena-2"


class Draft:
    """`layer` has every row, in scope or not, and the added fields, but none of the new values."""

    def __init__(self, data: Dataset) -> None:
        self.data = data
        self.layer: Layer = data.layers[0].unscoped
        self.added_fields: list[str] = []
        self.changed = np.zeros(len(self.layer), bool)
        self._values: list[tuple[str, Array, Column]] = []

    @property
    def standard(self) -> LayerSpec:
        """What missing fields are modeled on."""
        own = self.data.profile.layers.get(self.layer.role)
        if own and own.fields:
            return own
        return load_profile(STANDARD_FOR_LOCAL_DATA).layers.get(self.layer.role, self.layer.spec)

    def own_field(self, meaning: Meaning, side: Side | None = None) -> FieldSpec | None:
        """The layer's field with that meaning, if it has one."""
        return next((spec for spec, _, _ in self.layer.fields() if (spec.meaning, spec.side) == (meaning, side)), None)

    def require(self, spec: FieldSpec) -> Field:
        """The layer's field for that one of a profile. It is added if it is missing."""
        binding, table = self.layer.binding, self.layer.table
        field = table.field_named(binding.names.get(spec.name, spec.name))
        if field is None:
            field = Field(spec.name, spec.type, spec.width)
            columns = {**table.columns, field.name: Column.nulls(len(table))}
            table = replace(table, fields=(*table.fields, field), columns=columns)
            self.added_fields.append(field.name)
        fields = (spec, *(one for one in binding.spec.fields if one.name != spec.name))
        names = {**binding.names, spec.name: field.name}
        binding = replace(binding, table=table, spec=replace(binding.spec, fields=fields), names=names)
        self.layer = replace(self.layer, binding=binding, table=table)
        return field

    def set(self, field: str, rows: Array, values: Column) -> None:
        """`values` has one for each of the rows, in the form that the field stores."""
        self._values.append((field, rows, values))
        self.changed[rows] = True

    def table(self) -> Table:
        table = self.layer.table
        for field, rows, values in self._values:
            table = with_values(table, field, rows, values)
        return stamped(table, self.layer.field_name(Meaning.DATE_UPDATED), np.flatnonzero(self.changed), self.data.now)
