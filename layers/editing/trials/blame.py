"""Which of the fixes that were tried together can have had an effect."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
import shapely

from ....addressing.streets import streets_of
from ....model.arrays import Array
from ....model.dataset import Dataset
from ....model.finding import Finding
from ....model.vocabulary import GeometryKind, Role
from ....rules.live.surroundings import NEIGHBORHOOD_M
from ..changes import Changes
from .candidates import Candidate
from .effects import Effect, Feature, Kind
from .match_effects import Matching

_NEIGHBORHOOD_DEGREES = NEIGHBORHOOD_M / 111_000


class Blame:
    """Candidates are known by their positions."""

    def __init__(
        self, candidates: Sequence[Candidate], changes: Changes, versions: Sequence[Dataset], matching: Matching
    ) -> None:
        self._candidates, self._versions, self._matching = candidates, versions, matching
        self._owners = {finding.id: at for at, one in enumerate(candidates) for finding in one.findings}
        position = {id(one.fix): at for at, one in enumerate(candidates)}
        self._editors: dict[Feature, dict[int, set[str]]] = defaultdict(dict)  # with the fields that each sets
        self._field_adders = {
            (edit.layer, edit.name): position[id(fix)]
            for layer in changes.layers.values()
            for fix, edit in layer.fields
        }
        for layer in changes.layers.values():
            for row in layer.rows:
                self._editors[row.feature[:2]].setdefault(position[id(row.fix)], set()).update(row.new or ())

    def suspects(self, effect: Effect) -> list[int]:
        """The likeliest first: those that add its field, edit its features or the roads that hold them, or are near."""
        if len(self._candidates) == 1:
            return [0]
        finding = effect.finding
        if finding and effect.kind is Kind.CLEARED and finding.id in self._owners:
            return [self._owners[finding.id]]
        fields = set(finding.field.split(",")) if finding else set()
        found = [
            at
            for (key, name), at in self._field_adders.items()
            if finding and key == finding.layer_key and name in fields
        ]
        found = found or self._editing(effect.features, fields)
        found = found or self._editing(set().union(*map(self._matching.roads_of, effect.features)), fields)
        return found or self._in_reach(effect)

    def _editing(self, features: Iterable[Feature], fields: set[str]) -> list[int]:
        editors = [editor for feature in features for editor in self._editors.get(feature, {}).items()]
        return list(dict.fromkeys(at for _, at in sorted((fields.isdisjoint(names), at) for at, names in editors)))

    def _in_reach(self, effect: Effect) -> list[int]:
        """On its street or near it. Failing those, a habit of the layer has changed, which any fix may have done."""
        x, y = self._place(effect)
        west, south, east, north = self._boxes.T
        gaps = np.hypot((x - np.clip(x, west, east)) * np.cos(np.radians(y)), y - np.clip(y, south, north))
        reached = gaps <= _NEIGHBORHOOD_DEGREES
        streets = {street for feature in effect.features for street in self._streets(feature)}
        reached[[at for street in streets for at in self._by_street.get(street, ())]] = True
        found = np.flatnonzero(reached) if reached.any() else np.arange(len(gaps), dtype=np.int64)
        return list(found[np.argsort(gaps[found], kind="stable")].tolist())

    def _place(self, effect: Effect) -> Sequence[float]:
        if effect.finding and effect.finding.lonlat:
            return effect.finding.lonlat
        for key, fid in sorted(effect.features):
            layer = self._versions[0].layer(key)
            row = layer.table.row_of(fid)
            if row is not None and layer.spec.geometry is not GeometryKind.NONE:
                return list(layer.plane.to_crs(layer.placed.anchors(np.array([row])))[0])
        return np.nan, np.nan

    def _streets(self, feature: Feature) -> set[str]:
        layers = [data.layer(feature[0]) for data in self._versions]
        rows = [(one, one.table.row_of(feature[1])) for one in layers if one.role in (Role.ROADS, Role.ADDRESSES)]
        return {streets_of(layer).key[row] for layer, row in rows if row is not None} - {None}

    @cached_property
    def _by_street(self) -> dict[str, set[int]]:
        found: dict[str, set[int]] = defaultdict(set)
        for feature, editors in self._editors.items():
            for street in self._streets(feature):
                found[street].update(editors)
        return found

    @cached_property
    def _boxes(self) -> Array:
        return np.array([_box(one.findings[0]) for one in self._candidates], float)


def _box(finding: Finding) -> Sequence[float]:
    if finding.area is not None:
        return list(shapely.bounds(finding.area))
    return (finding.lonlat or (np.nan, np.nan)) * 2
