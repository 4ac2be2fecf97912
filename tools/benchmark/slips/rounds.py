"""One round: slips on a data set's sound streets, the fixes, and the outcomes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace

from ng911_qa.addressing.points import addresses_of, geocoded_points
from ng911_qa.addressing.sides import sides_of
from ng911_qa.addressing.streets import streets_of
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.derived import derived
from ng911_qa.model.finding import Finding
from ng911_qa.model.fix import feature_of
from ng911_qa.model.vocabulary import Role, Severity
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules

from .judging import outcome
from .making import Slip, make_slips
from .roads import Road, roads_by_street, table_with

RULES = "range,address"
_MOST_SLIPS = 100
_ROADS_FOR_EACH_SLIP = 15  # more slips than that would change the layer's habits


def play(data: Dataset, seed: int, with_points: bool, fix: Callable[[Dataset], Dataset]) -> list[tuple[Slip, str]]:
    """Points that are withheld from the fixes still count in judging them."""
    roads, streets, houses = data[Role.ROADS], _sound_streets(data), _houses(data)
    most, free_fid = min(_MOST_SLIPS, len(roads) // _ROADS_FOR_EACH_SLIP), int(roads.binding.table.fids.max()) + 1
    slips = make_slips(streets, houses if with_points else {}, most, seed, free_fid)
    if not slips:
        return []
    given = _only(data, Role.ROADS, *([Role.ADDRESSES] if with_points else []))
    table = table_with(data, [road for slip in slips for road in slip.made])
    spoiled = given.with_bindings({roads.key: replace(roads.binding, table=table)})
    known = {finding.id for finding in _findings(given)}
    reported = {street for one in _findings(spoiled) if one.id not in known for street in _streets_in(spoiled, one)}
    fixed = {road.fid: road for street in roads_by_street(fix(spoiled)).values() for road in street}
    return [
        (slip, outcome(slip, streets[name], fixed, houses.get(name, set()), name in reported))
        for slip in slips
        for name in [slip.street]
    ]


@derived
def _only(data: Dataset, *roles: Role) -> Dataset:
    return replace(data, layers=tuple(layer for layer in map(data.get, roles) if layer is not None))


@derived
def _findings(data: Dataset) -> list[Finding]:
    return list(run_rules(data, select_rules(RULES)).findings)


def _streets_in(data: Dataset, finding: Finding) -> set[str]:
    """Those of its features, and of the features that its fixes change."""
    edited = [feature_of(edit) for fix in finding.fixes for edit in fix.edits]
    streets = set()
    for feature in filter(None, [finding.feature, *finding.related, *edited]):
        layer = data.layer(feature.layer)
        if (row := layer.table.row_of(feature.fid)) is not None:
            streets.add(streets_of(layer).key[row])
    return streets


@derived
def _sound_streets(data: Dataset) -> dict[str, list[Road]]:
    """No error or warning is on their roads, and no fix would change those, with the points or without."""
    faulty = set()
    for given in (_only(data, Role.ROADS), _only(data, Role.ROADS, Role.ADDRESSES)):
        for one in _findings(given):
            if one.feature and (one.fixes or (one.role is Role.ROADS and one.severity is not Severity.NOTICE)):
                faulty |= _streets_in(given, one)
    return {street: roads for street, roads in roads_by_street(data).items() if street not in faulty}


@derived
def _houses(data: Dataset) -> dict[str, set[int]]:
    houses = defaultdict(set)
    if Role.ADDRESSES in data:
        matches, numbers = geocoded_points(data), addresses_of(data[Role.ADDRESSES]).ranges.low
        for street, number in zip(sides_of(data).ranges.street.values_at(matches.target), numbers[matches.address]):
            houses[street].add(int(number))
    return dict(houses)
