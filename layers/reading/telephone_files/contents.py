"""What a column's values look like, judged on a sample of the rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cached_property
from operator import itemgetter

from ....addressing.names.address_parser import parse_address, parse_number
from ....model.vocabulary import HOUSE_NUMBERS, Meaning
from . import values
from .headers import possible_meanings
from .sheet import MOST_COLUMNS, Row, in_batches

_SAMPLED_ROWS = 400
_STATE_CODES = """
AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR PA
RI SC SD TN TX UT VT VA WA WV WI WY PR GU VI AS MP AB BC MB NB NL NS NT NU ON PE QC SK YT
"""
STATES = frozenset(_STATE_CODES.split())
_SERVICE_CLASSES = frozenset(("RESD", "BUSN", "RES", "BUS", "RESIDENCE", "RESIDENTIAL", "BUSINESS", "PBXB", "COIN"))
_MOST = 0.8
_FEW_ROWS = 30


class Contents:
    """One column. It keeps names and telephone numbers, so none of its values is ever shown."""

    def __init__(self, cells: Sequence[str]) -> None:
        self.cells = cells
        self.counts = Counter(cell for cell in cells if cell)
        self.filled = sum(self.counts.values())

    def share(self, test: Callable[[str], object]) -> float:
        return sum(count for cell, count in self.counts.items() if test(cell)) / max(self.filled, 1)

    def mostly(self, test: Callable[[str], object]) -> bool:
        return self.share(test) >= _MOST

    @property
    def is_full(self) -> bool:
        return self.filled * 2 > len(self.cells)

    @property
    def repeats(self) -> bool:
        return len(self.counts) * 3 <= self.filled

    def repeats_more_than(self, other: Contents) -> bool:
        """Only for a short list, in which even a community has no room to repeat much."""
        return self.filled < _FEW_ROWS and len(self.counts) < len(other.counts)

    @property
    def is_unique(self) -> bool:
        return len(self.counts) > 0.95 * self.filled > _FEW_ROWS

    @cached_property
    def is_telephone(self) -> bool:
        return self.share(values.has_telephone_number) >= 0.5

    @cached_property
    def is_whole_number(self) -> bool:
        return not self.is_telephone and self.mostly(lambda cell: values.whole_number(cell) is not None)

    @cached_property
    def is_state(self) -> bool:
        """CT, NE and WY are also types and directionals, but those vary from row to row."""
        return self.is_full and len(self.counts) <= 3 and self.share(lambda cell: cell.upper() in STATES) > 0.95

    @cached_property
    def is_words(self) -> bool:
        is_code = self.is_state or self.share(lambda cell: cell.upper() in _SERVICE_CLASSES) >= 0.5
        return not is_code and self.share(lambda cell: sum(map(str.isalpha, cell)) > 1 and len(cell) > 2) >= 0.5

    def has_digits(self, count: int) -> bool:
        return self.mostly(lambda cell: cell.isdigit() and len(cell) == count)

    def could_be(self, meaning: Meaning) -> bool:
        if not self.filled or self.is_telephone:
            return False
        if meaning in (Meaning.PRE_DIRECTIONAL, Meaning.POST_DIRECTIONAL):
            return self.mostly(values.is_directional) and not self.is_state
        if meaning is Meaning.POST_TYPE:
            return self.share(values.is_street_type) > 0.5 and not self.is_state
        if meaning is Meaning.STREET_NAME:
            return self.share(values.is_whole_street) >= 0.5
        if meaning is Meaning.ESN:
            return self.is_whole_number and self.is_full and not self.mostly(_is_postal_code)
        return self.mostly(_VALUE_TESTS[meaning])


def _is_postal_code(cell: str) -> bool:
    return len(cell) >= 5 and (values.whole_number(cell) or 0) >= 1000


def _is_full_address(cell: str) -> bool:
    address = parse_address(cell)
    return bool(address.number and any(map(str.isalpha, address.street.full)))


_VALUE_TESTS: dict[Meaning, Callable[[str], object]] = {
    **dict.fromkeys(HOUSE_NUMBERS, values.house_number),
    Meaning.NUMBER_SUFFIX: lambda cell: not cell.isdigit() and parse_number(f"1 {values.number_suffix(cell)}"),
    Meaning.FULL_ADDRESS: _is_full_address,
    Meaning.PARITY: values.parity,
    Meaning.MSAG_COMMUNITY: lambda cell: any(map(str.isalpha, cell)),
}


def sampled_contents(rows: Sequence[Row], first: int, header: Row) -> list[Contents]:
    """From rows all over the sheet, leaving out titles, totals and rows with no address."""
    # An odd step, so that a file with every other row empty is sampled fairly.
    step = len(rows) // _SAMPLED_ROWS | 1
    sample = _records(rows[first::step])
    width = max([min(len(header), MOST_COLUMNS), *map(len, sample)])
    if step > 1:
        # One street in a thousand may have a post-directional, and its column must be recognized all the same.
        unnamed = [index for index in range(width) if index >= len(header) or possible_meanings(header[index])]
        unseen = [index for index in unnamed if not any(row[index] for row in sample if index < len(row))]
        sample += _records(_rows_that_fill(unseen, rows, first))
    return [Contents([row[index] if index < len(row) else "" for row in sample]) for index in range(width)]


def _records(rows: Sequence[Row]) -> list[Row]:
    cells = [[values.cleaned(cell[: values.LONGEST_VALUE]) for cell in row[:MOST_COLUMNS]] for row in rows]
    cells = [
        ["" if values.is_dashes(cell) or values.is_service_marker(cell) else cell for cell in row] for row in cells
    ]
    sizes = sorted(size for size in (sum(map(bool, row)) for row in cells) if size)
    usual = sizes[len(sizes) * 3 // 4] if sizes else 1
    return [row for row in cells if sum(map(bool, row)) * 2 > usual and any(map(str.isdigit, "".join(row)))]


def _rows_that_fill(columns: Sequence[int], rows: Sequence[Row], first: int) -> list[Row]:
    found: dict[int, list[Row]] = {index: [] for index in columns}
    for batch, _ in in_batches(rows, first, max(columns) + 1) if columns else ():
        for index, examples in found.items():
            if len(examples) < _FEW_ROWS and "".join(map(itemgetter(index), batch)).strip():
                examples += [row for row in batch if values.cleaned(row[index])]
    return [row for examples in found.values() for row in examples[:_FEW_ROWS]]
