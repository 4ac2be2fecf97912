"""A part of a data set. Only the long layers are cut; the others stay whole."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Finding
from ...model.fix import FeatureRef
from ...model.layer import Layer
from ...model.vocabulary import TELEPHONE_ROLES, Role

CUT_ROLES = (Role.ROADS, Role.ADDRESSES, *TELEPHONE_ROLES)


@dataclass(frozen=True, eq=False)
class Cut:
    whole: Dataset
    masks: Mapping[str, Array]  # by key, for each layer of CUT_ROLES

    @classmethod
    def of(cls, data: Dataset, masks: Mapping[str, Array]) -> Cut:
        """With no rows of the layers that are left out."""
        layers = data.with_roles(*CUT_ROLES)
        return cls(data, {one.key: masks[one.key] if one.key in masks else np.zeros(len(one), bool) for one in layers})

    @classmethod
    def with_fids(cls, data: Dataset, fids: Mapping[str, Iterable[int]]) -> Cut:
        return cls.of(data, {key: np.isin(data.layer(key).table.fids, list(some)) for key, some in fids.items()})

    @classmethod
    def with_features(cls, data: Dataset, features: Iterable[FeatureRef]) -> Cut:
        fids: dict[str, set[int]] = {}
        for feature in features:
            fids.setdefault(feature.layer, set()).add(feature.fid)
        return cls.with_fids(data, fids)

    def __or__(self, other: Cut) -> Cut:
        return Cut(self.whole, {key: mask | other.masks[key] for key, mask in self.masks.items()})

    def __le__(self, other: Cut) -> bool:
        return not any((mask > other.masks[key]).any() for key, mask in self.masks.items())

    def __contains__(self, feature: FeatureRef) -> bool:
        return feature.fid in self._fids.get(feature.layer, ())

    def fids(self, key: str) -> set[int]:
        return self._fids.get(key, set())

    @cached_property
    def rows(self) -> list[tuple[Layer, Array]]:
        return [(self.whole.layer(key), np.flatnonzero(mask)) for key, mask in self.masks.items()]

    @cached_property
    def data(self) -> Dataset:
        return self.whole.take({layer.key: rows for layer, rows in self.rows})

    @cached_property
    def _fids(self) -> dict[str, set[int]]:
        return {layer.key: set(layer.table.fids[rows].tolist()) for layer, rows in self.rows}


def features_of(finding: Finding) -> tuple[FeatureRef, ...]:
    return (finding.feature, *finding.related) if finding.feature else finding.related


def is_on_a_cut_layer(finding: Finding) -> bool:
    return finding.feature is not None and finding.role in CUT_ROLES
