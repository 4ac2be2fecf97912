"""The profiles that come with the plugin, and the top-level keys of any profile."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from ...model.errors import InputError
from ...model.language import tr
from ...model.profile import Profile
from .document import Document, read_text
from .draft import SECTIONS, ProfileDraft
from .entry import Entry, unknown_name

FORMAT = 1
AUTO = "auto"
LOCAL = "local"
FOLDER = Path(__file__).parent
_SHARED = FOLDER / "shared"
FIRST_STANDARDS = ("nena-draft", "nena-1", "nena-2", "nena-3", "arizona", "idaho", "tennessee", "wyoming")
_FOUND = {path.stem for path in FOLDER.glob("[a-z]*.yaml")}
# Scripts may choose an option by its position, so a new name goes last.
_KNOWN = (AUTO, *FIRST_STANDARDS, LOCAL, "oklahoma", "kansas", "nad")
PROFILE_NAMES = (*_KNOWN, *sorted(_FOUND.difference(_KNOWN)))
_KEYS = ("format", "name", "extends", "include", *SECTIONS)


def standard_names() -> tuple[str, ...]:
    return tuple(name for name in PROFILE_NAMES if name in _FOUND and name != LOCAL)


def loadable_names() -> tuple[str, ...]:
    return (*standard_names(), LOCAL)


@cache
def load_profile(name: str) -> Profile:
    """A built-in profile. `auto` is not one: recognition turns it into a name."""
    return builtin_draft(name).build(name)


@cache
def builtin_draft(name: str) -> ProfileDraft:
    if name not in loadable_names():
        raise InputError(tr("There is no such profile. {hint}").format(hint=unknown_name(name, loadable_names())))
    keys = _read(FOLDER / f"{name}.yaml")
    extends = keys.get("extends")
    parent = builtin_draft(extends.choose(extends.text(), loadable_names())) if extends else ProfileDraft()
    draft = with_includes(parent, keys).changed_by(keys)
    draft.standard = None if name == LOCAL else name
    return draft


def with_includes(draft: ProfileDraft, keys: Mapping[str, Entry]) -> ProfileDraft:
    if "include" in keys:
        names = [path.stem for path in _SHARED.glob("*.yaml")]
        for entry in keys["include"].elements():
            draft = draft.including(_shared_draft(entry.choose(entry.text(), names)))
    return draft


@cache
def _shared_draft(name: str) -> ProfileDraft:
    keys = _read(_SHARED / f"{name}.yaml")
    return with_includes(ProfileDraft(), keys).changed_by(keys)


def _read(path: Path) -> dict[str, Entry]:
    return top_level(read_text(path), path.name, strict=False)


def top_level(text: str, source: str, strict: bool) -> dict[str, Entry]:
    document = Document(text, source)
    if document.root is None:
        raise InputError(tr("The profile {source} is empty.").format(source=source))
    root = Entry(document.root, document, (), strict)
    # The version comes first: a newer format may have keys that this one lacks.
    for key, entry in root.items():
        if key.lower() == "format" and (version := entry.whole_number(least=1)) > FORMAT:
            problem = tr("This profile has format {version}, and this plugin reads up to {known}. Update the plugin.")
            raise entry.error(problem.format(version=version, known=FORMAT))
    return root.keyed(_KEYS)
