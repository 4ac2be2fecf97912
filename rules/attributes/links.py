"""What one layer says about the features of another: aliases, landmark parts and stored segment links."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import compress, count

import numpy as np

from ...addressing.street_parser import parse_street, street_core
from ...addressing.streets import streets_of
from ...model.arrays import Array, mask_of
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import AddRow, Edit
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Role, Severity
from ..declaration import Reach, SkipError, require, rule
from .habits import Flaw, map_layers, report, shown

ALIAS_PATTERN = Setting("alias_required_pattern", "", "A road whose full name has this pattern must have an alias.")
ALIAS_CLASSES: Setting[tuple[str, ...]] = Setting("alias_required_classes", (), "Road classes that must have an alias.")

_TARGETS = {
    Meaning.ROAD_LINK: Role.ROADS,
    Meaning.ROUTE_LINK: Role.ROADS,
    Meaning.ADDRESS_LINK: Role.ADDRESSES,
    Meaning.LANDMARK_ALIAS_LINK: Role.LANDMARK_ALIASES,
}
_LANDMARK_ROLES = (Role.ADDRESSES, Role.LANDMARK_PARTS, Role.LANDMARK_ALIASES)


@rule(
    "id.orphan",
    Severity.ERROR,
    title="A link points at nothing",
    why="An alias or a landmark name that belongs to no feature cannot be used to find a caller.",
    how="Enter the ID of the right feature. If that was deleted, delete this row or clear its link.",
    reach=Reach.LAYER,
)
def orphan(data: Dataset) -> Iterator[Fault]:
    """An alias, a landmark part or a stored segment link holds an ID that no feature has.

    It is a warning where the feature exists but is out of scope.
    """
    if not any(any(_links(data, layer)) for layer in map_layers(data)):
        raise SkipError(tr("no layer links to another one that was given"))
    return report(data, _orphans)


def _links(data: Dataset, layer: Layer) -> Iterator[tuple[Meaning, Layer]]:
    for meaning, role in _TARGETS.items():
        target = data.get(role)
        if layer.has(meaning) and target is not None and _key_fields(target):
            yield meaning, target.whole


def _key_fields(layer: Layer) -> list[str]:
    return list(filter(None, (layer.field_name(meaning) for meaning in (Meaning.SEGMENT_ID, Meaning.ID))))


def _orphans(data: Dataset, layer: Layer) -> Iterator[Flaw]:
    for meaning, target in _links(data, layer):
        links, name = layer.text(meaning), layer.field_name(meaning) or ""
        lost = set(links.values[1:])
        for key in _key_fields(target):
            lost.difference_update(target.table.columns[key].text.values if lost else ())
        if not lost:
            continue
        retired = set().union(
            *(lost.intersection(target.binding.table.columns[key].text.values) for key in _key_fields(target))
        )
        absent = tr("{field} “{value}” is not the ID of any feature in {layer}; it may have been deleted or split.")
        out_of_scope = tr("{field} “{value}” is the ID of a feature in {layer} that is retired or not submitted.")
        yield _orphan_flaw(name, links, lost - retired, absent, target, None)
        yield _orphan_flaw(name, links, retired, out_of_scope, target, Severity.WARNING)


def _orphan_flaw(
    name: str, links: Column, ids: set[str], message: str, target: Layer, severity: Severity | None
) -> Flaw:
    return Flaw(
        name,
        np.flatnonzero(_is_among(links, ids)),
        int(links.filled.sum()),
        lambda row: message.format(field=name, value=shown(links[row]), layer=target.name),
        kind="out of scope" if severity else "",
        severity=severity,
    )


def _is_among(column: Column, texts: set[str]) -> Array:
    codes = np.fromiter(compress(count(), map(texts.__contains__, column.values)), np.intp)
    return np.asarray(mask_of(codes, len(column.distinct))[column.codes])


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
    has_alias = np.any([_is_among(roads.table.columns[key].text, linked) for key in _key_fields(roads)], axis=0)

    def describe(row: int) -> str:
        message = tr("{street} has no row in {layer}, which the standard requires for a highway.")
        return message.format(street=names[row] or tr("Unnamed road"), layer=aliases.name)

    def remedy(row: int) -> Edit | None:
        core, name_field = street_core(names[row] or ""), aliases.field_name(Meaning.STREET_NAME)
        if not (name_field and core.pre_type and core.name[:1].isdigit()):
            return None
        alias = " ".join(filter(None, (core.pre_type, core.name, parse_street(names[row]).post_modifier.upper())))
        values = {aliases.field_name(Meaning.ROAD_LINK) or "": roads.text(Meaning.ID)[row], name_field: alias}
        agency = aliases.field_name(Meaning.DISCREPANCY_AGENCY)
        return AddRow(aliases.key, values | ({agency: roads.text(Meaning.DISCREPANCY_AGENCY)[row]} if agency else {}))

    summary = tr("The highway has no row in {layer}.").format(layer=aliases.name)
    yield Flaw("", np.flatnonzero(needed & ~has_alias), len(roads), describe, remedy, summary=summary)


@rule(
    "id.landmark-parts",
    Severity.WARNING,
    title="A landmark's parts do not make its name",
    why="A system that looks the landmark up by its parts finds another name than the map has.",
    how="Correct the parts, their order or the complete name.",
    reach=Reach.LAYER,
    needs=[(Role.LANDMARK_PARTS, Meaning.LANDMARK_PART), (Role.LANDMARK_PARTS, Meaning.LANDMARK_PART_ORDER)],
    reads=_LANDMARK_ROLES,
)
def landmark_parts(data: Dataset) -> Iterator[Fault]:
    """The parts of a landmark's name or alias, in their order, are not the complete name.

    Case and punctuation do not count. A part or an order that is missing is left to `attribute.required`.
    """
    parts = data[Role.LANDMARK_PARTS]
    of_alias = parts.text(Meaning.LANDMARK_ALIAS_LINK).filled
    for meaning, chosen in ((Meaning.ADDRESS_LINK, ~of_alias), (Meaning.LANDMARK_ALIAS_LINK, of_alias)):
        owners, links = data.get(_TARGETS[meaning]), parts.text(meaning)
        rows_by_owner = defaultdict(list)
        for row in np.flatnonzero(chosen & links.filled).tolist():
            rows_by_owner[links[row]].append(row)
        if owners is not None and owners.has(Meaning.LANDMARK) and rows_by_owner:
            ids = owners.text(Meaning.ID)
            for owner in np.flatnonzero(_is_among(ids, set(rows_by_owner))).tolist():
                yield from _wrong_parts(owners, owner, parts, rows_by_owner[ids[owner]])


def _wrong_parts(owners: Layer, owner: int, parts: Layer, rows: list[int]) -> Iterator[Fault]:
    orders, texts = parts.column(Meaning.LANDMARK_PART_ORDER).numbers, parts.text(Meaning.LANDMARK_PART)
    if any(np.isnan(orders[row]) or not texts[row] for row in rows):
        return
    joined = " ".join(text for _, text in sorted((orders[row], texts[row]) for row in rows))
    name = owners.text(Meaning.LANDMARK)[owner] or ""
    if re.findall(r"\w+", joined.casefold()) != re.findall(r"\w+", name.casefold()):
        field = owners.field_name(Meaning.LANDMARK) or ""
        message = tr("{field} is “{value}”, but its parts in {layer} make “{joined}”.")
        message = message.format(field=field, value=shown(name), layer=parts.name, joined=shown(joined))
        yield Fault(owners, owner, message, field, name, [(parts, row) for row in rows])
