"""What one cell says."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ....addressing.names import lexicon
from ....addressing.names.address_parser import HouseNumber, parse_number
from ....addressing.names.street_grammar import SURE_TYPES
from ....addressing.names.street_parser import parse_street
from ....model.text import as_text, is_placeholder, tidy

LONGEST_VALUE = 200

# Seven digits in a row are no house number, route or ESN, so the area code is not needed.
_TELEPHONE = re.compile(
    r"\d{7}|\d{3}\)?[-. /]{1,3}\d{3}[-. /]{1,3}\d{4}|(?<![\d-])[2-9]\d\d[-.]\d{4}|\d[.,]\d+E\+?(?:0?[6-9]|1\d)"
)
_DIGIT = re.compile(r"\d")
_KEPT_AS_TEXT = re.compile(r'="(.*)"|\'(\d+)')
_GROUPED = re.compile(r"\d{1,3}[, ']\d{3}(?:\.0+)?")
_POINTED = re.compile(r"\d{1,3}\.\d{3}")
_WHOLE = re.compile(r"0*(\d{1,9})(?:[.,]0{0,2}|\.0+)?")
_NO_STREET = re.compile(r"\b(?:VOIP|WIRELESS|FOREIGN EXCH(?:ANGE)?)\b", re.IGNORECASE)
_NEVER_A_STREET = re.compile(r"\bCALL(?:ER)?\b|EXCHANGE$", re.IGNORECASE)
_TOTAL = re.compile(r"(?:.* )?(?:sub-?)?totals?(?: (?:records|rows|lines|count))?:?|(?:sum|count|average):?", re.I)
_EXPONENT = re.compile(r"\d(?:\.\d{1,15})?E\+?0?[0-5]", re.IGNORECASE)
_HALF_AS_DATE = re.compile(r"0?2-JAN|JAN-0?2", re.IGNORECASE)
_PARITIES = {"O": "O", "ODD": "O", "E": "E", "EVEN": "E", "B": "B", "BOTH": "B", "ALL": "B", "A": "B"}
_PARITIES |= dict.fromkeys(("O/E", "E/O", "OE", "EO", "ODD/EVEN"), "B")


def cleaned(cell: str) -> str:
    """Without stray spaces, stand-ins for null, and the marks that make Excel keep a number as text."""
    if cell.isdecimal():
        return cell
    text = tidy(cell)
    marked = text.startswith(("=", "'")) and _KEPT_AS_TEXT.fullmatch(text)
    text = tidy(marked[1] or marked[2] or "") if marked else text
    return "" if is_placeholder(text) and not is_dashes(text) else text


def has_telephone_number(text: str) -> bool:
    """Zero-padded house numbers are long too, but their digits that count are few."""
    return len(text) >= 7 and bool(_DIGIT.search(text) and _TELEPHONE.search(text.lstrip("0")))


def is_dashes(text: str) -> bool:
    return not text.strip("-–—_=* ") and bool(text)


def is_service_marker(text: str) -> bool:
    """VOIP CALLER stands where an address would, but Wireless Way is a street."""
    return bool(_NO_STREET.search(text)) and (bool(_NEVER_A_STREET.search(text)) or not parse_street(text).post_type)


def is_total(cell: str) -> bool:
    return bool(_TOTAL.fullmatch(cell[:LONGEST_VALUE].strip()))


def whole_number(text: str) -> int | None:
    if text.isdecimal() and len(text) < 10:
        return int(text)
    text = as_text(float(text)) if _EXPONENT.fullmatch(text) else text
    match = _WHOLE.fullmatch(re.sub("[, ']", "", text) if _GROUPED.fullmatch(text) else text)
    return int(match[1]) if match else None


def has_thousands_points(cells: Sequence[str]) -> bool:
    """14.014 is fourteen thousand where small numbers have no decimals and large ones never lack the point."""
    pointed = [cell for cell in cells if "." in cell]
    plain = [cell for cell in cells if cell.isdecimal()]
    return bool(pointed and plain) and all(map(_POINTED.fullmatch, pointed)) and max(map(len, plain)) <= 3


def house_number(text: str) -> HouseNumber | None:
    whole = whole_number(text)
    return parse_number(text) if whole is None else HouseNumber("", whole, "")


def number_suffix(text: str) -> str:
    return "1/2" if _HALF_AS_DATE.fullmatch(text) else text


def esn(text: str) -> str:
    """With three digits at least, however the file wrote it."""
    whole = whole_number(text)
    return text if whole is None else f"{whole:03d}"


def parity(text: str) -> str | None:
    return _PARITIES.get(text.upper())


def is_directional(text: str) -> bool:
    return lexicon.expand_directional(text) is not None


def is_street_type(text: str) -> bool:
    return lexicon.expand_type(text) is not None


def is_whole_street(text: str) -> bool:
    """Has a type that is seldom a person's or a town's name."""
    street = parse_street(text)
    return lexicon.plain(street.post_type) in SURE_TYPES or bool(street.pre_type and street.name[:1].isdigit())
