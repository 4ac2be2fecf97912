"""What a run of the rules came to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from enum import auto
from functools import cached_property

from ..model.dataset import Dataset
from ..model.finding import Finding, Status
from ..model.vocabulary import Severity, Word
from .declaration import Rule


class RuleStatus(Word):
    PASSED = auto()
    FAILED = auto()
    SKIPPED = auto()
    CRASHED = auto()


@dataclass(frozen=True)
class Outcome:
    """One rule's run."""

    rule: Rule
    findings: tuple[Finding, ...] = ()
    skipped: str = ""  # the reason
    crashed: str = ""  # the cause
    traceback: str = ""

    @property
    def reason(self) -> str:
        return self.crashed or self.skipped

    @cached_property
    def open_count(self) -> int:
        return sum(finding.status is Status.OPEN for finding in self.findings)

    @property
    def status(self) -> RuleStatus:
        if self.crashed:
            return RuleStatus.CRASHED
        if self.skipped:
            return RuleStatus.SKIPPED
        return RuleStatus.FAILED if self.open_count else RuleStatus.PASSED


@dataclass(frozen=True, eq=False)
class Result:
    data: Dataset
    outcomes: Mapping[str, Outcome]  # by rule code

    @cached_property
    def findings(self) -> list[Finding]:
        """All of them, the worst first."""
        found = [finding for outcome in self.outcomes.values() for finding in outcome.findings]
        return sorted(found, key=lambda finding: finding.urgency)

    @cached_property
    def counts(self) -> dict[str, int]:
        """Open findings by severity, and the excepted ones."""
        tally: Counter[str] = Counter(
            finding.severity if finding.status is Status.OPEN else finding.status
            for outcome in self.outcomes.values()
            for finding in outcome.findings
        )
        return {str(kind): tally[kind] for kind in (*Severity, Status.EXCEPTED)}

    def with_status(self, status: RuleStatus) -> list[Outcome]:
        return [outcome for outcome in self.outcomes.values() if outcome.status is status]

    @property
    def passed(self) -> bool:
        return not self.counts[Severity.ERROR] and not self.with_status(RuleStatus.CRASHED)
