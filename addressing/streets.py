"""Each feature's street, from whichever fields its layer has."""

from __future__ import annotations

from dataclasses import dataclass

from ..model.column import Column, joined_with_spaces
from ..model.derived import derived, derived_by_row
from ..model.language import tr
from ..model.layer import Layer
from ..model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning
from .names.address_parser import parse_address
from .names.street_parser import street_key


@dataclass(frozen=True)
class Streets:
    name: Column  # the whole name, to show; null for an unnamed feature
    key: Column  # to compare
    legacy_key: Column  # null where the layer gives no legacy name


@derived_by_row
def streets_of(layer: Layer) -> Streets:
    legacy = _whole_name(layer, LEGACY_STREET_PARTS, Meaning.LEGACY_STREET_NAME, Meaning.LEGACY_FULL_STREET_NAME)
    name = _whole_name(layer, STREET_PARTS, Meaning.STREET_NAME, Meaning.FULL_STREET_NAME).otherwise(legacy)
    if not layer.has(Meaning.STREET_NAME):
        name = name.otherwise(parsed_addresses(layer).map(lambda address: address.street.full))
    return Streets(name, name.map(street_key), legacy.map(street_key))


@derived
def inline_alias_keys(roads: Layer) -> list[Column]:
    """The aliases that roads carry in fields of their own."""
    meanings = filter(roads.has, (Meaning.ALIAS_NAME, Meaning.SECOND_ALIAS_NAME))
    return [roads.text(meaning).map(street_key) for meaning in meanings]


@derived
def parsed_addresses(layer: Layer) -> Column:
    """The full address field in its parts, for a layer that lacks the separate fields."""
    return layer.text(Meaning.FULL_ADDRESS).map(parse_address)


def _whole_name(layer: Layer, parts: tuple[Meaning, ...], name: Meaning, full: Meaning) -> Column:
    joined = joined_with_spaces([layer.text(part) for part in parts])
    # A type or a directional alone is no name.
    return Column(joined.codes * layer.text(name).filled, joined.distinct).otherwise(layer.text(full))


def road_name(roads: Layer, row: int) -> str:
    return streets_of(roads).name[row] or tr("Unnamed road")
