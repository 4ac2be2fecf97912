"""The ALI extract against the roads and the address points."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.telephone.ali import ZONE_FIELDS, AliMatch, ali_matches
from ...addressing.telephone.ali_problems import best_holders, problems_of
from ...addressing.telephone.lookup import with_zone
from ...addressing.telephone.rows import row_name
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.vocabulary import Role, Severity
from ...model.wording import listed
from ..declaration import Reach, SkipError, rule
from ..telephone_checks import MAP_ROLES, Tallies, rate_fault, summed_over_streets


@rule(
    "ali.unmatched",
    Severity.WARNING,
    title="Telephone record matches no road or no point",
    why="A call from this line cannot be placed on the map, or is placed in another zone.",
    how="If the address is valid, add it to the map or correct the range. If not, report it to the telephone company.",
    reach=Reach.STREET,
    needs=[Role.ALI],
    reads=MAP_ROLES,
)
def unmatched_records(data: Dataset) -> Iterator[Fault]:
    """An ALI record matches no road side or no address point, with its ESN or its community as the zone.

    The records at one address make one finding.
    """
    matches = _matches(data)
    addresses = matches[0].addresses
    ali = addresses.layer
    fails = np.any([match.fails for match in matches], axis=0)
    places = _places(matches, np.flatnonzero(fails))
    for place, records in zip(places, addresses.records.members(fails)):
        address = int(addresses.records.of_row[records[0]])
        rows = sorted(records.tolist(), key=ali.table.fids.__getitem__)
        problems = [problems_of(match)[address] for match in matches if address in problems_of(match)]
        subject = tr("{address}, in row {rows}:") if len(rows) == 1 else tr("{address}, in {count:,} rows ({rows}):")
        opening = subject.format(
            address=with_zone(addresses.label(address), addresses.ranges.zones, address),
            count=len(rows),
            rows=listed([row_name(ali, row) for row in rows]),
        )
        message = " ".join([opening, *dict.fromkeys(problem.detail for problem in problems)])
        yield Fault(ali, rows[0], message, value=addresses.label(address), at=place, addresses=1)


@rule(
    "ali.match-rate",
    Severity.ERROR,
    title="Too few telephone records match the map",
    why="Each unmatched record is a line whose calls the map cannot place. NENA's mark is a 98% match.",
    how="Run “Match the ALI extract to the map”, which ranks the corrections by the records that they gain.",
    reach=Reach.LAYER,
    needs=[Role.ALI],
    reads=MAP_ROLES,
)
def low_ali_match_rate(data: Dataset) -> Iterator[Fault]:
    """Matched plus tied records are under `match_rate_percent`: for roads or for points, by ESN or by community.

    There is one finding for each layer, with the lower of its two rates.
    """
    messages = {
        (Role.ROADS, "esn"): tr("{rate} of the ALI records match a road in their ESN ({count} of {total})."),
        (Role.ROADS, "community"): tr(
            "{rate} of the ALI records match a road in their community ({count} of {total})."
        ),
        (Role.ADDRESSES, "esn"): tr("{rate} of the ALI records match a point in their ESN ({count} of {total})."),
        (Role.ADDRESSES, "community"): tr(
            "{rate} of the ALI records match a point in their community ({count} of {total})."
        ),
    }
    tallies = _tallies(data)
    for role in (role for role in (Role.ROADS, Role.ADDRESSES) if (role, "esn") in tallies):
        _, zone = max((tallies[role, zone].unmatched, zone) for zone in ZONE_FIELDS)
        yield from rate_fault(data, Role.ALI, str(role), tallies[role, zone], messages[role, zone])


@summed_over_streets
def _tallies(data: Dataset) -> Tallies:
    return {(match.lookup.layer.role, zone): match.tally(zone) for match in _matches(data) for zone in ZONE_FIELDS}


def _matches(data: Dataset) -> list[AliMatch]:
    matches = list(ali_matches(data).values())
    if not matches:
        raise SkipError(tr("no roads or address points with street names and numbers"))
    return matches


def _places(matches: list[AliMatch], rows: Array) -> Array:
    """On the address's point if it has one, or else on the road that holds it or comes nearest."""
    places = np.full((len(rows), 2), np.nan)
    for match in matches if len(rows) else ():
        targets = best_holders(match, rows)
        problems = problems_of(match)
        for position in np.flatnonzero(targets < 0).tolist():
            targets[position] = problems[rows[position]].target
        found = targets >= 0
        places[found] = match.lookup.layer.placed.anchors(match.lookup.row[targets[found]])
    return places
