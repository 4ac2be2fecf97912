"""Which field identifies a local layer's features. A wrong choice reports duplicates that are none."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...model.arrays import first_equal_rows, rows_of
from ...model.shapes import Shapes
from ...model.vocabulary import Meaning, Role
from . import synonyms
from .field_names import standard_fields
from .samples import Sample, Samples
from .value_tests import holds_telephone_numbers
from .words import is_private, pattern, squashed

_MOST_REPEATS = 0.05
_FEW_REPEATS = 3  # in a small layer
_OF_ROLE = {role: pattern(names) for role, names in synonyms.ID_OF_ROLE.items()}
_PLAIN = pattern(synonyms.PLAIN_ID)
_GLOBAL = pattern(synonyms.GLOBAL_ID)
_MAYBE_SHARED = pattern(synonyms.MAYBE_SHARED_ID)


def identifier(field_names: Iterable[str], role: Role, samples: Samples, shapes: Shapes | None) -> str | None:
    """A standard's ID, then the agency's own, then a global one, and only then one that counts the rows."""
    ranked = sorted((rank, name) for name in field_names if (rank := _rank(name, role)) is not None)
    row_number = None
    for rank, name in ranked:
        sample = samples[name]
        repeats, filled = sample.repeats()
        allowed = filled / 2 if rank == 0 else max(_FEW_REPEATS, filled * _MOST_REPEATS)
        if repeats and _MAYBE_SHARED.fullmatch(squashed(name)):
            continue
        if filled <= len(sample.column) / 2 or repeats > allowed or holds_telephone_numbers(sample):
            continue
        if repeats and "seg" in name.lower() and _ties_stacked_roads(sample, shapes):
            continue
        if rank < 2 or not _counts_rows(sample):
            return name
        row_number = row_number or name
    return row_number


def _rank(field_name: str, role: Role) -> int | None:
    if is_private(field_name):
        return None
    name = squashed(field_name)
    is_standard = (Meaning.ID, None) in standard_fields(role).get(name, ())
    if name == "nguid" or (name.endswith(("nguid", "oirid")) and is_standard):
        return 0
    kinds = (_OF_ROLE.get(role), _PLAIN, _GLOBAL, _MAYBE_SHARED)
    return next((rank for rank, names in enumerate(kinds, 1) if names and names.fullmatch(name)), None)


def _ties_stacked_roads(sample: Sample, shapes: Shapes | None) -> bool:
    """Whether its repeats are one line stored under each of its names."""
    if shapes is None:
        return False
    first = first_equal_rows(sample.column.codes)
    repeats = rows_of((first != np.arange(len(first))) & sample.column.filled)
    return sum(shapes[row] == shapes[first[row]] for row in repeats) > len(repeats) / 2


def _counts_rows(sample: Sample) -> bool:
    if sample.share(str.isdigit) < 1:
        return False
    numbers = sample.column.numbers
    return bool(np.nanmin(numbers, initial=2) <= 1 and np.nanmax(numbers, initial=0) <= len(numbers))
