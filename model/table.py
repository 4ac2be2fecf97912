"""A layer as it was read, before anything is known about its purpose."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from .arrays import Array
from .coding import Coding
from .column import Column, TakenLate
from .shapes import Shapes
from .vocabulary import FieldType, GeometryKind


@dataclass(frozen=True)
class Field:
    name: str
    type: FieldType
    width: int | None = None  # None where the format sets no limit
    stored_as: str = field(default="", compare=False)  # a file's narrower type, such as `boolean`, for a true copy
    coding: Coding | None = field(default=None, compare=False)  # if it stores codes, and is read as their descriptions


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    fields: tuple[Field, ...]
    columns: Mapping[str, Column]
    fids: Array  # QGIS's feature IDs; for an MSAG or ALI, the row numbers in the file
    geometry_kind: GeometryKind = GeometryKind.NONE
    shapes: Shapes | None = None
    crs: str = ""  # WKT or an authority code; empty when the layer has none
    source: str = ""  # the ID of a loaded QGIS layer, or else a path that QGIS can open
    driver: str = ""  # GDAL's name for the format, or the QGIS provider
    metadata: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()  # what the reader decided or set aside, for the log and the report
    unread: tuple[str, ...] = ()  # why it is not all that was given, each a sentence with what to do about it
    filter: str = ""  # the filter or the selection that left features out, as the user would know it
    coordinate_fields: tuple[str, ...] = ()  # X and Y, where the points are made from them and are not stored
    object_id_field: str = ""  # of a feature service, whose features QGIS only numbers by their positions

    def __len__(self) -> int:
        return len(self.fids)

    def field_named(self, name: str) -> Field | None:
        """The field of that name, in any letter case."""
        return self._fields_by_name.get(name) or self._fields_by_name.get(name.casefold())

    @cached_property
    def _fields_by_name(self) -> dict[str, Field]:
        return {**{item.name.casefold(): item for item in self.fields}, **{item.name: item for item in self.fields}}

    @cached_property
    def source_fids(self) -> Array:
        """The numbers by which the source knows the rows. One that is not saved yet keeps QGIS's."""
        column, is_saved = self.columns.get(self.object_id_field), self.fids >= 0
        if column is None or column.distinct.dtype != np.int64 or not column.filled[is_saved].all():
            return self.fids
        fids = np.where(is_saved, column.distinct[column.codes], self.fids)
        return fids if len(np.unique(fids)) == len(fids) else self.fids

    def take(self, rows: Array) -> Table:
        return self._part(rows, {name: column.take(rows) for name, column in self.columns.items()})

    def view(self, rows: Array) -> Table:
        """Like `take`, but it takes each column at its first use, and so keeps all of this table in memory."""
        return self._part(rows, TakenLate(self.columns, rows))

    def _part(self, rows: Array, columns: Mapping[str, Column]) -> Table:
        shapes = None if self.shapes is None else self.shapes.take(rows)
        return replace(self, columns=columns, fids=self.fids[rows], shapes=shapes)

    def row_of(self, fid: int) -> int | None:
        order, ordered = self._fid_order
        position = int(np.searchsorted(ordered, fid))
        return int(order[position]) if position < len(order) and ordered[position] == fid else None

    @cached_property
    def _fid_order(self) -> tuple[Array, Array]:
        order = np.argsort(self.fids, kind="stable")
        return order, self.fids[order]
