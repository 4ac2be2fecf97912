"""Whether a house agrees with the houses that have the next numbers, whatever the roads say."""

from __future__ import annotations

import numpy as np

from ..geometry.lines import as_complex
from ..model.arrays import Array, best_in_group, group_by, mask_of
from ..model.layer import Layer
from .points import addresses_of
from .subaddresses import has_subaddress, is_primary

_LONGEST_STEP_M = 150.0
_UNEVEN_STEPS = 4.0


def in_a_row(points: Layer, rows: Array) -> Array:
    """Whether each stands between the houses before and after it in number, or carries on the row that they form."""
    if not len(rows):
        return np.zeros(0, bool)
    ranges, place = addresses_of(points).ranges, as_complex(points.placed.xy)
    on_streets = mask_of(ranges.street.codes[rows], len(ranges.street.distinct))[ranges.street.codes]
    houses = np.union1d(np.flatnonzero(on_streets & ranges.holds_any & ~np.isnan(place)), rows)
    keys = ranges.street.codes, ranges.prefix.codes, ranges.zones.kinds(), ranges.odd
    sequence, number = group_by(*(key[houses] for key in keys)).of_row, ranges.low[houses]
    _, address = np.unique(sequence * (number.max() + 1) + number, return_inverse=True)
    costs = ~is_primary(points)[houses], has_subaddress(points)[houses], place[houses].real, place[houses].imag
    best = best_in_group(address, *costs)
    own = address[np.searchsorted(houses, rows)]

    def neighbor(step: int) -> Array:
        other = best[np.clip(own + step, 0, len(best) - 1)]
        exists = (address[other] == own + step) & (sequence[other] == sequence[best[own]])
        return np.where(exists, place[houses[other]], np.nan)

    here, before, after = place[rows], neighbor(-1), neighbor(1)
    ends_a_row = _is_between(neighbor(-2), before, here) & ~(np.abs(after - here) <= _LONGEST_STEP_M)
    begins_a_row = _is_between(here, after, neighbor(2)) & ~(np.abs(before - here) <= _LONGEST_STEP_M)
    return np.asarray(_is_between(before, here, after) | ends_a_row | begins_a_row)


def _is_between(before: Array, middle: Array, after: Array) -> Array:
    """Two steps from house to house, of like length, that turn by less than a right angle."""
    first, second = middle - before, after - middle
    shorter, longer = np.sort(np.abs([first, second]), axis=0)
    is_even = (longer <= _LONGEST_STEP_M) & (longer <= _UNEVEN_STEPS * shorter)
    return np.asarray(((first * second.conj()).real > 0) & is_even)
