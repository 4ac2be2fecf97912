"""Fills in each road side's parity from the ends of its range."""

from __future__ import annotations

import numpy as np

from ...addressing.sides import sides_of
from ...model.arrays import Array
from ...model.column import Column
from ...model.errors import InputError
from ...model.language import tr
from ...model.vocabulary import FieldType, Meaning, Side
from ...repairs.road_edits.fields import range_fields
from ...rules.attributes.layer_fields import field_called
from ...rules.attributes.required import flags_by_range
from ...standards.conventions import parity_word
from .draft import Draft


def populate_parity(draft: Draft, overwrite: bool = False) -> tuple[int, int]:
    """Returns how many sides were set, and how many could not be decided."""
    if not all(range_fields(draft.layer, side) for side in Side):
        problem = tr("No left and right address ranges were recognized in {layer}. A profile file can name the fields.")
        raise InputError(problem.format(layer=draft.layer.name))
    for side in Side:
        spec = draft.own_field(Meaning.PARITY, side) or draft.standard.field(Meaning.PARITY, side)
        if spec is None:
            raise InputError(tr("The standard {name} has no field for parity.").format(name=draft.data.profile.name))
        field = draft.require(spec)
        if field.type is not FieldType.TEXT:
            raise InputError(
                tr("{field} cannot hold a parity, because it is not a text field.").format(field=field.name)
            )
    counts = [_fill(draft, side, overwrite) for side in Side]
    return sum(count for count, _ in counts), sum(count for _, count in counts)


def _fill(draft: Draft, side: Side, overwrite: bool) -> tuple[int, int]:
    roads = draft.layer
    values = field_called(draft.data, roads, roads.field_name(Meaning.PARITY, side))
    if values is None or not len(roads):
        return 0, 0
    sides = sides_of(draft.data, roads)
    wanted = Column.of(flags_by_range(draft.data, roads, side).tolist()).text
    spelled = wanted.map(lambda flag: parity_word(draft.data, flag, roads))
    stored = sides.flag.take(sides.index(np.arange(len(roads), dtype=np.int64), side))
    # Both fits any range, and where the ends disagree with a flag either may be the mistake.
    stands = (stored.codes_in(wanted) == wanted.codes) & stored.filled | _among(stored, "B") & _among(wanted, "OE")
    due = values.missing | (overwrite & ~stands)
    decided = spelled.test(values.fits) & ~(_among(stored, "OE") & _among(wanted, "B"))
    rows = np.flatnonzero(due & decided)
    draft.set(values.name, rows, spelled.take(rows))
    return len(rows), int((due & ~decided).sum())


def _among(flags: Column, letters: str) -> Array:
    return flags.test(letters.__contains__)
