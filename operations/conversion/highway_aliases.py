"""The aliases that a standard requires of highways, added to a converted data set."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...model.column import Column, concatenate
from ...model.dataset import Dataset
from ...model.language import tr
from ...model.layer import Binding
from ...model.profile import LayerSpec, Profile
from ...model.table import Table
from ...model.vocabulary import Meaning, Role
from ...rules.attributes.aliases import ALIAS_FORM, lacking_aliases
from .losses import Kind, Loss
from .template import table_of

Layers = list[tuple[Table, LayerSpec]]
_FROM_THE_ROAD = (Meaning.DISCREPANCY_AGENCY, Meaning.DATE_UPDATED, Meaning.EFFECTIVE, Meaning.EXPIRES, Meaning.SUBMIT)


def with_highway_aliases(layers: Layers, target: Profile, losses: list[Loss]) -> Layers:
    tables = {spec.role: table for table, spec in layers if spec.role in (Role.ROADS, Role.ALIASES)}
    spec = target.layers.get(Role.ALIASES)
    if not ALIAS_FORM.of(target) or spec is None or Role.ROADS not in tables:
        return layers
    data = Dataset.build(target, [Binding.by_name(table, target.layers[role]) for role, table in tables.items()])
    roads = data[Role.ROADS]
    names = {row: lack.alias for row, lack in lacking_aliases(data, roads).items() if lack.alias}
    if not names:
        return layers
    rows, ids = np.array(list(names)), roads.text(Meaning.ID)
    values = {meaning: roads.column(meaning).take(rows) for meaning in _FROM_THE_ROAD}
    values[Meaning.ID] = Column.of([f"{ids[row]}-{name.replace(' ', '')}" for row, name in names.items()])
    values[Meaning.ROAD_LINK], values[Meaning.STREET_NAME] = ids.take(rows), Column.of(list(names.values()))
    columns = {field.name: column for meaning, column in values.items() if (field := spec.field(meaning))}
    table, old = table_of(spec, columns, len(rows), None, ""), tables.get(Role.ALIASES)
    if old is not None:
        joined = {name: concatenate([old.columns[name], column]) for name, column in table.columns.items()}
        table = replace(table_of(spec, joined, len(old) + len(rows), None, ""), metadata=old.metadata)
    losses.append(Loss(Kind.FILLED, spec.name, tr("A highway's alias is added in the standard's form."), len(rows)))
    return [*(layer for layer in layers if layer[1].role is not Role.ALIASES), (table, spec)]
