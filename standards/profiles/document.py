"""YAML text as plain maps, lists and text, within limits. No value is guessed at: `NO` and `007` stay as typed."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from ...model.errors import InputError
from ...model.language import tr

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_VALUES = 200_000  # with every alias written out

Route = tuple[Any, ...]  # the keys and list positions that lead to a value

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null"))
_MERGE_KEY = "<<"
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}
_CODE_FENCE = re.compile(r"^```\w*", re.MULTILINE)


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(tr("The profile {path} cannot be read: {reason}.").format(path=path, reason=reason)) from error
    if len(data) > MAX_BYTES:
        raise _too_large(str(path))
    return _decode(data)


def _decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if b"\0" in data[:2]:
        return data.decode("utf-16-le" if data[0] else "utf-16-be", "replace")
    # Byte by byte, since a line from a Windows-1252 file may be pasted into a UTF-8 one.
    return data.decode("utf-8-sig", "surrogateescape").translate(_WINDOWS_1252)


def _too_large(source: str) -> InputError:
    return InputError(
        tr("{source} is too large for a profile: the limit is {limit:,} bytes.").format(source=source, limit=MAX_BYTES)
    )


class Document:
    """One parsed file. Lines are looked up only for an error, by parsing again."""

    def __init__(self, text: str, source: str) -> None:
        if len(text) > MAX_BYTES:
            raise _too_large(source)
        self.source = source
        text = re.sub("\r\n?", "\n", unicodedata.normalize("NFC", text))
        # Text pasted from a web page or a word processor brings code fences and non-breaking spaces.
        self.text = _CODE_FENCE.sub("", text.lstrip("\ufeff").rstrip("\x1a").replace("\xa0", " "))
        self.root = _Builder(self, None).build()

    def line_of(self, route: Route) -> int:
        lines: dict[Route, int] = {}
        _Builder(self, lines).build()
        while route and route not in lines:
            route = route[:-1]
        return lines.get(route, 1)

    def error(self, line: int, problem: str) -> InputError:
        return InputError(tr("{source}, line {line}: {problem}").format(source=self.source, line=line, problem=problem))


def _depth(value: Any) -> int:
    if not isinstance(value, (dict, list)):
        return 0
    return 1 + max(map(_depth, value.values() if isinstance(value, dict) else value), default=0)


class _Builder:
    """Works on the parser's events, so that a limit stops it before the rest is read."""

    def __init__(self, document: Document, lines: dict[Route, int] | None) -> None:
        self.document = document
        self.lines = lines
        self.events: Iterator[Any] = iter(())
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def build(self) -> Any:
        try:
            self.events = yaml.parse(self.document.text, Loader=_LOADER)
            return self._root()
        except yaml.MarkedYAMLError as error:
            raise self._syntax_error(error) from error
        except (yaml.YAMLError, ValueError) as error:
            raise InputError(
                tr("{source} is not a YAML text file: it holds characters that text does not.").format(
                    source=self.document.source
                )
            ) from error

    def _root(self) -> Any:
        root = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self._value(next(self.events), ())
                if root and value:
                    raise self._error(event, tr("A second document starts here. Remove the line of dashes."))
                root = root or value
        return root or None

    def _value(self, event: Any, route: Route) -> Any:
        first = self.count
        self.count += 1
        kind = type(event)
        if kind is yaml.ScalarEvent:
            value = event.value
        elif kind is yaml.AliasEvent:
            return self._alias(event, route)
        elif len(route) >= MAX_DEPTH:
            raise self._too_deep(event)
        else:
            value = self._map(route) if kind is yaml.MappingStartEvent else self._list(route)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.count - first)
        if self.count > MAX_VALUES:
            raise self._too_many(event)
        return value

    def _alias(self, event: Any, route: Route) -> Any:
        if event.anchor not in self.anchors:
            problem = tr("No anchor called {name} comes before this. Put text that starts with * in quotes.")
            raise self._error(event, problem.format(name=event.anchor))
        value, size = self.anchors[event.anchor]
        self.count += size
        if self.count > MAX_VALUES:
            raise self._too_many(event)
        if len(route) + _depth(value) > MAX_DEPTH:
            raise self._too_deep(event)
        return value

    def _list(self, route: Route) -> list[Any]:
        values: list[Any] = []
        while type(event := next(self.events)) is not yaml.SequenceEndEvent:
            inner = (*route, len(values))
            if self.lines is not None:
                self.lines[inner] = event.start_mark.line + 1
            values.append(self._value(event, inner))
        return values

    def _map(self, route: Route) -> dict[str, Any]:
        values: dict[str, Any] = {}
        while type(key_event := next(self.events)) is not yaml.MappingEndEvent:
            if type(key_event) is not yaml.ScalarEvent:
                raise self._error(key_event, tr("A key must be plain text. Put it in quotes."))
            key = key_event.value
            if key in values:
                raise self._error(key_event, tr("The key “{key}” is given twice.").format(key=key))
            inner = (*route, key)
            if self.lines is not None and key_event.start_mark:
                self.lines[inner] = key_event.start_mark.line + 1
            event = next(self.events)
            value = self._value(event, inner)
            is_null = type(event) is yaml.ScalarEvent and not event.style and value in _NULLS
            values[key] = None if is_null else value
        if isinstance(values.get(_MERGE_KEY), dict):
            return {**values.pop(_MERGE_KEY), **values}
        return values

    def _too_deep(self, event: Any) -> InputError:
        return self._error(event, tr("Values are nested more than {limit} deep.").format(limit=MAX_DEPTH))

    def _too_many(self, event: Any) -> InputError:
        problem = tr("The profile has more than {limit:,} values, counting what its aliases repeat.")
        return self._error(event, problem.format(limit=MAX_VALUES))

    def _error(self, event: Any, problem: str) -> InputError:
        return self.document.error(event.start_mark.line + 1, problem)

    def _syntax_error(self, error: yaml.MarkedYAMLError) -> InputError:
        line = error.problem_mark.line if error.problem_mark else 0
        text = "".join(self.document.text.splitlines()[line : line + 1])
        if "\t" in text[: len(text) - len(text.lstrip())]:
            return self.document.error(line + 1, tr("This line is indented with a tab. Use spaces."))
        problem = tr("This is not valid YAML ({reason}). Check the indentation, quotes and brackets.")
        start = line if error.context_mark is None else error.context_mark.line
        if start != line:
            problem = tr(
                "This is not valid YAML ({reason}). Check the indentation, quotes and brackets from line {start} on."
            )
        return self.document.error(line + 1, problem.format(reason=error.problem, start=start + 1))
