"""Works out which fixes can be made, and what they change in each layer.

The dock's preview, the edit buffer and a fixed copy all start from this, so they cannot disagree.
"""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cache

from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.fix import AddFeature, AddField, Edit, Fix, SetGeometry, SetValues, layer_key_of
from ...model.language import tr
from ...model.layer import Layer
from ...model.reshape import Reverse
from ...model.vocabulary import Role
from ...model.wording import shown
from ...repairs.dependent_fields import following_values
from ...repairs.road_edits.dependents import copied_aliases
from ...repairs.road_edits.one_ways import turned_ways
from .change_sets import Changes, LayerChanges
from .point_links import relinked_points
from .row_changes import RowChange, RowPlanner
from .touched_features import TouchedFeatures

__all__ = ["Changes", "LayerChanges", "changes_of"]


def changes_of(data: Dataset, fixes: Iterable[Fix]) -> Changes:
    """Each fix is taken whole or not at all, in the order given.

    What depends on the edited values follows: joined and legacy names, the summaries of ranges, aliases and links.
    """
    changes, touched = Changes(), TouchedFeatures()
    planner = cache(lambda key: RowPlanner(data, data.layer(key).whole))
    for fix in fixes:
        if not touched.admit(fix):
            changes.deferred.append(fix)
            continue
        try:
            _refuse_to_turn_the_traffic(data, fix)
            own = planner(layer_key_of(fix))
            whole = replace(fix, edits=[_with_followers(own.layer, edit) for edit in fix.edits])
            rows = [replace(row, fix=fix) for row in own.rows(whole)]
            linked = [replace(fix, edits=(edit,)) for row in rows for edit in _linked_edits(data, row)]
            rows += [replace(row, fix=fix) for one in linked for row in planner(layer_key_of(one)).rows(one)]
        except InputError as error:
            changes.refused.append((fix, str(error)))
            continue
        if not all(map(touched.admit, (whole, *linked))):
            changes.deferred.append(fix)
            continue
        for one in (whole, *linked):
            touched.record(one)
            key = layer_key_of(one)
            layer_changes = changes.layers.setdefault(key, LayerChanges(planner(key).layer))
            layer_changes.fields += [(fix, edit) for edit in one.edits if isinstance(edit, AddField)]
        changes.made.append(fix)
        for row in rows:
            changes.layers[row.feature.layer].rows.append(row)
    for fix, edit in list(relinked_points(data, changes)):
        points = planner(edit.feature.layer)
        with suppress(InputError):  # a link that does not fit is left stale, which the fix's trial shows
            rows = [replace(row, fix=fix) for row in points.rows(replace(fix, edits=(edit,)))]
            changes.layers.setdefault(points.layer.key, LayerChanges(points.layer)).rows.extend(rows)
    return changes


def _with_followers(layer: Layer, edit: Edit) -> Edit:
    if not isinstance(edit, (SetValues, AddFeature)):
        return edit
    row = layer.table.row_of((edit.feature if isinstance(edit, SetValues) else edit.copy_of).fid)
    following = {} if row is None else following_values(layer, row, edit.values)
    return replace(edit, values={**edit.values, **following}) if following else edit


def _refuse_to_turn_the_traffic(data: Dataset, fix: Fix) -> None:
    roads = data.get(Role.ROADS)
    if roads is None or layer_key_of(fix) != roads.key:
        return
    flipped = (edit for edit in fix.edits if isinstance(edit, SetGeometry) and isinstance(edit.change, Reverse))
    for row in (row for edit in flipped if (row := roads.table.row_of(edit.feature.fid)) is not None):
        for name in (name for name, way in turned_ways(data, row).items() if way is None):
            problem = tr("{field} is “{value}”, and the word for the opposite direction is not known.")
            raise InputError(problem.format(field=name, value=shown(roads.table.columns[name][row])))


def _linked_edits(data: Dataset, change: RowChange) -> Iterable[Edit]:
    """Worked out here and not in the fix, because a new piece has no ID until now."""
    roads = data.get(Role.ROADS)
    row = roads.table.row_of(change.feature.fid) if roads is not None and roads.key == change.feature.layer else None
    return () if row is None or change.new is None or change.old is not None else copied_aliases(data, row, change.new)
