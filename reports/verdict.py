"""The verdict in words, for the log and the top of the report."""

from __future__ import annotations

from ..model.finding import Status
from ..model.language import figure, tr
from ..model.vocabulary import Severity
from ..rules.result import Result, RuleStatus
from .tallies import rule_tallies, skipped_by_reason


def is_good(result: Result) -> bool:
    """Whether it may be shown as a pass. Data also passes when every rule was skipped."""
    return result.passed and _rules_run(result) > 0


def verdict_line(result: Result) -> str:
    if result.passed and not is_good(result):
        return f"{headline(result)}."
    verdict = tr("PASSED against {profile}") if result.passed else tr("FAILED against {profile}")
    counts = tr("errors: {error:,}, warnings: {warning:,}, notices: {notice:,}, excepted: {excepted:,}")
    return f"{verdict.format(profile=result.data.profile.name)} ({counts.format(**result.counts)})."


def headline(result: Result) -> str:
    errors = result.counts[Severity.ERROR]
    if result.passed:
        return tr("Passed: no errors") if is_good(result) else tr("Nothing was checked: every rule was skipped")
    if not errors:
        return tr("Failed: a rule crashed")
    return tr("Failed: 1 error to fix") if errors == 1 else tr("Failed: {count:,} errors to fix").format(count=errors)


def _rules_run(result: Result) -> int:
    return len(result.with_status(RuleStatus.PASSED)) + len(result.with_status(RuleStatus.FAILED))


def coverage(result: Result) -> str:
    skipped, crashed = (len(result.with_status(status)) for status in (RuleStatus.SKIPPED, RuleStatus.CRASHED))
    sentence = tr("Rules run: {run}, skipped: {skipped}, crashed: {crashed}.")
    return sentence.format(run=_rules_run(result), skipped=skipped, crashed=crashed)


def skipped_lines(result: Result) -> list[str]:
    return [
        tr("Skipped ({reason}): {rules}").format(reason=reason, rules=", ".join(rule.code for rule in rules))
        for reason, rules in skipped_by_reason(result).items()
    ]


def log_lines(result: Result) -> list[str]:
    """What was skipped, the counts by rule, and last the verdict."""
    counts = [
        f"{figure(count):>7}  {kind:<8}  {tally.rule.code}: {tr(tally.rule.title)}"
        for tally in rule_tallies(result)
        for kind, count in {**tally.by_severity, Status.EXCEPTED: tally.excepted}.items()
        if count
    ]
    return [*skipped_lines(result), *counts, coverage(result), verdict_line(result)]
