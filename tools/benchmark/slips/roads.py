"""A road as the benchmark compares it: its line and its four numbers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple, Optional

import numpy as np
import shapely

from ng911_qa.addressing.sides import sides_of
from ng911_qa.addressing.streets import streets_of
from ng911_qa.layers.reading.read_values import column_of
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.table import Table
from ng911_qa.model.table_edits import with_rows
from ng911_qa.model.vocabulary import RANGE_ENDS, FieldType, Meaning, Role, Side

Span = Optional[tuple[int, int]]


class Road(NamedTuple):
    fid: int
    line: shapely.Geometry  # as stored
    spans: tuple[Span, Span]  # left and right
    copy_of: int  # the road that has its other values
    sides_swapped: bool = False

    def is_drawn_like(self, other: Road) -> bool:
        ours, theirs = (shapely.get_coordinates(road.line)[:2] for road in (self, other))
        return np.allclose(ours, theirs, rtol=0, atol=1e-7)

    def is_same(self, other: Road) -> bool:
        return self.spans == other.spans and self.is_drawn_like(other)


def numbers_of(span: Span) -> set[int]:
    if not span:
        return set()
    return set(range(min(span), min(max(span), min(span) + 20_000) + 1, 2 - (span[0] - span[1]) % 2))


def roads_by_street(data: Dataset) -> dict[str, list[Road]]:
    roads, sides = data[Role.ROADS], sides_of(data)
    spans = [(int(a), int(b)) if has else None for a, b, has in zip(sides.start, sides.end, sides.has_range)]
    streets = defaultdict(list)
    for row, (fid, street) in enumerate(zip(roads.table.fids.tolist(), streets_of(roads).key.tolist())):
        line = roads.placed.shapes.flat[row]
        if street and line is not None and not line.is_empty:
            streets[street].append(Road(fid, line, (spans[row], spans[row + len(roads)]), fid))
    return streets


def table_with(data: Dataset, changed: list[Road]) -> Table:
    """The roads' table with those roads in it. A side's parity flag moves with its range."""
    roads = data[Role.ROADS]
    table = roads.binding.table
    part = table.take(np.array([table.row_of(road.copy_of) for road in changed]))
    values = {name: column.tolist() for name, column in part.columns.items()}
    for at, road in enumerate(changed):
        if road.sides_swapped:
            _swap_sides(data, values, at)
        for side, span in zip(Side, road.spans):
            for end, number in zip(RANGE_ENDS, span or ()):
                values[roads.field_name(end, side) or ""][at] = number
    columns = {}
    for field in table.fields:
        is_range = any(field.name == roads.field_name(end, side) for end in RANGE_ENDS for side in Side)
        kind = {FieldType.TEXT: str, FieldType.REAL: float}.get(field.type, int)
        typed = [kind(one) if is_range and one is not None else one for one in values[field.name]]
        columns[field.name] = column_of(typed, field.type)
    fids, shapes = np.array([road.fid for road in changed]), Shapes.of([road.line.wkb for road in changed])
    return with_rows(table, replace(part, columns=columns, fids=fids, shapes=shapes))


def _swap_sides(data: Dataset, values: Mapping[str, list[object]], at: int) -> None:
    for meaning in (*RANGE_ENDS, Meaning.PARITY):
        left, right = (data[Role.ROADS].field_name(meaning, side) for side in Side)
        if left and right:
            values[left][at], values[right][at] = values[right][at], values[left][at]
