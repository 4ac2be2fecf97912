"""The printed report, which counts its differences."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

_LONGEST_EXAMPLE = 240


@dataclass
class Report:
    most_examples: int = 2
    lines: list[str] = field(default_factory=list)
    differences: int = 0

    def say(self, text: str) -> None:
        self.lines.append(f"  {text}")

    def differ(self, text: str, count: int = 1) -> None:
        self.differences += count
        self.lines.append(f"! {text}")

    def compare(self, title: str, old: Any, new: Any) -> None:
        if old == new:
            self.say(f"{title}: {new}")
        else:
            self.differ(f"{title}: {old} => {new}")

    def compare_keys(self, title: str, old: Mapping[str, Any], new: Mapping[str, Any]) -> None:
        """Says only what differs."""
        for key in sorted({*old, *new}):
            if old.get(key) != new.get(key):
                self.differ(f"{title} {key}: {old.get(key, 'none')} => {new.get(key, 'none')}")

    def examples(self, mark: str, texts: Sequence[str]) -> None:
        self.lines += [f"        {mark} {text[:_LONGEST_EXAMPLE]}" for text in texts[: self.most_examples]]


def counted(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{name} {count:,}" for name, count in sorted(counts.items()) if count) or "none"


def times(*seconds: Sequence[float]) -> str:
    return " => ".join(f"{clock:.1f} s ({processor:.1f} s of CPU)" for clock, processor in seconds)


def failure(record: Mapping[str, Any]) -> str:
    """Why a task came to nothing, if it did."""
    if "crashed" in record:
        return f"CRASHED: {record['crashed'].strip().splitlines()[-1]}"
    return f"refused: {record['refused']}" if "refused" in record else ""
