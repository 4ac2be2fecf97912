"""A street name in NENA's eight parts."""

from __future__ import annotations

from typing import NamedTuple

from . import lexicon
from .street_types import FRENCH_TYPES, POSTAL_TYPES, ROUTE_TYPES

_MODIFIERS = lexicon.PRE_MODIFIERS | lexicon.POST_MODIFIERS
_FULL_MODIFIERS = lexicon.full_forms(_MODIFIERS)
# No MSAG spells these out, and its field would often be too short.
_KNOWN_BY_INITIALS = ("United States", "Farm to Market", "Ranch to Market", "Bureau of", "National Forest")


class LegacyName(NamedTuple):
    """A street name as an MSAG holds it."""

    pre_directional: str
    name: str
    type: str
    post_directional: str


class StreetName(NamedTuple):
    pre_modifier: str = ""
    pre_directional: str = ""
    pre_type: str = ""
    pre_type_separator: str = ""
    name: str = ""
    post_type: str = ""
    post_directional: str = ""
    post_modifier: str = ""

    @property
    def full(self) -> str:
        return _joined(*self)

    def expanded(self) -> StreetName:
        """With types, directionals and modifiers spelled out. The name and unknown words stay as written."""
        pre_type = self._expanded_pre_type()
        french = pre_type in FRENCH_TYPES or "Rue" in (pre_type, lexicon.expand_type(self.post_type))
        return self._replace(
            pre_modifier=_expanded_modifier(self.pre_modifier),
            pre_directional=_expanded_directional(self.pre_directional, french=False),
            pre_type=pre_type,
            post_type=_expanded_post_type(self.post_type),
            post_directional=_expanded_directional(self.post_directional, french),
            post_modifier=_expanded_modifier(self.post_modifier),
        )

    def abbreviated(self) -> StreetName:
        """With types and directionals abbreviated. The name, modifiers and unknown words stay as written."""
        return self._replace(
            pre_directional=lexicon.abbreviate_directional(self.pre_directional) or self.pre_directional,
            pre_type=lexicon.abbreviate_type(self._expanded_pre_type()) or self.pre_type,
            post_type=_abbreviated_post_type(self.post_type),
            post_directional=lexicon.abbreviate_directional(self.post_directional) or self.post_directional,
        )

    def legacy(self) -> LegacyName:
        """The four legacy parts. Words that have no legacy field go into the name, in their order."""
        short = self.abbreviated()
        before = [short.pre_modifier, short.pre_directional]
        after = [*short.post_type.split(), short.post_directional, short.post_modifier]
        pre_directional = post_directional = street_type = ""
        if not short.pre_modifier:
            pre_directional = before.pop()
        if not short.post_modifier:
            post_directional, after = short.post_directional, after[:-2]
            street_type = after.pop() if after else ""
        pre_type = self._expanded_pre_type()
        name = _joined(
            *before,
            short.pre_type if pre_type.startswith(_KNOWN_BY_INITIALS) else pre_type,
            short.pre_type_separator,
            short.name,
            *after,
        )
        return LegacyName(pre_directional.upper(), name.upper(), street_type.upper(), post_directional.upper())

    def _expanded_pre_type(self) -> str:
        # CH is County Highway before a number, and Chemin before a name.
        route = lexicon.ROUTE_OF_SPELLING.get(lexicon.plain(self.pre_type)) if self.name[:1].isdigit() else None
        return route or lexicon.expand_type(self.pre_type) or self.pre_type


def _joined(*parts: str) -> str:
    return " ".join(" ".join(parts).split())


def _expanded_modifier(text: str) -> str:
    word = lexicon.plain(text)
    return _FULL_MODIFIERS.get(word) or (word not in ("NO", "SO") and lexicon.expand_directional(text)) or text


def _expanded_directional(text: str, french: bool) -> str:
    if not french and lexicon.plain(text) in ("NO", "SO"):
        return text  # Older English lists write these for North and South, so neither reading is safe.
    return lexicon.expand_directional(text, french) or text


def _expanded_post_type(text: str) -> str:
    """After a name, ST RD is Street Road and not State Road, and VIA is Viaduct and not the Spanish word."""
    words = lexicon.plain(text).split()
    if all(word in lexicon.TYPE_OF_WORD for word in words):
        return " ".join("Viaduct" if word == "VIA" else lexicon.TYPE_OF_WORD[word] for word in words)
    return lexicon.expand_type(text) or text


def _abbreviated_post_type(text: str) -> str:
    if lexicon.expand_type(text) in ROUTE_TYPES:
        # FM and its like are understood only before a number.
        types = (lexicon.expand_type(word) or "" for word in text.split())
        return " ".join(POSTAL_TYPES.get(full, [word])[0] for full, word in zip(types, text.upper().split()))
    return lexicon.abbreviate_type(text) or text
