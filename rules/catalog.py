"""Every rule, and the choice of some by code, family or group."""

from __future__ import annotations

import pkgutil
import re
from difflib import get_close_matches
from importlib import import_module

from ..model.errors import InputError
from ..model.language import tr
from .declaration import RULES, Group, Rule


def _import_rule_modules() -> None:
    for group in Group:
        package = import_module(f".{group}", __package__)
        for module in pkgutil.iter_modules(package.__path__):
            import_module(f".{module.name}", package.__name__)


_import_rule_modules()


def all_rules() -> list[Rule]:
    return sorted(RULES.values(), key=lambda rule: (list(Group).index(rule.group), rule.code))


def select_rules(expression: str = "", group: Group | None = None) -> list[Rule]:
    """The rules that an expression such as `range,id.duplicate,-range.gap` names. With nothing to add, all of them."""
    terms = _terms(expression)
    added = {code for term in terms if not term.startswith("-") for code in _codes(term)}
    removed = {code for term in terms if term.startswith("-") for code in _codes(term[1:])}
    chosen = [
        rule
        for rule in all_rules()
        if rule.code in (added or RULES) and rule.code not in removed and group in (None, rule.group)
    ]
    if terms and not chosen:
        raise InputError(tr("“{rules}” leaves no rule to run in this check.").format(rules=expression))
    return chosen


def select_check(expression: str = "", group: Group | None = None) -> list[Rule]:
    """The rules for a check that ends in a verdict: the chosen ones, and those that say what they could not see."""
    chosen = select_rules(expression, group)
    matches_points = any(rule.code == "address.street-unknown" for rule in chosen)
    removed = {code for term in _terms(expression) if term.startswith("-") for code in _codes(term[1:])}
    removed |= set() if matches_points else {"input.mismatch"}
    return [rule for rule in all_rules() if rule in chosen or (rule.group is Group.INPUT and rule.code not in removed)]


def _terms(expression: str) -> list[str]:
    return [term for term in re.split(r"[,;\s]+", expression.lower()) if term]


def _codes(term: str) -> list[str]:
    term = term.removesuffix(".*")
    codes = [rule.code for rule in RULES.values() if term in (rule.code, rule.family, rule.group)]
    if not codes:
        names = sorted({*RULES, *(rule.family for rule in RULES.values())})
        nearest = get_close_matches(term, names, 1, cutoff=0)[0]
        message = tr("There is no rule or family called “{name}”. The nearest is “{nearest}”.")
        raise InputError(message.format(name=term, nearest=nearest))
    return codes
