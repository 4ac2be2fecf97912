"""A district's data as Tennessee's text describes it, with the text's own examples."""

import pytest

from support.data_files import DATETIME, TEXT
from support.state_files import KeptCounty, area, line, spot

STREET = "PREDIR PRETYPE NAME TYPE SUFDIR POSTMOD"
CATALOG = "EDITOR GEOMOD GEOSRCE GEODATE:d ATTMOD ATTSRCE ATTDATE:d STATUS:i"
EDITED = {"GEOSRCE": "AERIAL 2015", "GEODATE": "2018-01-15T20:10:30", "ATTDATE": "2018-01-15T20:10:30", "STATUS": 730}
CITY, COUNTY = {"ESN": "001", "CITY": "MURFREESBORO"}, {"ESN": "016", "CITY": "DEKALB COUNTY"}


def sided(left, right):
    return {f"{name}_{side}": value for side, zone in zip("LR", (left, right)) for name, value in zone.items()}


def add_roads(county):
    roads = county.layer(
        "Centerlines",
        f"OIRID SEGID *_F_ADD *_T_ADD ADDR_TYPE {STREET} LABEL VANITY SUBNAME NAMETYPE:i CFCC ESN_* ZIP_* CITY_* "
        f"COUNTY_* STATE_* SPDLIMIT:f ONEWAY LANES:i T_ELEV:i F_ELEV:i TFCOST:f FTCOST:f {CATALOG}",
        ADDR_TYPE="P", CFCC="A41", SPDLIMIT=17.5, ONEWAY="N", TFCOST=2.313292, **EDITED,
    )  # fmt: skip

    def add(number, name, shape, ends, zones=(CITY, CITY), **values):
        places = {"ZIP": "37129", "COUNTY": "WILSON", "STATE": "TN"}
        values = {"SEGID": f"SEG-{number}", **sided(places, places), **sided(*zones), **values}
        values |= dict(zip(("L_F_ADD", "L_T_ADD", "R_F_ADD", "R_T_ADD"), ends)) | dict(zip(("NAME", "TYPE"), name))
        roads.add(number, shape, OIRID=f"WILSON_{number}", **values)

    main, jones = ("MAIN", "ST"), ("JONES", "RD")
    add(1, main, line((0, 0), (200, 0)), (101, 199, 100, 198), SUFDIR="W", LABEL="Main St W", NAMETYPE=1)
    add(
        2,
        ("54",),
        line((0, 0), (200, 0)),
        (201, 299, 200, 298),
        SEGID="SEG-1",
        PRETYPE="HWY",
        NAMETYPE=2,
        SUFDIR="W",
        POSTMOD="EXT",
    )
    add(3, main, line((200, 0), (260, 0)), (), ({}, {}), SUFDIR="W", CFCC="A39")  # 5.7
    add(4, main, line((260, 0), (460, 0)), (401, 499, 400, 498), SUFDIR="W")
    add(5, jones, line((0, 0), (0, 200)), (11, 49, 10, 48))  # 5.6
    add(6, jones, line((0, 200), (0, 240)), (50, 50, 51, 51), (CITY, COUNTY))
    add(7, jones, line((0, 240), (0, 400)), (53, 79, 52, 78))
    add(
        8, ("BROAD", "WAY"), line((460, 0), (685, 0), (685, 300)), (701, 799, 700, 798), (CITY, COUNTY), PREDIR="E"
    )  # 5.1
    add(9, (), line((460, 0), (460, -40)), (0, 0, 0, 0), CFCC="A63")  # 5.8
    add(10, jones, line((0, 0), (0, 200)), (11, 49, 10, 48), STATUS=799)


def add_points(county):
    points = county.layer(
        "Address_Points",
        "OIRID R_SEGID A_SEGID SEG_SIDE GISLINK STRUCTYPE:i STRUCDESC STNUM_H STNUM_L STNUM STNUMSUF BUILDING FLOOR "
        f"UNIT_TYPE UNIT_NUM {STREET} ADDRESS ADDR_ESN LABEL SUBNAME VANITY ZIP ZIP4 ESN CITY COUNTY STATE LON LAT "
        f"X_SP:f Y_SP:f Z_VAL:i GPSDATE:d ADDRAUTH SOURCE:i {CATALOG} DELNOTES",
        GISLINK="001032B E 00700", STRUCTYPE=1, STRUCDESC="RED BRICK", ZIP="37129", COUNTY="WILSON", STATE="TN",
        SOURCE=3, **EDITED,
    )  # fmt: skip

    def add(key, number, road, side, east, north, zone=CITY, **values):
        segment, place = county.layers["Centerlines"].rows[road], spot(east, north)
        street = {name: segment[name] for name in STREET.split() if name in segment}
        address, feet, degrees = " ".join((number, *street.values())), county.placed(place), county.placed(place, 4326)
        values |= {"ADDRESS": address, "ADDR_ESN": f"{address} {zone['ESN']}", "X_SP": feet.x, "Y_SP": feet.y}
        values |= {"LON": f"86° {-degrees.x % 1 * 60:.3f}' W", "LAT": f"35° {degrees.y % 1 * 60:.3f}' N"}
        link = {"A_SEGID": segment["SEGID"], "R_SEGID": segment["SEGID"], "SEG_SIDE": side}
        points.add(key, place, OIRID=f"WILSON_{key}", STNUM=number, LABEL=number, **street | zone | link | values)

    add(1, "123", 1, "L", 50, 20, VANITY="Ellington Human Sciences Building")
    add(2, "123", 1, "L", 55, 25, UNIT_TYPE="APT", UNIT_NUM="A")
    add(3, "151", 1, "L", 100, 20, STNUMSUF="1/2")
    add(4, "275", 2, "L", 150, 20, BUILDING="MORGAN UNIVERSITY CENTER", FLOOR="LBBY")
    add(5, "456", 4, "R", 370, -20, BUILDING="TERMINAL 3")
    add(6, "456", 4, "R", 372, -30, BUILDING="B", FLOOR="2", UNIT_TYPE="STE", UNIT_NUM="205")
    add(7, "458B", 4, "R", 390, -20)
    add(8, "49", 5, "L", -20, 190)
    add(9, "51", 6, "R", 30, 220, COUNTY)
    add(10, "789-C", 8, "L", 660, 250)
    add(11, "790", 8, "R", 730, 250, COUNTY)


def add_boundaries(county):
    zones = county.layer("ESN", "OIRID ESN WESN VESN SRTE PSAPID GEODATE:d LE FD EMS", PSAPID="8533")
    out_of_town = area(700, -500, 1000, 500).union(area(15, 200, 60, 240))
    whole = area(-500, -500, 1000, 500)
    zones.add(1, whole - out_of_town, OIRID="WILSON_1", ESN="001")
    for number, part in enumerate(out_of_town.geoms, 2):
        zones.add(number, part, OIRID=f"WILSON_{number}", ESN="016")
    for name, indicator, service in (("LAW", "Pol", "police"), ("FIRE", "Fire", "fire"), ("EMS", "Ems", "ems")):
        county.layer(
            f"ESB_{name}",
            "DiscrpAgID DateUpdate:d Effective:d Expire:d NGUID Country State Agency_ID ServiceURI ServiceURN "
            "ServiceNum AVcard_URI DsplayName",
            DiscrpAgID="example.net", DateUpdate="2021-07-06", Effective="2021-07-06", Expire="9999-12-31",
            Country="US", State="TN", Agency_ID="example.org", ServiceURI=f"sip:{service}@example.org",
            ServiceURN=f"urn:emergency:responder.{service}", ServiceNum="911", DsplayName=f"Town {service}",
        ).add(1, whole, NGUID=f"urn:emergency:uid:gis:{indicator}:town:example.org")  # fmt: skip


@pytest.fixture
def county():
    kept = KeptCounty((-86.4, 35.85), 2274)
    for add in (add_roads, add_points, add_boundaries):
        add(kept)
    return kept


def as_exported_from_postgis(columns):
    exported = {"gid": (TEXT, ["7"]), "st_length(shape)": (TEXT, ["373433.3"]), "last_user": (TEXT, ["gis "])}
    for name, (kind, values) in columns.items():
        exported[name.lower()] = kind, values
        if kind == DATETIME:
            exported[name.lower()] = TEXT, [day and f"{day[:10].replace('-', '/')} 10:55:15.295" for day in values]
    return exported


def test_the_district_is_recognized_and_passes(county, tmp_path):
    result = county.validated(tmp_path)
    assert (result.summary["profile"], result.faults) == ("tennessee", []), result.messages
    assert result.summary["layers"]["roads"]["out_of_scope"] == 1


def test_so_does_its_export_from_postgis(county, tmp_path):
    for name in list(county.layers):
        county.rename(name, name.lower())
    result = county.validated(tmp_path, as_exported_from_postgis)
    assert (result.summary["profile"], result.faults) == ("tennessee", []), result.messages


def test_each_of_tennessees_own_faults_is_found_once(county, tmp_path):
    points = "Address_Points"
    county.change(points, 1, STATUS=799)
    county.change(points, 3, STNUMSUF="REAR")
    county.change(points, 4, OIRID="Wilson_4")
    county.change(points, 6, BUILDING="BLDG B")
    county.change(points, 7, SEG_SIDE="L")
    county.change(points, 8, CITY="MURFREESBORO\r")
    county.change(points, 10, STRUCTYPE=1100)
    county.change("Centerlines", 9, NAME="CONNECTOR", L_F_ADD=1, L_T_ADD=9)
    county.change("ESB_FIRE", 1, shape=area(-500, -500, 900, 500))
    county.change("ESB_EMS", 1, shape=area(-600, -500, 1000, 500))
    county.rename("ESB_LAW", "Law_Boundaries")
    result = county.validated(tmp_path)
    assert result.faults == [
        "address.link warning WILSON_7",
        "address.no-primary error WILSON_2",
        "attribute.domain error WILSON_10",
        "attribute.unit-word warning WILSON_3",
        "attribute.unit-word warning WILSON_6",
        "attribute.whitespace warning WILSON_8",
        "boundary.outline warning ESB_FIRE",
        "boundary.outline warning urn:emergency:uid:gis:Ems:town:example.org",
        "id.format error Wilson_4",
        "range.on-ramp warning WILSON_9",
        "schema.layer-name error Law_Boundaries",
    ], result.messages
