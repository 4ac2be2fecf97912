"""Keeps the segment and the side that address points store true, when fixes move their numbers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...addressing.geocoder import road_ids
from ...addressing.points import geocoded_points
from ...addressing.sides import sides_of
from ...model.dataset import Dataset
from ...model.fix import Fix, SetValues
from ...model.vocabulary import Meaning, Role, Side
from ...rules.attributes.links import says_no_match
from ...rules.live.change import Change
from .change_sets import Changes
from .changed_data import edited_rows, fids_after


class _Holder(NamedTuple):
    fid: int
    link: str | None
    side: Side


def relinked_points(data: Dataset, changes: Changes) -> Iterator[tuple[Fix, SetValues]]:
    """Each edit with the fix that calls for it. A link that was wrong before is left to its own finding."""
    roads, points = data.get(Role.ROADS), data.get(Role.ADDRESSES)
    if roads is None or points is None or not (points.has(Meaning.ROAD_LINK) or points.has(Meaning.ROAD_SIDE)):
        return
    edited = {key: one for key, one in changes.layers.items() if one.rows}
    if not roads.has(Meaning.FROM_NUMBER) or edited.keys().isdisjoint((roads.key, points.key)):
        return
    change = Change(data, {key: edited_rows(one) for key, one in edited.items()})
    versions = (data, change.after) if change.is_sweeping else change.streets_before_and_after
    fix_of = {key: dict(zip(fids_after(one), (row.fix for row in one.rows))) for key, one in edited.items()}
    of_roads, of_points = fix_of.get(roads.key, {}), fix_of.get(points.key, {})
    for fid in sorted(set(of_points).union(*(_points_on(one, of_roads) for one in versions))):
        before, after = (_holders(one, fid) for one in versions)
        if values := _new_links(versions[1], fid, before, after):
            fix = of_points.get(fid) or next(of_roads[one.fid] for one in (*after, *before) if one.fid in of_roads)
            row = points.table.row_of(fid)
            if row is not None and all(_is_as_it_was(data, versions[1], fid, name) for name in values):
                yield fix, points.set_values(row, values)


def _points_on(data: Dataset, roads: Mapping[int, Fix]) -> list[int]:
    matches = geocoded_points(data)
    is_held = np.isin(data[Role.ROADS].table.fids[sides_of(data).row[matches.target]], list(roads))
    return list(data[Role.ADDRESSES].table.fids[matches.address[is_held]].tolist())


def _holders(data: Dataset, fid: int) -> list[_Holder]:
    roads, row = data[Role.ROADS], data[Role.ADDRESSES].table.row_of(fid)
    sides = () if row is None else (sides_of(data)[one] for one in geocoded_points(data).targets_of(row).tolist())
    return [_Holder(int(roads.table.fids[one.row]), road_ids(roads)[one.row], one.side) for one in sides]


def _new_links(data: Dataset, fid: int, before: list[_Holder], after: list[_Holder]) -> dict[str, str]:
    points = data[Role.ADDRESSES]
    row = points.table.row_of(fid)
    if row is None or not after or before == after:
        return {}
    link, side = (points.text(meaning)[row] for meaning in (Meaning.ROAD_LINK, Meaning.ROAD_SIDE))
    has_side = bool(side) and side[0].upper() in "LR"

    def fits(holder: _Holder) -> bool:
        return link in (None, holder.link) and (not has_side or side[0].upper() == holder.side.name[0])

    was_true = any(map(fits, before)) if before else not link or says_no_match(link)
    if any(map(fits, after)) or not was_true:
        return {}
    # Among several sides that hold it, its own road comes first, and then a new piece.
    holder = min(after, key=lambda one: (one.link != link, any(one.fid == old.fid for old in before), one))
    values = {Meaning.ROAD_LINK: link and holder.link, Meaning.ROAD_SIDE: side and _written_like(side, holder.side)}
    return {points.field_name(meaning) or "": value for meaning, value in values.items() if value}


def _written_like(stored: str, side: Side) -> str:
    word = side.name if stored.upper() in Side.__members__ else side.name[0]
    return word.lower() if stored.islower() else word if stored.isupper() else word.title()


def _is_as_it_was(before: Dataset, after: Dataset, fid: int, name: str) -> bool:
    tables = [data[Role.ADDRESSES].table for data in (before, after)]
    old, new = (table.columns[name][table.row_of(fid) or 0] for table in tables)
    return bool(old == new)
