"""The comparison of the MSAG and the map, in both directions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..addressing.ranges import Ranges
from ..addressing.streets import streets_of
from ..addressing.telephone.lookup import MATCH_RATE, STATUSES, Tally
from ..addressing.telephone.msag import msag_ranges
from ..addressing.telephone.msag_comparison import Comparison, compare_msag
from ..addressing.telephone.msag_differences import Difference, Kind, all_differences
from ..addressing.telephone.rows import plain_table, row_columns
from ..model.arrays import Array
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.language import tr
from ..model.table import Table
from ..model.vocabulary import Meaning, Role
from .match_rates import file_summary, notes_sheet, page_values, tally_cells, tally_header
from .page import write_page
from .workbook import Sheet


def row_table(data: Dataset) -> Table:
    """A row for each row of the MSAG."""
    comparison = compare_msag(data)
    msag = comparison.msag
    differences = [(row, one) for one in all_differences(comparison) for row in one.rows]
    return plain_table(
        "msag_rows",
        **row_columns(msag),
        street=streets_of(msag).name,
        **_range_columns(msag_ranges(msag)),
        **_verdict_columns(comparison.row_statuses, differences),
    )


def map_table(data: Dataset) -> Table:
    """A row for each road side, or each primary address, that the MSAG should hold."""
    comparison = compare_msag(data)
    layer, rows = comparison.lookup.layer, comparison.lookup.row
    about_the_map = (one for one in all_differences(comparison) if one.kind is not Kind.NOT_ON_MAP)
    statuses = comparison.target_statuses
    differences = [(target, one) for one in about_the_map for target in one.targets if statuses[target] == 0]
    sides = Column.of(["left", "right"]).take(np.repeat([0, 1], len(layer)).astype(np.int64))
    table = plain_table(
        "map_ranges",
        feature_id=layer.text(Meaning.ID).take(rows),
        source_fid=layer.table.fids[rows],
        **({"side": sides} if layer.role is Role.ROADS else {}),
        street=streets_of(layer).name.take(rows),
        **_range_columns(comparison.wanted),
        **_verdict_columns(statuses, differences),
    )
    return table.take(np.flatnonzero(comparison.wanted.holds_any))


def _range_columns(ranges: Ranges) -> dict[str, Column | Array]:
    return {
        "low": ranges.low,
        "high": ranges.high,
        "parity": Column.of([None, "O", "E", "B"]).take(ranges.odd + 2 * ranges.even),
        "community": ranges.zones.text[Meaning.MSAG_COMMUNITY],
        "esn": ranges.zones.text[Meaning.ESN],
    }


def _verdict_columns(statuses: Array, differences: Sequence[tuple[int, Difference]]) -> dict[str, Column]:
    by_row = defaultdict(list)
    for row, difference in differences:
        by_row[row].append(difference)
    found = [by_row.get(row, ()) for row in range(len(statuses))]
    return {
        "status": Column.of(STATUSES).take(statuses),
        "reason": Column.of(some[0].reason if some else None for some in found),
        "detail": Column.of(" ".join(one.message for one in some) if some else None for some in found),
    }


def msag_tallies(comparison: Comparison) -> dict[str, Tally]:
    on_roads = comparison.lookup.layer.role is Role.ROADS
    of_map = tr("Road sides in the MSAG") if on_roads else tr("Primary addresses in the MSAG")
    return {tr("MSAG rows on the map"): comparison.row_tally, of_map: comparison.target_tally}


def msag_passes(data: Dataset) -> bool:
    return not any(tally.short_of(data.setting(MATCH_RATE)) for tally in msag_tallies(compare_msag(data)).values())


def comparison_summary(data: Dataset) -> dict[str, Any]:
    comparison = compare_msag(data)
    return {
        **file_summary(data, comparison.msag),
        "passed": msag_passes(data),
        "source": str(comparison.lookup.layer.role),
        "msag": comparison.row_tally.as_dict(),
        "map": comparison.target_tally.as_dict(),
        "differences": {str(kind): len(found) for kind, found in _by_kind(comparison).items()},
    }


def write_msag_report(path: str | Path, data: Dataset) -> None:
    comparison = compare_msag(data)
    write_page(
        path,
        "msag.html",
        tr("MSAG comparison"),
        **page_values(data, comparison.msag, [comparison.lookup.layer]),
        passed=msag_passes(data),
        tallies=msag_tallies(comparison),
        sections=[(*_headings()[kind], found) for kind, found in _by_kind(comparison).items()],
    )


def msag_sheets(data: Dataset) -> Iterator[Sheet]:
    comparison, mark = compare_msag(data), data.setting(MATCH_RATE)
    rows = [[name, *tally_cells(tally, mark)] for name, tally in msag_tallies(comparison).items()]
    yield Sheet(tr("Overall"), [tr("Direction"), *tally_header()], rows)
    for kind, found in _by_kind(comparison).items():
        rows = [[one.street, one.numbers, one.reason, one.message] for one in found]
        yield Sheet(_headings()[kind][0], [tr("Street"), tr("Numbers"), tr("Reason"), tr("Difference")], rows)
    yield Sheet.of(row_table(data), tr("MSAG rows"))
    yield Sheet.of(map_table(data), tr("Map ranges"))
    yield notes_sheet(comparison.msag, [comparison.lookup.layer])


def _by_kind(comparison: Comparison) -> dict[Kind, list[Difference]]:
    differences = sorted(all_differences(comparison), key=lambda one: (one.street.casefold(), one.message))
    return {kind: [one for one in differences if one.kind is kind] for kind in Kind}


def _headings() -> dict[Kind, tuple[str, str]]:
    return {
        Kind.ZONE: (tr("Other ESN or community"), tr("Both have these numbers, but would send different responders.")),
        Kind.NOT_ON_MAP: (tr("Only in the MSAG"), tr("A call from one of these numbers cannot be placed on the map.")),
        Kind.NOT_IN_MSAG: (tr("Only on the map"), tr("The telephone company would reject these addresses.")),
        Kind.OVERLAP: (tr("Overlapping rows"), tr("An address in two rows may be given either row's ESN.")),
    }
