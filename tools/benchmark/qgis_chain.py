"""What a user would do without the plugin: QGIS's own algorithms, chained for the checks that they can do."""

from __future__ import annotations

import json
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProviderRegistry, QgsVectorLayer

_ADDRESS = ["Add_Number", "AddNum_Suf", "St_PreDir", "St_Name", "St_PosTyp", "Unit", "MSAGComm"]
_ZONES = {"EmergencyServiceZone": "ESN", "PostalCodePolygon": "Post_Code", "A3Polygon": "Inc_Muni"}
_INTERSECTS, _DISJOINT = 0, 2
_GEOS = 2


class Chain:
    """Each step yields the layers that a user would then go through. They stay in memory, which is the fastest."""

    def __init__(self, path: str) -> None:
        sublayers = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(path)
        self.layers = {sublayer.name(): QgsVectorLayer(sublayer.uri()) for sublayer in sublayers}
        self.roads, self.points = self.layers["RoadCenterLine"], self.layers["SiteStructureAddressPoint"]

    def run(self, algorithm: str, output: str = "OUTPUT", **parameters: Any) -> QgsVectorLayer:
        context = QgsProcessingContext()
        tool = QgsApplication.processingRegistry().createAlgorithmById(algorithm)
        parameters |= dict.fromkeys(("OUTPUT", output), "TEMPORARY_OUTPUT")
        results, _ = tool.run(parameters, context, QgsProcessingFeedback(), catchExceptions=False)
        return context.takeResultLayer(results[output])

    def validity(self) -> Iterator[QgsVectorLayer]:
        """A point cannot be invalid, so the address points are spared."""
        for layer in self.layers.values():
            if layer.isSpatial() and layer is not self.points:
                yield self.run("qgis:checkvalidity", "ERROR_OUTPUT", INPUT_LAYER=layer, METHOD=_GEOS)

    def duplicate_geometries(self) -> Iterator[QgsVectorLayer]:
        yield self.run("native:deleteduplicategeometries", INPUT=self.roads)

    def duplicate_attributes(self) -> Iterator[QgsVectorLayer]:
        for layer, fields in ((self.roads, ["NGUID"]), (self.points, ["NGUID"]), (self.points, _ADDRESS)):
            yield self.run("native:removeduplicatesbyattribute", "DUPLICATES", INPUT=layer, FIELDS=fields)

    def join_by_location(self) -> Iterator[QgsVectorLayer]:
        for name, field in _ZONES.items():
            joined = self.run(
                "native:joinattributesbylocation",
                INPUT=self.points,
                JOIN=self.layers[name],
                PREDICATE=[_INTERSECTS],
                JOIN_FIELDS=[field],
                PREFIX="zone_",
            )
            yield self.run("native:extractbyexpression", INPUT=joined, EXPRESSION=f'"{field}" <> "zone_{field}"')

    def outside(self) -> Iterator[QgsVectorLayer]:
        boundary = self.layers["ProvisioningPolygon"]
        for layer in (self.roads, self.points):
            yield self.run("native:extractbylocation", INPUT=layer, INTERSECT=boundary, PREDICATE=[_DISJOINT])

    def line_intersections(self) -> Iterator[QgsVectorLayer]:
        ids: dict[str, Any] = {"INPUT_FIELDS": ["NGUID"], "INTERSECT_FIELDS": ["NGUID"]}
        yield self.run("native:lineintersections", INPUT=self.roads, INTERSECT=self.roads, **ids)

    def shortest_lines(self) -> Iterator[QgsVectorLayer]:
        if QgsApplication.processingRegistry().algorithmById("native:shortestline"):  # since QGIS 3.24
            yield self.run("native:shortestline", SOURCE=self.points, DESTINATION=self.roads)
        else:
            yield self.run("native:joinbynearest", INPUT=self.points, INPUT_2=self.roads, FIELDS_TO_COPY=["NGUID"])


# Each step, and the plugin's rules that answer the same question.
STEPS: dict[Callable[[Chain], Iterator[QgsVectorLayer]], str] = {
    Chain.validity: "geometry.invalid",
    Chain.duplicate_geometries: "geometry.duplicate",
    Chain.duplicate_attributes: "id.duplicate,address.duplicate",
    Chain.join_by_location: "boundary.point-attribute",
    Chain.outside: "boundary.outside",
    Chain.line_intersections: "network.unsplit",
    Chain.shortest_lines: "address.wrong-side,address.wrong-block",
}


def main() -> None:
    """Takes the data set, and a file for each step's seconds and rows."""
    application = QgsApplication([], False)
    application.initQgis()
    from processing.algs.qgis.QgisAlgorithmProvider import QgisAlgorithmProvider

    providers = QgsNativeAlgorithms(), QgisAlgorithmProvider()
    for provider in providers:
        application.processingRegistry().addProvider(provider)
    chain, steps = Chain(sys.argv[1]), []
    for step, rules in STEPS.items():
        start = time.perf_counter()
        rows = sum(layer.featureCount() for layer in step(chain))
        steps.append((step.__name__.replace("_", " "), time.perf_counter() - start, rows, rules))
    Path(sys.argv[2]).write_text(json.dumps(steps), encoding="utf-8")
    del chain
    application.exitQgis()


if __name__ == "__main__":
    main()
