"""Values that the user types for a conversion, in place of a profile file's constants."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from ...model.errors import InputError
from ...model.language import tr
from ...model.profile import Profile
from .carrying import keys_of
from .template import schema_of


def parse_values(text: str) -> dict[str, str]:
    """Reads `ESS_ID=40; municipality=Eloy`."""
    values = {}
    for entry in filter(None, map(str.strip, re.split("[;\n]", text))):
        name, _, value = map(str.strip, entry.partition("="))
        if not name or not value:
            raise InputError(tr("“{entry}” is not a field and its value, such as ESS_ID=40.").format(entry=entry))
        values[name] = value
    return values


def with_values(target: Profile, by_meaning: Mapping[str, str], by_name: Mapping[str, str]) -> Profile:
    """They overrule the profile's own constants. A standard may lack a meaning, but a name must be one of its own."""
    fields = [keys_of(one) for spec in schema_of(target).values() for one in spec.fields]
    known = {key.casefold(): key for keys in reversed(fields) for key in keys}
    given = {key: value for key, value in by_meaning.items() if value}
    for name, value in by_name.items():
        if name.casefold() not in known:
            raise InputError(tr("{profile} has no field {field}.").format(profile=target.name, field=name))
        given |= {key: value for keys in fields for key in keys if key.casefold() == name.casefold()}
    overruled = {key for keys in fields if keys[-1] in given for key in keys}
    kept = {key: value for key, value in target.constants.items() if key not in overruled}
    return replace(target, constants=kept | given)
