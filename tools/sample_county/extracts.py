"""The telephone company's files: the MSAG, which equals the roads, and an ALI extract, which follows the points."""

from __future__ import annotations

import csv
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np

from . import schema
from .table import Table, objects

SHARE_WITH_A_LANDLINE = 0.6
# 555-0100 to 555-0199 are set aside for fiction. That makes 80,000 numbers, which a large county uses again.
_FICTIONAL_NUMBERS = 80_000


def msag_table(roads: Table, zones: Table) -> Table:
    """One row for each run of a street through a zone; one for each side where the two sides differ."""
    runs: dict[tuple[Any, ...], dict[str, list[int]]] = defaultdict(dict)
    names = list(zip(*(roads[name] for name in schema.LEGACY_FIELDS)))
    for side, parity in (("L", "O"), ("R", "E")):
        columns = (roads[f"{stem}_{side}"].tolist() for stem in ("zone", "FromAddr", "ToAddr"))
        for name, zone, low, high in zip(names, *columns):
            if low:
                runs[zone, name].setdefault(parity, [low, high])[1] = high

    rows = []
    for (zone, name), sides in runs.items():
        is_one_run = len(sides) == 2 and sides["O"] == [end + 1 for end in sides["E"]]
        ranges = {"B": [sides["E"][0], sides["O"][1]]} if is_one_run else sides
        place = {column: zones[column][zone] for column in ("MSAGComm", "State", "ESN")}
        street = dict(zip(schema.LEGACY_FIELDS, name))
        rows += [{**street, **place, "low": low, "high": high, "parity": flag} for flag, (low, high) in ranges.items()]
    return Table.of_rows(sorted(rows, key=lambda row: (row["MSAGComm"], row["LSt_Name"], row["low"])))


def ali_table(points: Table, rng: np.random.Generator) -> Table:
    """Records for some of the points, which it marks in their `has_landline` column."""
    count = round(len(points) * SHARE_WITH_A_LANDLINE)
    point = rng.permutation(len(points))[:count]
    copied = ("Add_Number", *schema.LEGACY_FIELDS, "MSAGComm", "State", "Unit", "ESN")
    points["has_landline"] = np.isin(np.arange(len(points)), point)
    records = Table(count, **{name: points[name][point] for name in copied})
    numbers = objects(f"{200 + n // 100}-555-01{n % 100:02d}" for n in range(min(count, _FICTIONAL_NUMBERS)))
    records["telephone"] = numbers[np.arange(count) % _FICTIONAL_NUMBERS]
    records["customer"] = objects(f"SAMPLE CUSTOMER {n + 1}" for n in range(count))
    records["service"] = objects(["BUSN", "RESD"])[(points["Place_Type"][point] == "residence").astype(int)]
    return records


def write_extract(table: Table, headings: dict[str, str], path: Path) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(headings.values())
        writer.writerows(zip(*(table[column] for column in headings)))
