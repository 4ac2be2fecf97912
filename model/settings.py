"""The tolerances and switches that a profile can change. Each is declared beside the code that reads it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Generic, TypeVar, cast

from .profile import Profile

T = TypeVar("T")


@dataclass(frozen=True)
class Setting(Generic[T]):
    name: str
    default: T  # a float, int, bool, str or tuple of str; a profile's value has the same type
    description: str

    def __post_init__(self) -> None:
        SETTINGS[self.name] = self

    def of(self, profile: Profile) -> T:
        return cast(T, profile.settings.get(self.name, self.default))


SETTINGS: dict[str, Setting[Any]] = {}
