"""`validate` on a state with ten times the county's points and roads, beside the county, both from PostGIS."""

from __future__ import annotations

from ..county import County
from ..timing import compare, ratio
from .sources import from_postgis
from .state import state_of
from .validate import check_outcome


def run(county: County, repeats: int) -> None:
    both = county, state_of(county)
    with from_postgis(both[0]) as first, from_postgis(both[1]) as second:
        small, large = compare(
            {"county": first, "state": second}, repeats, lambda: [one.clear_outputs() for one in both]
        )
    for one in both:
        check_outcome(one)
    print(f"  times the county's: {ratio(large, small)}")
