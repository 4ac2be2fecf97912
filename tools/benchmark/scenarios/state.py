"""`validate` on a state with ten times the county's points and roads, beside `validate` on the county."""

from __future__ import annotations

from ..county import County, cached_county
from ..timing import compare, ratio
from .validate import check_outcome, command

_COUNTIES = 10


def state_of(county: County) -> County:
    sizes = county.addresses * _COUNTIES, county.roads * _COUNTIES
    return cached_county(*sizes, county.fault_rate, county.dataset.suffix[1:])


def run(county: County, repeats: int) -> None:
    both = {"county": county, "state": state_of(county)}
    commands = {name: command(one) for name, one in both.items()}
    small, large = compare(commands, repeats, lambda: [one.clear_outputs() for one in both.values()])
    for one in both.values():
        check_outcome(one)
    print(f"  times the county's: {ratio(large, small)}")
