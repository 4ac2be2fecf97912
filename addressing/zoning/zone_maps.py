"""Polygon layers read as maps of one value, such as the ESN, to hold points and roads against."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ...geometry.boundaries.covers import has_polygons
from ...geometry.boundaries.territory import in_territory
from ...geometry.containment import polygons_at
from ...geometry.polygon_index import Holders
from ...model.arrays import Array
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.vocabulary import Meaning, Role
from ..zones import zone_key

# Beside the codes of a map's values:
UNKNOWN = 0  # no value, or a place about which the map says nothing
MIXED = -1  # a place in polygons that disagree
UNINCORPORATED = -2
FOREIGN = -3  # a value that no polygon has

SOURCES = {
    Meaning.ESN: (Role.ESZ, Role.COMBINED_SERVICES),
    Meaning.MSAG_COMMUNITY: (Role.MSAG_COMMUNITY, Role.ESZ),
    Meaning.MUNICIPALITY: (Role.MUNICIPALITY,),
    Meaning.COUNTY: (Role.COUNTY,),
    Meaning.STATE: (Role.STATE, Role.COUNTY),
    Meaning.UNINCORPORATED_COMMUNITY: (Role.UNINCORPORATED_COMMUNITY,),
    Meaning.POSTAL_CODE: (Role.POSTAL,),
    Meaning.POSTAL_COMMUNITY: (Role.POSTAL,),
}
SOURCE_ROLES = tuple(dict.fromkeys(role for roles in SOURCES.values() for role in roles))

_KIND_OF_PLACE = re.compile(r"^(?:city|town|village|borough|county) of |, (?:city|town|village) of$| parish$")
_SHORT_WORDS = {"saint": "st", "mount": "mt", "fort": "ft"}
_NO_MUNICIPALITY = "unincorporated"


@lru_cache(maxsize=2**14)
def value_key(meaning: Meaning, text: str) -> str:
    """What a polygon's spelling of a zone shares with a point's: City of St. Paul is Saint Paul."""
    key = zone_key(meaning, text)
    if meaning in (Meaning.ESN, Meaning.POSTAL_CODE):
        return "" if key == "0" else key
    if meaning is Meaning.MUNICIPALITY and key.startswith("uninc"):
        return _NO_MUNICIPALITY
    words = _KIND_OF_PLACE.sub("", key).replace(".", "").split()
    return " ".join(_SHORT_WORDS.get(word, word) for word in words)


@dataclass(frozen=True, eq=False)
class ZoneMap:
    layer: Layer
    meaning: Meaning

    @cached_property
    def keys(self) -> Column:
        return self.layer.text(self.meaning).map(lambda text: value_key(self.meaning, text))

    @cached_property
    def codes(self) -> Array:
        """By polygon."""
        return self.codes_of(self.layer.text(self.meaning))

    @property
    def has_open_country(self) -> bool:
        """Whether a place in no polygon is unincorporated, and not in a gap."""
        return self.layer.role is Role.MUNICIPALITY

    def codes_of(self, text: Column) -> Array:
        """Each row's value as a code of this map, or else UNKNOWN, UNINCORPORATED or FOREIGN."""
        numbering = {**self.keys.numbering, "": UNKNOWN, _NO_MUNICIPALITY: UNINCORPORATED}
        codes = [UNKNOWN, *(numbering.get(value_key(self.meaning, value), FOREIGN) for value in text.values[1:])]
        return np.asarray(np.array(codes, np.int32)[text.codes])

    @cached_property
    def texts(self) -> dict[int, str]:
        """By code, as a polygon spells it."""
        return self.layer.text(self.meaning).first_in_groups(self.codes)

    def at(self, xy: Array, holders: Holders | None = None) -> Array:
        """The code of each place, or else UNKNOWN, MIXED or UNINCORPORATED."""
        holders = polygons_at(self.layer, xy) if holders is None else holders
        codes = holders.agreed(self.codes, UNINCORPORATED if self.has_open_country else UNKNOWN, MIXED)
        codes[np.isnan(xy[:, 0])] = UNKNOWN
        return codes

    def contradicts(self, data: Dataset, xy: Array, claimed: Array, holders: Holders | None = None) -> Array:
        """Whether each place is surely not in the zone that is claimed for it. Gaps and the outside say nothing."""
        holders = polygons_at(self.layer, xy) if holders is None else holders
        found = self.at(xy, holders)
        wrong = (claimed != found) & (claimed != UNKNOWN) & (found != UNKNOWN)
        # Out in the country, a name that the layer lacks may be the county's, or a town's that was not drawn.
        wrong &= (claimed != FOREIGN) | (found != UNINCORPORATED)
        mixed = np.flatnonzero(wrong & (found == MIXED))
        place, polygon = holders.pairs(mixed)
        wrong[mixed[place[(self.codes[polygon] == claimed[mixed[place]]) | (self.codes[polygon] == UNKNOWN)]]] = False
        wrong[wrong] = in_territory(data, xy[wrong])
        return np.asarray(wrong)

    def is_near(self, xy: Array, claimed: Array, distance: float) -> Array:
        """Whether each place is within about that distance of the zone that is claimed for it."""
        around = distance * np.exp(2j * np.pi * np.arange(8, dtype=np.int64) / 8).view(float).reshape(-1, 2)
        probes = (xy[:, None] + around).reshape(-1, 2)
        found = polygons_at(self.layer, probes).agreed(self.codes, UNINCORPORATED, MIXED).reshape(-1, len(around))
        claimed = np.where((claimed == FOREIGN) & self.has_open_country, UNINCORPORATED, claimed)
        return np.asarray((found == claimed[:, None]).any(axis=1))


def zone_map(data: Dataset, meaning: Meaning) -> ZoneMap | None:
    """The first layer that maps that value."""
    layers = (layer for role in SOURCES[meaning] for layer in data.with_roles(role) if has_polygons(layer))
    return next((found for layer in layers if (found := _zone_map(layer, meaning)).keys.filled.any()), None)


@derived
def _zone_map(layer: Layer, meaning: Meaning) -> ZoneMap:
    return ZoneMap(layer, meaning)
