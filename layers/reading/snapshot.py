"""A loaded QGIS layer as it is now, to be read later on any thread."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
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
from .layer_domains import layer_domains
from .layer_origin import LayerOrigin
from .metadata_items import items_of_pairs
from .ogr_files import DataFile
from .point_tables import with_points
from .qgis_columns import field_of, read_features
from .read_values import commonest_kind, empty_table
from .saved_layer import SavedLayer, row_number_index
from .short_reads import read_with_errors, short_count
from .spreadsheets import SPREADSHEETS, is_misread, read_spreadsheet, stated_crs

_KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: GeometryKind.POINT,
    QgsWkbTypes.GeometryType.LineGeometry: GeometryKind.LINE,
    QgsWkbTypes.GeometryType.PolygonGeometry: GeometryKind.POLYGON,
}
_MOST_SELECTED_READ_ONE_BY_ONE = 2000


@dataclass(frozen=True, eq=False)
class LayerSnapshot:
    """It keeps no reference to the layer, which may be edited or removed meanwhile."""

    _header: Table
    _features: QgsVectorLayerFeatureSource
    _indexes: tuple[int, ...]  # of the header's fields, in a feature
    _selected: frozenset[int] | None
    _edited: frozenset[int]  # added, changed or deleted, and not yet saved
    _saved: SavedLayer | None
    _count: int  # as QGIS knows it: an estimate for some databases, and negative if unknown
    _origin: LayerOrigin
    _domains: Mapping[str, Coding]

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
        crs, origin = layer.crs(), LayerOrigin.of(layer)
        selected = frozenset(layer.selectedFeatureIds()) if selected_only else None
        header = replace(
            empty_table(layer.name(), [field_of(fields.at(index)) for index in indexes], kind),
            shapes=Shapes.of([]) if layer.isSpatial() else None,
            crs=crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) if crs.isValid() else "",
            source=layer.id(),
            metadata=_metadata(layer),
            driver=origin.driver,
            filter=_filter(layer, selected),
        )
        saved = SavedLayer.of(layer, indexes)
        source = QgsVectorLayerFeatureSource(layer)
        return cls(
            header, source, indexes, selected, _edited(layer), saved, layer.featureCount(), origin, layer_domains(layer)
        )

    def part(self, copy: QgsVectorLayer, limit: int, expression: str) -> LayerSnapshot:
        """Of a copy that Processing made of the features that pass an expression, up to a limit."""
        part, words = LayerSnapshot.of(copy), [self._header.filter, without_telephone_numbers(expression)]
        if limit == part._count and limit != (self._count if self._selected is None else len(self._selected)):
            words.append(tr("the first {count:,} features").format(count=limit))
        header = replace(part._header, filter="; ".join(filter(None, words)))
        return replace(part, _header=header, _origin=self._origin, _domains=self._domains)

    def header(self) -> Table:
        """The layer without its rows. A table that seems to have coordinates is points."""
        return with_points(described(self._header, self._domains))

    def read(self, progress: Progress | None = None) -> Table:
        progress = progress or Progress()
        is_few = self._selected is not None and len(self._selected) <= _MOST_SELECTED_READ_ONE_BY_ONE
        if self._saved is None or is_few:
            table = self.read_through_qgis(progress)
        else:
            table = self._saved.read(self._header, progress)
            if self._edited:
                table = with_rows(table, self._read_fids(self._edited, progress), self._edited)
            if self._selected is not None:
                table = table.take(np.flatnonzero(np.isin(table.fids, list(self._selected))))
            table = described(replace(table, unread=self._origin.unread()), self._domains)
        if table.shapes is not None and table.geometry_kind is GeometryKind.NONE:
            return replace(table, geometry_kind=commonest_kind(table.shapes))
        return table

    def read_as_points(self, progress: Progress | None = None) -> Table:
        """Like `read`, but a table with coordinates is points.

        Where QGIS misreads a spreadsheet, such as one with a title or in Windows's encoding, its file is read instead.
        """
        table, file = self.read(progress), self._origin.file
        if table.shapes is not None:
            return table
        is_as_saved = not (self._edited or table.filter) and self._selected is None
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
        progress = progress or Progress()
        self._origin.refuse_damage()
        with listening(str) as complaints:
            table = self._read_all(progress) if self._selected is None else self._read_fids(self._selected, progress)
            errors = read_with_errors(table.name, complaints.failures[0]) if complaints.failures else ()
            complaints.failures.clear()
        return described(replace(table, unread=(*(errors or table.unread), *self._origin.unread())), self._domains)

    def _read_all(self, progress: Progress) -> Table:
        table = self._read(QgsFeatureRequest(), progress)
        # A provider that loses its connection just stops. QGIS's count may be stale, so a second pass decides.
        if len(table) != self._count and not self._has_only(len(table)):
            raise self._interrupted()
        unread = () if self._origin.count is None else short_count(table.name, self._count, len(table))
        return _added_last(replace(table, unread=unread))

    def read_rows(self, fids: Iterable[int]) -> Table:
        """Those features, without the ones that do not exist."""
        wanted = frozenset(map(int, fids))
        table = self._read_fids(wanted if self._selected is None else wanted & self._selected, Progress())
        return described(table, self._domains)

    def _read_fids(self, fids: frozenset[int], progress: Progress) -> Table:
        if not fids:
            return self._header
        table = self._read(QgsFeatureRequest().setFilterFids(list(fids)), progress)
        return _added_last(table.take(np.argsort(table.fids)))

    def _read(self, request: QgsFeatureRequest, progress: Progress) -> Table:
        features = self._features.getFeatures(request)
        try:
            table = read_features(features, self._header, self._indexes, progress, self._count)
            # Only now: while a layer is being edited, QGIS turns to the provider late.
            if not features.isValid():
                raise self._interrupted()
            return table
        finally:
            features.close()

    def _has_only(self, count: int) -> bool:
        request = QgsFeatureRequest().setNoAttributes().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        features = self._features.getFeatures(request)
        return sum(1 for _ in features) == count and bool(features.isValid())

    def _interrupted(self) -> InputError:
        problem = tr("Only part of {layer} could be read. The connection was lost, or the data changed meanwhile.")
        return InputError(problem.format(layer=self._header.name))


def _filter(layer: QgsVectorLayer, selected: frozenset[int] | None) -> str:
    words = [without_telephone_numbers(" ".join(layer.subsetString().split()))]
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


def _edited(layer: QgsVectorLayer) -> frozenset[int]:
    edits = layer.editBuffer()
    if edits is None:
        return frozenset()
    changed = (*edits.changedAttributeValues(), *edits.changedGeometries())
    return frozenset((*edits.addedFeatures(), *changed, *edits.deletedFeatureIds()))


def _added_last(table: Table) -> Table:
    """QGIS numbers added features -1, -2 and so on."""
    if not (table.fids < 0).any():
        return table
    return table.take(np.argsort(np.maximum(-table.fids, 0), kind="stable"))
