"""Matches an ALI extract to the roads and to the points, with the ESN and with the MSAG community as the zone."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...model.arrays import Array, Groups, group_by
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.vocabulary import NUMBER_FIELDS, STREET_FIELDS, Meaning, Role
from ..geocoder import Matches
from ..names.address_parser import suffix_key
from ..points import addresses_of
from ..ranges import Ranges
from ..streets import streets_of
from ..zones import ANYWHERE, Tiers
from .lookup import Lookup, Tally, lookup_of, same_addresses, without_punctuation

ZONE_FIELDS = {"esn": Meaning.ESN, "community": Meaning.MSAG_COMMUNITY}


@dataclass(frozen=True, eq=False)
class AliAddresses:
    """The distinct addresses of an extract, each with its zone. A business with 500 lines is looked up once."""

    layer: Layer
    records: Groups
    ranges: Ranges  # as the file spells them
    plain: Ranges  # without punctuation
    suffix: Column

    def __len__(self) -> int:
        return len(self.ranges)

    @cached_property
    def sizes(self) -> Array:
        return self.records.sizes

    def label(self, address: int) -> str:
        return addresses_of(self.layer).label(self.records.first_row[address])

    def street_name(self, address: int) -> str:
        return streets_of(self.layer).name[self.records.first_row[address]] or ""


@dataclass(frozen=True, eq=False)
class AliMatch:
    """The extract against the roads, or against the points."""

    addresses: AliAddresses
    lookup: Lookup
    statuses: dict[str, Array]  # by kind of zone, then by address: a position in `STATUSES`

    @property
    def fails(self) -> Array:
        """The addresses that are unmatched with either kind of zone."""
        return np.asarray(np.any([status == 0 for status in self.statuses.values()], axis=0))

    def tally(self, zone: str) -> Tally:
        return Tally.of(self.statuses[zone], self.addresses.sizes)

    def tallies(self, zone: str) -> dict[str, Tally]:
        """For each of the extract's ESNs or communities, under its first spelling; "" is for records without one."""
        meaning = ZONE_FIELDS[zone]
        groups = group_by(self.addresses.plain.zones.keys[meaning].codes)
        counts = np.zeros((len(groups.first_row), 3), np.int64)
        np.add.at(counts, (groups.of_row, self.statuses[zone]), self.addresses.sizes)
        names = self.addresses.ranges.zones.text[meaning].take(groups.first_row).tolist()
        tallies = {name or "": Tally(row[1], row[2], row[0]) for name, row in zip(names, counts.tolist())}
        return dict(sorted(tallies.items(), key=lambda item: (item[0].isdigit() and len(item[0]), item[0].casefold())))


@derived
def ali_addresses(ali: Layer) -> AliAddresses:
    addresses = addresses_of(ali)
    every, suffix = addresses.ranges, addresses.suffix.map(suffix_key)
    records = same_addresses(every, suffix)
    ranges = every.take(records.first_row)
    return AliAddresses(ali, records, ranges, without_punctuation(ranges), suffix.take(records.first_row))


def can_match(data: Dataset, role: Role) -> bool:
    """Whether the data has that layer, with the fields that an address needs."""
    layer = data.get(role)
    if layer is None:
        return False
    has_numbers = layer.has(Meaning.FROM_NUMBER) if role is Role.ROADS else any(map(layer.has, NUMBER_FIELDS))
    return has_numbers and any(map(layer.has, STREET_FIELDS))


@derived
def ali_matches(data: Dataset) -> dict[Role, AliMatch]:
    """Against each of the roads and the points that the data has."""
    addresses = ali_addresses(data[Role.ALI])
    roles = [role for role in (Role.ROADS, Role.ADDRESSES) if can_match(data, role)]
    return {role: _match(lookup_of(data, role), addresses) for role in roles}


@derived
def _match(lookup: Lookup, addresses: AliAddresses) -> AliMatch:
    everything = np.arange(len(addresses), dtype=np.int64)
    statuses = {
        zone: _statuses(lookup, holders(lookup, addresses, everything, ((meaning,),)))
        for zone, meaning in ZONE_FIELDS.items()
    }
    return AliMatch(addresses, lookup, statuses)


def holders(lookup: Lookup, addresses: AliAddresses, rows: Array, tiers: Tiers = ANYWHERE) -> Matches:
    """The targets that hold those addresses. A range holds 12½ if it holds 12; a point must have the ½ too."""
    found = lookup.geocoder.match(addresses.plain if len(rows) == len(addresses) else addresses.plain.take(rows), tiers)
    if lookup.suffix is None:
        return found
    same = addresses.suffix.codes_in(lookup.suffix)[rows[found.address]] == lookup.suffix.codes[found.target]
    return Matches(found.address[same], found.target[same], found.size)


def _statuses(lookup: Lookup, found: Matches) -> Array:
    if lookup.points is None or lookup.primary_points is None:
        return np.asarray(np.minimum(found.count, 2))
    points, primary = (
        np.bincount(found.address, counts[found.target], found.size).astype(np.int64)
        for counts in (lookup.points, lookup.primary_points)
    )
    # A building's own point does not tie with those of its units.
    return np.where(primary == 1, 1, np.minimum(points, 2))


def ali_summary(data: Dataset) -> dict[str, Any]:
    """The counts of records, by layer and kind of zone. A layer that the data lacks has none."""
    if Role.ALI not in data:
        return {}
    summary: dict[str, Any] = {str(Role.ROADS): {}, str(Role.ADDRESSES): {}}
    for role, match in ali_matches(data).items():
        summary[str(role)] = {zone: match.tally(zone).as_dict() for zone in ZONE_FIELDS}
    return summary
