"""How the fields of a template's layer differ from those of a standard's, in the words of a profile."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from typing import Any

from ...model.profile import Domain, FieldSpec, LayerSpec, Obligation
from ...model.table import Field
from ...model.template_layer import TemplateLayer
from ...model.vocabulary import FieldType, Meaning, Role, Side
from ...standards.recognition.field_names import claims
from ...standards.recognition.fit import Fit

Slot = tuple[Meaning, "Side | None"]

_SYSTEM_FIELD = re.compile(r"objectid(_\d+)?|fid|globalid|shape([_.]+(st)?(leng(th)?|area)(\(\))?)?", re.IGNORECASE)
_TIMES = {FieldType.DATE, FieldType.DATETIME}  # a geodatabase has one type for both
_FEWEST_VALUES = 2  # a list of one is an example for the county to replace
_LONGEST_DESCRIPTION = 40


class FieldChanges:
    """`changes` go under the layer's `fields`, and `domains` under the profile's."""

    def __init__(self, layer: TemplateLayer, role: Role, base: LayerSpec | None) -> None:
        self.changes: dict[str, Any] = {}
        self.domains: dict[str, dict[str, Any]] = {}
        self.without_meaning: list[str] = []
        self._layer, self._role = layer, role
        specs = base.fields if base else ()
        names = Fit(layer.header, base).names if base else {}
        fields = {one.name: one for one in layer.header.fields}
        new = [
            one for one in fields.values() if one.name not in names.values() and not _SYSTEM_FIELD.fullmatch(one.name)
        ]
        slots = self._meanings(new, {(one.meaning, one.side) for one in specs if one.meaning and one.name in names})
        gone = {one.name for one in specs if one.name not in names}
        for spec in specs:
            heir = next((name for name, slot in slots.items() if slot == (spec.meaning, spec.side)), None)
            name = names.get(spec.name) or heir
            changes = name and {**self._differences(fields[name], spec), **_without_references(spec, gone)}
            if name and spec.name in gone and isinstance(changes, dict):
                changes = {"rename": name, **changes}
                new.remove(fields[name])
            if not name or changes:
                self.changes[spec.name] = changes or "remove"
        for field in new:
            self.changes[field.name] = self._declaration(field, slots.get(field.name))
        self.breaks_scope = base is not None and any(one.field in gone for one in base.out_of_scope)

    def _meanings(self, fields: list[Field], taken: set[Slot]) -> dict[str, Slot]:
        """A template has no values, so the surest names choose first. A field's title is a second name."""
        claimed = [
            (claim.doubt, order, field.name, (claim.meaning, claim.side))
            for field in fields
            for order, name in enumerate(filter(None, (field.name, self._layer.titles.get(field.name))))
            for claim in claims(name, self._role)
            if _may_hold(field, claim.meaning)
        ]
        slots: dict[str, Slot] = {}
        for _, _, name, slot in sorted(claimed, key=lambda one: (*one[:2], len(one[2]))):
            if name not in slots and slot not in taken:
                slots[name] = slot
                taken.add(slot)
        return slots

    def _differences(self, field: Field, spec: FieldSpec) -> dict[str, Any]:
        changes: dict[str, Any] = {}
        if field.type is not spec.type and not {field.type, spec.type} <= _TIMES:
            changes["type"] = str(field.type)
        if field.width and field.width != spec.width:
            changes["width"] = field.width
        if field.name in self._layer.required and spec.obligation is not Obligation.MANDATORY:
            changes["obligation"] = str(Obligation.MANDATORY)
        return changes | dict(self._domain(field, spec))

    def _declaration(self, field: Field, slot: Slot | None) -> dict[str, Any]:
        title = self._layer.titles.get(field.name, "")
        declared = {
            "type": str(field.type),
            "width": field.width,
            "title": "" if title.casefold() == field.name.casefold() else title,
            "obligation": str(Obligation.MANDATORY) if field.name in self._layer.required else "",
            "meaning": slot and str(slot[0]),
            "side": slot and slot[1] and str(slot[1]),
            **dict(self._domain(field, None)),
        }
        if not slot:
            self.without_meaning.append(field.name)
        return {key: value for key, value in declared.items() if value}

    def _domain(self, field: Field, spec: FieldSpec | None) -> Iterator[tuple[str, str]]:
        own, known = self._layer.domains.get(field.name), spec.domain if spec else None
        if own is None or (own.minimum is None and own.maximum is None and len(own.values) < _FEWEST_VALUES):
            return
        # Each layer of a standard has its own service URNs, where a template has one list for all.
        if (spec and spec.meaning is Meaning.SERVICE_URN) or (known and _are_alike(own, known)):
            return
        keys = _domain_keys(own, known)
        name = "_".join(
            ["template", *re.findall(r"\w+", own.name.lower()), *([known.name] if "like" in keys and known else [])]
        )
        self.domains[name] = keys
        yield "domain", name


def _domain_keys(own: Domain, known: Domain | None) -> dict[str, Any]:
    if not own.values:
        bounds = {"minimum": own.minimum, "maximum": own.maximum}
        return {key: bound for key, bound in bounds.items() if bound is not None}
    if known:
        added = [code for code in own.values if code not in known.values]
        removed = [] if known.extensible else [code for code in known.values if code not in own.values]
        if len(added) + len(removed) < len(own.values):
            return {"like": known.name, **({"add": added} if added else {}), **({"remove": removed} if removed else {})}
    is_described = any(code.casefold() != text.casefold() for code, text in own.values.items())
    is_brief = all(len(text) <= _LONGEST_DESCRIPTION for text in own.values.values())
    return {"values": dict(own.values) if is_described and is_brief else list(own.values)}


def _are_alike(own: Domain, known: Domain) -> bool:
    """A file holds either a list or bounds, where a profile may have both. A registry that grows has
    values that are newer than the template.
    """
    if own.values and known.extensible:
        return own.values.keys() <= known.values.keys()
    if own.values:
        return own.values.keys() == known.values.keys()
    return (own.minimum, own.maximum) == (known.minimum, known.maximum)


def _may_hold(field: Field, meaning: Meaning) -> bool:
    is_time = meaning in (
        Meaning.DATE_CREATED,
        Meaning.DATE_UPDATED,
        Meaning.GEOMETRY_UPDATED,
        Meaning.EFFECTIVE,
        Meaning.EXPIRES,
    )
    return is_time or field.type not in _TIMES


def _without_references(spec: FieldSpec, gone: Collection[str]) -> dict[str, str]:
    """What names a field that the template lacks cannot be kept."""
    conditions = {
        "required_when": spec.required_when,
        "waived_when": spec.waived_when,
        "prescribed_when": spec.prescribed_when,
    }
    named = {"parts": spec.parts, **{key: [one.field for one in found] for key, found in conditions.items()}}
    cleared = [key for key, names in named.items() if any(name in gone for name in names)]
    return dict.fromkeys([*cleared, *(["prescribed"] if "prescribed_when" in cleared else [])], "none")
