"""A seeded, made-up county in the NENA-STA-006.2a schema: clean, or with known faults planted.

It imports nothing from the plugin, so it is an independent witness to what the checks find.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from .county import County, CountyFiles, PlantedFault, clean_county
from .faults import FAULT_CODES, plant_faults
from .faults.wear import wear_out

__all__ = ["FAULT_CODES", "County", "CountyFiles", "PlantedFault", "generate"]


def generate(
    addresses: int = 1500,
    roads: int = 300,
    seed: int = 1,
    faults: bool | Iterable[str] = False,
    fault_rate: float = 0.0,
) -> County:
    """Make a county with exactly that many address points and road segments, plus the few that faults add.

    `faults` plants one fault for each rule in FAULT_CODES, or for the given ones, each on a street of its own.
    `fault_rate` instead spoils that share of the points and roads, at random.
    """
    if faults and fault_rate:
        raise ValueError("Choose planted faults or a fault rate, not both.")
    if not 0 <= fault_rate <= 1:
        raise ValueError(f"The fault rate is a share from 0 to 1, not {fault_rate}.")
    rng = np.random.default_rng(seed)
    county = clean_county(addresses, roads, rng)
    if faults:
        county.faults = plant_faults(county, FAULT_CODES if faults is True else faults, rng)
    if fault_rate:
        county.faults = wear_out(county, fault_rate, rng)
    return county
