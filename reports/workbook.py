"""Writes an Excel workbook row by row. Text is stored as text, so that no value can become a formula."""

from __future__ import annotations

import math
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from itertools import chain, islice
from numbers import Real
from pathlib import Path
from typing import IO, Any

from ..model.files import replacing
from ..model.progress import Progress
from ..model.table import Table
from . import workbook_parts as parts

MOST_ROWS = 1_048_575  # Excel's limit, less the header
_LONGEST_TEXT = 32_767
_LONGEST_NAME = 31
_BATCH = 1000
_WIDTHS = (8, 80)
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LOOKS_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_NOT_IN_NAMES = re.compile(r"[\[\]:*?/\\'\x00-\x1f]")


@dataclass(frozen=True)
class Sheet:
    name: str
    header: Sequence[str]
    rows: Iterable[Sequence[Any]]  # of text, numbers and None; read once

    @classmethod
    def of(cls, table: Table, name: str = "") -> Sheet:
        header = [field.name for field in table.fields]
        return cls(name or table.name, header, zip(*(table.columns[field].tolist() for field in header)))


def write_workbook(path: str | Path, sheets: Iterable[Sheet], progress: Progress | None = None) -> None:
    """Rows past Excel's limit continue on another sheet."""
    names: list[str] = []
    with replacing(path) as draft, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for sheet in sheets:
            for rows in _pages(iter(sheet.rows)):
                names.append(_unused_name(sheet.name, names))
                with archive.open(f"xl/worksheets/sheet{len(names)}.xml", "w") as stream:
                    _write_sheet(stream, sheet.header, rows, progress or Progress())
        for name, content in parts.package(names).items():
            archive.writestr(name, content)


def _pages(rows: Iterator[Sequence[Any]]) -> Iterator[Iterator[Sequence[Any]]]:
    yield islice(rows, MOST_ROWS)
    for first in rows:
        yield chain([first], islice(rows, MOST_ROWS - 1))


def _unused_name(wanted: str, names: Sequence[str]) -> str:
    stem = _NOT_IN_NAMES.sub(" ", wanted).strip() or "Sheet"
    taken = {name.casefold() for name in names}
    suffixes = ["", *(f" ({number})" for number in range(2, len(names) + 3))]
    candidates = (stem[: _LONGEST_NAME - len(suffix)] + suffix for suffix in suffixes)
    return next(name for name in candidates if name.casefold() not in taken)


def _write_sheet(stream: IO[bytes], header: Sequence[str], rows: Iterator[Sequence[Any]], progress: Progress) -> None:
    letters = [_column_letters(index) for index in range(len(header))]
    batch = list(islice(rows, _BATCH))
    stream.write(parts.sheet_start(_widths(header, batch)).encode())
    titles = "".join(f'<c r="{letter}1" s="1"{_text(title)}' for letter, title in zip(letters, header))
    stream.write(f'<row r="1">{titles}</row>'.encode())
    written = 1
    while batch:
        progress.check()
        stream.write("".join(_row(number, letters, row) for number, row in enumerate(batch, written + 1)).encode())
        written += len(batch)
        batch = list(islice(rows, _BATCH))
    stream.write(parts.sheet_end(f"A1:{letters[-1]}{written}").encode())


def _row(number: int, letters: Sequence[str], row: Sequence[Any]) -> str:
    cells = [
        f'<c r="{letter}{number}"{_text(value) if isinstance(value, str) else _other(value)}'
        for letter, value in zip(letters, row)
        if value is not None and value != ""
    ]
    return f'<row r="{number}">{"".join(cells)}</row>'


@lru_cache(maxsize=4096)
def _text(value: str) -> str:
    text = escape(_LOOKS_ESCAPED.sub("_x005F_", _NOT_XML.sub("\ufffd", value[:_LONGEST_TEXT])), quote=False)
    return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def _other(value: Any) -> str:
    if isinstance(value, bool) or not isinstance(value, (int, float, Real)):
        return _text(str(value))
    return f"><v>{value}</v></c>" if math.isfinite(value) else "/>"


def _widths(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> list[int]:
    narrowest, widest = _WIDTHS
    # The filter's button takes some of the header's room.
    columns = zip([f"{title}___" for title in header], *rows)
    return [min(widest, max(narrowest, *(len(str(value)) + 2 for value in column))) for column in columns]


def _column_letters(index: int) -> str:
    before, letter = divmod(index, 26)
    return (_column_letters(before - 1) if before else "") + chr(ord("A") + letter)
