"""`ng911:applyfixes`: writes a fixed copy of the data, and a table of what changed."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber

from ...model.language import tr, translatable
from ...model.vocabulary import TELEPHONE_ROLES, GeometryKind
from .. import parameters
from ..base import Category, DatasetAlgorithm
from ..job import Job

if TYPE_CHECKING:
    from ...layers.editing.fixed_copy import FixedCopy


class ApplyFixes(DatasetAlgorithm):
    key = "applyfixes"
    title = translatable("Apply fixes to a copy")
    category = Category.EDITING
    manual = (
        translatable(
            "Checks the data, makes the fixes that the findings offer, and writes every layer to a new GeoPackage. "
            "The input is not changed. Each changed feature gets a new date of update."
        ),
        translatable(
            "Safe fixes need no judgment, such as removing a stray space, and never change an existing ID. "
            "The level “review” also makes the fix of any other finding where one reading is clearly the best. "
            "Read the table of changes before you use the copy."
        ),
        translatable(
            "Each fix is tried first, under all the rules. One that would add an error, leave an address without its "
            "road, part roads that meet, spoil a geometry or leave a dependent field out of date is not made."
        ),
    )

    def declare(self) -> None:
        super().declare()
        self.add(
            parameters.text("RULES", tr("Rules")),
            tr("The rules whose findings are fixed, such as “attribute,range.parity”. Empty for all."),
        )
        self.add(
            parameters.choice("LEVEL", tr("Fixes to make"), ("safe", "review")),
            tr("“safe” makes only the fixes that need no judgment. “review” makes the others too."),
        )
        self.add(
            parameters.advanced(parameters.file("EXCEPTIONS", tr("Exceptions"))),
            tr("A GeoPackage of accepted findings, which are left as they are."),
        )
        self.add_earlier_version()
        self.add(
            parameters.output_file("OUTPUT", tr("Fixed copy"), tr("GeoPackages (*.gpkg)"), by_default=True),
            tr("All the layers, with the fixes made."),
        )
        self.add(
            parameters.sink("CHANGES", tr("Changes"), GeometryKind.NONE, optional=True),
            tr("A row for each value or geometry that changed, with what it was before and what the fix achieved."),
        )
        self.add(
            parameters.sink("NOT_FIXED", tr("Fixes not made"), GeometryKind.NONE, optional=True),
            tr("A row for each finding whose fix was not made, with the reason."),
        )
        self.addOutput(QgsProcessingOutputNumber("FIXED", tr("Findings fixed")))
        self.addOutput(QgsProcessingOutputNumber("LEFT", tr("Findings whose fix was not made")))

    def work(self, job: Job) -> None:
        from ...layers.editing.change_lines import changes_table, left_table
        from ...layers.editing.fixed_copy import fixed_copy
        from ...layers.reading.loading import build_dataset, load_layers
        from ...layers.writing.containers import write_tables
        from ...rules.catalog import select_rules

        rules = select_rules(job.text("RULES"))
        exceptions = self.accepted_exceptions(job)
        loaded = load_layers(self.inputs, job.progress.part(0, 0.2), everything=True)
        data = build_dataset(loaded.recognition, self.inputs, job.progress.part(0.2, 0.2))
        job.protect_read([data], loaded.others)
        copy = fixed_copy(data, rules, job.choice("LEVEL") == "review", exceptions, job.progress.part(0.2, 0.7))
        if path := job.output_path("OUTPUT"):
            fixed = [layer.binding.table for layer in copy.result.data.layers if layer.role not in TELEPHONE_ROLES]
            write_tables(path, [*fixed, *loaded.others], progress=job.progress.part(0.7, 1), keep_fids=True)
        job.write("CHANGES", changes_table(copy.lines))
        job.write("NOT_FIXED", left_table([(one.finding, one.obstacle.name.lower(), one.reason) for one in copy.left]))
        job.results.update(FIXED=len(copy.fixed), LEFT=len(copy.left))
        _log(job, copy)


def _log(job: Job, copy: FixedCopy) -> None:
    from ...reports.verdict import skipped_lines

    for line in skipped_lines(copy.result):
        job.progress.say(line)
    for code, count in sorted(Counter(finding.rule for finding in copy.fixed).items()):
        job.progress.say(tr("{rule}: {count:,} fixed").format(rule=code, count=count))
    refusals = {reason for _, reason in copy.refused}
    for (code, reason), count in sorted(Counter((one.finding.rule, one.reason) for one in copy.left).items()):
        say = job.feedback.pushWarning if reason in refusals else job.progress.say
        say(tr("{rule}: {count:,} not fixed. {reason}").format(rule=code, count=count, reason=reason))
    for outcome in copy.result.outcomes.values():
        if outcome.crashed:
            job.feedback.reportError(f"{outcome.rule.code}: {outcome.crashed}")
    left = tr("Fixed: {fixed:,}. Left in the copy: {error:,} errors, {warning:,} warnings and {notice:,} notices.")
    job.progress.say(left.format(fixed=len(copy.fixed), **copy.result.counts))


ALGORITHMS = (ApplyFixes,)
