"""Values that are worked out from others: ZIP+4, coordinates, elevations and the fields that join others."""

from __future__ import annotations

from functools import cache
from math import isnan

import numpy as np

from ...model.arrays import Array
from ...model.column import Column, combine, joined_with_spaces
from ...model.language import tr
from ...model.plane import WGS84, describe_crs, transform
from ...model.text import as_number
from ...model.vocabulary import STREET_PARTS, FieldType, GeometryKind, Meaning, Side
from ...rules.attributes.formats import ZIP_PLUS_FOUR
from ...standards.conventions.spelling import capitalized
from .fitting import fitted
from .losses import Kind
from .national_grid import national_grid
from .piece import Piece, only, replaced

_DEGREE_DECIMALS, _PROJECTED_DECIMALS = 7, 3
_CAPITALS = frozenset(("WY", "CR", "BLM", "BIA"))


def split_postal_codes(piece: Piece) -> None:
    for side in (None, *Side):
        spec = piece.spec.field(Meaning.POSTAL_CODE, side)
        codes = piece.column(spec).text
        parts = codes.map(lambda text: found.groups() if (found := ZIP_PLUS_FOUR.fullmatch(text)) else None)
        if not parts.codes.any():
            continue
        piece.put(Meaning.POSTAL_CODE, parts.map(lambda part: part[0]).otherwise(codes), side)
        if piece.wants(Meaning.POSTAL_CODE_EXTENSION, side):
            extension = piece.text(Meaning.POSTAL_CODE_EXTENSION, side).otherwise(parts.map(lambda part: part[1]))
            piece.put(Meaning.POSTAL_CODE_EXTENSION, extension, side)
        else:
            piece.note_values(Kind.CHANGED, spec, codes, parts.filled, tr("The target has no field for ZIP+4."))


def derive_coordinates(piece: Piece) -> None:
    """From the geometry: stored ones may be stale, or in another coordinate system."""
    source = piece.source
    if piece.spec.geometry is not GeometryKind.POINT or source.table.shapes is None or not source.crs:
        return
    projected = next((crs for crs in piece.target.crs if (facts := describe_crs(crs)) and not facts.is_geographic), "")
    systems = [((Meaning.LONGITUDE, Meaning.LATITUDE), WGS84, _DEGREE_DECIMALS)]
    systems += [((Meaning.X, Meaning.Y), projected, _PROJECTED_DECIMALS)] if projected else []
    for meanings, crs, decimals in systems:
        if all(map(piece.wants, meanings)):
            operation = piece.chosen_operation(source.crs, crs)
            xy = transform(source.table.shapes.first_xy, source.crs, crs, operation).round(decimals)
            for meaning, numbers in zip(meanings, xy.T):
                spec, column = piece.spec.field(meaning), Column.of_array(np.ascontiguousarray(numbers))
                piece.put(meaning, replaced(piece.column(spec), column.filled, column))
                piece.note(Kind.FILLED, spec, column.filled, tr("Taken from the point's position."))


def derive_place_texts(piece: Piece) -> None:
    for meaning, write in ((Meaning.NATIONAL_GRID, national_grid), (Meaning.POINT_TEXT, _point_texts)):
        spec = piece.spec.field(meaning)
        if spec:
            axes = (piece.column(piece.spec.field(axis)).numbers for axis in (Meaning.LONGITUDE, Meaning.LATITUDE))
            column = write(np.column_stack(list(axes)))
            piece.put(meaning, column.otherwise(piece.column(spec)))
            piece.note(Kind.FILLED, spec, column.filled, tr("Taken from the point's position."))


def _point_texts(lonlat: Array) -> Column:
    return Column.of([None if isnan(x + y) else f"{x:.7f} {y:.7f}" for x, y in lonlat.tolist()])


def round_elevation(piece: Piece) -> None:
    spec = piece.spec.field(Meaning.ELEVATION)
    if spec and spec.type is FieldType.INTEGER:
        stored = piece.column(spec)
        has_decimals = stored.numbers % 1 > 0
        rounded = only(stored, has_decimals).map(lambda value: round(as_number(value)))
        piece.put(Meaning.ELEVATION, replaced(stored, has_decimals, rounded))
        piece.note(
            Kind.CHANGED, spec, has_decimals, tr("Rounded to a whole number, which is all that the field holds.")
        )


def _in_proper_case(piece: Piece, joined: Column) -> Column:
    """The source's own McDonald is kept, where it has one."""
    names = piece.source.text(Meaning.STREET_NAME).values[1:]
    own = {
        word.upper(): word
        for name in sorted(names)
        if not name.isupper()
        for word in name.split()
        if not word.islower()
    }

    @cache
    def proper(word: str) -> str:
        return word if word in _CAPITALS else own.get(word) or capitalized(word)

    return joined.map(lambda text: " ".join(map(proper, text.split())))


def join_fields(piece: Piece) -> None:
    """In the order of the fields, since one may join an earlier one."""
    for spec in piece.spec.fields:
        parts = list(filter(None, map(piece.spec.field_named, spec.parts)))
        if parts:
            joined = joined_with_spaces([piece.column(part).text for part in parts])
            old = piece.column(spec).text
            differs = combine([old, joined], lambda one, other: one and one.casefold() != (other or "").casefold())
            piece.note(Kind.CHANGED, spec, differs.test(bool), tr("Written anew from its parts."))
            piece.values[spec.name] = fitted(
                piece, spec, _in_proper_case(piece, joined) if spec.proper_case else joined
            )
        elif spec.meaning is Meaning.LABEL and spec.name not in piece.values and piece.wants(Meaning.STREET_NAME):
            names = [piece.column(piece.spec.field(part)).text for part in (Meaning.NUMBER, *STREET_PARTS)]
            piece.fill(spec, fitted(piece, spec, joined_with_spaces(names)), tr("Joined from the name's parts."))
