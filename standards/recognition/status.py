"""The field that says whether a feature is retired, and the marks that say so."""

from __future__ import annotations

from dataclasses import replace

from ...model.language import tr
from ...model.layer import Binding
from ...model.profile import Condition, Profile
from ...model.vocabulary import Meaning, Role
from .field_names import UNNAMED, says_nothing
from .reading import Reading
from .samples import Sample
from .words import own_name, words_of

# Only what is surely gone: a feature that is wrongly left out is never checked. One that is proposed is checked.
RETIRED_MARKS = (
    *("retired", "inactive", "not active", "historic", "historical", "deleted", "removed", "obsolete", "superseded"),
    *("archived", "expired", "void", "voided", "vacated", "decommissioned", "deactivated", "retiré", "inactif"),
)
_CURRENT_MARKS = ("active", "current", "existing", "official", "assigned", "in use", "in service", "open", "actif")
_ROLES = (Role.ROADS, Role.ADDRESSES, Role.ADDRESS_POLYGONS)
_YES, _NO = ("y", "yes", "true", "t", "1"), ("n", "no", "false", "f", "0")


def retired_marks(field_name: str) -> tuple[str, ...]:
    """In a field called ACTIVE, No is such a mark too, and in one called RETIRED, Yes."""
    words = words_of(own_name(field_name))
    if "status" in words or not {"active", "inactive", "retired"}.intersection(words):
        return RETIRED_MARKS
    return (*RETIRED_MARKS, *(_NO if "active" in words else _YES))


def find_status(reading: Reading, profile: Profile) -> None:
    """Changes the reading. The status of a permit or an account is not the feature's, so the name must allow it."""
    if reading.role not in _ROLES or not reading.is_open(Meaning.STATUS):
        return
    given = tuple(mark.casefold() for mark in profile.convention("retired", reading.role) or ())
    spare = [name for name in reading.open_fields if reading.is_spare(name)]
    named = [name for name in spare if reading.doubt(name, Meaning.STATUS) < UNNAMED]
    fields = (*named, *filter(says_nothing, spare))
    retiring = [name for name in fields if _marks_in(reading.samples[name], given or retired_marks(name))]
    current = [name for name in fields if _marks_in(reading.samples[name], _CURRENT_MARKS)]
    found = [name for name in retiring if name in named or name in current] or [one for one in named if one in current]
    if found:
        reading.choose(found[0], Meaning.STATUS)


def with_retired_out_of_scope(binding: Binding, profile: Profile) -> Binding:
    """A standard's own status field has the standard's marks, unless the user gives others."""
    spec = binding.spec
    field = next((one for one in spec.fields if one.meaning is Meaning.STATUS and one.name in binding.names), None)
    marks = profile.convention("retired", spec.role)
    if field is None or (marks is None and field.must_exist):
        return binding
    name, notes = binding.names[field.name], binding.notes
    if marks is None:
        # A mark that is not in use yet counts too, for the feature that is retired in the next edit.
        marks, sample = retired_marks(name), Sample(binding.table.columns[name])
        used = _marks_in(sample, marks)
        if used:
            note = tr("In {layer}, features whose {field} is {marks} are retired, and are not checked.")
            notes += (note.format(layer=binding.table.name, field=name, marks=", ".join(used)),)
    others = tuple(one for one in spec.out_of_scope if one.field != field.name)
    retired = (Condition(field.name, one_of=tuple(marks)),) if marks else ()
    return replace(binding, spec=replace(spec, out_of_scope=others + retired), notes=notes)


def _marks_in(sample: Sample, marks: tuple[str, ...]) -> list[str]:
    return sorted(text for text in sample.texts.values() if text.casefold() in marks)
