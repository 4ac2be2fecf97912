"""`ng911:populatefromboundaries`: copies of the points and roads, with their zone fields filled from the polygons."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber

from ...model.errors import InputError
from ...model.language import tr, translatable
from ...model.vocabulary import GeometryKind, Meaning, Role
from .. import parameters
from ..base import Category, DatasetAlgorithm
from ..job import Job

if TYPE_CHECKING:
    from ...operations.populate import FieldOutcome, Populated

_OUTPUTS = {"OUTPUT_ADDRESSES": Role.ADDRESSES, "OUTPUT_ROADS": Role.ROADS}


class PopulateFromBoundaries(DatasetAlgorithm):
    key = "populatefromboundaries"
    title = translatable("Fill in zones from boundaries")
    category = Category.EDITING
    prominent = (Role.ROADS, Role.ADDRESSES, Role.ESZ, Role.MUNICIPALITY, Role.COUNTY, Role.POSTAL)
    manual = (
        translatable(
            "Copies the address points and the roads, and fills in their ESN, MSAG community, municipality, county, "
            "state, postal code and postal community from the boundary layers. Only fields that the layer has are "
            "filled. The input is not changed. Each changed feature gets a new date of update."
        ),
        translatable(
            "A point takes the value of its polygon. A road side takes that of the polygon beside it, or else that of "
            "its own address points. What cannot be decided is left alone and counted: a feature in a gap, in an "
            "overlap or outside the provisioning boundary, a road that needs a split, and a side whose points are in "
            "another zone than the land beside it."
        ),
    )

    def declare(self) -> None:
        super().declare()
        self.add(
            parameters.choice("MODE", tr("Values to set"), ("empty", "overwrite")),
            tr("“empty” fills only blank values. “overwrite” also replaces those that disagree with the boundaries."),
        )
        self.add(
            parameters.text("FIELDS", tr("Zones to fill in")),
            tr("Such as “esn,municipality”. Empty for all."),
        )
        self.add(
            parameters.sink("OUTPUT_ADDRESSES", tr("Filled address points"), GeometryKind.POINT, optional=True),
            tr("Every address point, with all its fields."),
        )
        self.add(
            parameters.sink("OUTPUT_ROADS", tr("Filled roads"), GeometryKind.LINE, optional=True),
            tr("Every road, with all its fields."),
        )
        self.addOutput(QgsProcessingOutputNumber("CHANGED", tr("Values set")))
        self.addOutput(QgsProcessingOutputNumber("UNDECIDED", tr("Values that could not be decided")))

    def work(self, job: Job) -> None:
        from ...operations.populate import populate

        meanings = _meanings(job.text("FIELDS"))
        data = self.load(job)
        layers = {name: data[role] for name, role in _OUTPUTS.items() if role in data}
        if not layers:
            raise InputError(tr("There are no address points or roads to fill in."))
        filled: dict[str, Populated] = {}
        for name, layer in layers.items():
            job.progress.advance(0.3 + 0.2 * len(filled))
            if not layer.crs:
                raise InputError(tr("{layer} has no usable coordinate system.").format(layer=layer.name))
            filled[name] = populate(data, layer, meanings, job.choice("MODE") == "overwrite")
            for outcome in filled[name].outcomes:
                job.progress.say(_line(layer.name, outcome))
        outcomes = [outcome for populated in filled.values() for outcome in populated.outcomes]
        if not outcomes:
            raise InputError(
                tr("No boundary layer has a zone field, such as the ESN, that the address points or roads have too.")
            )
        for name, populated in filled.items():
            job.write(name, populated.table)
        job.results["CHANGED"] = sum(outcome.changed for outcome in outcomes)
        job.results["UNDECIDED"] = sum(outcome.undecided for outcome in outcomes)


def _meanings(text: str) -> list[Meaning]:
    from ...addressing.zoning.zone_maps import SOURCES

    known = {str(meaning): meaning for meaning in SOURCES}
    names = list(dict.fromkeys(filter(None, re.split(r"[,;\s]+", text.lower()))))
    for name in names:
        if name not in known:
            raise InputError(tr("“{name}” is not one of the zones: {zones}.").format(name=name, zones=", ".join(known)))
    return [known[name] for name in names or known]


def _line(layer: str, outcome: FieldOutcome) -> str:
    line = tr("{layer}, {field}: {changed:,} set from {source}; {undecided:,} could not be decided.")
    return line.format(layer=layer, **outcome._asdict())


ALGORITHMS = (PopulateFromBoundaries,)
