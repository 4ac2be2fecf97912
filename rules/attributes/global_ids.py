"""Esri's GlobalID, which QGIS copies along with a feature."""

from __future__ import annotations

from uuid import NAMESPACE_OID, uuid5

import numpy as np

from ...addressing.identity import descriptions
from ...model.derived import derived
from ...model.layer import Layer
from ...model.vocabulary import Meaning
from ...standards.conventions.records import GUID

_NO_GUID = "00000000-0000-0000-0000-000000000000"


def global_id_field(layer: Layer) -> str | None:
    """None too where it is the layer's ID, which is checked as such."""
    field = layer.table.field_named("GlobalID")
    return field.name if field and field.name != layer.field_name(Meaning.ID) else None


def _repeated_global_ids(layer: Layer) -> frozenset[str]:
    """Empty where most values repeat: the field then came from a join, and identifies something else."""
    name = global_id_field(layer)
    if not name:
        return frozenset()
    column = layer.table.columns[name]
    uses = np.bincount(column.codes, minlength=1)[1:]
    repeated = column.distinct[np.flatnonzero(uses > 1) + 1].tolist()
    if len(repeated) > max(1, np.count_nonzero(uses) / 2):
        return frozenset()
    return frozenset(one for one in repeated if isinstance(one, str) and GUID.search(one) and _NO_GUID not in one)


@derived
def holders_of_global_ids(layer: Layer) -> list[list[int]]:
    """The rows that share each repeated value."""
    repeated = _repeated_global_ids(layer)
    groups: dict[str, list[int]] = {}
    if repeated:
        column = layer.table.columns[global_id_field(layer) or ""]
        for row in np.flatnonzero(column.is_among(repeated)).tolist():
            groups.setdefault(column[row], []).append(row)
    return list(groups.values())


def fids_sharing_a_global_id(layer: Layer) -> frozenset[int]:
    return frozenset(int(layer.table.fids[row]) for rows in holders_of_global_ids(layer) for row in rows)


def new_global_id(layer: Layer, row: int, rank: int) -> str:
    """Written like the old one. It is made from the feature, so that each check offers the same fix."""
    old = layer.table.columns[global_id_field(layer) or ""][row]
    new = str(uuid5(NAMESPACE_OID, f"{old} {rank} {descriptions(layer, np.array([row]))[0]}"))
    return GUID.sub(new if old.islower() else new.upper(), old, count=1)
