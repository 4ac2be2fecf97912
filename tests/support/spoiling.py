"""Ways in which a layer can be unfit. Each takes a table and a `random.Random`, and returns the spoiled table."""

import math
import struct
from dataclasses import replace
from functools import cache

import numpy as np
import shapely

from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.model.column import Column
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.table import Field
from ng911_qa.model.vocabulary import FieldType, GeometryKind

from .samples import small_files

_INFINITY = 1.2345e300  # stands in until the file is written, since GDAL cannot store an infinite extent
_ABSURD_COORDINATES = (math.nan, _INFINITY, -_INFINITY, 1e308, -3.4e38, 1e15, 0.0, 90.0, -90.0, 180.0, 80.4, 5e-324)
_ABSURD = {
    FieldType.INTEGER: (2**63 - 1, -(2**63) + 1, 2**53 + 1, 2**31, 10**15, -1, 0),
    FieldType.REAL: (math.inf, -math.inf, 1e308, -1e308, 1e19, 5e-324, 0.5, -1.5),
    FieldType.TEXT: (
        *("", " ", "\n", "nan", "inf", "-inf", "1e999", "1e308", "9" * 30, "9" * 5000, "-0", "²", "٣", "½", "1/0"),
        *(
            "{name}",
            "%s",
            "\\",
            "'",
            '"',
            "(",
            "\x01",
            "\uffff",
            "ß",
            "İ",
            "🚒",
            "x " * 3000,
            "0000-00-00",
            "9999-12-31",
        ),
    ),
    FieldType.DATETIME: ("0001-01-01", "1899-12-30", "1969-12-31T23:59:59", "9999-12-31T23:59:59"),
}


@cache
def small_tables():
    return tuple(read_tables(small_files().dataset))


def write_county(folder, tables):
    """The small county's files, with these layers."""
    path = folder / "county.gpkg"
    write_tables(path, list(tables))
    content = path.read_bytes()
    for sign in (1, -1):
        content = content.replace(struct.pack("<d", sign * _INFINITY), struct.pack("<d", sign * math.inf))
    path.write_bytes(content)
    return small_files()._replace(dataset=path)


def with_column(table, name, field_type, values):
    """Replaces or adds a field."""
    dtype = {FieldType.INTEGER: np.int64, FieldType.REAL: float, FieldType.DATETIME: "datetime64[ms]"}.get(field_type)
    if dtype is None:
        column = Column.of(values)
    else:
        null = np.array([value is None for value in values], bool)
        column = Column.of_array(np.array([0 if value is None else value for value in values], dtype), null)
    fields = {**{field.name: field for field in table.fields}, name: Field(name, field_type)}
    return replace(table, fields=tuple(fields.values()), columns={**table.columns, name: column})


def with_geometry(table, geometry, **changes):
    return replace(table, shapes=Shapes.of(list(shapely.to_wkb(geometry, byte_order=1))), **changes)


def with_infinite_vertex(table, row):
    geometry = table.shapes.flat.copy()
    geometry[row] = shapely.transform(geometry[row], lambda xy: np.vstack([xy[:-1], (_INFINITY, 0)]))
    return with_geometry(table, geometry)


def _some(table, random):
    """One row, a few, or all."""
    return random.sample(range(len(table)), min(len(table), random.choice((1, len(table) // 5 + 1, len(table)))))


def no_rows(table, random):
    return table.take(np.arange(0))


def one_row(table, random):
    return table.take(np.array(_some(table, random)[:1], int))


def one_row_repeated(table, random):
    return table.take(np.array(_some(table, random)[:1] * 12, int))


def absurd_coordinates(table, random):
    if table.shapes is None:
        return table
    wkbs = table.shapes.tolist()
    for row in _some(table, random):
        coordinates = shapely.get_coordinates(table.shapes.flat[row]).tolist()
        if coordinates:
            x, y = random.choice(coordinates)
            bad = random.choice(_ABSURD_COORDINATES)
            wrong = random.choice(((bad, y), (x, bad), (bad, bad), (y, x), (x + 180, -y)))
            wkbs[row] = wkbs[row].replace(struct.pack("<dd", x, y), struct.pack("<dd", *wrong))
    return replace(table, shapes=Shapes.of(wkbs))


def missing_geometry(table, random):
    if table.shapes is None:
        return table
    geometry = table.shapes.flat.copy()
    for row in _some(table, random):
        if geometry[row] is not None:
            collapsed = shapely.transform(geometry[row], lambda xy: xy * 0 + xy[:1])
            geometry[row] = random.choice((None, shapely.from_wkt(f"{geometry[row].geom_type} EMPTY"), collapsed))
    return with_geometry(table, geometry)


def other_geometry(table, random):
    if table.shapes is None:
        return table
    centers = shapely.points(np.nan_to_num(table.shapes.first_xy).clip(-170, 80))
    discs = shapely.buffer(centers, 1e-4, quad_segs=1)
    others = (centers, shapely.boundary(discs), discs, shapely.extract_unique_points(discs))
    geometry, other = table.shapes.flat.copy(), random.choice(others)
    for row in _some(table, random):
        geometry[row] = other[row] if random.random() < 0.9 else shapely.GeometryCollection([other[row]])
    return with_geometry(table, geometry)


def no_geometry(table, random):
    return replace(table, shapes=None, geometry_kind=GeometryKind.NONE, crs="")


def wrong_crs(table, random):
    return replace(table, crs=random.choice(("", "", "EPSG:3857", "EPSG:2274", "EPSG:4978")))


def no_crs_and_no_degrees(table, random):
    if table.shapes is None:
        return table
    return with_geometry(table, shapely.transform(table.shapes.flat, lambda xy: xy.clip(-1e9, 1e9) * 1e4), crs="")


def _some_fields(table, random):
    share = random.choice((0.1, 0.4, 1))
    return [field for field in table.fields if random.random() < share]


def null_fields(table, random):
    for field in _some_fields(table, random):
        table = with_column(table, field.name, field.type, [None] * len(table))
    return table


def missing_fields(table, random):
    gone = _some_fields(table, random)
    return replace(table, fields=tuple(field for field in table.fields if field not in gone))


def fields_as_text(table, random):
    for field in _some_fields(table, random):
        table = with_column(table, field.name, FieldType.TEXT, table.columns[field.name].map(str).tolist())
    return table


def fields_of_other_types(table, random):
    for field in _some_fields(table, random):
        field_type = random.choice(list(_ABSURD))
        usual = [1, 2, 105] if field_type in (FieldType.INTEGER, FieldType.REAL) else []
        values = random.choices([*_ABSURD[field_type], *usual, None], k=len(table))
        table = with_column(table, field.name, field_type, values)
    return table


def absurd_values(table, random):
    for field in _some_fields(table, random):
        values = table.columns[field.name].tolist()
        for row in _some(table, random)[:20]:
            values[row] = random.choice(_ABSURD[field.type])
        table = with_column(table, field.name, field.type, values)
    return table


SPOILERS = (
    no_rows,
    one_row,
    one_row_repeated,
    absurd_coordinates,
    missing_geometry,
    other_geometry,
    no_geometry,
    wrong_crs,
    no_crs_and_no_degrees,
    null_fields,
    missing_fields,
    fields_as_text,
    fields_of_other_types,
    absurd_values,
)


def spoiled(spoilers, share, random):
    """The small county's tables, of which that share is spoiled, each in one of those ways."""
    return [random.choice(spoilers)(table, random) if random.random() < share else table for table in small_tables()]
