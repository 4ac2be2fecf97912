"""How long the dock takes to bring its findings up to date after each kind of edit."""

from __future__ import annotations

import subprocess

from ..county import County
from ..timing import PYTHON


def run(county: County, repeats: int) -> None:
    command = [str(PYTHON), "-m", "benchmark.live_updates", str(repeats), str(county.dataset)]
    for title, files in (("the map alone", []), ("with the MSAG and the ALI", [county.msag, county.ali])):
        print(f"  {title}", flush=True)
        subprocess.run([*command, *map(str, files)], check=True)
