"""Makes fixes on a patched copy, checks it with the live engine, and tells what each of them did."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ....model.dataset import Dataset
from ....model.garbage import collection_paused
from ....model.progress import Progress
from ....model.vocabulary import Role
from ....rules.engine import run_rules
from ....rules.exceptions import Acceptance, apply_exceptions
from ....rules.live.change import Change
from ....rules.live.rechecking import result_after
from ....rules.result import Result
from ..changed_data import edited_rows, fids_after, with_changes
from ..changes import Changes, changes_of
from ..row_changes import NO_ORIGINAL
from .blame import Blame
from .candidates import Candidate
from .effects import Effect, Kind, Originals
from .finding_effects import finding_effects
from .match_effects import Matching, can_match
from .road_effects import road_effects
from .trial import Trial, bars_a_fix


@dataclass
class Attempt:
    """Some fixes, made together."""

    changes: Changes
    result: Result
    trials: dict[Candidate, Trial] = field(default_factory=dict)  # without those that clash with an earlier one
    # For each harm that several fixes may have done, those fixes, the likeliest first. It is in none of the trials.
    unexplained: list[list[Candidate]] = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class Bench:
    result: Result  # of all the rules on all the data, with the exceptions applied
    exceptions: Sequence[Acceptance] = ()
    progress: Progress = field(default_factory=Progress)

    @collection_paused()
    def attempt(self, candidates: Sequence[Candidate]) -> Attempt:
        changes = changes_of(self.result.data, [one.fix for one in candidates])
        candidate_of = {id(one.fix): one for one in candidates}
        refused = {candidate_of[id(fix)]: Trial(fix, refusal=reason) for fix, reason in changes.refused}
        made = [candidate_of[id(fix)] for fix in changes.made]
        if not made:
            return Attempt(changes, self.result, refused)
        originals = _originals(changes)
        after, streets = self._checked(changes)
        attempt = Attempt(changes, apply_exceptions(after, self.exceptions), refused)
        matching = Matching(*streets, originals)
        blame = Blame(made, changes, (self.result.data, after.data), matching)
        effects: list[list[Effect]] = [[] for _ in made]
        for effect in (*self._effects(attempt, originals), *matching.effects()):
            suspects = blame.suspects(effect)
            splits = [at for at in suspects if effect.kind is Kind.REPEATED and made[at].copies & effect.features]
            if splits:
                for at in splits:
                    effects[at].append(effect)
            elif len(suspects) > 1 and bars_a_fix(effect):
                attempt.unexplained.append([made[at] for at in suspects])
            else:
                effects[suspects[0]].append(effect)
        attempt.trials.update((one, Trial(one.fix, own)) for one, own in zip(made, effects))
        return attempt

    def _checked(self, changes: Changes) -> tuple[Result, tuple[Dataset, Dataset]]:
        """With as little of the data, before and after, as holds every address whose match can have changed."""
        data, progress = self.result.data, Progress(is_canceled=self.progress.is_canceled)
        if any(one.fields for one in changes.layers.values()):
            rules = [outcome.rule for outcome in self.result.outcomes.values()]
            after = run_rules(with_changes(data, changes), rules, progress)
            return after, (data, after.data)
        change = Change(data, {key: edited_rows(one) for key, one in changes.layers.items() if one.rows})
        after = result_after(self.result, change, progress)
        is_local = can_match(data) and not change.is_sweeping
        return after, change.streets_before_and_after if is_local else (data, after.data)

    def _effects(self, attempt: Attempt, originals: Originals) -> Iterator[Effect]:
        yield from finding_effects(self.result, attempt.result, originals)
        roads = self.result.data.get(Role.ROADS)
        changes = attempt.changes.layers.get(roads.key) if roads is not None and roads.crs else None
        rows = zip(fids_after(changes), changes.rows) if changes else ()
        if reshaped := {fid for fid, row in rows if row.new_shape or row.new is None}:
            yield from road_effects(self.result.data, attempt.result.data, reshaped, originals)


def _originals(changes: Changes) -> Originals:
    return {
        (key, fid): row.feature[:2]
        for key, one in changes.layers.items()
        for fid, row in zip(fids_after(one), one.rows)
        if row.old is None and row.feature.fid != NO_ORIGINAL
    }
