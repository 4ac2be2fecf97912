"""Tables for the tests of recognition: from lists of values, from a profile, or from a file through OGR."""

import numpy as np

from ng911_qa.model.column import Column
from ng911_qa.model.table import Field, Table
from ng911_qa.model.vocabulary import FieldType, GeometryKind

_TYPES = {
    "Integer": FieldType.INTEGER,
    "Integer64": FieldType.INTEGER,
    "Real": FieldType.REAL,
    "Date": FieldType.DATE,
    "DateTime": FieldType.DATETIME,
}


def table(name, geometry, /, **columns):
    """Shorter lists of values are repeated to the length of the longest."""
    length = max(map(len, columns.values()), default=0)
    fields = tuple(Field(field, _type_of(values)) for field, values in columns.items())
    filled = {field: Column.of((list(values) * length)[:length]) for field, values in columns.items()}
    return Table(name, fields, filled, np.arange(length), GeometryKind(geometry))


def _type_of(values):
    first = next((value for value in values if value is not None), "")
    return {int: FieldType.INTEGER, float: FieldType.REAL}.get(type(first), FieldType.TEXT)


def template(spec, name=None, rename=str, without=(), **columns):
    """A standard's layer, with values in the fields that are named. Names that it lacks become extra fields."""
    given = table(spec.name, spec.geometry, **columns)
    own = [Field(rename(one.name), one.type, one.width) for one in spec.fields if one.name not in without]
    fields = (*own, *(field for field in given.fields if field.name not in {one.name for one in own}))
    filled = {field.name: given.columns.get(field.name, Column.nulls(len(given))) for field in fields}
    return Table(name or spec.name, fields, filled, given.fids, spec.geometry)


def tables_in(path):
    from osgeo import ogr

    source = ogr.Open(str(path))
    return [_read(source.GetLayer(index)) for index in range(source.GetLayerCount())]


def _read(layer):
    from osgeo import ogr

    fields = tuple(
        Field(one.name, _TYPES.get(one.GetTypeName(), FieldType.TEXT), one.width or None) for one in layer.schema
    )
    features = list(layer)
    columns = {field.name: Column.of([one.GetField(index) for one in features]) for index, field in enumerate(fields)}
    shape = features[0].GetGeometryRef() if features else None
    kind = ogr.GeometryTypeToName(shape.GetGeometryType() if shape else layer.GetGeomType()).lower()
    geometry = next((one for one in GeometryKind if one.value in kind), GeometryKind.NONE)
    return Table(layer.GetName(), fields, columns, np.arange(len(features)), geometry)


def meanings(binding):
    """As a field map would say it: {"esn.left": "ESN_L"}."""
    return {
        f"{spec.meaning}.{spec.side}" if spec.side else str(spec.meaning): binding.names[spec.name]
        for spec in binding.spec.fields
        if spec.meaning and spec.name in binding.names
    }
