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
from .number_readings import numbers_in, with_prefix
from .numbers import LEADING_ZERO, Numbers, block_of, has_leading_zero, leading_zeros_count
from .one_layer_parts import parts_on_one_layer
from .ranges import Ranges
from .sides import sides_of
from .streets import parsed_addresses, streets_of
from .zones import Zones, is_local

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
        """The address without its unit, to show: 1263 1/2 Oak Street, 34-01 Quill Avenue."""
        prefix = self.ranges.prefix[row]
        if not prefix or np.isnan(self.number[row]):
            return self.finding_value(row)
        written = _stored_numbers(self.layer).text[row]
        if not written or self.layer.text(Meaning.NUMBER_PREFIX)[row]:
            if not block_of(prefix) and prefix != LEADING_ZERO:
                return self.finding_value(row)
            number = int(self.number[row])
            written = f"{prefix}-{number:02d}" if block_of(prefix) else f"{prefix}{number}"
        suffix = "" if written.endswith(self.suffix[row] or "") else self.suffix[row]
        return " ".join(filter(None, (written, suffix, streets_of(self.layer).name[row])))

    def finding_value(self, row: int) -> str:
        """Its parts with spaces between them. An exception lapses if this changes."""
        stored = float(self.number.item(row))
        number = "" if stored != stored else as_text(stored)
        return " ".join(filter(None, (self.prefix[row], number, self.suffix[row], streets_of(self.layer).name[row])))


@derived
def addresses_of(layer: Layer) -> Addresses:
    has_field = layer.has(Meaning.NUMBER) or layer.has(Meaning.FULL_NUMBER)
    if has_field:
        numbers = Numbers.of(_stored_numbers(layer))
    else:
        numbers = Numbers.of_parsed(parsed_addresses(layer).map(lambda address: address.number))
    prefix = layer.text(Meaning.NUMBER_PREFIX).otherwise(numbers.prefix)
    suffix = layer.text(Meaning.NUMBER_SUFFIX).otherwise(numbers.suffix)
    if has_field and layer.has(Meaning.FULL_ADDRESS) and not layer.has(Meaning.NUMBER_SUFFIX):
        suffix = suffix.otherwise(_suffixes_in_full_addresses(layer, numbers.whole))
    keys = with_prefix(prefix.map(suffix_key), points_below_zero(layer) & ~prefix.filled, LEADING_ZERO)
    ranges = Ranges.of_numbers(streets_of(layer).key, keys, numbers.whole, Zones.of(layer.text, is_local(layer)))
    return Addresses(layer, prefix, numbers.whole, suffix, ranges)


def _stored_numbers(layer: Layer) -> Column:
    return layer.column(Meaning.NUMBER if layer.has(Meaning.NUMBER) else Meaning.FULL_NUMBER)


def points_below_zero(layer: Layer) -> Array:
    """Those whose number, such as 0151, is another than 151."""
    return (
        has_leading_zero(_written_numbers(layer)) if zeros_count_in_numbers(layer.whole) else np.zeros(len(layer), bool)
    )


@derived
def zeros_count_in_numbers(layer: Layer) -> bool:
    return leading_zeros_count(_written_numbers(layer), _written_numbers(layer))


@derived
def _written_numbers(layer: Layer) -> Column:
    if layer.has(Meaning.NUMBER) or layer.has(Meaning.FULL_NUMBER):
        return _stored_numbers(layer)
    return layer.text(Meaning.FULL_ADDRESS).map(lambda text: text.partition(" ")[0])


@derived
def matched_numbers(data: Dataset) -> Array:
    """Each point's number as the side that holds it counts: 3511 for 35-11 in Queens, and 912 for 912-914."""
    addresses = addresses_of(data[Role.ADDRESSES]).ranges
    if not addresses.prefix.codes.any():
        return addresses.low
    matches, numbers = geocoded_points(data), addresses.low.copy()
    numbers[matches.address] = numbers_in(addresses, matches.address, sides_of(data).ranges, matches.target)
    return numbers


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
