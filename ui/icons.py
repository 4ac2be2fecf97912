"""The marks of the severities, in the list and on the map. Their shapes differ as well as their colors."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPen, QPixmap, QPolygonF

from ..layers.styles.findings import LOOKS

_CORNERS = {
    "diamond": ((0, -1), (1, 0), (0, 1), (-1, 0)),
    "equilateral_triangle": ((0, -0.9), (0.95, 0.75), (-0.95, 0.75)),
    "square": ((-0.6, -0.6), (0.6, -0.6), (0.6, 0.6), (-0.6, 0.6)),
}
_ICON_PIXELS = 48


def paint_mark(painter: QPainter, kind: str, x: float, y: float, radius: float) -> None:
    look = LOOKS[kind]
    painter.setPen(QPen(QColor("white"), radius / 6))
    painter.setBrush(QColor(look.color))
    if look.shape in _CORNERS:
        painter.drawPolygon(QPolygonF([QPointF(x + dx * radius, y + dy * radius) for dx, dy in _CORNERS[look.shape]]))
    else:
        painter.drawEllipse(QRectF(x - 0.65 * radius, y - 0.65 * radius, 1.3 * radius, 1.3 * radius))


@cache
def kind_icon(kind: str) -> QIcon:
    pixmap = QPixmap(_ICON_PIXELS, _ICON_PIXELS)
    pixmap.fill(Qt.GlobalColor.transparent)
    painter = QPainter(pixmap)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    paint_mark(painter, kind, _ICON_PIXELS / 2, _ICON_PIXELS / 2, _ICON_PIXELS * 0.44)
    painter.end()
    return QIcon(pixmap)


def theme_icon(name: str) -> QIcon:
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def plugin_icon(name: str) -> QIcon:
    return QIcon(str(Path(__file__).with_name("pictures") / f"{name}.svg"))
