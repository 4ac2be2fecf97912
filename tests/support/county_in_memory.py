"""A generated county as a data set, without the GeoPackage in between, and so without GDAL."""

import tempfile
from pathlib import Path

import numpy as np

from ng911_qa.layers.reading.telephone_files import read_telephone_file
from ng911_qa.model.column import Column
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.dates import parse_moment
from ng911_qa.model.plane import WGS84
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.table import Field, Table
from ng911_qa.model.vocabulary import FieldType, GeometryKind, Role
from ng911_qa.standards.recognition import Offered, recognize
from sample_county import schema
from sample_county.extracts import write_extract

_TYPES = {
    "text": FieldType.TEXT,
    "date": FieldType.DATETIME,
    "integer": FieldType.INTEGER,
    "short": FieldType.INTEGER,
    "real": FieldType.REAL,
}


def dataset_in_memory(county):
    found = recognize([Offered(_table(name, county.tables[name]), None) for name in schema.LAYERS])
    telephone = []
    with tempfile.TemporaryDirectory() as folder:
        for name, role in ((schema.MSAG, Role.MSAG), (schema.ALI, Role.ALI)):
            path = Path(folder, f"{role}.csv")
            write_extract(county.tables[name], schema.EXTRACT_HEADINGS[name], path)
            telephone.append(read_telephone_file(path, role, found.profile))
    return Dataset.build(found.profile, (*found.bindings, *telephone), notes=found.notes)


def _table(name, generated):
    _, geometry, fields = schema.LAYERS[name]
    rows = np.arange(len(generated), dtype=np.int64)
    return Table(
        name,
        tuple(Field(field.name, _TYPES[field.kind], field.width or None) for field in fields),
        {field.name: _column(field, generated) for field in fields},
        rows + 1,
        *((GeometryKind(geometry), Shapes.of(generated.wkbs(rows, geometry).tolist()), WGS84) if geometry else ()),
    )


def _column(field, generated):
    if field.name not in generated.columns:
        return Column.nulls(len(generated))
    values = generated[field.name].tolist()
    return Column.of([value and parse_moment(value) for value in values] if field.kind == "date" else values)
