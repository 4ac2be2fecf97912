"""`validate` beside the PyQGIS loop, both on the county as a file geodatabase."""

from __future__ import annotations

from ..county import County, cached_county
from . import validate


def run(county: County, repeats: int) -> None:
    validate.run(cached_county(county.addresses, county.roads, county.fault_rate, "gdb"), repeats)
