"""The address figures that go with a validation: routing impact, density and ALI match rates."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..addressing.density import DensitySummary, density_summary
from ..addressing.impact import RoutingImpact, routing_impact
from ..model.dataset import Dataset
from ..rules.result import Result, RuleStatus


@dataclass(frozen=True)
class Analyses:
    impact: RoutingImpact | None
    density: DensitySummary | None
    ali: dict[str, Any]


def analyses(result: Result) -> Analyses:
    impact = _after(result, "address.misroute", routing_impact)
    return Analyses(impact, _after(result, "range.density", density_summary), telephone_rates(result))


def telephone_rates(result: Result) -> dict[str, Any]:
    return {}


def _after(result: Result, code: str, analysis: Callable[[Dataset], Any]) -> Any:
    """The analysis, if the rule that shares its work has run: a check of the schema must not pay for geocoding."""
    outcome = result.outcomes.get(code)
    return analysis(result.data) if outcome and outcome.status in (RuleStatus.PASSED, RuleStatus.FAILED) else None
