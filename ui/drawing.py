"""Lines, arrows and labels that stay legible on any background. Pixels are complex numbers, with y running down."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

SUBJECT, RELATED, PREVIEW = "#c2148c", "#0a7fa3", "#147d32"
STREET, OTHER, BOUNDARY = "#2b3440", "#5f6b78", "#9a5200"
_ARROW = (10 + 0j, -6 + 7j, -3 + 0j, -6 - 7j)
_CASING = 3


class Sketcher:
    """Labels are placed in the order given. One that finds no free place is left out, unless it is needed."""

    def __init__(self, painter: QPainter, bounds: QRectF) -> None:
        self.painter = painter
        self.bounds = bounds
        self.texts: list[str] = []  # the labels that were drawn
        self._taken: list[QRectF] = []

    def lines(
        self, lines: Iterable[Iterable[complex]], color: str, width: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine
    ) -> None:
        shapes = [QPolygonF(list(map(point, line))) for line in lines]
        for pen in (
            QPen(QColor(255, 255, 255, 255 if width > 1 else 130), width + min(_CASING, 1.5 * width)),
            QPen(QColor(color), width, style),
        ):
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
            self.painter.setPen(pen)
            for shape in shapes:
                self.painter.drawPolyline(shape)

    def dot(self, place: complex, color: str, radius: float, hollow: bool = False) -> None:
        self.painter.setPen(QPen(QColor(color if hollow else "white"), 1.5))
        self.painter.setBrush(QColor("white" if hollow else color))
        self.painter.drawEllipse(point(place), radius, radius)

    def arrow(self, place: complex, heading: complex, color: str, size: float = 1.0) -> None:
        self.painter.setPen(QPen(QColor("white"), 1.5))
        self.painter.setBrush(QColor(color))
        self.painter.drawPolygon(QPolygonF([point(place + corner * heading * size) for corner in _ARROW]))

    def keep_clear(self, place: complex, radius: float) -> None:
        self._taken.append(QRectF(place.real - radius, place.imag - radius, 2 * radius, 2 * radius))

    def label(
        self,
        text: str,
        places: Iterable[tuple[complex, complex]],
        color: str,
        boxed: bool = False,
        needed: bool = False,
    ) -> bool:
        """Each place is a spot, and the step from it to the label's nearest edge."""
        font = self.painter.font()
        font.setBold(needed)
        self.painter.setFont(font)
        metrics = self.painter.fontMetrics()
        size = QRectF(0, 0, metrics.horizontalAdvance(text) + (8 if boxed else 4), metrics.height())
        boxes = [_beside(size, spot, step) for spot, step in places if self.bounds.contains(point(spot))]
        free = (box for box in boxes if self.bounds.contains(box) and not any(map(box.intersects, self._taken)))
        box = next(free, boxes[0] if needed and boxes else None)
        if box is None:
            return False
        self._taken.append(box)
        self.texts.append(text)
        self.painter.setPen(QPen(QColor(color), 1.5) if boxed else QPen(Qt.PenStyle.NoPen))
        self.painter.setBrush(QColor(255, 255, 255, 255 if boxed else 215))
        self.painter.drawRoundedRect(box, 3, 3)
        self.painter.setPen(QColor(color))
        self.painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
        return True


def around(place: complex, distance: float) -> list[tuple[complex, complex]]:
    ways = (-1j, 1j, 1, -1, 0.7 - 0.7j, -0.7 - 0.7j, 0.7 + 0.7j, -0.7 + 0.7j)
    return [(place, way * distance) for way in ways]


def point(place: complex) -> QPointF:
    return QPointF(place.real, place.imag)


def _beside(size: QRectF, spot: complex, step: complex) -> QRectF:
    way = step / (abs(step) or 1)
    half = (abs(way.real) * size.width() + abs(way.imag) * size.height()) / 2
    box = QRectF(size)
    box.moveCenter(point(spot + step + way * half))
    return box
