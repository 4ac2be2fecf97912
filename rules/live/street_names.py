"""Which names make one street, and the roads, points and telephone records that have them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Optional

import numpy as np

from ...addressing.geocoder import linked_roads
from ...addressing.names.spelling import lookalikes
from ...addressing.one_layer_parts import parts_on_one_layer
from ...addressing.streets import inline_alias_keys, streets_of
from ...addressing.telephone.lookup import unpunctuated_streets
from ...model.arrays import Array, group_by
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.vocabulary import TELEPHONE_ROLES, Role
from .cut import CUT_ROLES, Cut

Name = Optional[str]  # a street's key; the features without a name count as one street
_Pair = tuple[Name, Name]


def names_of(features: Iterable[tuple[Layer, Array]]) -> set[Name]:
    return {name for layer, rows in features for name in streets_of(layer).key.take(rows).tolist()}


def named(data: Dataset, names: set[Name], *roles: Role) -> Cut:
    """The features that have those names, in the layers of those roles or else in all that are cut."""
    layers = data.with_roles(*roles or CUT_ROLES)
    return Cut.of(data, {layer.key: streets_of(layer).key.is_among(names) for layer in layers})


def with_other_names(names: set[Name], *versions: Dataset) -> set[Name]:
    """Those names and all that their streets go by, however many legacy names and aliases lie between."""
    found, waiting = set(names), list(names)
    while waiting:
        name = waiting.pop()
        others = {other for data in versions for other in _other_names(data).get(name, ())} - found
        found |= others
        waiting += others
    return found


def mistaken_for(data: Dataset, names: set[Name]) -> set[Name]:
    """The streets of telephone records that the map lacks, and that may be meant as one of those."""
    unknown = _not_on_the_map(data)
    return set(lookalikes(filter(None, names), unknown)) if unknown else set()


def meant_by(data: Dataset, names: set[Name]) -> set[Name]:
    """The streets that those names may stand for, where a telephone record has one that the map lacks."""
    unknown = _not_on_the_map(data) & names
    if not unknown:
        return set()
    known = {*_other_names(data), *(name for one in _map_layers(data) for name in _in_use(streets_of(one).key))}
    return set(lookalikes(filter(None, unknown), filter(None, known)))


def _map_layers(data: Dataset) -> list[Layer]:
    return data.with_roles(Role.ROADS, Role.ADDRESSES)


@derived
def _not_on_the_map(data: Dataset) -> set[str]:
    """Those that the roads or the points lack."""
    listed = [_in_use(streets_of(layer).key) for layer in data.with_roles(*TELEPHONE_ROLES)]
    unknown = {name for names in listed for one in _map_layers(data) for name in names - _in_use(streets_of(one).key)}
    return unknown | set(unpunctuated_streets(unknown).values())


@derived
def _in_use(names: Column) -> set[str]:
    return set(names.take(np.flatnonzero(names.codes)).values[1:])


@derived
def _other_names(data: Dataset) -> dict[Name, set[Name]]:
    pairs = {pair for layer in data.with_roles(*CUT_ROLES) for pair in _legacy_names(layer)} | _aliases(data)
    if omitted := parts_on_one_layer(data):
        pairs.update(omitted.pairs)
    if data.with_roles(*TELEPHONE_ROLES):
        pairs.update(unpunctuated_streets({name for pair in pairs for name in pair if name}).items())
        pairs.update(pair for layer in data.with_roles(*CUT_ROLES) for pair in _unpunctuated(streets_of(layer).key))
    others = defaultdict(set)
    for one, other in pairs:
        others[one].add(other)
        others[other].add(one)
    return dict(others)


@derived
def _legacy_names(layer: Layer) -> set[_Pair]:
    own, legacy = streets_of(layer).key, streets_of(layer).legacy_key
    rows = np.flatnonzero(legacy.filled & (legacy.codes_in(own) != own.codes))
    rows = rows[group_by(own.codes[rows], legacy.codes[rows]).first_row]
    return set(zip(own.take(rows).tolist(), legacy.take(rows).tolist()))


def _aliases(data: Dataset) -> set[_Pair]:
    pairs: set[_Pair] = set()
    for aliases in data.with_roles(Role.ALIASES) if Role.ROADS in data else ():
        alias, road = linked_roads(aliases, data[Role.ROADS])
        keys = streets_of(aliases).key.take(alias).tolist(), streets_of(data[Role.ROADS]).key.take(road).tolist()
        pairs.update(pair for pair in zip(*keys) if pair[0])
    for roads in data.with_roles(Role.ROADS):
        for inline in inline_alias_keys(roads):
            rows = np.flatnonzero(inline.filled)
            pairs.update(zip(inline.take(rows).tolist(), streets_of(roads).key.take(rows).tolist()))
    return pairs


@derived
def _unpunctuated(names: Column) -> list[_Pair]:
    return list(unpunctuated_streets(names.values[1:]).items())
