"""One street that is spelled two ways along its length."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ...addressing.identity import identities
from ...addressing.names.spelling import bare_name, is_slip
from ...addressing.names.street_parser import street_core
from ...addressing.streets import streets_of
from ...geometry.network import Connections, network_of
from ...model.arrays import Array, join
from ...model.column import Column, combine
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.graphs import components
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import STREET_PARTS, Meaning, Role, Severity
from ..declaration import Reach, rule

_SHORTEST_WITH_A_SLIP = 5  # Lake and Lane, or Pine and Vine, are two streets
_COMPARED_LETTERS = 2
_DIRECTION = re.compile("north|south|east|west", re.IGNORECASE)
_SPLIT_NUMBER = re.compile(r"\d\W+\d")  # 1-12 is not 11-2


@rule(
    "attribute.name-variant",
    Severity.NOTICE,
    title="One street is spelled two ways",
    why="An address that is spelled one way is not found on the segments that are spelled the other way.",
    how="Use the official spelling on every segment and address point.",
    reach=Reach.NEIGHBORHOOD,
    needs=[Role.ROADS],
    reads=[Role.ROADS],
    spatial=True,
)
def name_variant(data: Dataset) -> Iterator[Fault]:
    """Connected segments have names that differ only in spaces, punctuation or numbers in words.

    So do names that differ by a slip of the keyboard or a missing type, where one street ends and the other goes on
    from it. Another type, directional or number makes another street. The rarer spelling is reported.
    """
    roads = data[Role.ROADS]
    keys = streets_of(roads).key
    meetings = _variant_meetings(data, keys)
    if not len(meetings):
        return
    segments = np.bincount(keys.codes)
    same = network_of(data).connections(keys.codes)
    stretch = components(len(roads), same.first, same.second)
    pairs = [
        sorted(pair, key=lambda row: (segments[keys.codes[row]], keys[row]))
        for pair in zip(meetings.first.tolist(), meetings.second.tolist())
    ]
    named = [identities(roads, rows) for rows in np.array(pairs).T]
    reported = set()
    for *_, xy, (rare, usual) in sorted(zip(*named, meetings.xy.tolist(), pairs)):
        if (stretch[rare], keys[usual]) not in reported:
            reported.add((stretch[rare], keys[usual]))
            yield _fault(roads, rare, usual, np.flatnonzero(stretch == stretch[rare]), xy)


def _variant_meetings(data: Dataset, keys: Column) -> Connections:
    network = network_of(data)
    meetings = network.connections(keys.filled.astype(np.int64))
    meetings = meetings.where(keys.codes[meetings.first] != keys.codes[meetings.second])
    # A slip or two leave the start or the end of a name as it was, which rules out nearly every crossing street.
    ends = [keys.map(_first_letters), keys.map(_last_letters)]
    meetings = meetings.where(np.any([end.codes[meetings.first] == end.codes[meetings.second] for end in ends], axis=0))
    if not len(meetings):
        return meetings
    runs_on = Column.of_array(_both_end_there(network.node, keys.codes[network.row], meetings, keys).astype(np.int64))
    return meetings.where(combine([keys.take(meetings.first), keys.take(meetings.second), runs_on], _is_variant).filled)


def _first_letters(key: str) -> str:
    return (key if key[:_COMPARED_LETTERS].isalpha() and key.isascii() else bare_name(key))[:_COMPARED_LETTERS]


def _last_letters(key: str) -> str:
    """Those before the last word, which is usually the type."""
    return key.rsplit(" ", 1)[0][-_COMPARED_LETTERS:]


def _both_end_there(nodes: Array, streets: Array, meetings: Connections, keys: Column) -> Array:
    """Whether each of the two streets has just one segment at the node."""
    meeting, end = join(meetings.node, nodes)
    is_theirs = (streets[end] == keys.codes[meetings.first][meeting]) | (
        streets[end] == keys.codes[meetings.second][meeting]
    )
    return np.asarray(np.bincount(meeting[is_theirs], minlength=len(meetings)) == 2)


def _is_variant(one_key: str, other_key: str, runs_on: int) -> bool | None:
    if bare_name(one_key) == bare_name(other_key):
        return (
            not (_SPLIT_NUMBER.search(one_key) and _SPLIT_NUMBER.search(other_key))
            or is_slip(one_key, other_key)
            or None
        )
    if not runs_on:
        return None
    one, other = street_core(one_key), street_core(other_key)
    if one._replace(name="", post_type="") != other._replace(name="", post_type=""):
        return None
    if one.post_type != other.post_type:
        return (one.name == other.name and not (one.post_type and other.post_type)) or None
    # Ramp A and Ramp B, or Loop E and Loop W, are told apart by that one letter.
    differing = set(one.name.split()) ^ set(other.name.split())
    if len({_DIRECTION.sub("", word) for word in differing}) < len(differing):
        return None  # Northfields and Southfields
    is_long = max(map(len, differing), default=0) >= _SHORTEST_WITH_A_SLIP
    return (is_long and is_slip(one_key, other_key)) or None


def _fault(roads: Layer, rare: int, usual: int, stretch: Array, xy: list[float]) -> Fault:
    names = streets_of(roads).name
    meanings = (*STREET_PARTS, Meaning.FULL_STREET_NAME)
    columns = {name: roads.table.columns[name] for name in filter(None, map(roads.field_name, meanings))}
    edits = []
    for row in stretch.tolist():
        changes = {name: column[usual] for name, column in columns.items() if column.text[row] != column.text[usual]}
        edits += [roads.set_values(row, changes)] if changes else []
    drops_type = bool(street_core(names[rare]).post_type and not street_core(names[usual]).post_type)
    message = tr("“{rare}” goes on as “{usual}”, which is probably the same street.")
    return Fault(
        roads,
        rare,
        message.format(rare=names[rare], usual=names[usual]),
        roads.field_name(Meaning.STREET_NAME) or roads.field_name(Meaning.FULL_STREET_NAME) or "",
        names[rare],
        [(roads, usual)],
        at=xy,
        fixes=[Fix(tr("Rename it “{usual}”").format(usual=names[usual]), tuple(edits), doubtful=drops_type)],
        cause=f"street {streets_of(roads).key[rare]}",
    )
