"""What the algorithms that write a standard's layers share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterCrs

from ..model.errors import InputError
from ..model.language import figure, tr
from ..model.vocabulary import GeometryKind
from . import parameters
from .base import Algorithm
from .job import Job

if TYPE_CHECKING:
    from ..model.profile import Profile
    from ..operations.conversion.losses import Loss
    from ..operations.conversion.reprojection import ChosenOperation

DEFAULT_STANDARD = "nena-2"


def standard_choice(name: str, description: str) -> parameters.Parameter:
    from ..standards.profiles import standard_names

    return parameters.choice(name, description, standard_names(), DEFAULT_STANDARD)


def chosen_profile(job: Job, choice: str, file: str) -> Profile:
    """A file that extends a standard overrules the choice."""
    from ..standards.profiles import load_profile, load_profile_file

    name = job.choice(choice)
    profile = load_profile_file(job.path(file), name) if job.given(file) else load_profile(name)
    if profile.standard not in (name, None):
        note = tr("The profile file extends {standard}, which is used instead of {profile}.")
        job.progress.say(note.format(standard=profile.standard, profile=name))
    return profile


def add_crs(algorithm: Algorithm) -> None:
    crs = QgsProcessingParameterCrs("CRS", tr("Coordinate system"), optional=True)
    algorithm.add(parameters.advanced(crs), tr("Empty for the standard's own."))


def project_operations(job: Job) -> ChosenOperation:
    """The datum transformations of the QGIS project."""
    from ..layers.features import qgis_crs
    from ..model.plane import Operation

    context = job.context.transformContext()

    def chosen(source: str, target: str) -> Operation | None:
        systems = qgis_crs(source), qgis_crs(target)
        pipeline = context.calculateCoordinateOperation(*systems)
        return Operation(pipeline, context.mustReverseCoordinateOperation(*systems)) if pipeline else None

    return chosen


def chosen_crs(job: Job) -> str:
    """Empty if none is given."""
    from ..model.plane import describe_crs

    if not job.given("CRS"):
        return ""
    crs = job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
    written = job.parameters.get("CRS")
    if not crs.isValid() and not isinstance(written, str):
        return ""  # the dialog's way to give none
    for text in (crs.authid(), crs.toWkt()):
        if describe_crs(text):
            return str(text)
    raise InputError(tr("{crs} is not a coordinate system of the earth.").format(crs=written))


def data_file(description: str) -> parameters.Parameter:
    formats = tr("GeoPackages (*.gpkg)") + ";;" + tr("File geodatabases (*.gdb)")
    return parameters.output_file("OUTPUT", description, formats, optional=False)


def add_losses(algorithm: Algorithm) -> None:
    algorithm.add(
        parameters.sink("LOSSES", tr("Losses"), GeometryKind.NONE, optional=True),
        tr("A row for each layer, field or value that was left out, changed or filled in."),
    )


def report_losses(job: Job, losses: Sequence[Loss]) -> None:
    """The log has the gist, so that nothing is lost in silence where the table is not written."""
    from ..operations.conversion.losses import Kind, losses_table

    job.write("LOSSES", losses_table(losses))
    sentences = {
        Kind.LAYER: tr("Layers left out: {names}."),
        Kind.FEATURE: tr("Features left out: {names}."),
        Kind.FIELD: tr("Fields left out: {names}."),
        Kind.VALUE: tr("Values left out because they do not fit: {names}."),
        Kind.MISSING: tr("Needed, but not in the source: {names}. Give their values, or map them in a profile file."),
        Kind.ILLEGAL: tr("Values that the standard does not allow: {names}."),
        Kind.CHANGED: tr("Values changed: {names}."),
        Kind.FILLED: tr("Values filled in: {names}."),
    }
    for kind, sentence in sentences.items():
        counts: Counter[str] = Counter()
        for loss in (loss for loss in losses if loss.kind is kind):
            counts[".".join(filter(None, (loss.layer, loss.field or loss.target_field)))] += loss.count
        if counts:
            names = ", ".join(f"{name} ({figure(count)})" if count else name for name, count in counts.items())
            say = job.progress.say if kind in (Kind.CHANGED, Kind.FILLED) else job.feedback.pushWarning
            say(sentence.format(names=names))
