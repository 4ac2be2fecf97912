"""Roads that no longer meet, and lines that are spoiled. No rule sees a junction that has come well apart."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np
import shapely

from ....geometry.network import JOINED_WITHIN
from ....model.arrays import Array
from ....model.dataset import Dataset
from ....model.layer import Layer
from ....model.shapes import despite_repeated_vertices
from ....model.vocabulary import Role
from .effects import Effect, Kind, Originals

_Neighbors = Mapping[int, set[int]]  # by fid


def road_effects(before: Dataset, after: Dataset, reshaped: set[int], originals: Originals) -> Iterator[Effect]:
    """`reshaped` are the fids of the roads that were moved, added or deleted."""
    old, new, tolerance = before[Role.ROADS], after[Role.ROADS], before.setting(JOINED_WITHIN)
    original = {fid: first for (key, fid), (_, first) in originals.items() if key == old.key}

    def effect(kind: Kind, *fids: int) -> Effect:
        return Effect(kind, frozenset((old.key, fid) for fid in fids))

    old_rows, new_rows = _rows(old, reshaped), _rows(new, reshaped)
    had_length = set(old.table.fids[old_rows][old.placed.lengths[old_rows] > 0].tolist())
    for fid in new.table.fids[new_rows][~(new.placed.lengths[new_rows] > tolerance)].tolist():
        if original.get(fid, fid) in had_length:
            yield effect(Kind.SPOILED, original.get(fid, fid))

    met = _meeting(old, old_rows, tolerance, {})
    deleted = {fid for fid in reshaped if new.table.row_of(fid) is None}
    watched = reshaped.union(*(met[fid] for fid in deleted))
    meet = _meeting(new, _rows(new, watched), tolerance, original)
    for fid in sorted(reshaped - deleted):
        for other in sorted(met[fid] - meet[fid] - deleted):
            yield effect(Kind.DISCONNECTED, fid, other)
    for fid in sorted(deleted):
        if not _hang_together(met[fid] - deleted, meet):
            yield effect(Kind.DISCONNECTED, fid, *met[fid])


def _rows(roads: Layer, fids: set[int]) -> Array:
    return np.flatnonzero(np.isin(roads.table.fids, list(fids)))


def _meeting(roads: Layer, rows: Array, tolerance: float, original: Mapping[int, int]) -> _Neighbors:
    """For each of those roads, the others that end on it or that it ends on."""
    lines = roads.placed.geometry
    boxes = shapely.box(*(shapely.bounds(lines[rows]) + np.array([-1, -1, 1, 1], np.int64) * tolerance).T)
    ours, theirs = roads.placed.tree.query(boxes)
    ours = rows[ours]
    meets = _ends_on(lines[ours], lines[theirs], tolerance) | _ends_on(lines[theirs], lines[ours], tolerance)
    neighbors = defaultdict(set)
    for pair in zip(roads.table.fids[ours[meets]].tolist(), roads.table.fids[theirs[meets]].tolist()):
        one, other = (original.get(fid, fid) for fid in pair)
        if one != other:
            neighbors[one].add(other)
    return neighbors


@despite_repeated_vertices
def _ends_on(lines: Array, others: Array, tolerance: float) -> Array:
    parts, owner = shapely.get_parts(lines, return_index=True)
    gaps = np.fmin(*(shapely.distance(shapely.get_point(parts, end), others[owner]) for end in (0, -1)))
    return np.bincount(owner[gaps <= tolerance], minlength=len(lines)) > 0


def _hang_together(roads: set[int], neighbors: _Neighbors) -> bool:
    apart = set(roads)
    waiting = [apart.pop()] if apart else []
    while waiting:
        reached = neighbors[waiting.pop()] & apart
        apart -= reached
        waiting += reached
    return not apart
