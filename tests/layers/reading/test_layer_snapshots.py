import gc
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsLayerMetadata,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.model.errors import CanceledError, InputError
from ng911_qa.model.progress import Progress
from support.data_files import DATETIME, FORMATS, INTEGER, TEXT, contents, values, wkts, write_addresses


def text_field(name):
    return QgsField(QgsVectorLayer(f"None?field={name}:string", "", "memory").fields().at(0))


def read_both_ways(layer, **options):
    snapshot = LayerSnapshot.of(layer, **options)
    table = snapshot.read()
    assert contents(table) == contents(snapshot.read_through_qgis())
    return table


def add(layer, wkt, **attributes):
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    for name, value in attributes.items():
        feature[name] = value
    assert layer.addFeature(feature)


@pytest.fixture
def sites(tmp_path):
    return QgsVectorLayer(str(write_addresses(tmp_path / "sites.gpkg", edited=(DATETIME, [None]))), "Sites")


@pytest.mark.parametrize("suffix", [*FORMATS, "memory"])
def test_unsaved_edits_lie_over_the_saved_features(tmp_path, suffix):
    layer = QgsVectorLayer(str(write_addresses(tmp_path / f"a.{suffix.replace('memory', 'gpkg')}")))
    layer = layer.materialize(QgsFeatureRequest()) if suffix == "memory" else layer
    first, second, third = sorted(layer.allFeatureIds())
    assert layer.startEditing()
    layer.deleteFeature(first)
    layer.changeAttributeValue(second, layer.fields().indexOf("STREET"), "Elm St")
    layer.changeGeometry(third, QgsGeometry.fromWkt("POINT (5 6)"))
    add(layer, "POINT (7 8)", HOUSENUM="12")
    add(layer, "POINT (9 9)", STREET="Fir St")
    table = read_both_ways(layer)
    assert values(table)["STREET"] == ["Elm St", "Cedar Rd", None, "Fir St"]
    assert values(table)["HOUSENUM"] == [2, 3, 12, None]
    assert wkts(table)[1:] == ["POINT (5 6)", "POINT (7 8)", "POINT (9 9)"]
    assert set(table.fids.tolist()) == {feature.id() for feature in layer.getFeatures()}
    rows = LayerSnapshot.of(layer).read_rows([table.fids[-1], first, second, 999])
    assert values(rows)["STREET"] == ["Elm St", "Fir St"]


def test_unsaved_fields(sites):
    sites.startEditing()
    sites.deleteAttribute(sites.fields().indexOf("HOUSENUM"))
    sites.renameAttribute(sites.fields().indexOf("STREET"), "ROAD")
    sites.addAttribute(text_field("STREET"))
    sites.changeAttributeValue(2, sites.fields().indexOf("STREET"), "new")
    assert values(read_both_ways(sites)) == {
        "ROAD": ["Alder St", "Birch Ave", "Cedar Rd"],
        "edited": [None] * 3,
        "STREET": [None, "new", None],
    }


def test_unsaved_date_time_with_a_zone(sites):
    sites.startEditing()
    sites.changeAttributeValue(1, 3, QDateTime.fromString("2024-01-01T20:00:00-07:00", Qt.DateFormat.ISODate))
    assert values(read_both_ways(sites))["edited"] == [datetime(2024, 1, 2, 3), None, None]


def test_saved_edits_are_seen_while_the_file_is_still_open(sites):
    sites.startEditing()
    sites.changeAttributeValue(1, 2, "Elm St")
    assert sites.commitChanges(stopEditing=False)
    assert values(read_both_ways(sites))["STREET"][0] == "Elm St"


def test_filter_selection_virtual_field_and_join(sites):
    sites.selectByIds([3, 1])
    assert read_both_ways(sites, selected_only=True).fids.tolist() == [1, 3]
    sites.removeSelection()
    assert len(read_both_ways(sites, selected_only=True)) == 0
    zones = QgsVectorLayer("None?field=n:integer&field=esn:string", "zones", "memory")
    zones.startEditing()
    add(zones, "", n=2, esn="007")
    zones.commitChanges()
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(zones)
    join.setJoinFieldName("n")
    join.setTargetFieldName("HOUSENUM")
    join.setUsingMemoryCache(True)
    sites.addJoin(join)
    sites.addExpressionField("HOUSENUM || ' ' || STREET", text_field("label"))
    sites.setSubsetString("HOUSENUM > 1")
    found = values(read_both_ways(sites))
    assert (found["label"], found["zones_esn"]) == (["2 Birch Ave", "3 Cedar Rd"], ["007", None])


def test_large_selection(tmp_path):
    layer = QgsVectorLayer(str(write_addresses(tmp_path / "a.gpkg", 2200)))
    layer.selectByIds(list(range(100, 2201)))
    assert len(read_both_ways(layer, selected_only=True)) == 2101


def test_name_crs_and_metadata_are_the_loaded_layers(sites):
    sites.setCrs(QgsCoordinateReferenceSystem("EPSG:4269"))
    metadata = QgsLayerMetadata()
    metadata.setAbstract("Every site")
    metadata.addKeywords("theme", ["911", "address"])
    sites.setMetadata(metadata)
    table = read_both_ways(sites)
    assert (table.name, table.source, table.driver) == ("Sites", sites.id(), "GPKG")
    assert QgsCoordinateReferenceSystem(table.crs).authid() == "EPSG:4269"
    assert table.metadata == {"abstract": "Every site", "keywords": "911, address"}


@pytest.mark.parametrize("way", ["read", "read_through_qgis"])
def test_snapshot_is_read_on_another_thread_after_the_layer_is_gone(tmp_path, way):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(write_addresses(tmp_path / "a.gpkg"))))
    layer.startEditing()
    add(layer, "POINT (1 2)", HOUSENUM=4)
    snapshot = LayerSnapshot.of(layer)
    layer.rollBack()
    QgsProject.instance().removeMapLayer(layer)
    del layer
    gc.collect()
    with ThreadPoolExecutor(1) as pool:
        assert values(pool.submit(getattr(snapshot, way)).result())["HOUSENUM"] == [1, 2, 3, 4]
    assert len(snapshot.header()) == 0


@pytest.mark.parametrize("way", ["read", "read_through_qgis"])
def test_reading_can_be_canceled(sites, way):
    with pytest.raises(CanceledError):
        getattr(LayerSnapshot.of(sites), way)(Progress(is_canceled=lambda: True))


def test_unavailable_layer(tmp_path):
    with pytest.raises(InputError, match="Lost cannot be read"):
        LayerSnapshot.of(QgsVectorLayer(str(tmp_path / "gone.gpkg"), "Lost"))


def test_file_replaced_behind_the_layer(sites, tmp_path):
    snapshot = LayerSnapshot.of(sites)
    write_addresses(tmp_path / "other.gpkg", name="sites").replace(tmp_path / "sites.gpkg")
    with pytest.raises(InputError, match="Reload the layer"):
        snapshot.read()


def test_delimited_text(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("x,y,street\n1,2,Alder St\n3,4,\n")
    table = read_both_ways(QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:4326", "a", "delimitedtext"))
    assert (values(table)["x"], wkts(table)) == ([1, 3], ["POINT (1 2)", "POINT (3 4)"])


def test_fields_whose_first_value_comes_late_and_is_nearly_nothing(tmp_path):
    late = {'a "b"': (TEXT, [None, None, ""]), "zero": (INTEGER, [None, 0, None]), "never": (TEXT, [None])}
    found = values(read_both_ways(QgsVectorLayer(str(write_addresses(tmp_path / "a.gpkg", fields=late)))))
    assert [found[name] for name in late] == [[None, None, ""], [None, 0, None], [None] * 3]
