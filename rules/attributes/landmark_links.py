"""How the table of landmark parts is tied to the names that it spells out."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...model.arrays import Array, group_by, rows_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.layer import Layer
from ...model.text import as_text
from ...model.vocabulary import Meaning, Role, Severity
from ...model.wording import shown
from ..declaration import Reach, rule
from .links import TARGETS


@rule(
    "id.landmark-links",
    Severity.ERROR,
    title="A landmark's parts are missing, or wrongly linked or numbered",
    why="A system that builds the landmark's name from its parts cannot build this one.",
    how="Give each name at least one part. Link a part to a site or to an alias, and number a name's parts from 1.",
    reach=Reach.LAYER,
    watches=[Meaning.ID, Meaning.LANDMARK],
    needs=[(Role.LANDMARK_PARTS, Meaning.LANDMARK_PART_ORDER)],
    reads=(Role.ADDRESSES, Role.LANDMARK_PARTS, Role.LANDMARK_ALIASES),
    on_request=True,
)
def landmark_links(data: Dataset) -> Iterator[Fault]:
    """A part links to both a site and an alias, a name has no part, or a name's parts are not numbered 1, 2, 3.

    A part with no link or no order is left to `attribute.required`.
    """
    parts = data[Role.LANDMARK_PARTS]
    of_site, of_alias = (parts.text(link).filled for link in (Meaning.ADDRESS_LINK, Meaning.LANDMARK_ALIAS_LINK))
    site, alias = (parts.field_name(link) or "" for link in (Meaning.ADDRESS_LINK, Meaning.LANDMARK_ALIAS_LINK))
    for row in rows_of(of_site & of_alias):
        message = tr("The part has both {site} and {alias}, and may have only one.").format(site=site, alias=alias)
        fix = Fix(tr("Clear {field}").format(field=site), (parts.set_values(row, {site: None}),), doubtful=True)
        yield Fault(parts, row, message, f"{site},{alias}", fixes=[fix])
    for link, chosen in ((Meaning.ADDRESS_LINK, of_site & ~of_alias), (Meaning.LANDMARK_ALIAS_LINK, of_alias)):
        rows = np.flatnonzero(chosen)
        yield from _misnumbered(parts, rows, link)
        for owners in data.with_roles(TARGETS[link]):
            yield from _without_parts(owners, parts, set(parts.text(link).values_at(rows)))


def _misnumbered(parts: Layer, rows: Array, link: Meaning) -> Iterator[Fault]:
    field = parts.field_name(Meaning.LANDMARK_PART_ORDER) or ""
    orders, names = parts.column(Meaning.LANDMARK_PART_ORDER).numbers, group_by(parts.text(link).codes[rows])
    for members in names.members(names.sizes > 0):
        ordered = sorted(rows[members].tolist(), key=lambda row: (orders[row], parts.ref(row).feature_id))
        numbers = orders[ordered].tolist()
        if np.isnan(numbers).any() or numbers == list(range(1, len(numbers) + 1)):
            continue
        edits = tuple(parts.set_values(row, {field: n}) for n, row in enumerate(ordered, 1) if orders[row] != n)
        fixes = [Fix(tr("Number the parts from 1"), edits)] if len(set(numbers)) == len(numbers) else []
        value = ", ".join(map(as_text, numbers))
        message = tr("The parts of {owner} are numbered {numbers}, and must count up from 1.")
        message = message.format(owner=shown(parts.text(link)[ordered[0]]), numbers=value)
        yield Fault(parts, ordered[0], message, field, value, [(parts, row) for row in ordered[1:]], fixes=fixes)


def _without_parts(owners: Layer, parts: Layer, linked: set[str]) -> Iterator[Fault]:
    names, ids = owners.text(Meaning.LANDMARK), owners.text(Meaning.ID)
    for row in rows_of(names.filled & ids.filled & ~ids.is_among(linked)):
        message = tr("The landmark “{name}” has no part in {layer}.").format(name=shown(names[row]), layer=parts.name)
        yield Fault(owners, row, message, owners.field_name(Meaning.LANDMARK) or "", names[row])
