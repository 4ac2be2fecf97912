"""Reads the cells of an xlsx workbook as text, with the row numbers that Excel shows."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat
from zipfile import ZipFile

from ....model.language import tr
from .headers import ROWS_ABOVE_A_HEADER
from .sheet import MOST_COLUMNS, Row, Sheet, UnreadableError

WORKBOOK = "xl/workbook.xml"

_Attributes = dict[str, str]
_ESCAPE = re.compile("_x(00[0-9A-Fa-f]{2})_")
_DIGITS = "0123456789"
_CHUNK_BYTES = 1 << 20


def read_xlsx(archive: ZipFile) -> list[Sheet]:
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    parts = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/") for link in links}
    strings: list[str] = []
    for link in links:
        if link["Type"].endswith("/sharedStrings"):
            strings = _shared_strings(archive, parts[link["Id"]])
    sheets = []
    for entry in _elements(archive, WORKBOOK, "sheet"):
        part = parts[next(value for key, value in entry.items() if key.endswith(":id"))]
        sheets.append(Sheet(entry["name"], *_cells(archive, part, strings)))
    return sheets


def _parse(
    archive: ZipFile,
    part: str,
    start: Callable[[str, _Attributes], object],
    end: Callable[[str], object] | None = None,
    text: Callable[[str], object] | None = None,
) -> None:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    with archive.open(part) as file:
        while chunk := file.read(_CHUNK_BYTES):
            parser.Parse(chunk, False)
    parser.Parse(b"", True)


def _refuse_doctype(*_: object) -> None:
    """No spreadsheet program writes one, and its entities can expand without bound."""
    raise UnreadableError(tr("The workbook declares XML entities, which are not read. Save it again from Excel."))


@lru_cache(maxsize=256)
def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


def _elements(archive: ZipFile, part: str, wanted: str) -> list[_Attributes]:
    found: list[_Attributes] = []
    _parse(archive, part, lambda tag, attributes: found.append(attributes) if _local(tag) == wanted else None)
    return found


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _shared_strings(archive: ZipFile, part: str) -> list[str]:
    strings: list[str] = []
    pieces: list[str] = []
    is_phonetic = False

    def start(tag: str, _: _Attributes) -> None:
        nonlocal is_phonetic
        pieces.clear()
        if _local(tag) == "si":
            strings.append("")
            is_phonetic = False
        elif _local(tag) == "rPh":
            is_phonetic = True

    def end(tag: str) -> None:
        if _local(tag) == "t" and not is_phonetic:
            strings[-1] += _unescaped("".join(pieces))

    _parse(archive, part, start, end, pieces.append)
    return strings


@lru_cache(maxsize=1024)
def _column_index(letters: str) -> int:
    index = 0
    for letter in letters[:3]:
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _cells(archive: ZipFile, part: str, strings: list[str]) -> tuple[list[Row], list[int]]:
    """A value is stored when the next element starts, since also handling every end would double the time."""
    rows: list[Row] = []
    numbers: list[int] = []
    cells: list[str] = []
    pieces: list[str] = []
    column, kind, in_value = -1, "", False

    def start(tag: str, attributes: _Attributes) -> None:
        nonlocal cells, column, kind, in_value
        # The header is kept whole, to tell whether a column that is needed lies too far out.
        is_kept = 0 <= column < MOST_COLUMNS or (column > 0 and len(rows) <= ROWS_ABOVE_A_HEADER)
        if in_value and (text := "".join(pieces)).strip() and is_kept and kind != "e":
            if len(cells) <= column:
                cells += [""] * (column + 1 - len(cells))
            cells[column] += strings[int(text)] if kind == "s" else _unescaped(text)
        name = tag if len(tag) == 1 else _local(tag)
        in_value = name in ("v", "t")
        if in_value:
            pieces.clear()
        elif name == "c":
            place = attributes.get("r")
            column = _column_index(place.rstrip(_DIGITS)) if place else column + 1
            kind = attributes.get("t", "")
        elif name == "row":
            numbers.append(int(attributes.get("r") or (numbers[-1] + 1 if numbers else 1)))
            rows[-1:] = map(tuple, rows[-1:])  # tuples of text drop out of the garbage collector's rounds
            column, cells = -1, []
            rows.append(cells)

    _parse(archive, part, start, text=pieces.append)
    start("end", {})
    return rows, numbers
