"""Which roads are ramps, paths or railroads."""

from __future__ import annotations

import re

from ..model.arrays import Array
from ..model.dataset import Dataset
from ..model.layer import Layer
from ..model.settings import Setting
from ..model.vocabulary import Meaning, Role
from .sides import on_either_side, sides_of
from .streets import streets_of

RAMP_CLASSES: Setting[tuple[str, ...]] = Setting(
    "ramp_classes", ("Ramp", "Connector", "S1630"), "Road classes of ramps and connectors."
)
PATH_CLASSES: Setting[tuple[str, ...]] = Setting(
    "path_classes",
    ("Walkway", "Stairway", "Trail", "Path", "Pedestrian", "S1710", "S1720", "S1820", "S1830"),
    "Road classes of ways that are not for vehicles.",
)
_RAIL_CLASSES = ("rr", "rail", "railroad", "railway", "r1011")
_RAIL_NAME = re.compile(r"\S (RR|Railroad|Railway)( Spur)?$", re.IGNORECASE)


def is_railroad(data: Dataset) -> Array:
    """By class or by name. One with addresses is a road: RR also stands for ranch road and rural route."""
    roads = data[Role.ROADS]
    by_class = roads.column(Meaning.ROAD_CLASS).folded.is_among(_RAIL_CLASSES)
    return (by_class | streets_of(roads).name.test(_RAIL_NAME.search)) & ~on_either_side(sides_of(data).has_range)


def is_ramp(data: Dataset) -> Array:
    return is_of_class(data, RAMP_CLASSES)


def is_path(data: Dataset) -> Array:
    return is_of_class(data, PATH_CLASSES)


def is_of_class(data: Dataset, classes: Setting[tuple[str, ...]], roads: Layer | None = None) -> Array:
    wanted = {name.casefold() for name in data.setting(classes)}
    roads = data[Role.ROADS] if roads is None else roads
    return roads.column(Meaning.ROAD_CLASS).folded.test(wanted.__contains__)
