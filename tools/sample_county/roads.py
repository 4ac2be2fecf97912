"""The road centerlines: odd numbers on the left, even on the right, rising with the line and without gaps."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from .boundaries import zone_at
from .layout import Layout, Street
from .table import Table

RURAL_NUMBERS_PER_METER = 1000 / 1609.344
LEFTWARD = {"L": 1, "R": -1}
# The name of a zone's column -> the stem of the road's left and right fields.
SIDE_FIELDS = {
    "ESN": "ESN",
    "MSAGComm": "MSAGComm",
    "Country": "Country",
    "State": "State",
    "County": "County",
    "Inc_Muni": "IncMuni",
    "Post_Code": "PostCode",
    "Post_Comm": "PostComm",
}
_CLASS_AND_SPEED = {
    "town": ("Local", 25),
    "lane": ("Local", 20),
    "rural": ("Local", 45),
    "border": ("Secondary", 55),
    "highway": ("Primary", 65),
    "ramp": ("Ramp", 35),
}


def road_table(layout: Layout, zones: Table) -> Table:
    streets = layout.streets
    lines = [line for street in streets for line in street.lines]
    vertex_owners = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
    shapes = shapely.linestrings(np.concatenate(lines), indices=vertex_owners)
    lengths = iter(shapely.length(shapes))

    roads = Table.of_rows([segment for street in streets for segment in _segments(street, lengths)])
    roads["shape"] = shapes
    roads["street"] = np.repeat(np.arange(len(streets)), [len(street.lines) for street in streets])
    for name, values in Table.of_rows([_street_fields(street) for street in streets]).columns.items():
        roads[name] = values[roads["street"]]
    for side, leftward in LEFTWARD.items():
        middle, left = place_and_left(shapes, shapely.length(shapes) / 2)
        zone = roads[f"zone_{side}"] = zone_at(zones, shapely.points(middle + 5 * leftward * left))
        for column, stem in SIDE_FIELDS.items():
            roads[f"{stem}_{side}"] = zones[column][zone]
        roads[f"Valid_{side}"] = "Y"
    return roads


def street_aliases(layout: Layout, roads: Table) -> Table:
    aliases = [layout.streets[street].alias for street in roads["street"]]
    return Table.of_rows(
        [
            {"RCL_NGUID": road_id, **{f"A{name}": value for name, value in alias.fields().items()}}
            for road_id, alias in zip(roads["NGUID"], aliases)
            if alias
        ]
    )


def place_and_left(lines: np.ndarray, distances: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The place at a distance along each line, and the unit vector to the left there."""
    place, ahead = (shapely.get_coordinates(shapely.line_interpolate_point(lines, distances + d)) for d in (0, 0.01))
    east, north = (ahead - place).T
    return place, np.column_stack([-north, east]) / np.hypot(east, north)[:, None]


def _street_fields(street: Street) -> dict[str, Any]:
    road_class, speed = _CLASS_AND_SPEED[street.kind]
    driving = {"RoadClass": road_class, "SpeedLimit": speed, "OneWay": street.one_way}
    return {"kind": street.kind, **street.name.fields(), **driving}


def _segments(street: Street, lengths: Iterator[float]) -> Iterator[dict[str, Any]]:
    low = street.first_number
    for index in range(len(street.lines)):
        length = next(lengths)
        numbers = 100 if street.kind == "town" else 2 * round(length * RURAL_NUMBERS_PER_METER / 2)
        is_loop = street.ends_in_loop and index == len(street.lines) - 1
        sides = "L" if is_loop else street.sides  # Nobody lives inside a loop.
        high = low + numbers - 2
        segment: dict[str, Any] = {"has_homes": index not in street.without_addresses}
        segment["FromLevel"], segment["ToLevel"] = street.levels.get(index, (0, 0))
        for side, side_range in (("L", (low + 1, high + 1, "O")), ("R", (low, high, "E"))):
            fields = (f"FromAddr_{side}", f"ToAddr_{side}", f"Parity_{side}")
            segment.update(zip(fields, side_range if side in sides else (0, 0, "Z")))
        yield segment
        low += numbers
