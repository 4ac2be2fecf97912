"""What a field may mean, going by its name alone."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import NamedTuple, Optional

from ...model.vocabulary import RANGE_ENDS, SERVICE_ROLES, ZONE_OF_ROLE, Meaning, Role, Side
from ..profiles import load_profile, standard_names
from . import synonyms
from .words import is_private, pattern, squashed, words_of

Slot = tuple[Meaning, Optional[Side]]

SURE, LIKELY, QUALIFIED = 0, 1, 2  # `L_From`; `TYPE`, which its values must bear out; `Potential_L_From`

RESPONDER_ROLES = (*SERVICE_ROLES, Role.COMBINED_SERVICES, Role.OTHER_SERVICE)

_SIDED = {*synonyms.ZONES, Meaning.PARITY, Meaning.NUMBER_PREFIX}
_MAY_BE_QUALIFIED = {
    *synonyms.STREET,
    *RANGE_ENDS,
    Meaning.NUMBER,
    Meaning.FULL_ADDRESS,
    Meaning.POSTAL_CODE,
    Meaning.ESN,
}
_SIDE_WORDS = {Side.LEFT: synonyms.LEFT_WORDS.split(), Side.RIGHT: synonyms.RIGHT_WORDS.split()}
_OTHER_THINGS = frozenset(synonyms.OTHER_THING_WORDS.split())
_NEUTRAL = frozenset(synonyms.NEUTRAL_WORDS.split())
_ENDS = (
    (Meaning.FROM_NUMBER, synonyms.FROM_WORDS, ""),
    (Meaning.TO_NUMBER, synonyms.TO_WORDS, ""),
    (Meaning.FROM_NUMBER, synonyms.LOW_WORDS, "low-high"),
    (Meaning.TO_NUMBER, synonyms.HIGH_WORDS, "low-high"),
)


class Claim(NamedTuple):
    meaning: Meaning
    side: Side | None
    doubt: int
    family: str = ""  # shared by the four fields of one set of ranges


@lru_cache(maxsize=4096)
def claims(field_name: str, role: Role) -> tuple[Claim, ...]:
    """Each meaning that the name allows in a layer of that role, once."""
    if is_private(field_name):
        return ()
    found = list(_plain_claims(squashed(field_name), role)) or list(_qualified_claims(words_of(field_name), role))
    standard = standard_fields(role).get(squashed(field_name), ())
    if standard:
        found = [claim for claim in found if claim.doubt < QUALIFIED]
    known = {claim[:2] for claim in found}
    doubt = LIKELY if found else SURE
    found += [Claim(meaning, side, doubt) for meaning, side in standard if (meaning, side) not in known]
    return tuple({claim[:2]: claim for claim in sorted(found, key=lambda claim: -claim.doubt)}.values())


def is_about_something_else(field_name: str) -> bool:
    return not _OTHER_THINGS.isdisjoint(words_of(field_name))


def _plain_claims(name: str, role: Role) -> Iterator[Claim]:
    for meaning, doubt, names in _patterns(role):
        if names.fullmatch(name):
            yield Claim(meaning, None, doubt)
    if role is Role.ROADS:
        for side, rest in _without_side(name):
            for meaning, doubt, names in _patterns(role):
                if meaning in _SIDED and names.fullmatch(rest):
                    yield Claim(meaning, side, doubt)
        yield from _range_claims(name)


def _prefixed_claims(words: tuple[str, ...], role: Role) -> Iterator[Claim]:
    if words[0] in _NEUTRAL:
        for claim in _plain_claims("".join(words[1:]).removeprefix("911"), role):
            yield claim._replace(doubt=max(claim.doubt, LIKELY), family=f"{words[0]} {claim.family}")
    if role is Role.ROADS and words[0] in _SIDE_WORDS[Side.LEFT]:
        # Where each side has a street name, the left one stands for the road.
        for claim in _plain_claims("".join(words[1:]), role):
            if claim.meaning in synonyms.STREET:
                yield claim._replace(doubt=QUALIFIED)


def _qualified_claims(words: tuple[str, ...], role: Role) -> Iterator[Claim]:
    """The claims of a name with one word too many, such as an agency's prefix."""
    if len(words) < 2:
        return
    yield from _prefixed_claims(words, role)
    for extra, rest in ((words[0], words[1:]), (words[-1], words[:-1])):
        if extra in _OTHER_THINGS or len(extra) < 2 or extra.isdigit() or len("".join(rest)) < 3:
            continue
        for claim in _plain_claims("".join(rest), role):
            is_telling = claim.doubt == SURE or (claim.meaning is Meaning.POST_TYPE and len(rest) > 1)
            if is_telling and claim.meaning in _MAY_BE_QUALIFIED:
                yield claim._replace(doubt=QUALIFIED, family=f"{extra} {claim.family}")


def _without_side(name: str) -> Iterator[tuple[Side, str]]:
    for side, marks in _SIDE_WORDS.items():
        for mark in marks:
            if name.startswith(mark):
                yield side, name[len(mark) :]
            if name.endswith(mark):
                yield side, name[: -len(mark)]


def _range_claims(name: str) -> Iterator[Claim]:
    for meaning, side, style, names in _range_patterns():
        found = names.fullmatch(name)
        if found:
            yield Claim(meaning, side, SURE, style + found["before"] + found["between"] + found["after"])
            return


@cache
def _range_patterns() -> list[tuple[Meaning, Side, str, re.Pattern[str]]]:
    filler = pattern(synonyms.RANGE_FILLER).pattern
    layout = "(?P<before>{0})(?:{1})(?P<between>{0})(?:{2})(?P<after>{0})"
    return [
        (meaning, side, style, re.compile(layout.format(filler, *order)))
        for meaning, ends, style in _ENDS
        for side, marks in _SIDE_WORDS.items()
        for order in (("|".join(marks), "|".join(ends.split())), ("|".join(ends.split()), "|".join(marks)))
    ]


@cache
def _patterns(role: Role) -> list[tuple[Meaning, int, re.Pattern[str]]]:
    return [
        (meaning, doubt, pattern(names))
        for meaning, by_doubt in _synonyms(role).items()
        for doubt, names in enumerate(by_doubt)
        if names
    ]


def _synonyms(role: Role) -> Mapping[Meaning, tuple[str, str]]:
    if role is Role.ROADS:
        return synonyms.STREET | synonyms.ZONES | synonyms.RECORD | synonyms.ROADS
    if role in (Role.ADDRESSES, Role.ADDRESS_POLYGONS):
        return synonyms.STREET | synonyms.ZONES | synonyms.RECORD | synonyms.ADDRESSES
    if role is Role.ALIASES:
        return synonyms.STREET | synonyms.RECORD
    if role in RESPONDER_ROLES:
        return synonyms.RECORD | {Meaning.DISPLAY_NAME: (synonyms.AREA_NAME, synonyms.RESPONDER_NAME)}
    if role in ZONE_OF_ROLE:
        zone = ZONE_OF_ROLE[role]
        sure, likely = synonyms.ZONES.get(zone, ("", ""))
        others = synonyms.OF_AN_ESZ if role is Role.ESZ else {}
        return synonyms.RECORD | others | {zone: (sure, f"{likely} {synonyms.AREA_NAME}")}
    return synonyms.RECORD


@cache
def standard_fields(role: Role) -> dict[str, list[Slot]]:
    """The meanings that the built-in profiles give to each name in that layer."""
    slots: dict[str, list[Slot]] = {}
    for standard in standard_names():
        layer = load_profile(standard).layers.get(role)
        for spec in layer.fields if layer else ():
            if spec.meaning is Meaning.SEGMENT_ID:
                continue  # Outside Tennessee, a SEGID is the road's own ID.
            for name in (spec.name, *spec.other_names):
                known = slots.setdefault(squashed(name), [])
                if spec.meaning and (spec.meaning, spec.side) not in known:
                    known.append((spec.meaning, spec.side))
    return slots
