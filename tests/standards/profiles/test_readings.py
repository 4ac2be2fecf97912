"""What the texts allow or forbid, where that differs from NENA's usual."""

import numpy as np
import pytest

from ng911_qa.model.progress import Progress
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.exceptions import accept
from ng911_qa.rules.successors import changeovers, check_with_successors
from support.sketch import box, county, feature, findings, point, road, subjects

NOW = np.datetime64("2026-01-01", "ms")


def checked(*features, rules, exceptions=()):
    return check_with_successors(county(*features, now=NOW), select_rules(rules), exceptions, Progress())


def test_a_successor_is_checked_among_what_is_in_force_with_it():
    old = road("Elm St", left=(1, 99), expires="2027-07-01")
    sound, long = (road("Elm St", left=(1, end), effective="2027-07-01") for end in (99, 151))
    following = road("Elm St", left=(101, 199))
    assert checked(old, sound, following, rules="range.overlap").findings == []
    (found,) = checked(old, long, following, rules="range.overlap").findings
    assert found.message.startswith("As of 2027-07-01: ")
    assert not found.fixes


def test_a_successor_that_is_itself_succeeded_is_checked_too():
    first = road("Elm St", expires="2027-01-01")
    second = road("Elm St", effective="2027-01-01", expires="2028-01-01", one_way="Q")
    third = road("Elm St", effective="2028-01-01")
    assert len(changeovers(county(first, second, third, now=NOW))) == 2
    assert [one.feature.fid for one in checked(first, second, third, rules="attribute.domain").findings] == [2]


def test_a_lasting_fault_is_reported_once_and_an_exception_does_not_cover_a_successors_own():
    features = [road("Oak St", one_way="Q"), road("Elm St", id="x", expires="2027-01-01", one_way="Q")]
    features.append(road("Elm St", id="x", effective="2027-01-01", one_way="W"))
    found = checked(*features, rules="attribute.domain").findings
    assert len({one.id for one in found}) == len(found) == 3
    data = county(*features, now=NOW)
    accepted = [accept(data, one, "known", "me") for one in findings(data, "attribute.domain")]
    assert checked(*features, rules="attribute.domain", exceptions=accepted).counts["error"] == 1


@pytest.mark.parametrize(("profile", "count"), [("nena-draft", 0), ("nena-1", 1)])
def test_only_the_draft_lets_layers_share_an_id(profile, count):
    shared = road("Elm St", id="1@example.org"), point(1, "Elm St", id="1@example.org")
    assert len(findings(county(*shared, profile=profile), "id.duplicate")) == count
    assert len(findings(county(shared[0], shared[0], profile=profile), "id.duplicate")) == 1


def test_case_is_not_important_in_the_draft_but_for_the_country():
    points = [point(1, "Elm", post_type=word) for word in ("STREET", "street", "ST")] + [point(1, "A St", country="us")]
    assert subjects(county(*points, profile="nena-draft"), "attribute.domain") == ["addresses-3", "addresses-4"]


@pytest.mark.parametrize(("profile", "count"), [("arizona", 1), ("nena-1", 0)])
def test_arizonas_equal_dates_do_not_expire(profile, count):
    roads = [road("Elm St", effective="2020-01-01", expires=end) for end in ("2020-01-01", "2021-01-01")]
    assert len(county(*roads, profile=profile).layers[0]) == count


def test_arizonas_entity_may_have_its_zeros():
    zones = [box("esz", 0, 0, 9, 9, ESS_ID=code) for code in ("040", "002", "041")]
    assert subjects(county(*zones, profile="arizona"), "attribute.domain") == ["esz-3"]


def test_arizonas_whole_names_have_no_type():
    roads = [road("", street_name=name) for name in ("W 4", "I 010321A")]
    roads.append(road("", street_name="W 4", post_type="Street"))
    assert subjects(county(*roads, profile="arizona"), "attribute.name-parsing") == ["roads-3"]


@pytest.mark.parametrize(
    ("other", "count"),
    [
        ({"community": "B"}, 1),
        ({"municipality": "CASPER"}, 0),
        ({"placement": "PropertyAccess", "location_type": "PRIMARY"}, 1),
        ({"placement": "PropertyAccess", "location_type": "SECONDARY ACCESS"}, 0),
    ],
)
def test_what_makes_an_address_unique_in_wyoming(other, count):
    usual = {"community": "A", "municipality": "UNINCORPORATED"}
    data = county(point(1, "Elm St", **usual), point(1, "Elm St", **usual | other), profile="wyoming")
    assert len(findings(data, "address.duplicate")) == count


@pytest.mark.parametrize(("other", "count"), [({"county": "Y"}, 1), ({"community": "B"}, 0)])
def test_wyomings_ranges_may_not_overlap_in_one_msag_community(other, count):
    usual = {"community": "A", "county": "X", "left": (1, 99)}
    data = county(road("Elm St", **usual), road("Elm St", **usual | other), profile="wyoming")
    assert len(findings(data, "range.overlap")) == count


def test_idaho_requires_only_roads():
    def errors(*features):
        return [
            one.role
            for one in findings(county(*features, profile="idaho"), "schema.layer-missing")
            if one.severity == "error"
        ]

    assert (errors(road("Elm St")), errors(feature("aliases", street_name="Elm"))) == ([], ["roads"])
