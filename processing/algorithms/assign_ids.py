"""`ng911:assignids`: a copy of a layer in which every feature has an ID."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...model.language import tr, translatable
from .. import parameters
from ..job import Job
from ..layer_base import LayerAlgorithm

if TYPE_CHECKING:
    from ...operations.editing.draft import Draft


class AssignIds(LayerAlgorithm):
    key = "assignids"
    title = translatable("Assign IDs")
    manual = (
        translatable(
            "Copies a layer, and gives an ID to each feature that has none, in the layer's own style or else the "
            "standard's. The ID field is added if it is missing."
        ),
        translatable(
            "An ID that a feature has is never changed, even if it is wrong or used twice. No new ID is one that the "
            "layer has, or that the earlier version had."
        ),
    )

    def declare_options(self) -> None:
        self.add(
            parameters.text("AGENCY", tr("Agency")),
            tr("As the standard's IDs name it, such as “county.example.gov”. Empty for each feature's own agency."),
        )
        self.add(
            parameters.advanced(parameters.text("FIELD", tr("ID field"))),
            tr("Empty for the standard's, or in local data for the one that is recognized."),
        )
        self.add(
            parameters.advanced(parameters.file_or_folder("EARLIER", tr("Earlier version"))),
            tr("A data set whose IDs must not be given out again."),
        )

    def edit(self, job: Job, draft: Draft) -> None:
        from ...operations.editing.missing_ids import assign_ids

        field = assign_ids(draft, job.text("FIELD"), job.text("AGENCY"), job.progress.part(0.3, 0.6))
        line = tr("{field}: {count:,} of {total:,} features got an ID.")
        job.progress.say(line.format(field=field, count=int(draft.changed.sum()), total=len(draft.layer)))


ALGORITHMS = (AssignIds,)
