"""Fills in the fields that a read by columns does not give: joined and virtual ones, and those of rare types."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import QgsFields, QgsVectorLayer

from ...model.arrays import Array, group_by, mask_of
from ...model.column import Column, concatenate
from ...model.progress import Progress
from ...model.table import Table
from ...model.vocabulary import FieldType, GeometryKind
from .layer_features import LayerFeatures
from .qgis_columns import field_of
from .read_values import empty_table

Reader = Callable[[Progress], Table]

_ORIGIN = QgsFields.FieldOrigin
_KEY_TYPES = (FieldType.TEXT, FieldType.INTEGER)
_ROWS_FOR_EACH_ASKED = 20  # to ask for more than one row in so many costs more than a pass over all


@dataclass(frozen=True)
class _Join:
    read: Reader  # the joined layer
    our_key: str
    their_key: str
    names: Mapping[str, str]  # our name for each of their fields -> theirs


@dataclass(frozen=True)
class OtherFields:
    indexes: Mapping[str, int] = field(default_factory=dict)  # their positions in a feature, by name
    joins: Sequence[_Join] = ()  # those that are made here, column by column

    @classmethod
    def of(
        cls, layer: QgsVectorLayer, saved: Mapping[int, str | None], reader: Callable[[QgsVectorLayer], Reader]
    ) -> OtherFields:
        """`saved` has None for each field that the read by columns leaves null. A new field rightly is."""
        fields = layer.fields()
        lacking = [one for one, name in saved.items() if not name and fields.fieldOrigin(one) != _ORIGIN.OriginEdit]
        indexes = {fields.at(index).name(): index for index in lacking}
        joins = []
        for join in layer.vectorJoins():
            other, our_key = join.joinLayer(), fields.lookupField(join.targetFieldName())
            their_key = other.fields().lookupField(join.joinFieldName()) if other and other.isValid() else -1
            if min(our_key, their_key) < 0 or our_key in lacking:
                continue
            keys = field_of(fields.at(our_key)), field_of(other.fields().at(their_key))
            # QGIS's cache compares the keys as text. Without it, the joined layer's database has its own ways.
            is_plain = join.isUsingMemoryCache() or (
                keys[0].type is keys[1].type and other.providerType() in ("ogr", "postgres", "memory", "delimitedtext")
            )
            names = {join.prefixedFieldName(one): one.name() for one in other.fields()}
            ours = {name: theirs for name, theirs in names.items() if _is_from(layer, indexes.get(name), other)}
            is_joined_once = [one.joinLayerId() for one in layer.vectorJoins()].count(other.id()) == 1
            if ours and is_plain and is_joined_once and all(key.type in _KEY_TYPES for key in keys):
                joins.append(_Join(reader(other), keys[0].name, keys[1].name, ours))
        return cls(indexes, joins)

    def filled(self, table: Table, features: LayerFeatures, progress: Progress) -> Table | None:
        """None if QGIS no longer has the table's rows."""
        columns, unread = dict(table.columns), table.unread
        rest = dict.fromkeys(self.indexes)
        for done, join in enumerate(self.joins):
            theirs = join.read(progress.part(done / (len(self.joins) + 1), (done + 1) / (len(self.joins) + 1)))
            joined = self._joined(table, join, theirs, features, progress.part(1, 1))
            if joined is None:
                return None
            columns.update(joined)
            unread += theirs.unread
            rest = {name: None for name in rest if name not in joined}
        last = progress.part(len(self.joins) / (len(self.joins) + 1), 1)
        asked = self._asked(table, list(rest), table.fids, features, last)
        return None if asked is None else replace(table, columns={**columns, **asked}, unread=unread)

    def _joined(
        self, table: Table, join: _Join, theirs: Table, features: LayerFeatures, progress: Progress
    ) -> dict[str, Column] | None:
        ours, their_keys = _column(table, join.our_key), _column(theirs, join.their_key)
        if ours.distinct.dtype != their_keys.distinct.dtype:
            ours, their_keys = ours.map(str), their_keys.map(str)
        codes = ours.codes_in(their_keys)
        is_found, size = codes > 0, len(their_keys.distinct)
        their_rows = np.zeros(size, np.intp)
        their_rows[their_keys.codes] = np.arange(len(theirs), dtype=np.int64)
        matches = np.where(is_found, np.bincount(their_keys.codes, minlength=size)[np.maximum(codes, 0)], 0)
        # What a blank or a repeated key joins depends on QGIS's settings, so it is asked for one row with each.
        doubtful = np.flatnonzero((matches > 1) | ~ours.filled | ours.is_among([""]))
        groups = group_by(ours.codes[doubtful])
        asked = self._asked(table, list(join.names), table.fids[doubtful[groups.first_row]], features, progress)
        if asked is None:
            return None
        rows = their_rows[np.maximum(codes, 0)]
        rows[doubtful] = len(theirs) + groups.of_row
        is_null = (matches == 0) & ~mask_of(doubtful, len(table))
        joined = {}
        for name, their_name in join.names.items():
            column = _column(theirs, their_name)
            column = concatenate([column, asked[name]]) if len(doubtful) else column
            taken = np.where(is_null, 0, np.append(column.codes, 0)[rows]).astype(np.int32)
            joined[name] = Column(taken, column.distinct).take(np.arange(len(table), dtype=np.int64))
        return joined

    def _asked(
        self, table: Table, names: Sequence[str], fids: Array, features: LayerFeatures, progress: Progress
    ) -> Mapping[str, Column] | None:
        """Those fields of those features, from QGIS."""
        header = empty_table(table.name, [one for one in table.fields if one.name in names], GeometryKind.NONE)
        if not names or not len(fids):
            return header.columns
        is_few = len(fids) * _ROWS_FOR_EACH_ASKED < features.count
        indexes = [self.indexes[one.name] for one in header.fields]
        given = features.read_present(header, indexes, progress, frozenset(fids.tolist()) if is_few else None)
        if not np.isin(fids, given.fids).all():
            return None
        order = np.argsort(given.fids)
        return given.take(order[np.searchsorted(given.fids, fids, sorter=order)]).columns


def _is_from(layer: QgsVectorLayer, index: int | None, other: QgsVectorLayer) -> bool:
    if index is None or layer.fields().fieldOrigin(index) != _ORIGIN.OriginJoin:
        return False
    join, _ = layer.joinBuffer().joinForFieldIndex(index, layer.fields())
    return bool(join and join.joinLayerId() == other.id())


def _column(table: Table, name: str) -> Column:
    """The only field that a table lacks is the one in which QGIS shows a file's feature IDs."""
    return table.columns[name] if name in table.columns else Column.of_array(table.fids, table.fids < 0)
