"""A finding's fixes after their trials: which are offered, in what order, and whether one is the clear winner."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ....model.finding import Finding
from .bench import Bench
from .candidates import Candidate, size_of
from .trial import Obstacle, Trial


@dataclass(frozen=True)
class Offer:
    trials: Sequence[Trial]  # of the fixes that may be applied, the best first
    dropped: Sequence[tuple[Trial, Obstacle]]

    @property
    def obstacle(self) -> Obstacle | None:
        """What keeps the best from being made unasked. None for a clear winner."""
        if not self.trials:
            return self.dropped[0][1] if self.dropped else Obstacle.NO_CURE
        best, *others = self.trials
        if best.fix.doubtful or any(_are_equal_readings(best, other) for other in others):
            return Obstacle.DOUBTFUL
        return best.reservation


def offer_for(bench: Bench, finding: Finding) -> Offer:
    """Tries each of its fixes alone."""
    candidates = [Candidate(fix, [finding]) for fix in finding.fixes]
    return ranked([bench.attempt([one]).trials[one] for one in candidates], [finding])


def ranked(trials: Sequence[Trial], findings: Sequence[Finding]) -> Offer:
    """`trials` are in the rule's order, which stands unless a later fix does more, or as much with fewer features.

    Notices are too slight to overrule what the rule knows.
    """
    kept, dropped = [], []
    for trial in trials:
        obstacle = trial.harm or (None if any(map(trial.clears, findings)) else Obstacle.NO_CURE)
        if obstacle:
            dropped.append((trial, obstacle))
        else:
            kept.append(trial)
    if kept:
        likeliest = size_of(kept[0].fix)[0]
        # A reading that the rule doubts does not overtake by being small.
        kept.sort(key=lambda one: (-one.gain(with_notices=False), one.fix.doubtful or size_of(one.fix)[0] >= likeliest))
    return Offer(kept, dropped)


def _are_equal_readings(best: Trial, other: Trial) -> bool:
    return not other.fix.doubtful and other.gain() == best.gain() and size_of(other.fix) == size_of(best.fix)
