"""GDAL's types of field, and ours."""

from __future__ import annotations

from osgeo import gdal, ogr

from ..model.vocabulary import FieldType

GDAL_VERSION = int(gdal.VersionInfo())
UTC_FLAG = 100  # GDAL counts a zone's quarter hours from here; 0 and 1 mean no zone

FIELD_TYPES = {
    ogr.OFTString: FieldType.TEXT,
    ogr.OFTInteger: FieldType.INTEGER,
    ogr.OFTInteger64: FieldType.INTEGER,
    ogr.OFTReal: FieldType.REAL,
    ogr.OFTDate: FieldType.DATE,
    ogr.OFTDateTime: FieldType.DATETIME,
}
# `Field.stored_as` -> GDAL's type and subtype
STORAGES = {
    "boolean": (ogr.OFTInteger, ogr.OFSTBoolean),
    "int16": (ogr.OFTInteger, ogr.OFSTInt16),
    "int64": (ogr.OFTInteger64, ogr.OFSTNone),
    "binary": (ogr.OFTBinary, ogr.OFSTNone),
}
_STORAGE_NAMES = {types: name for name, types in STORAGES.items()}


def storage_of(field: ogr.FieldDefn) -> str:
    return _STORAGE_NAMES.get((field.GetType(), field.GetSubType()), "")
