"""The toolbar button and menu entry. The dock is built when it is first opened, so QGIS starts no slower."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..model.language import tr
from . import ANALYSIS_PROPERTY, NAME

if TYPE_CHECKING:
    from .dock import Dock

_FIRST_WIDTH = 400


class DockController:
    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.dock: Dock | None = None
        icon = QIcon(str(Path(__file__).parents[1] / "icon.svg"))
        self.action = QAction(icon, tr("Check 9-1-1 data"), iface.mainWindow())
        self.action.setObjectName("ng911_qa_open")
        self.action.setCheckable(True)
        self.action.triggered.connect(self.show_dock)

    def install(self) -> None:
        QgsProject.instance().readProject.connect(_drop_empty_analyses)
        self.iface.addToolBarIcon(self.action)
        self.iface.addPluginToMenu(NAME, self.action)

    def remove(self) -> None:
        QgsProject.instance().readProject.disconnect(_drop_empty_analyses)
        self.iface.removePluginMenu(NAME, self.action)
        self.iface.removeToolBarIcon(self.action)
        if self.dock is not None:
            self.dock.close_down()
            self.iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
            self.dock = None
        self.action.deleteLater()

    def show_dock(self, is_shown: bool = True) -> None:
        if self.dock is None:
            from .dock import Dock
            from .session import Session

            self.dock = Dock(self.iface, Session(QgsProject.instance()))
            self.dock.session.setParent(self.dock)
            self.dock.visibilityChanged.connect(self.action.setChecked)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
            self.iface.mainWindow().resizeDocks([self.dock], [_FIRST_WIDTH], Qt.Orientation.Horizontal)
        self.dock.setUserVisible(is_shown)


def _drop_empty_analyses(*_: object) -> None:
    """A saved project keeps only the shell of a memory layer."""
    project = QgsProject.instance()
    project.removeMapLayers(
        [key for key, layer in project.mapLayers().items() if layer.customProperty(ANALYSIS_PROPERTY)]
    )
