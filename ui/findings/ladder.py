"""A street laid out straight: its segments in order, and the houses along them."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from ...addressing.numbers import Numbers
from ...geometry.lines import Lines, same_as_next
from ...model.column import Column
from ...model.vocabulary import RANGE_ENDS, Side
from ..map.evidence import Ends, Evidence, HouseMark, Part, RoadMark

_JOINED_M = 2.0  # a near miss is another finding, and should not cut the street in two here
_FARTHEST_HOUSE_M = 300.0


class House(NamedTuple):
    mark: HouseMark
    share: float  # of the way along its rung
    is_above: bool


class Rung(NamedTuple):
    road: RoadMark
    is_reversed: bool  # its line runs from right to left
    is_joined: bool  # to the rung before it
    houses: tuple[House, ...] = ()

    def number(self, ends: Ends, at_start: bool, above: bool) -> str:
        return ends.get(
            (RANGE_ENDS[at_start == self.is_reversed], Side.LEFT if above != self.is_reversed else Side.RIGHT), ""
        )


def ladder_of(evidence: Evidence, most: int) -> list[Rung]:
    """At most that many rungs around the finding's roads, with the numbers rising to the right."""
    roads = [road for road in evidence.roads if road.part and road.ends]
    if not evidence.shows_ranges or not roads:
        return []
    roads.sort(key=lambda road: (-road.part, min(np.abs(line - evidence.fault).min() for line in road.lines)))
    street = [road for road in roads if road.street == roads[0].street]
    chains: list[list[Rung]] = []
    while street and (not chains or street[0].part >= Part.RELATED):
        chains.append(_chain(street))
    kept = _trimmed(chains[:most], most, {roads[0].fid, *(one.fid for one in roads if one.part >= Part.RELATED)})
    rungs = [rung for chain in sorted(map(_rising, kept), key=_middle_number) for rung in chain]
    return _with_houses(rungs, [house for house in evidence.houses if house.part])


def _chain(roads: list[RoadMark]) -> list[Rung]:
    """Takes the first road out of the list, and those that continue it. At a fork, the one that comes first."""
    chain = [Rung(roads.pop(0), False, False)]
    for _ in range(2):
        while following := _following(chain[-1], roads):
            roads[:] = [road for road in roads if road is not following.road]
            chain.append(following)
        chain = _turned(chain)
    return chain


def _following(last: Rung, roads: Sequence[RoadMark]) -> Rung | None:
    end = _tips(last.road)[not last.is_reversed]
    meeting = (Rung(road, backward, True) for road in roads for backward in (False, True))
    return next((rung for rung in meeting if abs(_tips(rung.road)[rung.is_reversed] - end) <= _JOINED_M), None)


def _tips(road: RoadMark) -> tuple[complex, complex]:
    return road.lines[0][0], road.lines[-1][-1]


def _turned(chain: list[Rung]) -> list[Rung]:
    return [Rung(rung.road, not rung.is_reversed, bool(place)) for place, rung in enumerate(reversed(chain))]


def _trimmed(chains: list[list[Rung]], most: int, anchors: Collection[int]) -> list[list[Rung]]:
    """Drops the outer rungs that are farthest from any of the anchors, which are fids."""

    def remoteness(chain: list[Rung], end: int) -> tuple[bool, int, int]:
        inward = chain if end == 0 else chain[::-1]
        steps = next((step for step, rung in enumerate(inward) if rung.road.fid in anchors), 0)
        return len(chain) > 1, steps, -inward[0].road.part

    while sum(map(len, chains)) > most:
        chain, end = max(((chain, end) for chain in chains for end in (0, -1)), key=lambda one: remoteness(*one))
        del chain[end]
    return [[chain[0]._replace(is_joined=False), *chain[1:]] for chain in chains]


def _rising(chain: list[Rung]) -> list[Rung]:
    numbers = [
        _mean([rung.number(rung.road.ends, start, above) for above in (True, False)])
        for rung in chain
        for start in (True, False)
    ]
    steps = np.diff([number for number in numbers if number])
    return _turned(chain) if np.sign(steps).sum() < 0 else chain


def _middle_number(chain: list[Rung]) -> float:
    return _mean([text for rung in chain for text in rung.road.ends.values()])


def _mean(texts: list[str]) -> float:
    numbers = Numbers.of(Column.of(texts)).whole
    return float(numbers[numbers > 0].mean()) if (numbers > 0).any() else 0.0


def _with_houses(rungs: list[Rung], houses: list[HouseMark]) -> list[Rung]:
    """Each house goes where it stands, which need not be where its number belongs."""
    if not houses:
        return rungs
    vertices = [np.concatenate(rung.road.lines) for rung in rungs]
    owner = np.repeat(np.arange(len(rungs), dtype=np.int64), list(map(len, vertices)))
    lines = Lines(np.concatenate(vertices), owner, same_as_next(owner), len(rungs))
    places = np.array([house.place for house in houses], complex)
    seen = lines.project(np.tile(np.arange(len(rungs), dtype=np.int64), len(houses)), np.repeat(places, len(rungs)))
    nearest = np.nan_to_num(seen.distance, nan=np.inf).reshape(len(houses), -1).argmin(axis=1)
    placed: list[list[House]] = [[] for _ in rungs]
    for position, (house, rung) in enumerate(zip(houses, nearest.tolist())):
        along, distance, offset, overshoot = (values[position * len(rungs) + rung] for values in seen)
        if house.part >= Part.RELATED or (distance <= _FARTHEST_HOUSE_M and overshoot <= abs(offset)):
            share, backward = along / lines.length[rung], rungs[rung].is_reversed
            placed[rung].append(House(house, 1 - share if backward else share, (offset > 0) != backward))
    return [rung._replace(houses=tuple(found)) for rung, found in zip(rungs, placed)]
