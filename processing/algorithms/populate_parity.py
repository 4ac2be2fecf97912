"""`ng911:populateparity`: a copy of the roads, with each side's parity."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber

from ...model.language import tr, translatable
from ...model.vocabulary import Role
from .. import parameters
from ..job import Job
from ..layer_base import LayerAlgorithm

if TYPE_CHECKING:
    from ...operations.editing.draft import Draft


class PopulateParity(LayerAlgorithm):
    key = "populateparity"
    title = translatable("Fill in parity")
    role = Role.ROADS
    manual = (
        translatable(
            "Copies the roads, and sets each side's parity from the ends of its range: odd, even, both, or zero for a "
            "side with no addresses. The two fields are added if they are missing."
        ),
        translatable(
            "A side with half a range is left alone and counted, and so is one flagged odd or even whose ends are one "
            "of each. A side flagged as both keeps that flag while it has a range."
        ),
    )

    def declare_options(self) -> None:
        self.add(
            parameters.choice("MODE", tr("Values to set"), ("empty", "overwrite")),
            tr("“empty” fills only blank values. “overwrite” also replaces those that disagree with the range."),
        )
        self.addOutput(QgsProcessingOutputNumber("UNDECIDED", tr("Sides that could not be decided")))

    def edit(self, job: Job, draft: Draft) -> None:
        from ...operations.editing.parity import populate_parity

        filled, undecided = populate_parity(draft, job.choice("MODE") == "overwrite")
        line = tr("Sides set: {filled:,}. Sides that could not be decided: {undecided:,}.")
        job.progress.say(line.format(filled=filled, undecided=undecided))
        job.results["UNDECIDED"] = undecided


ALGORITHMS = (PopulateParity,)
