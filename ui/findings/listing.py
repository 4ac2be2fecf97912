"""Which findings the list shows, and in which groups."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array
from ...model.derived import derived
from ...model.finding import Finding
from ...model.language import tr, translatable
from ...model.vocabulary import Severity
from ...reports.tallies import addresses_of
from ...rules.causes import Causes
from ...rules.declaration import RULES
from ...rules.result import Outcome
from ..map.coordinates import Extent
from .ranking import Ranking


class Grouping(Enum):
    RULE = translatable("By rule")
    LAYER = translatable("By layer")
    STREET = translatable("By street")
    CAUSE = translatable("By cause")  # the findings that stand alone are grouped by rule


class Group(NamedTuple):
    key: str
    title: str
    findings: Array  # the worst first
    addresses: int
    is_cause: bool = False


@dataclass(frozen=True)
class Filter:
    kinds: frozenset[str] = frozenset(Severity)  # severities of open findings, and `excepted`
    text: str = ""
    extent: Extent | None = None

    def keep(self, ranking: Ranking) -> Ranking:
        return ranking.where(self._passes)

    def _passes(self, outcome: Outcome) -> Array:
        passes = outcome.kinds.test(self.kinds.__contains__)
        rule_name = f"{outcome.rule.code} {tr(outcome.rule.title)}".casefold()
        for word in self.text.casefold().split():
            if word not in rule_name and passes.any():
                passes[passes] = [word in text for text in _searched_texts(outcome)[passes].tolist()]
        return passes & self.extent.holds(outcome) if self.extent else passes


@derived
def _searched_texts(outcome: Outcome) -> Array:
    return np.fromiter(map(_searched_text, outcome.findings), object)


def _searched_text(finding: Finding) -> str:
    feature_id = finding.feature.feature_id if finding.feature else ""
    # Apart, because one dash or quote in a text slows the folding of all of it.
    names = f"{finding.street} {finding.layer} {finding.field} {feature_id} {finding.id}"
    return f"{finding.message.casefold()} {names.casefold()}"


def grouped(ranking: Ranking, grouping: Grouping, causes: Causes | None = None) -> list[Group]:
    """The groups come by their worst severity, then by addresses."""
    if grouping is Grouping.CAUSE:
        groups = _by_cause(ranking, causes) if causes else _by_attribute(ranking, Grouping.RULE)
    else:
        groups = _by_attribute(ranking, grouping)
    return sorted(groups, key=lambda group: (group.findings[0].severity.rank, -group.addresses, group.title))


def _by_cause(ranking: Ranking, causes: Causes) -> list[Group]:
    ids = ranking.ids.tolist()
    is_alone = np.array([one not in causes.by_finding for one in ids], bool)
    groups, shown = _by_attribute(replace(ranking, rows=ranking.rows[is_alone]), Grouping.RULE), set(ids)
    for cause, findings in causes.shared.items():
        if kept := [one for one in findings if one.id in shown]:
            groups.append(Group(cause, kept[0].message, np.fromiter(kept, object), addresses_of(kept), is_cause=True))
    return groups


def _by_attribute(ranking: Ranking, grouping: Grouping) -> list[Group]:
    keys = ranking.column(grouping.name.lower())
    findings = ranking.findings[np.argsort(keys.codes, kind="stable")]
    stops = np.bincount(keys.codes).cumsum(dtype=np.int64).tolist()
    addresses = np.bincount(keys.codes, ranking.addresses).astype(np.int64).tolist()
    title_of = _titles(grouping)
    return [
        Group(key, title_of(key), findings[stops[code - 1] : stops[code]], addresses[code])
        for code, key in enumerate(keys.values[1:], 1)
    ]


def _titles(grouping: Grouping) -> Callable[[str], str]:
    if grouping is Grouping.RULE:
        return lambda code: tr(RULES[code].title)
    nameless = tr("Whole data set") if grouping is Grouping.LAYER else tr("No street")
    return lambda name: name or nameless
