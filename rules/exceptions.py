"""Findings that an editor has accepted. An exception lapses when it expires, or when what it was about changes."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import shapely

from ..addressing.identity import place_names
from ..model.arrays import Array
from ..model.dataset import Dataset
from ..model.finding import Finding, Status
from ..model.fix import FeatureRef
from ..model.plane import to_lonlat
from ..model.text import as_text
from ..model.vocabulary import GeometryKind
from .declaration import RULES
from .exception_marks import has_marks, is_marked
from .findings import digest
from .result import Outcome, Result

_DEGREE_DECIMALS = 6  # about ten centimeters


@dataclass(frozen=True)
class Acceptance:
    """One exception. The last three fields help a person who reads the table, and find a finding whose ID moved."""

    finding_id: str
    rule: str
    fingerprint: str  # empty holds whatever the values are
    reason: str
    author: str
    accepted: date | None
    expires: date | None = None  # the last day on which it holds
    layer: str = ""
    feature_id: str = ""
    message: str = ""


def accept(data: Dataset, finding: Finding, reason: str, author: str, expires: date | None = None) -> Acceptance:
    feature_id = finding.feature.feature_id if finding.feature else ""
    about = finding.id, finding.rule, fingerprint(data, finding)
    return Acceptance(*about, reason, author, _today(data), expires, finding.layer, feature_id, finding.message)


def apply_exceptions(result: Result, exceptions: Iterable[Acceptance] = ()) -> Result:
    """The result with each finding's status set by these exceptions and by the marks in the data, and by no others."""
    today = _today(result.data)
    in_force = {one.finding_id: one for one in exceptions if one.expires is None or one.expires >= today}
    outcomes = {code: _judged(result.data, outcome, in_force) for code, outcome in result.outcomes.items()}
    return Result(result.data, outcomes)


def fingerprint(data: Dataset, finding: Finding) -> str:
    """Stands for the values and the geometry that the finding is about, in any language and any order of rows."""
    parts = [finding.value]
    if finding.area is not None:
        parts += _outline(shapely.get_coordinates(finding.area))
    for feature in (*filter(None, [finding.feature]), *finding.related):
        parts += _state(data, finding, feature)
    return digest(parts)


def _judged(data: Dataset, outcome: Outcome, in_force: Mapping[str, Acceptance]) -> Outcome:
    """The same object if no status changes, so that what was worked out from it is kept."""
    code, excepted = outcome.rule.code, Status.EXCEPTED
    marked = has_marks(data, code)
    if not outcome.counts[excepted] and not marked and all(one.rule != code for one in in_force.values()):
        return outcome
    accepted = {one.id: "" for one in outcome.findings if one.id in in_force and _holds(data, one, in_force[one.id])}
    unused = [one for one in in_force.values() if one.rule == code and one.finding_id not in accepted]
    if unused:
        accepted |= _renamed(data, [one for one in outcome.findings if one.id not in accepted], unused)
    if marked:
        accepted = {one.id: "" for one in outcome.findings if is_marked(data, one)} | accepted
    before = {one.id: one.accepted_as for one in outcome.findings if one.status is excepted}
    changed = {finding_id for finding_id, _ in accepted.items() ^ before.items()}
    if not changed:
        return outcome
    findings = (
        replace(one, status=excepted if one.id in accepted else Status.OPEN, accepted_as=accepted.get(one.id, ""))
        if one.id in changed
        else one
        for one in outcome.findings
    )
    return replace(outcome, findings=tuple(findings))


def _renamed(data: Dataset, findings: Sequence[Finding], exceptions: Sequence[Acceptance]) -> dict[str, str]:
    """The findings that were accepted under another ID, each with that ID.

    An ID moves when other fields are read, or when findings that share one are numbered anew.
    """
    by_clue = defaultdict(list)
    for exception in exceptions:
        for clue in (_stem(exception.finding_id), exception.message):
            by_clue[clue].append(exception)
    pairs = set()
    for finding in findings:
        alike = (*by_clue.get(_stem(finding.id), ()), *by_clue.get(finding.message, ()))
        own = fingerprint(data, finding) if alike else ""
        pairs |= {
            (finding.id, one.finding_id) for one in alike if one.fingerprint == own and _is_about(data, finding, one)
        }
    claims = Counter(stored for _, stored in pairs)
    return {finding_id: stored for finding_id, stored in sorted(pairs) if claims[stored] == 1}


def _stem(finding_id: str) -> str:
    return finding_id.partition("-")[0]


def _is_about(data: Dataset, finding: Finding, exception: Acceptance) -> bool:
    """Equal values are not enough: the next feature along the street often has them too."""
    feature, is_spatial = finding.feature, RULES[finding.rule].spatial
    if feature is None or exception.layer != finding.layer:
        return False
    if _stem(exception.finding_id) == _stem(finding.id):
        return is_spatial or exception.message == finding.message
    if not exception.feature_id:
        return is_spatial and bool(data.layer(feature.layer).crs)  # the fingerprint has its geometry
    table = data.layer(feature.layer).table
    row = table.row_of(feature.fid)
    values = (as_text(column[row]).strip() for column in table.columns.values()) if row is not None else ()
    return exception.feature_id != feature.feature_id and exception.feature_id in values


def _holds(data: Dataset, finding: Finding, exception: Acceptance) -> bool:
    return exception.fingerprint in ("", fingerprint(data, finding))


def _state(data: Dataset, finding: Finding, feature: FeatureRef) -> list[str]:
    layer = data.layer(feature.layer)
    row = layer.table.row_of(feature.fid)
    if row is None:
        return []
    fields = filter(None, map(layer.table.field_named, finding.field.split(",")))
    state = [as_text(layer.table.columns[field.name][row]) for field in fields]
    # A boundary reaches far, and a change at its other end has nothing to do with this fault.
    is_only_nearby = layer.spec.geometry is GeometryKind.POLYGON and (finding.area or feature != finding.feature)
    if RULES[finding.rule].spatial and layer.crs and layer.table.shapes is not None and not is_only_nearby:
        stored = shapely.get_coordinates(layer.table.shapes.take(np.array([row])).flat)
        state += _outline(to_lonlat(stored, layer.crs))
    return state


def _outline(lonlat: Array) -> list[str]:
    """Sorted, because formats start and turn a ring differently."""
    return sorted(set(place_names(lonlat, _DEGREE_DECIMALS)))


def _today(data: Dataset) -> date:
    return date.fromisoformat(str(data.now.astype("datetime64[D]")))
