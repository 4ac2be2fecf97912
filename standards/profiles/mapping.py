"""How a user's own layers and fields are named: `layer_map`, `field_map` and `constants`."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from ...model.language import tr
from ...model.vocabulary import Meaning, Role, Side
from .entry import Entry, find_name
from .fields import Attributes
from .layers import LayerDraft

FieldsByRole = dict[Role, dict[str, "str | None"]]

_MEANINGS = (
    *(meaning.value for meaning in Meaning),
    *(f"{meaning}.{side}" for meaning in Meaning for side in Side),
)


def read_layer_map(entry: Entry) -> dict[Role, str]:
    return {value.word(Role, key): value.text() for key, value in entry.items()}


def read_field_map(entry: Entry) -> FieldsByRole:
    """With its keys as typed, since they cannot be checked before the standard is chosen."""
    return {
        fields.word(Role, role): {key: _column(value) for key, value in fields.items()}
        for role, fields in entry.items()
    }


def change_field_map(inherited: FieldsByRole, entry: Entry, layers: Mapping[Role, LayerDraft]) -> FieldsByRole:
    field_map = dict(inherited)
    for role_name, keys in entry.items():
        role = keys.word(Role, role_name)
        fields = layers[role].fields if role in layers else {}
        names = {_meaning_key(attributes): name for name, attributes in fields.items() if attributes.get("meaning")}
        own: dict[str, tuple[str, str | None]] = {}
        for written, value in keys.items():
            key = _field_or_meaning(written, value, fields)
            if key not in fields:
                _check_side(key, role, names, value)
            name = names.get(key, key)
            if name in own:
                raise value.error(tr("The field {name} is mapped twice.").format(name=name))
            own[name] = (key, _column(value))
        kept = {key: column for key, column in field_map.get(role, {}).items() if names.get(key, key) not in own}
        field_map[role] = {**kept, **dict(own.values())}
    return field_map


def _column(entry: Entry) -> str | None:
    return None if entry.is_none else entry.text() or None


def _meaning_key(attributes: Attributes) -> str:
    return ".".join(attributes[key] for key in ("meaning", "side") if attributes.get(key))


def _check_side(key: str, role: Role, declared: Collection[str], entry: Entry) -> None:
    if key in declared:
        return
    meaning, _, side = key.partition(".")
    if side and (role is not Role.ROADS or meaning in declared):
        raise entry.error(tr("This field has no sides. Write “{meaning}”.").format(meaning=meaning))
    if not side and f"{meaning}.{Side.LEFT}" in declared:
        problem = tr("This field has two sides. Map “{meaning}.left” and “{meaning}.right”.")
        raise entry.error(problem.format(meaning=meaning))


def read_constants(entry: Entry, names: Collection[str]) -> dict[str, str]:
    return {_field_or_meaning(key, value, names): value.text() for key, value in entry.items()}


def _field_or_meaning(key: str, entry: Entry, names: Collection[str]) -> str:
    if key in names or key in _MEANINGS:
        return key
    return find_name(key, names) or entry.choose(key, [*names, *_MEANINGS])
