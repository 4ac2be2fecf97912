"""The streets that a layer has under some reading, for another layer's fields to be compared with."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ...addressing.names import lexicon
from ...addressing.names.address_parser import parse_address
from ...addressing.names.street_parser import street_key
from ...model.arrays import Array, group_by, mask_of
from ...model.vocabulary import STREET_PARTS, Meaning
from .reading import Reading
from .samples import some_rows
from .street_fields import spelled_out

Street = Mapping[Meaning, str]  # the fields that make a street's name: its parts, or one that holds all of it
Words = tuple[str, ...]

_MOST_ROWS = 60_000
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
    starts = (at for at in range(len(text) - len(name) + 1) if text[at : at + len(name)] == name)
    return next((Surroundings(text[:at], text[at + len(name) :]) for at in starts), None) if name else None


@lru_cache(maxsize=1 << 14)
def is_affix(word: str) -> bool:
    return bool(lexicon.expand_directional(word) or lexicon.expand_type(word))


class KnownStreets:
    """Only the streets that share a word with the names that will be looked up, which bounds the work."""

    def __init__(self, reading: Reading, names: Collection[str]) -> None:
        self.reading = reading
        self.street = street_of(reading)
        self.rows = self._rows_sharing_a_word(names) if self.street else np.empty(0, np.intp)

    def _rows_sharing_a_word(self, names: Collection[str]) -> Array:
        table = self.reading.table
        if Meaning.FULL_ADDRESS in self.street:
            return some_rows(table, _MOST_ADDRESSES)
        wanted: set[str] = set()
        for words in map(words_in, names):
            wanted.update([word for word in words if not is_affix(word)] or [word for word in words[:2] if word])
        wanted -= {word for word in wanted if lexicon.expand_directional(word)} if len(wanted) > 8 else set()
        rows, column = some_rows(table, _MOST_ROWS), table.columns[name_field(self.street)]
        codes = np.flatnonzero(mask_of(column.codes[rows], len(column.distinct))[1:]) + 1
        texts = map(str, column.distinct[codes].tolist())
        is_wanted = [not wanted.isdisjoint(map(spelled_out, text.removesuffix(".0").split())) for text in texts]
        return np.asarray(rows[mask_of(codes[np.array(is_wanted, bool)], len(column.distinct))[column.codes[rows]]])

    @cached_property
    def _names(self) -> tuple[list[str], Array]:
        """The distinct names, and which of them each row has."""
        if not len(self.rows):
            return [], self.rows
        groups = group_by(*(self.reading.table.columns[name].codes[self.rows] for name in self.street.values()))
        return street_names(self.reading, self.street, self.rows[groups.first_row]), groups.of_row

    @cached_property
    def rows_by_key(self) -> dict[str, list[int]]:
        names, of_row = self._names
        keys = [street_key(name) if name else "" for name in names]
        rows = defaultdict(list)
        for row, group in zip(self.rows.tolist(), of_row.tolist()):
            rows[keys[group]].append(row)
        return {key: found for key, found in rows.items() if key}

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
