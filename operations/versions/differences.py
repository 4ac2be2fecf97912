"""The values and shapes that differ between the two versions of each feature."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ...addressing.streets import streets_of
from ...model.arrays import Array, mask_of
from ...model.column import Column, combine
from ...model.dataset import Dataset
from ...model.dates import moments
from ...model.derived import derived
from ...model.language import tr
from ...model.settings import Setting
from ...model.text import as_text
from ...model.vocabulary import STREET_PARTS, GeometryKind, Meaning
from ...rules.versions.id_changes import IdHistory, id_history
from ...rules.versions.pairing import Pairing, pairings, shared_codes
from ...standards.recognition import synonyms
from ...standards.recognition.words import is_private, pattern, squashed
from .privacy import shown_values

MOVED = Setting("version_moved_m", 0.25, "A feature that moved less than this between versions is not listed as moved.")
GEOMETRY = "(geometry)"
_RECORD_KEEPING = (Meaning.DATE_UPDATED, Meaning.GEOMETRY_UPDATED, Meaning.EDITOR)
_KEPT_BY_SOFTWARE = pattern(r"fid ogcfid oid objectid\d* shape(st)?(len~gth|area)\d* (last)?edit(ed)?(date|user)")
_GLOBAL_ID = pattern(synonyms.GLOBAL_ID)
_ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class FieldChange:
    field: str
    rows: Array  # ours
    values: Callable[[Array], tuple[Column, Column]]  # before and after, as text, for some of those rows


@dataclass(frozen=True, eq=False)
class Differences:
    """Of one layer."""

    pairing: Pairing
    fields: dict[str, str]  # ours -> the earlier version's
    identifiers: list[IdHistory]
    changes: list[FieldChange]

    @cached_property
    def changed(self) -> Array:
        rows = np.concatenate([np.empty(0, np.intp), *(change.rows for change in self.changes)])
        return np.flatnonzero(mask_of(rows, len(self.pairing.ours)))

    @property
    def counts(self) -> dict[str, int]:
        pairing, changed = self.pairing, len(self.changed)
        sizes = {"earlier": len(pairing.theirs), "current": len(pairing.ours)}
        kinds = {"added": len(pairing.added), "removed": len(pairing.removed), "changed": changed}
        return {**sizes, **kinds, "unchanged": len(pairing.rows[0]) - changed}

    @property
    def added_fields(self) -> list[str]:
        return [one.name for one in self.pairing.ours.table.fields if one.name not in self.fields]

    @property
    def removed_fields(self) -> list[str]:
        return [one.name for one in self.pairing.theirs.table.fields if one.name not in self.fields.values()]


@derived
def differences(data: Dataset) -> list[Differences]:
    return [_differences(data, pairing) for pairing in pairings(data)]


def _differences(data: Dataset, pairing: Pairing) -> Differences:
    fields, own = _field_pairs(pairing), id_history(pairing, data)
    identifiers = [own] if own else []
    for name, earlier in fields.items():
        is_identifier = _GLOBAL_ID.fullmatch(squashed(name)) or name == pairing.ours.field_name(Meaning.SEGMENT_ID)
        if is_identifier and not (own and own.field == name) and not is_private(name):
            identifiers.append(IdHistory(data, pairing, name, earlier))
    # Or every feature would be listed, and hide the real changes.
    unlisted = {one.field for one in identifiers if one.is_regenerated}
    unlisted |= {pairing.ours.field_name(meaning) or "" for meaning in _RECORD_KEEPING}
    unlisted |= {name for name in fields if _KEPT_BY_SOFTWARE.fullmatch(squashed(name))}
    other_standard = data.earlier is not None and data.earlier.profile.standard != data.profile.standard
    changes = [
        _field_change(pairing, name, earlier, other_standard, any(one.field == name for one in identifiers))
        for name, earlier in fields.items()
        if name not in unlisted
    ]
    changes += _moves(pairing, data.setting(MOVED))
    return Differences(pairing, fields, identifiers, [change for change in changes if len(change.rows)])


def _field_pairs(pairing: Pairing) -> dict[str, str]:
    """By name, and then by meaning."""
    theirs = pairing.theirs
    pairs = {one.name: same.name for one in pairing.ours.table.fields if (same := theirs.table.field_named(one.name))}
    for spec, name, _ in pairing.ours.fields():
        earlier = theirs.field_name(spec.meaning, spec.side) if spec.meaning else None
        if earlier and name not in pairs and earlier not in pairs.values():
            pairs[name] = earlier
    return pairs


def _field_change(pairing: Pairing, name: str, earlier: str, other_standard: bool, is_id: bool) -> FieldChange:
    ours, theirs = pairing.rows
    now, before = pairing.ours.table.columns[name], pairing.theirs.table.columns[earlier]
    rows = ours[_differ(now, ours, before, theirs)]
    if len(rows) and (other_standard or is_id):
        # One standard's St is another's Street, and formats write a GUID differently.
        is_part = name in map(pairing.ours.field_name, STREET_PARTS)
        keys = (
            streets_of(layer).key.take(some) if is_part else column.take(some).folded.map(lambda text: text.strip("{}"))
            for layer, column, some in ((pairing.ours, now, rows), (pairing.theirs, before, pairing.partner[rows]))
        )
        rows = rows[np.not_equal(*shared_codes(*keys))]

    def values(some: Array) -> tuple[Column, Column]:
        return shown_values({name: now, earlier: before}, before.take(pairing.partner[some]), now.take(some))

    return FieldChange(name, rows, values)


def _differ(now: Column, ours: Array, before: Column, theirs: Array) -> Array:
    """A blank is a null, and a number or a date is the same whatever type its field has."""
    kinds = {now.distinct.dtype.kind, before.distinct.dtype.kind}
    if kinds == {"i"} or kinds == {"M"}:
        one, other = now.codes[ours], before.codes[theirs]
        return np.where((one > 0) & (other > 0), now.distinct[one] != before.distinct[other], one + other > 0)
    if kinds <= {"i", "f"}:
        return ~np.isclose(now.numbers[ours], before.numbers[theirs], _ROUNDING, 0, equal_nan=True)
    if "M" in kinds:
        return np.asarray(moments(now)[ours].view(np.int64) != moments(before)[theirs].view(np.int64))
    our_codes, their_codes = shared_codes(now, before)
    differs = our_codes[ours] != their_codes[theirs]
    rows = np.flatnonzero(differs)
    now, before = now.take(ours[rows]), before.take(theirs[rows])
    differs[rows] = np.not_equal(*shared_codes(now.map(_unless_blank), before.map(_unless_blank)))
    if kinds != {"O"}:
        differs[rows] &= now.numbers != before.numbers
    return np.asarray(differs)


def _unless_blank(value: object) -> str:
    text = as_text(value)
    return text if text.strip() else ""


def _moves(pairing: Pairing, least: float) -> Iterator[FieldChange]:
    ours, theirs = pairing.rows
    if not pairing.ours.crs or not pairing.theirs.crs or pairing.ours.spec.geometry is GeometryKind.NONE:
        return
    places = pairing.places
    was_placed = ~np.isnan(places.centers(pairing.theirs)[theirs, 0])
    is_placed = ~np.isnan(places.centers(pairing.ours)[ours, 0])
    gaps = places.gaps(ours, theirs)
    is_reversed, is_moved = _are_reversed(pairing), gaps > least
    is_point = pairing.ours.spec.geometry is GeometryKind.POINT
    # The first that holds describes the feature.
    cases = (
        (is_placed & ~was_placed, tr("drawn")),
        (was_placed & ~is_placed, tr("erased")),
        (is_reversed & is_moved, tr("reversed, and reshaped by up to {meters:,.1f} m")),
        (is_reversed, tr("reversed")),
        (is_moved, tr("moved by {meters:,.1f} m") if is_point else tr("reshaped by up to {meters:,.1f} m")),
    )
    case = np.select([holds for holds, _ in cases], list(range(len(cases))), -1)
    wordings = [wording for _, wording in cases]

    def values(some: Array) -> tuple[Column, Column]:
        at = np.searchsorted(ours, some)
        facts = [Column.of_array(case[at].astype(np.int64)), Column.of_array(gaps[at].round(1))]
        return Column.nulls(len(at)), combine(facts, lambda number, gap: wordings[number].format(meters=gap))

    yield FieldChange(GEOMETRY, ours[case >= 0], values)


def _are_reversed(pairing: Pairing) -> Array:
    ours, theirs = pairing.rows
    if pairing.ours.spec.geometry is not GeometryKind.LINE:
        return np.zeros(len(ours), bool)
    runs = []
    for layer, rows in ((pairing.ours, ours), (pairing.theirs, theirs)):
        ends = shapely.bounds(shapely.get_point(layer.placed.geometry[rows], -1))[:, :2]
        runs.append(ends - shapely.bounds(shapely.get_point(layer.placed.geometry[rows], 0))[:, :2])
    return np.asarray((runs[0] * runs[1]).sum(axis=1) < 0)
