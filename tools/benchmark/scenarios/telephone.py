"""`validate` with an MSAG and an ALI extract as well. The loop beside it does not read those two."""

from __future__ import annotations

from ..county import County
from . import validate


def run(county: County, repeats: int) -> None:
    validate.run(county, repeats, MSAG=county.msag, ALI=county.ali)
