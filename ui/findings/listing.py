"""Which findings the list shows, and in which groups."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array
from ...model.derived import derived
from ...model.finding import Finding
from ...model.language import tr, translatable
from ...model.vocabulary import Severity
from ...rules.declaration import RULES
from ...rules.result import Outcome
from ..map.coordinates import Extent
from .ranking import Ranking


class Grouping(Enum):
    RULE = translatable("By rule")
    LAYER = translatable("By layer")
    STREET = translatable("By street")


class Group(NamedTuple):
    key: str
    title: str
    findings: Array  # the worst first
    addresses: int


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


def grouped(ranking: Ranking, grouping: Grouping) -> list[Group]:
    """The groups come by their worst severity, then by addresses."""
    keys = ranking.column(grouping.name.lower())
    findings = ranking.findings[np.argsort(keys.codes, kind="stable")]
    stops = np.bincount(keys.codes).cumsum().tolist()
    addresses = np.bincount(keys.codes, ranking.addresses).astype(int).tolist()
    title_of = _titles(grouping)
    groups = [
        Group(key, title_of(key), findings[stops[code - 1] : stops[code]], addresses[code])
        for code, key in enumerate(keys.values[1:], 1)
    ]
    return sorted(groups, key=lambda group: (group.findings[0].severity.rank, -group.addresses, group.title))


def _titles(grouping: Grouping) -> Callable[[str], str]:
    if grouping is Grouping.RULE:
        return lambda code: tr(RULES[code].title)
    nameless = tr("Whole data set") if grouping is Grouping.LAYER else tr("No street")
    return lambda name: name or nameless
