"""The fields of a road that depend on which way it is drawn or how long it is, with a known meaning or without."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...model.derived import derived
from ...model.layer import Layer
from ...model.table import Table
from ...model.vocabulary import RANGE_ENDS, FieldType, Meaning, Side
from ...standards.recognition.words import squashed

Pair = tuple[str, str]

_SIDE_WORDS = (("left", "right"), ("lft", "rgt"), ("left", "righ"), ("lf", "rt"), ("le", "ri"), ("l", "r"))
_END_WORDS = (
    *((word, "to") for word in ("from", "frm", "fr")),
    *((word, "end") for word in ("start", "begin", "beg")),
    ("f", "t"),
    ("ft", "tf"),
)
_END_MEANINGS = (
    RANGE_ENDS,
    (Meaning.FROM_LEVEL, Meaning.TO_LEVEL),
    (Meaning.FROM_NODE, Meaning.TO_NODE),
    (Meaning.FORWARD_COST, Meaning.BACKWARD_COST),
)
_ABOUT_TIME = re.compile("date|valid|year|effect|season|hour|(start|end)time")
_BY_LENGTH = re.compile(
    r"(shape|seg|segment|st)?(len|leng|length)(m|mi|ft|km)?|miles|meters|.*(cost|minutes|seconds).*"
)


@dataclass(frozen=True)
class RoadFields:
    sides: tuple[Pair, ...]  # left and right
    ranges: tuple[Pair, ...]  # from and to, on one side
    ends: tuple[Pair, ...]  # the other from and to fields: levels, nodes, cross streets, costs each way
    by_length: tuple[str, ...]  # lengths and costs


def range_fields(roads: Layer, side: Side) -> Pair | None:
    start, end = (roads.field_name(meaning, side) for meaning in RANGE_ENDS)
    return (start, end) if start and end else None


@derived
def road_fields(roads: Layer) -> RoadFields:
    name = roads.field_name
    meant = {field for spec, field, _ in roads.fields() if spec.meaning}
    spare = [field.name for field in roads.table.fields if field.name not in meant]
    sides = _filled([(name(meaning, Side.LEFT), name(meaning, Side.RIGHT)) for meaning in Meaning])
    sides += _twins(roads.table, spare, _SIDE_WORDS)
    ends = _filled([(name(start, side), name(end, side)) for start, end in _END_MEANINGS for side in Side])
    ends += _twins(roads.table, [field for field in spare if not _ABOUT_TIME.search(squashed(field))], _END_WORDS)
    sided = {field for pair in sides for field in pair}.union(*(range_fields(roads, side) or () for side in Side))
    costs = filter(None, map(name, (Meaning.FORWARD_COST, Meaning.BACKWARD_COST)))
    return RoadFields(
        sides=tuple(sides),
        ranges=tuple(pair for pair in ends if pair[0] in sided),
        ends=tuple(pair for pair in ends if pair[0] not in sided),
        by_length=(*costs, *(field for field in spare if _BY_LENGTH.fullmatch(squashed(field)))),
    )


def _filled(pairs: Sequence[tuple[str | None, str | None]]) -> list[Pair]:
    return list(dict.fromkeys((one, other) for one, other in pairs if one and other and one != other))


def _twins(table: Table, names: Sequence[str], words: Sequence[Pair]) -> list[Pair]:
    """Pairs of fields of one type whose names differ only in such words."""
    types = {field.name: field.type for field in table.fields}
    unpaired = {name.casefold(): name for name in names if types[name] not in (FieldType.DATE, FieldType.DATETIME)}
    pairs = []
    for word, opposite in words:
        for folded, name in list(unpaired.items()):
            twin = next((one for one in _replacements(folded, word, opposite) if one in unpaired), None)
            if twin and folded in unpaired and types[unpaired[twin]] is types[name]:
                pairs.append((unpaired.pop(folded), unpaired.pop(twin)))
    return pairs


def _replacements(name: str, word: str, opposite: str) -> Iterator[str]:
    for found in re.finditer(word, name):
        yield name[: found.start()] + opposite + name[found.end() :]
