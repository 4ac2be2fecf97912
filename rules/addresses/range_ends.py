"""What can be wrong with one side's range: its direction, or being there at all."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.misplacement import running_order
from ...addressing.road_classes import is_ramp
from ...addressing.sides import descending_count, on_either_side, sides_of
from ...model.arrays import rows_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Role, Severity
from ...repairs.ranges import without_ranges
from ...repairs.road_edits import flip_road, swap_range_ends
from ..declaration import Reach, rule
from .needs import RANGES, ROADS_AND_POINTS
from .range_faults import about, road_fault, side_fault

DESCENDING_HABIT = Setting(
    "descending_habit_percent", 25.0, "Where more of the ranges than this descend, the layer gets one finding."
)
_FEWEST_FOR_A_HABIT = 25


def descending_is_the_habit(data: Dataset) -> bool:
    descending, ranged = descending_count(data[Role.ROADS].whole)
    return descending >= _FEWEST_FOR_A_HABIT and 100 * descending > data.setting(DESCENDING_HABIT) * ranged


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
    only if the opposite side runs the other way.
    """
    sides = sides_of(data)
    descends, ascends = sides.has_range & (sides.start > sides.end), sides.has_range & (sides.start < sides.end)
    opposed = ascends[sides.opposite(np.arange(len(sides)))]
    if descending_is_the_habit(data):
        count, ranged = descending_count(sides.roads.whole)
        text = tr(
            "{count:,} of the {ranged:,} ranges run from high to low: the lines were drawn without regard to the "
            "numbers. Set {setting} to 100 to list each one with its fix."
        )
        message = text.format(count=count, ranged=ranged, setting=DESCENDING_HABIT.name)
        yield Fault(sides.roads, None, message, key="habit")
        descends &= opposed
    for side in sides.where(descends):
        order = running_order(data) if Role.ADDRESSES in data else None
        fixes = [swap_range_ends(data, side.row, [side.side])]
        if order and order.opposed[side.index] > order.agreeing[side.index]:
            text = tr("{street}: the {side} range {span} runs from high to low, but its address points do not.")
        elif opposed[side.index]:
            text = tr("{street}: the {side} range {span} runs from high to low, against the other side.")
        else:
            text = tr("{street}: the {side} range {span} runs from high to low. The line may be drawn backward.")
            fixes.insert(0, flip_road(data, side.row))
        yield side_fault(data, side, about(side, text), *fixes)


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
        yield road_fault(sides, row, text, fixes=[without_ranges(sides, row)])
