"""Which findings the list shows, and in which groups."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import compress
from operator import attrgetter
from typing import NamedTuple

from ..model.finding import Finding, Status
from ..model.language import tr, translatable
from ..model.vocabulary import Severity
from ..rules.declaration import RULES
from .places import Extent


class Grouping(Enum):
    RULE = translatable("By rule")
    LAYER = translatable("By layer")
    STREET = translatable("By street")


class Group(NamedTuple):
    key: str
    title: str
    findings: Sequence[Finding]  # the worst first
    addresses: int


@dataclass(frozen=True)
class Filter:
    kinds: frozenset[str] = frozenset(Severity)  # severities of open findings, and `excepted`
    text: str = ""
    extent: Extent | None = None

    def keep(self, findings: Sequence[Finding]) -> list[Finding]:
        kinds, is_open = self.kinds, Status.OPEN
        kept = [one for one in findings if (one.severity if one.status is is_open else one.status) in kinds]
        words = self.text.casefold().split()
        texts = list(map(_searched_text, kept)) if words else []
        for word in words:
            rules = {code for code, rule in RULES.items() if word in f"{code} {tr(rule.title)}".casefold()}
            found = [word in text or one.rule in rules for one, text in zip(kept, texts)]
            kept, texts = list(compress(kept, found)), list(compress(texts, found))
        return self.extent.keep(kept) if self.extent else kept


def _searched_text(finding: Finding) -> str:
    feature_id = finding.feature.feature_id if finding.feature else ""
    # Apart, because one dash or quote in a text slows the folding of all of it.
    names = f"{finding.street} {finding.layer} {finding.field} {feature_id} {finding.id}"
    return f"{finding.message.casefold()} {names.casefold()}"


def grouped(findings: Sequence[Finding], grouping: Grouping) -> list[Group]:
    """Of findings that are in order already. The groups come by their worst severity, then by addresses."""
    key_of = attrgetter(grouping.name.lower())
    members = defaultdict(list)
    for finding in findings:
        members[key_of(finding)].append(finding)
    title_of = _titles(grouping)
    groups = [Group(key, title_of(key), own, sum(one.addresses or 0 for one in own)) for key, own in members.items()]
    return sorted(groups, key=lambda group: (group.findings[0].severity.rank, -group.addresses, group.title))


def _titles(grouping: Grouping) -> Callable[[str], str]:
    if grouping is Grouping.RULE:
        return lambda code: tr(RULES[code].title)
    nameless = tr("Whole data set") if grouping is Grouping.LAYER else tr("No street")
    return lambda name: name or nameless
