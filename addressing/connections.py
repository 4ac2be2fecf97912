"""The segments of a street that follow each other."""

from __future__ import annotations

import numpy as np

from ..geometry.network import Connections, network_of
from ..model.arrays import Array, group_by
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.graphs import close_pairs
from ..model.vocabulary import Role
from .streets import streets_of

_WIDEST_BREAK_M = 40.0
_BETWEEN_STREETS_M = 1e6  # each street is moved aside, so that the search passes over the others


@derived
def street_connections(data: Dataset) -> Connections:
    """Connected segments of one street, as `streets_of` keys it. Zones and number prefixes are not compared."""
    return network_of(data).connections(streets_of(data[Role.ROADS]).key.codes)


@derived
def ends_across_breaks(data: Dataset) -> Array:
    """By end, as in `Network`: the end at which its street goes on after a near miss, a jog or a median; else -1."""
    network = network_of(data)
    street = streets_of(data[Role.ROADS]).key.codes[network.row]
    ends = np.flatnonzero((network.node >= 0) & (street != 0))
    meeting = group_by(network.node[ends], street[ends])
    ends = ends[meeting.sizes[meeting.of_row] == 1]
    across = np.full(len(street), -1, np.int64)
    if len(ends) < 2:
        return across
    places = network.xy[ends] + np.outer(street[ends], (_BETWEEN_STREETS_M, 0))
    one, other = (ends[found] for found in close_pairs(places, _WIDEST_BREAK_M + 1))
    ours, theirs = (network.xy[at] - network.xy[network.opposite(at)] for at in (one, other))
    apart = ((network.xy[one] - network.xy[other]) ** 2).sum(axis=1)
    kept = (street[one] == street[other]) & (network.row[one] != network.row[other]) & (apart <= _WIDEST_BREAK_M**2)
    # The carriageways of a divided road end side by side, and a short segment has both its ends near the next.
    kept &= (ours * theirs).sum(axis=1) < 0
    for near, far in ((one, other), (other, one)):
        kept &= apart < ((network.xy[near] - network.xy[network.opposite(far)]) ** 2).sum(axis=1)
    one, other = one[kept], other[kept]
    choices = np.bincount(np.append(one, other), minlength=len(street))
    only = (choices[one] == 1) & (choices[other] == 1)
    across[one[only]], across[other[only]] = other[only], one[only]
    return across
