"""What may not be done to Esri's geodatabases from QGIS, and why."""

from __future__ import annotations

from functools import cache
from uuid import uuid4

from osgeo import gdal, ogr
from qgis.core import QgsProviderConnectionException, QgsProviderRegistry, QgsVectorLayer

from ..model.language import tr
from .gdal_errors import listening

# By provider: finds the table in which an enterprise geodatabase lists its own.
_REGISTRY_QUERIES = {
    "postgres": "SELECT 1 FROM pg_catalog.pg_class WHERE relname = 'sde_table_registry'",
    "mssql": "SELECT 1 FROM sys.tables WHERE LOWER(name) = 'sde_table_registry'",
    "hana": "SELECT 1 FROM SYS.TABLES WHERE TABLE_NAME = 'SDE_TABLE_REGISTRY'",
    "oracle": "SELECT 1 FROM all_tables WHERE owner = 'SDE' AND table_name = 'TABLE_REGISTRY'",
}
_ESRI_KEY = "objectid"
_PROBE_FIELD = "PROBED_SHAPE"
_BYTES_UP_TO_FLAGS = 4  # after a geometry field's name: an empty alias, the type, a zero and the flags


def why_no_new_field(layer: QgsVectorLayer) -> str:
    """Empty where a field can be added safely."""
    is_file_geodatabase = layer.providerType() == "ogr" and layer.storageType() == "OpenFileGDB"
    if not (is_file_geodatabase and layer.isSpatial() and _new_field_spoils_geometry()):
        return ""
    return tr(
        "No field was added to {layer}: in a file geodatabase, this version of QGIS would leave the geometry marked "
        "as not editable, and ArcGIS Pro would then discard edits to it. Add the field in ArcGIS Pro, or write a "
        "fixed copy of the data."
    ).format(layer=layer.name())


def why_no_new_feature(layer: QgsVectorLayer) -> str:
    """Empty where a new feature can be given a key."""
    if layer.providerType() not in _REGISTRY_QUERIES or _makes_its_own_keys(layer) or not _is_enterprise(layer):
        return ""
    return tr(
        "No feature was added to {layer}: an enterprise geodatabase hands out its own object IDs, and one chosen "
        "here would clash with the next. Make this edit in ArcGIS Pro, or through the layer's feature service."
    ).format(layer=layer.name())


def _makes_its_own_keys(layer: QgsVectorLayer) -> bool:
    """An object ID is the key to Esri's software, whichever field QGIS was told to use."""
    provider = layer.dataProvider()
    object_id = provider.fields().lookupField(_ESRI_KEY)
    return any(map(provider.defaultValueClause, [object_id] if object_id >= 0 else provider.pkAttributeIndexes()))


def _is_enterprise(layer: QgsVectorLayer) -> bool:
    try:
        metadata = QgsProviderRegistry.instance().providerMetadata(layer.providerType())
        return bool(metadata.createConnection(layer.source(), {}).executeSql(_REGISTRY_QUERIES[layer.providerType()]))
    except QgsProviderConnectionException:
        return bool(layer.fields().lookupField(_ESRI_KEY) >= 0)


@cache
def _new_field_spoils_geometry() -> bool:
    """Some versions of GDAL clear the geometry field's flags (its issue 15263), so try it on a table in memory."""
    folder = f"/vsimem/{uuid4().hex}.gdb"
    with listening(str):
        try:
            dataset = gdal.GetDriverByName("OpenFileGDB").Create(folder, 0, 0, 0, gdal.GDT_Unknown)
            dataset.CreateLayer("probe", None, ogr.wkbPoint, [f"GEOMETRY_NAME={_PROBE_FIELD}"])
            del dataset
            before = _geometry_field(folder)
            dataset = gdal.OpenEx(folder, gdal.OF_VECTOR | gdal.OF_UPDATE)
            dataset.GetLayer(0).CreateField(ogr.FieldDefn("added"))
            del dataset
            return _geometry_field(folder) != before
        finally:
            gdal.RmdirRecursive(folder)


def _geometry_field(folder: str) -> bytes:
    newest_table = f"{folder}/{max(name for name in gdal.ReadDir(folder) if name.endswith('.gdbtable'))}"
    file = gdal.VSIFOpenL(newest_table, "rb")
    stored = bytes(gdal.VSIFReadL(1, gdal.VSIStatL(newest_table).size, file))
    gdal.VSIFCloseL(file)
    # A table whose fields outgrew their place has them at its end.
    return stored.rpartition(_PROBE_FIELD.encode("utf-16-le"))[2][:_BYTES_UP_TO_FLAGS]
