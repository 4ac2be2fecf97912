"""A value as another standard's domain spells it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from ...addressing.names import lexicon
from ...model.profile import Domain, FieldSpec
from ...model.vocabulary import Meaning

_TYPES = (lexicon.expand_type, lexicon.abbreviate_type)
_DIRECTIONALS = (lexicon.expand_directional, lexicon.abbreviate_directional)
_OTHER_FORMS: dict[Meaning | None, tuple[Callable[[str], str | None], ...]] = {
    Meaning.PRE_TYPE: _TYPES,
    Meaning.POST_TYPE: _TYPES,
    Meaning.POST_MODIFIER: _TYPES,
    Meaning.PRE_DIRECTIONAL: _DIRECTIONALS,
    Meaning.POST_DIRECTIONAL: _DIRECTIONALS,
    Meaning.COUNTY: (lambda name: f"{name} County", lambda name: re.sub(r"(?i) county$", "", name)),
    Meaning.UNIT_TYPE: (lexicon.expand_unit_type, lexicon.abbreviate_unit_type),
}


class Spelling:
    """Calls give the field's own code for a value, or None. A field with no list, or a revised one, takes any."""

    def __init__(self, spec: FieldSpec, source: Domain | None = None) -> None:
        self._domain = spec.domain if spec.domain and spec.domain.values else None
        self._source = source
        self._other_forms = _OTHER_FORMS.get(spec.meaning, ())
        self._codes = _codes_by_word(self._domain) if self._domain else {}

    def __call__(self, text: str) -> str | None:
        if self._domain is None:
            # A bare code would mean nothing without its list.
            return (
                next(iter(self._source.same_as.get(text, ())), text) if self._is_opaque(text) and self._source else text
            )
        if text in self._domain.values:
            return text
        code = next(filter(None, (self._codes.get(_key(word)) for word in self._words(text))), None)
        if code is None and self._domain.combinable and " " in text:
            words = [self(word) or "" for word in text.split()]
            return " ".join(words) if all(words) else None
        return text if code is None and self._domain.revised else code

    def was_legal(self, text: str) -> bool:
        return self._source is not None and text in self._source.values

    def _is_opaque(self, text: str) -> bool:
        return self.was_legal(text) and any(map(str.isdigit, text))

    def _words(self, text: str) -> Iterator[str]:
        yield text
        yield from filter(None, (form(text) for form in self._other_forms))
        if self._source and text in self._source.values:
            yield from self._source.same_as.get(text, ())
            yield self._source.values[text]


def _codes_by_word(domain: Domain) -> dict[str, str]:
    """A code beats a word that `same_as` gives, and that a description. Of two letter cases the later is written."""
    described = {_key(description): code for code, description in reversed(list(domain.values.items()))}
    same = {_key(word): code for code, words in reversed(list(domain.same_as.items())) for word in words}
    return described | same | {_key(code): code for code in domain.values}


def _key(word: str) -> str:
    sign = "-" if word.startswith("-") else ""
    return sign + "".join(filter(str.isalnum, word.casefold()))
