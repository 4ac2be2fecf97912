"""Fills the zone fields of points and road sides from the polygons that they are in."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np

from ..addressing.sides import sides_of
from ..addressing.zoning.side_zones import zones_of_sides
from ..addressing.zoning.zone_maps import FOREIGN, SOURCES, UNINCORPORATED, UNKNOWN, ZoneMap, zone_map
from ..addressing.zoning.zone_values import values_for
from ..geometry.boundaries.territory import in_territory
from ..geometry.containment import polygons_of_points
from ..model.arrays import Array, mask_of
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.field_edits import stamped, with_values
from ..model.layer import Layer
from ..model.table import Table
from ..model.vocabulary import Meaning, Role, Side


class FieldOutcome(NamedTuple):
    """What happened to one field."""

    field: str
    source: str  # the polygon layer's name
    changed: int
    undecided: int  # left alone: in a gap, an overlap or two zones, or the polygon's value does not fit the field


class Populated(NamedTuple):
    table: Table  # every feature, in scope or not
    outcomes: list[FieldOutcome]


def populate(
    data: Dataset, layer: Layer, meanings: Collection[Meaning] = tuple(SOURCES), overwrite: bool = False
) -> Populated:
    """A side that is not authoritative is left as it is. Changed features get a new date of update."""
    table, outcomes = layer.binding.table, []
    stored_rows = np.flatnonzero(np.isin(table.fids, layer.table.fids))
    touched = np.zeros(len(layer), bool)
    for zones in (zones for meaning in meanings if layer.has(meaning) and (zones := zone_map(data, meaning))):
        for side, ours, found in _fields(data, layer, zones):
            name, values = layer.field_name(zones.meaning, side) or "", values_for(layer, zones, side)
            claimed = zones.codes_of(layer.text(zones.meaning, side))
            wanted = ours & (overwrite | (claimed == UNKNOWN))
            # Outside every town, a name that no polygon has may well be right.
            decided = np.isin(found, list(values)) & ((claimed != FOREIGN) | (found != UNINCORPORATED))
            is_blank = np.isin(found, [code for code, value in values.items() if value is None])
            rows = np.flatnonzero(wanted & decided & (found != claimed) & ~(is_blank & (claimed == UNKNOWN)))
            table = with_values(
                table, name, stored_rows[rows], Column.of_array(found[rows].astype(np.int64)).map(values.get)
            )
            touched |= mask_of(rows, len(layer))
            outcomes.append(FieldOutcome(name, zones.layer.name, len(rows), int((wanted & ~decided).sum())))
    return Populated(stamped(table, layer.field_name(Meaning.DATE_UPDATED), stored_rows[touched], data.now), outcomes)


def _fields(data: Dataset, layer: Layer, zones: ZoneMap) -> Iterator[tuple[Side | None, Array, Array]]:
    """For each field with that meaning: its side, which rows are ours to fill, and their codes in the map."""
    if layer.role is not Role.ROADS:
        xy = layer.placed.xy
        found = zones.at(xy, polygons_of_points(data, zones.layer))
        yield None, np.ones(len(layer), bool), np.where(in_territory(data, xy), found, UNKNOWN)
        return
    sides = sides_of(data)
    found, ours = (
        zones_of_sides(data, zones, np.arange(len(sides), dtype=np.int64)).reshape(2, -1),
        sides.authoritative.reshape(2, -1),
    )
    left, right = (layer.field_name(zones.meaning, side) for side in Side)
    if left == right:
        yield None, ours.any(axis=0), np.where(found[0] == found[1], found[0], UNKNOWN)
    else:
        yield from (each for each, name in zip(zip(Side, ours, found), (left, right)) if name)
