"""Writes tables as a GeoPackage or a file geodatabase."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from ...model.coded_tables import with_codes
from ...model.coding import Coding
from ...model.errors import InputError
from ...model.files import replacing
from ...model.language import tr
from ...model.profile import Domain, FieldSpec
from ...model.progress import Progress
from ...model.table import Table
from ...model.vocabulary import GeometryKind
from ..gdal_errors import Complaints, listening
from .esri_metadata import esri_document
from .existing_geodatabases import refuse_locked
from .output_fields import Domains, OutputField, unused_name
from .write_failures import confirm_geodatabase, plain_cause

_DRIVERS = {".gpkg": "GPKG", ".gdb": "OpenFileGDB"}
# Each kind's types, from the narrowest to the one that holds them all, with the types that each one holds.
_GEOMETRY_TYPES = {
    GeometryKind.POINT: {ogr.wkbPoint: {1}, ogr.wkbMultiPoint: {1, 4}},
    GeometryKind.LINE: {
        ogr.wkbLineString: {2},
        ogr.wkbMultiLineString: {2, 5},
        ogr.wkbCircularString: {8},
        ogr.wkbCompoundCurve: {2, 8, 9},
        ogr.wkbMultiCurve: {2, 5, 8, 9, 11},
    },
    GeometryKind.POLYGON: {
        ogr.wkbPolygon: {3},
        ogr.wkbMultiPolygon: {3, 6},
        ogr.wkbCurvePolygon: {3, 10},
        ogr.wkbMultiSurface: {3, 6, 10, 12},
    },
}
_EMPTY_TYPES = {
    GeometryKind.POINT: ogr.wkbPoint,
    GeometryKind.LINE: ogr.wkbMultiLineString,
    GeometryKind.POLYGON: ogr.wkbMultiPolygon,
}
_RESERVED_START = re.compile("^(gpkg|sqlite_|rtree_)", re.IGNORECASE)
_ROWS_AT_ONCE = 4096


def write_tables(
    path: str | Path,
    tables: Sequence[Table],
    specs: Mapping[str, Iterable[FieldSpec]] | None = None,
    progress: Progress | None = None,
    keep_fids: bool = False,
    feature_datasets: Mapping[str, str] | None = None,
) -> None:
    """Replaces the whole of `path`, or on any failure leaves it as it was.

    `specs` are by table name. Their domains and titles go on the fields of the same names.
    `feature_datasets`, by table name too, says where a geodatabase keeps each.
    """
    path, progress = Path(path), progress or Progress()
    driver = _DRIVERS.get(path.suffix.lower())
    if driver is None:
        raise InputError(tr("Cannot write {path}: the name must end in .gpkg or .gdb.").format(path=path))
    _refuse_open_file(path)
    refuse_locked(path)

    def describe(cause: str) -> str:
        return tr("Cannot write {path}: {cause}.").format(path=path, cause=plain_cause(cause, tables))

    with replacing(path) as draft, listening(describe, OGR_SQLITE_JOURNAL="MEMORY") as complaints:
        writer = _Writer(gdal.GetDriverByName(driver).Create(str(draft), 0, 0, 0, gdal.GDT_Unknown), complaints)
        writer.feature_datasets.update(feature_datasets or {})
        try:
            total, done = max(sum(map(len, tables)), 1), 0
            for table in tables:
                share = progress.part(done / total, (done + len(table)) / total)
                writer.write(table, (specs or {}).get(table.name, ()), keep_fids, share)
                done += len(table)
        finally:
            writer.close()
        if writer.is_geodatabase:
            confirm_geodatabase(draft)
            refuse_locked(path)
        progress.check()


def _refuse_open_file(path: Path) -> None:
    """SQLite would apply the earlier file's log to the new one, and so ruin it."""
    logs = (path.with_name(path.name + suffix) for suffix in ("-wal", "-journal"))
    if path.is_file() and any(log.is_file() and log.stat().st_size for log in logs):
        raise InputError(
            tr("Cannot write {path}: it is open for editing. Close it, or choose another name.").format(path=path)
        )


class _Writer:
    def __init__(self, dataset: gdal.Dataset | None, complaints: Complaints) -> None:
        if dataset is None:
            raise complaints.error()
        self.dataset = dataset
        self.complaints = complaints
        self.is_geodatabase = dataset.GetDriver().ShortName == "OpenFileGDB"
        self.domains = Domains(dataset)
        self.layer_names: set[str] = set()
        self.feature_datasets: dict[str, str] = {}

    def close(self) -> None:
        del self.domains, self.dataset

    def write(self, table: Table, specs: Iterable[FieldSpec], keep_fids: bool, progress: Progress) -> None:
        by_name = {spec.name.casefold(): spec for spec in specs}
        # A standard's field takes the descriptions. Any other keeps its codes, and their domain.
        coded = {one.name: one.coding for one in table.fields if one.coding and one.name.casefold() not in by_name}
        table = with_codes(table, coded)
        by_name |= {name.casefold(): _spec_of(name, coding) for name, coding in coded.items() if not coding.by_subtype}
        fields = [
            OutputField(one, table.columns[one.name], table.name, self.is_geodatabase, by_name.get(one.name.casefold()))
            for one in table.fields
        ]
        layer = self._create_layer(table, fields, by_name)
        if not self.is_geodatabase:
            self.dataset.StartTransaction()
        self._fill(layer, table, fields, self._fids(table, keep_fids), progress)
        if not self.is_geodatabase and self.dataset.CommitTransaction():
            raise self.complaints.error()
        layer.SyncToDisk()
        self.complaints.check()

    def _create_layer(self, table: Table, fields: Sequence[OutputField], specs: Mapping[str, FieldSpec]) -> ogr.Layer:
        taken: set[str] = set()
        names = [unused_name(field.name, taken) for field in table.fields]
        key, shape = ("OBJECTID", "SHAPE") if self.is_geodatabase else ("fid", "geom")
        # The first spare name, `fid_2`, would be read back as a field.
        key = unused_name("ogc_fid" if key.casefold() in taken else key, taken)
        options = [f"FID={key}", f"GEOMETRY_NAME={unused_name(shape, taken)}"]
        if self.is_geodatabase and table.crs and self.feature_datasets.get(table.name):
            options.append(f"FEATURE_DATASET={self.feature_datasets[table.name]}")
        if table.metadata and self.is_geodatabase:
            options.append(f"DOCUMENTATION={esri_document(table.metadata)}")
        name = unused_name(_RESERVED_START.sub(r"layer_\g<0>", table.name), self.layer_names)
        layer = create_layer(self.dataset, name, _crs(table), _geometry_type(table), options)
        if layer is None:
            raise self.complaints.error(name)
        for field_name, field in zip(names, fields):
            if layer.CreateField(field.definition(field_name, specs.get(field_name.casefold()), self.domains)):
                raise self.complaints.error(field_name)
        if table.metadata and not self.is_geodatabase:
            layer.SetMetadata(dict(table.metadata))
        return layer

    def _fids(self, table: Table, keep_fids: bool) -> list[int]:
        """-1 lets GDAL number a feature. An unsaved feature gets a number after all the others."""
        fids = table.fids
        # A shapefile counts from 0, and a geodatabase from 1 in 32 bits. A GeoPackage may be copied to one.
        if not keep_fids or len(np.unique(fids)) < len(fids) or ((fids == 0) | (fids >= 2**31)).any():
            return [ogr.NullFID] * len(table)
        return list(np.where(fids < 0, fids.max(initial=0) + np.cumsum(fids < 0, dtype=np.int64), fids).tolist())

    def _fill(
        self, layer: ogr.Layer, table: Table, fields: Sequence[OutputField], fids: Sequence[int], progress: Progress
    ) -> None:
        """One feature is used for every row, so that only the values that differ from the row above are set."""
        feature = ogr.Feature(layer.GetLayerDefn())
        setters = [field.setter(feature, index) for index, field in enumerate(fields)]
        layer_type = ogr.GT_Flatten(layer.GetGeomType())
        for first in range(0, len(table), _ROWS_AT_ONCE):
            progress.advance(first / len(table))
            rows = np.arange(first, min(first + _ROWS_AT_ONCE, len(table)), dtype=np.int64)
            codes = np.array([field.codes[rows] for field in fields], np.int32).reshape(len(fields), len(rows)).T
            differs = np.diff(codes, axis=0, prepend=-1) != 0
            changes = zip(np.nonzero(differs)[1].tolist(), codes[differs].tolist())
            wkbs = [None] * len(rows) if table.shapes is None else table.shapes.take(rows).tolist()
            for row, count, wkb in zip(rows.tolist(), differs.sum(axis=1).tolist(), wkbs):
                for index, code in islice(changes, count):
                    setters[index](code)
                if layer_type != ogr.wkbNone:
                    feature.SetGeometryDirectly(wkb and _geometry(wkb, layer_type))
                feature.SetFID(fids[row])
                if layer.CreateFeature(feature):
                    raise self.complaints.error(table.name)


def create_layer(
    dataset: gdal.Dataset, name: str, crs: osr.SpatialReference | None, geometry_type: int, options: list[str]
) -> ogr.Layer | None:
    """GDAL makes no GeoPackage layer whose name starts with punctuation, but it renames one so."""
    if dataset.GetDriver().ShortName != "GPKG" or re.match(r"\w", name):
        return dataset.CreateLayer(name, crs, geometry_type, options)
    layer = dataset.CreateLayer(f"ng911_draft_{name}", crs, geometry_type, options)
    return None if layer is None or layer.Rename(name) else layer


def _spec_of(name: str, coding: Coding) -> FieldSpec:
    return FieldSpec(name, coding.type, domain=Domain(coding.name, coding.descriptions))


def _crs(table: Table) -> osr.SpatialReference | None:
    if not table.crs:
        return None
    crs = osr.SpatialReference()
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    crs.SetFromUserInput(table.crs)
    return crs


def _geometry(wkb: bytes, layer_type: int) -> ogr.Geometry:
    geometry = ogr.CreateGeometryFromWkb(wkb)
    if geometry is None or not layer_type or geometry.GetGeometryType() == layer_type:
        return geometry
    stored = geometry.GetGeometryType()
    return ogr.ForceTo(geometry, ogr.GT_SetModifier(layer_type, ogr.GT_HasZ(stored), ogr.GT_HasM(stored)))


def _geometry_type(table: Table) -> int:
    shapes = table.shapes
    if shapes is None or not shapes.type_codes.any():
        return int(_EMPTY_TYPES.get(table.geometry_kind, ogr.wkbNone))
    present = set(np.unique(shapes.type_codes).tolist()) - {0}
    fitting = (one for types in _GEOMETRY_TYPES.values() for one, holds in types.items() if present <= holds)
    # Rows with the same first five bytes have the same type, with its Z and M.
    rows = np.flatnonzero(shapes.type_codes)
    heads = {shapes.buffer[start : start + 5]: row for row, start in zip(rows.tolist(), shapes.starts[rows].tolist())}
    samples = [ogr.CreateGeometryFromWkb(shapes[row]) for row in heads.values()]
    has_z, has_m = any(one and one.Is3D() for one in samples), any(one and one.IsMeasured() for one in samples)
    return int(ogr.GT_SetModifier(next(fitting, ogr.wkbUnknown), has_z, has_m))
