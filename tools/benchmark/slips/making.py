"""The slips. Each takes a road and its street, and gives the roads as an editor left them, or None if it cannot."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count, cycle
from random import Random
from typing import NamedTuple, Optional

import shapely
from shapely.ops import substring

from .roads import Road, Span

_TRIES = 12


class Setting(NamedTuple):
    street: Sequence[Road]
    houses: set[int]  # the numbers of the street's address points; empty where the data has none
    random: Random
    new_fids: Iterator[int]


class Slip(NamedTuple):
    kind: str
    street: str
    truth: Road
    made: list[Road]  # the first has the true road's fid


Made = Optional[list[Road]]


def _line_reversed(road: Road, _: Setting) -> Made:
    return [road._replace(line=shapely.reverse(road.line))]


def _ends_swapped(road: Road, _: Setting) -> Made:
    left, right = (span and (span[1], span[0]) for span in road.spans)
    return [road._replace(spans=(left, right))]


def _sides_swapped(road: Road, _: Setting) -> Made:
    return [road._replace(spans=(road.spans[1], road.spans[0]), sides_swapped=True)]


def _on_one_side(change: Callable[[tuple[int, int], Setting], Span]) -> Callable[[Road, Setting], Made]:
    def slip(road: Road, setting: Setting) -> Made:
        side, span = setting.random.choice([(side, span) for side, span in enumerate(road.spans) if span])
        new = change(span, setting)
        return [road._replace(spans=(road.spans[0], new) if side else (new, road.spans[1]))] if new else None

    return slip


def _retyped(removed: int, added: int) -> Callable[[Road, Setting], Made]:
    def change(span: tuple[int, int], setting: Setting) -> Span:
        end = setting.random.randrange(2)
        text = str(span[end])
        at = setting.random.randrange(len(text) + 1 - removed)
        text = text[:at] + setting.random.choice("0123456789") * added + text[at + removed :]
        return None if text[:1] in ("", "0") else (span[0], int(text)) if end else (int(text), span[1])

    return _on_one_side(change)


def _cut_short(span: tuple[int, int], setting: Setting) -> Span:
    """Ends at an earlier house, and so leaves out up to three."""
    houses = sorted(
        number for number in setting.houses if min(span) <= number <= max(span) and (number - span[0]) % 2 == 0
    )
    if len(houses) < 3:
        return None
    last = setting.random.choice(houses[1:-1][-3:])
    return (span[0], last) if span[0] < span[1] else (last, span[1])


def _split(road: Road, setting: Setting) -> Made:
    line, at = shapely.line_merge(road.line, directed=True), setting.random.uniform(0.3, 0.7)
    if line.geom_type != "LineString" or any(span and abs(span[0] - span[1]) < 6 for span in road.spans):
        return None
    first, second = substring(line, 0, at, normalized=True), substring(line, at, 1, normalized=True)
    return [road._replace(line=first), road._replace(line=second, fid=next(setting.new_fids))]


def _copied(road: Road, setting: Setting) -> Made:
    start, sided = shapely.get_coordinates(road.line)[0], [bool(span) for span in road.spans]
    for before in setting.street:
        if (shapely.get_coordinates(before.line)[-1] == start).all() and [*map(bool, before.spans)] == sided:
            return [road._replace(spans=before.spans)]
    return None


SPLIT, COPIED, TOO_SHORT = "copied by a split", "copied from the segment before", "too short for its points"
SLIPS: dict[str, Callable[[Road, Setting], Made]] = {
    "line drawn backward": _line_reversed,
    "FROM and TO swapped": _ends_swapped,
    "FROM and TO swapped on one side": _on_one_side(lambda span, _: (span[1], span[0])),
    "sides swapped": _sides_swapped,
    "digit added": _retyped(0, 1),
    "digit dropped": _retyped(1, 0),
    "digit mistyped": _retyped(1, 1),
    SPLIT: _split,
    COPIED: _copied,
    TOO_SHORT: _on_one_side(_cut_short),
}


def make_slips(
    streets: Mapping[str, Sequence[Road]], houses: Mapping[str, set[int]], most: int, seed: int, first_free_fid: int
) -> list[Slip]:
    """One on each of some streets, of each kind in turn. A street is drawn as often as it has roads with a range."""
    random, new_fids = Random(seed), count(first_free_fid)
    roads = [(name, road) for name in sorted(streets) for road in streets[name] if _has_several_numbers(road)]
    slips: list[Slip] = []
    for kind, _ in zip(cycle(kind for kind in SLIPS if houses or kind != TOO_SHORT), range(most)):
        for name, road in random.sample(roads, min(_TRIES, len(roads))):
            made = SLIPS[kind](road, Setting(streets[name], houses.get(name, set()), random, new_fids))
            if made and (len(made) > 1 or not made[0].is_same(road)):
                slips.append(Slip(kind, name, road, made))
                roads = [one for one in roads if one[0] != name]
                break
    return slips


def _has_several_numbers(road: Road) -> bool:
    return any(span and span[0] != span[1] for span in road.spans)
