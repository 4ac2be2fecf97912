"""What a run of the rules came to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from enum import auto
from functools import cached_property

import numpy as np

from ..model.column import Column
from ..model.dataset import Dataset
from ..model.finding import Finding, Status
from ..model.vocabulary import Severity, Word
from .declaration import Group, Rule
from .input.gaps import UNREAD, UNRECOGNIZED, Gap, gaps_of, rules_in_force


class Verdict(Word):
    PASSED = auto()
    FAILED = auto()
    INCOMPLETE = auto()  # something was not seen, whatever else was found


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
    def kinds(self) -> Column:
        """Each finding's severity, unless it is excepted."""
        is_open = Status.OPEN  # looking up a member costs more than the rest of the loop
        return Column.of([one.severity if one.status is is_open else one.status for one in self.findings])

    @cached_property
    def counts(self) -> Counter[str]:
        """Of each kind."""
        return Counter(dict(zip(self.kinds.values[1:], np.bincount(self.kinds.codes)[1:].tolist())))

    @property
    def open_count(self) -> int:
        return len(self.findings) - self.counts[Status.EXCEPTED]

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
        kinds = (*Severity, Status.EXCEPTED)
        return {str(kind): sum(outcome.counts[kind] for outcome in self.outcomes.values()) for kind in kinds}

    def with_status(self, status: RuleStatus) -> list[Outcome]:
        return [outcome for outcome in self.outcomes.values() if outcome.status is status]

    @cached_property
    def gaps(self) -> list[Gap]:
        """What the rules of this run needed and could not see, less what the user has accepted."""
        findings = (
            one for code in (UNREAD, UNRECOGNIZED) if code in self.outcomes for one in self.outcomes[code].findings
        )
        accepted = {one.message for one in findings if one.status is Status.EXCEPTED}
        codes = rules_in_force(self.data, self.outcomes)
        return [gap for gap in gaps_of(self.data) if gap.concerns(codes) and gap.message not in accepted]

    @property
    def checked_nothing(self) -> bool:
        outcomes = [one for one in self.outcomes.values() if one.rule.group is not Group.INPUT]
        return all(one.skipped for one in outcomes or self.outcomes.values())

    @property
    def verdict(self) -> Verdict:
        if self.gaps or self.checked_nothing:
            return Verdict.INCOMPLETE
        return Verdict.FAILED if self.counts[Severity.ERROR] or self.with_status(RuleStatus.CRASHED) else Verdict.PASSED

    @property
    def passed(self) -> bool:
        return self.verdict is Verdict.PASSED
