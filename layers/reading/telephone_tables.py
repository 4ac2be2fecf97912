"""Spots a telephone extract that was saved inside a data set, so that it is never read or copied."""

from __future__ import annotations

from ...model.language import tr
from ...model.table import Table
from ...model.vocabulary import GeometryKind
from ...standards.recognition.words import is_private, pattern, squashed, words_of

_NAMED = frozenset(["ali", "tn", "tns", "soi"])
_CUSTOMERS = pattern("(tele)?phones? telco subscribers? customers?")
_NUMBER_FIELD = pattern(r"\w*phone\w* tn ani tel(no|num~ber)? callingn\w+ main(no|num~ber) npa nxx")


def holds_telephone_records(header: Table) -> bool:
    words = words_of(header.name)
    has_numbers = any(_NUMBER_FIELD.fullmatch(squashed(field.name)) for field in header.fields)
    is_named = any(word in _NAMED or _CUSTOMERS.fullmatch(word) for word in words)
    if header.geometry_kind is GeometryKind.NONE or header.coordinate_fields:
        return has_numbers or "ali" in words or ((is_named or "msag" in words) and _has_private_field(header))
    # TN is also a state, whose address points may have a telephone field.
    return has_numbers and header.geometry_kind is GeometryKind.POINT and is_named and "tn" not in words


def is_named_for_telephone_records(name: str) -> bool:
    return any(word in ("ali", "soi", "msag") or _CUSTOMERS.fullmatch(word) for word in words_of(name))


def telephone_note(layer: str) -> str:
    return tr("{layer} seems to hold telephone records, so it is neither read nor copied.").format(layer=layer)


def _has_private_field(header: Table) -> bool:
    return any(is_private(field.name) or squashed(field.name) == "name" for field in header.fields)
