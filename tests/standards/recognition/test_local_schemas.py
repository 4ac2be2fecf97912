"""Schemas in the style of real agencies' layers, with made-up values. Each states the whole mapping."""

import pytest

from ng911_qa.model.vocabulary import Meaning, Role
from ng911_qa.standards.recognition import Offered, recognize
from support.recognition_tables import meanings, table

ROWS = [1, 2, 3, 4, 5, 6]
VALUES = {
    "row": ROWS,
    "key": [70011, 70015, 70020, 70318, 80002, 91007],
    "shared_key": [500, 500, 500, 610, 610, 610],
    "guid": [f"{{0000000{row}-AAAA-4BBB-8CCC-DDDDEEEEFFFF}}" for row in ROWS],
    "name": ["ALDER", "ALDER", "BIRCH", "5TH", "MILL CREEK", "PARK"],
    "type": ["ST", "ST", "AVE", "RD", "DR", "LN"],
    "dir": ["N", "N", None, "SW", None, "E"],
    "whole": ["N ALDER ST", "N ALDER ST", "BIRCH AVE", "SW 5TH RD", "MILL CREEK DR", "E PARK LN"],
    "address": ["12 N ALDER ST", "14 N ALDER ST", "7 BIRCH AVE", "90 SW 5TH RD", "3 MILL CREEK DR", "8 E PARK LN"],
    "number": [12, 14, 7, 90, 3, 8],
    "low": [1, 101, 0, 301, 401, 501],
    "high": [99, 199, 0, 399, 499, 599],
    "hyphenated": ["10-001", "10-099", "11-001", None, "12-001", "14-021"],
    "half": [None, "1/2", None, "A"],
    "zip": ["59001", "59002"],
    "city": ["ASHBY", "BRANT"],
    "code": [1, 2, 3],
    "esn": ["101", "102"],
    "parity": ["O", "E", "B"],
    "class": ["Major", "Local", "Local"],
    "flag": ["Y", "N"],
    "way": ["FT", "B", "TF"],
    "level": [0, 0, 1],
    "feet": [812.5, 830.1],
    "date": ["2020-03-04", "2021/11/30 10:00:00"],
    "unit": [None, "2B", "101"],
    "unit_type": [None, "APT", "STE"],
    "state": ["MT"],
    "lon": [-110.25, -110.31],
    "lat": [46.5, 46.52],
    "person": ["DOE JANE", "ROE RICHARD"],
    "empty": [None],
}
RANGES = "{}:low=from_number.left {}:high=to_number.left {}:low=from_number.right {}:high=to_number.right "


def sides(left, right, values, meaning):
    return f"{left}:{values}={meaning}.left {right}:{values}={meaning}.right "


# field:values=meaning, and no meaning for a field that must be left alone
ROADS = {
    "Esri local government": RANGES.format("FROMLEFT", "TOLEFT", "FROMRIGHT", "TORIGHT")
    + sides("ZIPLEFT", "ZIPRIGHT", "zip", "postal_code")
    + sides("MUNILEFT", "MUNIRIGHT", "city", "municipality")
    + sides("ESNLEFT", "ESNRIGHT", "esn", "esn")
    + sides("MSAGLEFT", "MSAGRIGHT", "city", "msag_community")
    + "OBJECTID:row CENTERLINEID:key=id FULLNAME:whole=full_street_name ROADCLASS:class=road_class FEDROUTE:flag "
    "ONEWAYDIR:way=one_way OWNEDBY:code LASTUPDATE:date=date_updated LASTEDITOR:person GlobalID:guid",
    "New York CSCL": "L_LOW_HN:hyphenated=from_number.left L_HIGH_HN:hyphenated=to_number.left "
    "R_LOW_HN:hyphenated=from_number.right R_HIGH_HN:hyphenated=to_number.right "
    + sides("L_ZIP", "R_ZIP", "zip", "postal_code")
    + "PHYSICALID:key=id L_BLKFC_ID:key ST_LABEL:whole STATUS:code BOROCODE:code=municipality ST_WIDTH:number "
    "MODIFIED:date=date_updated RW_TYPE:code=road_class FRM_LVL_CO:level=from_level TO_LVL_CO:level=to_level "
    "PRE_DIRECT:dir=pre_directional POST_TYPE:type=post_type FULL_STREE:whole=full_street_name "
    "ST_NAME:name=street_name",
    "New York LION": RANGES.format("FromLeft", "ToLeft", "FromRight", "ToRight")
    + sides("LZip", "RZip", "zip", "postal_code")
    + sides("LBoro", "RBoro", "code", "municipality")
    + "Street:whole=full_street_name SAFStreetName:whole SegmentID:shared_key LLo_Hyphen:hyphenated "
    "LHi_Hyphen:hyphenated RLo_Hyphen:hyphenated RHi_Hyphen:hyphenated XFrom:key XTo:key NodeIDFrom:key StreetCode:key",
    "Chicago": RANGES.format("L_F_ADD", "L_T_ADD", "R_F_ADD", "R_T_ADD")
    + sides("L_PARITY", "R_PARITY", "parity", "parity")
    + sides("L_ZIP", "R_ZIP", "zip", "postal_code")
    + "TRANS_ID:key=id FNODE_ID:key PRE_DIR:dir=pre_directional STREET_NAM:name=street_name STREET_TYP:type=post_type "
    "SUF_DIR:empty=post_directional STREETNAME:shared_key LOGICLF:low LOGICLT:high CLASS:code=road_class STATUS:flag "
    "F_ZLEV:level=from_level T_ZLEV:level=to_level F_CROSS:whole T_CROSS_ST:key",
    "Los Angeles city": RANGES.format("ADLF", "ADLT", "ADRF", "ADRT")
    + sides("ZIP_L", "ZIP_R", "zip", "postal_code")
    + "ID:row ASSETID:key TDIR:dir=pre_directional STNAME:name=street_name STSFX:type=post_type "
    "SFXDIR:dir=post_directional "
    "STNAME_A:name STSFX_A:type STNUM:shared_key GlobalID:guid=id",
    "King County": RANGES.format("FRADDL", "TOADDL", "FRADDR", "TOADDR")
    + sides("ZIP_L", "ZIP_R", "zip", "postal_code")
    + sides("JURIS_L", "JURIS_R", "city", "municipality")
    + "TLINK_ID:key FULLNAME:whole=full_street_name",
    "Seattle": RANGES.format("L_ADRS_FROM", "L_ADRS_TO", "R_ADRS_FROM", "R_ADRS_TO")
    + sides("L_CITY", "R_CITY", "city", "municipality")
    + "ORD_PRE_DIR:dir=pre_directional ORD_STREET_NAME:name=street_name ORD_STREET_TYPE:type=post_type "
    "ORD_SUF_DIR:dir=post_directional F_INTR_ID:key",
    "San Francisco": RANGES.format("lf_fadd", "lf_toadd", "rt_fadd", "rt_toadd")
    + "cnn:key street:name=street_name st_type:type=post_type f_st:whole t_st:whole zip_code:zip=postal_code "
    "streetname:whole=full_street_name oneway:way=one_way",
    "Philadelphia": RANGES.format("L_F_ADD", "L_T_ADD", "R_F_ADD", "R_T_ADD")
    + sides("ZIP_LEFT", "ZIP_RIGHT", "zip", "postal_code")
    + "PRE_DIR:dir=pre_directional ST_NAME:name=street_name ST_TYPE:type=post_type ST_CODE:shared_key L_HUNDRED:low "
    "SEG_ID:key=id STNAME:whole=full_street_name UPDATE_:date=date_updated",
    "Utah": RANGES.format("FROMADDR_L", "TOADDR_L", "FROMADDR_R", "TOADDR_R")
    + sides("PARITY_L", "PARITY_R", "parity", "parity")
    + sides("ZIPCODE_L", "ZIPCODE_R", "zip", "postal_code")
    + sides("INCMUNI_L", "INCMUNI_R", "city", "municipality")
    + sides("POSTCOMM_L", "POSTCOMM_R", "city", "postal_community")
    + sides("STATE_L", "STATE_R", "state", "state")
    + sides("ESN_L", "ESN_R", "esn", "esn")
    + "FULLNAME:whole=full_street_name PREDIR:dir=pre_directional NAME:name=street_name POSTTYPE:type=post_type "
    "POSTDIR:dir=post_directional AN_NAME:name A1_NAME:name A1_POSTTYPE:type QUADRANT_L:dir ONEWAY:code=one_way "
    "VERT_LEVEL:level UNIQUE_ID:key=id SPEED_LMT:number=speed_limit STATUS:flag",
    "Kansas": RANGES.format("L_F_ADD", "L_T_ADD", "R_F_ADD", "R_T_ADD")
    + sides("MUNI_L", "MUNI_R", "city", "municipality")
    + sides("MSAGCO_L", "MSAGCO_R", "city", "msag_community")
    + sides("POSTCO_L", "POSTCO_R", "city", "postal_community")
    + sides("ZIP_L", "ZIP_R", "zip", "postal_code")
    + "STEWARD:shared_key L_UPDATE:date=date_updated NGSEGID:key=id PRD:dir=pre_directional STP:empty=pre_type "
    "RD:name=street_name STS:type=post_type POD:dir=post_directional POM:empty=post_modifier "
    "LABEL:whole=full_street_name "
    "ELEV_F:level=from_level ELEV_T:level=to_level RDCLASS:class=road_class SPDLIMIT:number=speed_limit",
    "Census edges": RANGES.format("LFROMADD", "LTOADD", "RFROMADD", "RTOADD")
    + sides("ZIPL", "ZIPR", "zip", "postal_code")
    + "STATEFP:code COUNTYFP:code TLID:key=segment_id TFIDL:key MTFCC:class=road_class FULLNAME:whole=full_street_name "
    "TNIDF:key TNIDT:key LINEARID:key",
    "Census 2000": RANGES.format("FRADDL", "TOADDL", "FRADDR", "TOADDR")
    + "FEDIRP:dir=pre_directional FENAME:name=street_name FETYPE:type=post_type FEDIRS:dir=post_directional "
    "CFCC:class=road_class",
    "Canada NRN": RANGES.format("L_HNUMF", "L_HNUML", "R_HNUMF", "R_HNUML")
    + sides("L_PLACENAM", "R_PLACENAM", "city", "municipality")
    + "NID:shared_key ROADSEGID:key=id L_STNAME_C:whole=full_street_name R_STNAME_C:whole ROADCLASS:class=road_class "
    "L_ADDDIRFG:flag RTNUMBER1:code",
    "Statistics Canada": RANGES.format("AFL_VAL", "ATL_VAL", "AFR_VAL", "ATR_VAL")
    + sides("CSDNAME_L", "CSDNAME_R", "city", "municipality")
    + "NGD_UID:key=id NAME:name=street_name TYPE:type=post_type CLASS:code=road_class",
    "Toronto": RANGES.format("LO_NUM_L", "HI_NUM_L", "LO_NUM_R", "HI_NUM_R")
    + sides("PARITY_L", "PARITY_R", "parity", "parity")
    + "CENTRELINE_ID:key=id LINEAR_NAME_ID:shared_key LINEAR_NAME_FULL:whole=full_street_name ADDRESS_L:hyphenated",
    "HERE": RANGES.format("L_REFADDR", "L_NREFADDR", "R_REFADDR", "R_NREFADDR")
    + sides("L_POSTCODE", "R_POSTCODE", "zip", "postal_code")
    + "LINK_ID:key=id ST_NAME:whole=full_street_name ST_NM_PREF:dir=pre_directional ST_NM_BASE:name=street_name "
    "ST_NM_SUFF:dir=post_directional ST_TYP_AFT:type=post_type ST_TYP_BEF:empty=pre_type",
    "a county with short names": RANGES.format("lf_addr", "lt_addr", "rf_addr", "rt_addr")
    + sides("MUN_L", "MUN_R", "city", "municipality")
    + "PREFIX:dir=pre_directional NAME:name=street_name SUFFIX:type=post_type TYPE:class=road_class "
    "F_ELEV:feet T_ELEV:feet",
    "a county with long names": RANGES.format("LEFT_LOW", "LEFT_HIGH", "RIGHT_LOW", "RIGHT_HIGH")
    + sides("LeftCommunity", "RightCommunity", "city", "municipality")
    + "Street_ID:key RoadName:name=street_name RoadType:type=post_type Suffix:dir=post_directional CITY:city",
    "a dispatch vendor": RANGES.format("L_ADD_FROM", "L_ADD_TO", "R_ADD_FROM", "R_ADD_TO")
    + "LEFT_MIN:low LEFT_MAX:high RIGHT_MIN:low RIGHT_MAX:high STREET:whole=full_street_name FROM_STREET:whole "
    "ALT_NAME:whole OLD_NAME:whole",
}
ADDRESSES = {
    "Esri local government": "SITEADDID:key=id ADDPTKEY:shared_key PREADDRNUM:empty=number_prefix "
    "ADDRNUM:number=number "
    "ADDRNUMSUF:half=number_suffix UNITTYPE:unit_type=unit_type UNITID:unit=unit_number ALTUNITID:unit "
    "FULLNAME:whole=full_street_name FULLADDR:address=full_address PLACENAME:person MUNICIPALITY:city=municipality "
    "ESN:esn=esn MSAG:city=msag_community STATUS:flag",
    "OpenAddresses": "LON:lon=longitude LAT:lat=latitude NUMBER:number=number STREET:whole=full_street_name "
    "UNIT:unit=unit "
    "CITY:city=municipality DISTRICT:empty REGION:state=state POSTCODE:zip=postal_code ID:empty HASH:guid",
    "OpenStreetMap": "osm_id:key addr_housenumber:number=number addr_street:whole=full_street_name name:person "
    "addr_city:city=municipality addr_postcode:zip=postal_code addr_unit:unit=unit phone:key",
    "National Address Database": "AddNum_Pre:empty=number_prefix Add_Number:number=number "
    "AddNum_Suf:half=number_suffix "
    "AddNo_Full:number St_PreMod:empty=pre_modifier St_PreDir:dir=pre_directional St_PreTyp:empty=pre_type "
    "St_PreSep:empty=pre_type_separator St_Name:name=street_name St_PosTyp:type=post_type "
    "St_PosDir:dir=post_directional "
    "St_PosMod:empty=post_modifier StNam_Full:whole=full_street_name Building:empty=building Floor:empty=floor "
    "Unit:unit=unit Room:empty=room Seat:empty=seat Addtl_Loc:empty=additional_location SubAddress:unit "
    "LandmkName:empty=landmark County:city=county Inc_Muni:city=municipality Post_City:city=postal_community "
    "Uninc_Comm:empty=unincorporated_community Nbrhd_Comm:empty=neighborhood State:state=state "
    "Zip_Code:zip=postal_code "
    "Plus_4:empty=postal_code_extension UUID:guid=id Longitude:lon=longitude Latitude:lat=latitude Placement:class "
    "DateUpdate:date=date_updated Effective:date=effective Expire:empty=expires",
    "Los Angeles CAMS": "AIN:key NumPrefix:empty=number_prefix Number:number=number NumSuffix:half=number_suffix "
    "PreDir:dir=pre_directional PreType:empty=pre_type StreetName:name=street_name PostType:type=post_type "
    "PostDir:dir=post_directional UnitType:unit_type=unit_type UnitName:unit=unit_number ZipCode:zip=postal_code "
    "LegalComm:city=municipality PostComm1:city=postal_community FullAddress:address=full_address",
    "King County": "SITEID:key=id PIN:shared_key ADDR_HN:number=number ADDR_PD:dir=pre_directional ADDR_PT:empty "
    "ADDR_SN:name=street_name ADDR_ST:type=post_type ADDR_SD:dir=post_directional ADDR_FULL:address=full_address "
    "ZIP5:zip=postal_code CTYNAME:city=municipality POSTALCTYNAME:city=postal_community POINT_X:key",
    "MassGIS": "MASTER_ADDRESS_ID:key=id CENTROID_ID:shared_key FULL_NUMBER_STANDARDIZED:number "
    "ADDRESS_NUMBER:number=number ADDRESS_NUMBER_SUFFIX:half=number_suffix STREET_NAME:whole=full_street_name "
    "STREET_NAME_ID:shared_key UNIT:unit=unit GEOGRAPHIC_TOWN:city=municipality POSTCODE:zip=postal_code",
    "Utah": "AddSystem:city UTAddPtID:key=id FullAdd:address=full_address AddNum:number=number "
    "AddNumSuffix:half=number_suffix "
    "PrefixDir:dir=pre_directional StreetName:name=street_name StreetType:type=post_type "
    "SuffixDir:dir=post_directional "
    "City:city=municipality ZipCode:zip=postal_code CountyID:code ParcelID:key Structure:flag",
    "Kansas": "NGADDID:key=id HNO:number=number HNS:half=number_suffix PRD:dir=pre_directional RD:name=street_name "
    "STS:type=post_type MUNI:city=municipality MSAGCO:city=msag_community BLD:unit=building FLR:code=floor "
    "LABEL:address=full_address LONG:lon=longitude LAT:lat=latitude",
    "New York": "ADDRESS_ID:key=id BIN:key H_NO:hyphenated=number HNO_SUFFIX:half=number_suffix "
    "ZIPCODE:zip=postal_code "
    "ST_NAME:name=street_name POST_TYPE:type=post_type PHYSICALID:shared_key",
    "an assessor": "HOUSENUM:number=number STNAME:name=street_name STTYPE:type=post_type OWNER_NAME:person "
    "OWNER_ADDRESS:address MAIL_ZIP:zip MAIL_CITY:city SITUS_CITY:city=municipality SITUS_ZIP:zip=postal_code",
}


def fields_of(schema):
    columns, expected = {}, {}
    for field in schema.split():
        described, _, meaning = field.partition("=")
        name, values = described.split(":")
        columns[name] = VALUES[values]
        if meaning:
            expected[meaning] = name
    return columns, expected


@pytest.mark.parametrize("order", [list, reversed])
@pytest.mark.parametrize(
    ("role", "geometry", "schema"),
    [pytest.param(Role.ROADS, "line", schema, id=f"roads of {name}") for name, schema in ROADS.items()]
    + [pytest.param(Role.ADDRESSES, "point", schema, id=f"points of {name}") for name, schema in ADDRESSES.items()],
)
def test_schema_is_recognized_by_its_fields_alone_in_any_order(role, geometry, schema, order):
    columns, expected = fields_of(schema)
    found = recognize([Offered(table("output", geometry, **dict(order(columns.items()))))], "local")
    assert found.bindings[0].spec.role is role
    assert meanings(found.bindings[0]) == expected


def test_an_urbanization_is_a_neighborhood():
    points = table("addresses", "point", ADD_NUM=[51, 51], FULLNAME=["Calle 1"] * 2, URB=["Villa Sol", "Los Robles"])
    assert recognize([Offered(points)]).bindings[0].spec.field(Meaning.NEIGHBORHOOD).name == "URB"
