"""`ng911:compareversions`: what changed since an earlier version, and whether the IDs lasted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputNumber

from ...model.errors import InputError
from ...model.language import tr, translatable
from ...model.vocabulary import GeometryKind, Role
from .. import parameters
from ..base import Category, DatasetAlgorithm
from ..job import Job

if TYPE_CHECKING:
    from ...rules.declaration import Rule
    from ...rules.result import Result

_EARLIER_LAYERS = {
    "EARLIER_ROADS": (Role.ROADS, GeometryKind.LINE, translatable("Earlier road centerlines")),
    "EARLIER_ADDRESSES": (Role.ADDRESSES, GeometryKind.POINT, translatable("Earlier address points")),
}


class CompareVersions(DatasetAlgorithm):
    key = "compareversions"
    title = translatable("Compare with an earlier version")
    category = Category.SUBMISSION
    manual = (
        translatable(
            "Lists the features that were added, removed or changed since an earlier version, finds IDs that changed "
            "or were used again, and shows which findings are new or resolved and how the match rates moved."
        ),
        translatable(
            "A feature is recognized by its place and its address or name, so the versions may differ in their IDs, "
            "order, format, coordinate system and schema. Values of telephone and owner fields are never shown."
        ),
    )

    def declare(self) -> None:
        super().declare()
        self.add(
            parameters.file_or_folder("EARLIER", tr("Earlier data set")),
            tr("The version to compare with, such as the last submission."),
        )
        for name, (_, kind, title) in _EARLIER_LAYERS.items():
            self.add(parameters.layer(name, tr(title), kind), tr("Takes the place of that layer in the earlier set."))
        self.add(
            parameters.text("ID_FIELD", tr("ID field")),
            tr("The field whose values must last, in each layer that has it. Empty for the one that is recognized."),
        )
        self.add(
            parameters.advanced(parameters.text("RULES", tr("Rules"))),
            tr("The rules whose findings are compared, such as “range,address”. Empty for all."),
        )
        self.add_telephone_file(Role.MSAG)
        self.add_telephone_file(Role.ALI)
        for name, title, help_text in (
            ("ADDED", tr("Added features"), tr("A point on each feature that only the current version has.")),
            ("REMOVED", tr("Removed features"), tr("A point on each feature that only the earlier version has.")),
            ("CHANGED", tr("Changed features"), tr("A point for each changed value, with what it was and is.")),
            ("FINDINGS", tr("ID findings"), tr("The IDs that changed or were used again.")),
        ):
            self.add(parameters.sink(name, title, GeometryKind.POINT, optional=True), help_text)
        self.add(parameters.report(), tr("One page to read, print or send."))
        self.add(parameters.workbook(), tr("Every change, and every new and resolved finding."))
        self.add(parameters.summary(), tr("The counts, for scripts."))
        self.addOutput(QgsProcessingOutputNumber("ADDED_COUNT", tr("Features added")))
        self.addOutput(QgsProcessingOutputNumber("REMOVED_COUNT", tr("Features removed")))
        self.addOutput(QgsProcessingOutputNumber("CHANGED_COUNT", tr("Features changed")))
        self.addOutput(QgsProcessingOutputBoolean("PASSED", tr("Whether the two ID rules found no error")))

    def gather(self, job: Job) -> None:
        super().gather(job)
        given = [(job.snapshot(name), role) for name, (role, _, _) in _EARLIER_LAYERS.items()]
        self.inputs = replace(self.inputs, earlier_layers=[(one, role) for one, role in given if one is not None])
        if not self.inputs.earlier and not self.inputs.earlier_layers:
            raise InputError(tr("Give the earlier version: a data set, or its roads or address points."))

    def work(self, job: Job) -> None:
        from ...operations.versions.trend import VERSION_RULES
        from ...reports.version_report import cautions, regenerations, totals
        from ...rules.catalog import select_rules
        from ...rules.engine import run_rules
        from ...rules.versions.naming import with_id_field

        rules = select_rules(job.text("RULES"))
        data = self.load(job, job.progress.part(0, 0.2))
        if job.text("ID_FIELD"):
            data = with_id_field(data, job.text("ID_FIELD"))
        result = run_rules(data, select_rules(",".join(VERSION_RULES)), job.progress.part(0.2, 0.3))
        for line in (*regenerations(data), *cautions(result)):
            job.feedback.pushWarning(line)
        counts = totals(data)
        line = tr("Added: {added:,}. Removed: {removed:,}. Changed: {changed:,}. ID findings: {findings:,}.")
        job.progress.say(line.format(findings=len(result.findings), **counts))
        _write_layers(job, result)
        if any(map(job.wants, ("REPORT", "WORKBOOK", "SUMMARY"))):
            _write_files(job, result, rules)
        job.results.update({f"{kind.upper()}_COUNT": count for kind, count in counts.items()}, PASSED=result.passed)


def _write_layers(job: Job, result: Result) -> None:
    from ...layers.styles.findings import style_findings
    from ...operations.finding_tables import findings_table
    from ...operations.versions import tables
    from ...operations.versions.differences import differences

    progress, layers = job.progress.part(0.3, 0.3), differences(result.data)
    job.write("FINDINGS", findings_table(result.findings), style_findings, progress)
    makers = {"ADDED": tables.added_table, "REMOVED": tables.removed_table, "CHANGED": tables.changed_table}
    for name in filter(job.wants, makers):
        job.write(name, makers[name](layers), progress=progress)


def _write_files(job: Job, result: Result, rules: Sequence[Rule]) -> None:
    from ...operations.versions.trend import trend
    from ...reports import version_report
    from ...reports.summary import write_json
    from ...reports.workbook import write_workbook

    found = trend(result.data, rules, job.progress.part(0.3, 0.9))
    line = tr("Findings of the other rules: {new:,} new, {resolved:,} resolved.")
    job.progress.say(line.format(new=len(found.new), resolved=len(found.resolved)))
    if path := job.output_path("REPORT"):
        version_report.write_version_report(path, result, found)
    if path := job.output_path("SUMMARY"):
        write_json(path, version_report.version_summary(result, found))
    if path := job.output_path("WORKBOOK"):
        write_workbook(path, version_report.version_sheets(result, found), job.progress.part(0.9, 1))


ALGORITHMS = (CompareVersions,)
