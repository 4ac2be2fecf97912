"""Makes the guessed street fields join into each name exactly once."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache

from ...addressing.names import lexicon
from ...model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning, Role
from .field_names import Slot
from .phrases import is_among
from .samples import Samples
from .synonyms import Names
from .value_tests import holds_whole_names
from .words import own_name, squashed

NAME: Slot = (Meaning.STREET_NAME, None)
FULL_NAME: Slot = (Meaning.FULL_STREET_NAME, None)
PRE_DIRECTIONAL: Slot = (Meaning.PRE_DIRECTIONAL, None)
POST_DIRECTIONAL: Slot = (Meaning.POST_DIRECTIONAL, None)
NUMBER: Slot = (Meaning.NUMBER, None)
FULL_ADDRESS: Slot = (Meaning.FULL_ADDRESS, None)
_TYPES: tuple[Slot, ...] = ((Meaning.POST_TYPE, None), (Meaning.PRE_TYPE, None))
_PARTS: tuple[Slot, ...] = tuple((meaning, None) for meaning in STREET_PARTS)
_AFFIXES = tuple(slot for slot in _PARTS if slot != NAME)
_BARE_DIRECTION = Names("direction", optional="road")
_IN_LEGACY_ORDER = (Meaning.PRE_DIRECTIONAL, Meaning.STREET_NAME, Meaning.POST_TYPE, Meaning.POST_DIRECTIONAL)


def settle_street(chosen: dict[Slot, str], settled: Mapping[Slot, str | None], role: Role, samples: Samples) -> None:
    """Changes `chosen`. What is settled, by the standard or by the user, stays."""
    fields = _StreetFields(chosen, settled, samples)
    if role is not Role.ROADS:
        fields.drop_names_of_people()
    fields.fall_back_on_legacy()
    fields.place_bare_direction()
    fields.complete_full_name()
    fields.drop_doubled_parts()
    fields.prefer_whole_values()
    fields.pair_unit_with_its_type()


def is_bare_direction(field_name: str) -> bool:
    return is_among(squashed(own_name(field_name)), _BARE_DIRECTION)


class _StreetFields:
    def __init__(self, chosen: dict[Slot, str], settled: Mapping[Slot, str | None], samples: Samples) -> None:
        self.chosen = chosen
        self.settled = settled
        self.samples = samples

    def field(self, slot: Slot) -> str:
        return self.settled.get(slot) or self.chosen.get(slot, "")

    def is_filled(self, slot: Slot) -> bool:
        return bool(self.field(slot)) and self.samples[self.field(slot)].has_values

    def drop(self, *slots: Slot) -> None:
        for slot in slots:
            self.chosen.pop(slot, None)

    def drop_names_of_people(self) -> None:
        """On a point, a field called just NAME is as likely to be the resident's or the shop's."""
        for slot in (NAME, FULL_NAME):
            if squashed(own_name(self.chosen.get(slot, ""))) in ("name", "fullname") and self.is_filled(slot):
                has_type = slot == NAME and any(map(self.is_filled, _TYPES))
                if not has_type and not holds_whole_names(self.samples[self.chosen[slot]]):
                    self.drop(slot)

    def fall_back_on_legacy(self) -> None:
        if NAME in self.settled or self.is_filled(NAME) or (Meaning.LEGACY_STREET_NAME, None) not in self.chosen:
            return
        if self.is_filled((Meaning.LEGACY_STREET_NAME, None)):
            self.drop(*_PARTS)
            for legacy, meaning in zip(LEGACY_STREET_PARTS, _IN_LEGACY_ORDER):
                if (legacy, None) in self.chosen and (meaning, None) not in self.settled:
                    self.chosen[meaning, None] = self.chosen.pop((legacy, None))

    def is_within(self, part: Slot, whole: Slot) -> bool:
        return self.samples[self.field(whole)].share_beside(self.samples[self.field(part)], _already_has) > 0.5

    def place_bare_direction(self) -> None:
        """A field called just DIR may lead the name, follow it, or be the way that traffic flows."""
        if not is_bare_direction(self.chosen.get(PRE_DIRECTIONAL, "")):
            return
        if self.is_filled(FULL_NAME) and self.is_filled(NAME) and self.is_filled(PRE_DIRECTIONAL):
            whole, direction = self.samples[self.field(FULL_NAME)], self.samples[self.chosen[PRE_DIRECTIONAL]]
            if whole.share_beside(direction, _ends_with) > 0.5 and not self.field(POST_DIRECTIONAL):
                self.chosen[POST_DIRECTIONAL] = self.chosen.pop(PRE_DIRECTIONAL)
            elif not self.is_within(PRE_DIRECTIONAL, FULL_NAME):
                self.drop(PRE_DIRECTIONAL)

    def complete_full_name(self) -> None:
        """Main St is not the full name when another field adds N to it."""
        if NAME in self.settled or self.is_filled(NAME) or FULL_NAME not in self.chosen:
            return
        if self.is_filled(FULL_NAME) and not self.full_name_has_all_parts():
            self.chosen[NAME] = self.chosen.pop(FULL_NAME)

    def full_name_has_all_parts(self) -> bool:
        return all(self.is_within(slot, FULL_NAME) for slot in _AFFIXES if self.is_filled(slot))

    def drop_doubled_parts(self) -> None:
        for slot in _AFFIXES:
            if slot in self.chosen and self.is_filled(NAME) and self.is_within(slot, NAME):
                self.drop(slot)

    def prefer_whole_values(self) -> None:
        if self.is_filled(FULL_ADDRESS) and not self.is_filled(NUMBER):
            self.drop(NUMBER)
        if NAME in self.settled:
            return
        has_whole = self.is_filled(FULL_NAME) or self.is_filled(FULL_ADDRESS)
        if not self.is_filled(NAME):
            if has_whole or NAME not in self.chosen:
                self.drop(*_PARTS)
        elif not any(map(self.is_filled, _TYPES)):
            is_whole = holds_whole_names(self.samples[self.chosen[NAME]])
            if is_whole and not any(map(self.is_filled, _AFFIXES)):
                if not self.is_filled(FULL_NAME) and FULL_NAME not in self.settled:
                    self.chosen[FULL_NAME] = self.chosen[NAME]
                if self.is_filled(FULL_NAME):
                    self.drop(*_PARTS)
            elif self.is_filled(FULL_NAME) and self.is_full_name_whole():
                self.drop(*_PARTS)

    def is_full_name_whole(self) -> bool:
        return holds_whole_names(self.samples[self.field(FULL_NAME)]) and self.full_name_has_all_parts()

    def pair_unit_with_its_type(self) -> None:
        unit, number = (Meaning.UNIT, None), (Meaning.UNIT_NUMBER, None)
        if unit in self.chosen and self.field((Meaning.UNIT_TYPE, None)) and not self.field(number):
            self.chosen[number] = self.chosen.pop(unit)


def _already_has(name: str, part: str) -> bool:
    words, wanted = [spelled_out(word) for word in name.split()], [spelled_out(word) for word in part.split()]
    return len(words) > len(wanted) and all(word in words for word in wanted)


def _ends_with(name: str, part: str) -> bool:
    return spelled_out(name.rsplit(maxsplit=1)[-1]) == spelled_out(part)


@lru_cache(maxsize=1 << 14)
def spelled_out(word: str) -> str:
    return lexicon.expand_directional(word) or lexicon.expand_type(word) or lexicon.plain(word)
