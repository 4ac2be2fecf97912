"""Units and their like, split or joined for the target, and in its words."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ...addressing.names import lexicon
from ...addressing.streets import parsed_addresses
from ...addressing.subaddresses import UNIT_PARTS
from ...model.column import joined_with_spaces
from ...model.vocabulary import Meaning
from ...rules.attributes.unit_words import (
    ABBREVIATE_UNITS,
    BARE_SUBADDRESSES,
    split_unit_word,
    with_postal_abbreviation,
    without_own_word,
)
from .piece import Piece, only, replaced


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
