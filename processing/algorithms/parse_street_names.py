"""`ng911:parsestreetnames`: a copy of a layer, with its whole names or addresses split into parts."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterField

from ...model.language import tr, translatable
from .. import parameters
from ..job import Job
from ..layer_base import LayerAlgorithm

if TYPE_CHECKING:
    from ...operations.editing.draft import Draft

_EXAMPLES = 5


class ParseStreetNames(LayerAlgorithm):
    key = "parsestreetnames"
    title = translatable("Parse street names and addresses")
    manual = (
        translatable(
            "Copies a layer, and splits a field of whole street names or addresses into the standard's parts, spelled "
            "out or abbreviated as the standard wants, and into the legacy parts. Missing fields are added."
        ),
        translatable(
            "Nothing is cut to fit. A feature is left as it is, and counted, if its text is no single street or "
            "address, if a part does not fit its field, or if parts that are already filled in say something else."
        ),
    )

    def declare_options(self) -> None:
        self.add(
            QgsProcessingParameterField("FIELD", tr("Field to parse"), parentLayerParameterName="INPUT", optional=True),
            tr("Empty for the full address or the full street name that is recognized."),
        )
        self.add(
            parameters.choice("MODE", tr("Values to set"), ("empty", "overwrite")),
            tr("“empty” fills only blank parts. “overwrite” replaces them all."),
        )
        self.add(
            parameters.choice("LEGACY", tr("Legacy parts to set"), ("empty", "overwrite", "none")),
            tr("The same for the legacy parts, which have to keep the MSAG's spelling. “none” leaves them out."),
        )
        self.addOutput(QgsProcessingOutputNumber("UNPARSED", tr("Features whose text could not be parsed")))
        self.addOutput(QgsProcessingOutputNumber("UNFITTING", tr("Features with a part that does not fit")))
        self.addOutput(QgsProcessingOutputNumber("DISAGREEING", tr("Features whose parts say something else")))

    def edit(self, job: Job, draft: Draft) -> None:
        from ...model.wording import shown
        from ...operations.editing.names import parse_names
        from ...operations.versions.privacy import without_telephone_numbers

        parsed = parse_names(draft, job.text("FIELD"), job.choice("MODE") == "overwrite", job.choice("LEGACY"))
        line = tr("Features filled in from {field}: {count:,}.")
        job.progress.say(line.format(field=parsed.source, count=int(draft.changed.sum())))
        for name, left, line in (
            ("UNPARSED", parsed.unreadable, tr("Not a single street or address: {count:,}, such as {examples}.")),
            ("UNFITTING", parsed.unfitting, tr("A part does not fit its field: {count:,}, such as {examples}.")),
            ("DISAGREEING", parsed.disagreeing, tr("The parts say something else: {count:,}, such as {examples}.")),
        ):
            job.results[name] = int(left.sum())
            if left.any():
                texts = parsed.texts.take(left.nonzero()[0]).values[1 : _EXAMPLES + 1]
                examples = ", ".join(f"“{shown(without_telephone_numbers(text))}”" for text in texts)
                job.feedback.pushWarning(line.format(count=job.results[name], examples=examples))


ALGORITHMS = (ParseStreetNames,)
