"""A small town whose address points have some agency's field names, with made-up values and two planted faults."""

from __future__ import annotations

import random
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely

from ng911_qa.model.column import Column
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.table import Field, Table
from ng911_qa.model.vocabulary import FieldType, GeometryKind

Schema = Mapping[str, str]  # a field's name -> its meaning, or "empty"

CRS = "EPSG:32614"
_ORIGIN = (500_000, 4_300_000)
_BLOCK_M = 200
_NAMES = """
Alder, Birch, Cedar, Main, Church, Washington, Lincoln, Mill Creek, Fox Run, Park, Lake, Hill, Oak Ridge, St Clair,
O'Brien, McKinley, Martin Luther King Jr, Old Post, 1st, 2nd, 5th, 42nd, Railroad, Sunset, Quail Hollow, Peña, Front
"""
_TYPES = {"St": "Street", "Ave": "Avenue", "Rd": "Road", "Dr": "Drive", "Ln": "Lane", "Ct": "Court", "Trl": "Trail"}
_DIRECTIONALS = {"N": "North", "S": "South", "E": "East", "W": "West", "NW": "Northwest", "SE": "Southeast"}
_PARTS = ("pre_directional", "street_name", "post_type", "post_directional")


class Town(NamedTuple):
    roads: Table
    points: Table
    addresses: list[tuple[int, str]]  # each point's true number and street
    duplicate: tuple[int, int]  # the rows of the two points that have one address
    stray: int  # the row of the point whose number no range holds


def made_up_town(schema: Schema, seed: str, nameless: bool = False) -> Town:
    """If it is nameless, the fields of both layers are called F1, F2 and so on."""
    lot = random.Random(seed)
    streets = _streets(set(schema.values()), lot)
    roads: list[dict[str, Any]] = []
    houses: list[tuple[int, dict[str, str], tuple[float, float]]] = []
    for position, street in enumerate(streets):
        y, first = _ORIGIN[1] + 150 * position, lot.choice((1, 1, 2, 14, 230))
        for block in range(lot.randint(1, 3)):
            x, base = _ORIGIN[0] + _BLOCK_M * block, 100 * (first + block)
            ends = dict(zip(("L_FROM", "L_TO", "R_FROM", "R_TO"), (base + 1, base + 99, base, base + 98)))
            roads.append({"FULLNAME": _whole(street), **ends, "": shapely.LineString([(x, y), (x + _BLOCK_M, y)])})
            for step in sorted(lot.sample(range(5, 95), lot.randint(2, 5))):
                houses.append((base + step, street, (x + 2 * step, y + (20 if step % 2 else -20))))
    copied, moved = lot.sample(range(len(houses)), 2)
    for row, raised_by in ((copied, 0), (moved, 5000)):
        number, street, (east, north) = houses[row]
        houses.append((number + raised_by, street, (east + 3, north)))
    addresses = [(number, _whole(street)) for number, street, _ in houses]
    points = _table("addresses", GeometryKind.POINT, _points(schema, houses, lot), nameless)
    return Town(
        _table("roads", GeometryKind.LINE, roads, nameless),
        points,
        addresses,
        (copied, len(houses) - 2),
        len(houses) - 1,
    )


def _streets(meanings: set[str], lot: random.Random) -> list[dict[str, str]]:
    """Only with the parts that the schema has room for."""
    names = lot.sample([name.strip() for name in _NAMES.split(",")], lot.randint(4, 12))
    streets = [{"street_name": name, "post_type": lot.choice(list(_TYPES))} for name in names]
    for part in ("pre_directional", "post_directional"):
        how_often = lot.choice((0.15, 0.4, 1.0)) if meanings & {part, "full_street_name"} else 0
        for street in streets:
            if lot.random() < how_often:
                street[part] = lot.choice(list(_DIRECTIONALS))
    return streets


def _whole(street: Mapping[str, str]) -> str:
    return " ".join(street[part] for part in _PARTS if part in street)


def _points(
    schema: Schema, houses: Sequence[tuple[int, dict[str, str], tuple[float, float]]], lot: random.Random
) -> list[dict[str, Any]]:
    case, blank = lot.choice((str.upper, str.upper, str)), lot.choice((None, None, "", " "))
    as_stored = lot.choice((int, int, str, float, "{:.8f}".format))
    long_forms = {**lot.choice(({}, {}, _TYPES)), **lot.choice(({}, {}, _DIRECTIONALS))}
    others = {
        "OBJECTID": lambda row: row + 1,
        "ZIP": lambda row: "67401",
        "CITY": lambda row: case(("Mount Pleasant", "Cedar")[houses[row][1] is houses[0][1]]),
        "YR_BLT": lambda row: lot.randint(1900, 2020),
        "AREA_SF": lambda row: lot.randint(100, 2500),
        "USE_CODE": lambda row: lot.choice((101, 101, 101, 104, 325)),
        "PARCEL": lambda row: f"{lot.randint(10, 99)}-{lot.randint(1000, 9999)}",
        "FACING": lambda row: lot.choice("NSEW"),
        "CROSS_ST": lambda row: case(_whole(lot.choice(houses)[1])),
        "STRUCT": lambda row: case(lot.choice(("House", "House", "Mobile Home", "Church"))),
    }
    kept = [name for name in lot.sample(list(others), lot.randint(0, 6)) if name not in map(str.upper, schema)]
    points = []
    for row, (number, street, xy) in enumerate(houses):
        parts = {
            part: case(text if part == "street_name" else long_forms.get(text, text)) for part, text in street.items()
        }
        values = {"number": as_stored(number), "full_street_name": _whole(parts), **parts}
        if "post_type" not in schema.values():
            values["street_name"] = f"{parts['street_name']} {parts['post_type']}"
        own = {name: values.get(meaning, blank) for name, meaning in schema.items()}
        points.append({**own, **{name: others[name](row) for name in kept}, "": shapely.Point(xy)})
    return points


def _table(name: str, kind: GeometryKind, rows: Sequence[Mapping[str, Any]], nameless: bool) -> Table:
    """Each row has its geometry under the empty name."""
    if nameless:
        rows = [{key and f"F{position}": row[key] for position, key in enumerate(row, 1)} for row in rows]
    types = {int: FieldType.INTEGER, float: FieldType.REAL}
    fields = tuple(Field(key, types.get(type(value), FieldType.TEXT)) for key, value in rows[0].items() if key)
    columns = {field.name: Column.of(row[field.name] for row in rows) for field in fields}
    return Table(name, fields, columns, np.arange(len(rows)), kind, Shapes.of([row[""].wkb for row in rows]), CRS)
