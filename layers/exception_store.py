"""The table of exceptions, in a GeoPackage of its own or beside the user's layers."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager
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
from .gdal_errors import Complaints, listening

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
        _edit(file, added, {*remove, *(one.finding_id for one in added)})
    else:
        with replacing(file) as draft:
            _edit(draft, added, set())


def _file(path: str | Path) -> Path:
    return Path(str(path).partition("|")[0])


def _stored_rows(file: Path) -> list[dict[str, Any]] | None:
    with _listening(tr("Cannot read {path}: {cause}"), file) as complaints:
        source = gdal.OpenEx(str(file), gdal.OF_VECTOR, ["GPKG"])
        if source is None:
            raise complaints.error()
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


def _edit(file: Path, added: list[Acceptance], removed: set[str]) -> None:
    with _listening(tr("Cannot save exceptions in {path}: {cause}"), file) as complaints:
        if file.exists():
            source = gdal.OpenEx(str(file), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
        else:
            source = gdal.GetDriverByName("GPKG").Create(str(file), 0, 0, 0, gdal.GDT_Unknown)
        if source is None or source.StartTransaction():
            raise complaints.error()
        try:
            table = _table_in(source)
            _change_rows(_new_table(source, complaints) if table is None else table, added, removed, complaints)
            complaints.check()
            if source.CommitTransaction():
                raise complaints.error()
        except (InputError, RuntimeError):
            complaints.attempt(source.RollbackTransaction)  # a traceback would keep the file open, and so locked
            raise
        del source  # Only this closes the file.


def _change_rows(table: ogr.Layer, added: list[Acceptance], removed: set[str], complaints: Complaints) -> None:
    for fid in [row.GetFID() for row in table if row["finding_id"] in removed]:
        if table.DeleteFeature(fid):
            raise complaints.error()
    for exception in added:
        row = ogr.Feature(table.GetLayerDefn())
        for name, value in (("format", FORMAT), *zip(_COLUMNS, astuple(exception))):
            if value is not None:
                row.SetField(name, str(value))
        if table.CreateFeature(row):
            raise complaints.error()


def _new_table(source: gdal.Dataset, complaints: Complaints) -> ogr.Layer:
    fields = [ogr.FieldDefn("format", ogr.OFTInteger)]
    fields += [ogr.FieldDefn(name, ogr.OFTDate if name in _DATES else ogr.OFTString) for name in _COLUMNS]
    table = source.CreateLayer(TABLE, geom_type=ogr.wkbNone)
    if table is None or any(map(table.CreateField, fields)) or table.SyncToDisk():
        raise complaints.error()
    return table


def _listening(problem: str, file: Path) -> AbstractContextManager[Complaints]:
    return listening(lambda cause: problem.format(path=file, cause=cause or tr("it is not a GeoPackage")))
