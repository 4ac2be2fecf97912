"""Findings that one edit or one decision would clear are one cause."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import shapely

from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.finding import Finding, Status
from ..model.settings import Setting
from ..model.vocabulary import Role, Severity
from .attributes.habits import HABIT_FEATURES
from .findings import digest
from .input.mismatch import MISMATCH, explained_rule
from .result import Outcome, Result

DRAWING_HABIT = Setting(
    "drawing_habit_percent",
    5.0,
    "Unsplit junctions, repeated vertices or multipart lines on this share of the roads are one cause.",
)
_MISROUTE, _GAP = "address.misroute", "boundary.gap"
_WAYS_OF_DRAWING = ("network.unsplit", "geometry.repeated-vertex", "geometry.multipart")


@dataclass(frozen=True, eq=False)
class Causes:
    shared: Mapping[str, list[Finding]]  # the causes of several findings, by ID; the finding that leads each is first
    by_finding: Mapping[str, str]  # the IDs of those findings' causes
    counts: Mapping[str, int]  # by the severity of the worst open finding, or else as excepted

    def of(self, finding: Finding) -> str:
        return self.by_finding.get(finding.id, finding.id)

    def findings_with(self, finding: Finding) -> list[Finding]:
        return self.shared.get(self.of(finding), [finding])


@derived
def causes_of(result: Result) -> Causes:
    members: dict[str, list[Finding]] = defaultdict(list)
    mismatches = result.outcomes[MISMATCH].findings if MISMATCH in result.outcomes else ()
    explained = {explained_rule(one): one for one in mismatches}
    for code, outcome in result.outcomes.items():
        if code in explained:
            members[explained[code].id] += [explained[code], *outcome.findings]
        else:
            for cause, findings in (_habits(result.data, outcome) or _by_cause(outcome)).items():
                members[cause] += findings
    _blame_gaps(result, members)
    shared = {cause: sorted(findings, key=_lead) for cause, findings in members.items() if len(findings) > 1}
    counts = Counter(result.counts)
    for findings in shared.values():
        counts.subtract(one.severity if one.status is Status.OPEN else one.status for one in findings[1:])
    by_finding = {one.id: cause for cause, findings in shared.items() for one in findings}
    return Causes(shared, by_finding, {str(kind): counts[kind] for kind in (*Severity, Status.EXCEPTED)})


def _blame_gaps(result: Result, members: dict[str, list[Finding]]) -> None:
    """A point that no polygon holds, because it stands in a gap, is no fault of its own."""
    misroutes, gaps = (result.outcomes[code].findings if code in result.outcomes else () for code in (_MISROUTE, _GAP))
    misroutes = tuple(one for one in misroutes if one.lonlat)
    if not misroutes or not gaps:
        return
    gaps = tuple(sorted(gaps, key=lambda gap: gap.urgency, reverse=True))
    places = shapely.points([one.lonlat for one in misroutes])
    pairs = shapely.STRtree([one.area for one in gaps]).query(places, "within").T.tolist()
    for place, gap in dict(sorted(pairs)).items():
        misroute, cause = misroutes[place], gaps[gap]
        members[misroute.cause] = [one for one in members[misroute.cause] if one is not misroute]
        members[cause.cause] = [*(members[cause.cause] or [cause]), misroute]


def _habits(data: Dataset, outcome: Outcome) -> dict[str, list[Finding]]:
    """A way of drawing that runs through the roads is one decision for the editor, and not thousands."""
    roads, findings = data.get(Role.ROADS), outcome.findings
    if roads is None or outcome.rule.code not in _WAYS_OF_DRAWING:
        return {}
    if len(findings) < data.setting(HABIT_FEATURES) or 100 * len(findings) < data.setting(DRAWING_HABIT) * len(roads):
        return {}
    by_layer = defaultdict(list)
    for finding in findings:
        by_layer[finding.layer_key].append(finding)
    return {digest(["habit", outcome.rule.code, key]): found for key, found in by_layer.items()}


@derived
def _by_cause(outcome: Outcome) -> dict[str, list[Finding]]:
    """Kept on the outcome, because a live update replaces few of them."""
    found = defaultdict(list)
    for finding in outcome.findings:
        if finding.shared_cause:
            found[finding.shared_cause].append(finding)
    return found


def _lead(finding: Finding) -> tuple[object, ...]:
    """The worst open finding leads. Among equals, the one that says why, and not a misroute that follows from it."""
    is_effect = finding.rule == _MISROUTE
    return (
        finding.status is not Status.OPEN,
        finding.severity.rank,
        finding.rule != MISMATCH,
        is_effect,
        finding.urgency,
    )
