"""Gives address points the name of the road that they line, where nothing speaks against it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..addressing.geocoder import road_geocoder
from ..addressing.names.address_parser import parse_address, suffix_key
from ..addressing.names.street_names import StreetName
from ..addressing.names.street_parser import parse_street, street_core, street_key
from ..addressing.one_layer_parts import parts_on_one_layer
from ..addressing.points import addresses_of
from ..addressing.ranges import shared_numbers
from ..addressing.sides import sides_of
from ..addressing.streets import streets_of
from ..addressing.subaddresses import subaddress_key, subaddress_parts
from ..geometry.lines import as_complex, lines_of
from ..model.arrays import Array, best_in_group, group_by
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.fix import Fix
from ..model.language import tr
from ..model.layer import Layer
from ..model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning, Role
from ..standards.conventions import SETBACK, street_as_written
from ..standards.conventions.spelling import case_of, in_case

_ALONG_THE_ROAD_M = 60.0
_SETBACKS_ALONG_THE_ROAD = 3
_IN_PLACE_SHARE = 0.75
_ONE_BUILDING_M = 25.0

_Values = Mapping[Meaning, str]


def renaming(data: Dataset, rows: Sequence[int], road: int) -> list[Fix]:
    """One fix for all of those points, or none: a street that is half renamed is worse than before."""
    points, key = data[Role.ADDRESSES], streets_of(data[Role.ROADS]).key[road]
    name = _name_for_points(data, rows[0], road)
    parts = _name_parts(data, name)
    if parts is None or not _fit_the_ranges(data, np.array(rows), key):
        return []
    new_key = street_key(name.full)
    others = np.flatnonzero(streets_of(points).key.is_among({new_key}))
    if _repeat_addresses(points, np.array(rows), new_key, others):
        return []
    # Where all the houses say Drive and the road says Road, either may be right.
    doubtful = not len(others) and _differ_only_around_the_name(streets_of(points).key[rows[0]], new_key)
    legacy = _legacy_parts(data, name, road)
    name = street_as_written(data, points, name)
    edits = tuple(points.set_values(row, _values(points, row, name, parts, legacy)) for row in rows)
    return [Fix(tr("Change the street to {street}").format(street=name.full), edits, doubtful=doubtful)]


def _differ_only_around_the_name(one: str, other: str) -> bool:
    ours, theirs = street_core(one), street_core(other)
    return ours.name == theirs.name and bool(ours.post_type)


def _fit_the_ranges(data: Dataset, rows: Array, street: str) -> bool:
    """Whether half of the addresses would match, and stand along their sides. Else they are on a road of their own."""
    points, sides = data[Role.ADDRESSES], sides_of(data)
    addresses = addresses_of(points).ranges.take(rows, Column.of([street] * len(rows)))
    matches = road_geocoder(data).match(addresses)
    seen = lines_of(sides.roads).project(sides.row[matches.target], as_complex(points.placed.xy[rows])[matches.address])
    reach = max(_ALONG_THE_ROAD_M, _SETBACKS_ALONG_THE_ROAD * (SETBACK.of(data) or 0))
    on_its_side = ((seen.offset > 0) == sides.is_left[matches.target]) | (seen.overshoot > 0)
    in_place = on_its_side & (seen.distance <= reach)
    numbers = group_by(addresses.low)
    held = best_in_group(numbers.of_row[matches.address], ~in_place)
    return bool(2 * len(held) >= len(numbers.first_row) and in_place[held].mean() >= _IN_PLACE_SHARE)


def _repeat_addresses(points: Layer, rows: Array, street: str, others: Array) -> bool:
    """Whether one would get the address of another point. A unit may join the other units of its building."""
    addresses = addresses_of(points)
    shared = shared_numbers(addresses.ranges.take(rows, Column.of([street] * len(rows))), addresses.ranges.take(others))
    pairs = np.append(rows[shared.first], others[shared.second])

    def agree(values: Column) -> Array:
        return np.asarray(np.equal(*values.codes.reshape(2, -1)))

    same_unit = np.all([agree(part.map(subaddress_key)) for part in subaddress_parts(points, pairs)], axis=0)
    ours, theirs = as_complex(points.placed.xy[pairs]).reshape(2, -1)
    same_number = agree(addresses.suffix.take(pairs).map(suffix_key))
    return bool((same_number & (same_unit | ~(np.abs(ours - theirs) <= _ONE_BUILDING_M))).any())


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


def _name_parts(data: Dataset, name: StreetName) -> _Values | None:
    """The values of the points' name fields, or None if they cannot hold it. A part with no field joins the name."""
    points = data[Role.ADDRESSES]
    if not points.has(Meaning.STREET_NAME):
        return {}
    words = dict(zip(STREET_PARTS, street_as_written(data, points, name)))
    in_name = [word for part, word in words.items() if word and (part is Meaning.STREET_NAME or not points.has(part))]
    parts = {part: word for part, word in words.items() if points.has(part)} | {Meaning.STREET_NAME: " ".join(in_name)}
    return parts if street_key(" ".join(filter(None, parts.values()))) == street_key(name.full) else None


def _legacy_parts(data: Dataset, name: StreetName, road: int) -> _Values:
    roads, points = data[Role.ROADS], data[Role.ADDRESSES]
    stored = [roads.text(part)[road] or "" for part in LEGACY_STREET_PARTS]
    is_usable = roads.text(Meaning.LEGACY_STREET_NAME)[road] and all(
        points.has(part) for part, word in zip(LEGACY_STREET_PARTS, stored) if word
    )
    words = stored if is_usable else list(name.legacy())
    return {**dict(zip(LEGACY_STREET_PARTS, words)), Meaning.LEGACY_FULL_STREET_NAME: " ".join(filter(None, words))}


def _values(points: Layer, row: int, name: StreetName, parts: _Values, legacy: _Values) -> dict[str, str | None]:
    """A legacy name changes only if it repeats the wrong name. Any other is the street's history."""
    streets, values = streets_of(points), dict(parts)
    for joined in (Meaning.FULL_STREET_NAME, Meaning.FULL_ADDRESS):
        if stored := points.text(joined)[row]:
            is_address = joined is Meaning.FULL_ADDRESS
            values[joined] = _with_street(stored, streets.key[row], name, is_address) or stored
    if streets.legacy_key[row] == streets.key[row]:
        values.update(legacy)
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
