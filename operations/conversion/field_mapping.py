"""Arizona's kind of field map: a tab for each layer, with a column of the standard's fields and one per system."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from ...model.errors import InputError
from ...model.language import tr
from ...model.layer import Binding
from ...model.profile import FieldSpec, LayerSpec, Profile
from ...model.table import Table
from ...model.text import is_placeholder, tidy
from ...standards.profiles import LOCAL, load_profile, standard_names
from ...standards.recognition.layer_names import general_role, has_name_of, unqualified_name
from ...standards.recognition.words import squashed, words_of

Rows = Sequence[Sequence[str]]
_FEWEST_FIELDS = 2


@dataclass(frozen=True)
class FieldMap:
    """One system's column of one tab."""

    tab: str
    system: str
    specs: tuple[LayerSpec, ...]  # those that the tab fits equally well: the service layers all have the same fields
    fields: Mapping[str, str]  # the standard's -> the system's
    unknown: tuple[str, ...]  # the mapped names that the standard does not have


def field_maps(tab: str, rows: Rows, target: Profile) -> list[FieldMap]:
    """Empty for a tab that lists no layer's fields. They may be those of another edition than the target's."""
    cells = [[tidy(cell) for cell in row] for row in rows if any(map(tidy, row))]
    columns = list(zip_longest(*cells, fillvalue=""))
    listed = [set(map(squashed, column)) for column in columns]
    profiles = (target, *map(load_profile, standard_names()))
    schemas = [(one, spec, _names(spec)) for one in profiles for spec in one.layers.values()]
    counts = ((len(own & schema[2].keys()), at, schema) for at, own in enumerate(listed) for schema in schemas)
    most, key, (profile, _, names) = max(counts, key=lambda entry: entry[0], default=(0, 0, schemas[0]))
    if most < _FEWEST_FIELDS:
        return []
    specs = tuple(spec for one, spec, own in schemas if one is profile and len(listed[key] & own.keys()) == most)
    specs = tuple({spec.role: spec for spec in specs}.values())
    keys = columns.pop(key)
    # Above the first field may stand a title, and rows for fields such as OBJECTID. The header is the first fullest.
    above = range(next(row for row, name in enumerate(keys) if squashed(name) in names))
    header = max(above, key=lambda row: sum(bool(column[row]) for column in columns), default=None)
    if header is None:
        raise InputError(tr("The field map's tab {tab} has no row of system names above its fields.").format(tab=tab))
    maps = []
    for column in columns:
        pairs = [(name, own) for name, own in zip(keys[header + 1 :], column[header + 1 :]) if name and own]
        pairs = [pair for pair in pairs if not is_placeholder(pair[1]) and pair != (keys[header], column[header])]
        fields = {names[squashed(name)].name: own for name, own in pairs if squashed(name) in names}
        if column[header] and fields:
            unknown = tuple(name for name, _ in pairs if squashed(name) not in names)
            maps.append(FieldMap(tab, column[header], specs, fields, unknown))
    return maps


def _names(spec: LayerSpec) -> dict[str, FieldSpec]:
    return {squashed(name): one for one in spec.fields for name in (one.name, *one.other_names)}


def map_for(table: Table, maps: Sequence[FieldMap]) -> FieldMap | None:
    """That of the system whose name ends the layer's, as in Ad_Cochise. Failing that, the one that its fields fit."""
    fitting = [one for one in maps if any(spec.geometry is table.geometry_kind for spec in one.specs)]
    words = words_of(unqualified_name(table.name))
    endings = {"".join(words[start:]): start for start in range(len(words))}

    def lacking(one: FieldMap) -> int:
        return sum(table.field_named(own) is None for own in one.fields.values())

    named = [one for one in fitting if squashed(one.system) in endings and lacking(one) < len(one.fields)]
    if named:
        return min(named, key=lambda one: (endings[squashed(one.system)], lacking(one), not _tab_names(one, table)))
    whole = [one for one in fitting if not lacking(one) and len(one.fields) >= _FEWEST_FIELDS]
    return max(whole, key=lambda one: (_tab_names(one, table), len(one.fields)), default=None)


def _tab_names(field_map: FieldMap, table: Table) -> bool:
    role = general_role(table.name, table.geometry_kind)
    return role is not None and role is general_role(field_map.tab, table.geometry_kind)


def bound_by(table: Table, field_map: FieldMap) -> Binding:
    spec = _spec_of(table, field_map)
    names = {}
    for name, own in field_map.fields.items():
        found = table.field_named(own)
        if found is None:
            problem = tr("The field map gives “{field}” for {key}, but the layer {layer} has no such field.")
            raise InputError(problem.format(field=own, key=name, layer=table.name))
        names[name] = found.name
    # Only the meanings carry over: the values are local, and follow none of the standard's rules.
    fields = tuple(FieldSpec(one.name, meaning=one.meaning, side=one.side) for one in spec.fields if one.name in names)
    return Binding(table, replace(load_profile(LOCAL).layers[spec.role], fields=fields), names)


def _spec_of(table: Table, field_map: FieldMap) -> LayerSpec:
    specs = [spec for spec in field_map.specs if spec.geometry is table.geometry_kind]
    if len(specs) == 1:
        return specs[0]
    for name in (table.name, field_map.tab):
        for spec in specs:
            if has_name_of(name, spec) or general_role(name, table.geometry_kind) is spec.role:
                return spec
    problem = tr(
        "The field map's tab {tab} does not tell which layer {layer} is. Put one of these in its name: {roles}."
    )
    roles = ", ".join(spec.role for spec in specs)
    raise InputError(problem.format(tab=field_map.tab, layer=table.name, roles=roles))
