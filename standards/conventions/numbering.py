"""How an agency numbers its streets."""

from __future__ import annotations

from enum import auto
from typing import TYPE_CHECKING

import numpy as np

from ...addressing.ranges import NUMBER_LIMIT, is_address_number
from ...addressing.sides import descending_count, habitual_markers, range_ends
from ...addressing.streets import streets_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.language import tr, translatable
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.text import as_number, as_text
from ...model.vocabulary import RANGE_ENDS, Role, Side, Word
from .declaration import Convention
from .evidence import prevailing

if TYPE_CHECKING:
    from ..profiles.entry import Entry

DESCENDING_HABIT = Setting(
    "descending_habit_percent", 25.0, "Where more of the ranges than this descend, the layer gets one finding."
)
BLANK = "blank"
_FEWEST_ROADS = 3
_FEWEST_SIDES = 6
_FEWEST_DESCENDING = 25
_FEWEST_MIXED = 10
_MOST_MIXED_SHARE = 0.2
_FEWEST_FOR_A_KIND = 10
_POTENTIAL_SHARE, _ACTUAL_SHARE = 0.6, 0.4


class RangeKind(Word):
    ACTUAL = auto()
    POTENTIAL = auto()


@derived
def _spans(roads: Layer) -> tuple[Array, Array]:
    """FROM and TO, as a row of left sides and one of right sides. Both are 0 unless the side has several numbers."""
    start, end = range_ends(roads)
    is_span = is_address_number(start) & is_address_number(end) & (start != end)
    start, end = (np.where(is_span, numbers, 0).astype(np.int64).reshape(2, -1) for numbers in (start, end))
    return start, end


def _even_side(_: Dataset, roads: Layer) -> Side | None:
    start, end = _spans(roads)
    evenness = np.where((start > 0) & (start % 2 == end % 2), 1 - 2 * (start % 2), 0)
    on_left = np.sign(evenness[0] - evenness[1]) * np.sign(np.sign(end - start).sum(axis=0))
    return prevailing({Side.LEFT: int((on_left > 0).sum()), Side.RIGHT: int((on_left < 0).sum())}, _FEWEST_ROADS, 0.75)


EVEN_SIDE: Convention[Side] = Convention(
    "even_side",
    translatable("Side of the even numbers"),
    (Role.ROADS,),
    _even_side,
    lambda side: (
        tr("Facing the higher numbers, the even ones are on the left.")
        if side is Side.LEFT
        else tr("Facing the higher numbers, the even ones are on the right.")
    ),
    lambda entry: entry.word(Side),
)


def _sides_keep_parity(_: Dataset, roads: Layer) -> bool | None:
    start, end = _spans(roads)
    spans, mixed = int((start > 0).sum()), int((start % 2 != end % 2).sum())
    if mixed > _MOST_MIXED_SHARE * spans:
        return False if mixed >= _FEWEST_MIXED else None
    return True if spans >= _FEWEST_SIDES else None


SIDES_KEEP_PARITY: Convention[bool] = Convention(
    "sides_keep_parity",
    translatable("Odd and even numbers"),
    (Role.ROADS,),
    _sides_keep_parity,
    lambda kept: (
        tr("Each side of a road has only odd or only even numbers.")
        if kept
        else tr("A side of a road often has both odd and even numbers.")
    ),
    lambda entry: entry.switch(),
)


def _ranges_rise(data: Dataset, roads: Layer) -> bool | None:
    descending, ranged = descending_count(roads)
    if 100 * descending > data.setting(DESCENDING_HABIT) * ranged:
        return False if descending >= _FEWEST_DESCENDING else None
    return True if ranged >= _FEWEST_SIDES else None


RANGES_RISE: Convention[bool] = Convention(
    "ranges_rise",
    translatable("Direction of the lines"),
    (Role.ROADS,),
    _ranges_rise,
    lambda rise: (
        tr("Roads are drawn from their low numbers to their high ones.")
        if rise
        else tr("Roads are drawn without regard to their numbers.")
    ),
    lambda entry: entry.switch(),
)


def _range_kind(_: Dataset, roads: Layer) -> RangeKind | None:
    """A potential range fills its hundred block, or runs on into the next range of its street."""
    start, end = _spans(roads)
    is_span = start > 0
    if is_span.sum() < _FEWEST_FOR_A_KIND:
        return None
    street = np.tile(streets_of(roads).key.codes.astype(np.int64), (2, 1))[is_span] * NUMBER_LIMIT
    low, high = np.minimum(start, end)[is_span], np.maximum(start, end)[is_span]
    runs_on = _is_among(street + high + 2, street + low) | _is_among(street + low - 2, street + high)
    share = np.mean(runs_on | (high % 100 >= 98))
    return RangeKind.POTENTIAL if share >= _POTENTIAL_SHARE else RangeKind.ACTUAL if share <= _ACTUAL_SHARE else None


def _is_among(wanted: Array, keys: Array) -> Array:
    """Several times faster than `np.isin`."""
    ordered = np.sort(keys)
    return np.asarray(ordered.take(np.searchsorted(ordered, wanted), mode="clip") == wanted)


RANGE_KIND: Convention[RangeKind] = Convention(
    "range_kind",
    translatable("Actual or potential ranges"),
    (Role.ROADS,),
    _range_kind,
    lambda kind: (
        tr("Ranges are actual: they run from the first house to the last.")
        if kind is RangeKind.ACTUAL
        else tr("Ranges are potential: they hold every number that the block could have.")
    ),
    lambda entry: entry.word(RangeKind),
)


def _no_range(_: Dataset, roads: Layer) -> tuple[str, ...] | None:
    """The commonest comes first. A rare 0 or blank is left out: those always mean "no addresses"."""
    if not all(map(roads.has, RANGE_ENDS)):
        return None
    start, end = range_ends(roads)
    markers = {as_text(marker): count for marker, count in habitual_markers(roads).items()}
    counts = {"0": int(((start == 0) & (end == 0)).sum()), BLANK: int((np.isnan(start) & np.isnan(end)).sum())}
    usual = prevailing({**counts, **markers}, 1, 0)
    return (usual, *sorted(markers.keys() - {usual})) if usual else None


def _read_no_range(entry: Entry) -> tuple[str, ...]:
    marks = []
    for one in entry.elements():
        if not one.is_word(BLANK) and not as_number(one.text()).is_integer():
            raise one.error(tr("A whole number, such as 0 or -1, or the word “blank” is expected here."))
        if as_number(one.text()) > 0:
            raise one.error(
                tr("{number} is an address number. Give 0, a negative number or “blank”.").format(number=one.text())
            )
        marks.append(BLANK if one.is_word(BLANK) else as_text(as_number(one.text())))
    if not marks:
        raise entry.error(tr("A value is missing here."))
    return tuple(marks)


NO_RANGE: Convention[tuple[str, ...]] = Convention(
    "no_range",
    translatable("Mark for a side with no addresses"),
    (Role.ROADS,),
    _no_range,
    lambda marks: tr("A side with no addresses has {marks} at both ends.").format(
        marks=tr(" or ").join(tr("nothing") if mark == BLANK else mark for mark in marks)
    ),
    _read_no_range,
)


def no_range_value(data: Dataset) -> int | None:
    """What a fix writes at both ends of a side that has no addresses. The standards all have 0."""
    mark = "0" if data.profile.standard else (NO_RANGE.of(data) or ("0",))[0]
    return None if mark == BLANK else int(mark)


def numbers_start_at_zero(data: Dataset) -> bool:
    """Whether some range starts at 0, where 0 is not how the roads say "no addresses"."""
    roads = data.get(Role.ROADS)
    if roads is None or not (NO_RANGE.of(data) or ("0",))[0].startswith("-"):
        return False
    start, end = range_ends(roads.whole)
    return bool(((np.minimum(start, end) == 0) & (start != end)).any())
