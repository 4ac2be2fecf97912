"""`ng911:convert`: any standard's or local data, in a standard's schema."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ...model.language import tr, translatable
from ...model.vocabulary import Meaning
from .. import parameters
from ..base import Category, DatasetAlgorithm
from ..conversion_base import (
    add_crs,
    add_losses,
    chosen_crs,
    chosen_profile,
    data_file,
    project_operations,
    report_losses,
    standard_choice,
)
from ..job import Job

if TYPE_CHECKING:
    from ...model.profile import Profile
    from ...operations.conversion.losses import Loss

_COMBINED = "combined"
_FILLS_BLANKS = translatable("It is written where the data has none, or one that the standard does not allow.")
_PLAIN_INPUTS = {
    "AGENCY": (
        Meaning.DISCREPANCY_AGENCY,
        translatable("Your agency"),
        translatable("Its domain name, such as gis.example.org. It is written in every feature and in new IDs."),
    ),
    "COUNTRY": (Meaning.COUNTRY, translatable("Country"), translatable("US or CA. Empty derives it from the state.")),
    "STATE": (Meaning.STATE, translatable("State or province (two letters)"), _FILLS_BLANKS),
    "COUNTY_NAME": (Meaning.COUNTY, translatable("Name of the county"), _FILLS_BLANKS),
}


class Convert(DatasetAlgorithm):
    key = "convert"
    title = translatable("Convert to a standard")
    category = Category.SUBMISSION
    manual = (
        translatable(
            "Writes local data, or data in any standard, in the schema of the target. Names are spelled out or "
            "abbreviated, whole names and addresses are parsed, codes and IDs are translated, parity and legacy names "
            "are derived, and the layers are reprojected. The input is not changed."
        ),
        translatable(
            "The table of losses lists what the target has no place for, and every value that was changed or filled "
            "in. Give what the data lacks, such as the agency, state and county; the log asks for what is missing."
        ),
    )

    def declare(self) -> None:
        super().declare()
        self.add(standard_choice("TARGET", tr("Convert to")), tr("The standard to write."))
        for name, (_, title, help_text) in _PLAIN_INPUTS.items():
            self.add(parameters.text(name, tr(title)), tr(help_text))
        self.add(
            parameters.text("VALUES", tr("Other values")),
            tr("For fields that the data leaves blank, such as ESS_ID=40; Inc_Muni=Unincorporated."),
        )
        self.add(
            parameters.advanced(parameters.text("DISTRICT", tr("District name in IDs"))),
            tr("Such as KNOX in Tennessee. Empty derives it from the county or the agency."),
        )
        self.add(
            parameters.file("TARGET_FILE", tr("Profile file of the target")),
            tr("A YAML file with what your own codes mean, and with values that you give every time."),
        )
        self.add(
            parameters.advanced(parameters.file("FIELD_MAP", tr("Field-mapping spreadsheet"))),
            tr("A tab for each layer: the standard's fields in the first column, and a column for each system's own."),
        )
        files = QgsProcessing.SourceType.TypeFile
        more = QgsProcessingParameterMultipleLayers("APPEND", tr("Further data sets to append"), files, optional=True)
        self.add(parameters.advanced(more), tr("Each is recognized by itself. IDs stay unique."))
        self.add(
            parameters.advanced(parameters.choice("SERVICES", tr("Service boundaries"), ("separate", _COMBINED))),
            tr("Whether law, fire and EMS each get a layer, or share one."),
        )
        add_crs(self)
        self.add(data_file(tr("Converted data")), tr("A name that ends in .gpkg or .gdb."))
        add_losses(self)

    def gather(self, job: Job) -> None:
        super().gather(job)
        appended = self.parameterAsFileList(job.parameters, "APPEND", job.context) if job.given("APPEND") else []
        self.appended = [path for path in appended if path]
        job.sources += self.appended

    def work(self, job: Job) -> None:
        from ...layers.reading.conversion_sources import load_sources, read_field_maps
        from ...layers.writing.standard_files import write_layers
        from ...operations.conversion.converter import convert

        target, crs = _target(job), chosen_crs(job)
        maps = read_field_maps(job.path("FIELD_MAP"), target) if job.given("FIELD_MAP") else []
        inputs = [self.inputs] if self.inputs.dataset or self.inputs.layers or not self.appended else []
        inputs += [replace(self.inputs, dataset=path, layers=()) for path in self.appended]
        sources = load_sources(inputs, maps, job.progress.part(0, 0.15))
        job.protect_read(sources.datasets, sources.unrecognized)
        result = convert(
            sources.datasets,
            target,
            crs,
            job.choice("SERVICES") == _COMBINED,
            job.progress.part(0.15, 0.5),
            project_operations(job),
        )
        for note in result.notes:
            job.progress.say(note)
        if path := job.output_path("OUTPUT"):
            write_layers(path, result.layers, job.progress.part(0.5, 1))
        report_losses(job, [*sources.losses, *result.losses])
        _ask_for_what_is_missing(job, target, result.losses)


def _target(job: Job) -> Profile:
    from ...operations.conversion.given_values import parse_values, with_values
    from ...operations.conversion.target_ids import ID_AGENCY

    target = chosen_profile(job, "TARGET", "TARGET_FILE")
    if district := job.text("DISTRICT").strip():
        target = replace(target, settings={**target.settings, ID_AGENCY.name: district})
    plain = {meaning.value: job.text(name).strip() for name, (meaning, _, _) in _PLAIN_INPUTS.items()}
    return with_values(target, plain, parse_values(job.text("VALUES")))


def _ask_for_what_is_missing(job: Job, target: Profile, losses: Sequence[Loss]) -> None:
    from ...operations.conversion.losses import Kind

    names = {loss.target_field for loss in losses if loss.kind is Kind.MISSING}
    lacking = {one.meaning for spec in target.layers.values() for one in spec.fields if one.name in names}
    if Meaning.ID in lacking:
        lacking.add(Meaning.DISCREPANCY_AGENCY)
    asked = [f"“{tr(title)}” ({name})" for name, (meaning, title, _) in _PLAIN_INPUTS.items() if meaning in lacking]
    if asked:
        job.feedback.pushWarning(tr("Fill in {inputs}, and convert again.").format(inputs=", ".join(asked)))


ALGORITHMS = (Convert,)
