"""Asks for one click on the map, and then gives the editor their tool back."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent

from ...model.arrays import Array
from .coordinates import map_crs


class PointPicker(QgsMapTool):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._on_picked: Callable[[Array, str], object] | None = None
        self._earlier: QgsMapTool | None = None

    def ask(self, on_picked: Callable[[Array, str], object]) -> None:
        """It is called with the place, as one row of coordinates, and the map's CRS."""
        if self.canvas().mapTool() is not self:
            self._earlier = self.canvas().mapTool()
        self._on_picked = on_picked
        self.canvas().setMapTool(self)

    def give_up(self) -> None:
        self._on_picked = None
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            if self._earlier is not None:
                self.canvas().setMapTool(self._earlier)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        on_picked, place = self._on_picked, event.mapPoint()
        self.give_up()
        if on_picked and event.button() == Qt.MouseButton.LeftButton:
            on_picked(np.array([[place.x(), place.y()]]), map_crs(self.canvas()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.give_up()
