"""Layers held as columns, and the plane that the county is drawn on."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
import shapely

from .schema import AGENCY, nguid

ORIGIN_DEGREES = np.array([-99.6, 38.2])
METERS_PER_DEGREE = np.array([87_590.0, 111_000.0])


def to_degrees(meters: np.ndarray) -> np.ndarray:
    """Equal coordinates stay equal, so shared nodes and borders stay exactly shared."""
    return np.round(ORIGIN_DEGREES + meters / METERS_PER_DEGREE, 9)


def objects(values: Iterable[Any]) -> np.ndarray:
    return np.fromiter(values, dtype=object)


class Table:
    """Columns of one length. A field without a column is null; a column without a field is not written.

    `shape` holds lines and polygons, `x` and `y` hold points, all in meters.
    """

    def __init__(self, size: int, **columns: Any) -> None:
        self.size = size
        self.columns: dict[str, np.ndarray] = {}
        for name, values in columns.items():
            self[name] = values

    @classmethod
    def of_rows(cls, rows: list[dict[str, Any]]) -> Table:
        names = dict.fromkeys(name for row in rows for name in row)
        return cls(len(rows), **{name: objects(row.get(name) for row in rows) for name in names})

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, name: str) -> np.ndarray:
        if name not in self.columns:
            self[name] = None
        return self.columns[name]

    def __setitem__(self, name: str, values: Any) -> None:
        if not isinstance(values, np.ndarray):
            constant, values = values, np.empty(self.size, dtype=object)
            values.fill(constant)
        self.columns[name] = values

    def set(self, rows: Any, **values: Any) -> None:
        for name, value in values.items():
            self[name][rows] = value

    def wkbs(self, rows: np.ndarray, kind: str) -> np.ndarray:
        """The geometry of those rows, in degrees."""
        if kind == "point":
            shapes = shapely.points(to_degrees(np.column_stack([self["x"][rows], self["y"][rows]])))
        else:
            parts, owners = shapely.get_parts(shapely.transform(self["shape"][rows], to_degrees), return_index=True)
            collect = shapely.multilinestrings if kind == "line" else shapely.multipolygons
            shapes = collect(parts, indices=owners, out=np.empty(len(rows), dtype=object))
        return np.asarray(shapely.to_wkb(shapes, byte_order=1))

    def copy_rows(self, rows: Any) -> np.ndarray:
        """Append copies of the rows, and return where they went."""
        rows = np.atleast_1d(rows)
        for name, values in self.columns.items():
            self.columns[name] = np.concatenate([values, values[rows]])
        self.size += len(rows)
        return np.arange(self.size - len(rows), self.size)

    def drop_rows(self, rows: Any) -> None:
        self.size -= len(np.unique(rows))
        for name, values in self.columns.items():
            self.columns[name] = np.delete(values, rows)


class Registrar:
    """Gives features their agency, a past date, and an ID that is unique in the county."""

    def __init__(self, rng: np.random.Generator) -> None:
        self._rng = rng
        self._next_number = 1

    def new_ids(self, layer: str, count: int) -> np.ndarray:
        first, self._next_number = self._next_number, self._next_number + count
        return objects(nguid(layer, number) for number in range(first, first + count))

    def register(self, layer: str, table: Table) -> Table:
        edit_times = self._rng.integers(0, 8 * 365 * 86_400, len(table) // 5 + 1).astype("timedelta64[s]")
        dates = objects(f"{date}.000Z" for date in (np.datetime64("2016-01-04") + edit_times).astype(str))
        table["DiscrpAgID"] = AGENCY
        table["DateUpdate"] = self._rng.choice(dates, len(table))
        table["NGUID"] = self.new_ids(layer, len(table))
        return table
