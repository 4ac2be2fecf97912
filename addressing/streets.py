"""Each feature's street, from whichever fields its layer has."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..model.arrays import mask_of
from ..model.column import Column, combine, joined_with_spaces
from ..model.derived import derived, derived_by_row
from ..model.language import tr
from ..model.layer import Layer
from ..model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning
from .names.address_parser import Address, parse_address
from .names.street_parser import street_key


@dataclass(frozen=True)
class Streets:
    name: Column  # the whole name, to show; null for an unnamed feature
    key: Column  # to compare
    legacy_key: Column  # null where the layer gives no legacy name


@derived_by_row
def streets_of(layer: Layer) -> Streets:
    name, legacy = _names(layer.text)
    if not layer.has(Meaning.STREET_NAME):
        name = name.otherwise(_parsed_where_unnamed(layer, name).map(lambda address: address.street.full))
    return Streets(name, name.map(street_key), legacy.map(street_key))


@derived_by_row
def lasting_street_keys(layer: Layer) -> Column:
    """The keys that findings' IDs rest on. They must never change, so they lack what was since learned of names."""
    names = (Meaning.STREET_NAME, Meaning.LEGACY_STREET_NAME)
    in_address = not layer.has(Meaning.STREET_NAME) and layer.has(Meaning.FULL_ADDRESS)
    if not in_address and all(layer.text(name) is layer.column(name).text for name in names):
        return streets_of(layer).key
    name, _ = _names(lambda meaning: layer.column(meaning).text)
    if in_address and not name.codes.all():
        lines = layer.text(Meaning.FULL_ADDRESS)
        name = name.otherwise(combine([lines, _parsed_where_unnamed(layer, name)], _street_with_unmarked_unit))
    return name.map(street_key)


def _street_with_unmarked_unit(line: str | None, address: Address | None) -> str | None:
    if line is None or address is None:
        return None
    return (parse_address(line, unmarked_units=False) if address.unit else address).street.full


@derived
def street_keys(layer: Layer) -> frozenset[str]:
    """Those that its features have."""
    key = streets_of(layer).key
    return frozenset(key.distinct[1:][mask_of(key.codes, len(key.distinct))[1:]].tolist())


@derived
def inline_alias_keys(roads: Layer) -> list[Column]:
    """The aliases that roads carry in fields of their own."""
    meanings = filter(roads.has, (Meaning.ALIAS_NAME, Meaning.SECOND_ALIAS_NAME))
    return [roads.text(meaning).map(street_key) for meaning in meanings]


@derived
def parsed_addresses(layer: Layer) -> Column:
    """The full address field in its parts, for a layer that lacks the separate fields."""
    return layer.text(Meaning.FULL_ADDRESS).map(parse_address)


def _parsed_where_unnamed(layer: Layer, name: Column) -> Column:
    """Beside a field of street names, few addresses need parsing."""
    if not name.codes.any():
        return parsed_addresses(layer)
    rows = np.flatnonzero(name.codes == 0)
    parsed = layer.column(Meaning.FULL_ADDRESS).take(rows).text.map(parse_address)
    codes = np.zeros(len(name), np.int32)
    codes[rows] = parsed.codes
    return Column(codes, parsed.distinct)


def _names(text: Callable[[Meaning], Column]) -> tuple[Column, Column]:
    """The names to go by, and the legacy names."""
    legacy = _whole_name(text, LEGACY_STREET_PARTS, Meaning.LEGACY_STREET_NAME, Meaning.LEGACY_FULL_STREET_NAME)
    return _whole_name(text, STREET_PARTS, Meaning.STREET_NAME, Meaning.FULL_STREET_NAME).otherwise(legacy), legacy


def _whole_name(text: Callable[[Meaning], Column], parts: tuple[Meaning, ...], name: Meaning, full: Meaning) -> Column:
    joined = joined_with_spaces([text(part) for part in parts])
    # A type or a directional alone is no name.
    return Column(joined.codes * text(name).filled, joined.distinct).otherwise(text(full))


def road_name(roads: Layer, row: int) -> str:
    return streets_of(roads).name[row] or tr("Unnamed road")
