"""A service that gives less than it has never leads to a pass, or to a copy."""

import time
from datetime import datetime

import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject

from ng911_qa.layers.reading import layer_features
from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.model.errors import CanceledError
from ng911_qa.model.progress import Progress
from support.algorithms import rows, run
from support.data_files import values
from support.feature_service import object_id, running_service

COUNT = 310


@pytest.fixture
def service(monkeypatch):
    monkeypatch.setattr(layer_features, "_MOST_MISSES", 12)
    with running_service(COUNT) as service:
        yield service


def test_every_page_is_read_once_and_times_are_in_utc(service, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "America/Anchorage")
        time.tzset()
        layer = service.layer()
        table = LayerSnapshot.of(layer).read()
    time.tzset()
    assert (values(table)["HOUSENUM"], table.unread, table.filter) == (list(range(1, COUNT + 1)), (), "")
    assert (set(values(table)["EDITED"]), service.pages) == ({datetime(2024, 1, 2, 3)}, 4)
    assert layer.getFeature(int(table.fids[205]))["HOUSENUM"] == 206


@pytest.mark.parametrize("trouble", ["expired", "error", "hangup", "garbled"])
def test_service_that_fails_part_way_is_soon_left_alone(service, trouble):
    layer = service.layer()
    service.trouble, service.good_pages = trouble, 1
    (reason,) = LayerSnapshot.of(layer).read().unread
    assert f"gave 100 of the {COUNT} features" in reason
    assert service.pages < 100


def test_short_pages(service):
    service.page_size = 95
    table = LayerSnapshot.of(service.layer()).read()
    assert (len(table), len(table.unread)) in ((295, 1), (COUNT, 0))  # a later QGIS asks again for the rest


def test_features_that_are_listed_but_never_given(service):
    layer = service.layer()
    del service.sites[object_id(0)], service.sites[object_id(150)]
    assert f"gave {COUNT - 2} of" in LayerSnapshot.of(layer).read().unread[0]


def test_cancel_ends_the_download(service):
    with pytest.raises(CanceledError):
        LayerSnapshot.of(service.layer()).read(Progress(is_canceled=lambda: service.pages > 0))
    assert service.pages == 1


@pytest.mark.parametrize("part", ["selection", "expression", "limit", "subset"])
def test_part_of_a_service_that_fails(service, part):
    layer = service.layer()
    if part == "subset" and not layer.setSubsetString("HOUSENUM > 0"):
        pytest.skip("This QGIS cannot filter a feature service")
    layer.selectByIds([5, 205])
    service.trouble, service.good_pages = "expired", 1
    snapshot = LayerSnapshot.of(layer, selected_only=part == "selection")
    parts = {"expression": (-1, "HOUSENUM > 3", layer.createExpressionContext()), "limit": (150,)}
    table = (snapshot.part(*parts[part]) if part in parts else snapshot).read()
    assert ["The service gave" in reason for reason in table.unread] == [True]


def test_extent_that_a_layer_was_added_with_is_named(service):
    assert "extent" in LayerSnapshot.of(service.layer("bbox='-110,45,-109,47'")).header().filter


def test_expired_token_gives_no_pass(service):
    options = {"ADDRESSES": service.layer(), "PROFILE": "local", "RULES": "id"}
    service.trouble, service.good_pages = "expired", 1
    assert run("validate", **options)["VERDICT"] == "incomplete"
    service.trouble = ""
    assert run("validate", **options)["VERDICT"] == "passed"


def test_findings_and_copies_have_the_object_ids(service, tmp_path):
    layer, faulty = service.layer(), [object_id(position) for position in (7, 107, 207, 307)]
    found = rows(run("validate", ADDRESSES=layer, RULES="attribute", FINDINGS="memory:")["FINDINGS"])
    assert sorted(one["source_fid"] for one in found if one["field"] == "STREET") == faulty
    fixed = run("applyfixes", ADDRESSES=layer, RULES="attribute", OUTPUT=tmp_path / "a.gpkg", CHANGES="memory:")
    assert sorted({one["source_fid"] for one in rows(fixed["CHANGES"])}) == faulty
    assert [one["fid"] for one in rows(fixed["OUTPUT"])] == list(service.sites)
    QgsProject.instance().addMapLayer(layer)
    first = QgsProcessingFeatureSourceDefinition(layer.id(), featureLimit=110)
    found = rows(run("validate", ADDRESSES=first, RULES="attribute", FINDINGS="memory:")["FINDINGS"])
    QgsProject.instance().removeMapLayer(layer)
    assert sorted(one["source_fid"] for one in found if one["field"] == "STREET") == faulty[:2]


@pytest.mark.parametrize(("tool", "parameter"), [("applyfixes", "ADDRESSES"), ("parsestreetnames", "INPUT")])
def test_expired_token_gives_no_copy(service, tmp_path, tool, parameter):
    layer = service.layer()
    service.trouble, service.good_pages = "expired", 1
    with pytest.raises(QgsProcessingException, match=r"token may have expired.*Nothing was written"):
        run(tool, **{parameter: layer}, OUTPUT=tmp_path / "a.gpkg")
    assert not list(tmp_path.iterdir())
