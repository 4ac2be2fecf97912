"""Checks again only what an edit can reach. The result is that of a full run on the edited data."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ..addressing.geocoder import linked_roads
from ..model.arrays import Array, mask_of
from ..model.dataset import Dataset
from ..model.finding import Finding
from ..model.layer import Layer
from ..model.progress import Progress
from ..model.table import Table
from ..model.table_edits import with_rows
from ..model.vocabulary import GeometryKind, Role
from .declaration import Reach, Rule
from .engine import run_rule
from .findings import with_unique_ids
from .reach import CUT_ROLES, Rows, bounds, boxes_of, either, near, street_names, whole_streets, with_fids
from .result import Outcome, Result

_COUNTED_FROM = {Role.ROADS, Role.ADDRESSES, Role.ALIASES}  # what the count of addresses on a road depends on


@dataclass(frozen=True, eq=False)
class Edited:
    """The features of a layer that were added, changed or deleted, and those of them that now exist."""

    fids: frozenset[int]
    rows: Table


def recheck(result: Result, edits: Mapping[str, Edited], progress: Progress | None = None) -> Result:
    """`edits` are by layer key. Apply the exceptions afterward, as after a full run."""
    progress = progress or Progress()
    change = Change(result, edits)
    outcomes = {}
    for code, outcome in result.outcomes.items():
        progress.check()
        outcomes[code] = _updated(outcome, change, progress)
    return Result(change.after, outcomes)


@dataclass(frozen=True, eq=False)
class Cut:
    """Part of a data set, in which the findings on the `affected` rows come out as they would in the whole."""

    whole: Dataset
    rows: Rows
    affected: Rows

    @cached_property
    def data(self) -> Dataset:
        return self.whole.take({key: np.flatnonzero(mask) for key, mask in self.rows.items()})

    @cached_property
    def fids(self) -> dict[str, set[int]]:
        return {key: set(self.whole.layer(key).table.fids[mask].tolist()) for key, mask in self.affected.items()}


class Change:
    """A data set before and after some edits, and the parts of it that they reach."""

    def __init__(self, result: Result, edits: Mapping[str, Edited]) -> None:
        self._result = result
        self.before = result.data
        self.fids = {key: edit.fids for key, edit in edits.items()}
        bindings = {key: self.before.layer(key).binding for key in edits}
        tables = {key: with_rows(bindings[key].table, edit.rows, edit.fids) for key, edit in edits.items()}
        self.after = self.before.with_bindings({key: replace(bindings[key], table=tables[key]) for key in edits})
        self.roles = {self.before.layer(key).role for key in edits}

    @cached_property
    def streets(self) -> Cut:
        """The whole streets of what was edited, of what an edited alias names, and of what an edited area covers."""
        data = self.after
        seeds = [with_fids(data, self.fids), *map(self._linked_roads, self._versions(Role.ALIASES))]
        seeds.append(near(data, np.concatenate([np.empty((0, 4)), *map(self._changed_area, self._polygon_keys)])))
        named = self._versions(*CUT_ROLES, Role.ALIASES)
        rows = whole_streets(data, either(*seeds), [name for one in named for name in street_names(*one)])
        return Cut(data, rows, rows)

    @cached_property
    def neighborhood(self) -> Cut:
        data, streets = self.after, self.streets
        boxes = [np.empty((0, 4)), *(bounds(layer)[rows] for layer, rows in self._versions(*CUT_ROLES))]
        # A finding's message and fixes draw on the streets of its related features, wherever the edit was on them.
        tied: dict[str, set[int]] = {}
        for finding in self._neighborhood_findings:
            if any(self.reaches(streets, one.layer, one.fid) for one in finding.related) and finding.feature:
                tied.setdefault(finding.feature.layer, set()).add(finding.feature.fid)
        affected = either(streets.rows, near(data, np.concatenate(boxes)), with_fids(data, tied))
        return Cut(data, whole_streets(data, either(affected, near(data, boxes_of(data, affected)))), affected)

    def reaches(self, cut: Cut, key: str, fid: int) -> bool:
        return fid in cut.fids.get(key, ()) or fid in self.fids.get(key, ())

    @property
    def _neighborhood_findings(self) -> list[Finding]:
        outcomes = [one for one in self._result.outcomes.values() if one.rule.reach is Reach.NEIGHBORHOOD]
        return [finding for outcome in outcomes for finding in outcome.findings if finding.related]

    @property
    def _polygon_keys(self) -> list[str]:
        return [key for key in self.fids if self.after.layer(key).spec.geometry is GeometryKind.POLYGON]

    def _versions(self, *roles: Role) -> list[tuple[Layer, Array]]:
        """The edited rows of those layers, as they were and as they are."""
        layers = [one for data in (self.before, self.after) for one in data.with_roles(*roles) if one.key in self.fids]
        return [(layer, np.flatnonzero(np.isin(layer.table.fids, list(self.fids[layer.key])))) for layer in layers]

    def _linked_roads(self, version: tuple[Layer, Array]) -> Rows:
        (aliases, rows), roads = version, self.after.get(Role.ROADS)
        if roads is None:
            return with_fids(self.after, {})
        return {**with_fids(self.after, {}), roads.key: mask_of(linked_roads(aliases.take(rows), roads)[1], len(roads))}

    def _changed_area(self, key: str) -> Array:
        """Boxes around where an edited polygon was or is; only around the difference, if it was just reshaped."""
        old, new = self.before.layer(key), self.after.layer(key)
        areas = []
        for fid in self.fids[key]:
            rows = [(layer, layer.table.row_of(fid)) for layer in (old, new)]
            shapes = [layer.placed.geometry[row] for layer, row in rows if row is not None]
            values = [
                [column[row] for column in layer.table.columns.values()] for layer, row in rows if row is not None
            ]
            is_reshaped = len(values) == 2 and values[0] == values[1] and None not in shapes
            areas += list(shapely.get_parts(shapely.symmetric_difference(*shapes))) if is_reshaped else shapes
        return np.asarray(shapely.bounds(np.array(areas, object))).reshape(-1, 4)


def _updated(outcome: Outcome, change: Change, progress: Progress) -> Outcome:
    rule = outcome.rule
    if not change.roles & _roles_read_by(rule):
        return outcome
    if rule.reach is Reach.LAYER or outcome.reason:
        return run_rule(change.after, rule, progress)
    cut = change.neighborhood if rule.reach is Reach.NEIGHBORHOOD else change.streets
    fresh = run_rule(cut.data, rule, progress)
    # A habit of the whole layer stands in for findings on its rows, so when one comes or goes, any row may change.
    if fresh.reason or _layer_findings(fresh) != _layer_findings(outcome):
        return run_rule(change.after, rule, progress)

    def is_renewed(finding: Finding) -> bool:
        feature = finding.feature
        return feature is None or feature.layer not in cut.rows or change.reaches(cut, feature.layer, feature.fid)

    kept = [finding for finding in outcome.findings if not is_renewed(finding)]
    return Outcome(rule, with_unique_ids([*kept, *filter(is_renewed, fresh.findings)]))


def _roles_read_by(rule: Rule) -> set[Role]:
    return {*rule.reads, *(_COUNTED_FROM if rule.affects_addresses else ())}


def _layer_findings(outcome: Outcome) -> set[str]:
    return {finding.id for finding in outcome.findings if finding.feature is None}
