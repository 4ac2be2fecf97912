"""The `rules` and `settings` of a profile."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...model.declarations import declared_rules
from ...model.language import tr
from ...model.profile import RulePolicy
from ...model.settings import SETTINGS
from ...model.vocabulary import Role, Severity
from .entry import SWITCHES, Entry

_LEVELS = (*(severity.value for severity in Severity), "off", "on")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_CHOICES = {"msag_source": ("roads", "addresses")}
_ZONES = ("county", "municipality", "msag_community", "postal_code")
_UPPER_BOUNDS = {"_percent": 100, "_degrees": 180, "_m": 100_000}  # by the end of a setting's name


def change_rules(rules: Mapping[str, RulePolicy], entry: Entry) -> dict[str, RulePolicy]:
    changed = dict(rules)
    # Families come first, so that a rule's own line wins wherever it stands.
    for key, value in sorted(entry.items(), key=lambda item: "." in item[0].removesuffix(".*")):
        for code in _codes(key, value):
            changed[code] = _policy(changed.get(code, RulePolicy()), value)
    return changed


def _codes(key: str, entry: Entry) -> list[str]:
    if not entry.strict:
        return [key]
    codes = declared_rules()
    name = entry.choose(key.removesuffix(".*"), [*codes, *{code.partition(".")[0] for code in codes}])
    return [code for code in codes if name in (code, code.partition(".")[0])]


def _level(entry: Entry) -> Severity | bool:
    text = entry.text()
    switch = SWITCHES.get(text.lower())
    return Severity(entry.choose(text, _LEVELS)) if switch is None else switch


def _policy(policy: RulePolicy, entry: Entry) -> RulePolicy:
    keys = entry.keyed(("severity", "roles", "section")) if isinstance(entry.value, dict) else {"severity": entry}
    if "severity" in keys:
        level = _level(keys["severity"])
        if isinstance(level, Severity):
            still_off = {role: None for role, severity in policy.by_role.items() if severity is None}
            policy = replace(policy, enabled=True, severity=level, by_role=still_off)
        else:
            policy = replace(policy, enabled=level)
    if "roles" in keys:
        by_role = dict(policy.by_role)
        for name, value in keys["roles"].items():
            role, level = value.word(Role, name), _level(value)
            if level is True:
                by_role.pop(role, None)
            else:
                by_role[role] = level or None
        policy = replace(policy, by_role=by_role)
    if "section" in keys:
        policy = replace(policy, section="" if keys["section"].is_none else keys["section"].text())
    return policy


def read_settings(entry: Entry) -> dict[str, Any]:
    if not entry.strict:
        return {name: _as_written(name, value) for name, value in entry.items()}
    declared_rules()
    return {name: _as_declared(name, value) for name, value in entry.keyed(SETTINGS).items()}


def _as_written(name: str, entry: Entry) -> Any:
    if isinstance(entry.value, list):
        return entry.texts()
    text = entry.text()
    if text in ("true", "false"):
        return entry.switch()
    if _NUMBER.fullmatch(text):
        return float(text) if "." in text or name.endswith(tuple(_UPPER_BOUNDS)) else int(text)
    return text


def _as_declared(name: str, entry: Entry) -> Any:
    default = SETTINGS[name].default
    if isinstance(default, bool):
        return entry.switch()
    if isinstance(default, (int, float)):
        return _quantity(name, entry, whole=isinstance(default, int))
    if name in ("unique_address_zones", "range_overlap_zones"):
        return tuple(element.choose(element.text(), _ZONES) for element in entry.elements())
    if isinstance(default, tuple):
        return entry.texts()
    if name in _CHOICES:
        return entry.choose(entry.text(), _CHOICES[name])
    if entry.value is None:
        return ""
    return entry.pattern() if name.endswith("_pattern") else entry.text()


def _quantity(name: str, entry: Entry, whole: bool) -> float:
    number = entry.whole_number() if whole else entry.number()
    if number < 0:
        raise entry.error(tr("This setting cannot be negative."))
    for ending, most in _UPPER_BOUNDS.items():
        if name.endswith(ending) and number > most:
            raise entry.error(tr("This setting cannot be above {most:,}.").format(most=most))
    return number
