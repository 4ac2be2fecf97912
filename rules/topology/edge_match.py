"""Our data and the neighbors' meet at the border."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...addressing.ranges import shared_numbers
from ...addressing.sides import sides_of
from ...addressing.streets import streets_of
from ...addressing.zones import USUAL
from ...geometry.network import JOINED_WITHIN, network_of
from ...geometry.road_graph.tolerances import NEAR_MISS
from ...model.arrays import Array, best_in_group
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix, SetGeometry
from ...model.language import tr
from ...model.layer import Layer
from ...model.reshape import MoveEnd
from ...model.settings import Setting
from ...model.units import length_text
from ...model.vocabulary import Meaning, Role, Severity
from ..declaration import Reach, SkipError, rule
from .seams import counting_addresses
from .shared_border import SHARED_ROLES, border_faults

BORDER_MISS = Setting("border_miss_m", 15.0, "A street and the neighbor's of that name were meant to join this close.")


@rule(
    "network.edge-match",
    Severity.WARNING,
    title="Does not match the neighbor at the border",
    why="In the merged data, routes break at the border, and a call near it may have two answers or none.",
    how="Agree with the neighbor on the border and its snap points, and then move the road's end or the boundary.",
    reach=Reach.NEIGHBORHOOD,
    reads=(Role.ROADS, Role.ADDRESSES, *SHARED_ROLES),
    spatial=True,
)
def edge_match(data: Dataset) -> Iterator[Fault]:
    """A road misses the neighbor's road or repeats its numbers, or a boundary leaves a gap or overlaps the neighbor's.

    A free end misses within `near_miss_m` of the other's road, or within `border_miss_m` of a free end of the same
    street. Numbers repeat in one zone, or on roads that meet and differ only in their county. A gap is up to
    `border_gap_m` wide. One that several layers share is reported once, for the first of them.
    """
    if not data.neighbors:
        raise SkipError(tr("no neighbors' data given"))
    yield from counting_addresses(data, border_faults(data))
    for theirs in data.neighbors:
        if theirs.role is Role.ROADS and Role.ROADS in data:
            yield from _misses(data, data[Role.ROADS], theirs)
            yield from _repeats(data, data[Role.ROADS], theirs)


def _loose_ends(data: Dataset, roads: Layer, others: list[Layer]) -> Array:
    """The ends that join nothing, in their own layer or in the others."""
    network = network_of(data, roads)
    ends = np.flatnonzero(network.degree == 1)
    for layer in (roads, *others):
        end, row = _within(layer, network.xy[ends], data.setting(JOINED_WITHIN))[:2]
        ends = np.delete(ends, end[row != network.row[ends[end]]] if layer is roads else end)
    return ends


def _within(roads: Layer, xy: Array, distance: float) -> tuple[Array, Array, Array]:
    """Each place with each road at most that far from it, and how far."""
    place, row = roads.placed.tree.query(shapely.box(*(xy - distance).T, *(xy + distance).T))
    apart = shapely.distance(shapely.points(xy[place]), roads.placed.geometry[row])
    return place[apart <= distance], row[apart <= distance], apart[apart <= distance]


def _misses(data: Dataset, ours: Layer, theirs: Layer) -> Iterator[Fault]:
    our_network, their_network = network_of(data, ours), network_of(data, theirs)
    our_ends = _loose_ends(data, ours, [layer for layer in data.neighbors if layer.role is Role.ROADS])
    their_ends = _loose_ends(data, theirs, [ours])
    near_miss = data.setting(NEAR_MISS)

    end, row, apart = _within(theirs, our_network.xy[our_ends], max(near_miss, data.setting(BORDER_MISS)))
    end = our_ends[end]
    xy = our_network.xy[end]
    to_start, to_end = (np.hypot(*(their_network.xy[row + shift] - xy).T) for shift in (0, len(theirs)))
    their_end, to_their_end = np.where(to_start <= to_end, row, row + len(theirs)), np.minimum(to_start, to_end)
    our_street = streets_of(ours).key
    street = our_street.codes[our_network.row[end]]
    continues = (street > 0) & (street == streets_of(theirs).key.codes_in(our_street)[row])
    continues &= np.isin(their_end, their_ends) & (to_their_end <= data.setting(BORDER_MISS))
    end_to_end = continues | (to_their_end <= near_miss)
    targets = np.where(end_to_end[:, None], their_network.xy[their_end], _nearest_places(theirs, row, xy))
    missed = np.flatnonzero(continues | (apart <= near_miss))
    for best in missed[best_in_group(end[missed], ~continues[missed], apart[missed].round(3), *targets[missed].T)]:
        our_row, at_start = int(our_network.row[end[best]]), bool(our_network.at_start[end[best]])
        move = SetGeometry(ours.ref(our_row), MoveEnd(at_start, ours.stored_xy(targets[best])))
        fault = _miss(data, our_row, (theirs, int(row[best])), xy[best], float(np.hypot(*(targets[best] - xy[best]))))
        fault.key, fault.fixes = "start" if at_start else "end", [Fix(tr("Snap to the neighbor's road"), (move,))]
        yield fault

    # Their road stops short of the side of ours, which only they can mend.
    their_ends = np.setdiff1d(their_ends, their_end[missed])
    end, row, apart = _within(ours, their_network.xy[their_ends], near_miss)
    for best in best_in_group(end, apart.round(3), *ours.placed.anchors(row).T):
        loose = their_ends[end[best]]
        yield _miss(data, int(row[best]), (theirs, int(their_network.row[loose])), their_network.xy[loose], apart[best])


def _nearest_places(roads: Layer, rows: Array, xy: Array) -> Array:
    return np.asarray(
        shapely.get_coordinates(shapely.shortest_line(roads.placed.geometry[rows], shapely.points(xy)))[::2]
    )


def _miss(data: Dataset, row: int, theirs: tuple[Layer, int], at: Array, distance: float) -> Fault:
    message = tr("{street} and the neighbor's {other} miss each other by {distance}.").format(
        street=sides_of(data)[row].street,
        other=sides_of(data, theirs[0])[theirs[1]].street,
        distance=length_text(data[Role.ROADS], distance),
    )
    return Fault(data[Role.ROADS], row, message, related=[theirs], at=at)


def _repeats(data: Dataset, ours: Layer, theirs: Layer) -> Iterator[Fault]:
    our_sides, their_sides = sides_of(data), sides_of(data, theirs)
    our_zones, their_zones = our_sides.ranges.zones, their_sides.ranges.zones
    shared = shared_numbers(our_sides.ranges, their_sides.ranges, USUAL[1:])
    our_rows, their_rows = our_sides.row[shared.first], their_sides.row[shared.second]
    meet = shapely.distance(ours.placed.geometry[our_rows], theirs.placed.geometry[their_rows]) <= data.setting(
        BORDER_MISS
    )
    # Far apart, two Main Streets are one only if both say so.
    named = our_zones.text[Meaning.MSAG_COMMUNITY].filled[shared.first]
    named &= their_zones.text[Meaning.MSAG_COMMUNITY].filled[shared.second]
    shared = shared.where(meet | (named & our_zones.agree(shared.first, their_zones, shared.second)))
    for first, second, low, high in zip(
        *(values.tolist() for values in (shared.first, shared.second, shared.low, shared.high))
    ):
        side, other = our_sides[first], their_sides[second]
        message = tr("{street}, {side} side {span}, repeats {numbers} of the neighbor's {other}.").format(
            street=side.street,
            side=side.side_name,
            span=side.span,
            numbers=low if low == high else f"{low}–{high}",
            other=other.span,
        )
        yield Fault(ours, side.row, message, side.range_fields, side.span, [(theirs, other.row)], key=str(other.side))
