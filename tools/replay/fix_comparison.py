"""Compares what `applyfixes` did to one data set under two versions."""

from __future__ import annotations

from collections import Counter
from typing import Any

from .check_comparison import Finding, compare_failures, matched_share
from .report import Report, counted, failure, times
from .versions import Record


def compare_fixes(report: Report, old_check: Record, old: Record, new_check: Record, new: Record) -> None:
    if failure(old) or failure(new):
        compare_failures(report, "applyfixes", old, new)
    sides = [(check, fixes) for check, fixes in ((old_check, old), (new_check, new)) if not failure(fixes)]
    for level in sides[0][1] if sides else ():
        runs = [fixes[level] for _, fixes in sides]
        report.compare(f"{level} fixes", *(f"{run['fixed']:,} findings fixed" for run in (runs[0], runs[-1])))
        _compare_changes(report, runs[0]["changes"], runs[-1]["changes"])
        effects = [_effects(check, fixes[level]) for check, fixes in sides]
        if any(run["changes"] for run in runs):
            for title in {**effects[0], **effects[-1]}:
                report.compare(f"    {title}", effects[0].get(title, "none"), effects[-1].get(title, "none"))
        report.say(f"    took {times(*(run['seconds'] for run in runs))}")


def caused_findings(before: Record, after: Record) -> list[Finding]:
    """Those that are new in the copy. One whose ID changed only because its feature did is not."""
    ids = {finding["id"] for finding in before["findings"]}
    remaining = {finding["id"] for finding in after["findings"]}
    gone = Counter(_subject(finding) for finding in before["findings"] if finding["id"] not in remaining)
    caused = []
    for finding in after["findings"]:
        if finding["id"] not in ids:
            gone[_subject(finding)] -= 1
            if gone[_subject(finding)] < 0:
                caused.append(finding)
    return caused


def _subject(finding: Finding) -> tuple[Any, ...]:
    return finding["rule"], finding["role"], finding["source_fid"], finding["field"]


def _compare_changes(report: Report, old: list[list[str]], new: list[list[str]]) -> None:
    if new:
        report.say(f"    changes: {counted(Counter(rule for rule, _ in new))}")
    for rule in sorted({rule for rule, _ in (*old, *new)}):
        before, now = (Counter(edit for code, edit in side if code == rule) for side in (old, new))
        came, went = list((now - before).elements()), list((before - now).elements())
        if came or went:
            report.differ(f"    changes of {rule}: {len(came):,} came, {len(went):,} went", len(came) + len(went))
            report.examples("+", came)
            report.examples("-", went)


def _effects(check: Record, run: Record) -> dict[str, str]:
    if "copy_refused" in run:
        return {"THE COPY IS REFUSED": run["copy_refused"]}
    if failure(check):
        return {}
    after = run.get("after", check)
    caused = Counter(f"{finding['rule']} ({finding['severity']})" for finding in caused_findings(check, after))
    effects = {"left": counted(after["summary"]["counts"]), "new findings": counted(caused)}
    if check["matching"]:
        fell = ", FELL" if _matching_fell(check["matching"], after["matching"]) else ""
        effects["points"] = matched_share(after["matching"]) + fell
    return {**effects, "a second run changes": counted(run.get("second_run", {}))}


def _matching_fell(before: dict[str, int], after: dict[str, int] | None) -> bool:
    def shares(counts: dict[str, int]) -> tuple[float, float]:
        return counts["matched"] / counts["addresses"], (counts["matched"] + counts["tied"]) / counts["addresses"]

    return not after or any(now < earlier for earlier, now in zip(shares(before), shares(after)))
