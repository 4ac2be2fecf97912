"""Where the streets run: a grid of townships, each with a town in the middle, and a highway along the south."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from .lattice import CELLS_PER_TOWNSHIP, EASTBOUND_Y, SPACING, WESTBOUND_Y, Lattice, joined, left_of, winding_line
from .names import TOWN_AVENUES, TOWN_STREETS, Namer, StreetName

FEWEST_ROADS = 240
ROADS_PER_TOWNSHIP = 300
BLOCK = 120.0
# Blocks west, east, south and north of the main crossing.
TOWN_SIZES = [(1, 1, 1, 1), (2, 1, 1, 1), (1, 2, 2, 1), (2, 2, 1, 2), (2, 2, 2, 2), (3, 2, 2, 2), (3, 3, 2, 2)]
TOWN_SIZES += [(3, 3, 3, 3), (4, 3, 3, 3), (4, 4, 3, 3), (4, 4, 4, 3), (4, 4, 4, 4)]
# Lanes leave only the middle of a rural edge, which keeps them clear of the lanes round the corner.
LANE_VERTICES = range(5, 12)


@dataclass
class Street:
    """Connected segments, each drawn in the direction in which the numbers rise."""

    name: StreetName
    kind: str
    lines: list[np.ndarray]
    first_number: int = 100
    sides: str = "LR"
    one_way: str = "B"
    alias: StreetName | None = None
    levels: dict[int, tuple[int, int]] = field(default_factory=dict)
    without_addresses: set[int] = field(default_factory=set)
    ends_in_loop: bool = False


@dataclass
class Township:
    town: str
    column: int
    row: int
    border: np.ndarray
    west_side: np.ndarray
    east_side: np.ndarray
    crossroads: list[np.ndarray]


def _town_segments(size: tuple[int, int, int, int]) -> int:
    wide, high = size[0] + size[1], size[2] + size[3]
    return wide * (high + 1) + high * (wide + 1) + 4


class Layout:
    def __init__(self, roads: int, rng: np.random.Generator) -> None:
        self.columns = max(2, round(math.sqrt(roads / ROADS_PER_TOWNSHIP)))
        self.rows = max(2, math.ceil(roads / ROADS_PER_TOWNSHIP / self.columns))
        self.streets: list[Street] = []
        self.townships: list[Township] = []
        self._rng = rng
        self._namer = Namer(rng)
        self._lattice = Lattice(self.columns, self.rows, rng)
        self._lane_hosts: list[tuple[Street, int]] = []

        town_budget = roads / (self.columns * self.rows) / 2
        sizes = [size for size in TOWN_SIZES if _town_segments(size) <= town_budget][-2:]
        for row in range(self.rows):
            for column in range(self.columns):
                self._add_township(column, row, sizes[rng.integers(len(sizes))])
        self._add_highway()
        self._add_lanes(roads - sum(len(street.lines) for street in self.streets))

    def _add_township(self, column: int, row: int, size: tuple[int, int, int, int]) -> None:
        i, j = column * CELLS_PER_TOWNSHIP, row * CELLS_PER_TOWNSHIP
        edges = self._lattice.edges
        town = self._namer.town()
        main_west, main_east, avenue = self._add_town(np.array([i + 2, j + 2]) * SPACING, size)

        south = max(j, 1)  # Only the road out of town crosses the highway.
        self._add_rural(edges((i, j + 1), (i + 3, j + 1)))
        self._add_rural(edges((i + 1, j + 3), (i + 4, j + 3)))
        self._add_rural(edges((i + 3, south), (i + 3, j + 3)))
        self._add_rural(edges((i + 1, j + 1), (i + 1, j + 4)))
        if column:
            self._add_rural(edges((i, south), (i, j + 4)), kind="border")
        if row:
            self._add_rural(edges((i, j), (i + 4, j)), kind="border")

        for town_limit, ring, border in (
            (main_west, (i + 1, j + 2), (i, j + 2)),
            (main_east, (i + 3, j + 2), (i + 4, j + 2)),
            (avenue[-1], (i + 2, j + 3), (i + 2, j + 4)),
            (avenue[0], (i + 2, j + 1), (i + 2, j)),
        ):
            approach = winding_line(town_limit, self._lattice.nodes[ring], 9, self._rng.uniform(-20, 20))
            if border[1] == 0:
                self._add_highway_crossing(approach, town, is_overpass=column % 2 == 0)
            else:
                self._add_rural([approach, *edges(ring, border)], first_host=1)

        corners = [(i, j), (i + 4, j), (i + 4, j + 4), (i, j + 4), (i, j)]
        outline = joined([edge for a, b in zip(corners, corners[1:]) for edge in edges(a, b)])
        west_side, east_side = (
            np.vstack([avenue, (gate[0], avenue[-1, 1]), gate, (gate[0], avenue[0, 1]), avenue[0]])
            for gate in (main_west, main_east)
        )
        crossroads = [self._lattice.nodes[i + x, j + y] for x in (1, 2, 3) for y in (1, 2, 3) if (x, y) != (2, 2)]
        self.townships.append(Township(town, column, row, outline, west_side, east_side, crossroads))

    def _add_town(self, center: np.ndarray, size: tuple[int, int, int, int]) -> tuple[np.ndarray, ...]:
        """Returns both ends of Main Street and the whole middle avenue: they run on for a block, to the town limit."""
        west, east, south, north = size

        def blocks(corners: list[tuple[int, int]]) -> list[np.ndarray]:
            nodes = center + np.array(corners) * BLOCK
            return [winding_line(a, b, 4, self._rng.uniform(-0.8, 0.8)) for a, b in zip(nodes, nodes[1:])]

        for y in range(-south, north + 1):
            for directional, sign, count in (("West", -1, west), ("East", 1, east)):
                name = StreetName(TOWN_STREETS[y + 4], "Street", directional)
                lines = blocks([(sign * x, y) for x in range(count + 1 + (y == 0))])
                alias = StreetName("12", None, directional, "County Road") if y == 0 else None
                self.streets.append(Street(name, "town", lines, alias=alias))
        for x in range(-west, east + 1):
            lines = blocks([(x, y) for y in range(-south - (x == 0), north + 1 + (x == 0))])
            name = StreetName(TOWN_AVENUES[x + west], "Avenue")
            self.streets.append(Street(name, "town", lines, first_number=100 if x == 0 else 200))
            if x == 0:
                avenue = joined(lines)
        return center - ((west + 1) * BLOCK, 0), np.add(center, ((east + 1) * BLOCK, 0)), avenue

    def _add_rural(self, lines: list[np.ndarray], kind: str = "rural", first_host: int = 0) -> Street:
        name = self._namer.street("Road", "Road", "Road", "Trail")
        if self._rng.random() < 0.1:
            name = name._replace(post_directional=("North", "South")[self._rng.integers(2)])
        street = Street(name, kind, lines, first_number=1000 * int(self._rng.integers(1, 20)))
        self.streets.append(street)
        if kind == "rural":
            self._lane_hosts += [(street, index) for index in range(first_host, len(lines))]
        return street

    def _add_highway_crossing(self, approach: np.ndarray, town: str, is_overpass: bool) -> None:
        x = approach[-1, 0]
        north_junction, south_junction = WESTBOUND_Y + 140, EASTBOUND_Y - 140
        stops = [WESTBOUND_Y, EASTBOUND_Y]
        if is_overpass:
            stops = [north_junction, WESTBOUND_Y + 25, EASTBOUND_Y - 25, south_junction]
        nodes = np.array([approach[-1], *((x, y) for y in stops), (x, 0.0)])
        lines = [approach, *(winding_line(a, b, 3, 0) for a, b in zip(nodes, nodes[1:]))]
        street = self._add_rural(lines, first_host=len(lines))
        street.without_addresses = set(range(2, len(lines) - 1))
        if not is_overpass:
            return
        street.levels = {2: (0, 1), 3: (1, 1), 4: (1, 0)}
        for y, junction_y, upstream in ((EASTBOUND_Y, south_junction, -300), (WESTBOUND_Y, north_junction, 300)):
            leave, junction, rejoin = np.array([(x + upstream, y), (x, junction_y), (x - upstream, y)])
            ramps = [winding_line(leave, junction, 7, 10, 0.5), winding_line(junction, rejoin, 7, 10, 0.5)]
            self.streets.append(Street(StreetName(town, "Ramp"), "ramp", ramps, sides="", one_way="FT"))

    def _add_highway(self) -> None:
        stops = [0.0]
        for column in range(self.columns):
            crossing = (column * CELLS_PER_TOWNSHIP + 2) * SPACING
            stops += [crossing] if column % 2 else [crossing - 300, crossing + 300]
            stops.append(crossing + 2 * SPACING)
        name, alias = StreetName("9", pre_type="State Highway"), StreetName("Veterans Memorial", "Highway")
        under_bridge = {index for index, length in enumerate(np.diff(stops)) if length < SPACING}
        for y, side, one_way in ((EASTBOUND_Y, "R", "FT"), (WESTBOUND_Y, "L", "TF")):
            nodes = np.array([(x, y) for x in stops])
            lines = [
                winding_line(a, b, 21, 0 if index in under_bridge else 60)
                for index, (a, b) in enumerate(zip(nodes, nodes[1:]))
            ]
            self.streets.append(Street(name, "highway", lines, 1000, side, one_way, alias, {}, under_bridge))

    def _add_lanes(self, segments: int) -> None:
        """Use up the remaining segments: a cul-de-sac adds two, as it splits its road, and one with a loop three."""
        loops = segments // 12
        loops += (segments - 3 * loops) % 2
        lanes = loops + (segments - 3 * loops) // 2
        slots = self._rng.choice(len(self._lane_hosts) * len(LANE_VERTICES), lanes, replace=False)
        has_loop = self._rng.permutation(lanes) < loops
        # From the far end of each street, so that a split does not move the places still to come.
        for slot, loop in zip(np.sort(slots)[::-1], has_loop):
            street, index = self._lane_hosts[slot // len(LANE_VERTICES)]
            vertex = LANE_VERTICES[slot % len(LANE_VERTICES)]
            line = street.lines[index]
            street.lines[index : index + 1] = [line[: vertex + 1], line[vertex:]]
            axis = np.argmax(np.abs(line[vertex] - line[0]))
            self._add_lane(line[vertex], np.eye(2)[1 - axis] * (-1) ** vertex, loop)

    def _add_lane(self, start: np.ndarray, heading: np.ndarray, has_loop: bool) -> None:
        end = start + heading * (self._rng.uniform(100, 130) if has_loop else self._rng.uniform(120, 190))
        lines = [winding_line(start, end, 7, self._rng.uniform(-9, 9))]
        if has_loop:
            turn = np.linspace(0, 2 * np.pi, 13)[:, None]
            loop = end + 28 * ((1 - np.cos(turn)) * heading + np.sin(turn) * left_of(heading))
            loop[0] = loop[-1] = end
            lines.append(loop)
        name = self._namer.street("Circle") if has_loop else self._namer.street("Court", "Lane", "Place", "Drive")
        self.streets.append(Street(name, "lane", lines, ends_in_loop=has_loop))
