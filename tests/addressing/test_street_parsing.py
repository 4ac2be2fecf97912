import json

import pytest
import yaml

from ng911_qa.addressing.names import lexicon
from ng911_qa.addressing.names.street_names import StreetName
from ng911_qa.addressing.names.street_parser import parse_street, street_core, street_key
from support.paths import shared_data

# Pre modifier|pre directional|pre type|separator|name|post type|post directional|post modifier
NAMES = """
Old|North|||Church|Street||
||Avenue|of the|Americas|||
||Boulevard|of the|Allies|||
||Circle|in the|Woods|||
||Avenue|at|Port Imperial|||
||Rue|du|Petit-Champlain|||
||Chemin|de la|Canardière|||
||Rue||Principale|||
||Avenue||Lionel-Groulx|||
||Boulevard||Jean-Talon||Ouest|
||||JEAN TALON|BD|O|
||||48e|Rue|Ouest|
||||48|RU|O|
||||CHURCH|ST|E|
||County Road||12|||
||County Road||N|||
||COUNTY RD||3|LN||
||US Hwy||12||E|
||State Route||23|||
||Highway||101|||
||Bypass Highway||22|||
Alternate||Route||8|||
||Avenue||A|||
||Ave||N|||
||||A|Street||
||||E|St||
||||E|St|NW|
|W|||South|St||
||||North|Ave||
||||St Johns|Ave|N|
|S|||300||W|
||||Broadway|||
|N|||Broadway|||
||||Park|Ave||Ext
||||Main|Street|North|Extension
||||Fire|Road||Number 5
||||Pharr|Court|South|Northwest
Southwest|North|||Globe|Avenue||
|South|||Congress|Avenue||
||||Veterans Memorial|Highway||
||||Old Mill|Rd||
||||Smith River|Rd||
||||Forest|Rd|South|
||||Point of Rocks|Rd||
||||Camino Verde|Dr||
||Calle||Vista|||
||||45th|Street Court|E|
|N.W.|||5th|St.||
"""


@pytest.mark.parametrize("parts", NAMES.split("\n")[1:-1])
def test_name_is_split_into_its_parts(parts):
    street = StreetName(*parts.split("|"))
    assert parse_street(street.full) == street


@pytest.mark.parametrize(
    "spellings",
    [
        "North Main Street; n.  main st.; N.Main Str",
        "County Road 3 Lane; COUNTY RD 3 LN; CR 3 LN; CO RD 3 LN; CR-3 Ln; County Road #3 Lane",
        "Saint Johns Avenue; ST JOHNS AVE; St.Johns Av",
        "Mount Auburn Street; MT AUBURN ST",
        "Interstate 90; I-90; I 90; I90",
        "United States Highway 12; US HWY 12; U.S. 12; US-12; U. S. Highway 12",
        "Farm to Market 1960; FM 1960; Farm to Market Road 1960",
        "Birch Creek Road; BIRCH CRK RD",
        "Northwest 5th Street; N.W. 5th St; N. W. 5th St; North West 5th St",
        "Main Street Northwest; Main St N W; Main St, NW",
        "J.F.K. St; JFK St; J F K St",
        "O'Brien Hwy; O\u2019Brien Highway",
        "Cañon Rd; Can\u0303on Rd",
        "West Loop; W LOOP",
    ],
)
def test_spellings_of_one_street_share_a_key(spellings):
    assert len({street_key(text) for text in spellings.split(";")}) == 1


def test_different_streets_have_different_keys():
    names = [
        "E St",
        "East St",
        "N St",
        "North St",
        "Avenue N",
        "Avenue North",
        "Main St",
        "Main Ave",
        "N Main St",
        "Main St N",
        "Main",
        "Main St Ext",
        "1st St",
        "First St",
        "O'Brien St",
        "OBrien St",
        "Centre St",
        "Center St",
        "Rosa Parks Blvd",
        "Rosa Park Blvd",
        "Pikes Peak Ave",
        "Pike Peak Ave",
        "County Road 12",
        "State Route 12",
        "County Road 12.5",
        "County Road 125",
        "S East Rd",
        "SE Rd",
    ]
    assert len(set(map(street_key, names))) == len(names)


def test_blank_has_an_empty_key():
    assert street_key(" \t. ") == ""


def test_core_shows_which_part_differs():
    assert street_core("north Main Street") == StreetName(pre_directional="N", name="MAIN", post_type="ST")
    assert street_core("Main Av") == StreetName(name="MAIN", post_type="AVE")


@pytest.mark.parametrize(
    ("short", "long"),
    [
        ("N St Johns AVE", "North St Johns Avenue"),
        ("E ST NW", "E Street Northwest"),
        ("CO RD 12", "County Road 12"),
        ("SW 48th ST RD", "Southwest 48th Street Road"),
        ("CH Gouin E", "Chemin Gouin Est"),
    ],
)
def test_expanding_and_abbreviating_leave_the_name_alone(short, long):
    assert parse_street(short).expanded().full == long
    assert parse_street(long).abbreviated().full == short


@pytest.mark.parametrize(
    ("text", "legacy"),
    [
        ("North Elmwood Avenue", ("N", "ELMWOOD", "AVE", "")),
        ("Church Street East", ("", "CHURCH", "ST", "E")),
        ("Avenue of the Pines", ("", "AVENUE OF THE PINES", "", "")),
        ("Old North Church Street", ("", "OLD N CHURCH", "ST", "")),
        ("Park Avenue Extension", ("", "PARK AVE EXTENSION", "", "")),
    ],
)
def test_legacy_parts_keep_every_word_in_order(text, legacy):
    assert parse_street(text).legacy() == legacy


def test_lexicon_ignores_case_and_periods():
    assert [lexicon.expand_type(word) for word in ("av.", "Pky", "co. rd.", "I-", "x")] == [
        "Avenue",
        "Parkway",
        "County Road",
        "Interstate",
        None,
    ]
    assert lexicon.abbreviate_type("terr") == "TER"
    assert lexicon.expand_directional("n.w.") == "Northwest"
    assert lexicon.abbreviate_directional("nord-ouest") == "NO"
    assert lexicon.expand_unit_type("apt.") == "Apartment"
    assert lexicon.abbreviate_unit_type("suite") == "STE"
    assert lexicon.abbreviate_directional("") is None


def test_every_type_in_nenas_domain_is_known():
    schema = yaml.safe_load(shared_data("nena-templates/flatfile_schema_v3.yaml").read_text(encoding="utf-8"))
    types = next(domain["values"] for domain in schema["domains"] if domain["domain_name"] == "StreetNameType")
    assert [lexicon.expand_type(full) for full in types] == list(types)


def test_cambridge_names_keep_their_key_in_every_form():
    features = json.loads(shared_data("cambridge/centerlines_2015.geojson").read_text(encoding="utf-8"))["features"]
    for text in {feature["properties"]["Street"] or "" for feature in features}:
        street = parse_street(text)
        forms = (street.expanded().full, street.abbreviated().full, " ".join(street.legacy()))
        assert set(map(street_key, forms)) == {street_key(text)}
