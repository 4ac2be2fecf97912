"""All the layers that are checked together, under one profile, on one plane."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np

from . import dates
from .arrays import Array
from .layer import Binding, Layer
from .placement import sample_lonlat, working_crs
from .plane import Plane
from .profile import Profile
from .scope import in_scope
from .settings import Setting
from .vocabulary import Role

T = TypeVar("T")


class UnreadFile(NamedTuple):
    """Something that was given, and could not be used."""

    name: str  # without its folders
    reason: str  # sentences that name it, the cause and what to do


@dataclass(frozen=True, eq=False)
class Dataset:
    """Never changed once built, so anything worked out from it can be kept with `@derived`."""

    profile: Profile
    layers: tuple[Layer, ...]
    plane: Plane
    now: np.datetime64
    neighbors: tuple[Layer, ...] = ()  # the adjoining authorities' layers, which are compared but not checked
    notes: tuple[str, ...] = ()  # what was recognized, assumed or left out, for the log and the report
    earlier: Dataset | None = None  # an earlier version, on the same plane
    focus: frozenset[str] | None = None  # after an edit, the keys of the only layers whose findings are wanted
    unread: tuple[UnreadFile, ...] = ()

    @classmethod
    def build(
        cls,
        profile: Profile,
        bindings: Sequence[Binding],
        neighbors: Sequence[Binding] = (),
        notes: Sequence[str] = (),
        now: np.datetime64 | None = None,
    ) -> Dataset:
        now = dates.now() if now is None else now
        crs_of = {binding: working_crs(binding.table) for binding in (*bindings, *neighbors)}
        samples = [sample_lonlat(binding.table, crs_of[binding]) for binding in bindings if crs_of[binding]]
        plane = Plane.around(np.concatenate([np.empty((0, 2)), *samples]))

        def layers(group: Sequence[Binding], prefix: str) -> tuple[Layer, ...]:
            keys = _keys([binding.spec.role for binding in group])
            return tuple(scoped(prefix + key, each, crs_of[each], plane, now) for key, each in zip(keys, group))

        return cls(profile, layers(bindings, ""), plane, now, layers(neighbors, "neighbor "), tuple(notes))

    def get(self, role: Role) -> Layer | None:
        """The first layer of that role."""
        return self._first_of_role.get(role)

    @cached_property
    def _first_of_role(self) -> dict[Role, Layer]:
        return {layer.role: layer for layer in reversed(self.layers)}

    def __getitem__(self, role: Role) -> Layer:
        layer = self.get(role)
        if layer is None:
            raise KeyError(role)
        return layer

    def __contains__(self, role: Role) -> bool:
        return self.get(role) is not None

    def with_roles(self, *roles: Role) -> list[Layer]:
        return [layer for layer in self.layers if layer.role in roles]

    def layer(self, key: str) -> Layer:
        return {layer.key: layer for layer in (*self.layers, *self.neighbors)}[key]

    def setting(self, setting: Setting[T]) -> T:
        return setting.of(self.profile)

    def with_bindings(self, bindings: Mapping[str, Binding]) -> Dataset:
        """The data set after edits to some layers, by key. The other layers keep all that was worked out from them."""

        def current(layer: Layer) -> Layer:
            binding = bindings.get(layer.key)
            return layer if binding is None else scoped(layer.key, binding, layer.crs, self.plane, self.now)

        return replace(self, layers=tuple(map(current, self.layers)))

    def as_of(self, moment: np.datetime64) -> Dataset:
        """With the features that will be in scope then. `now` stays, so that dates are still judged by today."""

        def later(layer: Layer) -> Layer:
            then = scoped(layer.key, layer.binding, layer.crs, self.plane, moment)
            return layer if np.array_equal(then.table.fids, layer.table.fids) else then

        return replace(self, layers=tuple(map(later, self.layers)), neighbors=tuple(map(later, self.neighbors)))

    def with_earlier(self, profile: Profile, bindings: Sequence[Binding]) -> Dataset:
        keys = _keys([binding.spec.role for binding in bindings])
        layers = (scoped(key, one, working_crs(one.table), self.plane, self.now) for key, one in zip(keys, bindings))
        return replace(self, earlier=Dataset(profile, tuple(layers), self.plane, self.now))

    def take(self, rows: Mapping[str, Array]) -> Dataset:
        """The same data set with only these rows of the layers that are named, by key."""
        return replace(self, layers=tuple(one.take(rows[one.key]) if one.key in rows else one for one in self.layers))


def scoped(key: str, binding: Binding, crs: str, plane: Plane, now: np.datetime64) -> Layer:
    kept = in_scope(binding, now)
    return Layer(key, binding, binding.table if kept.all() else binding.table.take(np.flatnonzero(kept)), crs, plane)


def _keys(roles: Sequence[Role]) -> list[str]:
    seen: Counter[Role] = Counter()
    keys = []
    for role in roles:
        seen[role] += 1
        keys.append(str(role) if seen[role] == 1 else f"{role} {seen[role]}")
    return keys
