"""How findings look on the map. Severity shows in shape and size as well as in color."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsSymbol,
    QgsVectorLayer,
)

from ...model.finding import Status
from ...model.language import tr, translatable
from ...model.vocabulary import Severity


class Look(NamedTuple):
    label: str
    color: str
    shape: str
    size_mm: float
    hatching: str


LOOKS: dict[str, Look] = {
    Severity.ERROR: Look(translatable("Error"), "#c0262d", "diamond", 4.2, "diagonal_x"),
    Severity.WARNING: Look(translatable("Warning"), "#e08a00", "equilateral_triangle", 4.0, "b_diagonal"),
    Severity.NOTICE: Look(translatable("Notice"), "#2667ad", "circle", 2.4, "dense6"),
    Status.EXCEPTED: Look(translatable("Excepted"), "#8a93a0", "square", 2.0, "no"),
}
_KIND = """if("status" = 'excepted', "status", "severity")"""


def style_findings(layer: QgsVectorLayer) -> None:
    _categorize(layer, _marker)


def style_areas(layer: QgsVectorLayer) -> None:
    _categorize(layer, _fill)


def _marker(look: Look) -> QgsSymbol:
    outline = {"outline_color": "white", "outline_width": "0.3"}
    return QgsMarkerSymbol.createSimple({"name": look.shape, "color": look.color, "size": str(look.size_mm), **outline})


def _fill(look: Look) -> QgsSymbol:
    # A wide outline keeps a sliver in sight at any scale.
    outline = {"outline_color": look.color, "outline_width": "0.6"}
    return QgsFillSymbol.createSimple({"style": look.hatching, "color": look.color, **outline})


def _categorize(layer: QgsVectorLayer, symbol_of: Callable[[Look], QgsSymbol]) -> None:
    categorize(layer, _KIND, {kind: (look.label, symbol_of(look)) for kind, look in LOOKS.items()}, "message")


def categorize(
    layer: QgsVectorLayer, expression: str, symbols: Mapping[Any, tuple[str, QgsSymbol]], naming_field: str
) -> None:
    """`symbols` has a label and a symbol for each of the expression's values. The first is drawn on top."""
    categories = []
    for rank, (kind, (label, symbol)) in enumerate(symbols.items()):
        symbol.symbolLayer(0).setRenderingPass(len(symbols) - rank)
        categories.append(QgsRendererCategory(str(kind), symbol, tr(label)))
    renderer = QgsCategorizedSymbolRenderer(expression, categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    layer.setDisplayExpression(f'"{naming_field}"')
