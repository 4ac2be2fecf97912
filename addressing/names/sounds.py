"""How a street's name sounds in English. Unlike Soundex it keeps the vowels, so Bell and Ball stay apart."""

from __future__ import annotations

import re
from functools import lru_cache

_SHORTEST_WORD = 4
_SPELLINGS = [
    (re.compile(pattern), sound)
    for pattern, sound in (
        (r"['’.]", ""),
        (r"\b[KG]N", "N"),
        (r"\bWR", "R"),
        (r"\bWH(?!O)", "W"),
        (r"PH", "F"),
        (r"\bMAC(?=[^AEIOUYHK])", "MC"),
        (r"C(?=[EIY])", "S"),
        (r"CK|C(?!H)", "K"),
        (r"IGHT", "ITE"),
        (r"(?<=[^AEIOU])(?:EY|IE|EIGH)\b", "Y"),
        (r"E[AEI](?=[^AEIOU])|IE(?=[^AEIOURS])", "e"),
        (r"(?<=[^AEIOU])Y(?=[^AEIOU])", "I"),
        # A silent E makes the vowel before it long, which is written in lower case here.
        (r"(?<![AEIOU])A([^AEIOU])E\b|A[IY]([^AEIOU])E?\b", r"a\1\2"),
        (r"(?<![AEIOU])O([^AEIOU])E\b|OA([^AEIOU])\b", r"o\1\2"),
        (r"(?<![AEIOU])I([^AEIOU])E\b", r"i\1"),
        (r"\bGREY", "GRAY"),
        (r"(?<=[^AEIOU][^AEIOU])E\b", ""),
        (r"(?<=[A-Za-z]{3})[EO]N\b", "N"),
        (r"(?<=[A-Za-z]{2})([B-DF-HJ-NP-TV-Z])\1", r"\1"),
    )
]


@lru_cache(maxsize=2**16)
def sound_of(street_key: str) -> str:
    return " ".join(map(_sound_of_word, street_key.split()))


@lru_cache(maxsize=2**16)
def _sound_of_word(word: str) -> str:
    """Letters and numbers are spelled out when spoken: C Street is not K Street."""
    if len(word) < _SHORTEST_WORD or word[0].isdigit():
        return word
    for pattern, sound in _SPELLINGS:
        word = pattern.sub(sound, word)
    return word
