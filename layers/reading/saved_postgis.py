"""The table, view or query behind a PostGIS layer, read by columns.

The server gathers each column into one text. One statement does it all, so it sees the data at one moment, and gives
all the rows or an error. It goes through QGIS's own connection, so no password is handled here. QGIS's errors may quote
one, and are dropped: the ordinary read then says what is wrong.
"""

from __future__ import annotations

from base64 import b64decode
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import (
    QgsAbstractDatabaseProviderConnection,
    QgsDataSourceUri,
    QgsException,
    QgsField,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...model.arrays import Array, group_by, join
from ...model.column import Column
from ...model.progress import Progress
from ...model.shapes import Shapes
from ...model.table import Field, Table
from ...model.vocabulary import FieldType, GeometryKind
from .canceling import feedback_of
from .layer_features import LayerFeatures, in_fid_order
from .layer_origin import POSTGIS
from .postgis_text import AmbiguousTextError, GatheredColumn, gathered
from .qgis_columns import field_of, is_plain_type
from .read_values import empty_table
from .saved_layer import header_columns, saved_names

_BATCH_ROWS = 16_384
_NOT_READ_AS_TEXT = ("money", "geometry", "geography", "json", "jsonb", "hstore", "bytea")
_KEYS_THAT_ARE_FIDS = ("int2", "int4")
_FAILURES = (QgsException, QgsProviderConnectionException)  # unrelated in Python, and it varies which is raised
_SIZE, _SORT, _FID = Field("size", FieldType.INTEGER), Field("sort", FieldType.TEXT), Field("fid", FieldType.INTEGER)
# Compiling so wide a statement takes the server longer than it saves. This lasts for the one request.
_WITHOUT_JIT = "SELECT set_config(name, 'off', true) FROM pg_settings WHERE name = 'jit'"
# For a table without a key, QGIS numbers each row by where it is stored.
_PLACE_OF_ROW = "((ctid::text::point)[0]::bigint << 16) + (ctid::text::point)[1]::bigint"


@dataclass(frozen=True)
class SavedPostgis:
    uri: str = field(repr=False)
    rows: str  # the SQL from FROM on
    geometry: str  # the column, if there is one
    fields: tuple[Field, ...]  # those that are read, under the server's names
    names: tuple[str | None, ...]  # the server's name for each of the layer's fields; None for one that is not read
    keys: Mapping[str, int]  # their positions in the provider's features
    fid: str  # the SQL for QGIS's feature ID, where it follows from the row
    provider: LayerFeatures  # without unsaved edits

    @classmethod
    def of(cls, layer: QgsVectorLayer, indexes: Sequence[int], features: LayerFeatures) -> SavedPostgis | None:
        """None if it is not PostGIS, or shows rows that only its own transaction or role may see."""
        provider = layer.dataProvider()
        if layer.providerType() != POSTGIS or provider.transaction():
            return None
        uri, saved = QgsDataSourceUri(provider.dataSourceUri()), provider.fields()
        keys = {saved.at(index).name(): index for index in provider.pkAttributeIndexes()}
        plain = {one.name(): field_of(one) for one in saved if _is_read_as_text(one)}
        if not keys.keys() <= plain.keys() or uri.hasParam("session_role"):
            return None
        is_query = uri.table().startswith("(") and uri.table().endswith(")")
        rows = (
            f"{uri.table()} AS query" if is_query else ".".join(map(_quoted, filter(None, (uri.schema(), uri.table()))))
        )
        where = layer.subsetString().strip()
        return cls(
            provider.dataSourceUri(),
            f"FROM {rows} WHERE ({where}\n)" if where else f"FROM {rows}",
            uri.geometryColumn(),
            tuple(plain.values()),
            tuple(name if name in plain else None for name in saved_names(layer, indexes)),
            keys,
            _fid_expression([saved.at(index) for index in keys.values()]),
            LayerFeatures(provider.featureSource(), features.origin, features.count),
        )

    def answers(self) -> bool:
        """Whether the rows can be counted. QGIS takes a view or a filter that fails part way for one that ends."""
        try:
            self._connection().executeSql(f"SELECT count(*) {self.rows}")
        except _FAILURES:
            return False
        return True

    def read(self, header: Table, progress: Progress) -> Table | None:
        """The saved features, with the loaded layer's name, CRS and fields. None if they cannot be read this way."""
        progress.advance(0)
        try:
            saved, sorts = self._fetched(header.name, progress.part(0, 0.9))
        except (*_FAILURES, AmbiguousTextError):
            progress.check()
            return None
        shown = self._shown(saved, sorts, progress.part(0.9, 1))
        if shown is None:
            return None
        columns = header_columns(header, self.names, shown.columns, len(shown))
        shapes = None if header.shapes is None else shown.shapes
        return in_fid_order(replace(header, columns=columns, fids=shown.fids, shapes=shapes))

    def _connection(self) -> QgsAbstractDatabaseProviderConnection:
        return QgsProviderRegistry.instance().providerMetadata(POSTGIS).createConnection(self.uri, {})

    def _statement(self) -> str:
        """Each row of its result is a batch: the count, the geometries, and two values for each column."""
        shape = f"{_quoted(self.geometry)}::geometry" if self.geometry else "NULL::geometry"
        values = [*(_quoted(one.name) for one in self.fields), self.fid or "NULL::integer"]
        inner = [f"{value} AS c{number}" for number, value in enumerate(values)]
        outer = [*(f"c{number}" for number in range(len(values))), "octet_length(wkb)", "sort"]
        # Every name is quoted, and `rows` is the layer's own table and filter, which QGIS runs as they are too.
        return (
            f"SELECT count(*), coalesce(encode(string_agg(wkb, ''), 'base64'), ''), {', '.join(map(gathered, outer))} "  # nosec
            f"FROM (SELECT row_number() OVER () / {_BATCH_ROWS} AS batch, ST_AsBinary({shape}, 'NDR') AS wkb, "
            f"GeometryType({shape}) || ST_SRID({shape}) || ' ' || ST_Zmflag({shape}) AS sort, "
            f"{', '.join(inner)} {self.rows}) AS numbered GROUP BY batch"
        )

    def _fetched(self, name: str, progress: Progress) -> tuple[Table, Column]:
        """All the rows, with -1 for a feature ID that is not known, and the sort of geometry that each has."""
        coders = [GatheredColumn(one, name) for one in (*self.fields, _FID, _SIZE, _SORT)]
        connection, wkbs, done = self._connection(), [], 0
        with feedback_of(progress) as feedback:
            batches = connection.execSql(f"{_WITHOUT_JIT}; {self._statement()}", feedback)
            while batches.hasNextRow():
                progress.advance(min(done / max(self.provider.count, 1), 1))
                rows, shapes, *values = batches.nextRow()
                wkbs.append(b64decode(shapes))
                for coder, text, filled in zip(coders, values[::2], values[1::2]):
                    coder.add(text, int(filled), int(rows))
                done += int(rows)
            del batches  # gives the connection back
        *columns, fid, size, sorts = (coder.column() for coder in coders)
        sizes = size.distinct[size.codes]
        stops = np.cumsum(sizes, dtype=np.int64)
        by_name = {one.name: column for one, column in zip(self.fields, columns)}
        shapes = Shapes(b"".join(wkbs), stops - sizes, stops)
        return Table(name, self.fields, by_name, np.where(fid.codes, fid.distinct[fid.codes], -1), shapes=shapes), sorts

    def _shown(self, saved: Table, sorts: Column, progress: Progress) -> Table | None:
        """The rows that the layer shows, under QGIS's feature IDs. It may leave out whole sorts of geometry."""
        keys = [saved.columns[name].codes for name in self.keys] or [saved.fids]
        if not len(saved) or len(group_by(*keys).first_row) < len(saved):
            return None
        are_numbered = saved.fids.min() >= 0
        if are_numbered:
            fids, header = saved.fids, empty_table(saved.name, (), GeometryKind.NONE)
            examples = frozenset(fids[group_by(sorts.codes).first_row].tolist())
            is_known = np.isin(fids, self.provider.read(header, (), progress, examples).fids)
        else:
            fids, is_known = self._fids_of(saved, progress)
        is_shown = np.isin(sorts.codes, sorts.codes[is_known])
        if not is_shown.any() or not (are_numbered or np.array_equal(is_shown, is_known)):
            return None
        saved = replace(saved, fids=fids)
        return saved if is_shown.all() else saved.take(np.flatnonzero(is_shown))

    def _fids_of(self, saved: Table, progress: Progress) -> tuple[Array, Array]:
        """QGIS numbers other keys as it meets them. Each row's number, and whether it has one."""
        header = empty_table(saved.name, [one for one in self.fields if one.name in self.keys], GeometryKind.NONE)
        known = self.provider.read(header, [self.keys[one.name] for one in header.fields], progress)
        both = (
            np.concatenate([saved.columns[name].codes, known.columns[name].codes_in(saved.columns[name])])
            for name in self.keys
        )
        groups = group_by(*both).of_row
        ours, theirs = join(groups[: len(saved)], groups[len(saved) :])
        fids, is_known = np.zeros(len(saved), np.int64), np.zeros(len(saved), bool)
        fids[ours], is_known[ours] = known.fids[theirs], True
        return fids, is_known


def _fid_expression(keys: Sequence[QgsField]) -> str:
    if not keys:
        return _PLACE_OF_ROW
    return _quoted(keys[0].name()) if len(keys) == 1 and keys[0].typeName() in _KEYS_THAT_ARE_FIDS else ""


def _is_read_as_text(saved: QgsField) -> bool:
    return is_plain_type(saved) and saved.typeName() not in _NOT_READ_AS_TEXT and not saved.typeName().startswith("_")


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
