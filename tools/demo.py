"""Validates the sample county as a user would, and prints the verdict and the report's path."""

from __future__ import annotations

import json
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
OUTPUT = ROOT / "build" / "demo"
PARAMETERS = {
    "DATASET": ROOT / "sample" / "county.gpkg",
    "MSAG": ROOT / "sample" / "msag.csv",
    "ALI": ROOT / "sample" / "ali.csv",
    "REPORT": OUTPUT / "report.html",
    "WORKBOOK": OUTPUT / "findings.xlsx",
    "SUMMARY": OUTPUT / "summary.json",
}


def validate() -> None:
    OUTPUT.mkdir(parents=True, exist_ok=True)
    arguments = [f"{name}={path}" for name, path in PARAMETERS.items()]
    command = [str(ROOT / "tools" / "qgis-process"), "run", "ng911:validate", "--", *arguments]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        sys.exit(f"{run.stdout}{run.stderr}\nThe validation could not run.")


def main() -> None:
    print("Validating the sample county, a made-up place with faults planted in it.", flush=True)
    validate()
    summary = json.loads(PARAMETERS["SUMMARY"].read_text(encoding="utf-8"))
    verdict = "PASSED" if summary["passed"] else "FAILED"
    counts = "errors: {error}, warnings: {warning}, notices: {notice}".format(**summary["counts"])
    print(f"Verdict:  {verdict} against {summary['profile']} ({counts})")
    print(f"Report:   {PARAMETERS['REPORT']}")
    print(f"Workbook: {PARAMETERS['WORKBOOK']}")
    crashed = [code for code, rule in summary["rules"].items() if rule["status"] == "crashed"]
    if crashed:
        sys.exit(f"These rules crashed: {', '.join(crashed)}")


if __name__ == "__main__":
    main()
