import gc
import threading
import weakref

import pytest
from qgis.PyQt.QtWidgets import QDockWidget

from support.loaded_layers import loaded_sample
from support.window import wait_until


@pytest.fixture
def running(loaded):
    loaded.dock.commands.check.trigger()
    assert loaded.dock.status.progress.isVisible()
    return loaded


def dock_threads():
    return [thread for thread in threading.enumerate() if thread.name.startswith("ng911-dock")]


def test_cancel_shows_no_result_and_the_next_run_works(running):
    running.dock.status.cancel.click()
    running.wait()
    assert running.dock.session.result is None
    assert not running.dock.status.progress.isVisible()
    running.check()
    assert running.listed()


def test_removing_a_layer_in_mid_run(running):
    running.project.removeMapLayer(running.layer("SiteStructureAddressPoint"))
    running.wait()
    assert running.listed() == []
    running.check()
    assert running.listed("schema.layer-missing")


def test_closing_the_project_in_mid_run(running):
    running.project.clear()
    running.wait()
    assert running.dock.session.result is None
    assert running.dock.sample_button.isVisible()


def test_unloading_in_mid_run_leaves_nothing_behind(checked):
    checked.select("network.unsplit")
    checked.press(checked.dock.commands.fishbones)
    checked.dock.commands.check.trigger()
    checked.unload()
    assert dock_threads() == []
    assert checked.window.findChildren(QDockWidget) == checked.window.toolbar.actions() == []
    wait_until(lambda: len(checked.canvas.scene().items()) == 1)  # the map itself, once the flash has ended
    assert checked.project.mapLayersByName("Fishbones") == []
    roads = checked.layer("RoadCenterLine")
    roads.startEditing()
    roads.deleteFeature(1)
    checked.canvas.zoomOut()
    wait_until(lambda: True)


def test_an_edit_in_mid_run_is_checked_afterward(running):
    roads = running.layer("RoadCenterLine")
    roads.startEditing()
    roads.changeAttributeValue(5, roads.fields().lookupField("St_Name"), "Padded ")
    running.wait()
    assert any(one.layer == roads.name() for one in running.listed("attribute.whitespace"))


def test_thirty_runs_in_a_row_give_one_result_and_keep_nothing_of_the_earlier_ones(editor, tmp_path):
    editor.load([loaded_sample(tmp_path)["RoadCenterLine"]])
    editor.check()
    first = [one.id for one in editor.listed()]
    editor.select("range.overlap")
    earliest, items = weakref.ref(editor.dock.session.result.data), len(editor.canvas.scene().items())
    for number in range(30):
        if number % 3 == 0:
            editor.dock.commands.check.trigger()  # cut short by the next
        editor.check()
        assert [one.id for one in editor.listed()] == first
    gc.collect()
    assert earliest() is None
    assert len(editor.canvas.scene().items()) <= items
