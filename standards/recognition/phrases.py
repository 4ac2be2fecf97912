"""Reads a field's name as words of `synonyms`, however they are spelled and run together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import combinations
from typing import NamedTuple

from . import synonyms
from .synonyms import Names

_MOST_WORDS = 6
_LONGEST_NAME = 64


class Word(NamedTuple):
    word: str
    spelling: str


Wording = tuple[Word, ...]


@lru_cache(maxsize=8192)
def wordings(name: str, is_cut: bool = False) -> tuple[Wording, ...]:
    """Each way to read a squashed name, with the fewest words first. If it is cut, its last word is not whole."""
    if len(name) > _LONGEST_NAME:
        return ()
    table = _words_by_spelling()
    if is_cut:
        last_words = {word for whole, words in table.items() if whole.startswith(name) for word in words}
    else:
        last_words = table.get(name, set())
    found: list[Wording] = [(Word(word, name),) for word in last_words]
    for length in range(1, len(name)):
        for word in table.get(name[:length], ()):
            found += [
                (Word(word, name[:length]), *rest)
                for rest in wordings(name[length:], is_cut)
                if len(rest) < _MOST_WORDS and all(word != other.word for other in rest)
            ]
    return tuple(sorted(found, key=lambda wording: (len(wording), wording)))


def word_set(wording: Wording) -> frozenset[str]:
    return frozenset(one.word for one in wording)


@cache
def word_sets(phrases: str, optional: str = "") -> frozenset[frozenset[str]]:
    """The words of each phrase, with each choice of the optional words."""
    extras = optional.split()
    choices = [choice for count in range(min(len(extras), 3) + 1) for choice in combinations(extras, count)]
    return frozenset(
        frozenset((*one.split(), *choice)) for one in phrases.split(",") if one.strip() for choice in choices
    )


def is_among(name: str, names: Names) -> bool:
    """Whether a squashed name is one of the sure phrases."""
    return any(word_set(wording) in word_sets(names.sure, names.optional) for wording in wordings(name))


def spellings(word: str) -> list[str]:
    return [word, *synonyms.SPELLINGS.get(word, "").split()]


@cache
def _words_by_spelling() -> dict[str, set[str]]:
    table = defaultdict(set)
    for word in {word for phrases in _all_lists() for word in phrases.replace(",", " ").split()}:
        for spelling in spellings(word):
            table[spelling].add(word)
    return dict(table)


def _all_lists() -> Iterator[str]:
    yield from (*synonyms.SPELLINGS, synonyms.RANGE_WORDS, synonyms.KINDS_OF_RANGE, synonyms.AREA_NAME)
    for listed in vars(synonyms).values():
        for names in listed.values() if isinstance(listed, dict) else [listed]:
            if isinstance(names, Names):
                yield from names
