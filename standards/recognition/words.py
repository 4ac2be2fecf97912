"""The words in the name of a layer or field, however they are joined."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_PRIVATE = re.compile(r"phone|owner|customer|subscriber|resident(?!ial)|occupant|taxpayer|contact|(first|last|sur)name")
_PRIVATE_WORDS = frozenset(["tel", "telno", "telnum", "ani", "own", "cust", "fax", "mobile", "fname", "lname"])


@lru_cache(maxsize=4096)
def words_of(name: str) -> tuple[str, ...]:
    """`ZIP_Left2` is zip, left and 2."""
    unaccented = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return tuple(word.lower() for word in _WORD.findall(unaccented))


def squashed(name: str) -> str:
    return "".join(words_of(name))


def is_private(field_name: str) -> bool:
    """Whether the name speaks of telephone numbers or of people. Such a field is never looked into."""
    name = squashed(field_name)
    return name == "tn" or bool(_PRIVATE.search(name)) or not _PRIVATE_WORDS.isdisjoint(words_of(field_name))


def pattern(text: str) -> re.Pattern[str]:
    """A regular expression in which spaces separate choices, and `dir~ection` may stop anywhere after the tilde."""

    def may_stop(tail: re.Match[str]) -> str:
        return "".join(f"(?:{letter}" for letter in tail[1]) + ")?" * len(tail[1])

    return re.compile(re.sub(r"~([a-z]+)", may_stop, "|".join(text.split())))
