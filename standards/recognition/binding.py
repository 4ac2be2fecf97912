"""Ties a table's fields to a profile's: by name, by the user's field map, and then by guessing."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from typing import NamedTuple

from ...model.errors import InputError
from ...model.geocomm_codes import GEOCOMM_FIELD, LEAVE_OUT
from ...model.language import tr
from ...model.layer import Binding, Layer, Tie
from ...model.profile import Condition, FieldSpec, Format, LayerSpec, Profile
from ...model.table import Table
from ...model.vocabulary import RANGE_ENDS, Meaning, Role, Side
from ..profiles import LOCAL, load_profile
from .evidence import weigh_evidence
from .field_names import Slot
from .fit import Fit
from .local_fields import PLACES, first_reading, guess_fields
from .reading import Reading
from .status import find_status, with_retired_out_of_scope
from .value_tests import holds_codes
from .words import is_private, squashed

_FORMATS = {Meaning.ESN: Format.ESN, Meaning.POSTAL_CODE: Format.POSTAL_CODE}
# Taken from a standard layer's extra fields even where the standard has no such field.
_USEFUL_EXTRAS = (Meaning.FROM_LEVEL, Meaning.TO_LEVEL)
_SPELLED_ALIKE = 0.8


class _Draft(NamedTuple):
    """A layer on its way to a binding."""

    spec: LayerSpec
    names: dict[str, str]  # the fields of `spec` that were found by name or mapped by the user
    mapped: dict[Slot, str | None]  # what the user mapped and `spec` has no field for
    reading: Reading
    by_names: dict[Slot, str]  # the first reading


def bind_all(tables: Sequence[tuple[Table, Role]], profile: Profile) -> tuple[Binding, ...]:
    """Places that one layer names and another numbers would never match, so the numbers are left out."""
    drafts = [_draft(table, role, profile) for table, role in tables]
    places = [list(_places(draft.reading)) for draft in drafts]
    named = {meaning for own in places for meaning, _, is_code in own if not is_code}
    for position, own in enumerate(places):
        codes = {name for meaning, name, is_code in own if is_code and meaning in named}
        if codes:
            drafts[position] = _draft(*tables[position], profile, never_guessed=codes)
    weigh_evidence([draft.reading for draft in drafts])
    return tuple(_finished(draft, profile) for draft in drafts)


def _places(reading: Reading) -> Iterator[tuple[Meaning, str, bool]]:
    """Each filled field of counties or municipalities, and whether it holds codes."""
    for (meaning, _), name in {**reading.chosen, **reading.settled}.items():
        if meaning in PLACES and name and reading.samples[name].has_values:
            yield meaning, name, holds_codes(reading.samples[name])


def bind(table: Table, role: Role, profile: Profile, never_guessed: Collection[str] = ()) -> Binding:
    draft = _draft(table, role, profile, never_guessed)
    weigh_evidence([draft.reading])
    return _finished(draft, profile)


def _draft(table: Table, role: Role, profile: Profile, never_guessed: Collection[str] = ()) -> _Draft:
    spec = profile.layers.get(role) or load_profile(LOCAL).layers[role]
    fit = Fit(table, spec)
    names = dict(fit.names)
    mapped, unmapped = _apply_field_map(table, spec, profile.field_map.get(role, {}), names)
    if codes := table.field_named(GEOCOMM_FIELD.of(profile)):
        mapped.setdefault((Meaning.GEOCOMM_CODES, None), codes.name)
    settled: dict[Slot, str | None] = {
        (one.meaning, one.side): names.get(one.name)
        for one in reversed(spec.fields)
        if one.meaning and (one.name in names or one.name in unmapped)
    }
    barred = {*names.values(), *fit.names.values(), *never_guessed}
    reading = first_reading(table, role, settled | mapped, barred, _worth_guessing(fit, profile))
    reading.follows_standard = bool(profile.standard and spec.fields) and fit.follows
    return _Draft(spec, names, mapped, reading, dict(reading.chosen))


def _finished(draft: _Draft, profile: Profile) -> Binding:
    spec, names, mapped, reading, by_names = draft
    table = reading.table
    named_fields = None if reading.chosen == by_names else _fields_of(table, {**by_names, **reading.settled})
    find_status(reading, profile)
    found = {slot: name for slot, name in (reading.chosen | mapped).items() if name}
    extras = []
    for (meaning, side), name in sorted(found.items(), key=lambda item: _position(item[0])):
        # One field may serve two meanings, and the user may have given a standard's name another one.
        is_taken = name in names or spec.field_named(name) is not None
        extras.append(_local_field(table, name, _key(meaning, side) if is_taken else name, meaning, side))
        names[extras[-1].name] = name
    ties = tuple(reading.ties.values())
    notes = (*_describe(table, reading.role, spec, extras, names), *_describe_ties(table, ties))
    spec = replace(spec, fields=(*spec.fields, *extras)) if extras else spec
    if codes := spec.field(Meaning.GEOCOMM_CODES):
        spec = replace(spec, out_of_scope=(*spec.out_of_scope, Condition(codes.name, lists_code=LEAVE_OUT)))
    return with_retired_out_of_scope(Binding(table, spec, names, notes, ties, named_fields), profile)


def _fields_of(table: Table, names: Mapping[Slot, str | None]) -> tuple[FieldSpec, ...]:
    return tuple(_local_field(table, name, name, *slot) for slot, name in names.items() if name)


def likely_field(layer: Layer, field_spec: FieldSpec) -> str | None:
    """The layer's field that probably holds what an absent field of the standard should."""
    table, meaning = layer.binding.table, field_spec.meaning
    bound = layer.binding.names
    standard = {bound[spec.name] for spec in layer.spec.fields if spec.name in bound and _is_standard(spec, bound)}
    if meaning:
        name = layer.field_name(meaning, field_spec.side)
        if not name:
            guessed = guess_fields(table, layer.role, {}, set(bound.values()), {meaning}.__contains__)
            name = guessed.get((meaning, field_spec.side))
        if name and name not in standard:
            return name
    spare = {squashed(one.name): one.name for one in table.fields if one.name not in bound.values()}
    alike = get_close_matches(squashed(field_spec.name), spare, n=1, cutoff=_SPELLED_ALIKE)
    return spare[alike[0]] if alike and not is_private(spare[alike[0]]) else None


def _is_standard(spec: FieldSpec, bound: Mapping[str, str]) -> bool:
    return spec.must_exist or bool(spec.title) or spec.name != bound[spec.name]


def _worth_guessing(fit: Fit, profile: Profile) -> Callable[[Meaning], bool]:
    spec = fit.spec
    if profile.standard is None or not spec.fields:
        return lambda meaning: True
    # A local ID in the standard's place would break the standard's ID pattern in every row.
    if fit.follows:
        meanings = {one.meaning for one in spec.fields}.union(_USEFUL_EXTRAS) - {Meaning.ID}
        return meanings.__contains__
    return lambda meaning: meaning is not Meaning.ID or not spec.id_pattern


def _apply_field_map(
    table: Table, spec: LayerSpec, field_map: Mapping[str, str | None], names: dict[str, str]
) -> tuple[dict[Slot, str | None], set[str]]:
    """Changes `names`. Returns the mapped meanings that the spec has no field for, and its fields mapped to none."""
    mapped: dict[Slot, str | None] = {}
    unmapped = set()
    for key, written in field_map.items():
        name = None if written is None else _field_called(table, written, key)
        targets = [one for one in spec.fields if one.name == key]
        if not targets:
            meaning, _, side = key.partition(".")
            slot = Meaning(meaning), Side(side) if side else None
            targets = [one for one in spec.fields if one.meaning is slot[0] and slot[1] in (None, one.side)]
            if not targets:
                mapped[slot] = name
        for target in targets:
            if name:
                names[target.name] = name
            else:
                names.pop(target.name, None)
                unmapped.add(target.name)
    return mapped, unmapped


def _field_called(table: Table, written: str, key: str) -> str:
    field = table.field_named(written)
    if field:
        return field.name
    known = {one.name.casefold(): one.name for one in table.fields}
    problem = tr("The field map gives “{field}” for {key}, but the layer {layer} has no such field.")
    sentences = [problem.format(field=written, key=key, layer=table.name)]
    for nearest in get_close_matches(written.casefold(), known, n=1, cutoff=0.0):
        sentences.append(tr("The nearest name is “{nearest}”.").format(nearest=known[nearest]))
    raise InputError(" ".join(sentences))


def _local_field(table: Table, name: str, spec_name: str, meaning: Meaning, side: Side | None) -> FieldSpec:
    field_type = next(field.type for field in table.fields if field.name == name)
    return FieldSpec(spec_name, field_type, must_exist=False, meaning=meaning, side=side, format=_FORMATS.get(meaning))


def _key(meaning: Meaning, side: Side | None) -> str:
    return f"{meaning}.{side}" if side else str(meaning)


def _position(slot: Slot) -> tuple[int, str]:
    return list(Meaning).index(slot[0]), slot[1] or ""


def _describe(
    table: Table, role: Role, spec: LayerSpec, extras: list[FieldSpec], names: Mapping[str, str]
) -> tuple[str, ...]:
    """The mapping in the words of a field map, left before right. Fields with the standard's names go unsaid."""
    read_as: dict[str, list[str]] = {}
    for one in spec.fields:
        if names.get(one.name, one.name).casefold() != one.name.casefold():
            read_as[one.name] = [names[one.name]]
    for one in extras:
        read_as.setdefault(str(one.meaning), []).append(names[one.name])
    if not read_as:
        return ()
    fields = ", ".join(f"{key} = {' / '.join(found)}" for key, found in read_as.items())
    return (tr("Fields of {layer} ({role}): {fields}.").format(layer=table.name, role=role, fields=fields),)


def _describe_ties(table: Table, ties: Sequence[Tie]) -> Iterator[str]:
    """The four fields of the ranges tie as one set."""
    ranges = [tie for tie in ties if tie.meaning in RANGE_ENDS]
    note = tr("In {layer}, the values fit {others} as well as {chosen}, which is read as {key}.")
    for group in filter(None, (ranges, *([tie] for tie in ties if tie not in ranges))):
        chosen, *others = (" / ".join(fields) for fields in zip(*(tie.fields for tie in group)))
        key = " / ".join(_key(tie.meaning, tie.side) for tie in group)
        yield note.format(layer=table.name, key=key, chosen=chosen, others=", ".join(others))
