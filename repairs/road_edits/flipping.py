"""Runs a road the other way."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from ...model.dataset import Dataset
from ...model.fix import Edit, Fix, SetGeometry
from ...model.geocomm_codes import with_sides_swapped
from ...model.language import tr
from ...model.layer import Layer
from ...model.reshape import Reverse
from ...model.vocabulary import Meaning, Role, Side
from .fields import Pair, range_fields, road_fields
from .one_ways import turned_ways


def flip_road(data: Dataset, row: int, *, swap_sides: bool = True, swap_ends: bool = True) -> Fix:
    """Reverses the line. One-way direction, levels, nodes and costs always keep their sense on the ground.

    As it stands, every address keeps its place too. With `swap_ends=False` the numbers run the other way along the
    ground, and with `swap_sides=False` each side's values move across the road. Unless `can_flip`, the
    fix is refused when it is tried or applied.
    """
    roads = data[Role.ROADS]
    fields = road_fields(roads)
    values = _stored(roads, row)
    for pairs, wanted in ((fields.sides, swap_sides), (fields.ranges, swap_ends), (fields.ends, True)):
        if wanted:
            _swap(values, pairs)
    values.update((name, way) for name, way in turned_ways(data, row).items() if way is not None)
    if swap_sides and (codes := roads.field_name(Meaning.GEOCOMM_CODES)):
        stored = roads.text(Meaning.GEOCOMM_CODES)[row] or ""
        values.update({codes: swapped} if (swapped := with_sides_swapped(stored)) != stored else {})
    if swap_sides:
        title = tr("Flip the line with its left and right fields")
        title = title if swap_ends else tr("Flip the line and swap its sides, keeping FROM and TO")
    else:
        title = tr("Flip the line and swap FROM and TO") if swap_ends else tr("Flip only the line")
    return Fix(title, (SetGeometry(roads.ref(row), Reverse()), *_changes(roads, row, values)))


def swap_range_ends(data: Dataset, row: int, sides: Iterable[Side] = tuple(Side)) -> Fix:
    """Leaves the line as it is, so the numbers of those sides run the other way along the ground."""
    roads = data[Role.ROADS]
    values = _stored(roads, row)
    _swap(values, set(filter(None, (range_fields(roads, side) for side in sides))))
    return Fix(tr("Swap FROM and TO"), _changes(roads, row, values))


def _stored(roads: Layer, row: int) -> dict[str, Any]:
    return {name: column[row] for name, column in roads.table.columns.items()}


def _swap(values: dict[str, Any], pairs: Iterable[Pair]) -> None:
    for one, other in pairs:
        values[one], values[other] = values[other], values[one]


def _changes(roads: Layer, row: int, values: Mapping[str, Any]) -> tuple[Edit, ...]:
    changed = {name: value for name, value in values.items() if value != roads.table.columns[name][row]}
    return (roads.set_values(row, changed),) if changed else ()
