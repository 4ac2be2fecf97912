"""Street names and zones as agencies write them."""

import numpy as np
import pytest

from ng911_qa.addressing.identity import descriptions
from ng911_qa.addressing.names.address_parser import parse_address
from ng911_qa.addressing.names.plain_spelling import plain_key
from ng911_qa.addressing.names.street_parser import parse_street, street_key
from ng911_qa.addressing.points import geocoded_points
from ng911_qa.addressing.telephone.ali import ali_summary
from ng911_qa.addressing.telephone.msag_building import build_msag
from ng911_qa.model.vocabulary import Role
from support.conversions import Converted
from support.sketch import county, feature, findings, point, road, subjects
from support.telephone import ali

SPELLINGS = {
    "05TH AVE": "5th Ave",
    "59 St": "59th St",
    "Twenty-First St": "21st St",
    "W 111 PL": "W 111th Pl",
    "29½ RD": "29 1/2 Rd",
    "CR 007": "County Road 7",
    "PR 140": "Private Road 140",
    "CR 250N": "County Road 250 N",
    "FM 1871": "FM 1871 Rd",
    "PENA BLVD": "Peña Blvd",
    "KAULU ST": "Kaʻulu St",
    "MC QUILL RD": "McQuill Rd",
}


def local(*features):
    return county(*features, profile="local")


def roads():
    return [road(name, (0, 900 * at), (99, 900 * at), left=(1, 99)) for at, name in enumerate(SPELLINGS.values())]


def test_another_spelling_gets_the_right_suggestion():
    points = [point(51, None, (50, 900 * at + 9), street_name=name) for at, name in enumerate(SPELLINGS)]
    found = findings(local(*roads(), *points), "address.street-unknown")
    assert len(found) == len(SPELLINGS)
    assert all(one.fix and "may be missing" not in one.message for one in found)


def test_telephone_records_match_in_any_of_them():
    data = local(*roads(), *(ali(51, name) for name in SPELLINGS), ali(51, "58 ST"))
    assert ali_summary(data)["roads"]["esn"] == {"records": 13, "matched": 12, "tied": 0, "unmatched": 1}


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("5th St", "50th St"),
        ("5th St", "5th Ave"),
        ("29 Rd", "29 ½ Rd"),
        ("CR 7", "CR 70"),
        ("Oak Wood Ln", "Oakwood Ln"),
    ],
)
def test_other_streets_stay_apart(one, other):
    assert plain_key(street_key(one)) != plain_key(street_key(other))


def test_a_joined_name_is_compared_as_addresses_are():
    pairs = {"NINTH AVE": "9th Ave", "TWENTY FIRST ST": "21 St", "PEÑA BLVD": "Pena Blvd", "TENTH AVE": "11th Ave"}
    data = local(*(road(name, full_street_name=joined) for name, joined in pairs.items()))
    assert subjects(data, "attribute.full-name") == ["roads-4"]


def test_a_suffix_that_has_no_field_stays_in_the_full_address():
    lines = ("103A Elm St", "103 1/2 Elm St", "103 Elm St", "105A Elm St")
    assert subjects(local(*(point(103, "Elm St", full_address=line) for line in lines)), "attribute.full-name") == [
        "addresses-4"
    ]


@pytest.mark.parametrize("name", ["Null", "NULL", "None"])
def test_null_before_a_type_is_a_street(name):
    data = local(road(f"{name} Rd", left=(1, 99)), point(51, f"{name} Rd"))
    assert geocoded_points(data).count.tolist() == [1]
    assert findings(data, "attribute.placeholder,range.incomplete") == []
    converted = Converted(data, "nena-2")
    assert converted.values("roads", "St_Name", "St_PosTyp") == [(name, "Road")]
    assert name not in {value for _, value in converted.losses("changed")}


@pytest.mark.parametrize("values", [{"street_name": "NULL"}, {"street_name": "<Null>", "post_type": "Rd"}])
def test_a_placeholder_is_still_no_street(values):
    assert subjects(local(road(None, **values), road("Elm St")), "attribute.placeholder") == ["roads-1"]


def test_what_findings_know_a_feature_by_stays_as_it_was():
    named_null = local(point(51, "Null Rd", (0, 0)))[Role.ADDRESSES]
    with_unit = local(feature("addresses", "POINT (0 0)", full_address="4 Elm Ct 104"))[Role.ADDRESSES]
    streets = [descriptions(layer, np.array([0]))[0].split("|")[2] for layer in (named_null, with_unit)]
    assert streets == ["", street_key("Elm Ct 104")]


def two_main_streets(one, other, profile="local"):
    features = [(road("Main St", left=(1, 99), **zone), point(51, "Main St", **zone)) for zone in (one, other)]
    return county(*features[0], *features[1], profile=profile)


@pytest.mark.parametrize("town", ["Unincorporated", "UNINC", "Unincorporated Pell County"])
def test_outside_towns_the_postal_code_tells_streets_apart(town):
    zones = [{"municipality": town, "postal_code": code} for code in ("67456", "67460")]
    assert findings(two_main_streets(*zones), "range.overlap,address.duplicate,address.ambiguous") == []
    assert len(findings(two_main_streets(*zones, "nena-2"), "range.overlap")) == 1


def test_distant_namesakes_of_one_neighborhood_still_overlap():
    streets = (road("Main St", (x, 0), (x + 99, 0), left=(1, 99), neighborhood="Los Pinos") for x in (0, 20_000))
    assert len(findings(local(*streets), "range.overlap")) == 1


def test_so_does_a_neighborhood():
    zones = [{"municipality": "Pellón", "neighborhood": name} for name in ("Villa Luna", "Los Pinos")]
    assert geocoded_points(two_main_streets(*zones)).count.tolist() == [1, 1]
    assert findings(two_main_streets(*zones), "range.overlap,address.duplicate") == []


@pytest.mark.parametrize(
    ("towns", "codes", "overlaps"),
    [
        (("Pell", "Pell"), ("67456", "67460"), 1),
        (("Uninc", "Uninc"), ("67456", None), 1),
        (("Uninc", "Pell"), (1, 1), 0),
    ],
)
def test_a_town_still_decides(towns, codes, overlaps):
    zones = [{"municipality": town, "postal_code": code} for town, code in zip(towns, codes)]
    assert len(findings(two_main_streets(*zones), "range.overlap")) == overlaps


@pytest.mark.parametrize(
    ("text", "name", "street_type"),
    [
        ("La Avenida", "La Avenida", ""),
        ("The Oaks", "The Oaks", ""),
        ("N El Paseo", "El Paseo", ""),
        ("The Loop W", "The Loop", ""),
        ("The Oaks Dr", "The Oaks", "Dr"),
        ("La St", "La", "St"),
    ],
)
def test_an_article_is_no_name(text, name, street_type):
    assert parse_street(text)[4:6] == (name, street_type)


@pytest.mark.parametrize(
    ("text", "street", "unit_type", "unit"),
    [
        ("100 Quill St Units 1-4", "Quill St", "Unit", "1-4"),
        ("100 Quill St Stes 1 & 2", "Quill St", "Suite", "1 & 2"),
        ("1104 Quill Glen Ct 104", "Quill Glen Ct", "", "104"),
        ("112 Quill Lake Dr NW 1E", "Quill Lake Dr NW", "", "1E"),
        ("112 Quill Ave B", "Quill Ave", "", "B"),
        *(
            (f"12 {name}", name, "", "")
            for name in ("Avenue 12", "Fire Lane 3", "Lee Road 240", "Old Lots Rd", "Elm St N")
        ),
    ],
)
def test_a_unit_is_no_part_of_the_street(text, street, unit_type, unit):
    address = parse_address(text)
    assert (address.street.full, address.unit_type, address.unit) == (street, unit_type, unit)


def test_an_msag_names_routes_as_telephone_companies_do():
    names = ("US Hwy 70", "FM 1871", "County Road 12")
    spelled_out = local(*(road(name, left=(1, 99)) for name in names))
    assert build_msag(spelled_out, Role.ROADS).columns["street_name"].tolist() == [
        "COUNTY ROAD 12",
        "FM 1871",
        "US HWY 70",
    ]
    short = local(*(road(None, left=(1, 99), full_street_name=name) for name in ("CR 12", "I-35")))
    assert build_msag(short, Role.ROADS).columns["street_name"].tolist() == ["CR 12", "I 35"]


def test_an_endless_name_is_not_taken_apart():
    name = "N Elm St " * 200
    assert parse_street(name).name == parse_address(name).street.name == name
    assert street_key(name) == street_key(name.upper()) != street_key(name + "N")
    assert len(street_key(name)) < 50
