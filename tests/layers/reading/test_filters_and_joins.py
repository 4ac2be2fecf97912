"""A filter, a join or a virtual field keeps a file on the fast path, and changes nothing in what is read."""

import pytest
from qgis.core import (
    QgsField,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from ng911_qa.layers.reading.loading import Inputs, load_layers
from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.model.errors import InputError
from ng911_qa.model.vocabulary import Role
from support.algorithms import rows, run
from support.data_files import DATETIME, FORMATS, INTEGER, REAL, TEXT, points, values, write_addresses, write_layer
from support.snapshots import read_by_columns


def field(name, kind="string"):
    return QgsField(QgsVectorLayer(f"None?field={name}:{kind}", "", "memory").fields().at(0))


def join(layer, key, other, other_key, is_cached=True, prefix="z_"):
    info = QgsVectorLayerJoinInfo()
    info.setJoinLayer(other)
    info.setJoinFieldName(other_key)
    info.setTargetFieldName(key)
    info.setUsingMemoryCache(is_cached)
    info.setPrefix(prefix)
    assert layer.addJoin(info)


@pytest.mark.parametrize("suffix", [*FORMATS, "fgb"])
def test_filters(tmp_path, suffix):
    more = {"edited": (DATETIME, ["2024-03-10T02:30:01"])} if suffix != "shp" else {}
    layer = QgsVectorLayer(str(write_addresses(tmp_path / f"a.{suffix}", 9, **more)))
    for where, numbers in {
        "\"HOUSENUM\" > 3 AND STREET LIKE 'Alder%'": [4, 7],
        "HOUSENUM IN (2, 9) OR STREET IS NULL": [2, 9],
        "HOUSENUM < 0": [],
    }.items():
        assert layer.setSubsetString(where)
        assert sorted(values(read_by_columns(layer))["HOUSENUM"]) == numbers


def test_filters_that_only_qgis_can_apply(tmp_path):
    path = write_layer(tmp_path / "a.shp", points(2), options=["ENCODING=ISO-8859-1"], town=(TEXT, ["Peña", "Elm"]))
    shapefile, query = QgsVectorLayer(str(path)), QgsVectorLayer(str(write_addresses(tmp_path / "a.gpkg")))
    assert shapefile.setSubsetString("town <> 'Peña'")
    assert query.setSubsetString("SELECT * FROM a WHERE HOUSENUM = 2")
    assert values(LayerSnapshot.of(shapefile).read())["town"] == [one["town"] for one in shapefile.getFeatures()]
    assert values(LayerSnapshot.of(query).read())["HOUSENUM"] == [2]


@pytest.mark.parametrize("is_cached", [True, False])
@pytest.mark.parametrize("kinds", [(TEXT, TEXT), (INTEGER, INTEGER), (INTEGER, TEXT), (TEXT, INTEGER), (REAL, INTEGER)])
def test_joins_with_keys_that_are_missing_blank_or_repeated(tmp_path, kinds, is_cached):
    ours, theirs = (
        [*keys, *(["", "01"] if kind is TEXT else [])]
        for keys, kind in zip(([1, 2, 3, None, 1], [2, 1, 2, None, 9]), kinds)
    )
    layer = QgsVectorLayer(str(write_layer(tmp_path / "a.gpkg", points(len(ours)), zone=(kinds[0], ours))))
    columns = {"code": (kinds[1], theirs), "esn": (TEXT, "abcdefg"), "edited": (DATETIME, ["2024-01-02T03:00:00Z"])}
    zones = QgsVectorLayer(str(write_layer(tmp_path / "zones.gpkg", None, **columns)))
    join(layer, "zone", zones, "code", is_cached)
    found = values(read_by_columns(layer))
    assert (found["z_esn"][2], found["z_esn"][1] in "ac") == (None, True)


@pytest.mark.parametrize("is_cached", [True, False])
def test_joins_virtual_fields_a_filter_and_unsaved_edits_together(tmp_path, is_cached):
    layer = QgsVectorLayer(str(write_addresses(tmp_path / "a.gpkg", 60)))
    zones = QgsVectorLayer(str(write_layer(tmp_path / "z.gpkg", None, esn=(TEXT, ["001", "002", "003"]))))
    names = QgsVectorLayer(str(write_layer(tmp_path / "n.gpkg", None, esn=(TEXT, ["003"]), town=(TEXT, ["Elm"]))))
    nothing = QgsVectorLayer("None?field=n:integer&field=note:string", "nothing", "memory")
    join(layer, "HOUSENUM", zones, "fid", is_cached)
    join(layer, "z_esn", names, "esn", is_cached, "n_")
    join(layer, "fid", nothing, "n", is_cached, "no_")
    layer.addExpressionField("concat(HOUSENUM, ' ', z_esn)", field("label"))
    layer.addExpressionField("round($x) + $id", field("place", "double"))
    layer.setSubsetString("HOUSENUM > 1")
    for one in (layer, zones):
        assert one.startEditing()
    zones.changeAttributeValue(2, 1, "020")
    layer.changeAttributeValue(4, 1, 3)
    layer.deleteFeature(5)
    found = {name: column[:4] for name, column in values(read_by_columns(layer)).items()}
    assert (found["label"], found["place"]) == (["2 020", "3 003", "3 003", "6 "], [-108, -107, -106, -104])
    assert (found["n_town"], found["no_note"]) == ([None, "Elm", "Elm", None], [None] * 4)


def test_feature_filter_and_limit_keep_the_layers_fids(tmp_path):
    layer = QgsVectorLayer(str(write_addresses(tmp_path / "a.gpkg", 9)))
    layer.selectByIds([2, 4, 6, 7, 8])
    context = layer.createExpressionContext()
    table = LayerSnapshot.of(layer, selected_only=True).part(2, "HOUSENUM > 4 AND $y = 46", context).read()
    assert (table.fids.tolist(), table.filter) == (
        [6, 7],
        "selected features only; HOUSENUM > 4 AND $y = 46; the first 2 features",
    )
    with pytest.raises(InputError, match="not a valid expression"):
        LayerSnapshot.of(layer).part(-1, "HOUSENUM >", context).read()


def test_source_fid_with_a_limit_is_the_layers(tmp_path):
    path = write_layer(
        tmp_path / "a.gpkg", points(6), HOUSENUM=(INTEGER, range(1, 7)), STREET=(TEXT, ["Elm  St", "Elm St"])
    )
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "Addresses"))
    layer.setSubsetString("HOUSENUM > 2")
    part = QgsProcessingFeatureSourceDefinition(layer.id(), featureLimit=2)
    found = rows(run("validate", ADDRESSES=part, RULES="attribute", FINDINGS="memory:")["FINDINGS"])
    QgsProject.instance().removeMapLayer(layer)
    assert [one["source_fid"] for one in found if one["field"] == "STREET"] == [3]


def test_layer_of_the_data_set_that_a_single_one_replaces_is_not_read(tmp_path):
    path = write_addresses(tmp_path / "a.gpkg", name="SiteStructureAddressPoint")
    layer = QgsVectorLayer(f"{path}|subset=HOUSENUM > 1", "Filtered")
    loaded = load_layers(Inputs(str(path), [(LayerSnapshot.of(layer), Role.ADDRESSES)]))
    assert [len(one.table) for one in loaded.recognition.bindings] == [2]
    assert [len(table) for table in loaded.others] == [0]
