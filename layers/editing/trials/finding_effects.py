"""The findings that came and went. One whose ID changed only because its feature did has done neither."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ....model.dataset import Dataset
from ....model.finding import Finding, Status
from ....rules.result import Outcome, Result
from .effects import Effect, Feature, Kind, Originals, named_by


def finding_effects(before: Result, after: Result, originals: Originals) -> Iterator[Effect]:
    for code, new in after.outcomes.items():
        old = before.outcomes[code]
        if new.crashed and not old.crashed:
            yield Effect(Kind.CRASHED, frozenset())
        elif new is not old and new.rule.family != "input":  # those are about the reading, which a fix leaves alone
            for effect in _of_one_rule(old, new, originals):
                is_uncovered = effect.finding and (old.skipped or _is_in_a_new_field(effect.finding, before.data))
                yield effect._replace(kind=Kind.REPEATED) if effect.kind is Kind.ADDED and is_uncovered else effect


def _is_in_a_new_field(finding: Finding, before: Dataset) -> bool:
    if not finding.layer_key or not finding.field:
        return False
    return not all(map(before.layer(finding.layer_key).table.field_named, finding.field.split(",")))


def _of_one_rule(old: Outcome, new: Outcome, originals: Originals) -> Iterator[Effect]:
    was_open, is_open = ({one.id: one for one in run.findings if one.status is Status.OPEN} for run in (old, new))
    # Findings that share an ID are numbered anew when one of them goes.
    lasting = {key for key, one in is_open.items() if key in was_open and was_open[key].feature == one.feature}
    gone = {key: one for key, one in was_open.items() if key not in lasting}
    come = [one for key, one in is_open.items() if key not in lasting]
    if old.counts[Status.EXCEPTED]:
        standing = {one.id for one in new.findings}
        gone.update((one.id, one) for one in old.findings if one.id not in standing)
    earlier = _Earlier(old.findings if come else (), originals)
    for finding in come:
        forms = earlier.forms_of(finding)
        replaced = next((one for one in forms if one.id in gone and one.status is Status.OPEN), None)
        if replaced:
            del gone[replaced.id]
        else:
            features = named_by(finding, originals)
            is_known = finding.feature and any(features <= named_by(one, {}) for one in forms)
            for accepted in (one for one in forms if one.status is Status.EXCEPTED):
                gone.pop(accepted.id, None)
            yield Effect(Kind.REPEATED if is_known else Kind.ADDED, features, finding)
    for finding in gone.values():
        yield Effect(Kind.CLEARED, named_by(finding, {}), finding)


class _Earlier:
    """One rule's findings before the fixes."""

    def __init__(self, findings: Sequence[Finding], originals: Originals) -> None:
        self._originals = originals
        self._by_feature: dict[Feature | None, list[Finding]] = defaultdict(list)
        for finding in findings:
            for feature in named_by(finding, {}) if finding.feature else (None,):
                self._by_feature[feature].append(finding)

    def forms_of(self, finding: Finding) -> list[Finding]:
        """Those that it may be a new form of, the likeliest first."""
        if finding.feature is None:
            return [one for one in self._by_feature[None] if _is_on_the_same_place(one, finding)]
        subject = self._originals.get(finding.feature[:2], finding.feature[:2])
        features = named_by(finding, self._originals)

        def is_alike(one: Finding) -> bool:
            if one.feature and one.feature[:2] == subject and one.field == finding.field:
                return True
            return bool(one.related and finding.related) and features <= named_by(one, {})

        alike = filter(is_alike, self._by_feature[subject])
        return sorted(alike, key=lambda one: (not features <= named_by(one, {}), _degrees_apart(one, finding)))


def _is_on_the_same_place(one: Finding, other: Finding) -> bool:
    if (one.layer_key, one.field) != (other.layer_key, other.field):
        return False
    return one.area is None or other.area is None or bool(one.area.intersects(other.area))


def _degrees_apart(one: Finding, other: Finding) -> float:
    return abs(complex(*one.lonlat) - complex(*other.lonlat)) if one.lonlat and other.lonlat else 0.0
