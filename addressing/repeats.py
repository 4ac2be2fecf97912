"""Address points that have the same address, and the same place."""

from __future__ import annotations

import numpy as np

from ..model.arrays import Array, first_equal_rows, group_by
from ..model.derived import derived
from ..model.graphs import components
from ..model.layer import Layer
from ..model.shapes import Shapes
from ..model.vocabulary import NUMBER_FIELDS, Meaning
from .names.address_parser import suffix_key
from .points import addresses_of
from .streets import streets_of
from .subaddresses import has_subaddress, is_primary
from .zones import USUAL, Tiers

SITE_M = 500.0  # as wide as a campus or a farm
_FEWEST_SITES_FOR_A_HABIT = 15
_SHARE_FOR_A_HABIT = 0.002


@derived
def street_addresses(points: Layer) -> Array:
    """A number for each street address, whatever its zone and unit; -1 for a point with no number or no street."""
    addresses = addresses_of(points)
    ranges = addresses.ranges
    keys = ranges.street.codes, ranges.prefix.codes, ranges.low, addresses.suffix.map(suffix_key).codes
    return np.where(ranges.holds_any & ranges.street.filled, group_by(*keys).of_row, -1)


@derived
def sites_share_addresses(points: Layer) -> bool:
    """Whether it is the layer's habit to give a site's buildings or parcels one address, with nothing to part them.

    Judged by the stored name and number, which is cheap enough to do for the whole layer after each edit.
    """
    number = next(filter(points.has, NUMBER_FIELDS), None)
    if number is None or len(points) < 2 * _FEWEST_SITES_FOR_A_HABIT:
        return False
    street, numbers = streets_of(points).key, points.column(number)
    is_bare = ~has_subaddress(points) & ~points.text(Meaning.NUMBER_SUFFIX).filled & is_primary(points)
    rows = np.flatnonzero(is_bare & street.filled & numbers.filled & ~np.isnan(points.placed.xy[:, 0]))
    squares = np.floor(points.placed.xy[rows] / SITE_M).astype(np.int64).T
    first = group_by(street.codes[rows], numbers.codes[rows], *squares)
    apart = (points.placed.xy[rows] != points.placed.xy[rows[first.first_row[first.of_row]]]).any(axis=1)
    return len(np.unique(first.of_row[apart])) >= max(_FEWEST_SITES_FOR_A_HABIT, _SHARE_FOR_A_HABIT * len(points))


def repeated(keys: Array) -> Array:
    """The rows whose key, unless it is negative, another row has too."""
    return np.flatnonzero((keys >= 0) & (np.bincount(keys + 1)[keys + 1] > 1))


def within_zones(points: Layer, rows: Array, keys: Array, tiers: Tiers = USUAL) -> Array:
    """Numbers those rows anew: rows with one key keep one number only if they are in one zone."""
    zones = addresses_of(points).ranges.zones
    kinds = group_by(keys, zones.kinds(tiers)[rows])
    examples, their_keys = zones.take(rows[kinds.first_row]), keys[kinds.first_row]
    one, other = examples.pairs(their_keys, examples, their_keys, tiers)
    return np.asarray(components(len(their_keys), one[one < other], other[one < other])[kinds.of_row])


def spots(points: Layer) -> Array:
    """A number for each position, as stored; -1 for a point that has none."""
    return _spots(points.placed.shapes)


@derived
def _spots(shapes: Shapes) -> Array:
    xy = shapes.first_xy + 0.0
    x, y = (axis.view(np.int64) for axis in np.ascontiguousarray(xy.T))
    return np.where(np.isnan(xy[:, 0]), -1, first_equal_rows(first_equal_rows(x) * len(x) + first_equal_rows(y)))


def mixed(groups: Array, values: Array) -> Array:
    """Which rows are in a group whose rows do not all have the same value."""
    first = first_equal_rows(groups)
    return np.asarray(np.bincount(first, values != values[first], len(first))[first] > 0)
