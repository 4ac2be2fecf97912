"""Lays findings out on pages, with a list of them to write judgments in."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from pathlib import Path

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QGuiApplication, QImage, QPainter

from .canvas import font
from .data_sets import ReplayError
from .map_drawing import LEGEND, draw_map
from .sampling import Pick
from .versions import Record

COLUMNS, ROWS = 3, 4
_PANEL_WIDTH, _PANEL_HEIGHT, _TEXT_HEIGHT, _LEGEND_HEIGHT, _GAP = 640, 470, 124, 26, 6
_LIST_COLUMNS = ("number", "data", "rule", "severity", "finding_id", "source_fid", "label", "reason", "fix_label")
_LONGEST_EDITS = 270
_WRAPPED = int(Qt.TextFlag.TextWordWrap)

Panel = tuple[Pick, Record]  # with its scene


def write_sheet(panels: Sequence[Panel], folder: Path) -> list[Path]:
    """Gives the pages. They replace those of an earlier sheet."""
    application = QGuiApplication.instance() or QGuiApplication([])  # noqa: F841 - Fonts need one to be alive.
    folder.mkdir(parents=True, exist_ok=True)
    for page in folder.glob("page-[0-9][0-9]*.png"):
        page.unlink()
    pages = []
    for number, first in enumerate(range(0, len(panels), COLUMNS * ROWS), 1):
        pages.append(folder / f"page-{number:02}.png")
        if not _page(panels[first : first + COLUMNS * ROWS], first + 1).save(str(pages[-1])):
            raise ReplayError(f"{pages[-1]} cannot be written.")
    with (folder / "panels.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [
            (number, pick.data_set, *(pick.finding[name] for name in ("rule", "severity", "id", "source_fid")))
            for number, (pick, _) in enumerate(panels, 1)
        ]
        csv.writer(file).writerows([_LIST_COLUMNS, *((*row, "", "", "") for row in rows)])
    return pages


def _page(panels: Sequence[Panel], first_number: int) -> QImage:
    rows = -(-len(panels) // COLUMNS)
    image = QImage(COLUMNS * _PANEL_WIDTH, rows * _PANEL_HEIGHT + _LEGEND_HEIGHT, QImage.Format.Format_RGB32)
    image.fill(QColor("#e6e6e6"))
    painter = QPainter(image)
    try:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        _write(painter, QRectF(_GAP, 0, image.width(), _LEGEND_HEIGHT).adjusted(0, 5, 0, 0), LEGEND, "black", 13)
        for position, (pick, scene) in enumerate(panels):
            row, column = divmod(position, COLUMNS)
            frame = QRectF(column * _PANEL_WIDTH, row * _PANEL_HEIGHT + _LEGEND_HEIGHT, _PANEL_WIDTH, _PANEL_HEIGHT)
            _draw_panel(painter, frame.adjusted(_GAP, 0, -_GAP, -2 * _GAP), first_number + position, pick, scene)
    finally:
        painter.end()
    return image


def _draw_panel(painter: QPainter, frame: QRectF, number: int, pick: Pick, scene: Record) -> None:
    finding = pick.finding
    painter.fillRect(frame, QColor("white"))
    fate = "" if pick.fate == "stayed" else pick.fate.upper()
    title = f"{number}.  {finding['rule']}  {finding['severity']}  {pick.data_set}  {finding['id']}  {fate}"
    far = f" (Related, out of view: {min(scene['far_m']) / 1000:.1f} km away.)" if scene.get("far_m") else ""
    text = QRectF(frame.left() + 4, frame.top() + 2, frame.width() - 8, _TEXT_HEIGHT)
    _write(painter, text, title, "black", bold=True)
    _write(painter, text, finding["message"] + far, "black")
    _write(painter, text, f"Fix: {finding['fix']}" if finding["fix"] else "No fix.", "#0a6b2d")
    if edits := scene.get("edits"):
        _write(painter, text, edits[:_LONGEST_EDITS] + "…" * (len(edits) > _LONGEST_EDITS), "#444444", size=12)
    top = min(text.top(), frame.top() + _TEXT_HEIGHT + 2) + 3
    maps = QRectF(frame.left(), top, frame.width(), frame.bottom() - top)
    moments = [moment for moment in ("before", "after") if moment in scene]
    for position, moment in enumerate(moments):
        width = maps.width() / len(moments)
        draw_map(painter, QRectF(maps.left() + position * width, maps.top(), width, maps.height()), scene, moment)
    if not moments:
        _write(painter, maps.adjusted(4, 20, -4, 0), scene.get("trouble", "It has no place on the map."), "#777777")


def _write(painter: QPainter, room: QRectF, text: str, color: str, size: int = 14, bold: bool = False) -> None:
    """Takes the text's height off the top of `room`."""
    if room.height() > 0:
        painter.setFont(font(size, bold))
        painter.setPen(QColor(color))
        room.setTop(room.top() + painter.drawText(room, _WRAPPED, text).height() + 1)
