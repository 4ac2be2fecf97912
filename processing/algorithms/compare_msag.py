"""`ng911:comparemsag`: the MSAG against the map, in both directions."""

from __future__ import annotations

from dataclasses import replace

from ...model.language import tr, translatable
from ...model.vocabulary import GeometryKind, Role
from .. import parameters
from ..job import Job
from ..telephone_base import TelephoneAlgorithm


class CompareMsag(TelephoneAlgorithm):
    key = "comparemsag"
    title = translatable("Compare the MSAG with the map")
    manual = (
        translatable(
            "Compares the MSAG with the road ranges, or with the primary address points, in both directions. It "
            "lists the numbers that only one of them has, those that they put in different ESNs or communities, and "
            "MSAG rows that overlap."
        ),
    )

    def declare(self) -> None:
        super().declare()
        self.add_telephone_file(Role.MSAG, optional=False)
        self.add_source()
        self.add_reports(tr("Compared MSAG rows"))
        self.add(
            parameters.sink(
                "MAP_RANGES", tr("Compared map ranges"), GeometryKind.NONE, optional=True, by_default=False
            ),
            tr("The other direction: a row for each road side or primary address."),
        )

    def work(self, job: Job) -> None:
        from ...addressing.telephone.msag import MSAG_SOURCE
        from ...addressing.telephone.msag_comparison import compare_msag
        from ...reports import msag_report
        from ...reports.match_rates import rate_text
        from ...reports.summary import write_json
        from ...reports.workbook import write_workbook

        data = self.load(job)
        settings = {**data.profile.settings, MSAG_SOURCE.name: str(self.source(job, data))}
        data = replace(data, profile=replace(data.profile, settings=settings))
        for name, tally in msag_report.msag_tallies(compare_msag(data)).items():
            job.progress.say(f"{name}: {rate_text(data, tally)}")
        job.progress.advance(0.5)
        if path := job.output_path("REPORT"):
            msag_report.write_msag_report(path, data)
        if path := job.output_path("SUMMARY"):
            write_json(path, msag_report.comparison_summary(data))
        if path := job.output_path("WORKBOOK"):
            write_workbook(path, msag_report.msag_sheets(data), job.progress)
        for name, table_of in (("OUTPUT", msag_report.row_table), ("MAP_RANGES", msag_report.map_table)):
            if job.wants(name):
                job.write(name, table_of(data))
        job.results["PASSED"] = msag_report.msag_passes(data)


ALGORITHMS = (CompareMsag,)
