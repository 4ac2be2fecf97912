"""Drawing over the map without adding layers to the project."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QPainter


class MapOverlay(QgsMapCanvasItem):
    """Covers the whole canvas, and draws in its pixels."""

    def __init__(self, canvas: QgsMapCanvas, height: int) -> None:
        super().__init__(canvas)
        self.canvas = canvas
        self.setZValue(height)

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def boundingRect(self) -> QRectF:
        return QRectF(self.canvas.viewport().rect())

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self.update()

    def paint(self, painter: QPainter, option: object = None, widget: object = None) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.draw(painter)

    def remove(self) -> None:
        self.canvas.scene().removeItem(self)
