"""Faults in values and IDs."""

from __future__ import annotations

from typing import Any

import numpy as np

from .. import schema
from ..names import StreetName
from ..schema import ADDRESSES, ROADS
from .sites import Planted, Sites, plants


def _spoil(sites: Sites, house: int, field: str, value: Any) -> Planted:
    description = f"{sites.address_of(house)} has {value!r} in {field}"
    sites.points[field][house] = value
    return ADDRESSES, house, description


@plants("attribute.required")
def missing_agency(sites: Sites) -> Planted:
    return _spoil(sites, sites.house(), "DiscrpAgID", None)


@plants("attribute.domain")
def abbreviated_type(sites: Sites) -> Planted:
    return _spoil(sites, sites.house(where=sites.points["St_PosTyp"] == "Street"), "St_PosTyp", "St")


@plants("attribute.too-long")
def long_directions(sites: Sites) -> Planted:
    house = sites.house("rural")
    sites.points["Addtl_Loc"][house] = ", then ".join(["Through the gate and past the barn"] * 6)
    return ADDRESSES, house, f"{sites.address_of(house)} has more than 225 characters in Addtl_Loc"


@plants("attribute.format")
def esn_without_zeros(sites: Sites) -> Planted:
    house = sites.house(where=np.char.startswith(sites.points["ESN"].astype(str), "0"))
    return _spoil(sites, house, "ESN", sites.points["ESN"][house].lstrip("0"))


@plants("attribute.date")
def updated_in_the_future(sites: Sites) -> Planted:
    return _spoil(sites, sites.house(), "DateUpdate", "2204-03-18T09:30:00.000Z")


@plants("attribute.whitespace")
def trailing_space(sites: Sites) -> Planted:
    house = sites.house()
    return _spoil(sites, house, "St_Name", sites.points["St_Name"][house] + " ")


@plants("attribute.placeholder")
def null_as_text(sites: Sites) -> Planted:
    return _spoil(sites, sites.house(), "Floor", "<Null>")


@plants("attribute.letter-case")
def mixed_case_legacy_name(sites: Sites) -> Planted:
    house = sites.house()
    return _spoil(sites, house, "LSt_Name", sites.points["LSt_Name"][house].title())


@plants("attribute.coordinates")
def stale_latitude(sites: Sites) -> Planted:
    house = sites.house("rural")
    return _spoil(sites, house, "Latitude", round(float(sites.points["Latitude"][house]) + 0.001, 7))


@plants("attribute.legacy-name")
def unrelated_legacy_name(sites: Sites) -> Planted:
    spur = sites.spur()
    return ROADS, spur.segment([(0, 0), (140, 0)], LSt_Name="GRAVEL PIT"), f"{spur} has the legacy name GRAVEL PIT LN"


@plants("attribute.name-parsing")
def type_inside_the_name(sites: Sites) -> Planted:
    spur = sites.spur()
    road = spur.segment([(0, 0), (140, 0)], St_Name=str(spur), St_PosTyp=None)
    return ROADS, road, f"{spur} has its type in St_Name"


@plants("attribute.name-variant")
def two_spellings(sites: Sites) -> Planted:
    spur = sites.spur()
    spur.segment([(0, 0), (80, 0)], **StreetName("McAllister", "Lane").fields())
    road = spur.segment([(80, 0), (160, 0)], **StreetName("Mc Allister", "Lane").fields())
    return ROADS, road, "McAllister Lane goes on as Mc Allister Lane"


@plants("id.duplicate")
def copied_id(sites: Sites) -> Planted:
    first, second = sites.house(), sites.house()
    return _spoil(sites, second, "NGUID", sites.points["NGUID"][first])


@plants("id.format")
def id_of_the_older_form(sites: Sites) -> Planted:
    house = sites.house()
    return _spoil(sites, house, "NGUID", f"SSAP{house}@{schema.AGENCY}")


@plants("id.orphan")
def alias_of_a_deleted_road(sites: Sites) -> Planted:
    (deleted,) = sites.county.registrar.new_ids(ROADS, 1)
    name = {f"A{field}": value for field, value in StreetName("Stagecoach", "Road").fields().items()}
    alias = sites.copy(schema.STREET_ALIASES, 0, RCL_NGUID=deleted, **name)
    return schema.STREET_ALIASES, alias, "The alias Stagecoach Road points at a road that does not exist"


@plants("id.landmark-parts")
def landmark_parts_in_the_wrong_order(sites: Sites) -> Planted:
    parts = sites.tables[schema.LANDMARK_PARTS]
    site_id = parts["SSAP_NGUID"][0]
    rows = np.flatnonzero(parts["SSAP_NGUID"] == site_id)
    parts["LMNP_Order"][rows] = parts["LMNP_Order"][rows[::-1]]
    landmark = int(np.argmax(sites.points["NGUID"] == site_id))
    return ADDRESSES, landmark, f"The parts of {sites.points['LandmkName'][landmark]} are in the wrong order"
