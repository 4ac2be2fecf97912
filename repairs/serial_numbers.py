"""Fields that number a layer's features beside its ID, such as OBJECTID. A copy needs a number of its own."""

from __future__ import annotations

import numpy as np

from ..model.derived import derived
from ..model.layer import Layer
from ..model.vocabulary import FieldType

_FEWEST_FEATURES = 20  # fewer can all differ by chance
_DISTINCT_SHARE = 0.99


@derived
def next_serial_numbers(layer: Layer) -> dict[str, int]:
    """By field, the first number after those in use."""
    table, meant = layer.binding.table, {name for spec, name, _ in layer.fields() if spec.meaning}
    found = {}
    for field in table.fields if len(table) >= _FEWEST_FEATURES else ():
        if field.type is FieldType.INTEGER and field.name not in meant and field.name.casefold().endswith("id"):
            column = table.columns[field.name]
            if np.count_nonzero(np.bincount(column.codes)[1:]) >= _DISTINCT_SHARE * len(table):
                found[field.name] = int(max(column.values[1:])) + 1
    return found
