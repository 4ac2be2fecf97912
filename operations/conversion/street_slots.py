"""Fits a street's name to the fields that a layer has for its parts."""

from __future__ import annotations

from ...addressing.names.street_names import LegacyName, StreetName
from ...model.profile import FieldSpec, LayerSpec
from ...model.vocabulary import STREET_PARTS, Meaning
from .fitting import Fitter

NAME_POSITION = STREET_PARTS.index(Meaning.STREET_NAME)


def fitted_legacy_name(name: StreetName, type_field: FieldSpec | None) -> LegacyName:
    """A type that has no field, or is too long for it, joins the name."""
    legacy = name.legacy()
    if not legacy.type or (type_field and len(legacy.type) <= (type_field.width or len(legacy.type))):
        return legacy
    return legacy._replace(name=f"{legacy.name} {legacy.type}", type="")


class StreetSlots:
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
        homeless = [NAME_POSITION]
        for position, part in enumerate(name):
            spelled = self._spelled(name, position) if part and position != NAME_POSITION else part
            if spelled is not None:
                parts[position] = spelled
            elif not self._keeps_as_a_fault(name, position):
                homeless.append(position)
        first, last = min(homeless), max(homeless) + 1
        joined = " ".join(filter(None, parts[first:last]))
        parts[first:last] = [joined if position == NAME_POSITION else "" for position in range(first, last)]
        return StreetName._make(parts)

    def _keeps_as_a_fault(self, name: StreetName, position: int) -> bool:
        """A type or a directional that no list knows is a mistake, which the checks should see in its own field."""
        fitter = self._fitters[position]
        is_known = name.expanded()[position] != name.abbreviated()[position]
        is_coded = STREET_PARTS[position] not in (Meaning.PRE_MODIFIER, Meaning.POST_MODIFIER)
        return bool(fitter and is_coded and not is_known and fitter(name[position]).value)
