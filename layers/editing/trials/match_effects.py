"""The address points that found their road, or lost it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....addressing.points import geocoded_points
from ....addressing.sides import sides_of
from ....model.arrays import Array
from ....model.dataset import Dataset
from ....model.vocabulary import Meaning, Role
from .effects import Effect, Feature, Kind, Originals

_UNMATCHED, _TIED, _MATCHED = range(3)


class Matching:
    """Before and after some fixes, on the whole data or on the streets that they reach."""

    def __init__(self, before: Dataset, after: Dataset, originals: Originals) -> None:
        self._versions = (before, after) if can_match(before) else ()
        self._originals = originals

    def effects(self) -> Iterator[Effect]:
        if not self._versions:
            return
        before, after = (data[Role.ADDRESSES] for data in self._versions)
        fids, old_rows, new_rows = np.intersect1d(before.table.fids, after.table.fids, True, return_indices=True)
        old, new = (_grades(data)[rows] for data, rows in zip(self._versions, (old_rows, new_rows)))
        for kind, changed in ((Kind.STRANDED, new < old), (Kind.MATCHED, (new > old) & (new == _MATCHED))):
            for fid in fids[changed].tolist():
                yield Effect(kind, frozenset([(before.key, fid)]))

    def roads_of(self, feature: Feature) -> set[Feature]:
        """Those that hold an address point, before or after. None for any other feature."""
        found = set()
        for data in self._versions:
            points, roads = data[Role.ADDRESSES], data[Role.ROADS]
            row = points.table.row_of(feature[1]) if feature[0] == points.key else None
            if row is not None:
                rows = sides_of(data).row[geocoded_points(data).targets_of(row)]
                found |= {(roads.key, fid) for fid in roads.table.fids[rows].tolist()}
        return {self._originals.get(road, road) for road in found}


def can_match(data: Dataset) -> bool:
    return Role.ADDRESSES in data and Role.ROADS in data and data[Role.ROADS].has(Meaning.FROM_NUMBER)


def _grades(data: Dataset) -> Array:
    counts = geocoded_points(data).count
    return np.select([counts == 0, counts == 1], [_UNMATCHED, _MATCHED], _TIED)
