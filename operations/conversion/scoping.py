"""Features that are out of scope stay so: the target marks them, or they are left out."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.language import tr
from ...model.layer import Layer
from ...model.profile import LayerSpec
from ...model.scope import has_equal_dates, in_scope
from ...model.vocabulary import GeometryKind, Meaning
from ...rules.attributes.links import TARGETS, key_fields
from .fitting import Fitter
from .losses import Kind
from .piece import Piece, constant, only, replaced


def needs_a_mark(layer: Layer, spec: LayerSpec, now: np.datetime64) -> Array:
    """By row of the whole table: out of scope, for a reason that the target's dates cannot hold."""
    binding = layer.binding
    if not (spec.field(Meaning.EFFECTIVE) and spec.field(Meaning.EXPIRES)):
        return ~in_scope(binding, now)
    excluded = [binding.holds(condition, binding.table) for condition in binding.spec.out_of_scope]
    if spec.equal_dates_never_expire:
        excluded.append(has_equal_dates(binding) & ~in_scope(binding, now))
    return np.asarray(np.any([np.zeros(len(binding.table), bool), *excluded], axis=0))


def can_mark(spec: LayerSpec) -> bool:
    return any(condition.one_of for condition in spec.out_of_scope)


def mark_out_of_scope(piece: Piece) -> None:
    rows = needs_a_mark(piece.source, piece.spec, piece.data.now)
    condition = next((one for one in piece.spec.out_of_scope if one.one_of), None)
    spec = piece.spec.field_named(condition.field) if condition else None
    if condition and spec and rows.any():
        mark, old = condition.one_of[0], piece.column(spec).text
        piece.note(Kind.FILLED, spec, rows & ~old.test(mark.__eq__), tr("It is out of scope in the source."), mark)
        piece.values[spec.name] = replaced(piece.column(spec), rows, constant(Fitter(spec)(mark).value, len(piece)))


def clear_idle_expiry(piece: Piece) -> None:
    """Where the source repeats the effective date to say "never", the target would take the feature for expired."""
    spec = piece.spec.field(Meaning.EXPIRES)
    if spec and piece.source.spec.equal_dates_never_expire and not piece.spec.equal_dates_never_expire:
        rows = has_equal_dates(piece.source.binding)
        piece.note(Kind.CHANGED, spec, rows, tr("It only repeats the effective date, and is written as null."))
        piece.values[spec.name] = only(piece.column(spec), ~rows)


def without_orphans(data: Dataset, kept: Mapping[str, Array]) -> dict[str, Array]:
    """The masks of the whole tables by key, less the aliases and landmark parts of features that are not kept."""
    kept = dict(kept)
    for meaning, role in TARGETS.items():
        owner = data.get(role)
        if owner is None or owner.key not in kept or kept[owner.key].all():
            continue
        keys = [owner.binding.table.columns[name].text for name in key_fields(owner)]
        gone, left = (
            {text for key in keys for text in key.take(np.flatnonzero(rows)).values[1:]}
            for rows in (~kept[owner.key], kept[owner.key])
        )
        for layer in data.layers:
            name = layer.field_name(meaning)
            if name and layer.key in kept and layer.spec.geometry is GeometryKind.NONE:
                kept[layer.key] = kept[layer.key] & ~layer.binding.table.columns[name].text.is_among(gone - left)
    return kept
