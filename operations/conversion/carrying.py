"""Which field of the source goes into which of the target, and which have no place."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ...model.column import Column
from ...model.language import tr
from ...model.layer import Layer
from ...model.profile import FieldSpec, LayerSpec
from ...model.text import as_text, tidy
from ...model.vocabulary import GeometryKind, Meaning
from ...standards.recognition.words import is_private, squashed
from .losses import Kind, Loss
from .piece import Piece

# A layer that its own standard does not define has no field bound to these.
_USUAL_NAMES = {Meaning.ID: ("NGUID", "GlobalID"), Meaning.DISCREPANCY_AGENCY: ("DiscrpAgID",)}
_STAND_INS = {Meaning.SITE: Meaning.LANDMARK, Meaning.LANDMARK: Meaning.SITE}  # NENA's third edition renamed it


def carry_fields(piece: Piece) -> None:
    """By meaning, and then by equal names."""
    mapped = piece.data.profile.field_map.get(piece.source.role, {})
    for spec in piece.spec.fields:
        if any(mapped.get(key, "") is None for key in keys_of(spec)):
            continue
        name = next((name for name in _candidates(piece, spec) if name and _may_copy(piece, name, spec)), None)
        if name:
            piece.origins[spec.name] = name
            piece.used.add(name)
            piece.values[spec.name] = _meant(piece, spec, piece.source.table.columns[name])


def keys_of(spec: FieldSpec) -> list[str]:
    """What a profile may call the field, the most exact first."""
    return [spec.name, *([f"{spec.meaning}.{spec.side}", str(spec.meaning)] if spec.meaning else [])]


def _may_copy(piece: Piece, name: str, spec: FieldSpec) -> bool:
    if piece.data.profile.standard is None and not piece.source.table.columns[name].codes.any():
        return False  # in local data, a field that was never filled is as good as none
    return not is_private(name) or is_public(spec, piece.spec.geometry)


def is_public(spec: FieldSpec, geometry: GeometryKind) -> bool:
    """A service's own number is, and so is the owner of a road or a railroad."""
    names_an_owner = is_private(spec.name) or spec.title.endswith(" Owner")
    return spec.meaning is Meaning.SERVICE_NUMBER or (geometry is GeometryKind.LINE and names_an_owner)


def _candidates(piece: Piece, spec: FieldSpec) -> Iterator[str | None]:
    source = piece.source
    if spec.meaning:
        yield source.field_name(spec.meaning, spec.side)
    meanings = {name: one.meaning for one, name, _ in source.fields()}
    own_names = {squashed(one.name): one.name for one in source.table.fields}
    own_names |= {squashed(one.name): name for one, name, _ in source.fields()}
    usual = _USUAL_NAMES.get(spec.meaning, ()) if spec.meaning else ()
    for name in filter(None, map(own_names.get, map(squashed, (spec.name, *spec.other_names, *usual)))):
        if not (spec.meaning and meanings.get(name)):
            yield name
    stand_in = _STAND_INS.get(spec.meaning) if spec.meaning else None
    if stand_in and not piece.wants(stand_in):
        yield source.field_name(stand_in)
    if spec.meaning is None:
        # Editions rename a field and keep its title, or its list of values.
        alike = [name for one, name, _ in source.fields() if one.meaning is None and _are_alike(one, spec)]
        yield alike[0] if len(alike) == 1 and alike[0] not in piece.used else None


def _are_alike(one: FieldSpec, other: FieldSpec) -> bool:
    return bool(one.title and one.title == other.title) or bool(one.domain and one.domain == other.domain)


def _meant(piece: Piece, spec: FieldSpec, stored: Column) -> Column:
    if stored.distinct.dtype != object:
        return stored
    is_read_by_meaning = spec.meaning and stored is piece.source.column(spec.meaning, spec.side)
    text = piece.source.text(spec.meaning, spec.side) if spec.meaning and is_read_by_meaning else stored.text
    emptied = stored.filled & ~text.filled
    if emptied.any():
        placeholders = emptied & stored.test(lambda value: tidy(as_text(value)))
        piece.note_values(Kind.CHANGED, spec, stored, placeholders, tr("A stand-in for no value is written as null."))
    return text


def unused_fields(source: Layer, used: Collection[str], target: LayerSpec) -> Iterator[Loss]:
    """Those that hold something."""
    for name, column in source.table.columns.items():
        if name in used or not column.codes.any():
            continue
        if is_private(name):
            message = tr("It may hold telephone numbers or people's names, so it is not copied.")
        else:
            message = tr("{layer} has no field for it.").format(layer=target.name)
        yield Loss(Kind.FIELD, source.name, message, int(column.filled.sum()), name)
