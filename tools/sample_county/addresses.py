"""Address points. Each stands square to the place that its number has on its side, and no road is nearer to it."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from . import schema
from .roads import SIDE_FIELDS, place_and_left
from .table import Registrar, Table, objects, to_degrees

CORNER_CLEARANCE = 16.0
SHORTEST_DRIVE = 6.0
APARTMENT_SHARE = 0.08
UNITS_PER_BUILDING = 6
CHUNK = 100_000
# Kind of road -> homes per meter (relative), shortest and longest drive.
_SETTLEMENT = {
    "town": (1.0, 13, 24),
    "lane": (0.8, 14, 28),
    "rural": (0.14, 25, 150),
    "border": (0.1, 25, 150),
    "highway": (0.04, 40, 120),
    "ramp": (0.0, 0, 0),
}
_LANDMARKS = (
    ("High School", "school", "Academy"),
    ("Public Library", "library", "Reading Room"),
    ("Community Hospital", "hospital", "Clinic"),
)


def address_table(count: int, roads: Table, zones: Table, rng: np.random.Generator) -> Table:
    units = int(count * APARTMENT_SHARE)
    settlement = np.array([_SETTLEMENT[kind] for kind in roads["kind"]])
    road, is_left, number, fraction = _choose_numbers(count - units, roads, settlement[:, 0], rng)
    shortest, longest = settlement[road, 1:].T
    wanted_drive = shortest + (longest - shortest) * rng.random(len(road)) ** 2
    curb, outward, drive = _stake_out(roads, zones, road, fraction, np.where(is_left, 1, -1), wanted_drive)

    building, unit = _choose_apartments(units, np.flatnonzero(roads["kind"][road] == "town"), rng)
    site = np.concatenate([np.arange(len(road)), building])
    unit = np.concatenate([np.zeros(len(road), dtype=int), unit])
    # Units stand in a row on the drive, so their fishbones cross nobody's.
    position = curb[site] + outward[site] * (drive[site] * (1 - 0.06 * unit))[:, None]

    points = Table(count, road=road[site], is_left=is_left[site], Add_Number=number[site])
    points["is_house"] = ~np.isin(site, building)
    points["x"], points["y"] = position.T.copy()
    points["curb_x"], points["curb_y"] = curb[site].T.copy()
    points["Longitude"], points["Latitude"] = to_degrees(position).T.copy()
    for name in schema.STREET_FIELDS:
        points[name] = roads[name][points["road"]]
    zone = np.where(is_left, roads["zone_L"][road], roads["zone_R"][road])[site]
    for name in SIDE_FIELDS:
        points[name] = zones[name][zone]
    points["Unit"] = objects([None, *(f"Apartment {n + 1}" for n in range(UNITS_PER_BUILDING))])[unit]
    points["Place_Type"] = objects(["residence"] * 17 + ["store", "office", None])[rng.integers(0, 20, count)]
    points["Place_Type"][~points["is_house"]] = "residence"
    points["Placement"] = objects(["Structure"] * 8 + ["Site", "Parcel"])[rng.integers(0, 10, count)]
    points["Elevation"] = (620 + 25 * np.sin(position / 2500).sum(axis=1)).astype(np.int32)
    return points


def add_landmarks(points: Table, registrar: Registrar, rng: np.random.Generator) -> dict[str, Table]:
    """Turn a few houses in each town into landmarks, and return the tables of their aliases and name parts."""
    houses = rng.permutation(np.flatnonzero(points["is_house"] & (points["Inc_Muni"] != "Unincorporated")))
    houses_by_town: dict[str, list[int]] = {}
    for house, town in zip(houses.tolist(), points["Inc_Muni"][houses]):
        if len(houses_by_town.setdefault(town, [])) < len(_LANDMARKS):
            houses_by_town[town].append(house)

    aliases: list[dict[str, Any]] = []
    parts: list[dict[str, Any]] = []
    for town, sites in houses_by_town.items():
        for site, (name, place_type, other_name) in zip(sites, _LANDMARKS):
            points.set(site, LandmkName=f"{town} {name}", Place_Type=place_type, is_house=False)
            site_id = points["NGUID"][site]
            parts += _name_parts("SSAP_NGUID", site_id, (town, name))
            aliases.append({"SSAP_NGUID": site_id, "CLNAlias": f"{town} {other_name}", "parts": (town, other_name)})
    alias_table = registrar.register(schema.LANDMARK_ALIASES, Table.of_rows(aliases))
    for alias_id, words in zip(alias_table["NGUID"], alias_table["parts"]):
        parts += _name_parts("CLNA_NGUID", alias_id, words)
    part_table = registrar.register(schema.LANDMARK_PARTS, Table.of_rows(parts))
    return {schema.LANDMARK_ALIASES: alias_table, schema.LANDMARK_PARTS: part_table}


def _name_parts(link: str, owner: str, parts: tuple[str, ...]) -> list[dict[str, Any]]:
    return [{link: owner, "LMNamePart": part, "LMNP_Order": order} for order, part in enumerate(parts, 1)]


def _choose_numbers(count: int, roads: Table, density: np.ndarray, rng: np.random.Generator) -> tuple[np.ndarray, ...]:
    """Returns each home's road, whether it is on the left, its number, and how far along the road that falls."""
    road = np.tile(np.arange(len(roads)), 2)
    low, high = (np.concatenate([roads[f"{end}Addr_L"], roads[f"{end}Addr_R"]]).astype(int) for end in ("From", "To"))
    length = shapely.length(roads["shape"])[road]
    steps = (high - low) // 2
    corner_steps = np.ceil(steps * CORNER_CLEARANCE / length).astype(int)
    lots = np.maximum(steps + 1 - 2 * corner_steps, 0) * ((low > 0) & roads["has_homes"][road].astype(bool))
    if count > lots.sum():
        raise ValueError(f"{len(roads)} roads have room for about {lots.sum()} addresses: ask for more roads.")

    homes = np.zeros(len(road), dtype=int)
    while homes.sum() < count:
        weight = density[road] * length * (homes < lots)
        homes = np.minimum(homes + rng.multinomial(count - homes.sum(), weight / weight.sum()), lots)

    # Each home gets an equal stretch of its side's lots, and takes one of them.
    side = np.repeat(np.arange(len(road)), homes)
    rank = np.arange(count) - (np.cumsum(homes) - homes)[side]
    first_lot, next_lot = ((rank + ahead) * lots[side] // homes[side] for ahead in (0, 1))
    step = corner_steps[side] + rng.integers(first_lot, next_lot)
    return road[side], side < len(roads), low[side] + 2 * step, step / steps[side]


def _stake_out(
    roads: Table, zones: Table, road: np.ndarray, fraction: np.ndarray, leftward: np.ndarray, drive: np.ndarray
) -> tuple[np.ndarray, ...]:
    """Returns where each drive leaves the road, its direction, and its length once cut back to clear other lines."""
    obstacles = shapely.STRtree(np.concatenate([roads["shape"], _border_pieces(zones)]))
    curb, outward = np.empty((2, len(road), 2))
    for start in range(0, len(road), CHUNK):
        rows = np.arange(start, min(start + CHUNK, len(road)))
        lines = roads["shape"][road[rows]]
        curb[rows], left = place_and_left(lines, fraction[rows] * shapely.length(lines))
        outward[rows] = left * leftward[rows, None]
        while len(rows):
            homes = shapely.points(curb[rows] + outward[rows] * drive[rows, None])
            crowded, _ = obstacles.query(homes, predicate="dwithin", distance=drive[rows] - 0.01)
            rows = rows[np.unique(crowded)]
            drive[rows] = np.maximum(drive[rows] * 0.7, SHORTEST_DRIVE)
            rows = rows[drive[rows] > SHORTEST_DRIVE]
    return curb, outward, drive


def _border_pieces(zones: Table) -> np.ndarray:
    vertices, ring = shapely.get_coordinates(shapely.get_rings(zones["shape"]), return_index=True)
    return shapely.linestrings(np.stack([vertices[:-1], vertices[1:]], axis=1)[ring[:-1] == ring[1:]])


def _choose_apartments(units: int, town_homes: np.ndarray, rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Returns each unit's base point and its number in the building."""
    building, unit = np.divmod(np.arange(units), UNITS_PER_BUILDING)
    return rng.permutation(town_homes)[building], unit + 1
