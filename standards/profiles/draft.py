"""A profile while its files are laid one over another."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ...model.language import tr
from ...model.profile import Domain, Profile, RulePolicy
from ...model.vocabulary import Role
from .conventions import change_conventions
from .domains import change_domain
from .entry import Entry, find_name
from .fields import Attributes, Fields, change_field, change_fields, domain_of_field, read_attributes, read_field
from .layers import LayerDraft, build_layer, change_layer, read_layer_defaults
from .mapping import FieldsByRole, change_field_map, read_constants, read_layer_map
from .policies import change_rules, read_settings

_CRS = re.compile(r"[A-Za-z]+:\w+")


@dataclass
class ProfileDraft:
    """Its members are replaced, never changed in place, so a copy can share them with its parent."""

    standard: str | None = None
    title: str = ""
    crs: tuple[str, ...] = ()
    submission_format: str = "gpkg"
    metadata_items: tuple[str, ...] = ()
    domains: dict[str, Domain] = field(default_factory=dict)
    groups: dict[str, Fields] = field(default_factory=dict)
    layer_defaults: Attributes = field(default_factory=dict)
    field_defaults: Attributes = field(default_factory=dict)
    layers: dict[Role, LayerDraft] = field(default_factory=dict)
    rules: dict[str, RulePolicy] = field(default_factory=dict)
    settings: dict[str, Any] = field(default_factory=dict)
    layer_map: dict[Role, str] = field(default_factory=dict)
    field_map: FieldsByRole = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    conventions: dict[str, Any] = field(default_factory=dict)

    def changed_by(self, keys: Mapping[str, Entry]) -> ProfileDraft:
        draft = replace(self)
        for key, read in SECTIONS.items():
            if key in keys:
                read(draft, keys[key])
        return draft

    def including(self, shared: ProfileDraft) -> ProfileDraft:
        return replace(self, domains={**self.domains, **shared.domains}, groups={**self.groups, **shared.groups})

    def build(self, name: str) -> Profile:
        return Profile(
            name=name,
            title=self.title,
            standard=self.standard,
            layers={
                role: build_layer(role, layer, self.layer_defaults, self.field_defaults, self.domains)
                for role, layer in self.layers.items()
            },
            crs=self.crs,
            submission_format=self.submission_format,
            metadata_items=self.metadata_items,
            rules=self.rules,
            settings=self.settings,
            layer_map=self.layer_map,
            field_map=self.field_map,
            constants=self.constants,
            conventions=self.conventions,
        )

    def check_new_domains_are_used(self, known: Collection[str], entry: Entry) -> None:
        """A misspelled name would otherwise define a domain that nothing reads."""
        used = {attributes.get("domain") for layer in self.layers.values() for attributes in layer.fields.values()}
        for name, value in entry.items():
            if name in self.domains and name not in known and name not in used:
                raise value.unknown(name, known)

    def _field_names(self) -> list[str]:
        return [name for layer in self.layers.values() for name in layer.fields]

    def _read_title(self, entry: Entry) -> None:
        self.title = entry.text()

    def _read_crs(self, entry: Entry) -> None:
        codes = [f"EPSG:{code}" if code.isdigit() else code.upper() for code in entry.texts()]
        if not all(map(_CRS.fullmatch, codes)):
            raise entry.error(tr("Name a coordinate system by its code, such as EPSG:4326."))
        self.crs = tuple(codes)

    def _read_submission_format(self, entry: Entry) -> None:
        self.submission_format = entry.choose(entry.text(), ("gpkg", "gdb"))

    def _read_metadata_items(self, entry: Entry) -> None:
        self.metadata_items = entry.texts()

    def _read_domains(self, entry: Entry) -> None:
        self.domains = dict(self.domains)
        for key, value in entry.items():
            of_fields = (domain_of_field(key, layer.fields) for layer in self.layers.values() if entry.strict)
            name = find_name(key, self.domains) or next(filter(None, of_fields), key)
            self.domains[name] = change_domain(name, value, self.domains)

    def _read_groups(self, entry: Entry) -> None:
        self.groups = dict(self.groups)
        for name, value in entry.items():
            self.groups[name] = change_fields({}, value, self.groups, self.domains)

    def _read_layer_defaults(self, entry: Entry) -> None:
        self.layer_defaults = {**self.layer_defaults, **read_layer_defaults(entry)}

    def _read_field_defaults(self, entry: Entry) -> None:
        self.field_defaults = {**self.field_defaults, **read_attributes(entry, self.domains)}

    def _read_field_changes(self, entry: Entry) -> None:
        self.layers = dict(self.layers)
        for key, value in entry.items():
            for written, attributes in read_field(key, value, self.domains):
                name = value.choose(written, self._field_names())
                for role, layer in self.layers.items():
                    if name in layer.fields:
                        fields = change_field(dict(layer.fields), name, attributes)
                        self.layers[role] = replace(layer, place=value, fields=fields)

    def _read_layers(self, entry: Entry) -> None:
        self.layers = dict(self.layers)
        for key, value in entry.items():
            role = value.word(Role, key)
            if value.is_word("remove"):
                self.layers.pop(role, None)
            elif isinstance(value.value, str):
                raise value.error(tr("This describes a layer of the standard. To name your own, use “layer_map”."))
            else:
                self.layers[role] = change_layer(role, value, self.layers, self.groups, self.domains)

    def _read_rules(self, entry: Entry) -> None:
        self.rules = change_rules(self.rules, entry)

    def _read_settings(self, entry: Entry) -> None:
        self.settings = {**self.settings, **read_settings(entry)}

    def _read_layer_map(self, entry: Entry) -> None:
        self.layer_map = {**self.layer_map, **read_layer_map(entry)}

    def _read_field_map(self, entry: Entry) -> None:
        self.field_map = change_field_map(self.field_map, entry, self.layers)

    def _read_constants(self, entry: Entry) -> None:
        self.constants = {**self.constants, **read_constants(entry, self._field_names())}

    def _read_conventions(self, entry: Entry) -> None:
        self.conventions = change_conventions(self.conventions, entry)


# In the order of reading: a section may use the names that earlier ones define.
SECTIONS = {
    "title": ProfileDraft._read_title,
    "crs": ProfileDraft._read_crs,
    "submission_format": ProfileDraft._read_submission_format,
    "metadata_items": ProfileDraft._read_metadata_items,
    "domains": ProfileDraft._read_domains,
    "groups": ProfileDraft._read_groups,
    "layer_defaults": ProfileDraft._read_layer_defaults,
    "field_defaults": ProfileDraft._read_field_defaults,
    "field_changes": ProfileDraft._read_field_changes,
    "layers": ProfileDraft._read_layers,
    "rules": ProfileDraft._read_rules,
    "settings": ProfileDraft._read_settings,
    "tolerances": ProfileDraft._read_settings,
    "layer_map": ProfileDraft._read_layer_map,
    "field_map": ProfileDraft._read_field_map,
    "constants": ProfileDraft._read_constants,
    "conventions": ProfileDraft._read_conventions,
}
