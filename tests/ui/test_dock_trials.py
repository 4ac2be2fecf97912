"""The dock applies no fix that it has not tried, or that failed its trial."""

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from support.sketch import road
from support.versions import saved

AGENCY = {"discrepancy_agency": "gis.example.org"}


def pane(editor):
    return editor.dock.detail.text.toPlainText()


def test_a_fix_can_be_applied_only_after_its_trial_and_only_once(checked):
    checked.dock.findings.select(checked.listed("attribute.whitespace")[0].id)
    assert "Trying the fix" in pane(checked)
    assert not checked.actions.fix.isEnabled()
    checked.wait()
    assert "Tried: Clears 1 finding, adds none." in pane(checked)
    for _ in range(10):
        QTest.keyClick(checked.dock.findings.tree, Qt.Key.Key_F)
    checked.wait()
    assert sum(layer.undoStack().count() for layer in checked.dock.session.layers().values()) == 1


def test_equal_readings_are_both_offered(checked):
    checked.select("boundary.overlap")
    assert checked.dock.detail.alternatives.count() == 2
    assert "an editor must choose" in pane(checked)
    assert checked.actions.fix.isEnabled()


def test_a_fix_that_fails_its_trial_is_not_offered(editor, tmp_path):
    # A split at the crossing would leave a stub of half a meter.
    blocks = road("Oak St", (0, 0), (100.5, 0), **AGENCY), road("Oak St", (100.5, 0), (200, 0), **AGENCY)
    path = saved(tmp_path / "in.gpkg", *blocks, road("Elm St", (100, 90), (100, -90), **AGENCY))
    editor.load([QgsVectorLayer(f"{path}|layername=RoadCenterLine", "RoadCenterLine")])
    editor.check()
    assert editor.select("network.unsplit").fixes
    assert "would spoil a geometry" in pane(editor)
    assert not editor.actions.fix.isEnabled()
