"""The whole `validate` process with all rules and three outputs, beside a PyQGIS loop over the same features."""

from __future__ import annotations

import json
import sys
from collections import Counter

from ..county import County
from ..timing import PYTHON, Command, algorithm_command, compare, ratio

_OUTPUTS = {"FINDINGS": "findings.gpkg", "REPORT": "report.html", "SUMMARY": "summary.json"}


def run(county: County, repeats: int, **more_inputs: object) -> None:
    commands = {
        "PyQGIS loop": [PYTHON, "-m", "benchmark.pyqgis_loop", county.dataset],
        "validate": command(county, **more_inputs),
    }
    loop, validate = compare(commands, repeats, county.clear_outputs)
    check_outcome(county)
    print(f"  ratio {ratio(validate, loop)}")


def command(county: County, **more_inputs: object) -> Command:
    outputs = {output: county.outputs / name for output, name in _OUTPUTS.items()}
    return algorithm_command("validate", DATASET=county.dataset, **more_inputs, **outputs)


def check_outcome(county: County) -> None:
    """Prints what the last run did, and stops if a rule crashed."""
    summary = json.loads((county.outputs / _OUTPUTS["SUMMARY"]).read_text(encoding="utf-8"))
    statuses = Counter(rule["status"] for rule in summary["rules"].values())
    ran, findings = statuses["passed"] + statuses["failed"], sum(summary["counts"].values())
    print(f"  {ran} rules ran and {statuses['skipped']} were skipped; {findings:,} findings")
    if statuses["crashed"]:
        report = county.outputs / _OUTPUTS["REPORT"]
        sys.exit(f"{statuses['crashed']} rules crashed, so the time means nothing: see {report}")
