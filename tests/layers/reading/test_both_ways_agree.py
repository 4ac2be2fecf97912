"""A file read with GDAL, a loaded layer read with GDAL, and a loaded layer read through QGIS give one table."""

import json
import sqlite3
import time
from contextlib import closing
from datetime import date, datetime

import pytest
from osgeo import gdal, ogr
from qgis.core import Qgis, QgsVectorLayer

from ng911_qa.layers.reading.arrow_stream import BATCH_ROWS
from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.model.vocabulary import GeometryKind
from support.data_files import (
    BIG,
    BOOLEAN,
    DATE,
    DATETIME,
    FORMATS,
    INTEGER,
    REAL,
    TEXT,
    contents,
    points,
    values,
    wkts,
    write_addresses,
    write_layer,
)


def read_all_ways(path):
    (table,) = read_tables(path)
    snapshot = LayerSnapshot.of(QgsVectorLayer(table.source, "loaded"))
    assert contents(snapshot.read()) == contents(table)
    assert contents(snapshot.read_through_qgis()) == contents(table)
    assert contents(snapshot.read_rows(table.fids[:2])) == contents(table.take(table.fids.argsort()[:2]))
    return table


def run_sql(path, *statements):
    dataset = ogr.Open(str(path), 1)
    for statement in statements:
        dataset.ExecuteSQL(statement)


@pytest.fixture(params=["UTC", "America/Anchorage", "Asia/Kolkata"])
def time_zone(request, monkeypatch):
    monkeypatch.setenv("TZ", request.param)
    time.tzset()
    yield
    monkeypatch.undo()
    time.tzset()


@pytest.mark.parametrize("suffix", FORMATS)
def test_plain_values(tmp_path, suffix):
    texts, numbers, reals = ["Peña 道", None, "a", "a"], [0, None, -7, 2**29], [0.0, 2.5, None, -1e-3]
    path = write_layer(
        tmp_path / f"sites.{suffix}",
        points(4),
        options=["ENCODING=UTF-8"] * (suffix == "shp"),
        name_=(TEXT, texts),
        number=(INTEGER, numbers),
        real=(REAL, reals),
        nothing=(TEXT, [None]),
    )
    assert values(read_all_ways(path)) == {"name_": texts, "number": numbers, "real": reals, "nothing": [None] * 4}


@pytest.mark.parametrize("suffix", ["gpkg", "gdb", "geojson"])
def test_empty_text_is_not_null_and_spaces_are_kept(tmp_path, suffix):
    texts = ["", None, " ", " a ", "NULL"]
    assert values(read_all_ways(write_layer(tmp_path / f"a.{suffix}", points(5), text=(TEXT, texts)))) == {
        "text": texts
    }


@pytest.mark.parametrize("suffix", ["gpkg", "geojson"])
def test_booleans_and_big_integers(tmp_path, suffix):
    # GDAL 3.13 itself takes a negative number of 19 digits in GeoJSON for a real.
    flags, big = [1, 0, None, 1, 1, 0, 0, 1, 0, 1, 1], [2**63 - 1, 2**53 + 1, None, -(2**59), *range(7)]
    path = write_layer(tmp_path / f"a.{suffix}", points(11), flag=(BOOLEAN, flags), big=(BIG, big))
    assert values(read_all_ways(path)) == {"flag": flags, "big": big}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_dates(tmp_path, suffix):
    path = write_layer(tmp_path / f"a.{suffix}", points(3), day=(DATE, ["2024-02-29", None, "1899-12-30"]))
    assert values(read_all_ways(path)) == {"day": [date(2024, 2, 29), None, date(1899, 12, 30)]}


MOMENTS = {
    "2024-03-10T02:30:00Z": datetime(2024, 3, 10, 2, 30),
    "2024-03-10T02:30:01": datetime(2024, 3, 10, 2, 30, 1),  # an hour that Alaska skipped
    "2024-03-10T23:30:00-07:00": datetime(2024, 3, 11, 6, 30),
    "2024-03-10T01:00:15.295+05:30": datetime(2024, 3, 9, 19, 30, 15, 295000),
    "1899-12-30T00:00:00.000Z": datetime(1899, 12, 30),
    None: None,
}


@pytest.mark.usefixtures("time_zone")
@pytest.mark.parametrize("suffix", ["gpkg", "geojson"])
def test_date_times_are_in_utc_in_every_time_zone(tmp_path, suffix):
    path = tmp_path / f"a.{suffix}"
    if suffix == "gpkg":
        write_layer(path, points(len(MOMENTS)), edited=(DATETIME, [None]))
        run_sql(
            path, *(f"UPDATE a SET edited = '{text}' WHERE fid = {fid}" for fid, text in enumerate(MOMENTS, 1) if text)
        )
    else:
        features = [
            {"type": "Feature", "properties": {"edited": text}, "geometry": {"type": "Point", "coordinates": [1, 2]}}
            for text in MOMENTS
        ]
        path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    (table,) = read_tables(path)
    snapshot = LayerSnapshot.of(QgsVectorLayer(table.source))
    assert values(table) == values(snapshot.read()) == {"edited": list(MOMENTS.values())}
    # QGIS 3.22 itself drops an offset as it reads a file.
    rows = [0, 1, 4, 5] if Qgis.QGIS_VERSION_INT < 3_40_00 else list(range(len(MOMENTS)))
    assert values(snapshot.read_through_qgis().take(rows)) == values(table.take(rows))


@pytest.mark.usefixtures("time_zone")
def test_geodatabase_date_times_are_taken_as_they_read(tmp_path):
    path = write_layer(tmp_path / "a.gdb", points(2), edited=(DATETIME, ["2024-03-10T02:30:01", None]))
    assert values(read_all_ways(path)) == {"edited": [datetime(2024, 3, 10, 2, 30, 1), None]}


@pytest.mark.parametrize(
    ("suffix", "wkt"),
    [
        ("gpkg", "CIRCULARSTRING (0 0,1 1,2 0)"),
        ("gpkg", "CURVEPOLYGON (CIRCULARSTRING (0 0,2 0,0 0))"),
        ("gpkg", "COMPOUNDCURVE ZM ((0 0 1 2,1 0 1 3),CIRCULARSTRING ZM (1 0 1 3,2 1 1 4,3 0 1 5))"),
        *((suffix, "LINESTRING ZM (0 0 1 2,1 1 3 4)") for suffix in ("gpkg", "shp")),
        *((suffix, "POINT M (1 2 3)") for suffix in ("gpkg", "shp")),
        *((suffix, "POINT Z (1 2 3)") for suffix in ("gpkg", "shp", "geojson")),
    ],
)
def test_curves_heights_and_measures_are_kept(tmp_path, suffix, wkt):
    assert wkts(read_all_ways(write_layer(tmp_path / f"a.{suffix}", [wkt, None], n=(INTEGER, [1])))) == [wkt, None]


def test_layer_of_undeclared_geometry_has_its_commonest_kind(tmp_path):
    shapes = [None, "POINT (0 0)", "LINESTRING (0 0,1 1)", "MULTILINESTRING ((0 0,1 1),(2 2,3 3))"]
    (table,) = read_tables(write_layer(tmp_path / "a.gpkg", shapes, geometry_type=ogr.wkbUnknown))
    assert (table.geometry_kind, wkts(table)) == (GeometryKind.LINE, shapes)


def test_one_very_long_value_among_several_batches(tmp_path):
    count = BATCH_ROWS + 9
    path = write_layer(tmp_path / "a.gpkg", None, text=(TEXT, ["x"]))
    texts = ["x", *(None if row % 7 == 0 else f"value {row % 40000}" for row in range(count)), "é" * 2_000_000]
    with closing(sqlite3.connect(path)) as database, database:
        database.executemany("INSERT INTO a (text) VALUES (?)", [(text,) for text in texts[1:]])
    assert values(read_all_ways(path)) == {"text": texts}


@pytest.mark.parametrize("suffix", ["gpkg", "gdb", "shp"])
def test_deleted_features_leave_gaps_in_the_fids(tmp_path, suffix):
    path = write_addresses(tmp_path / f"a.{suffix}", 5, options=["AUTO_REPACK=NO"] * (suffix == "shp"))
    before = read_tables(path)[0].fids.tolist()
    dataset = gdal.OpenEx(
        str(path), gdal.OF_UPDATE | gdal.OF_VECTOR, open_options=["AUTO_REPACK=NO"] * (suffix == "shp")
    )
    dataset.GetLayer(0).DeleteFeature(before.pop(1))
    del dataset
    assert read_tables(path)[0].fids.tolist() == before
    assert (
        LayerSnapshot.of(QgsVectorLayer(str(path))).read().fids.tolist()
        == LayerSnapshot.of(QgsVectorLayer(str(path))).read_through_qgis().fids.tolist()
    )


@pytest.mark.parametrize("ids", [[5, 3, 9], [4, 4, 4], ["a", "b", "a"]])
def test_geojson_features_with_ids_of_their_own_get_distinct_fids(tmp_path, ids):
    point = {"type": "Point", "coordinates": [1, 2]}
    features = [
        {"type": "Feature", "id": one, "properties": {"n": row}, "geometry": point} for row, one in enumerate(ids)
    ]
    path = tmp_path / "a.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    (table,) = read_tables(path)
    assert sorted(values(table)["n"]) == [0, 1, 2]
    assert len(set(table.fids.tolist())) == 3
    layer = QgsVectorLayer(str(path))
    assert contents(LayerSnapshot.of(layer).read_through_qgis()) == contents(table)


def test_key_with_a_name_of_its_own_is_a_field(tmp_path):
    table = read_all_ways(write_addresses(tmp_path / "a.gpkg", options=["FID=site_id"]))
    assert values(table)["site_id"] == [1, 2, 3]


def test_lists_times_and_bytes_are_text(tmp_path):
    properties = {"tags": ["a", "é"], "counts": [1, 2], "at": "10:30:00"}
    path = tmp_path / "a.geojson"
    path.write_text(
        json.dumps({"type": "Feature", "properties": properties, "geometry": {"type": "Point", "coordinates": [1, 2]}})
    )
    assert values(read_all_ways(path)) == {
        "tags": ['["a", "é"]'],
        "counts": ["[1, 2]"],
        "at": ["10:30:00"],
    }
    path = write_layer(tmp_path / "a.gpkg", points(2), photo=(ogr.OFTBinary, [None]))
    run_sql(path, "UPDATE a SET photo = x'00ff' WHERE fid = 1")
    assert values(read_all_ways(path)) == {"photo": ["00ff", None]}


def shapefile_of(folder, streets, encoding):
    stand_ins = [str(row) * len(street) for row, street in enumerate(streets)]
    path = write_layer(folder / "a.shp", points(len(streets)), options=["ENCODING=UTF-8"], street=(TEXT, stand_ins))
    records = path.with_suffix(".dbf")
    for stand_in, street in zip(stand_ins, streets):
        records.write_bytes(records.read_bytes().replace(stand_in.encode(), street.encode(encoding)))
    return path


@pytest.mark.parametrize("declared", ["ISO-8859-1", "1252", "UTF-8", None])
def test_latin_1_shapefile_whatever_it_declares(tmp_path, declared):
    path = shapefile_of(tmp_path, ["Côte", "Peña"], "latin-1")
    if declared:
        path.with_suffix(".cpg").write_text(declared)
    else:
        path.with_suffix(".cpg").unlink()
    is_honest = declared in ("ISO-8859-1", "1252")
    table = read_all_ways(path) if is_honest else read_tables(path)[0]
    assert values(table) == values(LayerSnapshot.of(QgsVectorLayer(str(path))).read()) == {"street": ["Côte", "Peña"]}
    assert ("Windows-1252" in " ".join(table.notes)) != is_honest


def test_encoding_chosen_in_qgis_is_used(tmp_path):
    path = shapefile_of(tmp_path, ["Мира"], "cp1251")
    path.with_suffix(".cpg").write_text("1251")
    assert values(read_all_ways(path)) == {"street": ["Мира"]}
    path.with_suffix(".cpg").unlink()
    layer = QgsVectorLayer(str(path))
    layer.setProviderEncoding("windows-1251")
    snapshot = LayerSnapshot.of(layer)
    assert values(snapshot.read()) == values(snapshot.read_through_qgis()) == {"street": ["Мира"]}


@pytest.mark.parametrize("suffix", ["gpkg", "gdb", "shp"])
def test_layer_without_features(tmp_path, suffix):
    path = write_layer(tmp_path / f"a.{suffix}", [], geometry_type=ogr.wkbPoint, n=(INTEGER, []), t=(TEXT, []))
    table = read_all_ways(path)
    assert (len(table), table.geometry_kind, list(table.columns)) == (0, GeometryKind.POINT, ["n", "t"])


@pytest.mark.skipif(int(gdal.VersionInfo()) < 3_09_00_00, reason="This GDAL has no timestamps with offsets")
@pytest.mark.usefixtures("time_zone")
def test_geodatabase_timestamps_with_offsets(tmp_path):
    texts, newer = list(MOMENTS)[2:4], ["TARGET_ARCGIS_VERSION=ARCGIS_PRO_3_2_OR_LATER"]
    path = write_layer(tmp_path / "a.gdb", points(2), options=newer, edited=(DATETIME, texts))
    assert values(read_all_ways(path)) == {"edited": [MOMENTS[text] for text in texts]}
