"""The zone fields of the pieces of a road that is split at a boundary."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np

from ...addressing.zoning.side_zones import zones_beside_stretches
from ...addressing.zoning.zone_maps import ZoneMap
from ...addressing.zoning.zone_values import values_for
from ...model.dataset import Dataset
from ...model.vocabulary import Role, Side


def piece_zones(data: Dataset, row: int, cuts: Sequence[float], maps: Sequence[ZoneMap]) -> dict[str, list[Any]]:
    """Each field's values, by piece. A blank stays, and so does a value that fits no piece."""
    roads, values = data[Role.ROADS], {}
    for zones, side in product(maps, Side):
        name, text = roads.field_name(zones.meaning, side), roads.text(zones.meaning, side).take(np.array([row]))
        if not name or not text[0]:
            continue
        stored, claimed = roads.table.columns[name][row], zones.codes_of(text)[0]
        found = zones_beside_stretches(data, zones, row, side, cuts)
        if name == roads.field_name(zones.meaning, side.opposite):  # it changes only where both sides agree
            across = zones_beside_stretches(data, zones, row, side.opposite, cuts)
            found = [code if code == other else claimed for code, other in zip(found, across)]
        if claimed in found:
            known = values_for(roads.whole, zones, side)
            values[name] = [stored if code == claimed else known.get(code, stored) for code in found]
    return values
