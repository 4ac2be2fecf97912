"""Measures a whole process, from its start to its exit."""

from __future__ import annotations

import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

TOOLS = Path(__file__).resolve().parents[1]
PYTHON = TOOLS / "python"

Command = Sequence[object]


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_mb: float


def algorithm_command(algorithm: str, **parameters: object) -> Command:
    arguments = [f"{name}={value}" for name, value in parameters.items()]
    return [TOOLS / "qgis-process", "run", f"ng911:{algorithm}", "--", *arguments]


def measure(command: Command) -> Cost:
    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            sys.exit(f"{log.read()}\nThis command failed: {' '.join(map(str, command))}")
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def compare(commands: Mapping[str, Command], repeats: int, before: Callable[[], object] = lambda: None) -> list[Cost]:
    """Prints and returns each command's median. They take turns, so that other load weighs on all alike."""
    runs: dict[str, list[Cost]] = {name: [] for name in commands}
    for _ in range(repeats):
        before()
        for name, command in commands.items():
            runs[name].append(measure(command))
    medians = [Cost(*map(median, zip(*costs))) for costs in runs.values()]
    for (name, costs), cost in zip(runs.items(), medians):
        spread = f"{min(costs).seconds:.1f} to {max(costs).seconds:.1f}"
        print(f"  {name:<14}{cost.seconds:6.1f} s ({spread}), CPU {cost.cpu_seconds:.1f} s, peak {cost.peak_mb:.0f} MB")
    return medians


def ratio(first: Cost, second: Cost) -> str:
    return f"{first.seconds / second.seconds:.2f} (CPU {first.cpu_seconds / second.cpu_seconds:.2f})"


def machine() -> str:
    return f"{platform.machine()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}"
