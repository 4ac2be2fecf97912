"""A file's cells, before anything is known about its columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

Row = Sequence[str]

LARGEST_FILE_BYTES = 1 << 30  # also once unpacked
MOST_COLUMNS = 512
_BATCH = 250  # rows, few enough to stay in the processor's cache


@dataclass(frozen=True, repr=False)  # no repr, because the rows hold names and telephone numbers
class Sheet:
    name: str  # empty where the format has no sheets
    rows: Sequence[Row]
    numbers: Sequence[int]  # of the rows, as a spreadsheet shows them
    delimited: bool = False  # an unquoted separator in a value shifts the cells after it
    notes: tuple[str, ...] = ()
    unfit: Sequence[int] = ()  # the numbers of lines that could not be cut into cells, and are not among the rows


def in_batches(rows: Sequence[Row], first: int, width: int) -> Iterator[tuple[Sequence[Row], list[int]]]:
    """The rows from `first` on, filled out to `width` cells, and how many cells each had."""
    for start in range(first, len(rows), _BATCH):
        batch = rows[start : start + _BATCH]
        lengths = list(map(len, batch))
        yield [(*row, *[""] * (width - len(row))) for row in batch] if min(lengths) < width else batch, lengths


class UnreadableError(Exception):
    """The file or a sheet cannot be used. The message never quotes a cell."""


class NotRecordsError(UnreadableError):
    """A sheet holds something else, such as a cover page."""
