"""Recognition from end to end: roles, then the standard, then fields."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...model.errors import InputError, NothingRecognizedError
from ...model.language import tr
from ...model.layer import Binding
from ...model.profile import Profile
from ...model.table import Table
from ...model.vocabulary import Role
from ..profiles import AUTO, Overlay, load_profile, load_profile_file, parse_overlay, parse_profile, read_overlay
from .binding import bind_all
from .layer_contents import is_own_output, values_may_give_role
from .layer_names import names_something_else
from .roles import Basis, Casting, Offered, cast_roles, castings_of, is_called
from .standard_choice import choose_standard


@dataclass(frozen=True, eq=False)
class Recognition:
    profile: Profile
    bindings: tuple[Binding, ...]  # in the order of the roles
    notes: tuple[str, ...]  # all that was decided, each binding's own notes included
    ignored: tuple[str, ...]  # the names of the layers that got no role


@dataclass(frozen=True)
class _Request:
    """The user's choice of profile. A text stands in for a file."""

    name: str
    file: str | Path | None
    text: str | None

    def overlay(self) -> Overlay:
        if self.text:
            return parse_overlay(self.text)
        return read_overlay(self.file) if self.file else Overlay(None, {}, {})

    def standard(self, overlay: Overlay) -> str | None:
        return overlay.extends or (None if self.name in (AUTO, "") else self.name)

    def load(self, standard: str) -> Profile:
        if self.text:
            return parse_profile(self.text, standard, source=standard)
        return load_profile_file(self.file, standard) if self.file else load_profile(standard)


def might_have_role(
    header_table: Table, profile: str = AUTO, profile_file: str | Path | None = None, profile_text: str | None = None
) -> bool:
    """Whether a layer is worth reading, from its name, fields and kind of geometry."""
    request = _Request(profile, profile_file, profile_text)
    overlay = request.overlay()
    standard = request.standard(overlay)
    if castings_of(Offered(header_table), overlay.layer_map, request.load(standard) if standard else None):
        return True
    is_ruled_out = is_own_output(header_table) or names_something_else(header_table.name)
    return not is_ruled_out and values_may_give_role(header_table)


def recognize(
    offered: Sequence[Offered],
    profile: str = AUTO,
    profile_file: str | Path | None = None,
    profile_text: str | None = None,
) -> Recognition:
    request = _Request(profile, profile_file, profile_text)
    overlay = request.overlay()
    standard = request.standard(overlay)
    notes = []
    if standard is None:
        standard, reason = choose_standard(cast_roles(offered, overlay.layer_map, None).chosen, overlay.field_map)
        notes.append(reason)
    elif profile not in (AUTO, "", standard):
        note = tr("The profile file extends {standard}, which is used instead of {profile}.")
        notes.append(note.format(standard=standard, profile=profile))
    loaded = request.load(standard)
    cast = cast_roles(offered, overlay.layer_map, loaded)
    if not cast.chosen:
        raise _nothing_recognized(offered)
    bindings = bind_all([(table, role) for table, role, _ in cast.chosen], loaded)
    ignored = tuple(one.table.name for one in offered if all(one.table is not used.table for used in bindings))
    notes += [*_role_notes(cast.chosen, overlay.layer_map), *cast.notes]
    notes += [note for binding in bindings for note in binding.notes]
    if ignored:
        notes.append(tr("These layers are not checked: {layers}.").format(layers=", ".join(ignored)))
    return Recognition(loaded, bindings, tuple(notes), ignored)


def _role_notes(chosen: Sequence[Casting], layer_map: Mapping[Role, str]) -> Iterator[str]:
    guessed = [f"{role} = {table.name}" for table, role, basis in chosen if basis > Basis.STANDARD_NAME]
    if guessed:
        yield tr("Layers recognized by their names or fields: {layers}.").format(layers=", ".join(guessed))
    for role, name in layer_map.items():
        if not any(one.role is role and (one.basis is Basis.GIVEN or is_called(one.table, name)) for one in chosen):
            note = tr("The layer map gives “{layer}” for {role}, but there is no such layer.")
            yield note.format(layer=name, role=role)


def _nothing_recognized(offered: Sequence[Offered]) -> InputError:
    if not offered:
        return InputError(tr("No layer was found to check. Choose a data set, or a layer of roads or addresses."))
    problem = tr(
        "None of these layers was recognized as roads, addresses or a boundary: {layers}. "
        "Choose each layer under its own input, such as ROADS, or name it under layer_map in a profile file."
    )
    return NothingRecognizedError(problem.format(layers=", ".join(one.table.name for one in offered)))
