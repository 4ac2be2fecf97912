"""The dock downloads a feature service only when it is asked to check it."""

from ng911_qa.ui.exports import EXPORTS
from support.algorithms import rows
from support.feature_service import object_id, running_service
from support.window import wait_until

COUNT = 1500


def test_adding_a_service_fetches_only_its_first_pages(editor):
    with running_service(COUNT) as service:
        editor.load([service.layer()])
        session = editor.dock.session
        assert (service.pages, len(session.recognition.bindings)) == (3, 1)
        editor.check()
        assert (service.pages, len(session.result.data.layers[0].table)) == (15, COUNT)
        assert len(session.recognition.bindings[0].table) == COUNT


def test_canceled_check_stops_the_download(editor):
    with running_service(COUNT) as service:
        editor.load([service.layer()])
        service.trouble, service.good_pages = "stall", 4
        editor.dock.commands.check.trigger()
        wait_until(service.stalled.is_set)
        editor.dock.session.background.cancel()
        service.trouble = ""
        service.released.set()
        editor.dock.session.background.close()
        assert service.pages < 10


def test_exported_findings_have_the_object_ids(editor, tmp_path):
    with running_service(110) as service:
        editor.load([service.layer()])
        editor.check()
        next(one for one in EXPORTS if one.loads_layers).write(editor.dock.session.result, tmp_path / "a.gpkg")
    found = [one for one in rows(f"{tmp_path}/a.gpkg|layername=findings") if one["value"] == "Alder  St"]
    assert sorted(one["source_fid"] for one in found) == [object_id(7), object_id(107)]
