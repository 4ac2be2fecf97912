"""Write a sample county from the command line."""

from __future__ import annotations

import argparse
from pathlib import Path

from . import generate
from .county import FORMATS

SHIPPED_FOLDER = Path(__file__).resolve().parents[2] / "sample"


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="sample_county", description="Write a made-up county, its MSAG and its ALI.")
    target = parser.add_mutually_exclusive_group(required=True)
    target.add_argument("folder", nargs="?", type=Path, help="where to write the files")
    target.add_argument("--shipped", action="store_true", help="rewrite the plugin's own sample, with every fault")
    parser.add_argument("--addresses", type=int, default=1500, help="address points (default: %(default)s)")
    parser.add_argument("--roads", type=int, default=300, help="road segments (default: %(default)s)")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--format", choices=FORMATS, default="gpkg")
    spoiling = parser.add_mutually_exclusive_group()
    spoiling.add_argument("--faults", action="store_true", help="plant one fault for each rule, and list them")
    spoiling.add_argument("--fault-rate", type=float, default=0.0, help="spoil this share of the features, as 0.05")
    options = parser.parse_args(arguments)

    try:
        if options.shipped:
            county = generate(faults=True)
            files = county.write(SHIPPED_FOLDER)
        else:
            county = generate(options.addresses, options.roads, options.seed, options.faults, options.fault_rate)
            files = county.write(options.folder, options.format)
    except (ValueError, OSError) as error:
        parser.error(str(error))
    if options.faults:
        for fault in county.faults:
            print(f"{fault.rule}: {fault.description}")
    print(*files, sep="\n")


if __name__ == "__main__":
    main()
