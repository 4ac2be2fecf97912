"""Which layers and features of a source go into which layers of the target."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.language import tr
from ...model.layer import Layer
from ...model.profile import LayerSpec, Profile
from ...model.scope import in_scope
from ...model.vocabulary import SERVICE_ROLES, TELEPHONE_ROLES, Role
from .losses import Kind, Loss
from .piece import Piece
from .scoping import can_mark, needs_a_mark, without_orphans
from .services import names_its_responders, overlaid, rows_by_service
from .template import schema_of

_RESPONDERS = (Role.LAW, Role.FIRE, Role.EMS)
_STAND_INS = {Role.MILE_MARKERS: Role.LOCATION_MARKERS}  # NENA's second edition has one layer for both


class _Route(NamedTuple):
    layer: Layer
    role: Role  # in the target; for a combined layer, the service
    rows: Array  # a mask of the whole table


def plan(data: Dataset, target: Profile, combine_services: bool) -> tuple[list[Piece], list[Loss]]:
    schema = schema_of(target)
    losses: list[Loss] = []
    routes = list(_routes(data, schema, losses))
    if combine_services:
        routes, schema = _combined(data, target, routes, losses)
    for layer, role, rows in routes:
        if role not in schema:
            message = tr("{profile} has no layer for {role}.").format(profile=target.name, role=role)
            losses.append(Loss(Kind.LAYER, layer.name, message, int(rows.sum())))
    routes = [route for route in routes if route.role in schema]
    holdable = [
        rows & (can_mark(schema[role]) | ~needs_a_mark(one, schema[role], data.now)) for one, role, rows in routes
    ]
    kept = {route.layer.key: rows for route, rows in zip(routes, holdable)}
    orphans = {key: kept[key] & ~rows for key, rows in without_orphans(data, kept).items()}
    pieces = []
    for (layer, role, rows), fitting in zip(routes, holdable):
        spec, whole, wanted = schema[role], layer.binding.table, fitting & ~orphans[layer.key]
        if len(fids := whole.fids[rows & ~wanted]):
            message = tr("It, or the feature that it belongs to, is out of scope, which the target cannot mark.")
            losses.append(Loss(Kind.FEATURE, layer.name, message, len(fids), fids=fids))
        table = whole if wanted.all() else whole.take(np.flatnonzero(wanted))
        source = replace(layer, binding=replace(layer.binding, table=table), table=table)
        pieces.append(Piece(data, source, target, spec, ~in_scope(layer.binding, data.now)[wanted]))
    return pieces, losses


def _routes(data: Dataset, schema: dict[Role, LayerSpec], losses: list[Loss]) -> Iterator[_Route]:
    for layer in data.layers:
        if layer.role is Role.COMBINED_SERVICES:
            for role, rows in rows_by_service(layer):
                if role in SERVICE_ROLES and role in data:
                    message = tr("Its areas for {role} are left out, since {layer} has them.")
                    message = message.format(role=role, layer=data[role].name)
                    losses.append(Loss(Kind.LAYER, layer.name, message, int(rows.sum())))
                else:
                    yield _Route(layer, role, rows)
        elif layer.role not in TELEPHONE_ROLES:
            role = layer.role if layer.role in schema else _STAND_INS.get(layer.role, layer.role)
            yield _Route(layer, role, np.ones(len(layer.binding.table), bool))


def _combined(
    data: Dataset, target: Profile, routes: list[_Route], losses: list[Loss]
) -> tuple[list[_Route], dict[Role, LayerSpec]]:
    schema = schema_of(target)
    spec = schema.get(Role.COMBINED_SERVICES)
    if spec is None or not any(spec.role in one.replaced_by for one in schema.values()):
        raise InputError(tr("{profile} does not accept a combined layer of services.").format(profile=target.name))
    if not names_its_responders(spec):
        # Each polygon keeps the form of its own service's IDs and URNs.
        return routes, schema | {role: replace(schema[role], name=spec.name) for role in _RESPONDERS}
    layer = data.get(Role.COMBINED_SERVICES)
    if layer is None or not names_its_responders(layer.spec) or any(role in data for role in _RESPONDERS):
        layer = overlaid(data, spec)
        message = tr("Its areas and names are in {layer}; its other values are not.").format(layer=spec.name)
        sources = dict.fromkeys(route.layer for route in routes if route.role in _RESPONDERS)
        losses += [Loss(Kind.LAYER, source.name, message, len(source)) for source in sources]
    others = [route for route in routes if route.role not in _RESPONDERS]
    whole = [] if layer is None else [_Route(layer, spec.role, np.ones(len(layer.binding.table), bool))]
    return others + whole, schema
