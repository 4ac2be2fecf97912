"""How well a table's fields fit one layer of a standard."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from ...model.layer import Binding
from ...model.profile import FieldSpec, LayerSpec, Obligation
from ...model.table import Table
from ...model.vocabulary import Meaning
from .field_names import SHAPEFILE_NAME_LENGTH
from .words import own_name

# Local schemas borrow a standard's address fields, but not its record keeping.
_HALLMARKS = (Meaning.ID, Meaning.DISCREPANCY_AGENCY)


def _fields_by_name(table: Table, spec: LayerSpec) -> dict[str, str]:
    """The table's name for each field of the spec that it has: in any letter case, qualified, or cut short."""
    names = dict(Binding.by_name(table, spec).names)
    qualified = {own_name(one.name).casefold(): one.name for one in table.fields[::-1] if "." in one.name}
    for wanted in spec.fields:
        if wanted.name.casefold() in qualified:
            names.setdefault(wanted.name, qualified[wanted.name.casefold()])
    clashes: Counter[str] = Counter(name.casefold() for name in names.values())
    for wanted in spec.fields:
        if wanted.name not in names and len(wanted.name) > SHAPEFILE_NAME_LENGTH:
            cut = wanted.name[:SHAPEFILE_NAME_LENGTH].casefold()
            # Names that are cut alike get numbered, in the order of the fields.
            found = table.field_named(f"{cut[:-2]}_{clashes[cut]}" if clashes[cut] else cut)
            clashes[cut] += 1
            if found and found.name not in names.values():
                names[wanted.name] = found.name
    return names


@dataclass(frozen=True, eq=False)
class Fit:
    table: Table
    spec: LayerSpec
    mapped: Collection[str] = ()  # the keys of the user's field map, whose fields count as present

    @cached_property
    def names(self) -> dict[str, str]:
        return _fields_by_name(self.table, self.spec)

    @cached_property
    def present(self) -> list[FieldSpec]:
        mapped = {key.casefold() for key in self.mapped}
        return [spec for spec in self.spec.fields if spec.name in self.names or spec.name.casefold() in mapped]

    @cached_property
    def absent(self) -> list[FieldSpec]:
        present = {spec.name for spec in self.present}
        return [spec for spec in self.spec.fields if spec.name not in present]

    @cached_property
    def follows(self) -> bool:
        """Whether the table was made to this standard, as against sharing some names with it."""
        if len(self.present) < min(3, len(self.spec.fields)) or not self.present:
            return False
        coverage = len(self.present) / len(self.spec.fields)
        if not any(spec.meaning in _HALLMARKS for spec in self.present):
            return coverage >= 0.85 and len(self.present) >= 6
        has, lacks = (sum(map(_is_mandatory, specs)) for specs in (self.present, self.absent))
        return coverage >= 0.5 or (has >= 3 and has >= 3 * lacks)

    @property
    def score(self) -> float:
        return len(self.present) - sum(0.5 if _is_mandatory(spec) else 0.2 for spec in self.absent)

    @property
    def likeness(self) -> float:
        """From -1 to 1: how far the types and widths are the standard's."""
        votes = []
        for spec in self.present:
            field = self.table.field_named(self.names.get(spec.name, ""))
            if field:
                votes.append(field.type is spec.type and field.width in (spec.width, None))
        return (2 * sum(votes) - len(votes)) / max(len(votes), 1)


def _is_mandatory(spec: FieldSpec) -> bool:
    return spec.obligation is Obligation.MANDATORY
