"""Finds the street and the house number by their values, where no field's name gives them away."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from ...model.vocabulary import Meaning, Role
from . import synonyms
from .field_names import Slot, is_about_something_else
from .phrases import is_among
from .samples import Samples
from .street_fields import FULL_ADDRESS, FULL_NAME, NAME, NUMBER
from .value_tests import TESTS, holds_whole_names
from .words import is_private, own_name, squashed

_BUILDING: Slot = (Meaning.BUILDING, None)
_STREETS = (NAME, FULL_NAME, FULL_ADDRESS, (Meaning.LEGACY_STREET_NAME, None))


def add_fields_by_value(
    chosen: dict[Slot, str],
    settled: Mapping[Slot, str | None],
    names: Sequence[str],
    role: Role,
    samples: Samples,
    wanted: Callable[[Meaning], bool],
) -> None:
    """Changes `chosen`. Without these two fields no address can be checked at all."""

    def lacks(*slots: Slot) -> bool:
        return not any(slot in settled or (slot in chosen and samples[chosen[slot]].has_values) for slot in slots)

    def adopt(slot: Slot, is_plausible: Callable[[str], object]) -> None:
        taken = {name for other, name in chosen.items() if other != _BUILDING}
        spare = [name for name in names if name not in taken and not is_private(name) and is_plausible(name)]
        full = [name for name in spare if 2 * samples[name].filled > len(samples[name].column)]
        fitting = [name for name in full if TESTS[slot[0]](samples[name])]
        if fitting:
            chosen[slot] = min(fitting, key=lambda name: (-samples[name].filled, len(name), name))
            if chosen.get(_BUILDING) == chosen[slot]:
                del chosen[_BUILDING]

    if role in (Role.ROADS, Role.ADDRESSES) and wanted(Meaning.FULL_STREET_NAME) and lacks(*_STREETS):
        adopt(FULL_NAME, lambda name: not is_about_something_else(name) and holds_whole_names(samples[name]))
    if role is Role.ADDRESSES and wanted(Meaning.NUMBER) and lacks(NUMBER, FULL_ADDRESS):
        adopt(NUMBER, may_be_a_house_number)


def may_be_a_house_number(field_name: str) -> bool:
    return is_among(squashed(own_name(field_name)), synonyms.POSSIBLE_HOUSE_NUMBER)
