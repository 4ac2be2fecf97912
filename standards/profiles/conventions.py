"""The `conventions` of a profile."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...model.profile import ByRole
from ...model.vocabulary import Role
from ..conventions import CONVENTIONS, Convention
from .entry import Entry

_LEARNED, _UNKNOWN = "auto", "unknown"


def change_conventions(conventions: Mapping[str, Any], entry: Entry) -> dict[str, Any]:
    changed = dict(conventions)
    for name, given in entry.keyed(CONVENTIONS).items():
        convention = CONVENTIONS[name]
        if given.is_word(_LEARNED):
            changed.pop(name, None)
        elif len(convention.roles) > 1 and _names_layers(given):
            changed[name] = _by_role(convention, changed.get(name, ByRole()), given)
        else:
            changed[name] = _value(convention, given)
    return changed


def _names_layers(entry: Entry) -> bool:
    """YAML reads a bare {number} as a map too, with no value."""
    return isinstance(entry.value, dict) and any(value is not None for value in entry.value.values())


def _by_role(convention: Convention[Any], inherited: Any, entry: Entry) -> ByRole:
    values = ByRole(inherited if isinstance(inherited, ByRole) else dict.fromkeys(convention.roles, inherited))
    for role, given in entry.keyed([str(role) for role in convention.roles]).items():
        if given.is_word(_LEARNED):
            values.pop(Role(role), None)
        else:
            values[Role(role)] = _value(convention, given)
    return values


def _value(convention: Convention[Any], entry: Entry) -> Any:
    if entry.value is None:
        entry.text()  # raises: a value is missing
    return None if entry.is_word(_UNKNOWN) else convention.read(entry)
