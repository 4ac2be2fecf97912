"""Everyday faults on a share of all features, for benchmarks. They fall at random, so one may hide another."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely

from ..county import County, PlantedFault
from ..schema import ADDRESSES, ROADS
from ..table import Table, objects
from .sites import move_across_road

Spoiler = Callable[[Table, np.ndarray], None]


def _trailing_space(table: Table, rows: np.ndarray) -> None:
    table["St_Name"][rows] += " "


def _abbreviated_type(table: Table, rows: np.ndarray) -> None:
    table["St_PosTyp"][rows] = [(short or "Hwy").title() for short in table["LSt_Typ"][rows]]


def _no_agency(table: Table, rows: np.ndarray) -> None:
    table["DiscrpAgID"][rows] = None


def _misspelled_street(points: Table, rows: np.ndarray) -> None:
    for field in ("St_Name", "LSt_Name"):
        points[field][rows] = [name + name[-1] for name in points[field][rows]]


def _extra_digit(points: Table, rows: np.ndarray) -> None:
    points["Add_Number"][rows] = points["Add_Number"][rows] % 100_000 * 10


def _stale_coordinates(points: Table, rows: np.ndarray) -> None:
    points["Latitude"][rows] += 0.0005


def _id_of_the_neighbor(table: Table, rows: np.ndarray) -> None:
    table["NGUID"][rows] = table["NGUID"][rows - 1]


def _other_esn(field: str) -> Spoiler:
    def spoil(table: Table, rows: np.ndarray) -> None:
        table[field][rows] = [f"{int(esn) + 1:03d}" for esn in table[field][rows]]

    return spoil


def _wrong_parity_flag(roads: Table, rows: np.ndarray) -> None:
    roads["Parity_L"][rows] = "E"


def _swapped_ends(roads: Table, rows: np.ndarray) -> None:
    roads.set(rows, FromAddr_L=roads["ToAddr_L"][rows], ToAddr_L=roads["FromAddr_L"][rows])


def _long_range(roads: Table, rows: np.ndarray) -> None:
    roads["ToAddr_L"][rows] += np.where(roads["ToAddr_L"][rows] > 0, 10, 0).astype(object)


def _short_start(roads: Table, rows: np.ndarray) -> None:
    def pulled_back(line: shapely.LineString) -> shapely.LineString:
        vertices = shapely.get_coordinates(line)
        vertices[0] = shapely.get_coordinates(line.interpolate(1.5))
        return shapely.linestrings(vertices)

    roads["shape"][rows] = objects(pulled_back(line) for line in roads["shape"][rows])


# Rule, relative frequency, description, and the edit.
_MIX: dict[str, list[tuple[str, int, str, Spoiler]]] = {
    ADDRESSES: [
        ("attribute.whitespace", 3, "A space follows the street name", _trailing_space),
        ("attribute.domain", 3, "The street type is abbreviated", _abbreviated_type),
        ("attribute.required", 2, "The agency is missing", _no_agency),
        ("attribute.coordinates", 3, "The stored latitude is 55 m off", _stale_coordinates),
        ("id.duplicate", 1, "The ID is another point's", _id_of_the_neighbor),
        ("boundary.point-attribute", 2, "The ESN is another zone's", _other_esn("ESN")),
        ("address.street-unknown", 2, "The street name is misspelled", _misspelled_street),
        ("address.out-of-range", 2, "The number has an extra digit", _extra_digit),
        ("address.wrong-side", 2, "The point is across the road", move_across_road),
    ],
    ROADS: [
        ("attribute.whitespace", 3, "A space follows the street name", _trailing_space),
        ("attribute.domain", 3, "The street type is abbreviated", _abbreviated_type),
        ("attribute.required", 2, "The agency is missing", _no_agency),
        ("id.duplicate", 1, "The ID is another road's", _id_of_the_neighbor),
        ("network.near-miss", 3, "The line starts 1.5 m late", _short_start),
        ("boundary.road-attribute", 2, "The left ESN is another zone's", _other_esn("ESN_L")),
        ("range.parity", 1, "The left side is flagged even", _wrong_parity_flag),
        ("range.descending", 2, "The left range runs from high to low", _swapped_ends),
        ("range.overlap", 3, "The left range runs five numbers too far", _long_range),
    ],
}


def wear_out(county: County, rate: float, rng: np.random.Generator) -> list[PlantedFault]:
    faults = []
    for layer, mix in _MIX.items():
        table = county.tables[layer]
        rows = rng.choice(len(table), round(rate * len(table)), replace=False)
        frequencies = np.array([frequency for _, frequency, _, _ in mix])
        kinds = rng.choice(len(mix), len(rows), p=frequencies / frequencies.sum())
        for kind, (rule, _, description, spoil) in enumerate(mix):
            spoiled = rows[kinds == kind]
            spoil(table, spoiled)
            faults += [PlantedFault(rule, layer, feature_id, description) for feature_id in table["NGUID"][spoiled]]
    return faults
