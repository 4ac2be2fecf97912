"""The zones that tell apart streets of one name."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from ..model.arrays import Array, group_by, join
from ..model.column import Column, TakenLate
from ..model.derived import derived
from ..model.layer import Layer
from ..model.profile import Profile
from ..model.settings import Setting
from ..model.vocabulary import Meaning

# Each tier can tell two things apart; within a tier, the first value that both have decides.
Tiers = Sequence[Sequence[Meaning]]
_TOWNS = (Meaning.MSAG_COMMUNITY, Meaning.MUNICIPALITY)
_WITHIN_TOWNS = (Meaning.UNINCORPORATED_COMMUNITY, Meaning.NEIGHBORHOOD)
USUAL: Tiers = ((Meaning.COUNTY,), (*_TOWNS, Meaning.POSTAL_CODE), _WITHIN_TOWNS)
BY_ESN: Tiers = ((Meaning.ESN,),)
BY_COMMUNITY: Tiers = ((Meaning.MSAG_COMMUNITY,),)
ANYWHERE: Tiers = ()

ZONE_MEANINGS = (Meaning.COUNTY, *_TOWNS, Meaning.POSTAL_CODE, Meaning.ESN, *_WITHIN_TOWNS)

ADDRESS_ZONES: Setting[tuple[str, ...]] = Setting(
    "unique_address_zones", (), "The zones, by meaning, any of which tells two addresses apart. Empty for the usual."
)
RANGE_ZONES: Setting[tuple[str, ...]] = Setting(
    "range_overlap_zones", (), "The zones, by meaning, of which the first that two ranges have tells them apart."
)

_NO_TOWN = re.compile(r"\buninc(orp\w*)?\b")
_WHOLE_NUMBER = re.compile(r"(\d+)(?:\.0*)?")
_ZIP_CODE = re.compile(r"(\d{3,5})(?:\.0*|[- ]\d{4})?|(\d{5})\d{4}")


def address_tiers(profile: Profile) -> Tiers:
    """Within which an address must be unique."""
    return tuple((Meaning(name),) for name in ADDRESS_ZONES.of(profile)) or USUAL


def range_tiers(profile: Profile) -> Tiers:
    """Within which ranges may not overlap."""
    return (tuple(map(Meaning, RANGE_ZONES.of(profile))),) if RANGE_ZONES.of(profile) else USUAL


def zone_key(meaning: Meaning, text: str) -> str:
    """What two spellings of a zone share. An ESN's leading zeros and the word County do not count."""
    text = text.casefold()
    if meaning is Meaning.ESN:
        number = _WHOLE_NUMBER.fullmatch(text)
        return (number[1].lstrip("0") or "0") if number else text
    if meaning is Meaning.POSTAL_CODE:
        code = _ZIP_CODE.fullmatch(text)
        return (code[1] or code[2]).zfill(5) if code else text.replace(" ", "") if text.strip("0") else ""
    return text.removesuffix(" county") if meaning is Meaning.COUNTY else text


def zone_keys(meaning: Meaning, text: Column) -> Column:
    return text.map(_REMEMBERED_KEYS.get(meaning) or partial(zone_key, meaning))


# The same few hundred zones are keyed again after every edit.
_REMEMBERED_KEYS = {meaning: lru_cache(maxsize=1 << 14)(partial(zone_key, meaning)) for meaning in ZONE_MEANINGS}


def is_local(layer: Layer) -> bool:
    """Whether no standard prescribes its fields."""
    return not any(field.must_exist for field in layer.spec.fields)


@dataclass(frozen=True, eq=False)
class Zones:
    """The zone values of some sides, points or records.

    Under a standard, an address must be unique in its town. In local data a neighborhood tells streets apart too, and
    so does a postal code where the town is "Unincorporated".
    """

    text: Mapping[Meaning, Column]
    keys: Mapping[Meaning, Column]
    is_local: bool = False

    @classmethod
    def of(cls, text_of: Callable[[Meaning], Column], is_local: bool = False) -> Zones:
        texts = {meaning: text_of(meaning) for meaning in ZONE_MEANINGS if is_local or meaning not in _WITHIN_TOWNS}
        texts = dict.fromkeys(ZONE_MEANINGS, Column.nulls(len(texts[Meaning.ESN]))) | texts
        return cls(texts, {meaning: zone_keys(meaning, text) for meaning, text in texts.items()}, is_local)

    def __len__(self) -> int:
        return len(self.keys[Meaning.ESN])

    def take(self, rows: Array) -> Zones:
        return Zones(TakenLate(self.text, rows), TakenLate(self.keys, rows), self.is_local)

    def kinds(self, tiers: Tiers = USUAL) -> Array:
        """A number for each row, equal where all the values in the tiers are."""
        return self._kinds(tuple(meaning for tier in tiers for meaning in tier))

    @derived
    def _kinds(self, meanings: tuple[Meaning, ...]) -> Array:
        codes = [self.keys[meaning].codes for meaning in meanings if self.keys[meaning].codes.any()]
        return group_by(*codes).of_row if codes else np.zeros(len(self), np.intp)

    def pairs(self, keys: Array, other: Zones, other_keys: Array, tiers: Tiers = USUAL) -> tuple[Array, Array]:
        """Every pair of one of our rows and one of theirs with the same key and in one zone, in the order of ours."""
        ours, theirs = self._deciding_codes(other, tiers)
        size = int(ours.max(initial=0)) + 2
        found = []
        # Joined on the zone too where both have one, so that a name in a hundred towns does not make 10,000 pairs.
        for our_rows, their_rows, by_zone in (
            (np.flatnonzero(ours), np.flatnonzero(theirs > 0), 1),
            (np.flatnonzero(ours), np.flatnonzero(theirs == 0), 0),
            (np.flatnonzero(ours == 0), np.arange(len(theirs), dtype=np.int64), 0),
        ):
            if len(our_rows) and len(their_rows):
                our_keys = keys[our_rows].astype(np.int64) * size + ours[our_rows] * by_zone
                their_zone = np.minimum(theirs[their_rows], size - 1) * by_zone
                one, another = join(our_keys, other_keys[their_rows].astype(np.int64) * size + their_zone)
                found.append(np.array([our_rows[one], their_rows[another]]))
        first, second = np.concatenate([np.empty((2, 0), np.intp), *found], axis=1)
        kept = np.flatnonzero(self.agree(first, other, second, tiers))
        kept = kept[np.argsort(first[kept], kind="stable")]
        return first[kept], second[kept]

    def _deciding_codes(self, other: Zones, tiers: Tiers) -> tuple[Array, Array]:
        """The codes of a value that cannot differ within a zone: the first that both sets have in the finest tier."""
        for meaning in (meaning for tier in reversed(tiers) for meaning in tier):
            ours, theirs = self.keys[meaning], other.keys[meaning]
            if ours.codes.any() and theirs.codes.any():
                return ours.codes, theirs.codes_in(ours)
        return np.zeros(len(self), np.intp), np.zeros(len(other), np.intp)

    def agree(self, rows: Array, other: Zones, other_rows: Array, tiers: Tiers = USUAL) -> Array:
        """For pairs of rows, whether they are in one zone: they are unless a filled value differs."""
        agree = np.ones(len(rows), bool)
        for tier in tiers:
            undecided = np.ones(len(rows), bool)
            for meaning in tier:
                if not undecided.any():
                    break
                ours = self.keys[meaning].codes[rows]
                their_key = other.keys[meaning]
                theirs = their_key.codes[other_rows]
                if other is not self:
                    theirs = Column(theirs, their_key.distinct).codes_in(self.keys[meaning])
                decides = undecided & (ours != 0) & (theirs != 0)
                agree &= ~decides | (ours == theirs)
                if meaning in _TOWNS and self.is_local and other.is_local and decides.any():
                    decides &= ~Column(ours, self.keys[meaning].distinct).test(_NO_TOWN.search)
                undecided &= ~decides
        return agree
