"""A street's name in the target's parts and spellings, with the legacy and whole names that follow from it."""

from __future__ import annotations

from ...addressing import lexicon
from ...addressing.street_names import LegacyName, StreetName
from ...addressing.street_parser import parse_street, street_key
from ...addressing.streets import streets_of
from ...model.column import Column, combine
from ...model.language import tr
from ...model.profile import LayerSpec
from ...model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, Meaning
from .fitting import Fitter
from .losses import Kind
from .piece import Piece, only

_NAME = STREET_PARTS.index(Meaning.STREET_NAME)
_WHOLE_NAMES = (Meaning.FULL_STREET_NAME, Meaning.LEGACY_FULL_STREET_NAME, Meaning.FULL_ADDRESS)


def convert_streets(piece: Piece) -> None:
    if not piece.wants(Meaning.STREET_NAME):
        return
    names = _source_names(piece)
    slots = _Slots(piece.spec)
    placed = names.map(slots.placed)
    for position, meaning in enumerate(STREET_PARTS):
        piece.put(meaning, _part(placed, position))
    moved = combine([names, placed], lambda old, new: old.full if old and old.name != new.name else None)
    message = tr("A part of the street's name has no field or legal value of its own, and is kept in the name field.")
    piece.note_values(Kind.CHANGED, piece.spec.field(Meaning.STREET_NAME), moved, moved.filled, message)
    if piece.wants(Meaning.LEGACY_STREET_NAME) and not piece.text(Meaning.LEGACY_STREET_NAME).filled.any():
        type_spec = piece.spec.field(Meaning.LEGACY_TYPE)
        legacy = names.map(lambda name: _legacy(name, (type_spec and type_spec.width) or 0))
        message = tr("Derived from the street's name. It has to be the MSAG's spelling: compare the two.")
        for position, meaning in enumerate(LEGACY_STREET_PARTS):
            piece.fill(piece.spec.field(meaning), _part(legacy, position), message)


def _legacy(name: StreetName, type_width: int) -> LegacyName:
    legacy = name.legacy()
    is_too_long = len(legacy.type) > type_width
    return legacy._replace(name=f"{legacy.name} {legacy.type}", type="") if is_too_long else legacy


def _part(names: Column, position: int) -> Column:
    return names.map(lambda name: name[position])


def _source_names(piece: Piece) -> Column:
    parts = [piece.text(meaning) for meaning in STREET_PARTS]
    slots = _Slots(piece.source.spec)

    def read(whole: str | None, *stored: str | None) -> StreetName | None:
        name = StreetName._make(part or "" for part in stored)
        if not name.name:
            return parse_street(whole) if whole else name if name.full else None
        parsed = parse_street(name.full)
        if parsed.name == name.name:
            # A type field may hold a directional too: St N.
            return parsed if name.post_type and lexicon.expand_type(name.post_type) is None else name
        # The name field may hold the parts that the source had no other place for.
        agrees = all(own in ("", found) for position, (own, found) in enumerate(zip(name, parsed)) if position != _NAME)
        return parsed if agrees and street_key(slots.placed(parsed).name) == street_key(name.name) else name

    whole = only(streets_of(piece.source).name, ~parts[_NAME].filled)
    names = combine([whole, *parts], read)
    # A whole name that says what the parts do is not lost with its field.
    if field_name := piece.source.field_name(Meaning.FULL_STREET_NAME):
        stored = piece.source.table.columns[field_name].text
        differs = combine([stored, names], lambda text, name: text and not _is_same(text, name)).test(bool)
        if not differs.any():
            piece.used.add(field_name)
    if whole.codes.any() and not parts[_NAME].codes.any():
        piece.used.update(filter(None, map(piece.source.field_name, (*_WHOLE_NAMES, *LEGACY_STREET_PARTS))))
    return names


def _is_same(text: str, name: StreetName | None) -> bool:
    return name is not None and street_key(text) == street_key(name.full)


class _Slots:
    """A layer's fields for the parts of a name."""

    def __init__(self, spec: LayerSpec) -> None:
        self._specs = [spec.field(meaning) for meaning in STREET_PARTS]
        self._fitters = [Fitter(one) if one else None for one in self._specs]

    def _spelled(self, name: StreetName, position: int) -> str | None:
        """That part as its field allows it, or None."""
        fitter, spec = self._fitters[position], self._specs[position]
        if fitter is None or spec is None:
            return None
        # In its name, a part has one reading: ST before a number is State, and after a name Street.
        forms = [name[position], name.expanded()[position], name.abbreviated()[position]]
        if spec.domain and name[position] not in spec.domain.values:
            forms.append(forms.pop(0))
        return next((str(one.value) for one in map(fitter, forms) if not one.problem), None)

    def placed(self, name: StreetName) -> StreetName:
        """A part that fits nowhere joins the name, and so does any part between the two."""
        parts = list(name)
        homeless = [_NAME]
        for position, part in enumerate(name):
            spelled = self._spelled(name, position) if part and position != _NAME else part
            if spelled is not None:
                parts[position] = spelled
            elif not self._keeps_as_a_fault(name, position):
                homeless.append(position)
        first, last = min(homeless), max(homeless) + 1
        joined = " ".join(filter(None, parts[first:last]))
        parts[first:last] = [joined if position == _NAME else "" for position in range(first, last)]
        return StreetName._make(parts)

    def _keeps_as_a_fault(self, name: StreetName, position: int) -> bool:
        """A type or a directional that no list knows is a mistake, which the checks should see in its own field."""
        fitter = self._fitters[position]
        is_known = name.expanded()[position] != name.abbreviated()[position]
        is_coded = STREET_PARTS[position] not in (Meaning.PRE_MODIFIER, Meaning.POST_MODIFIER)
        return bool(fitter and is_coded and not is_known and fitter(name[position]).value)
