"""Opens the real dock, as QGIS does."""

from contextlib import contextmanager

from qgis.core import QgsProject

from ng911_qa.ui.controller import DockController
from support.window import Window, wait_until


@contextmanager
def open_dock():
    QgsProject.instance().clear()
    window = Window()
    controller = DockController(window)
    controller.install()
    controller.action.trigger()
    try:
        yield controller.dock
    finally:
        controller.remove()
        wait_until(lambda: True)
        QgsProject.instance().clear()
        window.deleteLater()
        wait_until(lambda: True)


def press(dock, action):
    wait_until(lambda: dock.session.is_idle)
    assert action.isEnabled()
    action.trigger()
    wait_until(lambda: dock.session.is_idle)
