"""What a change to a road asks of the rows that link to it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...addressing.geocoder import road_ids
from ...addressing.streets import streets_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.fix import AddFeature, Edit
from ...model.layer import Layer
from ...model.text import as_text
from ...model.vocabulary import Meaning, Role, Side
from .fields import range_fields

_OTHER_SIDE = {"L": "R", "R": "L", "LEFT": "RIGHT", "RIGHT": "LEFT"}
_OTHER_SIDE |= {case(side): case(other) for side, other in _OTHER_SIDE.items() for case in (str.lower, str.title)}


def copied_aliases(data: Dataset, row: int, piece: Mapping[str, Any]) -> Iterator[Edit]:
    """A road's aliases, for the new piece of it that has those values."""
    roads, aliases = data[Role.ROADS], data.get(Role.ALIASES)
    new_id = piece.get(roads.field_name(Meaning.SEGMENT_ID) or roads.field_name(Meaning.ID) or "")
    if aliases is not None and new_id and (link := aliases.field_name(Meaning.ROAD_LINK)):
        for alias in _linked_rows(aliases, roads, row).tolist():
            yield AddFeature(aliases.ref(alias), {link: new_id})


def swapped_point_sides(data: Dataset, row: int, changed: Mapping[str, Any]) -> Iterator[Edit]:
    """The other side for a road's address points, if those new values move each of its ranges to the other side."""
    roads, points = data[Role.ROADS], data.get(Role.ADDRESSES)
    name = None if points is None else points.field_name(Meaning.ROAD_SIDE)
    if points is None or not name or not _swaps_ranges(roads, row, changed):
        return
    rows, ids = _linked_rows(points, roads, row), road_ids(roads)
    if np.count_nonzero(ids.codes == ids.codes[row]) > 1:  # stacked roads, of which the others stay as they are
        street = streets_of(roads).key[row]
        rows = rows[streets_of(points).key.take(rows).test(lambda key: key == street)]
    for point in rows.tolist():
        if other := _OTHER_SIDE.get(points.text(Meaning.ROAD_SIDE)[point]):
            yield points.set_values(point, {name: other})


def _swaps_ranges(roads: Layer, row: int, changed: Mapping[str, Any]) -> bool:
    sides = [range_fields(roads, side) or () for side in Side]
    old = [{as_text(roads.table.columns[name][row]) for name in ends} for ends in sides]
    new = [{as_text(changed.get(name, roads.table.columns[name][row])) for name in ends} for ends in sides]
    return new != old and new == old[::-1]


def _linked_rows(layer: Layer, roads: Layer, row: int) -> Array:
    links, road_id = layer.text(Meaning.ROAD_LINK), road_ids(roads)[row]
    return np.flatnonzero(links.codes == (links.numbering.get(road_id) or -1))
