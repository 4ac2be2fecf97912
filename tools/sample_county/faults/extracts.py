"""Faults in the MSAG and the ALI extract."""

from __future__ import annotations

import math

import numpy as np

from ..schema import ALI, MSAG
from .sites import Planted, Sites, plants


def _row_of_a_lane(sites: Sites) -> tuple[int, str]:
    lane = sites.road("lane", ~sites.has_next() & ~sites.has_previous())
    roads, msag = sites.roads, sites.msag
    is_lane = (msag["LSt_Name"] == roads["LSt_Name"][lane]) & (msag["MSAGComm"] == roads["MSAGComm_L"][lane])
    return int(np.argmax(is_lane)), sites.street_of(lane)


@plants("msag.not-in-roads", also="msag.match-rate")
def msag_range_past_the_road(sites: Sites) -> Planted:
    row, street = _row_of_a_lane(sites)
    sites.msag["high"][row] += 200
    return MSAG, None, f"The MSAG runs 200 numbers past the end of {street}"


@plants("msag.not-in-msag", also="msag.match-rate")
def lane_missing_from_the_msag(sites: Sites) -> Planted:
    row, street = _row_of_a_lane(sites)
    sites.msag.drop_rows(row)
    return MSAG, None, f"The MSAG lacks {street}"


@plants("msag.zone", also="msag.match-rate")
def msag_with_another_esn(sites: Sites) -> Planted:
    row, street = _row_of_a_lane(sites)
    sites.msag["ESN"][row] = f"{int(sites.msag['ESN'][row]) - 1:03d}"
    return MSAG, None, f"The MSAG gives {street} the ESN of the town"


@plants("msag.overlap")
def msag_row_inside_another(sites: Sites) -> Planted:
    row, street = _row_of_a_lane(sites)
    sites.copy(MSAG, row, low=120, high=139)
    return MSAG, None, f"The MSAG lists 120-139 {street} twice"


@plants("msag.match-rate", also="msag.not-in-roads")
def rural_routes_left_in_the_msag(sites: Sites) -> Planted:
    rows = sites.msag.copy_rows(np.zeros(math.ceil(0.03 * len(sites.msag)), dtype=int))
    names = [f"RURAL ROUTE {number + 1}" for number in range(len(rows))]
    sites.msag.set(rows, LSt_PreDir=None, LSt_Name=names, LSt_Typ=None, LSt_PosDir=None, low=1, high=999, parity="B")
    return MSAG, None, f"The MSAG still has {len(rows)} rural routes, 3% of its rows"


@plants("ali.unmatched")
def record_on_a_vacated_street(sites: Sites) -> Planted:
    street = {"LSt_PreDir": None, "LSt_Name": "TANNERY", "LSt_Typ": "RD", "LSt_PosDir": None}
    sites.tables[ALI].set(0, Add_Number=412, Unit=None, **street)
    return ALI, None, "The first record is at 412 TANNERY RD, which is on no map"
