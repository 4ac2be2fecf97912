"""Reads the four range fields that hold the address points and run on along a street."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ...model.arrays import Array
from ...model.vocabulary import RANGE_ENDS, Meaning
from .reading import ABANDONED, Reading, share
from .side_ranges import RANGE_SLOTS, Joints, PointsOnRoads, RangeFields, house_numbers
from .value_tests import TESTS, holds_telephone_numbers
from .words import own_name

Pair = tuple[str, str]

_MOST_PAIRS = 48
_MOST_SETS = 4
_MOST = 0.7
_LEAST_FACING = 0.2  # many roads have houses on one side only
_NEARLY = 0.65
_APART = 0.75
_TO_OVERRULE_A_NAME = 0.3
_AS_GOOD = 0.1


def weigh_ranges(roads: Reading, points: Reading | None) -> None:
    """Changes the reading of the roads."""
    if roads.follows_standard or not all(map(roads.is_open, RANGE_ENDS)):
        return
    sets: list[RangeFields] = [one for one in roads.range_sets if len(one) == len(RANGE_SLOTS)]
    is_named = bool(sets) and _has_numbers(roads, sets[0])
    if is_named and len(sets) == 1:
        return
    number = points.field_for(Meaning.NUMBER) or points.field_for(Meaning.FULL_ADDRESS) if points else ""
    paired = PointsOnRoads(points, roads) if points and number else None
    numbers = house_numbers([text.partition(" ")[0] for text in points.texts(number)] if points and number else [])
    joints = Joints(roads)
    unsided: list[RangeFields] = []
    if not is_named:
        sets = []
        for sides in _likely_sides(roads)[:_MOST_SETS]:
            fields = _running_forward(sides, roads, joints)
            on_side = paired.on_their_side(fields, numbers) if paired else None
            if on_side is None:
                sets.append(_sides_swapped(fields) if _leftness(sides[0]) < _leftness(sides[1]) else fields)
                unsided += sets[-1:] if _leftness(sides[0]) == _leftness(sides[1]) else []
            elif max(on_side, 1 - on_side) >= _MOST:  # else they are the odd and the even numbers, on either side
                sets.append(fields if on_side > 0.5 else _sides_swapped(fields))
    if not sets:
        return
    merits = [paired.held(one, numbers) if paired else joints.running_on(one) or 0.0 for one in sets]
    best = int(np.argmax([merits[0] + (_TO_OVERRULE_A_NAME if is_named else _AS_GOOD), *merits[1:]]))
    if not is_named and paired and merits[best] < _TO_OVERRULE_A_NAME:
        return
    rivals = [one for one, merit in zip(sets, merits) if merit > merits[best] - _AS_GOOD]
    rivals = [one for one in rivals if _doubt(roads, one) <= _doubt(roads, sets[best])]
    rivals = [one for one in rivals if _differ(roads, one, sets[best])]
    rivals += [_sides_swapped(sets[best])] if sets[best] in unsided else []
    for slot in RANGE_SLOTS:
        roads.choose(sets[best][slot], *slot)
    for slot in RANGE_SLOTS:
        roads.tie(dict.fromkeys(one[slot] for one in rivals), *slot)


def _has_numbers(roads: Reading, fields: RangeFields) -> bool:
    samples = (roads.samples[name] for name in fields.values())
    return any(np.isfinite(house_numbers(list(sample.texts.values()))).any() for sample in samples)


def _doubt(roads: Reading, fields: RangeFields) -> int:
    return max(roads.doubt(name, *RANGE_ENDS) for name in fields.values())


def _differ(roads: Reading, one: RangeFields, other: RangeFields) -> bool:
    return any(roads.texts(one[slot]) != roads.texts(other[slot]) for slot in RANGE_SLOTS)


def _likely_sides(roads: Reading) -> list[tuple[Pair, Pair]]:
    """Two pairs of fields, the likeliest first: each of one parity, the two of opposite parities, on one block."""
    used = {name for (meaning, _), name in roads.chosen.items() if meaning not in RANGE_ENDS}
    numbers = {}
    for name in roads.open_fields:
        if name not in used and any(roads.texts(name)) and TESTS[Meaning.FROM_NUMBER](roads.samples[name]):
            values = house_numbers(roads.texts(name))
            if np.isfinite(values).any() and not holds_telephone_numbers(roads.samples[name]):
                numbers[name] = values
    pairs = [pair for pair in combinations(numbers, 2) if _is_a_side(*map(numbers.__getitem__, pair))]
    filled = {pair: np.isfinite(numbers[pair[0]]).sum() for pair in pairs}
    pairs = [pair for pair in pairs if filled[pair] >= ABANDONED * max(filled.values())]
    merits = {}
    for one, other in combinations(pairs[:_MOST_PAIRS], 2):
        positions = sorted({roads.open_fields.index(name) for name in (*one, *other)})
        if len(positions) == len(RANGE_SLOTS):
            facing = _facing([numbers[name] for name in one], [numbers[name] for name in other])
            # The fields of one set mostly stand together, and one end of an actual range is often the potential one's.
            merits[one, other] = facing * (1.0 if positions[-1] - positions[0] < len(positions) else _APART)
    least = max(_LEAST_FACING, _NEARLY * max(merits.values(), default=0.0))
    return sorted((sides for sides in merits if merits[sides] >= least), key=lambda sides: -merits[sides])


def _is_a_side(start: Array, end: Array) -> bool:
    both = np.isfinite(start + end)
    if both.sum() <= _MOST * (np.isfinite(start) | np.isfinite(end)).sum():
        return False
    return share((start - end)[both] % 2 == 0) >= _MOST and share((start != end)[both]) > 0.5


def _facing(one: list[Array], other: list[Array]) -> float:
    """From 0 to 1: how nearly the two sides span the same numbers, if their parities are mostly opposite."""
    both = np.isfinite(np.sum([*one, *other], axis=0))
    if share(((one[0] - other[0]) % 2 == 1)[both]) < _MOST:
        return 0.0
    lows, highs = (np.array([pick(*one), pick(*other)])[:, both] for pick in (np.minimum, np.maximum))
    overlap = np.maximum(highs.min(axis=0) - lows.max(axis=0) + 2, 0) / (highs.max(axis=0) - lows.min(axis=0) + 1)
    return float(np.minimum(overlap, 1).sum() / np.isfinite([*one, *other]).any(axis=0).sum())


def _running_forward(sides: tuple[Pair, Pair], roads: Reading, joints: Joints) -> RangeFields:
    """The sides run one way. That is mostly upward, unless they run on along a street only the other way round."""
    first, second = (
        np.sign(house_numbers(roads.texts(end)) - house_numbers(roads.texts(start))) for start, end in sides
    )
    way, is_opposite = 1 if np.nansum(first) >= 0 else -1, np.nansum(first * second) < 0
    names = [*sides[0][::way], *sides[1][:: -way if is_opposite else way]]
    fields = dict(zip(RANGE_SLOTS, names))
    running_on = joints.running_on(fields)
    if running_on is not None and running_on < 1 - _MOST:
        return dict(zip(RANGE_SLOTS, (names[1], names[0], names[3], names[2])))
    return fields


def _sides_swapped(fields: RangeFields) -> RangeFields:
    return {(end, side and side.opposite): name for (end, side), name in fields.items()}


def _leftness(pair: Pair) -> int:
    """The names of the two sides mostly differ in just an L and an R."""
    letters = "".join(map(own_name, pair)).lower()
    return letters.count("l") - letters.count("r")
