"""Legacy street names that are not a form of the street's name."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.names.spelling import bare_name
from ...addressing.names.street_parser import parse_street, street_core, street_key
from ...addressing.streets import streets_of
from ...model.column import combine, joined_with_spaces
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import LEGACY_STREET_PARTS, Meaning, Severity
from ...model.wording import shown
from ..declaration import Reach, rule
from .habits import Flaw, report


@rule(
    "attribute.legacy-name",
    Severity.NOTICE,
    title="The legacy street name is another name",
    why="It may be left from a copied feature, and telephone records would then match the wrong street.",
    how="Check it against the MSAG. If the MSAG does use that name, leave it.",
    reach=Reach.ROW,
)
def legacy_name(data: Dataset) -> Iterator[Fault]:
    """The legacy street name is not a form of the NG9-1-1 one.

    Abbreviations, punctuation, numbers in words, and a part that only one of the two has do not count.
    """
    return report(data, _other_legacy_names)


def _other_legacy_names(data: Dataset, layer: Layer) -> Iterator[Flaw]:
    field = layer.field_name(Meaning.LEGACY_STREET_NAME)
    if not field or not layer.has(Meaning.STREET_NAME):
        return
    streets = streets_of(layer)
    has_both = streets.legacy_key.filled & streets.key.filled
    rows = np.flatnonzero(has_both & (streets.legacy_key.codes_in(streets.key) != streets.key.codes))
    if not len(rows):
        return
    rows = rows[combine([streets.name.take(rows), streets.legacy_key.take(rows)], _conflict).filled]
    legacy = joined_with_spaces([layer.text(part).take(rows) for part in LEGACY_STREET_PARTS])
    legacy_of = dict(zip(rows.tolist(), legacy.tolist()))

    def describe(row: int) -> str:
        message = tr("The legacy name “{legacy}” is not a form of “{street}”.")
        return message.format(legacy=shown(legacy_of[row]), street=shown(streets.name[row]))

    summary = tr("The legacy street name is not a form of the street's name.")
    yield Flaw(
        field,
        rows,
        int(has_both.sum()),
        describe,
        summary=summary,
        cause=lambda row: f"attribute.legacy-name {streets.key[row]} {streets.legacy_key[row]}",
    )


def _conflict(name: str, legacy_key: str) -> bool | None:
    """None where the two are forms of one name."""
    if street_key(" ".join(parse_street(name).legacy())) == legacy_key:
        return None
    ours, theirs = street_core(name), street_core(legacy_key)
    if bare_name(ours.full) == bare_name(theirs.full):
        return None
    compared = ("pre_directional", "post_type", "post_directional")
    pairs = [(getattr(ours, part), getattr(theirs, part)) for part in compared]
    differs = any(one and other and one != other for one, other in pairs)
    return (differs or bare_name(ours.name) != bare_name(theirs.name)) or None
