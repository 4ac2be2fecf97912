"""Run with `make benchmark ARGS="--fault-rate 0.05"`."""

from __future__ import annotations

import argparse
import os
import pkgutil
import tempfile
from importlib import import_module
from pathlib import Path

from . import scenarios
from .county import cached_county
from .timing import TOOLS, algorithm_command, machine, measure


def main(arguments: list[str] | None = None) -> None:
    names = [module.name for module in pkgutil.iter_modules(scenarios.__path__)]
    parser = argparse.ArgumentParser(prog="benchmark", description="Time the plugin on a generated county.")
    parser.add_argument("--scenario", choices=names, action="append", help="may be repeated (default: validate)")
    parser.add_argument("--addresses", type=int, default=250_000, help="address points (default: %(default)s)")
    parser.add_argument("--roads", type=int, default=50_000, help="road segments (default: %(default)s)")
    parser.add_argument(
        "--fault-rate", type=float, default=0.05, help="share of spoiled features (default: %(default)s)"
    )
    parser.add_argument("--format", choices=["gpkg", "gdb"], default="gpkg")
    parser.add_argument("--repeats", type=int, default=3, help="the median counts (default: %(default)s)")
    parser.add_argument("--dataset", type=Path, action="append", help="for slips: real data in place of the county")
    parser.add_argument("--seed", type=int, default=0, help="for slips on real data (default: %(default)s)")
    options = parser.parse_args(arguments)
    if options.repeats < 1:
        parser.error("--repeats is at least 1")
    if options.dataset:
        if options.scenario != ["slips"]:
            parser.error("--dataset is only for --scenario slips")
        for path in options.dataset:
            import_module(f"{scenarios.__name__}.slips").run_on(path, options.repeats, options.seed)
        return

    _warm_up()
    county = cached_county(options.addresses, options.roads, options.fault_rate, options.format)
    print(f"{options.addresses:,} points, {options.roads:,} roads, {options.format}, {options.fault_rate:.1%} spoiled")
    print(machine())
    for name in options.scenario or ["validate"]:
        scenario = import_module(f"{scenarios.__name__}.{name}")
        print(f"\n{name}: {scenario.__doc__}", flush=True)
        scenario.run(county, options.repeats)


def _warm_up() -> None:
    """Python compiles each module at its first import, which a user waits for only once."""
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    sample = TOOLS.parent / "sample"
    with tempfile.TemporaryDirectory() as folder:
        inputs = {"DATASET": sample / "county.gpkg", "MSAG": sample / "msag.csv", "ALI": sample / "ali.csv"}
        measure(algorithm_command("validate", **inputs, FINDINGS=f"{folder}/f.gpkg", REPORT=f"{folder}/r.html"))


if __name__ == "__main__":
    main()
