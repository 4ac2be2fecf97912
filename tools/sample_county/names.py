"""Made-up names of streets and towns. No word in them is a street type or a directional."""

from __future__ import annotations

import itertools
from typing import Any, NamedTuple

import numpy as np

_BEGINNINGS = """Alder Amber Apple Ash Aspen Badger Barley Bay Beaver Birch Black Blue Bramble Briar Buck Cedar Cherry
    Clay Clover Cold Copper Cotton Crane Crow Deer Dove Dun Eagle Elk Fair Falcon Fawn Fern Finch Flint Fox Gold Goose
    Gray Hawk Hazel Heather Heron High Holly Honey Iron Ivy Juniper King Lark Laurel Linden Long Marsh Mist Moon Moss
    Nettle Otter Pepper Plum Quail Rain Raven Red Reed Robin Rose Rush Rye Sage Sand Silver Snow Sparrow Star Stone
    Sun Swan Sweet Thistle Thorn Timber Wheat White Wild Willow Wind Winter Wolf Wren""".split()
_STREET_ENDINGS = """bank berry bluff brook cliff crest croft dale dell field gate glen grove haven hill hollow hurst
    lake land lawn leaf meadow mere mill moor pond ridge rock shade side spring vale view water well wood""".split()
_TOWN_ENDINGS = "ton ville burg ford bury port mont ham by wick stead borough field dale worth chester minster".split()
_TOWN_PREFIXES = ("", "New ", "Fort ", "Mount ", "Lake ", "Glen ", "Great ", "Little ", "Upper ", "Lower ")
_SECOND_WORDS = ("", "", "", " Farm", " Church", " School")

TOWN_STREETS = ("Oak", "Maple", "Elm", "Walnut", "Main", "Church", "Washington", "Lincoln", "Jefferson")
TOWN_AVENUES = ("First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth")

ABBREVIATIONS: dict[str | None, str | None] = {
    None: None,
    "North": "N",
    "South": "S",
    "East": "E",
    "West": "W",
    "Street": "ST",
    "Avenue": "AVE",
    "Road": "RD",
    "Lane": "LN",
    "Court": "CT",
    "Drive": "DR",
    "Place": "PL",
    "Circle": "CIR",
    "Trail": "TRL",
    "Way": "WAY",
    "Ramp": "RAMP",
    "Highway": "HWY",
}


class StreetName(NamedTuple):
    name: str
    post_type: str | None = None
    pre_directional: str | None = None
    pre_type: str | None = None
    post_directional: str | None = None

    def fields(self) -> dict[str, Any]:
        return {
            "St_PreDir": self.pre_directional,
            "St_PreTyp": self.pre_type,
            "St_Name": self.name,
            "St_PosTyp": self.post_type,
            "St_PosDir": self.post_directional,
            "LSt_PreDir": ABBREVIATIONS[self.pre_directional],
            "LSt_Name": (f"{self.pre_type} {self.name}" if self.pre_type else self.name).upper(),
            "LSt_Typ": ABBREVIATIONS[self.post_type],
            "LSt_PosDir": ABBREVIATIONS[self.post_directional],
        }


class Namer:
    """Deals out names in a shuffled order. A street name comes round again only thousands of streets away."""

    def __init__(self, rng: np.random.Generator) -> None:
        self._rng = rng
        self._streets = itertools.cycle(self._compounds(_STREET_ENDINGS))
        towns = self._compounds(_TOWN_ENDINGS)
        self._towns = (prefix + town for prefix in _TOWN_PREFIXES for town in towns)

    def _compounds(self, endings: list[str]) -> list[str]:
        words = [beginning + ending for beginning in _BEGINNINGS for ending in endings]
        return [words[index] for index in self._rng.permutation(len(words))]

    def town(self) -> str:
        return next(self._towns)

    def street(self, *types: str) -> StreetName:
        second_word = _SECOND_WORDS[self._rng.integers(len(_SECOND_WORDS))]
        return StreetName(next(self._streets) + second_word, types[self._rng.integers(len(types))])
