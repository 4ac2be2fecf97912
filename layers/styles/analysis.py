"""How fishbones, unmatched addresses and address density look on the map."""

from __future__ import annotations

from qgis.core import (
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRendererRange,
    QgsSymbol,
    QgsVectorLayer,
)

from ...addressing.density import MAX_ADDRESSES_PER_MILE, class_limits
from ...addressing.fishbones import STRAY, FishboneStatus
from ...addressing.reasons import Reason
from ...model.language import tr, translatable
from .findings import categorize

_CROSSING = "crossing"
_FISHBONE_KIND = f"""if("status" = '{FishboneStatus.MATCHED}' and "crossings" > 0, '{_CROSSING}', "status")"""
# The worst first. Faults differ from sound lines in width as well as in color.
_FISHBONE_LOOKS = {
    FishboneStatus.WRONG_BLOCK: (translatable("Wrong block"), "#7b2d9b", 0.7),
    FishboneStatus.WRONG_SIDE: (translatable("Wrong side"), "#c0262d", 0.7),
    FishboneStatus.BACKWARD: (translatable("Range runs backward"), "#d6459b", 0.6),
    FishboneStatus.OUT_OF_ORDER: (translatable("Out of order"), "#e08a00", 0.7),
    FishboneStatus.TIED: (translatable("Several sides hold it"), "#2667ad", 0.5),
    _CROSSING: (translatable("Matched, but crosses another line"), "#b59f2b", 0.35),
    FishboneStatus.MATCHED: (translatable("Matched"), "#5f9c7c", 0.2),
}
_UNMATCHED_LOOKS = {
    Reason.STREET: (translatable("Street not found"), "#c0262d", "square"),
    Reason.DIRECTIONAL: (translatable("Other directional"), "#d6459b", "square"),
    Reason.TYPE: (translatable("Other street type"), "#7b2d9b", "square"),
    Reason.NUMBER: (translatable("Number in no range"), "#e08a00", "circle"),
    Reason.PARITY: (translatable("Range has the other parity"), "#b59f2b", "circle"),
    Reason.ZONE: (translatable("Range is in another zone"), "#2667ad", "diamond"),
    Reason.INCOMPLETE: (translatable("No number or no street"), "#8a93a0", "triangle"),
    STRAY: (translatable("Far from all other data"), "#c0262d", "triangle"),
}
_DENSER_SIDE = 'max(coalesce("ADDDENS_L", 0), coalesce("ADDDENS_R", 0))'
_DENSITY_COLORS = ("#b7d3e8", "#94bfdf", "#6ca7d3", "#478bc2", "#2d6fad", "#1b518f", "#e08a00", "#c0262d")
_ABOVE_ZERO, _ABOVE_ALL = 1e-9, 1e18


def style_fishbones(layer: QgsVectorLayer) -> None:
    symbols = {kind: (label, _line(color, width)) for kind, (label, color, width) in _FISHBONE_LOOKS.items()}
    categorize(layer, _FISHBONE_KIND, symbols, "address")


def style_unmatched(layer: QgsVectorLayer) -> None:
    symbols = {
        reason: (label, QgsMarkerSymbol.createSimple({"name": shape, "color": color, "outline_color": "white"}))
        for reason, (label, color, shape) in _UNMATCHED_LOOKS.items()
    }
    categorize(layer, "reason", symbols, "address")


def style_density(layer: QgsVectorLayer, threshold: float = MAX_ADDRESSES_PER_MILE.default) -> None:
    """Blues up to the threshold; wide orange and red above it."""
    limits = class_limits(threshold)
    classes = [QgsRendererRange(0, _ABOVE_ZERO, _line("#d0d4da", 0.2), tr("No range"))]
    for low, high, color in zip(limits, [*limits[1:], _ABOVE_ALL], _DENSITY_COLORS):
        label = tr("{low:,.0f}–{high:,.0f} a mile") if high < _ABOVE_ALL else tr("Over {low:,.0f} a mile")
        symbol = _line(color, 1.2 if low >= threshold else 0.45)
        classes.append(QgsRendererRange(max(low, _ABOVE_ZERO), high, symbol, label.format(low=low, high=high)))
    layer.setRenderer(QgsGraduatedSymbolRenderer(_DENSER_SIDE, classes))


def _line(color: str, width_mm: float) -> QgsSymbol:
    return QgsLineSymbol.createSimple({"color": color, "width": str(width_mm), "capstyle": "round"})
