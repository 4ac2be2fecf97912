"""Fishbones: a line from each address point to the place that its number has on the side that holds it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from enum import auto
from typing import Any, NamedTuple

import numpy as np

from ..geometry.lines import as_xy
from ..geometry.strays import stray_rows
from ..model.arrays import Array, objects
from ..model.column import Column, concatenate, joined_with_spaces
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.layer import Layer
from ..model.plane import is_in_degrees, unwrapped
from ..model.shapes import Shapes
from ..model.table import Field, Table
from ..model.text import as_text
from ..model.vocabulary import FieldType, GeometryKind, Meaning, Role, Word
from .geocoder import road_geocoder
from .misplacement import misordered, nearer_sides, running_order, sites_of, whole_sites
from .points import addresses_of, geocoded_points, matched_numbers
from .positions import positions_of
from .reasons import Reason, explain
from .sides import sides_of
from .streets import streets_of
from .unmatched import unmatched_points
from .wrong_sides import wrong_sides

STRAY = "stray"  # a side holds its number, but it lies far from all the other data
_NEIGHBORS_COMPARED = 50
_TOUCHING_M2 = 1e-3
_LINE_WKB = np.dtype([("order", "u1"), ("type", "<u4"), ("count", "<u4"), ("xy", "<f8", 4)])


class FishboneStatus(Word):
    """A line has the first of these that applies."""

    WRONG_BLOCK = "wrong-block"
    WRONG_SIDE = "wrong-side"
    BACKWARD = auto()  # the points of its side run against the range
    OUT_OF_ORDER = "out-of-order"
    TIED = auto()
    MATCHED = auto()


class FishboneTables(NamedTuple):
    """In the address layer's CRS. A row's fid is its address point's, so some points' rows can be replaced."""

    lines: Table
    unmatched: Table


def fishbone_tables(data: Dataset) -> FishboneTables:
    """On a cut of the data set, the rows of a street are the same as on the whole if the cut has all of that street."""
    return FishboneTables(_line_table(data), _unmatched_table(data))


def fishbone_summary(data: Dataset) -> dict[str, Any]:
    count, lengths = geocoded_points(data).count.copy(), _lengths(data)
    count[_held_strays(data)] = 0
    outcomes = {
        "matched": int((count == 1).sum()),
        "tied": int((count > 1).sum()),
        "unmatched": int((count == 0).sum()),
    }
    statuses, reasons = Counter(_statuses(data).tolist()), Counter(_reasons(data).tolist())
    return {
        "addresses": len(count),
        **outcomes,
        **{f"{name}_percent": round(100 * n / len(count), 2) if len(count) else None for name, n in outcomes.items()},
        "lines": len(lengths),
        "mean_length_m": round(float(lengths.mean()), 1) if len(lengths) else None,
        "longest_m": round(float(lengths.max()), 1) if len(lengths) else None,
        "crossing_lines": int((_crossings(data)[_drawn(data)] > 0).sum()),
        "statuses": {str(status): statuses[str(status)] for status in FishboneStatus},
        "reasons": {str(reason): reasons[reason] for reason in sorted(reasons)},
    }


def _line_table(data: Dataset) -> Table:
    points, sides, at, rows = data[Role.ADDRESSES], sides_of(data), positions_of(data), _drawn(data)
    wkb = np.zeros(len(rows), _LINE_WKB)
    wkb["order"], wkb["type"], wkb["count"] = 1, 2, 2
    wkb["xy"][:, :2] = points.placed.shapes.first_xy[rows]
    wkb["xy"][:, 2:] = data.plane.to_crs(as_xy(at.expected_place[rows]), points.crs)
    if is_in_degrees(points.crs):  # or a line across the antimeridian would run around the world
        wkb["xy"][:, 2] = unwrapped(wkb["xy"][:, 2], wkb["xy"][:, 0])
    starts = np.arange(len(rows), dtype=np.int64) * _LINE_WKB.itemsize
    columns = {
        "address_id": _ids(points, rows),
        "road_id": _ids(sides.roads, at.road[rows]),
        "side": Column(np.where(sides.is_left[at.side[rows]], 1, 2).astype(np.int32), objects([None, "L", "R"])),
        "status": _statuses(data),
        "length_m": Column.of_array(_lengths(data).round(1)),
        "crossings": Column.of_array(_crossings(data)[rows]),
        "address": _labels(points, rows),
    }
    shapes = Shapes(wkb.tobytes(), starts, starts + _LINE_WKB.itemsize)
    return _table("fishbones", points, rows, columns, GeometryKind.LINE, shapes)


def _unmatched_table(data: Dataset) -> Table:
    points, sides, unmatched = data[Role.ADDRESSES], sides_of(data), unmatched_points(data)
    rows, why = unmatched.rows, unmatched.why
    target, unknown = why.target.astype(np.int64), why.has(Reason.STREET)
    target[unknown] = explain(road_geocoder(data), addresses_of(points).ranges.take(rows[unknown])).target
    strays = _held_strays(data)
    rows, target = np.append(rows, strays), np.append(target, positions_of(data).side[strays])
    nearest = Column.of_array(target, target < 0)
    columns = {
        "address_id": _ids(points, rows),
        "reason": _reasons(data),
        "address": _labels(points, rows),
        "nearest": nearest.map(lambda side: f"{sides[side].span} {sides[side].street}"),
    }
    return _table("unmatched_addresses", points, rows, columns, GeometryKind.POINT, points.placed.shapes.take(rows))


def _held_strays(data: Dataset) -> Array:
    rows = stray_rows(data, data[Role.ADDRESSES])
    return np.asarray(rows[geocoded_points(data).count[rows] > 0])


def _reasons(data: Dataset) -> Column:
    return concatenate([unmatched_points(data).why.reason.map(str), Column.of([STRAY] * len(_held_strays(data)))])


def _table(
    name: str, points: Layer, rows: Array, columns: Mapping[str, Column], kind: GeometryKind, shapes: Shapes
) -> Table:
    types = {"length_m": FieldType.REAL, "crossings": FieldType.INTEGER}
    fields = tuple(Field(field, types.get(field, FieldType.TEXT)) for field in columns)
    return Table(name, fields, columns, points.table.fids[rows], kind, shapes, points.crs)


def _ids(layer: Layer, rows: Array) -> Column:
    """The standard's IDs, or else QGIS's."""
    ids = layer.text(Meaning.ID).take(rows)
    return ids.otherwise(Column.of_array(layer.table.fids[rows].astype(np.int64), ids.filled).map(str))


def _labels(points: Layer, rows: Array) -> Column:
    addresses = addresses_of(points)
    number = Column.of_array(addresses.number[rows]).map(as_text)
    street = streets_of(points).name.take(rows)
    plain = joined_with_spaces([number, addresses.suffix.take(rows), street])
    prefixed = addresses.ranges.prefix.filled[rows]
    if not prefixed.any():
        return plain
    return Column.of(addresses.label(row) if has else None for row, has in zip(rows.tolist(), prefixed)).otherwise(
        plain
    )


@derived
def _drawn(data: Dataset) -> Array:
    return np.flatnonzero(~np.isnan(positions_of(data).distance))


def _lengths(data: Dataset) -> Array:
    at, rows = positions_of(data), _drawn(data)
    return np.asarray(np.abs(at.place - at.expected_place)[rows] / data.plane.scale_at(as_xy(at.place[rows])))


def _statuses(data: Dataset) -> Column:
    at = positions_of(data)
    applies = [
        nearer_sides(data) >= 0,
        wrong_sides(data).any,
        np.append(running_order(data).refuted, False)[at.side],
        whole_sites(data, misordered(data) >= 0),
        geocoded_points(data).count > 1,
        at.side >= 0,
    ]
    codes = np.argmax(applies, axis=0)[_drawn(data)].astype(np.int32) + 1
    return Column(codes, objects([None, *map(str, FishboneStatus)]))


@derived
def _crossings(data: Dataset) -> Array:
    """By point: how many lines cross its address's line, of the addresses nearest in number on its street.

    One line stands for all the units of an address, and only neighbors are compared, so the cost stays linear.
    """
    at, sites, ranges = positions_of(data), sites_of(data), sides_of(data).ranges
    side, number = at.side[sites.point], matched_numbers(data)[sites.point]
    street = ranges.street.codes[side].astype(np.int64) * len(ranges) + ranges.zones.kinds()[side]
    order = np.lexsort((number, street))
    street, start = street[order], at.place[sites.point[order]]
    step = at.expected_place[sites.point[order]] - start
    counts = np.zeros(len(order) + 1, np.int64)
    for gap in range(1, min(_NEIGHBORS_COMPARED + 1, len(order))):
        ours, theirs, apart = step[:-gap], step[gap:], start[gap:] - start[:-gap]
        crossed = (street[gap:] == street[:-gap]) & _straddles(ours, apart, theirs) & _straddles(theirs, -apart, ours)
        counts[order[:-gap][crossed]] += 1
        counts[order[gap:][crossed]] += 1
    return np.asarray(counts[sites.of_point])


def _straddles(line: Array, other_start: Array, other: Array) -> Array:
    """Whether the other's ends lie on opposite sides of the line, which starts at 0. Lines that only touch do not."""
    first = (line.conj() * other_start).imag
    second = first + (line.conj() * other).imag
    return np.asarray((np.minimum(first, second) < -_TOUCHING_M2) & (np.maximum(first, second) > _TOUCHING_M2))
