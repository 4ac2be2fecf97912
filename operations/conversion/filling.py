"""Values that the target needs and the source lacks: from the user, the standard or the data, and all listed."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.containment import SERVICE_NAMES, polygons_at, service_areas
from ...geometry.lines import lines_of
from ...model.arrays import Array
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.errors import InputError
from ...model.language import tr
from ...model.layer import Layer
from ...model.profile import FieldSpec, Obligation
from ...model.vocabulary import GeometryKind, Meaning, Role, Side
from .carrying import keys_of
from .fitting import Fitter
from .losses import Kind
from .piece import Piece, constant, only, replaced

_ALIKE_EVERYWHERE = (Meaning.DISCREPANCY_AGENCY, Meaning.COUNTRY, Meaning.STATE, Meaning.COUNTY)
_BOUNDARIES = {Meaning.STATE: Role.STATE, Meaning.COUNTY: Role.COUNTY, Meaning.MUNICIPALITY: Role.MUNICIPALITY}
_SERVICE_OF_NAME = {meaning: role for role, meaning in SERVICE_NAMES.items()}
_PROVINCES = frozenset(["AB", "BC", "MB", "NB", "NL", "NS", "NT", "NU", "ON", "PE", "QC", "SK", "YT"])
_ZONES = (Role.ESZ, Role.COMBINED_SERVICES)  # their agency is the PSAP
_FROM_THE_PSAP = {
    *((Meaning.AGENCY_ID, role) for role in _ZONES),
    *((meaning, Role.ESZ) for meaning in (Meaning.DISPLAY_NAME, Meaning.VCARD_URI)),
    *((meaning, Role.PROVISIONING) for meaning in (Meaning.VCARD_URI, Meaning.SERVICE_URI)),
}
_BESIDE_THE_ROAD_M = 5.0
_UNINCORPORATED = "Unincorporated"


def _constant_for(piece: Piece, spec: FieldSpec) -> str | None:
    given = {**piece.data.profile.constants, **piece.target.constants}
    return next(filter(None, map(given.get, keys_of(spec))), None)


def apply_constants(piece: Piece) -> None:
    """A constant fills blanks and takes the place of illegal values. The agency takes the place of any."""
    for spec in piece.spec.fields:
        value = _constant_for(piece, spec)
        if value is None:
            continue
        fitter = Fitter(spec)
        if problem := fitter(value).problem:
            message = tr("The constant “{value}” does not fit {field} in {layer}. {problem}")
            raise InputError(message.format(value=value, field=spec.name, layer=piece.spec.name, problem=problem))
        old, new = piece.column(spec).text, constant(value, len(piece))
        if spec.meaning is Meaning.DISCREPANCY_AGENCY:
            overruled = old.test(value.__ne__)
        else:
            source = piece.source_spec(spec)
            overruled = old.map(Fitter(spec, source.domain if source else None)).test(lambda one: one.problem)
        message = tr("The constant “{value}” takes its place.").format(value=value)
        piece.note_values(Kind.CHANGED, spec, old, overruled, message)
        piece.values[spec.name] = replaced(old, overruled, new)
        piece.fill(spec, new, tr("A value that you gave."))


def fill_gaps(piece: Piece) -> None:
    # The date and the agency come first: other fields fall back on them.
    for spec in sorted(piece.spec.fields, key=lambda one: one.fallback is not None or one.meaning is Meaning.COUNTRY):
        needed = piece.needs(spec)
        is_absent = spec.name not in piece.origins and not piece.column(spec).codes.any()
        is_expected = spec.meaning in _SERVICE_OF_NAME and piece.spec.role is Role.ESZ
        wanted = needed | (is_absent and (is_expected or spec.meaning in _ALIKE_EVERYWHERE))
        for column, message in _sources(piece, spec) if wanted.any() else ():
            blank = wanted & ~piece.column(spec).filled
            legal = only(column, blank).map(Fitter(spec)).map(lambda one: None if one.problem else one.value)
            piece.fill(spec, legal, message)
            if piece.column(spec).filled[wanted].all():
                break


def note_missing(piece: Piece) -> None:
    for spec in piece.spec.fields:
        if spec.name not in piece.origins:
            message = tr("{layer} needs {field}, and the source has nothing for it. Map a field, or give its value.")
            message = message.format(layer=piece.spec.name, field=spec.name)
            piece.note(Kind.MISSING, spec, piece.needs(spec) & ~piece.is_out_of_scope, message)


def _sources(piece: Piece, spec: FieldSpec) -> Iterator[tuple[Column, str]]:
    """The best first. A blank in a field that the source does have is its own fault, and stays for the checks."""
    source = piece.source_spec(spec)
    if spec.name not in piece.origins and spec.meaning:
        yield from _derived(piece, spec.meaning, spec.side)
    elif source and source.meaning is Meaning.MUNICIPALITY and source.obligation is Obligation.CONDITIONAL:
        yield constant(_UNINCORPORATED, len(piece)), tr("The source's standard leaves it blank outside a municipality.")
    if spec.default and spec.name not in piece.origins:
        yield constant(spec.default, len(piece)), tr("The only value that the standard has.")
    if spec.fallback and spec.fallback.startswith("{"):
        meaning = Meaning(spec.fallback[1:-1])
        message = tr("The source has none, so it repeats “{meaning}”.").format(meaning=meaning)
        yield piece.column(piece.spec.field(meaning)).otherwise(piece.text(meaning)), message
        yield from ((column, message) for column, _ in _derived(piece, meaning, None))
    elif spec.fallback:
        yield constant(spec.fallback, len(piece)), tr("The standard's own value for such a feature.")


def _derived(piece: Piece, meaning: Meaning, side: Side | None) -> Iterator[tuple[Column, str]]:
    data, role = piece.data, piece.spec.role
    if meaning is Meaning.DATE_UPDATED:
        for other in (Meaning.GEOMETRY_UPDATED, Meaning.DATE_CREATED):
            yield piece.text(other), tr("The source has none, so it repeats “{meaning}”.").format(meaning=other)
        yield constant(data.now.astype("datetime64[s]").item(), len(piece)), tr("The time of this conversion.")
    if meaning is Meaning.SERVICE_URN and piece.spec.service_urns:
        yield constant(piece.spec.service_urns[0], len(piece)), tr("The URN of the layer's service.")
    if meaning is Meaning.COUNTRY:
        states = piece.column(piece.spec.field(Meaning.STATE, side)).text
        yield states.map(lambda state: "CA" if state in _PROVINCES else "US"), tr("Follows from the state.")
    if meaning in _SERVICE_OF_NAME and role is Role.ESZ and (areas := service_areas(data, _SERVICE_OF_NAME[meaning])):
        yield _within(piece, areas.layer, areas.name)
    if meaning is Meaning.PSAP_NAME and role in (Role.ROADS, Role.ADDRESSES):
        yield from [_within(piece, areas.layer, areas.name, side)] if (areas := service_areas(data, Role.PSAP)) else ()
    psaps = data.get(Role.PSAP)
    if psaps is not None and (meaning, role) in _FROM_THE_PSAP and (role in _ZONES or len(psaps) == 1):
        yield _within(piece, psaps, psaps.text(meaning))
    boundary = data.get(_BOUNDARIES[meaning]) if meaning in _BOUNDARIES else None
    # A road may run along a boundary, with a side in each area.
    if boundary is not None and boundary.role is not role and piece.spec.geometry is GeometryKind.POINT:
        yield _within(piece, boundary, boundary.text(meaning))
    if meaning in _ALIKE_EVERYWHERE:
        yield constant(sole_value(data, meaning), len(piece)), tr("The only value in the rest of the source.")


def _within(piece: Piece, polygons: Layer, names: Column, side: Side | None = None) -> tuple[Column, str]:
    message = tr("Taken from the polygon of {layer} that it lies in.").format(layer=polygons.name)
    if not (polygons.crs and piece.source.crs):
        return Column.nulls(len(piece)), message
    spots: Array = piece.source.placed.anchors(np.arange(len(piece), dtype=np.int64))
    if side:
        lines, offset = lines_of(piece.source), _BESIDE_THE_ROAD_M if side is Side.LEFT else -_BESIDE_THE_ROAD_M
        drawn = np.flatnonzero(lines.length > 0)
        spots[drawn] = lines.beside(drawn, 0.5, np.full(len(drawn), offset, np.float64))
    codes = polygons_at(polygons, spots).among(names.filled).agreed(names.codes, 0, -1)
    return Column(np.maximum(codes, 0), names.distinct), message


@derived
def sole_value(data: Dataset, meaning: Meaning) -> str | None:
    """The value that every layer with such a field agrees on."""
    columns = (layer.text(meaning, side) for layer in data.layers for side in Side)
    values = {value.casefold(): value for column in columns for value in column.values[1:]}
    return next(iter(values.values())) if len(values) == 1 else None
