"""A field that stores codes, and is read as their descriptions."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from .text import as_text, is_placeholder, tidy
from .vocabulary import FieldType

Descriptions = Mapping[str, str]  # by code, as text


@dataclass(frozen=True, eq=False)
class Coding:
    name: str  # of the domain
    descriptions: Descriptions
    type: FieldType = FieldType.TEXT  # of the codes
    width: int | None = None
    subtype_field: str = ""  # only where a code means one thing in one subtype, and another in another
    by_subtype: Mapping[str, Descriptions] = field(default_factory=dict)  # by the subtype, as it is read
    # Two codes may share a description, or have an empty one. The stored code and its reading, by feature ID:
    twins: Mapping[int, tuple[Any, str | None]] = field(default_factory=dict)

    def description(self, code: Any, subtype: Any = None) -> str | None:
        """A code that the domain lacks is read as it is. One that is described as “None” is null."""
        if code is None:
            return None
        text = self.by_subtype.get(as_text(subtype), self.descriptions).get(as_text(code))
        if text is None:
            return as_text(code)
        return None if is_placeholder(tidy(text)) else tidy(text) or None

    def code(self, description: str, subtype: Any = None) -> str | None:
        """Letter case does not matter, unless it tells two descriptions apart."""
        codes = self._codes.get(as_text(subtype), self._codes[None])
        return codes.get(description) or codes.get(description.casefold())

    def spelled(self, description: str) -> str | None:
        """As the domain of any subtype has it."""
        spellings = (self.description(self.code(description, one), one) for one in (None, *self.by_subtype))
        return next(filter(None, spellings), None)

    @cached_property
    def _codes(self) -> dict[str | None, dict[str, str]]:
        def inverted(descriptions: Descriptions) -> dict[str, str]:
            exact = {tidy(text): code for code, text in reversed(list(descriptions.items()))}
            return {text.casefold(): code for text, code in exact.items()} | exact

        return {None: inverted(self.descriptions), **{key: inverted(one) for key, one in self.by_subtype.items()}}
