"""Known faults, one for each rule that a NENA 2 data set can break."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..county import County, PlantedFault
from . import addresses, attributes, boundaries, extracts, ranges, topology  # noqa: F401 (each registers its faults)
from .sites import PLANTERS, Sites

FAULT_CODES = tuple(PLANTERS)


def plant_faults(county: County, codes: Iterable[str], rng: np.random.Generator) -> list[PlantedFault]:
    wanted = {codes} if isinstance(codes, str) else set(codes)
    unknown = wanted - set(FAULT_CODES)
    if unknown:
        raise ValueError(f"No fault can be planted for {', '.join(sorted(unknown))}. See FAULT_CODES.")
    sites = Sites(county, rng)
    planted = []
    for code, (planter, also) in PLANTERS.items():
        if code in wanted:
            layer, row, description = planter(sites)
            feature_id = None if row is None else county.tables[layer]["NGUID"][row]
            planted.append(PlantedFault(code, layer, feature_id, description, also))
    return planted
