"""Landmark names against their parts."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import Meaning, Role, Severity
from ...model.wording import shown
from ..declaration import Reach, rule
from .links import TARGETS

_LANDMARK_ROLES = (Role.ADDRESSES, Role.LANDMARK_PARTS, Role.LANDMARK_ALIASES)


@rule(
    "id.landmark-parts",
    Severity.WARNING,
    title="A landmark's parts do not make its name",
    why="A system that looks the landmark up by its parts finds another name than the map has.",
    how="Correct the parts, their order or the complete name.",
    reach=Reach.LAYER,
    watches=[Meaning.ID, Meaning.LANDMARK],
    needs=[(Role.LANDMARK_PARTS, Meaning.LANDMARK_PART), (Role.LANDMARK_PARTS, Meaning.LANDMARK_PART_ORDER)],
    reads=_LANDMARK_ROLES,
)
def landmark_parts(data: Dataset) -> Iterator[Fault]:
    """The parts of a landmark's name or alias, in their order, are not the complete name.

    Case and punctuation do not count. A part or an order that is missing is left to `attribute.required`.
    """
    parts = data[Role.LANDMARK_PARTS]
    of_alias = parts.text(Meaning.LANDMARK_ALIAS_LINK).filled
    for meaning, chosen in ((Meaning.ADDRESS_LINK, ~of_alias), (Meaning.LANDMARK_ALIAS_LINK, of_alias)):
        owners, links = data.get(TARGETS[meaning]), parts.text(meaning)
        rows_by_owner = defaultdict(list)
        for row in np.flatnonzero(chosen & links.filled).tolist():
            rows_by_owner[links[row]].append(row)
        if owners is not None and owners.has(Meaning.LANDMARK) and rows_by_owner:
            ids = owners.text(Meaning.ID)
            for owner in np.flatnonzero(ids.is_among(set(rows_by_owner))).tolist():
                yield from _wrong_parts(owners, owner, parts, rows_by_owner[ids[owner]])


def _wrong_parts(owners: Layer, owner: int, parts: Layer, rows: list[int]) -> Iterator[Fault]:
    orders, texts = parts.column(Meaning.LANDMARK_PART_ORDER).numbers, parts.text(Meaning.LANDMARK_PART)
    if any(np.isnan(orders[row]) or not texts[row] for row in rows):
        return
    joined = " ".join(text for _, text in sorted((orders[row], texts[row]) for row in rows))
    name = owners.text(Meaning.LANDMARK)[owner] or ""
    if re.findall(r"\w+", joined.casefold()) != re.findall(r"\w+", name.casefold()):
        field = owners.field_name(Meaning.LANDMARK) or ""
        message = tr("{field} is “{value}”, but its parts in {layer} make “{joined}”.")
        message = message.format(field=field, value=shown(name), layer=parts.name, joined=shown(joined))
        yield Fault(owners, owner, message, field, name, [(parts, row) for row in rows])
