"""`ng911:addressdensity`: addresses per mile on each side of each road."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsProcessingParameterNumber

from ...model.errors import InputError
from ...model.language import tr, translatable
from ...model.vocabulary import GeometryKind, Role
from .. import parameters
from ..base import Category, DatasetAlgorithm
from ..job import Job


class AddressDensity(DatasetAlgorithm):
    key = "addressdensity"
    title = translatable("Measure address density")
    category = Category.ADDRESSES
    prominent = (Role.ROADS,)
    manual = (
        translatable(
            "Copies the roads and adds the fields of Arizona's address density check. A side's density is "
            "(high - low + 1) divided by the segment's length in miles."
        ),
        translatable(
            "A very high density points to an extra digit, or to a short segment with a whole block's range. "
            "It says nothing about roads that are addressed by milepost."
        ),
    )

    def declare(self) -> None:
        super().declare()
        number = QgsProcessingParameterNumber
        self.add(
            number("THRESHOLD", tr("Suspect above (addresses a mile)"), number.Type.Double, optional=True),
            tr("For the style and the report. The default is the profile's max_addresses_per_mile, usually 2,000."),
        )
        self.add(
            parameters.sink("OUTPUT", tr("Address density"), GeometryKind.LINE, optional=True),
            tr("The roads with ADDMIN_L, ADDMAX_L, ADDMIN_R, ADDMAX_R, ADDDENS_L, ADDDENS_R, LEN_MI and LRDensDiff."),
        )
        self.add(parameters.report(), tr("A histogram of the densities, and the densest segments."))

    def work(self, job: Job) -> None:
        from ...addressing.density import MAX_ADDRESSES_PER_MILE, density_summary, density_table
        from ...layers.styles.analysis import style_density
        from ...reports.page import write_page
        from ...rules.addresses.needs import require_input

        if job.given("THRESHOLD") and not job.number("THRESHOLD") > 0:
            raise InputError(tr("THRESHOLD must be above 0."))
        data = self.load(job)
        require_input(data)
        threshold = job.number("THRESHOLD") if job.given("THRESHOLD") else data.setting(MAX_ADDRESSES_PER_MILE)
        summary = density_summary(data, threshold)
        job.write("OUTPUT", density_table(data), partial(style_density, threshold=threshold), job.progress.part(0.4, 1))
        if path := job.output_path("REPORT"):
            write_page(path, "density.html", tr("Address density"), data[Role.ROADS].name, extra={"density": summary})
        text = tr("Segments above {threshold:,.0f} addresses a mile: {count:,}.")
        job.progress.say(text.format(threshold=threshold, count=summary.segments_over if summary else 0))


ALGORITHMS = (AddressDensity,)
