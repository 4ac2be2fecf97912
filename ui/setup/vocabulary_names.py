"""What the form calls the meanings, and which ones it offers for a layer."""

from __future__ import annotations

from ...model.language import tr, translatable
from ...model.vocabulary import STREET_PARTS, Meaning, Role, Side

_MEANINGS = {
    Meaning.ID: translatable("ID"),
    Meaning.NUMBER_PREFIX: translatable("Number prefix"),
    Meaning.NUMBER: translatable("Address number"),
    Meaning.NUMBER_SUFFIX: translatable("Number suffix"),
    Meaning.PRE_MODIFIER: translatable("Pre-modifier"),
    Meaning.PRE_DIRECTIONAL: translatable("Pre-directional"),
    Meaning.PRE_TYPE: translatable("Pre-type"),
    Meaning.PRE_TYPE_SEPARATOR: translatable("Pre-type separator"),
    Meaning.STREET_NAME: translatable("Street name"),
    Meaning.POST_TYPE: translatable("Street type"),
    Meaning.POST_DIRECTIONAL: translatable("Post-directional"),
    Meaning.POST_MODIFIER: translatable("Post-modifier"),
    Meaning.FULL_STREET_NAME: translatable("Full street name"),
    Meaning.FULL_ADDRESS: translatable("Full address"),
    Meaning.BUILDING: translatable("Building"),
    Meaning.FLOOR: translatable("Floor"),
    Meaning.UNIT: translatable("Unit"),
    Meaning.FROM_NUMBER: translatable("From address"),
    Meaning.TO_NUMBER: translatable("To address"),
    Meaning.PARITY: translatable("Parity"),
    Meaning.ESN: translatable("ESN"),
    Meaning.MSAG_COMMUNITY: translatable("MSAG community"),
    Meaning.MUNICIPALITY: translatable("Municipality"),
    Meaning.COUNTY: translatable("County"),
    Meaning.POSTAL_CODE: translatable("Postal code"),
    Meaning.ROAD_CLASS: translatable("Road class"),
    Meaning.ONE_WAY: translatable("One way"),
    Meaning.FROM_LEVEL: translatable("Level at the start"),
    Meaning.TO_LEVEL: translatable("Level at the end"),
    Meaning.DISPLAY_NAME: translatable("Name"),
    Meaning.DATE_UPDATED: translatable("Date updated"),
}
_STREET = (*STREET_PARTS, Meaning.FULL_STREET_NAME)
_ZONES = (Meaning.ESN, Meaning.MSAG_COMMUNITY, Meaning.MUNICIPALITY, Meaning.COUNTY, Meaning.POSTAL_CODE)
_BY_SIDE = (Meaning.FROM_NUMBER, Meaning.TO_NUMBER, Meaning.PARITY, *_ZONES)
_OFFERED = {
    Role.ROADS: (*_STREET, *_BY_SIDE, Meaning.ROAD_CLASS, Meaning.ONE_WAY, Meaning.FROM_LEVEL, Meaning.TO_LEVEL),
    Role.ADDRESSES: (
        *(Meaning.NUMBER_PREFIX, Meaning.NUMBER, Meaning.NUMBER_SUFFIX, *_STREET, Meaning.FULL_ADDRESS),
        *(Meaning.BUILDING, Meaning.FLOOR, Meaning.UNIT, *_ZONES),
    ),
    Role.ALIASES: _STREET,
}


def meaning_name(meaning: Meaning, side: Side | None) -> str:
    name = tr(_MEANINGS[meaning]) if meaning in _MEANINGS else meaning.replace("_", " ").capitalize()
    if side is None:
        return name
    return (tr("{name}, left") if side is Side.LEFT else tr("{name}, right")).format(name=name)


def offered_meanings(role: Role) -> list[tuple[Meaning, Side | None]]:
    """Those that the checks lean on most."""
    meanings = (Meaning.ID, *_OFFERED.get(role, (Meaning.DISPLAY_NAME, *_ZONES)), Meaning.DATE_UPDATED)
    return [
        (meaning, side)
        for meaning in meanings
        for side in (Side if role is Role.ROADS and meaning in _BY_SIDE else (None,))
    ]
