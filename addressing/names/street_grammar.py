"""Finds where each part of a street name starts, given its words in upper case without periods.

Every decision rests on what a word means and never on how it is spelled, so St and Street split a name alike.
"""

from __future__ import annotations

from .lexicon import (
    ENGLISH_DIRECTIONALS,
    FRENCH_DIRECTIONALS,
    POST_MODIFIERS,
    PRE_MODIFIERS,
    ROUTE_OF_SPELLING,
    SEPARATORS,
    TYPE_OF_WORD,
    full_forms,
)
from .street_types import FRENCH_TYPES, SPANISH_AND_ITALIAN_TYPES


def spellings_of(types: str) -> frozenset[str]:
    wanted = set(types.split())
    return frozenset(word for word, full in TYPE_OF_WORD.items() if full in wanted)


# Types that are seldom anything else, unlike Park, Hill or Vista.
SURE_TYPES = spellings_of(
    "Alley Avenue Boulevard Circle Court Drive Expressway Freeway Highway Lane Loop Parkway Parkways Path Pike Place"
    " Road Route Rue Square Street Terrace Trail Turnpike Way"
)
_BEFORE_NUMBER = spellings_of("Alley Avenue Bypass Highway Lane Line Loop Road Route Sideroad Spur Spurs Street Trail")
_BEFORE_NAME = spellings_of(" ".join([*SPANISH_AND_ITALIAN_TYPES, *FRENCH_TYPES, "Rue"]))
_BEFORE_OR_AFTER_NAME = spellings_of("Avenue Boulevard")
_FIRST_OF_TWO_TYPES = spellings_of("Avenue Street")
_DIRECTIONALS = frozenset(full_forms(ENGLISH_DIRECTIONALS))
_FRENCH_DIRECTIONALS = frozenset(full_forms(FRENCH_DIRECTIONALS))
_PRE_MODIFIERS = frozenset(full_forms(PRE_MODIFIERS))
_POST_MODIFIERS = frozenset(full_forms(POST_MODIFIERS))
_ROUTE_STARTS = frozenset(spelling.split()[0] for spelling in ROUTE_OF_SPELLING)
_LONGEST_ROUTE = max(len(spelling.split()) for spelling in ROUTE_OF_SPELLING)
_PRE_TYPE_STARTS = _ROUTE_STARTS | frozenset(TYPE_OF_WORD)
_LETTERED_ROUTES = frozenset(("County Highway", "County Road", "County Route", "State Highway", "State Route"))
NUMBER_SIGNS = frozenset(("NUMBER", "NO", "NUM", "#"))


def part_starts(words: list[str]) -> tuple[int, int, int, int, int, int, int]:
    """The index at which each of NENA's parts after the first starts. A missing part starts where the next does."""
    post_directional, post_modifier = _tail(words)
    end = post_directional
    pre_directional, pre_type = _head(words, end)
    separator, name = _pre_type(words, pre_type, end)
    if name == pre_type and end < post_modifier and _takes_letter(words, pre_type, end):
        # In Avenue E and County Road N the last word is the name.
        return pre_directional, pre_type, end, end, post_modifier, post_modifier, post_modifier
    return pre_directional, pre_type, separator, name, _post_type(words, name, end, name > pre_type), end, post_modifier


def route_end(words: list[str], start: int, end: int) -> int:
    """Where a route type such as County Road ends, if one is at `start` and a route number follows; else `start`."""
    if words[start] in _ROUTE_STARTS:
        for stop in range(min(start + _LONGEST_ROUTE, end - 1), start, -1):
            spelling = " ".join(words[start:stop])
            if spelling in ROUTE_OF_SPELLING and _is_route_number(words, stop, end, _takes_only_digits(spelling)):
                return stop
    return start


def _takes_only_digits(spelling: str) -> bool:
    """Forest Road South is a named road with a directional, where County Road S is a lettered route."""
    return ROUTE_OF_SPELLING[spelling] not in _LETTERED_ROUTES or spelling == "CH"


def _is_route_number(words: list[str], at: int, end: int, digits_only: bool = False) -> bool:
    word = words[at]
    if any(map(str.isdigit, word[:3])):
        return not word.endswith(("ST", "ND", "RD", "TH"))
    if digits_only or word in TYPE_OF_WORD or word in _POST_MODIFIERS or at + 1 < end:
        return False
    return len(word) <= 2 or word == word[0] * 3 or word in _DIRECTIONALS


def _takes_letter(words: list[str], start: int, end: int) -> bool:
    if end - start == 1 and words[start] in _BEFORE_NUMBER:
        return True
    return route_end(words, start, end + 1) == end > start


def _tail(words: list[str]) -> tuple[int, int]:
    """The starts of the post directional and the post modifier."""
    end = len(words)
    if end > 3 and words[-2] in NUMBER_SIGNS and words[-3] in SURE_TYPES and words[-1][:1].isdigit():
        end -= 2
    elif end > 2:
        last, before = words[-1], words[-2]
        if last in _POST_MODIFIERS:
            end -= before in SURE_TYPES or before in _DIRECTIONALS or before.isdigit()
        elif last in _DIRECTIONALS and before in _DIRECTIONALS:
            end -= end > 3
    if end > 1 and words[end - 1] in _DIRECTIONALS:
        return end - 1, end
    if end > 2 and words[end - 1] in _FRENCH_DIRECTIONALS and _may_be_french(words, end - 1):
        return end - 1, end
    return end, end


def _may_be_french(words: list[str], end: int) -> bool:
    """Est and O are directionals only after a name that already has its type."""
    if words[end - 1].isdigit():
        return True
    return words[0] in _BEFORE_NAME or words[0] in _BEFORE_OR_AFTER_NAME or words[end - 1] in SURE_TYPES


def _head(words: list[str], end: int) -> tuple[int, int]:
    """The starts of the pre directional and of what follows it."""
    if end < 2:
        return 0, 0
    if words[0] in _PRE_MODIFIERS and route_end(words, 0, end) == 0:
        if _is_pre_directional(words, 1, end):
            return 1, 2
        return (1, 1) if _pre_type(words, 1, end)[1] > 1 else (0, 0)
    if not _is_pre_directional(words, 0, end):
        return 0, 0
    return (1, 2) if _is_pre_directional(words, 1, end) else (0, 1)


def _is_pre_directional(words: list[str], at: int, end: int) -> bool:
    """A directional with nothing but a type after it is the name, as in North Avenue."""
    following = end - at - 1
    if words[at] not in _DIRECTIONALS or route_end(words, at, end) > at:  # North Carolina Highway 54
        return False
    return following > 1 or (following == 1 and words[at + 1] not in SURE_TYPES)


def _pre_type(words: list[str], start: int, end: int) -> tuple[int, int]:
    """The starts of the separator and the name."""
    if end - start < 2 or words[start] not in _PRE_TYPE_STARTS:
        return start, start
    first, last = words[start], words[end - 1]
    stop = route_end(words, start, end)
    if stop > start:
        return stop, stop
    if first in _BEFORE_NUMBER:
        if _is_route_number(words, start + 1, end):
            return start + 1, start + 1
        if end - start > 2 and words[start + 1] in _BEFORE_NUMBER and _is_route_number(words, start + 2, end):
            return start + 2, start + 2
    if first in TYPE_OF_WORD and last not in SURE_TYPES:
        if first in _BEFORE_NAME or first in SURE_TYPES or last not in TYPE_OF_WORD:
            for name in (start + 3, start + 2):
                if name < end and " ".join(words[start + 1 : name]) in SEPARATORS:
                    return start + 1, name
        if first in _BEFORE_NAME or (first in _BEFORE_OR_AFTER_NAME and last not in TYPE_OF_WORD):
            return start + 1, start + 1
    return start, start


def _post_type(words: list[str], name: int, end: int, has_pre_type: bool) -> int:
    if end - name < 2 or words[end - 1] not in (SURE_TYPES if has_pre_type else TYPE_OF_WORD):
        return end
    if end - name > 2:
        last, before = words[end - 1], words[end - 2]
        if last in _POST_MODIFIERS and last in TYPE_OF_WORD and before in SURE_TYPES:
            return end - 2  # Main Street Extension North
        if last in SURE_TYPES and before in _FIRST_OF_TWO_TYPES and words[name][:1].isdigit():
            return end - 2  # 45th Street Court
    return end - 1
