import json

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from ng911_qa.rules.exceptions import Acceptance
from ng911_qa.ui.exports import EXPORTS
from support.algorithms import rows, run
from support.loaded_layers import dataset_of
from support.sketch import findings

ROADS, POINTS = "RoadCenterLine", "SiteStructureAddressPoint"


def on_map(editor, finding):
    crs = editor.canvas.mapSettings().destinationCrs()
    to_map = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), crs, QgsProject.instance())
    return to_map.transform(QgsPointXY(*finding.lonlat))


def set_value(layer, fid, field, value):
    layer.startEditing()
    layer.beginEditCommand("By hand")
    assert layer.changeAttributeValue(fid, layer.fields().lookupField(field), value)
    layer.endEditCommand()


def assert_list_is_current(editor):
    fresh = findings(dataset_of(editor.dock.session.layers().values())[0])
    assert {(one.id, one.feature) for one in editor.listed()} == {(one.id, one.feature) for one in fresh}


def test_an_empty_project_offers_the_sample_and_one_button_checks_it(editor):
    assert editor.dock.sample_button.isVisible()
    editor.dock.sample_button.click()
    editor.wait()
    assert "version 2" in editor.dock.status.recognized.text()
    editor.check()
    assert editor.dock.status.verdict.text().startswith("Failed: ")
    assert editor.listed("msag")


def test_click_fix_undo_save_and_reopen(checked, tmp_path):
    finding = checked.select("range.overlap")
    assert checked.canvas.extent().contains(on_map(checked, finding))
    assert checked.canvas.extent().height() < 1500
    assert len(checked.dock.spotlight.labels.roads) == 2
    assert all(
        words in checked.dock.detail.text.toPlainText() for words in (finding.message, "Why it matters", "changes from")
    )

    checked.press(checked.actions.fix)
    roads = checked.layer(ROADS)
    assert checked.listed("range.overlap") == []
    assert checked.window.active_layer is roads
    assert checked.dock.findings.finding is not None

    roads.undoStack().undo()
    checked.wait()
    assert checked.select("range.overlap").id == finding.id

    checked.press(checked.actions.fix)
    assert roads.commitChanges()
    assert checked.project.write(str(tmp_path / "county.qgs"))
    checked.project.clear()
    assert checked.listed() == []
    assert checked.project.read(str(tmp_path / "county.qgs"))
    checked.check()
    assert checked.listed("range")
    assert checked.listed("range.overlap") == []


@pytest.mark.parametrize("ending", ["commitChanges", "rollBack"])
def test_the_list_follows_a_split_that_is_saved_or_rolled_back(checked, ending):
    checked.select("network.unsplit")
    assert checked.dock.spotlight.preview_bands
    checked.press(checked.actions.fix)
    roads = checked.layer(ROADS)
    set_value(roads, min(roads.editBuffer().addedFeatures()), "St_Name", "Padded ")
    checked.wait()
    assert_list_is_current(checked)
    assert getattr(roads, ending)()
    checked.wait()
    assert_list_is_current(checked)


def test_unsaved_edits_count_and_the_map_stays_put(loaded):
    set_value(loaded.layer(ROADS), 5, "St_Name", "Padded ")
    loaded.check()
    (padded,) = [one for one in loaded.listed("attribute.whitespace") if one.layer == ROADS]
    loaded.dock.findings.select(padded.id)
    extent = loaded.canvas.extent()
    loaded.layer(ROADS).rollBack()
    loaded.wait()
    assert padded.id not in {one.id for one in loaded.listed()}
    assert loaded.canvas.extent() == extent


def test_a_new_field_is_checked_too(checked):
    roads = checked.layer(ROADS)
    roads.startEditing()
    roads.deleteAttribute(roads.fields().lookupField("Parity_L"))
    checked.wait()
    checked.select("schema.field-missing")
    checked.press(checked.actions.fix)
    assert checked.listed("schema.field-missing") == []


def test_a_fix_of_a_feature_that_has_changed_is_refused_and_checked_again(checked):
    finding, points = checked.select("attribute.whitespace"), checked.layer(POINTS)
    points.dataProvider().changeAttributeValues({finding.feature.fid: {points.fields().lookupField("St_Name"): "New"}})
    checked.press(checked.actions.fix)
    assert "has changed" in checked.dock.status.message.text()
    assert points.getFeature(finding.feature.fid)["St_Name"] == "New"
    assert checked.listed("attribute.whitespace") == []


def test_a_read_only_layer_says_so(checked):
    checked.layer(ROADS).setReadOnly(True)
    checked.select("range.overlap")
    checked.press(checked.actions.fix)
    assert "read-only" in checked.dock.status.message.text()


def test_fix_all_safe_shows_the_changes_first_and_is_one_undo_step(checked):
    roads = checked.layer(ROADS)
    for fid in (5, 6, 7):
        set_value(roads, fid, "St_Name", roads.getFeature(fid)["St_Name"] + " ")
    checked.wait()
    checked.select("attribute.whitespace")
    checked.press(checked.actions.fix_all)
    assert checked.dialog().table.topLevelItemCount() == len(checked.listed("attribute.whitespace")) == 4
    checked.dialog().accept()
    checked.wait()
    assert checked.listed("attribute.whitespace") == []
    assert roads.undoStack().count() == 3 + 1


def test_an_exception_is_kept_read_headless_and_lapses(checked, tmp_path):
    finding = checked.select("range.overlap")
    QTest.keyClick(checked.dock.findings.tree, Qt.Key.Key_E)
    checked.dialog().reason.setText("Two towns")
    checked.dialog().author.setText("editor")
    checked.dialog().accept()
    assert checked.listed("range.overlap") == []
    checked.dock.findings.kinds["excepted"].click()
    checked.check()
    assert checked.select("range.overlap").status == "excepted"
    assert "Two towns" in checked.dock.detail.text.toPlainText()

    stored = tmp_path / "county_exceptions.gpkg"
    results = run("validate", DATASET=tmp_path / "county.gpkg", EXCEPTIONS=stored, FINDINGS="memory:")
    assert [row["id"] for row in rows(results["FINDINGS"]) if row["status"] == "excepted"] == [finding.id]

    checked.press(checked.actions.reopen)
    assert checked.listed("range.overlap")[0].status == "open"


def test_an_exception_without_a_date_is_shown_and_costs_later_updates_nothing(checked, tmp_path):
    session, finding = checked.dock.session, checked.listed("attribute.whitespace")[0]
    exception = Acceptance(finding.id, finding.rule, "", "Known", "editor", None)
    session.change_exceptions(str(tmp_path / "exceptions.gpkg"), add=[exception])
    checked.dock.findings.kinds["excepted"].click()
    checked.dock.findings.select(finding.id)
    assert "Accepted by editor on ?: Known" in checked.dock.detail.text.toPlainText()
    outcome = session.result.outcomes[finding.rule]
    set_value(checked.layer(ROADS), 1, "ToAddr_L", 888_887)
    checked.wait()
    assert session.result.outcomes[finding.rule] is outcome


def test_adding_a_layer_leaves_the_list_alone(checked):
    shown = checked.dock.findings.shown
    checked.load([QgsVectorLayer("Point?crs=EPSG:4326", "Notes", "memory")])
    assert checked.dock.findings.shown is shown


def test_keys_walk_through_every_finding(checked):
    seen = []
    for _ in checked.listed():
        QTest.keyClick(checked.dock.findings.tree, Qt.Key.Key_N)
        seen.append(checked.dock.findings.finding)
    assert seen == checked.listed()
    QTest.keyClick(checked.dock.findings.tree, Qt.Key.Key_P)
    assert checked.dock.findings.finding == seen[-2]


def test_a_click_on_the_map_selects_the_row(checked):
    finding = checked.select("network.near-miss")
    spot = checked.canvas.getCoordinateTransform().transform(on_map(checked, finding)).toQPointF().toPoint()
    checked.dock.findings.tree.setCurrentIndex(checked.dock.findings.model.index(0, 0))
    QTest.mouseClick(checked.canvas.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    assert checked.dock.findings.finding == finding


def test_form_and_table_open_on_the_feature(checked):
    finding = checked.select("range.overlap")
    checked.press(checked.actions.open_form)
    checked.press(checked.actions.select)
    (_, layer, fid), (_, _, selected) = checked.window.opened
    assert (layer.name(), fid) == (ROADS, finding.feature.fid)
    assert set(selected) == {finding.feature.fid, finding.related[0].fid}


def test_filters_and_groupings(checked):
    findings_list, everything = checked.dock.findings, checked.listed()
    findings_list.kinds["warning"].click()
    findings_list.kinds["notice"].click()
    assert {one.id for one in checked.listed()} == {one.id for one in everything if one.severity == "error"}
    findings_list.grouping.setCurrentIndex(1)
    assert {ROADS, POINTS} <= {group.title for group in findings_list.model.groups}
    finding = checked.select("network.near-miss")
    findings_list.in_extent.click()
    assert checked.listed() == [finding]
    findings_list.in_extent.click()
    findings_list.search.setText(f"{finding.street.upper()} near-miss")
    findings_list.refresh()
    assert checked.listed() == [finding]


def test_checking_the_extent_or_the_selection(checked):
    near_miss, overlap = checked.select("network.near-miss"), checked.listed("range.overlap")[0]
    checked.press(checked.dock.commands.check_extent)
    assert checked.listed() == [near_miss]
    assert "extent" in checked.dock.status.verdict.text()
    checked.press(checked.dock.commands.check_selection)
    assert "No feature is selected" in checked.dock.status.message.text()
    checked.layer(ROADS).selectByIds([overlap.related[0].fid])
    checked.press(checked.dock.commands.check_selection)
    assert overlap in checked.listed()
    assert near_miss not in checked.listed()


def test_fishbones_and_density_follow_the_edits(loaded):
    commands = loaded.dock.commands
    loaded.press(commands.fishbones)
    loaded.press(commands.density)
    lines, unmatched = loaded.layer("Fishbones"), loaded.layer("Unmatched addresses")
    counts = lines.featureCount(), unmatched.featureCount()
    set_value(loaded.layer(POINTS), 1, "Add_Number", 999_999)
    set_value(loaded.layer(ROADS), 1, "ToAddr_L", 888_887)
    loaded.wait()
    assert (lines.featureCount(), unmatched.featureCount()) == (counts[0] - 1, counts[1] + 1)
    assert 888_887 in {feature["ADDMAX_L"] for feature in loaded.layer("Address density").getFeatures()}
    loaded.project.removeMapLayer(lines)
    assert not commands.fishbones.isChecked()
    assert loaded.project.mapLayersByName("Unmatched addresses") == []


def test_exports(checked, tmp_path):
    for export in EXPORTS:
        checked.dock.commands.export(export, tmp_path / export.file_name)
        checked.wait()
    assert json.loads((tmp_path / "summary.json").read_text())["counts"] == checked.dock.session.result.counts
    assert QgsVectorLayer(f"{tmp_path / 'findings.gpkg'}|layername=findings").featureCount() == len(checked.listed())
    assert "range.overlap" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (tmp_path / "findings.xlsx").stat().st_size


def test_a_street_called_script_stays_text(checked):
    name = "<script><b>x</b> =1+1 "
    set_value(checked.layer(ROADS), 5, "St_Name", name)
    checked.wait()
    (finding,) = [one for one in checked.listed("attribute.whitespace") if one.layer == ROADS]
    checked.dock.findings.select(finding.id)
    checked.wait()
    assert checked.dock.detail.text.toPlainText().count(name.strip()) >= 3  # the message, before and after
    tooltip = checked.dock.findings.tree.currentIndex().data(Qt.ItemDataRole.ToolTipRole)
    assert "&lt;script&gt;" in tooltip


def test_the_dock_fits_350_pixels(checked):
    checked.select("range.overlap")
    assert checked.dock.minimumSizeHint().width() <= 350
