"""Links from one layer to the features of another."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import filterfalse

import numpy as np

from ...model.arrays import Array
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.table import Table
from ...model.vocabulary import Meaning, Role, Severity
from ...model.wording import shown
from ..declaration import Reach, SkipError, rule
from .habits import Flaw, map_layers, report

TARGETS = {
    Meaning.ROAD_LINK: Role.ROADS,
    Meaning.ROUTE_LINK: Role.ROADS,
    Meaning.ADDRESS_LINK: Role.ADDRESSES,
    Meaning.LANDMARK_ALIAS_LINK: Role.LANDMARK_ALIASES,
}


@rule(
    "id.orphan",
    Severity.ERROR,
    title="A link points at nothing",
    why="An alias or a landmark name that belongs to no feature cannot be used to find a caller.",
    how="Enter the ID of the right feature. If that was deleted, delete this row or clear its link.",
    reach=Reach.LAYER,
    watches=[Meaning.ID, Meaning.SEGMENT_ID, *TARGETS],
)
def orphan(data: Dataset) -> Iterator[Fault]:
    """An alias, a landmark part or a stored segment link holds an ID that no feature has.

    It is a warning where the feature exists but is out of scope.
    """
    if not any(any(_links(data, layer)) for layer in map_layers(data)):
        raise SkipError(tr("no layer links to another one that was given"))
    return report(data, _orphans)


def _links(data: Dataset, layer: Layer) -> Iterator[tuple[Meaning, Layer]]:
    for meaning, role in TARGETS.items():
        target = data.get(role)
        if layer.has(meaning) and target is not None and key_fields(target):
            yield meaning, target.whole


def says_no_match(link: str) -> bool:
    """Wyoming's way to say that a point lies on no segment."""
    return link.upper() in ("NO_MATCH", "NO MATCH", "NOMATCH")


def have_no_road(points: Layer, rows: Array) -> Array:
    """Which of those points say themselves that they match no segment."""
    return points.text(Meaning.ROAD_LINK).take(rows).test(says_no_match)


def key_fields(layer: Layer) -> list[str]:
    return list(filter(None, (layer.field_name(meaning) for meaning in (Meaning.SEGMENT_ID, Meaning.ID))))


def _orphans(data: Dataset, layer: Layer) -> Iterator[Flaw]:
    for meaning, target in _links(data, layer):
        links, name = layer.text(meaning), layer.field_name(meaning) or ""
        lost = _absent(links.values[1:], target.table, key_fields(target))
        if layer.role is Role.ADDRESSES:
            lost = set(filterfalse(says_no_match, lost))
        if not lost:
            continue
        retired = lost - _absent(lost, target.binding.table, key_fields(target))
        absent = tr("{field} “{value}” is not the ID of any feature in {layer}; it may have been deleted or split.")
        out_of_scope = tr("{field} “{value}” is the ID of a feature in {layer} that is retired or not submitted.")
        yield _orphan_flaw(name, links, lost - retired, absent, target, None)
        yield _orphan_flaw(name, links, retired, out_of_scope, target, Severity.WARNING)


def _absent(ids: Iterable[str], table: Table, fields: list[str]) -> set[str]:
    for name in fields:
        ids = filterfalse(table.columns[name].text.numbering.__contains__, ids)
    return set(ids)


def _orphan_flaw(
    name: str, links: Column, ids: set[str], message: str, target: Layer, severity: Severity | None
) -> Flaw:
    return Flaw(
        name,
        np.flatnonzero(links.is_among(ids)),
        int(links.filled.sum()),
        lambda row: message.format(field=name, value=shown(links[row]), layer=target.name),
        kind="out of scope" if severity else "",
        severity=severity,
    )
