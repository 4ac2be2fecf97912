"""Gives each layer its role, and each role its best layer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from ...model.language import tr
from ...model.profile import LayerSpec, Need, Profile
from ...model.table import Table
from ...model.vocabulary import RANGE_ENDS, TELEPHONE_ROLES, GeometryKind, Meaning, Role
from ..profiles import load_profile, standard_names
from . import layer_names
from .field_names import claims
from .layer_contents import is_own_output, role_from_contents
from .words import words_of

_SEVERAL_LAYERS = (Role.OTHER_SERVICE, Role.UTILITIES)
# Most counties have such layers, and few submit them.
_RARELY_SUBMITTED = (Role.PARCELS, Role.UTILITIES, Role.BRIDGES)


@dataclass(frozen=True, eq=False)
class Offered:
    """A layer to recognize, with its role if the user has said it."""

    table: Table
    role: Role | None = None


class Basis(IntEnum):
    """What a role rests on, the firmest first."""

    GIVEN = 0
    MAPPED = 1
    STANDARD_NAME = 2
    NAME = 3
    CONTENTS = 4


class Casting(NamedTuple):
    table: Table
    role: Role
    basis: Basis


class Cast(NamedTuple):
    chosen: list[Casting]
    notes: list[str]


def cast_roles(offered: Sequence[Offered], layer_map: Mapping[Role, str], profile: Profile | None) -> Cast:
    """`profile` is None while the standard is still to be chosen."""
    castings = [casting for one in offered for casting in castings_of(one, layer_map, profile)]
    chosen, notes = [], []
    for role in Role:
        rivals = sorted((casting for casting in castings if casting.role is role), key=_rank)
        if not rivals:
            continue
        given = [casting for casting in castings if casting.role is role and casting.basis is Basis.GIVEN]
        kept = rivals if role in _SEVERAL_LAYERS else given or rivals[:1]
        chosen += kept
        if len(kept) < len(rivals) and rivals[0].basis > Basis.MAPPED:
            note = tr("Several layers could be the {role} layer. {chosen} is used, and not {others}.")
            others = ", ".join(casting.table.name for casting in rivals[1:])
            notes.append(note.format(role=role, chosen=rivals[0].table.name, others=others))
    return Cast(chosen, notes)


def castings_of(offered: Offered, layer_map: Mapping[Role, str], profile: Profile | None) -> list[Casting]:
    """A layer has one role, unless the user's layer map gives it several."""
    table = offered.table
    if offered.role:
        return [Casting(table, offered.role, Basis.GIVEN)]
    mapped = [Casting(table, role, Basis.MAPPED) for role, name in layer_map.items() if is_called(table, name)]
    if mapped or is_own_output(table):
        return mapped
    found = _recognized(table, profile)
    return [found] if found else []


def is_called(table: Table, name: str) -> bool:
    return name.casefold() in (table.name.casefold(), layer_names.unqualified_name(table.name).casefold())


def _recognized(table: Table, profile: Profile | None) -> Casting | None:
    own = _layers(profile) if profile else []
    specs = [*own, *(spec for name in standard_names() for spec in _layers(load_profile(name)))]
    specs = [spec for spec in specs if spec.role not in _RARELY_SUBMITTED or _has_name_and_id_of(table, spec)]
    named = [spec for spec in specs if layer_names.has_name_of(table.name, spec)]
    for spec in sorted(named, key=lambda spec: spec.geometry is not table.geometry_kind):
        # Points called Fire are stations, unless the data follows a standard that gives its fire areas that name.
        is_own = bool(spec.fields) and any(spec is one for one in own)
        is_unmistakable = is_own or (len(words_of(spec.name)) > 1 and spec.need is not Need.OPTIONAL)
        if spec.geometry is table.geometry_kind or is_unmistakable:
            return Casting(table, spec.role, Basis.STANDARD_NAME if spec.fields else Basis.NAME)
    alike = [spec for spec in specs if spec.fields and spec.geometry is table.geometry_kind]
    contained = [spec for spec in alike if layer_names.contains_name_of(table.name, spec)]
    longest = max(contained, key=lambda spec: len(spec.name), default=None)
    if layer_names.names_something_else(table.name):
        is_standard_layer = longest and layer_names.names_something_else(longest.name)
        return Casting(table, longest.role, Basis.NAME) if longest and is_standard_layer else None
    role = longest.role if longest else layer_names.general_role(table.name, table.geometry_kind)
    prefixed = next((spec for spec in alike if layer_names.has_prefix_of(table.name, spec)), None)
    if prefixed and role in (None, Role.COMBINED_SERVICES) and any(prefixed is one for one in own):
        return Casting(table, prefixed.role, Basis.STANDARD_NAME)
    if role:
        return Casting(table, role, Basis.NAME)
    role = role_from_contents(table, alike)
    return Casting(table, role, Basis.CONTENTS) if role else None


def _has_name_and_id_of(table: Table, spec: LayerSpec) -> bool:
    identifier = spec.field(Meaning.ID)
    names = (identifier.name, *identifier.other_names) if identifier else ()
    return layer_names.has_name_of(table.name, spec) and any(map(table.field_named, names))


def _layers(profile: Profile) -> list[LayerSpec]:
    return [spec for spec in profile.layers.values() if spec.role not in TELEPHONE_ROLES]


def _rank(casting: Casting) -> tuple[bool, bool, bool, int, bool, int, int, str, str]:
    table = casting.table
    lacks_ranges = table.geometry_kind is GeometryKind.LINE and not any(
        claim.meaning in RANGE_ENDS for field in table.fields for claim in claims(field.name, casting.role)
    )
    return (
        casting.basis > Basis.MAPPED,
        not len(table) or layer_names.looks_superseded(table.name),
        lacks_ranges,
        casting.basis,
        bool(table.coordinate_fields),  # a spreadsheet of points is mostly an export of the layer
        -layer_names.year_in(table.name),
        -len(table),
        table.name,
        table.source,
    )
