"""A file's cells, before anything is known about its columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

Row = Sequence[str]

LARGEST_FILE_BYTES = 1 << 30  # also once unpacked
MOST_COLUMNS = 256


@dataclass(frozen=True, repr=False)  # no repr, because the rows hold names and telephone numbers
class Sheet:
    name: str  # empty where the format has no sheets
    rows: Sequence[Row]
    numbers: Sequence[int]  # of the rows, as a spreadsheet shows them
    delimited: bool = False  # an unquoted separator in a value shifts the cells after it
    notes: tuple[str, ...] = ()


class UnreadableError(Exception):
    """The file or a sheet cannot be used. The message never quotes a cell."""


class NotRecordsError(UnreadableError):
    """A sheet holds something else, such as a cover page."""
