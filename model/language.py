"""Translation for code that may not import Qt."""

from __future__ import annotations

from collections.abc import Callable
from string import Formatter
from typing import Any, NamedTuple

CONTEXT = "ng911_qa"  # the one under which Qt keeps all our texts


class Language(NamedTuple):
    tag: str = "en"  # as HTML writes it: fr-CA
    translate: Callable[[str], str] = str
    thousands: str = ","
    decimal: str = "."


ENGLISH = Language()
_language = ENGLISH
_translations: dict[str, str] = {}


def use_language(language: Language) -> None:
    global _language, _translations
    _language, _translations = language, {}


def language_tag() -> str:
    return _language.tag


def tr(text: str) -> str:
    """The text in the user's language. Fill in its placeholders afterward."""
    if _language is ENGLISH:
        return text
    translation = _translations.get(text)
    if translation is None:
        translation = _language.translate(text)
        if any(spec for _, _, spec, _ in Formatter().parse(translation)):
            translation = _TextWithFigures(translation)
        _translations[text] = translation
    return translation


def translatable(text: str) -> str:
    """Marks a text for extraction where it is defined before the language is known."""
    return text


def labeled(label: str, text: str) -> str:
    """With the language's spacing around the colon."""
    return tr("{label}: {text}").format(label=label, text=text)


def figure(value: float, spec: str = ",") -> str:
    """A number to show, with the language's separators: in French, 1,234 would be read as a little over 1."""
    text = format(value, spec)
    if _language is ENGLISH:
        return text
    return text.translate({ord(","): _language.thousands, ord("."): _language.decimal})


class _FigureFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return figure(value, format_spec) if format_spec else format(value)


class _TextWithFigures(str):
    """A placeholder with a format, such as {count:,}, is a `figure`. One without, such as a house number, is not."""

    __slots__ = ()

    def format(self, *values: Any, **named: Any) -> str:
        return _FigureFormatter().vformat(self, values, named)
