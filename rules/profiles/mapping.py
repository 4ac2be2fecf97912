"""How a user's own layers and fields are named: `layer_map`, `field_map` and `constants`."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from ...model.vocabulary import Meaning, Role, Side
from .entry import Entry, find_name

FieldMap = dict[Role, dict[str, "str | None"]]

_MEANINGS = (
    *(meaning.value for meaning in Meaning),
    *(f"{meaning}.{side}" for meaning in Meaning for side in Side),
)


def read_layer_map(entry: Entry) -> dict[Role, str]:
    return {value.word(Role, key): value.text() for key, value in entry.items()}


def change_field_map(
    inherited: Mapping[Role, Mapping[str, str | None]], entry: Entry, names: Mapping[Role, Collection[str]] | None
) -> FieldMap:
    """`names` are each layer's fields. Before the standard is chosen it is None, and any key passes."""
    field_map = {role: dict(fields) for role, fields in inherited.items()}
    for role_name, fields in entry.items():
        role = fields.word(Role, role_name)
        mapped = field_map.setdefault(role, {})
        for key, value in fields.items():
            target = key if names is None else _field_or_meaning(key, value, names.get(role, ()))
            mapped[target] = None if value.is_none else value.text() or None
    return field_map


def read_constants(entry: Entry, names: Collection[str]) -> dict[str, str]:
    return {_field_or_meaning(key, value, names): value.text() for key, value in entry.items()}


def _field_or_meaning(key: str, entry: Entry, names: Collection[str]) -> str:
    if key in names or key in _MEANINGS:
        return key
    return find_name(key, names) or entry.choose(key, [*names, *_MEANINGS])
