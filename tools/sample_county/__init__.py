"""A seeded, made-up county in the NENA-STA-006.2a schema: clean, or with known faults planted.

It imports nothing from the plugin, so it is an independent witness to what the checks find.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from .county import County, CountyFiles, PlantedFault, clean_county

__all__ = ["County", "CountyFiles", "PlantedFault", "generate"]


def generate(
    addresses: int = 1500,
    roads: int = 300,
    seed: int = 1,
    faults: bool | Iterable[str] = False,
    fault_rate: float = 0.0,
) -> County:
    if faults or fault_rate:
        raise NotImplementedError("Faults cannot be planted yet.")
    return clean_county(addresses, roads, np.random.default_rng(seed))
