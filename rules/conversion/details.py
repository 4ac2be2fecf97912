"""Units, postal codes, coordinates and the fields that join others."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ...addressing import lexicon
from ...addressing.streets import parsed_addresses
from ...addressing.subaddresses import UNIT_PARTS
from ...model.column import Column, combine, joined_with_spaces
from ...model.language import tr
from ...model.plane import WGS84, describe_crs, transform
from ...model.text import as_number
from ...model.vocabulary import STREET_PARTS, FieldType, GeometryKind, Meaning, Side
from ..attributes.formats import ZIP_PLUS_FOUR
from ..attributes.unit_words import (
    ABBREVIATE_UNITS,
    BARE_SUBADDRESSES,
    split_unit_word,
    with_postal_abbreviation,
    without_own_word,
)
from .fitting import fitted
from .losses import Kind
from .piece import Piece, only, replaced

_DEGREE_DECIMALS, _PROJECTED_DECIMALS = 7, 3


def convert_units(piece: Piece) -> None:
    if not any(map(piece.wants, UNIT_PARTS)):
        return
    whole, kind, number = map(piece.text, UNIT_PARTS)
    if not any(map(piece.source.has, UNIT_PARTS)) and piece.source.has(Meaning.FULL_ADDRESS):
        addresses = parsed_addresses(piece.source)
        whole = whole.otherwise(addresses.map(lambda one: f"{_spelled_out(one.unit_type)} {one.unit}".strip()))
    # Beside a field for its type, a local field called UNIT holds only the number.
    number = number.otherwise(only(whole, kind.filled).map(lambda text: _split_unit(text)[1]))
    is_split = kind.filled | number.filled
    if not piece.wants(Meaning.UNIT_NUMBER):
        piece.put(Meaning.UNIT, replaced(whole, is_split, joined_with_spaces([kind.map(_spelled_out), number])))
        return
    # NENA's third edition keeps the unit whole in Canada, and splits it in the United States.
    stays_whole = piece.source.text(Meaning.COUNTRY).test("CA".__eq__) & piece.wants(Meaning.UNIT)
    parts = only(whole, ~is_split & ~stays_whole).map(_split_unit)
    piece.put(Meaning.UNIT, only(whole, stays_whole))
    piece.put(Meaning.UNIT_TYPE, kind.otherwise(parts.map(lambda part: part[0])).map(_spelled_out))
    piece.put(Meaning.UNIT_NUMBER, number.otherwise(parts.map(lambda part: part[1])))


def word_subaddresses(piece: Piece) -> None:
    """APT 2 for Apartment 2, or A for Building A, where the target asks for that; and the way back."""
    wordings: dict[Meaning, Callable[[str], str]] = {}
    if ABBREVIATE_UNITS.of(piece.target):
        wordings[Meaning.UNIT] = with_postal_abbreviation
    elif ABBREVIATE_UNITS.of(piece.data.profile):
        wordings[Meaning.UNIT] = lambda unit: " ".join(split_unit_word(unit)).strip()
    if BARE_SUBADDRESSES.of(piece.target):
        wordings |= {meaning: partial(without_own_word, meaning) for meaning in (Meaning.BUILDING, Meaning.FLOOR)}
    for meaning, wording in wordings.items():
        spec = piece.spec.field(meaning)
        if spec and spec.name in piece.values:
            piece.put(meaning, piece.column(spec).text.map(wording))


def _split_unit(text: str) -> tuple[str, str]:
    first, _, rest = " ".join(text.replace("#", " ").split()).partition(" ")
    return (first, rest) if lexicon.expand_unit_type(first) else ("", f"{first} {rest}".strip())


def _spelled_out(unit_type: str) -> str:
    return lexicon.expand_unit_type(unit_type) or unit_type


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
            xy = transform(source.table.shapes.first_xy, source.crs, crs).round(decimals)
            for meaning, numbers in zip(meanings, xy.T):
                spec, column = piece.spec.field(meaning), Column.of_array(np.ascontiguousarray(numbers))
                piece.put(meaning, replaced(piece.column(spec), column.filled, column))
                piece.note(Kind.FILLED, spec, column.filled, tr("Taken from the point's position."))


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


def join_fields(piece: Piece) -> None:
    """In the order of the fields, since one may join an earlier one."""
    for spec in piece.spec.fields:
        parts = list(filter(None, map(piece.spec.field_named, spec.parts)))
        if parts:
            joined = joined_with_spaces([piece.column(part).text for part in parts])
            old = piece.column(spec).text
            differs = combine([old, joined], lambda one, other: one and one.casefold() != (other or "").casefold())
            piece.note(Kind.CHANGED, spec, differs.test(bool), tr("Written anew from its parts."))
            piece.values[spec.name] = fitted(piece, spec, joined)
        elif spec.meaning is Meaning.LABEL and spec.name not in piece.values and piece.wants(Meaning.STREET_NAME):
            names = [piece.column(piece.spec.field(part)).text for part in (Meaning.NUMBER, *STREET_PARTS)]
            piece.fill(spec, fitted(piece, spec, joined_with_spaces(names)), tr("Joined from the name's parts."))
