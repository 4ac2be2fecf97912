"""Why an address matches nothing, and what it comes nearest to."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from enum import auto

import numpy as np

from ..model.arrays import Array, best_in_group, join, objects
from ..model.column import Column
from ..model.derived import derived
from ..model.vocabulary import Word
from .geocoder import Geocoder, Names
from .names.plain_spelling import plain_key
from .names.spelling import NearSpellings
from .names.street_parser import street_core
from .ranges import Ranges, nearest_ranges
from .zones import ANYWHERE, USUAL, Tiers


class Reason(Word):
    INCOMPLETE = auto()  # it has no street, or no usable number
    STREET = auto()  # no target has that name
    DIRECTIONAL = auto()  # the name is known only with another directional, or with none
    TYPE = auto()  # the name is known only with another type, or with none
    NUMBER = auto()  # the street is known, but no target holds the number
    PARITY = auto()  # the number lies within a range that holds only the other parity
    ZONE = auto()  # only targets in another zone hold it


_NEARLY_SAME = 0.88
STREET_REASONS = (Reason.STREET, Reason.DIRECTIONAL, Reason.TYPE)


@dataclass(frozen=True, eq=False)
class Explanations:
    """Arrays by address."""

    reason: Column  # of `Reason`
    # The geocoder's target that comes nearest, or -1. ZONE: one that holds the number. PARITY: the one around it.
    # NUMBER: the nearest by number. Otherwise one on the suggested street, which gives that street's full name.
    target: Array
    suggestion: Column  # the key of the street that was probably meant; never a match
    suggestion_holds: Array  # under that name, the address would match

    def has(self, *reasons: Reason) -> Array:
        return self.reason.test(reasons.__contains__)


def explain(
    geocoder: Geocoder, addresses: Ranges, tiers: Tiers = USUAL, legacy_street: Column | None = None, spell: bool = True
) -> Explanations:
    """Explains addresses that `geocoder.match` left unmatched under the same tiers. Pass only those.

    Without `spell` the reasons are the same, but the slow search for near spellings is left out.
    """
    targets = _target_of_street(geocoder)
    street = addresses.street
    if legacy_street is not None:
        street = _known(street, targets).otherwise(_known(legacy_street, targets)).otherwise(street)
    addresses = replace(addresses, street=street)
    complete, known = addresses.holds_any & street.filled, street.test(targets.__contains__)

    reasons = np.full(len(addresses), None, object)
    target = np.full(len(addresses), -1, np.int64)
    on_known = np.flatnonzero(complete & known)
    if len(on_known):
        reasons[on_known], target[on_known] = _on_known_streets(geocoder, addresses.take(on_known), tiers)
    suggestion, holds = np.full(len(addresses), None, object), np.zeros(len(addresses), bool)
    rows = np.flatnonzero(complete & ~known)
    if len(rows):
        reasons[rows], target[rows], suggestion[rows], holds[rows] = _on_unknown_streets(
            geocoder, addresses.take(rows), tiers, spell
        )
    reason = Column.of(one or Reason.INCOMPLETE for one in reasons.tolist())
    return Explanations(reason, target, Column.of(suggestion.tolist()), holds)


def nearest_targets(geocoder: Geocoder, addresses: Ranges, tiers: Tiers = USUAL) -> Array:
    """For each address, the target of its street, zone and parity that is nearest by number, or -1."""
    nearest = np.full(len(addresses), -1, np.int64)
    for names in geocoder.names:
        ranges, nothing = names.ranges, np.zeros(len(names.ranges), bool)
        for ours, theirs in ((addresses.odd, ranges.odd), (addresses.even, ranges.even)):
            rows = np.flatnonzero(ours & (nearest < 0))
            if len(rows) and len(ranges):
                found = nearest_ranges(addresses.take(rows), replace(ranges, odd=theirs, even=nothing), tiers)
                nearest[rows] = np.where(found < 0, -1, names.target[found])
    return nearest


def _known(street: Column, targets: dict[str, int]) -> Column:
    return street.map(lambda key: key if key in targets else None)


def _on_known_streets(geocoder: Geocoder, addresses: Ranges, tiers: Tiers) -> tuple[Array, Array]:
    geocoder = _on_streets(geocoder, addresses.street)
    any_parity = Geocoder([Names(one.target, _with_both_parities(one.ranges)) for one in geocoder.names])
    elsewhere = _lowest_holders(geocoder, addresses, ANYWHERE)
    around = _lowest_holders(any_parity, addresses, tiers)
    target = np.where(elsewhere < 0, around, elsewhere)
    for lookup, zones in ((geocoder, tiers), (any_parity, tiers), (any_parity, ANYWHERE)):
        rows = np.flatnonzero(target < 0)
        target[rows] = nearest_targets(lookup, addresses.take(rows), zones)
    choice = np.select([elsewhere >= 0, around >= 0], [0, 1], 2).astype(np.int64)
    return objects([Reason.ZONE, Reason.PARITY, Reason.NUMBER])[choice], target


def _on_streets(geocoder: Geocoder, streets: Column) -> Geocoder:
    """Only the targets on those streets, since they are gone through several times."""
    kept = [np.flatnonzero(names.ranges.street.codes_in(streets) > 0) for names in geocoder.names]
    return Geocoder([Names(names.target[rows], names.ranges.take(rows)) for names, rows in zip(geocoder.names, kept)])


def _with_both_parities(ranges: Ranges) -> Ranges:
    return replace(ranges, odd=ranges.holds_any, even=ranges.holds_any)


def _lowest_holders(geocoder: Geocoder, addresses: Ranges, tiers: Tiers) -> Array:
    """Of the targets that hold each address the one with the lowest numbers, whatever the order of the rows; or -1."""
    matches = geocoder.match(addresses, tiers)
    ends = np.zeros((2, max(int(names.target.max(initial=0)) for names in geocoder.names) + 1), np.int64)
    for names in geocoder.names:
        ends[:, names.target] = names.ranges.low, names.ranges.high
    best = best_in_group(matches.address, *ends[:, matches.target])
    holder = np.full(len(addresses), -1, np.int64)
    holder[matches.address[best]] = matches.target[best]
    return holder


def _on_unknown_streets(
    geocoder: Geocoder, addresses: Ranges, tiers: Tiers, spell: bool
) -> tuple[Array, Array, Array, Array]:
    """Tries each address under every name that it may have meant, and prefers one that holds it."""
    options = [
        (code, *option)
        for code, key in enumerate(addresses.street.values)
        if key
        for option in (*_similar_streets(geocoder, key, spell), (Reason.STREET, None))
    ]
    codes, reasons, keys = (objects(list(column)) for column in zip(*options))
    address, option = join(addresses.street.codes, codes.astype(np.int32))
    tried = addresses.take(address, Column.of(keys.tolist()).take(option))
    holder = _lowest_holders(_on_streets(geocoder, tried.street), tried, tiers)
    best = best_in_group(address, holder < 0, option)
    targets = _target_of_street(geocoder)
    any_target = np.array([targets.get(key, -1) for key in keys.tolist()], np.int64)
    holder, option = holder[best], option[best]
    return reasons[option], np.where(holder < 0, any_target[option], holder), keys[option], holder >= 0


def similar_streets(key: str, known: Sequence[str]) -> list[tuple[Reason, str]]:
    """Of a few known streets, those that a key may stand for, the likeliest first."""
    respelled = [(Reason.STREET, other) for other in known if plain_key(other) == plain_key(key)]
    similar = respelled or _namesakes(key, known) or _near_spelling(key, NearSpellings(known))
    return similar or [(Reason.STREET, other) for other in known if _loosely_alike(key, other)]


def _loosely_alike(key: str, other: str) -> bool:
    """One has a word more, or nearly the same letters: too loose a test for all the streets of a county."""
    if [*filter(str.isdigit, key)] != [*filter(str.isdigit, other)]:
        return False
    ours, theirs = set(key.split()), set(other.split())
    return ours < theirs or ours > theirs or _nearly_same(street_core(key).name, street_core(other).name)


def _nearly_same(one: str, other: str) -> bool:
    at_most_shared = min(sum(map(other.__contains__, one)), sum(map(one.__contains__, other)))
    if one and 2 * at_most_shared / (len(one) + len(other)) < _NEARLY_SAME:
        return False
    return SequenceMatcher(None, one, other).ratio() >= _NEARLY_SAME


def _similar_streets(geocoder: Geocoder, key: str, spell: bool) -> list[tuple[Reason, str]]:
    namesakes = _namesakes(key, _streets_by_name(geocoder).get(street_core(key).name, ()))
    if namesakes or not spell:
        return namesakes
    respelled = [(Reason.STREET, other) for other in _streets_by_plain_key(geocoder).get(plain_key(key), ())]
    return respelled or _near_spelling(key, _near_spellings(geocoder))


def _near_spelling(key: str, spellings: NearSpellings) -> list[tuple[Reason, str]]:
    near = spellings.nearest(key)
    return [(Reason.STREET, near)] if near else []


def _namesakes(key: str, known: Sequence[str]) -> list[tuple[Reason, str]]:
    wanted = street_core(key)
    ranked = []
    for other in known:
        parts = street_core(other)
        if parts.name != wanted.name:
            continue
        differing = {field for field, ours, theirs in zip(wanted._fields, wanted, parts) if ours != theirs}
        if differing <= {"pre_directional", "post_directional"}:
            ranked.append((0, len(differing), other, Reason.DIRECTIONAL))
        elif differing <= {"pre_type", "pre_type_separator", "post_type"}:
            ranked.append((1, len(differing), other, Reason.TYPE))
        else:
            ranked.append((2, len(differing), other, Reason.STREET))
    return [(reason, other) for _, _, other, reason in sorted(ranked)]


@derived
def _target_of_street(geocoder: Geocoder) -> dict[str, int]:
    """A target for each known street, whether or not it has a range."""
    targets: dict[str, int] = {}
    for names in reversed(geocoder.names):
        street = names.ranges.street
        example = np.full(len(street.distinct), -1, np.int64)
        example[street.codes[::-1]] = names.target[::-1]
        targets.update((key, one) for key, one in zip(street.values, example.tolist()) if key and one >= 0)
    return targets


@derived
def _streets_by_name(geocoder: Geocoder) -> dict[str, list[str]]:
    streets = defaultdict(list)
    for key in _target_of_street(geocoder):
        streets[street_core(key).name].append(key)
    return streets


@derived
def _streets_by_plain_key(geocoder: Geocoder) -> dict[str, list[str]]:
    streets = defaultdict(list)
    for key in sorted(_target_of_street(geocoder)):
        streets[plain_key(key)].append(key)
    return streets


@derived
def _near_spellings(geocoder: Geocoder) -> NearSpellings:
    return NearSpellings(_target_of_street(geocoder))
