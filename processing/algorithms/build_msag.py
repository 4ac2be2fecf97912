"""`ng911:buildmsag`: an MSAG made from the roads or the address points."""

from __future__ import annotations

from ...model.language import tr, translatable
from ...model.vocabulary import GeometryKind
from .. import parameters
from ..job import Job
from ..telephone_base import TelephoneAlgorithm


class BuildMsag(TelephoneAlgorithm):
    key = "buildmsag"
    title = translatable("Build an MSAG from the map")
    manual = (
        translatable(
            "Makes an MSAG from the road ranges, or from the primary address points as Tennessee does. It has a row "
            "for each stretch of a street in one ESN and community, under the street's legacy name."
        ),
    )

    def declare(self) -> None:
        super().declare()
        self.add_source()
        self.add(parameters.sink("OUTPUT", tr("MSAG"), GeometryKind.NONE))

    def work(self, job: Job) -> None:
        from ...addressing.telephone.msag_building import build_msag

        data = self.load(job)
        source = self.source(job, data)
        table = build_msag(data, source)
        job.progress.say(tr("Built {count:,} rows from {layer}.").format(count=len(table), layer=data[source].name))
        lacking = int((~table.columns["esn"].filled | ~table.columns["community"].filled).sum())
        if lacking:
            message = tr("Rows with no ESN or no community, because the map has none there: {count:,}.")
            job.feedback.pushWarning(message.format(count=lacking))
        job.write("OUTPUT", table, progress=job.progress.part(0.6, 1))


ALGORITHMS = (BuildMsag,)
