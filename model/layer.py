"""A table whose purpose is known: its role, and the meaning of its fields."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .arrays import Array, mask_of
from .column import Column
from .derived import derived
from .fix import FeatureRef, SetValues
from .geocomm_codes import codes_in
from .placement import Placement
from .plane import Plane
from .profile import Condition, FieldSpec, LayerSpec
from .reshape import XY
from .shapes import Shapes
from .table import Table
from .text import as_text, may_be_a_name, tidy
from .vocabulary import Meaning, Role, Side

_TYPE_OF_NAME = {Meaning.STREET_NAME: Meaning.POST_TYPE, Meaning.LEGACY_STREET_NAME: Meaning.LEGACY_TYPE}


class Tie(NamedTuple):
    """Fields that the evidence could not tell apart for one meaning. The first is the one that is read."""

    meaning: Meaning
    side: Side | None
    fields: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Binding:
    """What recognition decided about a table.

    `spec` is the profile's layer, plus a field (optional, not required to exist) for each meaning found only in the
    data. For a layer that the profile has no schema for, those are all of its fields.
    """

    table: Table
    spec: LayerSpec
    names: Mapping[str, str]  # a field's name in `spec` -> its name in the table; absent fields are left out
    notes: tuple[str, ...] = ()
    ties: tuple[Tie, ...] = ()
    # The fields that their names alone give, where the values have overruled them. They name the features in the IDs
    # of findings, because evidence changes with an edit, and an accepted finding must keep its ID.
    named_fields: tuple[FieldSpec, ...] | None = None

    @classmethod
    def by_name(cls, table: Table, spec: LayerSpec) -> Binding:
        """Binds the fields that have the profile's names, in any letter case."""
        names = {}
        for wanted in spec.fields:
            found = next(filter(None, map(table.field_named, (wanted.name, *wanted.other_names))), None)
            if found:
                names[wanted.name] = found.name
        return cls(table, spec, names)

    def holds(self, condition: Condition, table: Table) -> Array:
        name = self.names.get(condition.field)
        values = table.columns[name].folded if name else Column.nulls(len(table))
        if condition.blank:
            return ~values.filled
        if condition.lists_code:
            return values.test(lambda value: condition.lists_code in codes_in(value))
        one_of, none_of = ({value.casefold() for value in listed} for listed in (condition.one_of, condition.none_of))
        if not one_of and not none_of:
            return values.filled
        return values.test(lambda value: (not one_of or value in one_of) and value not in none_of)


@dataclass(frozen=True, eq=False)
class Layer:
    """The features of a layer that are in scope. `binding.table` has the others too."""

    key: str  # unique in the data set: the role's name, numbered from the second layer of that role
    binding: Binding
    table: Table
    crs: str  # empty when the layer cannot be placed on the earth
    plane: Plane
    cut_from: Layer | None = field(default=None, repr=False)

    def __len__(self) -> int:
        return len(self.table)

    @property
    def spec(self) -> LayerSpec:
        return self.binding.spec

    @property
    def role(self) -> Role:
        return self.spec.role

    @property
    def name(self) -> str:
        return self.table.name

    @property
    def whole(self) -> Layer:
        """All of the layer, even while only some rows are checked again. Judge its habits on this."""
        return self if self.cut_from is None else self.cut_from

    @property
    def out_of_scope(self) -> int:
        return len(self.binding.table) - len(self.whole)

    @property
    def unscoped(self) -> Layer:
        """All of the layer, with the features that are out of scope."""
        return self._with_all_rows if self.out_of_scope else self.whole

    @cached_property
    def _with_all_rows(self) -> Layer:
        return replace(self, table=self.binding.table, cut_from=None)

    def take(self, rows: Array) -> Layer:
        part = replace(self, table=self.table.view(rows), cut_from=self.whole)
        self.placed.lend(rows, part.placed)
        return part

    def fields(self) -> Iterator[tuple[FieldSpec, str, Column]]:
        """Each field of the profile that the layer has, with its name in the layer and its values."""
        for spec in self.spec.fields:
            name = self.binding.names.get(spec.name)
            if name:
                yield spec, name, self.table.columns[name]

    @cached_property
    def _names_by_meaning(self) -> dict[tuple[Meaning | None, Side | None], str]:
        names = self.binding.names
        return {(one.meaning, one.side): names[one.name] for one in reversed(self.spec.fields) if names.get(one.name)}

    def field_name(self, meaning: Meaning, side: Side | None = None) -> str | None:
        """The layer's own name for that field. A field without sides serves both."""
        return self._names_by_meaning.get((meaning, side)) or self._names_by_meaning.get((meaning, None))

    def has(self, meaning: Meaning) -> bool:
        """Whether it has the field, on either side."""
        return any(self.field_name(meaning, side) for side in Side)

    def column(self, meaning: Meaning, side: Side | None = None) -> Column:
        """The stored values; all null when there is no such field."""
        name = self.field_name(meaning, side)
        return self.table.columns[name] if name else self._nulls

    def text(self, meaning: Meaning, side: Side | None = None) -> Column:
        """Tidy text, without placeholders. Before a street type, Null is no placeholder but the street's name."""
        return self._street_name(meaning) if meaning in _TYPE_OF_NAME else self.column(meaning, side).text

    @derived
    def _street_name(self, meaning: Meaning) -> Column:
        stored = self.column(meaning)
        rows = np.flatnonzero(stored.filled & ~stored.text.filled)
        rows = rows[stored.take(rows).test(lambda value: may_be_a_name(tidy(as_text(value))))]
        named = mask_of(rows, len(self)) & self.text(_TYPE_OF_NAME[meaning]).filled
        if not named.any():
            return stored.text
        rows = np.arange(len(self), dtype=np.int64)
        return stored.text.otherwise(Column(stored.codes * named, stored.distinct).take(rows).map(tidy))

    @cached_property
    def _nulls(self) -> Column:
        return Column.nulls(len(self))

    def where(self, conditions: Sequence[Condition]) -> Array:
        """The rows for which all of the conditions hold; none when there are no conditions."""
        if not conditions:
            return np.zeros(len(self), bool)
        return np.asarray(np.all([self.binding.holds(condition, self.table) for condition in conditions], axis=0))

    @cached_property
    def placed(self) -> Placement:
        shapes = Shapes.of([None] * len(self)) if self.table.shapes is None else self.table.shapes
        return Placement(shapes, self.spec.geometry, self.crs, self.plane)

    def stored_xy(self, xy: Sequence[float] | Array) -> XY:
        """A place on the plane in the layer's own CRS, as a fix needs it."""
        x, y = self.plane.to_crs(np.array([xy], float), self.crs)[0].tolist()
        return x, y

    def ref(self, row: int) -> FeatureRef:
        return FeatureRef(self.key, int(self.table.fids[row]), self.text(Meaning.ID)[row] or "")

    def set_values(self, row: int, values: Mapping[str, Any]) -> SetValues:
        return SetValues(self.ref(row), values)
