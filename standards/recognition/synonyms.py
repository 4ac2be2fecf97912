"""What agencies call their fields. A name only proposes a meaning: the values decide.

`SPELLINGS` lists the ways to write a word, and a word that is not there has one spelling. The other lists are of
phrases in those words. A field has a phrase for its name if it has its words, in any order, case or punctuation:
`StPreDir` and `DIR_PREFIX` are both "prefix direction".
"""

from __future__ import annotations

from typing import NamedTuple

from ...model.vocabulary import Meaning, Role


class Names(NamedTuple):
    sure: str  # phrases, separated by commas
    likely: str = ""  # phrases that are as often used for something else
    optional: str = ""  # words that may be added to any of the phrases


SPELLINGS = {
    "abbreviation": "ab abb abbr abbrev abv abrv",
    "address": "ad add addr addre addres adr adrs",
    "after": "aft",
    "agency": "dept department district dist provider company station",
    "apartment": "apt suite unit",
    "base": "body",
    "beat": "district dist zone sector precinct service response",
    "before": "bef",
    "building": "bldg bld",
    "centerline": "centreline centerln centreln cl rcl",
    "city": "cty csd ctu mun muni munic municipal municipality town twn incmuni incmunicipality inccity jurisdiction"
    " juris boro borough placename placenam",
    "class": "classif classifica classification",
    "code": "co cod cd ce",
    "community": "com comm commun communit",
    "county": "cnty parish",
    "date": "d da dat dt on at time",
    "direction": "dir dire direc direct directi directio directional dr",
    "edited": "edit edite upd updat update updated mod modif modifie modified change changed revised rev",
    "esn": "esz",
    "extension": "ex ext",
    "feature": "fe fea feat",
    "floor": "flr",
    "fraction": "frac fract",
    "from": "frm fro fr f start begin beg first hnumf ref deb debut add1 addr1",
    "full": "ful complete comp whole concat conc",
    "functional": "func funct function f carto",
    "high": "hi max h",
    "house": "hse hs h civic civique",
    "label": "lab lbl",
    "landmark": "landmk",
    "last": "lst l",
    "latitude": "lat",
    "law": "lawenforcement police",
    "left": "lft lef lt lf le l gauche gch",
    "legacy": "lst lgcy leg msag",
    "level": "lev lvl elev elevation zlev zlevel zlvl z grade",
    "limit": "lim limi lmt",
    "longitude": "lon long lng",
    "low": "lo min l",
    "modifier": "mod modif",
    "name": "nam nm nme",
    "number": "num numb numbe no nbr nmbr nr nb",
    "oneway": "1way",
    "parity": "par parit oddeven oe",
    "permanent": "perm",
    "point": "pt",
    "postal": "zip post zcta",
    "prefix": "pre pref prefi pr pfx prfx",
    "primary": "prim p",
    "property": "prop",
    "quadrant": "quad",
    "range": "rng block blk",
    "responder": "psap law police fire ems fd pd engine battalion",
    "right": "righ rght rgt rig rt ri r droite drt",
    "road": "rd rue street stree st str stn",
    "segment": "seg",
    "separator": "sep",
    "speed": "spd",
    "status": "statu stat",
    "street": "st str",
    "streetaddress": "streetaddr streetadd streetadr straddress straddr stradd stradr staddress staddr stadd stadr",
    "structure": "struct struc",
    "suffix": "suf suff suffi sfx sufx pos post pst",
    "to": "t end last hnuml nref fin add2 addr2",
    "traffic": "traf travel",
    "type": "ty typ tp",
    "unincorporated": "uninc",
    "unique": "uniq unq u",
}

_OF_A_STREET = "road name address primary"

STREET = {
    Meaning.STREET_NAME: Names(
        "road name, road name base, base name, feature name, primary name, primary road name, rd, sn",
        "road, name, address name, address road, road base",
    ),
    Meaning.FULL_STREET_NAME: Names(
        "full name, full road, full road name, full primary road name",
        "road, name, road name, address road, label, label name, road label, road name label, road name c, linear name,"
        " linear name full, primary road name",
    ),
    Meaning.PRE_MODIFIER: Names("prefix modifier, prm", "", _OF_A_STREET),
    Meaning.PRE_DIRECTIONAL: Names(
        "prefix direction, prd, fedirp",
        "prefix, prefix d, direction, pd, t direction, house direction, house direction code",
        _OF_A_STREET,
    ),
    Meaning.PRE_TYPE: Names("prefix type, type before, stp", "prefix, pt", _OF_A_STREET),
    Meaning.PRE_TYPE_SEPARATOR: Names("prefix separator, prefix type separator", "", _OF_A_STREET),
    Meaning.POST_TYPE: Names(
        "suffix type, type after, sts, feature type",
        "type, suffix, full suffix, suffix abbreviation, addrst, f type, s type, streetful",
        _OF_A_STREET,
    ),
    Meaning.POST_DIRECTIONAL: Names(
        "suffix direction, pod, fedirs", "suffix, suffix d, quadrant, sd, s direction", _OF_A_STREET
    ),
    Meaning.POST_MODIFIER: Names("suffix modifier, pom", "", _OF_A_STREET),
    Meaning.LEGACY_PRE_DIRECTIONAL: Names("legacy prefix direction", "", "street"),
    Meaning.LEGACY_STREET_NAME: Names("legacy name", "", "street"),
    Meaning.LEGACY_TYPE: Names("legacy type", "", "street suffix"),
    Meaning.LEGACY_POST_DIRECTIONAL: Names("legacy suffix direction", "", "street"),
}
ZONES = {
    Meaning.ESN: Names("esn, esn number, emergency service number, emergency service zone"),
    Meaning.MSAG_COMMUNITY: Names("msag community, msagco, msag community name, msag city, msag city name", "msag"),
    Meaning.STATE: Names("state, state abbreviation, a1, province", "region"),
    Meaning.COUNTY: Names("county, county name, coname, a2"),
    Meaning.MUNICIPALITY: Names(
        "city, city name, a3", "community, legal community, community name, city code, geo name"
    ),
    Meaning.UNINCORPORATED_COMMUNITY: Names("unincorporated", "", "community"),
    Meaning.NEIGHBORHOOD: Names("urb, urbanization, urbanizacion", "", "name"),
    Meaning.POSTAL_CODE: Names("postal, postal 10, postal 20", "address zip", "code 5"),
    Meaning.POSTAL_CODE_EXTENSION: Names("plus4, postal plus4, postal 4, postal extension", "", "code"),
    Meaning.POSTAL_COMMUNITY: Names(
        "postal community, postco, postal city, postal place, postal name, usps community, usps city, usps place,"
        " usps name, po community, po city, po name",
        "",
        "name 1",
    ),
}
RECORD = {Meaning.DATE_UPDATED: Names("edited date, last edited date, last edited, update, updated")}
STATUS = {
    Meaning.STATUS: Names(
        "",
        "status, lifecycle, lifecycle status, stage, active, is active, inactive, retired, is retired",
        "address point road segment site feature record current",
    )
}
ROADS = {
    Meaning.PARITY: Names("parity", "", "address range flag"),
    Meaning.NUMBER_PREFIX: Names("address number prefix"),
    Meaning.SEGMENT_ID: Names("tlid"),
    Meaning.ROAD_CLASS: Names(
        "class, road class, functional class, mtfcc, road mtfcc, cfcc, fcc, carto code, rw type",
        "type, road type, segment type, highway",
    ),
    Meaning.ONE_WAY: Names(
        "oneway, oneway direction, oneway code",
        "flow, flow direction, traffic flow, traffic direction, direction of traffic, directionality, direction",
    ),
    Meaning.SPEED_LIMIT: Names("speed", "", "posted limit"),
    Meaning.FROM_LEVEL: Names("from level", "", "code"),
    Meaning.TO_LEVEL: Names("to level", "", "code"),
}
ADDRESSES = {
    Meaning.NUMBER: Names(
        "address number, house number, street number, address house number, address street number, hn, address hn,"
        " hno, hsn, san, anumber",
        "number, house, address, house address, full number, full address number, full house number",
    ),
    Meaning.NUMBER_PREFIX: Names("number prefix, hnp", "", "address a house street"),
    Meaning.NUMBER_SUFFIX: Names(
        "number suffix, a number suffix, street number suffix, hns, fraction, fraction number",
        "address suffix, house suffix, address n suffix, alpha, letter, half, number extension",
        "address house",
    ),
    Meaning.FULL_ADDRESS: Names(
        "full address, site address, situs address, streetaddress, property address",
        "address, address 1, address line, address line 1, address label, label, location, situs",
    ),
    Meaning.BUILDING: Names("building", "", "number"),
    Meaning.FLOOR: Names("floor", "", "number"),
    Meaning.UNIT: Names(
        "apartment, apartment number, apartment id, apartment name, apartment range",
        "subaddress, sub id, sub id 1",
        "address",
    ),
    Meaning.UNIT_TYPE: Names("unit type", "sub type, sub type 1", "address"),
    Meaning.ROOM: Names("room", "", "number"),
    Meaning.LANDMARK: Names("landmark", "", "name"),
    Meaning.LONGITUDE: Names("longitude"),
    Meaning.LATITUDE: Names("latitude"),
    Meaning.X: Names("", "x, x coord, x coordinate, easting", "point"),
    Meaning.Y: Names("", "y, y coord, y coordinate, northing", "point"),
}

# Only where nothing else holds the house number.
POSSIBLE_HOUSE_NUMBER = Names(
    "building number, structure number, site number, situs number, property number, 911 number, e911 number,"
    " fire number, address 1, address 2, address 3"
)

# A range field's name is a side, an end and perhaps some of these.
RANGE_WORDS = "address number a hn house range theo p"
KINDS_OF_RANGE = "potential actual theoretic theoretical"  # second to a set whose name has none of them

# These only say whose address it is, so they change nothing.
NEUTRAL_WORDS = "addr address site situs prop property physical geo geographic gis e ng"
# A name with one of these is about another street, place or time.
OTHER_THING_WORDS = """
alias alt alternate als a1 a2 an mail mailing cross xstreet from to f t between intersecting near nearest prev previous
former billing parcel zoning school voting fire police law ems x y measure mile milepost node unit apt count total
"""
# On an address point, these may only say where the address came from: PARCEL_STREET, FIRE_NO.
SOURCE_WORDS = "parcel fire police law ems f t total"
# Values alone give no meaning to a field with one of these in its name either.
NOT_AN_ADDRESS_WORDS = "old orig original side facing aspect flow traffic travel year yr zip postal esn lot sqft acres"

NOT_A_SUBADDRESS_WORDS = "id dup dupe duplicate count flag status type use class code seq error qa qc rank version"

# A join or an export puts the names of a database's user and table before a field's.
TABLES_OF_ROADS = "roads streets centerlines"
TABLES_OF_POINTS = "addresspoints points sites"
DATABASE_USERS = "gisowner dataowner dbowner sdeowner"

ID_OF_ROLE = {
    Role.ROADS: Names(
        "segment id, centerline id, road segment id, road centerline id, ng segment id, ng centerline id,"
        " physical id, trans id, link id",
        optional="unique",
    ),
    Role.ADDRESSES: Names(
        "address id, address key, address point id, address point key, site address id, site address point id,"
        " master address id, ssap id, point id, ap id, site id"
    ),
}
PLAIN_ID = Names("id, unique id, feature id, gis id, local id, permanent id")
GLOBAL_ID = "globalid guid uuid"
MAYBE_SHARED_ID = "roadid rdid geoid"  # as often a whole street's
# An ID with one of these in its name is another thing's, or the software's.
FOREIGN_ID_WORDS = """
object objectid oid fid ogc orig join target parent parcel tax building bldg osm linear name stname street route node
source old legacy asset centroid
"""

AREA_NAME = (
    "name, display name, dsplay name, agency name, zone name, area name, label, name 10, name 20, name lsad,"
    " name lsad 10, name lsad 20"
)
RESPONDER_NAME = Names("", "responder, agency, beat", "responder agency beat name number id code")

OF_AN_ESZ = {
    Meaning.MSAG_COMMUNITY: Names(ZONES[Meaning.MSAG_COMMUNITY].sure),
    Meaning.PSAP_NAME: Names("psap", "", "agency name"),
    Meaning.LAW_NAME: Names("law", "le, pd", "agency name"),
    Meaning.FIRE_NAME: Names("fire", "fd", "agency name"),
    Meaning.EMS_NAME: Names("ems, medical, ambulance", "med", "agency name"),
}
