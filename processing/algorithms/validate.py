"""`validate`, and the four algorithms that each run one group of its rules."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ...model.language import tr, translatable
from ...model.vocabulary import GeometryKind, Role, Severity
from .. import parameters
from ..base import DatasetAlgorithm
from ..job import Job

if TYPE_CHECKING:
    from ...rules.result import Result

_NEVER = "never"
_SHARED_MANUAL = (
    translatable(
        "Give a whole data set, single layers, or both. The standard and the meaning of each field are recognized, "
        "and the log says how. A rule that lacks a layer is skipped, and the report says so. Your data is not changed."
    ),
    translatable(
        "The data passes when all of it was checked and no error is open. The verdict is incomplete if a layer was not "
        "read whole, or its streets, house numbers or ranges were not found. The findings load as points at the "
        "faults, and the report says what each rule means and how to fix it."
    ),
)


class Validate(DatasetAlgorithm):
    key = "validate"
    title = translatable("Validate (all checks)")
    manual = (
        translatable(
            "Checks 9-1-1 map data against NENA's or a state's standard: the schema, the attributes, the road network "
            "and boundaries, the address ranges and points, and the match with an MSAG and an ALI extract."
        ),
        *_SHARED_MANUAL,
    )
    rule_group = ""  # all of them

    def declare(self) -> None:
        super().declare()
        self.add(
            parameters.text("RULES", tr("Rules")),
            tr(
                "Codes and families, with a minus to leave one out: range,id.duplicate,-range.gap. Empty runs them all."
            ),
        )
        self.add_telephone_file(Role.MSAG)
        self.add_telephone_file(Role.ALI)
        self.add_neighbors()
        if self.rule_group in ("", "attributes"):
            self.add_earlier_version()
        self.add(
            parameters.advanced(parameters.file("EXCEPTIONS", tr("Exceptions"))),
            tr("A GeoPackage with the findings that you accepted in the dock. They are counted, but do not fail."),
        )
        self.add(
            parameters.advanced(parameters.choice("FAIL_ON", tr("Fail the run on"), (_NEVER, "error", "warning"))),
            tr("Ends the run with an error after all outputs are written, so that a script or a model stops."),
        )
        self._declare_outputs()

    def _declare_outputs(self) -> None:
        self.add(
            parameters.sink("FINDINGS", tr("Findings"), GeometryKind.POINT, optional=True),
            tr("A point at each fault, in EPSG:4326, the worst first."),
        )
        has_areas = self.rule_group in ("", "topology")
        self.add(
            parameters.sink(
                "AREAS", tr("Gaps and overlaps"), GeometryKind.POLYGON, optional=True, by_default=has_areas
            ),
            tr("The shapes of the gaps and overlaps between boundaries."),
        )
        self.add(parameters.report(), tr("One page to read, print or send. It needs no network."))
        self.add(parameters.workbook(), tr("Every finding and every rule's outcome."))
        self.add(parameters.summary(), tr("The verdict and the counts, for scripts."))
        self.addOutput(QgsProcessingOutputNumber("ERRORS", tr("Open errors")))
        self.addOutput(QgsProcessingOutputNumber("WARNINGS", tr("Open warnings")))
        self.addOutput(QgsProcessingOutputBoolean("PASSED", tr("Whether the data passed")))
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("The verdict: passed, failed or incomplete")))

    def work(self, job: Job) -> None:
        from ...reports.verdict import verdict_line

        result = self._check(job)
        _write_layers(job, result)
        _write_files(job, result)
        job.progress.advance(1)
        errors, warnings = result.counts[Severity.ERROR], result.counts[Severity.WARNING]
        job.results.update(ERRORS=errors, WARNINGS=warnings, PASSED=result.passed, VERDICT=str(result.verdict))
        _log(job, result)
        fail_on = job.choice("FAIL_ON")
        if fail_on != _NEVER and (not result.passed or (fail_on == Severity.WARNING and warnings)):
            message = tr("{verdict} The run ends with an error because FAIL_ON is “{level}”. All outputs are written.")
            raise QgsProcessingException(message.format(verdict=verdict_line(result), level=fail_on))

    def _check(self, job: Job) -> Result:
        from ...rules.catalog import select_check
        from ...rules.declaration import Group
        from ...rules.successors import check_with_successors

        # A mistake in these two shows before the long read.
        rules = select_check(job.text("RULES"), Group(self.rule_group) if self.rule_group else None)
        exceptions = self.accepted_exceptions(job)
        data = self.load(job, job.progress.part(0, 0.3))
        return check_with_successors(data, rules, exceptions, job.progress.part(0.3, 0.85))


class CheckSchema(Validate):
    key = "checkschema"
    title = translatable("Check the schema")
    manual = (
        translatable("Checks that the standard's layers and fields are there, with the right names, types and CRS."),
        *_SHARED_MANUAL,
    )
    rule_group = "schema"


class CheckAttributes(Validate):
    key = "checkattributes"
    title = translatable("Check attributes and IDs")
    manual = (
        translatable("Checks for missing, illegal and badly formed values, and for IDs that repeat or lead nowhere."),
        *_SHARED_MANUAL,
    )
    rule_group = "attributes"


class CheckTopology(Validate):
    key = "checktopology"
    title = translatable("Check roads and boundaries")
    manual = (
        translatable(
            "Checks the geometry, that roads connect and are split where they should be, that boundaries have no gaps "
            "or overlaps, and that roads and points carry the values of the zones that they lie in."
        ),
        *_SHARED_MANUAL,
    )
    rule_group = "topology"


class CheckAddresses(Validate):
    key = "checkaddresses"
    title = translatable("Check ranges and addresses")
    manual = (
        translatable(
            "Checks the roads' address ranges, that each address point is on its range's side and in order, whether a "
            "call would be routed the same by either, and the match with an MSAG and an ALI extract."
        ),
        *_SHARED_MANUAL,
    )
    rule_group = "addresses"


def _write_layers(job: Job, result: Result) -> None:
    from ...layers.styles.findings import style_areas, style_findings
    from ...operations.finding_tables import areas_table, findings_table
    from ...rules.causes import causes_of

    if job.wants("FINDINGS"):
        job.write(
            "FINDINGS",
            findings_table(result.findings, causes_of(result)),
            style_findings,
            job.progress.part(0.85, 0.95),
        )
    if job.wants("AREAS"):
        job.write("AREAS", areas_table(result.findings, causes_of(result)), style_areas, job.progress.part(0.95, 0.95))


def _write_files(job: Job, result: Result) -> None:
    from ...reports.validation_report import write_findings_workbook, write_report, write_summary

    writers: dict[str, Callable[[Result, Path], None]] = {
        "REPORT": write_report,
        "WORKBOOK": write_findings_workbook,
        "SUMMARY": write_summary,
    }
    for name, write in writers.items():
        job.progress.check()
        path = job.output_path(name)
        if path:
            write(result, path)


def _log(job: Job, result: Result) -> None:
    from ...reports.verdict import log_lines
    from ...rules.result import RuleStatus

    for outcome in result.with_status(RuleStatus.CRASHED):
        message = tr("The rule {rule} crashed, so its faults are not known: {cause}")
        job.feedback.reportError(message.format(rule=outcome.rule.code, cause=outcome.crashed))
        job.feedback.pushDebugInfo(outcome.traceback)
    for line in log_lines(result):
        job.progress.say(line)


ALGORITHMS = (Validate, CheckSchema, CheckAttributes, CheckTopology, CheckAddresses)
