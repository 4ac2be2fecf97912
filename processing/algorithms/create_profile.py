"""`ng911:createprofile`: a profile made from a state's template."""

from __future__ import annotations

from ...model.language import tr, translatable
from .. import parameters
from ..base import Algorithm, Category
from ..job import Job


class CreateProfile(Algorithm):
    key = "createprofile"
    title = translatable("Create a profile from a template")
    category = Category.SUBMISSION
    manual = (
        translatable(
            "Reads the layers, fields, types, widths, required fields and lists of values of your state's template, "
            "and writes them as changes to the nearest built-in standard. Give the result as PROFILE_FILE."
        ),
        translatable(
            "A template holds no rules beyond its schema, so those stay the built-in standard's. "
            "The log and the top of the file list what could not be placed."
        ),
    )

    def declare(self) -> None:
        self.add(
            parameters.file_or_folder("TEMPLATE", tr("Template"), optional=False),
            tr("A file geodatabase or a GeoPackage, zipped or not. Its features are not read."),
        )
        self.add(
            parameters.output_file("OUTPUT", tr("Profile"), tr("Profiles (*.yaml)"), optional=False),
            tr("A short text file that you can edit."),
        )

    def work(self, job: Job) -> None:
        from ...layers.template_profiles import write_profile_of_template

        if path := job.output_path("OUTPUT"):
            for line in write_profile_of_template(job.path("TEMPLATE"), path, job.progress):
                job.progress.say(line)


ALGORITHMS = (CreateProfile,)
