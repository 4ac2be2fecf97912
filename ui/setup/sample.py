"""Opens a copy of the sample county, for a user who has no layers at hand."""

from __future__ import annotations

import shutil
import tempfile
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...model.language import tr
from .choices import Choices

_FOLDER = Path(__file__).parents[2] / "sample"
_POINTS, _ROADS, _ZONES = "SiteStructureAddressPoint", "RoadCenterLine", "EmergencyServiceZone"
_SHOWN = (_POINTS, _ROADS, _ZONES)


def open_sample(project: QgsProject) -> QgsVectorLayer:
    """Returns its roads. The copy is in QGIS's temporary folder, so the user may edit and save it freely."""
    folder = Path(tempfile.mkdtemp(prefix="sample-", dir=QgsProcessingUtils.tempFolder()))
    for name in ("county.gpkg", "msag.csv", "ali.csv"):
        shutil.copyfile(_FOLDER / name, folder / name)
    path = folder / "county.gpkg"
    names = {part.name() for part in QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))}
    layers = [QgsVectorLayer(f"{path}|layername={name}", name) for name in (*_SHOWN, *sorted(names - {*_SHOWN}))]
    points, roads = layers[:2]
    for layer, symbol in zip(layers, _symbols()):
        layer.renderer().setSymbol(symbol)
    _label(points, "Add_Number", 3000, QgsPalLayerSettings.Placement.AroundPoint)
    _label(
        roads,
        "concat(St_PreDir || ' ', St_PreTyp || ' ', St_Name, ' ' || St_PosTyp)",
        12000,
        QgsPalLayerSettings.Placement.Line,
    )
    replace(Choices.of(project), msag=str(folder / "msag.csv"), ali=str(folder / "ali.csv")).save(project)
    project.addMapLayers(layers, False)
    group = project.layerTreeRoot().insertGroup(0, tr("Sample county"))
    for layer in layers:
        group.addLayer(layer).setItemVisibilityChecked(layer.name() in _SHOWN)
    return roads


def _symbols() -> list[QgsSymbol]:
    return [
        QgsMarkerSymbol.createSimple({"color": "#7a8794", "outline_style": "no", "size": "1.2"}),
        QgsLineSymbol.createSimple({"color": "#3d4650", "width": "0.4"}),
        QgsFillSymbol.createSimple({"color": "#f6f4ee", "outline_color": "#b9a98a", "outline_style": "dash"}),
    ]


def _label(layer: QgsVectorLayer, expression: str, smallest_scale: int, placement: object) -> None:
    settings, text = QgsPalLayerSettings(), QgsTextFormat()
    text.setSize(8)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression, settings.placement = expression, True, placement
    settings.scaleVisibility, settings.minimumScale = True, smallest_scale
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
