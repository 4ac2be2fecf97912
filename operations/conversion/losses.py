"""What a conversion left out, changed or filled in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import auto

import numpy as np

from ...model.arrays import Array
from ...model.column import Column
from ...model.table import Field, Table
from ...model.vocabulary import FieldType, Word
from ...model.wording import without_telephone_numbers

_FIDS_LISTED = 100


class Kind(Word):
    LAYER = auto()  # not written
    FEATURE = auto()  # not written
    FIELD = auto()  # not written
    VALUE = auto()  # not written
    MISSING = auto()  # the target needs it, and nothing gives it
    ILLEGAL = auto()  # written, though the target does not allow it
    CHANGED = auto()
    FILLED = auto()


@dataclass(frozen=True)
class Loss:
    kind: Kind
    layer: str
    message: str
    count: int = 0  # of features
    field: str = ""  # the source's
    target_field: str = ""
    value: str = ""
    fids: Sequence[int] | Array = ()  # the source's


def losses_table(losses: Sequence[Loss]) -> Table:
    ordered = sorted(losses, key=lambda loss: list(Kind).index(loss.kind))
    values: dict[str, Sequence[str | int]] = {
        "kind": [loss.kind.value for loss in ordered],
        "layer": [loss.layer for loss in ordered],
        "field": [loss.field for loss in ordered],
        "to_field": [loss.target_field for loss in ordered],
        "value": [without_telephone_numbers(loss.value, "…") for loss in ordered],
        "features": [loss.count for loss in ordered],
        "message": [without_telephone_numbers(loss.message, "…") for loss in ordered],
        "source_fid": [" ".join(map(str, loss.fids[:_FIDS_LISTED])) for loss in ordered],
    }
    fields = tuple(Field(name, FieldType.INTEGER if name == "features" else FieldType.TEXT) for name in values)
    columns = {name: Column.of(None if one == "" else one for one in column) for name, column in values.items()}
    return Table("losses", fields, columns, np.arange(1, len(ordered) + 1, dtype=np.int64))
