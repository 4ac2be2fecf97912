"""Fishbones and address density as layers that follow the edits."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsMemoryProviderUtils, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...addressing.density import MAX_ADDRESSES_PER_MILE, density_table
from ...addressing.fishbones import fishbone_tables
from ...layers.features import features, qgis_crs, qgis_fields, wkb_type
from ...layers.styles import analysis as analysis_styles
from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.language import tr
from ...model.progress import Progress
from ...model.table import Field, Table
from ...model.table_edits import differing_rows
from ...model.vocabulary import Role
from ...rules.addresses.needs import RANGES
from ...rules.declaration import Requirement, SkipError, require
from ..background import Background
from ..session import Session
from ..setup.choices import ANALYSIS_PROPERTY


class Drawing(NamedTuple):
    title: str
    table: Table
    style: Callable[[QgsVectorLayer], object]


def fishbones(data: Dataset) -> list[Drawing]:
    _need(data, *RANGES, Role.ADDRESSES)
    lines, unmatched = fishbone_tables(data)
    return [
        Drawing(tr("Fishbones"), lines, analysis_styles.style_fishbones),
        Drawing(tr("Unmatched addresses"), unmatched, analysis_styles.style_unmatched),
    ]


def density(data: Dataset) -> list[Drawing]:
    _need(data, *RANGES)
    threshold = data.setting(MAX_ADDRESSES_PER_MILE)
    table = density_table(data, with_road_fields=False)
    return [Drawing(tr("Address density"), table, lambda layer: analysis_styles.style_density(layer, threshold))]


def _need(data: Dataset, *requirements: Requirement) -> None:
    try:
        for requirement in requirements:
            require(data, requirement, placed=True)
    except SkipError as reason:
        raise InputError(tr("This analysis cannot be drawn: {reason}.").format(reason=reason)) from None


@dataclass
class _Drawn:
    layer_id: str
    table: Table
    own_fids: dict[int, int] = field(default_factory=dict)  # the layer's, by the table's


class _Patch(NamedTuple):
    drawing: Drawing
    is_whole: bool
    gone: list[int]
    fids: list[int]
    features: list[QgsFeature]


class LiveAnalysis(QObject):
    """One analysis. Its layers are in memory, and leave the project when it is turned off."""

    turned_off = pyqtSignal()

    def __init__(self, session: Session, draw: Callable[[Dataset], list[Drawing]], parent: QObject) -> None:
        super().__init__(parent)
        self.background = Background(self)
        self._session, self._draw = session, draw
        self._is_on = False
        self._data: Dataset | None = None
        self._drawn: dict[str, _Drawn] = {}  # by title
        self.background.failed.connect(self._fail)
        session.result_changed.connect(self._follow)
        session.project.layersRemoved.connect(self._layers_removed)

    def turn(self, is_on: bool) -> None:
        self._is_on, self._data = is_on, None
        self._follow()
        if not is_on:
            self.background.cancel()
            layer_ids, self._drawn = [one.layer_id for one in self._drawn.values()], {}
            self._session.project.removeMapLayers([one for one in layer_ids if self._session.project.mapLayer(one)])
            self.turned_off.emit()

    def close(self) -> None:
        self._session.project.layersRemoved.disconnect(self._layers_removed)
        self.turn(False)
        self.background.close()

    def _fail(self, problem: str) -> None:
        self.turn(False)
        self._session.failed.emit(problem)

    def _layers_removed(self, layer_ids: Sequence[str]) -> None:
        if any(one.layer_id in layer_ids for one in self._drawn.values()):
            self.turn(False)

    def _follow(self) -> None:
        result = self._session.result
        if not self._is_on or result is None or result.data is self._data:
            return
        data = self._data = result.data
        before = {title: drawn.table for title, drawn in self._drawn.items()}

        def work(progress: Progress) -> list[_Patch]:
            return [_patch(before.get(drawing.title), drawing, progress) for drawing in self._draw(data)]

        self.background.start(work, self._apply)

    def _apply(self, patches: Sequence[_Patch]) -> None:
        for patch in patches:
            title, table = patch.drawing.title, patch.drawing.table
            if patch.is_whole:
                self._replace_layer(patch.drawing)
            drawn = self._drawn[title]
            layer = self._session.project.mapLayer(drawn.layer_id)
            layer.dataProvider().deleteFeatures([drawn.own_fids.pop(fid) for fid in patch.gone])
            _, added = layer.dataProvider().addFeatures(patch.features)
            drawn.own_fids.update(zip(patch.fids, (feature.id() for feature in added)))
            drawn.table = table
            layer.updateExtents()
            layer.triggerRepaint()

    def _replace_layer(self, drawing: Drawing) -> None:
        project, table = self._session.project, drawing.table
        layer = QgsMemoryProviderUtils.createMemoryLayer(
            drawing.title, qgis_fields(table), wkb_type(table), qgis_crs(table.crs)
        )
        layer.dataProvider().createSpatialIndex()
        layer.setCustomProperty(ANALYSIS_PROPERTY, True)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)  # nothing is lost when the project closes
        layer.setReadOnly(True)
        drawing.style(layer)
        self._drawn[drawing.title] = _Drawn(layer.id(), table)
        earlier = [one.id() for one in project.mapLayersByName(drawing.title) if one.customProperty(ANALYSIS_PROPERTY)]
        project.removeMapLayers(earlier)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer)


def _patch(before: Table | None, drawing: Drawing, progress: Progress) -> _Patch:
    table = replace(drawing.table, fields=tuple(Field(one.name, one.type) for one in drawing.table.fields))
    is_whole = before is None or (before.fields, before.crs) != (table.fields, table.crs)
    changed, gone = table, []
    if before is not None and not is_whole:
        changed = table.take(differing_rows(before, table))
        gone = before.fids[~np.isin(before.fids, table.fids) | np.isin(before.fids, changed.fids)].tolist()
    made = []
    for feature in features(changed, qgis_fields(changed), wkb_type(changed)):
        progress.check()
        made.append(feature)
    return _Patch(drawing._replace(table=table), is_whole, gone, changed.fids.tolist(), made)
