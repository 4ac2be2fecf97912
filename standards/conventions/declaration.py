"""What a convention is: one way in which an agency keeps its data, learned from the data or set in a profile."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar, cast
from weakref import WeakKeyDictionary

from ...model.dataset import Dataset
from ...model.layer import Layer
from ...model.profile import ByRole
from ...model.vocabulary import Role

if TYPE_CHECKING:
    from ..profiles.entry import Entry

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Convention(Generic[T]):
    name: str
    title: str  # translatable
    roles: tuple[Role, ...]  # each layer of these roles has its own value
    learn: Callable[[Dataset, Layer], T | None]  # given the whole layer; None where the evidence is thin
    describe: Callable[[T], str]
    read: Callable[[Entry], T]  # from a profile
    against: Role | None = None  # another layer that `learn` reads

    def of(self, data: Dataset, layer: Layer | None = None) -> T | None:
        """The value for that layer, or else for the first of its roles. None is "unknown"."""
        layer = layer if layer is not None else next(iter(self.layers(data)), None)
        if layer is None:
            return None
        if self.is_set(data, layer):
            return cast("T | None", data.profile.convention(self.name, layer.role))
        known = self._known(data, layer)
        if self not in known:
            known[self] = self.learn(data, layer.whole)
        return cast("T | None", known[self])

    def layers(self, data: Dataset) -> list[Layer]:
        return [layer for role in self.roles for layer in data.with_roles(role)]

    def is_set(self, data: Dataset, layer: Layer) -> bool:
        given = data.profile.conventions.get(self.name, ByRole())
        return not isinstance(given, ByRole) or layer.role in given

    def was_learned(self, data: Dataset, layer: Layer) -> bool:
        """No finding can depend on a convention that nothing has asked for."""
        return self in self._known(data, layer)

    def _known(self, data: Dataset, layer: Layer) -> dict[Convention[Any], Any]:
        """Kept on the whole layer, which its cuts share. The other layer is held weakly: each edit replaces it."""
        other = data.get(self.against) if self.against else None
        by_other = vars(layer.whole).setdefault("_conventions", WeakKeyDictionary())
        known: dict[Convention[Any], Any] = by_other.setdefault((layer if other is None else other).whole, {})
        return known


def as_json(value: Any) -> Any:
    """A value as a profile would write it."""
    if value is None:
        return "unknown"
    if isinstance(value, Mapping):
        return {str(key): as_json(inner) for key, inner in value.items()}
    if isinstance(value, tuple):
        return [as_json(inner) for inner in value]
    return str(value) if isinstance(value, str) else value
