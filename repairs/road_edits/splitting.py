"""Cuts a road into pieces."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import count
from typing import Any

import numpy as np
import shapely

from ...addressing.zoning.zone_maps import ZoneMap
from ...geometry.network import JOINED_WITHIN
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.fix import AddFeature, Edit, Fix, SetGeometry
from ...model.language import tr
from ...model.layer import Layer
from ...model.reshape import KeepPart, KeepStretch, Reshape
from ...model.shapes import despite_repeated_vertices
from ...model.vocabulary import Meaning, Role
from .fields import road_fields
from .piece_ranges import piece_ranges
from .piece_zones import piece_zones
from .stored_places import is_one_line, stored_place


def split_road(
    data: Dataset, row: int, places: Iterable[Sequence[float]] | Array, zones: Sequence[ZoneMap] = ()
) -> Fix:
    """Splits a road at places on the plane, given in any order. The first piece keeps the feature and its ID.

    The fix has no edits where the road's parts do not meet, or no place lies between its ends. Each piece
    takes the values of the `zones` beside it.
    """
    roads = data[Role.ROADS]
    xy, cuts = _cuts(data, row, np.array(list(places), float).reshape(-1, 2))
    title = tr("Split the road and share out its ranges")
    if not cuts:
        return Fix(title, ())
    ends = [None, *(stored_place(roads, place) for place in xy), None]
    stretches = [KeepStretch(start, end) for start, end in zip(ends, ends[1:])]
    return Fix(title, _edits(data, row, cuts, stretches, zones))


def separate_parts(data: Dataset, row: int) -> Fix:
    """Makes a road of each part, sharing out the ranges in the order in which the parts are stored."""
    lengths = shapely.length(shapely.get_parts(data[Role.ROADS].placed.as_drawn[row]))
    parts = np.flatnonzero(lengths > 0)
    cuts = (np.cumsum(lengths[parts], dtype=float)[:-1] / lengths.sum()).tolist()
    edits = _edits(data, row, cuts, [KeepPart(part) for part in parts.tolist()]) if len(parts) else ()
    return Fix(tr("Make a road of each part and share out the ranges"), edits)


def _edits(
    data: Dataset, row: int, cuts: Sequence[float], shapes: Sequence[Reshape], zones: Sequence[ZoneMap] = ()
) -> tuple[Edit, ...]:
    roads = data[Role.ROADS]
    pieces: list[dict[str, Any]] = [{} for _ in shapes]
    by_field = {**_at_cuts(roads, row, cuts), **_by_length(roads, row, cuts), **piece_ranges(data, row, cuts)}
    for name, values in {
        **by_field,
        **piece_zones(data, row, cuts, zones),
        **_stack_ids(roads, row, len(pieces)),
    }.items():
        for piece, value in zip(pieces, values):
            if value != roads.table.columns[name][row]:
                piece[name] = value
    road = roads.ref(row)
    edits: list[Edit] = [AddFeature(road, piece, shape) for piece, shape in zip(pieces[1:], shapes[1:])]
    edits.append(SetGeometry(road, shapes[0]))
    return (*edits, roads.set_values(row, pieces[0])) if pieces[0] else tuple(edits)


@despite_repeated_vertices
def _cuts(data: Dataset, row: int, xy: Array) -> tuple[Array, list[float]]:
    """The places in order and as fractions of the length, without those at an end or at the place before."""
    roads, tolerance = data[Role.ROADS], data.setting(JOINED_WITHIN)
    if not is_one_line(roads, row):
        return xy[:0], []
    line = roads.placed.geometry[row]
    length, along = line.length, shapely.line_locate_point(line, shapely.points(xy))
    order = along.argsort()
    ordered = along[order]
    order = order[(ordered - np.concatenate([[0], ordered[:-1]]) > tolerance) & (ordered < length - tolerance)]
    return xy[order], (along[order] / length).tolist()


def _at_cuts(roads: Layer, row: int, cuts: Sequence[float]) -> dict[str, list[Any]]:
    """A new end has the level of the nearer old one. Its node number and the like are unknown, so they are null."""
    values = {}
    for start_field, end_field in road_fields(roads).ends:
        start, end = roads.table.columns[start_field][row], roads.table.columns[end_field][row]
        if start_field == roads.field_name(Meaning.FROM_LEVEL):
            between = [start if cut <= 0.5 else end for cut in cuts]
        elif start_field in road_fields(roads).by_length or (start == end and not _is_loop(roads, row)):
            continue
        else:
            between = [None] * len(cuts)
        values[start_field], values[end_field] = [start, *between], [*between, end]
    return values


def _is_loop(roads: Layer, row: int) -> bool:
    return bool(roads.placed.geometry[row].is_closed)


def _by_length(roads: Layer, row: int, cuts: Sequence[float]) -> dict[str, list[Any]]:
    values = {}
    for name in road_fields(roads).by_length:
        whole = roads.table.columns[name][row]
        if isinstance(whole, (int, float)) and whole > 0:  # a negative cost says that the way is barred
            reached = np.array([0, *cuts, 1]) * whole
            values[name] = np.diff(reached.round().astype(np.int64) if isinstance(whole, int) else reached).tolist()
    return values


def _stack_ids(roads: Layer, row: int, pieces: int) -> dict[str, list[Any]]:
    """Stacked roads that are split alike must still share their segment IDs, so these are made from the old one."""
    name, old = roads.field_name(Meaning.SEGMENT_ID), roads.column(Meaning.SEGMENT_ID)[row]
    if not name or name == roads.field_name(Meaning.ID) or not isinstance(old, str) or not old.strip():
        return {}
    stored = roads.binding.table.columns[name]
    if np.count_nonzero(stored.codes == stored.numbering[old]) < 2:
        return {}
    unused = (new for new in (f"{old.strip()}-{number}" for number in count(2)) if new not in stored.numbering)
    return {name: [old, *(next(unused) for _ in range(pieces - 1))]}
