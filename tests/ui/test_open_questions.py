"""An incomplete verdict in the dock, and settling it there."""

import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QLabel, QPushButton, QTextBrowser

from support.data_files import write_plain_layer


@pytest.fixture
def without_ranges(editor, tmp_path):
    write_plain_layer(tmp_path / "roads.gpkg", ["LINESTRING (-98 39, -97.998 39)"], FULLNAME=["Elm St"], WIDTH=[8])
    editor.load([QgsVectorLayer(str(tmp_path / "roads.gpkg"), "roads")])
    editor.check()
    return editor


def click(editor, text):
    next(one for one in editor.dock.status.findChildren(QPushButton) if one.text() == text).click()
    editor.wait()


def test_one_click_opens_the_choice_of_the_field(without_ranges):
    status = without_ranges.dock.status
    assert status.verdict.text() == "Incomplete: not all was checked"
    assert status.questions.findChild(QLabel).text().startswith("No address ranges were found in roads")
    click(without_ranges, "Choose the field…")
    assert without_ranges.dialog().fields.currentItem().text(0) == "From address, left"
    without_ranges.dialog().reject()


def test_saying_that_there_is_none_lets_the_rest_pass(without_ranges):
    click(without_ranges, "There is none")
    assert without_ranges.dock.status.verdict.text() == "Passed: no errors"
    assert without_ranges.dock.status.questions.isHidden()


def test_a_filter_is_said_beside_the_verdict(checked):
    checked.layer("RoadCenterLine").setSubsetString("St_Name <> 'Main'")
    checked.check()
    assert "Only a part of RoadCenterLine was checked" in checked.dock.status.questions.findChild(QLabel).text()


def test_the_conventions_are_shown(checked):
    assert "The data's conventions" in checked.dock.detail.findChild(QTextBrowser).toPlainText()
