"""The streets that a layer has under some reading, for another layer's fields to be compared with."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import filterfalse
from typing import NamedTuple

import numpy as np

from ...addressing.names import lexicon
from ...addressing.names.address_parser import parse_address
from ...addressing.names.street_parser import street_key
from ...model.arrays import Array, group_by, mask_of
from ...model.vocabulary import STREET_PARTS, Meaning
from .reading import Reading
from .samples import sampled_text, some_rows
from .street_fields import spelled_out

Street = Mapping[Meaning, str]  # the fields that make a street's name: its parts, or one that holds all of it
Words = tuple[str, ...]

_MOST_ROWS = 50_000
_MOST_ADDRESSES = 1_000  # each has to be parsed
_MOST_AFFIXES = 3


class Surroundings(NamedTuple):
    """The words before and after a name, in a text that has it."""

    before: Words
    after: Words


def street_of(reading: Reading) -> Street:
    """The filled fields that make the street's name as the layer is read now."""
    if reading.field_for(Meaning.STREET_NAME):
        return {part: reading.field_for(part) for part in STREET_PARTS if reading.field_for(part)}
    wholes = (Meaning.FULL_STREET_NAME, Meaning.LEGACY_FULL_STREET_NAME, Meaning.FULL_ADDRESS)
    return next(({whole: reading.field_for(whole)} for whole in wholes if reading.field_for(whole)), {})


def name_field(street: Street) -> str:
    return street.get(Meaning.STREET_NAME) or next(iter(street.values()), "")


def street_names(reading: Reading, street: Street, rows: Array | None = None) -> list[str]:
    """The whole name in each sampled row, or in each of those given."""
    names = reading.texts(name_field(street), rows)
    if Meaning.FULL_ADDRESS in street:
        return [parse_address(text).street.full if text else "" for text in names]
    parts = [reading.texts(street[part], rows) for part in STREET_PARTS if part in street] or [names]
    return [" ".join(filter(None, texts)) if name else "" for name, texts in zip(names, zip(*parts))]


@lru_cache(maxsize=1 << 14)
def words_in(text: str) -> Words:
    """As they compare: N Main St is North Main Street."""
    return tuple(map(spelled_out, text.replace(",", " ").split()))


def surroundings_in(text: Words, name: Words) -> Surroundings | None:
    if not name or name[0] not in text:
        return None
    starts = (at for at in range(len(text) - len(name) + 1) if text[at : at + len(name)] == name)
    return next((Surroundings(text[:at], text[at + len(name) :]) for at in starts), None)


@lru_cache(maxsize=1 << 14)
def is_affix(word: str) -> bool:
    return bool(lexicon.expand_directional(word) or lexicon.expand_type(word))


def _telling_words(text: str) -> Words:
    return tuple(filterfalse(is_affix, map(spelled_out, text.split())))


class KnownStreets:
    """Only the streets that have the words of the names that will be looked up, which bounds the work."""

    def __init__(self, reading: Reading, names: Collection[str]) -> None:
        self.reading = reading
        self.street = street_of(reading)
        self.rows = self._rows_with_those_words(names) if self.street else np.empty(0, np.intp)

    def _rows_with_those_words(self, names: Collection[str]) -> Array:
        table = self.reading.table
        if Meaning.FULL_ADDRESS in self.street:
            return some_rows(table, _MOST_ADDRESSES)
        wanted = set(map(_telling_words, names))
        rows, column = some_rows(table, _MOST_ROWS), table.columns[name_field(self.street)]
        codes = np.flatnonzero(mask_of(column.codes[rows], len(column.distinct))[1:]) + 1
        texts = map(sampled_text, column.distinct[codes].tolist())
        is_wanted = [_telling_words(text) in wanted for text in texts]
        return np.asarray(rows[mask_of(codes[np.array(is_wanted, bool)], len(column.distinct))[column.codes[rows]]])

    @cached_property
    def _names(self) -> tuple[list[str], Array]:
        """The distinct names, and which of them each row has."""
        if not len(self.rows):
            return [], self.rows
        groups = group_by(*(self.reading.table.columns[name].codes[self.rows] for name in self.street.values()))
        return street_names(self.reading, self.street, self.rows[groups.first_row]), groups.of_row

    @cached_property
    def _groups_by_key(self) -> dict[str, list[int]]:
        groups = defaultdict(list)
        for group, name in enumerate(self._names[0]):
            if name:
                groups[street_key(name)].append(group)
        return dict(groups)

    def __contains__(self, key: str) -> bool:
        return key in self._groups_by_key

    def rows_of(self, key: str) -> list[int]:
        return [
            row for group in self._groups_by_key.get(key, ()) for row in self.rows[self._names[1] == group].tolist()
        ]

    @cached_property
    def _by_name(self) -> dict[Words, list[Surroundings]]:
        found = defaultdict(list)
        for words in set(map(words_in, self._names[0])):
            for start, stop in _names_within(words):
                found[words[start:stop]].append(Surroundings(words[:start], words[stop:]))
        return dict(found)

    def around(self, name: str) -> list[Surroundings]:
        """The directionals and types of each street that has that name, or that name with some of them."""
        return self._by_name.get(words_in(name), [])


def _names_within(words: Words) -> Iterator[tuple[int, int]]:
    def affixes(ordered: Words) -> range:
        count = next((at for at, word in enumerate(ordered[:_MOST_AFFIXES]) if not is_affix(word)), _MOST_AFFIXES)
        return range(count + 1)

    for leading in affixes(words):
        yield from ((leading, len(words) - last) for last in affixes(words[::-1]) if leading + last < len(words))
