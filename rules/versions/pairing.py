"""Finds each feature in the earlier version by its place and its name. An ID only decides what those leave open."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model.arrays import Array, best_in_group, group_by, join, mask_of, objects
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import GeometryKind, Meaning, Side
from .naming import earlier_layer, id_keys, name_parts, with_ids_like
from .proximity import SAME_SPOT_M, Places, places_between

NEAR = Setting("version_near_m", 15.0, "A feature that moved this far between versions is still recognized.")
FAR = Setting("version_far_m", 150.0, "An address, or a road that kept its ID and name, may have moved this far.")
_MOST_HOLDERS = 8  # an ID that more features share identifies none of them
_FEWEST_FOR_A_VERDICT = 25


@dataclass(frozen=True, eq=False)
class Pairing:
    """One layer in both versions, with the features that are out of scope too."""

    layer: Layer  # as the data set has it
    ours: Layer
    theirs: Layer
    places: Places
    partner: Array  # for each of our rows, the earlier one that is the same feature, or -1

    @cached_property
    def rows(self) -> tuple[Array, Array]:
        """Ours and theirs, of the features that both have."""
        paired = np.flatnonzero(self.partner >= 0)
        return paired, self.partner[paired]

    @property
    def added(self) -> Array:
        return np.flatnonzero(self.partner < 0)

    @property
    def removed(self) -> Array:
        return np.flatnonzero(~mask_of(self.rows[1], len(self.theirs)))


@derived
def pairings(data: Dataset) -> list[Pairing]:
    found = []
    for layer in data.layers:
        earlier = earlier_layer(data, layer)
        if earlier is not None:
            ours, theirs = layer.unscoped, with_ids_like(earlier, layer)
            matcher = _Matcher(ours, theirs)
            matcher.match(data.setting(NEAR), data.setting(FAR))
            found.append(Pairing(layer, ours, theirs, matcher.places, matcher.partner))
    return found


def shared_codes(ours: Column, theirs: Column) -> tuple[Array, Array]:
    """Numbers for the values of both columns, equal where the values are; 0 for null."""
    codes = theirs.codes_in(ours)
    return ours.codes, np.where(codes < 0, len(ours.distinct) - codes, codes)


@derived
def shared_ids(ours: Column, theirs: Column) -> tuple[Array, Array]:
    return shared_codes(id_keys(ours), id_keys(theirs))


class _Matcher:
    def __init__(self, ours: Layer, theirs: Layer) -> None:
        self.ours, self.theirs = ours, theirs
        self.places = places_between(ours, theirs)
        self.partner = np.full(len(ours), -1, np.int64)
        self._taken = np.zeros(len(theirs), bool)
        self._parts = [shared_codes(*both) for both in zip(name_parts(ours), name_parts(theirs))]
        names = group_by(*map(np.concatenate, self._parts)).of_row
        self._names = names[: len(ours)], names[len(ours) :]

    def match(self, near: float, far: float) -> None:
        """The strongest evidence first, so that neither shifted IDs nor a renumbered street mislead it."""
        one, other = self._with_one_id()
        same_name, gaps = self._names[0][one] == self._names[1][other], self.places.gaps(one, other)
        self._take(one, other, gaps, same_name & (gaps <= SAME_SPOT_M))
        self._take_twins(SAME_SPOT_M)

        free = self._are_free(one, other)
        paired = np.count_nonzero(self.partner >= 0)
        ids_lasted = paired < _FEWEST_FOR_A_VERDICT or 2 * np.count_nonzero(self.partner[one] == other) > paired
        if not ids_lasted:
            free &= np.isnan(gaps)
        one, other, same_name, gaps = one[free], other[free], same_name[free], gaps[free]
        is_point = self.ours.spec.geometry is GeometryKind.POINT
        is_address = is_point and len(self._parts) > 1
        has_number = self._parts[1][0] > 0 if is_address else np.zeros(len(self.ours), bool)
        self._take(one, other, gaps, same_name & (has_number[one] | (gaps <= near)))
        self._take(one, other, gaps, self.places.overlap(one, other) | np.isnan(gaps))
        self._take_twins(near)
        if is_address:
            self._take_twins(far, has_number)

        distances = self.places.distances(one, other)
        akin = np.any([(ours[one] == theirs[other]) & (ours[one] > 0) for ours, theirs in self._parts[:2]], axis=0)
        is_close = (gaps <= near) | (same_name & (distances <= near))
        self._take(one, other, gaps, is_close | (akin & (distances <= far)))
        if not ids_lasted and self.ours.spec.geometry is not GeometryKind.NONE:
            # With no ID to go by, what was renamed or renumbered is known by its place alone.
            self._names = np.zeros(len(self.ours), np.intp), np.zeros(len(self.theirs), np.intp)
            self._take_twins(SAME_SPOT_M)

    def _with_one_id(self) -> tuple[Array, Array]:
        ids = shared_ids(self.ours.column(Meaning.ID), self.theirs.column(Meaning.ID))
        ours, theirs = (np.flatnonzero((codes > 0) & (np.bincount(codes)[codes] <= _MOST_HOLDERS)) for codes in ids)
        one, other = join(ids[0][ours], ids[1][theirs])
        return ours[one], theirs[other]

    def _are_free(self, one: Array, other: Array) -> Array:
        return np.asarray((self.partner[one] < 0) & ~self._taken[other])

    def _take_twins(self, within: float, among: Array | bool = True) -> None:
        ours, theirs = np.flatnonzero((self.partner < 0) & among), np.flatnonzero(~self._taken)
        if not len(ours) or not len(theirs):
            return
        # Features that look alike and lie on one spot are paired off in order, and not each against each.
        turns = [self._turns(*each) for each in zip((self.ours, self.theirs), (ours, theirs), self._names)]
        names = group_by(np.append(self._names[0][ours], self._names[1][theirs]), np.concatenate(turns)).of_row
        one, other = self.places.twins(ours, theirs, (names[: len(ours)], names[len(ours) :]), within)
        self._take(one, other, self.places.gaps(one, other), np.ones(len(one), bool))

    def _turns(self, layer: Layer, rows: Array, names: Array) -> Array:
        centimeters = np.nan_to_num(self.places.centers(layer)[rows] * 100).round().astype(np.int64)
        stacks = group_by(names[rows], *centimeters.T)
        stacked = np.flatnonzero(stacks.sizes[stacks.of_row] > 1)
        stacked = stacked[np.lexsort((_ranks(layer, rows[stacked]), stacks.of_row[stacked]))]
        turns = np.zeros(len(rows), np.int64)
        turns[stacked] = np.arange(len(stacked), dtype=np.int64) - np.searchsorted(
            stacks.of_row[stacked], stacks.of_row[stacked]
        )
        return turns

    def _take(self, one: Array, other: Array, gaps: Array, allowed: Array) -> None:
        """Pairs the rows that are each other's nearest, until none is left."""
        kept = allowed & self._are_free(one, other)
        one, other, gaps = one[kept], other[kept], np.nan_to_num(gaps[kept]).round(2)
        contested = (np.bincount(one)[one] > 1) | (np.bincount(other)[other] > 1)
        self.partner[one[~contested]], self._taken[other[~contested]] = other[~contested], True
        one, other, gaps = one[contested], other[contested], gaps[contested]
        order = np.lexsort((_ranks(self.theirs, other), _ranks(self.ours, one), gaps))
        one, other = one[order], other[order]
        while len(one):
            costs = np.arange(len(one), dtype=np.int64)
            best = np.intersect1d(best_in_group(one, costs), best_in_group(other, costs))
            self.partner[one[best]], self._taken[other[best]] = other[best], True
            free = self._are_free(one, other)
            one, other = one[free], other[free]


def _ranks(layer: Layer, rows: Array) -> Array:
    """An order for features that look alike, which is not that of the file."""
    columns = [layer.column(Meaning.FROM_NUMBER, side) for side in Side]
    columns += [layer.column(meaning) for meaning in (Meaning.LOCATION_TYPE, Meaning.LANDMARK, Meaning.ID)]
    texts = ["|".join(map(str, values)) for values in zip(*(one.take(rows).tolist() for one in columns))]
    return np.asarray(np.unique(objects(texts), return_inverse=True)[1])
