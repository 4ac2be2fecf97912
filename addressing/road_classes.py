"""Which roads are ramps, and which are paths."""

from __future__ import annotations

from ..model.arrays import Array
from ..model.dataset import Dataset
from ..model.layer import Layer
from ..model.settings import Setting
from ..model.vocabulary import Meaning, Role

RAMP_CLASSES: Setting[tuple[str, ...]] = Setting(
    "ramp_classes", ("Ramp", "Connector", "S1630"), "Road classes of ramps and connectors."
)
PATH_CLASSES: Setting[tuple[str, ...]] = Setting(
    "path_classes",
    ("Walkway", "Stairway", "Trail", "Path", "Pedestrian", "S1710", "S1720", "S1820", "S1830"),
    "Road classes of ways that are not for vehicles.",
)


def is_ramp(data: Dataset) -> Array:
    return is_of_class(data, RAMP_CLASSES)


def is_path(data: Dataset) -> Array:
    return is_of_class(data, PATH_CLASSES)


def is_of_class(data: Dataset, classes: Setting[tuple[str, ...]], roads: Layer | None = None) -> Array:
    wanted = {name.casefold() for name in data.setting(classes)}
    roads = data[Role.ROADS] if roads is None else roads
    return roads.column(Meaning.ROAD_CLASS).folded.test(wanted.__contains__)
