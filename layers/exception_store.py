"""The table of exceptions, in a GeoPackage of its own or beside the user's layers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import astuple
from datetime import date
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ..model.dates import parse_moment
from ..model.errors import InputError
from ..model.files import replacing
from ..model.language import tr
from ..model.text import as_text
from ..rules.exceptions import Acceptance

FORMAT = 1
TABLE = "ng911_exceptions"
_DATES = ("accepted", "expires")
_COLUMNS = ("finding_id", "rule", "fingerprint", "reason", "author", *_DATES, "layer", "feature_id", "message")


def read_exceptions(path: str | Path) -> list[Acceptance]:
    file = _file(path)
    if not file.is_file():
        raise InputError(tr("The exceptions file {path} does not exist.").format(path=file))
    rows = _stored_rows(file)
    if rows is None:
        raise InputError(tr("{path} has no table called {table}.").format(path=file, table=TABLE))
    return [_acceptance(file, row) for row in rows]


def stored_exceptions(path: str | Path) -> list[Acceptance]:
    """Like `read_exceptions`, for a place where none may have been saved yet."""
    file = _file(path)
    return [_acceptance(file, row) for row in (_stored_rows(file) if file.is_file() else None) or ()]


def change_exceptions(path: str | Path, add: Iterable[Acceptance] = (), remove: Iterable[str] = ()) -> None:
    """Adds and removes exceptions, by finding ID, in one transaction. The file and the table are made if need be."""
    file, added = _file(path), list(add)
    stored_exceptions(file)  # refuses a table that a newer release wrote
    if file.exists():
        _edit(file, added, {*remove, *(one.finding_id for one in added)}, create=False)
    else:
        with replacing(file) as draft:
            _edit(draft, added, set(), create=True)


def _file(path: str | Path) -> Path:
    return Path(str(path).partition("|")[0])


def _stored_rows(file: Path) -> list[dict[str, Any]] | None:
    with _opened(file, update=False) as source:
        table = _table_in(source)
        return None if table is None else [{k.lower(): v for k, v in row.items().items()} for row in table]


def _table_in(source: gdal.Dataset) -> ogr.Layer | None:
    layers = map(source.GetLayer, range(source.GetLayerCount()))
    return next((layer for layer in layers if layer.GetName().lower() == TABLE), None)


def _acceptance(file: Path, row: dict[str, Any]) -> Acceptance:
    if as_text(row.get("format")) not in ("", *map(str, range(1, FORMAT + 1))):
        problem = tr("The exceptions in {path} have format {version}, and this plugin reads up to {known}.")
        raise InputError(problem.format(path=file, version=row["format"], known=FORMAT))
    if "finding_id" not in row:
        raise InputError(tr("The exceptions in {path} have no finding_id field.").format(path=file))
    values: list[Any] = [
        _day(file, row.get(name)) if name in _DATES else as_text(row.get(name)).strip() for name in _COLUMNS
    ]
    return Acceptance(*values)


def _day(file: Path, value: Any) -> date | None:
    text = as_text(value).strip()
    moment = parse_moment(text)
    if text and moment is None:
        raise InputError(tr("An exception in {path} has “{value}” for a date.").format(path=file, value=text))
    return moment.date() if moment else None


def _edit(file: Path, added: list[Acceptance], removed: set[str], create: bool) -> None:
    with _opened(file, update=True, create=create) as source:
        table = _table_in(source)
        if table is None:
            table = _new_table(source)
        _succeed(source.StartTransaction())
        for fid in [row.GetFID() for row in table if row["finding_id"] in removed]:
            _succeed(table.DeleteFeature(fid))
        for exception in added:
            row = ogr.Feature(table.GetLayerDefn())
            for name, value in (("format", FORMAT), *zip(_COLUMNS, astuple(exception))):
                if value is not None:
                    row.SetField(name, str(value))
            _succeed(table.CreateFeature(row))
        _succeed(source.CommitTransaction())


def _new_table(source: gdal.Dataset) -> ogr.Layer:
    table = source.CreateLayer(TABLE, geom_type=ogr.wkbNone)
    _succeed(table is None)
    _succeed(table.CreateField(ogr.FieldDefn("format", ogr.OFTInteger)))
    for name in _COLUMNS:
        _succeed(table.CreateField(ogr.FieldDefn(name, ogr.OFTDate if name in _DATES else ogr.OFTString)))
    _succeed(table.SyncToDisk())
    return table


def _succeed(error_code: int) -> None:
    if error_code:
        raise RuntimeError(gdal.GetLastErrorMsg())


@contextmanager
def _opened(file: Path, update: bool, create: bool = False) -> Iterator[gdal.Dataset]:
    """GDAL raises or returns nothing, as other plugins have set it. Both end in one message."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        if create:
            source = gdal.GetDriverByName("GPKG").Create(str(file), 0, 0, 0, gdal.GDT_Unknown)
        else:
            source = gdal.OpenEx(str(file), gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0), ["GPKG"])
        _succeed(source is None)
        yield source
    except RuntimeError as error:
        problem = tr("Cannot save exceptions in {path}: {cause}") if update else tr("Cannot read {path}: {cause}")
        raise InputError(problem.format(path=file, cause=str(error) or tr("it is not a GeoPackage"))) from error
    finally:
        gdal.PopErrorHandler()
