"""Shows one finding on the map: zooms to the fault, marks its features, and previews a fix's geometry."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely
from qgis.core import QgsGeometry, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtGui import QColor

from ...layers.editing.changes import Changes
from ...layers.features import qgis_geometry
from ...model.dataset import Dataset
from ...model.finding import Finding
from ...model.layer import Layer
from ...model.plane import WGS84, transform
from ...model.shapes import Shapes
from ...model.vocabulary import GeometryKind
from ..drawing import PREVIEW, RELATED, SUBJECT
from .coordinates import map_crs
from .evidence import evidence_of, previewed_roads
from .evidence_overlay import EvidenceOverlay

_MOST_RELATED = 30


class _Style(NamedTuple):
    width: int
    stroke_alpha: int
    fill_alpha: int
    dot_size: int
    height: int


_HALO = _Style(11, 70, 0, 24, 80)
_AREA = _Style(2, 255, 90, 0, 81)
_NEW_SHAPE = _Style(2, 255, 35, 14, 85)


class Spotlight:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.bands: list[QgsRubberBand] = []
        self.preview_bands: list[QgsRubberBand] = []
        self.labels = EvidenceOverlay(canvas)

    def clear(self) -> None:
        self._drop(self.bands)
        self._drop(self.preview_bands)
        self.labels.show_evidence(None)

    def remove(self) -> None:
        self.clear()
        self.labels.remove()

    def show(self, data: Dataset, finding: Finding) -> None:
        self.clear()
        for layer, color in reversed(list(_features(data, finding))):
            if layer.spec.geometry is not GeometryKind.POLYGON or finding.area is None:
                self.bands += self._band(self._on_map(data, layer.placed.geometry[0]), color, _HALO)
        if finding.area is not None:
            self.bands += self._band(self._moved(finding.area, WGS84), SUBJECT, _AREA)
        self.labels.show_evidence(evidence_of(data, finding))

    def preview(self, changes: Changes | None) -> None:
        self._drop(self.preview_bands)
        self.labels.show_preview(previewed_roads(changes))
        for one in changes.layers.values() if changes else ():
            for shape in Shapes.of([row.new_shape for row in one.rows if row.new_shape]).flat:
                self.preview_bands += self._band(self._moved(shape, one.layer.crs), PREVIEW, _NEW_SHAPE)

    def zoom_to(self, data: Dataset, finding: Finding) -> None:
        """After `show`."""
        if self.labels.evidence is None:
            return
        bounds = shapely.bounds(
            data.plane.geometry_to_crs(shapely.box(*self.labels.evidence.frame), map_crs(self._canvas))
        )
        if np.isfinite(bounds).all():
            self._canvas.setExtent(QgsRectangle(*bounds.tolist()))
            self._canvas.refresh()
            self._canvas.flashGeometries([self._moved(shapely.Point(finding.lonlat), WGS84)], flashes=2)

    def _on_map(self, data: Dataset, on_plane: shapely.Geometry | None) -> QgsGeometry:
        return _for_qgis(data.plane.geometry_to_crs(on_plane, map_crs(self._canvas)))

    def _moved(self, geometry: shapely.Geometry | None, crs: str) -> QgsGeometry:
        return _for_qgis(shapely.transform(geometry, lambda xy: transform(xy, crs, map_crs(self._canvas))))

    def _band(self, geometry: QgsGeometry, color: str, style: _Style) -> list[QgsRubberBand]:
        if geometry.isEmpty():
            return []
        band = QgsRubberBand(self._canvas, geometry.type())
        band.setToGeometry(geometry, None)
        stroke, fill = QColor(color), QColor(color)
        stroke.setAlpha(style.stroke_alpha)
        fill.setAlpha(style.fill_alpha)
        band.setStrokeColor(stroke)
        band.setFillColor(fill)
        band.setWidth(style.width if geometry.length() else min(style.width, 4))
        band.setIconSize(style.dot_size)
        band.setZValue(style.height)
        return [band]

    def _drop(self, bands: list[QgsRubberBand]) -> None:
        while bands:
            self._canvas.scene().removeItem(bands.pop())


def _features(data: Dataset, finding: Finding) -> Iterator[tuple[Layer, str]]:
    """Each as a layer of one row, so that the geometry of all the others is never built."""
    for feature in filter(None, (finding.feature, *finding.related[:_MOST_RELATED])):
        layer = data.layer(feature.layer)
        row = layer.table.row_of(feature.fid)
        if row is not None and layer.spec.geometry is not GeometryKind.NONE:
            yield layer.take(np.array([row])), SUBJECT if feature is finding.feature else RELATED


def _for_qgis(geometry: shapely.Geometry | None) -> QgsGeometry:
    is_drawable = geometry is not None and np.isfinite(shapely.get_coordinates(geometry)).all()
    return qgis_geometry(shapely.to_wkb(geometry) if is_drawable else None)
