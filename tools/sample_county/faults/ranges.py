"""Faults in address ranges. Most are on new streets without houses, so that one fault gives one finding."""

from __future__ import annotations

import shapely

from ..schema import ROADS
from .sites import Planted, Sites, plants

STRAIGHT = [(0, 0), (170, 0)]
THREE_BLOCKS = [[(0, 0), (60, 0)], [(60, 0), (120, 0)], [(120, 0), (180, 0)]]


@plants("range.overlap")
def range_into_the_next_block(sites: Sites) -> Planted:
    road = sites.road("town", sites.has_next())
    sites.roads["ToAddr_L"][road] += 10
    return ROADS, road, f"The left range of {sites.street_of(road)} runs five numbers into the next block"


@plants("range.parity", also="msag.not-in-msag msag.not-in-roads")
def odd_range_flagged_even(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment(STRAIGHT, left=(101, 199), Parity_L="E"), f"{spur} flags 101-199 as even"


@plants("range.incomplete", also="msag.not-in-msag msag.not-in-roads")
def range_from_zero(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment(STRAIGHT, (1, 99), (2, 98), FromAddr_R=0), f"{spur} has the right range 0-98"


@plants("range.descending")
def range_from_high_to_low(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment(STRAIGHT, left=(199, 101)), f"{spur} has the left range 199-101"


@plants("range.direction", also="range.parity-flip range.gap address.out-of-order")
def block_drawn_backward(sites: Sites) -> Planted:
    roads = sites.roads
    road = sites.road("town", sites.has_previous() & sites.has_next() & (roads["ESN_L"] == roads["ESN_R"]))
    roads["shape"][road] = shapely.reverse(roads["shape"][road])
    for stem in ("FromAddr", "ToAddr", "Parity"):
        left, right = roads[f"{stem}_L"], roads[f"{stem}_R"]
        left[road], right[road] = right[road], left[road]
    return ROADS, road, f"The numbers of one block of {sites.street_of(road)} run against the rest"


@plants("range.parity-flip")
def odd_and_even_change_sides(sites: Sites) -> Planted:
    spur = sites.spur()
    spur.segment(THREE_BLOCKS[0], (101, 139), (100, 138))
    spur.segment(THREE_BLOCKS[2], (181, 219), (180, 218))
    return ROADS, spur.segment(THREE_BLOCKS[1], (140, 178), (141, 179)), f"One block of {spur} is even on the left"


@plants("range.on-ramp", also="msag.not-in-msag")
def addressed_ramp(sites: Sites) -> Planted:
    ramp = sites.road("ramp")
    sites.roads.set(ramp, FromAddr_R=100, ToAddr_R=198, Parity_R="E")
    return ROADS, ramp, f"{sites.street_of(ramp)} has the range 100-198"


@plants("range.density", also="range.density-sides")
def extra_digit(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment(STRAIGHT, (101, 1999), (100, 198)), f"{spur} ends at 1999 instead of 199"


@plants("range.density-sides")
def lopsided_ranges(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment(STRAIGHT, (101, 299), (100, 106)), f"{spur} has 101-299 facing 100-106"


@plants("range.gap")
def skipped_numbers(sites: Sites) -> Planted:
    spur = sites.spur()
    spur.segment([(0, 0), (90, 0)], (101, 199), (100, 198))
    return ROADS, spur.segment([(90, 0), (180, 0)], (501, 599), (500, 598)), f"{spur} skips from 199 to 500"
