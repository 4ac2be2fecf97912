"""`ng911:matchali`: how well the ALI extract matches the roads and the points."""

from __future__ import annotations

from ...model.language import tr, translatable
from ...model.vocabulary import Role
from ..job import Job
from ..telephone_base import TelephoneAlgorithm, require_addresses


class MatchAli(TelephoneAlgorithm):
    key = "matchali"
    title = translatable("Match the ALI extract to the map")
    manual = (
        translatable(
            "Matches each telephone record to the roads and to the address points, with the ESN and with the MSAG "
            "community as the zone. The report is Arizona's annual accuracy report: the rates overall and for each "
            "zone, the records that match only one layer, and the corrections that would gain the most records."
        ),
        translatable("Telephone numbers and customers' names are never written. A record is known by row and address."),
    )

    def declare(self) -> None:
        super().declare()
        self.add_telephone_file(Role.ALI, optional=False)
        self.add_reports(tr("Matched records"))

    def work(self, job: Job) -> None:
        from ...reports import ali_report
        from ...reports.ali_tables import record_table
        from ...reports.match_rates import rate_text
        from ...reports.summary import write_json
        from ...reports.workbook import write_workbook

        data = self.load(job)
        require_addresses(data, Role.ROADS, Role.ADDRESSES)
        for (zone, role), tally in ali_report.overall_tallies(data).items():
            names = {"layer": ali_report.layer_names()[role], "zone": ali_report.zone_names()[zone]}
            job.progress.say(
                tr("{layer} by {zone}: {rate} matched or tied.").format(rate=rate_text(data, tally), **names)
            )
        job.progress.advance(0.5)
        if path := job.output_path("REPORT"):
            ali_report.write_ali_report(path, data)
        if path := job.output_path("SUMMARY"):
            write_json(path, ali_report.accuracy_summary(data))
        if path := job.output_path("WORKBOOK"):
            write_workbook(path, ali_report.ali_sheets(data), job.progress)
        if job.wants("OUTPUT"):
            job.write("OUTPUT", record_table(data), progress=job.progress.part(0.7, 1))
        job.results["PASSED"] = ali_report.ali_passes(data)


ALGORITHMS = (MatchAli,)
