"""Values that must be there."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...addressing.ranges import is_address_number, parity_flags
from ...addressing.sides import sides_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import AssignId
from ...model.language import tr
from ...model.layer import Layer
from ...model.profile import Obligation
from ...model.settings import Setting
from ...model.vocabulary import RANGE_ENDS, Meaning, Role, Severity, Side
from ...model.wording import shown
from ...repairs.value_edits import EditForRow
from ...standards.conventions import parity_word
from ..declaration import Reach, rule
from .field_values import FieldValues
from .habits import Flaw, report
from .joined_fields import joined_fields
from .layer_fields import field_called, fields_of
from .legal_values import legal_spelling
from .obligations import needs_value
from .positions import stored_positions

PARITY_FROM_ONE_END = Setting(
    "parity_from_one_end", False, "Whether a range with only one end takes its parity from that end."
)
_SAME_THROUGHOUT = (Meaning.DISCREPANCY_AGENCY, Meaning.COUNTRY, Meaning.STATE, Meaning.COUNTY)


@rule(
    "attribute.required",
    Severity.ERROR,
    title="A required value is missing",
    why="The receiving system may reject the feature, and then calls from there cannot be located or routed.",
    how="Fill in the value. A parity, a full name, coordinates and a new ID can be worked out for you.",
    reach=Reach.ROW,
)
def required(data: Dataset) -> Iterator[Fault]:
    """A mandatory value, or a conditional one whose condition holds, is null, blank or a placeholder such as `N/A`.

    A side with neither end of its range is one finding. One end without the other is left to `range.incomplete`.
    """
    return report(data, _survey)


def _survey(data: Dataset, layer: Layer) -> Iterator[Flaw]:
    for values in fields_of(data, layer):
        if (values.spec.obligation is Obligation.MANDATORY or values.spec.required_when) and values.missing.any():
            needed = needs_value(layer, values.spec)
            flaw = _missing(values, np.flatnonzero(needed & values.missing), int(needed.sum()))
            if values.spec.meaning in RANGE_ENDS and layer.role is Role.ROADS:
                yield from _missing_ends(data, layer, values, flaw)
            else:
                remedy, safe = _remedy(data, layer, values, flaw.rows)
                # Values that can be worked out are filled in at one go. Each of the others has to be looked up.
                cause = f"attribute.required {layer.key} {values.spec.meaning or values.name}" if remedy else ""
                yield replace(flaw, remedy=remedy, safe=safe, cause=cause)


def _missing(values: FieldValues, rows: Array, among: int) -> Flaw:
    is_mandatory = values.spec.obligation is Obligation.MANDATORY
    causes = ", ".join(condition.field for condition in values.spec.required_when if not condition.blank)
    if is_mandatory:
        empty = tr("{field} is empty, and the standard requires a value.")
    elif causes:
        empty = tr("{field} is empty, and the standard requires a value because of {others}.")
    else:
        empty = tr("{field} and {others} are empty, and the standard requires one of them.")
    others = causes or ", ".join(condition.field for condition in values.spec.required_when)
    empty = empty.format(field=values.name, others=others)

    def describe(row: int) -> str:
        text = values.tidied[values.code(row)] if values.is_text else ""
        stand_in = tr("{field} holds “{value}”, which is no value, and the standard requires one.")
        return stand_in.format(field=values.name, value=shown(text)) if text else empty

    return Flaw(values.name, rows, among, describe, summary=empty)


def _missing_ends(data: Dataset, roads: Layer, values: FieldValues, flaw: Flaw) -> Iterator[Flaw]:
    side = values.spec.side
    is_from = values.spec.meaning is Meaning.FROM_NUMBER
    other = field_called(data, roads, roads.field_name(RANGE_ENDS[is_from], side))
    if other is None:
        yield flaw
        return
    # Under any other flag, writing 0–0 would only trade this finding for one about the parity.
    flags = parity_flags(roads.text(Meaning.PARITY, side))
    fits_zeros = ~flags.filled | flags.test("Z".__eq__)
    alone = flaw.rows[other.column.numbers[flaw.rows] == 0]
    yield replace(flaw, rows=alone, remedy=lambda row: roads.set_values(row, {values.name: 0}), safe=fits_zeros[alone])
    if is_from:
        both = flaw.rows[other.missing[flaw.rows]]
        message = tr("{start} and {end} are empty. A side with no addresses has 0 in both.")
        message = message.format(start=values.name, end=other.name)
        yield Flaw(
            f"{values.name},{other.name}",
            both,
            flaw.among,
            lambda row: message,
            lambda row: roads.set_values(row, {values.name: 0, other.name: 0}),
            fits_zeros[both],
            summary=message,
            cause=f"attribute.required {roads.key} range",
        )


def _remedy(data: Dataset, layer: Layer, values: FieldValues, rows: Array) -> tuple[EditForRow | None, bool | Array]:
    spec, name = values.spec, values.name
    if spec.meaning is Meaning.ID:
        return lambda row: AssignId(layer.ref(row)), True
    if spec.meaning is Meaning.PARITY and spec.side and layer.role is Role.ROADS:
        flags = parities(data, layer, values, spec.side)
        return lambda row: layer.set_values(row, {name: flags[row]}) if flags[row] else None, flags[rows] != ""
    joined = next((one for one in joined_fields(data, layer) if one.whole is values), None)
    if joined:
        known = joined.has_parts
        safe = np.array([known[row] and joined.is_safe(row) for row in rows.tolist()], bool)
        return lambda row: layer.set_values(row, {name: joined.expected(row)}) if known[row] else None, safe
    position = next((one for one in stored_positions(data, layer) if name in one.names), None)
    if position and position.can_be_written:
        placed = ~np.isnan(position.actual[:, 0])
        return lambda row: layer.set_values(row, position.right_values(row)) if placed[row] else None, placed[rows]
    value = spec.default or likely_value(data, layer, values)
    return (lambda row: layer.set_values(row, {name: value})) if value else None, bool(spec.default)


def parities(data: Dataset, roads: Layer, values: FieldValues, side: Side) -> Array:
    """The flag that each road's ends call for, as the field spells it; empty where they do not say."""
    flags = flags_by_range(data, roads, side)
    words = np.full(len(roads), "", object)
    for flag in "OEBZ":
        word = legal_spelling(values.spec, flag) if values.spec.domain else parity_word(data, flag, roads)
        words[flags == flag] = word or ""
    return words


def flags_by_range(data: Dataset, roads: Layer, side: Side) -> Array:
    """O, E, B or Z by road; empty where its ends do not say."""
    sides = sides_of(data, roads)
    index = sides.index(np.arange(len(roads), dtype=np.int64), side)
    start, end, has_range = sides.start[index], sides.end[index], sides.has_range[index]
    ends = filter(None, (field_called(data, roads, roads.field_name(meaning, side)) for meaning in RANGE_ENDS))
    no_numbers = [one.missing | (numbers == 0) for one, numbers in zip(ends, (start, end))]
    is_empty = np.all(no_numbers, axis=0) if len(no_numbers) == len(RANGE_ENDS) else np.zeros(len(roads), bool)
    odd_ends = np.where(has_range, start % 2 + end % 2, -1)
    if data.setting(PARITY_FROM_ONE_END) and len(no_numbers) == len(RANGE_ENDS):
        only_end = np.where(no_numbers[0], end, start)
        stands_alone = (no_numbers[0] != no_numbers[1]) & is_address_number(only_end)
        odd_ends = np.where(stands_alone, 2 * (only_end % 2), odd_ends)
    flags = np.full(len(roads), "", object)
    for flag, rows in (("Z", is_empty), ("E", odd_ends == 0), ("B", odd_ends == 1), ("O", odd_ends == 2)):
        flags[rows] = flag
    return flags


def likely_value(data: Dataset, layer: Layer, values: FieldValues) -> str | None:
    spec, constants = values.spec, data.profile.constants
    given = constants.get(spec.name) or constants.get(str(spec.meaning))
    if given or spec.meaning not in _SAME_THROUGHOUT:
        is_urn = spec.meaning is Meaning.SERVICE_URN and layer.spec.service_urns
        return given or (layer.spec.service_urns[0] if is_urn else None)
    everywhere = field_called(data, layer.whole, values.name) or values
    used = {everywhere.right[code] for code in np.flatnonzero(np.bincount(everywhere.column.codes)).tolist()} - {""}
    return used.pop() if len(used) == 1 else None
