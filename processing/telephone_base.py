"""What the MSAG and ALI algorithms share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputBoolean

from ..model.errors import InputError
from ..model.language import tr
from ..model.vocabulary import GeometryKind, Role
from . import parameters
from .base import Category, DatasetAlgorithm
from .job import Job

if TYPE_CHECKING:
    from ..model.dataset import Dataset


class TelephoneAlgorithm(DatasetAlgorithm):
    category = Category.TELEPHONE

    def add_source(self) -> None:
        source = parameters.choice("SOURCE", tr("Source"), (Role.ROADS, Role.ADDRESSES))
        source.setDefaultValue(None)
        source.setFlags(source.flags() | parameters.Parameter.Flag.FlagOptional)
        self.add(source, tr("Road ranges, or primary address points. If not set, the standard decides."))

    def source(self, job: Job, data: Dataset) -> Role:
        from ..addressing.telephone.msag import msag_source

        role = Role(job.choice("SOURCE")) if job.given("SOURCE") else msag_source(data)
        require_addresses(data, role)
        return role

    def add_reports(self, output: str) -> None:
        self.add(parameters.sink("OUTPUT", output, GeometryKind.NONE, optional=True))
        for parameter in (parameters.report(), parameters.workbook(), parameters.summary()):
            self.add(parameter)
        self.addOutput(QgsProcessingOutputBoolean("PASSED", tr("Every rate reaches the mark")))


def require_addresses(data: Dataset, *roles: Role) -> None:
    """Refuses a data set in which none of those layers can be matched against."""
    from ..addressing.telephone.ali import can_match

    if not any(can_match(data, role) for role in roles):
        message = tr("This needs a layer with street names and numbers. Give it in DATASET, or as {parameters}.")
        raise InputError(message.format(parameters=" / ".join(role.name for role in roles)))
