"""What trying one fix showed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

from ....model.finding import Finding, Status
from ....model.fix import Fix
from ....model.language import tr, translatable
from ....model.vocabulary import Severity
from .effects import Effect, Kind

_WEIGHTS = {Severity.ERROR: 4, Severity.WARNING: 2, Severity.NOTICE: 1}
_ABOUT_DEPENDENT_FIELDS = (
    "address.link",
    "attribute.coordinates",
    "attribute.full-name",
    "attribute.legacy-name",
    "id.alias-missing",
    "id.landmark-parts",
    "range.summary",
)


class Obstacle(Enum):
    """Why a fix is not offered, or is not made unasked."""

    REFUSED = translatable("The fix cannot be made.")
    SPOILS = translatable("The fix would spoil a geometry.")
    DISCONNECTS = translatable("The fix would part roads that meet.")
    STRANDS = translatable("The fix would leave an address without its one matching road.")
    ADDS_ERROR = translatable("The fix would add an error.")
    LEAVES_STALE = translatable("The fix would leave a field that depends on it out of date.")
    CRASHES = translatable("The data could not be checked after the fix.")
    NO_CURE = translatable("The fix would not clear the finding.")
    REPEATS_ERROR = translatable("The fix would copy or uncover an error that is there already.")
    NO_GAIN = translatable("The fix would add as much as it clears.")
    DOUBTFUL = translatable("Another reading is as likely, so an editor must choose.")
    WAITS = translatable("Another fix changes the same features first.")

    @property
    def text(self) -> str:
        return tr(self.value)


_HARMS = {
    Kind.SPOILED: Obstacle.SPOILS,
    Kind.DISCONNECTED: Obstacle.DISCONNECTS,
    Kind.STRANDED: Obstacle.STRANDS,
    Kind.CRASHED: Obstacle.CRASHES,
}


def harm_of(effect: Effect) -> Obstacle | None:
    finding = effect.finding
    if finding is None or effect.kind is not Kind.ADDED:
        return _HARMS.get(effect.kind)
    if finding.rule.startswith("geometry."):
        return Obstacle.SPOILS
    if finding.rule == "ali.unmatched":
        return Obstacle.STRANDS
    if finding.severity is Severity.ERROR:
        return Obstacle.ADDS_ERROR
    return Obstacle.LEAVES_STALE if finding.rule in _ABOUT_DEPENDENT_FIELDS else None


def bars_a_fix(effect: Effect) -> bool:
    return bool(harm_of(effect)) or _repeats_an_error(effect)


def _repeats_an_error(effect: Effect) -> bool:
    return effect.kind is Kind.REPEATED and effect.finding is not None and effect.finding.severity is Severity.ERROR


@dataclass(frozen=True, eq=False)
class Trial:
    fix: Fix
    effects: Sequence[Effect] = ()
    refusal: str = ""  # why it could not even be tried

    @cached_property
    def cleared(self) -> list[Finding]:
        return [finding for finding in self._findings(Kind.CLEARED) if finding.status is Status.OPEN]

    @cached_property
    def added(self) -> list[Finding]:
        return self._findings(Kind.ADDED, Kind.REPEATED)

    @cached_property
    def matched(self) -> int:
        """How many more address points have exactly one side that holds them."""
        return sum(effect.kind is Kind.MATCHED for effect in self.effects)

    @cached_property
    def harm(self) -> Obstacle | None:
        harms = {Obstacle.REFUSED} if self.refusal else set(map(harm_of, self.effects))
        return next((one for one in Obstacle if one in harms), None)

    @cached_property
    def reservation(self) -> Obstacle | None:
        """What keeps a harmless fix from being made unasked. Each must clear more than it adds, so fixing ends."""
        if any(map(_repeats_an_error, self.effects)):
            return Obstacle.REPEATS_ERROR
        return None if self.fix.safe or self.gain() > self.matched else Obstacle.NO_GAIN

    def gain(self, with_notices: bool = True) -> int:
        def weight(findings: Sequence[Finding]) -> int:
            return sum(_WEIGHTS[one.severity] for one in findings if with_notices or one.severity != Severity.NOTICE)

        return weight(self.cleared) - weight(self._findings(Kind.ADDED)) + self.matched

    def clears(self, finding: Finding) -> bool:
        return finding.id in self._cleared_ids

    @cached_property
    def summary(self) -> str:
        """Such as "Clears 3 findings, adds none; 12 more addresses match"."""
        cleared, added = len(self.cleared), len(self.added)
        clears = tr("Clears 1 finding") if cleared == 1 else tr("Clears {count:,} findings").format(count=cleared)
        adds = tr("{clears}, adds {count:,}") if added else tr("{clears}, adds none")
        findings = adds.format(clears=clears, count=added)
        if self.matched == 1:
            return tr("{findings}; 1 more address matches").format(findings=findings)
        more = tr("{findings}; {count:,} more addresses match")
        return more.format(findings=findings, count=self.matched) if self.matched else findings

    @cached_property
    def _cleared_ids(self) -> set[str]:
        return {finding.id for finding in self._findings(Kind.CLEARED)}

    def _findings(self, *kinds: Kind) -> list[Finding]:
        return [effect.finding for effect in self.effects if effect.finding and effect.kind in kinds]
