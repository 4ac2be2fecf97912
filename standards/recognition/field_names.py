"""What a field may mean, going by its name alone."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import islice
from typing import NamedTuple, Optional

from ...model.vocabulary import RANGE_ENDS, SERVICE_ROLES, ZONE_OF_ROLE, Meaning, Role, Side
from ..profiles import FIRST_STANDARDS, load_profile
from . import synonyms
from .phrases import Word, Wording, spellings, word_set, word_sets, wordings
from .synonyms import Names
from .words import is_private, own_name, split_qualifier, squashed, words_of

Slot = tuple[Meaning, Optional[Side]]

SURE, LIKELY, QUALIFIED = 0, 1, 2  # `L_From`; `TYPE`, which its values must bear out; `Potential_L_From`
UNNAMED = 3  # `F1`
LOW_HIGH = "low-high"  # starts the family of ranges that do not say which way the numbers run

RESPONDER_ROLES = (*SERVICE_ROLES, Role.COMBINED_SERVICES, Role.OTHER_SERVICE)

SHAPEFILE_NAME_LENGTH = 10

_SIDED = {*synonyms.ZONES, Meaning.PARITY, Meaning.NUMBER_PREFIX}
_MAY_BE_QUALIFIED = {
    *synonyms.STREET,
    *RANGE_ENDS,
    Meaning.NUMBER,
    Meaning.FULL_ADDRESS,
    Meaning.POSTAL_CODE,
    Meaning.ESN,
}
# A word that is cut short could be many, so it counts only for meanings that values can tell apart.
_MAY_BE_CUT = {*_MAY_BE_QUALIFIED, *synonyms.STATUS, Meaning.ONE_WAY, Meaning.NUMBER_SUFFIX, Meaning.DATE_UPDATED}
_SHORTEST_SURE_CUT = 3
_MERE_NUMBER = re.compile(r"([a-z]|field|fld|col|column|attr|var|item)\d+")
_OTHER_THINGS = frozenset(synonyms.OTHER_THING_WORDS.split())
_NEUTRAL = frozenset(synonyms.NEUTRAL_WORDS.split())
_KINDS_OF_RANGE = frozenset(synonyms.KINDS_OF_RANGE.split())
_RANGE_WORDS = _KINDS_OF_RANGE.union(synonyms.RANGE_WORDS.split())
_ENDS = {
    "from": (Meaning.FROM_NUMBER, ""),
    "to": (Meaning.TO_NUMBER, ""),
    "low": (Meaning.FROM_NUMBER, LOW_HIGH),
    "high": (Meaning.TO_NUMBER, LOW_HIGH),
}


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
    table, own = split_qualifier(field_name)
    words = words_of(own)
    found = list(_plain_claims("".join(words), role))
    if not found and len(own) == SHAPEFILE_NAME_LENGTH:
        found = [one for one in _plain_claims("".join(words), role, is_cut=True) if one.meaning in _MAY_BE_CUT]
    found = found or list(_qualified_claims(words, role)) or list(_joined_claims(own, role))
    standard = standard_fields(role).get(squashed(own), ())
    if standard:
        found = [claim for claim in found if claim.doubt < QUALIFIED]
    known = {claim[:2] for claim in found}
    doubt = LIKELY if found else SURE
    found += [Claim(meaning, side, doubt) for meaning, side in standard if (meaning, side) not in known]
    if role is not Role.ROADS and any(word in table.lower() for word in synonyms.TABLES_OF_ROADS.split()):
        found = [claim._replace(doubt=QUALIFIED) for claim in found]  # joined from the road, so not the point's own
    surest: dict[Slot, Claim] = {}
    for claim in sorted(found, key=lambda claim: claim.doubt):
        surest.setdefault(
            claim[:2], claim._replace(family=claim.family + table) if claim.meaning in RANGE_ENDS else claim
        )
    return tuple(surest.values())


def doubt_of(field_name: str, role: Role, *meanings: Meaning) -> int:
    """How far the name is from saying one of those meanings."""
    return min((one.doubt for one in claims(field_name, role) if one.meaning in meanings), default=UNNAMED)


def is_about_something_else(field_name: str) -> bool:
    return not says_nothing(field_name) and not _OTHER_THINGS.isdisjoint(words_of(own_name(field_name)))


def says_nothing(field_name: str) -> bool:
    """As `F1`, `field_12` and `COL3` do."""
    return bool(_MERE_NUMBER.fullmatch(squashed(own_name(field_name))))


def _plain_claims(name: str, role: Role, is_cut: bool = False) -> Iterator[Claim]:
    meanings = _meanings_by_words(role)
    for wording in wordings(name, is_cut):
        words = word_set(wording)
        least = LIKELY if is_cut and len(wording[-1].spelling) < _SHORTEST_SURE_CUT else SURE
        yield from (Claim(meaning, None, max(doubt, least)) for meaning, doubt in meanings.get(words, ()))
        for side in Side if role is Role.ROADS else ():
            if side.value in (wording[0].word, wording[-1].word):
                sided = meanings.get(words - {side.value}, ())
                yield from (Claim(meaning, side, max(doubt, least)) for meaning, doubt in sided if meaning in _SIDED)
    if role is Role.ROADS:
        sound = (one for one in wordings(name, is_cut) if not is_cut or not _is_cut_too_short(one[-1]))
        yield from islice(filter(None, map(_range_claim, sound)), 1)


def _is_cut_too_short(last: Word) -> bool:
    return len(last.spelling) < _SHORTEST_SURE_CUT and last.word not in _RANGE_WORDS


def _range_claim(wording: Wording) -> Claim | None:
    telling = word_set(wording) - _RANGE_WORDS
    sides, ends = [side for side in Side if side.value in telling], [end for end in _ENDS if end in telling]
    if (len(telling), len(sides), len(ends)) != (2, 1, 1):
        return None
    meaning, style = _ENDS[ends[0]]
    family = style + "".join(one.spelling for one in wording if one.word not in telling)
    return Claim(meaning, sides[0], SURE if _KINDS_OF_RANGE.isdisjoint(word_set(wording)) else QUALIFIED, family)


def _prefixed_claims(words: tuple[str, ...], role: Role) -> Iterator[Claim]:
    if words[0] in _NEUTRAL:
        for claim in _plain_claims("".join(words[1:]).removeprefix("911"), role):
            yield claim._replace(doubt=max(claim.doubt, LIKELY), family=f"{words[0]} {claim.family}")
    if role is Role.ROADS and words[0] in spellings("left"):
        # Where each side has a street name, the left one stands for the road.
        for claim in _plain_claims("".join(words[1:]), role):
            if claim.meaning in synonyms.STREET:
                yield claim._replace(doubt=QUALIFIED)
    if words[0] in spellings("road") and words[1].isdigit() and words[2:]:  # RD20NAME
        yield from _plain_claims("".join((words[0], *words[2:])), role)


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


def _joined_claims(name: str, role: Role) -> Iterator[Claim]:
    """The claims of what follows the names of an unknown database and table, as in `county_gis_base_L_F_ADD`."""
    parts = name.split("_")
    for count in range(2, len(parts)):
        table = words_of("_".join(parts[:count]))
        if _OTHER_THINGS.isdisjoint(table) and len(table[-1:] and table[-1]) > 1:
            found = [one for one in _plain_claims(squashed("".join(parts[count:])), role) if one.doubt == SURE]
            found = [one for one in found if one.meaning in _MAY_BE_QUALIFIED]
            if found:
                yield from (one._replace(doubt=QUALIFIED, family=f"{''.join(table)} {one.family}") for one in found)
                return


@cache
def _meanings_by_words(role: Role) -> dict[frozenset[str], list[tuple[Meaning, int]]]:
    meanings = defaultdict(list)
    for meaning, names in _synonyms(role):
        for doubt, phrases in ((SURE, names.sure), (LIKELY, names.likely)):
            for words in word_sets(phrases, names.optional):
                meanings[words].append((meaning, doubt))
    return dict(meanings)


def _synonyms(role: Role) -> Iterator[tuple[Meaning, Names]]:
    yield from synonyms.RECORD.items()
    if role is Role.ROADS:
        yield from (synonyms.STREET | synonyms.ZONES | synonyms.STATUS | synonyms.ROADS).items()
    elif role in (Role.ADDRESSES, Role.ADDRESS_POLYGONS):
        yield from (synonyms.STREET | synonyms.ZONES | synonyms.STATUS | synonyms.ADDRESSES).items()
    elif role is Role.ALIASES:
        yield from synonyms.STREET.items()
    elif role in RESPONDER_ROLES:
        yield from ((Meaning.DISPLAY_NAME, names) for names in (Names(synonyms.AREA_NAME), synonyms.RESPONDER_NAME))
    elif role in ZONE_OF_ROLE:
        zone = ZONE_OF_ROLE[role]
        yield from ((zone, names) for names in (synonyms.ZONES.get(zone, Names("")), Names("", synonyms.AREA_NAME)))
        yield from synonyms.OF_AN_ESZ.items() if role is Role.ESZ else ()


@cache
def standard_fields(role: Role) -> dict[str, list[Slot]]:
    """The meanings that the first built-in profiles give to each name in that layer.

    Adding a standard must not change how local data is read: Oklahoma's Address is a number, and most others are not.
    """
    slots: dict[str, list[Slot]] = {}
    for standard in FIRST_STANDARDS:
        layer = load_profile(standard).layers.get(role)
        for spec in layer.fields if layer else ():
            if spec.meaning is Meaning.SEGMENT_ID:
                continue  # Outside Tennessee, a SEGID is the road's own ID.
            for name in (spec.name, *spec.other_names):
                known = slots.setdefault(squashed(name), [])
                if spec.meaning and (spec.meaning, spec.side) not in known:
                    known.append((spec.meaning, spec.side))
    return slots
