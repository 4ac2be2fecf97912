"""Sides that hold the same numbers."""

from __future__ import annotations

from collections.abc import Iterator

from ...addressing.side_overlaps import copied_ranges, side_overlaps
from ...addressing.sides import RoadSide, ends_of
from ...addressing.zoning.zone_maps import SOURCE_ROLES
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.units import length_text
from ...model.vocabulary import Role, Severity
from ...repairs.streets import Symptom, namesake_distance, namesake_repair, repair_of_overlap, repair_of_road
from ..declaration import Reach, rule
from .needs import RANGES, ROADS_AND_POINTS, require_names
from .point_groups import MOST_RELATED
from .range_faults import about, repaired, side_fault


@rule(
    "range.overlap",
    Severity.ERROR,
    title="Address ranges overlap",
    why="An address that two sides hold can be placed on either, so its call may go to the wrong block or agency.",
    how="Shorten one range. If they are different streets of one name, fill in the community or postal code of both.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=(*ROADS_AND_POINTS, *SOURCE_ROLES),
)
def overlapping_ranges(data: Dataset) -> Iterator[Fault]:
    """Two sides of one street, number prefix and zone hold the same number. There is one finding for each pair.

    More than eight sides with the very same range are one finding, and count as one side. It is only a notice where
    either side is marked as not meant for the MSAG.
    """
    require_names(data, Role.ROADS)
    for copies in copied_ranges(data):
        text = tr("{street}: {count:,} sides all have the range {span}. A road may have been split without new ranges.")
        related = [(data[Role.ROADS], side.row) for side in copies[1 : MOST_RELATED + 1]]
        fault = side_fault(data, copies[0], about(copies[0], text, count=len(copies)), related=related)
        yield repaired(data, fault, repair_of_road(data, copies[0].row, Symptom.OVERLAP))
    for overlap in side_overlaps(data):
        lower, upper = overlap.lower, overlap.upper
        repair = repair_of_overlap(data, lower, upper)
        distance = None if repair else namesake_distance(data, lower.row, upper.row)
        fault = side_fault(
            data,
            lower,
            _message(lower, upper, _numbers(overlap.low, overlap.high, overlap.step), distance),
            value=f"{lower.span}, {upper.span}",
            related=[] if lower.row == upper.row else [(data[Role.ROADS], upper.row)],
            addresses=overlap.points,
            key=str(upper.side),
            severity=None if overlap.is_for_msag else Severity.NOTICE,
        )
        yield repaired(
            data, fault, repair if distance is None else namesake_repair(data, lower.row, upper.row), upper.row
        )


def _numbers(low: int, high: int, step: int) -> str:
    if low == high:
        return str(low)
    if step == 1:
        return f"{low}–{high}"
    text = tr("the odd numbers {low}–{high}") if low % 2 else tr("the even numbers {low}–{high}")
    return text.format(low=low, high=high)


def _message(ours: RoadSide, theirs: RoadSide, numbers: str, distance: float | None) -> str:
    if ours.row == theirs.row:
        text = tr("{street}: the {side} range {span} and the {other_side} range {other_span} both hold {numbers}.")
    else:
        text = tr(
            "{street}: the {side} range {span} and another segment's {other_side} range {other_span} "
            "both hold {numbers}."
        )
    sentences = [
        text.format(
            street=ours.street,
            side=ours.side_name,
            span=ours.span,
            other_side=theirs.side_name,
            other_span=theirs.span,
            numbers=numbers,
        )
    ]
    ranges = ours.sides.ranges
    mixed = [side for side in (ours, theirs) if ranges.odd[side.index] and ranges.even[side.index]]
    if distance is not None:
        text = tr("The segments are {distance} apart: they may be two streets that no zone tells apart.")
        sentences.append(text.format(distance=length_text(ours.sides.roads, distance)))
    elif len(mixed) == 1:
        sentences.append(tr("{span} holds both odd and even numbers.").format(span=mixed[0].span))
    elif ours.row != theirs.row and ends_of(ours) == ends_of(theirs):
        sentences.append(tr("The segment may have been split or copied without a change to its range."))
    return " ".join(sentences)
