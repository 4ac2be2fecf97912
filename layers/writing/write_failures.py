"""Finds the failed writes that GDAL passes over, or reports in words that do not name the cause."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import shapely

from ...model.errors import InputError
from ...model.language import tr
from ...model.table import Table
from ..reading.file_checks import check_file

_STATEMENT = re.compile(r"^sqlite3_\w+\(.*\) failed ?: ", re.DOTALL)
_SPARE_BYTES = 65_536


def plain_cause(cause: str, tables: Sequence[Table]) -> str:
    infinite = _infinite_feature(tables) if re.search(r"\binf\b", cause, re.IGNORECASE) else ""
    return infinite or _STATEMENT.sub("", cause)


def confirm_geodatabase(folder: Path) -> None:
    """Raises `OSError` for a full disk, on which GDAL cuts a geodatabase's files short without a word."""
    largest = max(folder.iterdir(), key=lambda file: file.stat().st_size)
    earlier = largest.stat()
    with largest.open("ab") as stream:
        size = stream.tell()
        stream.write(bytes(_SPARE_BYTES))
        stream.truncate(size)
    os.utime(largest, ns=(earlier.st_atime_ns, earlier.st_mtime_ns))  # so that it does not count as changed
    try:
        check_file(folder, folder.name)  # in case room was made meanwhile
    except InputError as error:
        raise OSError(tr("not all of the features were written, so the disk may be full")) from error


def _infinite_feature(tables: Sequence[Table]) -> str:
    for table in tables:
        xy, rows = shapely.get_coordinates([] if table.shapes is None else table.shapes.flat, return_index=True)
        for row in rows[np.isinf(xy).any(axis=1)]:
            cause = tr("feature {fid} has an infinite coordinate, in {layer}. Redraw or delete it")
            return cause.format(fid=table.fids[row], layer=table.name)
    return ""
