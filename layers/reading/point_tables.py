"""Reads a table that has no geometry, but has columns of coordinates, as points."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...model.coordinates import coordinates_of, points_of
from ...model.language import tr
from ...model.plane import WGS84
from ...model.table import Table
from ...model.text import as_text
from ...model.vocabulary import GeometryKind
from ...standards.recognition.layer_names import general_role
from ...standards.recognition.words import words_of

_AROUND = (
    "(point|pt|gps|gis|map|geo|addr|address|site|dd|dec|decimal|deg|degrees?|coord|coordinates?|wgs|nad|utm|sp|ft|m)"
)
_AXES = [
    tuple(re.compile(rf"((?:{_AROUND}|\d)*)(?:{axis})((?:{_AROUND}|\d)*)") for axis in pair)
    for pair in (("x", "y"), ("longitude|longitud|long|lon|lng", "latitude|latitud|lat"), ("easting", "northing"))
]
_LONGEST_NAME = 40
_TOTAL = re.compile(r"(grand )?totals?( records| rows)?:?[ \d,]*", re.IGNORECASE)
_UNIT = re.compile(r"°[NEW]?|(decimal )?deg(rees?)?( [NEW])?|dd|m|met(er|re)s|ft|feet|-+", re.IGNORECASE)


def coordinate_pairs(names: Iterable[str]) -> list[tuple[str, str]]:
    """The fields that their names make an X and a Y. Plain X and Y lead, as GDAL writes geometry under those names."""
    plain = {name: "".join(words_of(name)) for name in names if len(name) <= _LONGEST_NAME}
    pairs = []
    for axes in _AXES:
        xs, ys = ({name: hit for name, text in plain.items() if (hit := axis.fullmatch(text))} for axis in axes)
        alike = [(x, y) for x in xs for y in ys if xs[x].groups() == ys[y].groups()]
        pairs += sorted(alike, key=lambda pair: len(pair[0])) or list(zip(xs, ys))
    return pairs


def with_points(table: Table) -> Table:
    """Any other table is returned as it is. Blank rows, which spreadsheets leave, are dropped."""
    pairs = coordinate_pairs(table.columns) if table.shapes is None else []
    if not pairs or general_role(table.name, GeometryKind.NONE):
        return table
    xy = {name: coordinates_of(table.columns[name]) for pair in pairs for name in pair}

    def counts(pair: tuple[str, str]) -> tuple[int, int]:
        """Of the rows that are in degrees, and of those that have coordinates at all."""
        x, y = np.abs(xy[pair[0]]), np.abs(xy[pair[1]])
        return int(((x + y > 0) & (x <= 360) & (y <= 90)).sum()), int((x + y > 0).sum())

    pairs += [(y, x) for x, y in pairs if not counts((x, y))[0]]  # in case latitude was put under X
    most = max(counts(pair)[1] for pair in pairs)
    if len(table) and not most:
        return table
    pair = max(pairs, key=lambda one: (2 * counts(one)[0] > most, counts(one)[1]))
    is_in_degrees = 2 * counts(pair)[0] >= counts(pair)[1]
    if table.crs and not is_in_degrees:
        note = tr("{layer} is read as points, with {x} and {y} as their coordinates.")
    else:
        note = tr("{layer} is read as points, with {x} as longitude and {y} as latitude.")
    note = note.format(layer=table.name, x=pair[0], y=pair[1])
    is_placed = is_in_degrees or bool(table.crs)
    table = _without_captions(_without_blank_rows(table))
    return replace(
        table,
        geometry_kind=GeometryKind.POINT,
        shapes=points_of(table.columns, pair),
        coordinate_fields=pair,
        crs=WGS84 if is_in_degrees and not table.crs.startswith("GEOG") else table.crs,
        notes=(*table.notes, note) if is_placed else table.notes,
        unread=table.unread if is_placed else (*table.unread, _unplaced(table.name, pair)),
    )


def without_points(table: Table) -> Table:
    """The table as it is stored."""
    if not table.coordinate_fields:
        return table
    unread = tuple(reason for reason in table.unread if reason != _unplaced(table.name, table.coordinate_fields))
    return replace(table, geometry_kind=GeometryKind.NONE, shapes=None, coordinate_fields=(), crs="", unread=unread)


def _unplaced(layer: str, pair: tuple[str, ...]) -> str:
    problem = tr(
        "The coordinates of {layer}, in {x} and {y}, are not longitude and latitude, and nothing says which system "
        "they are in. Put a .prj file of the same name beside it, or load it in QGIS as points and choose its system."
    )
    return problem.format(layer=layer, x=pair[0], y=pair[1])


def _without_captions(table: Table) -> Table:
    """A row of units under the header, or a total at the foot, is no feature."""
    if len(table) < 2:
        return table
    last = len(table) - 1
    head, foot = (
        [text for column in table.columns.values() if (text := as_text(column[row]).strip("()[] "))]
        for row in (0, last)
    )
    is_total = bool(foot and _TOTAL.fullmatch(foot[0]))
    is_units = all(map(_UNIT.fullmatch, head))
    if not (is_total or is_units):
        return table
    note = tr("A row of units or totals in {layer} is left out.").format(layer=table.name)
    return replace(
        table.take(np.arange(int(is_units), len(table) - is_total, dtype=np.int64)), notes=(*table.notes, note)
    )


def _without_blank_rows(table: Table) -> Table:
    filled = np.zeros(len(table), bool)
    for column in table.columns.values():
        filled |= column.test(lambda value: value != "")
        if filled.all():
            return table
    return table.take(np.flatnonzero(filled))
