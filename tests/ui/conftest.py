import sys

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QDialog

from ng911_qa.layers.features import memory_layer
from ng911_qa.ui.controller import DockController
from support.loaded_layers import loaded_sample
from support.sketch import county
from support.window import Window, wait_until


class Editor:
    """Someone at the dock."""

    def __init__(self):
        self.project = QgsProject.instance()
        self.project.clear()
        self.window = Window()
        self.canvas = self.window.canvas
        self.controller = DockController(self.window)
        self.controller.install()
        self.controller.action.trigger()
        self.dock = self.controller.dock
        self.actions = self.dock.finding_actions

    def load(self, layers):
        self.project.addMapLayers(list(layers))
        self.wait()

    def sketch(self, *features, **options):
        """Loads them as layers with no style, and checks them."""
        data = county(*features, **{"crs": "EPSG:32614", **options})
        self.load(memory_layer(layer.binding.table) for layer in data.layers)
        self.check()

    def layer(self, name):
        return self.project.mapLayersByName(name)[0]

    def wait(self):
        jobs = [self.dock.commands.exporter, *(one.background for one in self.dock.commands.analyses)]
        wait_until(lambda: self.dock.session.is_idle and not any(job.is_busy for job in jobs))

    def press(self, action):
        assert action.isEnabled()
        action.trigger()
        self.wait()

    def check(self):
        self.press(self.dock.commands.check)

    def listed(self, rule=""):
        return [one for group in self.dock.findings.model.groups for one in group.findings if one.rule.startswith(rule)]

    def select(self, rule):
        finding = self.listed(rule)[0]
        self.dock.findings.select(finding.id)
        self.wait()
        return finding

    def dialog(self):
        (dialog,) = [one for one in self.dock.findChildren(QDialog) if one.isVisible()]
        return dialog

    def unload(self):
        if self.controller.dock is not None:
            self.controller.remove()
        wait_until(lambda: True)


@pytest.fixture
def editor(qgis_app, monkeypatch):
    """Qt passes an exception in a slot to the hook and goes on, so the test would not see it."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, traceback: errors.append(error))
    editor = Editor()
    yield editor
    editor.unload()
    editor.project.clear()
    editor.window.deleteLater()
    wait_until(lambda: True)
    if errors:
        raise errors[0]


@pytest.fixture
def loaded(editor, tmp_path):
    editor.load(loaded_sample(tmp_path).values())
    return editor


@pytest.fixture
def checked(loaded):
    loaded.check()
    return loaded
