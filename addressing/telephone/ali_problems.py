"""Why each ALI address is unmatched, and the corrections that would gain the most records."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from ...model.arrays import Array, best_in_group
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.language import tr
from ...model.vocabulary import Role
from ...model.wording import listed
from ..numbers import HYPHENATED, hyphenated
from ..reasons import STREET_REASONS, Reason, explain
from .ali import AliMatch, ali_matches, holders
from .lookup import SAME_ZONE, with_zone, zone_name, zone_order


@dataclass(frozen=True)
class Problem:
    reason: Reason
    target: int  # the side or point that comes nearest, or -1
    detail: str  # a sentence
    correction: str  # the same for all the addresses that one change would mend


@dataclass
class Correction:
    text: str
    reason: Reason
    records: int = 0  # that it would help to match the roads, the points or both
    gains: dict[Role, int] = field(default_factory=lambda: defaultdict(int))
    numbers: set[int] = field(default_factory=set)

    @property
    def house_numbers(self) -> str:
        return listed([str(number) for number in sorted(self.numbers)])


@derived
def problems_of(match: AliMatch) -> dict[int, Problem]:
    """By address, for those that are unmatched with either kind of zone."""
    rows = np.flatnonzero(match.fails)
    if not len(rows):
        return {}
    why = explain(match.lookup.geocoder, match.addresses.plain.take(rows), SAME_ZONE)
    elsewhere = best_holders(match, rows)
    problems = {}
    for address, reason, target, holder, would_match in zip(
        rows.tolist(), why.reason.tolist(), why.target.tolist(), elsewhere.tolist(), why.suggestion_holds.tolist()
    ):
        if holder >= 0:
            problems[address] = _in_another_zone(match, address, holder)
        elif reason is Reason.INCOMPLETE:
            problems[address] = _incomplete(match, address)
        elif reason in STREET_REASONS:
            problems[address] = _on_unknown_street(match, address, reason, target, would_match)
        elif match.lookup.layer.role is Role.ROADS:
            problems[address] = _in_no_range(match, address, reason, target)
        else:
            problems[address] = _on_no_point(match, address)
    return problems


def best_holders(match: AliMatch, rows: Array) -> Array:
    """For those addresses, the target in any zone that agrees best with their own, or -1."""
    found = holders(match.lookup, match.addresses, rows)
    ours, theirs = match.addresses.plain.zones, match.lookup.geocoder.names[0].ranges
    differences = [~ours.agree(rows[found.address], theirs.zones, found.target, [tier]) for tier in SAME_ZONE[::-1]]
    ends = theirs.low[found.target], theirs.high[found.target]
    best = best_in_group(found.address, *differences, *zone_order(theirs.zones, found.target), *ends)
    targets = np.full(len(rows), -1, np.int64)
    targets[found.address[best]] = found.target[best]
    return targets


def _incomplete(match: AliMatch, address: int) -> Problem:
    has_street = match.addresses.street_name(address)
    detail = tr("The record has no usable house number.") if has_street else tr("The record has no street.")
    return Problem(Reason.INCOMPLETE, -1, detail, tr("Ask the telephone company to complete these addresses."))


def _in_another_zone(match: AliMatch, address: int, target: int) -> Problem:
    values = {
        "street": match.lookup.street_name(target),
        "theirs": zone_name(match.lookup.ranges.zones, target),
        "ours": zone_name(match.addresses.ranges.zones, address),
    }
    on_roads = match.lookup.layer.role is Role.ROADS
    detail = tr("The road that holds it is in {theirs}.") if on_roads else tr("Its address point is in {theirs}.")
    correction = tr("Settle the zone of {street}: the records have {ours}, and the map has {theirs}.")
    return Problem(Reason.ZONE, target, detail.format(**values), correction.format(**values))


def _on_unknown_street(match: AliMatch, address: int, reason: Reason, target: int, would_match: bool) -> Problem:
    on_roads = match.lookup.layer.role is Role.ROADS
    street = match.addresses.street_name(address).upper()
    detail = tr("No road is named {street}.") if on_roads else tr("No address point is on {street}.")
    correction = tr("Add {street} to the map, or have the telephone company correct it.")
    if would_match:
        detail += " " + tr("It would match as {other}.")
        correction = tr("Use one name: the records have {street}, and the map has {other}.")
    elif target >= 0:
        detail += " " + tr("{other} is alike, but lacks that number in that zone.")
    values = {"street": street, "other": match.lookup.street_name(target) if target >= 0 else ""}
    return Problem(reason, target if would_match else -1, detail.format(**values), correction.format(**values))


def _in_no_range(match: AliMatch, address: int, reason: Reason, target: int) -> Problem:
    ranges, street = match.lookup.ranges, match.addresses.street_name(address).upper()
    if target < 0:
        detail = tr("{street} has no address ranges.").format(street=street)
        return Problem(Reason.NUMBER, -1, detail, tr("Give {street} its address ranges.").format(street=street))
    written = hyphenated if ranges.prefix[target] == HYPHENATED else str
    values = {
        "street": with_zone(match.lookup.street_name(target), ranges.zones, target),
        "range": f"{written(ranges.low[target])}–{written(ranges.high[target])}",
    }
    if reason is Reason.PARITY:
        detail = tr("The range {range} of {street} holds only numbers of the other parity.")
        correction = tr("Add the other parity to {street} at {range}.")
    else:
        detail = tr("No range holds that number. The nearest is {range} on {street}.")
        correction = tr("Extend {street} beyond {range}, or have the telephone company correct the numbers.")
    return Problem(reason, target, detail.format(**values), correction.format(**values))


def _on_no_point(match: AliMatch, address: int) -> Problem:
    street = with_zone(match.addresses.street_name(address).upper(), match.addresses.ranges.zones, address)
    correction = tr("Add the missing address points on {street}.").format(street=street)
    return Problem(Reason.NUMBER, -1, tr("No address point on that street has that number."), correction)


def ranked_corrections(data: Dataset) -> list[Correction]:
    corrections: dict[str, Correction] = {}
    counted = set()
    for role, match in ali_matches(data).items():
        for address, problem in problems_of(match).items():
            correction = corrections.setdefault(problem.correction, Correction(problem.correction, problem.reason))
            records = int(match.addresses.sizes[address])
            correction.gains[role] += records
            if (address, problem.correction) not in counted:
                counted.add((address, problem.correction))
                correction.records += records
            if match.addresses.ranges.low[address]:
                correction.numbers.add(int(match.addresses.ranges.low[address]))
    return sorted(corrections.values(), key=lambda one: (-one.records, -sum(one.gains.values()), one.text))
