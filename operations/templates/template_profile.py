"""A template as a short profile: its changes to the nearest built-in standard."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from ...model.errors import InputError
from ...model.language import tr
from ...model.plane import describe_crs
from ...model.profile import Profile
from ...model.template_layer import TemplateLayer
from ...model.vocabulary import TELEPHONE_ROLES, Role
from ...model.wording import listed
from ...standards.profiles import load_profile, parse_profile, standard_names
from ...standards.profiles.builtin import FORMAT
from ...standards.recognition.fit import Fit
from ...standards.recognition.layer_contents import is_own_output
from ...standards.recognition.layer_names import has_name_of
from ...standards.recognition.roles import Offered, cast_roles
from .field_changes import FieldChanges

_EDITIONS = ("nena-2", "nena-3", "nena-1")
# A state's profile brings that state's own rules, so it is the base only for a template that is nearly the same.
_SHARE_THAT_MAKES_A_STATE = 0.8
_LINE_WIDTH = 120


@dataclass
class TemplateProfile:
    base: str
    text: str = ""
    unplaced: list[str] = field(default_factory=list)  # sentences
    layers: dict[str, Any] = field(default_factory=dict)
    domains: dict[str, dict[str, Any]] = field(default_factory=dict)
    shared: int = 0  # the template's fields that the base has
    fields: int = 0
    changes: int = 0


def profile_of_template(template: Sequence[TemplateLayer], title: str) -> TemplateProfile:
    drafts = [_as_changes_to(load_profile(name), template) for name in standard_names()]
    fitting = [
        one
        for one in drafts
        if one.fields and (one.base in _EDITIONS or one.shared >= _SHARE_THAT_MAKES_A_STATE * one.fields)
    ]
    if not fitting:
        problem = tr("None of the template's layers was recognized as roads, addresses or a boundary: {layers}.")
        raise InputError(problem.format(layers=listed([one.header.name for one in template], most=10)))
    draft = min(
        fitting, key=lambda one: (-one.shared, one.changes * bool(one.shared), (*_EDITIONS, one.base).index(one.base))
    )
    draft.text = _written(draft, template, title)
    parse_profile(draft.text, source=title)  # a profile that would not load is never written
    return draft


def _as_changes_to(base: Profile, template: Sequence[TemplateLayer]) -> TemplateProfile:
    draft, layer_of = TemplateProfile(base.name), {one.header: one for one in template}
    placed: dict[Role, TemplateLayer] = {}
    for table, role, _ in cast_roles([Offered(table) for table in layer_of], {}, base).chosen:
        placed.setdefault(role, layer_of[table])
    for role, layer in placed.items():
        _add_layer(draft, base, role, layer)
    for role, spec in base.layers.items():
        if role not in placed and role not in TELEPHONE_ROLES and spec.fields:
            draft.layers[str(role)] = "remove"
            draft.changes += len(spec.fields)
    others = [one.header for one in template if one not in placed.values()]
    if names := [one.name for one in others if not is_own_output(one) and one.name != "layer_styles"]:
        draft.unplaced.insert(
            0, tr("These layers got no role, and are not checked: {layers}.").format(layers=", ".join(names))
        )
    return draft


def _add_layer(draft: TemplateProfile, base: Profile, role: Role, layer: TemplateLayer) -> None:
    header, spec = layer.header, base.layers.get(role)
    shared = len(Fit(header, spec).names) if spec else 0
    is_akin = spec is not None and 2 * shared >= min(len(spec.fields), len(header.fields)) > 0
    fields = FieldChanges(layer, role, spec if is_akin else None)
    changes: dict[str, Any] = {}
    if not is_akin:
        # The form of the base's IDs is no part of a schema that only shares its purpose.
        need = {"need": str(spec.need)} if spec else {}
        changes = {
            "replace": True,
            "geometry": str(header.geometry_kind),
            **need,
            "id_pattern": "none",
            "id_template": "none",
        }
    if spec is None or not is_akin or not has_name_of(header.name, spec):
        changes = {"name": header.name, **changes}
    if fields.breaks_scope:
        changes["out_of_scope"] = "none"
    if fields.changes:
        changes["fields"] = fields.changes
    if changes:
        draft.layers[str(role)] = changes
    if fields.without_meaning:
        text = tr("These fields of {layer} got no meaning, so only their types and values are checked: {fields}.")
        draft.unplaced.append(text.format(layer=header.name, fields=", ".join(fields.without_meaning)))
    draft.domains |= fields.domains
    draft.shared += shared * is_akin
    draft.fields += len(header.fields)
    draft.changes += len(fields.changes)


def _written(draft: TemplateProfile, template: Sequence[TemplateLayer], title: str) -> str:
    base = load_profile(draft.base)
    systems = sorted({facts.code for one in template if (facts := describe_crs(one.header.crs)) and facts.code})
    content = {
        "format": FORMAT,
        "title": title,
        "extends": draft.base,
        "crs": systems if not set(systems) <= set(base.crs) else [],
        "domains": dict(sorted(draft.domains.items())),
        "layers": draft.layers,
    }
    kept = {key: value for key, value in content.items() if value}
    body: str = yaml.safe_dump(kept, sort_keys=False, allow_unicode=True, default_flow_style=None, width=_LINE_WIDTH)
    if all(not isinstance(value, (dict, list)) for value in kept.values()):
        body = yaml.safe_dump(kept, sort_keys=False, allow_unicode=True)
    return "".join(f"# {' '.join(sentence.split())}\n" for sentence in draft.unplaced) + body
