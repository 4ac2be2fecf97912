"""Gives address points the name of the road that they line, where nothing speaks against it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ..addressing.geocoder import road_geocoder
from ..addressing.names.address_parser import parse_address, suffix_key
from ..addressing.names.street_names import LegacyName, StreetName
from ..addressing.names.street_parser import parse_street, street_core, street_key
from ..addressing.one_layer_parts import parts_on_one_layer
from ..addressing.points import addresses_of
from ..addressing.ranges import shared_numbers
from ..addressing.sides import sides_of
from ..addressing.streets import street_keys, streets_of
from ..addressing.subaddresses import subaddress_key, subaddress_parts
from ..geometry.lines import as_complex, lines_of
from ..model.arrays import Array, group_by, mask_of
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.fix import Fix
from ..model.language import tr
from ..model.layer import Layer
from ..model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning, Role
from ..standards.conventions import SETBACK, street_as_written
from ..standards.conventions.spelling import case_of, in_case
from .value_edits import LateEdits

_ALONG_THE_ROAD_M = 60.0
_SETBACKS_ALONG_THE_ROAD = 3
_IN_PLACE_SHARE = 0.75
_ONE_BUILDING_M = 25.0

_Values = Mapping[Meaning, str]


class Misnamed(NamedTuple):
    """The points that have one unknown name in one zone."""

    rows: Sequence[int]
    road: int | None  # one that they line and whose name is like theirs


def renamings(data: Dataset, streets: Sequence[Misnamed]) -> list[Fix | None]:
    """For each, one fix for all of its points or none. It takes in the other zones where the same change is sound."""
    keys, road_keys = streets_of(data[Role.ADDRESSES]).key, streets_of(data[Role.ROADS]).key
    wrong = [keys[street.rows[0]] for street in streets]
    names = [None if road is None else _name_for_points(data, rows[0], road) for rows, road in streets]
    changes = [
        _Change(old, road_keys[road], street_key(name.full)) if name and road is not None else None
        for (_, road), old, name in zip(streets, wrong, names)
    ]
    by_name = defaultdict(set)
    for change in filter(None, changes):
        by_name[change.old].add(change)
    tried = [(street.rows, change) for street, old in zip(streets, wrong) for change in by_name[old]]
    renamed: dict[_Change, list[int]] = defaultdict(list)
    for (rows, change), is_sound in zip(tried, _are_sound(data, tried)):
        renamed[change] += rows if is_sound else []

    @cache
    def fix(change: _Change, name: StreetName, legacy: LegacyName) -> Fix | None:
        return _fix(data, renamed[change], change, name, legacy)

    return [
        fix(change, name, _legacy_name(data, name, road))
        if change and name and road is not None and rows[0] in renamed[change]
        else None
        for (rows, road), change, name in zip(streets, changes, names)
    ]


class _Change(NamedTuple):
    """Street keys."""

    old: str
    on_roads: str
    new: str  # the same, but for a part that only one layer records


def _fix(data: Dataset, rows: Sequence[int], change: _Change, name: StreetName, legacy: LegacyName) -> Fix | None:
    points = data[Role.ADDRESSES]
    written = street_as_written(data, points, name)
    parts = _name_parts(points, written)
    if parts is None:
        return None
    # Where all the houses say Drive and the road says Road, either may be right.
    ours, theirs = street_core(change.old), street_core(change.new)
    doubtful = ours.name == theirs.name and bool(ours.post_type) and change.new not in street_keys(points)
    in_order = np.array(sorted(rows, key=points.table.fids.__getitem__))
    edits = LateEdits(in_order, lambda row: points.set_values(row, _values(points, row, written, parts, legacy)))
    return Fix(tr("Change the street to {street}").format(street=written.full), edits, doubtful=doubtful)


def _are_sound(data: Dataset, tried: Sequence[tuple[Sequence[int], _Change]]) -> Array:
    if not tried:
        return np.zeros(0, bool)
    rows = np.concatenate([rows for rows, _ in tried])
    trial = np.repeat(np.arange(len(tried), dtype=np.int64), [len(rows) for rows, _ in tried])
    _, on_roads, new = (Column.of(keys).take(trial) for keys in zip(*(change for _, change in tried)))
    repeating = trial[_repeat_addresses(data[Role.ADDRESSES], rows, new)]
    return np.asarray(_fit_the_ranges(data, rows, on_roads, trial) & ~mask_of(repeating, len(tried)))


def _fit_the_ranges(data: Dataset, rows: Array, streets: Column, trial: Array) -> Array:
    """By trial: half of the addresses would match, and stand along their sides. Else they have a road of their own."""
    points, sides = data[Role.ADDRESSES], sides_of(data)
    addresses = addresses_of(points).ranges.take(rows, streets)
    matches = road_geocoder(data).match(addresses)
    seen = lines_of(sides.roads).project(sides.row[matches.target], as_complex(points.placed.xy[rows])[matches.address])
    reach = max(_ALONG_THE_ROAD_M, _SETBACKS_ALONG_THE_ROAD * (SETBACK.of(data) or 0))
    on_its_side = ((seen.offset > 0) == sides.is_left[matches.target]) | (seen.overshoot > 0)
    numbers = group_by(trial, addresses.low)

    def count(chosen: Array) -> Array:
        return np.bincount(trial[numbers.first_row], mask_of(numbers.of_row[chosen], len(numbers.first_row)))

    held, in_place = count(matches.address), count(matches.address[on_its_side & (seen.distance <= reach)])
    return np.asarray((2 * held >= count(numbers.first_row)) & (in_place >= _IN_PLACE_SHARE * held))


def _repeat_addresses(points: Layer, rows: Array, streets: Column) -> Array:
    """The positions of those that would get the address of another point. A unit may join its building."""
    addresses = addresses_of(points)
    shared = shared_numbers(addresses.ranges.take(rows, streets), addresses.ranges)
    pairs = np.append(rows[shared.first], shared.second)

    def agree(values: Column) -> Array:
        return np.asarray(np.equal(*values.codes.reshape(2, -1)))

    same_unit = np.all([agree(part.map(subaddress_key)) for part in subaddress_parts(points, pairs)], axis=0)
    ours, theirs = as_complex(points.placed.xy[pairs]).reshape(2, -1)
    same_number = agree(addresses.suffix.take(pairs).map(suffix_key))
    return np.asarray(shared.first[same_number & (same_unit | ~(np.abs(ours - theirs) <= _ONE_BUILDING_M))])


def _name_for_points(data: Dataset, row: int, road: int) -> StreetName:
    """The road's name. Of a part that only one layer records, such as a quadrant, the points keep what they have."""
    name, omitted = _name_of(data[Role.ROADS], road), parts_on_one_layer(data)
    if omitted is None:
        return name
    ours, theirs = (
        dict(zip(STREET_PARTS, parse_street(one.full))) for one in (_name_of(data[Role.ADDRESSES], row), name)
    )
    return StreetName(*((ours if part in omitted.parts else theirs)[part] for part in STREET_PARTS))


def _name_of(layer: Layer, row: int) -> StreetName:
    """As its fields divide it, unless a type or a directional is still in the name."""
    stored, whole = StreetName(*(layer.text(part)[row] or "" for part in STREET_PARTS)), streets_of(layer).name[row]
    is_divided = stored.full == whole and (stored.post_type or stored.pre_type)
    return stored if is_divided else parse_street(whole)


def _name_parts(points: Layer, name: StreetName) -> _Values | None:
    """The values of the points' name fields, or None if they cannot hold it. A part with no field joins the name."""
    if not points.has(Meaning.STREET_NAME):
        return {}
    words = dict(zip(STREET_PARTS, name))
    in_name = [word for part, word in words.items() if word and (part is Meaning.STREET_NAME or not points.has(part))]
    parts = {part: word for part, word in words.items() if points.has(part)} | {Meaning.STREET_NAME: " ".join(in_name)}
    return parts if street_key(" ".join(filter(None, parts.values()))) == street_key(name.full) else None


def _legacy_name(data: Dataset, name: StreetName, road: int) -> LegacyName:
    """The road's own, if the points have the fields for it."""
    roads, points = data[Role.ROADS], data[Role.ADDRESSES]
    stored = LegacyName(*(roads.text(part)[road] or "" for part in LEGACY_STREET_PARTS))
    fits = all(points.has(part) for part, word in zip(LEGACY_STREET_PARTS, stored) if word)
    return stored if stored.name and fits else name.legacy()


def _values(points: Layer, row: int, name: StreetName, parts: _Values, legacy: LegacyName) -> dict[str, str | None]:
    """A legacy name changes only if it repeats the wrong name. Any other is the street's history."""
    streets, values = streets_of(points), dict(parts)
    for joined in (Meaning.FULL_STREET_NAME, Meaning.FULL_ADDRESS):
        if stored := points.text(joined)[row]:
            is_address = joined is Meaning.FULL_ADDRESS
            values[joined] = _with_street(stored, streets.key[row], name, is_address) or stored
    if streets.legacy_key[row] == streets.key[row]:
        values.update(zip(LEGACY_STREET_PARTS, legacy))
        values[Meaning.LEGACY_FULL_STREET_NAME] = " ".join(filter(None, legacy))
    return {field: value or None for part, value in values.items() if (field := points.field_name(part))}


def _with_street(text: str, old_key: str, name: StreetName, is_address: bool) -> str | None:
    """The text with the new name for the old, in the same case and abbreviations. A number, unit or town stays."""
    words = [word.span() for word in re.finditer(r"[^\s,]+", text)]
    spans = [(start, end) for at, (start, _) in enumerate(words) for _, end in words[at:]]
    for start, end in sorted(spans, key=lambda span: span[0] - span[1]):
        if street_key(text[start:end]) == old_key:
            return text[:start] + _written_like(text[start:end], name) + text[end:]
    old = parse_address(text).street.full if is_address else text
    return text.replace(old, _written_like(old, name), 1) if old and old in text else None


def _written_like(old: str, name: StreetName) -> str:
    before = parse_street(old)
    forms = zip(before, before.abbreviated(), before.expanded(), name, name.abbreviated(), name.expanded())
    words = []
    for was, was_short, was_long, word, short, long in forms:
        has_forms = was_short.upper() != was_long.upper()
        chosen = (long if was.upper() == was_long.upper() else short) if has_forms else word
        words.append(in_case(chosen, case_of(old)))
    return StreetName(*words).full
