"""Works out which fixes can be made, and what they change in each layer.

The dock's preview, the edit buffer and a fixed copy all start from this, so they cannot disagree.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache

from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.fix import AddField, Edit, Fix, layer_key_of
from ...model.layer import Layer
from ...model.vocabulary import Role
from ...repairs.road_edits.dependents import copied_aliases, swapped_point_sides
from .row_changes import RowChange, RowPlanner
from .touched_features import TouchedFeatures


@dataclass
class LayerChanges:
    layer: Layer
    fields: list[tuple[Fix, AddField]] = field(default_factory=list)
    rows: list[RowChange] = field(default_factory=list)


@dataclass
class Changes:
    layers: dict[str, LayerChanges] = field(default_factory=dict)  # by key
    made: list[Fix] = field(default_factory=list)
    deferred: list[Fix] = field(default_factory=list)  # they clash with an earlier fix, so wait for the next check
    refused: list[tuple[Fix, str]] = field(default_factory=list)  # with the reason


def changes_of(data: Dataset, fixes: Iterable[Fix]) -> Changes:
    """Each fix is taken whole or not at all, in the order given, with what it asks of the rows that link to a road."""
    changes, touched = Changes(), TouchedFeatures()
    planner = cache(lambda key: RowPlanner(data, data.layer(key).whole))
    for fix in fixes:
        if not touched.admit(fix):
            changes.deferred.append(fix)
            continue
        try:
            rows = planner(layer_key_of(fix)).rows(fix)
            linked = [replace(fix, edits=(edit,)) for row in rows for edit in _linked_edits(data, row)]
            rows += [replace(row, fix=fix) for one in linked for row in planner(layer_key_of(one)).rows(one)]
        except InputError as error:
            changes.refused.append((fix, str(error)))
            continue
        if not all(map(touched.admit, linked)):
            changes.deferred.append(fix)
            continue
        for one in (fix, *linked):
            touched.record(one)
            key = layer_key_of(one)
            layer_changes = changes.layers.setdefault(key, LayerChanges(planner(key).layer))
            layer_changes.fields += [(fix, edit) for edit in one.edits if isinstance(edit, AddField)]
        changes.made.append(fix)
        for row in rows:
            changes.layers[row.feature.layer].rows.append(row)
    return changes


def _linked_edits(data: Dataset, change: RowChange) -> Iterable[Edit]:
    """Worked out here and not in the fix, because a new piece has no ID until now."""
    roads = data.get(Role.ROADS)
    row = roads.table.row_of(change.feature.fid) if roads is not None and roads.key == change.feature.layer else None
    if row is None or change.new is None:
        return ()
    return copied_aliases(data, row, change.new) if change.old is None else swapped_point_sides(data, row, change.new)
