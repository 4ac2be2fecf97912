"""Works the dock from inside a running QGIS."""

from __future__ import annotations

import os
import sys
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsProject, QgsSingleSymbolRenderer, QgsSymbol
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDockWidget, QWidget

_LONGEST_WAIT_S = 200
_COLORS = ("#8d5a99", "#987db7", "#becf50")  # of points, lines and polygons, from those that QGIS picks at random


class Stage:
    def __init__(self) -> None:
        self.window = utils.iface.mainWindow()
        self.canvas = utils.iface.mapCanvas()
        self.window.showNormal()
        self.window.setGeometry(0, 0, 1400, 900)
        for panel in self.window.findChildren(QDockWidget):
            panel.setVisible(panel.objectName() == "Layers")
        controller = utils.plugins["ng911_qa"].controller
        controller.action.trigger()
        self.dock = controller.dock

    def settle(self, seconds: float = 0.3) -> None:
        """Until nothing has been running for that long."""
        jobs = [one.background for one in self.dock.commands.analyses]
        started = quiet_since = time.monotonic()
        while time.monotonic() - quiet_since < seconds:
            QApplication.processEvents()
            time.sleep(0.01)
            if not self.dock.session.is_idle or self.canvas.isDrawing() or any(job.is_busy for job in jobs):
                quiet_since = time.monotonic()
            if time.monotonic() - started > _LONGEST_WAIT_S:
                raise TimeoutError("The dock is still busy.")

    def load_unstyled_sample(self) -> None:
        """With one symbol a layer and no labels, as QGIS loads an editor's own data. Only the colors are fixed."""
        self.dock.sample_button.click()
        for layer in QgsProject.instance().mapLayers().values():
            if layer.isSpatial():
                symbol = QgsSymbol.defaultSymbol(layer.geometryType())
                symbol.setColor(QColor(_COLORS[int(layer.geometryType())]))
                layer.setRenderer(QgsSingleSymbolRenderer(symbol))
                layer.setLabelsEnabled(False)
                layer.setScaleBasedVisibility(False)
                layer.triggerRepaint()

    def check(self) -> None:
        self.settle()
        self.dock.commands.check.trigger()
        self.settle()

    def select(self, rule: str, position: int = 0) -> Any:
        finding = [one for one in self.dock.findings.shown if one.rule == rule][position]
        self.dock.findings.tree.collapseAll()
        self.dock.findings.select(finding.id)
        self.settle()
        return finding

    def dialog(self) -> QDialog:
        return next(one for one in self.dock.findChildren(QDialog) if one.isVisible())

    def shoot(self, name: str, widget: QWidget | None = None) -> None:
        utils.iface.messageBar().clearWidgets()
        self.settle(1.2)  # a flash lasts a second
        (widget or self.window).grab().save(str(Path(os.environ["PICTURES"], f"{name}.png")))


def perform(play: Callable[[Stage], None]) -> None:
    """Runs once QGIS has started, and ends QGIS without its questions about unsaved work."""

    def fail(*error: Any) -> None:
        traceback.print_exception(*error, file=sys.__stderr__)
        os._exit(1)

    def start() -> None:
        sys.excepthook = fail
        play(Stage())
        os._exit(0)

    QTimer.singleShot(500, start)
