"""The layers of a submission: what is in scope, under the standard's names, and nothing private."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...model.arrays import Array, mask_of
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.finding import Finding
from ...model.geocomm_codes import GEOCOMM_FIELD
from ...model.language import tr
from ...model.layer import Layer
from ...model.profile import FieldSpec, LayerSpec
from ...model.scope import is_submitted
from ...model.settings import Setting
from ...model.table import Table
from ...model.text import TELEPHONE_NUMBER
from ...model.vocabulary import TELEPHONE_ROLES, FieldType, GeometryKind, Meaning, Role
from ...rules.attributes.layer_fields import field_called
from ...rules.attributes.links import TARGETS
from ...rules.attributes.nulls import EMPTY_TEXT
from ...standards.recognition.words import is_private
from .carrying import is_public, unused_fields
from .converter import Conversion, choose_crs
from .delivery import as_delivered, with_empty_text
from .exception_fields import with_exceptions
from .losses import Kind, Loss
from .metadata import with_metadata
from .piece import only
from .reprojection import ChosenOperation, none_chosen, reprojected
from .scoping import without_orphans
from .services import rows_by_service
from .template import schema_of, standard_field
from .times import time_message, timed
from .withholding import withheld

SEPARATE_SERVICES = Setting(
    "submit_services_separately", False, "Whether a combined layer of services is sent as one layer for each."
)
# Without them an overpass reads as a crossing that should have been split.
_KEPT_EXTRAS = (Meaning.FROM_LEVEL, Meaning.TO_LEVEL)
_NUMBERS_BY_DESIGN = (Meaning.ID, Meaning.SEGMENT_ID, Meaning.SERVICE_NUMBER, Meaning.SERVICE_URI, *TARGETS)


def submission(
    data: Dataset,
    crs: str = "",
    chosen: ChosenOperation = none_chosen,
    accepted: Sequence[Finding] = (),
    without_unnamed_roads: bool = False,
) -> Conversion:
    schema = schema_of(data.profile)
    layers = [layer for layer in data.layers if layer.role in schema]
    if not layers:
        raise InputError(tr("{profile} has no place for any of these layers.").format(profile=data.profile.name))
    crs, notes = (crs, []) if crs else choose_crs(data.profile, layers)
    result = Conversion([], [], notes)
    for layer in data.layers:
        if layer.role not in schema and layer.role not in TELEPHONE_ROLES:
            message = tr("{profile} has no layer for {role}.").format(profile=data.profile.name, role=layer.role)
            result.losses.append(Loss(Kind.LAYER, layer.name, message, len(layer.binding.table)))
    kept = _kept(data, layers, without_unnamed_roads, result.losses)
    parts = [part for layer in layers for part in _parts(data, layer, kept[layer.key])]
    roles = Counter(role for _, role, _ in parts)
    for layer, role, rows in parts:
        spec = schema[role]
        submitted = replace(layer, table=layer.binding.table.take(np.flatnonzero(rows)))
        table = _standard_fields(data, submitted, spec, result.losses)
        table = with_exceptions(data, submitted, table, accepted, result.losses)
        shapes, note = reprojected(submitted, crs, chosen)
        if note and note not in result.notes:
            result.notes.append(note)
        is_spatial = spec.geometry is not GeometryKind.NONE
        name = spec.name if roles[role] == 1 else layer.name if role is layer.role else f"{layer.name}_{role}"
        table = replace(table, name=name, shapes=shapes if is_spatial else None, crs=crs if is_spatial else "")
        table = with_metadata(replace(table, geometry_kind=spec.geometry), layer.table.metadata, [note])
        result.layers.append((table, spec))
    sent = as_delivered(result.layers, data.profile, result.losses)
    if data.setting(EMPTY_TEXT):
        sent = [(with_empty_text(table), spec) for table, spec in sent]
    return replace(result, layers=sent)


def _kept(data: Dataset, layers: list[Layer], without_unnamed_roads: bool, losses: list[Loss]) -> dict[str, Array]:
    """The masks of the whole tables, by key."""
    wanted = {layer.key: np.ones(len(layer.binding.table), bool) for layer in layers}
    for layer, fids, message in withheld(data, without_unnamed_roads):
        if len(fids) and layer.key in wanted:
            wanted[layer.key] &= ~np.isin(layer.binding.table.fids, fids)
            losses.append(Loss(Kind.FEATURE, layer.name, message, len(fids), fids=fids))
    kept = without_orphans(data, {one.key: wanted[one.key] & is_submitted(one.binding, data.now) for one in layers})
    for layer in layers:
        if len(fids := layer.binding.table.fids[wanted[layer.key] & ~kept[layer.key]]):
            message = tr("It, or the feature that it belongs to, is out of scope.")
            losses.append(Loss(Kind.FEATURE, layer.name, message, len(fids), fids=fids))
    return kept


def _parts(data: Dataset, layer: Layer, kept: Array) -> list[tuple[Layer, Role, Array]]:
    """The layers that it is sent as, each with its rows of the whole table."""
    if layer.role is Role.COMBINED_SERVICES and data.setting(SEPARATE_SERVICES):
        return [(layer, role, rows & kept) for role, rows in rows_by_service(layer)]
    return [(layer, layer.role, kept)]


def _standard_fields(data: Dataset, layer: Layer, spec: LayerSpec, losses: list[Loss]) -> Table:
    """A field that the standard does not name could hold anything, so it stays behind."""
    table, fields, columns, used = layer.table, [], {}, set()
    extras = [one for one, _, _ in layer.fields() if one.meaning in _KEPT_EXTRAS and not spec.field(one.meaning)]
    for one in (*spec.fields, *extras):
        name = layer.binding.names.get(one.name) or (one.meaning and layer.field_name(one.meaning, one.side))
        stored = table.field_named(name) if name else None
        if stored and (is_public(one, spec.geometry) or not (is_private(one.name) or is_private(stored.name))):
            used.add(stored.name)
            fields.append(replace(stored, name=one.name, width=stored.width or standard_field(one).width))
            column = _without_telephone_numbers(layer, one, stored.name, losses)
            columns[one.name] = only(column, ~_placeholders(data, layer, one, stored.name, losses))
            if (times := timed(data, data.profile, one, stored, columns[one.name])) is not None:
                fields[-1], columns[one.name] = standard_field(one), times
                losses.append(
                    Loss(Kind.CHANGED, layer.name, time_message(), int(times.filled.sum()), stored.name, one.name)
                )
        else:
            fields.append(standard_field(one))
            columns[one.name] = Column.nulls(len(table))
    sent_too = data.setting(GEOCOMM_FIELD)
    used.update(field.name for field in table.fields if field.name.casefold() == sent_too.casefold())
    losses += unused_fields(layer, used, spec)
    return replace(table, fields=tuple(fields), columns=columns)


def _placeholders(data: Dataset, layer: Layer, spec: FieldSpec, name: str, losses: list[Loss]) -> Array:
    """The rows with a word such as N/A, unless the standard lists it or it is a street's name."""
    values = field_called(data, layer, name)
    rows = mask_of(values.rows(values.placeholders) if values else np.empty(0, np.intp), len(layer))
    if len(fids := layer.table.fids[rows]):
        message = tr("A stand-in for no value is written as null.")
        losses.append(Loss(Kind.CHANGED, layer.name, message, len(fids), name, spec.name, fids=fids))
    return rows


def _without_telephone_numbers(layer: Layer, spec: FieldSpec, name: str, losses: list[Loss]) -> Column:
    column = layer.table.columns[name]
    if spec.type is not FieldType.TEXT or spec.meaning in _NUMBERS_BY_DESIGN or column.distinct.dtype != object:
        return column
    fids = layer.table.fids[column.test(lambda value: TELEPHONE_NUMBER.search(str(value)))]
    if not len(fids):
        return column
    message = tr("A telephone number is taken out of the text.")
    losses.append(Loss(Kind.CHANGED, layer.name, message, len(fids), name, spec.name, fids=fids))
    return column.map(lambda value: " ".join(TELEPHONE_NUMBER.sub(" ", str(value)).split()))
