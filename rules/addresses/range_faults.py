"""Puts a side's or a road's ranges into a fault."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...addressing.points import addresses_on_sides
from ...addressing.sides import RoadSide, RoadSides, both_sides
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.vocabulary import Role
from ...repairs.streets import Repair, road_cause


def about(side: RoadSide, text: str, **values: object) -> str:
    """Fills in {street}, {side} and {span}."""
    return text.format(street=side.street, side=side.side_name, span=side.span, **values)


def side_fault(data: Dataset, side: RoadSide, message: str, *fixes: Fix, **details: Any) -> Fault:
    held = int(addresses_on_sides(data)[side.index]) if Role.ADDRESSES in data else None
    details = {"field": side.range_fields, "value": side.span, "addresses": held, "fixes": fixes, **details}
    return Fault(side.sides.roads, side.row, message, **details)


def road_fault(
    sides: RoadSides, row: int, text: str, values: Mapping[str, object] | None = None, **details: Any
) -> Fault:
    """Fills in {street}, and {spans} with the ranges of both sides."""
    ranged = [
        side for side in both_sides(sides, row) if sides.has_range[side.index] and sides.authoritative[side.index]
    ]
    spans, fields = " / ".join(side.span for side in ranged), ",".join(side.range_fields for side in ranged)
    message = text.format(street=sides[row].street, spans=spans, **(values or {}))
    return Fault(sides.roads, row, message, fields, spans, **details)


def repaired(data: Dataset, fault: Fault, repair: Repair, *others: int) -> Fault:
    """A road's fault with the repair's fixes and cause. Without one it is laid to the road, or to copied `others`."""
    if repair:
        fault.fixes = repair.fixes
    if fault.row is not None:
        fault.cause = repair.cause or road_cause(data, fault.row, *others)
    return fault
