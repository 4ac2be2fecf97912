"""What a layer is for, going by its fields and its kind of geometry."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.profile import LayerSpec
from ...model.table import Table
from ...model.vocabulary import GeometryKind, Meaning, Role
from .field_names import RESPONDER_ROLES, SURE, claims
from .fields_by_value import may_be_a_house_number
from .fit import Fit
from .local_fields import guess_fields
from .samples import Sample
from .words import pattern, squashed, words_of

_OWN_OUTPUTS = (
    {"rule", "severity"},
    {"rule", "featureid"},
    {"addressid", "roadid", "side", "status"},
    {"change", "role", "sourcefid", "featureid"},
    {"stylename", "styleqml"},
)
_SERVICE_WORDS = {
    Role.LAW: {"police", "sheriff", "law", "federal"},
    Role.FIRE: {"fire"},
    Role.EMS: {"ems", "ambulance"},
    Role.PSAP: {"psap"},
}
_HOUSEKEEPING = pattern(r"o?g?c?fid objectid\d* id globalid shape\w* (created|lastedited)\w* area perimeter")
_ZONES = ((Role.ESZ, Meaning.ESN, 12), (Role.POSTAL, Meaning.POSTAL_CODE, 3))  # with the most fields that each has
_STREETS = {Meaning.STREET_NAME, Meaning.FULL_STREET_NAME}
_TELLING = {*_STREETS, Meaning.FROM_NUMBER, Meaning.TO_NUMBER, Meaning.NUMBER, Meaning.FULL_ADDRESS, Meaning.POST_TYPE}


def is_own_output(table: Table) -> bool:
    names = {squashed(field.name) for field in table.fields}
    return any(fields <= names for fields in _OWN_OUTPUTS)


def role_from_contents(table: Table, specs: Sequence[LayerSpec]) -> Role | None:
    """`specs` are the layers of the standards to try."""
    if table.geometry_kind is GeometryKind.POLYGON and table.field_named("ServiceURN"):
        return _service_role(table)
    return _standard_role(table, specs) or _local_role(table)


def values_may_give_role(header: Table) -> bool:
    """Whether `role_from_contents` could find a role once the rows are read."""

    def claimed(role: Role) -> set[Meaning]:
        return {claim.meaning for field in header.fields for claim in claims(field.name, role)}

    if header.geometry_kind is GeometryKind.POLYGON:
        is_zone = any(_zone_fields(header, *zone) for zone in _ZONES)
        return is_zone or header.field_named("ServiceURN") is not None
    if header.geometry_kind is GeometryKind.LINE:
        return Meaning.FROM_NUMBER in claimed(Role.ROADS) or _are_of_roads(claimed(Role.ROADS))
    if header.geometry_kind is not GeometryKind.POINT:
        return False
    is_numbered = any(may_be_a_house_number(field.name) for field in header.fields)
    return is_numbered or bool(claimed(Role.ADDRESSES) & {Meaning.FULL_ADDRESS, Meaning.NUMBER})


def _are_of_roads(meanings: set[Meaning]) -> bool:
    return bool(meanings & _STREETS and meanings & {Meaning.FROM_NUMBER, Meaning.POST_TYPE})


def _service_role(table: Table) -> Role | None:
    field = table.field_named("ServiceURN")
    urns = Sample(table.columns[field.name]).texts.values() if field else ()
    roles = {_role_of_urn(urn) for urn in urns if urn.lower().startswith("urn:")}
    return Role.COMBINED_SERVICES if len(roles) > 1 else next(iter(roles), None)


def _role_of_urn(urn: str) -> Role:
    words = words_of(urn)
    plain = Role.PSAP if words[-1] == "sos" else Role.OTHER_SERVICE
    return next((role for role, telling in _SERVICE_WORDS.items() if telling.intersection(words)), plain)


def _standard_role(table: Table, specs: Sequence[LayerSpec]) -> Role | None:
    own_fields = sum(not _HOUSEKEEPING.fullmatch(squashed(field.name)) for field in table.fields)
    fits = [Fit(table, spec) for spec in specs if spec.geometry is table.geometry_kind]
    # Every layer of a standard has its record keeping, so a short layer fits only a table with little else.
    fits = [fit for fit in fits if fit.follows and (len(fit.present) > 10 or own_fields <= len(fit.present) + 1)]
    best = max((fit.score for fit in fits), default=0.0)
    roles = {fit.spec.role for fit in fits if fit.score == best}
    return roles.pop() if len(roles) == 1 and roles.isdisjoint(RESPONDER_ROLES) else None


def _local_role(table: Table) -> Role | None:
    if table.geometry_kind is GeometryKind.LINE:
        return Role.ROADS if _are_of_roads(_meanings(table, Role.ROADS)) else None
    if table.geometry_kind is GeometryKind.POINT:
        found = _meanings(table, Role.ADDRESSES)
        # A list of shops or schools has addresses too, and a name for each.
        only_addresses = Meaning.FULL_ADDRESS in found and not table.field_named("name")
        return Role.ADDRESSES if only_addresses or (Meaning.NUMBER in found and found & _STREETS) else None
    if table.geometry_kind is GeometryKind.POLYGON and not _meanings(table, Role.ADDRESSES):
        return _zone_role(table)
    return None


def _zone_role(table: Table) -> Role | None:
    for role, meaning, most_fields in _ZONES:
        name = guess_fields(table, role, {}, wanted={meaning}.__contains__).get((meaning, None))
        if name in _zone_fields(table, role, meaning, most_fields):
            return role
    return None


def _zone_fields(table: Table, role: Role, meaning: Meaning, most_fields: int) -> list[str]:
    """Many kinds of area carry a ZIP code, but only a ZIP layer has little else."""
    own = [field.name for field in table.fields if not _HOUSEKEEPING.fullmatch(squashed(field.name))]
    return [name for name in own if (meaning, None, SURE, "") in claims(name, role)] if len(own) <= most_fields else []


def _meanings(table: Table, role: Role) -> set[Meaning]:
    return {meaning for meaning, _ in guess_fields(table, role, {}, wanted=_TELLING.__contains__)}
