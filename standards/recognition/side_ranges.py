"""Tests of a set of range fields: whether it holds the address points, and whether it runs on along a street."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from math import nan

import numpy as np
import shapely

from ...addressing.names.address_parser import parse_number
from ...addressing.names.street_parser import street_key
from ...model.arrays import Array
from ...model.placement import working_crs
from ...model.plane import transform
from ...model.text import as_number
from ...model.vocabulary import RANGE_ENDS, Side
from .field_names import Slot
from .known_streets import KnownStreets, name_field, street_names, street_of
from .reading import Reading
from .samples import some_rows

RangeFields = Mapping[Slot, str]
RANGE_SLOTS: tuple[Slot, ...] = tuple((end, side) for side in Side for end in RANGE_ENDS)

_MOST_PAIRS = 20_000
_MOST_SEGMENTS = 1_500


@lru_cache(maxsize=1 << 14)
def _house_number(text: str) -> float:
    number = as_number(text)
    if number != number:
        parsed = parse_number(text)
        number = parsed.number if parsed else nan
    return number if number > 0 and float(number).is_integer() else nan


def house_numbers(texts: Sequence[str]) -> Array:
    """NaN where there is none, as for the 0 of a side with no addresses."""
    return np.array([_house_number(text) for text in texts], float)


def range_fields(roads: Reading) -> RangeFields:
    return {slot: roads.field_for(*slot) for slot in RANGE_SLOTS if roads.field_for(*slot)}


def _ends(roads: Reading, fields: RangeFields, side: Side, rows: Array) -> Iterator[Array]:
    distinct, positions = np.unique(rows, return_inverse=True)
    for end in RANGE_ENDS:
        name = fields.get((end, side))
        yield house_numbers(roads.texts(name, distinct))[positions] if name else np.full(len(rows), nan)


class PointsOnRoads:
    """Each sampled point, paired with each road of its street."""

    def __init__(self, points: Reading, roads: Reading) -> None:
        self.points, self.roads = points, roads
        street = street_of(points)
        names = street_names(points, street) if street else []
        known = KnownStreets(roads, set(filter(None, names)))
        point_of: list[int] = []
        road_of: list[int] = []
        for position, name in enumerate(names):
            rows = known.rows_of(street_key(name)) if name and len(point_of) < _MOST_PAIRS else []
            point_of += [position] * len(rows)
            road_of += rows
        self.point, self.road = np.array(point_of, np.intp), np.array(road_of, np.intp)
        self._ranges: dict[tuple[Side, tuple[str, ...]], tuple[Array, ...]] = {}

    def __len__(self) -> int:
        """How many of the sampled points have a street."""
        return len(np.unique(self.point))

    def _holds(self, fields: RangeFields, side: Side, numbers: Array) -> Array:
        key = side, tuple(fields.get((end, side), "") for end in RANGE_ENDS)
        if key not in self._ranges:
            self._ranges[key] = tuple(_ends(self.roads, fields, side, self.road))
        (start, end), number = self._ranges[key], numbers[self.point]
        has_parity = (number % 2 == start % 2) | (number % 2 == end % 2)
        return np.asarray((np.minimum(start, end) <= number) & (number <= np.maximum(start, end)) & has_parity)

    def held(self, fields: RangeFields, numbers: Array) -> float:
        """Of the points that have a street, the part whose number is in one of its ranges."""
        holds = self._holds(fields, Side.LEFT, numbers) | self._holds(fields, Side.RIGHT, numbers)
        return len(np.unique(self.point[holds])) / max(len(self), 1)

    def on_their_side(self, fields: RangeFields, numbers: Array) -> float | None:
        """Of the points that one side holds, the part that lies on that side. None if their places are unknown."""
        left, right = (self._holds(fields, side, numbers) for side in Side)
        pairs = np.flatnonzero(left != right)[:_MOST_SEGMENTS]
        points, roads = self.points.table, self.roads.table
        if points.shapes is None or roads.shapes is None or not (working_crs(points) and working_crs(roads)):
            return None
        xy = points.shapes.take(self.points.rows[self.point[pairs]]).first_xy
        xy = transform(xy, working_crs(points), working_crs(roads))
        start, end = _line_ends(roads.shapes.take(self.road[pairs]).flat)
        along, out = end - start, xy - start
        with np.errstate(invalid="ignore", over="ignore"):
            turn = along[:, 0] * out[:, 1] - along[:, 1] * out[:, 0]
        is_placed = np.isfinite(turn) & (turn != 0)
        return float(((turn > 0) == left[pairs])[is_placed].mean()) if is_placed.any() else None


class Joints:
    """Places where one segment of a street ends and the next one starts."""

    def __init__(self, roads: Reading) -> None:
        self.roads = roads

    @cached_property
    def _rows(self) -> Array:
        """The earlier and the later segment of each."""
        table, street = self.roads.table, street_of(self.roads)
        if table.shapes is None or not street:
            return np.empty((2, 0), np.intp)
        rows = np.flatnonzero(self.roads.samples[name_field(street)].sampled_rows)
        rows = some_rows(table, _MOST_SEGMENTS, rows)
        names = self.roads.texts(name_field(street), rows)
        starts, ends = (map(tuple, xy.tolist()) for xy in _line_ends(table.shapes.take(rows).flat))
        starting = defaultdict(list)
        for row, name, start in zip(rows.tolist(), names, starts):
            starting[name, start].append(row)
        ending = zip(rows.tolist(), names, ends)
        joints = [(row, later) for row, name, end in ending for later in starting[name, end][:2]]
        return np.array([(row, later) for row, later in joints if row != later], np.intp).reshape(-1, 2).T

    def running_on(self, fields: RangeFields) -> float | None:
        """The part of them at which the next range starts nearer this one's end than its start. None of none."""
        runs_on = []
        for side in Side:
            (start, end), (next_start, next_end) = (_ends(self.roads, fields, side, rows) for rows in self._rows)
            forward, backward = np.abs(next_start - end), np.abs(next_end - start)
            runs_on += (forward < backward)[np.isfinite(forward + backward) & (forward != backward)].tolist()
        return sum(runs_on) / len(runs_on) if runs_on else None


def _line_ends(lines: Array) -> tuple[Array, Array]:
    xy, owners = shapely.get_coordinates(lines, return_index=True)
    starts, ends = np.full((2, len(lines), 2), nan)
    starts[owners[::-1]], ends[owners] = xy[::-1], xy
    return starts, ends
