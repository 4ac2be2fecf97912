"""Address points that repeat an address or a position, and units without their building."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.points import addresses_of
from ...addressing.repeats import SITE_M, mixed, repeated, sites_share_addresses, spots, street_addresses, within_zones
from ...addressing.subaddresses import (
    has_subaddress,
    is_access_point,
    is_primary,
    subaddress_key,
    subaddress_parts,
    units,
)
from ...addressing.zones import address_tiers
from ...model.arrays import Array, group_by, mask_of
from ...model.column import joined_with_spaces
from ...model.dataset import Dataset
from ...model.derived import carried, derived
from ...model.finding import Fault
from ...model.fix import AddFeature, Fix
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.units import length_text
from ...model.vocabulary import NUMBER_FIELDS, SUBADDRESS_PARTS, Meaning, Role, Severity
from ...model.wording import listed
from ..declaration import Reach, SkipError, rule
from .needs import require_names
from .point_groups import MANY, point_groups

REQUIRE_PRIMARY_POINT = Setting(
    "require_primary_point", False, "Whether an address with units needs a point without a unit too."
)
STACKING_HABIT = Setting(
    "stacking_habit_percent", 10.0, "Where more of the points than this are stacked, the layer gets one finding."
)
SEPARATE_UNITS = Setting("separate_unit_points", False, "Whether each unit of an address needs a position of its own.")
_FEWEST_FOR_A_HABIT = 100


@rule(
    "address.duplicate",
    Severity.ERROR,
    title="Duplicate address",
    why="A call from an address with two points cannot be placed with certainty, and its validation may fail.",
    how="Delete the spare point, tell the points apart by a unit or a building, or correct the wrong number.",
    reach=Reach.STREET,
    needs=[Role.ADDRESSES],
    reads=[Role.ADDRESSES],
)
def duplicate_address(data: Dataset) -> Iterator[Fault]:
    """Primary points in one zone have the same street, number, suffix and subaddress. One finding an address.

    A point placed on the access does not repeat one on the structure, unless it is marked as the primary one.
    With different landmark names it is a warning.
    Where many sites have several points for one address, those findings are one cause.
    """
    require_names(data, Role.ADDRESSES)
    points = data[Role.ADDRESSES]
    rows = repeated(np.where(is_primary(points), street_addresses(points), -1))
    parts = subaddress_parts(points, rows)
    keys = [part.map(subaddress_key).codes for part in parts]
    says_primary = points.column(Meaning.LOCATION_TYPE).take(rows).folded.test("primary".__eq__)
    stands_apart = is_access_point(points)[rows] & ~says_primary
    same = group_by(street_addresses(points)[rows], stands_apart, *keys).of_row
    kept = repeated(same)
    same = within_zones(points, rows[kept], same[kept], address_tiers(data.profile))
    kept, same = kept[repeated(same)], same[repeated(same)]
    if not len(kept):
        return
    subaddress = joined_with_spaces([part.take(kept) for part in parts])
    named_apart = mixed(same, points.column(Meaning.LANDMARK).take(rows[kept]).folded.codes)
    for group in point_groups(points, rows[kept], same):
        address = " ".join(filter(None, (group.label, subaddress[group.position])))
        spread = np.hypot(*(points.placed.xy[group.rows] - points.placed.xy[group.first]).T).max()
        if spread >= 1:
            text = tr("{address} has {count:,} points, as far as {distance} from this one.")
        elif spread >= 0:
            text = tr("{address} has {count:,} points in the same place.")
        else:
            text = tr("{address} has {count:,} points.")
        message = text.format(
            address=address, count=len(group.rows), distance=length_text(points, spread) if spread >= 1 else ""
        )
        severity = Severity.WARNING if named_apart[group.position] else None
        is_a_site = spread >= 1 and (spread <= SITE_M or len(group.rows) >= MANY)
        is_habit = is_a_site and sites_share_addresses(points.whole)
        cause = f"address.duplicate {points.key}" if is_habit else ""
        yield group.fault(message, value=address, severity=severity, cause=cause)


@rule(
    "address.no-primary",
    Severity.ERROR,
    title="Units have no point for their base address",
    why="The MSAG is made from the points without a unit, so this address would be missing from it.",
    how="Add a point with the same address and no unit.",
    reach=Reach.STREET,
    needs=[Role.ADDRESSES],
    reads=[Role.ADDRESSES],
)
def units_without_primary(data: Dataset) -> Iterator[Fault]:
    """Every point of a street address has a unit. It runs where the profile sets `require_primary_point`."""
    if not data.setting(REQUIRE_PRIMARY_POINT):
        raise SkipError(tr("the standard does not ask for a point without a unit"))
    require_names(data, Role.ADDRESSES)
    points = data[Role.ADDRESSES]
    addresses = np.where(is_primary(points), street_addresses(points), -1)
    is_unit = units(points, np.arange(len(points), dtype=np.int64)).filled & (addresses >= 0)
    rows = np.flatnonzero(np.isin(addresses, addresses[is_unit]))
    same = within_zones(points, rows, addresses[rows])
    lacking = ~mask_of(same[~is_unit[rows]], len(rows))[same]
    blanks = dict.fromkeys(filter(None, map(points.field_name, SUBADDRESS_PARTS)))
    for group in point_groups(points, rows[lacking], same[lacking]):
        base = AddFeature(points.ref(group.first), blanks)
        fixes = [Fix(tr("Add a point for {address}").format(address=group.label), (base,))] if blanks else []
        text = tr("{address} has no point without a unit. Points with one: {count:,}.")
        yield group.fault(text.format(address=group.label, count=len(group.rows)), fixes=fixes)


@rule(
    "address.stacked",
    Severity.NOTICE,
    title="Different addresses share a position",
    why="A point that was copied and never moved leads responders to another building.",
    how="Move each point to its own structure or entrance.",
    reach=Reach.NEIGHBORHOOD,
    needs=[Role.ADDRESSES],
    reads=[Role.ADDRESSES],
    spatial=True,
)
def stacked_addresses(data: Dataset) -> Iterator[Fault]:
    """Points with different street addresses have the same coordinates. The units of one address may.

    Under `separate_unit_points` they may not, though one unit may lie on the building's own point.
    In a layer where that is the habit, as when points are placed by parcel, the layer gets one finding instead.
    """
    require_names(data, Role.ADDRESSES)
    points = data[Role.ADDRESSES]
    total = len(points.whole)

    def is_a_habit(count: int) -> bool:
        return count >= _FEWEST_FOR_A_HABIT and 100 * count > data.setting(STACKING_HABIT) * total

    if is_a_habit(_most_that_share_a_spot(points.whole)) and is_a_habit(count := _stacked_numbers(points.whole)):
        text = tr(
            "{count:,} of the {total:,} points share their position with another number, as when points are placed by "
            "parcel."
        )
        message = text.format(count=count, total=total)
        yield Fault(points, None, message, addresses=count, key="habit")
        return
    addresses = street_addresses(points)
    rows = repeated(np.where(addresses >= 0, spots(points), -1))
    differ = mixed(spots(points)[rows], addresses[rows])
    if data.setting(SEPARATE_UNITS):
        yield from _stacked_units(points, rows[~differ])
    rows = rows[differ]
    for group in point_groups(points, rows, spots(points)[rows]):
        examples = np.array(group.rows)[group_by(addresses[group.rows]).first_row].tolist()
        labels = listed([addresses_of(points).label(row) for row in examples[: MANY + 1]], MANY)
        yield group.fault(
            tr("{count:,} addresses share one position: {list}.").format(count=len(examples), list=labels)
        )


@carried(lambda _, count, edit: count + 2 * len(edit.changed) * edit.changes_shapes)
def _most_that_share_a_spot(points: Layer) -> int:
    """An edited point can add only itself and the one that it joins."""
    return len(repeated(spots(points)))


def _stacked_units(points: Layer, rows: Array) -> Iterator[Fault]:
    rows = rows[has_subaddress(points)[rows] & is_primary(points)[rows]]
    keys = [part.map(subaddress_key).codes for part in subaddress_parts(points, rows)]
    rows = rows[mixed(spots(points)[rows], group_by(*keys).of_row)]
    for group in point_groups(points, rows, spots(points)[rows]):
        message = tr("{count:,} units of {address} share one position.")
        yield group.fault(message.format(count=len(group.rows), address=group.label))


@derived
def _stacked_numbers(points: Layer) -> int:
    """Judged by the number alone, which keeps it cheap enough to do for the whole layer after each edit."""
    rows = repeated(spots(points))
    number = points.column(next(filter(points.has, NUMBER_FIELDS)))
    return int(mixed(spots(points)[rows], number.codes[rows]).sum())
