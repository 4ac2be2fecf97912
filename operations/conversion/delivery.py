"""What a standard wants of the finished layers, whether they are converted or submitted."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...addressing.positions import positions_of
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.language import tr
from ...model.layer import Binding
from ...model.profile import FieldSpec, LayerSpec, Profile
from ...model.settings import Setting
from ...model.table import Table
from ...model.vocabulary import FieldType, Meaning, Role, Side
from .losses import Kind, Loss
from .piece import only, replaced

COMMUNITY_AS_A4 = Setting(
    "msag_community_as_a4", False, "Whether a blank unincorporated community is written as the MSAG community."
)
LINK_POINTS = Setting("link_points_to_roads", False, "Whether a point's blank link is written as its road's ID.")

Layers = list[tuple[Table, LayerSpec]]
_Filling = tuple[FieldSpec, Column, str]  # a field, the values for its blanks, and where they are from


def as_delivered(layers: Layers, profile: Profile, losses: list[Loss]) -> Layers:
    delivered = []
    for table, spec in layers:
        columns = dict(table.columns)
        for field, values, message in (
            *_communities(layers, profile, table, spec),
            *_links(layers, profile, table, spec),
        ):
            stored = table.field_named(field.name)
            rows = ~columns[field.name].text.filled & values.filled
            if rows.any() and stored and stored.type is FieldType.TEXT:
                columns[field.name] = replaced(columns[field.name], rows, values)
                losses.append(Loss(Kind.FILLED, table.name, message, int(rows.sum()), target_field=field.name))
        delivered.append((replace(table, columns=columns), spec))
    return delivered


def with_empty_text(table: Table) -> Table:
    """In place of each null in a text field."""
    empty = Column.of([""]).take(np.zeros(len(table), np.intp))
    texts = (one.name for one in table.fields if one.type is FieldType.TEXT)
    return replace(table, columns={**table.columns, **{name: table.columns[name].otherwise(empty) for name in texts}})


def _communities(layers: Layers, profile: Profile, table: Table, spec: LayerSpec) -> Iterator[_Filling]:
    """Where the communities are drawn, a blank says that the feature lies in none."""
    if not COMMUNITY_AS_A4.of(profile) or any(
        one.role is Role.UNINCORPORATED_COMMUNITY and len(drawn) for drawn, one in layers
    ):
        return
    for side in (None, *Side):
        field, source = (spec.field(one, side) for one in (Meaning.UNINCORPORATED_COMMUNITY, Meaning.MSAG_COMMUNITY))
        if field and source:
            yield field, table.columns[source.name].text, tr("The standard wants the MSAG community here.")


def _links(layers: Layers, profile: Profile, table: Table, spec: LayerSpec) -> Iterator[_Filling]:
    field = spec.field(Meaning.ROAD_LINK)
    if (
        not (LINK_POINTS.of(profile) and spec.role is Role.ADDRESSES and field)
        or table.columns[field.name].text.filled.all()
    ):
        return
    streets = [Binding.by_name(*layer) for layer in layers if layer[1].role in (Role.ROADS, Role.ALIASES)]
    data = Dataset.build(profile, [*streets, Binding.by_name(table, spec)])
    points, roads = data[Role.ADDRESSES], data.get(Role.ROADS)
    if roads is None or not (len(roads) and len(points) and roads.crs and points.crs):
        return
    road = np.full(len(table), -1, np.int64)
    road[np.isin(table.fids, points.table.fids)] = positions_of(data).road
    ids = only(roads.text(Meaning.ID).take(np.maximum(road, 0)), road >= 0)
    yield field, ids, tr("The ID of the road whose range holds the address.")
