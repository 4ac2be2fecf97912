"""How each layer writes its street names, and names written that way."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from enum import auto

import numpy as np

from ...addressing.names import lexicon
from ...addressing.names.street_names import StreetName
from ...addressing.names.street_parser import parse_street
from ...addressing.streets import streets_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.language import tr, translatable
from ...model.layer import Layer
from ...model.profile import LetterCase
from ...model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning, Role, Word
from .declaration import Convention
from .evidence import prevailing, uses

_NAMED_ROLES = (Role.ROADS, Role.ADDRESSES, Role.ALIASES)
_DIRECTIONALS = (Meaning.PRE_DIRECTIONAL, Meaning.POST_DIRECTIONAL)
_LEGACY = (*LEGACY_STREET_PARTS, Meaning.LEGACY_FULL_STREET_NAME)
_FEWEST_FEATURES = 2
_MOST_NAMES_PARSED = 200


class WordForm(Word):
    ABBREVIATED = auto()
    SPELLED_OUT = auto()


class Case(Word):
    UPPER = auto()
    MIXED = auto()
    LOWER = auto()


@derived
def _commonest_names(layer: Layer) -> list[tuple[str, int]]:
    names = streets_of(layer).name
    counts = np.bincount(names.codes, minlength=len(names.distinct))[1:]
    least = np.sort(counts)[-_MOST_NAMES_PARSED:].min(initial=len(layer))
    codes = np.flatnonzero(counts >= max(least, 1))
    common = zip(names.distinct[codes + 1].tolist(), counts[codes].tolist())
    return sorted(common, key=lambda item: (-item[1], item[0]))[:_MOST_NAMES_PARSED]


def _words(layer: Layer, parts: tuple[Meaning, ...]) -> Counter[str]:
    """From their own fields, or else from the whole names."""
    counts = uses(map(layer.text, parts))
    if not any(map(layer.has, parts)):
        for name, count in _commonest_names(layer):
            parsed = dict(zip(STREET_PARTS, parse_street(name)))
            counts.update({parsed[part]: count for part in parts if parsed[part]})
    return counts


def _form(
    words: Counter[str], expand: Callable[[str], str | None], abbreviate: Callable[[str], str | None]
) -> WordForm | None:
    votes: Counter[WordForm] = Counter()
    for word, count in words.items():
        full = (expand(word) or "").upper()
        if full and full != abbreviate(word):  # Way and Loop have no short form
            votes[WordForm.SPELLED_OUT if lexicon.plain(word) == full else WordForm.ABBREVIATED] += count
    return prevailing(votes, _FEWEST_FEATURES)


DIRECTIONALS: Convention[WordForm] = Convention(
    "directionals",
    translatable("Directionals"),
    _NAMED_ROLES,
    lambda _, layer: _form(_words(layer, _DIRECTIONALS), lexicon.expand_directional, lexicon.abbreviate_directional),
    lambda form: (
        tr("Directionals are abbreviated: N, SW.")
        if form is WordForm.ABBREVIATED
        else tr("Directionals are spelled out: North, Southwest.")
    ),
    lambda entry: entry.word(WordForm),
)
STREET_TYPES: Convention[WordForm] = Convention(
    "street_types",
    translatable("Street types"),
    _NAMED_ROLES,
    lambda _, layer: _form(_words(layer, (Meaning.POST_TYPE,)), lexicon.expand_type, lexicon.abbreviate_type),
    lambda form: (
        tr("Street types are abbreviated: St, Ave.")
        if form is WordForm.ABBREVIATED
        else tr("Street types are spelled out: Street, Avenue.")
    ),
    lambda entry: entry.word(WordForm),
)


def case_of(text: str) -> Case | None:
    """None for a text that would look the same in two cases, such as N or 12."""
    if sum(map(str.isalpha, text)) < 2:
        return None
    return Case.UPPER if text.isupper() else Case.LOWER if text.islower() and text[0].isalpha() else Case.MIXED


def _letter_case(_: Dataset, layer: Layer) -> Case | None:
    votes: Counter[Case] = Counter()
    for name, count in _commonest_names(layer):
        if case := case_of(name):
            votes[case] += count
    return prevailing(votes, _FEWEST_FEATURES)


LETTER_CASE: Convention[Case] = Convention(
    "letter_case",
    translatable("Letter case"),
    _NAMED_ROLES,
    _letter_case,
    lambda case: {
        Case.UPPER: tr("Street names are in capitals."),
        Case.MIXED: tr("Street names are in capitals and small letters."),
        Case.LOWER: tr("Street names are in small letters."),
    }[case],
    lambda entry: entry.word(Case),
)


def in_case(text: str, case: Case | None) -> str:
    """A text that already has capitals and small letters keeps them: McAdam."""
    if case is Case.MIXED and (text.isupper() or text.islower()):
        return " ".join(map(capitalized, text.split(" ")))
    return text.upper() if case is Case.UPPER else text.lower() if case is Case.LOWER else text


def capitalized(word: str) -> str:
    if word.upper() in ("NE", "NW", "SE", "SW", "US", "FM", "II", "III"):
        return word.upper()
    if word[:1].isdigit():
        return word.lower() if word[-2:].isalpha() else word.upper()
    return word.title().replace("'S", "'s") if word.upper().endswith("'S") else word.title()


def as_written(data: Dataset, layer: Layer, meaning: Meaning, text: str) -> str:
    """A part of a street name, or a whole one, as that field would hold it.

    The standard's list of values and letter case come first, and then the layer's conventions.
    """
    if not text:
        return text
    spec = layer.spec.field(meaning)
    if meaning in (Meaning.FULL_STREET_NAME, Meaning.ALIAS_NAME, Meaning.SECOND_ALIAS_NAME):
        text = street_as_written(data, layer, parse_street(text)).full or text
    forms = _forms(meaning, text)
    if spec and spec.domain and spec.domain.values:
        legal = {value.casefold(): value for value in spec.domain.values}
        for form in (text, *forms.values()):
            if form.casefold() in legal:
                return legal[form.casefold()]
    if meaning in _LEGACY and layer.has(Meaning.STREET_NAME):
        return forms.get(WordForm.ABBREVIATED, text).upper()
    if forms:
        is_directional = "directional" in meaning.value
        convention = DIRECTIONALS if is_directional else STREET_TYPES
        held = usual_spellings(layer.whole).get((meaning, forms[WordForm.SPELLED_OUT]))
        if held and not any(one.is_set(data, layer) for one in (convention, LETTER_CASE)) and not (spec and spec.case):
            return held
        usual = convention.of(data, layer)
        text = forms[usual] if usual else text
    if spec and spec.case:
        return text.upper() if spec.case is LetterCase.UPPER else text.lower()
    return in_case(text, LETTER_CASE.of(data, layer))


def street_as_written(data: Dataset, layer: Layer, street: StreetName) -> StreetName:
    return StreetName(*(as_written(data, layer, meaning, part) for meaning, part in zip(STREET_PARTS, street)))


@derived
def usual_spellings(layer: Layer) -> dict[tuple[Meaning, str], str]:
    """How the layer mostly writes each type and directional that it holds: Av for Avenue."""
    votes: dict[tuple[Meaning, str], dict[str, int]] = {}
    for meaning in filter(layer.has, (*_DIRECTIONALS, Meaning.POST_TYPE)):
        for word, count in uses([layer.text(meaning)]).items():
            if forms := _forms(meaning, word):
                votes.setdefault((meaning, forms[WordForm.SPELLED_OUT]), {})[word] = count
    return {key: word for key, counts in votes.items() if (word := prevailing(counts, _FEWEST_FEATURES, 0.5))}


def _forms(meaning: Meaning, text: str) -> dict[WordForm, str]:
    if "directional" in meaning.value:
        full, short = lexicon.expand_directional(text), lexicon.abbreviate_directional(text)
    elif meaning in (Meaning.POST_TYPE, Meaning.LEGACY_TYPE):
        typed = StreetName(post_type=text)
        full, short = typed.expanded().post_type, typed.abbreviated().post_type
    else:
        return {}
    return {WordForm.SPELLED_OUT: full, WordForm.ABBREVIATED: short} if full and short else {}
