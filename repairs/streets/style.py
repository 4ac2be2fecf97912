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

POTENTIAL_LEEWAY = 2.5  # potential ranges are allotted by the block, however short it is
BLOCK = 100
_STRONGEST = 4


class Odds(NamedTuple):
    """Log odds for a layer's ranges, in whole steps so that one edit seldom changes them."""

    runs_on: int  # within a hundred block, the next range of the street begins with the very next number
    in_block: int  # a range keeps to one hundred block
    block_change: int  # where the next range is in another hundred block, this one is left unfilled
    round_low: int  # a range begins its hundred block
    round_high: int
    paired: int  # an end is next to the end across the road
    odd_first: int  # of two such low ends, the odd one is the lower
    odd_first_high: int
    rising: int  # FROM is below TO
    even_left: int  # facing the higher numbers

    @property
    def go_by_blocks(self) -> bool:
        """Each block of a street tends to begin a new hundred."""
        return self.in_block > 1 and self.round_low >= -1


class Style(NamedTuple):
    odds: Odds
    rises: bool  # lines should be drawn from low to high
    keeps_parity: bool
    is_potential: bool
    densest: float  # numbers a meter

    @property
    def way(self) -> int:
        """-1 where nearly all the numbers fall along their lines, else 1."""
        return -1 if not self.rises and self.odds.rising < -1 else 1


@derived
def style_of(data: Dataset) -> Style:
    odds, even_side = layer_odds(data[Role.ROADS].whole), EVEN_SIDE.of(data)
    if EVEN_SIDE.is_set(data, data[Role.ROADS]):
        odds = odds._replace(even_left={Side.LEFT: _STRONGEST, Side.RIGHT: -_STRONGEST, None: 0}[even_side])
    return Style(
        odds,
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
    lows, highs = (ends.reshape(2, -1)[:, both] for ends in (low, high))
    paired = [np.abs(left - right) == 1 for left, right in (lows, highs)]
    odd_first = [ends.min(axis=0)[chosen] % 2 == 1 for ends, chosen in zip((lows, highs), paired)]
    evenness = np.where(held & (low % 2 == high % 2), (1 - 2 * (low % 2)) * np.sign(end - start), 0)
    even_left = np.subtract(*evenness.reshape(2, -1))

    street = np.tile(streets_of(roads).key.codes.astype(np.int64), 2)[held]
    low, high = low[held], high[held]
    after, before = (np.sort((street * 2 + low % 2) * NUMBER_LIMIT + ends) for ends in (low, high))
    step, blocks = after[1:] - before[:-1], after[1:] // BLOCK - before[:-1] // BLOCK
    return Odds(
        runs_on=_log_odds(step[(step > 0) & (blocks == 0)] <= 2),
        in_block=_log_odds((low + 1) // BLOCK >= (high - 1) // BLOCK),
        block_change=_log_odds(step[blocks == 1] > 2),
        round_low=_log_odds(low % BLOCK <= 2),
        round_high=_log_odds(high % BLOCK >= BLOCK - 2),
        paired=_log_odds(np.concatenate(paired)),
        odd_first=_log_odds(odd_first[0]),
        odd_first_high=_log_odds(odd_first[1]),
        rising=_log_odds((start <= end)[held]),
        even_left=_log_odds(even_left[even_left != 0] > 0, prior=1),
    )


def _log_odds(cases: Array, prior: int = 4) -> int:
    """The prior draws a small layer toward even odds."""
    count = int(cases.sum())
    return int(np.clip(np.round(np.log((count + prior) / (len(cases) - count + prior))), -_STRONGEST, _STRONGEST))
