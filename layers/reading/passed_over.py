"""Judges the data files that were not used: which of them leave a check incomplete."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from ...model.dataset import UnreadFile
from ...model.layer import Binding
from ...model.vocabulary import GeometryKind, Role
from ...standards.recognition import Offered
from ...standards.recognition.layer_names import looks_superseded, names_something_else
from ...standards.recognition.roles import castings_of
from ...standards.recognition.words import words_of
from .read_values import empty_table
from .telephone_tables import is_named_for_telephone_records


@dataclass(frozen=True)
class PassedOver:
    path: str  # within what was given
    reason: str  # sentences that name it, the cause and what to do
    is_spare: bool = False  # where backups and lists are kept, so it matters only if it alone could have some role
    is_damaged: bool = False
    role: Role | None = None  # that its contents suggest

    @property
    def stem(self) -> str:
        return PurePosixPath(self.path).stem


def unread_files(
    passed: Sequence[PassedOver], bindings: Sequence[Binding], given: Collection[Role | None]
) -> tuple[UnreadFile, ...]:
    """`given` are the roles whose layers the user chose singly."""
    missed = (one for one in passed if _is_missed(one, bindings, given))
    return tuple(dict.fromkeys(UnreadFile(PurePosixPath(one.path).name, one.reason) for one in missed))


def roles_by_name(name: str) -> set[Role]:
    headers = (Offered(empty_table(name, (), kind)) for kind in GeometryKind)
    return {casting.role for header in headers for casting in castings_of(header, {}, None)}


def _is_missed(file: PassedOver, bindings: Sequence[Binding], given: Collection[Role | None]) -> bool:
    roles, filled = roles_by_name(file.stem), {binding.spec.role for binding in bindings}
    is_other = names_something_else(file.stem) or is_named_for_telephone_records(file.stem)
    if is_other and not any(word.startswith("comm") for word in words_of(file.stem)):
        roles.discard(Role.MSAG_COMMUNITY)  # which only polygons named MSAG are
    if looks_superseded(file.path) or "backups" in words_of(file.path) or (is_other and not roles):
        return False
    roles = roles or ({file.role} if file.role else set())
    if file.is_spare:
        return roles.isdisjoint(filled) if roles else filled.isdisjoint((Role.ROADS, Role.ADDRESSES))
    is_a_copy = not file.is_damaged and any(one.table.name.casefold() == file.stem.casefold() for one in bindings)
    return not is_a_copy and roles.isdisjoint(given)
