"""The address figures that go with a validation: routing impact, density and ALI match rates.

Each is worked out only with the rules that share its work, so that a check of the schema does not pay for geocoding.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..addressing.density import DensitySummary, density_summary
from ..addressing.impact import RoutingImpact, routing_impact
from ..addressing.telephone.ali import ZONE_FIELDS, ali_matches, ali_summary
from ..addressing.telephone.lookup import MATCH_RATE, Tally
from ..model.vocabulary import Role
from ..rules.result import Result


@dataclass(frozen=True)
class Analyses:
    asks_routing: bool
    impact: RoutingImpact | None
    density: DensitySummary | None
    ali: list[tuple[Role, str, Tally]]  # by layer and kind of zone
    ali_mark: float


def analyses(result: Result) -> Analyses:
    data = result.data
    # Where a point routes is known even if the rule was skipped for lack of roads.
    misroutes = result.outcomes.get("address.misroute")
    asks_routing = misroutes is not None and not misroutes.crashed
    matches = ali_matches(data) if _has_matched_ali(result) else {}
    return Analyses(
        asks_routing,
        routing_impact(data) if asks_routing else None,
        density_summary(data) if _has_run(result, "range.density") else None,
        [(role, zone, match.tally(zone)) for role, match in matches.items() for zone in ZONE_FIELDS],
        data.setting(MATCH_RATE),
    )


def telephone_rates(result: Result) -> dict[str, Any]:
    return ali_summary(result.data) if _has_matched_ali(result) else {}


def routing_counts(result: Result) -> dict[str, Any]:
    impact = routing_impact(result.data) if _has_run(result, "address.misroute") else None
    return {} if impact is None else {"affected": impact.affected, **vars(impact)}


def _has_matched_ali(result: Result) -> bool:
    return _has_run(result, "ali.match-rate") or _has_run(result, "ali.unmatched")


def _has_run(result: Result, code: str) -> bool:
    return code in result.outcomes and not result.outcomes[code].reason
