"""The listed findings on the map, and a click on one there."""

from __future__ import annotations

import numpy as np
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QPainter

from ...model.arrays import Array, group_by
from ...reports.tallies import kind_of
from ..findings.ranking import Ranking
from ..icons import paint_mark
from .coordinates import map_crs, places_of, to_pixels
from .overlay import MapOverlay

_RADIUS = 8.0
_CLICK_RADIUS = 11.0
_LONGEST_CLICK = 4  # pixels; a longer move is a drag
_MOST_DRAWN = 1500


class _Marks(MapOverlay):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas, 90)
        self.shown = Ranking()
        self._drawn: list[tuple[str, float, float]] | None = None

    def show_findings(self, shown: Ranking) -> None:
        self.shown = shown
        self.updatePosition()

    def pixels(self) -> Array:
        crs = map_crs(self.canvas)
        return to_pixels(self.canvas, self.shown.gather(lambda outcome: places_of(outcome, crs)))

    def updatePosition(self) -> None:
        self._drawn = None
        super().updatePosition()

    def draw(self, painter: QPainter) -> None:
        if self._drawn is None:
            self._drawn = self._thinned() if self.shown else []
        for kind, x, y in self._drawn:
            paint_mark(painter, kind, x, y, _RADIUS)

    def _thinned(self) -> list[tuple[str, float, float]]:
        """Of marks that would cover each other, the worst. It comes first in the list, and is drawn last."""
        pixels, size = self.pixels(), self.canvas.viewport().size()
        rows = np.flatnonzero(((pixels >= 0) & (pixels <= (size.width(), size.height()))).all(axis=1))
        cell = 2.0
        while cell < _RADIUS or len(rows) > _MOST_DRAWN:
            cell *= 2
            rows = rows[group_by(*(pixels[rows] // cell).astype(np.int64).T).first_row]
        marks = zip(self.shown.findings[rows], pixels[rows].tolist())
        return [(kind_of(finding), x, y) for finding, (x, y) in marks][::-1]


class FaultMarkers(QObject):
    """A click counts only while the pan tool is in use, so it never gets in the way of editing."""

    clicked = pyqtSignal(str)  # a finding's ID

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self._marks = _Marks(canvas)
        self._pressed_at: QPoint | None = None
        self._last_clicked = ""
        canvas.viewport().installEventFilter(self)

    def show_findings(self, shown: Ranking) -> None:
        self._marks.show_findings(shown)

    def remove(self) -> None:
        self._canvas.viewport().removeEventFilter(self)
        self._marks.remove()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress:
            self._pressed_at = event.pos() if event.button() == Qt.MouseButton.LeftButton else None
        elif event.type() == QEvent.Type.MouseButtonRelease and self._pressed_at is not None:
            tool, moved = self._canvas.mapTool(), (event.pos() - self._pressed_at).manhattanLength()
            if moved <= _LONGEST_CLICK and (tool is None or isinstance(tool, QgsMapToolPan)):
                self._pick(event.pos())
        return False

    def _pick(self, spot: QPoint) -> None:
        """Clicking again goes on to the next finding at that place."""
        if not self._marks.shown:
            return
        distances = np.hypot(*(self._marks.pixels() - np.array([spot.x(), spot.y()])).T)
        rows = np.flatnonzero(distances <= _CLICK_RADIUS)
        nearest_first = rows[np.argsort(distances[rows].round(), kind="stable")]
        ids = [finding.id for finding in self._marks.shown.findings[nearest_first]]
        if ids:
            self._last_clicked = ids[(ids.index(self._last_clicked) + 1) % len(ids) if self._last_clicked in ids else 0]
            self.clicked.emit(self._last_clicked)
