"""The examples in the states' texts, run under their profiles."""

import re

import numpy as np
import pytest

from ng911_qa.model.scope import is_submitted
from ng911_qa.model.vocabulary import Meaning, Role, Severity
from ng911_qa.rules.attributes.legal_values import legal_spelling
from ng911_qa.standards.profiles import load_profile
from support.sketch import box, county, findings, point, road, subjects

NOW = np.datetime64("2030-01-01", "ms")


@pytest.mark.parametrize(
    ("standard", "role", "identifier", "legal"),
    [
        ("tennessee", "roads", "ANDERSON_123", True),
        ("tennessee", "esz", "Wilson_45678", False),
        ("tennessee", "addresses", "45678", False),
        ("tennessee", "law", "urn:emergency:uid:gis:Pol:3184974-8:example.ca.us", True),
        ("tennessee", "fire", "urn:emergency:uid:gis:Pol:3458:example.org", False),
        ("idaho", "addresses", "urn:emergency:uid:gis:SSAP:1:example.org", True),
        ("arizona", "roads", "RCL123456@Yuma911.az.gov", True),
        ("arizona", "roads", "RCL123456", False),
    ],
)
def test_id_patterns(standard, role, identifier, legal):
    assert bool(re.fullmatch(load_profile(standard).layers[Role(role)].id_pattern, identifier)) == legal


@pytest.mark.parametrize(("out", "kept"), [(799, 734), ("799", None)])
def test_tennessees_retired_features_are_out_of_scope(out, kept):
    roads = county(road("Elm St", STATUS=out), road("Oak St", STATUS=kept), profile="tennessee")[Role.ROADS]
    assert (len(roads), roads.out_of_scope) == (1, 1)


def test_wyomings_local_features_are_out_of_scope():
    flags = ("N", "n", "Y", None)
    roads = county(*(road("Elm St", SUBMIT=flag) for flag in flags), profile="wyoming")[Role.ROADS]
    assert (len(roads), roads.out_of_scope) == (2, 2)


@pytest.mark.parametrize(
    ("expires", "effective", "overlaps"),
    [
        ("2030-07-01", "2030-07-01", 0),
        ("2029-07-01", "2029-07-01", 0),
        ("2030-07-02", "2030-07-01", 1),
        (None, "2030-07-01", 1),
    ],
)
def test_a_successor_does_not_overlap_the_feature_that_it_replaces(expires, effective, overlaps):
    old, new = box("esz", 0, 0, 100, 100, expires=expires), box("esz", 0, 0, 120, 100, effective=effective)
    assert len(findings(county(old, new, profile="wyoming", now=NOW), "boundary.overlap")) == overlaps


def test_a_successor_is_submitted_before_it_takes_effect():
    old, new = box("esz", 0, 0, 9, 9, expires="2030-07-01"), box("esz", 0, 0, 9, 9, effective="2030-07-01")
    zones = county(old, new, profile="wyoming", now=NOW)[Role.ESZ]
    assert (len(zones), is_submitted(zones.binding, NOW).tolist()) == (1, [True, True])


def test_a_feature_does_not_succeed_itself():
    zone = box("esz", 0, 0, 9, 9, effective="2030-07-01", expires="2030-07-01")
    assert len(county(zone, profile="wyoming", now=NOW)[Role.ESZ]) == 1


def test_wyomings_three_overlaps():
    sides = [
        ("E 1st St", 100, 198, "E"),
        ("E 1st St", 150, 172, "E"),
        ("Rain Rd", 500, 598, "E"),
        ("Rain Rd", 501, 599, "B"),
        ("Rain Rd", 100, 150, "E"),
        ("Rain Rd", 150, 198, "E"),
    ]
    roads = [road(name, left=(low, high), parity_left=flag, community="ANYTOWN") for name, low, high, flag in sides]
    assert [one.severity for one in findings(county(*roads, profile="wyoming"), "range.overlap")] == [
        Severity.ERROR
    ] * 3


@pytest.mark.parametrize(
    ("name", "needs_alias"),
    [
        *(
            (name, True)
            for name in ("US HWY 5", "WYOMING HIGHWAY 225", "INTERSTATE 80", "N Highway 87 Business", "I-25")
        ),
        *(
            (name, False)
            for name in ("US 87", "I80", "WY31 SPUR", "COUNTY ROAD 12", "INTERSTATE 80 RAMP", "HIGHWAY LN")
        ),
    ],
)
def test_wyomings_highway_names(name, needs_alias):
    assert bool(re.search(load_profile("wyoming").settings["alias_required_pattern"], name)) == needs_alias


@pytest.mark.parametrize(("role", "faults"), [("psap", 2), ("law", 2), ("esz", 2), ("fire", 0), ("ems", 0)])
def test_arizona_lets_only_fire_and_ems_gap_and_overlap(role, faults):
    areas = [box(role, 0, 0, 60, 90), box(role, 40, 0, 100, 90), box("provisioning", 0, 0, 100, 100)]
    found = findings(county(*areas, profile="arizona"), "boundary")
    assert sum(one.severity is not Severity.NOTICE for one in found) == faults


@pytest.mark.parametrize(("second_id", "faults"), [("SEG-1", 0), ("SEG-2", 1)])
def test_tennessee_stacks_names_under_one_segid(second_id, faults):
    line = ((0, 0), (100, 0))
    roads = road("Main St", *line, SEGID="SEG-1"), road("Hwy 70", *line, SEGID=second_id)
    assert len(findings(county(*roads, profile="tennessee"), "geometry.duplicate")) == faults


def test_tennessees_one_address_segment_on_jones_road():
    city = {"esn": "001", "community": "CITY1"}
    out_of_town = {"esn": "002", "community": "COUNTY1"}
    data = county(
        road("Jones Rd", (0, 0), (200, 0), left=("11", "49"), right=("10", "48"), **city),
        road(
            "Jones Rd", (200, 0), (230, 0), left=("50", "50"), right=("51", "51"), **city, ESN_R="002", CITY_R="COUNTY1"
        ),
        road("Jones Rd", (230, 0), (400, 0), left=("53", "79"), right=("52", "78"), **city),
        point("49B", "Jones Rd", (190, 15), **city),
        point("51", "Jones Rd", (215, -15), **out_of_town),
        point("53-C", "Jones Rd", (240, 15), **city),
        profile="tennessee",
    )
    assert subjects(data, "range,address") == []


def faulty_fields(data, rules="attribute"):
    return sorted(finding.field for finding in findings(data, rules))


def tennessee_point(number="123", **values):
    street = {"NAME": "MAIN", "TYPE": "ST", "ESN": "301", "CITY": "ALDER"}
    return county(point(number, None, **street | values), profile="tennessee")


@pytest.mark.parametrize(
    ("values", "fields"),
    [
        ({"number": "456B"}, []),
        ({"number": "789-C"}, []),
        ({"STNUMSUF": "1/2", "ADDRESS": "123 MAIN ST"}, []),
        ({"STNUMSUF": "1/2", "ADDRESS": "123 1/2 MAIN ST"}, []),
        ({"UNIT_TYPE": "APT", "UNIT_NUM": "B2", "ADDRESS": "123 MAIN ST APT B2"}, []),
        ({"ADDRESS": "123 MAIN ST", "ADDR_ESN": "123 MAIN ST 301"}, []),
        ({"LON": "86° 23.41' W", "LAT": "35° 50.72' N", "STRUCTYPE": 1016, "VANITY": "St. Mary's"}, []),
        ({"number": "2300.5"}, ["STNUM"]),
        ({"STNUMSUF": ".5"}, ["STNUMSUF"]),
        ({"NAME": "O'HARA"}, ["NAME"]),
        ({"TYPE": "STREET"}, ["TYPE"]),
        ({"ESN": "16"}, ["ESN"]),
        ({"STRUCTYPE": 1100}, ["STRUCTYPE"]),
        ({"ADDRESS": "123 MAIN ST", "ADDR_ESN": "123 MAIN ST 302"}, ["ADDR_ESN"]),
    ],
)
def test_tennessees_address_fields(values, fields):
    assert faulty_fields(tennessee_point(**values)) == fields


@pytest.mark.parametrize(("left", "fields"), [((None, None), []), (("0", "0"), []), (("1", "9"), ["CITY_L", "ESN_L"])])
def test_tennessees_bridge_needs_zones_only_with_a_range(left, fields):
    bridge = road(None, left=left, right=(None, None), NAME="MAIN", CFCC="A39")
    assert faulty_fields(county(bridge, profile="tennessee"), "attribute,range") == fields


def test_tennessees_sample_service_boundary():
    values = {
        "id": "urn:emergency:uid:gis:Fire:townfiredept:example.org",
        "DiscrpAgID": "example.org",
        "DateUpdate": "1/27/2023",
        "Expire": "12/31/9999",
        "Agency_ID": "example.org",
        "ServiceURI": "sip:fire@example.org",
        "ServiceURN": "urn:emergency:responder.fire",
        "ServiceNum": "911",
        "DsplayName": "Town Fire",
    }
    assert faulty_fields(county(box("fire", 0, 0, 9, 9, **values), profile="tennessee"), "attribute,id") == []


@pytest.mark.parametrize(
    ("authoritative", "fields"), [("N", []), ("Y", ["County_R", "IncMuni_R", "Parity_R", "State_R"])]
)
def test_wyomings_border_road_leaves_the_neighbors_side_blank(authoritative, fields):
    values = {
        "id": "a4658",
        "DiscrpAgID": "1605066",
        "DateUpdate": "2023-05-31",
        "St_Name": "COUNTY LINE",
        "St_PosTyp": "RD",
    }
    values |= {"Parity_L": "E", "State_L": "WY", "County_L": "A", "IncMuni_L": "UNINCORPORATED", "ESN_L": "4567"}
    values |= {"ESN_R": "0", "MSAGComm_R": "OOC", "AUTH_L": "Y", "AUTH_R": authoritative}
    data = county(road(None, left=(500, 598), **values), profile="wyoming")
    assert faulty_fields(data, "attribute,id,range") == fields


@pytest.mark.parametrize("standard", ["tennessee", "wyoming"])
def test_each_postal_type_can_be_abbreviated_safely(standard):
    spec = load_profile(standard).layers[Role.ROADS].field(Meaning.POST_TYPE)
    postal = load_profile("wyoming").layers[Role.ROADS].field(Meaning.POST_TYPE).domain.values
    assert {legal_spelling(spec, full): full for full in postal.values()} == postal


@pytest.mark.parametrize(("post_type", "fields"), [("Street", []), ("STREET", []), ("ST", ["St_PosTyp"])])
def test_arizona_takes_either_case(post_type, fields):
    data = county(road("Main", post_type=post_type, RoadClass="S1400", esn="22"), profile="arizona")
    assert faulty_fields(data, "attribute.domain,attribute.format,attribute.letter-case") == fields
