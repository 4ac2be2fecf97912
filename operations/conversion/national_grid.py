"""Places as coordinates of the US National Grid."""

from __future__ import annotations

import numpy as np

from ...model.arrays import Array
from ...model.column import Column
from ...model.plane import WGS84, transform

_BANDS = "CDEFGHJKLMNPQRSTUVWXX"  # of eight degrees, from 80° south; the last has twelve
_COLUMNS = "ABCDEFGHJKLMNPQRSTUVWXYZ"
_ROWS = "ABCDEFGHJKLMNPQRSTUV"
_SQUARE_M = 100_000
_UTM_NORTH, _UTM_SOUTH = 32600, 32700  # plus the zone, in EPSG's register


def national_grid(lonlat: Array) -> Column:
    """To the meter. Null where there is no place, and near the poles."""
    texts: list[str | None] = [None] * len(lonlat)
    rows = np.flatnonzero((np.abs(lonlat[:, 0]) <= 180) & (lonlat[:, 1] >= -80) & (lonlat[:, 1] <= 84))
    longitude, latitude = lonlat[rows].T
    zones = ((longitude + 180) // 6).astype(np.int64) % 60 + 1
    systems = zones + np.where(latitude < 0, _UTM_SOUTH, _UTM_NORTH)
    for system in np.unique(systems).tolist():
        own = rows[systems == system]
        meters = np.floor(transform(lonlat[own], WGS84, f"EPSG:{system}")).astype(np.int64)
        for row, (east, north), degrees in zip(own.tolist(), meters.tolist(), lonlat[own, 1].tolist()):
            texts[row] = _reference(system % 100, degrees, east, north)
    return Column.of(texts)


def _reference(zone: int, latitude: float, east: int, north: int) -> str:
    column = _COLUMNS[(zone - 1) % 3 * 8 + east // _SQUARE_M - 1]
    row = _ROWS[(north // _SQUARE_M + (0 if zone % 2 else 5)) % len(_ROWS)]
    return f"{zone}{_BANDS[int(latitude + 80) // 8]}{column}{row}{east % _SQUARE_M:05}{north % _SQUARE_M:05}"
