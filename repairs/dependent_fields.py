"""Fields of a feature that repeat its other fields, and must follow when a fix changes those."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..addressing.names.street_parser import parse_street, street_key
from ..model.derived import derived
from ..model.layer import Layer
from ..model.text import as_number, as_text, tidy
from ..model.vocabulary import LEGACY_STREET_PARTS, RANGE_ENDS, STREET_PARTS, Meaning, Side
from ..standards.conventions.spelling import Case, case_of, in_case

_Values = Mapping[str, Any]  # by field

_NUMBER_PARTS = (Meaning.NUMBER_PREFIX, Meaning.NUMBER, Meaning.NUMBER_SUFFIX)
_BLOCK_SIZES = (100, 1000)


def following_values(layer: Layer, row: int, changed: _Values) -> dict[str, Any]:
    """What else must change in a row that gets those values. A field that was wrong before is left as it is."""
    if _sources(layer).isdisjoint(changed):
        return {}
    old = {name: layer.table.columns[name][row] for name in _sources(layer) | _followers(layer)}
    new = {**old, **changed}
    for name, value in (*_legacy_name(layer, old, new), *_range_summaries(layer, old, new)):
        new[name] = changed.get(name, value)
    for whole, parts in _joined_fields(layer):
        if whole not in changed and old[whole] is not None:
            new[whole] = _rejoined(old[whole], _joined(old, parts), _joined(new, parts))
    return {name: value for name, value in new.items() if name not in changed and value != old[name]}


@derived
def _sources(layer: Layer) -> frozenset[str]:
    names = {part for _, parts in _joined_fields(layer) for part in parts}
    return frozenset(names.union(_street_fields(layer), _range_fields(layer)))


@derived
def _followers(layer: Layer) -> frozenset[str]:
    summaries = Meaning.LOWEST_NUMBER, Meaning.HIGHEST_NUMBER, Meaning.BLOCK
    return frozenset((*_names(layer, (*LEGACY_STREET_PARTS, *summaries)), *dict(_joined_fields(layer))))


def _names(layer: Layer, meanings: Sequence[Meaning]) -> list[str]:
    return list(filter(None, map(layer.field_name, meanings)))


def _street_fields(layer: Layer) -> list[str]:
    return _names(layer, STREET_PARTS if layer.has(Meaning.STREET_NAME) else [Meaning.FULL_STREET_NAME])


def _range_fields(layer: Layer) -> list[str]:
    return list(filter(None, (layer.field_name(end, side) for end in RANGE_ENDS for side in Side)))


@derived
def _joined_fields(layer: Layer) -> list[tuple[str, list[str]]]:
    """Each with its parts. One that is a part of another comes before it."""
    number = _names(layer, _NUMBER_PARTS if layer.has(Meaning.NUMBER) else [Meaning.FULL_NUMBER])
    by_meaning = {
        Meaning.FULL_NUMBER: number,
        Meaning.FULL_STREET_NAME: _street_fields(layer),
        Meaning.LEGACY_FULL_STREET_NAME: _names(layer, LEGACY_STREET_PARTS),
        Meaning.FULL_ADDRESS: [*number, *_street_fields(layer)],
        Meaning.LABEL: [*number, *_street_fields(layer)],
    }
    joined = {name: parts for meaning, parts in by_meaning.items() if (name := layer.field_name(meaning))}
    for spec, name, _ in layer.fields():
        if spec.parts:
            joined[name] = list(filter(None, map(layer.binding.names.get, spec.parts)))
    found = [(whole, parts) for whole, parts in joined.items() if parts and whole not in parts]
    return sorted(found, key=lambda one: not joined.keys().isdisjoint(one[1]))


def _joined(values: _Values, names: Sequence[str]) -> str:
    return tidy(" ".join(as_text(values[name]) for name in names))


def _rejoined(stored: Any, old: str, new: str) -> Any:
    """Only the words that changed are replaced, so its own abbreviations, its case, and a unit or a town stay."""
    text = as_text(stored)
    if not old or not new or street_key(old) == street_key(new) or street_key(text) == street_key(new):
        return stored
    before, after = old.split(), new.split()
    head = _words_in_common(before, after)
    tail = _words_in_common(before[head:][::-1], after[head:][::-1])
    # The fewest words around the change that show where it is.
    for start, rest in ((head, tail), (head, max(tail - 1, 0)), (max(head - 1, 0), tail), (0, 0)):
        gone, come = (words[start : len(words) - rest] for words in (before, after))
        found = list(re.finditer(r"(?<![^\s,])" + r"\s+".join(map(re.escape, gone)) + r"(?![^\s,.])", text, re.I))
        if gone and len(found) == 1:
            case = case_of(text)
            words = in_case(" ".join(come), None if case is Case.MIXED and case_of(old) is case else case)
            return tidy(text[: found[0].start()] + words + text[found[0].end() :])
    return stored


def _words_in_common(one: Sequence[str], other: Sequence[str]) -> int:
    """At their start."""
    differing = (at for at, words in enumerate(zip(one, other)) if words[0].casefold() != words[1].casefold())
    return next(differing, min(len(one), len(other)))


def _legacy_name(layer: Layer, old: _Values, new: _Values) -> Iterator[tuple[str, Any]]:
    """It follows where it only repeated the name. Any other is the street's history."""
    names = _names(layer, LEGACY_STREET_PARTS)
    if not layer.has(Meaning.LEGACY_STREET_NAME) or _joined(old, names) != _joined(new, names):
        return
    before, after = (_joined(values, _street_fields(layer)) for values in (old, new))
    if not after or not street_key(_joined(old, names)) == street_key(before) != street_key(after):
        return
    parts = dict(zip(map(layer.field_name, LEGACY_STREET_PARTS), parse_street(after).legacy()))
    if not parts.get(None):
        yield from ((name, in_case(parts[name], case_of(_joined(old, names))) or None) for name in names)


def _range_summaries(layer: Layer, old: _Values, new: _Values) -> Iterator[tuple[str, Any]]:
    before, after = (
        [int(number) for name in _range_fields(layer) if 0 < (number := as_number(values[name])) < 2**31]
        for values in (old, new)
    )
    if not before or not after:
        return
    for meaning, pick in ((Meaning.LOWEST_NUMBER, min), (Meaning.HIGHEST_NUMBER, max)):
        name = layer.field_name(meaning)
        if name and as_number(old[name]) == pick(before) != pick(after):
            yield name, pick(after)
    name = layer.field_name(Meaning.BLOCK)
    block = as_number(old[name]) if name else 0
    # A block is counted in hundreds or thousands, with or without the zeros.
    forms = [(size, unit) for size in _BLOCK_SIZES for unit in (1, size) if _is_on(block * unit, size, before)]
    if name and block > 0 and forms and not any(_is_on(block * unit, size, after) for size, unit in forms):
        size, unit = forms[0]
        yield name, min(after) // size * size // unit


def _is_on(start: float, size: int, numbers: Sequence[int]) -> bool:
    return start % size == 0 and min(numbers) // size * size <= start <= max(numbers)
