"""Decides which coded fields are read through their descriptions: those whose codes say nothing themselves."""

from __future__ import annotations

import re
import string
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache

from ...model.coded_tables import with_codes, with_descriptions
from ...model.coding import Coding, Descriptions
from ...model.language import tr
from ...model.layer import Binding
from ...model.profile import FieldSpec
from ...model.table import Table
from ...model.text import as_text, tidy
from ...model.vocabulary import FieldType, Meaning, Role
from ...standards.profiles import load_profile, standard_names
from ...standards.recognition.field_names import claims

_SERIAL = re.compile(r"-?\d+(\.\d+)?|[A-Za-z]{1,3}[-_]?\d+|\{?[0-9A-Fa-f-]{36}\}?")
_NUMBERS = {
    *(Meaning.ID, Meaning.SEGMENT_ID, Meaning.NUMBER, Meaning.FROM_NUMBER, Meaning.TO_NUMBER, Meaning.ESN),
    *(Meaning.POSTAL_CODE, Meaning.LEGACY_COUNTY_ID, Meaning.ADDITIONAL_CODE, Meaning.SPEED_LIMIT),
    *(Meaning.FROM_LEVEL, Meaning.TO_LEVEL, Meaning.EXCEPTION),
}
_CODE_TYPES = (FieldType.TEXT, FieldType.INTEGER, FieldType.REAL)


def described(table: Table, domains: Mapping[str, Coding]) -> Table:
    """`domains` are all that the layer's fields have, by field name. The rows have no say, so a few read as all do."""
    names = [one.name for one in table.fields if one.name in domains and one.type in _CODE_TYPES]
    chosen = {name: _without_numbering(domains[name]) for name in names if _says_nothing(name, domains[name])}
    for name, coding in chosen.items():
        if subtypes := chosen.get(coding.subtype_field):
            by_name = {as_text(subtypes.description(code)): one for code, one in coding.by_subtype.items()}
            chosen[name] = replace(coding, by_subtype=by_name)
    return with_descriptions(table, chosen)


def with_legal_codes(binding: Binding) -> Binding:
    """A user's profile, too, may list the codes as the legal values."""
    specs = {binding.names.get(spec.name): spec for spec in binding.spec.fields}
    coded = [(one.name, one.coding) for one in binding.table.fields if one.coding and one.name in specs]
    legal = [name for name, coding in coded if _are_legal(_all_descriptions(coding), specs[name])]
    return replace(binding, table=with_codes(binding.table, legal)) if legal else binding


def coding_notes(table: Table) -> list[str]:
    names = ", ".join(field.name for field in table.fields if field.coding)
    note = tr("These fields of {layer} hold codes, and are read as their descriptions: {fields}.")
    return [note.format(layer=table.name, fields=names)] if names else []


def _all_descriptions(coding: Coding) -> dict[str, str]:
    return {code: text for one in (*coding.by_subtype.values(), coding.descriptions) for code, text in one.items()}


def _says_nothing(name: str, coding: Coding) -> bool:
    pairs = _all_descriptions(coding)
    if not _most(tidy(text).casefold() != code.casefold() for code, text in pairs.items()):
        return False
    for spec in _standard_fields().get(name.casefold(), ()):
        is_listed = bool(spec.domain and spec.domain.values)
        if _are_legal(pairs, spec) if is_listed else spec.type is not FieldType.TEXT:
            return False
    if not _most(map(_SERIAL.fullmatch, pairs)):
        is_lettered = "".join(sorted(pairs)).upper() == string.ascii_uppercase[: len(pairs)]
        return is_lettered and not _most(text.upper().startswith(code.upper()) for code, text in pairs.items())
    meanings = {claim.meaning for role in (Role.ROADS, Role.ADDRESSES, Role.ESZ) for claim in claims(name, role)[:1]}
    if meanings & _NUMBERS:  # ESN 101 may be described by its responders, or code 1 as ESN 101
        return _most(text.strip().isdigit() for text in pairs.values())
    return True


def _without_numbering(coding: Coding) -> Coding:
    """“1 - Street” is Street."""

    def plain(descriptions: Descriptions) -> Descriptions:
        texts = {
            code: re.sub(rf"^{re.escape(code)}\s*[-–:=]\s*(?=\D)", "", text) for code, text in descriptions.items()
        }
        return texts if _most(texts[code] != text for code, text in descriptions.items()) else descriptions

    by_subtype = {key: plain(one) for key, one in coding.by_subtype.items()}
    return replace(coding, descriptions=plain(coding.descriptions), by_subtype=by_subtype)


def _are_legal(codes: Iterable[str], spec: FieldSpec) -> bool:
    return spec.domain is not None and _most(code in spec.domain.values for code in codes)


def _most(answers: Iterable[object]) -> bool:
    truths = list(map(bool, answers))
    return 2 * sum(truths) > len(truths)


@cache
def _standard_fields() -> dict[str, list[FieldSpec]]:
    fields = defaultdict(list)
    for layer in (layer for name in standard_names() for layer in load_profile(name).layers.values()):
        for spec in layer.fields:
            for name in (spec.name, *spec.other_names):
                fields[name.casefold()].append(spec)
    return dict(fields)
