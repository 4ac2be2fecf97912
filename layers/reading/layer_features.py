"""A loaded layer's features as QGIS gives them, with the one test of whether it gave them all.

A provider that loses its connection just stops, and a feature service skips what it cannot fetch. Neither says so.
"""

from __future__ import annotations

import time
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import chain, count

import numpy as np
from qgis.core import (
    QgsAbstractFeatureSource,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...model.errors import InputError
from ...model.language import tr
from ...model.progress import Progress
from ...model.table import Table
from .layer_origin import FEATURE_SERVICE, POSTGIS, LayerOrigin
from .qgis_columns import read_features
from .short_reads import short_count, short_download

Fids = frozenset[int]

# After so many features in a row that a service did not give, or so long, it is not asked for more.
_MOST_MISSES = 200
_MOST_SECONDS_OF_MISSES = 10


@dataclass(frozen=True, eq=False)
class LayerFeatures:
    source: QgsAbstractFeatureSource
    origin: LayerOrigin
    count: int  # as QGIS knows it: an estimate for some databases, and negative if unknown
    added: Fids = frozenset()  # these three are not saved yet
    changed: Fids = frozenset()
    deleted: Fids = frozenset()
    answers: Callable[[], bool] = lambda: True  # whether the source itself can go through its rows without an error

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> LayerFeatures:
        saved = cls(QgsVectorLayerFeatureSource(layer), LayerOrigin.of(layer), layer.featureCount())
        edits = layer.editBuffer()
        if edits is None:
            return saved
        added, deleted = frozenset(edits.addedFeatures()), frozenset(edits.deletedFeatureIds())
        changed = frozenset((*edits.changedAttributeValues(), *edits.changedGeometries()))
        return replace(saved, added=added, changed=changed, deleted=deleted)

    @property
    def edited(self) -> Fids:
        return self.added | self.changed | self.deleted

    def read(self, header: Table, indexes: Sequence[int], progress: Progress, fids: Fids | None = None) -> Table:
        """Fills the header with all the features, or with those. `indexes` are its fields' positions in a feature."""
        table = self.read_present(header, indexes, progress, fids)
        return replace(table, unread=self._shortfall(len(table), fids, progress))

    def read_present(self, header: Table, indexes: Sequence[int], progress: Progress, fids: Fids | None) -> Table:
        """Like `read`, where some of the features may well be gone."""
        expected = self.count if fids is None else len(fids)
        are_instants = self.origin.driver == FEATURE_SERVICE
        with closing(self._features(_request(indexes, header.shapes is not None), fids, progress)) as features:
            table = read_features(features, header, indexes, progress, expected, are_instants)
        # PostgreSQL gives its rows in an order that changes with every edit.
        return _added_last(table if fids is None and self.origin.driver != POSTGIS else in_fid_order(table))

    def passing(
        self, expression: str, context: QgsExpressionContext, limit: int, fids: Fids | None, progress: Progress
    ) -> tuple[Fids, tuple[str, ...]]:
        """The first features for which the expression is true, and why some could not be asked."""
        test, context = QgsExpression(expression or "true"), QgsExpressionContext(context)
        test.prepare(context)
        if test.hasParserError():
            problem = tr("The feature filter of {layer} is not a valid expression: {cause}")
            raise InputError(problem.format(layer=self.origin.name, cause=test.parserErrorString().strip()))
        request = _request(list(test.referencedAttributeIndexes(context.fields())), test.needsGeometry())
        passed: list[int] = []
        seen = 0
        with closing(self._features(request, fids, progress)) as features:
            while len(passed) != limit:
                progress.check()
                if (feature := next(features, None)) is None:
                    return frozenset(passed), self._shortfall(seen, fids, progress)
                seen += 1
                context.setFeature(feature)
                if test.evaluate(context):
                    passed.append(feature.id())
        return frozenset(passed), ()

    def _shortfall(self, read: int, fids: Fids | None, progress: Progress) -> tuple[str, ...]:
        """Nothing if that many are all. It raises where the read broke off, and else says how many are missing."""
        name, expected = self.origin.name, self.count if fids is None else len(fids - self.deleted)
        if self.origin.driver == FEATURE_SERVICE:
            return short_download(name, expected, read)
        if read == expected and (read or fids is not None):
            return ()
        # QGIS's count may be stale, so a second pass decides.
        with closing(self._features(_request((), False), fids, progress)) as again:
            if sum(1 for _ in again) != read or not self.answers():
                raise self._interrupted()
        if fids is not None or self.origin.count is None:
            return ()
        return (short_download if self.origin.is_service else short_count)(name, expected, read)

    def _features(
        self, request: QgsFeatureRequest, fids: Fids | None, progress: Progress
    ) -> Generator[QgsFeature, None, None]:
        if fids is not None and not fids:
            return
        if self.origin.driver == FEATURE_SERVICE:
            yield from self._one_by_one(request, fids, progress)
            return
        features = self.source.getFeatures(request if fids is None else request.setFilterFids(list(fids)))
        try:
            yield from features
            # Only now: while a layer is being edited, QGIS turns to the provider late.
            if not features.isValid():
                raise self._interrupted()
        finally:
            features.close()

    def _one_by_one(
        self, request: QgsFeatureRequest, fids: Fids | None, progress: Progress
    ) -> Generator[QgsFeature, None, None]:
        """Left to itself, QGIS asks a failing service again for each feature, and cannot be stopped meanwhile.

        It numbers a service's features from 0, and still fetches them by the page.
        """
        left = self.count if fids is None else len(fids)
        misses, last_found = 0, time.monotonic()
        for fid in chain(self.added, count()) if fids is None else sorted(fids):
            is_hopeless = misses >= _MOST_MISSES or (misses and time.monotonic() - last_found > _MOST_SECONDS_OF_MISSES)
            if left <= 0 or is_hopeless:
                return
            progress.check()
            feature = QgsFeature()
            if self.source.getFeatures(request.setFilterFid(fid)).nextFeature(feature):
                yield feature
                left, misses, last_found = left - 1, 0, time.monotonic()
            elif fid not in self.deleted:
                misses += 1

    def _interrupted(self) -> InputError:
        problem = tr("Only part of {layer} could be read. The connection was lost, or the data changed meanwhile.")
        return InputError(problem.format(layer=self.origin.name))


def in_fid_order(table: Table) -> Table:
    return table if (np.diff(table.fids) > 0).all() else table.take(np.argsort(table.fids))


def _request(indexes: Sequence[int], with_geometry: bool) -> QgsFeatureRequest:
    request = QgsFeatureRequest()
    if not with_geometry:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    return request.setSubsetOfAttributes(list(indexes))


def _added_last(table: Table) -> Table:
    """QGIS numbers added features -1, -2 and so on."""
    if not (table.fids < 0).any():
        return table
    return table.take(np.argsort(np.maximum(-table.fids, 0), kind="stable"))
