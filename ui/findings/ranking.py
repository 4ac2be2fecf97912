"""Findings in order, with their values as arrays.

A value is taken from each finding once and kept on its rule's outcome, because a live update replaces few outcomes.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from operator import attrgetter

import numpy as np

from ...model.arrays import Array, objects
from ...model.column import Column, concatenate
from ...model.derived import derived
from ...model.finding import Finding
from ...rules.result import Outcome, Result


@dataclass(frozen=True, eq=False)
class Ranking:
    """Some or all of a result's findings, in the order of their `urgency`."""

    outcomes: tuple[Outcome, ...] = ()
    rows: Array = field(default_factory=lambda: np.empty(0, np.intp))  # in the outcomes' findings, laid end to end

    def __len__(self) -> int:
        return len(self.rows)

    def __iter__(self) -> Iterator[Finding]:
        return iter(self.findings)

    @cached_property
    def findings(self) -> Array:
        return self.gather(_findings)

    @property
    def ids(self) -> Array:
        return self.gather(_ids)

    @property
    def addresses(self) -> Array:
        return self.gather(_addresses)

    def column(self, attribute: str) -> Column:
        return concatenate([Column.of(()), *(_column(one, attribute) for one in self.outcomes)]).take(self.rows)

    def gather(self, array_of: Callable[[Outcome], Array]) -> Array:
        """`array_of` gives a row for each of an outcome's findings."""
        return np.concatenate(list(map(array_of, self.outcomes)))[self.rows] if self else self.rows

    def where(self, is_kept: Callable[[Outcome], Array]) -> Ranking:
        return replace(self, rows=self.rows[self.gather(is_kept)])


@derived
def ranked(result: Result) -> Ranking:
    outcomes = tuple(outcome for _, outcome in sorted(result.outcomes.items()) if outcome.findings)
    if not outcomes:
        return Ranking()
    starts = np.cumsum([0, *(len(outcome.findings) for outcome in outcomes)], dtype=np.int64)
    by_rule = Ranking(outcomes, np.concatenate([start + _by_street(one) for start, one in zip(starts, outcomes)]))
    return Ranking(outcomes, by_rule.rows[np.lexsort((-by_rule.addresses, by_rule.gather(_severity_ranks)))])


@derived
def _by_street(outcome: Outcome) -> Array:
    """Its rows by street, and then by ID."""
    streets = _column(outcome, "street")
    street_ranks = np.argsort(_order_of(streets.values[1:]))[streets.codes - 1]
    by_id = _order_of(_ids(outcome).tolist())
    return np.asarray(by_id[np.argsort(street_ranks[by_id], kind="stable")])


def _order_of(texts: list[str]) -> Array:
    return np.array(sorted(range(len(texts)), key=texts.__getitem__), np.intp)


@derived
def _column(outcome: Outcome, attribute: str) -> Column:
    if attribute == "rule":
        return Column(np.ones(len(outcome.findings), np.int32), objects([None, outcome.rule.code]))
    return Column.of(map(attrgetter(attribute), outcome.findings))


@derived
def _findings(outcome: Outcome) -> Array:
    return np.fromiter(outcome.findings, object)


@derived
def _ids(outcome: Outcome) -> Array:
    return np.fromiter(map(attrgetter("id"), outcome.findings), object)


@derived
def _addresses(outcome: Outcome) -> Array:
    return np.array([finding.addresses or 0 for finding in outcome.findings], np.int64)


@derived
def _severity_ranks(outcome: Outcome) -> Array:
    severities = outcome.kinds if outcome.open_count == len(outcome.findings) else _column(outcome, "severity")
    return np.asarray(np.array([severity.rank for severity in severities.values[1:]], np.int8)[severities.codes - 1])
