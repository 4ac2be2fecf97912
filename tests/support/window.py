"""A real main window with a real map, which offers the plugin the part of QGIS's interface that it uses."""

import time

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import QMainWindow


class Window(QMainWindow):
    def __init__(self):
        super().__init__()
        self.canvas = QgsMapCanvas(self)
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
        self.setCentralWidget(self.canvas)
        self.toolbar = self.addToolBar("Plugins")
        self.active_layer = None
        self.opened = []
        self.resize(1100, 800)
        self.show()

    def mainWindow(self):
        return self

    def mapCanvas(self):
        return self.canvas

    def addToolBarIcon(self, action):
        self.toolbar.addAction(action)

    def removeToolBarIcon(self, action):
        self.toolbar.removeAction(action)

    def addPluginToMenu(self, name, action):
        self.menuBar().addAction(action)

    def removePluginMenu(self, name, action):
        self.menuBar().removeAction(action)

    def setActiveLayer(self, layer):
        self.active_layer = layer

    def openFeatureForm(self, layer, feature, update_only, is_modal):
        self.opened.append(("form", layer, feature.id()))

    def showAttributeTable(self, layer, expression):
        self.opened.append(("table", layer, layer.selectedFeatureIds()))


def wait_until(condition):
    deadline = time.monotonic() + 300  # only so that a hang ends
    while True:
        QCoreApplication.processEvents()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if condition():
            return
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.005)
