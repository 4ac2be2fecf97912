"""The three files that a validation can write: the report, the workbook and the summary."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..model.finding import Finding
from ..model.language import tr
from ..model.layer import Layer
from ..model.wording import listed
from ..operations.finding_tables import FIELDS, finding_values, with_source_fids
from ..rules.causes import Causes, causes_of
from ..rules.result import Outcome, Result, RuleStatus
from ..standards.conventions import listed_conventions
from . import tallies, verdict
from .analyses import analyses, routing_counts, telephone_rates
from .fault_map import fault_map
from .page import write_page
from .summary import write_json
from .workbook import Sheet, write_workbook

FINDINGS_SHOWN = 25  # for each rule


def write_report(result: Result, path: str | Path) -> None:
    profile = result.data.profile
    write_page(
        path,
        "validation.html",
        tr("Validation report"),
        " · ".join(filter(None, [_source_names(result), tr(profile.title) or profile.name])),
        result=result,
        headline=verdict.headline(result),
        coverage=verdict.coverage(result),
        reservations=verdict.reservations(result),
        causes=causes_of(result),
        conventions=[one for one in listed_conventions(result.data) if one.source != "unknown"],
        kinds=tallies.KINDS,
        label=tallies.label,
        addresses_of=tallies.addresses_of,
        rules=tallies.rule_tallies(result),
        by_layer=tallies.layer_tallies(result),
        skipped=tallies.skipped_by_reason(result),
        crashed=result.with_status(RuleStatus.CRASHED),
        clean=[outcome.rule for outcome in result.with_status(RuleStatus.PASSED) if not outcome.findings],
        map=fault_map(result.data, result.findings),
        extra=analyses(result),
        findings_shown=FINDINGS_SHOWN,
    )


def write_findings_workbook(result: Result, path: str | Path) -> None:
    *names, cause = (field.name for field in FIELDS)
    header = [*names, "longitude", "latitude", cause]  # a workbook's columns are read by their places
    rules_header = ["rule", "title", "status", "open", "excepted", "reason", "section", "why", "how to fix"]
    about = [verdict.verdict_line(result), *verdict.reservations(result), verdict.coverage(result), *result.data.notes]
    findings = with_source_fids(result.findings, result.data)
    sheets = [
        Sheet(tr("Findings"), header, (_finding_row(one, causes_of(result)) for one in findings)),
        Sheet(tr("Rules"), rules_header, _rule_rows(result)),
        Sheet(tr("About"), [tr("Validation report")], [[line] for line in about]),
    ]
    write_workbook(path, sheets)


def write_summary(result: Result, path: str | Path) -> None:
    write_json(path, summary_of(result))


def summary_of(result: Result) -> dict[str, Any]:
    data = result.data
    return {
        "profile": data.profile.name,
        "passed": result.passed,
        "verdict": result.verdict,
        "unchecked": verdict.unchecked_lines(result),
        "counts": result.counts,
        "causes": causes_of(result).counts,
        "conventions": {one.name: one.value for one in listed_conventions(data)},
        "layers": {
            layer.key: {"name": layer.name, "features": len(layer), "out_of_scope": layer.out_of_scope}
            for layer in data.layers
        },
        "rules": {code: _rule_summary(outcome) for code, outcome in result.outcomes.items()},
        "ali": telephone_rates(result),
        "routing": routing_counts(result),
        "notes": list(data.notes),
    }


def _rule_summary(outcome: Outcome) -> dict[str, Any]:
    if outcome.reason:
        return {"status": outcome.status, "reason": outcome.reason}
    excepted = len(outcome.findings) - outcome.open_count
    return {"status": outcome.status, "count": outcome.open_count, **({"excepted": excepted} if excepted else {})}


def _finding_row(finding: Finding, causes: Causes) -> list[Any]:
    place = [round(degrees, 7) for degrees in finding.lonlat] if finding.lonlat else [None, None]
    *values, cause = finding_values(finding, causes)
    return [*values, *place, cause]


def _rule_rows(result: Result) -> Iterator[list[Any]]:
    for code, outcome in result.outcomes.items():
        rule = outcome.rule
        counts = [None, None] if outcome.reason else [outcome.open_count, len(outcome.findings) - outcome.open_count]
        section = result.data.profile.policy(code).section
        yield [code, tr(rule.title), outcome.status.value, *counts, outcome.reason, section, tr(rule.why), tr(rule.how)]


def _source_names(result: Result) -> str:
    return listed(list(dict.fromkeys(map(_source_name, result.data.layers))), most=3)


def _source_name(layer: Layer) -> str:
    """The file's name without its folder, or else the layer's: a database's address may hold a password."""
    path = Path(layer.table.source.partition("|")[0])
    return path.name if path.is_absolute() and path.suffix[1:].isalnum() else layer.name
