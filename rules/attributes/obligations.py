"""Which features must have a value in a field."""

from __future__ import annotations

import numpy as np

from ...model.arrays import Array
from ...model.layer import Layer
from ...model.profile import FieldSpec, Obligation
from ...model.vocabulary import Meaning


def needs_value(layer: Layer, spec: FieldSpec) -> Array:
    if spec.obligation is Obligation.MANDATORY:
        return np.asarray(~layer.where(spec.waived_when))
    needed = layer.where(spec.required_when)
    number = layer.spec.field(Meaning.NUMBER)
    if number and any(condition.field == number.name and not condition.blank for condition in spec.required_when):
        needed &= layer.column(Meaning.NUMBER).numbers != 0  # 0 only stands in for a number
    return needed
