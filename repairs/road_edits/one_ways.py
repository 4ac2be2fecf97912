"""Which way a road's traffic runs, in whatever words the layer has, and how to say the opposite in them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from enum import auto
from typing import Any

import numpy as np

from ...model.column import Column
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.text import as_text
from ...model.vocabulary import Meaning, Role, Word
from ...standards.conventions import ONE_WAY_WORDS
from ...standards.recognition.words import squashed


class Way(Word):
    FORWARD = auto()
    BACKWARD = auto()
    BOTH = auto()  # or anything else that holds however the line is drawn, such as northbound


_OPPOSITES = {Way.FORWARD: Way.BACKWARD, Way.BACKWARD: Way.FORWARD}
_MOST_MARKS = 12
_NAME = re.compile(r".*oneway.*|(traf(fic)?|trav(el)?|flow)?dir(ect(ion(ality)?)?)?|(traffic)?flow|trafficfl")
_TELLING_MARK = re.compile(r"tf|from ?to|to ?from|(one|1) ?way\b.*")  # not "ft", which is also feet
_MARKS = {
    Way.BACKWARD: re.compile(r"tf|t|-1|to ?from|.*\b(against|opposite|reversed?|backwards?|negative)\b.*"),
    Way.FORWARD: re.compile(r"ft|f|from ?to|.*\b(forwards?|with|positive|digiti[sz]\w+)\b.*"),
    Way.BOTH: re.compile(
        r"|b|tw|u|0|false|none|null|unknown|closed|(no|both|two ?way|2 ?way|bi ?directional)\b.*|bothways"
        r"|(one ?way )?([nsew]b?|[ns][ew]|(north|south|east|west|in|out)(east|west)?( ?bound)?)"
    ),
}
_YES = ("1", "yes", "y", "true")
_MIRRORED = {"ft": "tf", "f": "t", "1": "-1", "forward": "backward"}
_MIRRORED |= {backward: forward for forward, backward in _MIRRORED.items()}
_FROM_AND_TO = re.compile(r"(from|to)(.?)(from|to)", re.IGNORECASE)


@derived
def one_way_fields(roads: Layer) -> tuple[str, ...]:
    """The one that was recognized, and any other whose name or values look as if it were one."""
    if roads is not roads.whole:
        return one_way_fields(roads.whole)
    meant = {field for spec, field, _ in roads.fields() if spec.meaning}
    spare = [name for name, column in roads.table.columns.items() if name not in meant and _is_about_ways(name, column)]
    return tuple(filter(None, (roads.field_name(Meaning.ONE_WAY), *spare)))


def is_one_way(data: Dataset, row: int) -> bool:
    return any(way in _OPPOSITES for _, _, way in _ways_of(data, row))


def turned_ways(data: Dataset, row: int) -> dict[str, Any]:
    """By field, the values that a flip changes. None is for one that is not understood, or has no known opposite."""
    return {name: _opposite(data, name, value, way) for name, value, way in _ways_of(data, row) if way is not Way.BOTH}


def can_flip(data: Dataset, row: int) -> bool:
    return None not in turned_ways(data, row).values()


def opposite_way(value: object) -> object:
    """The code for a line drawn the other way, where the code itself shows it. Any other stays as it is."""
    if isinstance(value, (int, float)):
        return -value if abs(value) == 1 else value
    text = str(value).strip()
    if words := _FROM_AND_TO.fullmatch(text):
        return words[3] + words[2] + words[1]
    opposite = _MIRRORED.get(text.lower())
    if opposite is None:
        return value
    return opposite.upper() if text.isupper() else opposite if text.islower() else opposite.capitalize()


@derived
def way_words(data: Dataset, name: str) -> dict[Any, Way | None]:
    """What each value of a one-way field means, the commonest first. None where that is not known."""
    roads = data[Role.ROADS].whole
    column = roads.table.columns[name]
    counts = Counter(dict(zip(column.values, np.bincount(column.codes, minlength=len(column.values)).tolist())))
    values = sorted(+counts, key=lambda value: (-counts[value], as_text(value)))
    marks = set(map(_mark, values))
    given = (ONE_WAY_WORDS.of(data) or {}) if name == roads.field_name(Meaning.ONE_WAY) else {}
    ways = {_mark(word): Way(way) for way, word in given.items()} if ONE_WAY_WORDS.is_set(data, roads) else {}
    if marks == {"t", "f"} and not ways:  # true and false, as likely as to and from
        return dict.fromkeys(values)
    if "-1" in marks:  # without it, a yes does not say which way
        ways = {**dict.fromkeys(_YES, Way.FORWARD), **ways}
    return {value: ways.get(_mark(value)) or _plain_way(_mark(value)) for value in values}


def _ways_of(data: Dataset, row: int) -> Iterator[tuple[str, Any, Way | None]]:
    roads = data[Role.ROADS]
    for name in one_way_fields(roads):
        value = roads.table.columns[name][row]
        yield name, value, way_words(data, name)[value]


def _opposite(data: Dataset, name: str, value: Any, way: Way | None) -> Any:
    if way is None:
        return None
    roads, wanted, words = data[Role.ROADS], _OPPOSITES[way], way_words(data, name)
    mirrored = opposite_way(value)
    if words.get(mirrored) is wanted:
        return mirrored
    used = next((word for word, meant in words.items() if meant is wanted), None)
    if used is None and name == roads.field_name(Meaning.ONE_WAY):
        used = (ONE_WAY_WORDS.of(data) or {}).get(wanted)
    return used if used is not None or mirrored == value else mirrored


def _is_about_ways(name: str, column: Column) -> bool:
    if len(column.distinct) > _MOST_MARKS:
        return False
    marks = list(map(_mark, column.values))
    return bool(_NAME.fullmatch(squashed(name))) or any(map(_TELLING_MARK.fullmatch, marks))


def _plain_way(mark: str) -> Way | None:
    return next((way for way, pattern in _MARKS.items() if pattern.fullmatch(mark)), None)


def _mark(value: Any) -> str:
    text = as_text(value).strip().casefold()
    return text if text == "-1" else " ".join(re.findall(r"[^\W_]+", text))
