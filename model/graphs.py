"""What lies close together, and what is connected, without a loop over rows."""

from __future__ import annotations

import numpy as np

from .arrays import Array, expand, first_equal_rows, group_by

# No street grid runs this way, so few places share a position along it.
_ODD_BEARING = np.array([np.cos(0.61), np.sin(0.61)])
_LOWEST_BAND = 50.0


def components(size: int, first: Array, second: Array) -> Array:
    """For each of `size` things, the lowest-numbered one that the pairs connect it to."""
    root = np.arange(size, dtype=np.int64)
    while len(first):
        root[np.maximum(first, second)] = np.minimum(first, second)
        while not np.array_equal(root, above := root[root]):
            root = above
        first, second = root[first], root[second]
        first, second = first[first != second], second[first != second]
    return root


def close_pairs(xy: Array, distance: float) -> tuple[Array, Array]:
    """Every pair of different rows, once, that are at most that far apart. Meant for short distances."""
    along = (xy * _ODD_BEARING).sum(axis=1)
    order = np.argsort(along)
    first, second = (order[positions] for positions in _sweep(along[order], along[order] + distance))
    close = np.hypot(*(xy[first] - xy[second]).T) <= distance
    return first[close], second[close]


def clusters(xy: Array, distance: float) -> Array:
    """Numbers the places from 0, with one number for those that are linked by steps of at most that distance."""
    same = group_by(*(first_equal_rows(axis.view(np.int64)) for axis in np.ascontiguousarray(xy.T)))
    places = xy[same.first_row]
    return np.asarray(group_by(components(len(places), *close_pairs(places, distance))).of_row[same.of_row])


def overlapping_boxes(west: Array, south: Array, east: Array, north: Array) -> tuple[Array, Array]:
    """Every pair of different boxes, once, that meet. A sweep along bands, which spares a Shapely object for each."""
    if not len(west):
        return np.empty(0, np.intp), np.empty(0, np.intp)
    height = max(_LOWEST_BAND, 2 * float((north - south).mean()))
    lowest, highest = (((edge - south.min()) / height).astype(np.intp) for edge in (south, north))
    boxes, bands = expand(lowest, highest + 1)
    # Laid end to end, the bands make one line.
    offsets = bands * (east.max() - west.min() + 1)
    order = np.argsort(west[boxes] + offsets)
    boxes, offsets, is_lowest = boxes[order], offsets[order], (bands == lowest[boxes])[order]
    first, second = _sweep(west[boxes] + offsets, east[boxes] + offsets)
    once = is_lowest[first] | is_lowest[second]
    first, second = boxes[first[once]], boxes[second[once]]
    meet = (south[first] <= north[second]) & (south[second] <= north[first])
    return first[meet], second[meet]


def _sweep(starts: Array, stops: Array) -> tuple[Array, Array]:
    """The pairs of intervals that meet, given in the order of their starts."""
    return expand(np.arange(1, len(starts) + 1, dtype=np.int64), np.searchsorted(starts, stops, "right"))
