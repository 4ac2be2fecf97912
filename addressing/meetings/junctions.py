"""The places where roads meet on one level and lack a node."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...geometry.lines import as_xy
from ...geometry.network import JOINED_WITHIN
from ...geometry.road_graph.strands import strands_of
from ...geometry.road_graph.tolerances import DUPLICATE_WITHIN
from ...model.arrays import Array, join, mask_of
from ...model.dataset import Dataset
from ...model.graphs import clusters
from ..road_classes import is_railroad
from ..streets import streets_of
from .contacts import Contacts, contacts_of
from .grades import at_end, need_no_node
from .misses import misses_of
from .overlays import overlays_of


class Junction(NamedTuple):
    xy: tuple[float, float]
    passing: list[int]  # the rows that need a split there
    ending: list[int]


def unsplit_junctions(data: Dataset) -> Iterator[Junction]:
    strands, overlays = strands_of(data), overlays_of(data)
    contacts = contacts_of(data).where(~misses_of(data).explained)
    contacts = contacts.where(strands.row[contacts.strand] != strands.row[contacts.other])
    contacts = contacts.where(~need_no_node(data, contacts) & ~_are_between_tracks(data, contacts))
    groups = clusters(as_xy(contacts.place), max(data.setting(DUPLICATE_WITHIN), data.setting(JOINED_WITHIN)))
    ends_there = at_end(data, contacts.strand, contacts.along)
    needs_split = ~ends_there & ~_overlay_ends_there(data, contacts)
    order = np.lexsort((contacts.place.imag, contacts.place.real, ~ends_there, groups))

    def rows(members: Array) -> set[int]:
        return {int(strands.row[one]) for at in contacts.strand[members].tolist() for one in overlays.with_copies(at)}

    for members in np.split(order, np.flatnonzero(np.diff(groups[order])) + 1):
        passing = rows(members[needs_split[members]])
        if passing:
            place = complex(contacts.place[members[0]])
            yield Junction((place.real, place.imag), sorted(passing), sorted(rows(members) - passing))


def _are_between_tracks(data: Dataset, contacts: Contacts) -> Array:
    """Some keep railroads in the roads layer. A line without a name that meets one is taken for its siding."""
    strands, is_rail = strands_of(data), is_railroad(data)
    rows = strands.row[np.array([contacts.strand, contacts.other])]
    may_be_rail = is_rail | ~streets_of(strands.roads).name.filled
    return np.asarray(is_rail[rows].any(axis=0) & may_be_rail[rows].all(axis=0))


def _overlay_ends_there(data: Dataset, contacts: Contacts) -> Array:
    """Where a road is drawn twice and one drawing has the node, the fault is the other drawing."""
    strands, overlays = strands_of(data), overlays_of(data)
    contact, pair = join(contacts.strand, np.append(overlays.upper, overlays.lower))
    twins = np.append(overlays.lower, overlays.upper)[pair]
    gaps = np.minimum(
        *(abs(strands.end_place[ends] - contacts.place[contact]) for ends in (twins, twins + len(strands)))
    )
    return mask_of(contact[gaps <= data.setting(DUPLICATE_WITHIN)], len(contacts.strand))
