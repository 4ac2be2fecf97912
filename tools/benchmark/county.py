"""The generated county, kept under build/ until the generator changes."""

from __future__ import annotations

import hashlib
import shutil
from pathlib import Path
from typing import NamedTuple

from .timing import PYTHON, TOOLS, measure

CACHE = TOOLS.parent / "build" / "benchmark"


class County(NamedTuple):
    dataset: Path
    msag: Path
    ali: Path
    outputs: Path  # a folder for a scenario's files
    addresses: int
    roads: int
    fault_rate: float

    def clear_outputs(self) -> None:
        shutil.rmtree(self.outputs, ignore_errors=True)


def cached_county(addresses: int, roads: int, fault_rate: float, file_format: str) -> County:
    folder = CACHE / f"{addresses}-{roads}-{fault_rate:g}-{file_format}"
    generator = hashlib.sha256(b"".join(map(Path.read_bytes, sorted((TOOLS / "sample_county").rglob("*.py")))))
    stamp = folder / "generator.sha256"
    if not stamp.exists() or stamp.read_text() != generator.hexdigest():
        print(f"Generating the county in {folder}", flush=True)
        # In a process of its own, because a child's peak memory starts from its parent's.
        sizes = [f"--addresses={addresses}", f"--roads={roads}", f"--fault-rate={fault_rate}"]
        measure([PYTHON, "-m", "sample_county", folder, *sizes, f"--format={file_format}"])
        stamp.write_text(generator.hexdigest())
    dataset, msag, ali, outputs = (
        folder / name for name in (f"county.{file_format}", "msag.csv", "ali.csv", "outputs")
    )
    return County(dataset, msag, ali, outputs, addresses, roads, fault_rate)
