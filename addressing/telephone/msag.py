"""The ranges of an MSAG, and the numbers on the map that an MSAG should hold."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import RANGE_ENDS, Meaning, Role
from ..names.address_parser import suffix_key
from ..number_readings import with_prefix
from ..number_runs import Runs
from ..numbers import HYPHENATED, hyphenated
from ..points import geocoded_points, matched_numbers
from ..ranges import Ranges, is_address_number, parities_held, parity_flags
from ..sides import by_side, is_no
from ..streets import streets_of
from ..zones import Zones
from .ali import can_match
from .lookup import lookup_of, with_zone

MSAG_SOURCE = Setting("msag_source", "roads", "What the MSAG is compared with: `roads`, or primary `addresses`.")
BLOCK_SIZE = Setting(
    "msag_block_size", 100, "The numbers in a block. An MSAG range may span unused numbers, but not a whole block."
)


def msag_source(data: Dataset) -> Role:
    return Role(data.setting(MSAG_SOURCE))


@derived
def msag_ranges(msag: Layer) -> Ranges:
    ends = msag.column(Meaning.FROM_NUMBER).numbers, msag.column(Meaning.TO_NUMBER).numbers
    has_range = is_address_number(np.maximum(*ends)) & (np.minimum(*ends) >= 0)
    low, high = (np.where(has_range, extreme(*ends), 0).astype(np.int64) for extreme in (np.fmin, np.fmax))
    flag = parity_flags(msag.text(Meaning.PARITY))
    odd, even = parities_held(low, high, flag)
    # MSAGs round their ends (0–100 odd), and it is the flag that the telephone company goes by.
    is_odd, is_even = (flag.test(letter.__eq__) & (low < high) for letter in "OE")
    odd, even = (odd | is_odd) & ~is_even & has_range, (even | is_even) & ~is_odd & has_range
    prefix = msag.text(Meaning.NUMBER_PREFIX).map(suffix_key)
    ranges = Ranges(streets_of(msag).key, prefix, np.maximum(low, 1), high, odd, even, Zones.of(msag.text))
    return replace(ranges, prefix=with_prefix(prefix, _are_in_blocks(msag), HYPHENATED))


def _are_in_blocks(msag: Layer) -> Array:
    return msag.column(Meaning.NUMBER_PREFIX).is_among([HYPHENATED])


def row_label(msag: Layer, row: int) -> str:
    """100–199 MAIN ST (ESN 007, ASHWICK)."""
    ranges = msag_ranges(msag)
    low, high = (int(msag.column(end).numbers[row]) for end in RANGE_ENDS)
    prefix = msag.text(Meaning.NUMBER_PREFIX)[row]
    span = f"{hyphenated(low)}–{hyphenated(high)}" if ranges.prefix[row] == HYPHENATED else f"{low}–{high}"
    parts = (prefix, span, streets_of(msag).name[row])
    return with_zone(" ".join(filter(None, parts)), ranges.zones, row)


@derived
def ranges_for_msag(data: Dataset, source: Role) -> Ranges:
    """By target of the source's lookup. One that is not meant for the MSAG holds nothing."""
    lookup = lookup_of(data, source)
    ranges = lookup.ranges
    if lookup.primary_points is not None:
        wanted = (lookup.primary_points > 0) & ~lookup.layer.text(Meaning.IN_MSAG).test(is_no)[lookup.row]
    else:
        wanted = ~by_side(lookup.layer, Meaning.IN_MSAG).test(is_no)
        ranges = _narrowed_to_points(data, ranges, by_side(lookup.layer, Meaning.VALIDATION).test(is_no))
    wanted &= ranges.street.filled & (ranges.low <= ranges.high)
    return replace(ranges, odd=ranges.odd & wanted, even=ranges.even & wanted)


def _narrowed_to_points(data: Dataset, ranges: Ranges, narrowed: Array) -> Ranges:
    """On a side that is not for validation, only the addresses that have a point are valid."""
    if not narrowed.any():
        return ranges
    low, high = ranges.high + 1, ranges.low - 1
    if can_match(data, Role.ADDRESSES):
        found = geocoded_points(data)
        numbers = matched_numbers(data)[found.address]
        np.minimum.at(low, found.target, numbers)
        np.maximum.at(high, found.target, numbers)
    return replace(ranges, low=np.where(narrowed, low, ranges.low), high=np.where(narrowed, high, ranges.high))


def runs_of(ranges: Ranges, of_rows: bool) -> Runs:
    """The numbers of MSAG rows, or else of targets on the map."""
    own, none = np.arange(len(ranges), dtype=np.int64), np.full(len(ranges), -1, np.int64)
    row, target = (own, none) if of_rows else (none, own)
    return Runs.of(row, target, ranges.low, ranges.high, ranges.odd, ranges.even)


def spans_a_block(below: Array, above: Array, size: int) -> Array:
    """Whether a whole block lies between two numbers that are in use."""
    return np.asarray(above // max(size, 1) - below // max(size, 1) > 1)
