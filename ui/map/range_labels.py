"""Shows on the map which way a road runs, and its numbers at both ends of both sides."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

from ...model.arrays import Array
from ...model.layer import Layer
from ...model.text import as_text
from ...model.vocabulary import Meaning, Side
from .coordinates import map_crs, to_pixels
from .overlay import MapOverlay

_FROM_THE_END = 30.0  # pixels, as are these two
_FROM_THE_LINE = 9.0
_ARROW = (11 + 0j, -7 + 8j, -3 + 0j, -7 - 8j)


class LabeledRoad(NamedTuple):
    layer: Layer  # of that one road
    color: QColor

    def number(self, meaning: Meaning, side: Side) -> str:
        return as_text(self.layer.column(meaning, side)[0]).strip() or "∅"


class RangeLabels(MapOverlay):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas, 110)
        self.roads: Sequence[LabeledRoad] = ()

    def show_roads(self, roads: Sequence[LabeledRoad]) -> None:
        self.roads = roads
        self.update()

    def draw(self, painter: QPainter) -> None:
        font = painter.font()
        font.setBold(True)
        painter.setFont(font)
        for road in self.roads:
            on_plane = shapely.get_coordinates(road.layer.placed.geometry[0])
            pixels = to_pixels(self.canvas, road.layer.plane.to_crs(on_plane, map_crs(self.canvas)))
            if len(pixels) > 1 and np.isfinite(pixels).all():
                _draw_road(painter, road, pixels @ np.array([1, 1j]))


def _draw_road(painter: QPainter, road: LabeledRoad, line: Array) -> None:
    along = np.concatenate([[0], np.abs(np.diff(line)).cumsum()])

    def at(distance: float) -> tuple[complex, complex]:
        """A place on the line, and the direction there."""
        behind, place, ahead = np.interp(distance + np.array([-4, 0, 4]), along, line).tolist()
        return place, (ahead - behind) / (abs(ahead - behind) or 1)

    painter.setPen(QPen(QColor("white"), 1.5))
    painter.setBrush(road.color)
    for place, heading in (at(along[-1] / 3), at(along[-1] * 2 / 3)):  # the fault's own mark is in the middle
        painter.drawPolygon(QPolygonF([_point(place + corner * heading) for corner in _ARROW]))
    inset = min(_FROM_THE_END, along[-1] / 4)
    for meaning, distance in ((Meaning.FROM_NUMBER, inset), (Meaning.TO_NUMBER, along[-1] - inset)):
        place, heading = at(distance)
        # The screen's y runs down, so left is a turn by -90°.
        for side, outward in ((Side.LEFT, heading * -1j), (Side.RIGHT, heading * 1j)):
            _draw_label(painter, road.number(meaning, side), place, outward, road.color)


def _draw_label(painter: QPainter, text: str, place: complex, outward: complex, color: QColor) -> None:
    box = QRectF(painter.fontMetrics().boundingRect(text)).adjusted(-4, -1, 4, 1)
    half = (abs(outward.real) * box.width() + abs(outward.imag) * box.height()) / 2
    box.moveCenter(_point(place + outward * (_FROM_THE_LINE + half)))
    painter.setPen(QPen(color, 1.5))
    painter.setBrush(QColor("white"))
    painter.drawRoundedRect(box, 3, 3)
    painter.setPen(QColor("black"))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def _point(place: complex) -> QPointF:
    return QPointF(place.real, place.imag)
