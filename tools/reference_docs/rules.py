"""docs/rules.md"""

from __future__ import annotations

import inspect
import pkgutil
from collections.abc import Iterator
from importlib import import_module
from itertools import groupby
from typing import Any

from ng911_qa.model.profile import Profile, RulePolicy
from ng911_qa.model.settings import SETTINGS
from ng911_qa.rules.catalog import all_rules
from ng911_qa.rules.declaration import Requirement, Rule
from ng911_qa.standards.profiles import load_profile, standard_names

from .markdown import codes, link, page, prose, table

_INTRODUCTION = """\
An **error** blocks a submission, a **warning** needs a look, and a **notice** informs. The severities here are the
defaults; a [profile](profiles.md) may change one, or turn a rule off. A rule that lacks a layer or a field is skipped,
and the report says why. The tolerances are [settings](#settings).

`RULES` takes codes and families, with a minus to leave one out: `range,id.duplicate,-range.gap`."""


def rules_page() -> str:
    profiles = [load_profile(name) for name in (*standard_names(), "local")]
    rules = all_rules()
    blocks = ["# Rules", _INTRODUCTION]
    blocks.append(table(["Rule", "Severity", "What is wrong"], ([link(r.code), r.severity, r.title] for r in rules)))
    for group, members in groupby(rules, lambda rule: rule.group):
        blocks += [f"## {group.capitalize()}", _run_by(group)]
        blocks += [block for rule in members for block in _rule(rule, profiles)]
    blocks += ["## Settings", "Change these under `settings` in [your profile](profiles.md).", _settings(profiles)]
    return page(blocks)


def _run_by(group: str) -> str:
    if group == "input":
        return "Run with every check, whichever rules are chosen; `input.mismatch` only with `address.street-unknown`."
    return f"Run by `ng911:check{group}` and `ng911:validate`."


def _rule(rule: Rule, profiles: list[Profile]) -> Iterator[str]:
    yield f"### {rule.code}"
    yield f"**{prose(rule.title)}** ({rule.severity})"
    yield prose(inspect.getdoc(rule.check) or "")
    policies = {profile.name: profile.policy(rule.code) for profile in profiles}
    asking = codes(profile.name for profile in profiles if rule.code in profile.rules)
    facts = {
        "Why it matters": rule.why,
        "How to fix it": rule.how,
        "Needs": codes(map(_requirement, rule.needs)),
        "Off unless the profile names it, as these do": (asking or "none that is built in") if rule.on_request else "",
        "Sections": "; ".join(f"`{name}` {one.section}" for name, one in policies.items() if one.section),
        "Differs": _by_profiles({name: _difference(rule, policy) for name, policy in policies.items()}),
    }
    yield "\n".join(f"- {name}: {prose(fact)}" for name, fact in facts.items() if fact)


def _requirement(requirement: Requirement) -> str:
    return ".".join(requirement) if isinstance(requirement, tuple) else requirement


def _difference(rule: Rule, policy: RulePolicy) -> str:
    if not policy.enabled:
        return "off"
    overall = [str(policy.severity)] if policy.severity not in (None, rule.severity) else []
    return ", ".join([*overall, *(f"{severity or 'off'} for {role}" for role, severity in policy.by_role.items())])


def _by_profiles(differences: dict[str, str]) -> str:
    distinct = dict.fromkeys(filter(None, differences.values()))
    return "; ".join(
        f"{each} in {codes(name for name in differences if differences[name] == each)}" for each in distinct
    )


def _settings(profiles: list[Profile]) -> str:
    # A setting is declared beside its reader, which may not be imported yet.
    for name in ("geometry", "addressing", "standards", "repairs", "rules", "operations", "layers"):
        package = import_module(f"ng911_qa.{name}")
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            import_module(module.name)
    rows = []
    for name, setting in sorted(SETTINGS.items()):
        values = {profile.name: _value(setting.of(profile)) for profile in profiles}
        default = _value(setting.default)
        differing = {profile: value for profile, value in values.items() if value != default}
        rows.append([f"`{name}`", default, setting.description, _by_profiles(differing)])
    return table(["Setting", "Default", "Meaning", "Differs"], rows)


def _value(value: Any) -> str:
    if isinstance(value, bool):
        return f"`{str(value).lower()}`"
    if isinstance(value, (int, float)):
        return f"{value:g}"
    return codes(filter(None, [value] if isinstance(value, str) else value)) or "empty"
