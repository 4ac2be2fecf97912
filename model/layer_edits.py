"""A layer before and after an edit. What was worked out for the rows that stay the same is kept."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from functools import cached_property

import numpy as np

from .arrays import Array
from .derived import carry_over
from .layer import Layer
from .scope import in_scope
from .table import Table
from .table_edits import Patch, with_rows
from .vocabulary import Meaning, Side


class LayerEdit:
    """`rows` are those of the edited features, given by `fids`, that still exist."""

    def __init__(self, before: Layer, fids: Collection[int], rows: Table, now: np.datetime64) -> None:
        self.before = before
        binding = replace(before.binding, table=with_rows(before.binding.table, rows, fids))
        table, kept = binding.table, in_scope(binding, now)
        # A feature's expiry date also decides whether its successor is in scope.
        is_all = not before.out_of_scope and kept.all()
        rescoped = [] if is_all else np.setxor1d(before.table.fids, table.fids[kept], assume_unique=True).tolist()
        self.fids = frozenset((*fids, *rescoped))
        changed = table.take(np.flatnonzero(kept & np.isin(table.fids, list(self.fids))))
        self.changed = Layer(before.key, binding, changed, before.crs, before.plane)  # as they are now, if in scope
        self.patch = Patch(before.table.fids, changed.fids, self.fids)
        in_order = is_all and np.array_equal(table.fids, self.patch.applied(before.table.fids, changed.fids))
        self.after = replace(self.changed, table=table if in_order else self.patch.table(before.table, changed))
        self._carry_placement()
        carry_over(before, self.after, self)

    @cached_property
    def versions(self) -> list[tuple[Layer, Array]]:
        """The edited rows that were in scope, and those that are."""
        return [(one, np.flatnonzero(np.isin(one.table.fids, list(self.fids)))) for one in (self.before, self.after)]

    @property
    def keeps_features(self) -> bool:
        """All of the edited features were in scope, and still are."""
        return self.patch.keeps_rows and len(self.changed) == len(self.fids)

    @property
    def changes_shapes(self) -> bool:
        return not self.keeps_features or self.after.table.shapes is not self.before.table.shapes

    def changes(self, *meanings: Meaning) -> bool:
        """Whether a field with one of those meanings is not as it was."""
        names = filter(None, (self.before.field_name(meaning, side) for meaning in meanings for side in Side))
        old, new = self.before.table.columns, self.after.table.columns
        return not self.keeps_features or any(old[name] is not new[name] for name in names)

    def _carry_placement(self) -> None:
        if self.patch.keeps_rows and self.after.table.shapes is self.before.table.shapes:
            vars(self.after)["placed"] = self.before.placed
        else:
            self.patch.carry(self.before.placed.BY_ROW, self.before.placed, self.changed.placed, self.after.placed)
