"""Works out which fixes can be made, and what they change in each layer.

The dock's preview, the edit buffer and a fixed copy all start from this, so they cannot disagree.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from ..model.dataset import Dataset
from ..model.errors import InputError
from ..model.fix import AddField, Fix, layer_key_of
from ..model.layer import Layer
from .claims import Claims
from .row_changes import RowChange, RowPlanner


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
    """Each fix is taken whole or not at all, in the order given."""
    changes, claims, planners = Changes(), Claims(), {}
    for fix in fixes:
        if not claims.admit(fix):
            changes.deferred.append(fix)
            continue
        key = layer_key_of(fix)
        if key not in planners:
            planners[key] = RowPlanner(data, data.layer(key).whole)
        try:
            rows = planners[key].rows(fix)
        except InputError as error:
            changes.refused.append((fix, str(error)))
            continue
        claims.record(fix)
        changes.made.append(fix)
        layer_changes = changes.layers.setdefault(key, LayerChanges(planners[key].layer))
        layer_changes.rows += rows
        layer_changes.fields += [(fix, edit) for edit in fix.edits if isinstance(edit, AddField)]
    return changes
