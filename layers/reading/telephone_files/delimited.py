"""Reads CSV and other delimited text, in the encodings that Windows and spreadsheets write."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from ....model.language import tr
from .fixed_width import read_fixed_width
from .nena_records import read_nena_records
from .sheet import Row, Sheet, UnreadableError

_SEPARATORS = "\t|;,"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_EXCEL_HINT = re.compile(r'"?sep=(.)"?(?:\r\n|\r|\n)', re.IGNORECASE)
_LINE_END = re.compile(r"\r\n|\r|\n")
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_SAMPLE_CHARACTERS = 1 << 16


def read_delimited(content: bytes) -> Sheet:
    text, notes = _decoded(content)
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    sample = text[:_SAMPLE_CHARACTERS]
    if not sample.strip():
        raise UnreadableError(tr("The file is empty."))
    if len(_BINARY.findall(sample)) > len(sample) / 20 or sample.lstrip().startswith(("%PDF", "<?xml", "<html", "<!")):
        raise UnreadableError(tr("It is neither delimited text nor a spreadsheet. Save it as CSV or xlsx."))
    hint = _EXCEL_HINT.match(text)
    text = text[hint.end() if hint else 0 :].replace("\x00", " ")
    if "\r\r\n" in sample:  # Windows line ends, converted twice
        text = text.replace("\r\r\n", "\n")
    lines = (text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text).split("\n")
    if not hint and (sheet := read_nena_records(lines) or read_fixed_width(lines)):
        return replace(sheet, notes=(*notes, *sheet.notes))
    rows = _rows(text, lines, hint[1] if hint and hint[1] in _SEPARATORS else _separator(sample))
    return Sheet("", rows, range(1, len(rows) + 1), delimited=True, notes=notes)


def _decoded(content: bytes) -> tuple[str, tuple[str, ...]]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding, "replace"), ()
    start = content[:_SAMPLE_CHARACTERS]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 4:
            return content.decode(encoding, "replace"), ()
    try:
        return content.decode("utf-8"), ()
    except UnicodeDecodeError:
        note = tr("Text that is not UTF-8 was read as Windows-1252. If accents look wrong, save the file as UTF-8.")
        # Byte by byte, since a file that was pasted together can be UTF-8 in the rest.
        text = content.decode("utf-8", "surrogateescape")
        return _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252", "replace"), text), (note,)


def _separator(sample: str) -> str:
    """The one that cuts the most lines into the same, large number of cells."""
    lines = _LINE_END.split(sample)

    def regularity(separator: str) -> int:
        widths = Counter(len(_cells(line, separator)) for line in lines)
        return max((width - 1) * count for width, count in widths.items())

    return max(_SEPARATORS, key=regularity)


class _Lines(Sequence[Row]):
    """Rows that are cut into cells only when asked for, so that millions of cells are never in memory together."""

    def __init__(self, lines: list[str], separator: str) -> None:
        self.lines, self.separator = lines, separator

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, index: Any) -> Any:
        if not isinstance(index, slice):
            return _cells(self.lines[index], self.separator)
        lines = self.lines[index]
        if '"' not in "".join(lines):
            return [line.split(self.separator) for line in lines]
        rows = _parsed(lines, self.separator)
        return rows if len(rows) == len(lines) else [_cells(line, self.separator) for line in lines]


def _rows(text: str, lines: list[str], separator: str) -> Sequence[Row]:
    if '"' in text and any(line.count('"') % 2 for line in lines):
        rows = _parsed(io.StringIO(text, newline=""), separator)  # a cell may have several lines
        if rows and not _swallowed_rows(rows, separator):
            return rows
        lines = [line.replace('"', "") if line.count('"') % 2 else line for line in lines]
    return _Lines(lines, separator)


def _parsed(lines: Iterable[str], separator: str) -> list[Row]:
    try:
        return list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return []


def _swallowed_rows(rows: list[Row], separator: str) -> bool:
    """Whether a stray quotation mark has made one cell of several rows."""
    half_a_row = max(map(len, rows)) / 2
    return any(cell.count(separator) >= half_a_row and _LINE_END.search(cell) for row in rows for cell in row)


def _cells(line: str, separator: str) -> Row:
    if '"' in line and line.count('"') % 2 == 0 and len(line) < csv.field_size_limit():
        return tuple(next(csv.reader([line], delimiter=separator, skipinitialspace=True)))
    return tuple(line.replace('"', "").split(separator))
