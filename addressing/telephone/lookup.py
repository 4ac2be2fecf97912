"""The roads and the points, as an MSAG or an ALI extract names them.

Telephone databases hold no punctuation, so here O'Brien is OBRIEN and Ak-Chin is AK CHIN (Arizona's chapter 4.1).
Nor do they hold accents, and each writes numbered streets in its own way.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...model.arrays import Array, Groups, group_by
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Role
from ..geocoder import Geocoder, Names, own_and_legacy_names, road_names
from ..names.address_parser import suffix_key
from ..names.plain_spelling import plain_key, plain_text
from ..number_readings import counted_through, with_prefix
from ..numbers import LEADING_ZERO
from ..points import addresses_of
from ..ranges import NUMBER_LIMIT, Ranges
from ..sides import sides_of
from ..streets import streets_of
from ..subaddresses import UNIT_PARTS, is_primary
from ..zones import Tiers, Zones

MATCH_RATE = Setting("match_rate_percent", 98.0, "The share of MSAG and ALI records that must match the map.")
BARE_ESNS = Setting("report_esns_without_zeros", False, "Whether the ALI report counts ESN 022 under 22.")
PLAN_DAYS = Setting(
    "improvement_plan_days", 0, "Within how many days a match rate under the mark calls for a written plan. 0 for none."
)

SAME_ZONE: Tiers = ((Meaning.ESN,), (Meaning.MSAG_COMMUNITY,))
MATCHED, TIED, UNMATCHED = "matched", "tied", "unmatched"
STATUSES = (UNMATCHED, MATCHED, TIED)  # by the number of matches


@dataclass(frozen=True, eq=False)
class Lookup:
    """Arrays by target: a road side, or all the points that have one address."""

    layer: Layer
    row: Array  # in the layer
    ranges: Ranges  # as the layer spells them
    geocoder: Geocoder  # without punctuation
    suffix: Column | None = None  # these three are for points
    points: Array | None = None
    primary_points: Array | None = None

    def street_name(self, target: int) -> str:
        return streets_of(self.layer).name[self.row[target]] or ""

    def counted_through(self, streets: Collection[str]) -> Lookup:
        """With 35-11 as 3511 on those streets, which are given in plain spelling."""
        names = [Names(one.target, counted_through(one.ranges, streets)) for one in self.geocoder.names]
        return replace(self, geocoder=Geocoder(names)) if streets else self


@dataclass(frozen=True)
class Tally:
    matched: int
    tied: int
    unmatched: int

    @classmethod
    def of(cls, statuses: Array, weights: Array | None = None) -> Tally:
        """From positions in `STATUSES`."""
        unmatched, matched, tied = map(int, np.bincount(statuses, weights, len(STATUSES)))
        return cls(matched, tied, unmatched)

    @property
    def records(self) -> int:
        return self.matched + self.tied + self.unmatched

    def share(self, count: int) -> float | None:
        return 100 * count / self.records if self.records else None

    @property
    def rate(self) -> float | None:
        """The percentage that is matched or tied."""
        return self.share(self.matched + self.tied)

    def rounded_rate(self, mark: float) -> float | None:
        """To Arizona's two decimals. A rate just short of the mark never reads as the mark."""
        if self.rate is None:
            return None
        return round(min(self.rate, mark - 0.01) if self.short_of(mark) else self.rate, 2)

    def short_of(self, mark: float) -> int:
        """How many more records must match to reach that percentage."""
        return max(0, int(np.ceil(self.records * mark / 100 - 1e-9)) - self.matched - self.tied)

    def as_dict(self) -> dict[str, int]:
        return {"records": self.records, MATCHED: self.matched, TIED: self.tied, UNMATCHED: self.unmatched}


def without_punctuation(ranges: Ranges) -> Ranges:
    """As a telephone database can hold them: in plain spelling, and with no leading zero."""
    zones, community = ranges.zones, ranges.zones.text[Meaning.MSAG_COMMUNITY]
    if any(plain_text(text) != text for text in community.values[1:]):
        zones = Zones.of({**zones.text, Meaning.MSAG_COMMUNITY: community.map(plain_text)}.__getitem__)
    prefix = with_prefix(ranges.prefix, ranges.prefix.is_among([LEADING_ZERO]), None)
    return replace(ranges, street=ranges.street.map(plain_key), prefix=prefix, zones=zones)


def unpunctuated_streets(keys: Collection[str]) -> dict[str, str]:
    """Each of those keys that is matched under another, with that one."""
    return {key: plain for key in keys if (plain := plain_key(key)) != key}


def _plain_geocoder(names: Sequence[Names]) -> Geocoder:
    return Geocoder([Names(one.target, without_punctuation(one.ranges)) for one in names])


def lookup_of(data: Dataset, role: Role) -> Lookup:
    return _road_lookup(data) if role is Role.ROADS else _point_lookup(data[role])


@derived
def _road_lookup(data: Dataset) -> Lookup:
    sides = sides_of(data)
    return Lookup(sides.roads, sides.row, sides.ranges, _plain_geocoder(road_names(data)))


@derived
def _point_lookup(points: Layer) -> Lookup:
    """A tower's 5,000 units are one target, so they cost no more than one house."""
    addresses, legacy = addresses_of(points), streets_of(points).legacy_key
    every, suffix = addresses.ranges, addresses.suffix.map(suffix_key)
    same = same_addresses(every, legacy, suffix)
    rows = same.first_row
    ranges = every.take(rows)
    is_unit = np.any([points.text(part).filled for part in UNIT_PARTS], axis=0)
    primaries = np.bincount(same.of_row[is_primary(points) & ~is_unit], minlength=len(rows))
    geocoder = _plain_geocoder(own_and_legacy_names(ranges, legacy.take(rows)))
    return Lookup(points, rows, ranges, geocoder, suffix.take(rows), same.sizes, primaries)


def same_addresses(ranges: Ranges, *others: Column) -> Groups:
    """Numbered street by street with rising numbers, in which order they are looked up in half the time."""
    columns = (ranges.street, *(ranges.zones.keys[tier[0]] for tier in SAME_ZONE), ranges.prefix, *others)
    places = group_by(*(column.codes for column in columns)).of_row
    _, first_row, of_row = np.unique(places * NUMBER_LIMIT + ranges.low, return_index=True, return_inverse=True)
    return Groups(of_row, first_row)


def zone_name(zones: Zones, row: int) -> str:
    """ESN 007, ASHWICK."""
    esn, community = (zones.text[tier[0]][row] for tier in SAME_ZONE)
    return ", ".join(filter(None, (esn and f"ESN {esn}", community)))


def zone_order(zones: Zones, rows: Array) -> list[Array]:
    """Costs that choose among targets by their zones' names, and so not by the order of the rows."""
    return [zones.text[tier[0]].ranks[rows] for tier in SAME_ZONE]


def with_zone(text: str, zones: Zones, row: int) -> str:
    zone = zone_name(zones, row)
    return f"{text} ({zone})" if zone else text


def plan_sentence(data: Dataset) -> str:
    """What the standard asks for where the ALI extract's match rate is too low; empty if nothing."""
    days = data.setting(PLAN_DAYS)
    return tr("A written GIS improvement plan is due within {days} days.").format(days=days) if days else ""
