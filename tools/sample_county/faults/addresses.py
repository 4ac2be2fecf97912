"""Faults in address points."""

from __future__ import annotations

import numpy as np
import shapely

from ..schema import ADDRESSES
from .sites import Planted, Sites, move_across_road, move_points, plants

STRAIGHT = [(0, 0), (180, 0)]
ODD, EVEN = (101, 199), (100, 198)


@plants("address.duplicate")
def house_entered_twice(sites: Sites) -> Planted:
    points, house = sites.points, sites.house("rural")
    copy = sites.copy(ADDRESSES, house)
    move_points(points, copy, np.array([0.7 * points[a][house] + 0.3 * points[f"curb_{a}"][house] for a in "xy"]))
    return ADDRESSES, copy, f"{sites.address_of(house)} has two points"


@plants("address.street-unknown", also="address.misroute")
def misspelled_street(sites: Sites) -> Planted:
    house = sites.house("lane")
    right = sites.points["St_Name"][house]
    wrong = right[:3] + right[2:]
    sites.points.set(house, St_Name=wrong, LSt_Name=wrong.upper())
    return ADDRESSES, house, f"{sites.address_of(house)} should be on {right}"


@plants("address.out-of-range", also="address.misroute")
def number_past_the_last_range(sites: Sites) -> Planted:
    house = sites.house("lane")
    sites.points["Add_Number"][house] += 300
    return ADDRESSES, house, f"{sites.address_of(house)} is past the end of its street"


@plants("address.zone-mismatch", also="boundary.point-attribute address.misroute")
def house_with_the_esn_of_the_town(sites: Sites) -> Planted:
    house = sites.house("lane")
    sites.points["ESN"][house] = f"{int(sites.points['ESN'][house]) - 1:03d}"
    return ADDRESSES, house, f"{sites.address_of(house)} has another ESN than its side of the road"


@plants("address.ambiguous", also="attribute.required boundary.point-attribute address.misroute")
def house_that_fits_two_communities(sites: Sites) -> Planted:
    spur = sites.spur()
    road = spur.segment(STRAIGHT, ODD, EVEN)
    namesake = sites.spur(outside_of=sites.roads["PostComm_L"][road].title())
    namesake.name = spur.name
    namesake.segment(STRAIGHT, ODD, EVEN)
    house = sites.add_house(road, 165, spur.at((118, 15)))
    sites.points.set(house, MSAGComm=None, ESN=None, Post_Code=None, Post_Comm=None)
    return ADDRESSES, house, f"{sites.address_of(house)} has no community, and two townships have that address"


@plants("address.wrong-side")
def house_across_the_road(sites: Sites) -> Planted:
    house = sites.house("lane", ~shapely.is_closed(sites.roads["shape"])[sites.points["road"]])
    move_across_road(sites.points, house)
    return ADDRESSES, house, f"{sites.address_of(house)} stands on the wrong side"


@plants("address.out-of-order")
def house_among_lower_numbers(sites: Sites) -> Planted:
    spur = sites.spur()
    road = spur.segment(STRAIGHT, ODD, EVEN)
    for number in (131, 145, 159, 173):
        sites.add_house(road, number, spur.at(((number - 101) / 98 * 180, 18)))
    house = sites.add_house(road, 191, spur.at((40, 12)))
    return ADDRESSES, house, f"{sites.address_of(house)} stands before 131, 145, 159 and 173"


@plants("address.wrong-block", also="address.out-of-order address.wrong-side range.direction")
def house_far_down_its_road(sites: Sites) -> Planted:
    roads, points = sites.roads, sites.points
    street_lengths = np.bincount(roads["street"] + 1, np.nan_to_num(shapely.length(roads["shape"])))
    starts_a_long_street = ~sites.has_previous() & (street_lengths[roads["street"] + 1] > 2500)
    house = sites.house("rural", starts_a_long_street[points["road"]])
    last = sites.segments_of(points["road"][house])[-1]
    move_points(points, house, sites.beside(last, 0.5, 20 if points["is_left"][house] else -20))
    return ADDRESSES, house, f"{sites.address_of(house)} stands by the last segment of its road, not the first"


@plants("address.stacked")
def two_houses_in_one_place(sites: Sites) -> Planted:
    spur = sites.spur()
    road = spur.segment(STRAIGHT, ODD, EVEN)
    sites.add_house(road, 163, spur.at((116, 18)))
    return ADDRESSES, sites.add_house(road, 165, spur.at((116, 18))), f"163 and 165 {spur} share one position"


@plants("address.misroute", also="boundary.point-attribute")
def town_address_beyond_the_town_limit(sites: Sites) -> Planted:
    roads = sites.roads
    road = sites.road("town", (roads["St_Name"] == "Main") & (roads["St_PreDir"] == "East") & ~sites.has_next())
    town_limit = shapely.get_coordinates(roads["shape"][road])[-1]
    house = sites.add_house(road, roads["ToAddr_L"][road] - 6, np.add(town_limit, (25, 40)))
    return ADDRESSES, house, f"{sites.address_of(house)} stands in the sheriff's area, but its range is in town"
