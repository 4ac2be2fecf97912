"""Which zone each side of a road is in, by the polygons beside it and those of its own addresses."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.boundaries.coverage import Cover
from ...geometry.boundaries.crossings import crossings_of
from ...geometry.boundaries.territory import OFFSET, in_territory, road_allowance
from ...geometry.lines import drawn_lines_of
from ...model.arrays import Array, join, mask_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.settings import Setting
from ...model.vocabulary import Role, Side
from ..points import geocoded_points
from .zone_maps import MIXED, UNKNOWN, ZoneMap

NEAREST = Setting("side_nearest_m", 2.0, "The polygons beside a road are looked at from this far out.")
FARTHEST = Setting("side_farthest_m", 30.0, "The polygons beside a road are looked at up to this far out.")

_FRACTIONS = (0.25, 0.5, 0.75)
_STEPS_OUT = 6


def contradicted_sides(data: Dataset, zones: ZoneMap, claimed: Array) -> Array:
    """The sides for which every place beside them, and every address on them, is surely in another zone."""
    sides = np.flatnonzero(zones.contradicts(data, _beside_the_middle(data), claimed))
    sides = sides[~_needs_a_split(data, zones, sides)] if len(sides) else sides
    if not len(sides):
        return sides
    probed, probes = _probes(data, sides, data.setting(NEAREST))
    addressed, points = _own_addresses(data, sides)
    owner = np.concatenate([probed, addressed])
    wrong = zones.contradicts(data, np.concatenate([probes, points]), claimed[sides[owner]])
    return np.asarray(sides[~mask_of(owner[~wrong], len(sides))])


def zones_of_sides(data: Dataset, zones: ZoneMap, sides: Array) -> Array:
    """Each side's code in the map; MIXED where the signs disagree, and UNKNOWN where there are none."""
    allowance = road_allowance(data)
    # Only a little way out: farther off, a zone that the road does not serve may begin.
    beside = _unanimous(data, zones, len(sides), *_probes(data, sides, allowance, steps=1), ignore_unknown=False)
    addressed = _unanimous(data, zones, len(sides), *_own_addresses(data, sides), ignore_unknown=True)
    says_one = ~np.isin(addressed, (UNKNOWN, MIXED))
    codes = np.where(says_one & np.isin(beside, (UNKNOWN, MIXED)), addressed, beside)
    codes[(says_one & (codes != addressed)) | _needs_a_split(data, zones, sides)] = MIXED
    return codes


def zones_beside_stretches(data: Dataset, zones: ZoneMap, row: int, side: Side, cuts: Sequence[float]) -> list[int]:
    """The code in the map on that side of each stretch of a road, between cuts that are fractions of its length."""
    ends = np.array([0, *cuts, 1])
    stretch, fraction = (grid.ravel() for grid in np.meshgrid(np.arange(len(cuts) + 1, dtype=np.int64), _FRACTIONS))
    sides = np.full(len(stretch), row + (side is Side.RIGHT) * len(data[Role.ROADS]))
    along = ends[stretch] + fraction * np.diff(ends)[stretch]
    xy = _beside(data, sides, along, np.full(len(sides), road_allowance(data)))
    return list(_unanimous(data, zones, len(cuts) + 1, stretch, xy, ignore_unknown=False).tolist())


def _unanimous(data: Dataset, zones: ZoneMap, size: int, owner: Array, xy: Array, ignore_unknown: bool) -> Array:
    found = np.where(in_territory(data, xy), zones.at(xy), UNKNOWN)
    if ignore_unknown:
        owner, found = owner[found != UNKNOWN], found[found != UNKNOWN]
    codes = np.full(size, UNKNOWN, found.dtype)
    codes[owner] = found
    codes[owner[codes[owner] != found]] = MIXED
    return codes


def _needs_a_split(data: Dataset, zones: ZoneMap, sides: Array) -> Array:
    """A stub at a road's end does not keep its sides from having a zone."""
    crossings = crossings_of(data, Cover(zones.layer))
    rows = [row for row, found in crossings.items() if not all(one.near_start or one.near_end for one in found)]
    return np.isin(sides % max(len(data[Role.ROADS]), 1), rows)


@derived
def _beside_the_middle(data: Dataset) -> Array:
    """One place for each side, which clears nearly all of them."""
    sides = np.arange(2 * len(data[Role.ROADS]), dtype=np.int64)
    return _beside(data, sides, 0.5, np.full(len(sides), road_allowance(data)))


def _probes(data: Dataset, sides: Array, nearest: float, steps: int = _STEPS_OUT) -> tuple[Array, Array]:
    """Pairs of a position in `sides` and a place beside that side."""
    distances = np.linspace(nearest, data.setting(FARTHEST) + data.setting(OFFSET), steps)
    owner, fraction, distance = (
        grid.ravel() for grid in np.meshgrid(np.arange(len(sides), dtype=np.int64), _FRACTIONS, distances)
    )
    return owner, _beside(data, sides[owner], fraction, distance)


def _beside(data: Dataset, sides: Array, fractions: Array | float, distances: Array) -> Array:
    """NaN for a road with no line."""
    roads = data[Role.ROADS]
    lines, xy = drawn_lines_of(roads), np.full((len(sides), 2), np.nan)
    if len(lines.xy):
        xy = lines.beside(sides % len(roads), fractions, np.where(sides < len(roads), distances, -distances))
    return xy


def _own_addresses(data: Dataset, sides: Array) -> tuple[Array, Array]:
    """Pairs of a position in `sides` and the place of an address that the side holds."""
    if Role.ADDRESSES not in data:
        return np.empty(0, np.intp), np.empty((0, 2))
    matches = geocoded_points(data)
    held = np.flatnonzero(mask_of(sides, 2 * len(data[Role.ROADS]))[matches.target])
    owner, match = join(sides, matches.target[held])
    xy = data[Role.ADDRESSES].placed.xy[matches.address[held[match]]]
    placed = ~np.isnan(xy[:, 0])
    return owner[placed], xy[placed]
