"""A table says when it is only part of the data, and a sound file is never called damaged."""

import json

import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer

from ng911_qa.layers.reading import ogr_columns
from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.layers.reading.read_values import LONGEST_VALUE
from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.model.errors import InputError
from support.data_files import BIG, DATE, FORMATS, REAL, TEXT, contents, values, write_addresses
from support.paths import shared_data


def download(tmp_path, **members):
    path = write_addresses(tmp_path / "sites.geojson")
    path.write_text(json.dumps({**json.loads(path.read_text()), **members}))
    return path


@pytest.mark.parametrize(
    ("members", "is_cut"),
    [
        ({"exceededTransferLimit": True}, True),
        ({"properties": {"exceededTransferLimit": True}}, True),
        ({"numberMatched": 900, "numberReturned": 3}, True),
        ({"exceededTransferLimit": False}, False),
        ({"totalFeatures": 3}, False),
    ],
)
def test_download_that_the_server_cut_off(tmp_path, members, is_cut):
    path = download(tmp_path, **members)
    snapshot = LayerSnapshot.of(QgsVectorLayer(str(path), "sites"))
    (table,) = read_tables(path)
    assert table.unread == snapshot.read().unread == snapshot.read_through_qgis().unread
    assert ["cut off" in reason for reason in table.unread] == [True] * is_cut


def test_filter_selection_and_limit_are_named(tmp_path):
    layer = QgsVectorLayer(str(download(tmp_path, exceededTransferLimit=True)), "sites")
    layer.selectAll()
    assert LayerSnapshot.of(layer, selected_only=True).read().filter == ""
    for limit, words in ((2, "the first 2 features"), (3, ""), (9, "")):
        part = LayerSnapshot.of(layer).part(limit).read()
        assert (part.filter, len(part.unread)) == (words, 1)
    layer.selectByIds([1])
    assert LayerSnapshot.of(layer, selected_only=True).read().filter == "selected features only"
    layer.setSubsetString("HOUSENUM > 1")
    table = LayerSnapshot.of(layer).read()
    assert (table.filter, len(table.unread)) == ("HOUSENUM > 1", 1)


@pytest.mark.parametrize(("last", "unread"), [("3,4", 0), (",", 0), ("3,north", 1)])
def test_rows_that_qgis_drops_from_delimited_text(tmp_path, last, unread):
    path = tmp_path / "my sites.csv"
    path.write_text(f"street,x,y\nAlder St,1,2\nElm St,{last}\n\n")
    layer = QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:4326", "sites", "delimitedtext")
    reasons = LayerSnapshot.of(layer).read().unread
    assert ["2 features, of which 1" in reason for reason in reasons] == [True] * unread


def test_damage_behind_a_filter(tmp_path):
    path = write_addresses(tmp_path / "a.shp", 300)
    layer = QgsVectorLayer(str(path), "sites")
    layer.setSubsetString("HOUSENUM > 1")
    content = path.read_bytes()
    path.write_bytes(content[:-20] + b"\x03" + content[-19:])  # the last point claims to be a line
    assert "could not be read" in LayerSnapshot.of(layer).read().unread[0]
    path.write_bytes(content[:4000])
    with pytest.raises(InputError, match="cut short"):
        LayerSnapshot.of(layer).read()


def test_geopackage_with_many_fields(tmp_path):
    path = write_addresses(tmp_path / "a.gpkg", **{f"f{number}": (TEXT, [number]) for number in range(200)})
    (table,) = read_tables(path)
    assert values(table)["f199"] == ["199"] * 3
    assert contents(table) == contents(LayerSnapshot.of(QgsVectorLayer(str(path))).read())


def test_real_geopackage_with_many_fields():
    tables = read_tables(shared_data("agencies/stephens-ok.gpkg"))
    assert any(len(table.fields) > 170 and len(table) for table in tables)


@pytest.mark.parametrize("suffix", FORMATS)
def test_ordinary_read_stands_in_for_the_stream(tmp_path, monkeypatch, suffix):
    more = {"town": (TEXT, ["Peña", None]), "x": (REAL, [1.5, None]), "day": (DATE, ["2024-01-02"]), "n": (BIG, [7])}
    path = write_addresses(tmp_path / f"a.{suffix}", **more)
    expected = contents(read_tables(path)[0])
    monkeypatch.setattr(ogr_columns, "batches", lambda *_: (nothing for nothing in ()) if suffix != "shp" else _fail())
    assert contents(read_tables(path)[0]) == expected


def _fail():
    raise RuntimeError("no stream")


def test_geojson_value_over_the_limit(tmp_path):
    feature = {"type": "Feature", "properties": {"note": "x" * (LONGEST_VALUE + 9)}, "geometry": None}
    path = tmp_path / "a.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}))
    with pytest.raises(InputError, match="a value of over 10,000,000 characters"):
        read_tables(path)


@pytest.mark.parametrize("wrapper", ["ArrowSchema", "ArrowArray"])
def test_gdal_without_its_private_pointers(tmp_path, monkeypatch, wrapper):
    path = write_addresses(tmp_path / "a.gpkg")
    expected = contents(read_tables(path)[0])
    monkeypatch.delattr(getattr(ogr, wrapper), "_getPtr")
    assert contents(read_tables(path)[0]) == expected
