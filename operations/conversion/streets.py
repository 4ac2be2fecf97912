"""A street's name in the target's parts and spellings, with the legacy and whole names that follow from it."""

from __future__ import annotations

from ...addressing.names import lexicon
from ...addressing.names.street_names import StreetName
from ...addressing.names.street_parser import parse_street, street_key
from ...addressing.streets import streets_of
from ...model.column import Column, combine
from ...model.language import tr
from ...model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning
from .losses import Kind
from .piece import Piece, only
from .street_slots import NAME_POSITION, StreetSlots, fitted_legacy_name

_WHOLE_NAMES = (Meaning.FULL_STREET_NAME, Meaning.LEGACY_FULL_STREET_NAME, Meaning.FULL_ADDRESS)


def convert_streets(piece: Piece) -> None:
    if not piece.wants(Meaning.STREET_NAME):
        return
    names = _source_names(piece)
    slots = StreetSlots(piece.spec)
    placed = names.map(slots.placed)
    for position, meaning in enumerate(STREET_PARTS):
        piece.put(meaning, _part(placed, position))
    moved = combine([names, placed], lambda old, new: old.full if old and old.name != new.name else None)
    message = tr("A part of the street's name has no field or legal value of its own, and is kept in the name field.")
    piece.note_values(Kind.CHANGED, piece.spec.field(Meaning.STREET_NAME), moved, moved.filled, message)
    if piece.wants(Meaning.LEGACY_STREET_NAME) and not piece.text(Meaning.LEGACY_STREET_NAME).filled.any():
        legacy = names.map(lambda name: fitted_legacy_name(name, piece.spec.field(Meaning.LEGACY_TYPE)))
        message = tr("Derived from the street's name. It has to be the MSAG's spelling: compare the two.")
        for position, meaning in enumerate(LEGACY_STREET_PARTS):
            piece.fill(piece.spec.field(meaning), _part(legacy, position), message)


def _part(names: Column, position: int) -> Column:
    return names.map(lambda name: name[position])


def _source_names(piece: Piece) -> Column:
    parts = [piece.text(meaning) for meaning in STREET_PARTS]
    slots = StreetSlots(piece.source.spec)

    def read(whole: str | None, *stored: str | None) -> StreetName | None:
        name = StreetName._make(part or "" for part in stored)
        if not name.name:
            return parse_street(whole) if whole else name if name.full else None
        parsed = parse_street(name.full)
        if parsed.name == name.name:
            # A type field may hold a directional too: St N.
            return parsed if name.post_type and lexicon.expand_type(name.post_type) is None else name
        # The name field may hold the parts that the source had no other place for.
        agrees = all(
            own in ("", found) for position, (own, found) in enumerate(zip(name, parsed)) if position != NAME_POSITION
        )
        return parsed if agrees and street_key(slots.placed(parsed).name) == street_key(name.name) else name

    whole = only(streets_of(piece.source).name, ~parts[NAME_POSITION].filled)
    names = combine([whole, *parts], read)
    # A whole name that says what the parts do is not lost with its field.
    if field_name := piece.source.field_name(Meaning.FULL_STREET_NAME):
        stored = piece.source.table.columns[field_name].text
        differs = combine([stored, names], lambda text, name: text and not _is_same(text, name)).test(bool)
        if not differs.any():
            piece.used.add(field_name)
    if whole.codes.any() and not parts[NAME_POSITION].codes.any():
        piece.used.update(filter(None, map(piece.source.field_name, (*_WHOLE_NAMES, *LEGACY_STREET_PARTS))))
    return names


def _is_same(text: str, name: StreetName | None) -> bool:
    return name is not None and street_key(text) == street_key(name.full)
