"""Before points are reported as duplicates, looks for a field of suffixes or units that tells them apart."""

from __future__ import annotations

import re

import numpy as np

from ...addressing.names import lexicon
from ...addressing.names.address_parser import parse_address, suffix_key
from ...model.arrays import Array, group_by
from ...model.vocabulary import SUBADDRESS_PARTS, Meaning
from . import synonyms
from .field_names import says_nothing
from .known_streets import name_field, street_of
from .phrases import spellings
from .reading import Reading, share
from .samples import some_rows
from .words import own_name, squashed, words_of

_ADDRESS = (
    *(Meaning.NUMBER_PREFIX, Meaning.NUMBER, Meaning.NUMBER_SUFFIX, *SUBADDRESS_PARTS),
    *(Meaning.POSTAL_CODE, Meaning.MUNICIPALITY, Meaning.MSAG_COMMUNITY, Meaning.ESN),
)
_SUFFIX = re.compile(r"[A-Z]|\d/\d|[¼-¾]|\.5", re.IGNORECASE)
_UNIT = re.compile(r"#? ?([A-Z]{0,2}-?\d{1,4}(-?[A-Z])?|[A-Z]|\d/\d)", re.IGNORECASE)
_FLAGS = frozenset("YNTF01")
_MOST_ROWS = 30_000
_MOST_CHECKED = 200
_MOST = 0.6


def tell_points_apart(points: Reading) -> None:
    """Changes the reading. An ID, a date or a use tells any two points apart, so the test is a narrow one."""
    street = street_of(points)
    if points.follows_standard or not street or not points.field_for(Meaning.NUMBER):
        return
    spare = [name for name in points.open_fields if points.is_spare(name) and _holds_details(points, name)]
    rows = np.arange(len(points.table) if spare else 0, dtype=np.int64)
    if len(rows) > _MOST_ROWS:
        rows = np.flatnonzero(points.samples[name_field(street)].sampled_rows)[:_MOST_ROWS]
    for name in sorted(spare, key=lambda name: -points.samples[name].filled):
        fields = filter(None, (*street.values(), *map(points.field_for, _ADDRESS)))
        addresses = group_by(*(points.table.columns[field].codes[rows] for field in fields)).of_row
        if _tells_apart(points, name, rows, addresses):
            meaning = _meaning_of(points, name)
            if meaning and points.is_open(meaning) and not points.field_for(meaning):
                points.choose(name, meaning)


def _holds_details(points: Reading, name: str) -> bool:
    words = set(words_of(own_name(name)))
    if not words.isdisjoint(synonyms.NOT_A_SUBADDRESS_WORDS.split()):
        return False
    sample = points.samples[name]
    is_flag = {text.upper() for text in sample.texts.values()} <= _FLAGS
    is_directional = len(sample.texts) > 1 and sample.share(lexicon.expand_directional) > _MOST
    return not is_flag and not is_directional and sample.share(_is_unit) >= 0.8


def _is_unit(text: str) -> bool:
    return bool(_UNIT.fullmatch(text) or lexicon.expand_unit_type(text.split(maxsplit=1)[0]))


def _tells_apart(points: Reading, name: str, rows: Array, addresses: Array) -> bool:
    """Whether it is filled mostly where an address repeats, and there with different values."""
    column = points.table.columns[name]
    repeats = np.bincount(addresses)[addresses] > 1
    if not repeats.any():
        return False
    shared, alone = (some_rows(points.table, _MOST_CHECKED * 10, rows[which]) for which in (repeats, ~repeats))
    filled_shared, filled_alone = (
        share(text not in ("", "0") for text in points.texts(name, one)) for one in (shared, alone)
    )
    if filled_alone > filled_shared / 3 or (not len(alone) and filled_shared == 1 and not _is_called_so(name)):
        return False
    told = group_by(addresses[repeats], column.codes[rows[repeats]]).of_row
    is_filled = column.filled[rows[repeats]]
    return share(np.bincount(told)[told][is_filled] == 1) >= _MOST or len(np.unique(told)) >= _MOST * len(told)


def _is_called_so(name: str) -> bool:
    return any(word in squashed(name) for word in (*spellings("suffix"), *spellings("apartment"), "sub"))


def _meaning_of(points: Reading, name: str) -> Meaning | None:
    """The full address shows where it goes. Failing that, letters and halves are suffixes."""
    unit = Meaning.UNIT_NUMBER if points.field_for(Meaning.UNIT_TYPE) else Meaning.UNIT
    sample, address = points.samples[name], points.field_for(Meaning.FULL_ADDRESS)
    if address:
        rows = some_rows(points.table, _MOST_CHECKED, np.flatnonzero(sample.sampled_rows))
        pairs = list(zip(map(suffix_key, points.texts(name, rows)), map(parse_address, points.texts(address, rows))))
        if share(whole.number and suffix_key(whole.number.suffix) == own for own, whole in pairs) >= _MOST:
            return Meaning.NUMBER_SUFFIX
        if share(whole.unit and own.endswith(suffix_key(whole.unit)) for own, whole in pairs) >= _MOST:
            return unit
    if len(sample.texts) < 2 and not (_is_called_so(name) or says_nothing(name)):
        return None  # one mark on one of two points may well say "duplicate"
    is_suffix = sample.share(_SUFFIX.fullmatch) >= 0.9 and not any(
        word in squashed(name) for word in spellings("apartment")
    )
    return Meaning.NUMBER_SUFFIX if is_suffix and not points.field_for(Meaning.NUMBER_SUFFIX) else unit
