"""`ng911:dissolvezones`: PSAP, law, fire and EMS layers from emergency service zones or a combined layer."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...model.errors import InputError
from ...model.language import tr, translatable
from ...model.vocabulary import SERVICE_ROLES, GeometryKind, Role
from .. import parameters
from ..base import Category, DatasetAlgorithm
from ..job import Job

if TYPE_CHECKING:
    from ...model.profile import Profile
    from ...operations.dissolve import Dissolved

_SAME = "same"
_TITLES = {
    Role.PSAP: translatable("Dissolved PSAP boundaries"),
    Role.LAW: translatable("Dissolved law boundaries"),
    Role.FIRE: translatable("Dissolved fire boundaries"),
    Role.EMS: translatable("Dissolved EMS boundaries"),
}


class DissolveZones(DatasetAlgorithm):
    key = "dissolvezones"
    title = translatable("Dissolve zones into service boundaries")
    category = Category.EDITING
    prominent = (Role.ESZ,)
    manual = (
        translatable(
            "Makes PSAP, law, fire and EMS layers, with one feature for each agency. It reads emergency service zones "
            "that name their responders, or a combined layer whose polygons have a service URN. The input is not "
            "changed."
        ),
        translatable(
            "The layers have the fields of the target standard. Names, service URNs, dates and IDs are filled in, and "
            "so are values that all of an agency's polygons share, and the constants of your profile. An agency gets "
            "the same ID each time. The log names the mandatory fields that are left for you, such as the service URI."
        ),
    )

    def declare(self) -> None:
        from ...standards.profiles import standard_names

        super().declare()
        self.add(
            parameters.choice("TARGET", tr("Target standard"), (_SAME, *standard_names())),
            tr("“same” is the standard of the input, or nena-2 for local data."),
        )
        for role, title in _TITLES.items():
            self.add(
                parameters.sink(_output(role), tr(title), GeometryKind.POLYGON, optional=True),
                tr("Not written if the input names no agency for this service."),
            )

    def work(self, job: Job) -> None:
        from ...geometry.boundaries.covers import service_name
        from ...operations.dissolve import dissolve

        data = self.load(job)
        target = _target(job.choice("TARGET"), data.profile)
        made = {role: dissolve(data, role, target) for role in SERVICE_ROLES if role in target.layers}
        if not any(made.values()):
            raise InputError(
                tr(
                    "There is nothing to dissolve. Give emergency service zones with fields such as PSAP, LAW, FIRE "
                    "and EMS, or a combined layer with service URNs. A profile file can map other field names."
                )
            )
        for role in SERVICE_ROLES:
            job.progress.check()
            if dissolved := made.get(role):
                job.write(_output(role), dissolved.table)
                _log(job, dissolved)
            elif job.wants(_output(role)):
                reason = tr(
                    "No {service} layer was made: the input names no such agency, or the target has no such layer."
                )
                job.feedback.pushWarning(reason.format(service=service_name(role)))


def _output(role: Role) -> str:
    return f"OUTPUT_{role.name}"


def _target(name: str, own: Profile) -> Profile:
    from ...operations.editing.draft import STANDARD_FOR_LOCAL_DATA
    from ...standards.profiles import load_profile

    if name != _SAME:
        return load_profile(name)
    return own if own.standard else load_profile(STANDARD_FOR_LOCAL_DATA)


def _log(job: Job, dissolved: Dissolved) -> None:
    names = {"layer": dissolved.table.name, "source": dissolved.source}
    job.progress.say(tr("{layer}: {count:,} made from {source}.").format(count=len(dissolved.table), **names))
    if dissolved.left_out:
        warning = tr("{layer}: {count:,} left out of {source}, with no agency or no polygon.")
        job.feedback.pushWarning(warning.format(count=dissolved.left_out, **names))
    if dissolved.unfilled:
        warning = tr("{layer}: these mandatory fields are left for you to fill in: {fields}.")
        job.feedback.pushWarning(warning.format(fields=", ".join(dissolved.unfilled), **names))


ALGORITHMS = (DissolveZones,)
