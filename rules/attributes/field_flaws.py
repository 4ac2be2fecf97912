"""Runs a check of values over every field, leaving out the rows that a rule with a fuller fix reports."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ...addressing.sides import is_no
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Edit
from ...model.layer import Layer
from ...model.vocabulary import Meaning, Severity
from .field_values import FieldValues
from .habits import Flaw, is_on, report
from .joined_fields import joined_fields
from .layer_fields import fields_of
from .obligations import needs_value
from .positions import stored_positions


@dataclass(frozen=True, eq=False)
class CheckedField:
    data: Dataset
    layer: Layer
    values: FieldValues

    def flaw(
        self,
        codes: Collection[int],
        describe: Callable[[int], str],
        change: Callable[[int], dict[str, object] | None] | None = None,
        safe: bool = False,
        kind: str = "",
        severity: Severity | None = None,
        cause: str = "",
    ) -> Flaw:
        """The rows that have those values. `describe` and `change` are given a value's code.

        One `cause` covers the layer's rows, in any field. Without it, the rows that hold one value share a cause.
        """
        values = self.values

        def remedy(row: int) -> Edit | None:
            changed = change(values.code(row)) if change else None
            return self.layer.set_values(row, changed) if changed else None

        def same_value(row: int) -> str:
            field = values.spec.meaning or values.name.casefold()  # the left and the right side together
            return f"value {self.layer.key} {field} {values.meant[values.code(row)]}"

        rows = values.rows(codes)
        among = 0
        if len(rows):
            rows = rows[~(self._reported_elsewhere() | self._is_neighbors())[rows]]
            among = values.filled_count + int(np.count_nonzero(values.missing[rows]))
        return Flaw(
            values.name,
            rows,
            among,
            lambda row: describe(values.code(row)),
            remedy if change else None,
            safe,
            kind,
            severity=severity,
            cause=f"{cause} {self.layer.key}" if cause else same_value,
        )

    def to_right_value(self, code: int) -> dict[str, object]:
        return {self.values.name: self.values.right[code] or None}

    def _is_neighbors(self) -> Array:
        """By row. A side that is not authoritative holds whatever the neighbor's data needs."""
        spec = self.values.spec
        if spec.side is None or spec.meaning is Meaning.AUTHORITATIVE:
            return np.zeros(len(self.layer), bool)
        return self.layer.text(Meaning.AUTHORITATIVE, spec.side).test(is_no)

    def _reported_elsewhere(self) -> Array:
        data, layer, name = self.data, self.layer, self.values.name
        reported = np.zeros(len(layer), bool)
        if is_on(data, layer, "attribute.required"):
            reported |= self.values.missing & needs_value(layer, self.values.spec)
        if is_on(data, layer, "attribute.full-name"):
            for joined in joined_fields(data, layer):
                if joined.whole.name == name and not joined.whole.norm.is_guessed:
                    reported[joined.disagreeing] = True
        if is_on(data, layer, "attribute.coordinates"):
            for position in stored_positions(data, layer):
                if name in position.names:
                    reported[position.astray] = True
        return reported


def report_fields(data: Dataset, check: Callable[[CheckedField], Iterable[Flaw]]) -> Iterator[Fault]:
    def survey(data: Dataset, layer: Layer) -> Iterator[Flaw]:
        for values in fields_of(data, layer):
            yield from (flaw for flaw in check(CheckedField(data, layer, values)) if len(flaw.rows))

    return report(data, survey, check)
