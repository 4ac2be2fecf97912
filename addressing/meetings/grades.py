"""Whether one road passes over another."""

from __future__ import annotations

import re

import numpy as np
import shapely

from ...geometry.lines import as_xy
from ...geometry.network import JOINED_WITHIN
from ...geometry.road_graph.strands import strands_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.shapes import despite_repeated_vertices
from ...model.vocabulary import Meaning, Role
from ..road_classes import is_of_class, is_path, is_ramp
from ..streets import streets_of
from .contacts import Contacts
from .overlays import overlays_of

# The Census Bureau's feature class codes for limited access, and for tunnels, underpasses and bridges.
_CENSUS_CODES = ("S1100", *(f"A1{kind}" for kind in range(1, 10)), *(f"A{a}{b}" for a in "234" for b in "23679"))
OVERPASS_CLASSES: Setting[tuple[str, ...]] = Setting(
    "overpass_classes",
    ("Primary", "Interstate", "Freeway", "Expressway", "Motorway", *_CENSUS_CODES),
    "Classes of roads that cross others on another level. Used where the roads have no levels.",
)
OVERPASS_NAME = Setting(
    "overpass_name_pattern",
    r"^(I|IH|Interstate)\b\D{0,9}\d|\b(Freeway|Fwy|Expressway|Expy|Thruway|Tollway|Autoroute)\b"
    r"|\b(Ramp|Bridge|Brg|Overpass|Opas|Underpass|Upas|Tunnel|Tunl|Viaduct|Flyover)( [NSEW]B?)?$",
    "Names of roads that cross others on another level. Used where the roads have no levels.",
)
OVERPASS_HEIGHT = Setting("overpass_height_m", 4.0, "Roads whose Z values differ by this much pass over each other.")
GATE_NAME = Setting("gate_name_pattern", "", "Whole names of lines that stand for a gate across a road.")
# Above this, a Z of 0 beside it is a height that nobody entered.
_HIGHEST_BRIDGE = 30.0


def has_levels(roads: Layer) -> bool:
    """Fields that hold one level throughout say nothing about bridges."""
    return len(_levels_in_use(roads.whole)) > 1


def ground_level(roads: Layer) -> float:
    return _levels_in_use(roads.whole)[0]


def on_other_levels(data: Dataset, contacts: Contacts) -> Array:
    """Whether levels or Z values show an overpass. Between ends of unlike level, a road may be on either."""
    low, high = _levels(data, contacts.strand, contacts.along)
    other_low, other_high = _levels(data, contacts.other, contacts.other_along)
    either_ends = at_end(data, contacts.strand, contacts.along) | at_end(data, contacts.other, contacts.other_along)
    may_differ = np.minimum(low, other_low) != np.maximum(high, other_high)
    must_differ = (high < other_low) | (other_high < low)
    height, other_height = (_heights(data, strand, contacts.place) for strand in (contacts.strand, contacts.other))
    rise = abs(height - other_height)
    is_unset = (height * other_height == 0) & (rise > _HIGHEST_BRIDGE)
    return np.asarray(
        np.where(either_ends, must_differ, may_differ) | ((rise >= data.setting(OVERPASS_HEIGHT)) & ~is_unset)
    )


def need_no_node(data: Dataset, contacts: Contacts) -> Array:
    """Whether it is an overpass, by levels or else by the kind of road; or only a path or a gate across a street."""
    strands = strands_of(data)
    rows, other_rows = strands.row[contacts.strand], strands.row[contacts.other]
    excused = on_other_levels(data, contacts) | (is_path(data)[rows] != is_path(data)[other_rows])
    excused |= is_gate(data)[rows] | is_gate(data)[other_rows]
    if has_levels(strands.roads) or not len(rows):
        return np.asarray(excused)
    runs_on = _runs_on(data, contacts.strand, contacts.along) & _runs_on(data, contacts.other, contacts.other_along)
    return np.asarray(excused | (runs_on & (_uses_bridges(data)[rows] | _uses_bridges(data)[other_rows])))


@derived
def is_gate(data: Dataset) -> Array:
    roads, pattern = data[Role.ROADS], data.setting(GATE_NAME)
    if not pattern:
        return np.zeros(len(roads), bool)
    return streets_of(roads).name.test(re.compile(pattern, re.IGNORECASE).fullmatch)


def at_end(data: Dataset, strand: Array, along: Array) -> Array:
    return np.asarray(strands_of(data).nearer_end(strand, along)[1] <= data.setting(JOINED_WITHIN))


def _runs_on(data: Dataset, strand: Array, along: Array) -> Array:
    """It passes the place, if only as the next segment. Two ramps that end together have reached a junction."""
    strands = strands_of(data)
    is_continued = overlays_of(data).degree[strands.nearer_end(strand, along)[0]] == 2
    return np.asarray(~at_end(data, strand, along) | (is_continued & ~is_ramp(data)[strands.row[strand]]))


@derived
def _uses_bridges(data: Dataset) -> Array:
    roads = data[Role.ROADS]
    by_name = streets_of(roads).name.test(re.compile(data.setting(OVERPASS_NAME), re.IGNORECASE).search)
    return np.asarray(is_of_class(data, OVERPASS_CLASSES) | is_ramp(data) | by_name)


def _stored_levels(roads: Layer) -> Array:
    return np.array([roads.column(meaning).numbers for meaning in (Meaning.FROM_LEVEL, Meaning.TO_LEVEL)], float)


@derived
def _levels_in_use(roads: Layer) -> list[float]:
    """The commonest first, which is the ground. Where only bridges are filled in, the ground is 0."""
    levels, counts = np.unique(np.nan_to_num(_stored_levels(roads)), return_counts=True)
    return list(levels[np.argsort(-counts, kind="stable")].tolist())


def _levels(data: Dataset, strand: Array, along: Array) -> tuple[Array, Array]:
    """The lowest and the highest level that each place can be on."""
    strands = strands_of(data)
    if not has_levels(strands.roads):
        return np.zeros(len(strand)), np.zeros(len(strand))
    ground = ground_level(strands.roads)
    start, end = np.nan_to_num(_stored_levels(strands.roads)[:, strands.row[strand]], nan=ground)
    nearer = np.where(along < strands.length[strand] / 2, start, end)
    start, end = (np.where(at_end(data, strand, along), nearer, level) for level in (start, end))
    return np.minimum(start, end), np.maximum(start, end)


@despite_repeated_vertices
def _heights(data: Dataset, strand: Array, places: Array) -> Array:
    """NaN where the road has no Z."""
    roads = data[Role.ROADS]
    lines = roads.placed.shapes.flat[strands_of(data).row[strand]]
    heights, known = np.full(len(lines), np.nan), shapely.has_z(lines)
    spots = shapely.points(roads.plane.to_crs(as_xy(places[known]), roads.crs))
    on_line = shapely.line_interpolate_point(lines[known], shapely.line_locate_point(lines[known], spots))
    heights[known] = shapely.get_z(on_line)
    return heights
