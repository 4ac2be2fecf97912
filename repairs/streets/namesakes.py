"""Streets of one name that lie far apart. Both ranges are sound; what they lack is a zone to tell them apart."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...addressing.sides import sides_of
from ...addressing.zones import USUAL
from ...addressing.zoning.side_zones import zones_of_sides
from ...addressing.zoning.zone_maps import SOURCES, zone_map
from ...addressing.zoning.zone_values import values_for, zone_title
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.fix import Fix
from ...model.language import tr
from ...model.vocabulary import Meaning, Side
from .choice import Repair, road_cause
from .segments import Segment, segments_of


def namesake_distance(data: Dataset, row: int, other: int) -> float | None:
    """In meters; None for two segments that are near enough to be of one street."""
    ours, theirs = segments_of(data)[row], segments_of(data)[other]
    return ours.distance_to(theirs) if ours.is_far_from(theirs) else None


def namesake_repair(data: Dataset, row: int, other: int) -> Repair:
    """Fills in the first zone whose map puts the two roads in different places."""
    pair = [segments_of(data)[one] for one in (row, other)]
    for meaning in (meaning for tier in USUAL for meaning in tier if meaning in SOURCES):
        ours, theirs = (_zones(data, segment, meaning) for segment in pair)
        if ours and theirs and set(ours.values()).isdisjoint(theirs.values()):
            roads = sides_of(data).roads
            blank = [
                {name: value for name, value in values.items() if not roads.table.columns[name].text[one.row]}
                for one, values in zip(pair, (ours, theirs))
            ]
            edits = tuple(roads.set_values(one.row, values) for one, values in zip(pair, blank) if values)
            if edits:
                title = tr("Fill in the {zone} of both roads from the map").format(zone=zone_title(meaning))
                return Repair(road_cause(data, row, other), (Fix(title, edits),))
    return Repair()


@derived
def _zones(data: Dataset, segment: Segment, meaning: Meaning) -> dict[str, Any]:
    """What the map has for each of the road's fields. Empty unless it has a value for all of them."""
    sides = sides_of(data)
    names = [sides.roads.field_name(meaning, side) or "" for side in Side]
    zones = zone_map(data, meaning) if all(names) else None
    if zones is None:
        return {}
    codes = zones_of_sides(data, zones, np.array([segment.row, segment.row + len(sides.roads)])).tolist()
    values = [values_for(sides.roads.whole, zones, side).get(code) for side, code in zip(Side, codes)]
    return dict(zip(names, values)) if all(values) else {}
