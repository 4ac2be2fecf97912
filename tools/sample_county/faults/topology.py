"""Faults in the shapes of roads and in how they connect."""

from __future__ import annotations

import numpy as np
import shapely

from ..schema import ROADS
from .sites import Planted, Sites, plants


@plants("geometry.empty")
def road_without_a_line(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment([(0, 0), (100, 0)], shape=None), f"{spur} has no geometry"


@plants("geometry.multipart", also="network.island")
def road_in_two_pieces(sites: Sites) -> Planted:
    spur = sites.spur()
    road = spur.segment([(0, 0), (70, 0)])
    pieces = [spur.at([(0, 0), (70, 0)]), spur.at([(100, 0), (170, 0)])]
    sites.roads["shape"][road] = shapely.MultiLineString(pieces)
    return ROADS, road, f"{spur} is one feature in two pieces, 30 m apart"


@plants("geometry.duplicate")
def road_drawn_twice(sites: Sites) -> Planted:
    spur = sites.spur()
    path = [(0, 0), (70, 8), (140, 0)]
    spur.segment(path)
    return ROADS, spur.segment(path[::-1]), f"{spur} is drawn twice, once each way"


@plants("geometry.self-crossing")
def road_that_crosses_itself(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment([(0, 0), (160, 0), (160, 35), (120, 35), (120, -30)]), f"{spur} crosses itself"


@plants("geometry.cutback")
def road_that_doubles_back(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment([(0, 0), (160, 0), (90, 9)]), f"{spur} doubles back at 7 degrees"


@plants("geometry.short")
def tiny_segment(sites: Sites) -> Planted:
    spur = sites.spur()
    spur.segment([(0, 0), (80, 0)])
    spur.segment([(80.6, 0), (160, 0)])
    return ROADS, spur.segment([(80, 0), (80.6, 0)]), f"{spur} has a segment of 0.6 m"


@plants("geometry.repeated-vertex")
def double_click(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment([(0, 0), (80, 0), (80.05, 0), (150, 10)]), f"{spur} has two vertices 5 cm apart"


@plants("network.near-miss")
def road_that_stops_short(sites: Sites) -> Planted:
    spur = sites.spur()
    spur.segment([(0, 0), (170, 0)])
    road = spur.segment([(170, 0), (170, 40), (110, 40), (110, 1.5)])
    return ROADS, road, f"The loop of {spur} stops 1.5 m short of its stem"


@plants("network.unsplit")
def crossing_without_a_node(sites: Sites) -> Planted:
    spur = sites.spur()
    spur.segment([(0, 0), (170, 0)])
    road = spur.segment([(170, 0), (170, 40), (120, 40), (120, -35)])
    return ROADS, road, f"Two segments of {spur} cross without a node"


@plants("network.boundary-unsplit", also="boundary.road-attribute")
def road_across_the_town_limit(sites: Sites) -> Planted:
    roads = sites.roads
    is_side_avenue = (roads["St_PosTyp"] == "Avenue") & (roads["ESN_L"] == roads["ESN_R"])
    avenue = sites.road("town", is_side_avenue & ~sites.has_previous())
    spur = sites.spur_from(shapely.get_coordinates(roads["shape"][avenue])[0], np.array([0.0, -1.0]), avenue)
    return ROADS, spur.segment([(0, 0), (180, 0)]), f"{spur} runs 60 m past the town limit without a split"


@plants("network.island")
def unconnected_road(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment([(70, 0), (170, 0)]), f"{spur} connects to nothing"


@plants("network.bifurcation")
def forked_street(sites: Sites) -> Planted:
    spur = sites.spur()
    spur.segment([(100, 0), (170, 35)])
    spur.segment([(100, 0), (170, -35)])
    return ROADS, spur.segment([(0, 0), (100, 0)]), f"{spur} forks, and both branches keep its name"
