"""Which features a check covers."""

from __future__ import annotations

import numpy as np

from .arrays import Array
from .dates import is_no_date, moments
from .layer import Binding
from .vocabulary import Meaning


def in_scope(binding: Binding, now: np.datetime64) -> Array:
    """What is submitted, less the successors: they take effect later, just as another feature expires.

    The two are never in force together, so checking both would report each as a copy of the other.
    """
    submitted = is_submitted(binding, now)
    effective = stamps(binding, Meaning.EFFECTIVE)
    waiting = np.flatnonzero(submitted & (effective > now))
    if len(waiting):
        expires = stamps(binding, Meaning.EXPIRES)
        submitted[waiting] = ~np.isin(effective[waiting], expires[submitted & ~(effective >= expires)])
    return submitted


def is_submitted(binding: Binding, now: np.datetime64) -> Array:
    """Leaves out what the profile excludes, and what has expired."""
    table = binding.table
    excluded = np.zeros(len(table), bool)
    for condition in binding.spec.out_of_scope:
        excluded |= binding.holds(condition, table)
    expires = stamps(binding, Meaning.EXPIRES)
    # Expiring before taking effect is a mistake in the dates, which must not hide the feature from the checks.
    expired = (expires <= now) & ~is_no_date(expires) & ~(expires < stamps(binding, Meaning.EFFECTIVE))
    if binding.spec.equal_dates_never_expire:
        expired &= ~has_equal_dates(binding)
    return np.asarray(~(excluded | expired))


def has_equal_dates(binding: Binding) -> Array:
    """Which features expire at the very moment when they take effect."""
    return np.asarray(stamps(binding, Meaning.EXPIRES) == stamps(binding, Meaning.EFFECTIVE))


def stamps(binding: Binding, meaning: Meaning) -> Array:
    spec = binding.spec.field(meaning)
    name = binding.names.get(spec.name) if spec else None
    return moments(binding.table.columns[name]) if name else np.full(len(binding.table), np.datetime64("NaT", "ms"))
