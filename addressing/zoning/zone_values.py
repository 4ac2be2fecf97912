"""A map's zones as values of a road's or a point's field."""

from __future__ import annotations

import re
from collections import Counter
from functools import lru_cache
from typing import Any

import numpy as np

from ...model.column import Column, concatenate
from ...model.derived import derived
from ...model.errors import InputError
from ...model.language import tr, translatable
from ...model.layer import Layer
from ...model.profile import LetterCase, Obligation
from ...model.storing import stored_value
from ...model.table import Field
from ...model.vocabulary import Meaning, Side
from .zone_maps import FOREIGN, UNINCORPORATED, ZoneMap

_TITLES = {
    Meaning.ESN: translatable("ESN"),
    Meaning.MSAG_COMMUNITY: translatable("MSAG community"),
    Meaning.MUNICIPALITY: translatable("municipality"),
    Meaning.COUNTY: translatable("county"),
    Meaning.STATE: translatable("state"),
    Meaning.UNINCORPORATED_COMMUNITY: translatable("unincorporated community"),
    Meaning.POSTAL_CODE: translatable("postal code"),
    Meaning.POSTAL_COMMUNITY: translatable("postal community"),
}
_FEATURES_THAT_MAKE_A_HABIT = 25
_ESN_DIGITS = 3


def zone_title(meaning: Meaning) -> str:
    return tr(_TITLES[meaning])


def quoted_zone(zones: ZoneMap, code: int) -> str:
    """For a message."""
    return tr("no municipality") if code == UNINCORPORATED else tr("“{value}”").format(value=zones.texts[code])


@derived
def other_kind_of_value(layer: Layer, zones: ZoneMap) -> str | None:
    """One of the layer's values, if it and the map plainly speak different languages, such as names and codes."""
    if any((zones.codes_of(layer.text(zones.meaning, side)) > 0).any() for side in Side):
        return None
    text = concatenate(_columns(layer, zones.meaning))
    codes = zones.codes_of(text)
    if not (codes == FOREIGN).any():
        return None
    ours, theirs = text.take(np.flatnonzero(codes == FOREIGN)).values[1:], zones.keys.values[1:]
    digits_differ = {value.isdigit() for value in ours}.isdisjoint(value.isdigit() for value in theirs)
    is_habit = zones.meaning is Meaning.STATE or (codes == FOREIGN).sum() >= _FEATURES_THAT_MAKE_A_HABIT
    return str(min(ours)) if digits_differ or is_habit else None


@derived
def values_for(layer: Layer, zones: ZoneMap, side: Side | None) -> dict[int, Any]:
    """What to store for each code of the map, spelled as the layer spells it. One that does not fit is left out."""
    name = layer.field_name(zones.meaning, side)
    spec = next(spec for spec, found, _ in layer.fields() if found == name)
    field = next(field for field in layer.table.fields if field.name == name)
    drawn = dict(_spellings(zones.layer, zones))
    if zones.has_open_country:
        drawn.setdefault(UNINCORPORATED, "Unincorporated" if spec.obligation is Obligation.MANDATORY else "")
    values = {}
    for code, text in {**drawn, **_spellings(layer, zones)}.items():
        try:
            values[code] = _as_stored(text, zones.meaning, spec.case, spec.pattern, field)
        except InputError:
            continue
    return values


@lru_cache(maxsize=2**14)
def _as_stored(text: str, meaning: Meaning, case: LetterCase | None, pattern: str | None, field: Field) -> Any:
    spelled = {LetterCase.UPPER: text.upper(), LetterCase.LOWER: text.lower(), None: text}[case]
    is_whole = pattern is not None and re.fullmatch(pattern, spelled)  # Arizona's ESNs need no zeros
    return stored_value(field, (spelled if is_whole else _with_zeros(meaning, spelled)) or None)


def _with_zeros(meaning: Meaning, text: str) -> str:
    """Puts back the zeros that a number field lost."""
    digits = {Meaning.ESN: _ESN_DIGITS, Meaning.POSTAL_CODE: 5}.get(meaning, 0)
    return text.zfill(digits) if text.isdigit() else text


@derived
def _spellings(layer: Layer, zones: ZoneMap) -> dict[int, str]:
    """The layer's commonest spelling of each code."""
    counts = sum(map(_counts, _columns(layer, zones.meaning)), Counter())
    ranked = sorted(counts, key=lambda value: (counts[value], value))
    spellings = zip(zones.codes_of(Column.of(ranked)).tolist(), ranked)
    return {code: value for code, value in spellings if code > 0 or code == UNINCORPORATED}


@derived
def _counts(text: Column) -> Counter[str]:
    return Counter(dict(zip(text.values[1:], np.bincount(text.codes, minlength=len(text.values))[1:].tolist())))


def _columns(layer: Layer, meaning: Meaning) -> list[Column]:
    """The left and the right field, or the only one."""
    sides = {layer.field_name(meaning, side): side for side in Side}
    return [layer.text(meaning, side) for side in sides.values()]
