"""The layers and fields of NENA-STA-006.2a, stated here again so that the county does not depend on the plugin."""

from __future__ import annotations

from typing import NamedTuple

ROADS = "RoadCenterLine"
ADDRESSES = "SiteStructureAddressPoint"
PSAP = "PsapPolygon"
POLICE = "PolicePolygon"
FIRE = "FirePolygon"
EMS = "EmsPolygon"
PROVISIONING = "ProvisioningPolygon"
STATE = "A1Polygon"
COUNTY = "A2Polygon"
MUNICIPALITY = "A3Polygon"
ESZ = "EmergencyServiceZone"
POSTAL = "PostalCodePolygon"
STREET_ALIASES = "StreetNameAliasTable"
LANDMARK_PARTS = "LandmarkNamePartTable"
LANDMARK_ALIASES = "LandmarkNameCompleteAliasTable"
MSAG = "msag"
ALI = "ali"

AGENCY = "gis.example.org"
STATE_CODE = "KS"
COUNTY_NAME = "Sample County"


class Field(NamedTuple):
    name: str
    kind: str
    width: int


class Layer(NamedTuple):
    indicator: str
    geometry: str | None
    fields: list[Field]


def _layer(indicator: str, geometry: str | None, fields: str) -> Layer:
    """Fields are written name:width for text and name:kind for the rest."""
    common = "DiscrpAgID:100 DateUpdate:date Effective:date Expire:date NGUID:254 "
    pairs = (field.split(":") for field in (common + fields).split())
    parsed = [Field(name, "text", int(kind)) if kind.isdigit() else Field(name, kind, 0) for name, kind in pairs]
    return Layer(indicator, geometry, parsed)


_STREET = """St_PreMod:15 St_PreDir:10 St_PreTyp:50 St_PreSep:20 St_Name:254 St_PosTyp:50 St_PosDir:10 St_PosMod:25
    LSt_PreDir:2 LSt_Name:75 LSt_Typ:4 LSt_PosDir:2"""
_SERVICE = "Country:2 State:2 Agency_ID:100 ServiceURI:254 ServiceURN:55 ServiceNum:15 AVcard_URI:254 DsplayName:60"

LAYERS = {
    ROADS: _layer(
        "RCL",
        "line",
        f"""AdNumPre_L:15 AdNumPre_R:15 FromAddr_L:integer ToAddr_L:integer FromAddr_R:integer ToAddr_R:integer
        Parity_L:1 Parity_R:1 {_STREET} ESN_L:5 ESN_R:5 MSAGComm_L:30 MSAGComm_R:30 Country_L:2 Country_R:2
        State_L:2 State_R:2 County_L:100 County_R:100 AddCode_L:6 AddCode_R:6 IncMuni_L:100 IncMuni_R:100
        UnincCom_L:100 UnincCom_R:100 NbrhdCom_L:100 NbrhdCom_R:100 PostCode_L:7 PostCode_R:7 PostComm_L:40
        PostComm_R:40 RoadClass:24 OneWay:2 SpeedLimit:short Valid_L:1 Valid_R:1 FromLevel:short ToLevel:short""",
    ),
    ADDRESSES: _layer(
        "SSAP",
        "point",
        f"""Country:2 State:2 County:100 AddCode:6 AddDataURI:254 Inc_Muni:100 Uninc_Comm:100 Nbrhd_Comm:100
        AddNum_Pre:15 Add_Number:integer AddNum_Suf:15 {_STREET} ESN:5 MSAGComm:30 Post_Comm:40 Post_Code:7
        PostCodeEx:4 Building:75 Floor:75 Unit:75 Room:75 Seat:75 Addtl_Loc:225 LandmkName:150 Milepost:150
        Place_Type:50 Placement:25 Longitude:real Latitude:real Elevation:integer""",
    ),
    PSAP: _layer("Psap", "polygon", _SERVICE),
    POLICE: _layer("Pol", "polygon", _SERVICE),
    FIRE: _layer("Fire", "polygon", _SERVICE),
    EMS: _layer("Ems", "polygon", _SERVICE),
    PROVISIONING: _layer("Prov", "polygon", ""),
    STATE: _layer("A1", "polygon", "Country:2 State:2"),
    COUNTY: _layer("A2", "polygon", "Country:2 State:2 County:100"),
    MUNICIPALITY: _layer("A3", "polygon", "Country:2 State:2 County:100 AddCode:6 Inc_Muni:100"),
    ESZ: _layer("Esz", "polygon", "ESN:5 MSAGComm:30"),
    POSTAL: _layer("Postal", "polygon", "Post_Code:7 Post_Comm:40"),
    STREET_ALIASES: _layer(
        "StrNA",
        None,
        """RCL_NGUID:254 ASt_PreMod:15 ASt_PreDir:10 ASt_PreTyp:50 ASt_PreSep:20 ASt_Name:254 ASt_PosTyp:50
        ASt_PosDir:10 ASt_PosMod:25""",
    ),
    LANDMARK_PARTS: _layer("LnmkNamePart", None, "SSAP_NGUID:254 CLNA_NGUID:254 LMNamePart:150 LMNP_Order:short"),
    LANDMARK_ALIASES: _layer("LnmkNameCompA", None, "SSAP_NGUID:254 CLNAlias:150"),
}

_LEGACY_HEADINGS = {
    "LSt_PreDir": "Prefix Directional",
    "LSt_Name": "Street Name",
    "LSt_Typ": "Street Suffix",
    "LSt_PosDir": "Post Directional",
}
LEGACY_FIELDS = tuple(_LEGACY_HEADINGS)
STREET_FIELDS = ("St_PreDir", "St_PreTyp", "St_Name", "St_PosTyp", "St_PosDir", *LEGACY_FIELDS)

# Column -> heading in the CSV file.
EXTRACT_HEADINGS = {
    MSAG: {
        **_LEGACY_HEADINGS,
        "low": "Low Range",
        "high": "High Range",
        "parity": "Odd/Even",
        "MSAGComm": "Community",
        "State": "State",
        "ESN": "ESN",
    },
    ALI: {
        "telephone": "Telephone Number",
        "customer": "Customer Name",
        "Add_Number": "House Number",
        "AddNum_Suf": "House Number Suffix",
        **_LEGACY_HEADINGS,
        "MSAGComm": "Community",
        "State": "State",
        "Unit": "Location",
        "ESN": "ESN",
        "service": "Class of Service",
    },
}


def nguid(layer: str, number: int) -> str:
    return f"urn:emergency:uid:gis:{LAYERS[layer].indicator}:{number}:{AGENCY}"
