"""What tells apart the points of one street address: units and their like, and points that only mark an entrance."""

from __future__ import annotations

import re

import numpy as np

from ..model.arrays import Array
from ..model.column import Column, joined_with_spaces
from ..model.derived import derived
from ..model.layer import Layer
from ..model.vocabulary import SUBADDRESS_PARTS, Meaning
from .names import lexicon
from .names.address_parser import Address, parse_address

UNIT_PARTS = (Meaning.UNIT, Meaning.UNIT_TYPE, Meaning.UNIT_NUMBER)
_WORD = re.compile(r"[^\s#,]+")


@derived
def is_primary(points: Layer) -> Array:
    """Whether each point is the one that calls are routed by."""
    return ~points.column(Meaning.LOCATION_TYPE).folded.test(lambda kind: kind.startswith("secondary"))


@derived
def is_access_point(points: Layer) -> Array:
    return points.column(Meaning.PLACEMENT).folded.test(lambda placement: "access" in placement)


@derived
def has_subaddress(points: Layer) -> Array:
    filled = [points.text(part).filled for part in SUBADDRESS_PARTS if points.has(part)]
    return np.any([np.zeros(len(points), bool), *filled], axis=0)


def units(points: Layer, rows: Array) -> Column:
    """The units of those points as text. A layer with no field for them may have them in its full address."""
    if any(map(points.has, UNIT_PARTS)):
        return joined_with_spaces([points.text(part).take(rows) for part in UNIT_PARTS])
    return points.column(Meaning.FULL_ADDRESS).take(rows).text.map(parse_address).map(_unit)


def subaddress_parts(points: Layer, rows: Array) -> list[Column]:
    others = (part for part in SUBADDRESS_PARTS if part not in UNIT_PARTS and points.has(part))
    return [*(points.text(part).take(rows) for part in others), units(points, rows)]


def subaddress_key(text: str) -> str:
    """What spellings of a unit share: APT #2 is Apartment 2."""
    words = [(lexicon.expand_unit_type(word) or word).casefold() for word in _WORD.findall(text)]
    # A layer may hold the unit both whole and in its parts.
    half = len(words) // 2
    return " ".join(words[:half] if words[:half] == words[half:] else words)


def _unit(address: Address) -> str:
    return f"{address.unit_type} {address.unit}".strip()
