"""Sinks in every kind of destination, through an algorithm that only copies its input."""

import csv
import hashlib
import sqlite3
from contextlib import closing
from datetime import date, datetime

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis import processing
from qgis.core import QgsProcessingException, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, Qt

from ng911_qa.layers.features import memory_layer, wkb_type
from ng911_qa.model.column import Column
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.table import Field, Table
from ng911_qa.model.vocabulary import FieldType, GeometryKind
from ng911_qa.processing import parameters
from ng911_qa.processing.base import Algorithm
from support.algorithms import Log, register_provider, rows

TYPES = {str: FieldType.TEXT, int: FieldType.INTEGER, date: FieldType.DATE, datetime: FieldType.DATETIME}


def table(shapes=None, **columns):
    count = len(next(iter(columns.values())))
    wkts = shapes or ["POINT (1 2)"] * count
    return Table(
        "things",
        tuple(Field(name, TYPES[type(values[0])]) for name, values in columns.items()),
        {name: Column.of(values) for name, values in columns.items()},
        np.arange(count),
        GeometryKind.POINT,
        Shapes.of([wkt and bytes(ogr.CreateGeometryFromWkt(wkt).ExportToIsoWkb()) for wkt in wkts]),
        "EPSG:2274",
    )


def write(content, destination, feedback=None):
    class Write(Algorithm):
        key = "write"

        def declare(self):
            self.add(parameters.sink("OUTPUT", "Output"))

        def work(self, job):
            job.write("OUTPUT", content, progress=job.progress)

    register_provider()
    return processing.run(Write().create(), {"OUTPUT": str(destination)}, feedback=feedback).get("OUTPUT")


def layer_names(path):
    source = gdal.OpenEx(str(path))
    return sorted(source.GetLayer(index).GetName() for index in range(source.GetLayerCount()))


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp", "out.geojson", "out.gdb", "é 1/out.gpkg", "out"])
def test_each_format_holds_the_rows_and_the_crs_when_written_twice(tmp_path, name):
    write(table(name=["earlier"]), tmp_path / name)
    output = write(table(["POINT (1 2)", None], name=["Peña", None], number=[7, None]), tmp_path / name)
    assert [(row["name"], row["number"]) for row in rows(output)] == [("Peña", 7), (None, None)]
    layer = QgsVectorLayer(output)
    assert layer.crs().authid() == "EPSG:2274"
    assert [feature.hasGeometry() for feature in layer.getFeatures()] == [True, False]
    assert list(tmp_path.rglob(".ng911*")) == []


@pytest.mark.parametrize("name", ["work.gpkg", "work.sqlite", "work.gdb"])
def test_other_layers_of_a_database_file_are_kept(tmp_path, name):
    path = tmp_path / name
    write(table(name=["mine"]), f"ogr:dbname='{path}' table=\"precious\" (geom)")
    still_open = QgsVectorLayer(f"{path}|layername=precious")
    write(table(name=["first"]), path)
    output = write(table(name=["second"]), path)
    assert layer_names(path) == ["precious", "work"]
    assert [row["name"] for row in rows(output)] == ["second"]
    assert [row["name"] for row in rows(still_open)] == ["mine"]


@pytest.mark.parametrize("name", ["out.gpkg", "out.csv", "out.shp"])
def test_cancel_leaves_the_earlier_file_whole(tmp_path, name):
    write(table(number=[1]), tmp_path / name)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    assert write(table(number=list(range(5000))), tmp_path / name, log) is None
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_failure_inside_a_geopackage_keeps_the_earlier_layer(tmp_path):
    path = tmp_path / "out.gpkg"
    write(table(name=["earlier"]), path)
    with closing(sqlite3.connect(path)) as database:
        database.execute("CREATE TRIGGER full BEFORE INSERT ON gpkg_contents BEGIN SELECT RAISE(ABORT, 'full'); END")
    with pytest.raises(QgsProcessingException, match=r"Cannot write .*full"):
        write(table(name=["later"]), path)
    assert [row["name"] for row in rows(path)] == ["earlier"]


def test_file_that_is_no_geopackage_is_not_replaced(tmp_path):
    (tmp_path / "notes.gpkg").write_text("my notes")
    with pytest.raises(QgsProcessingException, match=r"Cannot write .*notes\.gpkg"):
        write(table(number=[1]), tmp_path / "notes.gpkg")
    assert (tmp_path / "notes.gpkg").read_text() == "my notes"


def test_unknown_format_is_named(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"\.docx"):
        write(table(number=[1]), tmp_path / "out.docx")


def test_formulas_stay_text_in_csv(tmp_path):
    write(table(value=["=1+1", "@SUM(A1)", "-1+A1", " =1", "-1", "A=B"]), tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        written = [row["value"] for row in csv.DictReader(file)]
    assert written == ["'=1+1", "'@SUM(A1)", "'-1+A1", "' =1", "-1", "A=B"]


def test_formulas_stay_text_in_xlsx(tmp_path):
    write(table(value=["=1+1"], number=[1]), tmp_path / "out.xlsx")
    assert [row["value"] for row in rows(tmp_path / "out.xlsx")] == ["=1+1"]


def test_field_called_fid_may_repeat(tmp_path):
    for _ in range(2):
        assert [row["fid"] for row in rows(write(table(fid=[5, 5]), tmp_path / "out.gpkg"))] == [5, 5]


def test_memory_layer_keeps_dates_and_large_numbers():
    moment = datetime(2020, 1, 2, 3, 4, 5)
    [row] = rows(memory_layer(table(day=[date(2020, 1, 2)], moment=[moment], large=[2**40])))
    assert (row["day"], row["large"]) == (QDate(2020, 1, 2), 2**40)
    assert row["moment"].toUTC().toString(Qt.DateFormat.ISODate) == "2020-01-02T03:04:05Z"


@pytest.mark.parametrize(
    ("shapes", "expected"),
    [
        (["LINESTRING (0 0,1 1)", "MULTILINESTRING ((0 0,1 1))"], "MultiLineString"),
        (["LINESTRING ZM (0 0 1 2,1 1 1 2)", None], "LineStringZM"),
        (["LINESTRING (0 0,1 1)", "CIRCULARSTRING (0 0,1 1,2 0)"], "CompoundCurve"),
        (["POINT (0 0)", "LINESTRING (0 0,1 1)"], "Unknown"),
    ],
)
def test_geometry_type_holds_every_shape(shapes, expected):
    assert QgsWkbTypes.displayString(wkb_type(table(shapes, number=[1, 2]))) == expected


@pytest.mark.parametrize("name", ["out.gpkg", "out.csv", "out.shp", "out.geojson", "out.xlsx"])
def test_full_disk_leaves_the_earlier_file_whole(tmp_path, name):
    resource = pytest.importorskip("resource")
    write(table(name=["earlier"], number=[1]), tmp_path / name)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    large = table(name=[hashlib.sha512(bytes(size)).hexdigest() for size in range(3000)], number=list(range(3000)))
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (150_000, limits[1]))
    try:
        with pytest.raises(QgsProcessingException, match="Cannot write"):
            write(large, tmp_path / name)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
