"""Reads ALI records in the fixed-width layout of NENA's data exchange format, version 2."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from ....model.language import tr
from . import values
from .contents import STATES
from .sheet import Row, Sheet

# Only these are ever cut out of a record. Columns 2-11, 128-219 and those from 231 on are about the customer.
_FIELDS = {
    "House Number": slice(11, 21),
    "House Number Suffix": slice(21, 25),
    "Prefix Directional": slice(25, 27),
    "Street Name": slice(27, 87),
    "Street Type": slice(87, 91),
    "Post Directional": slice(91, 93),
    "Community": slice(93, 125),
    "ESN": slice(225, 230),
}
_STATE = slice(125, 127)
_RECORD_LENGTH = 512
_HEADER_AND_TRAILER = ("UHL", "UTL")
_START = re.compile(r".[0-9Xx*# ]{10}[^\t,;|]{16}")
_SAMPLED_LINES = 400


def read_nena_records(lines: Sequence[str]) -> Sheet | None:
    """None for a file in any other layout."""
    if len(lines[0]) > _RECORD_LENGTH and not len(lines[0]) % _RECORD_LENGTH and not any(lines[1:]):
        lines = [lines[0][start : start + _RECORD_LENGTH] for start in range(0, len(lines[0]), _RECORD_LENGTH)]
    if lines[0].startswith('"'):  # a spreadsheet has saved each record as one cell
        lines = [line[1:-1] if line[:1] == line[-1:] == '"' else line for line in lines]
    sample = list(filter(_is_record, lines[:_SAMPLED_LINES]))
    fitting = list(filter(_has_an_address, sample))
    if 2 * len(fitting) <= len(sample):
        return None
    states = {line[_STATE].upper() for line in fitting} & STATES
    length, count = Counter(map(len, fitting)).most_common(1)[0]
    is_trimmed = length != _RECORD_LENGTH and count < 0.9 * len(fitting)
    rows: list[Row] = [tuple(_FIELDS)]
    numbers, unfit = [0], []
    for number, written in enumerate(lines, 1):
        if not _is_record(written):
            continue
        line, cells = _cut(written, length)
        # In a record that has slipped, the customer's name would stand where the community should.
        is_in_place = len(line) == length or (is_trimmed and line[_STATE].upper() in states)
        if is_in_place and _has_its_shape(line):
            rows.append(cells)
            numbers.append(number)
        else:
            unfit.append(number)
    note = tr("It was read as fixed-width records in NENA's version 2 layout.")
    return Sheet("", rows, numbers, notes=(note,), unfit=unfit)


def _is_record(line: str) -> bool:
    return bool(line.strip()) and not line.startswith(_HEADER_AND_TRAILER)


def _cut(line: str, length: int) -> tuple[str, Row]:
    """Some systems count a column in bytes, of which an accented letter has two."""
    if not line.isascii() and len(line) != length == len(content := line.encode(errors="replace")):
        return content.decode("latin-1"), tuple(content[at].decode(errors="replace").strip() for at in _FIELDS.values())
    return line, tuple(line[at].strip() for at in _FIELDS.values())


def _has_its_shape(line: str) -> bool:
    state, esn = line[_STATE].upper(), line[_FIELDS["ESN"]].strip()
    return bool(_START.match(line)) and (state in STATES or state == "  ") and (esn.isdecimal() or not esn)


def _has_an_address(line: str) -> bool:
    number, street = line[_FIELDS["House Number"]].strip(), line[_FIELDS["Street Name"]]
    is_one_name = street[:1].isalnum() and "   " not in street.rstrip()
    return _has_its_shape(line) and is_one_name and (not number or values.house_number(number) is not None)
