"""The lists in the ALI accuracy report. A record is known by its row number and address alone."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..addressing.telephone.ali import ZONE_FIELDS, AliMatch, ali_addresses, ali_matches
from ..addressing.telephone.ali_problems import problems_of
from ..addressing.telephone.lookup import STATUSES
from ..addressing.telephone.rows import plain_table, row_columns, row_name
from ..model.arrays import Array
from ..model.column import Column, joined_with_spaces
from ..model.dataset import Dataset
from ..model.table import Table
from ..model.vocabulary import Meaning, Role
from ..model.wording import listed

_ADDRESS = (Meaning.NUMBER_PREFIX, Meaning.NUMBER, Meaning.NUMBER_SUFFIX, Meaning.FULL_STREET_NAME)


class Unmatched(NamedTuple):
    address: str
    esn: str
    community: str
    records: int
    rows: str
    detail: str


def record_table(data: Dataset) -> Table:
    """A row for each record. `status` is the worst of its statuses: against each layer, with each kind of zone."""
    ali, matches = data[Role.ALI], ali_matches(data)
    addresses = ali_addresses(ali)
    words = Column.of(STATUSES)
    statuses = {f"{role}_{zone}": match.statuses[zone] for role, match in matches.items() for zone in ZONE_FIELDS}
    every = np.array(list(statuses.values()))
    worst = np.where(every.min(axis=0) == 0, 0, every.max(axis=0))
    reasons: list[str | None] = [None] * len(addresses)
    details: list[str | None] = [None] * len(addresses)
    for match in matches.values():
        for address, problem in problems_of(match).items():
            reasons[address] = reasons[address] or str(problem.reason)
            details[address] = " ".join(dict.fromkeys(filter(None, (details[address], problem.detail))))
    of_row = addresses.records.of_row
    return plain_table(
        "ali_matches",
        **row_columns(ali),
        address=joined_with_spaces([ali.text(part) for part in _ADDRESS]),
        community=ali.text(Meaning.MSAG_COMMUNITY),
        esn=ali.text(Meaning.ESN),
        status=words.take(worst[of_row]),
        reason=Column.of(reasons).take(of_row),
        **{name: words.take(status[of_row]) for name, status in statuses.items()},
        detail=Column.of(details).take(of_row),
    )


def unmatched_lists(data: Dataset) -> dict[tuple[Role, ...], list[Unmatched]]:
    """The addresses by the layers that they fail to match, those with the most records first."""
    matches = ali_matches(data)
    groups = [(role,) for role in reversed(matches)] + [tuple(matches)] * (len(matches) > 1)
    lists = {}
    for failed in groups:
        chosen = np.all([match.fails == (role in failed) for role, match in matches.items()], axis=0)
        rows = _unmatched([matches[role] for role in failed], chosen)
        lists[failed] = sorted(rows, key=lambda one: (-one.records, one.community, one.address.partition(" ")[::-1]))
    return lists


def _unmatched(matches: list[AliMatch], chosen: Array) -> Iterator[Unmatched]:
    addresses = matches[0].addresses
    zones = addresses.ranges.zones.text
    for records in addresses.records.members(chosen):
        address = int(addresses.records.of_row[records[0]])
        yield Unmatched(
            addresses.label(address),
            zones[Meaning.ESN][address] or "",
            zones[Meaning.MSAG_COMMUNITY][address] or "",
            len(records),
            listed([row_name(addresses.layer, row) for row in records.tolist()]),
            " ".join(dict.fromkeys(problems_of(match)[address].detail for match in matches)),
        )
