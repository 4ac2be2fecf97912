"""Draws a finding's street as a ladder, so that an overlap or a slip is seen at a glance."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QRectF, QSize
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...model.language import tr
from ..drawing import OTHER, PREVIEW, Sketcher
from ..map.evidence import Evidence, Part, RoadMark
from ..map.evidence_overlay import COLORS
from .ladder import Rung, ladder_of

_MARGIN, _BREAK = 6.0, 14.0  # pixels
_BOLD = 1.15  # times as wide


class StreetStrip(QWidget):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setAccessibleName(tr("The street's segments, ranges and houses"))
        self.setToolTip(tr("The street laid out straight. Arrows show how each segment is drawn; green is the fix."))
        self.texts: list[str] = []  # the labels of the last painting
        self._evidence: Evidence | None = None
        self._previewed: Sequence[RoadMark] = ()
        self.hide()

    @property
    def rungs(self) -> list[Rung]:
        narrowest = self.fontMetrics().horizontalAdvance("00000") * 2 + 26
        return ladder_of(self._evidence, max(self.width() // narrowest, 3)) if self._evidence else []

    def show_evidence(self, evidence: Evidence | None) -> None:
        self._evidence, self._previewed = evidence, ()
        self.setVisible(bool(self.rungs))
        self.update()

    def show_preview(self, roads: Sequence[RoadMark]) -> None:
        self._previewed = roads
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(100, self.fontMetrics().height() * 4 + 34)

    def paintEvent(self, event: QPaintEvent) -> None:
        rungs, painter = self.rungs, QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), QColor("white"))
        sketcher = Sketcher(painter, QRectF(self.rect()))
        breaks = sum(not rung.is_joined for rung in rungs[1:])
        width = (self.width() - 2 * _MARGIN - breaks * _BREAK) / max(len(rungs), 1)
        start, starts = _MARGIN + 1j * self.height() / 2, []
        for position, rung in enumerate(rungs):
            start += _BREAK * (position > 0 and not rung.is_joined)
            starts.append(start)
            self._draw_rung(sketcher, rung, start, width)
            start += width
        self._draw_houses(sketcher, rungs, starts, width)
        painter.end()
        self.texts = sketcher.texts

    def _draw_rung(self, sketcher: Sketcher, rung: Rung, start: complex, width: float) -> None:
        color, heading = COLORS[rung.road.part], -1 if rung.is_reversed else 1
        sketcher.lines([[start, start + width]], color, 3 if rung.road.part >= Part.RELATED else 2)
        sketcher.lines([[end - 20j, end + 20j] for end in (start, start + width)], OTHER, 1)
        sketcher.arrow(start + width / 2, heading, color, 0.7)
        after = self._after(rung)
        if after.is_reversed != rung.is_reversed:
            sketcher.arrow(start + width * 0.7, -heading, PREVIEW, 0.7)
        line = self.fontMetrics().height()
        for at_start, spot, inward in ((True, start, 1), (False, start + width, -1)):
            for above in (True, False):
                old, new = (one.number(one.road.ends, at_start, above) for one in (rung, after))
                place = spot + (4 + line / 2) * (-1j if above else 1j)
                is_changed = new != old
                far_end = dict.fromkeys(one.number(one.road.ends, not at_start, above) for one in (rung, after))
                fits = _BOLD * self.fontMetrics().horizontalAdvance(f"{old}→{new} {'→'.join(far_end)}") < width
                sketcher.label(
                    f"{old * fits}→{new}" if is_changed else old,
                    [(place, inward)],
                    PREVIEW if is_changed else color,
                    needed=True,
                )

    def _after(self, rung: Rung) -> Rung:
        """As the fix would leave it. A split is shown on the map."""
        pieces = [road for road in self._previewed if road.fid == rung.road.fid and road.lines]
        if len(pieces) != 1:
            return rung
        first, was = pieces[0].lines[0][0], rung.road.lines
        is_flipped = bool(abs(first - was[-1][-1]) < abs(first - was[0][0]))
        return rung._replace(road=pieces[0], is_reversed=rung.is_reversed != is_flipped)

    def _draw_houses(self, sketcher: Sketcher, rungs: Sequence[Rung], starts: Sequence[complex], width: float) -> None:
        placed = [(house, start) for rung, start in zip(rungs, starts) for house in rung.houses]
        for house, start in sorted(placed, key=lambda one: -one[0].mark.part):
            way, part = -1j if house.is_above else 1j, house.mark.part
            place = start + 4 + house.share * (width - 8) + way * (self.fontMetrics().height() + 9)
            sketcher.dot(place, COLORS[part], 1.5 + part)
            places = [(place + shift, way * 4) for shift in ((0, 10, -10) if part >= Part.RELATED else (0,))]
            sketcher.label(house.mark.number, places, COLORS[part], needed=part is Part.SUBJECT)
