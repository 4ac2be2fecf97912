"""Which field identifies a local layer's features. A wrong choice reports duplicates that are none."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...model.vocabulary import Role
from . import synonyms
from .samples import Sample, Samples
from .value_tests import holds_telephone_numbers
from .words import is_private, pattern, squashed

_MOST_REPEATS = 0.05
_STANDARD = pattern(synonyms.STANDARD_ID)
_OF_ROLE = {role: pattern(names) for role, names in synonyms.ID_OF_ROLE.items()}
_PLAIN = pattern(synonyms.PLAIN_ID)
_GLOBAL = pattern(synonyms.GLOBAL_ID)


def identifier(field_names: Iterable[str], role: Role, samples: Samples) -> str | None:
    """A standard's ID, then the agency's own, then a global one, and only then one that counts the rows."""
    ranked = sorted((rank, name) for name in field_names if (rank := _rank(name, role)) is not None)
    row_number = None
    for rank, name in ranked:
        sample = samples[name]
        repeats, filled = sample.repeats()
        allowed = filled / 2 if rank == 0 else max(1.0, filled * _MOST_REPEATS)
        if filled <= len(sample.column) / 2 or repeats > allowed or holds_telephone_numbers(sample):
            continue
        if rank < 2 or not _counts_rows(sample):
            return name
        row_number = row_number or name
    return row_number


def _rank(field_name: str, role: Role) -> int | None:
    if is_private(field_name):
        return None
    kinds = (_STANDARD, _OF_ROLE.get(role), _PLAIN, _GLOBAL)
    return next((rank for rank, names in enumerate(kinds) if names and names.fullmatch(squashed(field_name))), None)


def _counts_rows(sample: Sample) -> bool:
    if sample.share(str.isdigit) < 1:
        return False
    numbers = sample.column.numbers
    return bool(np.nanmin(numbers, initial=2) <= 1 and np.nanmax(numbers, initial=0) <= len(numbers))
