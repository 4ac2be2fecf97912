"""Compares two validations of one data set."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Mapping
from typing import Any

from .report import Report, counted, failure, times
from .versions import Record

Finding = dict[str, Any]  # a row of FINDINGS

_NAMED_CHANGES = ("message", "severity", "fix")
_SUMMARY_KEYS_SHOWN = ("format", "profile", "passed", "verdict", "counts", "causes", "conventions", "rules", "notes")


def findings_by_id(record: Record) -> dict[str, Finding]:
    return {finding["id"]: finding for finding in record.get("findings", ())}


def compare_checks(report: Report, old: Record, new: Record) -> None:
    if failure(old) or failure(new):
        compare_failures(report, "validate", old, new)
        if not failure(old) or not failure(new):
            _describe_alone(report, old if failure(new) else new)
        return
    _compare_summaries(report, old["summary"], new["summary"])
    _compare_fields(report, old["fields"], new["fields"])
    if old["matching"] or new["matching"]:
        report.compare("points", matched_share(old["matching"]), matched_share(new["matching"]))
    _compare_findings(report, findings_by_id(old), findings_by_id(new))
    report.say(f"validate took {times(old['seconds'], new['seconds'])}")


def compare_failures(report: Report, title: str, old: Record, new: Record) -> None:
    if "crashed" in new:  # It is never "no difference", even if both crash alike.
        report.differ(f"{title}: {failure(old) or 'ran'} => CRASHED\n{new['crashed']}")
    else:
        report.compare(title, failure(old) or "ran", failure(new) or "ran")


def matched_share(matching: Mapping[str, int] | None) -> str:
    if not matching:
        return "not matched"
    matched, tied, addresses = (matching[name] for name in ("matched", "tied", "addresses"))
    return f"{matched / addresses:.2%} matched ({matched:,} of {addresses:,}; {tied:,} more are tied)"


def _verdict(summary: Mapping[str, Any]) -> str:
    verdict = summary.get("verdict") or ("passed" if summary["passed"] else "failed")
    return f"{verdict} against {summary['profile']} ({counted(summary['counts'])})"


def _describe_alone(report: Report, record: Record) -> None:
    report.say(f"verdict: {_verdict(record['summary'])}")
    _compare_fields(report, record["fields"], record["fields"])
    if record["matching"]:
        report.say(f"points: {matched_share(record['matching'])}")
    report.say(f"findings: {counted(Counter(finding['rule'] for finding in record['findings']))}")


def _compare_summaries(report: Report, old: Mapping[str, Any], new: Mapping[str, Any]) -> None:
    report.compare("verdict", _verdict(old), _verdict(new))
    for key in ("causes", "conventions"):
        if values := [json.dumps(one[key], ensure_ascii=False, sort_keys=True) for one in (old, new) if key in one]:
            report.compare(key, values[0], values[-1])
    others = [key for key in old if key not in _SUMMARY_KEYS_SHOWN]
    report.compare_keys("summary", {key: old[key] for key in others}, {key: new[key] for key in others if key in new})
    report.compare_keys("rule", _rule_states(old), _rule_states(new))
    for code, state in _rule_states(new).items():
        if state.startswith("crashed") and state == _rule_states(old).get(code):
            report.say(f"rule {code}: {state}")
    for mark, notes, other_notes in (("went", old["notes"], new["notes"]), ("came", new["notes"], old["notes"])):
        for note in notes:
            if note not in other_notes:
                report.differ(f"note {mark}: {note}")


def _rule_states(summary: Mapping[str, Any]) -> dict[str, str]:
    return {
        code: f"{rule['status']} ({rule['reason']})" if "reason" in rule else "ran"
        for code, rule in summary["rules"].items()
    }


def _compare_fields(report: Report, old: Mapping[str, dict[str, str]], new: Mapping[str, dict[str, str]]) -> None:
    for layer in {**old, **new}:
        fields = new.get(layer, {})
        report.say(f"fields of {layer}: {' '.join(f'{name}={meaning}' for name, meaning in fields.items()) or 'none'}")
        report.compare_keys(f"field of {layer}", old.get(layer, {}), fields)


def _compare_findings(report: Report, old: Mapping[str, Finding], new: Mapping[str, Finding]) -> None:
    rules = sorted({finding["rule"] for finding in (*old.values(), *new.values())})
    if rules:
        report.say(_row("findings", "before", "now", "came", "went", *_NAMED_CHANGES, "other", "causes"))
    for rule in rules:
        before, now = ({key: one for key, one in side.items() if one["rule"] == rule} for side in (old, new))
        came, went = [now[key] for key in now if key not in before], [before[key] for key in before if key not in now]
        changed = {key: names for key in now if key in before and (names := _changed_fields(before[key], now[key]))}
        kinds = Counter(
            kind for names in changed.values() for kind in {one if one in _NAMED_CHANGES else "other" for one in names}
        )
        causes = len({one["cause"] for one in now.values() if one.get("cause")})
        figures = (len(came), len(went), *(kinds[kind] for kind in (*_NAMED_CHANGES, "other")), causes)
        row = _row(rule, len(before), len(now), *(figure or "." for figure in figures))
        if not (came or went or changed):
            report.say(row)
            continue
        report.differ(row, len(came) + len(went) + len(changed))
        report.examples("+", [f"{one['id']} {one['message']}" for one in came])
        report.examples("-", [f"{one['id']} {one['message']}" for one in went])
        report.examples("~", [_change(before[key], now[key], names[0]) for key, names in changed.items()])


def _changed_fields(old: Finding, new: Finding) -> list[str]:
    """A field that only the new one has is no change."""
    return [name for name in old if old[name] != new.get(name)]


def _change(old: Finding, new: Finding, name: str) -> str:
    return f"{old['id']} {name}: {old[name]} => {new.get(name)}"


def _row(title: str, *cells: object) -> str:
    return f"{title:<30}" + "".join(f"{cell:>9}" for cell in cells)
