"""The `fields`, `groups` and `field_defaults` of a profile."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from difflib import get_close_matches
from functools import partial
from typing import Any

from ...model.language import tr
from ...model.profile import Condition, Domain, FieldSpec, Format, LetterCase, Obligation
from ...model.vocabulary import FieldType, Meaning, Side
from .entry import SWITCHES, Entry, find_name, unknown_name

Attributes = dict[str, Any]  # checked values by key; never changed in place, since profiles share them
Fields = dict[str, Attributes]

_BOTH_SIDES = re.compile(r"<([^<>|]*)\|([^<>|]*)>")
_PRESENT_WHEN = {
    "if_mandatory": (Obligation.MANDATORY,),
    "unless_optional": (Obligation.MANDATORY, Obligation.CONDITIONAL),
}
_TEXT_ONLY = ("case", "barred_characters", "ascii_only")


def read_conditions(entry: Entry) -> tuple[Condition, ...]:
    return tuple(_condition(element) for element in entry.elements())


def _condition(entry: Entry) -> Condition:
    if isinstance(entry.value, str):
        return Condition(entry.text())
    readers: dict[str, Callable[[Entry], Any]] = {
        "field": Entry.text,
        "one_of": Entry.texts,
        "none_of": Entry.texts,
        "blank": Entry.switch,
    }
    given = {key: readers[key](value) for key, value in entry.keyed(readers).items()}
    if "field" not in given:
        raise entry.error(tr("A condition needs a “field”."))
    return Condition(**given)


def _must_exist(entry: Entry) -> bool | tuple[Obligation, ...]:
    word = entry.choose(entry.text(), (*SWITCHES, *_PRESENT_WHEN))
    return _PRESENT_WHEN.get(word) or SWITCHES[word]


def _fallback(entry: Entry) -> str:
    text = entry.text()
    return f"{{{entry.word(Meaning, text[1:-1])}}}" if text.startswith("{") and text.endswith("}") else text


_READERS: dict[str, Callable[[Entry], Any]] = {
    "type": partial(Entry.word, kind=FieldType),
    "title": Entry.text,
    "width": partial(Entry.whole_number, least=1),
    "obligation": partial(Entry.word, kind=Obligation),
    "must_exist": _must_exist,
    "meaning": partial(Entry.word, kind=Meaning),
    "side": partial(Entry.word, kind=Side),
    "other_names": Entry.texts,
    "domain": Entry.text,
    "format": partial(Entry.word, kind=Format),
    "pattern": Entry.pattern,
    "case": partial(Entry.word, kind=LetterCase),
    "any_case": Entry.switch,
    "proper_case": Entry.switch,
    "barred_characters": Entry.text,
    "ascii_only": Entry.switch,
    "prescribed": Entry.text,
    "prescribed_when": read_conditions,
    "barred_when": read_conditions,
    "review_when": read_conditions,
    "required_when": read_conditions,
    "waived_when": read_conditions,
    "default": Entry.text,
    "fallback": _fallback,
    "parts": Entry.texts,
    "section": Entry.text,
    "rename": Entry.text,
}


def read_attributes(entry: Entry, domains: Collection[str]) -> Attributes:
    """None stands for an attribute that is cleared."""
    attributes: Attributes = {}
    for key, value in entry.keyed(_READERS).items():
        if value.value is None or value.value == "none":
            attributes[key] = None
        elif key == "domain":
            attributes[key] = value.choose(value.text(), domains)
        else:
            attributes[key] = _READERS[key](value)
    return attributes


def change_fields(inherited: Fields, entry: Entry, groups: Mapping[str, Fields], domains: Collection[str]) -> Fields:
    fields = dict(inherited)
    spellings = {name.casefold(): name for name in fields}
    for written, attributes, place in _changes(entry, groups, domains):
        name = spellings.setdefault(written.casefold(), written)
        if attributes is None and name not in fields:
            raise place.unknown(name, fields)
        if attributes is not None and place.strict and name not in fields:
            _refuse_misspelling(name, attributes, inherited, place)
        fields = change_field(fields, name, attributes)
    return fields


def _refuse_misspelling(name: str, attributes: Attributes, inherited: Fields, place: Entry) -> None:
    """A change to a misspelled field would otherwise add a new one, which the data then seems to lack."""
    if not attributes.keys() & {"type", "title", "meaning"} and get_close_matches(name, inherited, cutoff=0.8):
        problem = tr("To add a new field, give it a “type”.")
        raise place.error(f"{unknown_name(name, inherited)} {problem}")


def change_field(fields: Fields, name: str, attributes: Attributes | None) -> Fields:
    """Adds, changes, renames or (with None) removes a field. It may change `fields` itself."""
    if attributes is None:
        del fields[name]
        return fields
    merged = fields[name] = {**fields.get(name, {}), **attributes}
    new_name = merged.pop("rename", None)
    if new_name:
        return {new_name if old == name else old: value for old, value in fields.items()}
    return fields


def _changes(
    entry: Entry, groups: Mapping[str, Fields], domains: Collection[str]
) -> Iterator[tuple[str, Attributes | None, Entry]]:
    for key, value in entry.items():
        if key.startswith("+"):
            shared = read_attributes(value, domains)
            for name, member in groups[value.choose(key[1:], groups)].items():
                yield name, {**member, **shared}, value
        else:
            for name, attributes in read_field(key, value, domains):
                yield name, attributes, value


def read_field(key: str, entry: Entry, domains: Collection[str]) -> Iterator[tuple[str, Attributes | None]]:
    """One field, or the left and the right one of a name such as `ESN_<L|R>`. None means `remove`."""
    remove = entry.is_word("remove")
    if isinstance(entry.value, str) and not remove:
        raise entry.error(tr("This describes a field of the standard. To name your own field, use “field_map”."))
    if not _BOTH_SIDES.search(key):
        yield key, None if remove else read_attributes(entry, domains)
        return
    for position, side in enumerate(Side, start=1):
        sided = entry.holding(_for_side(entry.value, position))
        yield _for_side(key, position), None if remove else {**read_attributes(sided, domains), "side": side}


def _for_side(value: Any, position: int) -> Any:
    if isinstance(value, str):
        return _BOTH_SIDES.sub(lambda match: match[position], value) if "<" in value else value
    if isinstance(value, list):
        return [_for_side(element, position) for element in value]
    if isinstance(value, dict):
        return {key: _for_side(element, position) for key, element in value.items()}
    return value


def build_field(name: str, attributes: Attributes, defaults: Attributes, domains: Mapping[str, Domain]) -> FieldSpec:
    given = {key: value for key, value in {**defaults, **attributes}.items() if value is not None}
    given.pop("rename", None)
    if given.get("type", FieldType.TEXT) is not FieldType.TEXT:
        for key in _TEXT_ONLY:
            given.pop(key, None)
    if isinstance(given.get("must_exist"), tuple):
        given["must_exist"] = given.get("obligation") in given["must_exist"]
    if "domain" in given:
        given["domain"] = domains[given["domain"]]
    return FieldSpec(name, **given)


def domain_of_field(name: str, fields: Fields) -> str | None:
    found = find_name(name, fields)
    return fields[found].get("domain") if found else None
