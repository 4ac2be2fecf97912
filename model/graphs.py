"""What lies close together, and what is connected, without a loop over rows."""

from __future__ import annotations

import numpy as np

from .arrays import Array, first_equal_rows, group_by, join_between

# No street grid runs this way, so few places share a position along it.
_ODD_BEARING = np.array([np.cos(0.61), np.sin(0.61)])


def components(size: int, first: Array, second: Array) -> Array:
    """For each of `size` things, the lowest-numbered one that the pairs connect it to."""
    root = np.arange(size)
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
    along = along[order]
    first, second = join_between(along, along + distance, along)
    first, second = order[first[first < second]], order[second[first < second]]
    close = np.hypot(*(xy[first] - xy[second]).T) <= distance
    return first[close], second[close]


def clusters(xy: Array, distance: float) -> Array:
    """Numbers the places from 0, with one number for those that are linked by steps of at most that distance."""
    same = group_by(*(first_equal_rows(axis.view(np.int64)) for axis in np.ascontiguousarray(xy.T)))
    places = xy[same.first_row]
    return np.asarray(group_by(components(len(places), *close_pairs(places, distance))).of_row[same.of_row])
