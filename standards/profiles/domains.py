"""The `domains` of a profile."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...model.language import tr
from ...model.profile import Domain, LetterCase
from .entry import Entry

_VALUE_KEYS = ("like", "values", "add", "remove", "case", "add_case")
_KEYS = (*_VALUE_KEYS, "minimum", "maximum", "extensible", "revised", "combinable", "same_as")


def change_domain(name: str, entry: Entry, domains: Mapping[str, Domain]) -> Domain:
    domain = domains.get(name, Domain(name))
    keys = entry.keyed(_KEYS) if isinstance(entry.value, dict) else {"add": entry}
    if "like" in keys:
        domain = domains[keys["like"].choose(keys["like"].text(), domains)]
    changes: dict[str, Any] = {"name": name, "values": _values(domain, keys)}
    for key in ("minimum", "maximum"):
        if key in keys:
            changes[key] = None if keys[key].is_none else keys[key].number()
    for key in ("extensible", "revised", "combinable"):
        if key in keys:
            changes[key] = keys[key].switch()
    same_as = {code: words for code, words in domain.same_as.items() if code in changes["values"]}
    for written, words in keys["same_as"].items() if "same_as" in keys else ():
        code = words.choose(written, changes["values"])
        same_as[code] = (*same_as.get(code, ()), *words.texts())
    domain = replace(domain, same_as=same_as, **changes)
    if domain.minimum is not None and domain.maximum is not None and domain.minimum > domain.maximum:
        raise entry.error(tr("The minimum is above the maximum."))
    return domain


def _values(domain: Domain, keys: Mapping[str, Entry]) -> dict[str, str]:
    values = _described(keys["values"]) if "values" in keys else dict(domain.values)
    if "add" in keys:
        values.update(_described(keys["add"]))
    if "remove" in keys:
        for element in keys["remove"].elements():
            del values[element.choose(element.text(), values)]
    if "case" in keys:
        values = _in_case(values, keys["case"])
    if "add_case" in keys:
        values = _in_case(values, keys["add_case"]) | values  # a fix writes the later of two spellings
    return values


def _in_case(values: Mapping[str, str], entry: Entry) -> dict[str, str]:
    convert = str.upper if entry.word(LetterCase) is LetterCase.UPPER else str.lower
    return {convert(code): description for code, description in values.items()}


def _described(entry: Entry) -> dict[str, str]:
    """A value with no description describes itself."""
    if isinstance(entry.value, dict):
        return {code: code if value.value is None else value.text() for code, value in entry.items()}
    return {code: code for code in entry.texts()}
