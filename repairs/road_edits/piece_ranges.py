"""The range fields of the pieces of a road that is split."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ...addressing.names.address_parser import parse_number
from ...addressing.numbers import Numbers, hyphenated, spans_blocks, through_blocks
from ...addressing.points import addresses_of, geocoded_points, matched_numbers
from ...addressing.range_sharing import Site, Span, share_range
from ...addressing.ranges import NUMBER_LIMIT
from ...addressing.sides import sides_of
from ...model.arrays import Array
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.shapes import despite_repeated_vertices
from ...model.text import as_number, as_text, tidy
from ...model.vocabulary import RANGE_ENDS, Meaning, Role, Side
from ...standards.conventions import no_range_value, parity_word
from .fields import Pair, range_fields, road_fields
from .stored_places import is_one_line


def piece_ranges(data: Dataset, row: int, cuts: Sequence[float]) -> dict[str, list[Any]]:
    """Each field's values, by piece. A second set of ranges, such as the potential ones, follows the first."""
    roads, sides = data[Role.ROADS], sides_of(data)
    values: dict[str, list[Any]] = {}
    others = list(road_fields(roads).ranges)
    settled: list[list[Site]] = []
    for side in Side:
        index, pair = int(sides.index(np.array(row), side)), range_fields(roads, side)
        if pair in others:
            others.remove(pair)
            spans = _spans(data, row, pair, sides.flag[index], cuts, _address_sites(data, row, index))
            values.update(_range_values(data, row, pair, spans))
            values.update(_parity_values(data, row, side, spans))
            middles = [(start + end) / 2 for start, end in zip([0, *cuts], [*cuts, 1])]
            settled.append([Site(number, along) for span, along in zip(spans, middles) for number in span or ()])
    for pair in others:
        parities = {_number(roads.table.columns[name][row]) % 2 for name in pair}
        sites = [site for sites in settled for site in sites if site.number % 2 in parities]
        values.update(_range_values(data, row, pair, _spans(data, row, pair, None, cuts, sites)))
    return values


def _number(value: object) -> int:
    """0 for what is no address number."""
    parsed = None if as_number(value) < 0 else parse_number(tidy(as_text(value)))
    return parsed.number if parsed and parsed.number < NUMBER_LIMIT else 0


def _through_blocks(stored: Sequence[object]) -> list[int]:
    """3401 and 3699 for a range from 34-01 to 36-99, and nothing for one within a block."""
    if any(value is None or as_text(value).strip().isdecimal() for value in stored):
        return []  # a plain number has no block, and the arrays below are slow for one value
    ends = [Numbers.of(Column.of([value])) for value in stored]
    spanning = spans_blocks(*ends)
    return [int(through_blocks(end, spanning)[0]) for end in ends] if spanning[0] else []


def _spans(
    data: Dataset, row: int, pair: Pair, flag: str | None, cuts: Sequence[float], sites: Sequence[Site]
) -> list[Span]:
    """Empty for a side without numbers. A range with one end is not made up, except that 0–98 starts at 2."""
    stored = [data[Role.ROADS].table.columns[name][row] for name in pair]
    start, end = _through_blocks(stored) or map(_number, stored)
    if end and as_number(stored[0]) == 0:
        start = 2 - end % 2
    if start and end:
        return share_range(start, end, flag, cuts, sites)
    return [(start, end), *[None] * len(cuts)] if start or end else []


def _range_values(data: Dataset, row: int, pair: Pair, spans: Sequence[Span]) -> dict[str, list[Any]]:
    holding = [piece for piece, span in enumerate(spans) if span]
    if not holding:
        return {}
    values = {}
    in_blocks = _through_blocks([data[Role.ROADS].table.columns[name][row] for name in pair])
    written = (lambda _, number: hyphenated(number)) if in_blocks else _written_like
    for position, (name, outermost) in enumerate(zip(pair, (holding[0], holding[-1]))):
        roads = data[Role.ROADS]
        stored, empty = roads.table.columns[name][row], no_range_value(data)
        values[name] = [written(stored, span[position]) if span else empty for span in spans]
        values[name][outermost] = stored
    return values


def _written_like(stored: object, number: int) -> object:
    """Text keeps its prefix and its leading zeros."""
    if not isinstance(stored, str):
        return number
    runs = [run for run in re.finditer("[0-9]+", stored) if float(run[0]) == _number(stored)]
    if not runs:
        return str(number)
    digits = runs[-1]
    return stored[: digits.start()].lstrip() + str(number).zfill(len(digits[0]) if digits[0][0] == "0" else 0)


def _parity_values(data: Dataset, row: int, side: Side, spans: Sequence[Span]) -> dict[str, list[Any]]:
    roads = data[Role.ROADS]
    name, flag = roads.field_name(Meaning.PARITY, side), roads.column(Meaning.PARITY, side)[row]
    zero = parity_word(data, "Z") if name and as_text(flag).strip() and not all(spans) else None
    if not name or not zero or name == roads.field_name(Meaning.PARITY, side.opposite):
        return {}
    return {name: [flag if span else zero for span in spans]}


@despite_repeated_vertices
def _address_sites(data: Dataset, row: int, side: int) -> list[Site]:
    if Role.ADDRESSES not in data:
        return []
    sides, rows = _points_by_side(data)
    rows = rows[np.searchsorted(sides, side) : np.searchsorted(sides, side, "right")]
    if not len(rows):
        return []
    points = data[Role.ADDRESSES]
    spots = shapely.points(points.placed.xy[rows])
    roads = data[Role.ROADS]
    line = (roads.placed.geometry if is_one_line(roads, row) else roads.placed.as_drawn)[row]
    along = shapely.line_locate_point(line, spots, normalized=True)
    held_by = sides_of(data)[side]
    is_in_one_block = held_by.is_in_blocks and not _through_blocks([held_by.value(end) for end in RANGE_ENDS])
    numbers = addresses_of(points).ranges.low if is_in_one_block else matched_numbers(data)
    return list(map(Site, numbers[rows].tolist(), along.tolist()))


@derived
def _points_by_side(data: Dataset) -> tuple[Array, Array]:
    matches = geocoded_points(data)
    placed = np.flatnonzero(~np.isnan(data[Role.ADDRESSES].placed.xy[matches.address, 0]))
    order = placed[np.argsort(matches.target[placed], kind="stable")]
    return matches.target[order], matches.address[order]
