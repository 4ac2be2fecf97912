"""Takes the address columns out of a sheet, and sets aside the rows that hold no address."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import count
from operator import itemgetter

import numpy as np

from ....addressing.names.address_parser import parse_address
from ....addressing.number_readings import with_prefix
from ....addressing.numbers import HYPHENATED, Numbers, spans_blocks, through_blocks
from ....addressing.telephone.rows import SetAside
from ....model.arrays import Array, objects
from ....model.column import Column, joined_with_spaces
from ....model.vocabulary import HOUSE_NUMBERS, Meaning, Role
from . import values
from .headers import header_key
from .layout import STREET, Layout
from .sheet import MOST_COLUMNS, Sheet, in_batches


@dataclass(frozen=True)
class Records:
    sheet: str
    row_numbers: Array
    columns: Mapping[Meaning, Column]
    set_aside: Mapping[SetAside, Array]  # row numbers


def records_of(sheet: Sheet, layout: Layout, role: Role) -> Records:
    cells, lengths = _cells(sheet, layout)
    is_unsafe = _any(cells, lambda text: len(text) > values.LONGEST_VALUE or values.has_telephone_number(text))
    is_blank = ~np.any([column.filled for column in cells.values()], axis=0)
    is_header = _is_header(cells, layout)
    is_dashes = cells[Meaning.STREET_NAME].test(values.is_dashes) | cells[Meaning.FULL_ADDRESS].test(values.is_dashes)
    if is_unsafe.any() or _any(cells, values.is_dashes).any():
        cells = {meaning: column.map(_usable) for meaning, column in cells.items()}
    columns = _address_columns(cells, role)

    street = columns[Meaning.FULL_STREET_NAME]
    places = (street, columns[Meaning.MSAG_COMMUNITY], *(cells[meaning] for meaning in HOUSE_NUMBERS))
    is_service = np.any([column.test(values.is_service_marker) for column in places], axis=0)
    ends = [columns[meaning].numbers for meaning in HOUSE_NUMBERS if meaning in columns]
    has_number = np.any([end >= 0 for end in ends], axis=0)
    has_esn = columns[Meaning.ESN].test(str.isdigit)
    has_zone = has_esn if Meaning.ESN in layout.columns else columns[Meaning.MSAG_COMMUNITY].filled
    is_shifted = columns[Meaning.ESN].test(lambda text: not any(map(str.isdigit, text))) & _is_mostly(has_esn)
    if sheet.delimited and not is_blank.all():
        is_shifted |= lengths > max(len(layout.header), np.percentile(lengths[~is_blank], 90, method="higher"))
    reasons = {
        SetAside.HEADING: is_header,
        SetAside.NO_ADDRESS: is_service | is_dashes,
        SetAside.UNREADABLE: is_unsafe | (is_shifted & (street.filled | has_number)),
        SetAside.TEXT: np.sum([street.filled, has_number, has_zone], axis=0) < 2,
    }
    reasons[SetAside.TEXT] |= _is_total(sheet, layout, street, ends[0])
    if role is Role.MSAG:
        reasons[SetAside.NO_RANGE] = ~(np.fmax(*ends) >= 1) | np.isnan(ends[0] + ends[1])
        reasons[SetAside.NO_STREET] = ~street.filled
    numbers = np.array(sheet.numbers[layout.first_row :], np.int64)
    left, set_aside = ~is_blank, {}
    for reason, applies in reasons.items():
        set_aside[reason] = numbers[left & applies]
        left = left & ~applies
    set_aside[SetAside.UNREADABLE] = np.union1d(set_aside[SetAside.UNREADABLE], np.array(sheet.unfit, np.int64))
    kept = np.flatnonzero(left)
    return Records(sheet.name, numbers[kept], {key: column.take(kept) for key, column in columns.items()}, set_aside)


def _cells(sheet: Sheet, layout: Layout) -> tuple[dict[Meaning, Column], Array]:
    """The address columns, and how many cells each row has."""
    width = max(layout.columns.values()) + 1
    lengths: list[int] = []
    numberings = {index: defaultdict(count(1).__next__, {"": 0}) for index in layout.columns.values()}
    codes: dict[int, list[int]] = {index: [] for index in numberings}
    for rows, row_lengths in in_batches(sheet.rows, layout.first_row, width):
        lengths += row_lengths
        for index, numbering in numberings.items():
            codes[index] += map(numbering.__getitem__, map(itemgetter(index), rows))
    cells = dict.fromkeys((*STREET, *HOUSE_NUMBERS, Meaning.FULL_ADDRESS), Column.nulls(len(lengths)))
    for meaning, index in layout.columns.items():
        column = Column(np.array(codes[index], np.int32), objects([None, *list(numberings[index])[1:]]))
        cells[meaning] = column.map(values.cleaned)
    if values.has_thousands_points([text for meaning in HOUSE_NUMBERS for text in cells[meaning].values[1:]]):
        cells |= {meaning: cells[meaning].map(lambda text: text.replace(".", "")) for meaning in HOUSE_NUMBERS}
    return cells, np.array(lengths)


def _is_total(sheet: Sheet, layout: Layout, street: Column, numbers: Array) -> Array:
    """Rows without a street that are called a total in any column, or whose number is the sum of the others."""
    is_total = street.test(values.is_total)
    for row in np.flatnonzero(~street.filled & (numbers >= 0)).tolist():
        is_total[row] = any(map(values.is_total, sheet.rows[layout.first_row + row][:MOST_COLUMNS]))
    is_sum = (numbers == np.nansum(numbers[street.filled])) & (street.filled.sum() > 1)
    return np.asarray(is_total | (is_sum & ~street.filled))


def _any(cells: Mapping[Meaning, Column], test: Callable[[str], object]) -> Array:
    return np.asarray(np.any([column.test(test) for column in cells.values()], axis=0))


def _is_mostly(mask: Array) -> bool:
    return bool(mask.mean() > 0.5)


def _usable(text: str) -> str:
    return "" if values.is_dashes(text) else text[: values.LONGEST_VALUE]


def _is_header(cells: Mapping[Meaning, Column], layout: Layout) -> Array:
    """The header again, as at the top of each printed page."""
    same = np.zeros(len(cells[Meaning.STREET_NAME]), np.int64)
    for meaning, index in layout.columns.items():
        key = header_key(layout.header[index]) if index < len(layout.header) else ""
        if key and (meaning is not Meaning.STREET_NAME or len(layout.columns) <= 2):
            same += cells[meaning].test(partial(_is_spelled, key))
    return np.asarray(same >= min(2, len(layout.columns)))


def _is_spelled(key: str, text: str) -> bool:
    return not text.isdigit() and header_key(text) == key


def _address_columns(cells: Mapping[Meaning, Column], role: Role) -> dict[Meaning, Column]:
    nulls = Column.nulls(len(cells[Meaning.STREET_NAME]))
    street = joined_with_spaces([cells[part] for part in STREET])
    street = Column(street.codes * cells[Meaning.STREET_NAME].filled, street.distinct)
    prefix = cells.get(Meaning.NUMBER_PREFIX, nulls)
    if role is Role.MSAG:
        low, high = (Numbers.of_parsed(cells[end].map(values.house_number)) for end in HOUSE_NUMBERS[1:])
        spanning = spans_blocks(low, high)
        own = {
            Meaning.NUMBER_PREFIX: with_prefix(prefix.otherwise(low.prefix), spanning, HYPHENATED),
            Meaning.FROM_NUMBER: _integers(through_blocks(low, spanning)),
            Meaning.TO_NUMBER: _integers(through_blocks(high, spanning)),
            Meaning.PARITY: cells.get(Meaning.PARITY, nulls).map(values.parity),
        }
    else:
        address = cells[Meaning.FULL_ADDRESS].map(lambda text: parse_address(text.partition(",")[0]))
        street = street.otherwise(address.map(lambda parts: parts.street.full))
        written = cells[Meaning.NUMBER].map(values.house_number).otherwise(address.map(lambda parts: parts.number))
        number = Numbers.of_parsed(written)
        suffix = cells.get(Meaning.NUMBER_SUFFIX, nulls).map(values.number_suffix)
        own = {
            Meaning.NUMBER_PREFIX: prefix.otherwise(number.prefix),
            Meaning.NUMBER: _integers(number.whole),
            Meaning.NUMBER_SUFFIX: suffix.otherwise(number.suffix),
        }
    return {
        **own,
        Meaning.FULL_STREET_NAME: street,
        Meaning.MSAG_COMMUNITY: cells.get(Meaning.MSAG_COMMUNITY, nulls),
        Meaning.ESN: cells.get(Meaning.ESN, nulls).map(values.esn),
    }


def _integers(numbers: Array) -> Column:
    return Column.of_array(np.nan_to_num(numbers).astype(np.int64), np.isnan(numbers))
