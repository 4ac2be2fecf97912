"""The whole `validate` process with its outputs, beside a PyQGIS loop over the same features."""

from __future__ import annotations

import json
import shutil
import sys
from collections import Counter

from ..county import County
from ..timing import PYTHON, algorithm_command, compare


def run(county: County, repeats: int, **more_inputs: object) -> None:
    names = {"FINDINGS": "findings.gpkg", "REPORT": "report.html", "SUMMARY": "summary.json"}
    outputs = {output: county.outputs / name for output, name in names.items()}
    commands = {
        "PyQGIS loop": [PYTHON, "-m", "benchmark.pyqgis_loop", county.dataset],
        "validate": algorithm_command("validate", DATASET=county.dataset, **more_inputs, **outputs),
    }
    loop, validate = compare(commands, repeats, lambda: shutil.rmtree(county.outputs, ignore_errors=True))
    summary = json.loads(outputs["SUMMARY"].read_text(encoding="utf-8"))
    statuses = Counter(rule["status"] for rule in summary["rules"].values())
    ran, findings = statuses["passed"] + statuses["failed"], sum(summary["counts"].values())
    print(f"  {ran} rules ran and {statuses['skipped']} were skipped; {findings:,} findings")
    if statuses["crashed"]:
        sys.exit(f"{statuses['crashed']} rules crashed, so the time means nothing: see {outputs['REPORT']}")
    print(f"  ratio {validate.seconds / loop.seconds:.2f} (CPU {validate.cpu_seconds / loop.cpu_seconds:.2f})")
