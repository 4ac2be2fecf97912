"""Saves what the dock has found, as the algorithms would."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..layers.writing.containers import write_tables
from ..model.language import translatable
from ..operations.finding_tables import areas_table, findings_table, with_source_fids
from ..reports.validation_report import write_findings_workbook, write_report, write_summary
from ..rules.causes import causes_of
from ..rules.result import Result


class Export(NamedTuple):
    title: str
    file_name: str
    formats: str
    write: Callable[[Result, Path], None]
    loads_layers: bool = False


def _write_layers(result: Result, path: Path) -> None:
    findings, causes = with_source_fids(result.findings, result.data), causes_of(result)
    write_tables(path, [findings_table(findings, causes), areas_table(findings, causes)])


EXPORTS = (
    Export(translatable("Report…"), "report.html", translatable("HTML files (*.html)"), write_report),
    Export(
        translatable("Workbook…"), "findings.xlsx", translatable("Excel workbooks (*.xlsx)"), write_findings_workbook
    ),
    Export(
        translatable("Findings as layers…"), "findings.gpkg", translatable("GeoPackages (*.gpkg)"), _write_layers, True
    ),
    Export(translatable("Summary…"), "summary.json", translatable("JSON files (*.json)"), write_summary),
)


def with_remark(result: Result, remark: str) -> Result:
    """So that a report on part of the data says so."""
    return Result(replace(result.data, notes=(remark, *result.data.notes)), result.outcomes) if remark else result
