"""The streets of some features, without the streets of the same names in other towns."""

from __future__ import annotations

import numpy as np

from ...addressing.streets import streets_of
from ...addressing.zones import ANYWHERE, USUAL, Tiers, Zones, address_tiers, range_tiers
from ...model.arrays import Array, group_by, mask_of
from ...model.column import concatenate
from ...model.graphs import components
from ...model.layer import Layer
from ...model.vocabulary import Role, Side
from .cut import Cut
from .street_names import Name, named, names_of, with_other_names

_Part = tuple[Layer, Array, Side]


def local_streets(features: Cut) -> Cut:
    """Closed under geocoding: with a road come the points that it holds, and with a point the roads that hold it."""
    data = features.whole
    streets = _numbered_streets(features)
    namesakes = named(data, set(streets), Role.ROADS, Role.ADDRESSES)
    parts = [(layer, rows, side) for layer, rows in namesakes.rows if len(rows) for side in _sides(layer)]
    if not parts:
        return features
    # A standard's own zones may cut across the usual ones.
    tiers = USUAL if address_tiers(data.profile) == range_tiers(data.profile) == USUAL else ANYWHERE
    groups = _groups(parts, streets, tiers)
    own = [group[features.masks[layer.key][rows]] for (layer, rows, _), group in zip(parts, groups)]
    is_reached = mask_of(np.concatenate(own), sum(map(len, groups)))
    masks = {layer.key: mask_of(rows[is_reached[group]], len(layer)) for (layer, rows, _), group in zip(parts, groups)}
    return Cut.of(data, masks)


def _numbered_streets(features: Cut) -> dict[Name, int]:
    """One number for all the names that a street goes by."""
    numbers: dict[Name, int] = {}
    for name in names_of(features.rows):
        if name not in numbers:
            numbers.update(dict.fromkeys(with_other_names({name}, features.whole), len(numbers)))
    return numbers


def _sides(layer: Layer) -> list[Side]:
    """A point's fields serve either side."""
    return list(Side) if layer.role is Role.ROADS else [Side.LEFT]


def _groups(parts: list[_Part], streets: dict[Name, int], tiers: Tiers) -> list[Array]:
    """For each part's rows, a number that is shared along one street, within a zone and across a border road."""
    names = concatenate([streets_of(layer).key.take(rows) for layer, rows, _ in parts])
    street = np.array([streets.get(name, -1) for name in names.values], np.int64)[names.codes]
    zones = Zones.of(lambda meaning: concatenate([one.text(meaning, side).take(rows) for one, rows, side in parts]))
    blocks = group_by(street, zones.kinds(tiers))
    examples, their_streets = zones.take(blocks.first_row), street[blocks.first_row]
    links = [examples.pairs(their_streets, examples, their_streets, tiers)]
    by_part = np.split(blocks.of_row, np.cumsum([len(rows) for _, rows, _ in parts[:-1]], dtype=np.int64))
    links += [(by_part[index - 1], by_part[index]) for index, (*_, side) in enumerate(parts) if side is Side.RIGHT]
    group = components(len(examples), *map(np.concatenate, zip(*links)))
    return [group[block] for block in by_part]
