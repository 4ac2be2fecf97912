"""The `layers` of a profile."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from ...model.language import tr
from ...model.profile import Domain, LayerSpec, Need
from ...model.vocabulary import GeometryKind, Role
from .entry import Entry, unknown_name
from .fields import Attributes, Fields, build_field, change_fields, read_attributes, read_conditions

_INDICATOR = "<indicator>"


def _id_template(entry: Entry) -> str:
    text = entry.text()
    if "{local}" not in text or re.search("[{}]", text.replace("{local}", "").replace("{agency}", "")):
        raise entry.error(tr("An ID template holds {local}, perhaps {agency}, and no other braces."))
    return text


_READERS: dict[str, Callable[[Entry], Any]] = {
    "name": Entry.text,
    "geometry": partial(Entry.word, kind=GeometryKind),
    "need": partial(Entry.word, kind=Need),
    "name_fixed": Entry.switch,
    "name_prefix": Entry.text,
    "feature_dataset": Entry.text,
    "other_names": Entry.texts,
    "replaced_by": lambda entry: tuple(element.word(Role) for element in entry.elements()),
    "indicator": Entry.texts,
    "id_pattern": Entry.pattern,
    "id_template": _id_template,
    "service_urns": Entry.texts,
    "out_of_scope": read_conditions,
    "equal_dates_never_expire": Entry.switch,
    "section": Entry.text,
}
_KEYS = (*_READERS, "like", "replace", "field_defaults", "fields")


@dataclass(frozen=True)
class LayerDraft:
    """A layer that a later file may still change."""

    place: Entry  # where it was last changed
    attributes: Attributes = field(default_factory=dict)
    field_defaults: Attributes = field(default_factory=dict)
    fields: Fields = field(default_factory=dict)


def read_layer_defaults(entry: Entry) -> Attributes:
    return _attributes(entry.keyed(_READERS))


def _attributes(keys: Mapping[str, Entry]) -> Attributes:
    return {
        key: None if value.is_none and key != "geometry" else _READERS[key](value)
        for key, value in keys.items()
        if key in _READERS
    }


def change_layer(
    role: Role, entry: Entry, layers: Mapping[Role, LayerDraft], groups: Mapping[str, Fields], domains: Collection[str]
) -> LayerDraft:
    keys = entry.keyed(_KEYS)
    layer = layers.get(role, LayerDraft(entry))
    if "replace" in keys and keys["replace"].switch():
        layer = LayerDraft(entry)
    if "like" in keys:
        layer = layers[Role(keys["like"].choose(keys["like"].text(), [known.value for known in layers]))]
    defaults = read_attributes(keys["field_defaults"], domains) if "field_defaults" in keys else {}
    attributes = {**layer.attributes, **_attributes(keys)}
    if not attributes.get("name") or not attributes.get("geometry"):
        raise entry.error(tr("A new layer needs a “name” and a “geometry”."))
    fields = change_fields(layer.fields, keys["fields"], groups, domains) if "fields" in keys else layer.fields
    return LayerDraft(entry, attributes, {**layer.field_defaults, **defaults}, fields)


def build_layer(
    role: Role, layer: LayerDraft, defaults: Attributes, field_defaults: Attributes, domains: Mapping[str, Domain]
) -> LayerSpec:
    given = {key: value for key, value in {**defaults, **layer.attributes}.items() if value is not None}
    _fill_indicator(given)
    field_defaults = {**field_defaults, **layer.field_defaults}
    fields = tuple(build_field(name, attributes, field_defaults, domains) for name, attributes in layer.fields.items())
    spec = LayerSpec(role, fields=fields, **given)
    _check_references(spec, layer.place)
    return spec


def _fill_indicator(given: Attributes) -> None:
    """Any of a layer's indicators is accepted and the first is written. With none, any word is accepted."""
    indicators = given.pop("indicator", ())
    if "id_pattern" in given:
        choices = "|".join(map(re.escape, indicators)) or r"\w+"
        given["id_pattern"] = given["id_pattern"].replace(_INDICATOR, f"(?:{choices})")
    if "id_template" in given:
        written = indicators[0] if indicators else re.sub(r"\W", "", given["name"])
        given["id_template"] = given["id_template"].replace(_INDICATOR, written)


def _check_references(layer: LayerSpec, place: Entry) -> None:
    names = {spec.name for spec in layer.fields}
    used = [condition.field for condition in layer.out_of_scope]
    meanings: dict[object, str] = {}
    for spec in layer.fields:
        conditions = spec.required_when + spec.waived_when + spec.prescribed_when + spec.barred_when
        conditions += spec.review_when
        if spec.parts or conditions:
            used += [*spec.parts, *(condition.field for condition in conditions)]
        if spec.meaning and meanings.setdefault((spec.meaning, spec.side), spec.name) != spec.name:
            problem = tr("The fields {first} and {second} both have the meaning “{meaning}”.")
            first = meanings[spec.meaning, spec.side]
            raise place.error(problem.format(first=first, second=spec.name, meaning=spec.meaning))
    for name in used:
        if name not in names:
            problem = tr("A condition or a list of parts names a field that the layer does not declare.")
            raise place.error(f"{problem} {unknown_name(name, names)}")
