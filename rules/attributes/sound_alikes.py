"""Streets that a call taker cannot tell apart by ear."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

import numpy as np
import shapely

from ...addressing.meetings.naming import by_identity
from ...addressing.names.sounds import sound_of
from ...addressing.names.spelling import bare_name
from ...addressing.streets import streets_of
from ...addressing.zones import zone_key
from ...model.arrays import Array, group_by, mask_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import LEGACY_STREET_PARTS, STREET_FIELDS, STREET_PARTS, Meaning, Role, Severity, Side
from ..declaration import Reach, rule

_COMMUNITIES = (Meaning.MSAG_COMMUNITY, Meaning.MUNICIPALITY, Meaning.POSTAL_CODE)


@rule(
    "attribute.sound-alike",
    Severity.NOTICE,
    title="Two streets sound the same",
    why="A call taker who hears the name cannot tell which of the two streets the caller means.",
    how="If they are one street, spell it one way. Otherwise tell the dispatchers, or have one of them renamed.",
    reach=Reach.LAYER,
    needs=[Role.ROADS],
    reads=[Role.ROADS],
    spatial=True,
    watches=(*STREET_PARTS, *LEGACY_STREET_PARTS, *STREET_FIELDS, *_COMMUNITIES, Meaning.ID),
)
def sound_alike(data: Dataset) -> Iterator[Fault]:
    """Two streets of one community have the same type and directionals, and names that sound the same in English.

    Names that differ only in spaces or punctuation, and streets that touch, are left to `attribute.name-variant`.
    """
    roads = data[Role.ROADS]
    keys, names = streets_of(roads).key, streets_of(roads).name
    used = np.flatnonzero(mask_of(keys.codes, len(keys.distinct))[1:]) + 1
    sounds: dict[str, int] = {}
    heard = [sounds.setdefault(sound_of(keys.values[code]), len(sounds)) for code in used.tolist()]
    groups = group_by(np.array(heard, np.int64))
    for members in groups.members(groups.sizes > 1):
        streets = [np.flatnonzero(keys.codes == code) for code in used[members].tolist()]
        for rare, usual in combinations(sorted(streets, key=lambda rows: (len(rows), keys[rows[0]])), 2):
            if bare_name(keys[rare[0]]) == bare_name(keys[usual[0]]):
                continue
            ours, theirs = _in_one_community(roads, rare, usual)
            lines = roads.placed.geometry
            if len(ours) and not shapely.intersects(lines[ours, None], lines[theirs]).any():
                row, other = (by_identity(roads, rows.tolist())[0] for rows in (ours, theirs))
                message = tr("“{one}” sounds like “{other}”, which is in the same community.")
                message = message.format(one=names[row], other=names[other])
                cause = f"street {keys[row]}"
                yield Fault(roads, row, message, value=names[row], related=[(roads, other)], cause=cause)


def _in_one_community(roads: Layer, one: Array, other: Array) -> tuple[Array, Array]:
    """The rows of each street that share a community with the other, by the first kind that both have."""
    for meaning in filter(roads.has, _COMMUNITIES):
        ours, theirs = (_communities(roads, rows, meaning) for rows in (one, other))
        if any(ours) and any(theirs):
            shared = set().union(*ours) & set().union(*theirs)
            return one[[bool(shared & each) for each in ours]], other[[bool(shared & each) for each in theirs]]
    return one, other


def _communities(roads: Layer, rows: Array, meaning: Meaning) -> list[set[str]]:
    sides = zip(*(roads.text(meaning, side).values_at(rows) for side in Side))
    return [{zone_key(meaning, text) for text in texts if text} for texts in sides]
