"""What a layer's sound ranges look like, and so how much each oddity counts against a reading."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...addressing.density import MAX_ADDRESSES_PER_MILE
from ...addressing.ranges import NUMBER_LIMIT, is_address_number
from ...addressing.sides import range_ends
from ...addressing.streets import streets_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.plane import METERS_PER_MILE
from ...model.vocabulary import Role, Side
from ...standards.conventions import EVEN_SIDE, RANGE_KIND, RANGES_RISE, SIDES_KEEP_PARITY, RangeKind
from .readings import LEFT, RIGHT

POTENTIAL_LEEWAY = 2.5  # potential ranges are allotted by the block, however short it is
_PRIOR_CASES = 4  # a small layer is drawn toward even odds
_STRONGEST = 4


class Odds(NamedTuple):
    """Log odds for a layer's ranges, in whole steps so that one edit seldom changes them."""

    runs_on: int  # the next range of the street begins with the very next number
    paired: int  # an end is next to the end across the road
    rounded: int  # an end is the first or the last of a hundred block
    rising: int  # FROM is below TO


class Style(NamedTuple):
    odds: Odds
    even_side: int | None  # facing the higher numbers
    rises: bool  # lines should be drawn from low to high
    keeps_parity: bool
    is_potential: bool
    densest: float  # numbers a meter


@derived
def style_of(data: Dataset) -> Style:
    return Style(
        layer_odds(data[Role.ROADS].whole),
        {Side.LEFT: LEFT, Side.RIGHT: RIGHT, None: None}[EVEN_SIDE.of(data)],
        RANGES_RISE.of(data) is not False,
        SIDES_KEEP_PARITY.of(data) is not False,
        RANGE_KIND.of(data) is RangeKind.POTENTIAL,
        data.setting(MAX_ADDRESSES_PER_MILE) / METERS_PER_MILE,
    )


@derived
def layer_odds(roads: Layer) -> Odds:
    start, end = range_ends(roads)
    held = is_address_number(start) & is_address_number(end)
    low, high = (np.where(held, extreme(start, end), 0).astype(np.int64) for extreme in (np.fmin, np.fmax))
    both = held.reshape(2, -1).all(axis=0)
    paired = np.concatenate([np.abs(np.subtract(*ends.reshape(2, -1)))[both] == 1 for ends in (low, high)])
    low, high = low[held], high[held]
    series = (np.tile(streets_of(roads).key.codes.astype(np.int64), 2)[held] * 2 + low % 2) * NUMBER_LIMIT
    lows, highs = np.sort(series + low), np.sort(series + high)
    steps = lows[1:] - highs[:-1]
    steps = steps[(steps > 0) & (lows[1:] // NUMBER_LIMIT == highs[:-1] // NUMBER_LIMIT)]
    rounded = np.append(low % 100 <= 2, high % 100 >= 98)
    return Odds(*map(_log_odds, (steps <= 2, paired, rounded, (start <= end)[held])))


def _log_odds(cases: Array) -> int:
    count = int(cases.sum())
    odds = (count + _PRIOR_CASES) / (len(cases) - count + _PRIOR_CASES)
    return int(np.clip(np.round(np.log(odds)), -_STRONGEST, _STRONGEST))
