"""What became of an identifier between two versions, and the edits that give features their own IDs back."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import cached_property

import numpy as np

from ...model.arrays import Array, mask_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.errors import InputError
from ...model.fix import AssignId, Edit, SetValues
from ...model.settings import Setting
from ...model.storing import stored_value
from ...model.vocabulary import Meaning
from ..attributes.habits import HABIT_FEATURES, HABIT_PERCENT
from .pairing import Pairing, shared_ids

MANY_CHANGED = Setting(
    "regenerated_features", 500, "So many changed IDs in a layer are a single finding, whatever their share."
)


class IdHistory:
    """One identifier field. Masks are by our rows, in scope or not."""

    def __init__(self, data: Dataset, pairing: Pairing, field: str, earlier_field: str) -> None:
        self.pairing, self.field, self.earlier_field = pairing, field, earlier_field
        self.now, self.before = pairing.ours.table.columns[field], pairing.theirs.table.columns[earlier_field]
        self._ours, theirs = shared_ids(self.now, self.before)
        size = int(max(self._ours.max(initial=0), theirs.max(initial=0))) + 1
        holders = np.bincount(theirs, minlength=size)
        holders[0] = 0
        self._own = np.append(theirs, 0)[pairing.partner]  # the ID that each feature had
        has_kept = self._ours == self._own
        # An ID that two features shared had to change, and one that was copied is `id.duplicate`'s.
        had_one = holders[self._own] == 1
        self.changed = had_one & ~has_kept
        self.reused = (holders[self._ours] == 1) & ~mask_of(self._ours[has_kept], size)[self._ours]
        owners = np.full(size, -1, np.int64)
        owners[theirs] = np.arange(len(theirs), dtype=np.int64)
        self.earlier_owner = owners[self._ours]
        self.in_both = int((mask_of(self._ours, size) & (holders > 0)).sum())
        self.compared, self.changed_count = int(had_one.sum()), int(self.changed.sum())
        is_most = 100 * self.changed_count > data.setting(HABIT_PERCENT) * self.compared
        is_habit = is_most and self.changed_count >= data.setting(HABIT_FEATURES)
        self.is_regenerated = is_habit or self.changed_count >= data.setting(MANY_CHANGED)

    def earlier_id(self, row: int) -> str:
        return str(self.before.text[self.pairing.partner[row]])

    def can_restore(self, row: int) -> bool:
        """Not an ID in another standard's form, or one that the field cannot hold."""
        if not self.changed[row]:
            return False
        layer, text = self.pairing.ours, self.earlier_id(row)
        try:
            stored_value(next(one for one in layer.table.fields if one.name == self.field), text)
        except InputError:
            return False
        fits = re.compile(layer.spec.id_pattern or ".*").fullmatch
        return bool(fits(text) or not fits(self.now.text[row] or ""))

    def edit(self, row: int) -> Edit | None:
        """This feature's own step. Alone, it may give it an ID that another still has."""
        ref = self.pairing.ours.ref(row)
        if self.can_restore(row):
            return SetValues(ref, {self.field: self.earlier_id(row)})
        return AssignId(ref) if self.reused[row] else None

    def edits(self, row: int) -> tuple[Edit, ...]:
        """The step of this feature, and of every other that is in its way."""
        edits: dict[int, Edit | None] = {}
        waiting = [row]
        while waiting:
            row = waiting.pop()
            if row not in edits:
                edits[row] = self.edit(row)
                waiting += self._usurpers[self._own[row]] if isinstance(edits[row], SetValues) else []
        return tuple(filter(None, edits.values()))

    @cached_property
    def _usurpers(self) -> dict[int, list[int]]:
        rows = defaultdict(list)
        for row in np.flatnonzero(self.reused).tolist():
            rows[int(self._ours[row])].append(row)
        return rows

    @property
    def affected(self) -> Array:
        return np.flatnonzero(self.changed | self.reused)


@derived
def id_history(pairing: Pairing, data: Dataset) -> IdHistory | None:
    """Of the ID field, if both versions have one."""
    field, earlier_field = (layer.field_name(Meaning.ID) for layer in (pairing.ours, pairing.theirs))
    return IdHistory(data, pairing, field, earlier_field) if field and earlier_field else None
