"""What the address rules cannot do without."""

from __future__ import annotations

from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.language import tr
from ...model.vocabulary import NUMBER_FIELDS, STREET_FIELDS, Meaning, Role
from ..declaration import Requirement, SkipError, require

RANGES: tuple[Requirement, ...] = ((Role.ROADS, Meaning.FROM_NUMBER), (Role.ROADS, Meaning.TO_NUMBER))
RANGES_AND_POINTS: tuple[Requirement, ...] = (*RANGES, Role.ADDRESSES)
ROADS_AND_POINTS = (Role.ROADS, Role.ADDRESSES, Role.ALIASES)


def has_street_field(data: Dataset, role: Role) -> bool:
    return any(map(data[role].has, STREET_FIELDS))


def require_names(data: Dataset, *roles: Role) -> None:
    """Skips the running rule, which would otherwise pass for want of anything to compare."""
    for role in roles:
        if not has_street_field(data, role):
            raise SkipError(tr("{layer} has no street name field").format(layer=data[role].name))
        if role is Role.ADDRESSES and not any(map(data[role].has, NUMBER_FIELDS)):
            raise SkipError(tr("{layer} has no address number field").format(layer=data[role].name))


def require_input(data: Dataset, *roles: Role) -> None:
    """For an algorithm that needs ranges and those layers: refuses the input where a rule would skip."""
    try:
        for requirement in (*RANGES, *roles):
            require(data, requirement, placed=True)
        require_names(data, *roles)
    except SkipError as reason:
        raise InputError(tr("This tool cannot run: {reason}.").format(reason=reason)) from None
