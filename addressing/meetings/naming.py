"""How the network's findings name their roads."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...model.layer import Layer
from ..identity import descriptions, identities
from ..streets import road_name


def road_names(roads: Layer, rows: Iterable[int]) -> str:
    return ", ".join(sorted({road_name(roads, row) for row in rows}))


def by_identity(roads: Layer, rows: Iterable[int]) -> list[int]:
    """Each row once, in an order that the file's order does not change."""
    unique = np.array(list(set(rows)), np.intp)
    if len(unique) < 2:
        return list(unique.tolist())
    names = identities(roads, unique)
    details = names if len(set(names)) == len(names) else descriptions(roads, unique)
    return [row for _, _, row in sorted(zip(names, details, unique.tolist()))]
