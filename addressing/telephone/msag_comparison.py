"""Compares an MSAG with the map in both directions."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...model.arrays import Array, group_by, join, mask_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.layer import Layer
from ...model.vocabulary import Meaning, Role
from ..names.plain_spelling import plain_key
from ..number_readings import counted_through, hyphenated_streets
from ..number_runs import Runs
from ..ranges import NUMBER_LIMIT, Ranges, Shared, overlaps, shared_numbers
from ..zones import ANYWHERE, BY_COMMUNITY, BY_ESN, Tiers
from .lookup import Lookup, Tally, lookup_of, without_punctuation
from .msag import BLOCK_SIZE, msag_ranges, msag_source, ranges_for_msag, runs_of, spans_a_block

_TOUCHING_M = 3.0  # so that a near miss, which has its own rule, does not look like a missing road


@dataclass(frozen=True, eq=False)
class Comparison:
    msag: Layer
    lookup: Lookup
    rows: Ranges  # of the MSAG, as they were compared
    wanted: Ranges  # by target: the numbers that the MSAG should hold
    agreeing: Runs
    other_zone: Runs  # both have the numbers, in different zones
    only_in_msag: Runs
    only_on_map: Runs
    row_statuses: Array  # positions in `STATUSES`
    target_statuses: Array

    @property
    def row_tally(self) -> Tally:
        return Tally.of(self.row_statuses[msag_ranges(self.msag).holds_any])

    @property
    def target_tally(self) -> Tally:
        return Tally.of(self.target_statuses[self.wanted.holds_any])


@derived
def compare_msag(data: Dataset) -> Comparison:
    source, msag = msag_source(data), data[Role.MSAG]
    lookup, wanted = lookup_of(data, source), ranges_for_msag(data, source)
    rows = without_punctuation(msag_ranges(msag))
    if streets := hyphenated_streets(rows) | hyphenated_streets(lookup.geocoder.names[0].ranges):
        rows, lookup = counted_through(rows, streets), lookup.counted_through(streets)
        wanted = counted_through(wanted, [key for key in wanted.street.values[1:] if plain_key(key) in streets])
    row_runs, target_runs = runs_of(rows, of_rows=True), runs_of(wanted, of_rows=False)

    nearby = _shared(rows, lookup, BY_COMMUNITY)
    same_esn = rows.zones.agree(nearby.row, wanted.zones, nearby.target, BY_ESN)
    agreeing = nearby.where(same_esn)
    row_gaps, target_gaps = row_runs.less_by_row(agreeing), target_runs.less_by_target(agreeing)
    if source is Role.ROADS:
        row_gaps = row_gaps.where(~_is_between_blocks(data, lookup, row_gaps, agreeing))
    else:
        # A range is wider than its points, so a row is at fault only if it has none.
        row_gaps = row_gaps.where(~mask_of(agreeing.row, len(rows))[row_gaps.row])

    # Elsewhere, the same numbers are another street's unless they are left over on both sides.
    left_over = mask_of(row_gaps.row, len(rows)), mask_of(target_gaps.target, len(wanted))
    apart = _shared(_only(rows, left_over[0]), lookup, ANYWHERE, left_over[1])
    apart = apart.less_by_row(agreeing).less_by_target(agreeing)
    other_esn = nearby.where(~same_esn & wanted.holds_any[nearby.target])
    communities = (ranges.zones.text[Meaning.MSAG_COMMUNITY].filled for ranges in (rows, wanted))
    other_esn = other_esn.where(next(communities)[other_esn.row] & next(communities)[other_esn.target])
    misplaced_rows = other_esn.where(left_over[0][other_esn.row]).less_by_row(agreeing)
    other_zone = Runs.joined([apart, misplaced_rows, other_esn.less_by_target(agreeing)])

    only_in_msag = row_gaps.less_by_row(other_zone)
    if source is Role.ROADS:
        only_in_msag = only_in_msag.where(
            ~_is_between_blocks(data, lookup, only_in_msag, Runs.joined([agreeing, other_zone]))
        )
    else:
        only_in_msag = only_in_msag.where(~mask_of(other_zone.row, len(rows))[only_in_msag.row])
    meant = agreeing.where(wanted.holds_any[agreeing.target])
    # 12 and 12½ are two points with one number, and no tie.
    once = meant if source is Role.ROADS else meant.where(group_by(meant.row, meant.low).first_row)
    return Comparison(
        msag,
        lookup,
        rows,
        wanted,
        agreeing,
        other_zone,
        only_in_msag,
        target_gaps.less_by_target(other_zone),
        _statuses(left_over[0], once.row, once),
        _statuses(left_over[1], meant.target, meant),
    )


def _only(ranges: Ranges, kept: Array) -> Ranges:
    return replace(ranges, odd=ranges.odd & kept, even=ranges.even & kept)


def _shared(rows: Ranges, lookup: Lookup, tiers: Tiers, targets: Array | None = None) -> Runs:
    """Under every name of the targets at once, since one row may run along several roads."""
    parts = []
    for names in lookup.geocoder.names:
        ranges = names.ranges if targets is None else _only(names.ranges, targets[names.target])
        shared = shared_numbers(rows, ranges, tiers)
        parts.append(shared_runs(replace(shared, second=names.target[shared.second])))
    runs = Runs.joined(parts)
    return runs.where(group_by(runs.row, runs.target, runs.low & 1).first_row)


def shared_runs(shared: Shared) -> Runs:
    both, starts_odd = shared.step == 1, (shared.low & 1) == 1
    return Runs.of(shared.first, shared.second, shared.low, shared.high, both | starts_odd, both | ~starts_odd)


def _is_between_blocks(data: Dataset, lookup: Lookup, gaps: Runs, covers: Runs) -> Array:
    """Numbers that a row spans and no road uses: less than a block of them, or any between two roads that meet."""
    gap_keys, cover_keys = (runs.row * NUMBER_LIMIT for runs in (gaps, covers))
    gap, below = join(gap_keys + gaps.low - 2, cover_keys + covers.high)
    pair, above = join((gap_keys + gaps.high + 2)[gap], cover_keys + covers.low)
    gap, below = gap[pair], below[pair]
    harmless = ~spans_a_block(gaps.low[gap] - 2, gaps.high[gap] + 2, data.setting(BLOCK_SIZE))
    wide = np.flatnonzero(~harmless)
    if len(wide):
        lines = (lookup.layer.placed.geometry[lookup.row[covers.target[one[wide]]]] for one in (below, above))
        with np.errstate(invalid="ignore"):
            harmless[wide] = shapely.distance(*lines) <= _TOUCHING_M
    return mask_of(gap[harmless], len(gaps))


def _statuses(left_over: Array, owners: Array, runs: Runs) -> Array:
    """Tied where two of an owner's runs share a number."""
    order = np.lexsort((runs.low, runs.low & 1, owners))
    owners, low, high = owners[order], runs.low[order], runs.high[order]
    twice = (owners[1:] == owners[:-1]) & ((low[1:] ^ low[:-1]) & 1 == 0) & (low[1:] <= high[:-1])
    return np.where(left_over, 0, 1 + mask_of(owners[1:][twice], len(left_over)))


@derived
def overlapping_rows(msag: Layer) -> Runs:
    """`row` and `target` are both rows of the MSAG."""
    in_one_place = ((Meaning.MSAG_COMMUNITY, Meaning.ESN),)
    return shared_runs(overlaps(rows_in_one_count(msag), in_one_place))


@derived
def rows_in_one_count(msag: Layer) -> Ranges:
    rows = without_punctuation(msag_ranges(msag))
    return counted_through(rows, hyphenated_streets(rows))
