"""One data file, opened with GDAL for reading only."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from osgeo import gdal, ogr

from ...model.coding import Coding
from ...model.errors import InputError
from ...model.language import tr
from ...model.progress import Progress
from ...model.shapes import Shapes
from ...model.table import Field, Table
from ...model.vocabulary import FieldType, GeometryKind
from ..gdal_errors import Complaints, listening, readable
from ..ogr_types import FIELD_TYPES, storage_of
from .file_checks import check_file, json_driver, openable, sidecar
from .file_domains import file_domains, geodatabase_document
from .metadata_items import LARGEST_DOCUMENT, items_of_pairs, items_of_xml
from .ogr_columns import read_columns, read_features, set_filter
from .read_values import LONGEST_VALUE, commonest_kind, distinct_fids, empty_table, is_row_number
from .short_reads import cut_off_download

SHAPEFILE = "ESRI Shapefile"
MAPINFO = "MapInfo File"
# Only these drivers ever see an input. Others, such as VRT, follow addresses that a file gives them.
DRIVERS = {
    ".gpkg": "GPKG",
    ".gdb": "OpenFileGDB",
    ".shp": SHAPEFILE,
    ".dbf": SHAPEFILE,
    ".geojson": "GeoJSON",
    ".json": "GeoJSON",
    ".fgb": "FlatGeobuf",
    ".esrijson": "ESRIJSON",
    ".tab": MAPINFO,
    ".mif": MAPINFO,
}
_OPEN_OPTIONS = {SHAPEFILE: ["ENCODING="], "ESRIJSON": ["FEATURE_SERVER_PAGING=NO"]}
_KINDS = {
    **dict.fromkeys((ogr.wkbPoint, ogr.wkbMultiPoint), GeometryKind.POINT),
    **dict.fromkeys((ogr.wkbLineString, ogr.wkbMultiLineString), GeometryKind.LINE),
    **dict.fromkeys((ogr.wkbPolygon, ogr.wkbMultiPolygon), GeometryKind.POLYGON),
}
_LOST_LAYER = re.compile("referenced in gpkg_contents, but does not exist|[.]gdbtable|[.]cdf|[.]sdc")
_INNER_ZIP = re.compile(r"^/vsizip/\{(.*\.zip)\}", re.IGNORECASE)
_FEATURES_THAT_TELL_THE_KIND = 100


@dataclass(frozen=True)
class DataFile:
    path: Path
    address: str  # how QGIS opens it, which for a file from a zip is not where it was unpacked

    @cached_property
    def driver(self) -> str:
        driver = DRIVERS[self.path.suffix.lower()]
        return (json_driver(self.path) or driver) if driver == "GeoJSON" else driver

    @property
    def label(self) -> str:
        """The address without GDAL's marks for a zip, and for a zip in a zip."""
        return _INNER_ZIP.sub(r"\1", self.address).removeprefix("/vsizip/")

    def unreadable(self, cause: str) -> str:
        if "database is locked" in cause:
            problem = tr("{path} is locked by another program. Save or close it there, and try again.")
            return problem.format(path=self.label)
        if "readonly database" in cause and self.path.with_name(f"{self.path.name}-journal").exists():
            problem = tr(
                "A program was stopped while it wrote to {path}. Open it once for editing, which restores it from "
                "the “-journal” file beside it."
            )
            return problem.format(path=self.label)
        if re.search("Too many characters|object too (complex|large)", cause):
            problem = tr(
                "{path} has a value of over {limit:,} characters, or a feature too large for GeoJSON. "
                "Shorten it, or save the layer as a GeoPackage."
            )
            return problem.format(path=self.label, limit=LONGEST_VALUE)
        cause = cause.replace(str(self.path), self.path.name)
        return tr("Cannot read {path}. It is damaged or incomplete: {cause}.").format(path=self.label, cause=cause)


class OpenFile:
    def __init__(self, file: DataFile, dataset: gdal.Dataset, complaints: Complaints, encoding: str) -> None:
        self.file = file
        self.dataset = dataset
        self.complaints = complaints
        self.encoding = encoding

    def layers(self) -> list[ogr.Layer]:
        layers = [self.dataset.GetLayer(index) for index in range(self.dataset.GetLayerCount())]
        self.complaints.check()
        # GDAL leaves out a layer whose table or files are gone, and only warns.
        lost = next((text for text in self.complaints.warnings if _LOST_LAYER.search(text)), None)
        if lost:
            raise InputError(self.file.unreadable(lost))
        if self.file.driver == "OpenFileGDB":
            self._check_catalog()
        return layers

    def _check_catalog(self) -> None:
        """GDAL says nothing of a geodatabase's table whose files are all gone."""
        present = {entry.name.lower() for entry in self.file.path.iterdir()}
        for entry in self.dataset.GetLayerByName("GDB_SystemCatalog") or ():
            name, stored = readable(entry.GetFieldAsString("Name")), f"a{entry.GetFID():08x}.gdbtable"
            if stored not in present and not name.startswith("GDB_"):
                cause = tr("{file}, which holds {layer}, is missing or compressed")
                raise self.complaints.error(cause.format(file=stored, layer=name))

    def header(self, layer: ogr.Layer) -> Table:
        """The layer without its rows."""
        name = readable(layer.GetName())
        has_layers = self.file.driver in ("GPKG", "OpenFileGDB")
        crs = self.complaints.attempt(layer.GetSpatialRef)
        header = replace(
            empty_table(name if has_layers else self.file.path.stem, _fields(layer), _kind(layer)),
            shapes=None if layer.GetGeomType() == ogr.wkbNone else Shapes.of([]),
            crs=crs.ExportToWkt(["FORMAT=WKT2_2018"]) if crs and not crs.GetName().startswith("Undefined") else "",
            source=f"{self.file.address}|layername={name}" if has_layers else self.file.address,
            driver=self.file.driver,
        )
        self.complaints.check()
        return header

    def read(self, layer: ogr.Layer, header: Table, progress: Progress, where: str = "") -> Table:
        """`where` is a filter in the file's own SQL."""
        encoding = self.encoding or _declared_encoding(layer)
        table = self._streamed(layer, header, progress, encoding, where)
        if table is None:
            set_filter(layer, where)
            table = read_features(layer, header, progress, encoding)
            self.complaints.check()
            if cause := self._shortfall(layer, table, where):
                raise self.complaints.error(cause)
        fids = distinct_fids(table.fids) if self.file.driver.endswith("JSON") else table.fids
        unread = cut_off_download(self.file.path, table.name, None if where else len(table))
        return replace(table, fids=fids, metadata=self._metadata(layer), unread=unread)

    def _streamed(self, layer: ogr.Layer, header: Table, progress: Progress, encoding: str, where: str) -> Table | None:
        """None if GDAL's streams fail, which they do on some sound files, such as a GeoPackage with many fields."""
        for is_generic in ("NO", "YES") if self.file.driver == "GPKG" else ("NO",):
            try:
                with listening(str, OGR_GPKG_STREAM_BASE_IMPL=is_generic):
                    table = read_columns(self.file.driver, layer, header, progress, encoding, where)
                    if not self._shortfall(layer, table, where):
                        return table
            except InputError:
                pass
            set_filter(layer, "")
        return None

    def _shortfall(self, layer: ogr.Layer, table: Table, where: str) -> str:
        """GDAL's worker threads fail without a word, and a stream that fails just ends."""
        if self.file.path.suffix.lower() in (
            ".shp",
            ".dbf",
            ".tab",
        ):  # these count deleted records, and report failures
            return ""
        stored = layer.GetFeatureCount()
        # Other programs leave the stored count stale.
        if stored != len(table) and self.file.driver == "GPKG" and not where:
            layer.SetAttributeFilter("1 = 1")
            stored = layer.GetFeatureCount()
        cause = tr("{layer} has {stored:,} features, of which {read:,} could be read")
        return "" if stored == len(table) else cause.format(layer=table.name, stored=stored, read=len(table))

    def _metadata(self, layer: ogr.Layer) -> dict[str, str]:
        pairs = self.complaints.attempt(layer.GetMetadata) or {}
        items = items_of_pairs({readable(key): readable(value) for key, value in pairs.items()})
        documents = [value for key, value in pairs.items() if readable(key).startswith("GPKG_METADATA_ITEM")]
        if self.file.driver == "OpenFileGDB":
            documents.append(
                self.complaints.attempt(geodatabase_document, self.dataset, "GetLayerMetadata", layer) or ""
            )
        for suffix in (self.file.path.suffix + ".xml", ".xml", ".qmd"):
            path = sidecar(self.file.path, suffix)
            if path and os.access(path, os.R_OK):
                with path.open("rb") as stream:
                    documents.append(stream.read(LARGEST_DOCUMENT))
        for document in documents:
            items = items_of_xml(readable(document)) | items
        return items

    def domains(self, layer: ogr.Layer) -> dict[str, Coding]:
        return self.complaints.attempt(file_domains, self.dataset, layer) or {}


@contextmanager
def opened(file: DataFile, encoding: str = "") -> Iterator[OpenFile]:
    """`encoding` overrides what a shapefile declares."""
    check_file(file.path, file.label)
    with openable(file.path) as path, listening(file.unreadable) as complaints:
        flags = gdal.OF_VECTOR | gdal.OF_READONLY | gdal.OF_VERBOSE_ERROR
        dataset = gdal.OpenEx(str(path), flags, [file.driver], _OPEN_OPTIONS.get(file.driver, []))
        if dataset is None:
            raise complaints.error(file.driver)
        open_file = OpenFile(file, dataset, complaints, encoding)
        del dataset
        try:
            yield open_file
        finally:
            del open_file.dataset  # closes the file now, even if a traceback keeps this frame


def _declared_encoding(layer: ogr.Layer) -> str:
    """QGIS turns off GDAL's decoding of shapefiles for the whole process, so it is never relied on."""
    stated = (layer.GetMetadataItem(f"ENCODING_FROM_{place}", "SHAPEFILE") for place in ("CPG", "LDID"))
    try:
        return codecs.lookup(next(filter(None, stated), "utf-8").removeprefix("ANSI ")).name
    except LookupError:
        return "utf-8"


def _fields(layer: ogr.Layer) -> tuple[Field, ...]:
    definition = layer.GetLayerDefn()
    fields: dict[str, Field] = {}
    for index in range(definition.GetFieldCount()):
        stored = definition.GetFieldDefn(index)
        name = readable(stored.GetName())
        while name in fields:  # a shapefile's names are cut to ten letters, and some writers let them clash
            name += "_1"
        width = stored.GetWidth() if stored.GetType() == ogr.OFTString else 0
        fields[name] = Field(name, FIELD_TYPES.get(stored.GetType(), FieldType.TEXT), width or None, storage_of(stored))
    key = readable(layer.GetFIDColumn())
    keys = () if is_row_number(key) or key in fields else (Field(key, FieldType.INTEGER),)
    return (*keys, *fields.values())


def _kind(layer: ogr.Layer) -> GeometryKind:
    declared = ogr.GT_Flatten(ogr.GT_GetLinear(layer.GetGeomType()))
    if declared in _KINDS or declared == ogr.wkbNone:
        return _KINDS.get(declared, GeometryKind.NONE)
    wkbs: list[bytes] = []
    while len(wkbs) < _FEATURES_THAT_TELL_THE_KIND and (feature := layer.GetNextFeature()) is not None:
        geometry = feature.GetGeometryRef()
        if geometry is not None:
            wkbs.append(bytes(geometry.ExportToIsoWkb()))
    layer.ResetReading()
    return commonest_kind(Shapes.of(wkbs))
