"""Splits a whole street name into its parts, and gives the key by which two names are compared."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from hashlib import blake2b

from . import lexicon
from .street_grammar import NUMBER_SIGNS, SURE_TYPES, part_starts, route_end, spellings_of
from .street_names import StreetName
from .street_types import ONE_WORD_TYPES, ROUTE_TYPES

LONGEST_NAME = 1000  # longer text has no parts worth the time to find them
_CACHED_NAMES = 1 << 16
_ARTICLES = frozenset(("EL", "LA", "LOS", "LAS", "LE", "LES"))
# A word ends at a space, a comma or a period, except in initials (N.W.) and decimals (12.5).
_WORD = re.compile(r"(?:[^\W\d_]\.)+[^\W\d_](?![^\s,.])\.*|(?:[^\s,.]|(?<=\d)\.(?=\d))+\.*")
_ROUTE_AND_NUMBER = re.compile(
    r"(?<![^\s,.])(I|IH|US|U\.S\.|SR|SH|CR|FM|RM|HWY|RTE?|HIGHWAY|ROUTE)(?:\s*-\s*|)(?=\d)", re.I
)
_SAME_MARKS = str.maketrans("’‘`‐‑–\ufeff\u200b", "'''---  ")

_DIRECTIONALS = {
    word: lexicon.ENGLISH_DIRECTIONALS[full][0]
    for word, full in lexicon.full_forms(lexicon.ENGLISH_DIRECTIONALS).items()
}
_TYPES = {word: ONE_WORD_TYPES[full][0] for word, full in lexicon.TYPE_OF_WORD.items()}
# Types of streets that are named by a letter, so that E Street and East Street are two.
_LETTERED_TYPES = spellings_of("Alley Avenue Circle Court Drive Lane Place Road Street Terrace Way")
# Postal variants that are words in their own right inside a name: Pikes Peak is not Pike Peak.
_LOOK_ALIKES = """
ALLEE ALLY BOT CAM CARR CENT EXPRESS FORESTS FRY HOLLOWS IMP LOOPS PATHS PIKES RAD RANCHES SUMIT TRACES TRACKS TRAILS
TUNNELS VER
"""
_WORDS_IN_THEIR_OWN_RIGHT = frozenset(_LOOK_ALIKES.split())
_NAME_WORDS = {
    word: full.upper()
    for table in (lexicon.PRE_MODIFIERS, lexicon.POST_MODIFIERS, ONE_WORD_TYPES, lexicon.NAME_WORDS)
    for word, full in lexicon.full_forms(table).items()
    if word not in _WORDS_IN_THEIR_OWN_RIGHT
}
# ST and DR each stand for two words, so all of those meet in the short form.
_TITLES = {"SAINT": "ST", "DOCTOR": "DR"}
_NAME_WORDS |= {word: _TYPES[word] for word in spellings_of("Street Drive")} | _TITLES | _DIRECTIONALS
_MODIFIERS = _NAME_WORDS | {word: _TYPES.get(word, full) for word, full in _NAME_WORDS.items()}
_MODIFIERS |= dict.fromkeys(NUMBER_SIGNS, "NUMBER")
_KNOWN_WORDS = (
    frozenset(_NAME_WORDS) | frozenset(_TYPES) | {spelling.split()[0] for spelling in lexicon.ROUTE_OF_SPELLING}
)


def parse_street(text: str) -> StreetName:
    """The parts of a whole name, each as written. Commas, and the hyphen of I-90, only separate words."""
    if len(text) > LONGEST_NAME:
        return StreetName(name=text)
    written = _words(text)
    words = [_plain_word(word) for word in written]
    starts = [0, *part_starts(words), len(written)]
    name, post_type, post_directional = starts[4:7]
    if post_directional - name == 2 == post_type - name + 1 and _is_article_of(words[name], words[post_type]):
        starts[5] = post_directional
    return StreetName._make(" ".join(written[start:end]) for start, end in zip(starts, starts[1:]))


@lru_cache(maxsize=_CACHED_NAMES)
def street_key(full_text: str) -> str:
    """What two spellings of one street have in common: case, spacing, periods and abbreviations do not count.

    Apostrophes, hyphens, accents and the spelling of numbers do count: O'Brien is not OBrien, nor 1st First.
    """
    return " ".join(filter(None, street_core(full_text)))


@lru_cache(maxsize=_CACHED_NAMES)
def street_core(full_text: str) -> StreetName:
    """The parts of a name as they stand in its key."""
    return StreetName._make(_canonical_parts(full_text))


def _is_article_of(word: str, street_type: str) -> bool:
    """The Oaks and La Avenida have no type, but La St may well have."""
    return word == "THE" or (word in _ARTICLES and (street_type == "RUE" or street_type not in SURE_TYPES))


def _words(text: str) -> list[str]:
    return _WORD.findall(_ROUTE_AND_NUMBER.sub(r"\1 ", text.translate(_SAME_MARKS) if not text.isascii() else text))


def _plain_word(word: str) -> str:
    word = word.upper().rstrip(".")
    if word[0] == "#" and word[1:2].isdigit():
        return word[1:]
    if not word.isascii():
        word = unicodedata.normalize("NFC", word)
    return word.replace(".", "") if word[1:2] == "." and word[0].isalpha() else word


def _canonical_parts(text: str) -> tuple[str, ...]:
    if len(text) > LONGEST_NAME:
        return StreetName(name=blake2b(text.upper().encode(errors="replace"), digest_size=16).hexdigest().upper())
    words = text.upper().split()
    if not (text.isascii() and all(word.isalpha() or (word.isalnum() and word[0].isdigit()) for word in words)):
        words = [_plain_word(word) for word in _words(text)]
    return _ordinary_parts(words) or _any_parts([_TITLES.get(word, word) for word in words])


def _ordinary_parts(words: list[str]) -> tuple[str, ...] | None:
    """A short cut for the shape of most names: perhaps a directional, one word of no other meaning, a type."""
    if 1 < len(words) < 4 and words[-1] in SURE_TYPES and words[-2] not in _KNOWN_WORDS:
        directional = _DIRECTIONALS.get(words[0]) if len(words) == 3 else ""
        if directional is not None:
            return "", directional, "", "", words[-2], _TYPES[words[-1]], "", ""
    return None


def _any_parts(words: list[str]) -> tuple[str, ...]:
    pre_directional, pre_type, separator, name, post_type, post_directional, post_modifier = part_starts(words)
    parts = [""] * 8
    if pre_directional:
        parts[0] = _MODIFIERS[words[0]]
    if pre_type > pre_directional:
        parts[1] = _DIRECTIONALS[words[pre_directional]]
    if separator > pre_type:
        parts[2] = _canonical_pre_type(words, pre_type, separator)
        parts[3] = " ".join(words[separator:name])
    if post_type - name == 1 and words[name] in _DIRECTIONALS:
        lettered = separator > pre_type or post_type == post_directional or words[post_type] in _LETTERED_TYPES
        is_letter = lettered and len(words[name]) == 1
        parts[4] = words[name] if is_letter else (lexicon.expand_directional(words[name]) or "").upper()
    else:
        parts[4] = _canonical_name(words[name:post_type])
    parts[5] = " ".join([_TYPES[word] for word in words[post_type:post_directional]])
    if post_modifier > post_directional:
        parts[6] = lexicon.abbreviate_directional(words[post_directional]) or ""
    if post_modifier < len(words):
        parts[7] = " ".join([_MODIFIERS.get(word, word) for word in words[post_modifier:]])
    # North West Main Street and Main Street N W have one directional written as two words.
    if parts[0] in ("N", "S") and parts[1] in ("E", "W"):
        parts[0:2] = "", parts[0] + parts[1]
    if parts[6] in ("N", "S") and parts[7] in ("E", "W"):
        parts[6:8] = parts[6] + parts[7], ""
    return tuple(parts)


def _canonical_pre_type(words: list[str], start: int, end: int) -> str:
    if route_end(words, start, end + 1) == end:
        return ROUTE_TYPES[lexicon.ROUTE_OF_SPELLING[" ".join(words[start:end])]][0]
    return " ".join([_TYPES[word] for word in words[start:end]])


def _canonical_name(words: list[str]) -> str:
    spelled = [_NAME_WORDS.get(word, word) for word in words]
    initials = len(spelled) > 1 and all(len(word) == 1 and word.isalpha() for word in spelled)
    return ("" if initials else " ").join(spelled)
