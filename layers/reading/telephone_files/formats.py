"""Opens a file by what it is, since its name often says something else."""

from __future__ import annotations

import zlib
from pathlib import Path
from typing import Any
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from ....model.errors import InputError
from ....model.language import tr
from ....model.text import as_text
from .delimited import read_delimited
from .headers import ROWS_ABOVE_A_HEADER
from .sheet import LARGEST_FILE_BYTES, MOST_COLUMNS, Row, Sheet, UnreadableError
from .xlsx import WORKBOOK, read_xlsx

_ZIP, _OLD_OFFICE, _SQLITE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"SQLite format 3"
_DBASE, _GEOPACKAGE = "ESRI Shapefile", "GPKG"
_LARGEST_EXPANSION = 200  # real sheets pack about 10 to 1
_ALWAYS_SMALL_BYTES = 1 << 24
_CELLS_AS_THEY_ARE = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLS", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def read_sheets(path: Path) -> list[Sheet]:
    try:
        if path.is_dir():
            raise UnreadableError(tr("It is a folder. Choose a CSV, text or spreadsheet file."))
        if path.stat().st_size > LARGEST_FILE_BYTES:
            raise UnreadableError(tr("It is larger than 1 GB. Split it by county."))
        content = path.read_bytes()
    except OSError as error:
        raise UnreadableError(f"{error.strerror}.") from error
    if content.startswith(_ZIP):
        return _zipped(path)
    if content.startswith(_OLD_OFFICE):
        return _through_gdal(path, "XLS")
    if path.suffix.lower() == ".dbf":
        return _through_gdal(path, _DBASE)
    if content.startswith(_SQLITE):
        return _through_gdal(path, _GEOPACKAGE)
    return [read_delimited(content)]


def _zipped(path: Path) -> list[Sheet]:
    try:
        with ZipFile(path) as archive:
            # zipfile stops at a member's declared size, so the declared sizes can be trusted.
            unpacked = sum(member.file_size for member in archive.infolist())
            if unpacked > min(LARGEST_FILE_BYTES, max(_ALWAYS_SMALL_BYTES, _LARGEST_EXPANSION * path.stat().st_size)):
                message = tr("It unpacks to {size:,} MB, too much for a workbook of its size. Save it as CSV.")
                raise UnreadableError(message.format(size=unpacked >> 20))
            if WORKBOOK in archive.namelist():
                return read_xlsx(archive)
            if "content.xml" not in archive.namelist():
                raise UnreadableError(tr("It is a zip file but no xlsx or ods workbook. Unpack it, or save it as CSV."))
    except (BadZipFile, EOFError, ExpatError, LookupError, OSError, RuntimeError, ValueError, zlib.error):
        # The cause is dropped because it can quote a cell.
        raise UnreadableError(tr("The workbook is damaged or incomplete. Ask for a new copy.")) from None
    return _through_gdal(path, "ODS")


def _through_gdal(path: Path, driver: str) -> list[Sheet]:
    from osgeo import gdal

    from ...gdal_errors import listening

    try:
        with listening(str, **_CELLS_AS_THEY_ARE):
            source = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=[driver])
            layers = [] if source is None else map(source.GetLayer, range(source.GetLayerCount()))
            sheets = [_sheet_of(layer, driver) for layer in layers]
    except InputError:  # GDAL's own words can quote a cell
        sheets = []
    if not sheets:
        message = tr("It is damaged, has a password, or is in a format that this QGIS lacks. Save it as CSV or xlsx.")
        raise UnreadableError(message)
    return sheets


def _sheet_of(layer: Any, driver: str) -> Sheet:
    from ...gdal_errors import readable

    names = [readable(field.GetName()) for field in layer.schema]
    is_table = driver in (_DBASE, _GEOPACKAGE)
    rows: list[Row] = [names] if is_table else []
    numbers = [0] if is_table else []
    for feature in layer:
        width = len(names) if len(rows) < ROWS_ABOVE_A_HEADER else min(len(names), MOST_COLUMNS)
        rows.append(tuple(readable(as_text(feature.GetField(index))) for index in range(width)))
        # A spreadsheet shows a dBase file's first record in row 2.
        numbers.append(feature.GetFID() + (2 if driver == _DBASE else 0))
    return Sheet(readable(layer.GetName()), rows, numbers)
