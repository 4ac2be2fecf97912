"""Of the points that lie across the line from their side, those that an editor would say are across the road."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.lines import lines_of
from ..model.arrays import Array, group_by, mask_of
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.vocabulary import Role
from .misplacement import MANY, SIDE_TOLERANCE, across_the_road, sites_of, whole_sites
from .points import addresses_of
from .positions import nearest_on_street, positions_of
from .sides import on_either_side, sides_of

_FRONT_YARD_M = 20.0
_LOOP_OPENING = 0.45  # the gap between a line's ends, as a share of its length
_STRAIGHT_ON = 0.25  # how far a street may veer, in meters for each meter


@dataclass(frozen=True, eq=False)
class WrongSides:
    """Masks of the address points."""

    alone: Array
    with_their_side: Array  # too many of its addresses do for the houses to be at fault
    swapped: Array  # those of the road's other side do too, or it has none

    @property
    def any(self) -> Array:
        return np.asarray(self.alone | self.with_their_side | self.swapped)


@derived
def wrong_sides(data: Dataset) -> WrongSides:
    """Points that are reported together are judged together: half of them must stand plainly across the road."""
    at, sites = positions_of(data), sites_of(data)
    across, votes = across_the_road(data)
    rows = np.flatnonzero(whole_sites(data, across) & (at.depth < 0))
    rows = rows[~np.isin(at.road[rows], _numbered_around(data, np.unique(at.road[rows])))]
    swapped = (on_either_side(votes.refuted) & ~on_either_side(votes.borne_out))[at.road[rows]]
    on_side = (votes.refuted | (votes.opposed >= MANY))[at.side[rows]] & ~swapped
    kind = np.select([swapped, on_side], [2, 1], 0).astype(np.int64)
    together = group_by(kind, np.choose(kind, [sites.of_point[rows], at.side[rows], at.road[rows]])).of_row
    judged = across[rows]
    plain = _is_plainly_beside(data, rows[judged])
    kept = np.bincount(together[judged], 2 * plain - 1, len(rows))[together] >= 0
    return WrongSides(*(mask_of(rows[kept & (kind == one)], len(at.side)) for one in range(3)))


def _is_plainly_beside(data: Dataset, rows: Array) -> Array:
    """Far off a road's end, the side depends on how its last few meters were drawn, unless the street runs on."""
    at, lines = positions_of(data), lines_of(data[Role.ROADS])
    road, along, depth = at.road[rows], at.along[rows], -at.depth[rows]
    length = lines.length[road]
    inset = np.minimum(along, length - along) - at.overshoot[rows]
    plain = (depth <= 2 * inset) | ((depth <= _FRONT_YARD_M) & (inset >= 0) & (depth <= length))
    unsure = np.flatnonzero(~plain)
    spot, leftward = lines.at(road[unsure], along[unsure])
    street, reach = sides_of(data).ranges.street.codes[road[unsure]], depth[unsure] / 2
    ahead, behind = (
        nearest_on_street(data, spot + leftward * turn * reach, street, _STRAIGHT_ON * reach)[0] for turn in (1j, -1j)
    )
    plain[unsure] = (ahead >= 0) & (behind >= 0)
    return np.asarray(plain)


def _numbered_around(data: Dataset, roads: Array) -> list[int]:
    """Those of the roads whose houses no odd and even side could describe, though each is where one would look for it.

    On a court the numbers run up one side and down the other. Around a loop they all stand outside it.
    """
    at, sides, lines = positions_of(data), sides_of(data), lines_of(data[Role.ROADS])
    rows = sites_of(data).point
    rows = rows[np.isin(at.road[rows], roads) & (np.abs(at.depth[rows]) > data.setting(SIDE_TOLERANCE))]
    number = addresses_of(data[Role.ADDRESSES]).ranges.low
    rows = rows[np.lexsort((at.side[rows], number[rows]))]
    by_road, found = group_by(at.road[rows]), []
    for members in by_road.members(by_road.sizes > MANY):
        houses, road = rows[members], at.road[rows[members[:1]]]
        on_left, odd = (at.depth[houses] > 0) == sides.is_left[at.side[houses]], number[houses] % 2 == 1
        if len(set(at.side[houses].tolist())) < 2:
            continue
        ends = lines.at(np.repeat(road, 2), np.append(0, lines.length[road]))[0]
        is_loop = abs(ends[1] - ends[0]) < _LOOP_OPENING * lines.length[road[0]]
        turns = np.count_nonzero(np.diff(on_left))
        is_court = turns == 1 and all(len(set(odd[on_left == side].tolist())) == 2 for side in (True, False))
        if is_court or (is_loop and not turns):
            found.append(int(road[0]))
    return found
