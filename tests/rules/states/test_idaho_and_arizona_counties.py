"""Counties' data as the two states that build on NENA's model describe it."""

import pytest

from support.state_files import KeptCounty, area, line, spot

STREET = "St_PreMod St_PreDir St_PreTyp St_PreSep St_Name St_PosTyp St_PosDir St_PosMod"
ROAD_FIELDS = (
    f"DiscrpAgID DateUpdate:d RCL_NGUID AdNumPre_* FromAddr_*:i ToAddr_*:i Parity_* {STREET} LSt_PreDir LSt_Name "
    "LSt_Type LSt_PosDir ESN_* MSAGComm_* Country_* State_* County_* AddCode_* IncMuni_* UnincCom_* NbrhdCom_* "
    "PostCode_* PostComm_* RoadClass OneWay SpeedLimit:i Valid_*"
)
POINT_FIELDS = f"DiscrpAgID DateUpdate:d Country State County Inc_Muni Add_Number:i {STREET} ESN MSAGComm"
SERVICE_FIELDS = "DiscrpAgID DateUpdate:d State Agency_ID ServiceURI ServiceURN ServiceNum AVcard_URI DsplayName"
SERVICES = ("sos.psap", "responder.police", "responder.fire", "responder.ems")
WHOLE, WEST, EAST = area(-500, -500, 1000, 500), area(-500, -500, 700, 500), area(700, -500, 1000, 500)


def both_sides(**values):
    return {f"{name}_{side}": value for name, value in values.items() for side in "LR"}


def block(first):
    ends = {"FromAddr_L": first + 1, "ToAddr_L": first + 99, "FromAddr_R": first, "ToAddr_R": first + 98}
    return ends | {"Parity_L": "O", "Parity_R": "E"}


def add_services(county, names, id_field, ids, namespace, **kept):
    for name, identifier, service in zip(names, ids, SERVICES):
        county.layer(name, f"{SERVICE_FIELDS} {id_field}", **kept).add(
            1, WHOLE, Agency_ID="example.org", ServiceURI="sip:sos@example.org", DsplayName=name, ServiceNum="911",
            ServiceURN=f"urn:{namespace}:service:{service}", AVcard_URI="https://example.org/card",
            **{id_field: identifier},
        )  # fmt: skip


@pytest.fixture
def idaho():
    county, kept = KeptCounty((-115.7, 43.1), 4326), {"DiscrpAgID": "example.org", "DateUpdate": "2022-09-15"}
    place = {"Country": "US", "State": "ID", "County": "Elmore County", "ESN": "560", "MSAGComm": "MOUNTAIN HOME"}
    roads = county.layer(
        "RoadCenterlines",
        f"{ROAD_FIELDS} DateEffective:d DateExpire:d MUID:i LUID:i LSt_Label From_Add:i To_Add:i Full_StName "
        "Alias_Name1 Alias_Name2 Block:i GradeLevel_From:i GradeLevel_To:i Surface_Type Hwy_Num:i Comments",
        RoadClass="Local", OneWay="B", Surface_Type="paved", **kept, **both_sides(IncMuni="Mountain Home", **place),
    )  # fmt: skip
    street = {"St_PreDir": "North", "St_Name": "Alturas", "St_PosTyp": "Street"}
    legacy = {"LSt_PreDir": "N", "LSt_Name": "ALTURAS", "LSt_Type": "ST", "LSt_Label": "N ALTURAS ST"}
    for key, stated_block in ((1, 100), (2, 2), (3, None)):
        roads.add(
            key, line((200 * key - 200, 0), (200 * key, 0)), RCL_NGUID=f"{key}@example.org", From_Add=100 * key,
            To_Add=100 * key + 99, Block=stated_block, Full_StName="North Alturas Street", **block(100 * key),
            **street, **legacy,
        )  # fmt: skip
    county.change("RoadCenterlines", 2, Alias_Name1="State Highway 51", Alias_Name2="Old Depot Rd")
    points = county.layer(
        "SiteStructureAddressPoint", f"{POINT_FIELDS} NGUID", Inc_Muni="Mountain Home", **kept, **place
    )
    old_name = {"St_Name": "Old Depot", "St_PosTyp": "Road"}
    for key, number, name in ((1, 151, street), (2, 251, old_name)):
        identifier = f"urn:emergency:uid:gis:SSAP:{key}:example.org"
        points.add(key, spot(200 * key - 100, 20), NGUID=identifier, Add_Number=number, **name)
    ids = [f"urn:emergency:uid:gis:{name}:1:example.org" for name in ("Psap", "Pol", "Fire", "Ems", "Prov")]
    add_services(
        county, ("PsapPolygon", "PolicePolygon", "FirePolygon", "EmsPolygon"), "NGUID", ids, "emergency", **kept
    )
    county.layer("ProvisioningPolygon", "DiscrpAgID DateUpdate:d NGUID", **kept).add(1, WHOLE, NGUID=ids[-1])
    return county


def test_idahos_county_is_recognized_and_passes(idaho, tmp_path):
    result = idaho.validated(tmp_path)
    assert (result.summary["profile"], result.faults) == ("idaho", []), result.messages


def test_each_of_idahos_own_faults_is_found_once(idaho, tmp_path):
    idaho.change("RoadCenterlines", 1, To_Add=299, Comments="to Coeur d\u2019Alene")
    idaho.change("RoadCenterlines", 2, Alias_Name2=None, LSt_Name="Alturas", Block=1500)
    idaho.change("RoadCenterlines", 3, St_PosTyp="St", DateEffective="2099-01-01", DateExpire="2098-01-01")
    result = idaho.validated(tmp_path)
    assert result.faults == [
        "address.street-unknown warning urn:emergency:uid:gis:SSAP:2:example.org",
        "attribute.characters warning 1@example.org",
        "attribute.date error 3@example.org",
        "attribute.domain error 3@example.org",
        "attribute.letter-case error 2@example.org",
        "range.summary warning 1@example.org",
        "range.summary warning 2@example.org",
    ], result.messages


@pytest.fixture
def arizona():
    county, kept = KeptCounty((-111.4, 33.0), 4326), {"DiscrpAgID": "Pinal911.az.gov", "DateUpdate": "2020-08-01T17:00"}
    place = {"Country": "US", "State": "AZ", "County": "PINAL COUNTY", "ESN": "86", "MSAGComm": "FLORENCE"}
    roads = county.layer(
        "RoadCenterlines", f"{ROAD_FIELDS} Effective:d Expire:d", St_PreMod="", RoadClass="S1400", OneWay="B", **kept,
        **both_sides(IncMuni="FLORENCE", **place),
    )  # fmt: skip
    street = {"St_PreTyp": "AVENUE", "St_PreSep": "OF THE", "St_Name": "AMERICAS"}
    school = {"St_PreMod": "OLD", "St_Name": "SCHOOL", "St_PosTyp": "ROAD", "LSt_Name": "OLD SCHOOL", "LSt_Type": "RD"}
    roads.add(1, line((0, 0), (200, 0)), RCL_NGUID="RCL1@Pinal911.az.gov", **block(100), **street)
    roads.add(2, line((200, 0), (400, 0)), RCL_NGUID="RCL2@Pinal911.az.gov", **block(200), **street)
    roads.add(3, line((200, 0), (200, 200)), RCL_NGUID="RCL3@Pinal911.az.gov", **block(100), **school)
    roads.add(4, line((400, 0), (400, -200)), RCL_NGUID="RCL4@Pinal911.az.gov", St_Name="", **both_sides(Parity="Z"))
    points = county.layer(
        "SiteStructureAddressPoints", f"{POINT_FIELDS} Site_NGUID", Inc_Muni="FLORENCE", **kept, **place
    )
    for key, number, north in ((1, 125, 20), (2, 150, -20), (3, 175, 20)):
        points.add(key, spot(50 * key, north), Site_NGUID=f"SITE{key}@Pinal911.az.gov", Add_Number=number, **street)
    names = ("PSAP", "LAW", "FIRE", "EMS")
    ids = [f"{name}1@Pinal911.az.gov" for name in names]
    add_services(county, [f"{name}_Boundary" for name in names], "ES_NGUID", ids, "nena", State="AZ", **kept)
    for name, agency in zip(names, ("PINAL SO", "FLORENCE PD", "FLORENCE FD", "FLORENCE FD")):
        county.change(f"{name}_Boundary", 1, DsplayName=agency)
    county.change("FIRE_Boundary", 1, shape=WEST)  # 6.4
    provisioning = county.layer("ProvisioningBoundary", "DiscrpAgID DateUpdate:d PB_NGUID", **kept)
    provisioning.add(1, WHOLE, PB_NGUID="AREA1@Pinal911.az.gov")
    zones = county.layer(
        "ESZ", "ESZ_ID SYS_NAME PSAP_NAME Fire Law Medical ESN ESS_ID:i", SYS_NAME="Pinal 9-1-1", PSAP_NAME="PINAL SO",
        Fire="FLORENCE FD", Law="FLORENCE PD", Medical="FLORENCE FD", ESS_ID=40,
    )  # fmt: skip
    zones.add(1, WEST, ESZ_ID="ESZ86.040", ESN="86")
    zones.add(2, EAST, ESZ_ID="ESZ186@Pinal911.az.gov", ESN="186")
    county.layer("MSAG_Community", "MCN_ID:i MSAG_NAME").add(1, WHOLE, MCN_ID=1, MSAG_NAME="FLORENCE")
    counties = county.layer(
        "Counties", "DiscrpAgID DateUpdate:d CntyNGUID Country State County", Country="US", State="AZ", **kept
    )
    counties.add(1, area(-500, -500, 1000, 900), CntyNGUID="CNTY1@Pinal911.az.gov", County="PINAL COUNTY")
    counties.add(2, area(1000, -500, 2000, 900), CntyNGUID="CNTY2@Pinal911.az.gov", County="GILA COUNTY")
    return county


def test_arizonas_county_is_recognized_and_passes(arizona, tmp_path):
    result = arizona.validated(tmp_path)
    assert (result.summary["profile"], result.faults) == ("arizona", []), result.messages
    assert result.notices("id") == []
    assert "attribute.null-text notice RoadCenterlines" in result.notices("attribute")
    assert "attribute.null-text notice ESZ" not in result.notices("attribute")


def test_each_of_arizonas_own_faults_is_found_once(arizona, tmp_path):
    arizona.change("RoadCenterlines", 2, RCL_NGUID="2@Pinal911.az.gov", ToAddr_L=2999, ToAddr_R=2998)
    arizona.change("RoadCenterlines", 3, St_PosTyp="RD")
    arizona.change("RoadCenterlines", 4, **block(100))
    arizona.change("SiteStructureAddressPoints", 1, Site_NGUID="SITE1")
    arizona.change("SiteStructureAddressPoints", 2, shape=spot(100, 20))
    arizona.change("ESZ", 1, ESS_ID=4)
    arizona.change("ESZ", 2, ESN="0186")
    arizona.change("LAW_Boundary", 1, shape=WEST)
    arizona.change("Counties", 1, shape=area(-500, -500, 980, 900))
    arizona.change("Counties", 2, shape=area(980, -500, 2000, 900))
    result = arizona.validated(tmp_path)
    assert result.faults == [
        "address.wrong-side error SITE2@Pinal911.az.gov",
        "attribute.domain error ESZ86.040",
        "attribute.domain error RCL3@Pinal911.az.gov",
        "attribute.format warning ESZ186@Pinal911.az.gov",
        "boundary.gap error LAW_Boundary",
        "boundary.outline warning ProvisioningBoundary",
        "id.format error SITE1",
        "range.density warning 2@Pinal911.az.gov",
        "range.incomplete error RCL4@Pinal911.az.gov",
    ], result.messages
    assert result.notices("id") == ["id.format notice 2@Pinal911.az.gov"]
