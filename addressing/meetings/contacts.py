"""The places where strands touch or cross without sharing a node."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.network import JOINED_WITHIN
from ...geometry.road_graph.edges import close_edges, nearest_on, place_on, seen_from
from ...geometry.road_graph.strands import Strands, strands_of
from ...geometry.road_graph.tolerances import NEAR_MISS
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from .overlays import overlays_of


@dataclass(frozen=True, eq=False)
class Contacts:
    """Each contact is there from both sides, and may be there more than once. A strand can meet itself."""

    strand: Array
    along: Array
    other: Array
    other_along: Array
    place: Array

    def where(self, kept: Array) -> Contacts:
        return Contacts(*(values[kept] for values in vars(self).values()))


@derived
def contacts_of(data: Dataset) -> Contacts:
    """Copies, and strands that overlie each other, are left out."""
    strands, close, overlays = strands_of(data), close_edges(data), overlays_of(data)
    apart = ~_share_a_node(strands, close.longer, close.shorter)
    edges, others = close.longer[apart], close.shorter[apart]
    one, other = strands.owner[edges], strands.owner[others]
    kept = overlays.is_original[one] & overlays.is_original[other] & ~overlays.include(one, other)
    edges, others = edges[kept], others[kept]

    spots = [strands.vertices[edge + step] for edge in (edges, others) for step in (0, 1)]
    places = np.concatenate([*spots, _crossings(strands, edges, others)])
    edges, others = np.tile(edges, len(spots) + 1), np.tile(others, len(spots) + 1)
    (along, gap), (other_along, other_gap) = nearest_on(strands, edges, places), nearest_on(strands, others, places)
    found = Contacts(
        strands.owner[np.append(edges, others)],
        np.append(along, other_along),
        strands.owner[np.append(others, edges)],
        np.append(other_along, along),
        np.tile(places, 2),
    ).where(np.tile(np.maximum(gap, other_gap) <= data.setting(JOINED_WITHIN), 2))
    return found.where(~_beside_their_node(data, found))


def _share_a_node(strands: Strands, edges: Array, others: Array) -> Array:
    node = np.full(len(strands.vertices), -1, np.int64)
    node[strands.end_vertex] = strands.node
    ours, theirs = (node[edges], node[edges + 1]), (node[others], node[others + 1])
    return np.asarray(np.any([(mine == other) & (mine >= 0) for mine in ours for other in theirs], axis=0))


def _crossings(strands: Strands, edges: Array, others: Array) -> Array:
    """Where each edge's line is cut by the other edge; the other's start where it is not."""
    start, stop = (seen_from(strands, edges, strands.vertices[others + step]).imag for step in (0, 1))
    fraction = np.divide(start, start - stop, out=np.zeros(len(start)), where=start * stop < 0)
    return place_on(strands, others, strands.along[others] + fraction * strands.steps[others])


def _beside_their_node(data: Dataset, found: Contacts) -> Array:
    """Strands that are joined close by are connected, however they wobble on the way to the node."""
    strands, node, reach = strands_of(data), overlays_of(data).node, data.setting(NEAR_MISS)
    ours, theirs = (
        [(node[strand], along), (node[strand + len(strands)], strands.length[strand] - along)]
        for strand, along in ((found.strand, found.along), (found.other, found.other_along))
    )
    beside = [
        (mine == other) & (np.maximum(way, other_way) <= reach) for mine, way in ours for other, other_way in theirs
    ]
    return np.asarray(np.any(beside, axis=0))
