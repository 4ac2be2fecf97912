"""Splits a house number, or a whole address line, into NENA's parts."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from . import lexicon
from .street_grammar import SURE_TYPES, spellings_of
from .street_names import StreetName
from .street_parser import LONGEST_NAME, parse_street

_FRACTION = r"(?:[0-9]{1,2}[/⁄][0-9]{1,2}|[¼-¾⅐-⅞])"
_GRID = r"[NSEW] ?[0-9]{1,4} ?[NSEW][ -]?|[0-9]{1,3}[NSEW][0-9]{1,3}[NSEW][ -]?|[0-9]{1,3}[NSEW](?=[0-9]{2})"
_SUFFIX = rf"{_FRACTION}(?:[ -]?[A-Z])?|(?![NSEW][0-9][0-9])[A-Z][0-9]{{0,3}}|(?P<twice>[A-Z])(?P=twice)|REAR|BIS"
_HOUSE_NUMBER = re.compile(
    rf"(?P<prefix>{_GRID}|[0-9]{{1,4}}-|[A-Z]{{1,2}}-?)??(?P<number>[0-9]{{1,9}})(?![0-9/⁄])"
    rf"(?:(?P<decimal>\.[0-9]{{1,30}})|[ -]?(?P<suffix>{_SUFFIX}))?",
    re.IGNORECASE,
)
# As spreadsheets and exports write a whole number: 1,201 and 101,00 and +101 and 1.01E+02.
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3}){1,2}(?:\.0*)?")
_REAL = re.compile(
    r"\+?[0-9]{1,9}(?:[.,]0{0,30})?|[0-9](?:\.[0-9]{1,20})?[Ee]\+0{0,2}[0-8]|[0-9]\.[0-9]{1,20}[Ee][0-8]"
)
_MOST_NUMBER_WORDS = 4
_MOST_UNIT_WORDS = 6
_UNIT_VALUE = re.compile(r"[A-Z]|[A-Z]?-?[0-9]{1,4}(?:-?[A-Z]|-[0-9]{1,4})?", re.IGNORECASE)
_OFTEN_NUMBERED = spellings_of("Expressway Freeway Highway Loop Road Route Turnpike")
_OF_NUMBERED_ROADS = ("CO", "COUNTY", "FARM", "FIRE", "FOREST", "PARK", "PRIVATE", "PVT", "RANCH", "STATE", "TOWNSHIP")
_UNITS_WITHOUT_VALUE = frozenset(
    ("Basement", "Front", "Lobby", "Lower", "Office", "Penthouse", "Rear", "Side", "Upper")
)


class HouseNumber(NamedTuple):
    prefix: str
    number: int
    suffix: str


class Address(NamedTuple):
    number: HouseNumber | None
    street: StreetName
    unit_type: str = ""
    unit: str = ""


def parse_number(text: str) -> HouseNumber | None:
    """The parts of a house number, or None if the whole text is not one. In 194-03 the prefix is `194-`."""
    match = _HOUSE_NUMBER.fullmatch(" ".join(text.replace("–", "-").split()))
    if not match:
        return _whole_number(text.strip())
    # A whole number that has been through a real-number field comes back as 12.0.
    decimal = match["decimal"] if (match["decimal"] or "").strip(".0") else ""
    return HouseNumber((match["prefix"] or "").strip(), int(match["number"]), decimal or match["suffix"] or "")


def _whole_number(text: str) -> HouseNumber | None:
    is_grouped = _GROUPED.fullmatch(text)
    if not is_grouped and not _REAL.fullmatch(text):
        return None
    number = float(text.replace(",", "" if is_grouped else "."))
    return HouseNumber("", int(number), "") if number.is_integer() else None


def suffix_key(text: str) -> str:
    """What spellings of a suffix or prefix share: case, spaces and hyphens do not count; 1/2 is ½ and .5."""
    key = "".join(unicodedata.normalize("NFKC", text).upper().replace("⁄", "/").replace("-", "").split())
    return "1/2" if key.rstrip("0") == ".5" else key


def parse_address(text: str, unmarked_units: bool = True) -> Address:
    """The parts of an address line without its city, each as written.

    `unmarked_units` also finds those that have no unit type, or a plural one: Quill Ct 104, Quill St Apts 1-4.
    """
    if len(text) > LONGEST_NAME:
        return Address(None, StreetName(name=text))
    words = text.replace(",", " ").replace("#", " # ").split()
    number, start = _leading_number(words)
    street, unit_type, unit = _split_unit(words[start:])
    if unmarked_units and not unit_type and not unit:
        street, unit_type, unit = _split_unmarked_unit(street)
    return Address(number, parse_street(" ".join(street)), unit_type, unit)


def _leading_number(words: list[str]) -> tuple[HouseNumber | None, int]:
    """The longest house number that leaves the street its name, and the count of its words."""
    for count in range(min(_MOST_NUMBER_WORDS, len(words)), 0, -1):
        number = parse_number(" ".join(words[:count]))
        rest = [lexicon.plain(word) for word in words[count : count + 2]]
        if number and not _is_only_a_type(rest) and not _takes_from_street(number, words[:count], rest):
            return number, count
    return None, 0


def _is_only_a_type(words: list[str]) -> bool:
    """In 12 St and 48e Rue Ouest the number is the street's name; in 12 Avenue N it is the house's."""
    if not words or words[0] not in SURE_TYPES:
        return False
    return len(words) == 1 or words[1].title() in lexicon.FRENCH_DIRECTIONALS


def _takes_from_street(number: HouseNumber, words: list[str], rest: list[str]) -> bool:
    if lexicon.plain(number.prefix).rstrip("-") in lexicon.ROUTE_OF_SPELLING:
        return True  # I-90
    if len(words) > 1 and lexicon.expand_directional(words[0]):
        return True  # S 300 W 12
    if len(words) > 1 and words[-1][0].isalpha() and number.suffix.endswith(words[-1]):
        # A letter that stands apart is a suffix only where it is unlikely to be a directional, a name or an initial.
        return bool(rest) and (words[-1].upper() not in tuple("ABCDR") or len(rest[0]) == 1 or rest[0] in SURE_TYPES)
    return False


def _split_unit(words: list[str]) -> tuple[list[str], str, str]:
    """The street's words, the unit type and the unit."""
    for at in range(max(1, len(words) - _MOST_UNIT_WORDS), len(words)):
        value = [word for word in words[at + 1 :] if word != "#"]
        if words[at] == "#" and value:
            if not _is_only_a_pre_type(words[:at]):
                return words[:at], "", " ".join(value)
            street, unit_type, unit = _split_unit(words[:at] + words[at + 1 :])
            return street, unit_type, unit
        unit_type = lexicon.expand_unit_type(words[at]) or ""
        if unit_type and _is_unit(unit_type, value, words[:at]):
            return words[:at], words[at], " ".join(value)
    return words, "", ""


def _split_unmarked_unit(words: list[str]) -> tuple[list[str], str, str]:
    for at in range(max(1, len(words) - _MOST_UNIT_WORDS), len(words) - 1):
        plural = lexicon.plain(words[at])
        unit_type = plural.endswith("S") and lexicon.expand_unit_type(plural[:-1])
        if unit_type and _is_unit(unit_type, words[at + 1 :], words[:at]):
            return words[:at], unit_type, " ".join(words[at + 1 :])
    street_type = type_before_a_last_number(words)
    return (words[:-1], "", words[-1]) if street_type and street_type not in _OFTEN_NUMBERED else (words, "", "")


def type_before_a_last_number(words: list[str]) -> str:
    """The type of a street that is whole without the number or letter after it, which may then be a unit."""
    if len(words) < 3 or not _UNIT_VALUE.fullmatch(words[-1]) or lexicon.expand_directional(words[-1]):
        return ""
    whole, street = parse_street(" ".join(words)), parse_street(" ".join(words[:-1]))
    if whole.pre_type or whole.post_modifier or lexicon.plain(street.name).rpartition(" ")[2] in _OF_NUMBERED_ROADS:
        return ""
    street_type = lexicon.plain(street.post_type)
    return street_type if street_type in SURE_TYPES else ""


def _is_only_a_pre_type(words: list[str]) -> bool:
    """In County Road #12 the number is the road's."""
    street = parse_street(" ".join([*words, "1"]))
    return bool(street.pre_type) and street.name == "1"


def _is_unit(unit_type: str, value: list[str], before: list[str]) -> bool:
    """Many unit types are also words of names: Ocean Front Walk, Old Post Office Road, Vacant Lot Lane."""
    if any(lexicon.plain(word) in SURE_TYPES for word in value):
        return False
    street = parse_street(" ".join(before))
    if lexicon.expand_directional(street.full):
        return False
    whole = bool(street.pre_type) or lexicon.plain(street.post_type) in SURE_TYPES
    if not value:
        return whole and unit_type in _UNITS_WITHOUT_VALUE
    return whole or any(map(str.isdigit, value[0])) or (len(value[0]) == 1 and not lexicon.expand_directional(value[0]))
