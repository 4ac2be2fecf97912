import json

from qgis.core import QgsVectorLayer

from ng911_qa.model.vocabulary import Meaning, Role
from ng911_qa.ui.setup.choices import Choices
from support.algorithms import run
from support.paths import REPO
from support.window import wait_until

LINE = {"type": "LineString", "coordinates": [[-98, 39], [-98, 39.001]]}
ROW = {"A": "Main Street", "B": 99, "C": 1, "D": 2, "E": 98, "OWNER_PHONE": "555-0100"}


def obscure_layer(folder):
    path = folder / "export7.geojson"
    path.write_text(json.dumps({"type": "Feature", "geometry": LINE, "properties": ROW}))
    return QgsVectorLayer(str(path), "export7")


def correct(editor, layer):
    editor.press(editor.dock.commands.set_up)
    form = editor.dialog()
    chooser = form.roles[layer.id()]
    chooser.setCurrentIndex(chooser.findData("roads"))
    wait_until(lambda: not form.recognizer.is_busy)
    keys = ("full_street_name", "from_number.left", "to_number.left", "from_number.right", "to_number.right")
    for key, field in zip(keys, "ABCDE"):
        form.fields.choosers[key].setCurrentText(field)
    return form


def samples(form):
    return [form.fields.topLevelItem(row).text(2) for row in range(form.fields.topLevelItemCount())]


def test_corrections_are_used_kept_in_the_project_and_exported(editor, tmp_path):
    layer = obscure_layer(tmp_path)
    editor.load([layer])
    form = correct(editor, layer)
    assert "Main Street" in samples(form)
    form.export(str(tmp_path / "county.yaml"))
    form.accept()
    editor.project.write(str(tmp_path / "county.qgz"))
    editor.project.clear()
    editor.project.read(str(tmp_path / "county.qgz"))
    editor.check()
    assert editor.dock.session.result.data[Role.ROADS].field_name(Meaning.FULL_STREET_NAME) == "A"
    assert editor.listed("range.descending")

    summary = tmp_path / "summary.json"
    run("validate", DATASET=tmp_path / "export7.geojson", PROFILE_FILE=tmp_path / "county.yaml", SUMMARY=summary)
    assert json.loads(summary.read_text())["rules"]["range.descending"]["count"] == 1


def test_the_form_shows_no_telephone_numbers_and_cancel_keeps_nothing(editor, tmp_path):
    layer = obscure_layer(tmp_path)
    editor.load([layer])
    form = correct(editor, layer)
    form.fields.choosers["id"].setCurrentText("OWNER_PHONE")
    assert "555" not in "".join(samples(form))
    form.reject()
    assert Choices.of(editor.project) == Choices()


def test_choosing_a_standard_checks_again(checked):
    checked.press(checked.dock.commands.set_up)
    checked.dialog().standard.setCurrentText("Local data (no standard's schema)")
    checked.dialog().accept()
    checked.wait()
    assert checked.dock.session.result.data.profile.name == "local"


def test_a_standard_chosen_during_the_first_check_is_the_one_used(loaded):
    loaded.dock.commands.check.trigger()
    loaded.dock.session.choose(Choices("local"))
    loaded.wait()
    assert loaded.dock.session.result.data.profile.name == "local"


def test_new_choices_read_the_layers_once_and_keep_the_scope(checked):
    session = checked.dock.session
    checked.select("network.near-miss")
    checked.press(checked.dock.commands.check_extent)
    scope = session.scope
    session.choose(Choices("local"))
    checked.wait()
    assert session.result.data[Role.ROADS].table in [binding.table for binding in session.recognition.bindings]
    assert session.scope == scope


def test_a_canceled_check_leaves_the_new_choices_recognized(checked):
    checked.dock.session.choose(Choices("local"))
    checked.dock.status.cancel.click()
    checked.wait()
    assert "Local data" in checked.dock.status.recognized.text()
    assert "not included" in checked.dock.status.verdict.text()


def test_settings_of_format_1_are_read(editor):
    stored = {"format": 1, "profile": "wyoming", "roles": {"a": "none"}, "field_map": {"roads": {"id": "A"}}}
    editor.project.writeEntry("ng911_qa", "choices", json.dumps(stored))
    assert Choices.of(editor.project) == Choices("wyoming", {"a": "none"}, {"roads": {"id": "A"}})


def test_settings_of_a_newer_format_are_refused_and_kept(loaded):
    loaded.project.writeEntry("ng911_qa", "choices", '{"format": 2}')
    loaded.check()
    assert "newer release" in loaded.dock.status.message.text()
    assert loaded.project.readEntry("ng911_qa", "choices")[0] == '{"format": 2}'


def test_a_states_template_becomes_the_standard(checked, tmp_path):
    checked.press(checked.dock.commands.set_up)
    form = checked.dialog()
    form.use_template(str(REPO / "sample" / "county.gpkg"), tmp_path / "state.yaml")
    wait_until(lambda: form.choices.profile_file and not form.recognizer.is_busy)
    assert "The nearest standard is NENA" in form.remark.text()
    form.accept()
    checked.wait()
    assert checked.dock.session.result.data.profile.title == "county"
