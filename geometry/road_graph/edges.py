"""The straight edges of the strands that come close to each other. An edge has the number of its first vertex."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.graphs import overlapping_boxes
from ..network import JOINED_WITHIN
from .strands import Strands, strands_of
from .tolerances import DUPLICATE_WITHIN, NEAR_MISS


class CloseEdges(NamedTuple):
    longer: Array  # pairs of edges that may touch or overlie each other, and do not follow each other
    shorter: Array
    end: Array  # pairs of an end that may be free and an edge that may be within its reach
    edge: Array


@derived
def close_edges(data: Dataset) -> CloseEdges:
    strands = strands_of(data)
    edges = np.flatnonzero(strands.steps > 0)
    ends = strands.loose_ends
    starts = np.concatenate([strands.vertices[edges], strands.end_place[ends]])
    stops = np.concatenate([strands.vertices[edges + 1], strands.end_place[ends]])
    closest = max(data.setting(DUPLICATE_WITHIN), data.setting(JOINED_WITHIN))
    margin = np.repeat([closest / 2, data.setting(NEAR_MISS)], [len(edges), len(ends)])
    one, other = overlapping_boxes(
        np.minimum(starts.real, stops.real) - margin,
        np.minimum(starts.imag, stops.imag) - margin,
        np.maximum(starts.real, stops.real) + margin,
        np.maximum(starts.imag, stops.imag) + margin,
    )
    low, high = np.minimum(one, other), np.maximum(one, other)
    with_end = (low < len(edges)) & (high >= len(edges))
    first, second = edges[low[high < len(edges)]], edges[high[high < len(edges)]]
    first, second = first[second > first + 1], second[second > first + 1]
    is_longer = strands.steps[first] >= strands.steps[second]
    longer, shorter = np.where(is_longer, first, second), np.where(is_longer, second, first)
    return CloseEdges(longer, shorter, ends[high[with_end] - len(edges)], edges[low[with_end]])


def seen_from(strands: Strands, edges: Array, places: Array) -> Array:
    """Places as the distance along an edge (real) and to the left of it (imaginary)."""
    start = strands.vertices[edges]
    return np.asarray((places - start) * (strands.vertices[edges + 1] - start).conj() / strands.steps[edges])


def nearest_on(strands: Strands, edges: Array, places: Array) -> tuple[Array, Array]:
    """The nearest spot on each edge as a distance along its strand, and how far the place is from it."""
    seen = seen_from(strands, edges, places)
    reached = np.clip(seen.real, 0, strands.steps[edges])
    return strands.along[edges] + reached, np.abs(seen - reached)


def place_on(strands: Strands, edges: Array, along: Array) -> Array:
    start, fraction = strands.vertices[edges], (along - strands.along[edges]) / strands.steps[edges]
    return np.asarray(start + (strands.vertices[edges + 1] - start) * fraction)
