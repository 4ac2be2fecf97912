"""The edit that mends one row, and the fixes that are made of such edits."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any

from ..model.arrays import Array
from ..model.fix import AssignId, Edit, SetValues
from ..model.language import tr
from ..model.wording import shown

EditForRow = Callable[[int], "Edit | None"]


class LateEdits(Sequence[Edit]):
    """The edits for a whole field, made only when they are wanted: most runs never apply them."""

    def __init__(self, rows: Array, remedy: EditForRow) -> None:
        self._rows = rows
        self._remedy = remedy

    def _made(self) -> Iterator[Edit]:
        return filter(None, map(self._remedy, map(int, self._rows)))

    @cached_property
    def _edits(self) -> tuple[Edit, ...]:
        return tuple(self._made())

    def __bool__(self) -> bool:
        return any(self._made())

    def __len__(self) -> int:
        return len(self._edits)

    def __getitem__(self, index: Any) -> Any:
        return self._edits[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._edits == tuple(other)

    def __hash__(self) -> int:
        return hash(self._edits)


def fix_title(edit: Edit) -> str:
    if isinstance(edit, AssignId):
        return tr("Give it a new ID")
    if not isinstance(edit, SetValues):
        return tr("Add the missing row")
    steps = [
        (tr("Clear {field}") if value is None else tr("Set {field} to “{value}”")).format(
            field=name, value=shown(value)
        )
        for name, value in edit.values.items()
    ]
    return "; ".join(steps)
