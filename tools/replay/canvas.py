"""A rectangle of a page that shows a part of the plane, and keeps its labels off each other."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np
import shapely
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen, QPolygonF, QTransform

_HALO = QColor(255, 255, 255, 235)


def font(size: int, bold: bool = False) -> QFont:
    chosen = QFont("DejaVu Sans Condensed")
    chosen.setPixelSize(size)
    chosen.setBold(bold)
    return chosen


class Canvas:
    """All but `pixels` takes shapes in pixels, and spots as complex numbers."""

    def __init__(self, painter: QPainter, frame: QRectF, view: Sequence[float], margin: float) -> None:
        west, south, east, north = view
        self.painter, self.frame = painter, frame
        self.scale = min((frame.width() - 2 * margin) / (east - west), (frame.height() - 2 * margin) / (north - south))
        self.box = shapely.box(frame.left(), frame.top(), frame.right(), frame.bottom())
        self._center = np.array([west + east, south + north]) / 2
        self._taken: list[shapely.Geometry] = []

    def pixels(self, shape: shapely.Geometry) -> shapely.Geometry:
        middle = self.frame.center().x(), self.frame.center().y()
        return shapely.transform(shape, lambda xy: (xy - self._center) * [self.scale, -self.scale] + middle)

    def shape(self, shape: shapely.Geometry, color: str, width: float, fill: str | None = None) -> None:
        path = QPainterPath()
        visible = shapely.clip_by_rect(shape, *self.box.buffer(20).bounds)
        for part in shapely.get_parts(shapely.get_parts(visible)):
            for line in shapely.get_rings(part) if part.geom_type == "Polygon" else [part]:
                path.addPolygon(QPolygonF([QPointF(x, y) for x, y in line.coords]))
        if fill:
            self.painter.fillPath(path, QColor(fill))
        self.painter.strokePath(path, QPen(QColor(color), width, cap=Qt.PenCapStyle.FlatCap))

    def dot(self, spot: complex, radius: float, color: str, fill: str | None = None, width: float = 1.5) -> None:
        self.painter.setPen(QPen(QColor(color), width))
        self.painter.setBrush(QColor(fill or "transparent"))
        self.painter.drawEllipse(QPointF(spot.real, spot.imag), radius, radius)

    def arrow(self, spot: complex, heading: complex, size: float, color: str) -> None:
        corners = [spot + heading * size * corner for corner in (1, -0.8 + 0.7j, -0.8 - 0.7j)]
        self.shape(shapely.Polygon([(corner.real, corner.imag) for corner in corners]), "white", 0.8, color)

    def reserve(self, shape: shapely.Geometry) -> None:
        self._taken.append(shape)

    def label(
        self,
        text: str,
        spots: Iterable[tuple[complex, complex]],
        style: QFont,
        color: str,
        heading: complex = 1,
        always: bool = False,
    ) -> None:
        """At the first free spot, pushed clear of it in the direction that comes with it."""
        metrics = QFontMetricsF(style)
        half = complex(metrics.horizontalAdvance(text) / 2 + 1.5, metrics.capHeight() / 2 + 2)
        heading = -heading if heading.real < 0 else heading
        corners = [heading * complex(x * half.real, y * half.imag) for x, y in ((1, 1), (1, -1), (-1, -1), (-1, 1))]
        choices = []
        for spot, push in spots:
            center = spot + push * max((corner * push.conjugate()).real for corner in corners)
            outline = shapely.Polygon([((center + one).real, (center + one).imag) for one in corners])
            clashes = 2 * (not self.box.contains(outline)) + int(shapely.intersects(outline, self._taken).sum())
            choices.append((clashes, center, outline))
            if not clashes:
                break
        clashes, center, outline = min(choices, key=lambda choice: choice[0])
        if clashes and not always:
            return
        self.reserve(outline)
        path = QPainterPath()
        path.addText(1.5 - half.real, half.imag - 2, style, text)
        turn = QTransform().translate(center.real, center.imag).rotateRadians(math.atan2(heading.imag, heading.real))
        self.painter.strokePath(turn.map(path), QPen(_HALO, 3.5, join=Qt.PenJoinStyle.RoundJoin))
        self.painter.fillPath(turn.map(path), QColor(color))

    def scale_bar(self) -> None:
        most = self.frame.width() / 4 / self.scale
        meters = max(step * 10.0 ** math.floor(math.log10(most / step)) for step in (1, 2, 5))
        left, bottom = self.frame.left() + 6, self.frame.bottom() - 6
        self.shape(shapely.LineString([(left, bottom), (left + meters * self.scale, bottom)]), "black", 2)
        self.label(f"{meters:g} m", [(complex(left, bottom - 9), 1)], font(11), "black", always=True)
