"""Chooses, among the fixes of many findings, the clear winners that can be made together.

Fixes that have no feature in common are tried in one batch, and each effect is put down to the fix that reaches it.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import NamedTuple

from ....model.finding import Finding
from ....model.fix import Fix
from ....rules.result import Result
from ..changes import Changes
from ..touched_features import TouchedFeatures
from .bench import Attempt, Bench
from .candidates import Candidate, essence
from .effects import Feature
from .ranking import Offer, ranked
from .trial import Obstacle, Trial

_Alternatives = Sequence[Candidate]  # of the same findings, in the rule's order


class Left(NamedTuple):
    finding: Finding
    obstacle: Obstacle
    reason: str  # a sentence


class Made(NamedTuple):
    trial: Trial
    findings: Sequence[Finding]  # those that carry the fix, and that it clears


@dataclass
class Choice:
    result: Result  # as it will be after the fixes
    changes: Changes = field(default_factory=Changes)
    made: list[Made] = field(default_factory=list)
    left: list[Left] = field(default_factory=list)  # without the findings that another's fix clears

    @property
    def fixes(self) -> list[Fix]:
        return [one.trial.fix for one in self.made]


def choose_fixes(bench: Bench, findings: Iterable[Finding], one_batch: bool = False) -> Choice:
    """Of two fixes that clash, that of the earlier finding is made. Findings without a fix are passed over.

    With `one_batch`, it stops at the first batch that has a winner, for a caller that will come back for the rest.
    """
    findings = [finding for finding in findings if finding.fixes]
    chooser = _Chooser(bench)
    winners = chooser.winners(_alternatives(findings), one_batch)
    choice = chooser.together(winners)
    cleared = {finding.id for one in choice.made for finding in one.trial.cleared}
    waits = Obstacle.WAITS
    choice.left = [
        chooser.left.get(one.id) or Left(one, waits, waits.text) for one in findings if one.id not in cleared
    ]
    return choice


def _alternatives(findings: Sequence[Finding]) -> list[_Alternatives]:
    """Findings that carry the same fixes share them."""
    essences = {key: essence(fix) for key, fix in {id(fix): fix for one in findings for fix in one.fixes}.items()}
    sharing: dict[Hashable, list[Finding]] = {}
    for finding in findings:
        sharing.setdefault(tuple((essences[id(fix)], fix.doubtful) for fix in finding.fixes), []).append(finding)
    # Each gets a fix object of its own, by which its changes are known.
    return [[Candidate(replace(fix), group) for fix in group[0].fixes] for group in sharing.values()]


class _Claims:
    """The features of the fixes that are taken. Safe fixes need only keep to different fields."""

    def __init__(self, candidates: Iterable[Candidate] = ()) -> None:
        self._fields = TouchedFeatures()
        self._edited: set[Feature] = set()
        self._concerned: set[Feature] = set()
        self.take(candidates)

    def admit(self, candidates: Iterable[Candidate]) -> bool:
        return all(self._fields.admit(one.fix) and (one.fix.safe or self._is_apart(one)) for one in candidates)

    def take(self, candidates: Iterable[Candidate]) -> None:
        for one in candidates:
            self._fields.record(one.fix)
            self._edited |= one.edited
            self._concerned |= one.concerned

    def _is_apart(self, one: Candidate) -> bool:
        return self._concerned.isdisjoint(one.edited) and self._edited.isdisjoint(one.concerned)


class _Chooser:
    def __init__(self, bench: Bench) -> None:
        self.left: dict[str, Left] = {}
        self._bench = bench
        self._latest: tuple[list[Candidate], Attempt] | None = None

    def winners(self, waiting: list[_Alternatives], one_batch: bool) -> list[Candidate]:
        for alternatives in waiting:
            if all(one.fix.doubtful for one in alternatives):
                self._leave(alternatives[0], Obstacle.DOUBTFUL)
        waiting = [one for one in waiting if one[0].findings[0].id not in self.left]
        winners: list[Candidate] = []
        while waiting and not (one_batch and winners):
            batch, waiting = _independent(waiting)
            trials: dict[Candidate, Trial] = {}
            for nth in reversed(list(zip_longest(*batch))):  # the first choices last, as their attempt may be kept
                trials.update(self._each_alone(list(filter(None, nth))))
            for alternatives in batch:
                offer = ranked([trials[one] for one in alternatives], alternatives[0].findings)
                if self._is_clear(alternatives[0], offer):
                    winners += [one for one in alternatives if trials[one] is offer.trials[0]]
            taken = _Claims(winners)
            waiting = [one for one in waiting if taken.admit(one)]
        return winners

    def together(self, winners: list[Candidate]) -> Choice:
        """Fixes that are harmless alone can do harm together, as two ranges that grow into one gap."""
        while winners:
            attempt = self._attempt(winners)
            trials = attempt.trials
            failed = {one for one in trials if not self._is_clear(one, ranked([trials[one]], one.findings))}
            for suspects in attempt.unexplained:
                if failed.isdisjoint(suspects):
                    failed.update(suspects[1::2])
            if not failed:
                made = [Made(trial, list(filter(trial.clears, one.findings))) for one, trial in trials.items()]
                return Choice(attempt.result, attempt.changes, made)
            winners = [one for one in trials if one not in failed]
        return Choice(self._bench.result)

    def _each_alone(self, candidates: list[Candidate]) -> dict[Candidate, Trial]:
        """Where it is not clear which fix did a harm, the suspects are tried again in halves."""
        attempt = self._attempt(candidates)
        trials = dict(attempt.trials)
        clashing = [one for one in candidates if one not in trials]
        suspects = list(dict.fromkeys(one for group in attempt.unexplained for one in group))
        for again in filter(None, (clashing, suspects[::2], suspects[1::2])):
            trials.update(self._each_alone(again))
        return trials

    def _attempt(self, candidates: list[Candidate]) -> Attempt:
        if self._latest is None or self._latest[0] != candidates:
            self._latest = None  # it holds a copy of the data
            self._latest = list(candidates), self._bench.attempt(candidates)
        return self._latest[1]

    def _is_clear(self, candidate: Candidate, offer: Offer) -> bool:
        obstacle = offer.obstacle
        if obstacle:
            self._leave(candidate, obstacle, offer.dropped[0][0].refusal if obstacle is Obstacle.REFUSED else "")
        return obstacle is None

    def _leave(self, candidate: Candidate, obstacle: Obstacle, reason: str = "") -> None:
        self.left.update((one.id, Left(one, obstacle, reason or obstacle.text)) for one in candidate.findings)


def _independent(waiting: Sequence[_Alternatives]) -> tuple[list[_Alternatives], list[_Alternatives]]:
    """Those that can be tried in one batch, and the others."""
    claims = _Claims()
    batch, others = [], []
    for alternatives in waiting:
        if claims.admit(alternatives):
            claims.take(alternatives)
            batch.append(alternatives)
        else:
            others.append(alternatives)
    return batch, others
