"""Splits a field of whole street names or addresses into the standard's parts."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...addressing.names import lexicon
from ...addressing.names.address_parser import Address, parse_address, type_before_a_last_number
from ...addressing.names.street_grammar import SURE_TYPES
from ...addressing.names.street_parser import parse_street
from ...addressing.streets import streets_of
from ...addressing.subaddresses import UNIT_PARTS
from ...model.arrays import Array
from ...model.column import Column
from ...model.errors import InputError
from ...model.language import tr
from ...model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning, Role
from ...standards.recognition.words import is_private
from ..conversion.street_slots import StreetSlots, fitted_legacy_name
from .draft import Draft
from .field_group import FieldGroup

_SOURCES = (Meaning.FULL_ADDRESS, Meaning.FULL_STREET_NAME, Meaning.STREET_NAME, Meaning.LEGACY_FULL_STREET_NAME)
_NUMBER_PARTS = (Meaning.NUMBER_PREFIX, Meaning.NUMBER, Meaning.NUMBER_SUFFIX)
_ADDRESSED = (Role.ADDRESSES, Role.ADDRESS_POLYGONS)
_BEFORE_A_BREAK = re.compile(r"(?<=\S )(\w+)\.?\s*(?:,|[&/@;]|\sand\s|\sat\s)\s*(?=\S)", re.IGNORECASE)
_ENDS_IN_A_ZIP_CODE = re.compile(r"(?:\S+ ){3,}[A-Za-z]{2},? [0-9]{5}(?:-[0-9]{4})?")


class Parsed(NamedTuple):
    """Masks by row, of the features that were left as they are."""

    source: str
    texts: Column
    unreadable: Array
    unfitting: Array
    disagreeing: Array  # parts that are filled in say something else


class _Plan(NamedTuple):
    group: FieldGroup
    values: Column
    unfitting: Array
    overwrite: bool


def parse_names(draft: Draft, field_name: str = "", overwrite: bool = False, legacy: str = "empty") -> Parsed:
    """`legacy` is empty, overwrite or none."""
    source = _source(draft, field_name)
    is_name_field = source == draft.layer.field_name(Meaning.STREET_NAME)
    texts = streets_of(draft.layer).name if is_name_field else draft.layer.table.columns[source].text
    has_numbers = _has_numbers(draft, source, texts)
    addresses = texts.map(lambda text: _read(text, has_numbers))
    names = addresses.map(lambda address: address.street)

    street = FieldGroup(draft, STREET_PARTS, source)
    if Meaning.STREET_NAME not in street.specs:
        raise InputError(tr("{layer} is not a layer with street names.").format(layer=draft.layer.name))
    slots = StreetSlots(replace(draft.layer.spec, fields=tuple(street.specs.values())))
    # Parsing the name field into itself moves words between the fields, and loses none.
    plans = [_plan(street, names.map(slots.placed), overwrite or source in street.names)]
    if has_numbers:
        number, unit = FieldGroup(draft, _NUMBER_PARTS, source), FieldGroup(draft, UNIT_PARTS, source)
        plans.append(_plan(number, addresses.map(lambda one: one.number), overwrite))
        plans.append(_plan(unit, addresses.map(lambda one: _unit_parts(one, unit)), overwrite))

    unfitting = np.any([plan.unfitting for plan in plans], axis=0)
    conflicts = [plan.group.conflicts(plan.values) for plan in plans if not plan.overwrite]
    disagreeing = np.any([np.zeros(len(texts), bool), *conflicts], axis=0) & ~unfitting
    accepted = names.filled & ~unfitting & ~disagreeing
    for plan in plans:
        plan.group.write(plan.values, accepted, plan.overwrite)
    if legacy != "none":
        group = FieldGroup(draft, LEGACY_STREET_PARTS, source)
        unfitting |= _write_legacy(group, names, accepted, legacy == "overwrite")
    return Parsed(source, texts, texts.filled & ~addresses.filled, unfitting, disagreeing)


def _plan(group: FieldGroup, parts: Column, overwrite: bool) -> _Plan:
    values = group.fitted(parts)
    return _Plan(group, values, parts.filled & ~values.filled, overwrite)


def _write_legacy(group: FieldGroup, names: Column, accepted: Array, overwrite: bool) -> Array:
    """Returns the rows whose legacy name does not fit. One that is filled in may be the MSAG's, and stays."""
    if Meaning.LEGACY_STREET_NAME not in group.specs:
        return np.zeros(len(names), bool)
    values = group.fitted(names.map(lambda name: fitted_legacy_name(name, group.specs.get(Meaning.LEGACY_TYPE))))
    due = accepted & (overwrite | ~group.conflicts(values))
    group.write(values, due, overwrite)
    return np.asarray(due & ~values.filled)


def _source(draft: Draft, field_name: str) -> str:
    layer = draft.layer
    if field_name:
        field = layer.table.field_named(field_name)
        if field is None:
            raise InputError(tr("{layer} has no field {field}.").format(layer=layer.name, field=field_name))
        if is_private(field.name):
            raise InputError(tr("{field} seems to hold telephone numbers or people's names.").format(field=field.name))
        return field.name
    found = next((layer.field_name(meaning) for meaning in _SOURCES if layer.text(meaning).filled.any()), None)
    if found is None:
        problem = tr("No field of whole street names or addresses was recognized in {layer}. Give it as FIELD.")
        raise InputError(problem.format(layer=layer.name))
    return found


def _has_numbers(draft: Draft, source: str, texts: Column) -> bool:
    """By the field and not by the value, because 12 Mile Road is a name."""
    layer = draft.layer
    if layer.role not in _ADDRESSED or source in map(layer.field_name, _SOURCES[1:]):
        return False
    sample: Sequence[str] = texts.values[1 :: len(texts.values) // 200 + 1]
    numbered = sum(parse_address(text).number is not None for text in sample)
    return source == layer.field_name(Meaning.FULL_ADDRESS) or 2 * numbered > len(sample)


def _read(text: str, has_number: bool) -> Address | None:
    """None for what is no single street or address: an intersection, a post office box, a line with its city."""
    address = parse_address(text) if has_number else Address(None, parse_street(text))
    name = address.street.name
    if (
        not any(map(str.isalnum, name))
        or (has_number and address.number is None)
        or _ENDS_IN_A_ZIP_CODE.fullmatch(text)
    ):
        return None
    if has_number and lexicon.expand_type(type_before_a_last_number(address.street.full.split())) == "Road":
        return None  # Quill Rd 104 may be a unit on Quill Road, or a road of that number
    words = lexicon.plain(name).split()
    ended = (word for word in map(lexicon.plain, _BEFORE_A_BREAK.findall(text)) if word in SURE_TYPES)
    return None if any(word in words for word in ended) else address


def _unit_parts(address: Address, group: FieldGroup) -> tuple[Any, ...] | None:
    kind = lexicon.expand_unit_type(address.unit_type) or address.unit_type
    if not kind and not address.unit:
        return None
    if Meaning.UNIT_TYPE not in group.specs:
        whole = f"{kind} {address.unit}".strip()
        return (whole, "", "") if Meaning.UNIT in group.specs else ("", "", whole)
    return ("", kind, address.unit) if Meaning.UNIT_NUMBER in group.specs else (address.unit, kind, "")
