"""Gathers the address points that one cause affects into one finding."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...addressing.identity import identities
from ...addressing.misplacement import MANY
from ...addressing.points import addresses_of
from ...addressing.streets import streets_of
from ...addressing.subaddresses import has_subaddress
from ...model.arrays import Array, group_by
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import Meaning

MOST_RELATED = 20


@dataclass(frozen=True)
class PointGroup:
    points: Layer
    rows: list[int]  # by number, and never by the order of the file
    position: int  # of its first point, among the rows that were grouped

    @property
    def first(self) -> int:
        return self.rows[0]

    @property
    def label(self) -> str:
        return addresses_of(self.points).label(self.first)

    @cached_property
    def numbers(self) -> list[int]:
        return sorted(set(addresses_of(self.points).ranges.low[self.rows].tolist()))

    @property
    def span(self) -> str:
        numbers = self.numbers
        return ", ".join(map(str, numbers)) if len(numbers) <= MANY else f"{numbers[0]}–{numbers[-1]}"

    @property
    def shown(self) -> list[int]:
        """The points that its finding names. A live check sees the surroundings of no others."""
        return self.rows[: MOST_RELATED + 1]

    @property
    def related(self) -> list[tuple[Layer, int]]:
        return [(self.points, row) for row in self.shown]

    def fault(self, message: str, also: Sequence[tuple[Layer, int]] = (), **details: Any) -> Fault:
        """A fault of the first point, which stands for the others."""
        value = addresses_of(self.points).finding_value(self.first)
        details = {"field": self.points.field_name(Meaning.NUMBER) or "", "value": value, **details}
        related = [*self.related[1:], *also]
        details["unlisted"] = self.rows[MOST_RELATED + 1 :]
        return Fault(self.points, self.first, message, related=related, addresses=len(self.rows), **details)

    def with_units(self, message: str) -> str:
        if len(self.rows) == 1:
            return message
        return message + " " + tr("{count:,} points have this address.").format(count=len(self.rows))

    def fix(self, title: str, values: Mapping[str, Any]) -> Fix:
        return Fix(title, tuple(self.points.set_values(row, values) for row in self.rows))


def point_groups(points: Layer, rows: Array, *keys: Array) -> Iterator[PointGroup]:
    """Groups those rows by keys that are given for them."""
    if not len(rows):
        return
    addresses, groups = addresses_of(points), group_by(*keys)
    among = np.flatnonzero(groups.sizes[groups.of_row] > 1)
    shared = rows[among]
    ranks = zip(
        addresses.ranges.low[shared].tolist(),
        [suffix or "" for suffix in addresses.suffix.take(shared).tolist()],
        has_subaddress(points)[shared].tolist(),
        [street or "" for street in streets_of(points).key.take(shared).tolist()],
        identities(points, shared),
    )
    rank_of = dict(zip(among.tolist(), ranks))
    for members in groups.members(np.ones(len(groups.first_row), bool)):
        positions = sorted(members.tolist(), key=lambda position: rank_of.get(position, ()))
        yield PointGroup(points, rows[positions].tolist(), positions[0])


def groups_by_cause(points: Layer, rows: Array, *keys: Array) -> Iterator[PointGroup]:
    """One group where many numbers have the same keys, and otherwise one for each number."""
    causes, number = group_by(*keys).of_row, addresses_of(points).ranges.low[rows]
    numbers = np.bincount(causes[group_by(causes, number).first_row])
    return point_groups(points, rows, causes, np.where(numbers[causes] >= MANY, 0, number))
