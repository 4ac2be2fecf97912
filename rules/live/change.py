"""A data set before and after some edits, and the parts of it that they reach."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...addressing.geocoder import road_ids
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import carry_over, derived
from ...model.fix import FeatureRef
from ...model.layer import Layer
from ...model.layer_edits import LayerEdit
from ...model.table import Table
from ...model.vocabulary import TELEPHONE_ROLES, GeometryKind, Meaning, Role
from .cut import CUT_ROLES, Cut
from .local_streets import local_streets
from .street_names import Name, meant_by, mistaken_for, named, names_of, with_other_names
from .surroundings import around, boxes_of, changed_areas, near, on_spots

_MOST_FEATURES_WORTH_A_CUT = 200  # the streets of more are most of a county


@dataclass(frozen=True, eq=False)
class Edited:
    """The features of a layer that were added, changed or deleted, and those of them that now exist."""

    fids: frozenset[int]
    rows: Table


@dataclass(frozen=True, eq=False)
class Reached:
    """The features whose findings may have changed, and a cut in which those come out as in the whole."""

    features: Cut
    cut: Cut


class Change:
    def __init__(self, data: Dataset, edits: Mapping[str, Edited]) -> None:
        self.edits = {key: LayerEdit(data.layer(key), one.fids, one.rows, data.now) for key, one in edits.items()}
        self.before = data
        layers = (self.edits[layer.key].after if layer.key in edits else layer for layer in data.layers)
        self.after = replace(data, layers=tuple(layers))
        self.roles = {edit.before.role for edit in self.edits.values()}
        self.polygon_edits = [one for one in self.edits.values() if one.before.spec.geometry is GeometryKind.POLYGON]
        self.is_sweeping = sum(len(edit.fids) for edit in edits.values()) > _MOST_FEATURES_WORTH_A_CUT
        if self.after.with_roles(*TELEPHONE_ROLES) and not self.is_sweeping:
            carry_over(self.before, self.after, self.streets_before_and_after if self._edited_names else None)

    def is_edited(self, feature: FeatureRef) -> bool:
        return feature.layer in self.edits and feature.fid in self.edits[feature.layer].fids

    def reaches(self, cut: Cut, feature: FeatureRef | None) -> bool:
        """Whether it is in the cut, or was edited and so may be gone."""
        return feature is not None and (feature in cut or self.is_edited(feature))

    @cached_property
    def rows(self) -> Cut:
        return Cut.with_fids(self.after, {key: edit.fids for key, edit in self.edits.items()})

    @derived
    def focused(self, cut: Cut) -> Dataset:
        """The cut, for findings on the edited layers alone."""
        return replace(cut.data, focus=frozenset(self.edits))

    @cached_property
    def rows_and_areas(self) -> Cut:
        return self.rows | self._in_changed_areas if self.polygon_edits else self.rows

    @cached_property
    def streets(self) -> Reached:
        """The streets of what was edited, of what links to it, and of the telephone records that may mean it."""
        mistaken = mistaken_for(self.after, self._edited_names)
        names = with_other_names(self._edited_names | mistaken, self.after)
        features = named(self.after, names)
        meant = with_other_names(meant_by(self.after, names), self.after) - names
        return Reached(features, features | named(self.after, meant) if meant else features)

    @cached_property
    def streets_and_areas(self) -> Reached:
        if not self.polygon_edits:
            return self.streets
        local = local_streets(self._in_changed_areas)
        return Reached(self.streets.features | local, self.streets.cut | local)

    @cached_property
    def surroundings(self) -> Reached:
        """What is close to an edit. The cut shows where something may be wrong, but lacks the whole streets."""
        close = near(self.after, boxes_of(self._versions(Role.ROADS)), Role.ROADS, Role.ADDRESSES)
        close |= on_spots(self.after, boxes_of(self._versions(Role.ADDRESSES)))
        close |= self._in_changed_areas
        return Reached(close, around(close))

    @cached_property
    def streets_before_and_after(self) -> tuple[Dataset, Dataset]:
        """Cuts that hold every address whose match the edits can change."""
        cut = self.streets.cut
        names = with_other_names(names_of(cut.rows) | self._edited_names, self.after)
        return named(self.before, names).data, cut.data

    @cached_property
    def _edited_names(self) -> set[Name]:
        names = names_of(self._versions(*CUT_ROLES, Role.ALIASES))
        return with_other_names(names | names_of(self._linking_points), self.before, self.after)

    @property
    def _linking_points(self) -> list[tuple[Layer, Array]]:
        ids = {one for roads, rows in self._versions(Role.ROADS) for one in road_ids(roads).take(rows).values[1:]}
        linking = [points for points in self.after.with_roles(Role.ADDRESSES) if ids and points.has(Meaning.ROAD_LINK)]
        return [(points, np.flatnonzero(points.text(Meaning.ROAD_LINK).is_among(ids))) for points in linking]

    @cached_property
    def _in_changed_areas(self) -> Cut:
        return near(self.after, changed_areas(self.polygon_edits), Role.ROADS, Role.ADDRESSES)

    def _versions(self, *roles: Role) -> list[tuple[Layer, Array]]:
        return [version for edit in self.edits.values() if edit.before.role in roles for version in edit.versions]
