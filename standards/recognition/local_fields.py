"""The first reading of fields that follow no standard: what each name proposes, if its own values allow it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple

from ...model.table import Table
from ...model.vocabulary import RANGE_ENDS, Meaning, Role, Side
from .field_names import LOW_HIGH, SURE, Claim, Slot, claims
from .fields_by_value import add_fields_by_value
from .identifiers import identifier
from .reading import ABANDONED, Reading
from .samples import Sample, Samples
from .street_fields import is_bare_direction, settle_street
from .value_tests import (
    TESTS,
    holds_codes,
    holds_telephone_numbers,
    holds_whole_names,
    says_no_addresses,
    says_which_way,
)
from .words import is_private

_PAIRS = ((Meaning.FROM_LEVEL, Meaning.TO_LEVEL), (Meaning.LONGITUDE, Meaning.LATITUDE), (Meaning.X, Meaning.Y))
PLACES = (Meaning.COUNTY, Meaning.MUNICIPALITY)


class _Candidate(NamedTuple):
    name: str
    claim: Claim
    filled: int


def guess_fields(
    table: Table,
    role: Role,
    settled: Mapping[Slot, str | None],
    barred: Collection[str] = (),
    wanted: Callable[[Meaning], bool] = lambda meaning: True,
) -> dict[Slot, str]:
    """The field for each wanted meaning that is not settled yet, each judged alone. Barred fields are left out."""
    return first_reading(table, role, settled, barred, wanted).chosen


def first_reading(
    table: Table,
    role: Role,
    settled: Mapping[Slot, str | None],
    barred: Collection[str],
    wanted: Callable[[Meaning], bool],
) -> Reading:
    names = [field.name for field in table.fields if field.name not in barred and field.name not in settled.values()]
    reading = Reading(table, role, settled, [name for name in names if not is_private(name)], wanted)
    samples, chosen = reading.samples, reading.chosen
    candidates = [
        _Candidate(name, claim, _filled(name, claim, samples))
        for name in names
        for claim in claims(name, role)
        if wanted(claim.meaning) and _is_open(claim, settled) and _is_borne_out(name, claim, samples)
    ]
    reading.range_sets = _range_sets([one for one in candidates if one.claim.meaning in RANGE_ENDS], settled)
    chosen.update(reading.range_sets[0])
    others = [one for one in candidates if one.claim.meaning not in RANGE_ENDS]
    for one in _best_first(others, samples):
        if one.name not in chosen.values():
            chosen.setdefault((one.claim.meaning, one.claim.side), one.name)
    _drop_halves(chosen, settled)
    add_fields_by_value(chosen, settled, names, role, samples, wanted)
    settle_street(chosen, settled, role, samples)
    if reading.is_open(Meaning.ID):
        found = identifier(filter(reading.is_spare, names), role, samples, table.shapes)
        if found:
            chosen[Meaning.ID, None] = found
    return reading


def _is_open(claim: Claim, settled: Mapping[Slot, str | None]) -> bool:
    sides = (None, claim.side) if claim.side else (None, *Side)
    return all((claim.meaning, side) not in settled for side in sides)


def _is_borne_out(name: str, claim: Claim, samples: Samples) -> bool:
    if claim.meaning is Meaning.ROAD_LINK:
        return claim.doubt == SURE and name.casefold().endswith("nguid")
    if claim.meaning not in TESTS:
        return False
    sample = samples[name]
    if not sample.has_values:
        return claim.doubt == SURE or not len(sample.column)
    if claim.meaning is Meaning.FULL_STREET_NAME and claim.doubt > SURE and not holds_whole_names(sample):
        return False
    if claim.meaning is Meaning.ONE_WAY and claim.doubt > SURE and not _may_be_one_way(name, sample):
        return False
    test = TESTS[claim.meaning]
    fits = test(sample) or (claim.doubt == SURE and any(map(test, sample.less_one_row())))
    return fits and not holds_telephone_numbers(sample)


def _may_be_one_way(name: str, sample: Sample) -> bool:
    """A field called just DIRECTION is as often part of the street's name."""
    return sample.share(says_which_way) > 0 or not is_bare_direction(name)


def _filled(name: str, claim: Claim, samples: Samples) -> int:
    sample = samples[name]
    if claim.meaning in (*RANGE_ENDS, Meaning.NUMBER):
        return sample.filled - sample.rows_passing(says_no_addresses)
    return sample.filled


def _range_sets(candidates: list[_Candidate], settled: Mapping[Slot, str | None]) -> list[dict[Slot, str]]:
    """The sets of range fields, best first. Sets are never mixed, and one end is no use without the other."""
    families: dict[str, dict[Slot, _Candidate]] = defaultdict(dict)
    for one in sorted(candidates, key=lambda one: (-one.filled, one.name)):
        families[one.claim.family].setdefault((one.claim.meaning, one.claim.side), one)
    if all(len(family) < 4 for family in families.values()):
        # Ten-character names are cut unevenly: FROMADDR_L beside TOADDRES_L.
        families = {"": {slot: one for family in families.values() for slot, one in family.items()}}
    filled = {key: sum(one.filled for one in family.values()) for key, family in families.items()}

    def rank(key: str) -> tuple[bool, int, int, bool, int, str]:
        doubt = max((one.claim.doubt for one in families[key].values()), default=SURE)
        abandoned = filled[key] < ABANDONED * max(filled.values())
        return abandoned, -len(families[key]), doubt, key.startswith(LOW_HIGH), -filled[key], key

    def paired(family: dict[Slot, _Candidate]) -> dict[Slot, str]:
        known = {*family, *settled}
        return {slot: one.name for slot, one in family.items() if all((end, slot[1]) in known for end in RANGE_ENDS)}

    return [paired(families[key]) for key in sorted(families, key=rank) if not rank(key)[0]]


def _best_first(candidates: list[_Candidate], samples: Samples) -> list[_Candidate]:
    fullest: dict[Meaning, int] = defaultdict(int)
    for one in candidates:
        fullest[one.claim.meaning] = max(fullest[one.claim.meaning], one.filled)
    order = {meaning: position for position, meaning in enumerate(Meaning)}

    def rank(one: _Candidate) -> tuple[bool, bool, int, int, bool, int, str]:
        meaning, sample = one.claim.meaning, samples[one.name]
        abandoned = one.filled < ABANDONED * fullest[meaning]
        second_best = (meaning is Meaning.STREET_NAME and holds_whole_names(sample)) or (
            meaning in PLACES and holds_codes(sample)
        )
        is_label = "label" in one.name.lower()
        return abandoned, second_best, one.claim.doubt, order[meaning], is_label, -one.filled, one.name

    kept = [one for one in candidates if one.filled or not fullest[one.claim.meaning]]
    return sorted(kept, key=rank)


def _drop_halves(chosen: dict[Slot, str], settled: Mapping[Slot, str | None]) -> None:
    """A left field needs its right one, and the two together replace a field without sides."""
    known = {*chosen, *settled}
    for meaning, side in list(chosen):
        if meaning in RANGE_ENDS:
            continue
        lacks_partner = any(meaning in pair and any((one, None) not in known for one in pair) for pair in _PAIRS)
        has_both_sides = all((meaning, one) in known for one in Side)
        if lacks_partner or has_both_sides != (side is not None):
            del chosen[meaning, side]
