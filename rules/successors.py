"""Checks the features that take effect later, each among those that will be in force with it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..model.dataset import Dataset
from ..model.finding import Finding
from ..model.language import tr
from ..model.progress import Progress
from ..model.scope import in_scope, is_submitted, stamps
from ..model.vocabulary import Meaning
from .declaration import Rule
from .engine import run_rules
from .exceptions import Acceptance, apply_exceptions
from .result import Outcome, Result


def check_with_successors(
    data: Dataset, rules: Sequence[Rule] | None, exceptions: Sequence[Acceptance], progress: Progress
) -> Result:
    """Today's findings, and those that only arise once a successor takes effect."""
    share = 1 / (len(changeovers(data)) + 1)
    today = apply_exceptions(run_rules(data, rules, progress.part(0, share)), exceptions)
    return _with_successors(today, exceptions, progress.part(share, 1))


def later_findings(today: Result, exceptions: Sequence[Acceptance], progress: Progress) -> list[Finding]:
    """Only those that successors add, for the dock, whose live checks know nothing of them."""
    outcomes = _with_successors(today, exceptions, progress).outcomes
    return [one for code, known in today.outcomes.items() for one in outcomes[code].findings[len(known.findings) :]]


def with_findings(result: Result, findings: Sequence[Finding]) -> Result:
    outcomes = dict(result.outcomes)
    for code in {one.rule for one in findings}:
        added = (one for one in findings if one.rule == code)
        outcomes[code] = replace(outcomes[code], findings=(*outcomes[code].findings, *added), skipped="")
    return Result(result.data, outcomes) if findings else result


def _with_successors(result: Result, exceptions: Sequence[Acceptance], progress: Progress) -> Result:
    data, rules = result.data, [one.rule for one in result.outcomes.values()]
    moments = changeovers(data)
    for done, moment in enumerate(moments):
        part = progress.part(done / len(moments), (done + 1) / len(moments))
        later = apply_exceptions(run_rules(data.as_of(moment), rules, part), exceptions)
        outcomes = {code: _joined(one, later.outcomes[code], moment) for code, one in result.outcomes.items()}
        result = Result(data, outcomes)
    return result


def changeovers(data: Dataset) -> list[np.datetime64]:
    """As few moments as have each successor in scope at one of them, in order."""
    bindings = [layer.binding for layer in data.layers if layer.out_of_scope]
    effective = [stamps(one, Meaning.EFFECTIVE) for one in bindings]
    unchecked = [is_submitted(one, data.now) & ~in_scope(one, data.now) for one in bindings]
    moments = []
    while any(rows.any() for rows in unchecked):
        moments.append(max(dates[rows].max() for dates, rows in zip(effective, unchecked) if rows.any()))
        unchecked = [rows & ~in_scope(one, moments[-1]) for one, rows in zip(bindings, unchecked)]
    return moments[::-1]


def _joined(known: Outcome, later: Outcome, moment: np.datetime64) -> Outcome:
    if known.crashed or later.crashed:
        return known if known.crashed else replace(later, findings=known.findings)
    day = str(moment.astype("datetime64[D]"))
    seen = {(one.id.partition("@")[0], one.feature, one.status) for one in known.findings}
    taken = {one.id for one in known.findings}
    added = tuple(
        replace(
            one,
            id=f"{one.id}@{day}" if one.id in taken else one.id,
            message=tr("As of {date}: {message}").format(date=day, message=one.message),
            fixes=(),  # they can only be tried on the features that are in scope today
        )
        for one in later.findings
        if (one.id, one.feature, one.status) not in seen
    )
    return replace(known, findings=(*known.findings, *added), skipped="") if added else known
