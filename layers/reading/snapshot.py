"""A loaded QGIS layer as it is now, to be read later on any thread."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...model.coding import Coding
from ...model.errors import InputError
from ...model.language import tr
from ...model.progress import Progress
from ...model.shapes import Shapes
from ...model.table import Table
from ...model.table_edits import with_rows
from ...model.vocabulary import GeometryKind
from ...model.wording import without_telephone_numbers
from ..gdal_errors import listening
from .code_choice import described
from .download_errors import failures_heard
from .layer_domains import layer_domains
from .layer_features import LayerFeatures
from .layer_origin import FEATURE_SERVICE, LayerOrigin
from .metadata_items import items_of_pairs
from .ogr_files import DataFile
from .other_fields import OtherFields
from .point_tables import with_points
from .qgis_columns import field_of
from .read_values import commonest_kind, empty_table
from .saved_layer import SavedLayer, row_number_index, uri_parts
from .saved_postgis import SavedPostgis
from .short_reads import broken_download, read_with_errors
from .spreadsheets import SPREADSHEETS, is_misread, read_spreadsheet, stated_crs

_KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: GeometryKind.POINT,
    QgsWkbTypes.GeometryType.LineGeometry: GeometryKind.LINE,
    QgsWkbTypes.GeometryType.PolygonGeometry: GeometryKind.POLYGON,
}
_MOST_SELECTED_READ_ONE_BY_ONE = 2000
_SHARE_OF_SAVED_FIELDS = 0.6  # of the progress


@dataclass(frozen=True)
class _Part:
    expression: str
    context: QgsExpressionContext
    limit: int  # negative for none


@dataclass(frozen=True, eq=False)
class LayerSnapshot:
    """It keeps no reference to the layer, which may be edited or removed meanwhile."""

    _header: Table
    _features: LayerFeatures
    _indexes: tuple[int, ...]  # of the header's fields, in a feature
    _selected: frozenset[int] | None
    _saved: SavedLayer | SavedPostgis | None
    _other_fields: OtherFields
    _domains: Mapping[str, Coding]
    _part: _Part | None = None
    _has_source_fids: bool = False

    @classmethod
    def of(cls, layer: QgsVectorLayer, selected_only: bool = False) -> LayerSnapshot:
        """Call this on the thread that the layer lives on. It reads no features."""
        if not layer.isValid():
            problem = tr("The layer {layer} cannot be read: its file or database is missing or unavailable.")
            raise InputError(problem.format(layer=layer.name()))
        fields = layer.fields()
        row_number = row_number_index(layer)
        indexes = tuple(index for index in range(fields.count()) if index != row_number)
        kind = _KINDS.get(layer.geometryType(), GeometryKind.NONE)
        crs, features = layer.crs(), LayerFeatures.of(layer)
        selected = frozenset(layer.selectedFeatureIds()) if selected_only else None
        header = replace(
            empty_table(layer.name(), [field_of(fields.at(index)) for index in indexes], kind),
            shapes=Shapes.of([]) if layer.isSpatial() else None,
            crs=crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) if crs.isValid() else "",
            source=layer.id(),
            metadata=_metadata(layer),
            driver=features.origin.driver,
            filter=_filter(layer, selected),
            object_id_field=_object_id_field(layer),
        )
        saved = SavedLayer.of(layer, indexes) or SavedPostgis.of(layer, indexes, features)
        if isinstance(saved, SavedPostgis):
            features = replace(features, answers=saved.answers)
        others = OtherFields()
        if saved:
            others = OtherFields.of(layer, dict(zip(indexes, saved.names)), lambda other: cls.of(other)._read_codes)
        return cls(header, features, indexes, selected, saved, others, layer_domains(layer))

    def part(self, limit: int, expression: str = "", context: QgsExpressionContext | None = None) -> LayerSnapshot:
        """Of the features that pass an expression, up to a limit. `context` is the layer's."""
        header = _also_filtered(self._header, without_telephone_numbers(expression))
        return replace(self, _header=header, _part=_Part(expression, context or QgsExpressionContext(), limit))

    def with_source_fids(self) -> LayerSnapshot:
        """For outputs: `read` then gives a service's object IDs as the feature IDs, which QGIS does not know."""
        return replace(self, _has_source_fids=True)

    @property
    def is_service(self) -> bool:
        """Whether reading it is a download."""
        return self._origin.is_service

    @property
    def _origin(self) -> LayerOrigin:
        return self._features.origin

    def header(self) -> Table:
        """The layer without its rows. A table that seems to have coordinates is points."""
        return with_points(described(self._header, self._domains))

    def read(self, progress: Progress | None = None) -> Table:
        return self._finished(self._read_codes(progress or Progress()))

    def read_as_points(self, progress: Progress | None = None) -> Table:
        """Like `read`, but a table with coordinates is points.

        Where QGIS misreads a spreadsheet, such as one with a title or in Windows's encoding, its file is read instead.
        """
        table, file = self.read(progress), self._origin.file
        if table.shapes is not None:
            return table
        is_as_saved = not (self._features.edited or table.filter) and self._selected is None
        if not (file and file.suffix.lower() in SPREADSHEETS and file.is_file() and is_as_saved):
            return with_points(table)
        points = with_points(replace(table, crs=table.crs or stated_crs(file)))
        if points.shapes is not None and not is_misread(table):
            return points
        sheets = [sheet for sheet in read_spreadsheet(DataFile(file, file.as_posix())) if self._origin.is_from(sheet)]
        rivals = (with_points(replace(sheet, name=table.name, crs=table.crs or sheet.crs)) for sheet in sheets)
        return next((one for one in rivals if one.shapes is not None), points)

    def read_through_qgis(self, progress: Progress | None = None) -> Table:
        """The same table as `read` gives, always the slow way."""
        return replace(self, _saved=None).read(progress)

    def read_rows(self, fids: Iterable[int]) -> Table:
        """Those features, without the ones that do not exist."""
        wanted = frozenset(map(int, fids))
        wanted = wanted if self._selected is None else wanted & self._selected
        return described(self._features.read_present(self._header, self._indexes, Progress(), wanted), self._domains)

    def _finished(self, table: Table) -> Table:
        table = described(replace(table, fids=table.source_fids) if self._has_source_fids else table, self._domains)
        if table.shapes is not None and table.geometry_kind is GeometryKind.NONE:
            return replace(table, geometry_kind=commonest_kind(table.shapes))
        return table

    def _read_codes(self, progress: Progress) -> Table:
        """With the values that are stored, and not their descriptions."""
        with failures_heard(self._origin.driver) as failures:
            table = self._read_part(progress)
        is_broken = (failures or self._origin.has_failed) and not table.unread
        return replace(table, unread=broken_download(table.name)) if is_broken else table

    def _read_part(self, progress: Progress) -> Table:
        fids, unread = self._selected, self._origin.unread()
        header, part = self._header, self._part
        if part:
            offered = self._features.count if fids is None else len(fids)
            fids, unseen = self._features.passing(part.expression, part.context, part.limit, fids, progress)
            unread = (*unseen, *unread)
            if len(fids) == part.limit != offered:
                header = _also_filtered(header, tr("the first {count:,} features").format(count=part.limit))
        is_few = fids is not None and len(fids) <= _MOST_SELECTED_READ_ONE_BY_ONE
        table = None if is_few else self._read_by_columns(header, fids, progress)
        if table is None:
            table = self._read_by_features(header, fids, progress)
        return replace(table, unread=(*table.unread, *unread))

    def _read_by_columns(self, header: Table, fids: frozenset[int] | None, progress: Progress) -> Table | None:
        """None where it cannot be sure to give what QGIS would."""
        share = _SHARE_OF_SAVED_FIELDS if self._other_fields.indexes else 1
        table = self._saved.read(header, progress.part(0, share)) if self._saved else None
        if table is None:
            return None
        if edited := self._features.edited:
            rows = self._features.read(header, self._indexes, progress.part(share, share), edited)
            table = with_rows(table, rows, edited)
        if fids is not None:
            table = table.take(np.flatnonzero(np.isin(table.fids, list(fids))))
        return self._other_fields.filled(table, self._features, progress.part(share, 1))

    def _read_by_features(self, header: Table, fids: frozenset[int] | None, progress: Progress) -> Table:
        self._origin.refuse_damage()
        with listening(str) as complaints:
            table = self._features.read(header, self._indexes, progress, fids)
            errors = read_with_errors(table.name, complaints.failures[0]) if complaints.failures else ()
            complaints.failures.clear()
        return replace(table, unread=errors or table.unread)


def _object_id_field(layer: QgsVectorLayer) -> str:
    keys = layer.primaryKeyAttributes() if layer.providerType() == FEATURE_SERVICE else []
    return str(layer.fields().at(keys[0]).name()) if keys else ""


def _also_filtered(header: Table, words: str) -> Table:
    return replace(header, filter="; ".join(filter(None, (header.filter, words))))


def _filter(layer: QgsVectorLayer, selected: frozenset[int] | None) -> str:
    words = [without_telephone_numbers(" ".join(layer.subsetString().split()))]
    if layer.providerType() == FEATURE_SERVICE and uri_parts(layer).get("bounds"):
        words.append(tr("the features in one extent only"))
    if selected is not None and len(selected) != layer.featureCount():
        words.append(tr("selected features only"))
    return "; ".join(filter(None, words))


def _metadata(layer: QgsVectorLayer) -> dict[str, str]:
    stated = layer.metadata()
    boxes = [extent.bounds.toRectangle() for extent in stated.extent().spatialExtents()]
    return items_of_pairs(
        {
            "title": stated.title(),
            "abstract": stated.abstract(),
            "keywords": ", ".join(word for words in stated.keywords().values() for word in words),
            "contacts": ", ".join(
                filter(None, (one.name or one.organization or one.email for one in stated.contacts()))
            ),
            "history": " ".join(stated.history()),
            "constraints": " ".join(
                [*stated.rights(), *stated.licenses(), *(one.constraint for one in stated.constraints())]
            ),
            "crs": stated.crs().description(),
            "extent": " ".join(box.toString(6) for box in boxes if box.isFinite() and not box.isEmpty()),
        }
    )
