"""What a fix or an edit did to the findings, in a sentence."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.finding import Finding, Status
from ...model.language import tr
from ...model.wording import listed
from ...rules.result import Result


def what_happened(before: Result, after: Result, unsaved: Sequence[str]) -> str:
    codes = [code for code, outcome in after.outcomes.items() if before.outcomes.get(code) is not outcome]
    old, new = _open_findings(before, codes), _open_findings(after, codes)
    appeared = sorted((new[one] for one in new.keys() - old.keys()), key=lambda finding: finding.urgency)
    sentences = [tr("Findings cleared: {count:,}.").format(count=len(old.keys() - new.keys()))]
    if appeared:
        text = tr("New: {count:,}, such as “{message}”") if appeared[1:] else tr("New: “{message}”")
        sentences.append(text.format(count=len(appeared), message=appeared[0].message))
    else:
        sentences.append(tr("None is new."))
    if unsaved:
        sentences.append(tr("Not saved yet: {layers}.").format(layers=listed(unsaved)))
    return " ".join(sentences)


def _open_findings(result: Result, codes: Sequence[str]) -> dict[str, Finding]:
    findings = (one for code in codes if code in result.outcomes for one in result.outcomes[code].findings)
    return {one.id: one for one in findings if one.status is Status.OPEN}
