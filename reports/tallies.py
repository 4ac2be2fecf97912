"""A result's findings, counted by rule and by layer."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ..model.finding import Finding, Status
from ..model.language import tr, translatable
from ..model.vocabulary import Severity
from ..rules.causes import causes_of
from ..rules.declaration import Rule
from ..rules.result import Result, RuleStatus

KINDS = (*Severity, Status.EXCEPTED)
_LABELS = {  # for one, and for a count
    "error": (translatable("Error"), translatable("Errors")),
    "warning": (translatable("Warning"), translatable("Warnings")),
    "notice": (translatable("Notice"), translatable("Notices")),
    "excepted": (translatable("Excepted"), translatable("Excepted")),
}


def kind_of(finding: Finding) -> str:
    """Its severity, unless it is excepted."""
    return finding.severity if finding.status is Status.OPEN else finding.status


def label(kind: str, plural: bool = False) -> str:
    return tr(_LABELS[kind][plural])


@dataclass
class RuleTally:
    rule: Rule
    section: str
    open: list[Finding] = field(default_factory=list)  # the worst first
    excepted: int = 0
    causes: list[list[Finding]] = field(default_factory=list)  # the open ones that its findings lead

    @property
    def kind(self) -> str:
        return self.open[0].severity if self.open else Status.EXCEPTED

    @cached_property
    def by_severity(self) -> dict[str, int]:
        """A rule may grade some findings as milder than others."""
        return Counter(finding.severity for finding in self.open)

    @property
    def worst_causes(self) -> list[list[Finding]]:
        return sorted(self.causes, key=lambda cause: (cause[0].severity.rank, -addresses_of(cause), -len(cause)))

    @property
    def addresses(self) -> int:
        """An address counts once for each finding that affects it."""
        return sum(finding.addresses or 0 for finding in self.open)


def addresses_of(cause: Sequence[Finding]) -> int:
    """Its rules see the same addresses, so the one that sees the most counts."""
    by_rule: Counter[str] = Counter()
    for finding in cause:
        by_rule[finding.rule] += finding.addresses or 0
    return max(by_rule.values())


def rule_tallies(result: Result) -> list[RuleTally]:
    """The rules that have findings: by severity, then by the addresses that they affect, then by their count."""
    policy = result.data.profile.policy
    tallies = {code: RuleTally(one.rule, policy(code).section) for code, one in result.outcomes.items() if one.findings}
    causes = causes_of(result)
    for finding in result.findings:
        if finding.status is Status.OPEN:
            tallies[finding.rule].open.append(finding)
            together = causes.findings_with(finding)
            if together[0] is finding:
                tallies[finding.rule].causes.append([one for one in together if one.status is Status.OPEN])
        else:
            tallies[finding.rule].excepted += 1
    return sorted(tallies.values(), key=lambda one: (KINDS.index(one.kind), -one.addresses, -len(one.open)))


def layer_tallies(result: Result) -> dict[str, Counter[str]]:
    """Counts of each kind by the layer's key, which is empty for findings about no layer."""
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for finding in result.findings:
        tallies[finding.layer_key][kind_of(finding)] += 1
    return tallies


def skipped_by_reason(result: Result) -> dict[str, list[Rule]]:
    skipped = defaultdict(list)
    for outcome in result.with_status(RuleStatus.SKIPPED):
        skipped[outcome.skipped].append(outcome.rule)
    return dict(skipped)
