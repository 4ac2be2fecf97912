"""Reads GDAL's Arrow batches through the Arrow C interface.

GDAL's own NumPy wrapper pads all text to the longest value, so that one long value can exhaust the memory.
"""

from __future__ import annotations

import ctypes
from collections.abc import Generator, Sequence
from typing import Any

import numpy as np
from osgeo import ogr

from ...model.arrays import Array

BATCH_ROWS = 8192  # few enough to stay in the processor's cache

_DTYPES = {"c": "i1", "s": "i2", "i": "i4", "l": "i8", "f": "f4", "g": "f8", "tdD": "i4", "tsm": "i8"}
_WIDE_OFFSETS = ("U", "Z")


class _Schema(ctypes.Structure):
    """The start of `ArrowSchema`."""


class _Array(ctypes.Structure):
    """The start of `ArrowArray`."""


_Schema._fields_ = [
    *((name, ctypes.c_char_p) for name in ("format", "name", "metadata")),
    *((name, ctypes.c_int64) for name in ("flags", "n_children")),
    ("children", ctypes.POINTER(ctypes.POINTER(_Schema))),
]
_Array._fields_ = [
    *((name, ctypes.c_int64) for name in ("length", "null_count", "offset", "n_buffers", "n_children")),
    ("buffers", ctypes.POINTER(ctypes.c_void_p)),
    ("children", ctypes.POINTER(ctypes.POINTER(_Array))),
]


class Vector:
    """One field of one batch. What it returns are copies, which outlive the batch."""

    def __init__(self, array: _Array, arrow_format: str, batch: Any) -> None:
        self._array = array
        self._format = arrow_format
        self._batch = batch  # owns the memory

    def present(self) -> Array:
        if self._array.null_count and self._array.buffers[0]:
            return self._bits(0)
        return np.ones(self._array.length, bool)

    def numbers(self) -> Array:
        """Dates are days, and date-times milliseconds, since 1970. A field with a domain gives its codes."""
        if self._format == "b":
            return self._bits(1)
        return self._items(1, _DTYPES[self._format], self._array.length)

    def packed(self) -> tuple[bytes, Array]:
        """The bytes of all the rows, and where each row starts and the last one stops."""
        offsets = self._items(1, "i8" if self._format in _WIDE_OFFSETS else "i4", self._array.length + 1)
        first, last = int(offsets[0]), int(offsets[-1])
        data = ctypes.string_at(self._array.buffers[2] + first, last - first) if last > first else b""
        return data, offsets.astype(np.int64) - first

    def _items(self, buffer: int, dtype: str, count: int) -> Array:
        size = np.dtype(dtype).itemsize
        start = self._array.buffers[buffer] + self._array.offset * size
        return np.frombuffer(ctypes.string_at(start, count * size), dtype)

    def _bits(self, buffer: int) -> Array:
        first, stop = self._array.offset, self._array.offset + self._array.length
        stored = np.frombuffer(ctypes.string_at(self._array.buffers[buffer], (stop + 7) // 8), np.uint8)
        return np.unpackbits(stored, bitorder="little")[first:stop].view(bool)


def batches(layer: ogr.Layer, options: Sequence[str] = ()) -> Generator[list[Vector], None, None]:
    """The feature IDs, then each field that is not ignored, then each geometry."""
    stream = layer.GetArrowStream([f"MAX_FEATURES_IN_BATCH={BATCH_ROWS}", "INCLUDE_FID=YES", *options])
    described = stream and stream.GetSchema()
    if described is None:
        raise RuntimeError("GetArrowStream")
    schema = _Schema.from_address(_address(described))
    formats = [schema.children[index].contents.format.decode().partition(":")[0] for index in range(schema.n_children)]
    while (batch := stream.GetNextRecordBatch()) is not None:
        array = _Array.from_address(_address(batch))
        if not array.length:  # on a corrupt GeoPackage, GDAL 3.6 gives empty batches forever
            return
        yield [Vector(array.children[index].contents, one, batch) for index, one in enumerate(formats)]


def _address(wrapper: Any) -> int:
    """The method is private. Should a GDAL drop it, this fails as a stream does, and features are read instead."""
    try:
        return int(wrapper._getPtr())
    except (AttributeError, TypeError) as error:
        raise RuntimeError("_getPtr") from error
