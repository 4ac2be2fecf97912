"""Reads the house number that leads the full address, lies in the roads' ranges, or rises along a street."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import cache

import numpy as np

from ...model.vocabulary import Meaning
from .field_names import UNNAMED
from .fields_by_value import may_be_a_house_number
from .known_streets import name_field, street_names, street_of
from .reading import Reading, share
from .samples import some_rows
from .side_ranges import PointsOnRoads, house_numbers, range_fields
from .street_parts import StreetParts
from .value_tests import counts_rows

_LEAST_AGREEMENT = 0.5
_TO_OVERRULE_A_NAME = 0.4
_AS_GOOD = 0.05
_MOST_POINTS = 3_000
_FEWEST_ON_A_STREET = 4
_IN_ORDER = 0.8  # a correlation


def weigh_number(parts: StreetParts, roads: Reading | None) -> None:
    """Changes the reading of the points."""
    points = parts.reading
    street = street_of(points)
    if points.follows_standard or not points.is_open(Meaning.NUMBER) or not street:
        return
    current = points.field_for(Meaning.NUMBER)
    names = [name for name in points.fitting(Meaning.NUMBER) if name not in (current, *street.values())]
    names = [name for name in names if share(np.isfinite(house_numbers(points.texts(name)))) > _LEAST_AGREEMENT / 2]
    if not names:
        return
    names = sorted([current, *names] if current else names, key=lambda name: name != current)
    tests = (make(parts, roads) for make in (_leads_the_address, _lies_in_ranges, _rises_along))
    for test in map(cache, filter(None, tests)):
        doubt = {name: points.doubt(name, Meaning.NUMBER) - may_be_a_house_number(name) for name in names}
        if current and test(current) > 1 - _TO_OVERRULE_A_NAME:  # no other can win, and only one as sure can tie
            names = [name for name in names if doubt[name] <= doubt[current]]
        agreement = {name: test(name) for name in names}
        able = [name for name in names if agreement[name] >= _LEAST_AGREEMENT]
        if not able:
            continue
        bonus = {name: _AS_GOOD * (doubt[name] < UNNAMED) for name in names} | {current: _TO_OVERRULE_A_NAME}
        best = max(names if current else able, key=lambda name: agreement[name] + bonus[name])
        points.choose(best, Meaning.NUMBER)
        rivals = [name for name in able if agreement[name] > agreement[best] - _AS_GOOD and doubt[name] <= doubt[best]]
        points.tie([name for name in rivals if _differ(points, name, best)], Meaning.NUMBER)
        return


def _differ(points: Reading, one: str, other: str) -> bool:
    return share(np.abs(house_numbers(points.texts(one)) - house_numbers(points.texts(other))) > 0) > _AS_GOOD


def _leads_the_address(parts: StreetParts, roads: Reading | None) -> Callable[[str], float] | None:
    points = parts.reading
    joined = parts.joined(name_field(street_of(points)))
    address = points.field_for(Meaning.FULL_ADDRESS) or next((name for name in parts.addresses if name in joined), "")
    if not address:
        return None
    leading = house_numbers([text.partition(" ")[0] for text in points.texts(address)])
    return lambda name: share((house_numbers(points.texts(name)) == leading)[np.isfinite(leading)])


def _lies_in_ranges(parts: StreetParts, roads: Reading | None) -> Callable[[str], float] | None:
    points = parts.reading
    ranges = range_fields(roads) if roads else {}
    paired = PointsOnRoads(points, roads) if roads and ranges else None
    if not paired:
        return None
    streets = street_names(points, street_of(points))

    def test(name: str) -> float:
        # Any small number lies in a range that starts at 1, but then the houses of a street have the same few.
        texts = points.texts(name)
        spread = len(set(zip(streets, texts))) / len(texts) * min(1.0, len(set(texts)) / min(len(texts) / 3, 25))
        held = paired.held(ranges, house_numbers(texts))
        on_side = paired.on_their_side(ranges, house_numbers(texts)) if held >= _LEAST_AGREEMENT else None
        is_serial = points.doubt(name, Meaning.NUMBER) == UNNAMED and _is_serial(points, name)
        # House numbers keep to one side by their parity, and other numbers fall on either.
        sided = 1.0 if on_side is None else max(on_side, 1 - on_side)
        return 0.0 if is_serial else held * min(1.0, 2 * spread) * min(1.0, 2.5 * sided - 1)

    return test


def _rises_along(parts: StreetParts, roads: Reading | None) -> Callable[[str], float] | None:
    """The weakest test, so it overrules no name."""
    points = parts.reading
    table, street = points.table, street_of(points)
    if table.shapes is None or points.field_for(Meaning.NUMBER) or points.field_for(Meaning.FULL_ADDRESS):
        return None
    rows = some_rows(table, _MOST_POINTS, np.flatnonzero(points.samples[name_field(street)].sampled_rows))
    xy = table.shapes.take(rows).first_xy
    by_street = defaultdict(list)
    for position, name in enumerate(street_names(points, street, rows)):
        if np.isfinite(xy[position]).all():
            by_street[name].append(position)
    streets = [np.array(found) for found in by_street.values() if len(found) >= _FEWEST_ON_A_STREET]

    def test(name: str) -> float:
        if _is_serial(points, name):
            return 0.0
        numbers = house_numbers(points.texts(name, rows))
        return share(any(_in_order(numbers[found], axis) for axis in xy[found].T) for found in streets)

    return test


def _in_order(numbers: np.ndarray, places: np.ndarray) -> bool:
    numbers, places = numbers[np.isfinite(numbers)], places[np.isfinite(numbers)]
    if len(np.unique(numbers)) < _FEWEST_ON_A_STREET or not np.ptp(places):
        return False
    ranks = [np.unique(values, return_inverse=True)[1] for values in (numbers, places)]
    return bool(abs(np.corrcoef(*ranks)[0, 1]) >= _IN_ORDER)


def _is_serial(points: Reading, name: str) -> bool:
    """Whether it numbers the rows, from 1 or from anywhere else."""
    sample = points.samples[name]
    repeats, filled = sample.repeats()
    if repeats > filled / 100:
        return False
    numbers = house_numbers(points.texts(name))
    return counts_rows(sample) or bool(np.nanmax(numbers) - np.nanmin(numbers) < 1.5 * filled)
