"""Runs rules on a data set. A rule that is skipped or crashes says so; neither looks like a pass."""

from __future__ import annotations

import traceback
from collections.abc import Collection, Sequence

from ..model.dataset import Dataset
from ..model.errors import CanceledError
from ..model.finding import Fault
from ..model.garbage import collection_paused
from ..model.language import tr
from ..model.progress import Progress
from ..model.vocabulary import Severity
from .catalog import all_rules
from .declaration import RULES, Rule, SkipError, require
from .findings import findings_of, with_unique_ids
from .input.gaps import rules_in_force
from .judged import require_something_to_judge
from .result import Outcome, Result

_FAULTS_BETWEEN_CANCEL_CHECKS = 2000


@collection_paused()
def run_rules(data: Dataset, rules: Sequence[Rule] | None = None, progress: Progress | None = None) -> Result:
    progress = progress or Progress()
    rules = all_rules() if rules is None else rules
    left_out = RULES.keys() - {rule.code for rule in rules}
    outcomes = {}
    for done, rule in enumerate(rules):
        progress.advance(done / len(rules))
        outcomes[rule.code] = run_rule(data, rule, progress, left_out)
    progress.advance(1)
    return Result(data, outcomes)


def run_rule(data: Dataset, rule: Rule, progress: Progress, left_out: Collection[str] = ()) -> Outcome:
    """`left_out` are the codes of the rules that are not part of this run."""
    try:
        _require_what_it_needs(data, rule)
        graded = []
        for count, fault in enumerate(rule.check(data)):
            if count % _FAULTS_BETWEEN_CANCEL_CHECKS == 0:
                progress.check()
            severity = _severity(data, rule, fault)
            if severity and _counts(data, fault, left_out):
                graded.append((fault, severity))
        if not graded:
            require_something_to_judge(data, rule)
        return Outcome(rule, with_unique_ids(findings_of(data, rule, graded)))
    except SkipError as reason:
        return Outcome(rule, skipped=str(reason))
    except CanceledError:
        raise
    except Exception as error:  # noqa: BLE001 - one broken rule must not hide the other rules' findings
        return Outcome(rule, crashed=f"{type(error).__name__}: {error}", traceback=traceback.format_exc())


def _counts(data: Dataset, fault: Fault, left_out: Collection[str]) -> bool:
    if fault.needed_by is None:
        return not fault.left_to or fault.left_to in left_out
    codes = rules_in_force(data, RULES.keys() - set(left_out))
    return fault.left_to not in codes and not fault.needed_by.isdisjoint(codes)


def _severity(data: Dataset, rule: Rule, fault: Fault) -> Severity | None:
    """None where the profile turns the rule off for that layer."""
    policy = data.profile.policy(rule.code)
    role = fault.role if fault.layer is None else fault.layer.role
    severity = policy.by_role[role] if role and role in policy.by_role else policy.severity or rule.severity
    if severity and fault.severity and fault.severity.rank > severity.rank:
        return fault.severity
    return severity


def _require_what_it_needs(data: Dataset, rule: Rule) -> None:
    if not data.profile.policy(rule.code).enabled:
        raise SkipError(tr("turned off in the profile {profile}").format(profile=data.profile.name))
    if rule.on_request and rule.code not in data.profile.rules:
        raise SkipError(tr("not turned on in the profile {profile}").format(profile=data.profile.name))
    for requirement in rule.needs:
        require(data, requirement, placed=rule.spatial)
