"""What rules ask of a whole layer while they judge one feature. When an answer changes, any finding may.

A habit that is a finding of its own, and that only its own rule heeds, needs no entry here.
"""

from __future__ import annotations

from collections.abc import Callable

from ...addressing.containment import polygon_names
from ...addressing.sides import habitual_markers
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.vocabulary import TELEPHONE_ROLES, GeometryKind, Meaning, Role, Side
from ..addresses.range_density import short_blocks_are_the_habit
from ..addresses.range_ends import descending_is_the_habit
from ..addresses.range_fixes import flag_spellings
from ..attributes.joined_fields import joined_fields
from ..attributes.layer_fields import fields_of
from ..attributes.positions import stored_positions
from ..attributes.required import likely_value
from ..boundaries.covers import has_polygons
from ..boundaries.zone_maps import zone_map
from ..boundaries.zone_values import values_for
from ..catalog import select_rules
from ..road_edits.fields import road_fields
from ..road_edits.piece_ranges import no_addresses_value
from ..topology.boundary_attributes import JUDGED_ZONES
from ..topology.boundary_unsplit import has_zones
from ..topology.road_graph.grades import ground_level, has_levels
from .change import Change

_Fact = Callable[[Dataset, Layer], object]
_ZONE_VALUE_RULES = "boundary.point-attribute,boundary.road-attribute"
_NAMING_NO_ZONE = (Meaning.ID, Meaning.DATE_UPDATED, Meaning.GEOMETRY_UPDATED, Meaning.DATE_CREATED)


def upset_rules(change: Change) -> set[str]:
    """The codes of the rules that must be run on the whole data set."""
    codes: set[str] = set()
    for fact, expression in _RULES_BY_FACT.items():
        for edit in change.edits.values():
            if _answer(change.before, fact, edit.before.key) != _answer(change.after, fact, edit.before.key):
                codes.update(rule.code for rule in select_rules(expression))
    return codes


@derived
def _answer(data: Dataset, fact: _Fact, key: str) -> object:
    return fact(data, data.layer(key))


def _of_roads(fact: _Fact) -> _Fact:
    return lambda data, layer: fact(data, layer) if layer.role is Role.ROADS else None


def _how_fields_are_read(data: Dataset, layer: Layer) -> object:
    return layer.role not in TELEPHONE_ROLES and (
        [values.norm.lost_zeros_are_likely for values in fields_of(data, layer)],
        [(position.names, position.crs) for position in stored_positions(data, layer)],
        [joined.whole.name for joined in joined_fields(data, layer)],
    )


def _likely_values(data: Dataset, layer: Layer) -> object:
    return [likely_value(data, layer, values) for values in fields_of(data, layer)]


def _how_ranges_are_written(_: Dataset, roads: Layer) -> object:
    ends = [roads.column(end, side) for end in (Meaning.FROM_NUMBER, Meaning.TO_NUMBER) for side in Side]
    return road_fields(roads), flag_spellings(roads), [no_addresses_value(column) for column in ends]


def _how_zones_are_spelled(data: Dataset, layer: Layer) -> object:
    if layer.spec.geometry is GeometryKind.POLYGON:
        return [_how_zones_are_spelled(data, one) for one in data.with_roles(Role.ROADS, Role.ADDRESSES)]
    if layer.role not in (Role.ROADS, Role.ADDRESSES):
        return None
    maps = [zones for meaning in JUDGED_ZONES if layer.has(meaning) and (zones := zone_map(data, meaning))]
    sides = tuple(Side) if layer.role is Role.ROADS else (None,)
    return [values_for(layer, zones, side) for zones in maps for side in sides if layer.field_name(zones.meaning, side)]


def _which_zones_exist(_: Dataset, layer: Layer) -> object:
    if layer.spec.geometry is not GeometryKind.POLYGON:
        return None
    columns = [column for spec, _, column in layer.fields() if spec.meaning not in _NAMING_NO_ZONE]
    return has_polygons(layer), [set(column.tolist()) for column in (*columns, polygon_names(layer))]


def _provisioning_outline(_: Dataset, layer: Layer) -> object:
    """A feature outside it is measured to it from any distance."""
    return layer.role is Role.PROVISIONING and layer.placed.shapes.tolist()


_RULES_BY_FACT: dict[_Fact, str] = {
    _how_fields_are_read: "attribute,id.format",
    _likely_values: "attribute.required",
    _of_roads(lambda _, roads: set(habitual_markers(roads))): "",
    _of_roads(lambda data, _: descending_is_the_habit(data)): "range,address",
    _of_roads(lambda data, _: short_blocks_are_the_habit(data)): "range.density",
    _of_roads(lambda _, roads: has_levels(roads) and [ground_level(roads)]): "geometry,network",
    _of_roads(lambda _, roads: has_zones(roads).any()): "network.boundary-unsplit",
    _of_roads(_how_ranges_are_written): "geometry,network,range,address",
    _how_zones_are_spelled: _ZONE_VALUE_RULES,
    _provisioning_outline: "boundary.outside",
    _which_zones_exist: f"{_ZONE_VALUE_RULES},network.boundary-unsplit,address.misroute",
}
