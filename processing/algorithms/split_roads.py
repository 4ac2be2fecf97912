"""`ng911:splitroads`: splits roads at junctions and boundaries, and shares out their ranges."""

from __future__ import annotations

from collections import Counter

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterBoolean

from ...model.language import tr, translatable
from ...model.vocabulary import GeometryKind, Role
from .. import parameters
from ..base import Category, DatasetAlgorithm
from ..job import Job


class SplitRoads(DatasetAlgorithm):
    key = "splitroads"
    title = translatable("Split roads at junctions and boundaries")
    category = Category.EDITING
    manual = (
        translatable(
            "Writes a copy of the roads, split where they meet without a node and where they pass from one zone into "
            "another. Overpasses, and roads that follow a boundary, stay whole."
        ),
        translatable(
            "Each range is shared out by length and keeps its parity. If address points are given, each stays in the "
            "range of the piece that it lies beside. The first piece keeps the road's ID, and the others get new ones. "
            "Curves, Z and M are kept."
        ),
        translatable(
            "The pieces keep the road's zone values: fill them in from the boundaries afterward. Each piece gets the "
            "road's aliases, in ALIASES."
        ),
    )

    def declare(self) -> None:
        super().declare()
        self.add(
            QgsProcessingParameterBoolean("CROSSINGS", tr("Split where roads meet"), defaultValue=True),
            tr("Splits roads that cross on one level, and a road that another ends on."),
        )
        self.add(
            parameters.text("BOUNDARIES", tr("Boundaries to split at")),
            tr("Roles of layers, such as “esz,municipality”, or “none”. Empty for all that the standard splits at."),
        )
        self.add(
            parameters.advanced(parameters.file("EXCEPTIONS", tr("Exceptions"))),
            tr("A GeoPackage of accepted findings, such as overpasses, where nothing is split."),
        )
        self.add(parameters.sink("OUTPUT", tr("Split roads"), GeometryKind.LINE), tr("All the roads, split or not."))
        self.add(
            parameters.sink("ALIASES", tr("Street name aliases"), optional=True, by_default=False),
            tr("The alias table, with rows for the new pieces."),
        )
        self.addOutput(QgsProcessingOutputNumber("SPLIT", tr("Roads split")))
        self.addOutput(QgsProcessingOutputNumber("ADDED", tr("Segments added")))

    def work(self, job: Job) -> None:
        from ...layers.editing.changed_data import fixed_table
        from ...layers.editing.changes import changes_of
        from ...operations.splits import boundary_roles, split_fixes

        exceptions = self.accepted_exceptions(job)
        data = self.load(job)
        boundaries = boundary_roles(data, job.text("BOUNDARIES"))
        fixes = split_fixes(data, job.flag("CROSSINGS"), boundaries, exceptions, job.progress.part(0.3, 0.7))
        changes, roads = changes_of(data, fixes), data[Role.ROADS]
        table = fixed_table(changes.layers[roads.key]) if changes.made else roads.binding.table
        job.write("OUTPUT", table, progress=job.progress.part(0.8, 1))
        if (aliases := data.get(Role.ALIASES)) is not None:
            copied = changes.layers.get(aliases.key)
            job.write("ALIASES", fixed_table(copied) if copied else aliases.binding.table)
        split, added = len(changes.made), len(table) - len(roads.binding.table)
        job.results.update(SPLIT=split, ADDED=added)
        for reason, count in Counter(reason for _, reason in changes.refused).items():
            job.feedback.pushWarning(tr("Roads left whole: {count:,}. {reason}").format(count=count, reason=reason))
        job.progress.say(tr("Roads split: {split:,}. Segments added: {added:,}.").format(split=split, added=added))


ALGORITHMS = (SplitRoads,)
