"""Run with `make replay ARGS="--only cambridge --no-fixes"`."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from .check_comparison import compare_checks
from .data_sets import DEFAULT_PLACES, LABELS_FILE, ROOT, SHARED_DATA, DataSet, ReplayError, find_data_sets
from .fix_comparison import compare_fixes
from .labels import Label, ids_with_judged_fixes, read_labels, report_scores
from .report import Report
from .versions import RELEASE, Record, Task, Version

BUILD = ROOT / "build" / "replay"
DEFAULT_LABELS = SHARED_DATA / "agencies" / LABELS_FILE

Records = dict[tuple[str, str], Record]  # by the data set's name and the kind of task


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="replay", description="Compare this checkout with a commit, on real data.")
    add = parser.add_argument
    add("places", nargs="*", type=Path, help="data sets, or folders of them (default: Cambridge and the agencies)")
    add("--only", type=_names, default=[], metavar="NAMES", help="data sets by the start of their names, with commas")
    add("--against", default=RELEASE, metavar="COMMIT", help="the other side (default: the release, %(default)s)")
    add("--no-fixes", action="store_true", help="only validate")
    add("--examples", type=int, default=2, metavar="N", help="to print of each difference (default: %(default)s)")
    add("--labels", type=Path, metavar="FILE", help="judged findings (default: the agencies' labels.csv)")
    cache = os.environ.get("NG911_REPLAY_CACHE") or BUILD / "cache"
    add("--cache", type=Path, default=cache, metavar="FOLDER", help="of other commits (default: %(default)s)")
    return parser


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]


def main(arguments: list[str] | None = None) -> None:
    try:
        _replay(_parser().parse_args(arguments))
    except ReplayError as error:
        sys.exit(f"replay: {error}")


def _replay(options: argparse.Namespace) -> None:
    data_sets = find_data_sets(options.places or DEFAULT_PLACES, options.only)
    labels = read_labels(options.labels or DEFAULT_LABELS) if options.labels or DEFAULT_LABELS.exists() else []
    other, checkout = Version.of_commit(options.against, options.cache), Version.of_checkout()
    old, new = (_records(version, data_sets, labels, not options.no_fixes) for version in (other, checkout))
    labeled = [one for one in data_sets if any(label.data_set == one.name for label in labels)]
    release = _records(Version.of_commit(RELEASE, options.cache), labeled, labels, fixes=False) if labeled else {}

    print(f"{other.name} => this checkout. A line that starts with ! is a difference.")
    differences = {}
    for data_set in data_sets:
        name, report = data_set.name, Report(options.examples)
        checks = old[name, "check"], new[name, "check"]
        compare_checks(report, *checks)
        if not options.no_fixes:
            compare_fixes(report, checks[0], old[name, "fixes"], checks[1], new[name, "fixes"])
        if data_set in labeled:
            report_scores(report, [one for one in labels if one.data_set == name], *checks, release[name, "check"])
        print(f"\n== {name}", *report.lines, sep="\n")
        differences[name] = report.differences
    print(f"\n{_conclusion(differences, other.name)}{' (the fixes were not replayed)' if options.no_fixes else ''}")


def _records(version: Version, data_sets: Sequence[DataSet], labels: Sequence[Label], fixes: bool) -> Records:
    tasks = [Task("check", one, ids_with_judged_fixes(labels, one.name)) for one in data_sets]
    tasks += [Task("fixes", one) for one in data_sets if fixes]
    return {(task.data_set.name, task.kind): record for task, record in zip(tasks, version.records(tasks))}


def _conclusion(differences: dict[str, int], other: str) -> str:
    total = sum(differences.values())
    if not total:
        return f"no difference from {other} on {len(differences)} data set{'s' * (len(differences) != 1)}"
    where = ", ".join(f"{name} {count:,}" for name, count in differences.items() if count)
    return f"{total:,} difference{'s' * (total != 1)} from {other}: {where}"


if __name__ == "__main__":
    main()
