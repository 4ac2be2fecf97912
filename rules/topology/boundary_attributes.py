"""Points and road sides carry the values of the polygons that they are in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...addressing.points import addresses_of, addresses_on_sides
from ...addressing.sides import by_side, sides_of
from ...addressing.streets import streets_of
from ...addressing.zoning.side_zones import contradicted_sides, zones_of_sides
from ...addressing.zoning.zone_maps import MIXED, SOURCE_ROLES, UNKNOWN, ZoneMap, value_key, zone_map
from ...addressing.zoning.zone_values import other_kind_of_value, quoted_zone, values_for, zone_title
from ...geometry.boundaries.territory import TOLERANCE
from ...geometry.containment import polygons_of_points
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import Meaning, Role, Severity, Side
from ..declaration import Reach, SkipError, rule

MAIN_ZONES = (Meaning.ESN, Meaning.MSAG_COMMUNITY, Meaning.MUNICIPALITY, Meaning.COUNTY, Meaning.POSTAL_CODE)
# A finding's ID rests on its fields, so these get a finding of their own, and an accepted one stays accepted.
_JUDGED_APART = (Meaning.STATE, Meaning.UNINCORPORATED_COMMUNITY)
JUDGED_ZONES = (*MAIN_ZONES, *_JUDGED_APART)


class _Mismatch(NamedTuple):
    zones: ZoneMap
    found: int  # the map's code for the place
    side: Side | None = None


@rule(
    "boundary.point-attribute",
    Severity.ERROR,
    title="Address point disagrees with its polygon",
    why="The address validates and routes by one zone, while its location says another.",
    how="Take the polygon's value. If the point's value is right, move the point or mend the boundary.",
    reach=Reach.ROW,
    needs=[Role.ADDRESSES],
    reads=(Role.ADDRESSES, Role.PROVISIONING, *SOURCE_ROLES),
    spatial=True,
    affects_addresses=True,
)
def point_attribute(data: Dataset) -> Iterator[Fault]:
    """A point's ESN, MSAG community, municipality, county or postal code is not that of its polygon.

    One finding for the point; a notice if only the postal code differs. Its state and its unincorporated community
    are judged likewise, in a second finding. Blank values are not judged, nor are points
    in a gap, outside the provisioning boundary, or within `boundary_tolerance_m` of the zone that they name. Where no
    value of the field is found in the polygons, that is one warning for the layer.
    """
    points = data[Role.ADDRESSES]
    xy = points.placed.xy
    comparable, layer_faults = _maps_for(data, points)
    yield from layer_faults
    mismatches = defaultdict(list)
    for zones in comparable:
        claimed = zones.codes_of(points.text(zones.meaning))
        if _all_name_the_only_zone(zones, claimed):
            continue
        rows = np.flatnonzero(zones.contradicts(data, xy, claimed, polygons_of_points(data, zones.layer)))
        rows = rows[~zones.is_near(xy[rows], claimed[rows], data.setting(TOLERANCE))]
        for row, found in zip(rows.tolist(), zones.at(xy[rows]).tolist()):
            mismatches[row, zones.meaning in _JUDGED_APART].append(_Mismatch(zones, found))
    for (row, _), wrong in mismatches.items():
        yield _fault(points, row, addresses_of(points).label(row) or tr("Point with no address"), wrong)


@rule(
    "boundary.road-attribute",
    Severity.ERROR,
    title="Road side disagrees with the polygons beside it",
    why="An address that is located by the road's range gets the wrong zone, or does not match at all.",
    how="Take the polygon's value. If left and right are exchanged, see whether the line runs the right way.",
    reach=Reach.STREET,
    needs=[Role.ROADS],
    reads=(Role.ROADS, Role.ADDRESSES, Role.ALIASES, Role.PROVISIONING, *SOURCE_ROLES),
    spatial=True,
)
def road_attribute(data: Dataset) -> Iterator[Fault]:
    """A side's ESN, MSAG community, municipality, county or postal code fits no polygon beside it or under its points.

    Beside means from `side_nearest_m` out to `side_farthest_m` plus `boundary_offset_m`. One finding for the road; a
    notice if only postal codes differ. Its state and its unincorporated community are judged likewise, in a second
    finding. Blank values are not judged, nor are sides that are not authoritative, that
    face a gap or the outside, or whose road needs a split at that boundary.
    """
    roads, sides = data[Role.ROADS], sides_of(data)
    comparable, layer_faults = _maps_for(data, roads)
    yield from layer_faults
    mismatches = defaultdict(list)
    for zones in comparable:
        claimed = zones.codes_of(by_side(roads, zones.meaning)) * sides.authoritative
        if _all_name_the_only_zone(zones, claimed):
            continue
        wrong = contradicted_sides(data, zones, claimed)
        if roads.field_name(zones.meaning, Side.LEFT) == roads.field_name(zones.meaning, Side.RIGHT):
            # One field for both sides is right if it fits either.
            wrong = wrong[np.isin(sides.opposite(wrong), wrong) & (wrong < len(roads))]
        for index, found in zip(wrong.tolist(), zones_of_sides(data, zones, wrong).tolist() if len(wrong) else ()):
            side = sides[index]
            mismatches[side.row, zones.meaning in _JUDGED_APART].append(_Mismatch(zones, found, side.side))
    for (row, _), wrong_values in mismatches.items():
        fault = _fault(roads, row, sides[row].street, wrong_values)
        if Role.ADDRESSES in data:
            wrong_sides = {sides.index(np.array(row), one.side).item() for one in wrong_values if one.side}
            fault.addresses = int(addresses_on_sides(data)[list(wrong_sides)].sum())
        yield fault


def _all_name_the_only_zone(zones: ZoneMap, claimed: Array) -> bool:
    """As with the state, nearly always. Nothing then needs to be located."""
    named = np.append(claimed[claimed != UNKNOWN], zones.codes[zones.codes != UNKNOWN])
    return not zones.has_open_country and bool((named == named[:1]).all())


def _maps_for(data: Dataset, layer: Layer) -> tuple[list[ZoneMap], list[Fault]]:
    """The maps that the layer can be held against, and a fault for each one whose values are of another kind."""
    maps = [zones for meaning in JUDGED_ZONES if layer.has(meaning) and (zones := zone_map(data, meaning))]
    if not maps:
        raise SkipError(tr("no boundary layer has a zone field that {layer} has too").format(layer=layer.name))
    comparable, faults = [], []
    for zones in maps:
        example = other_kind_of_value(layer.whole, zones)
        if example is None:
            comparable.append(zones)
            continue
        message = tr(
            "No {zone} in {layer} is found in {polygons}, so they were not compared: one has “{ours}”, the other "
            "“{theirs}”. They may hold codes and names, or be spelled differently."
        ).format(
            zone=zone_title(zones.meaning),
            layer=layer.name,
            polygons=zones.layer.name,
            ours=example,
            theirs=min(zones.layer.text(zones.meaning).values[1:]),
        )
        severity = Severity.NOTICE if zones.meaning in (Meaning.POSTAL_CODE, *_JUDGED_APART) else Severity.WARNING
        faults.append(Fault(layer, None, message, layer.field_name(zones.meaning, Side.LEFT) or "", severity=severity))
    return comparable, faults


def _fault(layer: Layer, row: int, subject: str, mismatches: Sequence[_Mismatch]) -> Fault:
    fields = [layer.field_name(one.zones.meaning, one.side) or "" for one in mismatches]
    stored = [layer.text(one.zones.meaning, one.side)[row] for one in mismatches]
    sentences = [_sentence(*each) for each in zip(mismatches, fields, stored)]
    choices = [values_for(layer.whole, one.zones, one.side) for one in mismatches]
    values = {name: known[one.found] for name, one, known in zip(fields, mismatches, choices) if one.found in known}
    only_postal = all(one.zones.meaning is Meaning.POSTAL_CODE for one in mismatches)
    return Fault(
        layer,
        row,
        f"{subject}: {' '.join(sentences)}",
        field=",".join(fields),
        value=", ".join(stored),
        fixes=[Fix(tr("Take the values of the polygons"), (layer.set_values(row, values),))] if values else (),
        severity=Severity.NOTICE if only_postal else None,
        cause=_cause(layer, row, mismatches[0]),
    )


def _cause(layer: Layer, row: int, mismatch: _Mismatch) -> str:
    """A street's roads and points that name one zone and lie in another match only if they change together."""
    zones, found, side = mismatch
    stored = value_key(zones.meaning, layer.text(zones.meaning, side)[row])
    drawn = zones.keys.values[found] if found > 0 else found
    return f"zone {zones.meaning} {stored} in {drawn} {streets_of(layer).key[row]}"


def _sentence(mismatch: _Mismatch, field: str, value: str) -> str:
    if mismatch.found in (MIXED, UNKNOWN):
        text, zone = tr("{field} is “{value}”, but {polygons} has other values there."), ""
    else:
        text, zone = tr("{field} is “{value}”, but {polygons} has {zone} there."), quoted_zone(*mismatch[:2])
    return text.format(field=field, value=value, polygons=mismatch.zones.layer.name, zone=zone)
