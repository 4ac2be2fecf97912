"""Checks a `NEIGHBORHOOD` rule again in two steps.

Where every town has a Main Street, the whole streets of all that is near an edit are much of the county. So first
runs only screen. What they find, and what was found before, is then judged with all that it draws on.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...model.finding import Finding
from ...model.fix import AddFeature, FeatureRef
from ...model.vocabulary import Role
from ..result import Outcome
from .change import Change
from .cut import Cut, features_of, is_on_a_cut_layer
from .finding_index import findings_within
from .street_names import named, names_of, with_other_names
from .surroundings import around


class Neighborhood:
    def __init__(self, old: Outcome, change: Change, run: Callable[[Cut], Outcome]) -> None:
        self._old = old
        self._change = change
        self._run = run
        self._only_points = change.roles == {Role.ADDRESSES}
        self.reached = change.streets.features, change.surroundings.features

    def reaches(self, finding: Finding) -> bool:
        features = _with_their_points(finding) if self._only_points else features_of(finding)
        return any(self._change.reaches(cut, feature) for cut in self.reached for feature in features)

    def outcome(self) -> Outcome:
        """Right for the findings that the change reaches, and for those that are on no feature of a cut layer."""
        old = Outcome(self._old.rule, tuple(findings_within(self._old, self._change, *self.reached)))
        runs = [old, *map(self._run, self._screens())]
        settled = [one for one in runs[-1].findings if not is_on_a_cut_layer(one)]
        suspects = [one for run in runs for one in run.findings if is_on_a_cut_layer(one) and self.reaches(one)]
        confirmed: list[Finding] = []
        cut = Cut.of(self._change.after, {})
        while suspects:
            streets, needed = self._needed_for(suspects)
            if needed <= cut:
                break
            cut |= needed
            runs.append(self._run(cut))
            confirmed = [one for one in runs[-1].findings if one.feature and one.feature in streets]
            suspects += filter(self.reaches, confirmed)
        failed = [run for run in runs if run.reason]
        return failed[0] if failed else Outcome(self._old.rule, (*settled, *confirmed))

    def _screens(self) -> list[Cut]:
        needs = self._old.rule.needs
        if self._only_points and Role.ROADS in needs and Role.ADDRESSES not in needs:
            return []  # points put no road at fault
        return [self._change.streets.cut, self._change.surroundings.cut]

    def _needed_for(self, findings: Sequence[Finding]) -> tuple[Cut, Cut]:
        """The streets that the findings are on, and all that they draw on."""
        data = self._change.after
        features = Cut.with_features(data, (feature for finding in findings for feature in features_of(finding)))
        inhabited = Cut.with_features(
            data, (feature for finding in findings for feature in _with_their_points(finding))
        )
        streets = named(data, with_other_names(names_of(features.rows), data), Role.ROADS)
        streets |= named(data, with_other_names(names_of(inhabited.rows), data), Role.ADDRESSES)
        return streets, streets | around(features)


def _with_their_points(finding: Finding) -> list[FeatureRef]:
    """The features whose streets' address points the finding draws on.

    That of a point needs only the ranges of a road that it names. That of a road needs points for a count or a split.
    """
    if finding.rule == "address.street-unknown":  # its fix must not repeat an address of the road that it names
        return list(features_of(finding))
    if finding.role is Role.ADDRESSES:
        return [feature for feature in features_of(finding) if feature.layer == finding.layer_key]
    split = [edit.copy_of for fix in finding.fixes for edit in fix.edits if isinstance(edit, AddFeature)]
    return split if finding.addresses is None or finding.feature is None else [finding.feature, *split]
