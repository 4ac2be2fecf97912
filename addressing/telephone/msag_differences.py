"""What a comparison of the MSAG and the map found, in words: one difference for each cause."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from enum import auto

import numpy as np

from ...model.arrays import group_by
from ...model.derived import derived
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import Role, Word
from ..number_runs import Runs, described
from ..numbers import HYPHENATED, hyphenated
from ..reasons import STREET_REASONS, Reason, explain
from ..streets import streets_of
from .lookup import SAME_ZONE, with_zone, zone_name
from .msag import row_label
from .msag_comparison import Comparison, overlapping_rows, rows_in_one_count
from .rows import row_name


class Kind(Word):
    ZONE = auto()
    NOT_ON_MAP = auto()
    NOT_IN_MSAG = auto()
    OVERLAP = auto()


@dataclass(frozen=True)
class Difference:
    kind: Kind
    reason: str  # a `Reason`, or overlap
    rows: tuple[int, ...]  # of the MSAG
    targets: tuple[int, ...]  # from the lowest numbers up
    street: str
    ends: tuple[tuple[int, int], ...]  # of each run of numbers
    message: str
    in_blocks: bool = False  # 3401 stands for 34-01

    @property
    def numbers(self) -> str:
        return described(self.ends, written=hyphenated if self.in_blocks else str)

    @property
    def value(self) -> str:
        """The numbers in English, so that an exception holds in every language."""
        return described(self.ends, str)


_Run = tuple[int, int, int, int]  # low, high, row, target


def _grouped(runs: Runs, key: Callable[[int, int], Hashable]) -> Iterable[list[_Run]]:
    """By a key of each run's row and target, with the lowest numbers first."""
    groups = defaultdict(list)
    for run in sorted(zip(*(one.tolist() for one in (runs.low, runs.high, runs.row, runs.target)))):
        groups[key(*run[2:])].append(run)
    return groups.values()


def _ends(group: list[_Run]) -> tuple[tuple[int, int], ...]:
    return tuple(run[:2] for run in group)


def _numbers(group: list[_Run], in_blocks: bool) -> str:
    return described(_ends(group), written=hyphenated if in_blocks else str)


def _targets(group: list[_Run]) -> tuple[int, ...]:
    return tuple(dict.fromkeys(run[3] for run in group))


def _street(msag: Layer, row: int) -> str:
    return streets_of(msag).name[row] or ""


def _row(msag: Layer, row: int) -> str:
    return tr("MSAG row {row}, {label}").format(row=row_name(msag, row), label=row_label(msag, row))


@derived
def not_on_map(comparison: Comparison) -> list[Difference]:
    """`targets` has the row's nearest piece of the map, if it has any."""
    msag, lookup = comparison.msag, comparison.lookup
    groups = list(_grouped(comparison.only_in_msag, lambda row, _: row))
    if not groups:
        return []
    rows = np.array([group[0][2] for group in groups], np.int64)
    lowest = np.array([group[0][0] for group in groups], np.int64)
    ranges = comparison.rows.take(rows)
    why = explain(lookup.geocoder, ranges.of_numbers(ranges.street, ranges.prefix, lowest, ranges.zones), SAME_ZONE)
    on_roads = lookup.layer.role is Role.ROADS
    differences = []
    for group, row, reason, target in zip(groups, rows.tolist(), why.reason.tolist(), why.target.tolist()):
        is_unknown = reason in STREET_REASONS
        if is_unknown:
            text = tr("{row}: no road has that name.") if on_roads else tr("{row}: no address point has that street.")
            text += " " + tr("The map has {other}.") if target >= 0 else ""
        elif on_roads:
            text = tr("{row}: no road holds {numbers}.")
        else:
            text = tr("{row}: no address point is in that range.")
        other = lookup.street_name(target) if target >= 0 else ""
        in_blocks = comparison.rows.prefix[row] == HYPHENATED
        message = text.format(row=_row(msag, row), numbers=_numbers(group, in_blocks), other=other)
        is_near = not is_unknown and target >= 0 and reason is not Reason.ZONE
        # The same numbers in another town are no explanation: that town's rows account for them.
        cause = str(Reason.NUMBER if reason is Reason.ZONE else reason)
        differences.append(
            Difference(
                Kind.NOT_ON_MAP,
                cause,
                (row,),
                (target,) * is_near,
                _street(msag, row),
                _ends(group),
                message,
                in_blocks,
            )
        )
    return differences


@derived
def not_in_msag(comparison: Comparison) -> list[Difference]:
    lookup, wanted = comparison.lookup, comparison.wanted
    if not len(comparison.only_on_map):
        return []
    place = group_by(wanted.street.codes, wanted.prefix.codes, wanted.zones.kinds(SAME_ZONE)).of_row
    listed_streets = comparison.rows.street
    is_listed = np.zeros(len(wanted), bool)
    for names in lookup.geocoder.names:
        is_listed[names.target[names.ranges.street.codes_in(listed_streets) > 0]] = True
    differences = []
    for group in _grouped(comparison.only_on_map, lambda _, target: place[target]):
        first = group[0][3]
        street = with_zone(lookup.street_name(first), wanted.zones, first)
        if is_listed[first]:
            reason, text = Reason.NUMBER, tr("The MSAG lacks {numbers} on {street}.")
        else:
            reason, text = Reason.STREET, tr("{street} is not in the MSAG. The map has {numbers} on it.")
        in_blocks = wanted.prefix[first] == HYPHENATED
        message = text.format(street=street, numbers=_numbers(group, in_blocks))
        differences.append(
            Difference(
                Kind.NOT_IN_MSAG,
                str(reason),
                (),
                _targets(group),
                lookup.street_name(first),
                _ends(group),
                message,
                in_blocks,
            )
        )
    return differences


@derived
def in_other_zones(comparison: Comparison) -> list[Difference]:
    zones = comparison.wanted.zones
    kinds = zones.kinds(SAME_ZONE)
    differences = []
    for group in _grouped(comparison.other_zone, lambda row, target: (row, kinds[target])):
        _, _, row, first = group[0]
        in_blocks = comparison.rows.prefix[row] == HYPHENATED
        message = tr("{row}: the map has {numbers} in {zone}.").format(
            row=_row(comparison.msag, row), numbers=_numbers(group, in_blocks), zone=zone_name(zones, first)
        )
        differences.append(
            Difference(
                Kind.ZONE,
                str(Reason.ZONE),
                (row,),
                _targets(group),
                _street(comparison.msag, row),
                _ends(group),
                message,
                in_blocks,
            )
        )
    return differences


@derived
def overlaps_in(msag: Layer) -> list[Difference]:
    differences = []
    for group in _grouped(overlapping_rows(msag), lambda row, other: (row, other)):
        rows = sorted(group[0][2:], key=lambda row: (row_label(msag, row), msag.table.fids[row]))
        in_blocks = rows_in_one_count(msag).prefix[rows[0]] == HYPHENATED
        message = tr("{first}, and {second}, both hold {numbers}.").format(
            first=_row(msag, rows[0]), second=_row(msag, rows[1]), numbers=_numbers(group, in_blocks)
        )
        differences.append(
            Difference(
                Kind.OVERLAP,
                str(Kind.OVERLAP),
                tuple(rows),
                (),
                _street(msag, rows[0]),
                _ends(group),
                message,
                in_blocks,
            )
        )
    return differences


def all_differences(comparison: Comparison) -> list[Difference]:
    found = [*in_other_zones(comparison), *not_on_map(comparison), *not_in_msag(comparison)]
    return [*found, *overlaps_in(comparison.msag)]
