"""Fields that hold the parts of one thing, such as a street's name, and so are written together or not at all."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...addressing.names import lexicon
from ...model.arrays import Array
from ...model.column import Column, combine
from ...model.errors import InputError
from ...model.profile import FieldSpec
from ...model.storing import stored_value
from ...model.text import as_text
from ...model.vocabulary import Meaning
from ..conversion.fitting import Fitter
from .draft import Draft


class FieldGroup:
    """Columns hold a tuple for each row, in the order of the meanings. Missing fields are added to the draft."""

    def __init__(self, draft: Draft, meanings: Sequence[Meaning], source: str) -> None:
        self._draft, self._meanings = draft, meanings
        self.specs = {meaning: spec for meaning in meanings if (spec := _target(draft, meaning, source))}
        self._fields = {meaning: draft.require(spec) for meaning, spec in self.specs.items()}
        self._fitters = {meaning: Fitter(spec) for meaning, spec in self.specs.items()}
        self.names = [field.name for field in self._fields.values()]

    def fitted(self, parts: Column) -> Column:
        """As the fields store them. Null where a part has no field, is too long or is not among the legal values."""
        return parts.map(self._fit)

    def _fit(self, parts: Sequence[Any]) -> tuple[Any, ...] | None:
        values = dict.fromkeys(self._fields)
        for meaning, part in zip(self._meanings, parts):
            if part == "":
                continue
            fitted = self._fitters[meaning](part) if meaning in self._fitters else None
            if fitted is None or fitted.problem:
                return None
            try:
                values[meaning] = stored_value(self._fields[meaning], fitted.value)
            except InputError:
                return None
        return tuple(values.values())

    def conflicts(self, values: Column) -> Array:
        """The rows in which a field is filled with something else than its new value, however that is spelled."""
        found = np.zeros(len(values), bool)
        for stored, new in self._pairs(values).values():
            rows = np.flatnonzero(stored.text.filled & values.filled)
            found[rows] |= combine([stored.text.take(rows), new.take(rows)], _differ).test(bool)
        return found

    def write(self, values: Column, allowed: Array, overwrite: bool) -> None:
        for name, (stored, new) in self._pairs(values).items():
            is_blank = ~stored.text.filled
            is_other = (new.codes_in(stored) != stored.codes) & (new.filled | ~is_blank)
            rows = np.flatnonzero(allowed & values.filled & is_other & (overwrite | is_blank))
            self._draft.set(name, rows, new.take(rows))

    def _pairs(self, values: Column) -> dict[str, tuple[Column, Column]]:
        columns = self._draft.layer.table.columns
        return {
            name: (columns[name], values.map(lambda parts, at=at: parts[at]))  # type: ignore[misc]
            for at, name in enumerate(self.names)
        }


def _target(draft: Draft, meaning: Meaning, source: str) -> FieldSpec | None:
    """A standard's own field. Local data keeps its own, except that the whole names are not written over."""
    standard, own = draft.standard.field(meaning), draft.own_field(meaning)
    if draft.data.profile.standard:
        return standard
    return own if own and draft.layer.binding.names[own.name] != source else standard


def _differ(stored: str, new: Any) -> bool:
    return not _spellings(stored) & _spellings(as_text(new))


def _spellings(text: str) -> set[str]:
    words = lexicon.plain(text.replace("#", " ")).split()
    unit = " ".join(lexicon.expand_unit_type(word) or word for word in words)
    forms = (text, unit, lexicon.expand_type(text), lexicon.expand_directional(text))
    return {lexicon.plain(form) for form in forms if form}
