"""What rules ask of a whole layer while they judge one feature. When an answer changes, any finding may.

A habit that is a finding of its own, and that only its own rule heeds, needs no entry here. Nor does a convention:
all of those are watched.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...addressing.meetings.grades import ground_level, has_levels
from ...addressing.one_layer_parts import parts_on_one_layer
from ...addressing.points import zeros_count_in_numbers
from ...addressing.repeats import sites_share_addresses
from ...addressing.sides import streets_across_blocks, zeros_count_in_ranges
from ...addressing.surrounding_roads import roads_cover_only_a_part
from ...geometry.boundaries.covers import provisioning_covers
from ...geometry.strays import stray_rows
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.vocabulary import TELEPHONE_ROLES, Role
from ...repairs.road_edits.fields import road_fields
from ...repairs.road_edits.one_ways import one_way_fields, way_words
from ...repairs.streets.style import layer_odds
from ...standards.conventions import NO_RANGE, changed_conventions
from ...standards.conventions.numbering import numbers_start_at_zero
from ...standards.conventions.spelling import usual_spellings
from ..addresses.address_incomplete import holds_other_structures
from ..attributes.global_ids import fids_sharing_a_global_id
from ..attributes.joined_fields import joined_fields
from ..attributes.layer_fields import fields_of
from ..attributes.name_parts import names_also_split
from ..attributes.positions import stored_positions
from ..attributes.required import likely_value
from ..attributes.text import fields_left_blank
from ..attributes.usual_values import usual_agency, usual_postal_communities
from ..catalog import select_rules
from ..topology.boundary_unsplit import has_zones
from .change import Change
from .zone_facts import ByZone, how_agencies_are_named, how_crossed_zones_are_named, how_zones_are_spelled

_Fact = Callable[[Dataset, Layer], object]


def upset_rules(change: Change) -> set[str]:
    """The codes of the rules that must be run on the whole data set."""
    if changed_conventions(change.before, change.after):
        return {rule.code for rule in select_rules("")}
    codes: set[str] = set()
    for fact, expression in _RULES_BY_FACT.items():
        for edit in change.edits.values():
            before, after = (_answer(data, fact, edit.before.key) for data in (change.before, change.after))
            if before.differs_from(after) if isinstance(before, ByZone) else before != after:
                codes.update(rule.code for rule in select_rules(expression))
    return codes


@derived
def _answer(data: Dataset, fact: _Fact, key: str) -> Any:
    return fact(data, data.layer(key))


def _of_roads(fact: _Fact) -> _Fact:
    return lambda data, layer: fact(data, layer) if layer.role is Role.ROADS else None


def _how_fields_are_read(data: Dataset, layer: Layer) -> object:
    return layer.role not in TELEPHONE_ROLES and (
        [(values.norm.lost_zeros_are_likely, values.norm.names) for values in fields_of(data, layer)],
        [(position.names, position.crs) for position in stored_positions(data, layer)],
        [joined.whole.name for joined in joined_fields(data, layer)],
    )


def _likely_values(data: Dataset, layer: Layer) -> object:
    return [likely_value(data, layer, values) for values in fields_of(data, layer)]


def _how_traffic_is_written(data: Dataset, roads: Layer) -> object:
    return {name: way_words(data, name) for name in one_way_fields(roads)}


def _omitted_street_parts(data: Dataset, _: Layer) -> object:
    omitted = parts_on_one_layer(data)
    return omitted and (omitted.parts, omitted.recorded_on)


def _stray_points(data: Dataset, _: Layer) -> object:
    points = data.get(Role.ADDRESSES)
    return [] if points is None else points.table.fids[stray_rows(data, points)].tolist()


def _provisioning_outline(_: Dataset, layer: Layer) -> object:
    """A feature outside it is measured to it from any distance."""
    return layer.role is Role.PROVISIONING and layer.placed.shapes.tolist()


_RULES_BY_FACT: dict[_Fact, str] = {
    _how_fields_are_read: "attribute,id.format",
    _likely_values: "attribute.required",
    lambda _, layer: names_also_split(layer): "attribute.name-parsing",
    lambda _, layer: fids_sharing_a_global_id(layer): "id.duplicate",
    lambda _, layer: usual_spellings(layer): "attribute,address",
    lambda _, layer: usual_agency(layer): "attribute.agency",
    lambda _, layer: usual_postal_communities(layer): "attribute.postal-pair",
    lambda data, layer: layer.role not in TELEPHONE_ROLES and fields_left_blank(data, layer): "attribute.whitespace",
    lambda _, layer: layer.role is Role.ADDRESSES and holds_other_structures(layer): "address.incomplete",
    _of_roads(lambda data, _: numbers_start_at_zero(data)): "address.incomplete,attribute.placeholder",
    _omitted_street_parts: "",
    # Ranges are read a floor below the conventions, so that one may change before anything has asked for it.
    _of_roads(lambda data, _: NO_RANGE.of(data)): "",
    _of_roads(lambda _, roads: (streets_across_blocks(roads), zeros_count_in_ranges(roads))): "",
    lambda _, layer: layer.role is Role.ADDRESSES and zeros_count_in_numbers(layer): "",
    _of_roads(lambda _, roads: layer_odds(roads)): "range,address",
    _of_roads(lambda _, roads: has_levels(roads) and [ground_level(roads)]): "geometry,network",
    _of_roads(lambda _, roads: has_zones(roads).any()): "network.boundary-unsplit",
    _of_roads(lambda _, roads: road_fields(roads)): "geometry,network,range,address",
    _of_roads(_how_traffic_is_written): "network.bifurcation,network.one-way,range,address",
    _stray_points: "range,address",
    lambda data, _: roads_cover_only_a_part(data): "address.street-unknown,address.out-of-range",
    lambda _, layer: layer.role is Role.ADDRESSES and sites_share_addresses(layer): "address.duplicate",
    _provisioning_outline: "boundary.outside",
    lambda data, _: bool(provisioning_covers(data)): "boundary,network.boundary-unsplit",
    how_zones_are_spelled: "boundary.point-attribute,boundary.road-attribute,range.overlap,network.boundary-unsplit",
    how_crossed_zones_are_named: "network.boundary-unsplit",
    how_agencies_are_named: "address.misroute",
}
