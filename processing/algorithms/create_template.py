"""`ng911:createtemplate`: a standard's layers, empty and ready for editing."""

from __future__ import annotations

from ...model.language import tr, translatable
from .. import parameters
from ..base import Algorithm, Category
from ..conversion_base import add_crs, chosen_crs, chosen_profile, data_file, standard_choice
from ..job import Job


class CreateTemplate(Algorithm):
    key = "createtemplate"
    title = translatable("Create an empty template")
    category = Category.SUBMISSION
    manual = (
        translatable(
            "Writes every layer of a standard, with no features, to a GeoPackage or a file geodatabase. "
            "The fields have the standard's types, widths, aliases and lists of values."
        ),
        translatable(
            "In QGIS the forms have drop-downs. Those of a GeoPackage also warn of a missing or malformed value; "
            "a geodatabase refuses a feature that lacks a mandatory one."
        ),
    )

    def declare(self) -> None:
        self.add(standard_choice("PROFILE", tr("Standard")), tr("The standard whose layers are written."))
        self.add(
            parameters.advanced(parameters.file("PROFILE_FILE", tr("Your own profile"))),
            tr("A YAML file with your further fields and values."),
        )
        add_crs(self)
        self.add(data_file(tr("Template")), tr("A name that ends in .gpkg or .gdb."))

    def work(self, job: Job) -> None:
        from ...layers.styles.forms import forms_table
        from ...layers.writing.containers import write_tables
        from ...operations.conversion.template import template_tables

        layers = template_tables(chosen_profile(job, "PROFILE", "PROFILE_FILE"), chosen_crs(job))
        if path := job.output_path("OUTPUT"):
            tables = [table for table, _ in layers]
            forms = [forms_table(layers)] if path.suffix.lower() == ".gpkg" else []
            write_tables(path, [*tables, *forms], {table.name: spec.fields for table, spec in layers}, job.progress)
            job.progress.say(tr("Layers written: {names}.").format(names=", ".join(table.name for table in tables)))


ALGORITHMS = (CreateTemplate,)
