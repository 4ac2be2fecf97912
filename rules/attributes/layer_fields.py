"""A layer's fields, each with what the profile holds it to."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...model.column import Column
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.profile import Format
from ...model.vocabulary import Meaning
from .field_values import FieldValues, Norm
from .habits import is_on

_FREE_TEXT = (Meaning.LABEL, Meaning.NOTES)


def fields_of(data: Dataset, layer: Layer) -> Iterator[FieldValues]:
    """The fields whose values are checked. Local labels and notes may hold anything."""
    for values in _fields(data, layer).values():
        if not (values.norm.is_guessed and values.spec.meaning in _FREE_TEXT):
            yield values


def field_called(data: Dataset, layer: Layer, name: str | None) -> FieldValues | None:
    """By the layer's own name for it."""
    return _fields(data, layer).get(name or "")


@derived
def _fields(data: Dataset, layer: Layer) -> dict[str, FieldValues]:
    standard = data.profile.layers.get(layer.role)
    declared = {spec.name for spec in standard.fields} if standard else set()
    stored = {one.name: one for one in layer.table.fields}
    case_counts = is_on(data, layer, "attribute.letter-case")
    fields: dict[str, FieldValues] = {}
    for spec, name, column in layer.fields():
        zeros = spec.format is not Format.POSTAL_CODE or _starts_with_zero(layer.whole.table.columns[name])
        norm = Norm(spec, stored[name], spec.name not in declared, spec.case if case_counts else None, zeros)
        if spec.meaning in (Meaning.STREET_NAME, Meaning.LEGACY_STREET_NAME):
            norm = replace(norm, names=_names_like_placeholders(layer.whole, spec.meaning))
        fields.setdefault(name, _values(column, norm))
    return fields


@derived
def _values(column: Column, norm: Norm) -> FieldValues:
    """Kept on the column, so that after an edit only the changed fields are judged again."""
    return FieldValues(column, norm)


@derived
def _names_like_placeholders(layer: Layer, meaning: Meaning) -> frozenset[str]:
    names, plain = layer.text(meaning), layer.column(meaning).text
    return frozenset(() if names is plain else names.values_at(np.flatnonzero(names.filled & ~plain.filled)))


@derived
def _starts_with_zero(postal_codes: Column) -> bool:
    """Elsewhere a short ZIP code has lost some other digit."""
    numbers = postal_codes.numbers
    return bool(np.count_nonzero(numbers < 10_000) >= np.count_nonzero(numbers >= 10_000))
