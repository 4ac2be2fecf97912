"""The MSAG against the map, and against itself."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.identity import identities
from ...addressing.points import addresses_on_sides
from ...addressing.telephone.ali import can_match
from ...addressing.telephone.lookup import zone_name
from ...addressing.telephone.msag import msag_source
from ...addressing.telephone.msag_comparison import Comparison, compare_msag
from ...addressing.telephone.msag_differences import Difference, in_other_zones, not_in_msag, not_on_map, overlaps_in
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.vocabulary import Role, Severity
from ..declaration import Reach, SkipError, require, rule
from ..telephone_checks import MAP_ROLES, Tallies, rate_fault, summed_over_streets


@rule(
    "msag.not-in-roads",
    Severity.WARNING,
    title="MSAG numbers are not on the map",
    why="The telephone company accepts these addresses, but a call from one cannot be placed on the map.",
    how="Add the road or extend its range. If the numbers are not in use, have the MSAG row shortened or deleted.",
    reach=Reach.STREET,
    needs=[Role.MSAG],
    reads=MAP_ROLES,
)
def msag_numbers_not_on_the_map(data: Dataset) -> Iterator[Fault]:
    """An MSAG row holds numbers that no road side of its street, ESN and community holds.

    Numbers between two ranges do not count if they are less than a block (`msag_block_size`), or if the two roads
    meet. Where `msag_source` is `addresses`, it fires for a row that holds no address point.
    """
    comparison = _comparison(data)
    for one in not_on_map(comparison):
        yield Fault(comparison.msag, one.rows[0], one.message, value=one.value, at=_place(comparison, one))


@rule(
    "msag.not-in-msag",
    Severity.WARNING,
    title="Numbers on the map are not in the MSAG",
    why="The telephone company rejects a service order at these addresses, so the line gets no location record.",
    how="Ask for the range to be added to the MSAG, or correct the name or range on the map.",
    reach=Reach.STREET,
    needs=[Role.MSAG],
    reads=MAP_ROLES,
)
def map_numbers_not_in_the_msag(data: Dataset) -> Iterator[Fault]:
    """Road sides hold numbers that no MSAG row of their street, ESN and community holds; one finding a street and zone.

    A side that is flagged as not for the MSAG is left out. Of a side that is not for validation, only the stretch
    with address points counts. Where `msag_source` is `addresses`, the primary points take the sides' place.
    """
    comparison = _comparison(data)
    layer = comparison.lookup.layer
    for one in not_in_msag(comparison):
        subject, *others = _features(comparison, one)
        yield Fault(
            layer,
            subject,
            one.message,
            value=one.value,
            related=[(layer, row) for row in others],
            addresses=_addresses(data, comparison, one),
            key=_zone_key(comparison, one),
        )


@rule(
    "msag.zone",
    Severity.WARNING,
    title="MSAG and map disagree on the ESN or community",
    why="A call routed by the MSAG and one routed by the map may reach different responders.",
    how="Check the boundary there, and correct whichever of the two is wrong.",
    reach=Reach.STREET,
    needs=[Role.MSAG],
    reads=MAP_ROLES,
)
def msag_in_another_zone(data: Dataset) -> Iterator[Fault]:
    """An MSAG row and the map hold the same numbers of a street, with different ESNs or communities.

    Streets of one name in two communities do not count while either is accounted for in its own.
    """
    comparison = _comparison(data)
    for one in in_other_zones(comparison):
        yield Fault(
            comparison.msag,
            one.rows[0],
            one.message,
            value=one.value,
            related=[(comparison.lookup.layer, row) for row in _features(comparison, one)],
            at=_place(comparison, one),
            addresses=_addresses(data, comparison, one),
            key=_zone_key(comparison, one),
        )


@rule(
    "msag.overlap",
    Severity.WARNING,
    title="Two MSAG rows hold the same number",
    why="An address in both rows may be given either row's ESN.",
    how="Have one of the rows shortened or deleted.",
    reach=Reach.STREET,
    needs=[Role.MSAG],
    reads=[Role.MSAG],
)
def overlapping_msag_rows(data: Dataset) -> Iterator[Fault]:
    """Two MSAG rows of one street and community (without a community: one ESN) hold the same number."""
    msag = data[Role.MSAG]
    for one in overlaps_in(msag):
        yield Fault(msag, one.rows[0], one.message, value=one.value, related=[(msag, one.rows[1])])


@rule(
    "msag.match-rate",
    Severity.ERROR,
    title="Too little of the MSAG matches the map",
    why="The map replaces the MSAG in NG9-1-1, and NENA's mark for making that change is a 98% match.",
    how="Work through the other MSAG findings, or run “Compare the MSAG with the map” for a list.",
    reach=Reach.LAYER,
    needs=[Role.MSAG],
    reads=MAP_ROLES,
)
def low_msag_match_rate(data: Dataset) -> Iterator[Fault]:
    """Under `match_rate_percent` of the MSAG's rows match in full, or of the road sides or addresses meant for it."""
    tallies = _tallies(data)
    rows = tr("{rate} of the MSAG's rows match the map in full ({count} of {total}).")
    yield from rate_fault(data, Role.MSAG, "rows", tallies["rows"], rows)
    if msag_source(data) is Role.ROADS:
        targets = tr("{rate} of the addressed road sides are in the MSAG in full ({count} of {total}).")
    else:
        targets = tr("{rate} of the primary addresses are in the MSAG ({count} of {total}).")
    yield from rate_fault(data, Role.MSAG, "map", tallies["map"], targets)


@summed_over_streets
def _tallies(data: Dataset) -> Tallies:
    comparison = _comparison(data)
    return {"rows": comparison.row_tally, "map": comparison.target_tally}


def _comparison(data: Dataset) -> Comparison:
    source = msag_source(data)
    require(data, source)
    if not can_match(data, source):
        raise SkipError(tr("{layer} has no street names or no numbers").format(layer=data[source].name))
    return compare_msag(data)


def _features(comparison: Comparison, difference: Difference) -> list[int]:
    """The rows of its roads or points, from the lowest numbers up."""
    targets = np.array(difference.targets)
    rows = comparison.lookup.row[targets]
    ranked = zip(comparison.wanted.low[targets].tolist(), identities(comparison.lookup.layer, rows), rows.tolist())
    return list(dict.fromkeys(row for _, _, row in sorted(ranked)))


def _place(comparison: Comparison, difference: Difference) -> Array | None:
    if not difference.targets:
        return None
    return np.asarray(comparison.lookup.layer.placed.anchors(np.array(_features(comparison, difference)[:1]))[0])


def _zone_key(comparison: Comparison, difference: Difference) -> str:
    return zone_name(comparison.wanted.zones, difference.targets[0]).casefold()


def _addresses(data: Dataset, comparison: Comparison, difference: Difference) -> int | None:
    if not can_match(data, Role.ADDRESSES):
        return None
    points = comparison.lookup.points
    return int((addresses_on_sides(data) if points is None else points)[list(difference.targets)].sum())
