"""The verdict in words, for the log and the top of the report."""

from __future__ import annotations

from ..model.finding import Status
from ..model.language import figure, tr
from ..model.vocabulary import Severity
from ..model.wording import without_telephone_numbers
from ..rules.causes import causes_of
from ..rules.input.unseen import filter_sentence
from ..rules.result import Result, RuleStatus, Verdict
from .tallies import rule_tallies, skipped_by_reason


def is_good(result: Result) -> bool:
    return result.passed


def verdict_line(result: Result) -> str:
    verdict = {
        Verdict.PASSED: tr("PASSED against {profile}"),
        Verdict.FAILED: tr("FAILED against {profile}"),
        Verdict.INCOMPLETE: tr("INCOMPLETE against {profile}"),
    }[result.verdict]
    counts = tr("errors: {error:,}, warnings: {warning:,}, notices: {notice:,}, excepted: {excepted:,}")
    return f"{verdict.format(profile=result.data.profile.name)} ({counts.format(**result.counts)})."


def headline(result: Result) -> str:
    errors, causes = result.counts[Severity.ERROR], causes_of(result).counts[Severity.ERROR]
    if result.passed:
        return tr("Passed: no errors")
    if result.verdict is Verdict.INCOMPLETE:
        return tr("Incomplete: not all was checked")
    if not errors:
        return tr("Failed: a rule crashed")
    if causes < errors:
        text = (
            tr("Failed: {count:,} errors with 1 cause")
            if causes == 1
            else tr("Failed: {count:,} errors with {causes:,} causes")
        )
        return text.format(count=errors, causes=causes)
    return tr("Failed: 1 error to fix") if errors == 1 else tr("Failed: {count:,} errors to fix").format(count=errors)


def unchecked_lines(result: Result) -> list[str]:
    """Why the verdict is incomplete, and how to put that right."""
    if result.checked_nothing and not result.gaps:
        return [tr("Nothing was checked: every rule was skipped.")]
    return [without_telephone_numbers(gap.message) for gap in result.gaps]


def reservations(result: Result) -> list[str]:
    """What must stand beside the verdict: what was not checked, and the layers of which only a part was given."""
    filters = (without_telephone_numbers(filter_sentence(one)) for one in result.data.layers if one.table.filter)
    return [*unchecked_lines(result), *filters]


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
    return [*skipped_lines(result), *counts, coverage(result), *reservations(result), verdict_line(result)]
