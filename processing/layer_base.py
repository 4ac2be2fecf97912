"""What the algorithms that fill in one layer share: the input, its recognition and the copy."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber

from ..model.errors import InputError
from ..model.language import tr
from ..model.vocabulary import TELEPHONE_ROLES, GeometryKind, Role
from . import parameters
from .base import Algorithm, Category
from .job import Job

if TYPE_CHECKING:
    from ..layers.reading.loading import Inputs
    from ..model.table import Table
    from ..operations.editing.draft import Draft
    from ..standards.recognition import Recognition

_AUTO = "auto"
_USUAL_ROLES = {GeometryKind.LINE: Role.ROADS, GeometryKind.POINT: Role.ADDRESSES}


class LayerAlgorithm(Algorithm):
    """A subclass overrides `declare_options` and `edit`."""

    category = Category.EDITING
    role: Role | None = None  # the only kind of layer that it takes

    def declare_options(self) -> None:
        raise NotImplementedError

    def edit(self, job: Job, draft: Draft) -> None:
        raise NotImplementedError

    def declare(self) -> None:
        kind = GeometryKind.LINE if self.role is Role.ROADS else None
        self.add(
            parameters.layer("INPUT", tr("Input layer"), kind or GeometryKind.NONE, optional=False),
            tr("It is not changed."),
        )
        self.declare_options()
        self.add_profile()
        if self.role is None:
            roles = (_AUTO, *(role for role in Role if role not in TELEPHONE_ROLES))
            self.add(
                parameters.advanced(parameters.choice("ROLE", tr("Kind of layer"), roles)),
                tr("“auto” recognizes it, and else takes lines for roads and points for addresses."),
            )
        self.add(
            parameters.sink("OUTPUT", tr("Filled layer"), kind),
            tr("Every feature, with all its fields. Each changed one has a new date of update."),
        )
        self.addOutput(QgsProcessingOutputNumber("CHANGED", tr("Features changed")))

    def gather(self, job: Job) -> None:
        snapshot = job.snapshot("INPUT")
        if snapshot is None:
            raise InputError(tr("Give the layer to fill in."))
        self._snapshot = snapshot

    def work(self, job: Job) -> None:
        from ..layers.reading.loading import Inputs, build_dataset, refuse_parts
        from ..operations.editing.draft import Draft

        inputs = Inputs(
            profile=job.choice("PROFILE"),
            profile_file=job.path("PROFILE_FILE"),
            earlier=job.path("EARLIER"),
            refuses_damage=True,
        )
        table = self._snapshot.read(job.progress.part(0, 0.2))
        refuse_parts([table])
        found = self._recognized(job, table, inputs)
        for note in found.notes:
            job.progress.say(note)
        draft = Draft(build_dataset(found, inputs, job.progress.part(0.2, 0.3)))
        job.protect_read([draft.data])
        self.edit(job, draft)
        if draft.added_fields:
            job.progress.say(tr("Fields added: {fields}.").format(fields=", ".join(draft.added_fields)))
        job.write("OUTPUT", draft.table(), progress=job.progress.part(0.6, 1))
        job.results["CHANGED"] = int(draft.changed.sum())

    def _recognized(self, job: Job, table: Table, inputs: Inputs) -> Recognition:
        from ..standards.recognition import Offered, recognize

        role = self.role or (None if job.choice("ROLE") in (_AUTO, "") else Role(job.choice("ROLE")))
        try:
            return recognize([Offered(table, role)], *inputs.profile_choice)
        except InputError as error:
            if role is not None:
                raise
            if table.geometry_kind not in _USUAL_ROLES:
                hint = tr("For this tool, choose the kind of layer as ROLE.")
                raise InputError(f"{error} {hint}") from error
        return recognize([Offered(table, _USUAL_ROLES[table.geometry_kind])], *inputs.profile_choice)
