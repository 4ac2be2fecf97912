"""Address points (and telephone records) as addresses, and the sides that hold them."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..geometry.lines import as_complex, lines_of
from ..model.arrays import Array, best_in_group, join
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.layer import Layer
from ..model.text import as_text
from ..model.vocabulary import Meaning, Role
from .geocoder import Matches, road_geocoder
from .names.address_parser import parse_address, suffix_key
from .numbers import Numbers
from .one_layer_parts import parts_on_one_layer
from .ranges import Ranges
from .sides import sides_of
from .streets import parsed_addresses, streets_of
from .zones import Zones

_MAY_HAVE_A_SUFFIX = re.compile(r" *\d+(?:[^\d ]| +(?:\d/\d|[¼-¾]|[A-DR] ))", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Addresses:
    """Arrays by row of the layer."""

    layer: Layer
    prefix: Column  # text
    number: Array  # floats: NaN for none
    suffix: Column  # text
    ranges: Ranges  # each holds its own number

    def label(self, row: int) -> str:
        """The address without its unit, to show: 1263 1/2 Oak Street."""
        number = "" if np.isnan(self.number[row]) else as_text(float(self.number[row]))
        return " ".join(filter(None, (self.prefix[row], number, self.suffix[row], streets_of(self.layer).name[row])))


@derived
def addresses_of(layer: Layer) -> Addresses:
    stored = next((meaning for meaning in (Meaning.NUMBER, Meaning.FULL_NUMBER) if layer.has(meaning)), None)
    if stored:
        numbers = Numbers.of(layer.column(stored))
    else:
        numbers = Numbers.of_parsed(parsed_addresses(layer).map(lambda address: address.number))
    prefix = layer.text(Meaning.NUMBER_PREFIX).otherwise(numbers.prefix)
    suffix = layer.text(Meaning.NUMBER_SUFFIX).otherwise(numbers.suffix)
    if stored and layer.has(Meaning.FULL_ADDRESS) and not layer.has(Meaning.NUMBER_SUFFIX):
        suffix = suffix.otherwise(_suffixes_in_full_addresses(layer, numbers.whole))
    ranges = Ranges.of_numbers(streets_of(layer).key, prefix.map(suffix_key), numbers.whole, Zones.of(layer.text))
    return Addresses(layer, prefix, numbers.whole, suffix, ranges)


def _suffixes_in_full_addresses(layer: Layer, number: Array) -> Column:
    """With no field for it, the A of 103A is kept only in the full address."""
    whole = layer.column(Meaning.FULL_ADDRESS)
    rows = np.flatnonzero(whole.test(lambda text: _MAY_HAVE_A_SUFFIX.match(str(text))))
    found = Numbers.of_parsed(whole.take(rows).text.map(lambda text: parse_address(text).number))
    codes = np.zeros(len(layer), np.int32)
    codes[rows] = found.suffix.codes * (found.whole == number[rows])
    return Column(codes, found.suffix.distinct)


@derived
def geocoded_points(data: Dataset) -> Matches:
    """The sides that hold each address point."""
    points = data[Role.ADDRESSES]
    matches = road_geocoder(data).match(addresses_of(points).ranges, legacy_street=streets_of(points).legacy_key)
    omitted = parts_on_one_layer(data)
    return _on_nearest_streets(data, matches) if omitted and omitted.recorded_on is Role.ROADS else matches


def _on_nearest_streets(data: Dataset, matches: Matches) -> Matches:
    """Where the points have no quadrant, a point's place says whether it is on NE or on SW Main Street."""
    sides, tied = sides_of(data), np.flatnonzero(matches.count[matches.address] > 1)
    point, side = matches.address[tied], matches.target[tied]
    places = as_complex(data[Role.ADDRESSES].placed.xy[point])
    distance = lines_of(sides.roads).project(sides.row[side], places).distance
    street = sides.ranges.street.take(side).ranks
    best = best_in_group(point, distance.round(2), street)
    nearest = np.zeros(matches.size, street.dtype)
    nearest[point[best]] = street[best]
    dropped = tied[(street != nearest[point]) & np.isfinite(distance)]
    return Matches(np.delete(matches.address, dropped), np.delete(matches.target, dropped), matches.size)


@derived
def addresses_on_sides(data: Dataset) -> Array:
    """How many address points each side holds."""
    return np.bincount(geocoded_points(data).target, minlength=len(sides_of(data)))


@derived
def addresses_on_roads(data: Dataset) -> Array:
    return np.asarray(addresses_on_sides(data).reshape(2, -1).sum(axis=0))


@derived
def ties(data: Dataset) -> tuple[Array, Array, Array]:
    """Each address point that several sides hold, once with each pair of them (see `RoadSides.original`)."""
    matches = geocoded_points(data)
    tied = np.flatnonzero(matches.count[matches.address] > 1)
    if len(tied):
        tied = tied[sides_of(data).original[matches.target[tied]] == matches.target[tied]]
    one, other = join(matches.address[tied], matches.address[tied])
    one, other = tied[one[one < other]], tied[other[one < other]]
    return matches.address[one], matches.target[one], matches.target[other]
