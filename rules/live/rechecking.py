"""Brings each rule's findings up to date, from a run on as small a cut as its reach allows."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial

from ...model.dataset import Dataset
from ...model.finding import Finding
from ...model.fix import AssignId, FeatureRef
from ...model.garbage import collection_paused
from ...model.progress import Progress
from ...model.vocabulary import Meaning, Role
from ..declaration import RULES, Reach, Rule
from ..engine import run_rule
from ..findings import with_unique_ids
from ..result import Outcome, Result
from .change import Change, Edited
from .cut import CUT_ROLES, Cut, features_of, is_on_a_cut_layer
from .finding_index import findings_within
from .layer_facts import upset_rules
from .neighborhood import Neighborhood
from .unaffected_rules import is_unaffected

_COUNTED_FROM = {Role.ROADS, Role.ADDRESSES, Role.ALIASES}  # what the count of addresses on a road depends on


def recheck(result: Result, edits: Mapping[str, Edited], progress: Progress | None = None) -> Result:
    """`edits` are by layer key. Apply the exceptions afterward, as after a full run."""
    return result_after(result, Change(result.data, edits), progress or Progress())


@collection_paused()
def result_after(result: Result, change: Change, progress: Progress) -> Result:
    upset = upset_rules(change)
    left_out = RULES.keys() - result.outcomes.keys()
    outcomes = {}
    for done, (code, outcome) in enumerate(result.outcomes.items()):
        progress.advance(done / len(result.outcomes))
        run = partial(run_rule, rule=outcome.rule, progress=progress, left_out=left_out)
        if not outcome.reason and is_unaffected(code, change):
            outcomes[code] = outcome
            continue
        updated = None if code in upset else _Recheck(outcome, change, run).outcome()
        outcomes[code] = updated or run(change.after)
    return Result(change.after, outcomes)


class _Recheck:
    """For one rule. None, from any step, calls for a run on the whole data set."""

    def __init__(self, old: Outcome, change: Change, run: Callable[[Dataset], Outcome]) -> None:
        self.old = old
        self.rule = old.rule
        self.change = change
        self.run = run
        read = _roles_read_by(old.rule)
        self.edits = {key: edit for key, edit in change.edits.items() if edit.before.role in read}
        self.sees_areas = old.rule.spatial and any(edit in change.polygon_edits for edit in self.edits.values())

    def outcome(self) -> Outcome | None:
        if not self.edits or self._is_unwatched():
            return self.old
        if self.old.reason or self.rule.reach is Reach.LAYER or self.change.is_sweeping:
            return None
        if self.rule.reach is Reach.ROW:
            return self._by_rows()
        if self.rule.reach is Reach.NEIGHBORHOOD:
            neighborhood = Neighborhood(self.old, self.change, self._run)
            return self._merged(neighborhood.outcome(), neighborhood.reached, neighborhood.reaches)
        reached = self.change.streets_and_areas if self.sees_areas else self.change.streets
        return self._merged(self._run(reached.cut), [reached.features])

    def _is_unwatched(self) -> bool:
        watches = self.rule.watches
        if watches is None or any(edit.before.role not in CUT_ROLES for edit in self.edits.values()):
            return False
        if any(edit.changes(*watches) or (self.rule.spatial and edit.changes_shapes) for edit in self.edits.values()):
            return False
        return not any(self.change.is_edited(feature) for one in self.old.findings for feature in _named_in(one))

    def _by_rows(self) -> Outcome | None:
        cut = self.change.rows_and_areas if self.sees_areas else self.change.rows
        if vying := self._vying_for_ids():
            cut |= Cut.with_features(cut.whole, vying)
        if self.sees_areas:
            return self._merged(self._run(cut), [cut])
        fresh = self.run(self.change.focused(cut))
        return self._merged(fresh, [cut], layers={"", *self.change.edits})

    def _vying_for_ids(self) -> list[FeatureRef]:
        """The fix of a faulty ID depends on which IDs are free."""
        fields = {key: one.after.field_name(Meaning.ID) for key, one in self.edits.items() if one.changes(Meaning.ID)}
        return [one.feature for one in self.old.findings if one.feature and fields.get(one.layer_key) == one.field]

    def _run(self, cut: Cut) -> Outcome:
        return self.run(cut.data)

    def _merged(
        self,
        fresh: Outcome,
        reached: Sequence[Cut],
        is_reached: Callable[[Finding], bool] | None = None,
        layers: set[str] | None = None,
    ) -> Outcome | None:
        """The findings on the `reached` features come from the fresh run, or those of them that `is_reached` picks.

        So does whatever is not on a feature of a cut layer, if it is in one of `layers`.
        """

        def is_renewed(finding: Finding) -> bool:
            if is_on_a_cut_layer(finding):
                return is_reached(finding) if is_reached else self.change.reaches(reached[0], finding.feature)
            return layers is None or finding.layer_key in layers

        outdated = list(filter(is_renewed, findings_within(self.old, self.change, *reached)))
        renewed = list(filter(is_renewed, fresh.findings))
        if not renewed and not outdated and not fresh.reason:
            return self.old
        # A habit of a whole layer stands in for findings on its rows, so when one comes or goes, any row may change.
        if fresh.reason or _habits(renewed) != _habits(outdated):
            return None
        gone = set(map(id, outdated))
        return Outcome(
            self.rule, with_unique_ids([*(one for one in self.old.findings if id(one) not in gone), *renewed])
        )


def _roles_read_by(rule: Rule) -> set[Role]:
    return {*rule.reads, *(_COUNTED_FROM if rule.affects_addresses else ())}


def _named_in(finding: Finding) -> list[FeatureRef]:
    """Of many features with one ID, most are only in the fix."""
    edits = finding.fix.edits if finding.fix else ()
    return [*features_of(finding), *(edit.feature for edit in edits if isinstance(edit, AssignId))]


def _habits(findings: Iterable[Finding]) -> set[str]:
    return {
        finding.id.partition("-")[0] for finding in findings if finding.feature is None and finding.role in CUT_ROLES
    }
