"""Listing, filtering and regrouping 100,000 findings in the dock's own list."""

from __future__ import annotations

import subprocess

from ..county import County
from ..timing import PYTHON


def run(county: County, repeats: int) -> None:
    subprocess.run([PYTHON, "-m", "benchmark.dock_listing", str(repeats)], check=True)
