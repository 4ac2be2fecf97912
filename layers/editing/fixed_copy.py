"""Makes fixes on a copy of the data, in memory."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from ...model.dataset import Dataset
from ...model.finding import Finding, Status
from ...model.progress import Progress
from ...rules.declaration import Rule
from ...rules.engine import run_rules
from ...rules.exceptions import Acceptance, apply_exceptions
from ...rules.result import Result
from .change_lines import ChangeLine, change_lines
from .changed_data import fixed_table, with_changes
from .trials import Bench, Choice, Left, Obstacle, choose_fixes

__all__ = ["FixedCopy", "fixed_copy", "fixed_table", "with_changes"]

_MOST_ROUNDS = 200  # far more than any data has needed
_PROGRESS_LEFT_BY_A_ROUND = 0.75


@dataclass
class FixedCopy:
    result: Result  # of checking the copy, which is its `data`
    lines: list[tuple[Finding, ChangeLine]] = field(default_factory=list)
    fixed: list[Finding] = field(default_factory=list)
    refused: list[tuple[Finding, str]] = field(default_factory=list)  # with the reason
    left: list[Left] = field(default_factory=list)  # all whose fixes were not made, the refused among them


def fixed_copy(
    data: Dataset,
    rules: Sequence[Rule],
    review: bool = False,
    exceptions: Iterable[Acceptance] = (),
    progress: Progress | None = None,
) -> FixedCopy:
    """Makes the clear winners among the fixes of those rules. All the other rules judge them too.

    It works in rounds, since two fixes of one feature cannot be made from one check. It ends when every fix that is
    left has failed on the data as it stands, so a second run changes nothing.
    """
    progress, exceptions = progress or Progress(), list(exceptions)
    codes = {rule.code for rule in rules}
    copy = FixedCopy(apply_exceptions(run_rules(data, None, progress.part(0, 0.1)), exceptions))
    left: dict[str, Left] = {}
    has_changed = False  # since the first of them was left
    for number in range(_MOST_ROUNDS):
        progress.advance(1 - 0.9 * _PROGRESS_LEFT_BY_A_ROUND**number)
        due = _due(copy, codes, review, left)
        if not due and not has_changed:
            break
        if not due:
            left, has_changed = {}, False
            continue
        choice = choose_fixes(Bench(copy.result, exceptions, progress), due, one_batch=True)
        left.update((one.finding.id, one) for one in choice.left if one.obstacle is not Obstacle.WAITS)
        has_changed |= bool(choice.made and left)
        _record(copy, choice, due)
    copy.left = list(left.values())
    copy.refused = [(one.finding, one.reason) for one in copy.left if one.obstacle is Obstacle.REFUSED]
    copy.result = replace(copy.result, outcomes={rule.code: copy.result.outcomes[rule.code] for rule in rules})
    return copy


def _due(copy: FixedCopy, codes: set[str], review: bool, left: dict[str, Left]) -> list[Finding]:
    """Safe fixes go first, so that the others are worked out from tidy values."""
    # A safe fix need not gain, so only this keeps two of them from undoing each other.
    undone = {(one.id, one.value) for one in copy.fixed if one.fix and one.fix.safe}
    due = [
        one
        for one in copy.result.findings
        if one.fixes and one.status is Status.OPEN and one.rule in codes and one.id not in left
    ]
    safe = [one for one in due if one.fixes[0].safe and (one.id, one.value) not in undone]
    if safe or not review:
        return [replace(one, fixes=tuple(fix for fix in one.fixes if fix.safe)) for one in safe]
    return [one for one in due if not one.fixes[0].safe]


def _record(copy: FixedCopy, choice: Choice, due: Sequence[Finding]) -> None:
    copy.result = choice.result
    made = {id(one.trial.fix): one for one in choice.made}
    for line in change_lines(choice.changes):
        trial, findings = made[id(line.fix)]
        copy.lines.append((findings[0], line._replace(trial=trial.summary)))
    left = {one.finding.id for one in choice.left}
    copy.fixed += [finding for finding in due if finding.id not in left]
