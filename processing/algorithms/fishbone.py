"""`ng911:fishbone`: a line from each address point to its place on its road."""

from __future__ import annotations

from ...model.language import tr, translatable
from ...model.vocabulary import GeometryKind, Role
from .. import parameters
from ..base import Category, DatasetAlgorithm
from ..job import Job


class Fishbone(DatasetAlgorithm):
    key = "fishbone"
    title = translatable("Draw fishbones")
    category = Category.ADDRESSES
    manual = (
        translatable(
            "Draws a line from each address point to the place that its number has on the road side that holds it. "
            "Where points and ranges agree, the lines cross neither each other nor the road."
        ),
        translatable(
            "Each line has a status: matched, tied, wrong-side, wrong-block, backward or out-of-order. A point that "
            "no side holds goes to the unmatched layer, with the reason and the nearest range."
        ),
    )

    def declare(self) -> None:
        super().declare()
        self.add(
            parameters.sink("OUTPUT", tr("Fishbones"), GeometryKind.LINE, optional=True),
            tr("A line for each matched point, with address_id, road_id, side, status, length_m and crossings."),
        )
        self.add(
            parameters.sink("UNMATCHED", tr("Unmatched addresses"), GeometryKind.POINT, optional=True),
            tr("The other points. The reason is street, directional, type, number, parity, zone or incomplete."),
        )
        self.add(parameters.summary(), tr("The match percentages, and the mean and the longest line."))

    def work(self, job: Job) -> None:
        from ...addressing.fishbones import fishbone_summary, fishbone_tables
        from ...layers.styles.analysis import style_fishbones, style_unmatched
        from ...reports.summary import write_json
        from ...rules.addresses.needs import require_input

        data = self.load(job)
        require_input(data, Role.ROADS, Role.ADDRESSES)
        tables, summary = fishbone_tables(data), fishbone_summary(data)
        job.write("OUTPUT", tables.lines, style_fishbones, job.progress.part(0.4, 0.9))
        job.write("UNMATCHED", tables.unmatched, style_unmatched, job.progress.part(0.9, 1))
        if path := job.output_path("SUMMARY"):
            write_json(path, summary)
        if summary["addresses"]:
            text = tr("Matched: {matched_percent}%. Tied: {tied_percent}%. Unmatched: {unmatched_percent}%.")
            job.progress.say(text.format(**summary))
        if summary["lines"]:
            job.progress.say(tr("The mean line is {mean_length_m} m, and the longest {longest_m} m.").format(**summary))


ALGORITHMS = (Fishbone,)
