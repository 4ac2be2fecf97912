"""Which fields hold the directionals and types around a street's name, and on which side of it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from ...addressing.names.lexicon import plain
from ...addressing.names.street_grammar import SURE_TYPES
from ...model.derived import derived
from ...model.vocabulary import STREET_PARTS, Meaning, Role
from .field_names import SURE, UNNAMED, says_nothing
from .known_streets import KnownStreets, Street, Surroundings, street_of, surroundings_in, words_in
from .phrases import spellings
from .reading import ABANDONED, Reading, share
from .value_tests import TESTS, ends_in_sure_types, holds_whole_names

DIRECTIONALS = (Meaning.PRE_DIRECTIONAL, Meaning.POST_DIRECTIONAL)
TYPES = (Meaning.PRE_TYPE, Meaning.POST_TYPE)
_LEGACY = (Meaning.LEGACY_PRE_DIRECTIONAL, Meaning.LEGACY_POST_DIRECTIONAL, Meaning.LEGACY_TYPE)
_LEADING = (Meaning.PRE_DIRECTIONAL, Meaning.PRE_TYPE)
_MOST = 0.6

Witness = Sequence[Sequence[Surroundings]]  # for each sampled row, what some text has around the row's name


class Support(NamedTuple):
    """Of the rows where a field is filled and the witness has the name: how many show its value in that place."""

    rows: int
    of: int

    @property
    def holds(self) -> bool:
        return self.rows > _MOST * self.of


class StreetParts:
    """The fields of a layer that could be parts of its street names."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.named: dict[Meaning, str] = {part: reading.field_for(part) for part in STREET_PARTS}
        del self.named[Meaning.STREET_NAME]

    @cached_property
    def affixes(self) -> dict[str, tuple[Meaning, Meaning]]:
        """Each field of directionals or types, with the two places that it could have."""
        reading = self.reading
        legacy = set(map(reading.field_for, _LEGACY))
        found = {name: kind for kind in (TYPES, DIRECTIONALS) for name in reading.fitting(kind[1], kind[0])}
        return {name: found[name] for name in reading.open_fields if name in found and name not in legacy}

    @cached_property
    def texts(self) -> list[str]:
        """The fields that could hold a street's name, or join it with its parts."""
        reading = self.reading
        meanings = (Meaning.STREET_NAME, Meaning.FULL_STREET_NAME, Meaning.FULL_ADDRESS)
        fields = [name for name in reading.open_fields if reading.could_be(name, *meanings)]
        return [name for name in fields if name not in self.affixes or self._may_be_names(name)]

    def _may_be_names(self, name: str) -> bool:
        """Streets called Park, Hill and Lake look like types."""
        is_sure = self.reading.samples[name].share(lambda text: plain(text) in SURE_TYPES) > _MOST
        return self.affixes[name] == TYPES and not is_sure

    @cached_property
    def addresses(self) -> list[str]:
        """Those of them that start with a house number."""
        is_address = TESTS[Meaning.FULL_ADDRESS]
        texts = self.texts if self.reading.role is not Role.ROADS else []
        return [name for name in texts if is_address(self.reading.samples[name])]

    @cached_property
    def _phrases(self) -> dict[str, list[tuple[str, ...]]]:
        """The words of each field whose values are mostly of several words, less any house number."""
        reading = self.reading
        several = [name for name in self.texts if share(" " in text for text in reading.texts(name) if text) > 0.5]
        return {name: [words_in(text)[name in self.addresses :] for text in reading.texts(name)] for name in several}

    @derived
    def joined(self, name: str) -> dict[str, Witness]:
        """The layer's other fields that have that field's words, and more."""
        names = [words_in(text) for text in self.reading.texts(name)]
        witnesses: dict[str, Witness] = {}
        for other, texts in self._phrases.items():
            if other == name:
                continue
            found = [surroundings_in(text, own) for text, own in zip(texts, names)]
            both = [one for one, text, own in zip(found, texts, names) if text and own]
            if share(both) > _MOST and (other in self.addresses or any(map(_adds_words, both))):
                witnesses[other] = [[one] if one else [] for one in found]
        return witnesses

    def street_around(self, name: str, known: KnownStreets | None) -> Street:
        """The street that has that field for its name, with each other part where the evidence puts it."""
        own = list(self.joined(name).values())
        other = [[known.around(text) for text in self.reading.texts(name)]] if known else []
        is_whole = ends_in_sure_types(self.reading.samples[name])
        places = {part: field for part, field in self.named.items() if field and field != name}
        places = {part: field for part, field in places.items() if not self._is_doubled(field, name, is_whole)}
        shown: set[str] = set()
        for witnesses, is_own in ((own, True), (other, False)):
            for _, part, field in sorted(self._confirmed(name, witnesses), key=lambda one: one[0], reverse=True):
                rival = places.get(part, "")
                if field in shown or rival in shown or not self._may_move(field, places, part, is_own):
                    continue
                if rival not in ("", field) and not self._gives_way(rival, field, part, witnesses):
                    continue
                places = {**{one: held for one, held in places.items() if held != field}, part: field}
                shown.add(field)
        for field, kind in self.affixes.items():
            is_unheard = not any(self._support(field, kind[0], witness).of for witness in (*own, *other))
            if is_unheard and field not in (name, *places.values()) and not self._is_doubled(field, name, is_whole):
                self._place_unheard(field, name, places)
        return {**places, Meaning.STREET_NAME: name}

    def _confirmed(self, name: str, witnesses: Sequence[Witness]) -> list[tuple[tuple[int, int], Meaning, str]]:
        return [
            ((support.rows, -self.reading.doubt(field, part)), part, field)
            for field, kind in self.affixes.items()
            for part in kind[::-1]
            for support in (self._support(field, part, witness) for witness in witnesses)
            if support.holds and field != name and self.reading.is_open(part)
        ]

    def _support(self, field: str, part: Meaning, witness: Witness) -> Support:
        leads = part in _LEADING
        shown = [
            any(surroundings_in(one.before if leads else one.after, words_in(text)) for one in seen)
            for text, seen in zip(self.reading.texts(field), witness)
            if text and seen
        ]
        return Support(sum(shown), len(shown))

    def _may_move(self, field: str, places: Street, part: Meaning, is_own: bool) -> bool:
        """If a field plainly called a prefix trails in the other layer, the layers disagree: that is a finding."""
        now = next((one for one, held in places.items() if held == field), part)
        return now is part or is_own or not self._is_plain(field, now)

    def _gives_way(self, rival: str, field: str, part: Meaning, witnesses: Sequence[Witness]) -> bool:
        samples = self.reading.samples
        if any(self._support(rival, part, witness).holds for witness in witnesses):
            return samples[rival].filled < ABANDONED * samples[field].filled
        return not self._is_plain(rival, part) or samples[field].filled >= ABANDONED * samples[rival].filled

    def _is_plain(self, field: str, part: Meaning) -> bool:
        return self.reading.doubt(field, part) == SURE or any(word in field.lower() for word in spellings("quadrant"))

    def _is_doubled(self, field: str, name: str, is_whole: bool) -> bool:
        """Whether the name has that part already. Beside Main St and Oak Ave, ROAD is the class of the road."""
        if is_whole and self.affixes.get(field) == TYPES and field != self.named[Meaning.PRE_TYPE]:
            return 2 * self.reading.samples[field].filled > self.reading.samples[name].filled
        pairs = zip(map(words_in, self.reading.texts(name)), map(words_in, self.reading.texts(field)))
        return share(own != part and surroundings_in(own, part) for own, part in set(pairs) if own and part) > 0.5

    def _place_unheard(self, field: str, name: str, places: dict[Meaning, str]) -> None:
        """With nothing to compare with, go by its name, or by the order of fields whose names say nothing."""
        reading, kind = self.reading, self.affixes[field]
        part = min(kind[::-1], key=lambda one: reading.doubt(field, one))
        if reading.doubt(field, part) == UNNAMED:
            order = [one for one in reading.open_fields if any(reading.texts(one))]
            offset = order.index(field) - order.index(name) if name in order else len(order)
            if not self._is_likely_part(field, name, offset):
                return
            trails = offset > 0 or (kind == TYPES and kind[1] not in places)
            part = kind["pre" not in field.lower() and (trails or "suf" in field.lower())]
        elif reading.field_for(Meaning.STREET_NAME) == name or reading.field_for(Meaning.FULL_STREET_NAME) == name:
            return  # the first reading has weighed it
        if reading.is_open(part):
            places.setdefault(part, field)

    def _is_likely_part(self, field: str, name: str, offset: int) -> bool:
        """The way that a house faces is a directional too, and a class of road is a type."""
        reading = self.reading
        values, names = reading.samples[field], reading.samples[name]
        if not reading.is_spare(field) and field not in street_of(reading).values():
            return False
        is_beside = says_nothing(field) and abs(offset) <= 2 and not holds_whole_names(names)
        if self.affixes[field] == DIRECTIONALS:
            return is_beside or ("dir" in field.lower() and reading.role is not Role.ROADS)
        is_called_so = "typ" in field.lower() and not holds_whole_names(names)
        return (is_beside or is_called_so) and 2 * values.filled > names.filled


def _adds_words(found: Surroundings | None) -> bool:
    return bool(found and (found.before or found.after))
