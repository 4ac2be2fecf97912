"""The words of an address that have a long and a short form.

Lookups ignore case and periods and give None for an unknown word. Long forms are in title case, short in upper case.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

from .street_types import COMPOUND_TYPES, ONE_WORD_TYPES, ROUTE_TYPES, read_spellings

ENGLISH_DIRECTIONALS = read_spellings(
    "North: N, South: S, East: E, West: W, Northeast: NE NORTH-EAST, Northwest: NW NORTH-WEST,"
    "Southeast: SE SOUTH-EAST, Southwest: SW SOUTH-WEST"
)
FRENCH_DIRECTIONALS = read_spellings(
    "Nord: N, Sud: S, Est: E, Ouest: O, Nord-Est: NE, Nord-Ouest: NO, Sud-Est: SE, Sud-Ouest: SO"
)
SEPARATORS = frozenset(
    ["OF THE", "IN THE", "TO THE", "ON THE", "OF", "AT", "TO", "DE LA", "DE LAS", "DE LOS", "DE", "DEL", "DES", "DU"]
)
PRE_MODIFIERS = read_spellings("Old, New, Alternate: ALT, Business: BUS, Historic: HIST, Scenic, Upper, Lower")
POST_MODIFIERS = read_spellings(
    "Extension: EXT EXTN EXTNSN, Extended: EXTD, Alternate: ALT, Business: BUS, Bypass: BYP BYPA BYPAS BYPS,"
    "Connector: CONN, Spur: SPUR SPURS, Northbound: NB, Southbound: SB, Eastbound: EB, Westbound: WB"
)
UNIT_TYPES = read_spellings(
    "Apartment: APT APART, Basement: BSMT, Building: BLDG BLD, Department: DEPT, Floor: FL FLR, Front: FRNT,"
    "Hangar: HNGR, Key, Lobby: LBBY, Lot, Lower: LOWR, Office: OFC, Penthouse: PH, Pier, Rear, Room: RM, Side, Slip,"
    "Space: SPC SP, Stop, Suite: STE, Trailer: TRLR, Unit, Unité, Upper: UPPR, Appartement: APP"
)
# Abbreviations met inside names, besides those of the types.
NAME_WORDS = read_spellings(
    "County: CO CNTY CTY, Township: TWP TWSP, Private: PVT, Service: SVC, Junior: JR, Sainte: STE, Frontage: FRNTG"
)


def plain(text: str) -> str:
    """Upper case, without periods or spare spaces."""
    return " ".join(text.upper().replace(".", "").split())


def full_forms(table: dict[str, list[str]]) -> dict[str, str]:
    """The full form of every spelling. A full form stands for itself; a shared abbreviation for its first owner."""
    forms = {spelling: full for full, spellings in reversed(table.items()) for spelling in spellings}
    return forms | {full.upper(): full for full in table}


def _spellings_of_phrase(phrase: str) -> list[str]:
    choices = [_WORD_SPELLINGS.get(word, [word]) for word in phrase.upper().split()]
    return [" ".join(words) for words in product(*choices)] if len(choices) > 1 else [phrase.upper()]


_WORD_SPELLINGS = {
    word: [*spellings, full.upper()]
    for full, spellings in (ONE_WORD_TYPES | NAME_WORDS).items()
    for word in (full.upper(), spellings[0])
}
_ROUTES = {
    full: [spelling for phrase in (*phrases, full) for spelling in _spellings_of_phrase(phrase)]
    for full, phrases in ROUTE_TYPES.items()
}
ROUTE_OF_SPELLING = full_forms(_ROUTES)
TYPE_OF_WORD = full_forms(ONE_WORD_TYPES)
_COMPOUNDS = {full: _spellings_of_phrase(full) for full in COMPOUND_TYPES}
_TYPES = full_forms(_COMPOUNDS) | ROUTE_OF_SPELLING | TYPE_OF_WORD
_TYPE_ABBREVIATIONS = {full: spellings[0] for full, spellings in (ONE_WORD_TYPES | _COMPOUNDS | ROUTE_TYPES).items()}
_ALL_DIRECTIONALS = ENGLISH_DIRECTIONALS | FRENCH_DIRECTIONALS
_DIRECTIONALS = full_forms(_ALL_DIRECTIONALS)
_FRENCH_DIRECTIONALS = full_forms(FRENCH_DIRECTIONALS)
_UNIT_TYPES = full_forms(UNIT_TYPES)
_LONGEST_TYPES = 200


def _type_words(text: str) -> Sequence[str]:
    """The types in a text: one, or several in a row as in Bypass Highway. Empty if any word is unknown."""
    if len(text) > _LONGEST_TYPES:
        return []
    whole = _TYPES.get(plain(text).rstrip("- "))
    if whole:
        return [whole]
    types = [TYPE_OF_WORD.get(word, "") for word in plain(text).split()]
    return types if all(types) else []


def expand_type(text: str) -> str | None:
    return " ".join(_type_words(text)) or None


def abbreviate_type(text: str) -> str | None:
    return " ".join(_TYPE_ABBREVIATIONS[full] for full in _type_words(text)) or None


def expand_directional(text: str, french: bool = False) -> str | None:
    """`french` decides the letters that the languages share: N is then Nord."""
    word = plain(text).replace(" ", "")
    return (_FRENCH_DIRECTIONALS.get(word) if french else None) or _DIRECTIONALS.get(word)


def abbreviate_directional(text: str) -> str | None:
    full = expand_directional(text)
    return _ALL_DIRECTIONALS[full][0] if full else None


def expand_unit_type(text: str) -> str | None:
    return _UNIT_TYPES.get(plain(text))


def abbreviate_unit_type(text: str) -> str | None:
    full = expand_unit_type(text)
    return UNIT_TYPES[full][0] if full else None
