"""Tables to files. GDAL makes the GeoPackage and SQLite fills it, which is several times faster than row by row."""

from __future__ import annotations

import sqlite3
import struct
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from . import schema
from .table import Table

CHUNK = 50_000
SHARE_OUT_OF_ORDER = 0.2
_EPSG = 4326
_BLOB_HEADER = struct.pack("<2sBBi", b"GP", 0, 1, _EPSG)
_GEOMETRY_TYPES = {"point": ogr.wkbPoint, "line": ogr.wkbMultiLineString, "polygon": ogr.wkbMultiPolygon}
_FIELD_TYPES = {
    "text": ogr.OFTString,
    "date": ogr.OFTDateTime,
    "integer": ogr.OFTInteger,
    "short": ogr.OFTInteger,
    "real": ogr.OFTReal,
}


def write_geopackage(tables: dict[str, Table], path: Path) -> None:
    with _reproducible_gdal():
        _create_layers(path)
        with closing(sqlite3.connect(path)) as database, database:
            database.execute("PRAGMA synchronous = OFF")
            for name in schema.LAYERS:
                _insert_rows(database, name, tables[name])
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
        for name, layer in schema.LAYERS.items():
            if layer.geometry:
                dataset.ReleaseResultSet(dataset.ExecuteSQL(f"SELECT CreateSpatialIndex('{name}', 'geom')"))
                dataset.ExecuteSQL(f"RECOMPUTE EXTENT ON {name}")
        del dataset


def write_geodatabase(tables: dict[str, Table], path: Path) -> None:
    with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        source = Path(scratch) / "county.gpkg"
        write_geopackage(tables, source)
        with _reproducible_gdal():
            gdal.VectorTranslate(str(path), str(source), format="OpenFileGDB")


@contextmanager
def _reproducible_gdal() -> Iterator[None]:
    """A fixed clock and exceptions on, without changing either for the rest of the process."""
    options = {"OGR_CURRENT_DATE": "2024-01-15T12:00:00.000Z", "OGR_SQLITE_SYNCHRONOUS": "OFF"}
    earlier = {name: gdal.GetThreadLocalConfigOption(name) for name in options}
    raised_already = gdal.GetUseExceptions()
    gdal.UseExceptions()
    for name, value in options.items():
        gdal.SetThreadLocalConfigOption(name, value)
    try:
        yield
    finally:
        for name, value in earlier.items():
            gdal.SetThreadLocalConfigOption(name, value)
        if not raised_already:
            gdal.DontUseExceptions()


def _create_layers(path: Path) -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_EPSG)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    dataset = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    for name, (_, geometry, fields) in schema.LAYERS.items():
        geometry_type = _GEOMETRY_TYPES[geometry] if geometry else ogr.wkbNone
        layer = dataset.CreateLayer(name, crs if geometry else None, geometry_type, ["SPATIAL_INDEX=NO"])
        for field in fields:
            definition = ogr.FieldDefn(field.name, _FIELD_TYPES[field.kind])
            definition.SetWidth(field.width)
            if field.kind == "short":
                definition.SetSubType(ogr.OFSTInt16)
            layer.CreateField(definition)
        layer.SyncToDisk()


def _insert_rows(database: sqlite3.Connection, name: str, table: Table) -> None:
    layer = schema.LAYERS[name]
    filled = [field.name for field in layer.fields if field.name in table.columns]
    columns = [*filled, "geom"] if layer.geometry else filled
    statement = f"INSERT INTO {name} ({', '.join(columns)}) VALUES ({', '.join('?' * len(columns))})"
    order = _edited_order(len(table))
    for start in range(0, len(table), CHUNK):
        rows = order[start : start + CHUNK]
        values = [table[column][rows].tolist() for column in filled]
        if layer.geometry:
            values.append(_geometry_blobs(table, rows, layer.geometry))
        database.executemany(statement, zip(*values))
    database.execute("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", (len(table), name))


def _edited_order(count: int) -> np.ndarray:
    """Mostly street by street, with some rows elsewhere, as years of edits leave a layer."""
    rng = np.random.default_rng(count)
    order = np.arange(count)
    moved = np.flatnonzero(rng.random(count) < SHARE_OUT_OF_ORDER)
    order[moved] = rng.permutation(moved)
    return order


def _geometry_blobs(table: Table, rows: np.ndarray, kind: str) -> list[bytes | None]:
    return [wkb and _BLOB_HEADER + wkb for wkb in table.wkbs(rows, kind)]
