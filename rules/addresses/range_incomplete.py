"""Ranges that hold nothing because a part of them is missing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...addressing.sides import NO_ADDRESS_MARKER, RoadSide, both_sides, on_either_side, range_ends, sides_of
from ...addressing.streets import streets_of
from ...addressing.unmatched import unmatched_points
from ...model.arrays import Array, rows_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.layer import Layer
from ...model.text import as_number, as_text
from ...model.vocabulary import RANGE_ENDS, Meaning, Role, Severity, Side
from ...repairs.ranges import new_range
from ...standards.conventions import NO_RANGE
from ..attributes.habits import is_on
from ..attributes.obligations import needs_value
from ..declaration import Reach, rule
from .needs import RANGES, ROADS_AND_POINTS, has_street_field
from .range_faults import about, side_fault

_REQUIRED = "attribute.required"
_FIRST_BLOCK = 200  # a range from 0 to less than this starts its street


@rule(
    "range.incomplete",
    Severity.ERROR,
    title="Address range is incomplete",
    why="A range with a missing or negative end, or with no street name, matches no address.",
    how="Fill in both ends and the name, or set both ends to 0 for a side with no addresses.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
)
def incomplete_range(data: Dataset) -> Iterator[Fault]:
    """One end of a side is zero or null, an end is negative, or a road has a range but no name.

    A negative number that the layer habitually uses for "no addresses" is one finding for the layer, which is a notice
    under the `local` profile. List it in `no_address_marker` to accept it. A missing name that
    `attribute.required` reports in the same run is not reported again.
    """
    sides = sides_of(data)
    yield from _marker_habits(data)
    for side in sides.where(sides.is_incomplete):
        if sides.start[side.index] < 0 or sides.end[side.index] < 0:
            text = tr("{street}: the {side} range {span} has a negative end.")
        else:
            text = tr("{street}: the {side} range {span} has only one end.")
        stranded = int(_stranded(data)[side.index]) if Role.ADDRESSES in data else None
        yield side_fault(data, side, about(side, text), *_from_one(data, side), addresses=stranded)

    ranged = on_either_side(sides.ranges.holds_any)
    for row in rows_of(ranged & ~streets_of(sides.roads).key.filled & has_street_field(data, Role.ROADS)):
        spans = ", ".join(side.span for side in both_sides(sides, row) if sides.has_range[side.index])
        field = sides.roads.field_name(Meaning.STREET_NAME) or sides.roads.field_name(Meaning.FULL_STREET_NAME) or ""
        message = tr("A road with no name has addresses: {spans}.").format(spans=spans)
        left_to = _REQUIRED if _needs_a_name(data, sides.roads)[row] else ""
        yield Fault(sides.roads, row, message, field, spans, left_to=left_to)


@derived
def _needs_a_name(data: Dataset, roads: Layer) -> Array:
    spec = roads.spec.field(Meaning.STREET_NAME)
    if spec is None or not roads.has(Meaning.STREET_NAME) or not is_on(data, roads, _REQUIRED):
        return np.zeros(len(roads), bool)
    return needs_value(roads, spec)


@derived
def _stranded(data: Dataset) -> Array:
    """How many unmatched points stand by each side."""
    beside = unmatched_points(data).beside
    return np.bincount(beside[beside >= 0], minlength=len(sides_of(data)))


def _from_one(data: Dataset, side: RoadSide) -> list[Fix]:
    start, end = side.sides.start[side.index], side.sides.end[side.index]
    if start != 0 or not 0 < end < _FIRST_BLOCK:
        return []
    # Where the layer has another mark for "no addresses", 0 may be a house.
    is_mark = not (NO_RANGE.of(data) or ("0",))[0].startswith("-")
    return [replace(new_range(data, side, 2 - int(end) % 2, int(end)), doubtful=not is_mark)]


def _marker_habits(data: Dataset) -> Iterator[Fault]:
    roads, is_local = data[Role.ROADS], data.profile.standard is None
    accepted = set(map(as_number, data.setting(NO_ADDRESS_MARKER)))
    if is_local and NO_RANGE.is_set(data, roads):
        return
    for marker in map(as_number, NO_RANGE.of(data) or ()):
        count = int(np.all(np.equal(range_ends(roads.whole), marker), axis=0).sum()) if marker < 0 else 0
        if count and marker not in accepted:
            text = tr(
                "{count:,} sides have {marker} for “no addresses”, where the standards have 0. They are read as having "
                "no range."
            )
            yield Fault(
                roads,
                None,
                text.format(count=count, marker=as_text(marker)),
                value=marker,
                fixes=[] if is_local else [_marker_to_zero(roads.whole, marker)],
                key=as_text(marker),
                severity=Severity.NOTICE if is_local else None,
            )


@derived
def _marker_to_zero(roads: Layer, marker: float) -> Fix:
    names = (roads.field_name(end, side) for end in RANGE_ENDS for side in Side)
    marked = {name: roads.table.columns[name].numbers == marker for name in names if name}
    edits = (
        roads.set_values(row, {name: 0 for name, rows in marked.items() if rows[row]})
        for row in rows_of(np.any(list(marked.values()), axis=0))
    )
    return Fix(tr("Replace {marker} with 0").format(marker=as_text(marker)), tuple(edits))
