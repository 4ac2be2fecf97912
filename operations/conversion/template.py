"""A standard's layers with no features."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...model.column import Column
from ...model.errors import InputError
from ...model.language import tr
from ...model.plane import WGS84
from ...model.profile import FieldSpec, LayerSpec, Profile
from ...model.shapes import Shapes
from ...model.table import Field, Table
from ...model.vocabulary import TELEPHONE_ROLES, FieldType, GeometryKind, Role


def schema_of(profile: Profile) -> dict[Role, LayerSpec]:
    """The layers that the profile gives fields to. One that has none cannot be written."""
    specs = {role: spec for role, spec in profile.layers.items() if spec.fields and role not in TELEPHONE_ROLES}
    if not specs:
        problem = tr("The profile {name} has no schema to write. Choose a standard, or a file that extends one.")
        raise InputError(problem.format(name=profile.name))
    return specs


def standard_field(spec: FieldSpec) -> Field:
    return Field(spec.name, spec.type, spec.width if spec.type is FieldType.TEXT else None)


def table_of(spec: LayerSpec, columns: Mapping[str, Column], length: int, shapes: Shapes | None, crs: str) -> Table:
    """With all of the layer's fields, null where there is no column."""
    filled = {one.name: columns.get(one.name, Column.nulls(length)) for one in spec.fields}
    if spec.geometry is GeometryKind.NONE:
        shapes, crs = None, ""
    fields = tuple(map(standard_field, spec.fields))
    return Table(spec.name, fields, filled, np.arange(1, length + 1, dtype=np.int64), spec.geometry, shapes, crs)


def template_tables(profile: Profile, crs: str = "") -> list[tuple[Table, LayerSpec]]:
    crs = crs or next(iter(profile.crs), WGS84)
    return [(table_of(spec, {}, 0, Shapes.of([]), crs), spec) for spec in schema_of(profile).values()]
