"""`ng911:exportsubmission`: a checked zip of the data, in the standard's names, coordinate system and format."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
)

from ...model.errors import InputError
from ...model.language import tr, translatable
from ...model.progress import Progress
from ...model.vocabulary import GeometryKind, Role, Severity
from .. import parameters
from ..base import Category, DatasetAlgorithm
from ..conversion_base import add_crs, add_losses, chosen_crs, project_operations, report_losses
from ..job import Job

if TYPE_CHECKING:
    from ...model.dataset import Dataset
    from ...rules.exceptions import Acceptance
    from ...rules.result import Result


class ExportSubmission(DatasetAlgorithm):
    key = "exportsubmission"
    title = translatable("Export a submission")
    category = Category.SUBMISSION
    manual = (
        translatable(
            "Validates the data, and writes what is in scope under the standard's layer names, in its coordinate "
            "system and format. The written layers are validated again, and zipped with that report. "
            "An error or an incomplete verdict in either check stops the export, unless you allow errors."
        ),
        translatable(
            "Only the standard's layers and fields are sent. The MSAG, the ALI extract, and fields of telephone "
            "numbers or people's names never are. Convert local data first."
        ),
    )

    def declare(self) -> None:
        super().declare()
        self.add_telephone_file(Role.MSAG)
        self.add_telephone_file(Role.ALI)
        self.add_neighbors()
        self.add_earlier_version()
        self.add(
            parameters.file("EXCEPTIONS", tr("Exceptions")),
            tr("A GeoPackage with the findings that you accepted in the dock. They are counted, but do not fail."),
        )
        self.add(
            QgsProcessingParameterBoolean("ALLOW_ERRORS", tr("Export even with errors"), defaultValue=False),
            tr("The report in the zip then shows them."),
        )
        self.add(
            QgsProcessingParameterBoolean("SKIP_UNNAMED", tr("Leave out unnamed roads and trails"), defaultValue=False),
            tr("Only those with no address range. Ramps are sent."),
        )
        add_crs(self)
        self.add(
            parameters.output_file("OUTPUT", tr("Submission"), tr("Zip files (*.zip)"), optional=False),
            tr("The data, the report and the summary."),
        )
        add_losses(self)
        self.add(
            parameters.sink("FINDINGS", tr("Findings"), GeometryKind.POINT, optional=True, by_default=False),
            tr("A point at each fault. It is written also when the export is refused."),
        )
        self.add(
            parameters.report(), tr("The report of the last check. It is written also when the export is refused.")
        )
        self.addOutput(QgsProcessingOutputNumber("ERRORS", tr("Open errors")))
        self.addOutput(QgsProcessingOutputBoolean("PASSED", tr("Whether the data passed")))
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("The verdict: passed, failed or incomplete")))

    def work(self, job: Job) -> None:
        from ...layers.writing.standard_files import read_back, write_layers, write_zip
        from ...model.files import replacing
        from ...model.finding import Status
        from ...operations.conversion.stand_ins import refuse_unknown_agency
        from ...operations.conversion.submission import submission
        from ...reports.validation_report import write_report, write_summary

        path = job.output_path("OUTPUT") or Path()
        if path.suffix.lower() != ".zip":
            raise InputError(tr("Cannot write {path}: the name must end in .zip.").format(path=path))
        exceptions = self.accepted_exceptions(job)
        data = self.load(job, job.progress.part(0, 0.1))
        if data.profile.standard is None:
            raise InputError(tr("The data follows no standard. Convert it first, or choose its standard as PROFILE."))
        first = _check(job, data, exceptions, tr("The data"), job.progress.part(0.1, 0.3))
        accepted = [finding for finding in first.findings if finding.status is Status.EXCEPTED]
        export = submission(data, chosen_crs(job), project_operations(job), accepted, job.flag("SKIP_UNNAMED"))
        try:
            refuse_unknown_agency(export.layers)
        except InputError:
            _write_findings(job, first)
            raise
        for note in export.notes:
            job.progress.say(note)
        with replacing(path) as draft:
            folder = draft.with_name("contents")
            written = folder / f"{path.stem}.{data.profile.submission_format}"
            write_layers(written, export.layers, job.progress.part(0.3, 0.6))
            again = read_back(written, export.layers, data, export.notes, job.progress.part(0.6, 0.7))
            result = _check(
                job, _with_gaps_of(first, again), exceptions, tr("The exported copy"), job.progress.part(0.7, 0.9)
            )
            write_report(result, folder / "report.html")
            write_summary(result, folder / "summary.json")
            _write_findings(job, result)
            write_zip(draft, folder, job.progress)
        job.results.update(ERRORS=result.counts[Severity.ERROR], PASSED=result.passed, VERDICT=str(result.verdict))
        report_losses(job, export.losses)


def _with_gaps_of(first: Result, copy: Dataset) -> Dataset:
    """The copy is read whole, but it lacks what the data lacked, and its report must say so."""
    from ...model.dataset import UnreadFile
    from ...rules.input.gaps import UNREAD
    from ...rules.input.unseen import filter_sentence

    unread = (UnreadFile(gap.key, gap.message) for gap in first.gaps if gap.rule == UNREAD and gap.needed_by is None)
    filters = (filter_sentence(layer) for layer in first.data.layers if layer.table.filter)
    return replace(copy, unread=tuple(unread), notes=(*filters, *copy.notes))


def _write_findings(job: Job, result: Result) -> None:
    from ...layers.styles.findings import style_findings
    from ...operations.finding_tables import findings_table
    from ...reports.validation_report import write_report
    from ...rules.causes import causes_of

    if job.wants("FINDINGS"):
        job.write(
            "FINDINGS", findings_table(result.findings, causes_of(result)), style_findings, job.progress.part(0.9, 0.9)
        )
    if path := job.output_path("REPORT"):
        write_report(result, path)


def _check(job: Job, data: Dataset, exceptions: Sequence[Acceptance], subject: str, progress: Progress) -> Result:
    from ...reports.verdict import log_lines, unchecked_lines, verdict_line
    from ...rules.successors import check_with_successors

    result = check_with_successors(data, None, exceptions, progress)
    verdict = f"{subject}: {verdict_line(result)}"
    if result.passed:
        progress.say(verdict)
        return result
    for line in log_lines(result)[:-1]:
        progress.say(line)
    if not job.flag("ALLOW_ERRORS"):
        problem = tr("{verdict} Nothing was exported. Fix the errors, accept them as exceptions, or set ALLOW_ERRORS.")
        if unchecked_lines(result):
            problem, verdict = tr("{verdict} Nothing was exported."), " ".join([verdict, *unchecked_lines(result)])
        _write_findings(job, result)
        report = job.output_path("REPORT")
        where = tr("The report is {path}.").format(path=report) if report else ""
        raise InputError(f"{problem.format(verdict=verdict)} {where}".strip())
    job.feedback.pushWarning(verdict)
    return result


ALGORITHMS = (ExportSubmission,)
