"""Chooses the findings for a contact sheet."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .check_comparison import Finding, findings_by_id
from .versions import Record

CHOICES = {"all": ("came", "stayed"), "changed": ("came", "went"), "came": ("came",), "went": ("went",)}


class Pick(NamedTuple):
    data_set: str
    fate: str  # came, went or stayed
    finding: Finding


def candidates(data_set: str, old: Record, new: Record, choice: str, rules: Sequence[str] = ()) -> Iterator[Pick]:
    """`rules` are codes and families."""
    before, now = findings_by_id(old), findings_by_id(new)
    for key, finding in {**before, **now}.items():
        fate = "went" if key not in now else "stayed" if key in before else "came"
        if fate in CHOICES[choice] and (not rules or {finding["rule"], finding["rule"].split(".")[0]} & set(rules)):
            yield Pick(data_set, fate, finding)


def sample(picks: Sequence[Pick], size: int, seed: int) -> list[Pick]:
    """The rules take turns. The lot is drawn by ID, so that the sample changes little when other findings do."""
    drawn = sorted(
        picks, key=lambda one: hashlib.sha256(f"{seed} {one.data_set} {one.finding['id']}".encode()).digest()
    )
    seen: Counter[str] = Counter()
    turns = []
    for pick in drawn:
        seen[pick.finding["rule"]] += 1
        turns.append((seen[pick.finding["rule"]], pick))
    chosen = [pick for _, pick in sorted(turns, key=lambda turn: turn[0])[:size]]
    return sorted(chosen, key=lambda one: (one.finding["rule"], one.data_set))
