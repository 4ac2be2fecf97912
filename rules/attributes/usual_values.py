"""Values that differ from what nearly all of the layer has."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy as np

from ...addressing.zones import zone_keys
from ...addressing.zoning.zone_maps import value_key
from ...model.arrays import group_by
from ...model.column import Column, combine
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import Meaning, Role, Severity, Side
from ...model.wording import shown
from ..declaration import Reach, SkipError, rule
from .habits import Flaw, report

_LONG_LAYERS = (Role.ROADS, Role.ADDRESSES)
_FEWEST_FOR_A_USUAL_VALUE = 20
_USUAL_SHARE = 0.95
_RESERVED_DOMAIN = re.compile(r"\.invalid$", re.IGNORECASE)


@rule(
    "attribute.agency",
    Severity.ERROR,
    title="Names another agency, or none that exists",
    why="Reports of faults in this feature go to the agency that it names, so they would not reach you.",
    how="Write your agency's domain name, unless the feature really is another agency's.",
    reach=Reach.ROW,
)
def agency(data: Dataset) -> Iterator[Fault]:
    """The discrepancy agency, or the agency in an ID, is a placeholder that ends in `.invalid`.

    It is a warning where a road or a point names another agency than 95% of its layer does.
    """
    return report(data, _agencies)


def _agencies(_: Dataset, layer: Layer) -> Iterator[Flaw]:
    for meaning in filter(layer.has, (Meaning.DISCREPANCY_AGENCY, Meaning.ID)):
        yield from _placeholders(layer, meaning)
    usual = usual_agency(layer.whole)
    if usual:
        field, names = layer.field_name(Meaning.DISCREPANCY_AGENCY) or "", layer.text(Meaning.DISCREPANCY_AGENCY)
        is_other = names.test(lambda name: name.casefold() != usual.casefold() and not _RESERVED_DOMAIN.search(name))
        message = tr("{field} is “{value}”, and nearly all of the layer has “{usual}”.")
        yield Flaw(
            field,
            np.flatnonzero(is_other),
            int(names.filled.sum()),
            lambda row: message.format(field=field, value=shown(names[row]), usual=shown(usual)),
            lambda row: layer.set_values(row, {field: usual}),
            kind="other",
            severity=Severity.WARNING,
            cause=lambda row: f"attribute.agency {names[row].casefold()}",
            is_fix_doubtful=lambda _: True,
        )


def _placeholders(layer: Layer, meaning: Meaning) -> Iterator[Flaw]:
    field, texts = layer.field_name(meaning) or "", layer.text(meaning)
    joined = "".join(texts.values[1:])  # one pass in C over a field of unique IDs
    if ".invalid" in joined or ".INVALID" in joined:
        message = tr("{field} is “{value}”, which has a placeholder where the agency's domain name belongs.")
        yield Flaw(
            field,
            np.flatnonzero(texts.test(_RESERVED_DOMAIN.search)),
            int(texts.filled.sum()),
            lambda row: message.format(field=field, value=shown(texts[row])),
            cause="attribute.agency placeholder",
        )


@derived
def usual_agency(layer: Layer) -> str | None:
    if layer.role not in _LONG_LAYERS or not layer.has(Meaning.DISCREPANCY_AGENCY):
        return None
    names = layer.text(Meaning.DISCREPANCY_AGENCY)
    usual = _usual(Counter(dict(zip(names.values[1:], np.bincount(names.codes)[1:].tolist()))))
    return None if usual is None or _RESERVED_DOMAIN.search(usual) else usual


@rule(
    "attribute.postal-pair",
    Severity.NOTICE,
    title="Postal community does not go with the postal code",
    why="One of the two is probably mistyped, and an address that is looked up by both is not found.",
    how="Correct the community or the code. The postal service does accept several names for some codes.",
    reach=Reach.ROW,
    reads=_LONG_LAYERS,
)
def postal_pair(data: Dataset) -> Iterator[Fault]:
    """A point or a side has another postal community than 95% of those in its layer that have its postal code.

    A code with fewer than 20 of them is not judged.
    """
    if not any(map(_postal_sides, data.layers)):
        raise SkipError(tr("no layer has both a postal code and a postal community"))
    return report(data, lambda _, layer: (_odd_pairs(layer, side) for side in _postal_sides(layer)))


def _odd_pairs(layer: Layer, side: Side) -> Flaw:
    field, usual = layer.field_name(Meaning.POSTAL_COMMUNITY, side) or "", usual_postal_communities(layer.whole)
    codes, names = _postal_pairs(layer, side)

    def instead(code: str | None, name: str | None) -> str | None:
        wanted = usual.get(code or "")
        return wanted if name and wanted and _place_key(name) != _place_key(wanted) else None

    wanted = combine([codes, names], instead)
    message = tr("{field} is “{value}”, but {code} is “{usual}” nearly everywhere else.")
    return Flaw(
        field,
        np.flatnonzero(wanted.filled),
        int(names.filled.sum()),
        lambda row: message.format(
            field=field, value=shown(names[row]), code=shown(codes[row]), usual=shown(wanted[row])
        ),
        lambda row: layer.set_values(row, {field: wanted[row]}),
        cause=lambda row: f"attribute.postal-pair {codes[row]} {_place_key(names[row])}",
        is_fix_doubtful=lambda _: True,  # the code may be what is wrong
    )


@derived
def usual_postal_communities(layer: Layer) -> dict[str, str]:
    """By postal code."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for side in _postal_sides(layer):
        codes, names = _postal_pairs(layer, side)
        pairs = group_by(codes.codes, names.codes)
        for code, name, count in zip(*(one.values_at(pairs.first_row) for one in (codes, names)), pairs.sizes.tolist()):
            if code and name:
                counts[code][name] += count
    return {code: usual for code, names in counts.items() if (usual := _usual(names))}


def _postal_sides(layer: Layer) -> list[Side]:
    """One for each field of postal communities that has a postal code beside it."""
    sides = {layer.field_name(Meaning.POSTAL_COMMUNITY, side): side for side in Side}
    if layer.role not in _LONG_LAYERS:
        return []
    if len(sides) < len({layer.field_name(Meaning.POSTAL_CODE, side) for side in Side}):
        return []  # one name cannot fit the codes of both sides
    return [side for field, side in sides.items() if field and layer.field_name(Meaning.POSTAL_CODE, side)]


def _postal_pairs(layer: Layer, side: Side) -> tuple[Column, Column]:
    codes = zone_keys(Meaning.POSTAL_CODE, layer.text(Meaning.POSTAL_CODE, side))
    return codes, layer.text(Meaning.POSTAL_COMMUNITY, side)


def _place_key(name: str) -> str:
    return value_key(Meaning.POSTAL_COMMUNITY, name)


def _usual(counts: Counter[str]) -> str | None:
    """The commonest spelling of the value that nearly all have, in any letter case."""
    total = sum(counts.values())
    if total < _FEWEST_FOR_A_USUAL_VALUE:
        return None
    commonest = min(counts, key=lambda value: (-counts[value], value))
    alike = sum(count for value, count in counts.items() if value.casefold() == commonest.casefold())
    return commonest if alike >= _USUAL_SHARE * total else None
