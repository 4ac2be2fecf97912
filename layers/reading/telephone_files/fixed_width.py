"""Finds the columns of a text file in which spaces line them up."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ....model.arrays import Array
from ....model.language import tr
from . import headers
from .sheet import Row, Sheet

_PADDING = re.compile(r'[^\s,;|"] {2,}(?=[^\s,;|"])')
_LABEL = re.compile(r"\S+(?: \S+)*")
_SAMPLED_LINES = 2000
_LONGEST_LINE = 4000
_MOST_STRAY_SEPARATORS = 2  # as in DOE, JANE


def read_fixed_width(lines: Sequence[str]) -> Sheet | None:
    """None for a file whose columns are not lined up so."""
    sample = [_with_plain_spaces(line) for line in lines[:: len(lines) // _SAMPLED_LINES | 1]]
    numbered = [line for line in sample if any(map(str.isdigit, line))]
    records = list(filter(_is_padded, numbered))
    if 2 * len(records) <= len(numbered):
        return None
    usual = np.median([len(line.split()) for line in records])
    records = [line for line in records if len(line.split()) > 0.6 * usual]  # not titles or totals
    width = max(map(len, records)) + 1
    letters = np.array([list(line.ljust(width)) for line in records], str)
    top = [_with_plain_spaces(line) for line in lines[: headers.ROWS_ABOVE_A_HEADER]]
    header = headers.header_position([[top_line[slice(*at)] for at in _labels(top_line)] for top_line in top], ())
    starts = _starts_by_values(letters) if header is None else _starts_by_header(top[header], letters != " ")
    starts = sorted({0, *starts[1:]})
    note = tr("It was read as fixed-width columns, which start at the characters {starts}.")
    note = note.format(starts=", ".join(str(start + 1) for start in starts))
    return Sheet("", _CutLines(lines, starts), range(1, len(lines) + 1), notes=(note,))


def _with_plain_spaces(line: str) -> str:
    return line[:_LONGEST_LINE].replace("\xa0", " ")


def _is_padded(line: str) -> bool:
    is_delimited = "\t" in line or any(line.count(separator) > _MOST_STRAY_SEPARATORS for separator in ",;|")
    return not is_delimited and len(_PADDING.findall(line)) >= 2


def _labels(header: str) -> list[tuple[int, int]]:
    """Where each starts and ends. One space is within a label, unless the words are known only one by one."""
    spans = []
    for label in _LABEL.finditer(header):
        words = [(label.start() + word.start(), label.start() + word.end()) for word in re.finditer(r"\S+", label[0])]
        phrases = []
        while words:
            counts = (count for count in (4, 3, 2, 1) if _is_known(header[words[0][0] : words[:count][-1][1]]))
            count = next(counts, 0)
            phrases.append((words[0][0], words[: count or 1][-1][1], bool(count)))
            words = words[count or 1 :]
        spans += [one[:2] for one in phrases] if sum(one[2] for one in phrases) > 1 else [label.span()]
    return spans


def _is_known(label: str) -> bool:
    return bool(headers.sure_meaning(label) or headers.possible_meanings(label) or headers.is_customer_detail(label))


def _starts_by_header(header: str, filled: Array) -> list[int]:
    """At each label, or further left where longer values are lined up on the right."""
    used = np.append(filled.any(axis=0), np.zeros(len(header), bool))
    starts, after = [], 0
    for start, end in _labels(header):
        gaps = np.flatnonzero(~used[after:start])
        starts.append(after + int(gaps[-1]) + 1 if len(gaps) else start)
        after = end
    return starts


def _starts_by_values(letters: Array) -> list[int]:
    """After a gap that runs through every line, and wherever words start after padding in many."""
    filled = letters != " "
    share = filled.mean(axis=0)
    edges = np.flatnonzero(np.diff(share > 0, prepend=False)).tolist()
    starts, after = [], -2
    for start, end in zip(edges[::2], edges[1::2]):
        # The spaces in one long name, which no other reaches, are gaps too.
        follows_numbers = after > 0 and np.char.isdigit(letters[:, after - 1]).mean() > 0.9
        if start - after > 1 or follows_numbers or share[start:end].max() > 0.9:
            starts.append(start)
        after = end
    after_padding = np.char.isalpha(letters[:, 2:]) & ~filled[:, 1:-1] & ~filled[:, :-2]
    return sorted({*starts, *(np.flatnonzero(after_padding.mean(axis=0) > 0.3) + 2).tolist()})


class _CutLines(Sequence[Row]):
    """Rows that are cut into cells only when asked for."""

    def __init__(self, lines: Sequence[str], starts: Sequence[int]) -> None:
        self.lines = lines
        self.columns = [slice(start, end) for start, end in zip(starts, [*starts[1:], None])]

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, index: Any) -> Any:
        return list(map(self._cells, self.lines[index])) if isinstance(index, slice) else self._cells(self.lines[index])

    def _cells(self, line: str) -> Row:
        # Text after a cell's padding is that of a column which was not found, and may be a customer's name.
        line = _with_plain_spaces(line)
        return tuple(line[column].strip().partition("   ")[0] for column in self.columns)
