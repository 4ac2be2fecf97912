"""How long the dock takes to show a finding, and to try its fixes."""

from __future__ import annotations

import subprocess

from ..county import County
from ..timing import PYTHON


def run(county: County, repeats: int) -> None:
    subprocess.run([str(PYTHON), "-m", "benchmark.showing_findings", str(county.dataset)], check=True)
