"""Brings each rule's findings up to date, from a run on as small a cut as its reach allows."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from ...model.finding import Finding
from ...model.fix import FeatureRef
from ...model.progress import Progress
from ...model.vocabulary import Meaning, Role
from ..declaration import Reach, Rule
from ..engine import run_rule
from ..findings import with_unique_ids
from ..result import Outcome, Result
from .change import Change, Edited
from .cut import CUT_ROLES, Cut
from .layer_facts import upset_rules
from .street_names import named, names_of, with_other_names
from .surroundings import around

_COUNTED_FROM = {Role.ROADS, Role.ADDRESSES, Role.ALIASES}  # what the count of addresses on a road depends on


def recheck(result: Result, edits: Mapping[str, Edited], progress: Progress | None = None) -> Result:
    """`edits` are by layer key. Apply the exceptions afterward, as after a full run."""
    progress = progress or Progress()
    change = Change(result.data, edits)
    upset = upset_rules(change)
    outcomes = {}
    for done, (code, outcome) in enumerate(result.outcomes.items()):
        progress.advance(done / len(result.outcomes))
        updated = None if code in upset else _Recheck(outcome, change, progress).outcome()
        outcomes[code] = updated or run_rule(change.after, outcome.rule, progress)
    return Result(change.after, outcomes)


class _Recheck:
    """For one rule. None, from any step, calls for a run on the whole data set."""

    def __init__(self, old: Outcome, change: Change, progress: Progress) -> None:
        self.old = old
        self.rule = old.rule
        self.change = change
        self.progress = progress
        read = _roles_read_by(old.rule)
        self.edits = {key: edit for key, edit in change.edits.items() if edit.before.role in read}
        self.sees_areas = old.rule.spatial and any(edit in change.polygon_edits for edit in self.edits.values())

    def outcome(self) -> Outcome | None:
        if not self.edits or self._is_unwatched():
            return self.old
        if self.old.reason or self.rule.reach is Reach.LAYER:
            return None
        if self.rule.reach is Reach.ROW:
            return self._by_rows()
        if self.rule.reach is Reach.NEIGHBORHOOD:
            return self._by_neighborhood()
        reached = self.change.streets_and_areas if self.sees_areas else self.change.streets
        return self._merged(self._run(reached.cut), lambda finding: self._is_in(reached.features, finding.feature))

    def _is_unwatched(self) -> bool:
        watches = self.rule.watches
        if watches is None or any(edit.before.role not in CUT_ROLES for edit in self.edits.values()):
            return False
        if any(edit.changes(*watches) or (self.rule.spatial and edit.changes_shapes) for edit in self.edits.values()):
            return False
        return not any(self._is_edited(feature) for finding in self.old.findings for feature in _features(finding))

    def _by_rows(self) -> Outcome | None:
        cut = self.change.rows_and_areas if self.sees_areas else self.change.rows
        if vying := self._vying_for_ids():
            cut |= Cut.with_features(cut.whole, vying)
        if self.sees_areas:
            return self._merged(self._run(cut), lambda finding: self._is_in(cut, finding.feature))
        fresh = run_rule(self.change.focused(cut), self.rule, self.progress)
        return self._merged(fresh, lambda finding: self._is_in(cut, finding.feature), {"", *self.change.edits})

    def _vying_for_ids(self) -> list[FeatureRef]:
        """The fix of a faulty ID depends on which IDs are free."""
        fields = {
            key: edit.after.field_name(Meaning.ID) for key, edit in self.edits.items() if edit.changes(Meaning.ID)
        }
        return [one.feature for one in self.old.findings if one.feature and fields.get(one.layer_key) == one.field]

    def _by_neighborhood(self) -> Outcome | None:
        """The first run only screens. What it finds, and what was found before, is judged with all that it needs."""
        reached = self.change.neighborhood

        def is_reached(finding: Finding) -> bool:
            return any(self._is_in(reached.features, feature) for feature in _features(finding))

        screened = self._run(reached.cut)
        settled = [finding for finding in screened.findings if not _is_on_a_cut_layer(finding)]
        suspects = [
            one for one in (*self.old.findings, *screened.findings) if _is_on_a_cut_layer(one) and is_reached(one)
        ]
        confirmed: list[Finding] = []
        cut = Cut.of(self.change.after, {})
        while suspects:
            streets, needed = self._needed_for(suspects)
            if needed <= cut:
                break
            cut |= needed
            fresh = self._run(cut)
            if fresh.reason:
                return None
            confirmed = [one for one in fresh.findings if one.feature and one.feature in streets and is_reached(one)]
            suspects += confirmed
        return self._merged(replace(screened, findings=(*settled, *confirmed)), is_reached)

    def _needed_for(self, findings: Sequence[Finding]) -> tuple[Cut, Cut]:
        """The whole streets that the findings are on, and all that they draw on."""
        data = self.change.after
        # A point's finding draws on the ranges of a road that it names, but not on that road's other points.
        subjects = (one for finding in findings for one in _features(finding) if one.layer == finding.layer_key)
        features = Cut.with_features(data, (one for finding in findings for one in _features(finding)))
        names = with_other_names(names_of(Cut.with_features(data, subjects).rows), data)
        streets = named(
            data, names, [role for role in (Role.ROADS, Role.ADDRESSES) if role in _roles_read_by(self.rule)]
        )
        return streets, streets | around(features) | named(
            data, with_other_names(names_of(features.rows), data), [Role.ROADS]
        )

    def _run(self, cut: Cut) -> Outcome:
        return run_rule(cut.data, self.rule, self.progress)

    def _merged(
        self, fresh: Outcome, is_reached: Callable[[Finding], bool], layers: set[str] | None = None
    ) -> Outcome | None:
        """Whatever is not on a feature of a cut layer comes from the fresh run too, if it is in one of `layers`."""

        def is_renewed(finding: Finding) -> bool:
            if _is_on_a_cut_layer(finding):
                return is_reached(finding)
            return layers is None or finding.layer_key in layers

        kept = [finding for finding in self.old.findings if not is_renewed(finding)]
        findings = with_unique_ids([*kept, *filter(is_renewed, fresh.findings)])
        # A habit of a whole layer stands in for findings on its rows, so when one comes or goes, any row may change.
        if fresh.reason or _habits(findings) != _habits(self.old.findings):
            return None
        return Outcome(self.rule, findings)

    def _is_in(self, cut: Cut, feature: FeatureRef | None) -> bool:
        return feature is not None and (feature in cut or self._is_edited(feature))

    def _is_edited(self, feature: FeatureRef) -> bool:
        return feature.layer in self.change.edits and feature.fid in self.change.edits[feature.layer].fids


def _roles_read_by(rule: Rule) -> set[Role]:
    return {*rule.reads, *(_COUNTED_FROM if rule.affects_addresses else ())}


def _features(finding: Finding) -> tuple[FeatureRef, ...]:
    return (finding.feature, *finding.related) if finding.feature else finding.related


def _is_on_a_cut_layer(finding: Finding) -> bool:
    return finding.feature is not None and finding.role in CUT_ROLES


def _habits(findings: Iterable[Finding]) -> set[str]:
    return {finding.id for finding in findings if finding.feature is None and finding.role in CUT_ROLES}
