"""A rule that had nothing to judge is skipped, never passed."""

from __future__ import annotations

from ..addressing.points import geocoded_points
from ..model.dataset import Dataset
from ..model.language import tr
from ..model.vocabulary import Meaning, Role
from .declaration import Group, Rule, SkipError
from .input.gaps import has_range_numbers


def require_something_to_judge(data: Dataset, rule: Rule) -> None:
    """For a rule that found nothing."""
    for requirement in rule.needs:
        role, meaning = requirement if isinstance(requirement, tuple) else (requirement, None)
        layer = data[role].whole
        if not any(len(one.whole) for one in data.with_roles(role)):
            raise SkipError(tr("{layer} has no features").format(layer=layer.name))
        if meaning is Meaning.FROM_NUMBER and not has_range_numbers(layer):
            raise SkipError(tr("{layer} has no address ranges").format(layer=layer.name))
    if rule.group not in (Group.SCHEMA, Group.INPUT) and not any(len(one.whole) for one in data.layers):
        raise SkipError(tr("the layers have no features"))
    if _judges_matched_points(data, rule) and not len(geocoded_points(data).address):
        raise SkipError(tr("no address point matches a road"))


def _judges_matched_points(data: Dataset, rule: Rule) -> bool:
    """A cut cannot tell whether the rest of the points match."""
    needs_both = Role.ADDRESSES in rule.needs and (Role.ROADS, Meaning.FROM_NUMBER) in rule.needs
    is_whole = all(layer is layer.whole for layer in data.layers)
    return needs_both and is_whole and rule.spatial and rule.family == "address"
