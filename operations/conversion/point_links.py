"""The segment and the side that a standard makes each address point store."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...addressing.geocoder import road_ids
from ...addressing.positions import positions_of
from ...addressing.sides import sides_of
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.language import tr
from ...model.layer import Binding
from ...model.vocabulary import Meaning, Role
from ...rules.attributes.links import says_no_match
from .piece import Piece, only
from .template import table_of


def link_points(pieces: Sequence[Piece]) -> None:
    """Run when the IDs are final. A point that no range holds stays blank: NO_MATCH would hide that from the checks."""
    for points in (one for one in pieces if one.spec.role is Role.ADDRESSES):
        link, side = points.spec.field(Meaning.ROAD_LINK), points.spec.field(Meaning.ROAD_SIDE)
        roads = next((one for one in pieces if one.spec.role is Role.ROADS and one.data is points.data), None)
        if not (link and side and roads and (points.needs(link) | points.needs(side)).any()):
            continue
        data = Dataset.build(points.target, [_converted(roads), _converted(points)], now=points.data.now)
        sides, holder = sides_of(data), np.full(len(points), -1, np.int64)
        holder[data[Role.ADDRESSES].table.fids - 1] = positions_of(data).side
        if (holder < 0).all():
            continue
        ids = only(road_ids(sides.roads).take(sides.row[holder]), holder >= 0)
        message = tr("The segment and the side whose range holds the address.")
        points.fill(link, ids, message)
        stored = points.column(link).text
        is_linked = (stored.codes_in(ids) == ids.codes) & (holder >= 0) & ~stored.test(says_no_match)
        points.fill(side, Column.of(np.where(sides.is_left[holder], "L", "R").tolist()), message, is_linked)


def _converted(piece: Piece) -> Binding:
    table = table_of(piece.spec, piece.values, len(piece), piece.source.table.shapes, piece.source.crs)
    return Binding.by_name(table, piece.spec)
