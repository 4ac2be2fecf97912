"""Writes one layer to a file in any format that QGIS can write."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from ...model.coded_tables import with_codes
from ...model.errors import InputError
from ...model.files import replacing_with_sidecars, scratch_folder
from ...model.language import tr
from ...model.progress import Progress
from ...model.table import Table
from ..features import add_features, qgis_crs, qgis_fields, wkb_type
from ..gdal_errors import listening
from .containers import create_layer, write_tables
from .destinations import Destination
from .existing_geodatabases import changing
from .output_fields import unused_name
from .write_failures import confirm_geodatabase, plain_cause

# What a spreadsheet would run as a formula. A signed number is safe.
_FORMULA = {"CSV": re.compile(r"\s*(?![+-]?\d+(\.\d+)?$)[=+\-@]"), "ODS": re.compile("of:=")}
_OUR_FORMATS = (".gpkg", ".gdb")  # QGIS's writer stores a missing geometry as an empty one.
_SHAPEFILE_EXTRAS = (".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")


def write_layer_file(
    destination: Destination, table: Table, transforms: QgsCoordinateTransformContext, progress: Progress
) -> str:
    """Returns the layer's source. The other layers of a GeoPackage are kept."""
    if not destination.path.suffix:
        destination = replace(destination, path=destination.path.with_suffix(".gpkg"))
    path, is_alone = destination.path, True
    if destination.shares_its_file and path.exists() and (path.is_dir() or path.stat().st_size):
        with scratch_folder() as folder:
            draft = folder / path.name
            _write(draft, destination, table, transforms, progress)
            is_alone = (_copy_into_geodatabase if path.is_dir() else _copy_into)(draft, destination) == 1
    elif path.suffix.lower() in _OUR_FORMATS:
        _write(path, destination, table, transforms, progress)
    else:
        with replacing_with_sidecars(path, _SHAPEFILE_EXTRAS if path.suffix.lower() == ".shp" else ()) as draft:
            _write(draft, destination, table, transforms, progress)
    return str(path) if is_alone and destination.layer == path.stem else f"{path}|layername={destination.layer}"


def _write(
    draft: Path, destination: Destination, table: Table, transforms: QgsCoordinateTransformContext, progress: Progress
) -> None:
    if draft.suffix.lower() in _OUR_FORMATS:
        write_tables(draft, [replace(table, name=destination.layer)], progress=progress)
        return
    driver = QgsVectorFileWriter.driverForExtension(draft.suffix)
    if not driver:
        raise _failure(destination, tr("QGIS cannot write a layer to a {suffix} file").format(suffix=draft.suffix))
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver
    options.layerName = destination.layer if destination.shares_its_file else ""
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    # Without the mark, Excel misreads accents and dashes.
    options.layerOptions = ["WRITE_BOM=YES"] if driver == "CSV" else QgsVectorFileWriter.defaultLayerOptions(driver)
    table = _with_formulas_as_text(with_codes(table), driver)
    fields, geometry_type = qgis_fields(table), wkb_type(table)
    with listening(lambda cause: str(_failure(destination, cause))) as complaints:
        writer = QgsVectorFileWriter.create(str(draft), fields, geometry_type, qgis_crs(table.crs), transforms, options)
        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                raise _failure(destination, writer.errorMessage())
            add_features(writer, table, fields, geometry_type, progress)
        finally:
            del writer  # Only this closes the file.
        complaints.check()
        # Some formats say nothing of a full disk.
        is_readable = gdal.GetDriverByName(driver).GetMetadataItem(gdal.DCAP_OPEN)
        if is_readable and (complaints.attempt(_count_features, draft) or 0) < len(table):
            raise _failure(destination, tr("not all of the features were written, so the disk may be full"))


def _with_formulas_as_text(table: Table, driver: str) -> Table:
    formula = _FORMULA.get(driver)
    if formula is None:
        return table

    def quoted(value: Any) -> Any:
        return f"'{value}" if isinstance(value, str) and formula.match(value) else value

    columns = {name: one.map(quoted) if one.distinct.dtype == object else one for name, one in table.columns.items()}
    return replace(table, columns=columns)


def _count_features(path: Path) -> int:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())] if dataset else []
    return sum(layer.GetFeatureCount() for layer in layers)


def _copy_into(draft: Path, destination: Destination) -> int:
    """Replaces the layer in one transaction, which is safe while QGIS has the file open. Counts the file's layers."""
    with listening(lambda cause: str(_failure(destination, plain_cause(cause, ())))) as complaints:
        source = gdal.OpenEx(str(draft), gdal.OF_VECTOR)
        target = gdal.OpenEx(str(destination.path), gdal.OF_VECTOR | gdal.OF_UPDATE)
        try:
            if target is None or target.StartTransaction(force=True):
                raise complaints.error(tr("it is read-only, locked, or not in the format that its name says"))
            for index in reversed(range(target.GetLayerCount())):
                if target.GetLayer(index).GetName().lower() == destination.layer.lower():
                    target.DeleteLayer(index)
            if not _copy_layer(source, target, destination.layer) or complaints.failures:
                target.RollbackTransaction()
                raise complaints.error()
            target.CommitTransaction()
            return int(target.GetLayerCount())
        finally:
            del target, source  # Only this closes the files.


def _copy_into_geodatabase(draft: Path, destination: Destination) -> int:
    with changing(destination.path) as copy:
        count = _copy_into(draft, replace(destination, path=copy))
        confirm_geodatabase(copy)
    return count


def _copy_layer(source: gdal.Dataset, target: gdal.Dataset, name: str) -> bool:
    """GDAL's own CopyLayer cannot run inside a transaction."""
    layer = source.GetLayer(0)
    fields = [_copied_field(field, source, target) for field in layer.schema]
    copy = create_layer(target, name, layer.GetSpatialRef(), layer.GetGeomType(), [f"FID={layer.GetFIDColumn()}"])
    if copy is None or copy.CreateFields(fields):
        return False
    definition = copy.GetLayerDefn()
    for feature in layer:
        row = ogr.Feature(definition)
        if row.SetFrom(feature) or copy.CreateFeature(row):
            return False
    return not copy.SyncToDisk()


def _copied_field(field: ogr.FieldDefn, source: gdal.Dataset, target: gdal.Dataset) -> ogr.FieldDefn:
    """Made anew, because GDAL 3.9 and later let nobody change the definition that a layer holds."""
    copy = ogr.FieldDefn(field.GetName(), field.GetType())
    copy.SetSubType(field.GetSubType())
    copy.SetWidth(field.GetWidth())
    copy.SetNullable(field.IsNullable())
    copy.SetAlternativeName(field.GetAlternativeName())
    if field.GetDomainName():
        copy.SetDomainName(_copied_domain(source.GetFieldDomain(field.GetDomainName()), target))
    return copy


def _copied_domain(domain: ogr.FieldDomain, target: gdal.Dataset) -> str:
    """Its name in the target, where another list of codes may have the same one."""
    name, codes = domain.GetName(), domain.GetEnumeration()
    taken = target.GetFieldDomainNames() or []
    namesake = target.GetFieldDomain(name) if name in taken else None
    if namesake and namesake.GetDomainType() == ogr.OFDT_CODED and namesake.GetEnumeration() == codes:
        return str(name)
    name = unused_name(name, {one.casefold() for one in taken})
    target.AddFieldDomain(ogr.CreateCodedFieldDomain(name, name, domain.GetFieldType(), ogr.OFSTNone, codes))
    return name


def _failure(destination: Destination, cause: str) -> InputError:
    return InputError(tr("Cannot write {path}: {cause}.").format(path=destination.path, cause=cause.rstrip(". \n")))
