"""Where faults go: each gets a street, a crossroads or a field of its own, as far from the others as can be."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Optional

import numpy as np
import shapely

from .. import schema
from ..county import County
from ..lattice import CELLS_PER_TOWNSHIP, SPACING, left_of
from ..names import StreetName
from ..roads import SIDE_FIELDS, place_and_left
from ..table import Table, to_degrees

# The layer, the row at fault if there is one, and a description.
Planted = tuple[str, Optional[int], str]
Planter = Callable[["Sites"], Planted]
Range = tuple[int, int]

PLANTERS: dict[str, tuple[Planter, tuple[str, ...]]] = {}
NO_RANGE = (0, 0)
_MOST_CANDIDATES = 500
_SPUR_NAMES = """Abbott Bancroft Calloway Dempsey Ellison Fairchild Galloway Hartley Ingram Jennings Kendrick Lockhart
    Merritt Norwood Ogden Prescott Quimby Radcliffe Sheridan Thackeray Underhill Vance Whitaker Yardley Zimmer
    Atkinson Burgess Chadwick Donovan Emerson""".split()


def plants(code: str, also: str = "") -> Callable[[Planter], Planter]:
    def register(planter: Planter) -> Planter:
        PLANTERS[code] = (planter, tuple(also.split()))
        return planter

    return register


def move_points(points: Table, rows: Any, position: np.ndarray) -> None:
    longitude, latitude = to_degrees(position).T
    points.set(rows, x=position.T[0], y=position.T[1], Longitude=longitude, Latitude=latitude)


def move_across_road(points: Table, rows: Any) -> None:
    mirrored = [2 * points[f"curb_{axis}"][rows] - points[axis][rows] for axis in "xy"]
    move_points(points, rows, np.array(mirrored).T)


class Sites:
    def __init__(self, county: County, rng: np.random.Generator) -> None:
        self.county = county
        self.tables = county.tables
        self.roads = county.tables[schema.ROADS]
        self.points = county.tables[schema.ADDRESSES]
        self.msag = county.tables[schema.MSAG]
        self._rng = rng
        self._taken_places = [np.array([-SPACING, -SPACING])]
        self._taken_streets = [-1]  # The street of every road that a fault has added.
        self._spur_names = iter(_SPUR_NAMES)

    def road(self, kind: str, where: Any = True) -> int:
        """A segment of a street that no other fault has."""
        rows = self._some(self._free_roads(kind) & where)
        row = rows[self._take_farthest(shapely.get_coordinates(shapely.centroid(self.roads["shape"][rows])))]
        self._taken_streets.append(self.roads["street"][row])
        return int(row)

    def house(self, kind: str = "town", where: Any = True) -> int:
        """A house on a street that no other fault has. It has no landline, so the ALI file is not affected."""
        points = self.points
        rows = self._some(self._free_roads(kind)[points["road"]] & points["is_house"] & ~points["has_landline"] & where)
        row = rows[self._take_farthest(np.column_stack([points["x"][rows], points["y"][rows]]))]
        self._taken_streets.append(self.roads["street"][points["road"][row]])
        return int(row)

    def field(self) -> np.ndarray:
        """A place with no road or house within 150 m."""
        corners = np.array([(t.column, t.row) for t in self.county.layout.townships]) * CELLS_PER_TOWNSHIP
        fields = np.concatenate([np.add(corners, (0.5, 3.5)), corners + 3.5]) * SPACING
        return fields[self._take_farthest(fields)]

    def spur(self, outside_of: str | None = None) -> Spur:
        """A new street at a rural crossroads, heading into the corner of a field."""
        townships = [township for township in self.county.layout.townships if township.town != outside_of]
        crossroads = np.array([node for township in townships for node in township.crossroads])
        start = crossroads[self._take_farthest(crossroads)]
        rural = np.flatnonzero(self.roads["kind"] == "rural")
        neighbor = rural[np.argmin(shapely.distance(self.roads["shape"][rural], shapely.Point(start)))]
        return self.spur_from(start, np.array([1, 1]) / np.sqrt(2), neighbor)

    def spur_from(self, start: np.ndarray, heading: np.ndarray, zones_like: int) -> Spur:
        return Spur(self, StreetName(next(self._spur_names), "Lane"), start, heading, zones_like)

    def copy(self, layer: str, row: int, **changes: Any) -> int:
        table = self.tables[layer]
        (added,) = table.copy_rows(row)
        if layer in schema.LAYERS:
            table["NGUID"][added] = self.county.registrar.new_ids(layer, 1)[0]
        table.set(added, **changes)
        return int(added)

    def add_house(self, road: int, number: int, position: np.ndarray) -> int:
        """A house with the road's name and the zone of the side that its number belongs on."""
        side = "L" if number % 2 else "R"
        street = {name: self.roads[name][road] for name in schema.STREET_FIELDS}
        zone = {name: self.roads[f"{stem}_{side}"][road] for name, stem in SIDE_FIELDS.items()}
        plain = {"Unit": None, "LandmkName": None, "Addtl_Loc": None, "Floor": None, "Place_Type": "residence"}
        model = int(np.argmax(self.points["has_landline"]))  # No fault touches a house with a landline.
        row = self.copy(
            schema.ADDRESSES, model, road=road, Add_Number=number, is_house=False, **street, **zone, **plain
        )
        move_points(self.points, row, position)
        return row

    def beside(self, road: int, fraction: float, meters_left: float) -> np.ndarray:
        line = self.roads["shape"][[road]]
        place, left = place_and_left(line, shapely.length(line) * fraction)
        return (place + meters_left * left)[0]

    def segments_of(self, road: int) -> np.ndarray:
        return np.flatnonzero(self.roads["street"] == self.roads["street"][road])

    def has_next(self) -> np.ndarray:
        return np.append(self.roads["street"][:-1] == self.roads["street"][1:], False)

    def has_previous(self) -> np.ndarray:
        return np.roll(self.has_next(), 1)

    def street_of(self, road: int) -> str:
        return _street_label(self.roads, road)

    def address_of(self, point: int) -> str:
        return f"{self.points['Add_Number'][point]} {_street_label(self.points, point)}"

    def _free_roads(self, kind: str) -> np.ndarray:
        return (self.roads["kind"] == kind) & ~np.isin(self.roads["street"], self._taken_streets)

    def _some(self, eligible: np.ndarray) -> np.ndarray:
        if not eligible.any():
            raise ValueError("The county is too small for these faults: ask for more roads and addresses.")
        return self._rng.permutation(np.flatnonzero(eligible))[:_MOST_CANDIDATES]

    def _take_farthest(self, places: np.ndarray) -> int:
        clearance = np.linalg.norm(places[:, None] - np.array(self._taken_places), axis=2).min(axis=1)
        farthest = int(np.argmax(clearance))
        self._taken_places.append(places[farthest])
        return farthest


class Spur:
    """Draws a new street. Its coordinates are meters ahead of its start and meters to the left; 190 ahead is free."""

    def __init__(self, sites: Sites, name: StreetName, start: np.ndarray, heading: np.ndarray, zones_like: int) -> None:
        self.name = name
        self._sites = sites
        self._start = start
        self._axes = np.array([heading, left_of(heading)])
        self._zone = {stem: sites.roads[f"{stem}_R"][zones_like] for stem in SIDE_FIELDS.values()}
        self._model = zones_like

    def __str__(self) -> str:
        return f"{self.name.name} {self.name.post_type}"

    def at(self, places: Any) -> np.ndarray:
        return self._start + np.array(places, dtype=float) @ self._axes

    def segment(
        self, path: Sequence[tuple[float, float]], left: Range = NO_RANGE, right: Range = NO_RANGE, **changes: Any
    ) -> int:
        """Add a segment, and MSAG rows that agree with its ranges."""
        fields: dict[str, Any] = {"shape": shapely.LineString(self.at(path)), "street": -1, "kind": "spur"}
        fields.update(self.name.fields(), RoadClass="Local", SpeedLimit=20, FromLevel=0, ToLevel=0)
        for side, (start, end) in (("L", left), ("R", right)):
            parity = "EO"[end % 2] if end else "Z"
            fields.update({f"FromAddr_{side}": start, f"ToAddr_{side}": end, f"Parity_{side}": parity})
            fields.update({f"{stem}_{side}": value for stem, value in self._zone.items()})
            if end:
                self.list_in_msag(min(start, end), max(start, end), parity)
        return self._sites.copy(schema.ROADS, self._model, **{**fields, **changes})

    def list_in_msag(self, low: int, high: int, parity: str) -> None:
        street = {name: value for name, value in self.name.fields().items() if name in schema.LEGACY_FIELDS}
        zone = {name: self._zone[name] for name in ("MSAGComm", "ESN")}
        self._sites.copy(schema.MSAG, 0, low=low, high=high, parity=parity, **street, **zone)


def _street_label(table: Table, row: int) -> str:
    parts = (table[name][row] for name in ("St_PreDir", "St_PreTyp", "St_Name", "St_PosTyp", "St_PosDir"))
    return " ".join(part for part in parts if part)
