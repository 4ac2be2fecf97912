"""Translation for code that may not import Qt."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """The text in the user's language. Fill in its placeholders afterward."""
    return _translate(text)


def translatable(text: str) -> str:
    """Marks a text for extraction where it is defined before the language is known."""
    return text
