"""Revises what the names proposed, until the layers agree with each other and with themselves."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.vocabulary import Meaning, Role
from .identifiers import weigh_identifier
from .known_streets import street_of
from .number_evidence import weigh_number
from .range_evidence import weigh_ranges
from .reading import Reading
from .stored_coordinates import find_stored_coordinates
from .street_evidence import add_joined_fields, fall_back_on_full_address, weigh_street
from .street_parts import StreetParts
from .subaddress_evidence import tell_points_apart
from .value_tests import TESTS, says_which_way


def weigh_evidence(readings: Sequence[Reading]) -> None:
    """Changes the readings. Each step rests on those before it: a number is tested on its street's ranges."""
    local = [one for one in readings if len(one.table) and not one.follows_standard]
    roads, points = (next((one for one in readings if one.role is role), None) for role in (Role.ROADS, Role.ADDRESSES))
    of_roads = [StreetParts(one) for one in local if one.role is Role.ROADS]
    of_points = [StreetParts(one) for one in local if one.role is Role.ADDRESSES]
    for parts in (*of_points, *of_roads):
        weigh_street(parts, None)
    for parts in of_points:
        _weigh_against(parts, roads)
    for parts in of_roads:
        before = street_of(parts.reading)
        _weigh_against(parts, points)
        for other in of_points if street_of(parts.reading) != before else ():
            _weigh_against(other, roads)
        add_joined_fields(parts)
        weigh_ranges(parts.reading, points)
        _find_one_way(parts.reading)
    for parts in of_points:
        fall_back_on_full_address(parts)
        number = parts.reading.field_for(Meaning.NUMBER)
        weigh_number(parts, roads)
        for other in of_roads if parts.reading.field_for(Meaning.NUMBER) != number else ():
            weigh_ranges(other.reading, points)  # only now can the points show which side is the left
        add_joined_fields(parts)
        tell_points_apart(parts.reading)
        find_stored_coordinates(parts.reading)
    for reading in readings:
        weigh_identifier(reading)


def _weigh_against(parts: StreetParts, other: Reading | None) -> None:
    if other and street_of(other):
        weigh_street(parts, other)


def _find_one_way(roads: Reading) -> None:
    if roads.is_open(Meaning.ONE_WAY) and not roads.field_for(Meaning.ONE_WAY):
        for name in filter(roads.is_spare, roads.open_fields):
            sample = roads.samples[name]
            if TESTS[Meaning.ONE_WAY](sample) and sample.share(says_which_way) > 0:
                roads.choose(name, Meaning.ONE_WAY)
                return
