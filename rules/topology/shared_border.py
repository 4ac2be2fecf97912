"""Where our boundaries and a neighbor's fail to meet."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...geometry.boundaries.coverage import Cover, compared, covered
from ...geometry.boundaries.covers import ROUTING_ROLES, cover_name, covers_of
from ...geometry.boundaries.pieces import (
    NOISE_M,
    Limits,
    as_one,
    grown,
    place_key,
    polygon_parts,
    size_text,
    sorted_pieces,
    spot_in,
)
from ...geometry.containment import polygon_names
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Role
from ...model.wording import listed_once
from ...repairs.areas import give_area, take_area
from .seams import around

BORDER_GAP = Setting(
    "border_gap_m", 100.0, "Land up to this wide between us and a neighbor is a gap, not a third party."
)

SHARED_ROLES = (Role.PROVISIONING, *ROUTING_ROLES)
_Team = tuple[Cover, ...]
# An area that is this much inside one already reported is the same fault, seen in another layer.
_SAME_FAULT = 0.9


def border_faults(data: Dataset) -> list[Fault]:
    ours, theirs = (
        covers_of(one for one in layers if one.role in SHARED_ROLES) for layers in (data.layers, data.neighbors)
    )
    teams = [
        [tuple(cover for cover in covers if cover.role is role) for covers in (ours, theirs)] for role in SHARED_ROLES
    ]
    faults: list[Fault] = []
    for our_team, their_team in filter(all, teams):
        known = shapely.union_all([fault.area for fault in faults])
        found = _faults(our_team[0].layer, our_team, their_team, Limits.of(data), data.setting(BORDER_GAP))
        faults += [
            one for one in found if shapely.intersection(one.area, known).area < _SAME_FAULT * shapely.area(one.area)
        ]
    return faults


@derived
def _faults(layer: Layer, ours: _Team, theirs: _Team, limits: Limits, widest: float) -> list[Fault]:
    cover = ours[0]
    overlaps = sorted_pieces(compared(ours, shapely.intersection, theirs), limits).real
    gaps = sorted_pieces(compared(ours, lambda one, other: _between(one, other, widest), theirs), limits).real
    ours_whole = shapely.area(covered(*cover))
    # A statewide layer that holds our own area too is no neighbor there.
    if shapely.area(overlaps).sum() > _SAME_FAULT * ours_whole:
        return []
    return [*(_overlap(cover, theirs, area) for area in overlaps), *(_gap(cover, theirs, area) for area in gaps)]


def _between(ours: shapely.Geometry, theirs: shapely.Geometry, widest: float) -> shapely.Geometry:
    """The land that touches both and is nowhere wider than that, whether or not it is closed at its ends."""
    near = shapely.intersection(
        *(shapely.buffer(shapely.simplify(one, widest / 4), 2 * widest) for one in (ours, theirs))
    )
    ours, theirs = (as_one(polygon_parts(shapely.intersection(one, near))) for one in (ours, theirs))
    both = shapely.union(ours, theirs)
    pieces = polygon_parts(shapely.difference(grown(grown(both, widest / 2), -widest / 2), both))
    pieces = polygon_parts(grown(grown(pieces, -NOISE_M / 2), NOISE_M / 2))
    return as_one(pieces[_borders(pieces, ours) & _borders(pieces, theirs)])


def _borders(pieces: Array, shape: shapely.Geometry) -> Array:
    return np.asarray(shapely.distance(pieces, shape) < NOISE_M)


def _overlap(cover: Cover, theirs: _Team, area: shapely.Geometry) -> Fault:
    rows = _holding(cover, area)
    fixes = take_area(cover.layer, rows[0], area) if len(rows) == 1 else []
    message = tr("In {layer}, {ours} overlaps the neighbor's {theirs} by {size}.")
    fault = _fault(cover, rows, [(one, _holding(one, area)) for one in theirs], area, message)
    fault.fixes = fixes
    return fault


def _gap(cover: Cover, theirs: _Team, area: shapely.Geometry) -> Fault:
    touching, rows = around(cover, area)
    message = tr("In {layer}, there is a gap of {size} between {ours} and the neighbor's {theirs}.")
    fault = _fault(cover, rows, [(one, around(one, area)[1]) for one in theirs], area, message)
    fault.fixes = [give_area(cover.layer, rows[0], area, touching)] if len(rows) == 1 else []
    return fault


def _holding(cover: Cover, area: shapely.Geometry) -> list[int]:
    rows = cover.layer.placed.tree.query(grown(area, -NOISE_M), predicate="intersects")
    return list(rows[cover.rows[rows]].tolist())


def _fault(
    cover: Cover, rows: list[int], theirs: list[tuple[Cover, list[int]]], area: shapely.Geometry, message: str
) -> Fault:
    layer = cover.layer
    ours, others = [(layer, row) for row in rows], [(one.layer, row) for one, found in theirs for row in found]
    text = message.format(
        layer=cover_name(cover),
        size=size_text(area, layer),
        ours=listed_once(_names(ours)),
        theirs=listed_once(_names(others)),
    )
    return Fault(
        layer, None, text, related=ours + others, at=spot_in(area), area=area, key=place_key(area, layer.plane)
    )


def _names(polygons: list[tuple[Layer, int]]) -> Iterator[str]:
    return (polygon_names(layer)[row] for layer, row in polygons)
