"""QGIS's own algorithms, chained in one process, beside `validate` with only the rules for the same checks."""

from __future__ import annotations

import json

from ..county import County
from ..timing import PYTHON, compare, ratio
from .validate import check_outcome, command


def run(county: County, repeats: int) -> None:
    log = county.dataset.with_name("chain.json")
    [chain] = compare({"QGIS chain": [PYTHON, "-m", "benchmark.qgis_chain", county.dataset, log]}, repeats)
    steps = json.loads(log.read_text(encoding="utf-8"))
    for name, seconds, rows, rules in steps:
        print(f"    {name:<22}{seconds:6.1f} s, {rows:>7,} rows; stands for {rules}")
    same_checks = command(county, RULES=",".join(rules for *_, rules in steps))
    [ours] = compare({"validate": same_checks}, repeats, county.clear_outputs)
    check_outcome(county)
    print(f"  times faster: {ratio(chain, ours)}")
