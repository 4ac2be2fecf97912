"""Finds the street that a misspelled name was probably meant to be. A suggestion is never a match."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from .plain_spelling import ordinals_in_digits
from .street_parser import street_core

_NUMBERS = re.compile(r"\d+")
_NOT_LETTER_OR_DIGIT = re.compile(r"[\W_]")
_SHORTEST_FOR_ONE_SLIP = 4
_SHORTEST_FOR_TWO_SLIPS = 9
_INDEXED_LETTERS = 7
_CACHED_NAMES = 1 << 16


class _Spelling(NamedTuple):
    letters: str
    """The name alone, without accents, spaces or punctuation."""
    numbers: tuple[str, ...]
    rest: tuple[str, ...]
    """Directionals, types and modifiers."""


def likeness(a: str, b: str) -> float:
    """From 0 to 1, the share of two keys' characters that need no edit. Keys with different numbers score 0."""
    if a == b:
        return 1.0
    if _spelling(a).numbers != _spelling(b).numbers:
        return 0.0
    longest = max(len(a), len(b))
    return 1 - _slips(a, b, min(longest, 64)) / min(longest, 65)


class NearSpellings:
    """Street keys, indexed by what is left of each name when a letter is dropped."""

    def __init__(self, keys: Iterable[str]) -> None:
        self._spellings = {key: _spelling(key) for key in keys if key}
        self._keys_by_letters: dict[str, list[str]] = defaultdict(list)
        for key, spelling in self._spellings.items():
            self._keys_by_letters[spelling.letters].append(key)
        self._letters_by_remnant: dict[str, list[str]] = defaultdict(list)
        for letters in self._keys_by_letters:
            for remnant in _remnants(letters):
                self._letters_by_remnant[remnant].append(letters)

    def nearest(self, key: str) -> str | None:
        """The key whose name is nearest, within one slip (two in a long name); the key itself if it is known.

        A misspelled name must agree in type and directionals, as far as both keys have them.
        """
        if key in self._spellings:
            return key
        wanted = _spelling(key)
        near = {
            letters for remnant in _remnants(wanted.letters) for letters in self._letters_by_remnant.get(remnant, ())
        }
        pairs = [wanted.letters[at : at + 2] for at in range(len(wanted.letters) - 1)]
        ranked = []
        for letters in near if wanted.letters else ():
            allowed = _allowed_slips(wanted.letters, letters)
            # A slip spoils at most three pairs of letters. Counting those is far cheaper than counting slips.
            if sum(pair not in letters for pair in pairs) > 3 * allowed:
                continue
            slips = _slips(wanted.letters, letters, allowed)
            for other in self._keys_by_letters[letters] if slips <= allowed else ():
                spelling = self._spellings[other]
                differing = [(a, b) for a, b in zip(wanted.rest, spelling.rest) if a != b]
                if spelling.numbers == wanted.numbers and not (slips and any(a and b for a, b in differing)):
                    ranked.append((slips + 2 * sum(bool(a and b) for a, b in differing), len(differing), other))
        return min(ranked)[2] if ranked else None


def lookalikes(keys: Iterable[str], others: Iterable[str]) -> set[str]:
    """Those of the others whose name is that of one of the keys, or a near spelling of it."""
    names = {_letters(key) for key in keys}
    candidates = [(other, *_letters(other)) for other in others]
    return {
        other
        for letters, present in names
        for other, theirs, their_present in candidates
        # A slip takes away at most one letter of the alphabet, and brings in at most one.
        if len(present ^ their_present) <= 4
        and _slips(letters, theirs, allowed := _allowed_slips(letters, theirs)) <= allowed
    }


@lru_cache(maxsize=_CACHED_NAMES)
def _letters(key: str) -> tuple[str, frozenset[str]]:
    letters = bare_name(street_core(key).name)
    return letters, frozenset(letters)


def bare_name(text: str) -> str:
    """A key, or a part of one, without accents, spaces or punctuation, and with its ordinals in digits."""
    return _NOT_LETTER_OR_DIGIT.sub("", unicodedata.normalize("NFKD", ordinals_in_digits(text)))


def is_slip(a: str, b: str) -> bool:
    """Whether the names in two keys have the same numbers and are within one slip (two in a long name)."""
    one, other = _spelling(a), _spelling(b)
    allowed = _allowed_slips(one.letters, other.letters)
    return one.numbers == other.numbers and _slips(one.letters, other.letters, allowed) <= allowed


@lru_cache(maxsize=_CACHED_NAMES)
def _spelling(key: str) -> _Spelling:
    core = street_core(key)
    name = ordinals_in_digits(core.name)
    return _Spelling(bare_name(name), tuple(_NUMBERS.findall(f"{name} {core.post_modifier}")), core[:4] + core[5:])


@lru_cache(maxsize=_CACHED_NAMES // 16)
def _remnants(letters: str) -> frozenset[str]:
    """The ends of a name, whole and with each one letter dropped.

    Names one slip apart share one of these, and so do long names unless both slips fall within both ends.
    """
    ends = [letters[:_INDEXED_LETTERS]]
    if len(letters) >= _SHORTEST_FOR_TWO_SLIPS:
        ends.append(letters[-_INDEXED_LETTERS:])
    return frozenset({end[:at] + end[at + 1 :] for end in ends for at in range(len(end) + 1)})


def _allowed_slips(a: str, b: str) -> int:
    """Short names are too alike to guess at: Elm and Elk, or Avenue A and Avenue B."""
    if min(len(a), len(b)) >= _SHORTEST_FOR_TWO_SLIPS:
        return 2
    return int(max(len(a), len(b)) >= _SHORTEST_FOR_ONE_SLIP)


def _slips(a: str, b: str, limit: int) -> int:
    """Letters added, dropped, changed or swapped with the next to turn one text into the other; at most `limit` + 1."""
    if abs(len(a) - len(b)) > limit:
        return limit + 1
    # For each offset between the texts, how far into `a` the slips so far can reach.
    reach = {0: _end_of_agreement(a, b, 0, 0)}
    for slips in range(limit + 1):
        if reach.get(len(b) - len(a), -1) >= len(a):
            return slips
        further: dict[int, int] = {}
        for offset, at in reach.items():
            swapped = at + 1 < len(a) and a[at : at + 2] == b[at + offset : at + offset + 2][::-1]
            for new_offset, step in ((offset, at + 1 + swapped), (offset - 1, at + 1), (offset + 1, at)):
                new_at = min(step, len(a), len(b) - new_offset)
                if new_at + new_offset >= 0 and new_at > further.get(new_offset, -1):
                    further[new_offset] = _end_of_agreement(a, b, new_at, new_offset)
        reach = further
    return limit + 1


def _end_of_agreement(a: str, b: str, at: int, offset: int) -> int:
    end = min(len(a), len(b) - offset)
    while at < end and a[at] == b[at + offset]:
        at += 1
    return at
