"""What can be wrong with one side's range: its ends, its direction, or being there at all."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.frontage import frontage_of
from ...addressing.misplacement import running_order
from ...addressing.road_classes import is_ramp
from ...addressing.sequence import numbered_around
from ...addressing.sides import RoadSide, both_sides, descending_count, ends_of, on_either_side, sides_of
from ...model.arrays import rows_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.vocabulary import Meaning, Role, Severity, Side
from ...repairs.ranges import without_ranges
from ...repairs.streets import Symptom, repair_of_road, repair_of_side
from ...standards.conventions import RANGES_RISE, SIDES_KEEP_PARITY
from ..declaration import Reach, rule
from .needs import RANGES, ROADS_AND_POINTS
from .range_faults import about, repaired, road_fault, side_fault

_ALIKE = 5  # house numbers


@rule(
    "range.mixed-ends",
    Severity.WARNING,
    title="A range has an odd and an even end",
    why="The side is read as holding both odd and even numbers, so it takes addresses from across the road.",
    how="Correct the end that is mistyped. If the side really has both, set its parity to B.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
)
def mixed_ends(data: Dataset) -> Iterator[Fault]:
    """A side's ends differ in parity, unless that is common in the layer.

    A side with a parity flag is left to `range.parity`. A court that is numbered around its end is no fault, nor is a
    side whose address points are both odd and even.
    """
    if SIDES_KEEP_PARITY.of(data) is False:
        return
    sides = sides_of(data)
    mixed = ((sides.ranges.high - sides.ranges.low) % 2 == 1) & ~sides.flag.filled & ~np.tile(numbered_around(data), 2)
    for side in sides.where(mixed):
        if not _has_odd_and_even_houses(data, side):
            fault = side_fault(
                data, side, about(side, tr("{street}: the {side} range {span} has an odd and an even end."))
            )
            yield repaired(data, fault, repair_of_side(data, side, Symptom.MIXED_ENDS))


def _has_odd_and_even_houses(data: Dataset, side: RoadSide) -> bool:
    if Role.ADDRESSES not in data:
        return False
    (low, high), here = ends_of(side), 1 if side.side is Side.LEFT else -1
    ranges, opposite = side.sides.ranges, int(side.sides.opposite(np.array(side.index)))
    parities = (ranges.even[opposite], ranges.odd[opposite])
    own = {
        number % 2
        for number, _, on_left in frontage_of(data).houses(side.row)
        if low <= number <= high
        if on_left == here or not (parities[number % 2] and ranges.low[opposite] <= number <= ranges.high[opposite])
    }
    return len(own) > 1


def descending_is_the_habit(data: Dataset) -> bool:
    return RANGES_RISE.of(data) is False


@rule(
    "range.descending",
    Severity.WARNING,
    title="Address range runs from high to low",
    why="Roads should be drawn from low numbers to high. Some systems drop a range whose FROM is above its TO.",
    how="If the numbers really fall along the line, flip it with its left and right fields. If not, swap FROM and TO.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
)
def descending_range(data: Dataset) -> Iterator[Fault]:
    """A side's FROM is above its TO.

    In a layer where that is the habit, as in Census files, the layer gets one finding instead, and a side gets its own
    only if the opposite side runs the other way, which is a notice if nothing shows it to be a slip.
    A court that is numbered around its end is no fault, nor are sides
    that run opposite ways as their address points do.
    """
    sides = sides_of(data)
    descends, ascends = sides.has_range & (sides.start > sides.end), sides.has_range & (sides.start < sides.end)
    opposed = ascends[sides.opposite(np.arange(len(sides), dtype=np.int64))]
    if descending_is_the_habit(data):
        count, ranged = descending_count(sides.roads.whole)
        text = tr(
            "{count:,} of the {ranged:,} ranges run from high to low: the lines were drawn without regard to the "
            "numbers."
        )
        yield Fault(sides.roads, None, text.format(count=count, ranged=ranged), key="habit")
        descends &= opposed
    for side in sides.where(descends & ~np.tile(numbered_around(data), 2)):
        order = running_order(data) if Role.ADDRESSES in data else None
        if order and order.opposed[side.index] > order.agreeing[side.index]:
            text = tr("{street}: the {side} range {span} runs from high to low, but its address points do not.")
        elif not opposed[side.index]:
            text = tr("{street}: the {side} range {span} runs from high to low.")
        elif order and order.borne_out[side.index] and order.borne_out[sides.opposite(np.array(side.index))]:
            continue
        else:
            text = tr("{street}: the {side} range {span} runs from high to low, against the other side.")
        repair = repair_of_road(data, side.row, Symptom.DESCENDING)
        may_be_real = descending_is_the_habit(data) and _has_like_sides(side) and not repair.is_clear
        fault = side_fault(data, side, about(side, text), severity=Severity.NOTICE if may_be_real else None)
        yield repaired(data, fault, repair)


def _has_like_sides(side: RoadSide) -> bool:
    left, right = map(ends_of, both_sides(side.sides, side.row))
    return all(abs(ours - theirs) <= _ALIKE for ours, theirs in zip(left, right))


@rule(
    "range.on-ramp",
    Severity.WARNING,
    title="Ramp has an address range",
    why="Ramps and connectors have no addresses. A range on one can draw calls away from the street that has them.",
    how="Set the ranges to 0, or correct the road class if it is not a ramp.",
    reach=Reach.STREET,
    needs=RANGES,
    reads=ROADS_AND_POINTS,
    affects_addresses=True,
)
def range_on_ramp(data: Dataset) -> Iterator[Fault]:
    """A road has a range, and its class is one of `ramp_classes` or its post modifier is Ramp."""
    sides = sides_of(data)
    ramps = is_ramp(data) | sides.roads.column(Meaning.POST_MODIFIER).folded.test("ramp".__eq__)
    for row in rows_of(ramps & on_either_side(sides.ranges.holds_any)):
        text = tr("{street} is a ramp or connector, but has the addresses {spans}.")
        yield road_fault(sides, row, text, fixes=[without_ranges(data, row)])
