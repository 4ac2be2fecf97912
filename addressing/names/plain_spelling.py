"""One spelling for a street name that people and systems write in several: 5th, 05TH, Fifth and 5.

Street keys tell these apart, as a location validator does. This is for what must see past the difference.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from .street_parser import street_core, street_key
from .street_types import ROUTE_TYPES

_ORDINAL_WORDS = """
FIRST SECOND THIRD FOURTH FIFTH SIXTH SEVENTH EIGHTH NINTH TENTH ELEVENTH TWELFTH THIRTEENTH FOURTEENTH FIFTEENTH
SIXTEENTH SEVENTEENTH EIGHTEENTH NINETEENTH
"""
_TENS = dict(zip(("TWENT", "THIRT", "FORT", "FIFT", "SIXT", "SEVENT", "EIGHT", "NINET"), range(20, 100, 10)))
_ORDINALS = {word: number for number, word in enumerate(_ORDINAL_WORDS.split(), 1)}
_ORDINALS |= {f"{stem}IETH": tens for stem, tens in _TENS.items()}
_ORDINAL = re.compile(rf"\b(?:({'|'.join(_TENS)})Y[ -]?)?({'|'.join(_ORDINALS)})\b")
_WITHOUT_PUNCTUATION = str.maketrans("-⁄", " /", "'’.ʻʼ")
_ACCENTS = re.compile("[\u0300-\u036f]")
_RESPELLINGS = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"\b0+(?=[0-9])", ""),
        (r"\bMC (?=\w{3})", "MC"),
        (r"\bAVENIDA\b|\bAVDA\b", "AVE"),
        (r"\bPR(?:AIRIE)? (?=[0-9])", "PVT RD "),
        (r"(?<= )([0-9]+)([NSEW])$", r"\1 \2"),
    )
]
_MAY_DIFFER = re.compile(rf"[^A-Z ]|\b(?:MC|AVENIDA|AVDA)\b|{_ORDINAL.pattern}")
_BEFORE_A_FRACTION = re.compile("(?=[¼-¾⅐-⅞])")
_ROUTES = frozenset(spellings[0] for spellings in ROUTE_TYPES.values()) | {"HWY", "RTE"}


@lru_cache(maxsize=1 << 16)
def plain_key(key: str) -> str:
    """The key of a street without accents or punctuation, and with its number written in one way."""
    if not _MAY_DIFFER.search(key):
        return key
    text = ordinals_in_digits(plain_text(key))
    for pattern, plain in _RESPELLINGS:
        text = pattern.sub(plain, text)
    parts = street_core(text)
    if parts.name.isdecimal() and len(parts.name) < 4 and parts.post_type and not parts.pre_type:
        parts = parts._replace(name=_ordinal(int(parts.name)))
    elif parts.pre_type in _ROUTES and parts.post_type in ("RD", "HWY"):  # FM 1871 RD
        parts = parts._replace(post_type="")
    return street_key(parts.full) or key


def plain_text(text: str) -> str:
    """Without accents or punctuation."""
    if not text.isascii():
        text = _ACCENTS.sub("", unicodedata.normalize("NFKD", _BEFORE_A_FRACTION.sub(" ", text)))
    return " ".join(text.translate(_WITHOUT_PUNCTUATION).split())


def ordinals_in_digits(upper_text: str) -> str:
    return _ORDINAL.sub(lambda found: _ordinal(_TENS.get(found[1], 0) + _ORDINALS[found[2]]), upper_text)


def _ordinal(number: int) -> str:
    ending = "TH" if number % 100 in (11, 12, 13) else {1: "ST", 2: "ND", 3: "RD"}.get(number % 10, "TH")
    return f"{number}{ending}"
