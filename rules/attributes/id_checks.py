"""IDs that are used twice, or are not in the standard's pattern."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from ...addressing.identity import descriptions
from ...addressing.points import addresses_of
from ...model.dataset import Dataset
from ...model.dates import moments
from ...model.derived import derived
from ...model.finding import Fault
from ...model.fix import AssignId, Fix, SetValues
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Role, Severity
from ...model.wording import shown
from ...repairs.new_ids import NewIds
from ...repairs.value_edits import fix_title
from ..declaration import Reach, rule
from .field_flaws import CheckedField, report_fields
from .field_values import FieldValues
from .global_ids import global_id_field, holders_of_global_ids, new_global_id
from .habits import HABIT_FEATURES, Flaw, about_feature, map_layers
from .id_marks import no_id_marks
from .layer_fields import field_called

Holder = tuple[Layer, int]

_ANY_DIGIT_OR_COUNT = re.compile(r"0-9(?=[^\[]*\])|\{[0-9,]+\}")
_TELLS_DIGITS_APART = re.compile(r"[0-9]|\(\?P=")
PREFIX_ROLES: Setting[tuple[str, ...]] = Setting(
    "id_prefix_roles", (), "Layers, by role, whose IDs should start with the layer's indicator."
)
UNIQUE_ACROSS_LAYERS = Setting(
    "ids_unique_across_layers",
    True,
    "Whether an ID that ends in its agency may not be that of another layer's feature.",
)
SHARED_ID_ROLES: Setting[tuple[str, ...]] = Setting(
    "shared_id_roles", (), "Layers, by role, among which an ID of any form may be used only once."
)
_ONE_SPOT_M = 1.0
_DIGITS_TO_ZERO = str.maketrans("123456789", "0" * 9)


@rule(
    "id.duplicate",
    Severity.ERROR,
    title="An ID is used twice",
    why="The receiving system keeps only one of the features, or rejects both.",
    how="Give the copy a new ID. The feature that had the ID first keeps it.",
    reach=Reach.LAYER,
    watches=[Meaning.ID],
)
def duplicate(data: Dataset) -> Iterator[Fault]:
    """Two features of a layer have one ID; or two of any layers, where the standard's IDs are global.

    A saved feature, and then the one that was updated first, is taken for the original, and each other one is a
    finding. An ID with `habit_features` copies or more is one finding. A local field's mark for "no ID" is left to
    `attribute.placeholder`. A repeated `GlobalID` is a warning, and a local ID of two addresses on one spot a notice.
    """
    for layer in map_layers(data):
        yield from _copied_global_ids(data, layer)
    holders = _holders_of_repeated_ids(data, [layer for layer in map_layers(data) if layer.has(Meaning.ID)])
    ranks = _seniority([holder for group in holders for holder in group])
    for group in holders:
        original, *copies = sorted(group, key=ranks.__getitem__)
        if len(copies) < data.setting(HABIT_FEATURES):
            yield from (_copies(data, [copy], original, len(group)) for copy in copies)
        else:
            for layer in dict.fromkeys(layer for layer, _ in copies):
                yield _copies(data, [copy for copy in copies if copy[0] is layer], original, len(group))


def _copies(data: Dataset, copies: Sequence[Holder], original: Holder, count: int) -> Fault:
    layer, row = copies[0]
    name, value = layer.field_name(Meaning.ID) or "", layer.text(Meaning.ID)[row]
    if original[0] is layer:
        message = tr("{count} features have the {field} “{value}”, probably from copying or splitting one.")
    else:
        message = tr("The {field} “{value}” is also that of a feature in {layer}.")
    message = message.format(count=count, field=name, value=shown(value), layer=original[0].name)
    edits = tuple(AssignId(layer.ref(row)) for _, row in copies)
    fixes = [Fix(fix_title(edits[0]), edits)]
    if count == 2:  # any later edit to the original makes it look like the copy
        fixes.append(
            Fix(tr("Give the other feature a new ID"), (AssignId(original[0].ref(original[1])),), doubtful=True)
        )
    if not _new_ids(data, layer).can_resemble(value):
        fixes = []
    message = about_feature(layer, row, message)
    fault = Fault(layer, row, message, name, value, [original], fixes=fixes, cause=f"id {layer.key} {value}")
    if all(_is_another_address_of_one_building(data, copy, original) for copy in copies):
        fault.message += " " + tr("They are addresses on one spot, so it may be the building's number.")
        fault.severity, fault.fixes = Severity.NOTICE, [replace(fix, doubtful=True) for fix in fixes]
    return fault


@derived
def _new_ids(data: Dataset, layer: Layer) -> NewIds:
    return NewIds(layer, data.profile)


def _is_another_address_of_one_building(data: Dataset, copy: Holder, original: Holder) -> bool:
    """Only a local field may number buildings. A point that was just pasted is a copy wherever it stands."""
    (layer, row), (other_layer, other) = copy, original
    ids = field_called(data, layer, layer.field_name(Meaning.ID))
    if layer.role is not Role.ADDRESSES or other_layer is not layer or not ids or not ids.norm.is_guessed:
        return False
    addresses, apart = addresses_of(layer), np.hypot(*(layer.placed.xy[row] - layer.placed.xy[other]))
    return bool(layer.table.fids[row] >= 0 and apart < _ONE_SPOT_M and addresses.label(row) != addresses.label(other))


def _copied_global_ids(data: Dataset, layer: Layer) -> Iterator[Fault]:
    groups = [[(layer, row) for row in rows] for rows in holders_of_global_ids(layer)]
    ranks = _seniority([holder for group in groups for holder in group])
    name, ids = global_id_field(layer) or "", layer.text(Meaning.ID)
    for group in groups:
        original, *copies = (row for _, row in sorted(group, key=ranks.__getitem__))
        value = layer.table.columns[name][original]
        edits = [layer.set_values(row, {name: new_global_id(layer, row, rank)}) for rank, row in enumerate(copies)]
        message = tr("{count} features have the {field} “{value}”, probably from copying or splitting one.")
        is_id_copied = ids[original] not in (None, *no_id_marks(data, layer)) and ids[original] == ids[copies[0]]
        yield Fault(
            layer,
            copies[0],
            about_feature(layer, copies[0], message.format(count=len(group), field=name, value=shown(value))),
            name,
            value,
            [(layer, original)],
            fixes=[Fix(tr("Give each copy a new {field}").format(field=name), tuple(edits))],
            severity=Severity.WARNING,
            cause=f"id {layer.key} {ids[original]}" if is_id_copied else "",
        )


def _holders_of_repeated_ids(data: Dataset, layers: list[Layer]) -> list[list[Holder]]:
    # An ID that ends in its agency's domain name is meant to be unique in the world. One table may serve several roles.
    worldwide = {
        layer.binding.table.source or layer.binding.table: layer
        for layer in layers
        if layer.role in data.setting(SHARED_ID_ROLES)
        or (data.setting(UNIQUE_ACROSS_LAYERS) and (layer.spec.id_template or "").endswith((":{agency}", "@{agency}")))
    }
    shared = _in_several(list(worldwide.values()))
    groups: dict[tuple[Layer | None, str], list[Holder]] = defaultdict(list)
    for layer in layers:
        ids = layer.text(Meaning.ID)
        elsewhere = shared if layer in worldwide.values() else set()
        repeated = np.bincount(ids.codes, minlength=len(ids.distinct)) > 1
        repeated[[ids.numbering[text] for text in elsewhere if text in ids.numbering]] = True
        repeated[[0, *(ids.numbering.get(mark, 0) for mark in no_id_marks(data, layer))]] = False
        for row in np.flatnonzero(repeated[ids.codes]).tolist():
            groups[None if ids[row] in elsewhere else layer, ids[row]].append((layer, row))
    return [group for group in groups.values() if len(group) > 1]


def _in_several(layers: list[Layer]) -> set[str]:
    pairs = combinations([layer.text(Meaning.ID).numbering.keys() for layer in layers], 2)
    return {text for one, other in pairs for text in one & other if text}


def _seniority(holders: list[Holder]) -> dict[Holder, tuple[bool, bool, str, str, str]]:
    """Sorts first the feature that should keep the ID."""
    ranks = {}
    for layer in {layer for layer, _ in holders}:
        rows = np.array([row for other, row in holders if other is layer], np.int64)
        updated = moments(layer.column(Meaning.DATE_UPDATED).take(rows)).astype(str).tolist()
        for row, stamp, description in zip(rows.tolist(), updated, descriptions(layer, rows)):
            is_foreign = not re.fullmatch(layer.spec.id_pattern or ".*", layer.text(Meaning.ID)[row] or "")
            is_unsaved = bool(layer.table.fids[row] < 0)  # QGIS numbers new features so until they are saved
            ranks[layer, row] = is_unsaved, is_foreign, stamp, layer.key, description
    return ranks


@rule(
    "id.format",
    Severity.ERROR,
    title="An ID is not in the standard's pattern",
    why="The receiving system may reject the feature, or take it for another agency's.",
    how="Rewrite the ID in the standard's pattern. Agree on it first with whoever already receives the data.",
    reach=Reach.ROW,
)
def id_format(data: Dataset) -> Iterator[Fault]:
    """An ID does not fit the layer's `id_pattern`. Stray spaces and letter case have their own rules.

    In the layers of `id_prefix_roles`, an ID that fits but does not start as `id_template` does is a notice.
    """
    return report_fields(data, _misfits)


def _misfits(field: CheckedField) -> Iterator[Flaw]:
    values, layer = field.values, field.layer
    pattern = layer.spec.id_pattern
    if values.spec.meaning is not Meaning.ID or not pattern:
        return
    form = (layer.spec.id_template or pattern).replace("{local}", "123").replace("{agency}", tr("AGENCY"))

    def describe(code: int) -> str:
        message = tr("{field} “{value}” is not in the standard's pattern ({form}).")
        return message.format(field=values.name, value=shown(values.meant[code]), form=form)

    def remedy(row: int) -> SetValues | AssignId:
        rewritten = _rewritten(layer, row, pattern)
        return layer.set_values(row, {values.name: rewritten}) if rewritten else AssignId(layer.ref(row))

    misfits = _not_matching(values, pattern)
    yield replace(field.flaw(misfits, describe, cause="id.format"), remedy=remedy)
    if layer.role in field.data.setting(PREFIX_ROLES):
        yield _other_prefixes(field, set(misfits))


def _other_prefixes(field: CheckedField, misfits: set[int]) -> Flaw:
    values, prefix = field.values, (field.layer.spec.id_template or "").partition("{")[0]

    def describe(code: int) -> str:
        message = tr("{field} “{value}” does not start with {prefix}, as the standard suggests for this layer.")
        return message.format(field=values.name, value=shown(values.meant[code]), prefix=prefix)

    codes = set(_not_matching(values, f"(?i){re.escape(prefix)}.*")) - misfits
    return field.flaw(codes, describe, kind="prefix", cause="id prefix", severity=Severity.NOTICE)


@derived
def _not_matching(values: FieldValues, pattern: str) -> list[int]:
    matches = re.compile(pattern).fullmatch
    if not _TELLS_DIGITS_APART.search(_ANY_DIGIT_OR_COUNT.sub("", pattern)):
        # Most IDs differ only in their digits, and so come down to a few shapes.
        shapes = "\n".join(values.cased).translate(_DIGITS_TO_ZERO).split("\n")
        wrong = {shape for shape in set(shapes) if shape and not matches(shape)}
        return [code for code, shape in enumerate(shapes) if shape in wrong] if wrong else []
    return values.failing(matches)


def _rewritten(layer: Layer, row: int, pattern: str) -> str | None:
    """An ID of NENA's older form, RCL12@example.org, in the layer's form with its own number and agency."""
    old = re.fullmatch(r"[A-Za-z]*[_:-]?([0-9]+|\{?[0-9A-Fa-f-]{36}\}?)@(\S+)", layer.text(Meaning.ID)[row])
    if not old or not layer.spec.id_template:
        return None
    rewritten = layer.spec.id_template.replace("{local}", old[1]).replace("{agency}", old[2])
    is_free = rewritten not in layer.whole.text(Meaning.ID).numbering
    return rewritten if is_free and re.fullmatch(pattern, rewritten) else None
