"""Settling findings without leaving the dock: typing, moving, many at once, and taking it back."""

import pytest
from qgis.core import QgsApplication, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QItemSelectionModel, Qt
from qgis.PyQt.QtTest import QTest

from ng911_qa.addressing.impact import routing_impact
from ng911_qa.layers.features import memory_layer
from ng911_qa.processing.provider import Provider
from ng911_qa.ui.exports import EXPORTS
from ng911_qa.ui.manual import Manual
from ng911_qa.ui.setup.algorithm_inputs import parameters_for
from ng911_qa.ui.setup.choices import Choices
from support.algorithms import register_provider, rows, run
from support.sketch import box, county, point, road

ROADS, POINTS = "RoadCenterLine", "SiteStructureAddressPoint"


def street(name, north, second_from=23):
    return [
        road(name, (0, north), (100, north), left=(1, 21), right=(2, 20)),
        road(name, (100, north), (200, north), left=(second_from, 39), right=(22, 40)),
    ]


@pytest.fixture
def town(editor):
    """Checked as local data, so that the standard's empty fields are no findings."""
    Choices(profile="local").save(editor.project)
    return editor


def type_into(editor, field, text, section=0):
    chooser = [one for (_, name), one in editor.actions.editor.inputs.items() if name == field][section]
    chooser.setEditText(text)
    return chooser


def undo_by_key(editor):
    QTest.keyClick(editor.dock.findings.tree, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    editor.wait()


def test_typed_values_are_one_undo_step_and_the_dock_says_what_happened(town):
    town.sketch(*street("Elm St", 0, second_from=21))
    town.select("range.overlap")
    town.press(town.actions.edit)
    type_into(town, "ToAddr_L", "17")
    QTest.keyClick(type_into(town, "FromAddr_L", "19", section=1).lineEdit(), Qt.Key.Key_Return)
    town.wait()
    assert [(one["FromAddr_L"], one["ToAddr_L"]) for one in rows(town.layer(ROADS))] == [(1, 17), (19, 39)]
    assert town.layer(ROADS).undoStack().count() == 1
    assert town.dock.status.message.text() == f"Findings cleared: 1. None is new. Not saved yet: {ROADS}."
    town.press(town.actions.undo)
    assert len(town.listed("range.overlap")) == 1


def test_a_value_that_does_not_fit_is_refused(town):
    town.sketch(*street("Elm St", 0, second_from=21))
    town.select("range.overlap")
    type_into(town, "ToAddr_L", "many")
    town.actions.editor.apply.click()
    assert "many" in town.dock.status.message.text()
    assert not town.layer(ROADS).isModified()


def test_a_field_with_a_domain_offers_its_values(editor):
    editor.sketch(road("Elm St", left=(1, 9), one_way="sideways"))
    editor.select("attribute.domain")
    chooser = type_into(editor, "OneWay", "")
    assert {"B", "FT", "TF"} <= set(map(chooser.itemText, range(chooser.count())))


def test_a_point_is_moved_with_a_click(town):
    town.sketch(*street("Elm St", 0), *(point(n, "Elm St", (4 * n, 15 if n != 9 else -15)) for n in (3, 5, 9, 11, 13)))
    fid = town.select("address.wrong-side").feature.fid
    was = town.layer(POINTS).getFeature(fid).geometry().asPoint()
    town.press(town.actions.move)
    settings = town.canvas.mapSettings()
    place = settings.layerToMapCoordinates(town.layer(POINTS), QgsPointXY(was.x(), was.y() + 30))
    pixel = settings.mapToPixel().transform(place).toQPointF().toPoint()
    QTest.mouseClick(town.canvas.viewport(), Qt.MouseButton.LeftButton, pos=pixel)
    town.wait()
    assert town.layer(POINTS).getFeature(fid).geometry().asPoint().distance(was) == pytest.approx(30, abs=1)
    assert town.listed("address.wrong-side") == []
    assert town.canvas.mapTool() is not town.actions.picker


def choose(editor, findings):
    listing = editor.dock.findings
    listing.select(findings[0].id)
    for finding in findings[1:]:
        flags = QItemSelectionModel.SelectionFlag.Select | QItemSelectionModel.SelectionFlag.Rows
        listing.tree.selectionModel().select(listing.model.index_of(finding.id), flags)
    editor.wait()


def misses():
    return [
        road("Elm St", (0, 0), (400, 0), left=(1, 99)),
        *(road(f"{name} St", (x, -0.3), (x, -90)) for name, x in (("Oak", 0), ("Fir", 400))),
    ]


def test_selected_findings_are_fixed_together_after_a_preview(town):
    town.sketch(*misses())
    choose(town, town.listed("network.near-miss"))
    assert town.actions.fix.text() == "Fix 2…"
    town.press(town.actions.fix)
    assert town.dialog().table.topLevelItemCount() == 2
    town.dialog().accept()
    town.wait()
    assert (town.listed("network.near-miss"), town.layer(ROADS).undoStack().count()) == ([], 1)


def test_a_cause_is_accepted_from_its_row_and_that_can_be_undone(town, tmp_path):
    town.sketch(
        *street("Elm St", 0), point(3, "Elm St", (10, 15)), *(point(None, "Elm St", (9 * n, 25)) for n in range(3))
    )
    listing = town.dock.findings
    listing.tree.setCurrentIndex(listing.model.index([one.is_cause for one in listing.model.groups].index(True), 0))
    assert "These 3 findings have one cause" in town.dock.detail.text.toPlainText()
    town.press(town.actions.accept)
    town.dialog().reason.setText("barns")
    town.dialog().file.setFilePath(str(tmp_path / "exceptions.gpkg"))
    town.dialog().accept()
    town.wait()
    assert town.listed("address.incomplete") == []
    undo_by_key(town)
    assert len(town.listed("address.incomplete")) == 3


def test_all_the_points_of_a_finding_are_selected(town):
    known = (point(n, "Elm St", (2 * n, 15), unit=str(unit)) for n in range(1, 21, 2) for unit in range(4))
    town.sketch(*street("Elm St", 0), *known, *(point(n, "Newtowne Ct", (3 * n, 60)) for n in range(1, 37)))
    town.select("address.street-unknown")
    town.press(town.actions.select)
    assert town.layer(POINTS).selectedFeatureCount() == 36


def test_undo_takes_back_the_last_edit_in_whichever_layer(town):
    town.sketch(*misses(), point(3, "Elm St", (10, 15), street_name="Elm "))
    town.select("attribute.whitespace")
    town.press(town.actions.fix)
    town.select("network.near-miss")
    town.press(town.actions.open_form)
    roads = town.layer(ROADS)
    assert town.window.active_layer is roads
    roads.startEditing()
    roads.beginEditCommand("typed in the form")
    roads.changeAttributeValue(2, roads.fields().lookupField("St_Name"), "Ash")
    roads.endEditCommand()
    undo_by_key(town)
    assert (roads.isModified(), town.layer(POINTS).isModified()) == (False, True)
    undo_by_key(town)
    assert not town.layer(POINTS).isModified()
    assert not town.actions.undo.isEnabled()


def test_pressing_fix_quickly_makes_only_the_fix_that_was_shown(town):
    town.sketch(*misses())
    town.select("network.near-miss")
    for _ in range(10):
        QTest.keyClick(town.dock.findings.tree, Qt.Key.Key_F)
    town.wait()
    assert town.layer(ROADS).undoStack().count() == 1
    assert town.dock.status.message.text().startswith("Findings cleared: ")
    assert town.dock.spotlight.labels.roads[0].name in town.dock.findings.finding.message


def test_a_rule_is_turned_off_from_its_row_and_that_goes_with_the_set_up(town):
    town.sketch(*street("Elm St", 0, second_from=21))
    town.select("range.overlap")
    town.press(town.actions.levels.levels["notice"])
    assert [one.severity for one in town.listed("range.overlap")] == ["notice"]
    town.select("range.overlap")
    town.press(town.actions.levels.levels["off"])
    choices = Choices.of(town.project)
    assert (town.listed("range.overlap"), choices.rules) == ([], {"range.overlap": "off"})
    given = parameters_for(register_provider().algorithm("validate"), choices, town.dock.session.recognition)
    assert given["ROADS"] == town.layer(ROADS).id()
    assert run("validate", **given)["PASSED"]
    town.press(town.dock.commands.set_up)
    town.dialog().rules.choosers["range.overlap"].setCurrentIndex(0)
    town.dialog().accept()
    town.wait()
    assert [one.severity for one in town.listed("range.overlap")] == ["error"]


def test_the_misrouted_addresses_stand_under_the_verdict_and_fall(town):
    zones = box("fire", -50, -200, 100, 200, display_name="West"), box("fire", 100, -200, 300, 200, display_name="East")
    town.sketch(*street("Elm St", 0), point(3, "Elm St", (150, 15)), point(30, "Elm St", (20, -15)), *zones)
    assert routing_impact(town.dock.session.result.data).affected == 2
    assert town.dock.status.routing.text().endswith(": 2")
    town.select("address.misroute")
    type_into(town, "Add_Number", {"3": "31", "30": "4"}[next(iter(town.actions.editor.inputs.values())).currentText()])
    town.actions.editor.apply.click()
    town.wait()
    assert town.dock.status.routing.text().endswith(": 1")


def test_the_first_screen_has_no_codes(town):
    town.sketch(*street("Elm St", 0))
    text = town.dock.status.recognized.text() + town.dock.detail.text.toPlainText()
    assert "Local data" in text
    assert "no MSAG given" in text
    assert not [word for word in ("crashed", "msag.", "range.") if word in text]


def test_a_preview_is_a_sentence_in_the_datas_units(town):
    town.sketch(*misses(), crs="EPSG:3419")
    town.select("network.near-miss")
    assert "an end moves 0.98 ft" in town.dock.detail.text.toPlainText()


def test_another_years_roads_do_not_take_over_and_a_removal_is_explained(town):
    town.sketch(*street("Elm St", 0, second_from=21), point(3, "Elm St", (10, 15)))
    newer = county(*street("Elm St", 0), *street("Oak St", 100), crs="EPSG:32614").layers[0].table
    checked = town.layer(ROADS)
    town.load([memory_layer(newer)])
    assert town.dock.status.message.text().startswith("The check stays with")
    town.check()
    assert town.dock.session.layers()["roads"] is checked
    town.project.removeMapLayer(checked)
    assert town.dock.status.message.text().startswith("A checked layer was removed")


def test_a_reopened_project_has_no_empty_fishbones_and_exported_findings_are_loaded(town, tmp_path):
    town.sketch(*street("Elm St", 0, second_from=21), point(3, "Elm St", (10, 15)))
    town.dock.commands.export(next(one for one in EXPORTS if one.loads_layers), tmp_path / "findings.gpkg")
    town.wait()
    assert town.layer("Findings").featureCount() == len(town.listed())
    town.press(town.dock.commands.fishbones)
    assert town.project.mapLayersByName("Fishbones")
    town.project.write(str(tmp_path / "town.qgs"))
    town.project.read(str(tmp_path / "town.qgs"))
    town.wait()
    assert QgsProject.instance().mapLayersByName("Fishbones") == []


def test_help_shows_the_manual(editor):
    editor.press(editor.dock.commands.help)
    assert "A first check" in editor.dock.findChild(Manual).page.toPlainText()


def test_the_dock_opens_a_tool_and_the_model_is_in_the_toolbox(town):
    provider = register_provider()
    town.dock.commands.algorithms.aboutToShow.emit()
    assert "Validate (all checks)" in [one.text() for one in town.dock.commands.algorithms.actions()]
    Provider.list_models(provider)
    try:
        (model,) = [one for one in QgsApplication.processingRegistry().algorithms() if "fishbones" in one.name()]
        assert model.provider() is provider
        assert model.canExecute()[0]
        assert model.destinationParameterDefinitions()
    finally:
        provider.lists_models = False
        provider.refreshAlgorithms()


def test_a_street_typed_for_one_point_is_given_to_all_of_the_finding(town):
    known = (point(n, "Elm St", (4 * n, -15)) for n in range(2, 21, 2))
    town.sketch(*street("Elm St", 0), *known, *(point(n, "Lost Way", (4 * n, 15)) for n in (3, 5, 7)))
    town.select("address.street-unknown")
    type_into(town, "St_Name", "Elm")
    type_into(town, "St_PosTyp", "Street")
    town.actions.editor.apply.click()
    town.wait()
    assert [(one["Add_Number"], one["St_Name"]) for one in rows(town.layer(POINTS))[-3:]] == [
        (n, "Elm") for n in (3, 5, 7)
    ]


def test_a_successors_fault_fails_the_dock_as_it_does_validate_and_can_be_accepted(editor, tmp_path):
    old, new = {"expires": "2090-01-01T00:00:00Z"}, {"effective": "2090-01-01T00:00:00Z"}
    successor = road("Elm St", (100, 0), (200, 0), left=(21, 39), **new)
    editor.sketch(street("Elm St", 0)[0], road("Elm St", (100, 0), (200, 0), left=(23, 39), **old), successor)
    assert editor.select("range.overlap").message.startswith("As of 2090-01-01")
    editor.press(editor.actions.accept)
    editor.dialog().reason.setText("to be renumbered")
    editor.dialog().file.setFilePath(str(tmp_path / "exceptions.gpkg"))
    editor.dialog().accept()
    editor.wait()
    assert editor.listed("range.overlap") == []


def test_a_fraction_that_a_spreadsheet_made_a_date_is_fixed_everywhere_from_one_row(town):
    whole = (point(n, "Elm St", (4 * n, -15)) for n in range(2, 21, 2))
    town.sketch(
        *street("Elm St", 0), *whole, *(point(n, "Elm St", (4 * n, 15), number_suffix="2-Jan") for n in (3, 5, 7))
    )
    listing = town.dock.findings
    row = [one.is_cause for one in listing.model.groups].index(True)
    assert "2-Jan Elm Street" in listing.model.groups[row].title
    listing.tree.setCurrentIndex(listing.model.index(row, 0))
    town.wait()
    town.press(town.actions.fix)
    town.dialog().accept()
    town.wait()
    assert [one["AddNum_Suf"] for one in rows(town.layer(POINTS))[-3:]] == ["1/2"] * 3
