"""A layer's geometry exactly as stored, and flat views of it for the checks."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, wraps
from typing import Any, cast

import numpy as np
import shapely

from .arrays import Array, objects, rows_of
from .derived import F
from .vocabulary import GeometryKind

# WKB type codes
POINT = 1
_FIRST_CURVED = 8
_CODES_OF_KIND = {
    GeometryKind.POINT: (1, 4),
    GeometryKind.LINE: (2, 5, 8, 9, 11),
    GeometryKind.POLYGON: (3, 6, 10, 12),
}
_HEADER_BYTES = 5
_ARC_STEP_DEGREES = 1.0
_HASH_FACTOR = np.uint64(0x9E3779B97F4A7C15)


def despite_repeated_vertices(function: F) -> F:
    """GEOS divides by the length of each edge. It copes with an edge that has none, but NumPy would warn."""

    @wraps(function)
    def quiet(*arguments: Any) -> Any:
        with np.errstate(invalid="ignore"):
            return function(*arguments)

    return cast(F, quiet)


class Shapes:
    """WKB in the layer's own CRS, with curves, Z and M. Row i is `buffer[starts[i]:stops[i]]`; null is empty."""

    def __init__(self, buffer: bytes, starts: Array, stops: Array) -> None:
        self.buffer = buffer
        self.starts = starts
        self.stops = stops

    @classmethod
    def of(cls, wkbs: Sequence[bytes | None]) -> Shapes:
        sizes = np.array([len(wkb) if wkb else 0 for wkb in wkbs], np.int64)
        stops = np.cumsum(sizes, dtype=np.int64)
        return cls(b"".join(wkb for wkb in wkbs if wkb), stops - sizes, stops)

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, row: int) -> bytes | None:
        return self.buffer[self.starts[row] : self.stops[row]] or None

    def tolist(self) -> list[bytes | None]:
        buffer = self.buffer
        return [buffer[start:stop] or None for start, stop in zip(self.starts.tolist(), self.stops.tolist())]

    def take(self, rows: Array) -> Shapes:
        return Shapes(self.buffer, self.starts[rows], self.stops[rows])

    def followed_by(self, more: Shapes) -> Shapes:
        shift = len(self.buffer)
        starts = np.concatenate([self.starts, more.starts + shift])
        return Shapes(self.buffer + more.buffer, starts, np.concatenate([self.stops, more.stops + shift]))

    @cached_property
    def type_codes(self) -> Array:
        """Each row's WKB type without its Z and M, or 0 for no geometry."""
        codes = np.zeros(len(self), np.int64)
        rows = np.flatnonzero(self.stops - self.starts >= _HEADER_BYTES)
        stored = self._read("<u4", self.starts[rows] + 1)
        stored = np.where(self._read("u1", self.starts[rows]) == 1, stored, stored.byteswap())
        codes[rows] = (stored & 0xFFFF) % 1000
        return codes

    def is_kind(self, kind: GeometryKind) -> Array:
        return np.isin(self.type_codes, _CODES_OF_KIND.get(kind, (0,)))

    @cached_property
    def flat(self) -> Array:
        """Shapely geometries in the layer's CRS, arcs as short chords. None for null and for what cannot be built."""
        wkbs = objects(self.tolist())
        wkbs[self.type_codes >= _FIRST_CURVED] = None
        with np.errstate(invalid="ignore"):
            flat = shapely.from_wkb(wkbs, on_invalid="ignore")
            for row in rows_of(shapely.is_missing(flat) & (self.type_codes > 0)):
                flat[row] = _flattened(self[row])
        return np.asarray(flat)

    @cached_property
    def is_valid(self) -> Array:
        """As stored, which is how other software sees them."""
        with np.errstate(invalid="ignore", over="ignore"):
            return np.asarray(shapely.is_valid(self.flat))

    @cached_property
    def first_xy(self) -> Array:
        """Each row's first coordinate, or NaN. Plain points skip Shapely, which costs more than reading them."""
        xy = np.full((len(self), 2), np.nan)
        plain = (self.type_codes == POINT) & (self.stops - self.starts >= _HEADER_BYTES + 16)
        plain[plain] = self._read("u1", self.starts[plain]) == 1
        xy[plain, 0] = self._read("<f8", self.starts[plain] + _HEADER_BYTES)
        xy[plain, 1] = self._read("<f8", self.starts[plain] + _HEADER_BYTES + 8)
        others = np.flatnonzero(~plain & (self.type_codes > 0))
        if len(others):
            flat = self.flat if len(others) == len(self) else self.take(others).flat
            coordinates, owners = shapely.get_coordinates(flat, return_index=True)
            leads = np.diff(owners, prepend=-1) != 0
            xy[others[owners[leads]]] = coordinates[leads]
        return xy

    @property
    def hashes(self) -> Array:
        """A number for each row that looks random, and depends only on its last coordinates."""
        hashes = np.zeros(len(self), np.uint64)
        rows = np.flatnonzero(self.stops - self.starts >= _HEADER_BYTES + 16)
        for back in (8, 16, 24):
            offsets = np.maximum(self.stops[rows] - back, self.starts[rows])
            mixed = (hashes[rows] ^ self._read("<u8", offsets)) * _HASH_FACTOR
            hashes[rows] = mixed ^ (mixed >> np.uint64(32))
        return hashes * _HASH_FACTOR

    def _read(self, dtype: str, offsets: Array) -> Array:
        if not len(offsets):
            return np.empty(0, dtype)
        count = len(self.buffer) - np.dtype(dtype).itemsize + 1
        return np.asarray(np.ndarray((count,), dtype, self.buffer, strides=(1,))[offsets])


def has_open_ring(wkb: bytes | None) -> bool:
    """Of a geometry that GDAL can read."""
    from osgeo import ogr

    geometry = ogr.CreateGeometryFromWkb(wkb)
    geometry.FlattenTo2D()
    size = geometry.WkbSize()
    geometry.CloseRings()
    return bool(geometry.WkbSize() > size)


def _flattened(wkb: bytes | None) -> shapely.Geometry | None:
    """GDAL reads what GEOS refuses: curves, measures and rings that do not close."""
    from osgeo import ogr

    try:
        geometry = ogr.CreateGeometryFromWkb(wkb)
    except RuntimeError:
        return None
    if geometry is None:
        return None
    geometry = geometry.GetLinearGeometry(_ARC_STEP_DEGREES)
    geometry.FlattenTo2D()
    geometry.CloseRings()
    return shapely.from_wkb(bytes(geometry.ExportToWkb()), on_invalid="ignore")
