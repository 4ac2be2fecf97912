"""Reads delimited text and workbooks as tables, with every value as the text that it is."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice, zip_longest
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from ...model.column import Column
from ...model.errors import InputError
from ...model.language import tr
from ...model.shapes import Shapes
from ...model.table import Field, Table
from ...model.text import tidy
from ...model.vocabulary import FieldType
from ..gdal_errors import listening, readable
from .file_checks import sidecar
from .ogr_files import DataFile
from .point_tables import coordinate_pairs
from .read_values import commonest_kind, refuse_long_value
from .telephone_files.delimited import read_delimited
from .telephone_files.sheet import LARGEST_FILE_BYTES, Row, Sheet, UnreadableError

_WORKBOOKS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".xls": "XLS", ".ods": "ODS"}
SPREADSHEETS = {*_WORKBOOKS, ".csv", ".tsv", ".txt"}
_CELLS_AS_TEXT = {
    f"OGR_{driver}_{option}": value
    for driver in _WORKBOOKS.values()
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
_GEOMETRY_COLUMN = re.compile(r"wkt(_?geom)?|(the_)?geom(etry)?|shape", re.IGNORECASE)
_START_BYTES = 1 << 17
_ROWS_ABOVE_THE_HEADER = 30
_LARGEST_EXPANSION = 200


def read_spreadsheet(file: DataFile, whole: bool = True) -> list[Table]:
    """A table for each sheet. Unless `whole`, delimited text gives only its first rows."""
    driver = _driver(file.path)
    try:
        sheets = [_text(file.path, whole)] if driver == "CSV" else _workbook(file.path, driver)
        crs = stated_crs(file.path)
    except (UnreadableError, OSError) as error:
        cause = f"{error.strerror}." if isinstance(error, OSError) else error
        raise InputError(tr("Cannot read {path}. {cause}").format(path=file.label, cause=cause)) from error
    tables = []
    for sheet in sheets:
        name = f"{file.path.stem} {sheet.name}" if len(sheets) > 1 else file.path.stem
        source = f"{file.address}|layername={sheet.name}" if sheet.name else file.address
        tables.append(_with_geometry(replace(_table(sheet, name), source=source, driver=driver, crs=crs)))
    return tables


def is_workbook(path: Path) -> bool:
    return _driver(path) != "CSV"


def is_misread(table: Table) -> bool:
    """Of a spreadsheet as QGIS has read it: whether letters were lost, or the header is among the rows."""
    texts = (column.values[1:] for column in table.columns.values() if column.distinct.dtype == object)
    return any("\N{REPLACEMENT CHARACTER}" in "".join(values) for values in (list(table.columns), *texts)) or all(
        name in table.columns[name].numbering for name in table.columns
    )


def _driver(path: Path) -> str:
    return _WORKBOOKS.get(path.suffix.lower(), "CSV")


def _text(path: Path, whole: bool) -> Sheet:
    if whole and path.stat().st_size > LARGEST_FILE_BYTES:
        raise UnreadableError(tr("It is larger than 1 GB. Split it by county."))
    with path.open("rb") as stream:
        return read_delimited(stream.read(-1 if whole else _START_BYTES))


def _workbook(path: Path, driver: str) -> list[Sheet]:
    """Through GDAL, which knows a date from a number. Its own words are dropped, since they can quote a cell."""
    if not path.stat().st_size:
        raise UnreadableError(tr("The file is empty."))
    try:
        if driver != "XLS":
            _refuse_large_workbook(path)
        with listening(str, **_CELLS_AS_TEXT):
            source = gdal.OpenEx(str(path), gdal.OF_VECTOR, [driver])
            layers = [] if source is None else map(source.GetLayer, range(source.GetLayerCount()))
            sheets = [_sheet(layer) for layer in layers]
    except (InputError, zipfile.BadZipFile):
        sheets = []
    if not sheets:
        message = tr("It is damaged, has a password, or is in a format that this QGIS lacks. Save it as CSV or xlsx.")
        raise UnreadableError(message)
    return [sheet for sheet in sheets if sheet.rows]


def _refuse_large_workbook(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        size = sum(member.file_size for member in archive.infolist())
    if size > min(LARGEST_FILE_BYTES, max(1 << 24, _LARGEST_EXPANSION * path.stat().st_size)):
        message = tr("It unpacks to {size:,} MB, too much for a workbook of its size. Save it as CSV.")
        raise UnreadableError(message.format(size=size >> 20))


def _sheet(layer: ogr.Layer) -> Sheet:
    indexes = range(layer.GetLayerDefn().GetFieldCount())
    rows = {feature.GetFID(): tuple(map(feature.GetFieldAsString, indexes)) for feature in layer}
    return Sheet(readable(layer.GetName()), list(rows.values()), list(rows))


def stated_crs(path: Path) -> str:
    stated, crs = sidecar(path, ".prj"), osr.SpatialReference()
    if stated is None:
        return ""
    with listening(str) as complaints:
        failure = complaints.attempt(crs.ImportFromESRI, readable(stated.read_bytes()).splitlines())
        return str(crs.ExportToWkt(["FORMAT=WKT2_2018"])) if failure == 0 else ""


def _header_row(rows: Sequence[Row]) -> int:
    """Titles and notes may stand above it."""
    first = list(rows[:_ROWS_ABOVE_THE_HEADER])
    widths = [sum(1 for cell in row if cell.strip()) for row in first]
    with_coordinates = (index for index, row in enumerate(first) if coordinate_pairs(row) and not _has_number(row))
    wide = (index for index, width in enumerate(widths) if 2 * width > max(widths))
    return next(with_coordinates, next(wide, 0))


def _has_number(row: Row) -> bool:
    return any(cell.strip().isdigit() for cell in row)


def _table(sheet: Sheet, name: str) -> Table:
    top = _header_row(sheet.rows)
    header, rows = sheet.rows[top], sheet.rows[top + 1 :]
    # A long printout repeats its header on each page.
    kept = [index for index, row in enumerate(rows) if any(map(str.strip, row)) and tuple(row) != tuple(header)]
    cells = zip_longest(header, *(rows[index] for index in kept), fillvalue="")
    columns: dict[str, Column] = {}
    for number, values in enumerate(cells, 1):
        column = Column.of(value or None for value in islice(values, 1, None))
        title = tidy(values[0])
        if title or column.codes.any():
            title = title or f"field_{number}"
            while title in columns:
                title += "_1"
            refuse_long_value(max(map(len, column.values[1:]), default=0), name, title)
            columns[title] = column
    # As QGIS numbers them: a sheet's rows as they are shown, and the lines of text from the one after the first.
    fids = np.array(sheet.numbers[top + 1 :], np.int64)[kept] - sheet.delimited
    return Table(name, tuple(Field(title, FieldType.TEXT) for title in columns), columns, fids, notes=sheet.notes)


def _with_geometry(table: Table) -> Table:
    """From a column of well-known text, as QGIS and open data portals write."""
    for name in filter(_GEOMETRY_COLUMN.fullmatch, table.columns):
        with listening(str) as complaints:
            made = table.columns[name].map(lambda text: _wkb(complaints.attempt(ogr.CreateGeometryFromWkt, text)))
        if made.codes.any():
            shapes = Shapes.of(made.tolist())
            return replace(table, shapes=shapes, geometry_kind=commonest_kind(shapes))
    return table


def _wkb(geometry: ogr.Geometry | None) -> bytes | None:
    return None if geometry is None else bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))
