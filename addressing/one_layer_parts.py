"""Parts of street names, such as a quadrant, that the roads record and the points do not, or the other way around."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..model.arrays import mask_of
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.language import tr
from ..model.layer import Layer
from ..model.vocabulary import STREET_PARTS, Meaning, Role
from .names.street_parser import street_core, street_key
from .streets import streets_of

_OMITTED_PARTS = (Meaning.PRE_DIRECTIONAL, Meaning.POST_TYPE, Meaning.POST_DIRECTIONAL)
_QUADRANTS = ("NE", "NW", "SE", "SW")
_FEWEST_STREETS = 3
_SMALL_SHARE = 0.05


@dataclass(frozen=True)
class OneLayerParts:
    parts: tuple[Meaning, ...]
    recorded_on: Role
    lacking_on: Role
    # The key of a street on the points and its key on the roads, where they differ only in those parts.
    pairs: frozenset[tuple[str, str]]

    @property
    def description(self) -> str:
        """Such as "a quadrant", or "a street type and a quadrant"."""
        *others, last = map(self._described, self.parts)
        return tr("{parts} and {last}").format(parts=", ".join(others), last=last) if others else last

    def _described(self, part: Meaning) -> str:
        if part is Meaning.POST_TYPE:
            return tr("a street type")
        values = [_part(pair[self.recorded_on is Role.ROADS], part) for pair in self.pairs]
        if 2 * sum(value in _QUADRANTS for value in values) > sum(map(bool, values)):
            return tr("a quadrant")
        is_before = part is Meaning.PRE_DIRECTIONAL
        return tr("a directional before the name") if is_before else tr("a directional after the name")


class _Naming(NamedTuple):
    """How a layer names its streets."""

    role: Role
    streets: frozenset[str]
    fields: frozenset[Meaning]
    filled_fields: frozenset[Meaning]


def parts_on_one_layer(data: Dataset) -> OneLayerParts | None:
    """What only the roads or only the points record. The points are matched to the roads without it."""
    if Role.ROADS not in data or Role.ADDRESSES not in data:
        return None
    return _compared(_naming(data[Role.ROADS].whole), _naming(data[Role.ADDRESSES].whole))


@derived
def _naming(layer: Layer) -> _Naming:
    key = streets_of(layer).key
    streets = key.distinct[np.flatnonzero(mask_of(key.codes, len(key.distinct))[1:]) + 1]
    fields = frozenset(filter(layer.has, (Meaning.STREET_NAME, *_OMITTED_PARTS)))
    filled = frozenset(part for part in fields if layer.text(part).codes.any())
    return _Naming(layer.role, frozenset(streets.tolist()), fields, filled)


@lru_cache(maxsize=4)  # most edits change no name
def _compared(roads: _Naming, points: _Naming) -> OneLayerParts | None:
    found = filter(None, (_omitted(roads, points), _omitted(points, roads)))
    return max(found, key=lambda one: len(one.pairs), default=None)


def _omitted(fuller: _Naming, shorter: _Naming) -> OneLayerParts | None:
    unknown, shared = shorter.streets - fuller.streets, shorter.streets & fuller.streets
    parts = [part for part in _OMITTED_PARTS if part not in shorter.filled_fields]
    if not any(len(unknown) >= _fewest_streets(part, fuller, shorter) for part in parts):
        return None
    # A few names have such a word of their own, as North Shore and Deer Run do.
    agreeing = {part: sum(bool(_part(key, part)) for key in shared) for part in parts}
    parts = [part for part in parts if agreeing[part] <= _SMALL_SHARE * len(unknown)]
    while parts:
        short_of = {key: short for key in fuller.streets if (short := _without(key, parts)) != key}
        gained = {key: short for key, short in short_of.items() if short in unknown}
        omitted = [
            part
            for part in parts
            if len({short for key, short in gained.items() if _part(key, part)})
            >= max(_fewest_streets(part, fuller, shorter), agreeing[part] / _SMALL_SHARE)
        ]
        if omitted == parts:
            pairs = [(short, key) for key, short in short_of.items() if short in shorter.streets]
            ordered = frozenset(pairs if fuller.role is Role.ROADS else ((key, short) for short, key in pairs))
            return OneLayerParts(tuple(parts), fuller.role, shorter.role, ordered)
        parts = omitted
    return None


def _fewest_streets(part: Meaning, fuller: _Naming, shorter: _Naming) -> float:
    """On fewer streets than this, leaving the part out is a slip on each. Having no field for it is no slip."""
    if Meaning.STREET_NAME in shorter.fields and part in fuller.filled_fields - shorter.fields:
        return min(_FEWEST_STREETS, len(shorter.streets) // 2 + 1)
    return max(_FEWEST_STREETS, _SMALL_SHARE * len(shorter.streets))


def _part(key: str, part: Meaning) -> str:
    return street_core(key)[STREET_PARTS.index(part)]


def _without(key: str, parts: Sequence[Meaning]) -> str:
    return street_key(" ".join(word for part, word in zip(STREET_PARTS, street_core(key)) if part not in parts))
