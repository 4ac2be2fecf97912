"""Fields that repeat other fields, joined: a full street name, a full address."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from ...addressing.names import lexicon
from ...addressing.names.address_parser import parse_address
from ...addressing.names.plain_spelling import ordinals_in_digits, plain_key, plain_text
from ...addressing.names.street_grammar import SURE_TYPES
from ...addressing.names.street_parser import street_key
from ...model.arrays import Array, group_by, mask_of, objects
from ...model.column import Column, joined_with_spaces
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.profile import FieldSpec
from ...model.settings import Setting
from ...model.vocabulary import STREET_PARTS, SUBADDRESS_PARTS, Meaning
from ...standards.conventions.spelling import capitalized
from .field_values import FieldValues
from .layer_fields import field_called, fields_of

AGREEMENT_PERCENT = Setting(
    "full_name_agreement_percent",
    80.0,
    "A local field is taken to join the name's or the address's parts if this share of its values do.",
)
_LOCAL_PARTS = {
    Meaning.FULL_STREET_NAME: STREET_PARTS,
    Meaning.FULL_ADDRESS: (Meaning.NUMBER_PREFIX, Meaning.NUMBER, Meaning.NUMBER_SUFFIX, *STREET_PARTS),
}
_FEW_DISAGREEMENTS = 3  # a large share of a small layer
_ESSENTIAL = (Meaning.STREET_NAME, Meaning.LEGACY_STREET_NAME, Meaning.NUMBER)
_WORD = re.compile(r"[^\W\d_]+|\d+")


@dataclass(frozen=True, eq=False)
class JoinedField:
    whole: FieldValues
    parts: tuple[FieldValues, ...]
    extras: tuple[FieldValues, ...]  # the subaddress, which a full address may add

    def expected(self, row: int) -> str:
        text = " ".join(filter(None, (part.right[part.code(row)] for part in self.parts)))
        if self.whole.norm.is_guessed:
            text = _cased_like(text, self.whole.right[self.whole.code(row)])
        return self.whole.styled(text)

    @cached_property
    def has_parts(self) -> Array:
        """By row. Without its name or number, it is the parts that are wrong."""
        essential = [part for part in self.parts if part.spec.meaning in _ESSENTIAL]
        if essential:
            return np.asarray(~np.any([part.missing for part in essential], axis=0))
        return np.asarray(~np.all([part.missing for part in self.parts], axis=0))

    @cached_property
    def comparable(self) -> Array:
        comparable = self.has_parts & ~self.whole.missing
        for part in self.parts:
            comparable[part.rows(part.fractions_as_dates)] = False
        return np.flatnonzero(comparable)

    @cached_property
    def disagreeing(self) -> Array:
        fields = (self.whole, *self.parts, *self.extras)
        groups = group_by(*(one.column.codes[self.comparable] for one in fields))
        rows = self.comparable[groups.first_row]
        stored = self.whole.right_by_row[rows]
        parts = [part.right_by_row[rows].tolist() for part in self.parts if part.filled_count]
        joined = objects([" ".join(filter(None, words)) for words in zip(*parts)])
        differs = np.asarray(stored != joined, bool)
        extras = joined_with_spaces([Column.nulls(len(rows)), *(one.column.take(rows).text for one in self.extras)])
        pairs = map(_without_common_number, stored[differs].tolist(), joined[differs].tolist())
        same = cache(_says_the_same)
        added = extras.take(np.flatnonzero(differs)).tolist()
        differs[differs] = [not same(*pair, extra or "") for pair, extra in zip(pairs, added)]
        if self._alone_holds_the_suffix:
            texts = zip(stored[differs].tolist(), joined[differs].tolist(), extras.values_at(np.flatnonzero(differs)))
            differs[differs] = [
                not same(text, made, f"{_suffix_in(text)} {extra or ''}") for text, made, extra in texts
            ]
        return np.asarray(self.comparable[differs[groups.of_row]])

    @property
    def _alone_holds_the_suffix(self) -> bool:
        """With no field of its own, the A of 103A belongs in the full address."""
        meanings = {one.spec.meaning for one in (*self.parts, *self.extras)}
        return Meaning.NUMBER in meanings and Meaning.NUMBER_SUFFIX not in meanings

    def is_safe(self, row: int) -> bool:
        """Whether writing the joined parts loses nothing and spreads no fault."""
        expected, stored = self.expected(row), self.whole.right[self.whole.code(row)]
        return (
            not self.whole.norm.is_guessed
            and self.whole.fits(expected)
            and not set(expected) & set(self.whole.spec.barred_characters + "\ufffd")
            and not self._has_doubtful_part[row]
            and not set(_words(stored)) > set(_words(expected))
        )

    @cached_property
    def _has_doubtful_part(self) -> Array:
        rows = np.concatenate([part.rows(part.doubtful) for part in self.parts])
        return mask_of(rows, len(self.whole.column))


@derived
def joined_fields(data: Dataset, layer: Layer) -> list[JoinedField]:
    found = []
    for whole in fields_of(data, layer):
        parts = _parts(data, layer, whole)
        if not parts:
            continue
        has_number = any(part.spec.meaning is Meaning.NUMBER for part in parts)
        extras = _with_meanings(data, layer, (Meaning.NUMBER_SUFFIX, *SUBADDRESS_PARTS) if has_number else ())
        joined = _joined(whole, tuple(parts), tuple(extras))
        if not whole.norm.is_guessed or _is_borne_out(data, layer, joined):
            found.append(joined)
    return found


def _joined(whole: FieldValues, parts: tuple[FieldValues, ...], extras: tuple[FieldValues, ...]) -> JoinedField:
    """Kept with the field until one of its parts is edited."""
    kept: JoinedField | None = vars(whole).get("_joined")
    if kept is None or (kept.parts, kept.extras) != (parts, extras):
        kept = vars(whole)["_joined"] = JoinedField(whole, parts, extras)
    return kept


def _is_borne_out(data: Dataset, layer: Layer, joined: JoinedField) -> bool:
    if layer is not layer.whole:
        return any(other.whole.name == joined.whole.name for other in joined_fields(data, layer.whole))
    wrong, compared = len(joined.disagreeing), len(joined.comparable)
    are_few = wrong <= min(_FEW_DISAGREEMENTS, compared - wrong)
    return are_few or 100 * wrong <= (100 - data.setting(AGREEMENT_PERCENT)) * compared


def _parts(data: Dataset, layer: Layer, whole: FieldValues) -> list[FieldValues]:
    if whole.norm.is_guessed:
        meanings = _LOCAL_PARTS.get(whole.spec.meaning, ()) if whole.spec.meaning else ()
        parts = [part for part in _with_meanings(data, layer, meanings) if part is not whole]
        return parts if any(part.spec.meaning is Meaning.STREET_NAME for part in parts) else []
    parts = []
    for spec in _innermost_parts(layer, whole.spec, ()):
        stand_in = layer.field_name(spec.meaning, spec.side) if spec.meaning else None
        part = field_called(data, layer, layer.binding.names.get(spec.name) or stand_in)
        if part is None and spec.must_exist:
            return []  # the missing field is the finding
        parts += [part] if part else []
    return parts


def _innermost_parts(layer: Layer, spec: FieldSpec, outer: tuple[str, ...]) -> Iterator[FieldSpec]:
    for part in filter(None, map(layer.spec.field_named, spec.parts)):
        if part.parts and part.name not in outer:
            yield from _innermost_parts(layer, part, (*outer, part.name))
        else:
            yield part


def _with_meanings(data: Dataset, layer: Layer, meanings: tuple[Meaning, ...]) -> list[FieldValues]:
    return list(filter(None, (field_called(data, layer, layer.field_name(meaning)) for meaning in meanings)))


def _cased_like(text: str, stored: str) -> str:
    """A local joined field keeps its own letter case, which may not be that of its parts."""
    if stored.isupper():
        return text.upper()
    if not text.isupper() or not any(map(str.islower, stored)):
        return text
    own = {word.upper(): word for word in stored.split()}
    return " ".join(own.get(word) or capitalized(word) for word in text.split())


def _without_common_number(stored: str, joined: str) -> tuple[str, str]:
    """What is left is the same for a whole street, and so is judged only once."""
    (first, _, rest), (other_first, _, other_rest) = stored.partition(" "), joined.partition(" ")
    return (rest, other_rest) if first == other_first and first.isdigit() else (stored, joined)


def _suffix_in(address: str) -> str:
    number = parse_address(address).number
    return number.suffix if number else ""


def _says_the_same(stored: str, joined: str, extras: str) -> bool:
    """Case, punctuation, abbreviations and the spelling of numbers do not count, nor does an added subaddress."""
    if stored.casefold() == joined.casefold() or street_key(stored) == street_key(joined):
        return True
    return _has_the_words(stored, joined, extras) or plain_key(street_key(stored)) == plain_key(street_key(joined))


def _has_the_words(stored: str, joined: str, extras: str) -> bool:
    wanted, allowed = _words(joined), set(_words(extras))
    for word in _words(stored):
        if wanted and word == wanted[0]:
            del wanted[0]
        elif word not in allowed and not (allowed and lexicon.expand_unit_type(word)):
            return False
    return not wanted


def _words(text: str) -> list[str]:
    words = _WORD.findall(ordinals_in_digits(plain_text(lexicon.plain(text))))
    short = [lexicon.abbreviate_directional(word) or lexicon.abbreviate_type(word) or word for word in words]
    # A type that is in the name and in its own field too is a fault of the name.
    return [word.lstrip("0") for word, last in zip(short, ["", *short]) if word != last or word not in SURE_TYPES]
