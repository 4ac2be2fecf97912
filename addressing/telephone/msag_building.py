"""Makes an MSAG from the road ranges, or from the primary address points."""

from __future__ import annotations

from operator import itemgetter

import numpy as np

from ...model.arrays import Array, group_by, join, mask_of
from ...model.column import Column, combine
from ...model.dataset import Dataset
from ...model.layer import Layer
from ...model.table import Table
from ...model.vocabulary import LEGACY_STREET_PARTS, Meaning, Role
from ..names import lexicon
from ..names.street_names import LegacyName
from ..names.street_parser import parse_street, street_key
from ..number_readings import by_block
from ..number_runs import Runs
from ..ranges import NUMBER_LIMIT
from ..streets import streets_of
from .lookup import lookup_of
from .msag import BLOCK_SIZE, ranges_for_msag, runs_of, spans_a_block
from .rows import plain_table

_STREET_FIELDS = ("pre_directional", "street_name", "street_type", "post_directional")


def build_msag(data: Dataset, source: Role) -> Table:
    """A row for each stretch of a street in one ESN and community, in legacy names."""
    lookup, ranges = lookup_of(data, source), ranges_for_msag(data, source)
    target, ranges = by_block(ranges)
    names = _legacy_names(lookup.layer).take(lookup.row[target])
    street = names.map(lambda name: street_key(" ".join(name)))
    community, esn = (ranges.zones.keys[meaning] for meaning in (Meaning.MSAG_COMMUNITY, Meaning.ESN))
    place = group_by(street.codes, ranges.prefix.codes, community.codes).of_row
    runs = _stretches(runs_of(ranges, of_rows=False), place, esn.ranks, data.setting(BLOCK_SIZE))
    runs, parity = _with_sides_joined(runs, group_by(place, esn.codes).of_row)

    sort_keys = (community, names.map(lambda name: " ".join((*name[1:], name[0]))), ranges.prefix)
    order = np.lexsort((runs.low, *(key.ranks[runs.target] for key in sort_keys[::-1])))
    runs, names = runs.where(order), names.take(runs.target[order])
    zones = ranges.zones.take(runs.target).text
    columns = {name: names.map(itemgetter(part)) for part, name in enumerate(_STREET_FIELDS)}
    return plain_table(
        "msag",
        **columns,
        number_prefix=ranges.prefix.take(runs.target),
        low=runs.low,
        high=runs.high,
        parity=Column.of(parity[order].tolist()),
        community=zones[Meaning.MSAG_COMMUNITY].map(str.upper),
        esn=zones[Meaning.ESN],
    )


def _legacy_names(layer: Layer) -> Column:
    def legacy(whole: str | None, full_legacy: str | None, *parts: str | None) -> LegacyName | None:
        if parts[1]:
            return LegacyName._make((part or "").upper() for part in parts)
        text = full_legacy or whole
        if not text:
            return None
        parsed = parse_street(text)
        name = parsed.legacy()
        if lexicon.plain(parsed.pre_type) in lexicon.ROUTE_OF_SPELLING:
            name = name._replace(
                name=name.name.replace(parsed.expanded().pre_type.upper(), lexicon.plain(parsed.pre_type))
            )
        # A short form that reads as another street would not match its own road.
        return name if street_key(" ".join(name)) == street_key(text) else LegacyName("", text.upper(), "", "")

    legacy_fields = map(layer.text, (Meaning.LEGACY_FULL_STREET_NAME, *LEGACY_STREET_PARTS))
    return combine([streets_of(layer).name, *legacy_fields], legacy)


def _stretches(runs: Runs, place: Array, esn: Array, block_size: int) -> Runs:
    """Joins each run to the one before it, unless the ESN changes or a whole block is unused between them."""
    if not len(runs):
        return runs
    runs = runs.where(np.lexsort((runs.high, esn[runs.target], runs.low, runs.low & 1, place[runs.target])))
    keys = (place[runs.target], runs.low & 1, esn[runs.target])
    changes = np.append(True, np.any([key[1:] != key[:-1] for key in keys], axis=0))
    origins = np.cumsum(changes, dtype=np.int64) * NUMBER_LIMIT
    reached = np.maximum.accumulate(origins + runs.high) - origins
    skips = spans_a_block(reached[:-1], runs.low[1:], block_size) & (runs.low[1:] > reached[:-1] + 2)
    starts = np.flatnonzero(changes | np.append(True, skips))
    return Runs(runs.row[starts], runs.target[starts], runs.low[starts], np.maximum.reduceat(runs.high, starts))


def _with_sides_joined(runs: Runs, zone: Array) -> tuple[Runs, Array]:
    """An odd and an even run that face each other from end to end make one row with both."""
    starts = zone[runs.target] * NUMBER_LIMIT + runs.low
    first, second = join(starts + 1, starts)
    facing = np.abs(runs.high[first] - runs.high[second]) == 1
    first, second = first[facing], second[facing]
    free = ~mask_of(second, len(runs))[first]
    first, second = first[free], second[free]
    high, parity = runs.high.copy(), np.where(runs.low & 1, "O", "E")
    high[first], parity[first] = np.maximum(high[first], high[second]), "B"
    kept = ~mask_of(second, len(runs))
    return Runs(runs.row, runs.target, runs.low, high).where(kept), parity[kept]
