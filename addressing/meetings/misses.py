"""Free ends that just miss a road, and where each was meant to go."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from ...geometry.network import JOINED_WITHIN
from ...geometry.road_graph.edges import close_edges, nearest_on, place_on
from ...geometry.road_graph.strands import strands_of
from ...geometry.road_graph.tolerances import NEAR_MISS
from ...model.arrays import Array, best_in_group, group_by, join, mask_of
from ...model.dataset import Dataset
from ...model.derived import derived
from .contacts import Contacts, contacts_of
from .grades import on_other_levels
from .overlays import overlays_of

# In near-miss distances: a road that can be driven to in so short a way is joined already, and a line that crosses at
# a slant can be this long past the crossing.
_SHORT_WAY = 3


class Approach(NamedTuple):
    """A strand within reach of a free end."""

    strand: int
    along: float
    place: complex
    gap: float
    crossing: complex | None  # where the end's own strand has just crossed it


@dataclass(frozen=True)
class Misses:
    approaches: dict[int, list[Approach]]  # by free end, the nearest first
    explained: Array  # by contact: it is only an end that runs too far


@derived
def misses_of(data: Dataset) -> Misses:
    strands, contacts = strands_of(data), contacts_of(data)
    ends, near, gaps = _within_reach(data)
    contact_ends, beyond = strands.nearer_end(contacts.strand, contacts.along)
    is_close = beyond <= _SHORT_WAY * data.setting(NEAR_MISS)
    pair, contact = join(
        ends * len(strands) + near.other, np.where(is_close, contact_ends * len(strands) + contacts.other, -1)
    )
    last = best_in_group(pair, -beyond[contact])
    crossings = dict(zip(pair[last].tolist(), contacts.place[contact[last]].tolist()))

    approaches = defaultdict(list)
    for at in np.lexsort((near.place.imag, near.place.real, gaps.round(3))).tolist():
        spot = int(near.other[at]), float(near.other_along[at]), complex(near.place[at])
        approaches[int(ends[at])].append(Approach(*spot, float(gaps[at]), crossings.get(at)))
    # The contacts' second half mirrors the first.
    explained = mask_of(contact, len(contacts.strand))
    return Misses(dict(approaches), explained | np.roll(explained, len(explained) // 2))


def _within_reach(data: Dataset) -> tuple[Array, Contacts, Array]:
    """Each free end with the nearest spot of each strand that it could join, and the gap."""
    strands, close, overlays = strands_of(data), close_edges(data), overlays_of(data)
    reach, ends, edges = data.setting(NEAR_MISS), close.end, close.edge
    own, other = strands.of_end(ends), strands.owner[edges]
    own_along = strands.along[strands.end_vertex[ends]]
    along, gaps = nearest_on(strands, edges, strands.end_place[ends])
    is_own_road = strands.row[own] == strands.row[other]
    comes_round = (own == other) & (abs(along - own_along) > _SHORT_WAY * reach)
    # The gap between the parts of one road is that road's fault of being multipart.
    is_at_gap = np.isin(ends, ends[is_own_road & (own != other) & (gaps <= reach)])
    is_free = (overlays.degree[ends] == 1) & overlays.is_original[own] & ~is_at_gap
    kept = np.flatnonzero(is_free & (gaps <= reach) & overlays.is_original[other] & (~is_own_road | comes_round))
    kept = kept[best_in_group(group_by(ends[kept], other[kept]).of_row, gaps[kept])]
    near = Contacts(own[kept], own_along[kept], other[kept], along[kept], place_on(strands, edges[kept], along[kept]))
    ends, gaps = ends[kept], gaps[kept]

    is_level = ~on_other_levels(data, near)
    lies_on = is_level & (gaps <= data.setting(JOINED_WITHIN))
    their_ends, way = strands.nearer_end(near.other, near.other_along)
    misses_node = (way <= reach) & ((overlays.degree[their_ends] > 1) | np.isin(their_ends, ends[lies_on]))
    # An end that lies on a road lacks only the node, and one on a road that it overlies is a duplicate's.
    settled = ends[(lies_on & ~misses_node) | overlays.include(near.strand, near.other)]
    kept = np.flatnonzero(is_level & ~np.isin(ends, settled))
    kept = kept[[not _is_joined(data, int(ends[at]), int(near.other[at]), near.other_along[at]) for at in kept]]
    return ends[kept], near.where(kept), gaps[kept]


def _is_joined(data: Dataset, end: int, target: int, along: float) -> bool:
    """Whether a short drive leads from the end to that spot, as from a stub to the road that it leaves."""
    strands, limit = strands_of(data), _SHORT_WAY * data.setting(NEAR_MISS)
    count = len(strands)
    waiting, seen = [(0.0, end)], set()
    while waiting and waiting[0][0] <= limit:
        driven, entry = heappop(waiting)
        strand = entry % count
        if strand == target and driven + (along if entry < count else strands.length[strand] - along) <= limit:
            return True
        driven += strands.length[strand]
        if entry not in seen and driven <= limit:
            seen.add(entry)
            for onward in overlays_of(data).ends_beside((entry + count) % (2 * count)):
                heappush(waiting, (driven, onward))
    return False
