"""Highways that must have an alias."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...addressing.names.lexicon import POST_MODIFIERS
from ...addressing.names.street_parser import parse_street
from ...addressing.road_classes import is_of_class
from ...addressing.streets import road_name, streets_of
from ...model.arrays import rows_of
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import AddRow, Edit
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Role, Severity, Side
from ..declaration import Reach, SkipError, require, rule
from .habits import Flaw, report
from .links import key_fields

ALIAS_PATTERN = Setting("alias_required_pattern", "", "A road whose full name has this pattern must have an alias.")
ALIAS_FORM = Setting("alias_form_pattern", "", "The form of the name in a highway's alias; empty for any.")
ALIAS_CLASSES: Setting[tuple[str, ...]] = Setting("alias_required_classes", (), "Road classes that must have an alias.")
LIKELY_CLASSES: Setting[tuple[str, ...]] = Setting(
    "alias_likely_classes", (), "Road classes that are usually highways, so that a missing alias is a notice."
)
_NUMBER = re.compile("[0-9]+")


class Lack(NamedTuple):
    """A road without a highway's alias."""

    highway: str  # the name or alias that shows it to be one; empty where only its class does
    alias: str | None  # what it should have, where the name says whose highway it is
    is_sure: bool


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
    """A road's name, one of its aliases or its class shows a highway, and it has no alias in the standard's form.

    The names are those in which `alias_required_pattern` is found, in any case, and the classes are
    `alias_required_classes`; for `alias_likely_classes` it is a notice. The alias, or the road's own name, must fit
    `alias_form_pattern` and have the highway's number. Without an alias table, the layer gets one finding.
    """
    if not (data.setting(ALIAS_PATTERN) or data.setting(ALIAS_CLASSES) or data.setting(LIKELY_CLASSES)):
        raise SkipError(tr("the profile requires no aliases"))
    if Role.ALIASES in data:
        require(data, (Role.ALIASES, Meaning.ROAD_LINK))
        yield from report(data, _without_alias)
        return
    roads = data[Role.ROADS]
    highways = [lack.highway for lack in lacking_aliases(data, roads).values() if lack.is_sure]
    if highways:
        message = tr("There is no alias table, and highways such as {street} need a row in it. Segments: {count:,}.")
        yield Fault(roads, None, message.format(street=max(highways) or tr("Unnamed road"), count=len(highways)))


def lacking_aliases(data: Dataset, roads: Layer) -> dict[int, Lack]:
    """By row. Of several highways that a road lacks, the first."""
    is_highway = re.compile(data.setting(ALIAS_PATTERN) or "(?!)", re.IGNORECASE).search
    form, names = data.setting(ALIAS_FORM), streets_of(roads).name
    required, likely = is_of_class(data, ALIAS_CLASSES, roads), is_of_class(data, LIKELY_CLASSES, roads)
    aliases, keys = _aliases_by_link(data), [roads.table.columns[key].text for key in key_fields(roads)]
    shown_by_alias = {link for link, own in aliases.items() if any(is_highway(full) for full, _ in own)}
    suspect = np.any([required, likely, names.test(is_highway), *(key.is_among(shown_by_alias) for key in keys)], 0)
    lacks = {}
    for row in rows_of(suspect & roads.text(Meaning.ID).filled):
        own = [alias for key in keys for alias in aliases.get(key[row], ())]
        bare = (roads.text(Meaning.STREET_NAME)[row] or "", *(name for _, name in own))
        held = {_number(name) for name in bare if re.fullmatch(form, name, re.IGNORECASE)} if form else set()
        if own and not form:
            continue
        shown = filter(is_highway, (names[row] or "", *sorted(full for full, _ in own)))
        highway = next((name for name in shown if _number(name) not in held), "")
        if highway or (not held and (required[row] or likely[row])):
            lacks[row] = Lack(highway, _route_number(roads, highway), bool(highway or required[row]))
    return lacks


def _aliases_by_link(data: Dataset) -> dict[str, list[tuple[str, str]]]:
    """Each alias in full, and its name field alone."""
    found = defaultdict(list)
    for table in data.with_roles(Role.ALIASES):
        columns = table.text(Meaning.ROAD_LINK), streets_of(table).name, table.text(Meaning.STREET_NAME)
        for link, full, name in zip(*map(Column.tolist, columns)):
            if link:
                found[link].append((full or "", name or ""))
    return found


def _number(name: str) -> str:
    return next(iter(_NUMBER.findall(name)), "")


def _without_alias(data: Dataset, roads: Layer) -> Iterator[Flaw]:
    if roads.role is not Role.ROADS:
        return
    aliases, lacks = data[Role.ALIASES], lacking_aliases(data, roads)

    def describe(row: int) -> str:
        lack = lacks[row]
        if lack.alias:
            message = tr("{street} has no row “{alias}” in {layer}, which the standard requires for a highway.")
        elif lack.is_sure:
            message = tr("{street} has no row in {layer} in the standard's form for a highway.")
        else:
            message = tr("{street} has a highway's class. If it is one, it needs a row in {layer} with its number.")
        return message.format(street=road_name(roads, row), alias=lack.alias, layer=aliases.name)

    def remedy(row: int) -> Edit | None:
        alias, name_field = lacks[row].alias, aliases.field_name(Meaning.STREET_NAME)
        if not alias or not name_field:
            return None
        values = {aliases.field_name(Meaning.ROAD_LINK) or "": roads.text(Meaning.ID)[row], name_field: alias}
        agency = aliases.field_name(Meaning.DISCREPANCY_AGENCY)
        return AddRow(aliases.key, values | ({agency: roads.text(Meaning.DISCREPANCY_AGENCY)[row]} if agency else {}))

    summary = tr("The highway has no row in {layer}.").format(layer=aliases.name)
    for is_sure, kind, severity in ((True, "", None), (False, "likely", Severity.NOTICE)):
        rows = np.array([row for row, lack in lacks.items() if lack.is_sure == is_sure], np.intp)
        yield Flaw("", rows, len(roads), describe, remedy, kind=kind, summary=summary, severity=severity)


def _route_number(roads: Layer, name: str) -> str | None:
    """US 87 for US Highway 87, and WY 225 for State Highway 225. None where the name does not say whose it is."""
    field = roads.spec.field(Meaning.STATE, Side.LEFT)
    state = field.default if field else None
    first = re.sub(r"^[NSEW] ", "", name.upper())
    parts = parse_street(re.sub(rf"^{state}[A-Z]*[ -](?:HIGHWAY |HWY )?", "State Highway ", first) if state else name)
    owner = {"United": "US ", "Interstate": "I", "State": f"{state} " if state else None}.get(
        parts.expanded().pre_type.partition(" ")[0]
    )
    modifier = parts.post_modifier.upper()
    short = next((forms[0] for full, forms in POST_MODIFIERS.items() if full.upper() == modifier), modifier)
    return f"{owner}{parts.name} {short}".strip() if owner and parts.name.isdigit() else None
