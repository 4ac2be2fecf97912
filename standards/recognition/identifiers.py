"""Which field identifies a local layer's features. A wrong choice reports duplicates that are none."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np

from ...model.arrays import first_equal_rows, rows_of
from ...model.shapes import Shapes
from ...model.text import as_number
from ...model.vocabulary import Meaning, Role
from . import synonyms
from .field_names import says_nothing, standard_fields
from .phrases import is_among
from .reading import Reading
from .samples import Sample, Samples
from .value_tests import counts_rows, holds_telephone_numbers
from .words import is_private, own_name, squashed, words_of

_MOST_REPEATS = 0.05
_FEW_REPEATS = 3  # in a small layer
_FEWEST_TO_SHOW_AN_ID = 100  # fewer values of any kind are often distinct by chance
_STANDARD, _OF_ROLE, _PLAIN, _GLOBAL, _MAYBE_SHARED = range(5)
# An ID reaches the outputs, so ten digits, which may be a telephone number, need a name that says "ID".
_BARE_TELEPHONE_NUMBER = re.compile(r"1?[2-9]\d\d[2-9]\d{6}")
_LIKE_AN_ID = re.compile(r"(?=.*\d)[\w{][\w{}:@.-]*", re.ASCII)


def weigh_identifier(reading: Reading) -> None:
    """Changes the reading. Repeats are reported only if no other ID of the agency's own tells the features apart."""
    if not reading.is_open(Meaning.ID) or reading.role not in synonyms.ID_OF_ROLE:
        return
    samples, named = reading.samples, reading.chosen.get((Meaning.ID, None))
    rank = _rank(named, reading.role) if named else None
    if named and (rank == _STANDARD or _is_distinct(samples[named])):
        return
    rivals = [name for name in reading.open_fields if reading.is_spare(name) and _may_replace(name, rank, reading)]
    rivals = [name for name in rivals if _is_distinct(samples[name]) and _holds_ids(samples[name])]
    if rivals:
        reading.choose(min(rivals, key=lambda name: _rank(name, reading.role) or _MAYBE_SHARED), Meaning.ID)
        reading.tie(rivals, Meaning.ID)


def identifier(field_names: Iterable[str], role: Role, samples: Samples, shapes: Shapes | None) -> str | None:
    """A standard's ID, then the agency's own, then a global one, and only then one that counts the rows."""
    ranked = sorted((rank, name) for name in field_names if (rank := _rank(name, role)) is not None)
    row_number = None
    for rank, name in ranked:
        sample = samples[name]
        repeats, filled = sample.repeats()
        allowed = filled / 2 if rank == _STANDARD else max(_FEW_REPEATS, filled * _MOST_REPEATS)
        if repeats and rank == _MAYBE_SHARED:
            continue
        if filled <= len(sample.column) / 2 or repeats > allowed or holds_telephone_numbers(sample):
            continue
        if repeats and "seg" in name.lower() and _ties_stacked_roads(sample, shapes):
            continue
        if rank < _PLAIN or not counts_rows(sample):
            return name
        row_number = row_number or name
    return row_number


def _rank(field_name: str, role: Role) -> int | None:
    name = squashed(own_name(field_name))
    if is_private(field_name) or not name.endswith(("id", "key")):
        return None
    is_standard = (Meaning.ID, None) in standard_fields(role).get(name, ())
    if name == "nguid" or (name.endswith(("nguid", "oirid")) and is_standard):
        return _STANDARD
    # A state's or an agency's initials may lead: UTAddPtID, NGD_UID.
    stems = (name, name[2:]) if role is Role.ADDRESSES and name[2:4] == "ad" else (name,)
    if role in synonyms.ID_OF_ROLE and any(is_among(stem, synonyms.ID_OF_ROLE[role]) for stem in stems):
        return _OF_ROLE
    if is_among(name, synonyms.PLAIN_ID) or (name[3:] == "uid" and name[2] != "g"):
        return _PLAIN
    if name in synonyms.GLOBAL_ID.split():
        return _GLOBAL
    return _MAYBE_SHARED if name in synonyms.MAYBE_SHARED_ID.split() else None


def _may_replace(name: str, rank: int | None, reading: Reading) -> bool:
    """The software keeps its own IDs distinct, even on a copied feature, so they would hide every repeat."""
    own_rank = _rank(name, reading.role)
    if own_rank is not None:
        return rank is not None and own_rank <= min(rank, _PLAIN)
    if rank is None:
        is_nameless = says_nothing(name) and len(reading.table) >= _FEWEST_TO_SHOW_AN_ID
        return is_nameless and reading.samples[name].share(_BARE_TELEPHONE_NUMBER.fullmatch) < 0.5
    words = words_of(own_name(name))
    is_foreign = any("".join(words).startswith(word) or word in words for word in synonyms.FOREIGN_ID_WORDS.split())
    is_link = reading.role is Role.ADDRESSES and _rank(name, Role.ROADS) is not None
    return rank >= _PLAIN and "".join(words).endswith(("id", "key")) and not is_foreign and not is_link


def _is_distinct(sample: Sample) -> bool:
    return sample.repeats() == (0, len(sample.column))


def _holds_ids(sample: Sample) -> bool:
    is_measure = sample.column.distinct.dtype.kind == "M" or sample.share(lambda text: as_number(text) % 1 > 0) > 0
    return (
        not (is_measure or counts_rows(sample) or holds_telephone_numbers(sample))
        and sample.share(_LIKE_AN_ID.fullmatch) > 0.9
    )


def _ties_stacked_roads(sample: Sample, shapes: Shapes | None) -> bool:
    """Whether its repeats are one line stored under each of its names."""
    if shapes is None:
        return False
    first = first_equal_rows(sample.column.codes)
    repeats = rows_of((first != np.arange(len(first), dtype=np.int64)) & sample.column.filled)
    return sum(shapes[row] == shapes[first[row]] for row in repeats) > len(repeats) / 2
