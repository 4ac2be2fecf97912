"""Highways that must have an alias."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ...addressing.street_parser import parse_street
from ...addressing.streets import streets_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import AddRow, Edit
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Role, Severity, Side
from ..declaration import Reach, SkipError, require, rule
from .habits import Flaw, report
from .links import is_among, key_fields

ALIAS_PATTERN = Setting("alias_required_pattern", "", "A road whose full name has this pattern must have an alias.")
ALIAS_CLASSES: Setting[tuple[str, ...]] = Setting("alias_required_classes", (), "Road classes that must have an alias.")


@rule(
    "id.alias-missing",
    Severity.WARNING,
    title="A highway has no alias",
    why="A caller who gives the highway's number cannot be found on a road that is known only by another name.",
    how="Add a row to the alias table for each highway that the road carries, in the standard's form.",
    reach=Reach.LAYER,
    needs=[(Role.ROADS, Meaning.ID)],
    reads=[Role.ROADS, Role.ALIASES],
)
def alias_missing(data: Dataset) -> Iterator[Fault]:
    """A road has no row in the alias table, though its name or its class calls for one.

    The names are those in which `alias_required_pattern` is found, in any case; the classes are
    `alias_required_classes`.
    """
    if not data.setting(ALIAS_PATTERN) and not data.setting(ALIAS_CLASSES):
        raise SkipError(tr("the profile requires no aliases"))
    require(data, (Role.ALIASES, Meaning.ROAD_LINK))
    return report(data, _without_alias)


def _without_alias(data: Dataset, roads: Layer) -> Iterator[Flaw]:
    if roads.role is not Role.ROADS:
        return
    aliases, names = data[Role.ALIASES], streets_of(roads).name
    classes = {name.casefold() for name in data.setting(ALIAS_CLASSES)}
    needed = roads.column(Meaning.ROAD_CLASS).folded.test(classes.__contains__)
    if data.setting(ALIAS_PATTERN):
        needed |= names.test(re.compile(data.setting(ALIAS_PATTERN), re.IGNORECASE).search)
    needed &= roads.text(Meaning.ID).filled
    linked = set(aliases.text(Meaning.ROAD_LINK).values[1:])
    has_alias = np.any([is_among(roads.table.columns[key].text, linked) for key in key_fields(roads)], axis=0)

    def describe(row: int) -> str:
        message = tr("{street} has no row in {layer}, which the standard requires for a highway.")
        return message.format(street=names[row] or tr("Unnamed road"), layer=aliases.name)

    def remedy(row: int) -> Edit | None:
        alias, name_field = _route_number(roads, names[row] or ""), aliases.field_name(Meaning.STREET_NAME)
        if not alias or not name_field:
            return None
        values = {aliases.field_name(Meaning.ROAD_LINK) or "": roads.text(Meaning.ID)[row], name_field: alias}
        agency = aliases.field_name(Meaning.DISCREPANCY_AGENCY)
        return AddRow(aliases.key, values | ({agency: roads.text(Meaning.DISCREPANCY_AGENCY)[row]} if agency else {}))

    summary = tr("The highway has no row in {layer}.").format(layer=aliases.name)
    yield Flaw("", np.flatnonzero(needed & ~has_alias), len(roads), describe, remedy, summary=summary)


def _route_number(roads: Layer, name: str) -> str | None:
    """US 87 for US Highway 87, and WY 225 for State Highway 225. None where the name does not say whose it is."""
    parts = parse_street(name)
    state = roads.spec.field(Meaning.STATE, Side.LEFT)
    owners = {"United": "US", "Interstate": "I", "State": state.default if state else None}
    owner = owners.get(parts.expanded().pre_type.partition(" ")[0])
    return f"{owner} {parts.name} {parts.post_modifier}".strip().upper() if owner and parts.name.isdigit() else None
