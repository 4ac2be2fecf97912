"""Scores a version against judgments of the release's findings and fixes."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .check_comparison import findings_by_id
from .data_sets import ReplayError
from .report import Report
from .versions import Record

_COLUMNS = ("data", "rule", "finding_id", "label", "fix_label", "reason")


@dataclass(frozen=True)
class Label:
    data: str  # a data set's name; then, in parentheses, the set-up if it was not the default
    rule: str
    finding_id: str
    label: str  # true, false or doubtful
    fix_label: str  # good, bad, unsure or empty
    reason: str

    @property
    def data_set(self) -> str:
        return self.data.partition(" (")[0]


def read_labels(path: Path) -> list[Label]:
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            return [Label(*(row[column] or "" for column in _COLUMNS)) for row in csv.DictReader(file)]
    except KeyError as error:
        raise ReplayError(f"{path} has no column {error}.") from None
    except (OSError, UnicodeError) as error:
        raise ReplayError(f"{path} cannot be read: {error}") from None


def ids_with_judged_fixes(labels: Sequence[Label], data_set: str) -> list[str]:
    return sorted({label.finding_id for label in labels if label.data_set == data_set and label.fix_label})


def score(labels: Sequence[Label], check: Record, release: Record) -> dict[str, dict[Label, bool]]:
    """By aim, whether each label meets it. A fix is the judged one while it makes the same edits as the release's."""
    found, edits, judged = findings_by_id(check), check.get("fix_edits", {}), release.get("fix_edits", {})
    same_fix = {key for key in judged if edits.get(key) == judged[key]}
    fixable = [one for one in labels if judged.get(one.finding_id)]
    return {
        "true kept": {one: one.finding_id in found for one in labels if one.label == "true"},
        "false gone": {one: one.finding_id not in found for one in labels if one.label == "false"},
        "good fixes kept": {one: one.finding_id in same_fix for one in fixable if one.fix_label == "good"},
        "bad fixes gone": {one: one.finding_id not in same_fix for one in fixable if one.fix_label == "bad"},
    }


def report_scores(report: Report, labels: Sequence[Label], old: Record, new: Record, release: Record) -> None:
    """They follow from differences that are already counted."""
    for data in dict.fromkeys(label.data for label in labels):
        group = [label for label in labels if label.data == data]
        before, now = score(group, old, release), score(group, new, release)
        default_set_up = data == group[0].data_set
        report.say(f"labels of {data}{'' if default_set_up else ', judged under a set-up that is not replayed'}:")
        for aim, met in now.items():
            if met:
                report.say(f"    {aim}: {sum(before[aim].values())} => {sum(met.values())} of {len(met)}")
                worse = [label for label in met if before[aim][label] and not met[label]]
                report.lines += [f"        worse: {one.finding_id} {one.rule}: {one.reason}" for one in worse]
