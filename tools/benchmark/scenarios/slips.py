"""How many seeded slips on sound streets `applyfixes LEVEL=review` restores, and how many it makes wrong."""

from __future__ import annotations

import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.errors import InputError
from ng911_qa.model.table import Table
from ng911_qa.model.vocabulary import RANGE_ENDS, Role

from ..county import County
from ..slips.judging import OUTCOMES
from ..slips.making import SLIPS, Slip
from ..slips.rounds import RULES, play
from ..timing import algorithm_command, measure


def run(county: County, repeats: int) -> None:
    run_on(county.dataset, repeats)


def run_on(path: Path, repeats: int, first_seed: int = 0) -> None:
    """Each repeat has a seed of its own."""
    try:
        data = load_dataset(Inputs(dataset=str(path)))
    except InputError as error:
        sys.exit(str(error))
    if Role.ROADS not in data or not all(map(data[Role.ROADS].has, RANGE_ENDS)):
        sys.exit(f"{path} has no roads with address ranges.")
    for with_points in (True, False) if Role.ADDRESSES in data else (False,):
        seeds = range(first_seed, first_seed + repeats)
        print(f"\n  {path.name}, {'with' if with_points else 'without'} points")
        print(table([one for seed in seeds for one in play(data, seed, with_points, _fixed)]), flush=True)


def _fixed(data: Dataset) -> Dataset:
    with tempfile.TemporaryDirectory() as folder:
        spoiled, fixed = f"{folder}/spoiled.gpkg", f"{folder}/fixed.gpkg"
        # Roads are compared by fid, and a table that has the fid 0 would be numbered anew.
        write_tables(spoiled, [_with_fids_moved(layer.binding.table, 1) for layer in data.layers], keep_fids=True)
        measure(algorithm_command("applyfixes", DATASET=spoiled, LEVEL="review", RULES=RULES, OUTPUT=fixed))
        copy = load_dataset(Inputs(dataset=fixed))
    roads = copy[Role.ROADS]
    return copy.with_bindings({roads.key: replace(roads.binding, table=_with_fids_moved(roads.binding.table, -1))})


def _with_fids_moved(source: Table, step: int) -> Table:
    return replace(source, fids=source.fids + step)


def table(outcomes: Sequence[tuple[Slip, str]]) -> str:
    if not outcomes:
        return "  Too few streets are sound."
    counts = Counter((slip.kind, outcome) for slip, outcome in outcomes)
    shares = [sum(counts[kind, outcome] for kind in SLIPS) / len(outcomes) for outcome in OUTCOMES]
    rows = [
        ("", OUTCOMES),
        *((kind, [counts[kind, outcome] for outcome in OUTCOMES]) for kind in SLIPS),
        (f"all {len(outcomes)}", [f"{share:.1%}" for share in shares]),
    ]
    return "\n".join(f"  {name:<32}" + "".join(f"{cell:>15}" for cell in cells) for name, cells in rows if any(cells))
