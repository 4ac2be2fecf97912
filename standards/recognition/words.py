"""The words in the name of a layer or field, however they are joined."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from . import synonyms

_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_PRIVATE = re.compile(r"phone|owner|customer|subscriber|resident(?!ial)|occupant|taxpayer|contact|(first|last|sur)name")
_PRIVATE_WORDS = frozenset(["tel", "telno", "telnum", "ani", "own", "cust", "fax", "mobile", "fname", "lname"])
_TABLE_WORDS = frozenset(f"{synonyms.TABLES_OF_ROADS} {synonyms.TABLES_OF_POINTS}".split())
_DATABASE_USERS = re.compile("|".join(synonyms.DATABASE_USERS.split()))
_LONGEST_ABBREVIATION = 4  # `St.Name` and `Addr.No` name no table


@lru_cache(maxsize=4096)
def words_of(name: str) -> tuple[str, ...]:
    """`ZIP_Left2` is zip, left and 2."""
    unaccented = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return tuple(word.lower() for word in _WORD.findall(unaccented))


def squashed(name: str) -> str:
    return "".join(words_of(name))


@lru_cache(maxsize=4096)
def split_qualifier(field_name: str) -> tuple[str, str]:
    """The table that a database or a join has put before a field's name, and the name: `sde.DBO.Roads.L_F_ADD`."""
    *tables, name = re.split(r"\.(?=[^\W\d])", field_name)
    if tables and (len(tables) > 1 or len(tables[0]) > _LONGEST_ABBREVIATION):
        return tables[-1], name
    parts = field_name.split("_")
    for count in range(len(parts) - 1 - (parts[-1].lower() == "id"), 0, -1):  # Roads_ID is a link
        if _TABLE_WORDS.intersection(words_of(parts[count - 1])[-1:]) or squashed(parts[count - 1]) in _TABLE_WORDS:
            # The first of two names is the table's owner in the database.
            return "_".join(parts[count > 1 and parts[0].lower() == "owner" : count]), "_".join(parts[count:])
    return "", field_name


def own_name(field_name: str) -> str:
    return split_qualifier(field_name)[1]


def is_private(field_name: str) -> bool:
    """Whether the name, or its table's, speaks of telephone numbers or of people. It is never looked into."""
    table, own = split_qualifier(field_name)
    name = _DATABASE_USERS.sub("", squashed(table) + squashed(own))
    words = (*words_of(table), *words_of(own))
    return squashed(own) == "tn" or bool(_PRIVATE.search(name)) or not _PRIVATE_WORDS.isdisjoint(words)


def pattern(text: str) -> re.Pattern[str]:
    """A regular expression in which spaces separate choices, and `dir~ection` may stop anywhere after the tilde."""

    def may_stop(tail: re.Match[str]) -> str:
        return "".join(f"(?:{letter}" for letter in tail[1]) + ")?" * len(tail[1])

    return re.compile(re.sub(r"~([a-z]+)", may_stop, "|".join(text.split())))
