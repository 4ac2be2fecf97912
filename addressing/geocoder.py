"""The dual-range geocoder that the rules and the algorithms share: which sides hold an address."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..model.arrays import Array, join
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.layer import Layer
from ..model.vocabulary import Meaning, Role
from .number_readings import other_readings
from .one_layer_parts import parts_on_one_layer
from .ranges import Ranges, shared_numbers
from .sides import sides_of
from .streets import inline_alias_keys, streets_of
from .zones import USUAL, Tiers


@dataclass(frozen=True, eq=False)
class Matches:
    """Pairs of an address and a target that holds it, in the order of the addresses."""

    address: Array
    target: Array
    size: int  # how many addresses were looked up

    @cached_property
    def count(self) -> Array:
        """For each address: 0 is unmatched, 1 is matched, and more is tied."""
        return np.bincount(self.address, minlength=self.size)

    def targets_of(self, address: int) -> Array:
        return self.target[np.searchsorted(self.address, address) : np.searchsorted(self.address, address, "right")]


@dataclass(frozen=True, eq=False)
class Names:
    """Targets under one kind of name. A target may be there several times, or not at all."""

    target: Array
    ranges: Ranges


@dataclass(frozen=True, eq=False)
class Geocoder:
    """Looks addresses up under each kind of name in turn, so that an alias never ties with a road's own name."""

    names: Sequence[Names]

    def match(self, addresses: Ranges, tiers: Tiers = USUAL, legacy_street: Column | None = None) -> Matches:
        """`legacy_street` gives the addresses a second name, to try where the first finds nothing."""
        found: list[tuple[Array, Array]] = [(np.empty(0, np.intp), np.empty(0, np.intp))]
        unmatched = addresses.holds_any
        for names, rows, wanted in self._searches(addresses, unmatched, tiers, legacy_street):
            shared = shared_numbers(names.ranges, wanted, tiers)
            found.append((rows[shared.second], names.target[shared.first]))
            unmatched[rows[shared.second]] = False
        address, target = (np.concatenate(column) for column in zip(*found))
        span = int(target.max(initial=0)) + 1
        pairs = np.unique(address * span + target)
        return Matches(pairs // span, pairs % span, len(addresses))

    def _searches(
        self, addresses: Ranges, unmatched: Array, tiers: Tiers, legacy_street: Column | None
    ) -> Iterator[tuple[Names, Array, Ranges]]:
        """Each time with the rows that are `unmatched` by then."""
        for street in (addresses.street, *(() if legacy_street is None else (legacy_street,))):
            for names in self.names:
                rows = np.flatnonzero(unmatched & street.filled)
                if not len(rows) or not len(names.target):
                    continue
                if len(rows) == len(addresses):  # what is known about their zones is kept for the next caller
                    wanted = replace(addresses, street=street)
                else:
                    wanted = addresses.take(rows, street.take(rows))
                yield names, rows, wanted
                if addresses.prefix.codes.any() or names.ranges.prefix.codes.any():
                    rows = rows[unmatched[rows]]
                    for some, read in other_readings(addresses.take(rows, street.take(rows)), names.ranges, tiers):
                        if len(left := np.flatnonzero(unmatched[rows[some]])):
                            yield names, rows[some[left]], read.take(left)


def own_and_legacy_names(ranges: Ranges, legacy_street: Column) -> list[Names]:
    renamed = np.flatnonzero(legacy_street.filled & (legacy_street.codes_in(ranges.street) != ranges.street.codes))
    return [
        Names(np.arange(len(ranges), dtype=np.int64), ranges),
        Names(renamed, ranges.take(renamed, legacy_street.take(renamed))),
    ]


@derived
def road_geocoder(data: Dataset) -> Geocoder:
    """For the address points. Its targets are the sides in `sides_of(data)`."""
    omitted = parts_on_one_layer(data)
    if omitted is None:
        return Geocoder(road_names(data))
    ranges = sides_of(data).ranges
    # A road that has the points' very name is no likelier than one that has the part too.
    pairs = sorted({*omitted.pairs, *((name, name) for name, _ in omitted.pairs)})
    on_points, on_roads = (Column.of(keys) for keys in zip(*pairs))
    pair, targets = join(on_roads.codes_in(ranges.street), ranges.street.codes)
    return Geocoder([Names(targets, ranges.take(targets, on_points.take(pair))), *road_names(data)])


@derived
def road_names(data: Dataset) -> list[Names]:
    """The sides under their own names, their legacy names and their aliases."""
    sides = sides_of(data)
    names = own_and_legacy_names(sides.ranges, streets_of(sides.roads).legacy_key.take(sides.row))
    for aliases in data.with_roles(Role.ALIASES):
        alias, road = linked_roads(aliases, sides.roads)
        targets = np.concatenate([road, sides.opposite(road)])
        names.append(Names(targets, sides.ranges.take(targets, streets_of(aliases).key.take(np.tile(alias, 2)))))
    for keys in inline_alias_keys(sides.roads):
        targets = np.flatnonzero(keys.filled[sides.row])
        names.append(Names(targets, sides.ranges.take(targets, keys.take(sides.row[targets]))))
    return names


def road_ids(roads: Layer) -> Column:
    """What other layers store to point at a road."""
    return roads.text(Meaning.SEGMENT_ID if roads.has(Meaning.SEGMENT_ID) else Meaning.ID)


def linked_roads(layer: Layer, roads: Layer) -> tuple[Array, Array]:
    """Pairs of a row of the layer and a road that its link field names."""
    ids = road_ids(roads)
    links = layer.text(Meaning.ROAD_LINK).codes_in(ids)
    return join(np.where(links > 0, links, -1), ids.codes)
