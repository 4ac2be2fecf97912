"""A county's data as Wyoming's text describes it, with the text's own examples."""

import pytest

from support.state_files import KeptCounty, area, line, spot

RECORD = "DiscrpAgID DateUpdate:d Effective:d Expire:d"
ENDING = "UPDATEBY SUBMIT NOTES"
KEPT = {
    "DiscrpAgID": "1605066",
    "DateUpdate": "2023-05-31",
    "Effective": "2014-01-01",
    "UPDATEBY": "gis",
    "SUBMIT": "Y",
}
AGENCY = {"State": "WY", "Agency_ID": "psap.dk.wy.us"}
PLACE = {"ESN": "4567", "MSAGComm": "ANYTOWN", "State": "WY", "County": "ALBANY"}
STREET = ("St_PreMod", "St_PreDir", "St_PreTyp", "St_Name", "St_PosTyp", "St_PosDir", "St_PosMod")
WHOLE, WEST, EAST = area(-500, -500, 1000, 500), area(-500, -500, 700, 500), area(700, -500, 1000, 500)


def add_roads(county):
    sides = PLACE | {"IncMuni": "UNINCORPORATED", "PostCode": "82070", "PostComm": "ANYTOWN", "AUTH": "Y"}
    roads = county.layer(
        "RoadCenterline",
        f"{RECORD} NGUID AdNumPre_* FromAddr_*:i ToAddr_*:i Parity_* {' '.join(STREET)} St_PreSep ESN_* MSAGComm_* "
        "State_* County_* IncMuni_* UnincCom_* NbrhdCom_* PostCode_* PostComm_* RoadClass OneWay SpeedLimit:i Valid_* "
        f"LABEL ELEV_F:i ELEV_T:i SURFACE STATUS TRAVEL LRSKEY AUTH_* EXCEPTION GEOMSAG* {ENDING}",
        RoadClass="LOCAL", OneWay="B", ELEV_F=0, ELEV_T=0, SURFACE="PAVED", STATUS="OPEN", EXCEPTION="NOT EXCEPTION",
        **KEPT, **{f"{name}_{side}": value for name, value in sides.items() for side in "LR"},
    )  # fmt: skip

    def add(key, name, shape, left=(0, 0), right=(0, 0), **values):
        own = {field: part for field, part in zip(STREET, name.split(",")) if part}
        own["LABEL"] = " ".join(own.values()).title()
        for side, (low, high) in zip("LR", (left, right)):
            own |= {f"FromAddr_{side}": low, f"ToAddr_{side}": high, f"GEOMSAG{side}": "Y" if low else "N"}
            own[f"Parity_{side}"] = "EO"[low % 2] if low else "Z"
        roads.add(key, shape, NGUID=str(key), **own | values)

    add(101, ",E,,1ST,ST", line((0, 0), (200, 0)), (101, 199), (100, 198))
    add(102, ",,,GRAND,AVE", line((200, 0), (400, 0)), (201, 299), (200, 298), RoadClass="PRIMARY")
    add(103, ",,HIGHWAY,225", line((400, 0), (600, 0)), (1, 99), (2, 98), RoadClass="SECONDARY")
    add(104, ",,,I80", line((100, -200), (100, 200)), RoadClass="PRIMARY", ELEV_F=1, ELEV_T=1, TRAVEL="WB")
    add(105, ",,,N MAIN ST TO WB I80,,,RAMP", line((0, 0), (100, 200)), RoadClass="RAMP", OneWay="FT", ELEV_T=1)
    add(106, ",,,SERVICE DRIVE", line((200, 0), (200, -100)), RoadClass="SERVICE")
    add(107, ",,,AVENUE 3", line((400, 0), (400, 100), (300, 100), (300, 2)), EXCEPTION="EXCEPTION DANGLES")
    add(108, "OLD,N,ROAD,CHURCH,ST,S,EXTENSION", line((0, 0), (-200, 0)), (101, 199), (100, 198))
    add(109, ",,,RAIN,RD", line((-200, 0), (-200, -600)), EXCEPTION="EXCEPTION INSIDE")
    add(110, ",e,,1st,Street", line((2000, 0), (2200, 0)), (101, 199), SUBMIT="N")
    theirs = dict.fromkeys(("State_R", "County_R", "IncMuni_R", "PostCode_R", "PostComm_R"))
    theirs |= {"AUTH_R": "N", "ESN_R": "0", "MSAGComm_R": "OOC"}
    add(111, ",,,COUNTY LINE,RD", line((-500, 0), (-500, -300)), (500, 598), **theirs)  # 3.4
    add(112, ",,,ELK,LN", line((-200, 0), (-500, 0)), (1, 99), (2, 98), Expire="2099-07-01")  # 1.3.5
    add(113, ",,,ELK,LN", line((-200, 0), (-500, 0)), (1, 199), (2, 198), Effective="2099-07-01")
    aliases = county.layer("RoadAlias", f"{RECORD} NGUID RCL_NGUID A{' A'.join(STREET)} StFullName {ENDING}", **KEPT)
    for key, road, name in ((1, 102, "US 30"), (2, 102, "I 80 BUS"), (3, 103, "WY 225"), (4, 101, "OLD DEPOT")):
        aliases.add(key, NGUID=f"A{key}", RCL_NGUID=str(road), ASt_Name=name, StFullName=name.replace(" ", "-", 1))


def add_points(county):
    points = county.layer(
        "AddressPoints",
        f"{RECORD} Site_NGUID Country State County AddCode AddDataURI Inc_Muni Uninc_Comm Nbrhd_Comm AddNum_Pre "
        f"Add_Number:i AddNum_Suf {' '.join(STREET)} ESN MSAGComm Post_Comm Post_Code Post_Code4 Building Floor Unit "
        "Room Seat Addtl_Loc LandmkName Mile_Post Place_Type Placement Long:f Lat:f Elev:i AddrFull AddrBase LOCTYPE "
        f"WYPID RCLMATCH RCLSIDE GEOMSAG Active SiteAlias AddrAlias {ENDING}",
        Country="US", Inc_Muni="UNINCORPORATED", Post_Code="82070", Placement="Site", LOCTYPE="PRIMARY", GEOMSAG="N",
        WYPID="0211150101018003000", Active="Active", **KEPT, **PLACE,
    )  # fmt: skip

    def add(key, number, road, side, east, north, **values):
        segment = county.layers["RoadCenterline"].rows.get(road, {})
        street = {name: segment[name] for name in STREET if name in segment}
        own = {"Add_Number": number, "RCLMATCH": str(road), "RCLSIDE": side}
        points.add(key, spot(east, north), Site_NGUID=f"P{key}", **own | street | values)

    unmatched = {"RCLMATCH": "NO_MATCH", "GEOMSAG": "Y"}
    add(1, 101, 101, "L", 25, 20, AddrFull="101 E 1st St", AddrBase="101 E 1st St")
    add(2, 101, 101, "L", 30, 20, Unit="APT B", AddrFull="101 E 1st St Apt B", AddrBase="101 E 1st St")
    add(3, 101, 101, "L", 35, 20, Unit="STE 301")
    add(4, 101, 101, "L", 25, 5, LOCTYPE="SECONDARY-ACCESS", Placement="PropertyAccess")
    add(5, 123, 108, "L", -50, -20, AddNum_Suf="1/2", Addtl_Loc="WEST HALF")
    add(6, 250, 102, "R", 300, -20, Unit="LOT 6")
    add(7, 550, 111, "L", -480, -150)
    add(8, 12, None, "N", 600, 300, St_Name="GHOST RANCH", St_PosTyp="RD", **unmatched)  # 4.2.6
    add(9, 350, 102, "N", 390, -60, **unmatched)
    add(10, None, 104, "N", 105, 100, Mile_Post="MILE MARKER 231.5", **unmatched)
    add(11, 101, 101, "L", 3000, 0, SUBMIT="N")


def add_boundaries(county):
    service = f"{RECORD} ES_NGUID State Agency_ID ServiceNum DsplayName"
    named = {"ServiceNum": "911", "DsplayName": "ALBANY COUNTY WY", **KEPT, **AGENCY}
    county.layer("AuthoritativeBoundary", f"{service} {ENDING}", **named).add(1, WHOLE, ES_NGUID="1")
    combined = county.layer(
        "ESB", f"{service} ESB_TYPE PSAP LAW FIRE EMS {ENDING}", ESB_TYPE="COMBINED", PSAP="ALBANY PSAP",
        LAW="ALBANY SO", EMS="COOPER EMS/COOPER 1ST RESPONDERS", **named,
    )  # fmt: skip
    combined.add(1, WEST, ES_NGUID="B1", FIRE="DISTRICT 1 FIRE DEPT")
    combined.add(2, EAST, ES_NGUID="B2", FIRE="NO FIRE SERVICE")
    for name in ("RESCUE", "WRECKER"):
        county.layer(f"ESB_{name}", combined.fields, ESB_TYPE=name, **named).add(1, WHOLE, ES_NGUID="1")
    zones = county.layer("ESZ", f"{RECORD} NGESZID State Agency_ID ESN {ENDING}", **KEPT, **AGENCY)
    zones.add(1, WEST, NGESZID="Z1", ESN="4567")
    zones.add(2, EAST, NGESZID="Z2", ESN="991", Expire="2099-07-01")
    zones.add(3, EAST, NGESZID="Z3", ESN="992", Effective="2099-07-01")


def add_map_layers(county):
    kept = {"DiscrpAgID": "1605066", "SUBMIT": "Y"}
    county.layer("PARCELS", "DiscrpAgID NGWYPID SUBMIT NOTES", **kept).add(1, EAST, NGWYPID="0211150101018003000")
    for name in ("UT_GAS", "UT_WATER"):
        utility = county.layer(name, "DiscrpAgID NGUSERVID UTIL_NAME PHONENUM SUBMIT NOTES", **kept)
        utility.add(1, WHOLE, NGUSERVID=name, UTIL_NAME="PLAINS COOP", PHONENUM="307-555-0100 EXT 2")
    fields = "DiscrpAgID NGBRIDGE LPA_NAME STRUCT_NO WEIGHT_L:i OVERUNDER STATUS SUBMIT NOTES"
    county.layer("BRIDGES", fields, **kept).add(
        1, spot(100, 0), NGBRIDGE="BR1", OVERUNDER="OVER", STATUS="EMERGENCY ONLY"
    )


@pytest.fixture
def county():
    kept = KeptCounty((-105.6, 41.3), 26913)
    for add in (add_roads, add_points, add_boundaries, add_map_layers):
        add(kept)
    return kept


def test_the_county_is_recognized_and_passes(county, tmp_path):
    result = county.validated(tmp_path)
    assert (result.summary["profile"], result.faults) == ("wyoming", []), result.messages
    assert result.notices("id|address|attribute") == ["address.off-site notice P8", "attribute.name-parsing notice 107"]
    assert result.summary["counts"]["excepted"] == 2
    assert {"parcels", "utilities", "bridges"} <= result.summary["layers"].keys()


def test_each_of_wyomings_own_faults_is_found_once(county, tmp_path):
    roads, points = "RoadCenterline", "AddressPoints"
    county.change(roads, 105, St_PosMod="CONNECTOR", LABEL=None)
    county.change(roads, 106, St_Name="UNNAMED", LABEL=None)
    county.change(roads, 107, EXCEPTION="NOT EXCEPTION")
    county.change(roads, 109, EXCEPTION="EXCEPTION DANGLES")
    county.change(roads, 111, SURFACE="Gravel")
    county.change("RoadAlias", 3, ASt_Name="WY-225")
    county.change(points, 3, Unit="SUITE 301", shape=spot(30, 20))
    county.change(points, 4, LOCTYPE="PRIMARY", Placement="Site")
    county.change(points, 5, RCLMATCH="101")
    county.change(points, 8, RCLMATCH=None, RCLSIDE=None)
    county.change("ESB", 2, FIRE=None)
    county.change("ESZ", 3, Effective="2099-06-01")
    county.change("UT_WATER", 1, UTIL_NAME=None)
    county.change("BRIDGES", 1, OVERUNDER="ABOVE")
    result = county.validated(tmp_path)
    assert result.faults == [
        "address.duplicate error P1",
        "address.link warning P5",
        "address.street-unknown warning P8",
        "attribute.domain error BR1",
        "attribute.letter-case error 111",
        "attribute.prescribed error 105",
        "attribute.prescribed error 106",
        "attribute.required error B2",
        "attribute.required error UT_WATER",
        "attribute.unit-word error P3",
        "boundary.outside error 109",
        "boundary.overlap error Z2",
        "id.alias-missing error 103",
        "network.near-miss error 107",
    ], result.messages
    assert result.notices("address") == ["address.off-site notice P8", "address.stacked notice P2"]


def test_highways_without_an_alias_table_are_one_finding_and_other_parcels_are_not_read(county, tmp_path):
    del county.layers["RoadAlias"]
    county.layer("PARCELS", "PIN ACRES:f").add(1, EAST, PIN="12")
    result = county.validated(tmp_path)
    assert result.faults == ["id.alias-missing error RoadCenterline"], result.messages
    assert "parcels" not in result.summary["layers"]
