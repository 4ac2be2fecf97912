"""A user's own profile: a file, or a chain of them, on top of a built-in one."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from ...model.language import tr
from ...model.profile import Profile
from ...model.vocabulary import Role
from .builtin import AUTO, FORMAT, LOCAL, builtin_draft, loadable_names, top_level, with_includes
from .document import read_text
from .entry import Entry, find_name
from .mapping import FieldsByRole, read_field_map, read_layer_map

MAX_FILES = 10  # in one chain of `extends`


@dataclass(frozen=True)
class Overlay:
    """What recognition needs of a user's profile before a standard is chosen."""

    extends: str | None  # the built-in profile at the end of the chain; None leaves the choice to recognition
    layer_map: Mapping[Role, str]
    field_map: Mapping[Role, Mapping[str, str | None]]  # keys as typed


@dataclass(frozen=True)
class _Chain:
    extends: str | None
    files: tuple[dict[str, Entry], ...]  # the user's own file is last


def load_profile_file(path: str | Path, base: str | None = None) -> Profile:
    """`base` is the profile that it lies on when it says `extends: auto` or nothing; without one, `local`."""
    return _profile(_file_chain(Path(path)), base, Path(path).stem)


def parse_profile(text: str, base: str | None = None, source: str = "profile") -> Profile:
    return _profile(_chain(text, source, Path(source).parent, ()), base, Path(source).stem)


def read_overlay(path: str | Path) -> Overlay:
    return _overlay(_file_chain(Path(path)))


def parse_overlay(text: str, source: str = "profile") -> Overlay:
    return _overlay(_chain(text, source, Path(source).parent, ()))


def dump_user_profile(
    extends: str | None,
    layer_map: Mapping[Role, str],
    field_map: Mapping[Role, Mapping[str, str | None]],
    conventions: Mapping[str, Any] | None = None,
    rules: Mapping[str, str] | None = None,
) -> str:
    """`conventions` are by name, with values as `listed_conventions` gives them."""
    content = {
        "format": FORMAT,
        "extends": extends or AUTO,
        "layer_map": {str(role): name for role, name in layer_map.items()},
        "field_map": {
            str(role): {str(key): name for key, name in fields.items()} for role, fields in field_map.items() if fields
        },
        "conventions": dict(conventions or {}),
        "rules": dict(rules or {}),
    }
    text: str = yaml.safe_dump(
        {key: value for key, value in content.items() if value}, sort_keys=False, allow_unicode=True
    )
    return text


def _file_chain(path: Path, above: tuple[str, ...] = ()) -> _Chain:
    return _chain(read_text(path), str(path), path.parent, (*above, os.path.realpath(path)))


def _chain(text: str, source: str, folder: Path, above: tuple[str, ...]) -> _Chain:
    keys = top_level(text, source, strict=True)
    entry = keys.get("extends")
    if entry is None or entry.value is None or entry.is_word(AUTO):
        return _Chain(None, (keys,))
    name = find_name(entry.text(), loadable_names())
    if name:
        return _Chain(name, (keys,))
    path = _parent_file(entry, folder, above)
    parent = _file_chain(path, above)
    return _Chain(parent.extends, (*parent.files, keys))


def _parent_file(entry: Entry, folder: Path, above: tuple[str, ...]) -> Path:
    written = entry.text()
    if not written.lower().endswith((".yaml", ".yml")):
        raise entry.unknown(written, (AUTO, *loadable_names()))
    path = folder / written.replace("\\", "/")
    if not os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises on a name that is too long
        raise entry.error(tr("There is no file {path}.").format(path=path))
    if os.path.realpath(path) in above:
        raise entry.error(tr("The profiles extend each other in a circle, back to {path}.").format(path=path))
    if len(above) >= MAX_FILES:
        raise entry.error(tr("More than {limit} files extend one another.").format(limit=MAX_FILES))
    return path


def _profile(chain: _Chain, base: str | None, name: str) -> Profile:
    draft = builtin_draft(chain.extends or (LOCAL if base in (None, AUTO) else base))
    # A profile for any standard may add to a common domain that the chosen one lacks.
    common_domains = () if chain.extends else builtin_draft(LOCAL).domains
    for keys in chain.files:
        parent = with_includes(draft, keys)
        draft = parent.changed_by(keys)
        if "domains" in keys:
            draft.check_new_domains_are_used({*parent.domains, *common_domains}, keys["domains"])
    own = chain.files[-1]
    return draft.build(own["name"].text() if "name" in own else name)


def _overlay(chain: _Chain) -> Overlay:
    layer_map: dict[Role, str] = {}
    field_map: FieldsByRole = {}
    for keys in chain.files:
        if "layer_map" in keys:
            layer_map.update(read_layer_map(keys["layer_map"]))
        if "field_map" in keys:
            for role, fields in read_field_map(keys["field_map"]).items():
                field_map.setdefault(role, {}).update(fields)
    return Overlay(chain.extends, layer_map, field_map)
