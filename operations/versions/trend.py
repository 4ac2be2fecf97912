"""Whether the data got better: the findings and the match rates of both versions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...addressing.points import geocoded_points
from ...addressing.telephone.ali import ZONE_FIELDS, ali_matches, can_match
from ...addressing.telephone.lookup import Tally
from ...addressing.telephone.msag import MSAG_SOURCE
from ...addressing.telephone.msag_comparison import compare_msag
from ...model.dataset import Dataset
from ...model.finding import Finding, Status
from ...model.fix import FeatureRef
from ...model.progress import Progress
from ...model.vocabulary import TELEPHONE_ROLES, Role
from ...rules.declaration import Rule
from ...rules.engine import run_rules
from ...rules.exceptions import apply_exceptions
from ...rules.result import Outcome
from .differences import Differences, differences

VERSION_RULES = ("id.changed", "id.reused")


@dataclass(frozen=True)
class RuleTrend:
    rule: Rule
    earlier: int
    current: int
    new: list[Finding]
    resolved: list[Finding]


@dataclass(frozen=True)
class Trend:
    rules: list[RuleTrend]  # those that ran on both versions
    uncompared: list[Outcome]  # crashed on either version, or skipped on only one
    rates: dict[str, tuple[Tally, Tally]]  # earlier and current

    @property
    def new(self) -> list[Finding]:
        return sorted((found for one in self.rules for found in one.new), key=lambda found: found.urgency)

    @property
    def resolved(self) -> list[Finding]:
        return sorted((found for one in self.rules for found in one.resolved), key=lambda found: found.urgency)


def trend(data: Dataset, rules: Sequence[Rule], progress: Progress | None = None) -> Trend:
    progress = progress or Progress()
    layers, rules = differences(data), [rule for rule in rules if rule.code not in VERSION_RULES]
    earlier, current = _comparable(data, layers)
    before, now = (
        apply_exceptions(run_rules(version, rules, progress.part(start, start + 0.5)), []).outcomes
        for version, start in ((earlier, 0), (current, 0.5))
    )
    keys, compared, uncompared = _Keys(layers), [], []
    for rule in rules:
        both = before[rule.code], now[rule.code]
        if any(one.crashed for one in both) or bool(both[0].skipped) != bool(both[1].skipped):
            uncompared.append(max(both, key=lambda one: (bool(one.crashed), bool(one.skipped))))
        elif not both[0].skipped:
            old, new = ([found for found in one.findings if found.status is Status.OPEN] for one in both)
            resolved, fresh = _unshared(old, new, keys.of_earlier, keys.of_current)
            compared.append(RuleTrend(rule, len(old), len(new), fresh, resolved))
    old_rates, new_rates = _rates(earlier), _rates(current)
    rates = {name: (old_rates[name], tally) for name, tally in new_rates.items() if name in old_rates}
    return Trend(compared, uncompared, rates)


def _comparable(data: Dataset, layers: Sequence[Differences]) -> tuple[Dataset, Dataset]:
    """Both versions with only the layers that they share, under the same keys, and with the same telephone files."""
    earlier, telephone = data.earlier or data, data.with_roles(*TELEPHONE_ROLES)
    theirs = [replace(earlier.layer(one.pairing.theirs.key), key=one.pairing.layer.key) for one in layers]
    ours = [one.pairing.layer for one in layers]
    return replace(earlier, layers=(*theirs, *telephone)), replace(data, layers=(*ours, *telephone), earlier=None)


class _Keys:
    """Names a finding by its features' rows in the current version, since its own ID changes with theirs."""

    def __init__(self, layers: Sequence[Differences]) -> None:
        self._fids, self._fields = {}, {}
        for one in layers:
            pairing = one.pairing
            ours, theirs = pairing.rows
            fids = zip(pairing.theirs.table.fids[theirs].tolist(), pairing.ours.table.fids[ours].tolist())
            self._fids[pairing.layer.key] = dict(fids)
            self._fields[pairing.layer.key] = {earlier: name for name, earlier in one.fields.items()}

    def of_current(self, finding: Finding) -> Hashable:
        return _key(finding, lambda feature: feature.fid, finding.field.split(","))

    def of_earlier(self, finding: Finding) -> Hashable:
        names = self._fields.get(finding.layer_key, {})
        return _key(finding, self._current_fid, [names.get(name, name) for name in finding.field.split(",")])

    def _current_fid(self, feature: FeatureRef) -> int | None:
        return self._fids[feature.layer].get(feature.fid) if feature.layer in self._fids else feature.fid


def _key(finding: Finding, fid_of: Callable[[FeatureRef], int | None], fields: list[str]) -> Hashable:
    """Which of two features is the subject depends on their IDs, and so does which field is named."""
    features = frozenset((one.layer, fid_of(one)) for one in (finding.feature, *finding.related) if one)
    if not features and finding.lonlat:
        return finding.id
    return finding.layer_key, features, () if finding.related else tuple(fields)


def _unshared(
    old: list[Finding],
    new: list[Finding],
    old_key: Callable[[Finding], Hashable],
    new_key: Callable[[Finding], Hashable],
) -> tuple[list[Finding], list[Finding]]:
    waiting = defaultdict(list)
    for finding in old:
        waiting[old_key(finding)].append(finding)
    # First those that say the same, so that of two findings of a feature the right one is called new.
    for must_say_the_same in (True, False):
        left = []
        for finding in new:
            alike = waiting.get(new_key(finding), [])
            same = (at for at, one in enumerate(alike) if not must_say_the_same or one.message == finding.message)
            position = next(same, None)
            if position is None:
                left.append(finding)
            else:
                del alike[position]
        new = left
    return [finding for findings in waiting.values() for finding in findings], new


def _rates(data: Dataset) -> dict[str, Tally]:
    rates = {}
    if can_match(data, Role.ROADS) and can_match(data, Role.ADDRESSES):
        rates["addresses.roads"] = Tally.of(np.minimum(geocoded_points(data).count, 2))
    if Role.ALI in data:
        for role, match in ali_matches(data).items():
            rates |= {f"ali.{role}.{zone}": match.tally(zone) for zone in ZONE_FIELDS}
    if Role.MSAG in data and can_match(data, Role(data.setting(MSAG_SOURCE))):
        comparison = compare_msag(data)
        rates |= {"msag.rows": comparison.row_tally, "msag.map": comparison.target_tally}
    return rates
