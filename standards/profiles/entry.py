"""A value in a profile, which knows its place and so can say where a mistake is."""

from __future__ import annotations

import math
import re
import warnings
from collections.abc import Collection, Iterable, Iterator
from difflib import get_close_matches
from functools import cache
from typing import Any, TypeVar

from ...model.errors import InputError
from ...model.language import tr
from ...model.vocabulary import Word
from .document import Document, Route

W = TypeVar("W", bound=Word)

SWITCHES = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_MOST_NAMES_LISTED = 12
_LONGEST_NAME = 100


class Entry:
    """`strict` is off for the built-in files, whose slow checks the tests make."""

    __slots__ = ("document", "route", "strict", "value")

    def __init__(self, value: Any, document: Document, route: Route, strict: bool) -> None:
        self.value = value
        self.document = document
        self.route = route
        self.strict = strict

    def holding(self, value: Any) -> Entry:
        return Entry(value, self.document, self.route, self.strict)

    def child(self, key: str | int, value: Any) -> Entry:
        return Entry(value, self.document, (*self.route, key), self.strict)

    def error(self, problem: str) -> InputError:
        keys = " › ".join(key[:_LONGEST_NAME] for key in self.route if isinstance(key, str))
        return self.document.error(self.document.line_of(self.route), f"{keys}: {problem}" if keys else problem)

    def unknown(self, name: str, valid: Iterable[str]) -> InputError:
        return self.error(unknown_name(name, valid))

    def is_word(self, word: str) -> bool:
        return isinstance(self.value, str) and self.value.strip().lower() == word

    @property
    def is_none(self) -> bool:
        return self.value is None or self.is_word("none")

    def items(self) -> Iterator[tuple[str, Entry]]:
        if self.value is None:
            return
        if not isinstance(self.value, dict):
            raise self.error(tr("Lines of the form “key: value” are expected here, with a space after the colon."))
        for key, value in self.value.items():
            yield key.strip(), self.child(key, value)

    def keyed(self, valid: Collection[str]) -> dict[str, Entry]:
        """The entries of a map whose keys are fixed."""
        entries: dict[str, Entry] = {}
        for key, entry in self.items():
            name = key if key in valid else entry.choose(key, valid)
            if name in entries:
                raise entry.error(tr("The key “{key}” is given twice.").format(key=name))
            entries[name] = entry
        return entries

    def elements(self) -> list[Entry]:
        """A list's entries. One value stands for a list of one."""
        if isinstance(self.value, list):
            return [self.child(position, value) for position, value in enumerate(self.value)]
        return [] if self.value is None else [self]

    def choose(self, name: str, valid: Collection[str]) -> str:
        """The valid name that `name` is, whatever its case and separators."""
        found = find_name(name, valid)
        if found is None:
            raise self.unknown(name, valid)
        return found

    def text(self) -> str:
        if self.value is None:
            raise self.error(tr("A value is missing here."))
        if not isinstance(self.value, str):
            raise self.error(tr("One value is expected here. Put text with brackets or a colon in quotes."))
        return self.value.strip()

    def texts(self) -> tuple[str, ...]:
        if isinstance(self.value, list) and all(isinstance(value, str) for value in self.value):
            return tuple(self.value)
        return tuple(entry.text() for entry in self.elements())

    def switch(self) -> bool:
        return SWITCHES[self.choose(self.text(), SWITCHES)]

    def number(self) -> float:
        text = self.text()
        try:
            number = float(text)
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            problem = tr("“{text}” is not a number. Write it like 2.5, with no unit.")
            raise self.error(problem.format(text=text[:_LONGEST_NAME]))
        return number

    def whole_number(self, least: int = 0) -> int:
        number = self.number()
        if not number.is_integer() or number < least:
            raise self.error(tr("A whole number of {least} or more is expected here.").format(least=least))
        return int(number)

    def word(self, kind: type[W], name: str | None = None) -> W:
        """The member that this value, or else `name`, spells."""
        members = _members(kind)
        member: W = members[self.choose(self.text() if name is None else name, members)]
        return member

    def pattern(self) -> str:
        text = self.text()
        if self.strict:
            try:
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore")
                    re.compile(text)
            except (re.error, RecursionError, OverflowError) as error:
                raise self.error(tr("This is not a regular expression: {reason}.").format(reason=error)) from error
        return text


@cache
def _members(kind: type[Word]) -> dict[str, Any]:
    return {member.value: member for member in kind}


def _plain(name: str) -> str:
    return name.casefold().replace("-", "_").replace(" ", "_")


def find_name(name: str, valid: Collection[str]) -> str | None:
    if name in valid:
        return name
    wanted = _plain(name)
    return next((candidate for candidate in valid if _plain(candidate) == wanted), None)


def unknown_name(name: str, valid: Iterable[str]) -> str:
    name = name[:_LONGEST_NAME]
    names = {_plain(candidate): candidate for candidate in valid}
    few = len(names) <= _MOST_NAMES_LISTED
    nearest = get_close_matches(_plain(name), names, n=1, cutoff=0.6 if few else 0.0)
    if nearest:
        return tr("“{name}” is not known. The nearest valid name is “{nearest}”.").format(
            name=name, nearest=names[nearest[0]]
        )
    if not names:
        return tr("“{name}” is not known, and nothing of its kind is defined.").format(name=name)
    return tr("“{name}” is not known. Use one of: {names}.").format(name=name, names=", ".join(names.values()))
