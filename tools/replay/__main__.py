"""Run with `make replay ARGS="--only cambridge --no-fixes"`."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from .check_comparison import compare_checks
from .data_sets import DEFAULT_PLACES, LABELS_FILE, ROOT, SHARED_DATA, DataSet, ReplayError, find_data_sets
from .fix_comparison import compare_fixes
from .labels import Label, ids_with_judged_fixes, read_labels, report_scores
from .report import Report, failure
from .sampling import CHOICES, Pick, candidates, sample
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
    add = parser.add_argument_group("contact sheet").add_argument
    add("--sheet", type=int, default=0, metavar="N", help="draw a sample of N findings")
    add("--sheet-of", choices=list(CHOICES), default="all", help="changed is came and went (default: %(default)s)")
    add("--sheet-rules", type=_names, default=[], metavar="RULES", help="codes and families, with commas")
    add("--sheet-folder", type=Path, default=BUILD / "sheet", metavar="FOLDER", help="(default: %(default)s)")
    add("--seed", type=int, default=1, help="of the sample (default: %(default)s)")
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
    if options.sheet > 0:
        checks_of = {one.name: (old[one.name, "check"], new[one.name, "check"]) for one in data_sets}
        choice = options.sheet_of, options.sheet_rules
        picks = [pick for name, checks in checks_of.items() for pick in candidates(name, *checks, *choice)]
        pages = _draw(sample(picks, options.sheet, options.seed), data_sets, other, checkout, options.sheet_folder)
        print(f"\nContact sheet of {min(options.sheet, len(picks))} of {len(picks):,} findings:", *pages, sep="\n  ")
    print(f"\n{_conclusion(differences, other.name)}{' (the fixes were not replayed)' if options.no_fixes else ''}")


def _records(version: Version, data_sets: Sequence[DataSet], labels: Sequence[Label], fixes: bool) -> Records:
    tasks = [Task("check", one, ids_with_judged_fixes(labels, one.name)) for one in data_sets]
    tasks += [Task("fixes", one) for one in data_sets if fixes]
    return {(task.data_set.name, task.kind): record for task, record in zip(tasks, version.records(tasks))}


def _draw(
    picks: Sequence[Pick], data_sets: Sequence[DataSet], other: Version, checkout: Version, folder: Path
) -> list[Path]:
    """A finding that went is drawn by the version that has it."""
    from .sheet import write_sheet

    scenes: dict[tuple[str, str], Record] = {}
    for version, went in ((replace(other, cache=None), True), (checkout, False)):
        own = [pick for pick in picks if (pick.fate == "went") == went]
        tasks = [
            Task("scenes", one, [pick.finding["id"] for pick in own if pick.data_set == one.name]) for one in data_sets
        ]
        tasks = [task for task in tasks if task.finding_ids]
        for task, record in zip(tasks, version.records(tasks)):
            trouble = {"trouble": f"It could not be drawn. {failure(record)}"}
            scenes |= {
                (task.data_set.name, key): record.get("scenes", {}).get(key, trouble) for key in task.finding_ids
            }
    return write_sheet([(pick, scenes[pick.data_set, pick.finding["id"]]) for pick in picks], folder)


def _conclusion(differences: dict[str, int], other: str) -> str:
    total = sum(differences.values())
    if not total:
        return f"no difference from {other} on {len(differences)} data set{'s' * (len(differences) != 1)}"
    where = ", ".join(f"{name} {count:,}" for name, count in differences.items() if count)
    return f"{total:,} difference{'s' * (total != 1)} from {other}: {where}"


if __name__ == "__main__":
    main()
